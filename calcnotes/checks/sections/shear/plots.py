"""Shear resistances against the inclination of the struts."""

from collections.abc import Callable, Sequence

import numpy as np

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.shear import truss
from calcnotes.checks.sections.shear.web import Web
from calcnotes.quantities.shear import Shear as q
from calcnotes.trace.formula import Formula
from calcnotes.trace.pictures import Markers, Path, Pen, Plot, points
from calcnotes.trace.text import Text
from calcnotes.trace.values import Value

Curve = tuple[Callable[[float], float], Pen, Text]


def inclination_plot(
    t: Sheet, limits: tuple[float, float], curves: Sequence[Curve], demand: Value, mark: Value
) -> Plot:
    """Curves in base units, the demand as a level line, and `mark` at the sheet's `cot_theta`."""
    cots, scale = np.linspace(*limits, 31), demand.unit.scale
    paths = [
        Path(points(cots, (curve(cot) / scale for cot in cots)), pen, label=label)
        for curve, pen, label in curves
    ]
    level = points(limits, (demand / scale,) * 2)
    paths.append(Path(level, "demand", label=t.text("{demand=}", demand=demand)))
    label = t.text("$cot_theta$ di progetto" if mark is demand else "{mark=}", mark=mark)
    ceiling = 1.12 * max(y for path in paths for _, y in path.points)
    return Plot(
        t.text("$cot_theta$"),
        t.text(f"${demand.name[0]}$ [{demand.unit.label}]"),
        (*paths, Markers(((t[q.cot_theta], mark / scale),), "ring", label)),
        y_range=(0, ceiling),
        height=46,
    )


def strut_curve(t: Sheet, web: Web) -> Curve:
    return lambda cot: truss.struts_at(t, web, cot), "second", t.text("$V_Rcd$ (puntoni)")


def plot_resistances(
    t: Sheet, web: Web, struts: Formula, limits: tuple[float, float], steel: str
) -> None:
    curves: tuple[Curve, ...] = (
        (lambda cot: truss.ties_at(t, web, cot), "main", t.text(f"$V_Rsd$ ({steel})")),
        (lambda cot: struts.evaluate(t, cot_theta=cot), "second", t.text("$V_Rcd$ (puntoni)")),
    )
    caption = "Resistenze a taglio al variare dell'inclinazione dei puntoni."
    t.diagram(caption, inclination_plot(t, limits, curves, t[q.V_Ed], t[q.V_Rd]))
