"""The closing line of a check: the inequality, its ratio and the verdict."""

from calcnotes.report.typesetting.boxes import Fraction, Row
from calcnotes.report.typesetting.mathematics import quantity, variable
from calcnotes.trace.items import Comparison, Failure, Status
from calcnotes.trace.numbers import DIGITS, amount, digits_to_tell_apart, utilisation
from calcnotes.trace.symbols import symbol
from calcnotes.trace.text import Inline

VERDICT_MARKS = {Status.PASSED: "✓", Status.FAILED: "✗", Status.NOT_RUN: "○", Status.PARTIAL: "○"}


def verdict_words(status: Status) -> str:
    return f"{VERDICT_MARKS[status]}\u00a0{status.label}"


def status_of(verdict: Comparison | Failure) -> Status:
    return Status.PASSED if isinstance(verdict, Comparison) and verdict.holds else Status.FAILED


def _digits(comparison: Comparison) -> int:
    """Enough that a failed check never shows two equal numbers."""
    if comparison.holds:
        return DIGITS
    scale = comparison.demand.unit.scale
    return digits_to_tell_apart(comparison.demand / scale, comparison.capacity / scale)


def amounts(comparison: Comparison) -> tuple[str, str]:
    demand, capacity, digits = comparison.demand, comparison.capacity, _digits(comparison)
    return amount(demand, demand.unit, digits), amount(capacity, capacity.unit, digits)


def sides(comparison: Comparison) -> tuple[tuple[Inline, ...], tuple[Inline, ...]]:
    """Demand and capacity as running text, each with its symbol."""
    demand, capacity = (f"\u00a0=\u00a0{each}" for each in amounts(comparison))
    return (symbol(comparison.demand.name), demand), (symbol(comparison.capacity.name), capacity)


def inequality(comparison: Comparison) -> Row:
    demand, capacity, digits = comparison.demand, comparison.capacity, _digits(comparison)
    return (
        *(variable(demand), " = ", *quantity(demand, digits)),
        "\u00a0 ≤ \u00a0" if comparison.holds else "\u00a0 > \u00a0",
        *(variable(capacity), " = ", *quantity(capacity, digits)),
    )


def ratio(comparison: Comparison) -> Row:
    if comparison.utilisation is None:
        return ()
    quotient = Fraction((variable(comparison.demand),), (variable(comparison.capacity),))
    return (quotient, " = " + utilisation(comparison.utilisation))
