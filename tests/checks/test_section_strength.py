"""Laws, inclined neutral axes, biaxial bending and curvature, from input to printed proof."""

import math

import pytest
from structuralcodes.codes import ec2_2004

from calcnotes.trace.items import Caution, Status, Step, walk
from tests.support import beam, member, problems, project_text, steel
from tests.trace.test_every_formula import assert_can_be_redone

BIAXIAL = "pressoflessione_deviata"
F_CD, F_YD, A_S = 0.85 * 25 / 1.5, 450 / 1.15, math.pi * 400
ELL = {"forma": "L", "b": "30 cm", "h": "60 cm", "b_ala": "80 cm", "h_ala": "15 cm"}
SINGLY = steel(superiore=None)
ALL_ROUND = {"copriferro_asse": "4 cm", "perimetrale": "Ø16/25"}
SHAPES = [
    {"b": "30 cm", "h": "50 cm"},
    ELL | {"forma": "T"},
    ELL,
    {"D": "70 cm", "t": "15 cm"},
    {"vertici": [["0 m", "0 m"], ["30 cm", "0 m"], ["45 cm", "50 cm"], ["-15 cm", "50 cm"]]},
]
LAWS = [
    ("C25/30", {}),
    ("C25/30", {"legame_calcestruzzo": "bilineare", "legame_acciaio": "incrudente"}),
    ("C70/85", {"legame_calcestruzzo": "stress block", "legame_acciaio": "limitato"}),
    ("C90/105", {"eps_ud": "10‰", "armatura_compressa": "no"}),
]


def checked(*forces, only="flessione", **changes):
    return member(beam(*forces, verifiche=[only], **changes))


def resistance(forces, only="flessione", **changes):
    return checked(forces, only=only, **changes).check(only).governing.values["M_Rd"]


@pytest.mark.parametrize(
    ("law", "beta", "kappa"), [("stress_block", 0.8, 0.4), ("bilineare", 0.75, 7 / 18)]
)
def test_concrete_laws_by_hand(law, beta, kappa):
    x = A_S * F_YD / (beta * 300 * F_CD)
    found = resistance({"M": "1 kNm"}, armatura=SINGLY, parametri={"legame_calcestruzzo": law})
    assert found == pytest.approx(A_S * F_YD * (460 - kappa * x))


def test_hardening_steel_fails_at_its_limit_with_the_stress_of_its_line():
    result = checked(
        {"M": "1 kNm"},
        armatura=steel(inferiore="2Ø8", superiore=None),
        parametri={"legame_acciaio": "incrudente"},
    )
    stress = F_YD * (1 + 0.15 * (0.0675 - F_YD / 210e3) / (0.075 - F_YD / 210e3))
    assert result.value("flessione", "eps_s1") == pytest.approx(-0.0675)
    assert result.value("flessione", "sigma_s1") == pytest.approx(-stress)


@pytest.mark.parametrize(("code", "strain"), [("NTC18", 0.002), ("EC2", 0.00175)])
def test_the_pivot_of_the_bilinear_law_is_the_codes(code, strain):
    laws = {"legame_calcestruzzo": "bilineare", "E_s": "200 GPa"}
    result = checked({"N": "9000 kN"}, armatura=SINGLY, normativa=code, parametri=laws)
    assert result.status is Status.FAILED
    expected = 150_000 * F_CD + A_S * min(200e3 * strain, F_YD)
    assert result.value("flessione", "N_Rd") == pytest.approx(expected)


def test_high_strength_limits_come_from_f_ck():
    laws = {"legame_calcestruzzo": "bilineare"}
    result = checked(materiali={"calcestruzzo": "C70/85"}, parametri=laws)
    found = [result.value("dati", key) for key in ("eps_c2", "eps_c3", "eps_cu", "n_c")]
    theirs = (ec2_2004.eps_c2, ec2_2004.eps_c3, ec2_2004.eps_cu2, ec2_2004.n_parabolic_rectangular)
    assert found == pytest.approx([each(70) for each in theirs])


@pytest.mark.parametrize(
    ("grade", "laws", "said"),
    [
        ("FeB44k", {"legame_acciaio": "incrudente"}, "eps_uk"),
        ("B450C", {"legame_acciaio": "indefinito", "eps_ud": "10‰"}, "contrasta"),
        ("B450A", {"eps_ud": "60‰"}, "deve stare"),
    ],
)
def test_contradictory_steel_laws_are_refused(grade, laws, said):
    (problem,) = problems(project_text(beam(materiali={"acciaio": grade}, parametri=laws)))
    assert said in problem.cause


@pytest.mark.parametrize(
    ("shape", "law"), [(0, 0), (0, 1), (0, 2), (0, 3), (1, 1), (1, 2), (2, 3), (3, 0), (4, 1)]
)
def test_the_printed_proof_gives_the_solvers_moment(shape, law):
    section, (concrete, laws) = SHAPES[shape], LAWS[law]
    data = {"sezione": section, "armatura": ALL_ROUND, "parametri": laws}
    data["materiali"] = {"calcestruzzo": concrete}
    squash = checked({"N": "90000 kN"}, **data).value("flessione", "N_Rd")
    forces = [
        {"nome": f"{share} {Mz}", "N": f"{share * squash:.0f} N", "M": "-20 kNm", "Mz": f"{Mz} kNm"}
        for share, Mz in ((-0.02, 0), (0.3, 0), (0.92, 0), (0.2, 9))
    ]
    for check in member(beam(*forces, verifiche=["flessione", BIAXIAL], **data)).checks:
        for outcome in check.outcomes:
            working = check.explain(outcome)
            assert working.values["M_Rd"] == pytest.approx(outcome.values["M_Rd"], rel=1e-5)
            for step in walk(working.items):
                if isinstance(step, Step) and step.expression is not None:
                    assert_can_be_redone(step)


