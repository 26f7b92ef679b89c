"""The parts of a section that stand out of its webs."""

from dataclasses import dataclass

from calcnotes.model.layout import Face
from calcnotes.model.project import SectionMember
from calcnotes.model.sections import CrossSection
from calcnotes.quantities.common import Common as q
from calcnotes.trace.quantity import Quantity


@dataclass(frozen=True)
class Flange:
    """Its sizes are quantities on the member's sheet."""

    face: Face
    width: Quantity
    thickness: Quantity
    web: Quantity  # the width of all the webs under it
    roots: int  # the junctions with the webs, which share its force


def flanges(section: CrossSection) -> list[Flange]:
    if section.shape == "cassone":
        return [
            Flange("superiore", q.b, q.t_sup, q.b_w, 2),
            Flange("inferiore", q.b, q.t_inf, q.b_w, 2),
        ]
    both = (
        Flange("superiore", q.b_f, q.h_f, q.b, 1 if section.shape == "L" else 2),
        Flange("inferiore", q.b_f_inf, q.h_f_inf, q.b, 2),
    )
    return [each for each in both if each.face in section.flanged_faces]


def steel_beyond_web(member: SectionMember, face: Face) -> float:
    """The area of that face's bars whose force crosses the more loaded root."""
    section = member.section
    bars = [bar for layer in member.layers if layer.face == face for bar in layer.bars]
    if section.shape == "cassone":
        inner = section.right - section.dimensions["t"]
        return sum(bar.area for bar in bars if abs(bar.y) < inner) / 2
    left, right = section.web
    return max(
        sum(bar.area for bar in bars if bar.y < left),
        sum(bar.area for bar in bars if bar.y > right),
    )
