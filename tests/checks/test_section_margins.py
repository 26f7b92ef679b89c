"""Expected values come from a fibre model written apart from the package."""

import math

import pytest
from pytest import approx

from tests.support import beam, member, steel

MARGIN = "eccentricita_costante"
pytestmark = pytest.mark.usefixtures("bare_sections")


@pytest.mark.parametrize(
    ("axial", "moment", "resistance"),
    [(2300, 0, 2343.2), (2400, -20, 2448.2), (2000, 5, 2313.3), (-200, 0, -254.86)],
)
def test_a_small_moment_does_not_hide_a_heavy_axial_force(axial, moment, resistance):
    result = member(beam({"N": f"{axial} kN", "M": f"{moment} kNm"}))
    assert result.check(MARGIN).governing.utilisation == approx(axial / resistance, rel=1e-3)
    values = result.check(MARGIN).working.values
    assert values["M_lim"] == approx(values.get("M_e", 0), abs=0.3e6)


@pytest.mark.parametrize(("axial", "moment"), [(0, 160), (500, 200), (2400, 0), (1500, 170)])
def test_it_is_left_out_where_bending_tells_enough(axial, moment):
    result = member(beam({"N": f"{axial} kN", "M": f"{moment} kNm"}))
    assert MARGIN not in [check.id for check in result.checks]


SYMMETRIC = steel(inferiore="2Ø20", superiore="2Ø20")


@pytest.mark.parametrize(
    ("kind", "bars", "forces", "resistance"),
    [
        ("pilastro", steel(), (-250, 1, 0), 259.8),  # 0.41 of the tensile load, 0.01 of M_Rd
        ("trave", steel(), (1900, 38, 38), 2010.3),
        ("pilastro", SYMMETRIC, (1800, 0, 0), 2208.4),  # 20 mm about z
        ("pilastro", SYMMETRIC, (1500, 120, 0), 1820.6),
        ("pilastro", SYMMETRIC, (1400, 80, 40), 1808.7),
        ("trave", steel(), (-230, 1, 1), 260.1),
        ("trave", steel(), (2250, 2, 1), 2332.2),
    ],
)
def test_columns_and_biaxial_cases_show_their_margin_too(kind, bars, forces, resistance):
    N, M, Mz = forces
    element = beam({"N": f"{N} kN", "M": f"{M} kNm", "Mz": f"{Mz} kNm"}, tipo=kind, armatura=bars)
    found = member(element).check(MARGIN)
    assert found.governing.utilisation == approx(abs(N) / resistance, rel=1e-3)
    assert found.working.values["M_lim"] == approx(found.working.values["M_e"], abs=0.2e6)


def test_a_slender_column_shows_how_near_it_is_to_buckling():
    bars = steel(inferiore="4Ø26", superiore="4Ø26")
    result = member(beam({"N": "300 kN"}, tipo="pilastro", l0="10 m", armatura=bars))
    stiffness = 0.3 / (1 + 0.5 * 2.5) * (22_000 * 3.3**0.3 / 1.2) * (500 * 300**3 / 12)
    buckling = math.pi**2 * stiffness / 10_000**2
    assert result.check("flessione_z").governing.utilisation < 0.5
    assert result.check("snellezza").governing.utilisation == approx(300e3 / buckling)


def test_the_pitch_in_a_thin_flange_is_the_same_upside_down():
    def pitch(top, bottom):
        flanges = {"b_ala": "50 cm", "h_ala": top, "b_ala_inf": "50 cm", "h_ala_inf": bottom}
        section = {"forma": "I", "b": "30 cm", "h": "30 cm"} | flanges
        bars = steel(copriferro_asse="45 mm", inferiore="4Ø16", superiore="4Ø16")
        element = beam({"N": "300 kN"}, tipo="pilastro", sezione=section, armatura=bars)
        return member(element).check("dettagli_interasse_barre").governing.utilisation

    assert pitch("9 cm", "11 cm") == approx(pitch("11 cm", "9 cm"))


def test_a_heavy_force_shows_under_biaxial_bending():
    forces = {"N": "2400 kN", "M": "2 kNm", "Mz": "1 kNm"}
    result = member(beam(forces, armatura=SYMMETRIC))
    squash = 150_000 * 14.1667 + 1256.6 * 391.3
    ratio = result.check("pressoflessione_deviata").governing.utilisation
    assert ratio == approx(2400e3 / squash, rel=1e-4)


def test_the_one_axis_resistances_follow_from_their_resultants():
    forces = {"N": "800 kN", "M": "100 kNm", "Mz": "50 kNm"}
    result = member(beam(forces, armatura=SYMMETRIC))
    found = [result.value("pressoflessione_deviata", key) for key in ("M_Rd", "M_Rd_y0", "M_Rd_z0")]
    assert found == approx([156.42e6, 225.88e6, 127.66e6], rel=1e-3)


@pytest.mark.parametrize(("axial", "resistance"), [(1000, 307.5), (3000, 214.7)])
def test_a_block_that_reaches_the_flange_from_the_web_is_reduced(axial, resistance):
    tee = {"forma": "T", "b": "30 cm", "h": "50 cm", "b_ala": "100 cm", "h_ala": "12 cm"}
    element = beam({"N": f"{axial} kN", "M": "-100 kNm"}, sezione=tee)
    result = member(element, parametri={"legame_calcestruzzo": "stress_block"})
    assert result.value("flessione", "M_Rd") == approx(resistance * 1e6, rel=3e-3)
