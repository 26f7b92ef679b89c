"""The section with an inclined neutral axis: compressed zone, numbered bars and resultant."""

import math
from collections.abc import Iterator

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.bending.strips import CompressedZone
from calcnotes.checks.sections.geometry.drawing import bar_shapes, centroid_mark, concrete_shape
from calcnotes.model.polygons import Point, Ring, edges
from calcnotes.model.project import SectionMember
from calcnotes.quantities.bending import Bending as q
from calcnotes.trace.pictures import Arrow, Circle, Dimension, Drawing, Label, Path, Shape

_MOST_NUMBERED_BARS = 24


def inclined_drawing(t: Sheet, member: SectionMember, zone: CompressedZone) -> Drawing:
    section = member.section
    size = max(section.height, section.width / 2)
    shapes: list[Shape] = [concrete_shape(section)]
    if not zone.is_empty:
        outline, *holes = (_compressed_part(zone, ring) for ring in section.rings)
        shapes.append(Path(outline, "none", "compressed", holes=tuple(filter(None, holes))))
        shapes += (Path((*ring, ring[0]), "outline") for ring in section.rings)
    shapes += (*bar_shapes(member), *_axes(t, member, size), *_neutral_axis(t, zone, size))
    if len(member.bars) <= _MOST_NUMBERED_BARS:
        for index, bar in enumerate(member.bars, 1):
            if bar.diameter:
                z = bar.z + math.copysign(bar.diameter / 3, -bar.z)
                shapes.append(Label((bar.y, z), str(index), "above" if z > bar.z else "below"))
    if not zone.is_empty:
        shapes.append(Circle((t[q.y_c], t[q.z_c]), 0.016 * size, "outline", "white"))
    return Drawing(tuple(shapes), width=150, height=60)


def _compressed_part(zone: CompressedZone, ring: Ring) -> Ring:
    kept: list[Point] = []
    for (y0, z0), (y1, z1) in edges(ring):
        before, after = zone.depth(y0, z0) - zone.reach, zone.depth(y1, z1) - zone.reach
        if before <= 0:
            kept.append((y0, z0))
        if before * after < 0:
            share = before / (before - after)
            kept.append((y0 + share * (y1 - y0), z0 + share * (z1 - z0)))
    return tuple(kept)


def _axes(t: Sheet, member: SectionMember, size: float) -> Iterator[Shape]:
    right, top = member.section.right + 0.12 * size, member.section.top + 0.12 * size
    yield Arrow((member.section.right, 0), (right, 0), "thin")
    yield Arrow((0, member.section.top), (0, top), "thin")
    yield from centroid_mark(member.section)
    yield Label((right, 0), t.text("$y$"), "right")
    yield Label((0, top), t.text("$z$"), "above")


def _neutral_axis(t: Sheet, zone: CompressedZone, size: float) -> Iterator[Shape]:
    x, outline = zone.state.neutral_axis, zone.section.outline
    if not 0 < x < 1.15 * max(zone.depth(*point) for point in outline):
        return
    cos, sin = math.cos(zone.state.angle), math.sin(zone.state.angle)

    def at(along: float, depth: float) -> Point:
        return along * cos + (zone.top - depth) * sin, (zone.top - depth) * cos - along * sin

    along = [y * cos - z * sin for y, z in _compressed_part(zone, outline) or outline]
    first, last = min(along) - 0.2 * size, max(along) + 0.2 * size
    yield Path((at(first, x), at(last, x)), "axis")
    yield Label(at(first, x), "asse neutro", "left" if cos > 0 else "right")
    corner = min(outline, key=lambda point: zone.depth(*point))
    yield Path((corner, at(last, 0)), "thin")
    yield Dimension(at(last, 0), at(last, x), t.text("$x$"), 0)
