"""Longitudinal steel of a dissipative column, which the confined ends of a wall follow too."""

from calcnotes.checks.core.sheet import Sheet
from calcnotes.quantities.detailing import Detailing
from calcnotes.quantities.seismic import Seismic as q
from calcnotes.trace.items import Origin

LEAST_RATIO, WIDEST_PITCH = 0.01, 250.0


def compare_steel_ratio(t: Sheet, ref: str) -> None:
    """Needs `rho` on the sheet."""
    t.given(q.rho_min, LEAST_RATIO, ref=ref, origin=Origin.CODE)
    t.given(q.rho_max, 0.04, ref=ref, origin=Origin.CODE)
    t.compare(t[q.rho_min], t[q.rho], "Armatura longitudinale minima", ref)
    t.compare(t[q.rho], t[q.rho_max], "Armatura longitudinale massima", ref)


def compare_bar_pitch(t: Sheet, pitch: float, ref: str) -> None:
    t.given(q.i, pitch, origin=Origin.GEOMETRY)
    t.given(Detailing.i_max, WIDEST_PITCH, ref=ref, origin=Origin.CODE)
    t.compare(t[q.i], t[Detailing.i_max], "Interasse delle barre", ref)
