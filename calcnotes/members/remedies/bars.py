"""Changes to the longitudinal bars of a section."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from calcnotes.checks.core.outcome import Outcome
from calcnotes.checks.elements.design.rows import counts_that_fit, equal_bars
from calcnotes.members.remedies.changes import (
    Change,
    above,
    below,
    centimetres,
    from_diameter,
    put,
    rising,
    setting,
    varying,
)
from calcnotes.model.durability import AvailableLengths, TransverseBars
from calcnotes.model.project import Member, SectionMember
from calcnotes.model.reinforcement import (
    Bars,
    CountedBars,
    Reinforcement,
    Row,
    SpacedBars,
    SteelArea,
    SteelPerLength,
    bar_area,
    largest_diameter,
)
from calcnotes.model.shear import TorsionBars
from calcnotes.trace.numbers import amount, number
from calcnotes.trace.units import mm2

_FIELDS = {"inferiore": "bottom", "superiore": "top"}
_PITCHES = (300.0, 250.0, 200.0, 175.0, 150.0, 125.0, 100.0)
_USUAL_DIAMETER = 12.0
_MOST_IN_A_ROW = 30  # a width with a slip of units would hold thousands
_MOST_ADDED = 8  # bars on each side


def denser(bars: object) -> Iterator[Bars]:
    """More of the same steel, written in the same way: first closer, then thicker."""
    if isinstance(bars, SpacedBars):
        pitches = [bars.pitch, *(each for each in _PITCHES if each < bars.pitch)]
        meshes = (SpacedBars(size, s) for size in from_diameter(bars.diameter) for s in pitches)
        yield from rising(meshes, lambda each: each.area_per_length, bars.area_per_length)
    elif isinstance(bars, SteelArea):
        yield from map(SteelArea, above(bars.area, 10, 4 * bars.area))
    elif isinstance(bars, SteelPerLength):
        present = bars.area_per_length
        yield from map(SteelPerLength, above(present, 0.01, 4 * present))


def closer(bars: object) -> list[SpacedBars]:
    if not isinstance(bars, SpacedBars):
        return []
    return [replace(bars, pitch=pitch) for pitch in below(min(bars.pitch, 510), 10, 50)]


def thicker(bars: object) -> list[CountedBars]:
    """No bar becomes thinner."""
    if not isinstance(bars, CountedBars):
        return []
    return [_at_least(bars, size) for size in from_diameter(min(bars.diameters))[1:]]


def more(bars: object, step: int = 2) -> list[CountedBars]:
    """With none, from the first few; with an area, the bars that exceed it."""
    if isinstance(bars, CountedBars):
        count, size = len(bars.diameters), max(bars.diameters)
    else:
        size = _USUAL_DIAMETER
        count = int(bars.area / bar_area(size)) if isinstance(bars, SteelArea) else 0
    return [equal_bars(int(each), size) for each in above(count, step, count + 12 * step)]


def stronger(bars: object, step: int = 2) -> Iterator[CountedBars]:
    """A few more, then thicker."""
    first = more(bars, step)[:4]
    counts = [len(each.diameters) for each in first]
    found = (equal_bars(n, size) for size in from_diameter(first[0].diameters[0]) for n in counts)
    return rising(found, lambda each: each.area, 0.0)


def _at_least(bars: CountedBars, size: float) -> CountedBars:
    sizes = [max(each, size) for each in bars.diameters]
    return CountedBars(tuple((sizes.count(each), each) for each in dict.fromkeys(sizes)))


def _steel(member: Member) -> Reinforcement | None:
    is_section = isinstance(member, SectionMember) and member.kind != "parete"
    return member.reinforcement if is_section else None  # type: ignore[attr-defined]


def _layouts(member: SectionMember, face: str, least: float) -> Iterator[list[CountedBars]]:
    """Bars that fit the face: in one row as long as they can, then in two."""
    section, steel = member.section, member.reinforcement
    inset = steel.axis_distance(least)
    width = section.width_at(section.bottom + inset if face == "inferiore" else section.top - inset)
    fitting = {
        size: counts_that_fit(width, steel, size, math.inf)[:_MOST_IN_A_ROW]
        for size in from_diameter(least)
    }
    if member.kind == "soletta":  # a rib has no stirrups, and may hold a pair all the same
        fitting = {size: counts or range(2, 3) for size, counts in fitting.items()}
    for size, counts in fitting.items():
        yield from ([equal_bars(count, size)] for count in counts)
    for size, counts in fitting.items():
        if counts and member.kind != "soletta":
            full = equal_bars(counts[-1], size)
            yield from ([full, equal_bars(count, size)] for count in range(2, counts[-1] + 1))


def _area(rows: Sequence[Bars]) -> float:
    return sum(each.area for each in rows if isinstance(each, CountedBars | SteelArea))


def _face_change(steel: Reinforcement, face: str, layout: Sequence[Bars]) -> Change:
    """A row keeps its `distanza` and `posizione`."""
    present = getattr(steel, _FIELDS[face])
    rows = tuple(
        replace(present[index], bars=bars) if index < len(present) else Row(bars)
        for index, bars in enumerate(layout)
    )
    words = f"armatura {face} {layout[0]}"
    if len(layout) > 1:
        words = f"armatura {face} su più file [{', '.join(map(str, layout))}]"
    elif len(present) > 1:
        words += " in una sola fila"
    if isinstance(layout[0], CountedBars):
        words += f" ({amount(round(_area(layout)), mm2)})"
    return setting(("reinforcement", _FIELDS[face]), rows, words, is_local=True)


def _on_face(face: str, member: SectionMember, _: Outcome) -> list[Change]:
    steel = _steel(member)
    if steel is None:
        return []
    present = [row.bars for row in getattr(steel, _FIELDS[face])]
    if not present and (steel.perimeter or steel.single):
        return []
    layouts: Iterator[Sequence[Bars]]
    if not present and member.kind == "soletta" and not member.section.is_flanged:
        layouts = ([each] for each in denser(SpacedBars(8.0, _PITCHES[0])))
    elif all(isinstance(each, CountedBars) for each in present):
        least = max((largest_diameter(each) or 0.0 for each in present), default=_USUAL_DIAMETER)
        layouts = rising(_layouts(member, face, least), _area, _area(present))
    else:
        layouts = ([each, *present[1:]] for each in denser(present[0]))
    return [_face_change(steel, face, each) for each in layouts]


bottom_bars, top_bars = partial(_on_face, "inferiore"), partial(_on_face, "superiore")


def _stretched_face(failure: Outcome) -> str:
    return "superiore" if failure.combination and failure.combination.M < 0 else "inferiore"


def tension_bars(member: SectionMember, failure: Outcome) -> list[Change]:
    """A column's bars stay symmetric, so it has other ways."""
    return [] if member.kind == "pilastro" else _on_face(_stretched_face(failure), member, failure)


