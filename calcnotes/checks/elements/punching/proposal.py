"""Real rows, legs and bars for the punching reinforcement of a slab or a footing."""

import math
from dataclasses import replace

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.punching import detailing, reinforced
from calcnotes.checks.elements.punching.data import describe_rows
from calcnotes.checks.elements.punching.zones import Zone
from calcnotes.model.punching import Rows, RowsRequest
from calcnotes.model.reinforcement import bar_area
from calcnotes.quantities.punching import Punching as q
from calcnotes.trace.items import Origin
from calcnotes.trace.values import Value

MOST_ROWS = 40
STEP = 5.0  # mm: distances are multiples of this
_DIAMETERS = (8.0, 10.0, 12.0, 14.0, 16.0, 20.0)


def rounded_down(distance: float) -> float:
    return max(math.floor(distance / STEP), 1) * STEP


def two_rows(request: RowsRequest, first: float, pitch: float) -> Rows:
    return Rows(
        device=request.device,
        legs=1,
        diameter=_DIAMETERS[0],
        count=2,
        first=first,
        pitch=pitch,
        inclination=request.device.usual_inclination,
        side_distance=0.0 if request.device.usual_inclination < math.pi / 2 else None,
    )


def with_legs(zone: Zone, rows: Rows) -> Rows:
    """The fewest that keep the tangential spacing."""
    inside = rows.within(2 * zone.depth)[-1]
    shares = (
        zone.row(inside).length / detailing.WIDEST_SPACING_INSIDE,
        zone.row(rows.distances[-1]).length / detailing.WIDEST_SPACING_OUTSIDE,
    )
    return replace(rows, legs=_symmetric(zone, max(shares) / zone.depth))


def state_counts(t: Sheet, rows: Rows, aim: str) -> None:
    t.note(
        f"Occorrono {{count}} file perché {aim}, e almeno {{legs}} {{pieces}} per fila perché il "
        "passo tangenziale non superi 1,5 $d$ entro 2$d$ dall'area caricata e 2$d$ oltre.",
        count=rows.count,
        legs=rows.legs,
        pieces=rows.device.pieces,
    )


def _symmetric(zone: Zone, legs: float) -> int:
    multiple = 1 if zone.control.lost else (4, 2, 1)[sum(zone.control.opened)]
    return max(math.ceil(legs / multiple * (1 + 1e-4)), 1) * multiple


def _needed_area(t: Sheet, zone: Zone, rows: Rows, reach: float) -> Value:
    if not rows.are_vertical:
        t.given(q.alpha_punching, rows.inclination, "Inclinazione", origin=Origin.CODE)
    stress = reinforced.steel_stress(t, zone, rows, reach)
    concrete = reinforced.concrete_part(t, zone)
    excess = q.v_Ed if concrete is None else q.v_Ed - concrete
    return t.derive(q.A_sw_req, excess * q.u_1 * q.d_v / stress, ref=reinforced.REF)


def with_bars(t: Sheet, zone: Zone, rows: Rows, request: RowsRequest, reach: float) -> Rows:
    """The thinnest bar that gives the area and the least leg; more legs if none does."""
    needed: float = _needed_area(t, zone, rows, reach)
    if zone.rules.method == "eurocode":
        trial = t.branch()
        describe_rows(trial, rows)
        least = rows.legs * detailing.least_leg_area(trial, zone, rows)
        if least > needed:
            t.note(
                "Governa l'area minima dei bracci: {area} mm² per fila.", detailing.LEG, area=least
            )
            needed = least
    choices = (request.diameter,) if request.diameter else _DIAMETERS
    diameter = next((each for each in choices if rows.legs * bar_area(each) >= needed), choices[-1])
    legs = max(rows.legs, _symmetric(zone, needed / bar_area(diameter)))
    return replace(rows, legs=legs, diameter=diameter)
