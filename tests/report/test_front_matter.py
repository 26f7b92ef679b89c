from calcnotes.report.document.assembly import calculation_report
from calcnotes.trace.items import Bullets, Diagram, Section, Step, Table, Worksheet, walk
from calcnotes.trace.text import plain
from tests.support import beam, calculate


def inside(title, kind, results, detail=None):
    chapters = calculation_report(results, detail).chapters
    section = next(e for e in walk(chapters) if isinstance(e, Section) and e.title == title)
    return [each for each in walk(section.items) if isinstance(each, kind)]


def glossary(results, detail=None):
    (table,) = inside("Simboli", Table, results, detail)
    return {plain(row[at]): plain(row[at + 1]) for row in table.rows for at in (0, 2)}


def test_the_glossary_gives_declared_meanings_of_what_is_not_defined_in_place():
    results = calculate(beam(verifiche="flessione"))
    usual, whole = glossary(results), glossary(results, "completo")
    assert usual["M_Rd"] == whole["M_Rd"] == "Momento resistente"
    assert "f_cd" in usual
    assert "α_cc" in whole.keys() - usual.keys()


def test_materials_follow_the_level_of_detail():
    results = calculate(beam(verifiche="flessione"))
    for detail, is_worked, plots in (("sintesi", 0, 0), ("normale", 1, 0), ("completo", 1, 1)):
        found = inside("Relazione sui materiali", Worksheet | Diagram, results, detail)
        rows = [row for each in found if isinstance(each, Worksheet) for row in each.rows]
        (row,) = (e for e in rows if isinstance(e.items[0], Step) and e.items[0].key == "f_cd")
        assert row.reference == "NTC18 §4.1.2.1.1.1"
        assert (row.items[0].expression is not None) == is_worked
        assert sum(isinstance(each, Diagram) for each in found) == plots


def test_the_list_of_codes_names_what_is_cited_and_nothing_else():
    def codes(**changes):
        (found,) = inside("Normativa di riferimento", Bullets, calculate(beam(**changes)))
        return " ".join(found.entries)

    cited = codes(esposizione="XC1")
    assert all(each in cited for each in ("n. 1086", "n. 380", "(EC2)", "UNI 11104:2016"))
    assert "NTC08" not in cited
    assert "UNI 11104" not in codes(verifiche="flessione")
