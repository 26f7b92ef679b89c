"""Hand calculations on the 30×50 beam with Ø8/150: z = 414, V_Rsd = 108,57 kN × cot θ."""

import pytest
from pytest import approx

from calcnotes.mechanics.surface import Surface
from calcnotes.trace.items import Caution, Status, Step
from tests.support import beam, member, problems, project_text, steel

CHECK = "taglio_longitudinale"


def test_the_shifted_moment_stops_at_the_greatest_of_its_sign():
    combinations = (
        {"M": "160 kNm"},
        {"M": "120 kNm", "V": "150 kN"},  # 120 + 150·0,5175 = 197,6
        {"M": "20 kNm", "V": "100 kN"},
        {"M": "-50 kNm"},
    )
    result = member(beam(*combinations))
    shifted = [each.values["M_Ed_t"] for each in result.check(CHECK).outcomes]
    assert shifted == approx([160e6, 71.75e6])
    assert member(beam()).status is Status.PASSED


def test_a_stated_maximum_replaces_the_assumed_one():
    result = member(beam(momento_massimo={"positivo": "180 kNm"}))
    assert result.value(CHECK, "M_Ed_t") == approx(180e6)
    (problem,) = problems(project_text(beam(momento_massimo={"positivo": "100 kNm"})))
    assert problem.place.key.endswith("momento_massimo")


def test_the_cap_leaves_the_added_tension_whole():
    result = member(beam({"M": "5 kNm", "V": "150 kN"}))
    assert result.value(CHECK, "M_Ed_t") == approx(150e3 * 517.5)


def test_steeper_struts_are_taken_when_they_save_the_bars_and_the_report_says_so():
    # M_Rd = 204,7 kNm; at cot θ = 150/108,57 the moment is 160 + 150·0,286 = 202,9 kNm
    result = member(beam(momento_massimo="illimitato"))
    assert result.status is Status.PASSED
    assert result.value("taglio", "cot_theta") == 2.5
    assert result.value(CHECK, "cot_theta") == approx(150 / 108.57, rel=1e-4)
    assert result.value(CHECK, "M_Ed_t") == approx(202.9e6, rel=1e-3)
    assert any(isinstance(item, Caution) for item in result.check(CHECK).working.items)


@pytest.mark.parametrize(("moment", "chosen"), [("170 kNm", None), ("160 kNm", {"cot_theta": 2.5})])
def test_bars_fail_when_no_allowed_strut_saves_them(moment, chosen):
    forces = {"M": moment, "V": "150 kN"}
    result = member(beam(forces, momento_massimo="illimitato", parametri=chosen))
    assert [each.id for each in result.checks if each.status is Status.FAILED] == [CHECK]


@pytest.mark.parametrize(("bars", "area"), [("2Ø14", 307.9), ("2Ø12", 226.2)])
def test_end_support_needs_bottom_bars_for_the_added_tension(bars, area):
    result = member(beam({"V": "150 kN"}, armatura=steel(inferiore=bars, superiore="4Ø20")))
    needed = 150e3 * 1.3816 / 2 / 391.3
    assert result.check(CHECK).governing.utilisation == approx(needed / area, rel=1e-3)


def test_with_no_moment_a_cantilever_pulls_its_top_bars():
    result = member(beam({"V": "50 kN"}, {"M": "-30 kNm"}))
    assert result.value(CHECK, "A_s") == approx(307.9, rel=1e-3)


@pytest.mark.parametrize(("code", "tension"), [("NTC18", 45e3), ("EC2", 50e3)])
def test_plain_web_shifts_by_z_or_by_d(code, tension):
    result = member(beam({"V": "45 kN"}, armatura=steel(staffe=None)), normativa=code)
    assert result.value(CHECK, "Delta_F_td") == approx(tension)


@pytest.mark.parametrize(
    ("side", "moment", "status"),
    [
        ("2Ø16", "160 kNm", Status.PASSED),  # 804 mm² against 150 000·2/391,3 = 767 mm²
        ("2Ø14", "160 kNm", Status.FAILED),
        (None, "160 kNm", Status.FAILED),
        ("2Ø16", "215 kNm", Status.FAILED),  # bending holds only thanks to the same bars
    ],
)
def test_web_bars_take_the_whole_force_and_no_bending(side, moment, status):
    choices = {"componente_longitudinale": "parete", "cot_theta": 2}
    forces = {"M": moment, "V": "150 kN"}
    result = member(beam(forces, armatura=steel(laterale=side), parametri=choices))
    assert result.check("flessione").status is Status.PASSED
    assert result.check(CHECK).status is status


