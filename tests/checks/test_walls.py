"""Walls: the branches that the solved cases in validation/data/pareti do not reach."""

import pytest

import calcnotes
from calcnotes.trace.items import Caution, Diagram, Status
from tests.support import calculate, member, problems, project_text, without_none

STEEL = {
    "copriferro_asse": "4 cm",
    "estremita": "8Ø20",
    "verticale": "Ø12/20",
    "orizzontale": "Ø10/15",
}
BASE = {"nome": "SLV", "tipo": "sismica", "N": "1500 kN", "M": "6000 kNm", "V": "600 kN"}
UPPER = {"nome": "SLV", "quota": "8 m", "N": "700 kN", "M": "2000 kNm", "V": "300 kN"}
TRUSS = 3600 * (2 * 78.54 / 150) * 391.3  # z a_sh f_yd


def wall(*forces, steel=None, **changes):
    element = {
        "nome": "W1",
        "tipo": "parete",
        "sezione": {"lw": "4.5 m", "bw": "30 cm"},
        "altezza": "16 m",
        "piani": 5,
        "altezza_piano": "3.2 m",
        "duttilita": "B",
        "parametri": {"amplificazione_taglio": 1},
        "armatura": without_none(STEEL | (steel or {})),
        "sollecitazioni": list(forces) or [BASE],
    }
    return without_none(element | changes)


def ids(result, status=None):
    return {check.id for check in result.checks if status in (None, check.status)}


def test_the_short_form_passes_and_names_what_it_cannot_check():
    results = calculate(wall())
    result = results.members[0]
    assert (result.status, results.warnings) == (Status.PASSED, ())
    struts = 0.4 * 3600 * 300 * (1 + 1.1111 / 14.167) * 7.0833 / 2
    assert result.value("taglio_compressione", "V_Rd") == pytest.approx(struts, rel=1e-4)
    assert result.value("taglio_trazione", "V_Rd") == pytest.approx(TRUSS, rel=1e-4)
    assert ids(result, Status.NOT_RUN) == {
        "duttilita", "dettagli_legature", "dettagli_estremita_staffe", "dettagli_durabilita",
        "resistenza", "esercizio",
    }  # fmt: skip


@pytest.mark.parametrize(
    ("changes", "height"),
    [
        ({}, 3200),
        ({"piani": 7, "altezza": "33 m"}, 5500),
        ({"piani": 20, "altezza": "64 m"}, 6400),
        ({"altezza_piano": None, "altezza": "64 m"}, 9000),
    ],
)
def test_critical_height(changes, height):
    assert member(wall(**changes)).value("dati", "h_cr") == pytest.approx(height)


@pytest.mark.parametrize(
    ("parameters", "moment", "factor"),
    [
        (None, "6000 kNm", 3.9),
        ({"q": 3}, "6000 kNm", 3),
        ({"q": 3, "T1": "0.3 s", "TC": "0.5 s"}, "100 kNm", 3),
        ({"q": 3, "T1": "0.3 s", "TC": "0.5 s"}, "0 kNm", 3),
        ({"q": 1.2, "T1": "0.3 s", "TC": "0.5 s"}, "9000 kNm", 1.5),
    ],
)
def test_amplification_stays_within_its_bounds(parameters, moment, factor):
    result = member(wall(BASE | {"M": moment}, parametri=parameters))
    assert result.value("taglio_compressione", "V_Ed") == pytest.approx(factor * 600e3)


@pytest.mark.parametrize(
    ("periods", "ratio"),
    [
        ({"T1": "0.1 s"}, 2),
        ({"T1": "0.4 s"}, 1),
        ({"T1": "2 s", "TD": "2.2 s"}, 2 / 0.6),
        ({"T1": "2 s"}, 4 / (0.6 * 1.6)),
    ],
)
def test_spectral_ratio_on_each_branch(periods, ratio):
    result = member(wall(parametri={"q": 3, "TC": "0.6 s", **periods}))
    assert result.value("domanda_sismica", "r_S") == pytest.approx(ratio)


def test_a_moment_that_grows_upwards_is_not_hidden_by_the_linear_envelope():
    result = member(wall(BASE, UPPER | {"M": "-7000 kNm"}))
    moments = [each.values["M_Ed"] for each in result.check("flessione").outcomes]
    assert moments == pytest.approx([7000e6, 7000e6])


def test_the_envelope_is_plotted_from_the_base_forces_alone():
    demand = next(each for each in member(wall()).before if each.id == "domanda_sismica")
    figure = next(each for each in demand.working.items if isinstance(each, Diagram))
    curve = next(e for e in figure.pictures[0].content if getattr(e, "label", "") == "progetto")
    assert curve.points[-1] == pytest.approx((6000 * 3.2 / 16, 16))


