"""Hand calculations on the 30×50 beam: t = 93,75, A_k = 83 789, u = 1225, ν·f_cd = 7,0833."""

import math

import numpy as np
import pytest
from pytest import approx

from calcnotes.trace.items import Status
from tests.support import beam, member, problems, project_text, steel

TWISTED = steel(torsione="8Ø14")
BOX = {"forma": "cassone", "b": "60 cm", "h": "60 cm", "t": "20 cm"}
RING = {"copriferro_asse": "4 cm", "perimetrale": "8Ø16", "staffe": "Ø8/15"}


def twisted(torque="20 kNm", armatura=TWISTED, **changes):
    return beam({"T": torque}, armatura=armatura, **changes)


def failed(result):
    return {check.id for check in result.checks if check.status is Status.FAILED}


@pytest.mark.parametrize(
    ("section", "code", "thickness", "area"),
    [
        ({"b": "20 cm", "h": "30 cm"}, "NTC18", 80, 120 * 220),
        ({"forma": "T", "b": "30 cm", "h": "50 cm", "b_ala": "90 cm", "h_ala": "15 cm"},
         "NTC18", 93.75, 83_789),
        (BOX, "NTC18", 200, 400**2),
        (BOX, "EC2", 150, 450**2),
        (BOX | {"t": "10 cm", "t_sup": "20 cm"}, "NTC18", 100, 500 * 450),
        (BOX | {"t": "7 cm"}, "EC2", 70, 520**2),
        ({"D": "40 cm"}, "NTC18", 100, math.pi * 150**2),
        ({"D": "60 cm", "t": "10 cm"}, "EC2", 100, math.pi * 250**2),
    ],
)  # fmt: skip
def test_thin_wall_of_each_shape(section, code, thickness, area):
    reinforcement = RING if "D" in section else steel(inferiore="2Ø16", torsione="8Ø14")
    element = twisted(armatura=reinforcement, sezione=section, parametri={"cot_theta": 1})
    result = member(element, normativa=code)
    assert result.value("torsione", "A_k") == approx(area, rel=1e-5)
    assert result.value("torsione", "T_Rcd") == approx(area * thickness * 7.0833, rel=1e-4)


@pytest.mark.parametrize(("code", "low"), [("NTC18", 1), ("NTC08", 0.4), ("EC2", 1)])
@pytest.mark.parametrize(
    ("stirrups", "bars"), [(0.3, 1200), (1, 4000), (2, 700), (3, 300), (3, 5000)]
)
def test_no_inclination_in_the_codes_range_is_stronger(code, low, stirrups, bars):
    reinforcement = steel(staffe=f"{2000 * stirrups:.0f} mm2/m", torsione=f"{bars} mm2")
    result = member(twisted(armatura=reinforcement, verifiche=["torsione"]), normativa=code)
    cot = np.linspace(low, 2.5, 20_001)
    flows = (93.75 * 7.0833 * cot / (1 + cot**2), stirrups * 391.3 * cot, bars / 1225 * 391.3 / cot)
    assert result.value("torsione", "T_Rd") == approx(2 * 83_789 * np.min(flows, 0).max(), rel=3e-4)


def test_ordinary_bars_count_as_far_as_the_weaker_chord():
    result = member(twisted(armatura=steel(laterale="1Ø12")))
    assert result.value("torsione", "Sigma_A_l") == approx(2 * 307.9 + 226.2, rel=1e-3)


def test_bars_out_in_a_flange_do_not_count():
    tee = {"forma": "T", "b": "30 cm", "h": "50 cm", "b_ala": "120 cm", "h_ala": "15 cm"}
    result = member(twisted(armatura=steel(superiore="8Ø14"), sezione=tee))
    assert result.value("torsione", "A_sup") < 8 * 153.9 / 2


def test_only_the_outer_legs_carry_torsion():
    four = steel(torsione="8Ø14", staffe={"diametro": "8 mm", "passo": "15 cm", "bracci": 4})
    assert member(twisted(armatura=four)).value("torsione", "T_Rd") == approx(38.06e6, rel=1e-3)


@pytest.mark.parametrize("missing", [{"staffe": None}, {"superiore": None}, {"superiore": "1Ø20"}])
def test_an_open_cage_has_no_resistance(missing):
    outcome = member(twisted(armatura=steel(**missing))).check("torsione").governing
    assert (outcome.status, outcome.values["T_Rd"]) == (Status.FAILED, 0)


@pytest.mark.parametrize(
    "changes",
    [
        {"armatura": steel(staffe={"diametro": "8 mm", "passo": "15 cm", "inclinazione": "45°"})},
        {
            "sezione": {
                "vertici": [["0 m", "0 m"], ["0.3 m", "0 m"], ["0.4 m", "0.5 m"], ["0 m", "0.5 m"]]
            }
        },
    ],
)
def test_what_the_truss_does_not_cover_is_not_run(changes):
    assert member(twisted(**changes)).check("torsione").status is Status.NOT_RUN


