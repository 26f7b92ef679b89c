"""The table of the comparison: a column for each code."""

from collections.abc import Iterator, Sequence

from calcnotes.checks.core.check import AnyCheck
from calcnotes.checks.core.outcome import Outcome
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.bending.biaxial import BIAXIAL
from calcnotes.checks.sections.bending.uniaxial import BENDING
from calcnotes.checks.sections.shear.along_y import SHEAR_Y
from calcnotes.checks.sections.shear.check import SHEAR
from calcnotes.checks.sections.torsion.check import TORSION
from calcnotes.members.results import CheckResult, overall, titles
from calcnotes.members.studies.comparison.variants import Variant
from calcnotes.quantities.torsion import Torsion as q
from calcnotes.trace.items import Cell, Status
from calcnotes.trace.numbers import number, utilisation
from calcnotes.trace.quantity import Quantity
from calcnotes.trace.text import Emphasis, compose
from calcnotes.trace.values import Value

Row = tuple[Cell, ...]
_NONE = "—"
_STRENGTHS = (  # each with its title, its demand and its resistance
    (BENDING, "Flessione", q.M_Ed, q.M_Rd),
    (BIAXIAL, "Flessione deviata", q.M_Ed, q.M_Rd),
    (SHEAR, "Taglio", q.V_Ed, q.V_Rd),
    (SHEAR_Y, "Taglio lungo y", q.V_Ed, q.V_Rd),
    (TORSION, "Torsione", q.T_Ed, q.T_Rd),
)


def print_table(t: Sheet, variants: Sequence[Variant]) -> None:
    """Also leaves each figure on the sheet, as `<check>_<M_Rd, V_Rd, T_Rd or eta>_<code>`."""
    rows = [*_strength_rows(t, variants), *_verdict_rows(variants)]
    header = ("", *(heading(each) for each in variants))
    caption = "Confronto tra normative, nella combinazione più gravosa per ciascuna."
    t.table(caption, header, rows, "l" + "c" * len(variants))


def heading(variant: Variant) -> str:
    return variant.name + (f" × {number(variant.scale)}" if variant.scale != 1 else "")


def worst(variant: Variant, check: AnyCheck) -> Outcome | None:
    own = (each for each in variant.results if each.id == check.id)
    ran = (each.governing for each in own if each.status is not Status.NOT_RUN)
    return max(ran, key=lambda each: each.severity, default=None)


def _status(variant: Variant, check: AnyCheck) -> Cell:
    """A dash where the code does not call for this check."""
    found = [each.status for each in variant.results if each.id == check.id]
    return overall(found) if found else _NONE


def _figure(outcome: Outcome, wanted: Quantity, demand: Quantity) -> Value | None:
    """The demand, or the resistance that it is compared with."""
    if wanted is not demand and outcome.comparison and _compares(outcome, demand):
        return outcome.comparison.capacity
    return outcome.known.get(wanted)


def _export(t: Sheet, check: AnyCheck, variant: Variant, value: Value) -> None:
    key = f"{check.id}_{value.name}_{variant.name}"
    t.alias(Quantity(value.unit, f"{check.title} secondo {variant.name}", key=key), value)


def _compares(outcome: Outcome, demand: Quantity) -> bool:
    value, governing = outcome.known.get(demand), outcome.comparison
    if value is None or governing is None:
        return True
    return governing.demand.unit == value.unit and governing.demand == abs(value)


def _strength_rows(t: Sheet, variants: Sequence[Variant]) -> Iterator[Row]:
    for check, title, demand, resistance in _STRENGTHS:
        statuses = [_status(each, check) for each in variants]
        if set(statuses) == {_NONE}:
            continue
        yield ((Emphasis(title),), *statuses)
        found = [worst(each, check) for each in variants]
        if not any(found):
            continue
        if len(variants[0].subject.member.combinations) > 1:
            yield ("combinazione", *((each and each.name) or _NONE for each in found))
        for quantity in (demand, resistance):
            cells, unit = [], quantity.unit
            for variant, outcome in zip(variants, found, strict=True):
                if outcome is None or (figure := _figure(outcome, quantity, demand)) is None:
                    cells.append(_NONE)
                    continue
                _export(t, check, variant, value := quantity.of(abs(figure) * variant.scale))
                cells.append(number(value / unit.scale))
            yield (compose(f"${quantity.key}$ [{unit.label}]"), *cells)
        for variant, outcome in zip(variants, found, strict=True):
            if outcome and outcome.utilisation is not None:
                _export(t, check, variant, q.eta.of(outcome.utilisation))
        yield ("sfruttamento", *(_utilisation(each, demand) for each in found))


def _utilisation(outcome: Outcome | None, demand: Quantity) -> Cell:
    """Where another comparison governs, the cell names its demand."""
    if outcome is None:
        return _NONE
    shown = utilisation(outcome.utilisation)
    if outcome.comparison is None or _compares(outcome, demand):
        return shown
    return compose(f"{shown} (per ${outcome.comparison.demand.name}$)")


def _others(variant: Variant, *, detailing: bool) -> list[CheckResult]:
    tabled = {check.id for check, *_ in _STRENGTHS}
    return [e for e in variant.results if e.id not in tabled and e.is_detailing == detailing]


def _verdict_rows(variants: Sequence[Variant]) -> Iterator[Row]:
    for title, detailing in (("Altre verifiche", False), ("Dettagli costruttivi", True)):
        groups = [_others(each, detailing=detailing) for each in variants]
        if any(groups):
            verdicts = (overall(c.status for c in each) if each else _NONE for each in groups)
            yield ((Emphasis(title),), *verdicts)


def explain_verdicts(t: Sheet, variants: Sequence[Variant]) -> None:
    """Names what the last rows of the table sum up, and all that fails there or is not run."""
    if others := [each for variant in variants for each in _others(variant, detailing=False)]:
        t.note("Le altre verifiche comprendono, dove previste, {names}.", names=titles(others))
    for variant in variants:
        summed = (*_others(variant, detailing=False), *_others(variant, detailing=True))
        failed = [each for each in summed if each.status is Status.FAILED]
        missed = [each for each in variant.results if each.status is Status.NOT_RUN]
        for results, words in ((failed, "non soddisfatte"), (missed, "non eseguite")):
            if results:
                template = "{code}, verifiche {words}: {names}."
                t.note(template, code=variant.name, words=words, names=titles(results))
