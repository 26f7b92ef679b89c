"""Scale a drawing to its box. Labels, arrowheads and dimension offsets keep their size on paper."""

import math
from collections.abc import Iterator
from dataclasses import replace

from calcnotes.report.figures.canvas import Canvas, Mark, bounds
from calcnotes.report.figures.lettering import length, letter
from calcnotes.trace.pictures import Arrow, Circle, Dimension, Drawing, Label, Path, Point, Shape

_MARGIN, _TICK, _HEAD = 0.8, 0.7, 1.9  # mm


def draw(drawing: Drawing) -> Canvas:
    geometry = [shape for shape in drawing.shapes if isinstance(shape, Path | Circle)]
    low, high = bounds(geometry)
    spans, centre = _spans(low, high), ((low[0] + high[0]) / 2, (low[1] + high[1]) / 2)
    room = (drawing.width - 2 * _MARGIN, drawing.height - 2 * _MARGIN)
    scale = min(limit / span for limit, span in zip(room, spans, strict=True) if span)
    for _ in range(12):  # the labels' share of the box is known only once they are placed
        marks = [mark for shape in drawing.shapes for mark in _marks(shape, scale, centre)]
        low, high = bounds(marks)
        excess = max(span / limit for span, limit in zip(_spans(low, high), room, strict=True))
        if excess <= 1.005:
            break
        scale /= excess
    canvas = Canvas((low[0] - _MARGIN, low[1] - _MARGIN), (high[0] + _MARGIN, high[1] + _MARGIN))
    canvas.draw(marks)
    return canvas


def _spans(low: Point, high: Point) -> Point:
    return high[0] - low[0], high[1] - low[1]


def _marks(shape: Shape, scale: float, centre: Point) -> Iterator[Mark]:
    def scaled(*points: Point) -> tuple[Point, ...]:
        return tuple((x * scale, y * scale) for x, y in points)

    match shape:
        case Path():
            holes = tuple(scaled(*hole) for hole in shape.holes)
            yield replace(shape, points=scaled(*shape.points), holes=holes)
        case Circle():
            radius = max(shape.radius * scale, 0.25)
            yield replace(shape, centre=scaled(shape.centre)[0], radius=radius)
        case Label():
            yield from letter(shape.text, scaled(shape.at)[0], shape.side)
        case Arrow():
            tail, tip = scaled(shape.tail, shape.tip)
            yield from _arrow(Arrow(tail, tip, shape.pen))
        case Dimension():
            start, end = scaled(shape.start, shape.end)
            yield from _dimension(replace(shape, start=start, end=end), scaled(centre)[0])


class _Axes:
    """Offsets along a segment and to the left of it."""

    def __init__(self, start: Point, end: Point) -> None:
        self.length = math.dist(start, end)
        self.cos, self.sin = (span / (self.length or 1.0) for span in _spans(start, end))

    def moved(self, point: Point, along: float, left: float) -> Point:
        return (
            point[0] + along * self.cos - left * self.sin,
            point[1] + along * self.sin + left * self.cos,
        )


def _arrow(arrow: Arrow) -> Iterator[Mark]:
    axes, tip = _Axes(arrow.tail, arrow.tip), arrow.tip
    head = min(_HEAD, axes.length)
    yield Path((arrow.tail, axes.moved(tip, -head / 2, 0)), arrow.pen)
    barbs = (axes.moved(tip, -head, side * head) for side in (0.3, -0.3))
    yield Path((tip, *barbs), "none", "solid")


def _dimension(dimension: Dimension, centre: Point) -> Iterator[Mark]:
    axes, offset = _Axes(dimension.start, dimension.end), dimension.offset
    ends = [axes.moved(point, 0, offset) for point in (dimension.start, dimension.end)]
    yield Path(tuple(ends), "thin")
    outwards = math.copysign(1.0, offset)
    for point, end in zip((dimension.start, dimension.end), ends, strict=True):
        if offset:
            yield Path((axes.moved(point, 0, outwards), axes.moved(end, 0, outwards)), "thin")
        yield Path((axes.moved(end, -_TICK, -_TICK), axes.moved(end, _TICK, _TICK)), "outline")
    along, needed = axes.length / 2, length(dimension.text) + _TICK
    if offset and needed > axes.length:  # no room between the extension lines: past the outer one
        is_before = math.dist(dimension.start, centre) > math.dist(dimension.end, centre)
        along += (-1 if is_before else 1) * (axes.length + needed + _TICK) / 2
    middle = axes.moved(ends[0], along, 0)
    yield from letter(dimension.text, middle, "above", is_upright=abs(axes.cos) >= abs(axes.sin))
