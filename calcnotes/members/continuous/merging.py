"""One result for each check, with an outcome for each place where it can govern."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial

from calcnotes.checks.actions.preparation import SHORT_NAMES
from calcnotes.checks.core import catalogue
from calcnotes.checks.core.outcome import Outcome
from calcnotes.checks.elements.continuous.loading import metres, numbers
from calcnotes.checks.sections.bending.uniaxial import BENDING
from calcnotes.checks.sections.deflection.check import DEFLECTION
from calcnotes.mechanics.continuous.envelopes import Pattern
from calcnotes.members.continuous.findings import Finding
from calcnotes.members.continuous.sections import Checked
from calcnotes.members.results import CheckResult, Working
from calcnotes.model.forces import Combination, CombinationKind
from calcnotes.quantities.common import Common as q
from calcnotes.quantities.deflection import Deflection
from calcnotes.trace.expression import Term, leaves
from calcnotes.trace.items import Comparison, Item, Note, Status, Step, walk
from calcnotes.trace.text import compose, plain

_SIGNS = {1: "Flessione, momento positivo", -1: "Flessione, momento negativo"}


def grouped(found: Iterable[Finding]) -> list[list[Finding]]:
    """By check, in the catalogue's order, without the findings that another makes idle."""
    groups: dict[object, dict[object, Finding]] = {}
    for each in found:
        reason = plain(each.outcome.reason) if each.outcome.status is Status.NOT_RUN else None
        kept = groups.setdefault((each.check.id, each.check.title, reason, _sense(each)), {})
        rival = kept.setdefault(_likeness(each), each)
        worse = each if each.outcome.severity > rival.outcome.severity else rival
        if each.state is None:
            worse = replace(worse, stretches=tuple({*rival.stretches, *each.stretches}))
        kept[_likeness(each)] = worse
    lists = [sorted(kept.values(), key=_along) for kept in groups.values()]
    return sorted(lists, key=lambda each: (_order(each[0]), -_sense(each[0])))


def _order(finding: Finding) -> float:
    """Under the member's own code: another may give the same id to an earlier check."""
    result = finding.checked.result
    offered = catalogue.checks(result.member.kind, result.code)
    return next((check.order for check in offered if check.id == finding.check.id), math.inf)


def _sense(finding: Finding) -> int:
    return finding.sign if finding.check.id == BENDING.id else 0


def _along(finding: Finding) -> tuple[int, float]:
    return min(each.number for each in finding.stretches), finding.state.x if finding.state else 0.0


def _likeness(finding: Finding) -> object:
    """Of findings with one capacity in one span, the worst answers for the others."""
    comparison, state = finding.outcome.comparison, finding.state
    if comparison is None or finding.outcome.status is Status.FAILED:
        return finding.outcome.status, finding.sign, finding.stretches[0].number if state else 0
    capacity = f"{comparison.capacity:.5g}"
    if state is None:
        return capacity, f"{comparison.demand:.5g}"
    span = None if finding.check.is_detailing else finding.stretches[0].span
    return capacity, span, state.kind if span is not None else None, finding.sign or -1


class Names:
    """Numbers the load patterns that the report mentions."""

    def __init__(self, groups: Sequence[Sequence[Finding]], stretch_count: int) -> None:
        self._stretch_count = stretch_count
        self.patterns: dict[tuple[CombinationKind, Pattern], str] = {}
        shown = [each for group in groups for each in group if self.shows_state(each)]
        self.shown = sorted(shown, key=_along)
        for kind in CombinationKind:
            states = (each.state for each in self.shown if each.state and each.state.kind is kind)
            for index, pattern in enumerate(dict.fromkeys(each.pattern for each in states), 1):
                self.patterns[kind, pattern] = f"{SHORT_NAMES[kind]} {index}"

    @staticmethod
    def shows_state(finding: Finding) -> bool:
        is_run = finding.outcome.status is not Status.NOT_RUN
        return finding.state is not None and is_run and not finding.check.is_detailing

    def of(self, finding: Finding) -> str | None:
        stretches = sorted(each.number for each in finding.stretches)
        where = f"tratt{'i' if len(stretches) > 1 else 'o'} {numbers(stretches)}"
        if (state := finding.state) is None:
            return where if len(stretches) < self._stretch_count else None
        if not self.shows_state(finding):
            return where + {1: ", M > 0", -1: ", M < 0", 0: ""}[finding.sign]
        return f"{self.patterns[state.kind, state.pattern]}, {where}, x = {metres(state.x)} m"


