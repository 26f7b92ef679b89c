"""Concrete outlines. y runs along b and z along h, from the centroid of the gross section."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from calcnotes.model.polygons import Point as Point
from calcnotes.model.polygons import Ring as Ring
from calcnotes.model.polygons import anticlockwise, area_and_moments, box_ring, corners_only
from calcnotes.model.polygons import edges as edges

_CIRCLE_SIDES = 72
_WEB_MARGIN = 0.1  # of the height: a polygon's width is not sought this close to its ends


@dataclass(frozen=True, eq=False)
class CrossSection:
    shape: str  # the input's `forma`: rettangolare, T, L, I, circolare, anulare, cassone, poligono
    dimensions: Mapping[str, float]  # by their input keys
    outline: Ring  # anticlockwise
    holes: tuple[Ring, ...]  # clockwise
    web_width: float  # the least width that resists a shear along z

    @property
    def rings(self) -> tuple[Ring, ...]:
        return (self.outline, *self.holes)

    @cached_property
    def area(self) -> float:
        return area_and_moments(self.rings)[0]

    @cached_property
    def top(self) -> float:
        return max(z for _, z in self.outline)

    @cached_property
    def bottom(self) -> float:
        return min(z for _, z in self.outline)

    @cached_property
    def left(self) -> float:
        return min(y for y, _ in self.outline)

    @cached_property
    def right(self) -> float:
        return max(y for y, _ in self.outline)

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def is_round(self) -> bool:
        return self.shape in ("circolare", "anulare")

    @property
    def is_flanged(self) -> bool:
        return self.shape in ("T", "L", "I")

    @property
    def flanged_faces(self) -> tuple[str, ...]:
        """Where a flange, or a box's slab, stands out of the webs."""
        if self.shape == "cassone":
            return "superiore", "inferiore"
        widths, sizes = {"superiore": "b_ala", "inferiore": "b_ala_inf"}, self.dimensions
        return tuple(face for face, key in widths.items() if sizes.get(key, 0) > self.web_width)

    @property
    def is_inverted_tee(self) -> bool:
        return self.shape == "I" and self.dimensions["b_ala"] == self.dimensions["b"]

    @property
    def has_one_straight_web(self) -> bool:
        return self.is_flanged or self.shape == "rettangolare"

    @cached_property
    def web(self) -> tuple[float, float]:
        """The sides of a flanged section's web; of any other section, its extreme sides."""
        if not self.is_flanged:
            return self.left, self.right
        return self.chords(self.top - self.dimensions["h_ala"] - 1e-6)[0]

    @cached_property
    def perimeter(self) -> float:
        """Of the outline."""
        return sum(math.dist(*edge) for edge in edges(self.outline))

    @cached_property
    def is_convex(self) -> bool:
        """Of the outline."""
        sides = [(y1 - y0, z1 - z0) for (y0, z0), (y1, z1) in edges(self.outline)]
        return all(a * d - b * c > -1e-6 for (a, b), (c, d) in pairwise((*sides, sides[0])))

    @cached_property
    def is_symmetric(self) -> bool:
        """About the z axis."""
        corners = {(round(y, 4), round(z, 4)) for ring in self.rings for y, z in ring}
        return all((-y, z) in corners for y, z in corners)

    def chords(self, z: float) -> list[tuple[float, float]]:
        """The stretches of concrete along the horizontal line at `z`, from left to right."""
        crossings = sorted(
            y0 + (y1 - y0) * (z - z0) / (z1 - z0)
            for ring in self.rings
            for (y0, z0), (y1, z1) in edges(ring)
            if (z0 <= z) != (z1 <= z)
        )
        return list(zip(crossings[::2], crossings[1::2], strict=True))

    def width_at(self, z: float) -> float:
        return sum(right - left for left, right in self.chords(z))

    def least_width(self, low: float, high: float) -> float:
        corners = {z for ring in self.rings for _, z in ring if low < z < high}
        levels = (low, high, *(z + side for z in corners for side in (-1e-7, 1e-7)))
        return round(min(map(self.width_at, levels)), 4)

    def width_across(self, z: float) -> float:
        """Of the concrete that goes on both above and below `z`."""
        return self.least_width(z - 1e-6, z + 1e-6)

    def area_between(self, low: float, high: float) -> float:
        corners = (z for ring in self.rings for _, z in ring if low < z < high)
        levels = sorted({low, high, *corners})
        return sum((b - a) * self.width_at((a + b) / 2) for a, b in pairwise(levels))


def centred(
    shape: str,
    dimensions: Mapping[str, float],
    outline: Ring,
    web_width: float,
    holes: tuple[Ring, ...] = (),
) -> CrossSection:
    """A section with these rings, moved so that its centroid is the origin."""
    area, about_z, about_y = area_and_moments((outline, *holes))
    y_G, z_G = about_z / area, about_y / area
    moved = [tuple((y - y_G, z - z_G) for y, z in ring) for ring in (outline, *holes)]
    return CrossSection(shape, dimensions, moved[0], tuple(moved[1:]), web_width)