@pytest.mark.parametrize(
    "changes",
    [
        {"parametri": {"t_ef": "16 cm"}},
        {"parametri": {"cot_theta": 0.8}},
        {"armatura": steel(torsione="3Ø14")},
        {"progetta": {"torsione": "sì"}},
        {"progetta": {"staffe": "sì"}},
    ],
)
def test_impossible_input_is_refused_at_its_line(changes):
    (problem,) = problems(project_text(twisted(**changes)))
    assert problem.place.line


def test_stirrups_that_carry_shear_or_torsion_but_not_both_fail():
    # At cot θ = 2,5 they need (170 000/414 + 20·10⁶/83 789)/(391,3·2,5) = 0,6637 > 0,5027 mm²/mm
    reinforcement = steel(staffe="Ø8/20", torsione="8Ø14")
    element = beam({"V": "170 kN", "T": "20 kNm"}, armatura=reinforcement)
    assert failed(member(element)) == {"taglio_torsione"}
    flat = member(element, parametri={"cot_theta": 2.5})
    assert flat.value("taglio_torsione", "a_sw_req") == approx(0.6637, rel=1e-3)
    assert flat.value("taglio_torsione", "interazione") == approx(170 / 303.36 + 20 / 38.373, 1e-3)


@pytest.mark.parametrize("forces", [{"M": "95 kNm"}, {"M": "-95 kNm"}, {"N": "-400 kN"}])
def test_bars_that_carry_bending_or_torsion_but_not_both_fail(forces):
    # 3Ø16 a face: M_Rd is about 102 kNm and N_Rd 472 kN; T needs 280 mm² at least
    bars = steel(inferiore="3Ø16", superiore="3Ø16")
    together = forces | {"T": "15 kNm"}
    assert failed(member(beam(together, armatura=bars))) == {"taglio_torsione"}
    assert not failed(member(beam(together, armatura=bars | {"torsione": "4Ø12"})))


def test_one_inclination_is_found_whenever_one_passes():
    forces = {"M": "120 kNm", "V": "130 kN", "T": "22 kNm"}
    element = beam(forces, armatura=steel(staffe="Ø8/10", torsione="4Ø12"))

    def utilisation(**top):
        return member(element, **top).check("taglio_torsione").governing.utilisation

    fixed = [utilisation(parametri={"cot_theta": cot / 10}) for cot in range(10, 26)]
    assert min(fixed[0], fixed[-1]) > 1 > utilisation()
    assert min(fixed) - 0.04 < utilisation() <= min(fixed)


def test_a_column_keeps_for_torsion_what_compression_and_bending_leave():
    forces = {"N": "500 kN", "M": "80 kNm", "V": "40 kN", "T": "10 kNm"}
    bars = steel(inferiore="3Ø16", superiore="3Ø16")
    result = member(beam(forces, tipo="pilastro", armatura=bars))
    free = 1 - result.check("flessione").governing.utilisation
    assert result.value("taglio_torsione", "A_l_disp") == approx(free * 1206.4, rel=1e-3)


def test_ec2_limits_the_spacing_of_torsion_steel():
    wide = member(twisted("19 kNm", steel(staffe="Ø8/25")), normativa="EC2")  # it cracks at 18,8
    assert failed(wide) == {"dettagli_staffe_torsione", "dettagli_barre_torsione"}
    assert wide.value("dettagli_staffe_torsione", "s_max") == 1600 / 8
    assert wide.value("dettagli_barre_torsione", "i_l") == approx(420)
    assert member(twisted(), normativa="EC2").value("dettagli_barre_torsione", "i_l") == 210


def test_a_small_moment_leaves_the_other_chord_pulled_by_shear():
    # 2Ø14 below, less (100·0,414 − 10)/0,414 = 75,85 kN, leave 114,0 mm²
    forces = {"M": "-10 kNm", "V": "100 kN", "T": "10 kNm"}
    bars = steel(inferiore="2Ø14", superiore="4Ø20")
    result = member(beam(forces, armatura=bars, parametri={"cot_theta": 2}))
    assert result.value("taglio_torsione", "A_l_disp") == approx(2 * 114.05, rel=1e-3)
    assert "taglio_torsione" in failed(result)


def test_half_the_torsion_bars_count_towards_the_greatest_steel():
    result = member(twisted())
    assert result.value("dettagli_armatura_massima", "A_s") == approx(1256.6 + 615.8, rel=1e-4)


def test_torsion_bars_too_many_for_one_row_are_pointed_out():
    assert member(twisted(armatura=steel(torsione="40Ø20"))).check("torsione").governing.cautions
    assert not member(twisted()).check("torsione").governing.cautions