def test_an_unsymmetric_section_turns_its_axis_unless_held():
    forces, bars = {"M": "100 kNm"}, steel(superiore=None)
    free = checked(forces, sezione=ELL, armatura=bars)
    held = resistance(forces, sezione=ELL, armatura=bars, parametri={"asse_neutro_vincolato": "sì"})
    x = A_S * F_YD / (17 / 21 * 800 * F_CD)
    assert held == pytest.approx(A_S * F_YD * (560 - 99 / 238 * x))
    assert free.value("flessione", "M_Rd") < 0.97 * held
    assert free.value("flessione", "M_c_z") == pytest.approx(-free.value("flessione", "M_s_z"))
    mirrored = resistance(forces, sezione=ELL | {"lato": "sinistra"}, armatura=bars)
    assert mirrored == pytest.approx(free.value("flessione", "M_Rd"), rel=1e-5)


def test_a_polygon_resists_as_the_rectangle_wherever_it_is_drawn():
    corners = [[f"{y} cm", f"{z} cm"] for y, z in ((70, -9), (70, 41), (100, 41), (100, -9))]
    forces = {"N": "700 kN", "M": "100 kNm"}
    assert resistance(forces, sezione={"vertici": corners}) == pytest.approx(resistance(forces))


def test_Mz_alone_is_M_of_the_turned_section():
    bars = {"copriferro_asse": "4 cm", "perimetrale": "4Ø20"}
    turned = resistance({"M": "9 kNm"}, armatura=bars, sezione={"b": "50 cm", "h": "30 cm"})
    assert resistance({"Mz": "-9 kNm"}, BIAXIAL, armatura=bars) == pytest.approx(turned)


def test_positive_Mz_stretches_the_side_of_negative_y():
    left = {"barre": [{"y": "-11 cm", "z": f"{z} cm", "diametro": "20 mm"} for z in (-21, 21)]}
    positive, negative = (resistance({"Mz": f"{M} kNm"}, BIAXIAL, armatura=left) for M in (9, -9))
    assert positive > 5 * negative


@pytest.mark.parametrize(
    ("N", "M", "Mz", "passes"),
    [
        (2400, -12, 0.01, True),
        (2400, -10, 0.01, False),  # short of the cut, which begins at −10,81 kNm
        (2400, 12, 0.01, False),
        (2400, 0, 3, False),
        (2400, -200, 1, False),
        (3000, -20, 1, False),
        (-700, 20, 1, False),
    ],
)
@pytest.mark.usefixtures("bare_sections")
def test_a_cut_that_does_not_contain_the_origin(N, M, Mz, passes):
    forces = {"N": f"{N} kN", "M": f"{M} kNm", "Mz": f"{Mz} kNm"}
    choices = {"E_s": "200 GPa", "sigma_0": "0 MPa"}
    check = checked(forces, only=BIAXIAL, parametri=choices).check(BIAXIAL)
    assert check.status is (Status.PASSED if passes else Status.FAILED)
    assert check.working.items
    if passes:
        assert check.governing.values["M_Rd_min"] == pytest.approx(10.81e6, rel=2e-3)


@pytest.mark.parametrize(
    ("code", "exponent"),
    [("NTC18", 1.25), ("NTC08", 1), ("EC2", 1 + (850e3 / (2125e3 + A_S * F_YD) - 0.1) / 1.2)],
)
def test_each_codes_exponent(code, exponent):
    forces = {"N": "850 kN", "M": "50 kNm", "Mz": "30 kNm"}
    result = checked(
        forces, only=BIAXIAL, normativa=code, armatura=steel(inferiore="2Ø20", superiore="2Ø20")
    )
    assert result.value(BIAXIAL, "alpha_M") == pytest.approx(exponent)


def test_ductility_by_hand():
    laws = {"legame_calcestruzzo": "bilineare"}
    bars = steel(inferiore="400 mm2", superiore=None)
    result = checked(armatura=bars, parametri=laws, momento_curvatura="sì")
    n_rho = 210e3 / (F_CD / 0.00175) * 400 / (300 * 460)
    x_y, x_u = 460 * (math.sqrt(n_rho**2 + 2 * n_rho) - n_rho), 400 * F_YD / (0.75 * 300 * F_CD)
    yielding = F_YD / 210e3 / (460 - x_y) * (460 - 7 / 18 * x_u) / (460 - x_y / 3)
    assert result.value("momento_curvatura", "mu_varphi") == pytest.approx(0.0035 / x_u / yielding)


def test_the_nonlinear_law_has_the_eurocodes_values_and_softens():
    result = checked(momento_curvatura={"N": "1800 kN", "legame": "non_lineare"})
    values = result.after[-1].working.values
    assert values["eps_c1"] == pytest.approx(ec2_2004.eps_c1(33))
    assert values["k_c"] == pytest.approx(ec2_2004.k_sargin(ec2_2004.Ecm(33), 33, values["eps_c1"]))
    assert values["M_max"] > values["M_u"]


def test_no_curve_is_drawn_for_an_N_that_is_not_carried():
    working = checked(momento_curvatura={"N": "9000 kN"}).after[-1].working
    assert isinstance(working.items[-1], Caution)
    assert "mu_varphi" not in working.values
