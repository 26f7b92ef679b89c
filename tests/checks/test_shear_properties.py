"""What must hold of shear in any member: hand calculations first, then seeded random members."""

import math
import random

import pytest
from pytest import approx

from calcnotes.trace.items import Status
from tests.support import beam, calculate, member, steel

BARS, BARS_Y = "taglio_longitudinale", "taglio_longitudinale_y"
SHEAR = ["taglio", "taglio_y", "taglio_deviato", BARS, BARS_Y]
CODES = ["NTC18", "NTC08", "EC2", "ENV1992", "DM96", "TA"]
EXACT = {"sigma_0": "0 MPa"}


def forces(**values):
    return {key: f"{size} {'kNm' if key[0] in 'MT' else 'kN'}" for key, size in values.items()}


def column(*rows, side=40, **changes):
    section = {"b": f"{side} cm", "h": f"{side} cm"}
    bars = steel(inferiore="3Ø20", superiore="3Ø20")
    return beam(*rows, **{"tipo": "pilastro", "sezione": section, "armatura": bars, **changes})


def results(elements, code):
    named = ({**each, "nome": f"E{index}"} for index, each in enumerate(elements))
    return calculate(*named, normativa=code).members


def share(result, *checks):
    ran = [each for each in result.checks if each.id in checks and each.status != Status.NOT_RUN]
    found = (each.governing.utilisation for each in ran)
    return max((math.inf if each is None else each for each in found), default=0.0)


def test_crushed_struts_leave_the_resistance_of_the_concrete():
    # σ = 14,4 MPa > f_cd gives α_c = 0. k = 1,7454 and ρ = 0,654% give v = 0,5317 MPa.
    values = member(column(forces(N=2300, M=10, V=5))).check("taglio").governing.values
    assert values["V_Rcd"] == 0
    assert values["V_Rd"] == approx((0.5317 + 0.15 * 0.2 * 14.167) * 400 * 360, rel=1e-3)


def test_light_ties_keep_their_own_resistance_and_do_not_govern():
    ties = steel(inferiore="3Ø20", superiore="3Ø20", staffe="Ø6/24")
    result = member(column(forces(N=900, M=110, V=90), armatura=ties), normativa="EC2")
    assert result.value("taglio", "V_Rsd") == approx(324 * 56.55 / 240 * 391.3 * 2.5, rel=1e-3)
    assert result.check("taglio").status is Status.PASSED


def test_a_dissipative_zone_does_not_rest_on_the_concrete():
    ties = steel(inferiore="3Ø20", superiore="3Ø20", staffe="Ø6/30")
    row = {**forces(N=900, M=110, V=90), "tipo": "sismica"}
    result = member(column(row, armatura=ties, duttilita="B", verifiche=["taglio"]))
    assert result.value("taglio", "V_Rd") == approx(324 * 56.55 / 300 * 391.3 * 2.5, rel=1e-3)


def test_no_stirrups_are_calculated_where_the_concrete_is_enough():
    wish = {"armatura": steel(staffe=None), "progetta": {"staffe": "sì"}}
    result = member(beam(forces(M=50, V=70), **wish))  # V_Rd,c = 77,9 kN
    (study,) = (each for each in result.before if each.id == "progetto_staffe")
    assert study.working.values["a_sw_V"] == 0


@pytest.mark.parametrize("code", CODES)
def test_adding_stirrups_never_fails_a_strength_check(code):
    rng, pairs = random.Random(1), []
    for _ in range(20):
        row = forces(N=rng.choice([0, -5, 300, 1500]), M=rng.randint(0, 60), V=rng.randint(5, 90))
        bars = {"inferiore": rng.choice(["2Ø12", "4Ø24"]), "superiore": "2Ø24"}
        kind = rng.choice([{"tipo": "pilastro"}, {}, {"momento_massimo": "illimitato"}])
        pairs += (
            beam(row, armatura=steel(**bars, staffe=ties), verifiche=SHEAR, **kind)
            for ties in (None, rng.choice(["Ø5/18", "Ø8/18", "Ø10/10"]))
        )
    found = results(pairs, code)
    sound = 0
    for plain, tied in zip(found[::2], found[1::2], strict=True):
        assert share(tied, "taglio") <= share(plain, "taglio") * (1 + 1e-9)
        if share(plain, *SHEAR) <= 1:
            sound += 1
            assert share(tied, BARS) <= share(plain, BARS) * (1 + 1e-9)
    assert sound >= 5


