"""The table of the comparison: a column for each code."""

from collections.abc import Iterator, Sequence

from calcnotes.checks.core.outcome import Outcome
from calcnotes.checks.core.sheet import Sheet
from calcnotes.members.results import CheckResult, overall
from calcnotes.members.studies.comparison.variants import Variant
from calcnotes.trace.items import Cell, Status
from calcnotes.trace.numbers import number, utilisation
from calcnotes.trace.text import Emphasis, compose, listed
from calcnotes.trace.units import kN, kNm, ratio
from calcnotes.trace.values import Value

Row = tuple[Cell, ...]
_NONE = "—"
# Check id, title, and the letter and unit of its demand and resistance.
_STRENGTHS = (
    ("flessione", "Flessione", "M", kNm),
    ("pressoflessione_deviata", "Flessione deviata", "M", kNm),
    ("taglio", "Taglio", "V", kN),
    ("taglio_y", "Taglio lungo y", "V", kN),
    ("torsione", "Torsione", "T", kNm),
)
_DETAILING = "dettagli_"


def print_table(t: Sheet, variants: Sequence[Variant]) -> None:
    """Also leaves each figure on the sheet, as `<check>_<M_Rd, V_Rd, T_Rd or eta>_<code>`."""
    rows = [*_strength_rows(t, variants), *_verdict_rows(variants)]
    header = ("", *(heading(each) for each in variants))
    caption = "Confronto tra normative, nella combinazione più gravosa per ciascuna."
    t.table(caption, header, rows, "l" + "c" * len(variants))


def heading(variant: Variant) -> str:
    return variant.name + (f" × {number(variant.scale)}" if variant.scale != 1 else "")


def worst(variant: Variant, check_id: str) -> Outcome | None:
    ran = (
        each.governing
        for each in variant.results
        if each.id == check_id and each.status is not Status.NOT_RUN
    )
    return max(ran, key=lambda each: each.severity, default=None)


def _status(variant: Variant, check_id: str) -> Cell:
    """A dash where the code does not call for this check."""
    found = [each.status for each in variant.results if each.id == check_id]
    return overall(found) if found else _NONE


def _figures(outcome: Outcome | None, letter: str) -> dict[str, Value]:
    """The demand, and the resistance that it is compared with."""
    if outcome is None:
        return {}
    demand, resistance = f"{letter}_Ed", f"{letter}_Rd"
    found = {key: outcome.known[key] for key in (demand, resistance) if key in outcome.known}
    if outcome.comparison and _compares(outcome, demand):
        found[resistance] = outcome.comparison.capacity
    return found


def _compares(outcome: Outcome, demand: str) -> bool:
    value, governing = outcome.known.get(demand), outcome.comparison
    if value is None or governing is None:
        return True
    return governing.demand.unit == value.unit and governing.demand == abs(value)


def _strength_rows(t: Sheet, variants: Sequence[Variant]) -> Iterator[Row]:
    for check_id, title, letter, unit in _STRENGTHS:
        statuses = [_status(each, check_id) for each in variants]
        if set(statuses) == {_NONE}:
            continue
        yield ((Emphasis(title),), *statuses)
        found = [worst(each, check_id) for each in variants]
        if not any(found):
            continue
        if _has_several(variants[0]):
            yield ("combinazione", *((each and each.name) or _NONE for each in found))
        for key in (f"{letter}_Ed", f"{letter}_Rd"):
            cells = []
            for variant, outcome in zip(variants, found, strict=True):
                if (figure := _figures(outcome, letter).get(key)) is None:
                    cells.append(_NONE)
                    continue
                value = Value(abs(figure) * variant.scale, key, unit)
                t.alias(f"{check_id}_{key}_{variant.name}", value)
                cells.append(number(value / unit.scale))
            yield (compose(f"${key}$ [{unit.label}]"), *cells)
        for variant, outcome in zip(variants, found, strict=True):
            if outcome and outcome.utilisation is not None:
                t.alias(f"{check_id}_eta_{variant.name}", Value(outcome.utilisation, "eta", ratio))
        yield ("sfruttamento", *(_utilisation(each, f"{letter}_Ed") for each in found))


def _utilisation(outcome: Outcome | None, demand: str) -> Cell:
    """Where another comparison governs, the cell names its demand."""
    if outcome is None:
        return _NONE
    shown = utilisation(outcome.utilisation)
    if outcome.comparison is None or _compares(outcome, demand):
        return shown
    return compose(f"{shown} (per ${outcome.comparison.demand.name}$)")


def _has_several(variant: Variant) -> bool:
    return len(variant.subject.member.combinations) > 1


def _others(variant: Variant, *, detailing: bool) -> list[CheckResult]:
    tabled = {check_id for check_id, *_ in _STRENGTHS}
    return [
        each
        for each in variant.results
        if each.id not in tabled and each.id.startswith(_DETAILING) == detailing
    ]


def _verdict_rows(variants: Sequence[Variant]) -> Iterator[Row]:
    for title, detailing in (("Altre verifiche", False), ("Dettagli costruttivi", True)):
        groups = [_others(each, detailing=detailing) for each in variants]
        if any(groups):
            verdicts = (
                overall(each.status for each in group) if group else _NONE for group in groups
            )
            yield ((Emphasis(title),), *verdicts)


def explain_verdicts(t: Sheet, variants: Sequence[Variant]) -> None:
    """Names what the last rows of the table sum up, and all that fails there or is not run."""
    if others := [each for variant in variants for each in _others(variant, detailing=False)]:
        t.note("Le altre verifiche comprendono, dove previste, {names}.", names=_titles(others))
    for variant in variants:
        summed = (*_others(variant, detailing=False), *_others(variant, detailing=True))
        failed = [each for each in summed if each.status is Status.FAILED]
        missed = [each for each in variant.results if each.status is Status.NOT_RUN]
        for results, words in ((failed, "non soddisfatte"), (missed, "non eseguite")):
            if results:
                t.note(
                    "{code}, verifiche {words}: {names}.",
                    code=variant.name,
                    words=words,
                    names=_titles(results),
                )


def _titles(results: Sequence[CheckResult]) -> str:
    return listed(list(dict.fromkeys(f"«{each.title}»" for each in results)))
