"""A simplified proof that the designer chose must not hide what the calculation finds."""

from collections.abc import Callable, Sequence
from contextlib import suppress

from calcnotes.checks.core.check import NotRun, Subject
from calcnotes.checks.core.sheet import Sheet
from calcnotes.model.forces import Combination
from calcnotes.model.project import SectionMember
from calcnotes.trace.items import Comparison

_Member = Subject[SectionMember]
_Direct = Callable[[Sheet, _Member, Combination], None]
_Combinations = Callable[[_Member], Sequence[Combination | None]]


def warn_of_direct_result(
    t: Sheet, subject: _Member, direct: _Direct, combinations: _Combinations
) -> None:
    """Names the worst of all the combinations, since a report may print any one of them."""
    if worst := subject.memo(_worst_excess, direct, combinations):
        comparison, name = worst
        t.caution(
            "Vale il metodo semplificato ammesso dalla norma e scelto dal progettista; il calcolo "
            "diretto, nella combinazione «{name}», dà però {result=}, oltre il limite di {limit}.",
            name=name,
            result=comparison.demand,
            limit=comparison.capacity,
        )


def _worst_excess(
    subject: _Member, direct: _Direct, combinations: _Combinations
) -> tuple[Comparison, str] | None:
    exceeded = []
    for forces in filter(None, combinations(subject)):
        t = subject.data.branch()
        with suppress(NotRun):
            direct(t, subject, forces)
        comparisons = (each for each in t.verdicts if isinstance(each, Comparison))
        exceeded += [(each, forces.name) for each in comparisons if not each.holds]
    return max(exceeded, key=lambda entry: entry[0].utilisation or 0.0, default=None)
