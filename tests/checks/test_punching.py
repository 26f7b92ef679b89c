"""Punching: what the solved cases do not reach. Their arithmetic is in validation/data."""

import math
import random

import pytest

from calcnotes.trace.items import Caution, Choice, Status
from calcnotes.trace.text import plain
from tests.support import calculate, member, problems, project_text, without_none

COLUMN = {"c1": "40 cm", "c2": "40 cm"}
EDGE, CORNER = COLUMN | {"posizione": "bordo"}, COLUMN | {"posizione": "angolo"}
PLATE = {"h": "30 cm", "dy": "26 cm", "dz": "24 cm"} | {
    "armatura_y": "Ø16/15",
    "armatura_z": "1200 mm2/m",
}
STUDS = {"tipo": "pioli", "barre": "12Ø10", "file": 4, "prima_fila": "10 cm", "passo": "18 cm"}
PAD = {"ly": "240 cm", "lz": "240 cm"}
OLD = {"calcestruzzo": {"Rck": "30 MPa"}, "acciaio": "FeB44k"}
V_RD_C, U_1 = 0.53029, 1600 + 1000 * math.pi  # of the case punching-inner


def joint(*forces, **changes):
    element = {"nome": "P", "tipo": "punzonamento", "pilastro": COLUMN, "piastra": PLATE}
    return element | {"sollecitazioni": list(forces) or [{"V": "400 kN"}]} | changes


def value(element, key, check="punzonamento", **top):
    return member(element, **top).value(check, key)


def said(result, kind):
    items = result.check("punzonamento").working.items
    return " ".join(plain(item.text) for item in items if isinstance(item, kind))


def ran(result):
    return [check for check in result.checks if check.status is not Status.NOT_RUN]


def failed(result):
    return {check.id for check in result.checks if check.status is Status.FAILED}


def test_exports_and_the_conditions_of_the_approximate_beta():
    result = member(joint())
    assert [check.id for check in ran(result)] == ["punzonamento", "punzonamento_pilastro"]
    assert {"u_1", "v_Ed", "v_Rd_c"} <= result.checks[0].governing.values.keys()
    assert {"u_0", "v_Ed", "v_Rd_max"} <= result.checks[1].governing.values.keys()
    assert "25%" in said(result, Choice)


def test_the_designers_beta_wins_but_a_larger_one_from_the_moments_is_shown():
    result = member(joint({"V": "400 kN", "M": "100 kNm"}, parametri={"beta": 1}))
    assert result.value("punzonamento", "v_Ed") == pytest.approx(400e3 / (U_1 * 250))
    assert "valore maggiore" in said(result, Caution)


@pytest.mark.parametrize("extra", [{}, {"fondazione": PAD}])
def test_moments_that_the_designers_beta_hides_are_named_though_they_do_not_govern(extra):
    forces = ({"nome": "A", "V": "400 kN"}, {"nome": "B", "V": "390 kN", "M": "120 kNm"})
    result = member(joint(*forces, parametri={"beta": 1.15}, **extra))
    assert result.check("punzonamento").governing.name == "A"
    assert "«B»" in said(result, Caution)


def test_no_moment_at_an_edge_is_no_better_than_the_least_one():
    # u1 = 400 + 2·1200 + 500π, u1* = 400 + 2·375 + 500π
    column = EDGE | {"c1": "120 cm"}
    assert value(joint(pilastro=column), "beta") == pytest.approx(4370.8 / 2720.8, rel=1e-4)


def test_no_moment_beside_a_large_opening_is_no_better_than_the_least_one():
    hole = [{"y": "45 cm", "z": "0 cm", "ly": "40 cm", "lz": "100 cm"}]
    nudged = value(joint({"V": "400 kN", "M": "1 Nm"}, aperture=hole), "beta")
    assert nudged > 1.3
    assert value(joint(aperture=hole), "beta") == pytest.approx(nudged, rel=1e-4)


def test_a_wall_like_support_is_flagged():
    result = member(joint(pilastro={"c1": "30 cm", "c2": "200 cm"}))
    items = result.before[-1].working.items
    assert any("parete" in plain(each.text) for each in items if isinstance(each, Caution))


def test_a_second_moment_never_lowers_beta():
    forces = {"V": "400 kN", "M": "100 kNm"}
    assert value(joint(forces | {"Mz": "1 kNm"}), "beta") >= value(joint(forces), "beta")


@pytest.mark.parametrize(("column", "name"), [(EDGE, "M"), (CORNER, "M"), (CORNER, "Mz")])
def test_a_moment_towards_the_edge_is_worse(column, name):
    inwards, outwards = (
        value(joint({"V": "100 kN", name: moment}, pilastro=column), "beta")
        for moment in ("5 kNm", "-5 kNm")
    )
    assert outwards > 1.3 * inwards