@pytest.mark.parametrize("kind", ["pilastro", "trave"])
@pytest.mark.parametrize(("shear", "check"), [("V", BARS), ("Vy", BARS_Y)])
def test_a_tie_needs_bars_for_its_shear_too(kind, shear, check):
    # 300 + 150 cot θ ≥ 450 kN, against the 315 kN of 4Ø16
    bars = steel(inferiore="2Ø16", superiore="2Ø16", staffe="Ø8/10")
    result = member(column(forces(N=-300, **{shear: 150}), side=30, tipo=kind, armatura=bars))
    assert result.check(check).status is Status.FAILED


def test_both_shears_pull_the_same_bars():
    # 4Ø20 carry 492 kN: enough for 300 kN and one shear of 130 kN at 45°, not for two
    bars = steel(inferiore="2Ø20", superiore="2Ø20", staffe="Ø12/8")
    one, both = (
        member(column(forces(N=-300, V=130, Vy=other), armatura=bars)) for other in (0, 130)
    )
    assert (one.check(BARS).status, both.check(BARS).status) == (Status.PASSED, Status.FAILED)


def test_a_column_s_moment_is_not_shifted_towards_another_combination_s():
    rows = forces(N=1000, M=220, V=140), forces(N=100, M=135, V=140)
    assert member(column(*rows, verifiche=["flessione", "taglio", BARS])).status is Status.PASSED


@pytest.mark.parametrize("code", CODES)
def test_a_square_column_turned_with_its_forces_gives_the_same(code):
    rng, pairs = random.Random(2), []
    for _ in range(10):
        N, V, Vy = rng.choice([-150, 0, 400]), rng.randint(10, 120), rng.choice([0, 30])
        M, Mz, count = rng.choice([0, 10, -60]), rng.choice([0, 15]), rng.randint(2, 5)
        face, side = f"{count}Ø16", f"{count - 2}Ø16" if count > 2 else None
        bars = steel(inferiore=face, superiore=face, laterale=side)
        rows = forces(N=N, M=M, Mz=Mz, V=V, Vy=Vy), forces(N=N, M=-Mz, Mz=M, V=-Vy, Vy=V)
        pairs += (column(row, armatura=bars, verifiche=SHEAR) for row in rows)
    found = results(pairs, code)
    for upright, turned in zip(found[::2], found[1::2], strict=True):
        for here, there in zip(SHEAR, ["taglio_y", "taglio", SHEAR[2], BARS_Y, BARS], strict=True):
            assert share(upright, here) == approx(share(turned, there), rel=1e-3)


@pytest.mark.parametrize("code", CODES)
def test_the_bars_for_shear_feel_a_tiny_force_only_slightly(code):
    rng, groups = random.Random(3), []
    nudges = [{}, {"N": 0.01}, {"N": -0.01}, {"M": 0.01}, {"M": -0.01}, {"Mz": 0.01}, {"Vy": 0.01}]
    for _ in range(8):
        base = {"N": rng.choice([0, -40, 200]), "M": rng.choice([0, 0, 10, 50]), "Mz": 0, "Vy": 0}
        shear = rng.choice([30, 130, 150])  # clear of V_Rd,c, which follows the stretched face
        bars = steel(inferiore=rng.choice(["2Ø14", "5Ø24"]), superiore=rng.choice(["2Ø10", "4Ø20"]))
        for nudge in nudges:
            row = forces(V=shear, **{key: size + nudge.get(key, 0) for key, size in base.items()})
            groups.append(beam(row, armatura=bars, parametri=EXACT, verifiche=[BARS]))
    found = [share(each, BARS) for each in results(groups, code)]
    for start in range(0, len(found), len(nudges)):
        assert found[start] > 0
        assert found[start : start + len(nudges)] == approx([found[start]] * len(nudges), rel=0.01)


def test_the_bars_for_shear_fail_under_biaxial_bending():
    # M_Rd = 204,7 kNm about y carries 160 + 42,9; a sideways moment takes the margin away
    found = member(beam(forces(M=160, Mz=25, V=150), momento_massimo="illimitato"))
    assert found.check("pressoflessione_deviata").status is Status.PASSED
    assert found.check(BARS).status is Status.FAILED


@pytest.mark.parametrize(("tension", "left"), [(1, 1), (8.97, 1), (13.46, 0.5), (18, 0)])
def test_tension_becomes_significant_by_degrees(tension, left):
    # f_ctd A_c / 10 = 17,95 kN
    result = member(beam(forces(N=-tension, M=20, V=10), armatura=steel(staffe=None)))
    whole = (0.5644 - 0.15 * tension / 150) * 300 * 460
    assert result.value("taglio", "V_Rd") == approx(left * whole, rel=2e-3)


