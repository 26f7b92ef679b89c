"""The ultimate strain planes of a reinforced section, and the one that carries a given N."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from calcnotes.mechanics.laws import Array
from calcnotes.mechanics.response import ReinforcedSection as ReinforcedSection
from calcnotes.mechanics.response import Response
from calcnotes.mechanics.roots import first_crossings

Pivot = Literal["steel", "concrete", "compressed"]
_NEARLY_ZERO = 1e-12
_STAGES_PER_PIVOT = 32
AXIAL_TOLERANCE = 1e-10  # of the range of N


class UltimateState(NamedTuple):
    pivot: Pivot
    edge_strain: float  # at the most compressed fibre
    curvature: float
    moment: float  # in the direction asked for; negative if the section can give only its opposite
    angle: float = 0.0  # towards that fibre, from +z to +y

    @property
    def neutral_axis(self) -> float:
        """Depth from the most compressed fibre; it may lie outside the section."""
        return self.edge_strain / self.curvature


def at_first_yield(section: ReinforcedSection) -> ReinforcedSection:
    """The section whose ultimate states are this one's first yield, of steel or of concrete."""
    peak = section.concrete.eps_peak
    return replace(
        section,
        concrete=replace(section.concrete, eps_ultimate=peak, eps_uniform=peak),
        steel=replace(section.steel, eps_ultimate=section.steel.eps_yield),
    )


def survey_stages(section: ReinforcedSection, per_pivot: int = _STAGES_PER_PIVOT) -> Array:
    """Even steps through the stages of `UltimatePlanes` that this section has."""
    first = 0 if math.isfinite(section.steel.eps_ultimate) else 1
    return first + np.arange((3 - first) * per_pivot + 1, dtype=float) / per_pivot


class UltimatePlanes(Response):
    """One number, the stage, runs through every ultimate plane from pure tension to compression.

    0–1 turns about the steel's limit (if it has one), 1–2 about the crushing of the edge, 2–3
    about the pivot of the fully compressed section.
    """

    def plane(self, stage: Array) -> tuple[Array, Array]:
        """Strain at the most compressed fibre, and curvature."""
        concrete, rupture = self.section.concrete, self.section.steel.eps_ultimate
        crushing, uniform = concrete.eps_ultimate, concrete.eps_uniform
        balanced = self.depth * (crushing / (crushing + rupture))
        x = balanced + (self.height - balanced) * _fraction(stage - 1)
        left_to_turn = _fraction(3 - stage)
        edge = uniform + (crushing - uniform) * left_to_turn
        curvature = crushing / x * left_to_turn
        if math.isfinite(rupture):
            opening = (crushing + rupture) * np.maximum(stage, _NEARLY_ZERO)
            edge = np.where(stage < 1, opening - rupture, edge)
            curvature = np.where(stage < 1, opening / self.depth, curvature)
        return edge, curvature

    def at(self, stage: Array) -> tuple[Array, Array, Array]:
        return self.forces(*self.plane(stage))

    def states(self, stage: Array, moment: Array) -> list[UltimateState]:
        columns = (stage, *self.plane(stage), moment, np.broadcast_to(self.angle, stage.shape))
        return [
            UltimateState("steel" if at < 1 else "concrete" if at <= 2 else "compressed", *state)
            for at, *state in zip(*(column.tolist() for column in columns), strict=True)
        ]


def _fraction(value: Array) -> Array:
    return np.minimum(np.maximum(value, _NEARLY_ZERO), 1.0)


def spread_levels(least: float, most: float, count: int) -> Array:
    """Values of N for a plot, closer together at the two tips."""
    return np.asarray(np.interp(-np.cos(np.linspace(0, math.pi, count)), (-1, 1), (least, most)))


class Bending:
    """A section whose neutral axis is held square to `angle`: 0 compresses the top."""

    def __init__(self, section: ReinforcedSection, angle: float) -> None:
        self._section, self._planes = section, UltimatePlanes(section, np.array([angle]))

    @property
    def axial_range(self) -> tuple[float, float]:
        """The resistances to uniform tension (negative) and uniform compression."""
        forces = self._survey[1]
        return float(forces[0]), float(forces[-1])

    def solve(self, axial_forces: Sequence[float]) -> list[UltimateState]:
        """The ultimate state for each force, which must lie within `axial_range`."""
        target = np.asarray(axial_forces, dtype=float)
        least, most = self.axial_range
        if not ((least <= target) & (target <= most)).all():
            raise ValueError("axial force beyond the section's resistance")
        batches = self._section.batches(len(target))
        return [state for batch in batches for state in self._solve(target[batch])]

    def domain(self, count: int) -> tuple[Array, Array]:
        """N and moment of exact ultimate planes, about as far apart as `spread_levels`."""
        stages, forces = self._survey
        levels = spread_levels(*self.axial_range, count)
        return self._planes.at(np.interp(levels, np.maximum.accumulate(forces), stages))[:2]

    def _solve(self, target: Array) -> list[UltimateState]:
        (stages, forces), planes = self._survey, self._planes
        tried: list[tuple[Array, Array]] = []

        def residual(trial: Array) -> Array:
            axial, moment, _ = planes.at(trial)
            tried.append((trial, moment))
            return axial - target

        tolerance = AXIAL_TOLERANCE * float(forces[-1] - forces[0])
        stage = first_crossings(residual, stages[:, None], forces[:, None] - target, tolerance)
        is_known = tried and tried[-1][0] is stage
        return planes.states(stage, tried[-1][1] if is_known else planes.at(stage)[1])

    @cached_property
    def _survey(self) -> tuple[Array, Array]:
        stages = survey_stages(self._section)
        return stages, self._planes.at(stages)[0]