def compression_bars(member: SectionMember, failure: Outcome) -> list[Change]:
    face = next(each for each in _FIELDS if each != _stretched_face(failure))
    return [] if member.kind == "pilastro" else _on_face(face, member, failure)


def rearranged_bars(member: SectionMember, _: Outcome) -> list[Change]:
    """At least the same area on one face, in bars that have room."""
    steel, found = _steel(member), list[Change]()
    for face, field in _FIELDS.items() if steel else ():
        present = [row.bars for row in getattr(steel, field)]
        if steel and present and all(isinstance(each, CountedBars) for each in present):
            area, least = _area(present), min(min(each.diameters) for each in present)
            enough = (each for each in _layouts(member, face, least) if _area(each) >= area)
            fewest = sorted(enough, key=lambda each: (len(each), _area(each)))[:2]
            found += (_face_change(steel, face, each) for each in fewest)
    return found


def closer_bars(member: SectionMember, _: Outcome) -> list[Change]:
    steel = _steel(member)
    return [
        _face_change(steel, face, [bars, *(row.bars for row in rows[1:])])
        for face, field in _FIELDS.items()
        if steel and (rows := getattr(steel, field))
        for bars in closer(rows[0].bars)
    ]


def thicker_bars(member: SectionMember, _: Outcome) -> list[Change]:
    """Every bar of the section, where it is."""
    sizes = [bar.diameter for bar in member.bars] if _steel(member) else []
    if not sizes or not all(sizes):
        return []
    return [
        Change("barre", f"barre longitudinali almeno Ø{number(size)}", partial(_thickened, size))
        for size in from_diameter(min(filter(None, sizes)))[1:]
    ]


