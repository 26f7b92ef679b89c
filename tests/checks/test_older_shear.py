"""Shear under ENV1992, DM96 and TA. Expected values are hand calculations, written out."""

import math
import random

import pytest

from calcnotes.trace.items import Status
from tests.support import beam, calculate, member, problems, project_text, steel

CODES = ("ENV1992", "DM96", "TA")
OLD = {"calcestruzzo": {"Rck": "25 MPa"}, "acciaio": "FeB44k"}
B, D, Z = 300, 460, 414
F_CD, F_CTD, F_YD = 0.83 * 25 / 1.6, 0.7 * 0.27 * 25 ** (2 / 3) / 1.6, 430 / 1.15
RHO, A_SW = 4 * math.pi * 100 / (B * D), 2 * math.pi * 16 / 150
NU = 0.7 - 0.83 * 25 / 200
V_RD1 = 0.25 * F_CTD * 1.14 * (1.2 + 40 * RHO) * B * D
V_CU_0 = 0.25 * F_CTD * 1.14 * (1 + 50 * RHO) * B * D
BENT = {"barre": "2Ø20", "passo": "50 cm"}
A_SP = 2 * math.pi * 100 / 500


def result(code, forces, **changes):
    return member(beam({"M": "50 kNm"} | forces, **changes), normativa=code, materiali=OLD)


def shear(code, forces, **changes):
    return result(code, forces, verifiche=["taglio"], **changes).check("taglio").working.values


def test_standard_method_adds_concrete_and_inclined_stirrups():
    stirrups = {"diametro": "8 mm", "passo": "15 cm", "inclinazione": "45°"}
    found = shear(
        "ENV1992",
        {"V": "150 kN"},
        armatura=steel(staffe=stirrups),
        parametri={"metodo_taglio": "normale"},
    )
    assert found["V_Rsd"] == pytest.approx(V_RD1 + Z * A_SW * F_YD * math.sqrt(2))
    assert found["V_Rcd"] == pytest.approx(B * Z * NU * F_CD)


def test_variable_inclination_balances_struts_and_heavy_stirrups():
    found = shear("ENV1992", {"V": "300 kN"}, armatura=steel(staffe="20 cm2/m"))
    cot = math.sqrt(B * NU * F_CD / (2 * F_YD) - 1)
    assert (found["cot_theta"], found["V_Rd"]) == pytest.approx((cot, Z * 2 * F_YD * cot))


def test_compression_weakens_the_prestandard_struts():
    found = shear("ENV1992", {"V": "150 kN", "N": "1400 kN"}, parametri={"cot_theta": 1})
    effective = (1400e3 - F_YD * 2 * math.pi * 49) / 150_000
    assert found["V_Rcd"] == pytest.approx(1.67 * (1 - effective / F_CD) * B * Z * NU * F_CD / 2)


@pytest.mark.parametrize(("near", "status"), [("100 kN", Status.PASSED), ("40 kN", Status.FAILED)])
def test_beta_helps_only_the_load_near_the_support(near, status):
    support = {"carico_vicino": {"a_v": "46 cm", "V": near}}
    check = result("ENV1992", {"V": "130 kN"}, armatura=steel(staffe=None), appoggio=support)
    assert check.value("taglio", "V_Rd") == pytest.approx(2.5 * V_RD1)
    assert check.check("taglio").status is status


@pytest.mark.parametrize(
    ("code", "expected"), [("ENV1992", 150 - 50 * 0.46), ("DM96", 150 - 60 / 2), ("TA", 150)]
)
def test_each_code_takes_only_its_own_reduction_at_a_support(code, expected):
    support = {"q": "50 kN/m", "carico_vicino": {"a_v": "46 cm", "V": "60 kN"}}
    assert shear(code, {"V": "150 kN"}, appoggio=support)["V_Ed"] == pytest.approx(expected * 1e3)


@pytest.mark.parametrize(
    ("forces", "delta"),
    [
        ({"N": "300 kN"}, 1 + 300 * 0.5 / 6 / 50),
        ({"N": "900 kN"}, 2),
        ({"N": "300 kN", "M": "0 kNm"}, 1),
        ({"N": "-20 kN"}, 0),
    ],
)
def test_decree_delta(forces, delta):
    found = shear("DM96", {"V": "50 kN"} | forces, armatura=steel(staffe=None, superiore="4Ø20"))
    assert found["V_Rd"] == pytest.approx(delta * V_CU_0)


def test_decree_gives_the_steel_at_least_half():
    found = shear("DM96", {"V": "150 kN"}, armatura=steel(staffe="4 cm2/m"))
    assert found["V_Rd"] == pytest.approx(2 * Z * 0.4 * F_YD)


@pytest.mark.parametrize(
    ("code", "stirrups", "expected"),
    [
        ("DM96", 15, 0.6 * F_CTD * B * D + Z * F_YD * (1.5 + 0.8 * A_SP * math.sqrt(2))),
        ("DM96", 8, 0.6 * F_CTD * B * D + Z * F_YD * 2 * 0.8),
        ("TA", 15, Z * 255 * (1.5 + A_SP * math.sqrt(2))),
        ("TA", 4, Z * 255 * 0.4 / 0.4),
        ("ENV1992", 4, 2 * Z * 0.4 * F_YD * 2),
    ],
)
def test_bent_bars_count_up_to_the_stirrups_share(code, stirrups, expected):
    reinforcement = steel(staffe=f"{stirrups} cm2/m", piegati=BENT)
    found = shear(code, {"V": "150 kN"}, armatura=reinforcement)
    assert found["V_Rsd"] == pytest.approx(expected)