def test_negative_forces_alone_take_the_worst_sense_of_the_moments():
    result = member(joint({"V": "-150 kN", "M": "15 kNm"}, pilastro=EDGE))
    assert result.value("punzonamento", "beta") == pytest.approx(2.1608, rel=1e-4)  # edge-outwards
    assert "valore assoluto" in said(result, Caution)


@pytest.mark.parametrize(
    "forces", [{"V": "-500 kN"}, {"M": "50 kNm"}, {"V": "0 kN", "M": "50 kNm"}, {}]
)
def test_a_reversed_force_or_a_bare_moment_is_not_run(forces):
    result = member(joint({"V": "400 kN"}, {"nome": "X", **forces}))
    skipped = {each.id for each in result.checks if each.status is Status.NOT_RUN}
    assert skipped >= {"punzonamento", "punzonamento_pilastro"}


def test_no_force_gives_no_stress():
    assert value(joint({"V": "0 kN"}), "v_Ed") == 0


@pytest.mark.parametrize("extra", [{}, {"armatura": STUDS}, {"progetta": {"armatura": "pioli"}}])
def test_openings_all_round_fail(extra):
    holes = [
        {"y": f"{y} cm", "z": f"{z} cm", "ly": f"{ly} cm", "lz": f"{lz} cm"}
        for side in (40, -40)
        for y, z, ly, lz in ((side, 0, 20, 100), (0, side, 100, 20))
    ]
    result = member(joint({"V": "10 kN", "M": "1 kNm"}, aperture=holes, **extra))
    assert {"punzonamento", "punzonamento_pilastro"} <= failed(result)
    assert "aperture" in plain(result.check("punzonamento").governing.reason)


def test_tension_can_cancel_the_resistance():
    plate = PLATE | {"sigma_y": "-8 MPa", "sigma_z": "-8 MPa"}
    result = member(joint(piastra=plate, armatura=STUDS))
    assert result.value("punzonamento", "v_Rd_c") == 0
    assert {"punzonamento", "punzonamento_esterno"} <= failed(result)


def test_parameters_are_read():
    parameters = {"c_max": 0.5, "nu": 0.54, "k_max": 1.8, "k_out": 1}
    results = calculate(joint(armatura=STUDS, parametri=parameters))
    found = results.members[0].value
    assert found("punzonamento_pilastro", "v_Rd_max") == pytest.approx(0.5 * 0.54 * 0.85 * 25 / 1.5)
    assert found("punzonamento_limite", "v_Rd_lim") == pytest.approx(1.8 * V_RD_C, rel=1e-4)
    assert found("punzonamento_esterno", "u_out_ef") == pytest.approx(1600 + math.tau * 890)
    assert not results.warnings


def test_no_reinforcement_lifts_the_limit():
    result = member(joint({"V": "900 kN"}, armatura=STUDS | {"barre": "24Ø16", "file": 6}))
    assert failed(result) == {"punzonamento", "punzonamento_limite"}


def test_close_rows_count_only_as_many_as_there_are():
    assert value(joint(armatura=STUDS | {"file": 2, "passo": "5 cm"}), "n_ef") == 2


@pytest.mark.parametrize(
    ("change", "rule"),
    [
        ({"prima_fila": "7 cm"}, "prima_fila"),
        ({"prima_fila": "13 cm", "barre": "16Ø10"}, "prima_fila"),
        ({"passo": "19 cm", "barre": "16Ø10"}, "passo_radiale"),
        ({"barre": "11Ø10", "file": 3}, "passo_tangenziale"),
        ({"barre": "12Ø12", "file": 5}, "passo_tangenziale"),
        ({"barre": "12Ø6"}, "area_braccio"),
        ({"file": 1, "passo": None}, "numero_file"),
        ({"inclinazione": "40°"}, "inclinazione"),
        ({"tipo": "piegati", "distanza_laterale": "7 cm"}, "posizione_piegati"),
    ],
)
def test_each_detailing_rule_fails_alone(change, rule):
    assert failed(member(joint(armatura=without_none(STUDS | change)))) == {f"dettagli_{rule}"}


def test_a_thin_slab_takes_no_reinforcement():
    plate = PLATE | {"h": "18 cm", "dy": "15 cm", "dz": "14 cm"}
    assert "dettagli_spessore_piastra" in failed(member(joint(piastra=plate, armatura=STUDS)))


