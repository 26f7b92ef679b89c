"""The loaded area and the lengths of its perimeters, on the sheet.

Formulas find the area as each axis's `L` (side) and `G` (how far the slab runs on past it), or as
`L_D` (diameter), whether it is the column or its head; each prints its own symbol.
"""

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.punching.zones import NoPerimeter, Zone
from calcnotes.mechanics.perimeters import Opened, Perimeter
from calcnotes.model.punching import Position
from calcnotes.quantities.punching import Axis, y, z
from calcnotes.quantities.punching import Punching as q
from calcnotes.trace.expression import Expr, minimum, pi, sqrt, term, total
from calcnotes.trace.formula import NO_CLAUSE, Formula
from calcnotes.trace.items import Origin
from calcnotes.trace.quantity import Quantity
from calcnotes.trace.values import Value

REF = "punching.perimeter"

head_depth = Formula(q.d_H, q.d + q.h_H, REF)
head_diameter = Formula(q.D_H, q.D + 2 * q.l_H, NO_CLAUSE)
equivalent_diameter = Formula(
    q.D_eq, 2 * minimum(0.56 * sqrt(z.L * y.L), 0.69 * minimum(z.L, y.L)), REF
)
equivalent_side = Formula(q.c_eq, pi * q.L_D / 4, NO_CLAUSE)


def loaded_area(t: Sheet, zone: Zone) -> None:
    """Leaves its sizes, and the zone's depth as `d`."""
    if zone.is_within_head:
        t.alias(q.d, t.calc(head_depth))
    if zone.footprint.is_round:
        t.alias(q.L_D, t.calc(head_diameter) if zone.is_around_head else t[q.D])
        if zone.member.column.position is not Position.INNER:
            t.alias(y.L, t.alias(z.L, t.calc(equivalent_side)))
        return
    for axis in (z, y):
        t.alias(axis.L, _head_side(t, zone, axis) if zone.is_around_head else t[axis.c])
        if zone.is_clear_of_edge(axis.index):
            gap = t.derive(axis.g_H, axis.g - q.l_H) if zone.is_around_head else t[axis.g]
            t.alias(axis.G, gap)
    if zone.area.is_round:
        t.alias(q.L_D, t.calc(equivalent_diameter))


def _head_side(t: Sheet, zone: Zone, axis: Axis) -> Value:
    overhang = zone.member.column.overhangs[axis.index]
    if overhang is None or zone.is_clear_of_edge(axis.index):
        return t.derive(axis.l, axis.c + 2 * q.l_H)
    cut = axis.c + q.l_H + axis.g if overhang else axis.c + q.l_H
    return t.derive(axis.l, cut, f"{axis.l.meaning}, fino al bordo")


def gross_length(zone: Zone, distance: Value, opened: Opened, *, is_round: bool) -> Expr:
    """Of the perimeter at a distance from the loaded area, as if there were no openings."""
    a, axes = term(distance), [axis for axis in (z, y) if opened[axis.index]]
    if is_round:
        circle, overhangs = pi * (q.L_D + 2 * a), zone.member.column.overhangs
        legs = [q.D / 2 + axis.g if overhangs[axis.index] else q.D / 2 for axis in axes]
        if len(legs) == 2:
            return total([circle / 4, *legs])
        return circle / 2 + 2 * legs[0] if legs else circle
    legs = [axis.L + axis.G if zone.is_clear_of_edge(axis.index) else axis.L for axis in axes]
    if len(legs) == 2:
        return total([*legs, pi * a / 2])
    if legs:
        return axes[0].across.L + 2 * legs[0] + pi * a
    return 2 * (z.L + y.L) + 2 * pi * a


def effective_length(
    t: Sheet, into: Quantity, gross: Expr, shape: Perimeter, ref: str, description: str = ""
) -> Value:
    """A perimeter's formula, less what lies in the openings' shadows."""
    if not shape.lost:
        return t.derive(into, gross, description, ref)
    lost = t.given(q.Delta.indexed(into.key), shape.lost, "", "punching.openings", Origin.GEOMETRY)
    if not shape.effective or t.branch().derive(into, gross - lost) < 1:
        t.given(into, 0.0, description, ref, Origin.GEOMETRY)
        raise NoPerimeter
    return t.derive(into, gross - lost, description, ref)


def control_perimeter(t: Sheet, zone: Zone) -> Value:
    """`u_1`; leaves its distance `a_1`."""
    distance = t.derive(q.a_1, zone.rules.reach * q.d, ref=REF)
    if any(zone.member.column.overhangs):
        way = "prosegue fino al bordo libero" if any(zone.control.opened) else "è quello chiuso"
        t.choice("Tra i perimetri possibili si assume il più corto, che {way}.", REF, way=way)
    gross = gross_length(zone, distance, zone.control.opened, is_round=zone.area.is_round)
    return effective_length(t, q.u_1, gross, zone.control, REF)


def leg_spacing(t: Sheet, zone: Zone, row: int, distance: Value) -> Value:
    """The tangential spacing in a row, counted from 1."""
    shape, length = zone.row(distance), q.u_row.indexed(str(row))
    gross = gross_length(zone, distance, shape.opened, is_round=zone.footprint.is_round)
    effective_length(t, length, gross, shape, NO_CLAUSE, f"Sviluppo della fila {row}")
    description = f"Passo tangenziale nella fila {row}"
    return t.derive(q.s_row.indexed(str(row)), length / q.n_s, description)


def row_distance(t: Sheet, row: int) -> Value:
    """From the loaded area to a row, counted from 1."""
    if row == 1:
        return t[q.s_0]
    steps = q.s_r if row == 2 else (row - 1) * q.s_r
    return t.derive(q.a_row.indexed(str(row)), q.s_0 + steps, f"Distanza della fila {row}")
