"""Tables of a check's combinations, and of a member's checks."""

from collections.abc import Iterator

from calcnotes.checks.core.outcome import Outcome
from calcnotes.members.results import CheckResult
from calcnotes.report.typesetting.comparison import sides
from calcnotes.trace.items import Cell, Table
from calcnotes.trace.numbers import number, utilisation
from calcnotes.trace.quantity import Quantity
from calcnotes.trace.symbols import symbol
from calcnotes.trace.text import Inline, Text
from calcnotes.trace.values import Value


def combinations_table(check: CheckResult) -> Table:
    samples: dict[Quantity, Value] = {}
    for outcome in check.outcomes:
        samples.update(outcome.known)
    columns = {key: samples[key] for key in check.columns if key in samples}
    header = ("Combinazione", *map(_column_title, columns.values()), "Sfrutt.", "Esito")
    rows = tuple(_row(outcome, list(columns)) for outcome in check.outcomes)
    caption = f"{check.label}: esiti per combinazione."
    return Table(caption, header, rows, "l" + "r" * (len(columns) + 1) + "l", is_listing=True)


def _column_title(sample: Value) -> Text:
    return (symbol(sample.name), f" [{sample.unit.label}]" if sample.unit.label else "")


def _row(outcome: Outcome, keys: list[Quantity]) -> tuple[Cell, ...]:
    values = (outcome.known.get(key) for key in keys)
    cells = ("—" if value is None else number(value / value.unit.scale) for value in values)
    return (outcome.name or "—", *cells, utilisation(outcome.utilisation), outcome.status)


def governing_table(checks: tuple[CheckResult, ...]) -> Table:
    """One row a check: all that the shortest report says of it."""
    rows = tuple(
        (
            check.row_label(),
            check.governing.name or "—",
            tuple(_inequality(check.governing)),
            check.governing.reference,
            utilisation(check.governing.utilisation),
            check.status,
        )
        for check in checks
    )
    header = ("Verifica", "Comb.", "Confronto", "Riferimento", "Sfrutt.", "Esito")
    return Table("Verifiche, nella combinazione più gravosa.", header, rows, "llllrl")


def _inequality(outcome: Outcome) -> Iterator[Inline]:
    comparison = outcome.comparison
    if comparison is None:
        yield "—"
        return
    demand, capacity = sides(comparison)
    yield from (*demand, " ≤\u00a0" if comparison.holds else " >\u00a0", *capacity)
