"""The choices of bars for one face, from the lightest up."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise

from calcnotes.checks.elements.design.rows import Limits, equal_bars, propose_rows, rows_area
from calcnotes.model.continuous import ContinuousBeam
from calcnotes.model.layout import Layer, place
from calcnotes.model.reinforcement import LayoutError, Reinforcement, Row, SpacedBars

Rows = tuple[Row, ...]
Ladder = list[tuple[float, Rows]]  # area, and the rows that give it
_PITCHES = (250.0, 200.0, 150.0, 125.0, 100.0)
_WORTH_A_STEP = 1.08


def ladder(
    beam: ContinuousBeam,
    steel: Reinforcement,
    face: str,
    diameters: Sequence[float],
    most: float,
    limits: Limits,
) -> Ladder:
    """`face` is a field of Reinforcement, and `most` the largest area that is expected."""
    if beam.checked_as == "trave":
        choices = _beam_rows(beam.section.web_width, steel, diameters, most, limits)
    elif beam.section.shape == "T":
        choices = ((Row(equal_bars(n, size)),) for size in diameters for n in (1, 2))
    else:
        choices = ((Row(SpacedBars(size, pitch)),) for size in diameters for pitch in _PITCHES)
    fitting: Ladder = []
    for rows in choices:
        with suppress(LayoutError):
            trial = replace(steel, **{face: rows})  # type: ignore[arg-type]
            placed = [place(stretch.section, trial) for stretch in beam.stretches]
            area = max(sum(layer.area for layer in layers) for layers in placed)
            is_roomy = all(_has_room(layer, limits.gap) for layers in placed for layer in layers)
            if is_roomy and area <= limits.area:
                fitting.append((area, rows))
    rungs: Ladder = []
    for area, rows in sorted(fitting, key=lambda each: each[0]):
        if not rungs or area > _WORTH_A_STEP * rungs[-1][0]:
            rungs.append((area, rows))
    return rungs


def _has_room(layer: Layer, gap: float) -> bool:
    size = layer.bars[0].diameter or 0.0
    return all(b.y - a.y - size >= max(gap, size) - 1e-6 for a, b in pairwise(layer.bars))


def _beam_rows(
    width: float, steel: Reinforcement, diameters: Sequence[float], most: float, limits: Limits
) -> Iterator[Rows]:
    """One diameter along the beam, as long as it fits."""
    heaviest = propose_rows(most, width, steel, diameters, limits)
    usual = [heaviest[0].bars.diameters[0]] if heaviest else diameters[-1:]  # type: ignore[union-attr]
    area = 0.0
    while rows := (
        propose_rows(area + 1, width, steel, usual, limits)
        or propose_rows(area + 1, width, steel, diameters, limits)
    ):
        area = rows_area(rows)
        yield rows