def _thickened(size: float, member: SectionMember) -> SectionMember:
    def grown(bars: Bars | None) -> Bars | None:
        if isinstance(bars, SpacedBars):
            return replace(bars, diameter=max(bars.diameter, size))
        return _at_least(bars, size) if isinstance(bars, CountedBars) else bars

    steel = member.reinforcement
    fields: dict[str, object] = {}
    for field in _FIELDS.values():
        rows = getattr(steel, field)
        fields[field] = tuple(replace(row, bars=grown(row.bars) or row.bars) for row in rows)
    for field in ("side", "perimeter", "inner_perimeter"):
        fields[field] = grown(getattr(steel, field))
    fields["single"] = tuple(
        replace(bar, diameter=size, area=bar_area(size)) if (bar.diameter or 0.0) < size else bar
        for bar in steel.single
    )
    return replace(member, reinforcement=replace(steel, **fields))  # type: ignore[arg-type]


def bars_all_round(member: SectionMember, _: Outcome) -> list[Change]:
    """More along the perimeter, or as many more on each of a column's two faces."""
    steel = _steel(member)
    if steel and steel.perimeter:
        ring = steel.perimeter
        ladder = more(ring) if isinstance(ring, CountedBars) else list(denser(ring))
        path = ("reinforcement", "perimeter")
        return [setting(path, each, f"armatura perimetrale {each}") for each in ladder]
    if not (steel and member.kind == "pilastro" and steel.bottom and steel.top):
        return []
    faces = (_on_face(face, member, _)[:_MOST_ADDED] for face in _FIELDS)
    return [_both(*pair) for pair in zip(*faces, strict=False)]


def _both(bottom: Change, top: Change) -> Change:
    is_alike = bottom.words.replace("inferiore", "superiore") == top.words
    alike = bottom.words.replace("inferiore", "inferiore e superiore")
    words = alike if is_alike else f"{bottom.words} e {top.words}"
    return Change("lembi", words, lambda member: top.apply(bottom.apply(member)))


def side_bars(member: SectionMember, _: Outcome) -> list[Change]:
    steel = _steel(member)
    if not (steel and steel.bottom and steel.top) or member.kind == "soletta":
        return []
    ladder = more(steel.side, 1)[:_MOST_ADDED]
    if member.kind == "pilastro" and not steel.side:
        size = largest_diameter(steel.bottom[0].bars) or _USUAL_DIAMETER
        ladder = [equal_bars(count, size) for count in range(1, _MOST_ADDED + 1)]
    path = ("reinforcement", "side")
    return [setting(path, each, f"armatura laterale {each} per fianco") for each in ladder]


def torsion_bars(member: SectionMember, _: Outcome) -> list[Change]:
    if not _steel(member):
        return []
    present = member.option(TorsionBars)
    ladder = stronger(present.bars if present else equal_bars(2, _USUAL_DIAMETER))
    path = (TorsionBars,)
    return [setting(path, TorsionBars(each), f"barre di «torsione» {each}") for each in ladder]


transverse_bars = varying((TransverseBars, "bars"), denser, "armatura di «ripartizione» {}")
closer_transverse_bars = varying((TransverseBars, "bars"), closer, "armatura di «ripartizione» {}")


def _longer(field: str, key: str, member: Member, failure: Outcome) -> list[Change]:
    lengths = member.option(AvailableLengths)
    if not (lengths and failure.comparison):
        return []
    needed = 10.0 * math.ceil(failure.comparison.demand / 10 - 1e-9)
    faces = {face: max(given, needed) for face, given in getattr(lengths, field).items()}
    words = f"«{key}» di almeno {centimetres(needed)}"
    return [Change(key, words, partial(put, (AvailableLengths, field), faces))]


anchorage = partial(_longer, "anchorage", "ancoraggio")
lap = partial(_longer, "lap", "sovrapposizione")


def cover(member: SectionMember, _: Outcome) -> list[Change]:
    """Under the key that the input uses. Bars given by coordinates would not move."""
    steel = _steel(member)
    if steel is None or steel.single:
        return []
    is_clear = steel.axis_cover is None
    field, key = ("clear_cover", "copriferro") if is_clear else ("axis_cover", "copriferro_asse")
    return [
        setting(("reinforcement", field), each, f"«{key}» di {centimetres(each)}")
        for each in above(getattr(steel, field) or 0.0, 5, 120)
    ]
