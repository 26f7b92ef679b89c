"""What the beam detailing of the superseded codes shares with that of the current ones."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from calcnotes.checks.core.check import AnyCheck, Subject
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.detailing import beam_bars, beam_stirrups
from calcnotes.checks.sections.geometry.tension import TensionSteel
from calcnotes.codes.code import Rules
from calcnotes.codes.rules.older_shear import OlderShearRules
from calcnotes.model.forces import Combination
from calcnotes.model.project import SectionMember
from calcnotes.quantities.older import Older as q
from calcnotes.trace.items import Origin

Beam = Subject[SectionMember]
BARS, STIRRUPS = "beam.bars", "beam.stirrups"
_CURRENT = {check.id: check for check in (*beam_bars.CHECKS, *beam_stirrups.CHECKS)}


def rule(
    name: str,
    rules: type[Rules],
    run: Callable[[Sheet, Beam, Any], None],
    when: Callable[[Beam], Sequence[Combination | None]] | None = None,
) -> AnyCheck:
    """The current codes' rule of this name, worked another way."""
    current = _CURRENT[f"dettagli_{name}"]
    kinds = ("trave", "soletta") if name.startswith("armatura") else current.kinds
    combinations = when or current.combinations
    return replace(current, kinds=kinds, rules=rules, run=run, combinations=combinations)


def stretched_bars(t: Sheet, steel: TensionSteel) -> TensionSteel | None:
    """Leaves `A_s`. None, after a failure, if the stretched face is bare."""
    t.given(q.A_s, steel.area, f"Armatura {steel.face}, tesa", origin=Origin.GEOMETRY)
    if steel.rows:
        return steel
    t.fail("Manca l'armatura {face}, al lembo teso.", BARS, face=steel.face)
    return None


CHECKS = (rule("passo_piegati", OlderShearRules, beam_stirrups.verify_bent_pitch),)
