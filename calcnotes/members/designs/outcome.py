"""Close a member's designs: list what they chose, and say what governs if a check still fails."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from calcnotes.checks.actions.given import NO_STRENGTH_FORCES
from calcnotes.checks.sections.detailing.beam_bars import MOST_STEEL
from calcnotes.checks.sections.durability.concrete import CONCRETE_CLASS
from calcnotes.checks.sections.durability.cover import CLEAR_SPACING
from calcnotes.checks.sections.materials import admission
from calcnotes.members.designs.larger import Calculate, can_grow, with_larger_section
from calcnotes.members.designs.proposals import proposals, size_text
from calcnotes.members.results import CheckResult, MemberResult, titles
from calcnotes.members.running import not_run
from calcnotes.model.design import BarDesign
from calcnotes.model.project import Member, SectionMember
from calcnotes.trace.items import Caution, Status

_OF_MATERIALS = {each.id for each in (CONCRETE_CLASS, *admission.CHECKS)}  # no design changes them
# In the id of a check that stirrups answer for.
_OF_STIRRUPS = ("taglio", "torsione", "punzonamento", "staff", "bracci", "barre_compresse")
_DETAILS_OF_SIZE = (MOST_STEEL.id, CLEAR_SPACING.id)


def without_verdicts_on_absent_bars(result: MemberResult) -> MemberResult:
    """Bars that were asked for and not designed neither pass nor fail."""
    member = result.member
    if type(member) is not SectionMember or not member.option(BarDesign) or member.bars:
        return result
    reason = "L'armatura non è stata progettata."
    kept = {*_OF_MATERIALS, NO_STRENGTH_FORCES.id}
    checks = {c.id: c if c.id in kept else not_run(c.id, c.title, reason) for c in result.checks}
    return replace(result, checks=tuple(checks.values()))


def concluded(given: Member, result: MemberResult, calculate: Calculate) -> MemberResult:
    studies = [each for each in result.before if each.id.startswith("progetto")]
    if not studies:
        return result
    result = replace(result, proposals=tuple(proposals(given, result.member)))
    failed = [each for each in _failed(result) if _is_up_to_design(given, each)]
    if not failed:
        return result
    if result.proposals:
        short = f"l'armatura indicata non basta: governa «{_governing(failed).title}»"
        result = replace(result, proposals=(*result.proposals, short))
    caution = Caution(" ".join(_what_governs(given, result, failed, calculate)))
    study = studies[0]
    closed = replace(study, working=replace(study.working, items=(*study.working.items, caution)))
    before = tuple(closed if each is study else each for each in result.before)
    return replace(result, before=before)


def _is_up_to_design(given: Member, check: CheckResult) -> bool:
    """A design of stirrups does not answer for the bars that it was given."""
    if given.option(BarDesign):
        return check.id not in _OF_MATERIALS
    return any(word in check.id for word in _OF_STIRRUPS)


def _failed(result: MemberResult) -> list[CheckResult]:
    return [each for each in result.checks if each.status is Status.FAILED]


def _of_size(checks: Sequence[CheckResult]) -> list[CheckResult]:
    """Those that a larger section may mend."""
    return [e for e in checks if not e.is_detailing or e.id in _DETAILS_OF_SIZE]


def _governing(failed: Sequence[CheckResult]) -> CheckResult:
    """A failure with no ratio, such as torsion with no stirrups, mostly follows from another."""
    return max(_of_size(failed) or failed, key=lambda each: each.governing.utilisation or 0.0)


def _what_governs(
    given: Member, result: MemberResult, failed: Sequence[CheckResult], calculate: Calculate
) -> Iterator[str]:
    of_size = _of_size(failed)
    worst = _governing(failed)
    others = [each for each in failed if each.title != worst.title]
    yield (
        f"Il progetto non ha soluzione con questi dati: governa la verifica «{worst.title}»"
        + (f"; restano da soddisfare anche {titles(others)}." if others else ".")
    )
    if not (of_size and isinstance(given, SectionMember) and can_grow(given)):
        return
    larger = with_larger_section(given, result, {each.id for each in of_size}, calculate)
    if larger is None:
        yield ("Anche le sezioni maggiori esaminate risultano insufficienti.")
        return
    left = _failed(larger)
    yield (
        f"Basta una sezione {size_text(larger.section_member.section)}, ripetendo il progetto"
        + (f"; con essa resta da rivedere {titles(left)}." if left else ".")
    )
