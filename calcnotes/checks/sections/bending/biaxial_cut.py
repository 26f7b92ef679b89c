"""The My–Mz cut of the resistance surface, plotted with the acting moment."""

import numpy as np

from calcnotes.checks.core.sheet import Sheet
from calcnotes.mechanics.surface import Surface
from calcnotes.quantities.bending import Bending as q
from calcnotes.trace.pictures import Markers, Path, Plot, points
from calcnotes.trace.units import kNm
from calcnotes.trace.values import Value

_POINTS = 96


def plot_cut(t: Sheet, surface: Surface, least: Value | None) -> None:
    """`least` is the moment that must be exceeded, where the cut is off the origin."""
    about_y, about_z = surface.cut(t[q.N_Ed], _POINTS)
    outline = points(about_y / kNm.scale, about_z / kNm.scale)
    acting = np.array([t[q.M_Ed_y], t[q.M_Ed_z]]) / kNm.scale
    share = t[q.M_Rd] / t[q.M_Ed]
    acting_at, resisting_at, furthest = points(*np.outer(acting, (1, share, max(share, 1))))
    holds = (least or 0.0) <= t[q.M_Ed] <= t[q.M_Rd]
    content: list[Path | Markers] = [
        Path(outline, "main", "safe", "dominio resistente"),
        Path(((0, 0), furthest), "demand"),
        Markers((acting_at,), "dot" if holds else "cross", t.text("{M_Ed=}", M_Ed=t[q.M_Ed])),
    ]
    if share:
        content.append(Markers((resisting_at,), "ring", t.text("{M_Rd=}", M_Rd=t[q.M_Rd])))
    if least is not None:
        nearest = points(*np.outer(acting, (least / t[q.M_Ed],)))
        content.append(Markers(nearest, "ring", t.text("{least=}", least=least)))
    axes = t.text("$M_y$ [kNm]"), t.text("$M_z$ [kNm]")
    plot = Plot(*axes, tuple(content), width=120, height=64)
    t.diagram(t.text("Sezione del dominio resistente $N$–$M_y$–$M_z$ per {N=}.", N=t[q.N_Ed]), plot)
