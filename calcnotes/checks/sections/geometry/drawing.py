"""The dimensioned section, with its bars and stirrups."""

import math
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from calcnotes.model.layout import Bar, named
from calcnotes.model.polygons import Ring, box_ring, corners_only, inset
from calcnotes.model.project import SectionMember
from calcnotes.model.rows import evenly
from calcnotes.model.sections import CrossSection
from calcnotes.trace.numbers import number
from calcnotes.trace.pictures import Arrow, Circle, Dimension, Drawing, Label, Path, Point, Shape
from calcnotes.trace.text import compose

_MOST_CALLOUTS, _FEW_ROWS = 9, 4
_SAME_ROW = 10.0  # mm between the axes of unlike bars that touch one stirrup


def section_drawing(member: SectionMember) -> Drawing:
    shapes = (*_section_shapes(member), *_dimensions(member), *_callouts(member))
    is_plain = member.section.has_one_straight_web and not member.section.is_flanged
    return Drawing(shapes, 150, 46 if is_plain and len(member.layers) <= _FEW_ROWS else 56)


def concrete_shape(section: CrossSection) -> Path:
    return Path(section.outline, "outline", "concrete", holes=section.holes)


def bar_radius(bar: Bar) -> float:
    return bar.diameter / 2 if bar.diameter else min(math.sqrt(bar.area / math.pi), 12.0)


def bar_shapes(member: SectionMember) -> Iterator[Shape]:
    for layer in member.layers:
        if layer.bars[0].diameter is not None:
            yield from (Circle((bar.y, bar.z), bar_radius(bar)) for bar in layer.bars)
            continue
        for left, right in member.section.chords(layer.z):  # a band stands for a bare area
            band = tuple((bar.y, bar.z) for bar in layer.bars if left < bar.y < right)
            if band:
                yield Path(band, "main")


def _section_shapes(member: SectionMember) -> Iterator[Shape]:
    yield concrete_shape(member.section)
    yield from (Path(line, "steel") for line in _stirrups(member))
    yield from bar_shapes(member)
    if not member.section.has_one_straight_web or member.section.shape == "L":
        yield from centroid_mark(member.section)
    if member.kind == "pilastro":
        yield from _axes(member.section)


def _axes(section: CrossSection) -> Iterator[Shape]:
    arm = 0.24 * min(section.width, section.height)
    yield from (Arrow((0, 0), (arm, 0)), Label((arm, 0), compose("$y$"), "below"))
    yield from (Arrow((0, 0), (0, arm)), Label((0, arm), compose("$z$"), "left"))


def centroid_mark(section: CrossSection) -> Iterator[Shape]:
    arm = 0.035 * max(section.height, section.width / 2)
    yield Path(((-arm, 0), (arm, 0)), "thin")
    yield Path(((0, -arm), (0, arm)), "thin")
    yield Label((0, arm), "G", "right")


def _closed(ring: Ring) -> Ring:
    return (*ring, ring[0])


def _stirrups(member: SectionMember) -> list[Ring]:
    """The lines of the stirrups' axis; the first is the outer loop."""
    steel, section = member.reinforcement, member.section
    if not steel.stirrups:
        return []
    diameter = max((bar.diameter or 0.0 for bar in member.bars), default=0.0)
    cover = steel.axis_distance(diameter) - (max(diameter, 12) + steel.stirrup_diameter) / 2
    legs, legs_y = steel.stirrups.legs, steel.stirrups.legs_y
    if section.holes or section.shape == "poligono":
        rings = section.rings if legs > 2 else section.rings[:1]
        return [_closed(inset(corners_only(ring), cover)) for ring in rings]
    left, right = section.web[0] + cover, section.web[1] - cover
    bottom, top = section.bottom + cover, section.top - cover
    if legs == 1:
        return [(((left + right) / 2, bottom), ((left + right) / 2, top))]

    def reach(offset: float, half: float) -> float:
        return math.sqrt(half**2 - offset**2) if section.is_round else half

    loop = inset(section.outline, cover) if section.is_round else box_ring(left, right, bottom, top)
    lines, middle = [_closed(loop)], (top + bottom) / 2
    held = [] if section.is_round else [bar for bar in member.bars if left <= bar.y <= right]
    gap = steel.stirrup_diameter / 2
    across = [(bar.y, bar.z, bar.diameter / 2 + gap) for bar in held if bar.diameter]
    for start, end in _inner_legs(evenly(left, right, legs), across):
        half = reach(start, top - middle)
        lines.append(((start, middle - half), (end, middle + half)))
    if section.is_flanged:
        return lines + list(_flange_loops(section, cover)) * steel.stirrups.are_legs_y_stated
    upwards = [(z, y, clear) for y, z, clear in across]
    for start, end in _inner_legs(evenly(bottom, top, legs_y), upwards):
        lines.append(((-reach(start, right), start), (reach(end, right), end)))
    return lines


