"""By hand, with C25/30 and B450C: ν·f_cd/2 = 3,542 MPa, f_ctd = 1,197 MPa, f_yd = 391,3 MPa."""

import pytest
from pytest import approx

from calcnotes.trace.items import Status
from tests.support import beam, member, problems, project_text, steel

TEE = {"forma": "T", "b": "30 cm", "h": "50 cm", "b_ala": "90 cm", "h_ala": "10 cm"}
BOX = {"forma": "cassone", "b": "60 cm", "h": "50 cm", "t": "10 cm"}
SAGGING = {"M": "100 kNm", "V": "150 kN"}
SIMPLE = {"luce": "6 m", "schema": "appoggiata"}
RIB = {"b": "12 cm", "h": "24 cm", "interasse": "50 cm", "soletta": "4 cm"}


def flanged(forces=SAGGING, sezione=TEE, **bars):
    return beam(forces, sezione=sezione, armatura=steel(**bars))


def state(result, name):
    return next(each.status for each in result.requirements if each.id == name)


def continuous(**changes):
    element = flanged(ala="Ø8/20") | {"tipo": "trave_continua", "campate": ["5 m"]}
    del element["sollecitazioni"]
    return element | {"peso_proprio": "no", "carichi": {"q": "40 kN/m", "tipo": "G1"}} | changes


@pytest.mark.parametrize("code", ["NTC18", "NTC08", "EC2"])
@pytest.mark.parametrize(
    ("span", "mean"),
    [(SIMPLE, 0.75), (SIMPLE | {"tipo_carico": "concentrato"}, 1), ({}, 1)],
)
def test_a_thin_wide_flange_crushes_with_no_new_input(code, span, mean):
    section = {"forma": "T", "b": "40 cm", "h": "70 cm", "b_ala": "160 cm", "h_ala": "5 cm"}
    bars = steel(copriferro_asse="53 mm", inferiore="6Ø26")
    element = beam({"M": "740 kNm"}, {"V": "493 kN"}, sezione=section, armatura=bars, **span)
    result = member(element, normativa=code)
    assert result.check("taglio_ala").status is Status.FAILED
    assert result.value("taglio_ala", "v_Ed") == approx(mean * 0.375 * 493e3 / (622 * 50), 1e-3)
    assert result.value("taglio_ala", "v_Rd_max") == approx(3.542, 1e-3)


@pytest.mark.parametrize(
    ("section", "moment", "share"),
    [
        (TEE, 1, 1 / 3),
        (TEE | {"forma": "L"}, 1, 2 / 3),
        (TEE | {"forma": "T_rovescia"}, -1, 1 / 3),
        (BOX, 1, 1 / 3),
    ],
)
def test_each_shape_of_compressed_flange(section, moment, share):
    forces = SAGGING | {"M": f"{moment * 40} kNm"}
    result = member(flanged(forces, section, inferiore="2Ø20", ala="Ø8/15"))
    stress = share * 150e3 / (410 * 100)
    assert result.value("taglio_ala", "v_Ed") == approx(stress)
    assert result.value("taglio_ala", "a_sf_req") == approx(stress * 100 / (391.3 * 2), 1e-3)


def test_a_stretched_flange_takes_the_share_of_its_bars_with_steeper_struts():
    # Six bars across 90 cm: two lie beyond each side of the web
    result = member(flanged({"M": "-100 kNm", "V": "150 kN"}, superiore="6Ø14", ala="Ø8/20"))
    stress = 150e3 / 3 / (414 * 100)
    assert result.value("taglio_ala", "a_sf_req") == approx(stress * 100 / (391.3 * 1.25), 1e-3)


@pytest.mark.parametrize(
    ("shear", "bars", "status"),
    [
        (55, None, Status.PASSED),  # 0,447 ≤ 0,4 f_ctd = 0,479
        (150, None, Status.NOT_RUN),
        (150, "Ø6/20", Status.FAILED),  # 141 < 156 mm²/m
        (150, "Ø8/20", Status.PASSED),
        (150, {"superiore": "Ø8/20", "per_flessione": "180 mm2/m"}, Status.FAILED),  # 251 < 258
    ],
)
def test_steel_is_asked_for_only_where_it_is_needed(shear, bars, status):
    assert state(member(flanged(SAGGING | {"V": f"{shear} kN"}, ala=bars)), "taglio_ala") is status


def test_struts_near_crushing_steepen():
    # v = 3,252: cot θ + tan θ = 7,083/3,252
    result = member(flanged(SAGGING | {"V": "400 kN"}, ala="Ø12/10"))
    assert result.value("taglio_ala", "cot_theta_f") == approx(1.5204, 1e-3)


