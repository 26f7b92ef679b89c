"""Eccentricities and slenderness of any compressed member. C25/30: f_cd 14.17, E_cd 26 230 MPa."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from calcnotes.trace.items import Status
from tests.checks.service_support import check, forces, lasting, values
from tests.support import beam, member, steel

STRENGTH = ("sforzo_normale", "snellezza", "flessione", "flessione_z", "pressoflessione_deviata")
CODES = ("NTC18", "NTC08", "EC2", "ENV1992", "DM96")
SQUARE = {
    "sezione": {"b": "30 cm", "h": "30 cm"},
    "armatura": steel(inferiore="2Ø16", superiore="2Ø16"),
    "parametri": {"sigma_0": "0 MPa"},
}
SPAN = {"luce": "6 m", "schema": "appoggiata"}


def worst(result):
    found = (each.governing.utilisation for each in result.checks if each.id in STRENGTH)
    return max(each or 0.0 for each in found)


def square(code, kind, l0, N, M=0, Mz=0):
    element = beam(forces("slu", M, N, Mz), tipo=kind, l0=f"{l0} m", **SQUARE)
    return worst(member(element, normativa=code))


def wall(thickness=15, axial=2340, M=0, **changes):
    bars = {"estremita": "4Ø12", "verticale": "Ø12/20", "orizzontale": "Ø8/20"}
    return {
        "nome": "W",
        "tipo": "parete",
        "sezione": {"lw": "2 m", "bw": f"{thickness} cm"},
        "armatura": {"copriferro": "35 mm", **bars},
        "sollecitazioni": [{"N": f"{axial} kN", "M": f"{M} kNm"}],
        **changes,
    }


def buckling_load(width, depth, length):
    return math.pi**2 * 0.3 / 2.25 * 26_230 * width * depth**3 / 12 / length**2


@pytest.mark.parametrize("code", CODES)
@settings(max_examples=5)
@given(
    kind=st.sampled_from(("pilastro", "trave")),
    l0=st.sampled_from((1.2, 3.2)),
    N=st.integers(50, 900),
    M=st.sampled_from((0, 30)),
    small=st.sampled_from((0.3, 0.5, 1)),
)
def test_a_small_moment_is_a_small_step_and_a_turn_is_none(code, kind, l0, N, M, small):
    plain, bent = square(code, kind, l0, N, M), square(code, kind, l0, N, M, small)
    assert plain - 1e-3 <= bent <= plain + small / 20  # M_Rd is above 40 kNm, δ below 2
    assert square(code, kind, l0, N, small, M) == approx(bent, rel=2e-3)
    assert square(code, kind, l0, N, 0, M) == approx(plain, rel=2e-3)


def test_the_least_eccentricity_acts_in_one_plane():
    element = beam(forces("slu", 0.3, 1000), tipo="pilastro", l0="3.2 m", **SQUARE)
    found = member(element).check("pressoflessione_deviata").working.values
    factor = 1 + math.pi**2 / 8 * 1e6 / (buckling_load(300, 300, 3200) - 1e6)
    assert (found["M_Ed_y"], found["M_Ed_z"]) == approx((0.3e6 * factor, 20e6 * factor), rel=1e-3)


def test_a_compressed_beam_buckles_over_its_span():
    bars = steel(copriferro_asse="46 mm", inferiore="2Ø16", superiore="2Ø16")
    keys = {"sezione": {"b": "25 cm", "h": "30 cm"}, "armatura": bars, **SPAN, "luce": "7 m"}
    found = member(beam(forces("slu", 20, 900), **keys), normativa="EC2").check("snellezza")
    # K_c = √1.25·0.2/3.143; I_s = 804.2·104²; E_s = 200 GPa.
    stiffness = 1.25**0.5 * 0.2 / 3.143 * 26_230 * 250 * 300**3 / 12 + 2e5 * 804.2 * 104**2
    assert found.status is Status.FAILED
    assert found.governing.comparison.capacity == approx(math.pi**2 * stiffness / 7000**2, rel=2e-3)


@pytest.mark.parametrize("code", [*CODES, "TA"])
@pytest.mark.parametrize(("axial", "is_open"), [(50, False), (600, True)])
def test_only_a_strut_needs_a_length(code, axial, is_open):
    combination = forces("rara" if code == "TA" else "slu", 50, axial)
    result = member(beam(combination), normativa=code)
    gaps = {each.id for each in result.checks if each.status is Status.NOT_RUN}
    assert ("snellezza" in gaps) == is_open


@pytest.mark.parametrize("axial", [106.25, 212.5])  # ν = 0.05 and 0.10
def test_a_beam_becomes_a_strut_without_a_jump(axial):
    below, above = (
        worst(member(beam(forces("slu", 150, axial + step), l0="3 m"), normativa="DM96"))
        for step in (-0.5, 0.5)
    )
    assert above == approx(below, abs=2e-3)


@pytest.mark.parametrize(
    ("changes", "status"),
    [({}, Status.FAILED), ({"parametri": {"asse_neutro_vincolato": True}}, Status.PASSED)],
)
def test_the_weak_axis_is_braced_only_if_the_input_says_so(changes, status):
    element = beam(forces("slu", 20, 900), **SPAN | {"luce": "7 m"}, **changes)  # N_B,z = 792 kN
    assert member(element).check("snellezza").status is status


def test_a_wall_buckles_out_of_its_plane():
    found = member(wall(altezza_piano="4 m")).check("snellezza")
    assert found.status is Status.FAILED
    assert found.governing.comparison.capacity == approx(buckling_load(2000, 150, 4000), rel=1e-3)


def test_a_wall_needs_its_height():
    assert member(wall()).check("snellezza").status is Status.NOT_RUN


def test_a_wall_may_be_slender_in_its_plane():
    result = member(wall(25, 2000, 500, l0={"y": "30 m", "z": "1 m"}))
    factor = 1 + math.pi**2 / 8 * 2e6 / (buckling_load(250, 2000, 30_000) - 2e6)
    moment = result.check("snellezza").governing.values["M_Ed"]
    assert moment == approx(factor * (500e6 + 2e6 * 100), rel=1e-3)


@pytest.mark.parametrize("code", CODES)
def test_an_ordinary_wall_passes(code):
    result = member(wall(25, 1200, 500, altezza_piano="3 m"), normativa=code)
    assert result.check("snellezza").status is Status.PASSED
    assert result.status is Status.PASSED
    assert result.check("flessione").governing.utilisation < 0.6


@settings(max_examples=12)
@given(thickness=st.integers(15, 25), height=st.integers(3, 6), axial=st.integers(500, 3000))
def test_the_same_concrete_is_unstable_under_every_name(thickness, height, axial):
    section = {"b": f"{thickness} cm", "h": "200 cm"}
    bars = steel(inferiore="2Ø12", superiore="2Ø12", laterale="9Ø12")
    elements = [
        wall(thickness, axial, altezza_piano=f"{height} m"),
        *(
            beam({"N": f"{axial} kN"}, tipo=kind, sezione=section, armatura=bars, l0=f"{height} m")
            for kind in ("pilastro", "trave")
        ),
    ]
    is_unstable = axial * 1e3 >= buckling_load(2000, thickness * 10, height * 1000)
    for element in elements:
        assert (
            "instabile" in str(member(element).check("snellezza").governing.reason)
        ) == is_unstable


@pytest.mark.parametrize("code", ["NTC18", "TA"])
def test_a_small_moment_does_not_hide_a_tension(code):
    kind = "rara" if code == "TA" else "slu"
    plain, bent = (
        worst(member(beam(forces(kind, M, -100), **SQUARE), normativa=code)) for M in (0, 0.3)
    )
    assert bent == approx(plain)


def test_the_combination_nearest_to_cracking_governs():
    found = check("fessurazione", lasting(5, 900), lasting(30, 100), lasting(35, 600))
    assert {each.utilisation for each in found.outcomes} == {0}
    assert found.governing is found.outcomes[1]


@pytest.mark.parametrize("check_id", ["tensioni", "fessurazione", "deformazione"])
@pytest.mark.parametrize(("M", "N"), [(70, 0), (30, -150)])
@pytest.mark.parametrize(("step", "Mz"), [(0.5, 0), (-0.5, 0), (0, 0.1)])
def test_service_checks_have_no_jump(check_id, M, N, step, Mz):
    keys = {**SPAN, "parametri": {"sigma_0": "0 MPa"}}
    plain, moved = (
        check(check_id, each, **keys).governing.utilisation
        for each in (lasting(M, N), lasting(M, N + step, Mz))
    )
    assert moved == approx(plain, rel=0.02)


def test_span_over_depth_survives_a_modest_force():
    keys = {**SPAN, "parametri": {"metodo_freccia": "snellezza"}}
    plain, pulled = (
        values("deformazione", forces("slu", 160, N, Mz), lasting(80, N), **keys)["lambda_lim"]
        for N, Mz in ((0, 0), (-2, 0.3))
    )
    assert pulled == approx(plain * 987.7 / (987.7 + 2 * 2000 / 391.3), rel=1e-3)


def test_a_tie_deflects_on_its_bars_alone():
    choices = {"f_ct": "0 MPa", "viscosita": 0, "eps_cs": 0}
    keys = {**SPAN, "armatura": steel(superiore="4Ø20"), "parametri": choices}
    found = values("deformazione", lasting(30, -400), **keys)
    curvature = 30e6 / (210_000 * 2513.3 * 210**2)
    assert 30e6 / (found["E_c_eff"] * found["I_II"]) + found["chi_N"] == approx(curvature, rel=1e-3)
    assert 5 / 48 < found["f"] / (curvature * 6000**2) < 1 / 8


def test_compression_magnifies_the_deflection():
    keys = {**SPAN, "armatura": steel(superiore="4Ø20"), "parametri": {"viscosita": 0}}
    plain, pressed = (values("deformazione", lasting(20, N), **keys)["f"] for N in (0, 1000))
    critical = math.pi**2 * (31_476 * 300 * 500**3 / 12 + 210_000 * 2513.3 * 210**2) / 6000**2
    assert pressed / plain == approx(critical / (critical - 1e6), rel=1e-4)


def test_end_moments_do_not_relieve_a_beam():
    element = beam(forces("slu", 100, 600), **SPAN, parametri={"r_m": -1})
    found = member(element, normativa="NTC08").check("snellezza").governing.values
    assert found["lambda_lim_y"] == approx(15.4 * 0.7 / (600 / 2125) ** 0.5, rel=1e-3)
