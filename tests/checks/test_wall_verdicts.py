"""What a wall owes beyond its base section, by hand calculation."""

import pytest

from calcnotes.checks.core import catalogue
from calcnotes.trace.items import Status
from tests.checks.test_walls import BASE, ids, wall
from tests.support import member

F_YD = 450 / 1.15
LOW_STEEL = {"verticale": "Ø10/25", "orizzontale": "Ø8/25"}
LOW_FORCES = {"N": "300 kN", "M": "5400 kNm", "V": "1800 kN"}
STATIC = {"duttilita": None, "parametri": None}


def low_wall(forces=None, steel=None, **changes):
    shape = {"sezione": {"lw": "6 m", "bw": "25 cm"}, "altezza": "3 m"}
    plain = STATIC | shape | {"piani": None, "altezza_piano": None}
    return wall(LOW_FORCES | (forces or {}), steel=LOW_STEEL | (steel or {}), **plain | changes)


def concrete_alone(axial):
    """d = 6000 − 265 mm, k = 1,1867, ρ = 0,1753 %: v_c = 0,2330 MPa, above v_min = 0,2262."""
    return (0.23304 + 0.15 * axial / 1.5e6) * 250 * 5735


@pytest.mark.parametrize("code", ["NTC18", "NTC08", "EC2"])
@pytest.mark.parametrize("kind", ["slu", "sismica"])
def test_a_squat_wall_counts_only_the_bars_within_its_height(code, kind):
    result = member(low_wall({"tipo": kind}), normativa=code)
    expected = concrete_alone(300e3) + 0.75 * (2 * 50.265 / 250) * F_YD * 3000
    assert result.value("taglio_trazione", "V_Rd") == pytest.approx(expected, rel=1e-4)
    assert result.check("taglio_trazione").status is Status.FAILED


@pytest.mark.parametrize("code", ["NTC18", "NTC08", "EC2"])
@pytest.mark.parametrize("height", ["12 m", "12.1 m"])
def test_a_squat_wall_resists_no_more_than_its_code_allows(code, height):
    """(7.4.16) would give 908 + 1416 kN; the truss at cot θ = 2,5 gives 1888 kN."""
    forces = {"tipo": "slu", "N": "4000 kN", "M": "24000 kNm", "V": "2000 kN"}
    result = member(low_wall(forces, altezza=height), normativa=code)
    expected = 4800 * (2 * 50.265 / 250) * F_YD * 2.5
    assert result.value("taglio_trazione", "V_Rd") == pytest.approx(expected, rel=1e-4)
    assert result.check("taglio_trazione").status is Status.FAILED


def test_a_dissipative_truss_does_not_outgrow_its_wall():
    element = low_wall(
        {"tipo": "sismica", "V": "400 kN"}, duttilita="B", parametri={"amplificazione_taglio": 1}
    )
    all_bars = (2 * 50.265 / 250) * F_YD * 3000
    assert member(element).value("taglio_trazione", "V_Rd") == pytest.approx(all_bars, rel=1e-4)


@pytest.mark.parametrize(("shear", "is_open"), [("1000 kN", True), ("300 kN", False)])
def test_a_truss_needs_the_height(shear, is_open):
    result = member(low_wall({"V": shear}, altezza=None))
    assert ("taglio_altezza" in ids(result, Status.NOT_RUN)) is is_open


def test_light_bars_do_not_lower_what_the_concrete_resists():
    element = low_wall({"N": "4000 kN"}, {"orizzontale": "Ø6/40"}, altezza="20 m")
    resistance = member(element).value("taglio_trazione", "V_Rd")
    assert resistance == pytest.approx(concrete_alone(4000e3), rel=1e-4)


def storeyed(**changes):
    loads = [{"nome": "Piano", "numero": 5, "carichi": [{"tipo": "G1", "P": "400 kN"}]}]
    cases = [{"tipo": "E", "M": "10000 kNm", "V": "500 kN"}]
    return wall(sollecitazioni=None, scarichi=loads, casi=cases, **changes)


