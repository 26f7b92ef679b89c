"""The verdict of one check under one combination."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from calcnotes.model.forces import Combination
from calcnotes.trace.items import Caution, Comparison, Failure, Status
from calcnotes.trace.quantity import Quantity
from calcnotes.trace.text import Text
from calcnotes.trace.trace import Trace, by_key
from calcnotes.trace.values import Value


@dataclass(frozen=True, slots=True)
class Outcome:
    combination: Combination | None
    status: Status
    utilisation: float | None = None  # None where there is no resistance to divide by
    comparison: Comparison | None = None  # the one that governs
    known: Mapping[Quantity, Value] = field(default_factory=dict)
    reference: str = ""
    reason: Text = ""
    cautions: tuple[Caution, ...] = ()
    rule: Text = ""  # which rule governs, where the check holds several
    nearness: float = 0.0  # see `Trace.nearness`

    @property
    def values(self) -> Mapping[str, Value]:
        return by_key(self.known)

    def __getitem__(self, quantity: Quantity) -> Value:
        return self.known[quantity]

    @property
    def name(self) -> str | None:
        return self.combination.name if self.combination else None

    @property
    def severity(self) -> tuple[float, ...]:
        """Where no ratio tells combinations apart, the nearer to its limit, or the more loaded."""
        failed, forces = self.status is Status.FAILED, self.combination
        ratio = _severity(self.comparison) if self.comparison else 0.0
        rank = (failed, failed and self.utilisation is None, ratio, self.nearness)
        if forces is None or 0 < ratio < math.inf:
            return rank
        moment, shear = math.hypot(forces.M, forces.Mz), math.hypot(forces.V, forces.Vy)
        return *rank, moment, shear, abs(forces.T), abs(forces.N)


def _severity(comparison: Comparison) -> float:
    ratio = comparison.utilisation
    if ratio is None:
        return 0.0 if comparison.holds else math.inf
    return ratio


def holds(t: Trace) -> bool:
    return all(isinstance(each, Comparison) and each.holds for each in t.verdicts)


def outcome_of(t: Trace, combination: Combination | None, keys: Iterable[Quantity]) -> Outcome:
    failures = [each for each in t.verdicts if isinstance(each, Failure)]
    comparisons = [each for each in t.verdicts if isinstance(each, Comparison)]
    worst = (
        comparisons[0] if len(comparisons) == 1 else max(comparisons, key=_severity, default=None)
    )
    values = {key: t.known[key] for key in keys if key in t.known}
    cautions = tuple(t.cautions)
    if failures:
        first = failures[0]
        failing = worst if worst and not worst.holds else None
        return Outcome(
            combination,
            Status.FAILED,
            None,
            failing,
            values,
            first.reference,
            first.reason,
            cautions,
            nearness=t.nearness,
        )
    if worst is None:
        raise AssertionError("a check must end with a verdict or raise NotRun")
    status = Status.PASSED if worst.holds else Status.FAILED
    rule = worst.description if len(comparisons) > 1 else ""
    return Outcome(
        combination,
        status,
        worst.utilisation,
        worst,
        values,
        worst.reference,
        "",
        cautions,
        rule,
        t.nearness,
    )
