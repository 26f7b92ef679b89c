"""The bars of one row, across whatever concrete there is at its level."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from calcnotes.model.polygons import edges
from calcnotes.model.reinforcement import (
    Bar,
    CountedBars,
    LayoutError,
    Row,
    SpacedBars,
    SteelArea,
    bar_area,
)
from calcnotes.model.sections import CrossSection
from calcnotes.trace.numbers import amount
from calcnotes.trace.units import mm

MOST_BARS = 5000  # in a row, or round a perimeter
_PARTS_OF_AN_AREA = 8  # a bare area is smeared along its row: in the corners it would resist more


@dataclass(frozen=True)
class _Stretch:
    """One chord of concrete, and the span within it that the bars' axes may take."""

    width: float
    first: float
    last: float

    def positions(self, key: str, count: int) -> list[float]:
        if count > 1 and self.last <= self.first:
            raise LayoutError(
                key,
                f"Con il copriferro indicato non resta spazio per le barre nella larghezza di "
                f"{amount(self.width, mm)}.",
                "Controllare copriferro e unità di misura; lungo un contorno curvo usare "
                "«perimetrale».",
            )
        return evenly(self.first, self.last, count)


def evenly(start: float, end: float, count: int) -> list[float]:
    if count == 1:
        return [(start + end) / 2]
    return [start + (end - start) * index / (count - 1) for index in range(count)]


def spread(
    section: CrossSection,
    key: str,
    row: Row,
    z: float,
    cover: float,
    web_cover: float | None = None,
) -> tuple[Bar, ...]:
    """The bars of a row at level `z`; `cover` is to their axes."""
    bars, in_web = row.bars, _stays_in_web(section, key, row, z, cover)
    stretches = _stretches(section, z, (in_web and web_cover) or cover, in_web=in_web)
    if isinstance(bars, CountedBars):
        diameters = _symmetric_order(bars.diameters)
        counts = _shares(section, key, stretches, len(diameters))
        ys = (y for each, n in zip(stretches, counts, strict=True) for y in each.positions(key, n))
        return tuple(Bar(y, z, bar_area(d), d) for y, d in zip(ys, diameters, strict=True))
    if isinstance(bars, SpacedBars):
        return tuple(bar for each in stretches for bar in _at_pitch(key, each, bars, z))
    width = sum(each.width for each in stretches)
    per_length = bars.area / width if isinstance(bars, SteelArea) else bars.area_per_length
    return tuple(
        Bar(y, z, per_length * each.width / _PARTS_OF_AN_AREA, None)
        for each in stretches
        for y in each.positions(key, 2 * _PARTS_OF_AN_AREA + 1)[1::2]
    )


def side_pair(section: CrossSection, diameter: float, z: float, cover: float) -> tuple[Bar, ...]:
    stretches = _stretches(section, z, cover, in_web=section.is_flanged)
    outer = _Stretch(sum(each.width for each in stretches), stretches[0].first, stretches[-1].last)
    return tuple(Bar(y, z, bar_area(diameter), diameter) for y in outer.positions("laterale", 2))


def _stays_in_web(section: CrossSection, key: str, row: Row, z: float, cover: float) -> bool:
    if row.in_web is not None:
        if not section.is_flanged or section.width_at(z) < section.web_width + 1e-6:
            cause = "«posizione» vale solo per una fila al livello di un'ala."
            raise LayoutError(key, cause, "Togliere la chiave.")
        return row.in_web
    if not (section.is_flanged and isinstance(row.bars, CountedBars)):
        return False
    diameters = row.bars.diameters
    size = max(diameters)
    narrowest = min(section.width_at(z + side * size / 2) for side in (-1, 1))
    hold_the_stirrups = len(diameters) <= 2 and section.web_width >= 2 * (cover + size)
    return hold_the_stirrups or narrowest < section.web_width + 1e-6


def _stretches(section: CrossSection, z: float, cover: float, *, in_web: bool) -> list[_Stretch]:
    if in_web:
        left, right = section.web
        return [_Stretch(right - left, left + cover, right - cover)]
    crossings = sorted(  # with the cover, measured square to a sloping side
        (y0 + (y1 - y0) * (z - z0) / (z1 - z0), cover * math.hypot(1, (y1 - y0) / (z1 - z0)))
        for ring in section.rings
        for (y0, z0), (y1, z1) in edges(ring)
        if (z0 <= z) != (z1 <= z)
    )
    reach = math.inf
    if section.is_round:  # the cover of a curved side is not that of its tangent
        reach = math.sqrt(max((section.top - cover) ** 2 - z**2, 0.0))
    return [
        _Stretch(right - left, max(left + after, -reach), min(right - before, reach))
        for (left, after), (right, before) in zip(crossings[::2], crossings[1::2], strict=True)
    ]


def _shares(
    section: CrossSection, key: str, stretches: Sequence[_Stretch], count: int
) -> list[int]:
    """How many bars each web takes: in proportion to its width."""
    counts = [0] * len(stretches)
    for _ in range(count):
        room = [round(each.width / (n + 0.5), 6) for each, n in zip(stretches, counts, strict=True)]
        counts[room.index(max(room))] += 1
    if section.is_symmetric and counts != counts[::-1]:
        raise LayoutError(
            key,
            f"A questo livello la sezione ha {len(stretches)} anime, e {count} barre non vi si "
            "ripartiscono in modo simmetrico.",
            "Cambiarne il numero, oppure collocarle una per una con «barre».",
        )
    return counts


def _at_pitch(key: str, stretch: _Stretch, bars: SpacedBars, z: float) -> Iterator[Bar]:
    """The width need not hold a whole number of pitches: the bars share the exact area."""
    count = max(round(stretch.width / bars.pitch), 1)
    refuse_too_many(key, count)
    first, last = stretch.positions(key, 2)
    middle, reach = (first + last) / 2, min(bars.pitch * (count - 1), last - first) / 2
    area = bars.area_per_length * stretch.width / count
    return (Bar(y, z, area, bars.diameter) for y in evenly(middle - reach, middle + reach, count))


def refuse_too_many(key: str, count: int) -> None:
    if count > MOST_BARS:
        cause = f"Con questo passo le barre sono più di {MOST_BARS}."
        raise LayoutError(key, cause, "Controllare le unità di misura.")


def _symmetric_order(diameters: Sequence[float]) -> list[float]:
    """Pairs from the corners inwards, the largest first; odd bars in the middle."""
    sizes = sorted(set(diameters), reverse=True)
    half = [size for size in sizes for _ in range(diameters.count(size) // 2)]
    odd = [size for size in sizes if diameters.count(size) % 2]
    return [*half, *odd, *reversed(half)]
