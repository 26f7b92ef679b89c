import math
import random

import numpy as np
import pytest
from pytest import approx
from structuralcodes.codes import ec2_2004 as peer

from calcnotes.trace.items import Status
from calcnotes.trace.text import plain
from tests.checks.service_support import EC2, check, forces, lasting, values
from tests.support import beam, member, steel

ID = "fessurazione"
CRACKED = {"f_ct": "0 MPa"}
TABLES = {"metodo_fessure": "tabelle"}


@pytest.mark.parametrize("seed", range(24))
def test_width_agrees_with_structuralcodes(seed):
    chance = random.Random(seed)
    b, h, axis = (
        chance.choice((300, 600, 1000)),
        chance.randrange(200, 900, 10),
        chance.randint(35, 60),
    )
    count, phi, f_ck = (
        chance.randint(2, 5),
        chance.choice((12, 16, 20)),
        chance.choice((25, 30, 40)),
    )
    area, d, stress = count * math.pi * phi**2 / 4, h - axis, chance.uniform(120, 330)
    x = 15 * area / b * (math.sqrt(1 + 2 * b * d / (15 * area)) - 1)
    found = values(
        ID,
        lasting(stress * area * (d - x / 3) / 1e6),
        sezione={"b": f"{b} mm", "h": f"{h} mm"},
        armatura={"copriferro_asse": f"{axis} mm", "inferiore": f"{count}Ø{phi}"},
        materiali={"calcestruzzo": {"fck": f"{f_ck} MPa"}},
        parametri=CRACKED | {"fessure_presso_barre": False},
        **EC2,
    )
    rho, cover = peer.rho_p_eff(area, 0, 0, b * peer.hc_eff(h, d, x)), axis - phi / 2
    ratio = peer.alpha_e(200_000, peer.Ecm(f_ck + 8))
    strain = peer.eps_sm_eps_cm(stress, ratio, rho, 0.4, peer.fctm(f_ck), 200_000)
    is_close = (b - 2 * axis) / (count - 1) <= peer.w_spacing(cover, phi)
    spacing = peer.sr_max_close(cover, phi, rho, 0.8, 0.5) if is_close else peer.sr_max_far(h, x)
    assert found["w_k"] == approx(peer.wk(spacing, strain), rel=1e-4)


def test_bars_far_apart_take_the_larger_crack_spacing():
    slab = {"sezione": {"b": "1 m", "h": "60 cm"}, "parametri": CRACKED}
    found = values(ID, lasting(150), armatura=steel(inferiore="3Ø26", superiore=None), **slab)
    assert found["Delta_sm"] == approx(0.75 * (600 - found["x"]))
    assert found["Delta_sm"] > found["s_r_1"]


@pytest.mark.parametrize("code", ["NTC18", "EC2", "ENV1992"])
def test_width_is_continuous_from_tension_to_compression(code):
    sweep = [lasting(30, N) for N in np.linspace(-400, 600, 101)]
    result = check(ID, *sweep, armatura=steel(superiore="4Ø20"), parametri=CRACKED, normativa=code)
    widths = np.array([each.values["w_k"] for each in result.outcomes])
    assert widths[0] > 0.15
    assert widths[-1] == 0
    assert -0.017 < np.diff(widths).min() <= np.diff(widths).max() <= 0


def test_a_trace_of_biaxial_moment_changes_nothing():
    plain, tilted = (values(ID, lasting(80, Mz=Mz))["w_k"] for Mz in (0, 0.01))
    assert tilted == approx(plain, rel=0.005)


def test_a_tie_is_judged_by_its_worse_face():
    found = values(ID, lasting(N=-200), sezione={"b": "30 cm", "h": "25 cm"}, parametri=CRACKED)
    assert (found["phi"], found["sigma_s"]) == (14, approx(100e3 / (2 * math.pi * 49)))


TIE = {"armatura": steel(superiore="4Ø20"), "parametri": CRACKED}
BAR = math.pi * 100


def side_of_the_tie(stress):
    """Two Ø20 in 100 × 500 mm of concrete; the strain is at its floor, 0.6 σ_s/E_s."""
    return (3.4 * 30 + 0.425 * 0.8 * 20 / (2 * BAR / 50_000)) * 0.6 * stress / 210_000


@pytest.mark.parametrize(("M", "Mz"), [(0, 0), (30, 0), (-30, 0), (0, 0.001)])
def test_a_tie_is_judged_on_its_side_where_that_has_fewer_bars(M, Mz):
    found = values(ID, lasting(M, -400, Mz), **TIE)
    assert found["w_k"] == approx(side_of_the_tie(400e3 / (8 * BAR)), rel=1e-3)


def test_a_tie_laid_on_its_side_cracks_alike():
    bars = steel(inferiore="2Ø20", superiore="2Ø20", laterale="2Ø20")
    turned = {"sezione": {"b": "50 cm", "h": "30 cm"}, "armatura": bars, "parametri": CRACKED}
    found = values(ID, lasting(N=-400), **turned)
    assert found["w_k"] == approx(side_of_the_tie(400e3 / (8 * BAR)))


