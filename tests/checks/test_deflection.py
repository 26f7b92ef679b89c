import math

import pytest
from pytest import approx
from structuralcodes.codes import ec2_2004 as peer

from calcnotes.trace.items import Status
from calcnotes.trace.text import plain
from tests.checks.service_support import EC2, check, forces, lasting, values
from tests.support import beam, problems, project_text, steel

ID = "deformazione"
SPAN = {"luce": "6 m", "schema": "appoggiata"}
SYMMETRIC = steel(superiore="4Ø20")
E_CM, AREA = 22_000 * 3.3**0.3, 400 * math.pi
RATIO = {"parametri": {"metodo_freccia": "snellezza"}}
INSTANT = {"viscosita": 0, "eps_cs": 0}


def cracked(n):
    """Neutral axis and inertia of the beam with bottom bars alone."""
    x = n * AREA / 300 * (math.sqrt(1 + 2 * 300 * 460 / (n * AREA)) - 1)
    return x, 100 * x**3 + n * AREA * (460 - x) ** 2


@pytest.mark.parametrize(
    ("scheme", "moment", "k"),
    [
        ({}, 20, 5 / 48),
        ({"tipo_carico": "concentrato"}, 20, 1 / 12),
        ({"schema": "mensola"}, -20, 1 / 4),
        ({"schema": "mensola", "tipo_carico": "concentrato"}, -20, 1 / 3),
        ({"schema": "campata_intermedia", "momenti_estremi": ["-40 kNm"] * 2}, 20, 24 / 384),
        (
            {"schema": "campata_terminale", "momenti_estremi": ["0 kNm", "-32 kNm"]},
            18,
            0.0054161 * 128 / 9,
        ),
    ],
)
def test_uncracked_limit_has_the_closed_form(scheme, moment, k):
    found = values(ID, lasting(moment), armatura=SYMMETRIC, parametri=INSTANT, **SPAN | scheme)
    stiffness = E_CM * 300 * 500**3 / 12 + 210_000 * 2 * AREA * 210**2
    expected = k * abs(moment) * 1e6 * 6000**2 / stiffness
    assert (found["f_zeta"], found["f_int"]) == approx((expected, expected), rel=1e-4)


def test_fully_cracked_limit_has_the_closed_form_with_creep_and_shrinkage():
    choices = {"f_ct": "0 MPa", "viscosita": 2, "eps_cs": "0,4‰"}
    found = values(ID, lasting(80), armatura=steel(superiore=None), parametri=choices, **SPAN)
    n = 3 * 210_000 / E_CM
    x, inertia = cracked(n)
    bending = 5 / 48 * 80e6 * 6000**2 / (E_CM / 3 * inertia)
    expected = bending + 0.0004 * n * AREA * (460 - x) / inertia * 6000**2 / 8
    assert (found["f_zeta"], found["f_int"]) == approx((expected, expected), rel=1e-4)


def test_a_partly_cracked_span_has_the_closed_form_under_a_point_load():
    point = SPAN | {"tipo_carico": "concentrato", "armatura": steel(superiore=None)}
    found = values(ID, lasting(80), parametri=INSTANT, **point)
    whole, broken = (80e6 * 6000**2 / 12 / (E_CM * found[key]) for key in ("I_I", "I_II"))
    r = found["M_cr"] / 80e6  # also the uncracked share of each half
    share = 1 - r**3 - 1.5 * r**2 * (1 - r)
    assert found["f_int"] == approx(whole + share * (broken - whole), rel=1e-3)
    assert found["f"] == found["f_zeta"] > found["f_int"]


@pytest.mark.parametrize("f_ck", [25, 50])
def test_ec2_creep_agrees_with_structuralcodes(f_ck):
    concrete = {"calcestruzzo": {"fck": f"{f_ck} MPa"}}
    choices = {"umidita": "70%", "t_0": 14}
    found = values(ID, lasting(80), materiali=concrete, parametri=choices, **SPAN, **EC2)
    f_cm = f_ck + 8
    humidity = peer.phi_RH(187.5, f_cm, 70, peer.alpha_1(f_cm), peer.alpha_2(f_cm))
    assert found["varphi"] == approx(peer.phi_0(humidity, peer.beta_fcm(f_cm), peer.beta_t0(14)))


