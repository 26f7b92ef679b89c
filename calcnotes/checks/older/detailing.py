"""What the beam detailing of the superseded codes shares with that of the current ones."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from calcnotes.checks.core.check import AnyCheck, Subject
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.detailing import beam_bars, beam_stirrups
from calcnotes.codes.code import Rules
from calcnotes.codes.rules.older_shear import OlderShearRules
from calcnotes.model.forces import Combination
from calcnotes.model.project import SectionMember

Beam = Subject[SectionMember]
BARS, STIRRUPS = "beam.bars", "beam.stirrups"


def rule(
    current: AnyCheck,
    rules: type[Rules],
    run: Callable[[Sheet, Beam, Any], None],
    when: Callable[[Beam], Sequence[Combination | None]] | None = None,
) -> AnyCheck:
    """The current codes' rule, worked another way."""
    kinds = ("trave", "soletta") if current in beam_bars.CHECKS else current.kinds
    combinations = when or current.combinations
    return replace(current, kinds=kinds, rules=rules, run=run, combinations=combinations)


CHECKS = (rule(beam_stirrups.BENT_PITCH, OlderShearRules, beam_stirrups.verify_bent_pitch),)