def test_the_side_of_a_flanged_tie_is_that_of_its_web():
    tee = {"forma": "T", "b": "30 cm", "h": "50 cm", "b_ala": "40 cm", "h_ala": "12 cm"}
    bars = steel(superiore={"barre": "4Ø20", "posizione": "anima"})
    found = values(ID, lasting(N=-400), sezione=tee, armatura=bars, parametri=CRACKED)
    assert found["w_k"] == approx(side_of_the_tie(400e3 / (8 * BAR)))


def test_a_side_fades_as_the_section_comes_to_be_compressed():
    # With x = 60 mm and a stress of k per mm of depth: the concrete, the top and the bottom bars.
    k, area = 0.03, 15 * 4 * BAR
    concrete, top, bottom = k * 300 * 60**2 / 2, k * area * 20, k * area * 400
    N, M = concrete + top - bottom, concrete * 230 + (top + bottom) * 210
    found = values(ID, lasting(M / 1e6, N / 1e3), **TIE)
    assert found["w_k"] == approx(side_of_the_tie(15 * k * 190) * -N / bottom, rel=1e-4)


def test_a_flanged_tie_needs_least_steel_for_its_whole_area():
    flanges = {"b_ala": "45 cm", "h_ala": "9 cm", "b_ala_inf": "45 cm", "h_ala_inf": "11 cm"}
    section = {"forma": "I", "b": "25 cm", "h": "70 cm"} | flanges
    found = values("fessurazione_armatura_minima", lasting(N=-20), sezione=section, **EC2)
    assert (found["k_c"], found["A_ct"]) == (1, approx(250 * 700 + 200 * 200))


def test_a_crack_opened_by_the_characteristic_load_stays_open():
    assert values(ID, lasting(20), forces("rara", 25))["w_k"] == 0
    assert values(ID, lasting(20), forces("rara", 60))["w_k"] > 0


def test_a_crack_at_a_neighbouring_corner_reopens():
    # The rare tension peaks at one lower corner (2.8 MPa, and 0.5 at the other); the lasting one
    # peaks at the other, and stretches both.
    assert values(ID, lasting(20, Mz=-1), forces("rara", 24, Mz=9))["w_k"] > 0


def test_cracking_at_a_face_with_no_bars_fails():
    result = check(ID, lasting(-150, 700), armatura=steel(superiore=None))
    assert result.status is Status.FAILED


@pytest.mark.parametrize(
    ("exposure", "kind", "limit"),
    [
        (None, "frequente", 0.4),
        ("XC3", "quasi_permanente", 0.3),
        (["XC2", "XF3"], "frequente", 0.3),
        ("XS1", "quasi_permanente", 0.2),
        (["XD3", "XC4"], "frequente", 0.2),
    ],
)
def test_limit_follows_the_worst_exposure_and_the_combination(exposure, kind, limit):
    assert values(ID, forces(kind, 80), esposizione=exposure)["w_lim"] == limit


def test_the_tables_decide_only_if_chosen_and_then_the_report_gives_the_width():
    deep_cover = steel(copriferro_asse="11 cm", inferiore="3Ø16", superiore=None)
    case = {"armatura": deep_cover, "sezione": {"b": "45 cm", "h": "70 cm"}}
    result = check(ID, lasting(76), parametri=CRACKED, **case)
    assert result.status is Status.FAILED
    # x = 135.2, σ_s = 231.2, ρ = 603.2/(450·188.3), s_r = 3.4·102 + 0.17·16/ρ, ε = 0.6 σ_s/E_s
    assert result.governing.values["w_k"] == approx(728.8 * 0.6 * 231.2 / 210_000, rel=1e-3)
    chosen = check(ID, lasting(20), lasting(76), parametri=CRACKED | TABLES, **case)
    assert chosen.status is Status.PASSED
    assert all("0,481" in plain(each.cautions[0].text) for each in chosen.outcomes)


@pytest.mark.parametrize("combination", [lasting(128), lasting(60, Mz=5)])
def test_the_calculation_decides_where_the_chosen_tables_are_not_met(combination):
    result = check(ID, combination, parametri=TABLES)
    assert (result.status, result.governing.comparison.demand.name) == (Status.PASSED, "w_k")


def test_an_area_with_no_bars_is_not_run():
    assert check(ID, lasting(80), armatura=steel(inferiore="12 cm2")).status is Status.NOT_RUN


@pytest.mark.parametrize("N", [-150, 0, 200])
def test_least_steel_agrees_with_structuralcodes(N):
    found = values("fessurazione_armatura_minima", lasting(80, N), **EC2)
    f_ct = peer.fctm(25)
    stretched = 300 * 250 * f_ct / (f_ct + N / 150)
    shape = peer.kc_rect_area(500, 300, f_ct, N)
    assert found["A_s_min"] == approx(peer.As_min(stretched, 450, f_ct, peer.k(500), shape))


def test_the_ntc_ask_for_no_least_steel_of_their_own():
    assert "fessurazione_armatura_minima" not in {c.id for c in member(beam(lasting(80))).checks}
