"""The sections that a design may adopt, from the given one upwards."""

import math
from collections.abc import Iterator

from calcnotes.checks.core.check import Subject
from calcnotes.checks.core.sheet import Sheet
from calcnotes.model.design import SizeDesign
from calcnotes.model.project import SectionMember
from calcnotes.model.sections import CrossSection, circle, rectangle, tee
from calcnotes.quantities.common import Common as q
from calcnotes.trace.text import Text

_LARGEST = 3000.0  # mm
_MOST_OBLONG_COLUMN = 2.5  # h/b beyond which the width grows instead
_SQUARISH = 1.2


def sizes_text(t: Sheet, section: CrossSection) -> Text:
    """From the sizes on the sheet."""
    if section.is_round:
        return t.text("{D=}", D=t[q.D])
    return t.text("{b=}, {h=}", b=t[q.b], h=t[q.h])


def next_size(size: float, step: float) -> float:
    return (math.floor(size / step + 1e-9) + 1) * step


def resized(section: CrossSection, b: float, h: float) -> CrossSection:
    """A rectangle, a T or a circle with another web and depth."""
    sizes = section.dimensions
    if section.is_flanged:
        return tee(b, h, sizes["b_ala"], sizes["h_ala"])
    return circle(h) if section.is_round else rectangle(b, h)


def taller(subject: Subject[SectionMember], size: SizeDesign) -> Iterator[CrossSection]:
    section = subject.member.section
    yield section
    h = section.height
    while (h := next_size(h, size.step)) <= _LARGEST:
        yield resized(section, section.dimensions["b"], h)


def larger(
    subject: Subject[SectionMember], size: SizeDesign, oblong: float = _MOST_OBLONG_COLUMN
) -> Iterator[CrossSection]:
    """`h` grows up to `oblong` times `b`, and then `b` does."""
    section = subject.member.section
    yield section
    limit = math.inf if section.is_round else oblong
    for b, h in _grown(section.width, section.height, size.step, limit):
        yield resized(section, b, h)


def ways_to_grow(subject: Subject[SectionMember], size: SizeDesign) -> list[list[CrossSection]]:
    """Of a column: along each side, first the one that is bent more, and towards a square."""
    section, forces = subject.member.section, subject.strength_combinations
    along_h = list(larger(subject, size))
    if section.is_round:
        return [along_h]
    turned = _grown(section.height, section.width, size.step, _MOST_OBLONG_COLUMN)
    along_b = [section, *(rectangle(b, h) for h, b in turned)]
    about_y = max((abs(each.M) / section.height for each in forces), default=0.0)
    about_z = max((abs(each.Mz) / section.width for each in forces), default=0.0)
    if about_z > about_y:
        turned = _grown(section.height, section.width, size.step, _SQUARISH)
        return [along_b, along_h, [section, *(rectangle(b, h) for h, b in turned)]]
    return [along_h, along_b, list(larger(subject, size, _SQUARISH))]


def _grown(other: float, side: float, step: float, oblong: float) -> Iterator[tuple[float, float]]:
    while (longer := next_size(side, step)) <= _LARGEST:
        if longer <= oblong * other:
            side = longer
        else:
            other = next_size(other, step)
        yield other, side