def test_an_ordinary_wall_shifts_its_moments_by_the_flattest_truss():
    result = member(wall(BASE | {"tipo": "slu"}, UPPER, duttilita=None, parametri=None))
    upper = result.check("flessione").outcomes[1]
    assert upper.values["M_Ed"] == pytest.approx(6000e6 - 4000e6 * (8 - 4.5) / 8)


def test_a_slender_combination_at_the_same_level_caps_a_squat_one():
    squat = BASE | {"nome": "tozza", "V": "900 kN"}  # α_s = 1,48
    assert member(wall(squat)).value("taglio_trazione", "V_Rd") > 1.5 * TRUSS
    assert member(wall(squat, BASE)).value("taglio_trazione", "V_Rd") == pytest.approx(TRUSS, 1e-4)


@pytest.mark.parametrize(("ductility", "status"), [("A", Status.FAILED), ("B", Status.PASSED)])
def test_axial_limit(ductility, status):
    result = member(wall(BASE | {"N": "7200 kN"}, duttilita=ductility))  # ν = 0,376
    assert result.check("compressione_sismica").status is status


def test_static_combinations_get_no_seismic_rule():
    result = member(wall(BASE | {"tipo": "slu"}))
    assert "scorrimento" not in ids(result)
    assert result.value("taglio_trazione", "V_Rd") > 2 * TRUSS
    assert result.check("compressione_sismica").status is Status.NOT_RUN


def test_with_no_class_the_wall_must_stay_elastic():
    result = member(wall(BASE | {"M": "9000 kNm"}, duttilita=None, parametri=None))
    assert ids(result, Status.FAILED) == {"flessione_elastica"}


@pytest.mark.parametrize("code", ["EC2", "ENV1992", "DM96", "TA"])
def test_a_code_without_seismic_rules_says_so(code):
    assert member(wall(), normativa=code).check("regole_sismiche").status is Status.NOT_RUN


def test_forces_out_of_the_plane_are_answered():
    result = member(wall(BASE | {"Mz": "900 kNm", "Vy": "10 kN", "T": "5 kNm"}))
    assert result.check("pressoflessione_deviata").status is Status.FAILED
    assert {"taglio_y", "torsione"} <= ids(result, Status.PASSED)


@pytest.mark.parametrize("axial", ["40000 kN", "-9000 kN"])
def test_an_axial_force_beyond_the_section_fails(axial):
    result = member(wall(BASE | {"N": axial}, parametri=None))
    assert {"flessione", "scorrimento"} <= ids(result, Status.FAILED)


@pytest.mark.parametrize(
    ("steel", "check"),
    [
        ({"verticale": "Ø8/25"}, "dettagli_anima"),
        ({"orizzontale": "Ø14/35"}, "dettagli_anima"),
        ({"estremita": "8Ø32"}, "dettagli_anima"),
        ({"legature": 6}, "dettagli_legature"),
        ({"estremita": "8Ø14"}, "dettagli_estremita_barre"),
        ({"estremita": {"barre": "10Ø20", "lunghezza": "70 cm"}}, "dettagli_estremita_barre"),
        (
            {"estremita": {"barre": "10Ø20", "lunghezza": "90 cm", "staffe": "Ø8/10"}},
            "dettagli_estremita_staffe",
        ),
    ],
)
def test_each_detailing_rule_can_fail(steel, check):
    assert check in ids(member(wall(steel=steel)), Status.FAILED)


@pytest.mark.parametrize(
    ("element", "words"),
    [
        (wall(sezione={"lw": "1 m", "bw": "30 cm"}), "quattro volte"),
        (wall(altezza=None), "«altezza»"),
        (wall(steel={"estremita": "40Ø20"}), "si sovrappongono"),
        (wall(steel={"estremita": {"barre": "30Ø20", "lunghezza": "30 cm"}}), "si sovrappongono"),
        (wall(steel={"estremita": {"barre": "8Ø20", "staffe": "Ø8/10"}}), "«lunghezza»"),
        (wall(steel={"copriferro_asse": "2 cm"}), "sporgono"),
        (wall(UPPER), "alla base"),
        (wall(BASE, UPPER | {"quota": "20 m"}), "supera l'altezza"),
        (wall(BASE, UPPER | {"tipo": "slu"}), "tipo è diverso"),
        (wall(BASE, UPPER, UPPER | {"quota": "800 cm"}), "già usato"),
        (wall(BASE, UPPER, tratto={"da": "5 m"}), "quota iniziale"),
        (wall(parametri={"T1": "0.5 s"}), "insieme"),
    ],
)
def test_bad_input_is_refused(element, words):
    (problem,) = problems(project_text(element))
    assert words in problem.cause