def _inner_legs(
    even: Sequence[float], bars: Sequence[tuple[float, float, float]]
) -> Iterator[Point]:
    """Where each leg meets the two faces: beside a bar, on a face that has one for every leg.

    A bar is its place along the faces, its place across them, and how far a leg stands from it.
    """
    levels = [level for _, level, _ in bars]
    faces = [
        sorted((place, clear) for place, level, clear in bars if abs(level - face) < _SAME_ROW)
        for face in (min(levels, default=0.0), max(levels, default=0.0))
    ]
    last = len(even) - 1
    rows = [face for face in faces if len(face) > last]
    if not rows:
        yield from ((place, place) for place in even[1:-1])
        return
    sparse = min(rows, key=len)
    beside = [[at + side * clear for at, clear in row[1:-1] for side in (-1, 1)] for row in rows]
    for leg in range(1, last):
        from_the_edge = round(min(leg, last - leg) * (len(sparse) - 1) / last)
        side = -1 if 2 * leg <= last else 1
        place, clear = sparse[from_the_edge if side < 0 else -1 - from_the_edge]
        ends = [min((abs(at - place - side * clear), at) for at in row)[1] for row in beside]
        yield ends[0], ends[-1]


def _flanges(section: CrossSection) -> Iterator[tuple[float, float, float, float]]:
    """Left, right, bottom and top of each."""
    sizes = section.dimensions
    spans = [] if section.is_inverted_tee else [(section.top - sizes["h_ala"], section.top)]
    if "h_ala_inf" in sizes:
        spans.append((section.bottom, section.bottom + sizes["h_ala_inf"]))
    for low, high in spans:
        yield (*section.chords((low + high) / 2)[0], low, high)


def _flange_loops(section: CrossSection, cover: float) -> Iterator[Ring]:
    for flange in _flanges(section):
        yield _closed(inset(box_ring(*flange), min(cover, (flange[3] - flange[2]) / 2)))


def _across(left: float, right: float, z: float, offset: float) -> Dimension:
    """Above the level for a positive offset, below it for a negative one."""
    start, end = (left, right) if offset > 0 else (right, left)
    return Dimension((start, z), (end, z), number(round(right - left, 1)), abs(offset))


def _upright(y: float, low: float, high: float, offset: float) -> Dimension:
    return Dimension((y, low), (y, high), number(round(high - low, 1)), offset)


def _dimensions(member: SectionMember) -> Iterator[Shape]:
    section = member.section
    sizes, left, top, bottom = section.dimensions, section.left, section.top, section.bottom
    if member.layers:
        rows = [layer.z for layer in member.layers if layer.face != "laterale"]
        if rows and rows[0] < 0:
            yield _upright(left, bottom, rows[0], 6)
        if rows and rows[-1] > 0:
            yield _upright(left, rows[-1], top, 6)
    if section.is_round:
        yield Dimension((left, bottom), (left, top), f"Ø {number(sizes['D'])}", 13)
        if inner := sizes.get("D_int"):
            yield Dimension((inner / 2, bottom), (-inner / 2, bottom), f"Ø {number(inner)}")
        return
    has_parts = section.is_flanged or section.shape == "cassone"
    yield _upright(left, bottom, top, 20 if has_parts else 13)
    yield _across(*section.web, bottom, -6)
    if section.is_flanged:
        offsets = (-13,) if section.is_inverted_tee else (4, -13)
        for (start, end, low, high), offset in zip(_flanges(section), offsets, strict=False):
            yield _across(start, end, high if offset > 0 else low, offset)
            yield _upright(left, low, high, 13)
    elif section.shape == "cassone":
        yield _across(left, left + sizes["t"], top, 4)
        yield _upright(left, top - sizes["t_sup"], top, 13)
        yield _upright(left, bottom, bottom + sizes["t_inf"], 13)
    elif section.shape == "poligono":
        yield _across(left, 0, top, 4)


def _bar_notes(member: SectionMember) -> Iterator[tuple[Point, str]]:
    """One for each row; one for a whole perimeter, and for rows too many to tell apart."""
    numbered = sorted(enumerate(member.layers, 1), key=lambda each: each[1].key or each[1].face)
    for key, found in groupby(numbered, lambda each: each[1].key or each[1].face):
        layers = list(found)
        is_crowded = len(member.layers) > _MOST_CALLOUTS and len(layers) > 1
        if key.startswith("perimetrale") or is_crowded:
            bars = [bar for _, layer in layers for bar in layer.bars]
            shown = max(
                bars, key=lambda bar: bar.y + (-bar.z if key.endswith("interna") else bar.z)
            )
            yield (shown.y, shown.z), f"{named(bars)} ({key.replace('_', ' ')})"
        else:
            for index, layer in layers:
                yield (layer.bars[-1].y, layer.z), f"{layer.specified} (fila {index})"


def _callouts(member: SectionMember) -> Iterator[Shape]:
    section, notes = member.section, list(_bar_notes(member))
    for loop in _stirrups(member)[:1]:
        level = section.bottom + 0.42 * section.height
        crossings = (
            y0 + (y1 - y0) * (level - z0) / (z1 - z0)
            for (y0, z0), (y1, z1) in pairwise(loop)
            if (z0 <= level) != (z1 <= level)
        )
        point = (max(crossings, default=loop[0][0]), level)
        notes.append((point, f"staffe {member.reinforcement.stirrups}"))
    size = max(section.height, section.width / 2)
    margin, level = section.right + 0.16 * size, -math.inf
    for point, text in sorted(notes, key=lambda note: note[0][1]):
        level = max(point[1], level + 0.1 * size)  # labels of close rows are moved apart
        yield Path((point, (margin - 0.1 * size, level), (margin, level)), "thin")
        yield Label((margin, level), text, "right")
