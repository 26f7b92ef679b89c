"""The rows of a footing: close to the column, since the failure surface is steep."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from calcnotes.checks.core.check import NotRun
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.punching import demand, detailing, footing_rows, proposal, soil
from calcnotes.checks.elements.punching.concrete import greatest_resistance, near_resistance
from calcnotes.checks.elements.punching.zones import Connection, Zone
from calcnotes.mechanics.laws import Array
from calcnotes.model.punching import Rows, RowsRequest
from calcnotes.quantities.punching import Punching as q
from calcnotes.trace.items import Origin

_PITCH = 0.5  # effective depths
_EDGE_ROOM = 50.0  # mm, from the last row to the edge of a pad


@dataclass(frozen=True)
class _Case:
    """A combination that the concrete alone does not carry."""

    name: str
    sheet: Sheet
    levers: soil.Levers
    distances: Array  # of the perimeters that fail
    stresses: Array


def design_footing(t: Sheet, subject: Connection, zone: Zone, request: RowsRequest) -> Rows | None:
    if zone.rules.method != "eurocode":
        t.caution("Con questa normativa l'armatura di una fondazione non può essere progettata.")
        return None
    cases = list(_failing(t, subject, zone))
    if not cases:
        t.choice("Nessun perimetro verificato richiede armatura a punzonamento.")
        return None
    rows = _layout(t, zone, request, cases)
    if rows is None or not all(_rows_suffice(each, zone, rows) for each in cases):
        t.caution(
            "La resistenza è insufficiente anche con armatura a punzonamento: occorre aumentare "
            "lo spessore."
        )
        return None
    t.given(q.s_0, rows.first, "Prima fila: 0,3 $d$, per eccesso", origin=Origin.GEOMETRY)
    t.given(q.s_r, rows.pitch or 0.0, "Passo: 0,5 $d$, per difetto", origin=Origin.GEOMETRY)
    proposal.state_counts(t, rows, "la fondazione resista oltre l'ultima")
    case = max(cases, key=lambda each: _areas(each, zone, rows).max())
    t.adopt(case.sheet.known)
    t.note(
        "La combinazione determinante è «{name}»; sul perimetro che richiede più armatura "
        "risulta: {values}.",
        name=case.name,
        values=demand.listing(t, q.V_Ed_punching, q.p, q.d, q.v_Rd_c),
    )
    soil.stress_at(t, zone, case.distances[np.argmax(_areas(case, zone, rows))], case.levers)
    footing_rows.state_method(t)
    return proposal.with_bars(t, zone, rows, request, footing_rows.CROSSING_SHARE * t[q.a])


def _failing(t: Sheet, subject: Connection, zone: Zone) -> Iterator[_Case]:
    a = zone.footing_distances(0.0, 2 * zone.depth)
    for forces in subject.strength_combinations:
        sheet = t.branch()
        with suppress(NotRun):  # the check reports it
            levers = soil.loading(sheet, subject, zone, forces)
            stresses = soil.stresses(sheet, zone, a, levers)
            if (fails := stresses > near_resistance.curve(sheet, a=a)).any():
                yield _Case(forces.name, sheet, levers, a[fails], stresses[fails])


def _layout(t: Sheet, zone: Zone, request: RowsRequest, cases: list[_Case]) -> Rows | None:
    """The fewest rows beyond which the concrete holds; None if two do not fit."""
    first = math.ceil(detailing.NEAREST_ROW * zone.depth / proposal.STEP) * proposal.STEP
    rows = proposal.two_rows(request, first, proposal.rounded_down(_PITCH * zone.depth))
    room, found = min(zone.member.pad_overhangs) - _EDGE_ROOM, None
    while rows.distances[-1] <= room and rows.count <= proposal.MOST_ROWS:
        found = proposal.with_legs(zone, rows)
        if all(_holds_beyond(each, zone, found) for each in cases):
            break
        rows = replace(rows, count=rows.count + 1)
    return found


def _holds_beyond(case: _Case, zone: Zone, rows: Rows) -> bool:
    a, resistances = footing_rows.outer_resistances(case.sheet, zone, rows)
    return bool((soil.stresses(case.sheet, zone, a, case.levers) <= resistances).all())


def _rows_suffice(case: _Case, zone: Zone, rows: Rows) -> bool:
    """Each failing perimeter crosses a row, and is within the limit of the reinforcement."""
    t, a = case.sheet, case.distances
    gain = greatest_resistance(t.branch(), zone) / t[q.v_Rd_c]
    is_within = case.stresses <= gain * near_resistance.curve(t, a=a)
    return bool(is_within.all() and footing_rows.steel_stresses(t, zone, rows, a).all())


def _areas(case: _Case, zone: Zone, rows: Rows) -> Array:
    excess = case.stresses - zone.rules.concrete_share * case.sheet[q.v_Rd_c]
    return excess / footing_rows.steel_stresses(case.sheet, zone, rows, case.distances)
