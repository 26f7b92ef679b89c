from calcnotes.report.document.chapters.repeats import Repeats
from calcnotes.trace.items import Step
from tests.checks.service_support import forces, lasting
from tests.support import beam, member


def recalled(*combinations):
    checks = ["tensioni", "fessurazione", "deformazione"]
    result = member(beam(*combinations, luce="5 m", schema="appoggiata", verifiche=checks))
    repeats = Repeats()
    return {
        item.key: item.source
        for check in map(result.check, checks)
        for item in repeats.abridged(check.working.items, check.title)
        if isinstance(item, Step) and item.source.startswith("da «")
    }


def test_section_properties_are_worked_once():
    assert recalled(forces("rara", 120), forces("frequente", 85), lasting(80)) == {
        **dict.fromkeys(("S_c", "S_s", "I_n"), "da «Tensioni in esercizio»"),
        **dict.fromkeys(("alpha_e", "I_c", "A_0", "x_0", "I_0"), "da «Fessurazione»"),
    }


def test_the_same_formula_with_other_numbers_is_worked_again():
    assert "I_n" not in recalled(forces("rara", 140, N=100), forces("frequente", 85), lasting(80))
