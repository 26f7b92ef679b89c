"""Which service combinations a check gets, and what is said of those that are missing."""

from collections.abc import Collection
from typing import Any, NoReturn

from calcnotes.checks.core.check import Check, NotRun, Subject
from calcnotes.checks.core.sheet import Sheet
from calcnotes.codes.code import Rules
from calcnotes.codes.rules.service import StressRules
from calcnotes.model.forces import Combination, CombinationKind
from calcnotes.trace.text import listed

SECTION_KINDS = ("trave", "pilastro", "soletta")
SERVICE_KINDS = (
    CombinationKind.CHARACTERISTIC,
    CombinationKind.FREQUENT,
    CombinationKind.QUASI_PERMANENT,
)


def service_combinations(subject: Subject[Any]) -> list[Combination]:
    return subject.combinations_of(*SERVICE_KINDS)


def _missing(subject: Subject[Any], kinds: Collection[CombinationKind]) -> list[CombinationKind]:
    given = {each.kind for each in subject.member.combinations}
    return [kind for kind in kinds if kind not in given]


def asked_for(
    subject: Subject[Any], kinds: Collection[CombinationKind]
) -> list[Combination | None]:
    """The combinations of these kinds, and None if a kind is lacking while others are given."""
    is_lacking = _missing(subject, kinds) and service_combinations(subject)
    return [*subject.combinations_of(*kinds), *([None] if is_lacking else [])]


def report_missing(subject: Subject[Any], kinds: Collection[CombinationKind]) -> NoReturn:
    names = [f"«{kind.value}»" for kind in _missing(subject, kinds)]
    which = "Manca la combinazione" if len(names) == 1 else "Mancano le combinazioni"
    raise NotRun(f"{which} di tipo {listed(names)}, che la norma richiede per questa verifica.")


def _report_none(t: Sheet, subject: Subject[Any], _: None) -> None:
    if not t.code.has(StressRules):
        raise NotRun(
            f"Le verifiche di esercizio non sono disponibili con la normativa {t.code.name}."
        )
    raise NotRun("Non sono date combinazioni di esercizio (rara, frequente, quasi permanente).")


def _if_none(subject: Subject[Any]) -> list[None]:
    return [] if subject.code.has(StressRules) and service_combinations(subject) else [None]


NO_FORCES = Check(
    id="esercizio",
    title="Verifiche di esercizio",
    kinds=(*SECTION_KINDS, "parete"),
    rules=Rules,
    order=500,
    run=_report_none,
    combinations=_if_none,
)
CHECKS = (NO_FORCES,)