def test_the_slab_of_a_box_takes_the_flow_of_torsion_too():
    result = member(flanged(SAGGING | {"T": "20 kNm"}, BOX, inferiore="2Ø20", ala="Ø10/15"))
    assert result.value("taglio_ala", "v_Ed") == approx(1.2195 + 20e6 / (2 * 500 * 400 * 100), 1e-3)


def test_an_ordinary_ribbed_floor_passes_on_its_mesh():
    bars = {"copriferro_asse": "3 cm", "inferiore": "2Ø12", "ripartizione": "Ø6/20"}
    rib = beam({"M": "8 kNm", "V": "13 kN"}, tipo="soletta", sezione=RIB, armatura=bars)
    result = member(rib)
    assert state(result, "taglio_ala") is Status.PASSED
    assert result.value("taglio_ala", "a_sf_req") == approx(0.38 * 13e3 / (190 * 391.3 * 2), 1e-3)


def test_a_continuous_beam_gets_both_checks():
    result = member(continuous(ripresa={"profondita": "10 cm", "superficie": "scabra"}))
    assert result.value("taglio_ala", "v_Ed") == approx(130e3 / 3 / (410 * 100), 1e-3)
    assert result.value("taglio_ripresa", "v_Edi") == approx(130e3 / (414 * 300), 1e-3)


@pytest.mark.parametrize("code", ["ENV1992", "DM96", "TA"])
def test_older_codes_leave_both_not_run(code):
    element = flanged() | {"ripresa": {"profondita": "10 cm", "superficie": "scabra"}}
    result = member(element, normativa=code)
    assert state(result, "taglio_ala") is state(result, "taglio_ripresa") is Status.NOT_RUN


def test_a_plain_beam_owes_neither():
    result = member(beam())
    assert state(result, "taglio_ala") is state(result, "taglio_ripresa") is Status.NOT_APPLICABLE


STIRRUPS = 0.6702 / 300 * 391.3  # ρ f_yd of Ø8/15


@pytest.mark.parametrize(
    ("joint", "forces", "resistance"),
    [
        ({}, {}, 0.4 * 1.197 + 0.7 * STIRRUPS),
        ({"superficie": "molto_liscia"}, {}, 0.025 * 1.197 + 0.5 * STIRRUPS),
        ({"superficie": "dentata", "staffe": "no"}, {}, 0.5 * 1.197),
        ({"profondita": "3 cm"}, {}, 0.4 * 1.197),
        ({"fatica": "sì"}, {}, 0.2 * 1.197 + 0.7 * STIRRUPS),
        ({}, {"tipo": "sismica"}, 0.2 * 1.197 + 0.7 * STIRRUPS),
        ({"compressione": "-0.5 MPa"}, {}, 0.7 * (STIRRUPS - 0.5)),
        ({"compressione": "-2 MPa"}, {}, 0),
        ({"compressione": "6 MPa"}, {}, 3.542),
    ],
)
def test_resistance_of_a_casting_joint(joint, forces, resistance):
    joint = {"profondita": "10 cm", "superficie": "scabra"} | joint
    result = member(beam(SAGGING | forces, ripresa=joint))
    assert result.value("taglio_ripresa", "v_Rdi") == approx(resistance, 1e-3)
    assert (result.check("taglio_ripresa").status is Status.PASSED) == (resistance > 1.208)


def test_torsion_slides_along_the_joint_too():
    joint = {"profondita": "10 cm", "superficie": "scabra", "larghezza": "25 cm", "beta": 0.8}
    result = member(beam(SAGGING | {"V": "50 kN", "T": "10 kNm"}, ripresa=joint))
    assert result.value("taglio_ripresa", "v_Edi") == approx(0.3865 + 10e6 / (83_789 * 250), 1e-3)


@pytest.mark.parametrize(
    "element",
    [
        beam(armatura=steel(ala="Ø8/20")),
        flanged(ala={"inferiore": "Ø8/20"}),
        flanged(ala={"per_flessione": "Ø8/20"}),
        beam(ripresa={"profondita": "50 cm", "superficie": "liscia"}),
        flanged()
        | {"ripresa": {"profondita": "10 cm", "superficie": "liscia", "larghezza": "90 cm"}},
        beam(ripresa={"profondita": "10 cm", "superficie": "liscia", "inclinazione": "60°"}),
    ],
)
def test_impossible_input_is_refused_at_its_line(element):
    (problem,) = problems(project_text(element))
    assert problem.place.line


def test_the_gap_says_how_much_steel_the_worst_combination_needs():
    element = beam(SAGGING, SAGGING | {"V": "100 kN"}, sezione=TEE)
    assert "155,8 mm²/m" in member(element).check("taglio_ala").governing.reason.replace(
        "\xa0", " "
    )
