"""The least changes that make a check pass.

A way is searched on the one combination that governs. The member so changed is then checked under
all of them, and whatever still fails is mended in its turn; only what ends in a pass is offered.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import chain, islice

from calcnotes.checks.core.outcome import Outcome
from calcnotes.members.remedies.changes import Change, Way, least
from calcnotes.members.remedies.choice import plan_for
from calcnotes.members.remedies.trials import UNWORKABLE, Fault, Trial
from calcnotes.model.project import Member
from calcnotes.trace.text import plain

_MOST_WAYS = 2  # besides another method
_MOST_ROUNDS = 10
# How far up their ladders the later of several ways may go: a section packed with steel comes last.
_SHARES = (0.5, 1.0, 0.25)


@dataclass(frozen=True)
class Made:
    change: Change
    stretch: int = 0  # the number of the one stretch that it holds for; 0 for the whole member


Offer = Sequence[Made]
Step = Callable[[Fault], Sequence[Change]]  # the changes that mend one fault; none if it cannot


def offers(trial: Trial) -> list[Offer]:
    faults = trial.first_faults()
    plan = plan_for(faults[0].member.kind, trial.check)
    alone = (partial(_by_any, trial, (way,)) for way in plan.ways)
    own = ((Made(each),) for each in trial.own_remedies())
    found = list(islice(_distinct(chain(own, _confirmed(trial, alone))), _MOST_WAYS))
    if not found:
        several = (
            partial(_together, trial, [first, *(partial(_cut, each, share) for each in others)])
            for share in _SHARES
            for first, *others in plan.together
            if others or share == _SHARES[0]
        )
        found += islice(_confirmed(trial, (*several, partial(_by_any, trial, plan.ways))), 1)
    switches = (partial(_by_any, trial, (way,)) for way in plan.methods)
    return [*found, *islice(_confirmed(trial, switches), 1)]


def _distinct(found: Iterable[Offer]) -> Iterator[Offer]:
    """Without those that say again what another said, or add to it."""
    said: list[set[str]] = []
    for offer in found:
        words = {each.change.words for each in offer}
        if not any(earlier <= words for earlier in said):
            said.append(words)
            yield offer


def _confirmed(trial: Trial, steps: Iterable[Step]) -> Iterator[Offer]:
    for step in steps:
        try:
            if offer := _mended(trial, step):
                yield offer
        except UNWORKABLE:
            continue


def _mended(trial: Trial, step: Step) -> Offer:
    member, faults = trial.result.member, trial.first_faults()
    made: dict[object, Made] = {}
    for _ in range(_MOST_ROUNDS):
        for fault in faults:
            if not (changes := step(fault)):
                return ()
            for change in changes:
                member = trial.changed(member, change, fault)
                places = [each.number for each in fault.stretches if change.is_local]
                made.update({(change.key, at): Made(change, at) for at in places or [0]})
            if not all(each.is_local for each in changes):
                break  # the other faults are those of another beam by now
        is_strict = any(each.change.is_strict for each in made.values())
        if not (faults := trial.faults(member, trial.guards(is_strict=is_strict))):
            return () if trial.leaves_the_range(member) else tuple(made.values())
    return ()


def _by_any(trial: Trial, ways: Sequence[Way], fault: Fault) -> Sequence[Change]:
    """The least change of the first way that mends it."""
    for way in ways:
        ladder = list(way(fault.member, fault.outcome))
        if trial.check.is_detailing:
            # Rules have limits on both sides and cost little: take every rung, a rule at a time.
            found = next((each for each in ladder if _mends_the_rule(trial, fault, each)), None)
        else:
            found = least(ladder, lambda each: _holds(trial, fault, fault.member, each))
        if found:
            return (found,)
    return ()


def _rule(outcome: Outcome) -> object:
    if (found := outcome.comparison) is None or outcome.reason:
        return plain(outcome.reason)
    return plain(found.description), found.demand.name, found.capacity.name


def _mends_the_rule(trial: Trial, fault: Fault, change: Change) -> bool:
    """Or leaves in its place a lesser failure that the change has not caused."""
    try:
        left, before = trial.probe(change.apply(fault.member), fault.outcome), fault.outcome
    except UNWORKABLE:
        return False
    return left is None or (_rule(left) != _rule(before) and left.severity <= before.severity)


def _holds(
    trial: Trial, fault: Fault, member: Member, change: Change, utmost: Sequence[Way] = ()
) -> bool | None:
    """With the change, and the greatest of each of some other ways. None if it cannot be built."""
    try:
        member = change.apply(member)
        for way in utmost:
            ladder = list(way(member, fault.outcome))
            member = ladder[-1].apply(member) if ladder else member
        return trial.probe(member, fault.outcome) is None
    except UNWORKABLE:
        return None


_NOTHING = Change("", "", lambda member: member)


def _cut(way: Way, share: float, member: Member, failure: Outcome) -> list[Change]:
    ladder = list(way(member, failure))
    return ladder[: math.ceil(share * len(ladder))]


def _together(trial: Trial, ways: Sequence[Way], fault: Fault) -> Sequence[Change]:
    """Each way as little as it can, given that those after it may go to their utmost."""
    member, changes = fault.member, []
    for index, way in enumerate(ways):
        holds = partial(_holds, trial, fault, member, utmost=ways[index + 1 :])
        if holds(_NOTHING):
            continue
        if not (found := least(list(way(member, fault.outcome)), holds)):
            return ()
        member = found.apply(member)
        changes.append(found)
    return changes
