"""The least larger section with which a design would satisfy the checks that it fails."""

from bisect import bisect_left
from collections.abc import Callable, Collection
from dataclasses import replace
from functools import cache

from calcnotes.checks.elements.design.rows import MOST_STEEL
from calcnotes.checks.elements.design.sizes import next_size, resized
from calcnotes.errors import InputError
from calcnotes.members.results import MemberResult
from calcnotes.model.continuous import ContinuousBeam
from calcnotes.model.design import BarDesign
from calcnotes.model.layout import place
from calcnotes.model.project import Member, SectionMember
from calcnotes.model.reinforcement import LayoutError
from calcnotes.model.sections import CrossSection
from calcnotes.trace.items import Status

Calculate = Callable[[Member], MemberResult]
_STEP, _SLAB_STEP = 50.0, 20.0  # mm
_STEPS_TRIED = (1, 2, 4, 8, 16)


def can_grow(member: SectionMember) -> bool:
    """Bars given by their coordinates would not follow the outline."""
    is_plain = member.section.shape in ("rettangolare", "T", "circolare")
    return is_plain and not member.reinforcement.single


def with_larger_section(
    given: SectionMember, result: MemberResult, ids: Collection[str], calculate: Calculate
) -> MemberResult | None:
    """Deeper if that is enough, and otherwise wider too; a column, whichever takes less."""
    smallest = replace(given, section=result.section_member.section)

    def least(way: tuple[bool, bool]) -> MemberResult | None:
        return _least(lambda steps: _passing(_grown(smallest, steps, *way), result, ids, calculate))

    deeper, wider, both = (False, True), (True, False), (True, True)
    if smallest.section.shape != "rettangolare" or _is_slab(smallest):
        return least(deeper)
    if smallest.kind != "pilastro":
        return least(deeper) or least(both)
    found = filter(None, map(least, (deeper, wider, both)))
    return min(found, key=lambda each: each.section_member.section.area, default=None)


def _is_slab(member: SectionMember) -> bool:
    return isinstance(member, ContinuousBeam) and member.checked_as == "soletta"


def _least(attempt: Callable[[int], MemberResult | None]) -> MemberResult | None:
    known = cache(attempt)
    enough = next((steps for steps in _STEPS_TRIED if known(steps)), None)
    if enough is None:
        return None
    between = range(enough // 2 + 1, enough)
    return known(between.start + bisect_left(between, True, key=lambda steps: bool(known(steps))))


def _grown(member: SectionMember, steps: int, is_wider: bool, is_deeper: bool) -> SectionMember:
    step = _SLAB_STEP if _is_slab(member) else _STEP

    def larger(section: CrossSection) -> CrossSection:
        b, h = (
            next_size(size, step) + (steps - 1) * step if grows else size
            for size, grows in ((section.web_width, is_wider), (section.height, is_deeper))
        )
        return resized(section, b, h)

    if isinstance(member, ContinuousBeam):
        zones = (replace(z, section=larger(z.section)) if z.section else z for z in member.zones)
        member = replace(member, zones=tuple(zones))
    return replace(member, section=larger(member.section))


def _passing(
    trial: SectionMember, before: MemberResult, ids: Collection[str], calculate: Calculate
) -> MemberResult | None:
    """A check that no longer runs, as in a span that has become deep, is not mended."""
    try:
        result = calculate(trial)
    except (InputError, LayoutError, ArithmeticError):
        return None
    gaps = {each.id for each in before.checks if each.status is Status.NOT_RUN}
    is_open = any(
        each.id in ids if each.status is Status.FAILED else each.id not in gaps
        for each in result.checks
        if each.status is not Status.PASSED
    )
    return None if is_open or _is_congested(result.section_member) else result


def _is_congested(member: SectionMember) -> bool:
    """A section that passes only when filled with steel is no advice."""
    parts = member.stretches if isinstance(member, ContinuousBeam) else (member,)
    return member.option(BarDesign) is not None and any(
        sum(layer.area for layer in place(each.section, each.reinforcement))
        > MOST_STEEL * each.section.area
        for each in parts
    )
