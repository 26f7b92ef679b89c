"""Curves on axes, with decimal commas and the legend underneath, where it hides nothing."""

from collections.abc import Iterator, Sequence

from matplotlib.ticker import MaxNLocator

from calcnotes.model.polygons import box_ring
from calcnotes.report.figures.canvas import Canvas, Mark
from calcnotes.report.figures.lettering import length, letter
from calcnotes.trace.numbers import number
from calcnotes.trace.pictures import Circle, Label, Markers, Path, Plot, Point

_BELOW, _ABOVE, _RIGHT = 9.0, 2.5, 4.0  # mm around the frame
_LEGEND_ROW, _SAMPLE, _LEGEND_GAP = 4.4, 8.0, 5.0
_MARKER = 0.9
_SAME_SPOT = 0.3  # mm; of many markers on one spot, one is drawn


class _Axis:
    def __init__(self, values: Sequence[float], limits: Point | None, paper: float) -> None:
        low, high = limits or (min(values), max(values))
        slack = (high - low or abs(high) or 1.0) * (0.0 if limits and high > low else 0.05)
        self.low, self.high = low - slack, high + slack
        locator = MaxNLocator(
            max(int(paper / 14), 6 if paper > 35 else 4), steps=[1, 2, 2.5, 5, 10]
        )
        rounding = 1e-9 * (self.high - self.low)
        self.ticks = [
            0.0 if abs(tick) < rounding else float(tick)
            for tick in locator.tick_values(self.low, self.high)
            if self.low - rounding <= tick <= self.high + rounding
        ]

    def share(self, value: float) -> float:
        return min(max((value - self.low) / (self.high - self.low), 0.0), 1.0)


class _Frame:
    """The plotting area, with its lower left corner at the paper's origin."""

    def __init__(self, plot: Plot) -> None:
        data = [
            point for each in plot.content if not isinstance(each, Label) for point in each.points
        ]
        self.plot, self.height = plot, plot.height - _BELOW - _ABOVE
        self.y = _Axis([y for _, y in data], plot.y_range, self.height)
        self.left = 6.5 + max(length(number(tick)) for tick in self.y.ticks)
        self.width = plot.width - self.left - _RIGHT
        self.x = _Axis([x for x, _ in data], plot.x_range, self.width)

    def place(self, point: Point) -> Point:
        across, up = self.x.share(point[0]), self.y.share(point[1])
        return self.width * across, self.height * (1 - up if self.plot.y_downwards else up)

    def grid(self) -> Iterator[Mark]:
        for tick in self.x.ticks:
            x = self.place((tick, 0))[0]
            yield Path(((x, 0), (x, self.height)), "grid" if tick else "thin")
            yield from letter(number(tick), (x, -0.3), "below")
        for tick in self.y.ticks:
            y = self.place((0, tick))[1]
            yield Path(((0, y), (self.width, y)), "grid" if tick else "thin")
            yield from letter(number(tick), (0, y), "left")
        yield Path((*box_ring(0, self.width, 0, self.height), (0, 0)), "thin")
        yield from letter(self.plot.x_label, (self.width / 2, -4.4), "below")
        yield from letter(self.plot.y_label, (2 - self.left, self.height / 2), is_upright=False)

    def content(self) -> Iterator[Mark]:
        for each in self.plot.content:
            if isinstance(each, Label):
                yield from letter(each.text, self.place(each.at), each.side)
            elif isinstance(each, Path):
                closing = each.points[:1] if each.fill != "none" else ()
                yield Path(tuple(map(self.place, (*each.points, *closing))), each.pen)
            else:
                spots = {
                    (round(x / _SAME_SPOT), round(y / _SAME_SPOT)): (x, y)
                    for x, y in map(self.place, each.points)
                }
                yield from (mark for spot in spots.values() for mark in _marker(each, spot))

    def fills(self) -> Iterator[Mark]:
        for each in self.plot.content:
            if isinstance(each, Path) and each.fill != "none":
                yield Path(tuple(map(self.place, each.points)), "none", each.fill)


def _marker(markers: Markers, at: Point) -> Iterator[Mark]:
    x, y = at
    if markers.shape == "cross":
        for slope in (_MARKER, -_MARKER):
            yield Path(((x - _MARKER, y - slope), (x + _MARKER, y + slope)), "alert")
    elif markers.shape == "ring":
        yield Circle(at, _MARKER, "outline", "white")
    else:
        yield Circle(at, 0.65 * _MARKER)


def _legend(plot: Plot) -> list[list[Path | Markers]]:
    rows: list[list[Path | Markers]] = []
    for entry in (each for each in plot.content if not isinstance(each, Label) and each.label):
        if not rows or sum(map(_entry_length, (*rows[-1], entry))) > plot.width:
            rows.append([])
        rows[-1].append(entry)
    return rows


def _entry_length(entry: Path | Markers) -> float:
    return _SAMPLE + length(entry.label) + _LEGEND_GAP


def _legend_row(row: list[Path | Markers], centre: float, y: float) -> Iterator[Mark]:
    x = centre - (sum(map(_entry_length, row)) - _LEGEND_GAP) / 2
    for entry in row:
        if isinstance(entry, Markers):
            yield from _marker(entry, (x + _SAMPLE - 2, y))
        elif entry.pen == "none":
            yield Path(box_ring(x, x + _SAMPLE, y - 1, y + 1), "thin", entry.fill)
        else:
            yield Path(((x, y), (x + _SAMPLE, y)), entry.pen)
        yield from letter(entry.label, (x + _SAMPLE, y), "right")
        x += _entry_length(entry)


def draw(plot: Plot) -> Canvas:
    frame, legend = _Frame(plot), _legend(plot)
    canvas = Canvas(
        (-frame.left, -_BELOW - _LEGEND_ROW * len(legend)),
        (frame.width + _RIGHT, frame.height + _ABOVE),
    )
    canvas.draw([*frame.fills(), *frame.grid(), *frame.content()])
    for index, row in enumerate(legend):
        y = -_BELOW - _LEGEND_ROW * (index + 0.5)
        canvas.draw(list(_legend_row(row, plot.width / 2 - frame.left, y)))
    return canvas
