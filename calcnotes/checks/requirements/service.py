"""What members owe in service."""

from collections.abc import Callable
from functools import partial
from typing import Any

from calcnotes.checks.base import Missing, Requirement, Standing, Subject
from calcnotes.checks.requirements.forces import absent, kind_without
from calcnotes.checks.requirements.spans import beyond_beam_theory
from calcnotes.checks.requirements.strength import FRAME_AND_FLOOR, SPANNING
from calcnotes.checks.service.combinations import NO_SERVICE_FORCES, SERVICE_KINDS
from calcnotes.codes.code import Rules
from calcnotes.codes.rules.allowable import AllowableBendingRules
from calcnotes.codes.rules.bending import BendingRules


def _in_service(subject: Subject[Any]) -> Standing:
    if subject.member.kind not in SPANNING:
        kind = kind_without(subject, SERVICE_KINDS, "N")
        return Missing(absent("lo sforzo normale", "N", kind)) if kind else None
    if beyond := beyond_beam_theory(subject):
        return beyond
    kind = kind_without(subject, SERVICE_KINDS, "M", "Mz")
    return Missing(absent("il momento", "M", kind)) if kind else None


_owed: Callable[..., Requirement] = partial(
    Requirement,
    kinds=(*FRAME_AND_FLOOR, "parete"),
    rules=Rules,
    answers=(NO_SERVICE_FORCES,),
    standing=_in_service,
)
REQUIREMENTS = (
    _owed(
        id="tensioni",
        title="Tensioni normali",
        kinds=FRAME_AND_FLOOR,
        rules=AllowableBendingRules,
        order=108,
        answers=("resistenza",),
    ),
    _owed(id="tensioni", title="Tensioni in esercizio", rules=BendingRules, order=510),
    _owed(
        id="fessurazione",
        title="Fessurazione",
        order=520,
        answers=(NO_SERVICE_FORCES, "fessurazione_*"),
    ),
    _owed(id="deformazione", title="Deformazione", kinds=SPANNING, order=530),
)
