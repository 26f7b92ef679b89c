"""Expected values are worked by hand in the comments. C25/30: f_cd 14.17 MPa; f_yd 391.3 MPa."""

import pytest

from calcnotes.trace.items import Caution, Diagram, Status
from calcnotes.trace.pictures import Markers, Plot
from calcnotes.trace.text import plain
from tests.support import beam, member, problems, project_text, steel

SYMMETRIC = steel(inferiore="3Ø20", superiore="3Ø20", laterale="1Ø20")  # 8Ø20: 2513 mm²
UNSYMMETRIC = {"armatura": steel(), "parametri": {"E_s": "200000 MPa"}}


def column(*forces, **changes):
    return beam(*forces, **({"tipo": "pilastro", "armatura": SYMMETRIC, "l0": "2 m"} | changes))


def values(result, check):
    return result.check(check).governing.values


def failed(result):
    return {check.id for check in result.checks if check.status is Status.FAILED}


@pytest.mark.parametrize(
    ("axial", "resistance"), [("2000 kN", 2125e3 + 983.5e3), ("-500 kN", 983.5e3)]
)
def test_centred_force(axial, resistance):
    result = member(column({"N": axial}))
    assert values(result, "sforzo_normale")["N_Rd"] == pytest.approx(resistance, rel=1e-4)
    assert not failed(result)


@pytest.mark.parametrize("axial", ["3200 kN", "-1000 kN"])
def test_force_beyond_the_axial_resistance_fails_with_its_reason(axial):
    worst = member(column({"N": axial, "M": "10 kNm"})).check("flessione").governing
    assert worst.status is Status.FAILED
    assert "supera la resistenza assiale" in plain(worst.reason)


@pytest.mark.parametrize(
    ("code", "l0", "about_y", "about_z"),
    [
        ("NTC18", "2 m", 20, 20),
        ("NTC18", {"y": "5 m", "z": "2 m"}, 25, 20),  # l0/200
        ("NTC08", "1 m", 45, 25),  # 0.05 h
        ("EC2", "1 m", 30, 20),  # h/30
    ],
)
def test_least_eccentricity_about_both_axes(code, l0, about_y, about_z):
    element = column({"N": "1000 kN"}, sezione={"b": "50 cm", "h": "90 cm"}, l0=l0)
    result = member(element, normativa=code)
    assert values(result, "flessione")["M_Ed"] == pytest.approx(1e6 * about_y)
    assert values(result, "flessione_z")["M_Ed"] == pytest.approx(1e6 * about_z)


@pytest.mark.parametrize(("parameters", "moment"), [(None, -105e6), ({"e_i": "0 mm"}, -100e6)])
def test_ec2_adds_the_imperfection_to_a_stocky_column(parameters, moment):
    element = column({"N": "1000 kN", "M": "-100 kNm"}, parametri=parameters)  # l0/400 = 5 mm
    assert values(member(element, normativa="EC2"), "flessione")["M_Ed"] == pytest.approx(moment)


@pytest.mark.parametrize("kind", [beam, column])
def test_a_domain_without_zero_moment_fails_a_centred_force(kind):
    check = member(kind({"N": "2400 kN"}, **UNSYMMETRIC)).check("flessione")
    assert check.status is Status.FAILED
    assert "10,81 kNm" in plain(check.governing.reason)


def test_an_increase_cannot_supply_the_least_moment():
    """At 2400 kN the moment must be at least 10.81 kNm, hogging."""
    assert "flessione" in failed(member(column({"N": "2400 kN", "M": "-5 kNm"}, **UNSYMMETRIC)))
    assert "flessione" not in failed(
        member(column({"N": "2400 kN", "M": "-50 kNm"}, **UNSYMMETRIC))
    )


def plots(check):
    diagrams = (item for item in check.working.items if isinstance(item, Diagram))
    return [each for item in diagrams for each in item.pictures if isinstance(each, Plot)]


@pytest.mark.usefixtures("bare_sections")
def test_the_domain_shows_every_combination_on_its_side_of_the_boundary():
    forces = ({"N": "2400 kN"}, {"N": "500 kN", "M": "100 kNm"}, {"M": "-20 kNm"})
    (plot,) = plots(member(beam(*forces, **UNSYMMETRIC)).check("flessione"))
    marks = {each.shape: each.points for each in plot.content if isinstance(each, Markers)}
    assert marks == {"dot": ((500, 100), (0, -20)), "cross": ((2400, 0),)}
    # Uniform strain: 2125 + 1564.5·0.3913 kN, and (307.9 − 1256.6)·391.3·210 N·mm.
    assert max(plot.content[0].points) == pytest.approx((2737.2, -77.96), rel=1e-3)


def test_a_beam_without_axial_force_has_no_domain():
    assert not plots(member(beam()).check("flessione"))