def rectangle(b: float, h: float) -> CrossSection:
    corners = box_ring(-b / 2, b / 2, -h / 2, h / 2)
    return CrossSection("rettangolare", {"b": b, "h": h}, corners, (), b)


def tee(b: float, h: float, b_flange: float, h_flange: float) -> CrossSection:
    soffit = h - h_flange
    right = ((b / 2, 0.0), (b / 2, soffit), (b_flange / 2, soffit), (b_flange / 2, h))
    outline = (*right, *((-y, z) for y, z in reversed(right)))
    return centred("T", {"b": b, "h": h, "b_ala": b_flange, "h_ala": h_flange}, outline, b)


def ell(
    b: float, h: float, b_flange: float, h_flange: float, *, points_right: bool = True
) -> CrossSection:
    soffit, side = h - h_flange, 1 if points_right else -1
    corners = ((0.0, 0.0), (b, 0.0), (b, soffit), (b_flange, soffit), (b_flange, h), (0.0, h))
    outline = anticlockwise(corners_only(tuple((side * y, z) for y, z in corners)))
    return centred("L", {"b": b, "h": h, "b_ala": b_flange, "h_ala": h_flange}, outline, b)


def double_tee(b: float, h: float, top: Point, bottom: Point) -> CrossSection:
    """Each flange is a width and a thickness."""
    (b_top, h_top), (b_bottom, h_bottom) = top, bottom
    right = (
        (b_bottom / 2, 0.0), (b_bottom / 2, h_bottom), (b / 2, h_bottom),
        (b / 2, h - h_top), (b_top / 2, h - h_top), (b_top / 2, h),
    )  # fmt: skip
    outline = corners_only((*right, *((-y, z) for y, z in reversed(right))))
    flanges = {"b_ala": b_top, "h_ala": h_top, "b_ala_inf": b_bottom, "h_ala_inf": h_bottom}
    return centred("I", {"b": b, "h": h, **flanges}, outline, b)


def inverted_tee(b: float, h: float, b_flange: float, h_flange: float) -> CrossSection:
    """An I whose upper flange does not stand out of the web."""
    return double_tee(b, h, (b, (h - h_flange) / 2), (b_flange, h_flange))


def box(b: float, h: float, t: float, t_top: float, t_bottom: float) -> CrossSection:
    hole = box_ring(t - b / 2, b / 2 - t, t_bottom, h - t_top)[::-1]
    sizes = {"b": b, "h": h, "t": t, "t_sup": t_top, "t_inf": t_bottom}
    return centred("cassone", sizes, box_ring(-b / 2, b / 2, 0.0, h), 2 * t, (hole,))


def _round_ring(diameter: float) -> Ring:
    """A polygon with the circle's own area, height and width.

    Its four vertices on the axes lie on the circle; the others lie 0.07% beyond it.
    """
    step, plain = 2 * math.pi / _CIRCLE_SIDES, _CIRCLE_SIDES - 8
    swell = (math.sqrt(16 + plain * 2 * math.pi / math.sin(step)) - 4) / plain
    radii = [diameter / 2 * (swell if index else 1.0) for index in range(_CIRCLE_SIDES // 4)]
    first = [(r * math.cos(i * step), r * math.sin(i * step)) for i, r in enumerate(radii)]
    half = [*first, *((-z, y) for y, z in first)]
    return (*half, *((-y, -z) for y, z in half))


def circle(D: float) -> CrossSection:
    """For shear its width is that of the inscribed square."""
    return CrossSection("circolare", {"D": D}, _round_ring(D), (), D / math.sqrt(2))


def annulus(D: float, D_inner: float) -> CrossSection:
    walls = min(D - D_inner, D / math.sqrt(2))
    hole = _round_ring(D_inner)[::-1]
    return CrossSection("anulare", {"D": D, "D_int": D_inner}, _round_ring(D), (hole,), walls)


def polygon(
    outline: Ring, holes: Sequence[Ring] = (), web_width: float | None = None
) -> CrossSection:
    """Rings may run either way. `y_G` and `z_G` are the centroid in the vertices' own axes."""
    outline, inner = anticlockwise(outline), tuple(anticlockwise(hole)[::-1] for hole in holes)
    area, about_z, about_y = area_and_moments((outline, *inner))
    sizes = {"y_G": about_z / area, "z_G": about_y / area}
    if web_width is not None:
        return centred("poligono", {**sizes, "b_w": web_width}, outline, web_width, inner)
    section = centred("poligono", sizes, outline, 0.0, inner)
    margin = _WEB_MARGIN * section.height
    least = section.least_width(section.bottom + margin, section.top - margin)
    return replace(section, web_width=least)
