"""A wall in plan, lying along the page, and one of its ends at a larger scale."""

from collections.abc import Iterator

from calcnotes.checks.elements.wall.end_zone import end_cage
from calcnotes.checks.sections.geometry.drawing import bar_radius
from calcnotes.model.walls import Wall
from calcnotes.trace.numbers import number
from calcnotes.trace.pictures import Circle, Dimension, Drawing, Label, Path, Point, Shape

_PAPER = 150.0  # mm that the wall's length takes, roughly


def wall_drawings(wall: Wall) -> tuple[Drawing, Drawing]:
    length, half, steel = wall.section.height, wall.section.width / 2, wall.steel
    zone = steel.end_reach + steel.cover
    whole = (
        *_plan(wall, length),
        Dimension((length, -half), (0, -half), number(length)),
        Dimension((0, -half), (0, half), number(2 * half), 4),
        *_callout(wall, length, (steel.cover, half - steel.cover), f"{steel.end.bars}"),
        *_callout(wall, length, (length - steel.cover, half - steel.cover), f"{steel.end.bars}"),
        Label(
            (length / 2, half + 2 * length / _PAPER),
            f"per faccia: verticali {steel.vertical}, orizzontali {steel.horizontal}",
            "above",
        ),
    )
    shown = min(zone + 2.2 * steel.vertical.pitch, length / 2)
    return Drawing(whole, height=40), Drawing(tuple(_end(wall, shown)), width=140, height=42)


def _end(wall: Wall, shown: float) -> Iterator[Shape]:
    half, steel = wall.section.width / 2, wall.steel
    yield from _plan(wall, shown)
    yield Dimension((0, -half), (0, half), number(2 * half), 4)
    yield Dimension((steel.cover, -half), (0, -half), number(steel.cover), 4)
    if gaps := len(steel.end.rows()) - 1:
        text = f"{gaps} × {number(steel.end_pitch)}" if gaps > 1 else number(steel.end_pitch)
        yield Dimension((steel.end_reach, -half), (steel.cover, -half), text, 4)
    if steel.end.length:
        yield Dimension((steel.end.length, -half), (0, -half), number(steel.end.length), 10)
    hoops = steel.end.hoops
    text = f"{steel.end.bars}"
    if hoops and hoops.diameter and hoops.pitch:
        text += f", staffe e legature Ø{number(hoops.diameter)}/{number(hoops.pitch)} mm"
    yield Label(((steel.end_reach + steel.cover) / 2, half), text, "above")


def _callout(wall: Wall, length: float, at: Point, text: str) -> Iterator[Shape]:
    above = (at[0], wall.section.width / 2 + 2 * length / _PAPER)
    yield Path((at, above), "thin")
    yield Label(above, text, "above")


def _plan(wall: Wall, shown: float) -> Iterator[Shape]:
    """The first `shown` millimetres of the wall."""
    section, steel = wall.section, wall.steel
    half, is_whole = section.width / 2, shown == section.height
    outline = ((shown, half), (0, half), (0, -half), (shown, -half))
    yield Path(outline, "outline" if is_whole else "none", "concrete")
    if not is_whole:
        yield Path(outline, "outline")
        yield Path(((shown, -1.2 * half), (shown, 1.2 * half)), "axis")
    inset = steel.cover - (max(steel.end.bars.diameters) + steel.horizontal.diameter) / 2
    far, side = shown - inset * is_whole, half - inset
    loop = ((far, side), (inset, side), (inset, -side), (far, -side))
    yield Path((*loop, loop[0]) if is_whole else loop, "thin")
    for hoop in _hoops(wall):
        yield Path(hoop, "steel")
        if is_whole:
            yield Path(tuple((shown - x, y) for x, y in hoop), "steel")
    for bar in wall.bars:
        if (x := bar.z - section.bottom) < shown:
            yield Circle((x, bar.y), max(bar_radius(bar), 0.3 * shown / _PAPER))


def _hoops(wall: Wall) -> Iterator[tuple[Point, ...]]:
    if not wall.steel.end.hoops:
        return
    cage = end_cage(wall)
    near, side = (cage.depth - cage.core_depth) / 2, cage.core_width / 2
    far = near + cage.core_depth
    yield ((near, side), (far, side), (far, -side), (near, -side), (near, side))
    beside = (cage.largest_bar + cage.diameter) / 2
    for z in cage.sides[0].tied[1:-1]:
        yield ((z - wall.section.bottom + beside, -side), (z - wall.section.bottom + beside, side))
    for y in cage.sides[2].tied[1:-1]:
        yield ((near, y + beside), (far, y + beside))