def test_slenderness_is_that_of_the_worse_axis():
    found = values(member(column({"N": "1062.5 kN"}, l0="3 m")), "snellezza")
    assert found["lambda"] == pytest.approx(34.64, rel=1e-3)  # 3000·√12/300
    assert found["lambda_lim"] == pytest.approx(35.36, rel=1e-3)  # 25/√0.5


def test_a_circle_has_a_radius_of_a_quarter_of_its_diameter():
    bars = steel(inferiore=None, superiore=None, perimetrale="8Ø16")
    result = member(column({"N": "500 kN"}, sezione={"D": "40 cm"}, armatura=bars))
    assert values(result, "snellezza")["lambda"] == pytest.approx(20, rel=1e-4)


def test_an_angle_buckles_about_its_minor_principal_axis():
    """Legs 600×200: I_y = I_z = 5.787e9, I_yz = 2.88e9, so i = √(2.907e9/2e5) = 120.6 mm."""
    section = {"forma": "L", "b": "20 cm", "h": "60 cm", "b_ala": "60 cm", "h_ala": "20 cm"}
    result = member(column({"N": "300 kN"}, sezione=section, armatura=steel(inferiore="2Ø20")))
    assert values(result, "snellezza")["lambda"] == pytest.approx(2000 / 120.55, rel=1e-3)


def test_without_l0_slenderness_is_not_run_and_bending_says_so():
    result = member(column({"N": "1000 kN"}, l0=None))
    assert result.check("snellezza").status is Status.NOT_RUN
    assert any(isinstance(item, Caution) for item in result.check("flessione").working.items)


SLENDER = {"l0": {"y": "7 m", "z": "2 m"}}


@pytest.mark.parametrize(("moment", "status"), [(60, Status.PASSED), (200, Status.FAILED)])
def test_beyond_the_limit_slenderness_has_the_verdict_of_the_magnified_moment(moment, status):
    forces = {"N": "1000 kN", "M": f"{moment} kNm"}
    check = member(column(forces, verifiche=["snellezza"], **SLENDER)).check("snellezza")
    assert check.status is status
    assert "secondo ordine" in check.title
    # EI = 0.3/2.25·26230·3.125e9, N_B = 2201 kN, factor 2.027; the imperfection adds 23.33 kNm.
    assert check.governing.values["M_Ed"] == pytest.approx(2.027e6 * (moment + 23.33), rel=1e-3)
    assert member(column(forces)).check("flessione").status is Status.PASSED


def test_a_stocky_combination_does_not_hide_a_slender_one():
    result = member(column({"N": "550 kN"}, {"N": "700 kN"}, **SLENDER))
    (check,) = (each for each in result.checks if each.id == "snellezza")
    stocky, slender = check.outcomes
    assert stocky.values["lambda"] / stocky.values["lambda_lim"] > 0.98
    assert (stocky.status, stocky.utilisation) == (Status.PASSED, None)
    assert check.governing is slender
    assert slender.utilisation == result.check("flessione").governing.utilisation


@pytest.mark.parametrize("forces", [{}, {"M": "5 kNm"}, {"Mz": "5 kNm"}])
def test_the_buckling_load_is_a_failure(forces):
    worst = member(column({"N": "1000 kN"} | forces, l0="7 m")).check("snellezza").governing
    assert worst.status is Status.FAILED  # about z, N_B = 792 kN
    assert "carico critico attorno a z" in plain(worst.reason)


def test_slenderness_about_z_makes_a_moment_about_y_biaxial():
    result = member(column({"N": "1000 kN", "M": "60 kNm"}, l0={"y": "2 m", "z": "4 m"}))
    # N_B = 2427 kN about z, so 20 kNm grows by 1 + 1.234·1000/1427.
    assert values(result, "pressoflessione_deviata")["M_Ed_z"] == pytest.approx(37.3e6, rel=2e-3)


@pytest.mark.parametrize(("ratio", "moment"), [(0, 2.027 * 83.33), (-1, 2.027 * 63.33)])
def test_end_moments_reduce_the_magnified_moment(ratio, moment):
    element = column({"N": "1000 kN", "M": "100 kNm"}, parametri={"r_m": ratio}, **SLENDER)
    assert values(member(element), "flessione")["M_Ed"] == pytest.approx(moment * 1e6, rel=1e-3)


def test_end_moments_do_not_raise_the_limit_where_only_imperfections_bend():
    element = column({"N": "1062.5 kN", "M": "100 kNm"}, parametri={"r_m": 0})
    found = values(member(element, normativa="NTC08"), "snellezza")
    assert found["lambda_lim_y"] == pytest.approx(15.4 * 1.7 / 0.5**0.5)
    assert found["lambda_lim_z"] == pytest.approx(15.4 * 0.7 / 0.5**0.5)