def test_ntc_creep_and_shrinkage_come_from_their_tables():
    found = values(ID, lasting(80), **SPAN)  # h_0 = 187,5 mm, 55%, 30 days
    assert found["varphi"] == approx(2.6 - 0.3 / 4)
    assert found["eps_cs"] == approx(0.86875 * (0.75 * 0.5125 + 0.25 * 0.40) / 1000 + 37.5e-6)


@pytest.mark.parametrize("code", [{}, EC2])
@pytest.mark.parametrize(("area", "tabulated"), [("2070 mm2", 14), ("690 mm2", 20)])
def test_span_to_depth_reproduces_the_codes_table(code, area, tabulated):
    bars, concrete = steel(inferiore=area, superiore=None), {"calcestruzzo": "C30/37"}
    found = values(ID, lasting(30), armatura=bars, materiali=concrete, **SPAN, **RATIO, **code)
    assert found["lambda_0"] == approx(tabulated, abs=0.55)


def test_a_wide_flange_and_partitions_lower_the_ratio():
    tee = {"forma": "T", "b": "30 cm", "h": "50 cm", "b_ala": "1 m", "h_ala": "12 cm"}
    found = values(
        ID, lasting(30), sezione=tee, luce="8 m", schema="appoggiata", tramezzi=True, **RATIO
    )
    assert found["lambda_lim"] == approx(found["lambda_0"] * 500 / 450 * 0.8 * 7 / 8)


def test_the_steel_needed_by_a_heavy_moment_has_a_shorter_lever_arm():
    bars = steel(inferiore="6Ø20", superiore=None)
    found = values(ID, {"M": "260 kNm"}, armatura=bars, **SPAN)
    # 300·a·14.167·(460 − a/2) = 260e6 gives a block a = 161.26 mm deep.
    assert found["A_s_calc"] == approx(300 * 161.26 * 14.167 / 391.3, rel=1e-3)


def test_the_ratio_decides_only_if_chosen_and_then_the_report_gives_the_deflection():
    assert check(ID, lasting(100), tramezzi=True, **SPAN).status is Status.FAILED
    chosen = check(ID, lasting(10), lasting(100), tramezzi=True, **SPAN, **RATIO)
    assert (chosen.status, chosen.governing.comparison.demand) == (Status.PASSED, 12)
    assert "oltre il limite di 12" in plain(chosen.governing.cautions[0].text)


@pytest.mark.parametrize(("moment", "status"), [(30, Status.PASSED), (100, Status.FAILED)])
def test_the_calculation_decides_where_the_chosen_ratio_is_exceeded(moment, status):
    result = check(ID, lasting(moment), luce="9 m", schema="appoggiata", **RATIO)
    assert (result.status, result.governing.comparison.capacity) == (status, 36)


def test_the_ratio_decides_where_nothing_can_be_calculated_but_not_for_a_tie():
    assert check(ID, forces("rara", 50), **SPAN).governing.comparison.demand == 12
    assert check(ID, forces("rara", 50, N=-300), **SPAN).status is Status.NOT_RUN


def test_the_characteristic_load_cracks_the_span():
    alone, after = (values(ID, lasting(35), *more, **SPAN) for more in ((), [forces("rara", 60)]))
    assert after["f"] > alone["f"] == alone["f_I"]


@pytest.mark.parametrize("combination", [lasting(-50), forces("rara", 50)])
def test_a_slender_span_that_cannot_be_calculated_is_not_run(combination):
    assert check(ID, combination, luce="9 m", schema="appoggiata").status is Status.NOT_RUN


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"luce": "6 m"}, "«schema»"),
        ({"schema": "mensola"}, "«luce»"),
        (SPAN | {"momenti_estremi": ["0 kNm", "-9 kNm"]}, "contrastano"),
        (SPAN | {"momento_iniziale": "9 kNm"}, "tramezzi"),
        (SPAN | {"parametri": {"umidita": "40%"}}, "partono da 55"),
    ],
)
def test_contradictory_data_are_refused(keys, words):
    assert words in problems(project_text(beam(lasting(80), **keys)))[0].cause
