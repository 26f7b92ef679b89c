"""`confronto` repeats what a run under each code would give, and changes no verdict."""

import pytest

from calcnotes.trace.items import Diagram, Status, Table
from tests.support import beam, calculate, member, problems, project_text, steel

CODES = ["NTC18", "NTC08", "EC2", "ENV1992", "DM96", "TA"]
ULTIMATE, SERVICE = {"M": "140 kNm", "V": "140 kN"}, {"M": "100 kNm", "V": "100 kN"}


@pytest.fixture(scope="module")
def compared():
    return member(beam(ULTIMATE, confronto=CODES))


@pytest.mark.parametrize("code", CODES)
def test_each_column_is_the_run_under_that_code(compared, code):
    alone = member(beam(SERVICE if code == "TA" else ULTIMATE), normativa=code)
    scale = 1.4 if code == "TA" else 1
    for check, key in (("flessione", "M_Rd"), ("taglio", "V_Rd")):
        found = compared.value("confronto", f"{check}_{key}_{code}")
        assert found == pytest.approx(scale * alone.value(check, key))
        share = compared.value("confronto", f"{check}_eta_{code}")
        assert share == pytest.approx(alone.check(check).governing.utilisation)


def test_a_failure_under_another_code_leaves_the_verdict(compared):
    assert compared.value("confronto", "taglio_eta_TA") > 1
    assert compared.status is Status.PASSED
    items = next(each for each in compared.after if each.id == "confronto").working.items
    assert [type(each) for each in items if isinstance(each, Table | Diagram)] == [
        Table,
        Diagram,
        Diagram,
    ]


def rows(found):
    items = next(each for each in found.after if each.id == "confronto").working.items
    table = next(each for each in items if isinstance(each, Table))
    return [row[1:] for row in table.rows]


def test_a_check_that_a_code_lacks_is_not_run_and_one_it_does_not_ask_is_a_dash():
    twisted = member(beam({"T": "5 kNm"}, confronto=["DM96"]))
    assert rows(twisted)[0] == (Status.PASSED, Status.NOT_RUN)
    forces, even = {"N": "900 kN", "M": "60 kNm"}, steel(superiore="4Ø20")
    column = beam(forces, tipo="pilastro", l0="3 m", armatura=even, confronto=["TA"])
    assert (Status.PASSED, "—") in rows(member(column, normativa="DM96"))


def test_the_resistance_shown_is_the_one_compared():
    found = member(beam({"V": "84 kN"}, armatura=steel(staffe="Ø6/30"), confronto=["TA"]))
    assert found.value("confronto", "taglio_V_Rd_TA") == pytest.approx(1.4 * 0.6 * 300 * 414)


def test_service_forces_grow_by_the_chosen_factor():
    asked = {"normative": ["DM96"], "coefficiente_carichi": 1.5}
    found = member(beam(SERVICE, confronto=asked), normativa="TA")
    assert found.value("confronto", "flessione_M_Ed_DM96") == pytest.approx(150e6)
    assert found.value("confronto", "flessione_M_Ed_TA") == pytest.approx(150e6)


def test_parameters_reach_only_the_codes_that_they_are_meant_for():
    chosen = {"cot_theta": 2.5, "sigma_s_amm": "280 MPa"}
    results = calculate(beam(ULTIMATE, confronto=["ENV1992", "TA"], parametri=chosen))
    found = results.members[0].value("confronto", "taglio_V_Rd_TA")
    assert found == pytest.approx(1.4 * 414 * 0.67021 * 280, rel=1e-4)
    assert not results.warnings


@pytest.mark.parametrize(
    ("asked", "words"),
    [
        (["NTC18"], "solo la normativa"),
        (["DM92"], "non è un valore ammesso"),
        (["TA", "TA"], "già usato"),
        ({"normative": ["DM96"], "coefficiente_carichi": 1.5}, "serve solo"),
    ],
)
def test_bad_comparisons_are_refused(asked, words):
    assert words in problems(project_text(beam(confronto=asked)))[0].cause