@pytest.mark.parametrize("kind", ["pilastro", "trave"])
def test_shear_along_y_is_shear_on_the_turned_section(kind):
    """z = 0.9·260; α_c = 1.25; V_Rsd = 234·0.6702·391.3·2.5. The given `d` is along z only."""
    forces = {"N": "800 kN", "Vy": "100 kN"}
    element = column(forces, tipo=kind, l0=None, parametri={"d": "45 cm"})
    found = values(member(element), "taglio_y")
    assert found["V_Rsd"] == pytest.approx(153.4e3, rel=1e-3)
    assert found["V_Rcd"] == pytest.approx(234 * 500 * 1.25 * 7.083 * 2.5 / 7.25, rel=1e-3)


@pytest.mark.parametrize(("exponent", "share"), [(None, 1.2046), (2, 0.8547)])
def test_two_shears_that_pass_alone_are_checked_together(exponent, share):
    forces = {"N": "800 kN", "V": "150 kN", "Vy": "100 kN"}  # 150/271.4 and 100/153.4
    result = member(column(forces, parametri=exponent and {"esponente_taglio": exponent}))
    assert values(result, "taglio_deviato")["eta"] == pytest.approx(share, rel=1e-3)
    assert failed(result) == ({"taglio_deviato"} if share > 1 else set())


@pytest.mark.parametrize(
    ("rule", "code", "changes"),
    [
        ("diametro_barre", "NTC18", {"laterale": "1Ø10", "staffe": "Ø8/10"}),
        ("interasse_barre", "NTC18", {"laterale": None}),
        ("armatura_massima", "NTC18", {"inferiore": "4Ø30", "superiore": "4Ø30"}),
        ("diametro_staffe", "NTC18", {"inferiore": "2Ø26", "staffe": "Ø6/15"}),
        ("passo_staffe", "NTC18", {"staffe": "Ø8/25"}),
        ("passo_staffe", "EC2", {"staffe": "Ø8/25", "laterale": None}),
        ("numero_barre", "EC2", {"superiore": "1Ø20"}),
    ],
)
def test_each_detailing_rule_fails_alone(rule, code, changes):
    element = column({"N": "500 kN"}, armatura=steel(**SYMMETRIC | changes), verifiche="dettagli")
    assert failed(member(element, normativa=code)) == {f"dettagli_{rule}"}


@pytest.mark.parametrize(("axial", "area"), [("500 kN", 450), ("2500 kN", 638.9)])
def test_least_steel(axial, area):
    result = member(column({"N": "100 kN"}, {"N": axial}))
    assert values(result, "dettagli_armatura_minima")["A_s_min"] == pytest.approx(area, rel=1e-3)


def test_bars_on_one_face_leave_the_rest_of_the_perimeter_bare():
    result = member(column({"N": "100 kN"}, armatura=steel(superiore=None)))
    assert "dettagli_interasse_barre" in failed(result)


@pytest.mark.parametrize("l0", ["0 m", "3", {"y": "3 m"}])
def test_a_bad_length_is_refused(l0):
    (problem,) = problems(project_text(column(l0=l0)))
    assert "l0" in problem.place.key


@pytest.mark.parametrize(("legs", "gap"), [(2, 210), (3, 110)])  # (500 − 80)/2, (300 − 80)/2
def test_ec2_wants_every_bar_near_one_that_a_tie_holds(legs, gap):
    ties = {"diametro": "8 mm", "passo": "15 cm", "bracci_y": legs}
    result = member(column({"N": "500 kN"}, armatura=SYMMETRIC | {"staffe": ties}), normativa="EC2")
    assert values(result, "dettagli_ritegno_barre")["i_f"] == pytest.approx(gap)
    assert ("dettagli_ritegno_barre" in failed(result)) == (gap > 150)


@pytest.mark.parametrize(("ties", "is_prescribed"), [("Ø8/14", False), ("Ø8/15", True)])
def test_ec2_prescribes_closer_ties_near_beams(ties, is_prescribed):
    result = member(column({"N": "500 kN"}, armatura=SYMMETRIC | {"staffe": ties}), normativa="EC2")
    worst = result.check("dettagli_passo_staffe").governing
    assert worst.values["s_max_rid"] == pytest.approx(0.6 * 12 * 20)
    assert bool(worst.cautions) == is_prescribed


def test_ec2_ties_are_no_farther_apart_than_the_thinnest_leg():
    shape = {"forma": "T", "b": "20 cm", "h": "60 cm", "b_ala": "60 cm", "h_ala": "25 cm"}
    bars = steel(inferiore="2Ø20", superiore="4Ø20", staffe="Ø8/22")
    result = member(column({"N": "500 kN"}, sezione=shape, armatura=bars), normativa="EC2")
    assert values(result, "dettagli_passo_staffe")["s_max"] == pytest.approx(200)


def test_ties_designed_under_ec2_hold_the_bars():
    request = {"armatura": {"copriferro_asse": "5 cm"}, "progetta": {"armatura": True}}
    element = column({"N": "2000 kN"}, sezione={"b": "40 cm", "h": "60 cm"}, **request)
    result = member(element, normativa="EC2")
    assert result.member.reinforcement.stirrups.legs_y == 3  # a bar midway along 500 mm
    assert not failed(result)