def test_floors_take_the_shifted_envelope_with_their_own_weight():
    result = member(storeyed())
    found = {
        (round(each.values["N_Ed"] / 1e3), round(each.values["M_Ed"] / 1e6))
        for each in result.check("flessione_quote").outcomes
    }
    assert found == {(1600, 10000), (1200, 8000), (800, 6000), (400, 4000)}
    assert ids(result, Status.FAILED) & {"flessione", "flessione_quote"} == {"flessione_quote"}


@pytest.mark.parametrize(
    ("moment", "status"), [("5000 kNm", Status.PASSED), ("9000 kNm", Status.NOT_RUN)]
)
def test_floors_with_no_forces_pass_only_if_they_need_no_compression(moment, status):
    # With N = 0, (2513 mm² · 4,0 m + 3845 mm² · 2,0 m) · f_yd is about 7000 kNm.
    assert member(wall(BASE | {"M": moment})).check("flessione_quote").status is status


def test_shear_across_the_thickness_is_that_of_a_slab():
    result = member(wall(BASE | {"Mz": "5 kNm", "Vy": "20 kN"}))
    stress = 0.12 * 1.8771 * (100 * 4436 / (4500 * 260) * 25) ** (1 / 3)  # v_min is 0,450
    expected = (stress + 0.15 * 1.1111) * 4500 * 260
    assert result.value("taglio_y", "V_Rd") == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(("torque", "status"), [(5, Status.PASSED), (200, Status.FAILED)])
def test_torsion_shares_the_web_with_shear(torque, status):
    result = member(wall(BASE | {"T": f"{torque} kNm"}))
    thickness = 1.35e6 / 9600
    expected = (4500 - thickness) * (300 - thickness) * (2 * 78.54 / 150) * F_YD
    assert result.value("torsione", "T_Rd") == pytest.approx(expected, rel=1e-4)
    assert result.check("torsione").status is status


@pytest.mark.parametrize(
    ("hoops", "status"),
    [(None, Status.NOT_RUN), ("Ø8/15", Status.PASSED), ("Ø8/20", Status.FAILED)],
)
def test_ends_over_two_per_cent_need_links(hoops, status):
    end = {"barre": "10Ø24", "lunghezza": "60 cm"} | ({"staffe": hoops} if hoops else {})
    result = member(wall(steel={"estremita": end, "copriferro_asse": "5 cm"}, **STATIC))
    assert result.check("dettagli_legature").status is status  # 0,6 · 300 mm is 180


def test_a_thin_wall_fails_whatever_its_storey():
    element = wall(sezione={"lw": "4.5 m", "bw": "14 cm"}, altezza_piano=None)
    assert member(element).check("dettagli_spessore").status is Status.FAILED


@pytest.mark.parametrize(
    ("forces", "gap"),
    [
        ({"M": "100 kNm", "V": "50 kN"}, "flessione"),
        ({"N": "900 kN", "M": "100 kNm"}, "taglio_nel_piano"),
        ({"N": "900 kN", "Mz": "30 kNm"}, "taglio_y"),
        ({"N": "50 kN", "Mz": "30 kNm", "Vy": "20 kN"}, "dettagli_fuori_piano"),
    ],
)
def test_what_is_owed_and_absent_is_a_gap(forces, gap):
    assert gap in ids(member(wall(forces, **STATIC)), Status.NOT_RUN)


def test_a_sound_wall_is_complete():
    cases = [
        {"tipo": "G1", "N": "1500 kN"},
        {"tipo": "E", "M": "3000 kNm", "V": "400 kN", "Mz": "4 kNm", "Vy": "8 kN", "T": "4 kNm"},
    ]
    steel = {"copriferro_asse": "6 cm"}
    element = wall(steel=steel, sollecitazioni=None, casi=cases, esposizione="XC1", **STATIC)
    result = member(element)
    assert (result.status, ids(result, Status.NOT_RUN)) == (Status.PASSED, set())


def test_every_seismic_and_wall_check_answers_a_requirement():
    for check in catalogue.all_checks():
        for kind in check.kinds:
            if kind == "parete" or check.rules.__name__ == "SeismicRules":
                owed = (each for each in catalogue.all_requirements() if kind in each.kinds)
                assert any(each.is_answered_by(check.id) for each in owed), (kind, check.id)