@pytest.mark.parametrize(
    "combinations",
    [
        [{"V": "150 kN", "M": "-0.01 kNm"}],
        [{"V": "150 kN"}, {"M": "-30 kNm"}],
    ],
)
def test_a_hogging_moment_does_not_hide_weak_bottom_bars(combinations):
    # The steepest struts, cot θ = 1,3816, pull each chord with 103,6 kN; 2Ø12 carry 88,5 kN
    result = member(beam(*combinations, armatura=steel(inferiore="2Ø12", superiore="4Ø20")))
    assert result.check(CHECK).governing.utilisation == approx(103.6 / 88.51, rel=1e-3)


@pytest.mark.parametrize(("axial", "force"), [("0 kN", 101.69e3), ("-40 kN", 121.69e3)])
def test_the_other_chord_takes_what_the_moment_does_not_cancel(axial, force):
    forces = {"V": "150 kN", "M": "-20 kNm", "N": axial}  # 150 − 20/0,414 + N/2
    result = member(beam(forces, parametri={"cot_theta": 2}))
    assert result.value(CHECK, "A_op_req") == approx(force / 391.3, rel=1e-3)


@pytest.mark.parametrize(
    ("code", "moment", "status"),
    [
        ("NTC08", "0 kNm", Status.FAILED),  # 2Ø14 carry 120,5 kN
        ("NTC08", "-40 kNm", Status.PASSED),
        ("NTC18", "0 kNm", Status.PASSED),
    ],
)
def test_ntc08_anchors_the_whole_shear_at_an_end_support(code, moment, status):
    element = beam({"V": "150 kN", "M": moment}, armatura=steel(inferiore="2Ø14", superiore="4Ø20"))
    assert member(element, normativa=code).check(CHECK).status is status


def test_ntc08_struts_are_not_steepened_past_the_principal_compression():
    # σ = 1 MPa and τ = 100/(300·0,414) = 0,8052 MPa: σ_I = 0,4478 MPa, against f_ctd = 1,197
    forces = {"N": "150 kN", "M": "200 kNm", "V": "100 kN"}
    result = member(beam(forces, momento_massimo="illimitato"), normativa="NTC08")
    assert result.value(CHECK, "cot_theta") == approx(0.8052 / 0.4478, rel=1e-3)


def steps(result, check):
    return {item.key for item in result.check(check).working.items if isinstance(item, Step)}


def test_the_shift_is_worked_out_with_shear_and_with_the_bars():
    result = member(beam())
    for check in ("taglio", CHECK):
        values = result.check(check).governing.values
        assert (values["a_l"], values["Delta_F_td"]) == approx((517.5, 187.5e3))
        assert {"a_l", "Delta_F_td"} <= steps(result, check)


@pytest.mark.parametrize("changes", [{"verifiche": [CHECK]}, {"momento_massimo": "illimitato"}])
def test_a_shift_that_shear_does_not_print_is_worked_out(changes):
    assert {"a_l", "Delta_F_td"} <= steps(member(beam(**changes)), CHECK)


@pytest.mark.parametrize("code", ["NTC18", "EC2", "ENV1992"])
@pytest.mark.parametrize("moment", [0, 0.01])
def test_axial_tension_pulls_both_chords_whichever_is_the_weaker(code, moment):
    # The 2Ø12 yield at 88,5 kN, of which half the tension takes 75 and the shear 30 or more
    for bottom, top in (("4Ø20", "2Ø12"), ("2Ø12", "4Ø20")):
        forces = {"N": "-150 kN", "V": "60 kN", "M": f"{moment} kNm"}
        tie = beam(forces, armatura=steel(inferiore=bottom, superiore=top))
        assert member(tie, normativa=code).check(CHECK).status is Status.FAILED


def test_more_rows_with_both_shears_need_no_more_passes_of_the_solver(monkeypatch):
    passes, solve = [], Surface.reaches
    monkeypatch.setattr(Surface, "reaches", lambda *given: passes.append(1) or solve(*given))

    def count(rows):
        passes.clear()
        forces = {"M": "40 kNm", "Mz": "8 kNm", "V": "50 kN", "Vy": "10 kN"}
        result = member(beam(*({**forces, "N": f"{10 + row} kN"} for row in range(rows))))
        assert len(result.check(CHECK).outcomes) == rows
        return len(passes)

    assert 0 < count(12) == count(2)