@pytest.mark.parametrize("seed", range(30))
def test_a_design_passes_every_check_that_reinforcement_can_mend(seed):
    draw = random.Random(seed)
    code = ("NTC18", "NTC08", "EC2", "ENV1992", "TA")[seed % 5]
    top = {"normativa": code} | ({"materiali": OLD} if seed % 5 > 2 else {})
    column = draw.choice([COLUMN, {"D": "45 cm"}]) | draw.choice(
        [{}, {"posizione": "bordo"}, {"posizione": "angolo", "distanza_bordo": "40 cm"}]
    )
    extra = draw.choice([{}, {"aperture": [{"y": "90 cm", "z": "30 cm", "D": "25 cm"}]}])
    ratio = member(joint(pilastro=column, **extra), **top).checks[0].governing.utilisation
    forces = {"V": f"{round(400 / ratio * draw.uniform(1.05, 1.45))} kN"}
    request = {
        "armatura": draw.choice(["pioli", "piegati", {"tipo": "staffe", "diametro": "8 mm"}])
    }
    result = member(joint(forces, pilastro=column, progetta=request, **extra), **top)
    assert result.member.rows
    assert failed(result) <= {"punzonamento_pilastro"}


def test_nothing_is_designed_where_the_concrete_is_enough():
    results = calculate(joint(progetta={"armatura": "pioli"}))
    assert results.members[0].member.rows is None
    assert not results.warnings


def test_nothing_is_designed_where_the_legs_cannot_fit_a_row():
    result = member(joint({"V": "500 kN", "M": "100000 kNm"}, progetta={"armatura": "pioli"}))
    assert result.member.rows is None
    assert "punzonamento" in failed(result)


@pytest.mark.parametrize(("moment", "share"), [(160, 1), (170, 0.9375), (240, 0.5), (330, 0)])
def test_outside_the_kern_the_relief_fades(moment, share):
    # The kern ends at 400 kN · 0,4 m; the share is 2 − M/160.
    element = joint({"V": "400 kN", "M": f"{moment} kNm"}, fondazione=PAD)
    assert value(element, "p") == pytest.approx(share * 400e3 / 2400**2)


def test_without_soil_pressure_a_raft_is_a_slab():
    element = joint(fondazione={"pressione": "0 kN/m2"}, parametri={"beta": 1.15})
    assert value(element, "a") == 500
    assert value(element, "v_Ed") == pytest.approx(1.15 * 400e3 / (U_1 * 250))


@pytest.mark.parametrize(
    ("element", "top"),
    [
        (joint(fondazione={"ly": "50 cm", "lz": "300 cm"}), {}),
        (joint({"V": "-30 kN"}, fondazione=PAD), {}),
        (joint(), {"normativa": "DM96", "materiali": OLD}),
        (joint(armatura=STUDS), {"normativa": "DM96", "materiali": OLD}),
        (joint(pilastro={"c1": "100 cm", "c2": "30 cm"}), {"normativa": "ENV1992"}),
    ],
)
def test_outside_its_field_the_check_is_not_run(element, top):
    result = member(element, **top)
    assert result.check("punzonamento").status is Status.NOT_RUN
    assert not failed(result)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"pilastro": {"c1": "40 cm"}}, "c2"),
        ({"pilastro": {"c2": "40 cm", "D": "40 cm"}}, "una sola chiave"),
        ({"pilastro": COLUMN | {"distanza_bordo": "10 cm"}}, "non esiste"),
        ({"piastra": PLATE | {"dy": "30 cm"}}, "altezza utile"),
        ({"piastra": PLATE | {"armatura_y": "1200 cm2/m"}}, "8%"),
        ({"aperture": [{"y": "10 cm", "z": "0 cm", "D": "20 cm"}]}, "sovrappone"),
        (
            {"pilastro": EDGE, "aperture": [{"y": "0 m", "z": "-1 m", "D": "2 dm"}]},
            "oltre il bordo",
        ),
        ({"fondazione": {"ly": "40 cm", "lz": "2 m"}}, "sporgere"),
        ({"fondazione": PAD, "pilastro": EDGE}, "non è disponibile"),
        ({"fondazione": PAD, "armatura": STUDS | {"file": 6}}, "esce dal plinto"),
        ({"armatura": STUDS, "progetta": {"armatura": "pioli"}}, "già indicata"),
        ({"armatura": STUDS | {"file": 1}}, "una sola fila"),
        ({"armatura": STUDS | {"barre": "4Ø10+4Ø12"}}, "un solo diametro"),
        ({"sollecitazioni": [{"N": "100 kN"}]}, "sconosciuta"),
    ],
)
def test_bad_input_is_refused(changes, words):
    assert any(words in each.cause for each in problems(project_text(joint(**changes))))