def test_cover_is_measured_to_the_horizontal_bars():
    assert member(wall(esposizione="XC1")).value("dettagli_copriferro", "c") == 40 - 20 / 2 - 10


def test_service_combinations_get_stresses():
    result = member(wall(BASE, {"nome": "Rara", "tipo": "rara", "N": "3000 kN"}))
    steel = 2 * 2513.3 + 34 * 113.1
    assert result.value("tensioni", "sigma_c") == pytest.approx(3e6 / (1.35e6 + 15 * steel), 1e-3)


def test_cracks_are_checked_at_the_stretched_end():
    # Cracked section with n = 15 and 25 rows of bars, by bisection: x = 1614,5 mm.
    result = member(wall({"tipo": "quasi_permanente", "N": "1500 kN", "M": "5000 kNm"}))
    assert result.value("fessurazione", "sigma_s") == pytest.approx(208.92, rel=1e-4)


def test_amplifying_the_shear_does_not_earn_the_squat_formula():
    # α_s is 6000/(600·4,5) = 2,22 from the analysis, and 0,89 with V_Ed = 1500 kN.
    result = member(wall(parametri={"amplificazione_taglio": 2.5}))
    assert result.value("taglio_trazione", "V_Rd_t") > 1500e3 > TRUSS
    assert result.value("taglio_trazione", "V_Rd") == pytest.approx(TRUSS, rel=1e-4)
    assert result.check("taglio_trazione").status is Status.FAILED


@pytest.mark.parametrize(("shear", "cautions"), [("1400 kN", 0), ("1500 kN", 1)])
def test_a_tall_wall_that_passes_only_as_squat_says_so(shear, cautions):
    (outcome,) = member(wall(BASE | {"V": shear})).check("taglio_trazione").outcomes
    assert (outcome.status, len(outcome.cautions)) == (Status.PASSED, cautions)


def test_the_shear_at_a_third_of_the_height_is_that_of_its_storey():
    storeys = [UPPER | {"quota": "3.2 m", "V": "560 kN"}, UPPER | {"quota": "6.4 m"}]
    upper = member(wall(BASE, *storeys)).check("taglio_compressione").outcomes[2]
    assert upper.values["V_Ed"] == pytest.approx(300e3 + 260e3 * (16 - 6.4) / (16 * 2 / 3))


def test_web_steel_in_place_of_the_shift_is_checked_with_the_base_shear():
    result = member(
        wall(parametri={"amplificazione_taglio": 3, "traslazione": "armatura_di_parete"})
    )
    assert result.value("taglio_armatura_di_parete", "A_s_v_req") == pytest.approx(4600, 1e-4)
    assert result.check("taglio_armatura_di_parete").status is Status.FAILED  # 34Ø12: 3845 mm²


def test_neglecting_compressed_bars_lowers_no_demand_and_adds_no_friction():
    usual = {"q": 3, "T1": "0.3 s", "TC": "0.5 s"}
    counted, neglected = (
        member(wall(parametri=usual | {"armatura_compressa": each})) for each in (True, False)
    )
    assert neglected.value("flessione", "M_Rd") < counted.value("flessione", "M_Rd")
    for key in ("V_Ed", "V_fd"):
        assert neglected.value("scorrimento", key) == pytest.approx(
            counted.value("scorrimento", key)
        )


@pytest.mark.parametrize(
    ("title", "second_name", "has_levels"),
    [("nota", "SLV 2", False), ("nota", "SLV", True), ("Quota [m]", "SLV 2", True)],
)
def test_rows_of_a_table_are_said_to_lie_at_the_base(tmp_path, title, second_name, has_levels):
    rows = f"nome;N [kN];M [kNm];{title}\nSLV;1500;6000;0\n{second_name};700;2000;8\n"
    (tmp_path / "forze.csv").write_text(rows)
    table = {"file": "forze.csv", "tipo": "sismica", "ignora": [title]}
    (tmp_path / "prova.yaml").write_text(project_text(wall(table)), encoding="utf-8")
    result = calcnotes.calculate(calcnotes.load(tmp_path / "prova.yaml")).members[0]
    data = next(each for each in result.before if each.id == "dati").working.items
    assert any(isinstance(each, Caution) and "tabella" in str(each.text) for each in data)
    assert ("flessione_quote" in ids(result, Status.NOT_RUN)) is has_levels