def merged(group: Sequence[Finding], names: Names, shared: set[str]) -> CheckResult:
    """`shared` holds the keys of the data that are the same, and printed, for all sections."""
    by_outcome: dict[int, Finding] = {}
    outcomes = []
    for each in group:
        name, forces = names.of(each), each.outcome.combination or Combination("")
        outcomes.append(
            replace(each.outcome, combination=replace(forces, name=name) if name else None)
        )
        by_outcome[id(outcomes[-1])] = each
    check = group[0].check
    title = _SIGNS.get(_sense(group[0]), check.title)
    # No axial force acts, and in the names of these rows x is the abscissa.
    columns = tuple(each for each in check.columns if each not in (q.N_Ed, q.x))
    if not columns and (comparison := group[0].outcome.comparison):
        compared = (comparison.demand, comparison.capacity)
        values = group[0].outcome.known.items()
        columns = tuple(key for key, value in values if any(value is each for each in compared))
    check = replace(check, title=title, columns=columns, sources=tuple(group))
    return replace(check, outcomes=tuple(outcomes), explain=partial(_explain, by_outcome, shared))


def _explain(by_outcome: dict[int, Finding], shared: set[str], outcome: Outcome) -> Working:
    finding = by_outcome[id(outcome)]
    if outcome.status is Status.NOT_RUN:
        return Working()
    working = finding.check.explain(finding.outcome)
    own = [step for step in data_steps(finding.checked) if step.key not in shared]
    items = (*_where_from(finding, working), *_needed(own, working.items), *working.items)
    return Working(items, working.known)


def _where_from(finding: Finding, working: Working) -> Iterator[Note]:
    stretch, state = finding.stretches[0], finding.state
    if state is None or finding.check.is_detailing:
        return
    which = f"tratto {stretch.number} (da {metres(stretch.start)} a {metres(stretch.end)} m)"
    if finding.check.id == DEFLECTION.id:
        text = (
            f"Le armature sono quelle del {which}, il meno armato tra quelli in cui il momento "
            "raggiunge la metà del massimo."
        )
        if Deflection.M_0 in working.known:
            text += " $M_0$ è il momento dei soli permanenti strutturali nella stessa sezione."
        yield Note(compose(text, {}))
    elif finding.is_outside:
        text = (
            f"Il {which} è verificato con il momento traslato di $a_l$: è quello della sezione a "
            f"{metres(state.x)} m, che dista dal tratto non più di $a_l$."
        )
        yield Note(compose(text, {}))


def data_of(checked: Checked) -> Working:
    return next(study.working for study in checked.result.before if study.id == "dati")


def data_steps(checked: Checked) -> list[Step]:
    return [item for item in walk(data_of(checked).items) if isinstance(item, Step)]


def _needed(data: Sequence[Step], items: Sequence[Item]) -> list[Step]:
    """The section's own data that these items use, directly or through other data."""
    names = {name for item in walk(items) for name in _symbols(item)}
    found: list[Step] = []
    for step in reversed(data):
        if step.result.name in names:
            names.update(_symbols(step))
            found.insert(0, step)
    return found


def _symbols(item: Item) -> Iterator[str]:
    if isinstance(item, Comparison):
        yield from (item.demand.name, item.capacity.name)
    elif isinstance(item, Step) and item.expression is not None:
        yield from (leaf.value.name for leaf in leaves(item.expression) if isinstance(leaf, Term))
