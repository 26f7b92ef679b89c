"""Run one check over its combinations."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

from calcnotes.checks.core import borrowing
from calcnotes.checks.core.check import AnyCheck, NotRun, Subject
from calcnotes.checks.core.outcome import Outcome
from calcnotes.members.results import CheckResult, Working
from calcnotes.model.forces import Combination
from calcnotes.trace.items import Status


def run_check(
    check: AnyCheck, subject: Subject[Any], combinations: Sequence[Combination | None]
) -> Iterator[CheckResult]:
    """One result for the combinations that ran, and one for each reason why others could not."""
    outcomes: list[Outcome] = []
    refused: dict[str, list[Combination | None]] = {}
    for combination in combinations:
        try:
            outcomes.append(subject.memo(borrowing.outcome, check, combination))
        except NotRun as reason:
            refused.setdefault(str(reason), []).append(combination)
    title = check.title_of(combinations) or check.title
    if outcomes:
        explain = partial(_explain, check, subject, outcomes)
        yield CheckResult(check.id, title, tuple(outcomes), explain, check.columns)
    for text, skipped in refused.items():
        yield not_run(check.id, title, text, skipped)


def not_run(
    check_id: str, title: str, reason: str, combinations: Sequence[Combination | None] = (None,)
) -> CheckResult:
    outcomes = tuple(Outcome(each, Status.NOT_RUN, reason=reason) for each in combinations)
    return CheckResult(check_id, title, outcomes)


def _explain(
    check: AnyCheck, subject: Subject[Any], outcomes: Sequence[Outcome], outcome: Outcome
) -> Working:
    t = subject.data.branch(recording=True)
    check.run(t, subject, outcome.combination)
    if check.overview and outcome is max(outcomes, key=lambda each: each.severity):
        check.overview(t, subject, outcomes)
    return Working(t.items, t.known)