def test_below_tau_c0_light_stirrups_do_not_fail_a_beam():
    lower = (0.4 + 10 / 75) * B * Z
    light = steel(staffe="Ø6/30")
    found = result("TA", {"V": "60 kN"}, armatura=light).check("taglio").governing
    assert (found.status, found.utilisation) == (Status.PASSED, pytest.approx(60e3 / lower))
    assert found.values["V_Rd"] == pytest.approx(lower)
    assert found.values["V_Rsd"] == pytest.approx(Z * 255 * 2 * math.pi * 9 / 300)
    assert result("TA", {"V": "70 kN"}, armatura=light).check("taglio").status is Status.FAILED


@pytest.mark.parametrize(("code", "shift"), [("ENV1992", Z), ("DM96", Z), ("TA", Z)])
def test_the_bars_take_the_shifted_moment(code, shift):
    found = result(code, {"V": "100 kN"}, momento_massimo="illimitato")
    assert found.value("taglio_longitudinale", "M_Ed_t") == pytest.approx(50e6 + 100e3 * shift)


@pytest.mark.parametrize(("code", "stress"), [("DM96", F_YD), ("TA", 255)])
def test_a_moment_of_round_off_size_does_not_spare_the_bottom_bars(code, stress):
    bars = steel(inferiore="2Ø12", superiore="4Ø20")
    kept = {"sigma_0": "0 MPa"}
    found = result(code, {"V": "100 kN", "M": "-1 Nm"}, armatura=bars, parametri=kept)
    share = found.check("taglio_longitudinale").governing.utilisation
    assert share == pytest.approx(100e3 / (72 * math.pi * stress), rel=1e-3)


def test_bent_bars_do_not_count_when_an_earthquake_reverses_the_shear():
    senses = ({"tipo": "sismica", "M": "50 kNm", "V": each} for each in ("150 kN", "-140 kN"))
    element = beam(*senses, armatura=steel(piegati=BENT), verifiche=["taglio"])
    backwards = member(element, normativa="DM96", materiali=OLD).check("taglio").outcomes[1]
    assert backwards.values["V_Rd"] == pytest.approx(0.6 * F_CTD * B * D + Z * A_SW * F_YD)


def test_prestandard_bars_get_steeper_struts_if_the_stirrups_allow():
    # M_Rd is about 194 kNm: 160 + 100 · 0,414 exceeds it, with cot θ = 2.
    found = result("ENV1992", {"V": "100 kN", "M": "160 kNm"}, momento_massimo="illimitato")
    bars = found.check("taglio_longitudinale").governing
    assert bars.status is Status.PASSED
    assert bars.values["M_Ed_t"] == pytest.approx(160e6 + 100e3 * Z / 2)


@pytest.mark.parametrize("code", ["DM96", "TA"])
def test_the_decrees_say_that_a_slab_s_pitch_is_not_checked(code):
    slab = {"sezione": {"b": "1 m", "h": "20 cm"}, "tipo": "soletta"}
    found = result(code, {}, armatura={"copriferro_asse": "3 cm", "inferiore": "Ø20/10"}, **slab)
    assert found.check("dettagli_passo_barre").status is Status.NOT_RUN


def test_decree_caps_the_axial_force_of_a_column():
    found = result("DM96", {"N": "500 kN"}, tipo="pilastro")
    expected = 150_000 * 0.85 * F_CD / 1.25 + math.pi * (400 + 98) * F_YD
    assert found.value("sforzo_normale_massimo", "N_Rd") == pytest.approx(expected)


def test_decree_adds_the_accidental_eccentricity():
    found = result("DM96", {"N": "500 kN"}, tipo="pilastro", armatura=steel(superiore="4Ø20"))
    assert found.value("flessione", "M_Ed") == pytest.approx(50e6 + 500e3 * 20)


def test_prestandard_refuses_struts_beyond_its_range():
    text = project_text(beam(parametri={"cot_theta": 2.5}), normativa="ENV1992")
    assert "da 1 a 2" in problems(text)[0].cause


@pytest.mark.parametrize("code", CODES)
def test_whatever_stirrups_are_proposed_verification_accepts(code):
    generator, elements = random.Random(code), []
    for index in range(12):
        b, h = generator.choice((30, 40, 60)), generator.choice((40, 50, 70))
        forces = {"V": f"{generator.uniform(0.2, 1.2) * b * h / 10:.0f} kN", "M": "20 kNm"}
        forces["N"] = f"{generator.choice((0, 0, 200, -20))} kN"
        bent = {"barre": "1Ø14", "passo": "35 cm"} if index % 3 == 0 else None
        element = beam(
            forces,
            nome=f"T{index}",
            sezione={"b": f"{b} cm", "h": f"{h} cm"},
            armatura=steel(staffe=None, piegati=bent),
            progetta={"staffe": {"inclinazione": generator.choice(("90°", "90°", "60°"))}},
        )
        if code == "ENV1992" and index % 2:
            element["parametri"] = {"metodo_taglio": "normale"}
        elements.append(element)
    for found in calculate(*elements, normativa=code, materiali=OLD).members:
        assert found.member.reinforcement.stirrups
        for check in found.checks:
            if check.id == "taglio" or "staffe" in check.id:
                assert check.status is Status.PASSED, (found.name, check.id)
