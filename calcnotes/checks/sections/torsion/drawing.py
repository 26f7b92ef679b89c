"""The thin wall drawn in its section."""

import math

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.geometry.drawing import bar_radius, bar_shapes, concrete_shape
from calcnotes.checks.sections.torsion.bars import Cage
from calcnotes.model.polygons import Ring, box_ring
from calcnotes.model.project import SectionMember
from calcnotes.model.reinforcement import CountedBars
from calcnotes.model.shear import TorsionBars
from calcnotes.quantities.torsion import Torsion as q
from calcnotes.trace.pictures import Circle, Dimension, Drawing, Label, Path, Shape

_CIRCLE_SIDES = 64


def draw_wall(t: Sheet, member: SectionMember) -> None:
    section, outer = member.section, Cage.of(member, 0.0)
    width, height = (t[q.D_k], t[q.D_k]) if section.is_round else (t[q.b_k], t[q.h_k])
    middle = (outer.top + outer.bottom) / 2
    if section.shape == "cassone" and height < section.height - t[q.t_ef]:  # unequal slabs
        middle += (t[q.t_inf] - t[q.t_sup]) / 4
    centre, half = ((outer.left + outer.right) / 2, middle), t[q.t_c] / 2

    def ring(offset: float) -> Ring:
        across, up = width / 2 + offset, height / 2 + offset
        if not section.is_round:
            return box_ring(centre[0] - across, centre[0] + across, middle - up, middle + up)
        turns = (2 * math.pi * index / _CIRCLE_SIDES for index in range(_CIRCLE_SIDES))
        return tuple((up * math.cos(turn), up * math.sin(turn)) for turn in turns)

    left, right = centre[0] - width / 2, centre[0] + width / 2
    low, high = middle - height / 2, middle + height / 2
    beside = section.right + 0.08 * section.height
    level = middle + (0.0 if section.is_round else height / 5)
    across_name = "$D_k$" if section.is_round else "$b_k$"
    shapes: list[Shape] = [
        concrete_shape(section),
        Path(ring(half), "thin", "compressed", holes=(ring(-half)[::-1],)),
        Path((*ring(0), ring(0)[0]), "second"),
        Path(((right + half / 2, level), (beside, level)), "thin"),
        Label((beside, level), t.text("{t_c=}", t_c=t[q.t_c]), "right"),
        Label(centre, t.text("$A_k$")),
        Dimension((right, section.bottom), (left, section.bottom), t.text(across_name), 5),
    ]
    if not section.is_round:
        shapes.append(Dimension((section.left, low), (section.left, high), t.text("$h_k$"), 5))
    kept = member.option(TorsionBars)
    caption = "Parete sottile equivalente e sua linea media"
    if kept and isinstance(kept.bars, CountedBars):
        placed = Cage.of(member).place(kept.bars)
        shapes += (Circle((bar.y, bar.z), bar_radius(bar)) for bar in placed)
        caption += f", con le sole barre per la torsione ({kept.bars})"
    elif not kept:
        shapes += bar_shapes(member)
    t.diagram(caption + ".", Drawing(tuple(shapes), width=130, height=52))
