"""Changes to the steel that carries shear or confines: stirrups, hangers, bent and crossed bars."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial

from calcnotes.checks.core.outcome import Outcome
from calcnotes.members.remedies.bars import stronger
from calcnotes.members.remedies.changes import (
    Change,
    above,
    below,
    centimetres,
    from_diameter,
    part,
    rising,
    setting,
    varying,
)
from calcnotes.model.project import Member
from calcnotes.model.reinforcement import CountedBars, Stirrups, bar_area
from calcnotes.model.seismic import BeamInFrame
from calcnotes.model.shear import BentBars, Support

_FIRST = Stirrups.of(8.0, 310.0)  # where there are none, the ladders start just beyond these
_EASY_PITCH, _LEAST_PITCH = 100.0, 50.0
_THICKEST, _MOST_LEGS = 12.0, 8


def _varied(stirrups: Stirrups, **changes: float) -> Stirrups:
    new = replace(stirrups, **changes)  # type: ignore[arg-type]
    assert new.diameter and new.pitch
    return replace(new, area_per_length=new.legs * bar_area(new.diameter) / new.pitch)


def _stronger(old: Stirrups) -> Iterator[Stirrups]:
    """Closer, then thicker, and very close only as a last resort."""
    if not (old.diameter and old.pitch):
        areas = above(old.area_per_length, 0.01, 4 * old.area_per_length)
        return (replace(old, area_per_length=each) for each in areas)
    sizes = from_diameter(old.diameter, _THICKEST)
    easy = [old.pitch] * (old is not _FIRST) + below(old.pitch, 10, _EASY_PITCH)
    ladder = [(size, pitch) for size in sizes for pitch in easy]
    ladder += ((sizes[-1], pitch) for pitch in below(old.pitch, 10, _LEAST_PITCH))
    found = (_varied(old, diameter=size, pitch=pitch) for size, pitch in ladder)
    return rising(found, lambda each: each.area_per_length, old.area_per_length)


def _closer(old: Stirrups) -> list[Stirrups]:
    pitches = below(min(old.pitch, 510), 10, _LEAST_PITCH) if old.diameter and old.pitch else ()
    return [_varied(old, pitch=each) for each in pitches]


def _thicker(old: Stirrups) -> list[Stirrups]:
    sizes = from_diameter(old.diameter, 16)[1:] if old.diameter and old is not _FIRST else ()
    return [_varied(old, diameter=each) for each in sizes]


def _with_legs(old: Stirrups) -> list[Stirrups]:
    if not old.diameter or old is _FIRST:
        return []
    return [_varied(old, legs=legs) for legs in range(old.legs + 1, _MOST_LEGS + 1)]


def _with_ties(old: Stirrups) -> list[Stirrups]:
    """Legs both ways, the fewest first."""
    if not old.diameter or old is _FIRST:
        return []
    added = sorted(((z, y) for z in range(5) for y in range(5) if z or y), key=sum)
    return [
        _varied(old, legs=old.legs + z, legs_y=old.legs_y + y, are_legs_y_stated=True)
        for z, y in added
    ]


def _way(
    ladder: Callable[[Stirrups], Iterable[Stirrups]], member: Member, _: Outcome
) -> list[Change]:
    """Of a beam, a column, or the ends of a wall; a slab takes none."""
    is_wall = member.kind == "parete"
    path = ("steel", "end", "hoops") if is_wall else ("reinforcement", "stirrups")
    if not (member.kind in ("trave", "pilastro") or part(member, ("steel", "end", "length"))):
        return []
    name = "staffe di estremità" if is_wall else "staffe"
    return [
        setting(path, each, f"{name} {each}{_legs_y(each)}", is_local=True)
        for each in ladder(part(member, path) or _FIRST)
    ]


def _legs_y(stirrups: Stirrups) -> str:
    return f" con «bracci_y: {stirrups.legs_y}»" if stirrups.are_legs_y_stated else ""


stronger_stirrups = partial(_way, _stronger)
closer_stirrups = partial(_way, _closer)
thicker_stirrups = partial(_way, _thicker)
more_legs = partial(_way, _with_legs)
more_ties = partial(_way, _with_ties)

hangers = varying(
    (Support, "hangers"),
    lambda bars: stronger(bars or CountedBars(((1, 8.0),)), 1),
    "staffe di «sospensione» {}",
)
diagonals = varying((BeamInFrame, "diagonals"), stronger, "«diagonali» {} per ciascun ordine")
closer_bent_bars = varying(
    (BentBars, "pitch"), lambda pitch: below(pitch, 10, 100), "piegati a passo {}", centimetres
)
