from calcnotes.checks.actions.factors import MULTIPLIERS_CAPTION, PSI_CAPTION
from calcnotes.report.document.assembly import calculation_report
from calcnotes.trace.items import Step, Table, walk
from calcnotes.trace.text import plain
from tests.support import beam, calculate

CHAPTER = "Combinazioni delle azioni"


def loaded(name, category="A", **changes):
    cases = [
        {"nome": "Peso", "tipo": "G1", "M": "30 kNm"},
        {"nome": "Uso", "tipo": "Q", "categoria": category, "M": "20 kNm"},
    ]
    return beam(nome=name, sollecitazioni=None, casi=cases, verifiche="flessione", **changes)


def printed(*members):
    chapters = calculation_report(calculate(*members), "completo").chapters
    return [(each.title, item) for each in chapters for item in walk(each.items)]


def gamma_Q(items):
    return [
        (title, item.result)
        for title, item in items
        if isinstance(item, Step) and item.key == "gamma_Q"
    ]


def tables(items, caption):
    return [
        (title, item)
        for title, item in items
        if isinstance(item, Table) and plain(item.caption).startswith(caption)
    ]


def test_members_share_one_chapter_of_coefficients():
    items = printed(loaded("T1"), loaded("T2"), loaded("T3", "E"))
    assert gamma_Q(items) == [(CHAPTER, 1.5)]
    [(title, psi)] = tables(items, PSI_CAPTION)
    assert title == CHAPTER
    assert [row[1:4] for row in psi.rows] == [("0,7", "0,5", "0,3"), ("1", "0,9", "0,8")]
    assert [title for title, _ in tables(items, MULTIPLIERS_CAPTION)] == [CHAPTER, "Trave T3"]


def test_a_member_whose_factor_differs_keeps_its_own():
    items = printed(loaded("T1", parametri={"gamma_Q": 1.6}), loaded("T2"), loaded("T3"))
    assert gamma_Q(items) == [(CHAPTER, 1.5), ("Trave T1", 1.6)]


def test_a_lone_member_needs_no_chapter():
    assert gamma_Q(printed(loaded("T1"))) == [("Trave T1", 1.5)]