def test_the_truss_fits_in_a_cantilever_and_in_a_short_column():
    short = member(beam(forces(M=-30, V=100), luce="80 cm", schema="mensola"))
    assert short.value("taglio", "cot_theta") == approx(800 / 414)
    stub = member(column(forces(N=100, Mz=50, Vy=150), l0="60 cm"))
    assert stub.value("taglio_y", "cot_theta") == approx(600 / 324)


def test_a_member_shorter_than_a_strut_is_not_passed_by_the_truss():
    bars = steel(inferiore="3Ø20", superiore="3Ø20", staffe="Ø10/8")
    stub = member(column(forces(N=100, M=20, V=150), l0="30 cm", armatura=bars))
    assert stub.check("taglio").status is Status.NOT_RUN


def test_a_tiny_shear_along_y_leaves_shear_with_torsion_as_it_was():
    row = {"M": 40, "V": 110, "T": 14}
    plain, nudged = (member(beam(forces(**row, Vy=each))) for each in (0, 0.8))
    limit = share(plain, "taglio", "torsione", "taglio_torsione") + 0.02
    assert 0 < share(nudged, "taglio_deviato") <= limit
    assert nudged.check("taglio_deviato").governing.reference


def test_hanger_bars_are_left_out_and_the_report_says_so():
    bars = steel(inferiore="4Ø16", superiore="2Ø12", staffe="Ø8/20")
    result = member(beam(forces(M=100, V=50), armatura=bars))
    assert result.status is Status.PASSED
    assert "reggistaffe" in [each.id for each in result.before]
    # T = 314,7 kN; x = T/(0,8095 · 300 · 14,167) = 91,5 mm
    assert result.value("flessione", "M_Rd") == approx(314.7e3 * (460 - 0.416 * 91.47), rel=1e-3)


def test_compressed_bars_that_are_needed_must_be_held():
    bars = steel(inferiore="4Ø20", superiore="2Ø12", staffe="Ø8/20")
    result = member(beam(forces(M=200, V=50), armatura=bars))  # 197,0 kNm without them
    assert result.check("flessione").status is Status.PASSED
    assert result.check("dettagli_barre_compresse").status is Status.FAILED


@pytest.mark.parametrize("code", CODES)
def test_adding_hanger_bars_never_fails_a_beam(code):
    rng, pairs = random.Random(5), []
    for _ in range(12):
        rows = forces(M=rng.randint(10, 130), V=0), forces(M=0, V=rng.randint(10, 110))
        bars = {"inferiore": rng.choice(["4Ø16", "4Ø20"]), "staffe": rng.choice(["Ø8/15", "Ø8/20"])}
        hangers = rng.choice(["2Ø8", "2Ø10", "2Ø12"])
        pairs += (beam(*rows, armatura=steel(**bars, superiore=top)) for top in (None, hangers))
    found = results(pairs, code)
    sound = [
        hung
        for bare, hung in zip(found[::2], found[1::2], strict=True)
        if bare.status is Status.PASSED
    ]
    assert sound
    assert [each.id for hung in sound for each in hung.checks if each.status is Status.FAILED] == []


def continuous(load, spans=("5 m", "5 m"), **bars):
    loads = [{"tipo": "G1", "q": f"{load} kN/m"}]
    element = beam(armatura=steel(**bars), campate=list(spans), carichi=loads, peso_proprio=False)
    del element["sollecitazioni"]
    return member(element | {"tipo": "trave_continua"})


def study(result, name):
    return next(each for each in result.before if each.id == name).working


@pytest.mark.parametrize(("load", "shift"), [(8, 460), (30, 517.5)])
def test_a_continuous_beam_shifts_by_d_while_it_needs_no_stirrups(load, shift):
    result = continuous(load, superiore="4Ø20")
    assert study(result, "inviluppo").values["a_l"] == approx(shift)


def test_a_continuous_beam_leaves_out_its_hanger_bars():
    result = continuous(20, ["5 m"], inferiore="4Ø16", superiore="2Ø12", staffe="Ø8/20")
    assert result.status is Status.PASSED
    assert any("reggistaffe" in str(item) for item in study(result, "dati").items)


def test_the_truss_fits_in_a_short_span_of_a_continuous_beam():
    result = continuous(30, ["5 m", "90 cm", "5 m"], superiore="4Ø20")
    found = {round(each.values["cot_theta"], 3) for each in result.check("taglio").outcomes}
    assert found == {2.5, round(900 / 414, 3)}
