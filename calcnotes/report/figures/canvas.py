"""A sheet of paper in millimetres, painted by a matplotlib renderer. Nothing on it is transparent.

Marks go straight to the renderer: figures and artists would take several times as long.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache

from matplotlib.backend_bases import RendererBase
from matplotlib.colors import to_rgb
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path as Outline
from matplotlib.transforms import Affine2D

from calcnotes.report.figures.lettering import SIZE, Run
from calcnotes.trace.pictures import Circle, Fill, Path, Pen, Point

INK, ACCENT, ALERT, GREY = "#1a1a1a", "#1f3a5f", "#9c1c1c", "#666666"
Mark = Path | Circle | Run


@dataclass(frozen=True)
class _Stroke:
    colour: str
    width: float
    dashes: tuple[float, ...] = ()  # in widths


_PENS: dict[Pen, _Stroke] = {
    "main": _Stroke(ACCENT, 1.4),
    "second": _Stroke(INK, 1.1, (5, 2)),
    "third": _Stroke(GREY, 1.2, (1, 1.4)),
    "demand": _Stroke(ALERT, 1.0, (6, 1.6, 1, 1.6)),
    "outline": _Stroke(INK, 0.7),
    "steel": _Stroke(ACCENT, 0.9),
    "thin": _Stroke(GREY, 0.35),
    "axis": _Stroke(GREY, 0.45, (12, 3, 2, 3)),
    "alert": _Stroke(ALERT, 1.2),
    "grid": _Stroke("#dddddd", 0.3),
    "none": _Stroke(INK, 0),
}
_FILLS: dict[Fill, str] = {
    "concrete": "#e9e9e6",
    "compressed": "#b9c6d6",
    "safe": "#edf2f8",
    "white": "#ffffff",
    "solid": INK,
}


def bounds(marks: Iterable[Mark]) -> tuple[Point, Point]:
    """The lower left and upper right corners of the box that holds the marks."""
    corners: list[Point] = []
    for mark in marks:
        if isinstance(mark, Circle):
            corners += (
                (mark.centre[0] + reach, mark.centre[1] + reach)
                for reach in (-mark.radius, mark.radius)
            )
        else:
            corners += mark.points if isinstance(mark, Path) else mark.corners
    xs, ys = zip(*corners, strict=True)
    return (min(xs), min(ys)), (max(xs), max(ys))


def _outline(shape: Path | Circle) -> Outline:
    if isinstance(shape, Circle):
        return Outline.circle(shape.centre, shape.radius)
    if shape.fill == "none":
        return Outline(shape.points)
    rings = (Outline((*ring, ring[0]), closed=True) for ring in (shape.points, *shape.holes))
    return Outline.make_compound_path(*rings)


@cache
def _font(face: str, size: float) -> FontProperties:
    is_italic = face == "STIXItalic"
    return FontProperties(
        family=["STIXGeneral"], style="italic" if is_italic else "normal", size=SIZE * size
    )


class Canvas:
    def __init__(self, low: Point, high: Point) -> None:
        self.origin, self.size = low, (high[0] - low[0], high[1] - low[1])
        self._marks: list[Mark] = []

    def draw(self, marks: Sequence[Mark]) -> None:
        self._marks += marks

    def paint(self, renderer: RendererBase) -> None:
        """Text goes on last, over every line."""
        dots_per_mm = float(renderer.points_to_pixels(72 / 25.4))  # type: ignore[arg-type]
        on_paper = Affine2D().translate(-self.origin[0], -self.origin[1]).scale(dots_per_mm)
        for mark in self._marks:
            if not isinstance(mark, Run):
                _paint_shape(renderer, mark, on_paper)
        ink, height = renderer.new_gc(), renderer.get_canvas_width_height()[1]
        ink.set_foreground(INK)
        for mark in self._marks:
            if isinstance(mark, Run):
                x, y = on_paper.transform(mark.at)
                font, angle = _font(mark.piece.face, mark.piece.size), 0 if mark.is_upright else 90
                renderer.draw_text(ink, x, height - y, mark.piece.text, font, angle)


def _paint_shape(renderer: RendererBase, shape: Path | Circle, on_paper: Affine2D) -> None:
    stroke, pen = _PENS[shape.pen], renderer.new_gc()
    pen.set_foreground(stroke.colour)
    pen.set_linewidth(stroke.width)
    pen.set_joinstyle("round")
    if stroke.dashes:
        pen.set_dashes(0, [dash * stroke.width for dash in stroke.dashes])
    fill = None if shape.fill == "none" else to_rgb(_FILLS[shape.fill])
    renderer.draw_path(pen, _outline(shape), on_paper, fill)
