"""The outcome of one check, for another check or a study that builds on it."""

from collections.abc import Iterator
from typing import Any

from calcnotes.checks.core import catalogue
from calcnotes.checks.core.check import AnyCheck, NotRun, Subject
from calcnotes.checks.core.outcome import Outcome, outcome_of
from calcnotes.model.forces import Combination


def offered(subject: Subject[Any], *wanted: AnyCheck) -> list[AnyCheck]:
    """Those of them that this member has, or the twins that its kind or code has in their place."""
    ids = {each.id for each in wanted}
    return [each for each in catalogue.checks(subject.member.kind, subject.code) if each.id in ids]


def outcome(subject: Subject[Any], check: AnyCheck, forces: Combination | None) -> Outcome:
    """A silent run. Raises NotRun as the check does."""
    t = subject.data.branch()
    check.run(t, subject, forces)
    return outcome_of(t, forces, check.values)


def outcomes(subject: Subject[Any], check: AnyCheck) -> Iterator[Outcome]:
    """Of the combinations for which the check can run."""
    for forces in check.combinations(subject):
        try:
            yield subject.memo(outcome, check, forces)
        except NotRun:
            continue


def outcomes_for(
    subject: Subject[Any], forces: Combination, *wanted: AnyCheck
) -> list[tuple[AnyCheck, Outcome]]:
    """Of those of the named checks that take this combination."""
    return [
        (check, subject.memo(outcome, check, forces))
        for check in offered(subject, *wanted)
        if id(forces) in subject.memo(_taken, check)
    ]


def _taken(subject: Subject[Any], check: AnyCheck) -> set[int]:
    return {id(forces) for forces in check.combinations(subject)}
