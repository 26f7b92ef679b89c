"""The plots of the comparison: N–M domains, and shear resistance against the stirrups."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from calcnotes.checks.core.borrowing import offered
from calcnotes.checks.core.check import NotRun, Subject
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.older.allowable.capacity import AllowableCapacity
from calcnotes.checks.sections.bending.capacity import Capacity
from calcnotes.checks.sections.bending.domain import domain_outline
from calcnotes.checks.sections.bending.uniaxial import BENDING
from calcnotes.checks.sections.shear.check import SHEAR
from calcnotes.codes.rules.bending import BendingRules
from calcnotes.members.studies.comparison.table import heading, worst
from calcnotes.members.studies.comparison.variants import Variant
from calcnotes.quantities.common import Common as q
from calcnotes.trace.pictures import Markers, Path, Pen, Plot, Point, points
from calcnotes.trace.text import compose, listed
from calcnotes.trace.units import kN, kNm, mm2_per_m

_PENS: tuple[Pen, ...] = ("main", "second", "demand", "outline", "third", "axis")
_BEYOND_ANY_RESISTANCE = 1e12  # N; a shear that only the truss can answer
_SAMPLES, _REACH = 48, 4.0  # times the member's stirrups
_SAME_CURVE = 1e-6


def _paths(
    variants: Sequence[Variant], curves: Sequence[tuple[Variant, tuple[Point, ...]]]
) -> Iterator[Path]:
    """A code keeps its pen from plot to plot; codes that give the same curve share it."""
    groups: list[tuple[list[Variant], tuple[Point, ...]]] = []
    for variant, curve in curves:
        for members, other in groups:
            if len(other) == len(curve) and np.allclose(other, curve, _SAME_CURVE, _SAME_CURVE):
                members.append(variant)
                break
        else:
            groups.append(([variant], curve))
    for members, curve in groups:
        pen = _PENS[variants.index(members[0]) % len(_PENS)]
        yield Path(curve, pen, label=listed([heading(each) for each in members]))


def _has_outline(variant: Variant) -> bool:
    subject = variant.subject
    return subject.code.has(BendingRules) or subject.memo(AllowableCapacity).is_upright


def _outline(variant: Variant) -> tuple[Point, ...]:
    subject = variant.subject
    if subject.code.has(BendingRules):
        outline = domain_outline(subject.memo(Capacity))
    else:
        outline = subject.memo(AllowableCapacity).outline()
    return tuple((variant.scale * N, variant.scale * M) for N, M in (*outline, outline[0]))


def plot_domains(t: Sheet, variants: Sequence[Variant]) -> None:
    bent = (each for each in variants if worst(each, BENDING) and _has_outline(each))
    curves = [(each, _outline(each)) for each in bent]
    if not curves:
        return
    own = variants[0]
    acting = tuple(
        (own.scale * each.N / kN.scale, own.scale * each.M / kNm.scale)
        for each in own.subject.member.combinations
        if not each.Mz
    )
    content: tuple[Path | Markers, ...]
    content = (*_paths(variants, curves), Markers(acting, "dot", "sollecitazioni"))
    t.diagram(
        "Domini $N$–$M$ a confronto. I punti sono le sollecitazioni date, senza eccentricità "
        "aggiuntive.",
        Plot(compose("$N$ [kN]"), compose("$M$ [kNm]"), content, width=150, height=80),
    )


def _shear_curve(variant: Variant, areas: Sequence[float]) -> tuple[Point, ...]:
    subject, governing = variant.subject, worst(variant, SHEAR)
    assert governing and governing.combination
    forces = replace(governing.combination, V=_BEYOND_ANY_RESISTANCE)
    check, resistances = offered(subject, SHEAR)[0], []
    for area in areas:
        (data := subject.data.branch()).given(q.a_sw, area)
        check.run(trial := data.branch(), Subject(subject.member, data), forces)
        resistances.append(variant.scale * trial[q.V_Rd] / kN.scale)
    return points(np.array(areas) / mm2_per_m.scale, resistances)


def plot_shear(t: Sheet, variants: Sequence[Variant]) -> None:
    """For a member with stirrups."""
    sheared = [(each, found) for each in variants if (found := worst(each, SHEAR))]
    if not sheared:
        return
    areas = np.linspace(0.02, _REACH, _SAMPLES) * t[q.a_sw]
    try:
        curves = [(each, _shear_curve(each, areas.tolist())) for each, _ in sheared]
    except NotRun:
        return
    first, governing = sheared[0]
    demand = (t[q.a_sw] / mm2_per_m.scale, first.scale * governing[q.V_Ed] / kN.scale)
    dot = Markers((demand,), "dot", "staffe e taglio dell'elemento")
    ceiling = 1.08 * max(demand[1], *(y for _, curve in curves for _, y in curve))
    t.diagram(
        "Resistenza a taglio con armatura calcolata, al variare dell'area delle staffe.",
        Plot(
            compose("$a_sw$ [mm²/m]"),
            compose("$V_Rd$ [kN]"),
            (*_paths(variants, curves), dot),
            x_range=(0, areas[-1] / mm2_per_m.scale),
            y_range=(0, ceiling),
            width=150,
            height=70,
        ),
    )
