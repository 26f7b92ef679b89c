"""The loaded area and the lengths of its perimeters, on the sheet.

Formulas find the area under the names L_y and L_z (sides), L_D (diameter) and G_y and G_z (how far
the slab runs on past it), whether it is the column or its head; each prints its own symbol.
"""

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.punching.zones import NoPerimeter, Zone
from calcnotes.mechanics.perimeters import Opened, Perimeter
from calcnotes.model.punching import Position, Y, Z
from calcnotes.quantities.punching import Punching as q
from calcnotes.trace.expression import Expr, minimum, pi, sqrt, term, total
from calcnotes.trace.formula import NO_CLAUSE, Formula
from calcnotes.trace.items import Origin
from calcnotes.trace.quantity import legacy
from calcnotes.trace.units import mm
from calcnotes.trace.values import Value

REF = "punching.perimeter"
SIDES, GAPS = ("L_y", "L_z"), ("G_y", "G_z")
_COLUMN_SIDES, _HEAD_SIDES, _OVERHANGS = ("c_2", "c_1"), ("l_2", "l_1"), ("g_y", "g_z")


head_depth = Formula(q.d_H, q.d + q.h_H, REF)
head_diameter = Formula(q.D_H, q.D + 2 * q.l_H, NO_CLAUSE)
equivalent_diameter = Formula(
    q.D_eq, 2 * minimum(0.56 * sqrt(q.L_z * q.L_y), 0.69 * minimum(q.L_z, q.L_y)), REF
)
equivalent_side = Formula(q.c_eq, pi * q.L_D / 4, NO_CLAUSE)


def loaded_area(t: Sheet, zone: Zone) -> None:
    if zone.is_within_head:
        t.alias(q.d, t.calc(head_depth))
    if zone.footprint.is_round:
        t.alias(q.L_D, t.calc(head_diameter) if zone.is_around_head else t[q.D])
        if zone.member.column.position is not Position.INNER:
            t.alias(q.L_y, t.alias(q.L_z, t.calc(equivalent_side)))
        return
    for axis in (Z, Y):
        side, overhang = t[_COLUMN_SIDES[axis]], t.known.get(_OVERHANGS[axis])
        if zone.is_around_head:
            side, overhang = _head_side(t, zone, axis)
        t.alias(SIDES[axis], side)
        if overhang:
            t.alias(GAPS[axis], overhang)
    if zone.area.is_round:
        t.alias(q.L_D, t.calc(equivalent_diameter))


def _head_side(t: Sheet, zone: Zone, axis: int) -> tuple[Value, Value | None]:
    side, projection, name = term(t[_COLUMN_SIDES[axis]]), term(t[q.l_H]), "yz"[axis]
    overhang, description = zone.member.column.overhangs[axis], f"Lato del capitello lungo {name}"
    if overhang is not None and overhang <= t[q.l_H]:
        cut = side + projection + t[_OVERHANGS[axis]] if overhang else side + projection
        return t.derive(legacy(_HEAD_SIDES[axis], mm), cut, description + ", fino al bordo"), None
    whole = t.derive(legacy(_HEAD_SIDES[axis], mm), side + 2 * projection, description)
    if overhang is None:
        return whole, None
    rest = t[_OVERHANGS[axis]] - projection
    return whole, t.derive(legacy(f"g_H_{name}", mm), rest, "Distanza del capitello dal bordo")


def gross_length(t: Sheet, distance: Value, opened: Opened, *, is_round: bool) -> Expr:
    a, axes = term(distance), [axis for axis in (Z, Y) if opened[axis]]
    if is_round:
        circle = pi * (t[q.L_D] + 2 * a)
        legs = [_with(term(t[q.D]) / 2, t.known.get(_OVERHANGS[axis])) for axis in axes]
        if len(legs) == 2:
            return total([circle / 4, *legs])
        return circle / 2 + 2 * legs[0] if legs else circle
    legs = [_with(term(t[SIDES[axis]]), t.known.get(GAPS[axis])) for axis in axes]
    if len(legs) == 2:
        return total([*legs, pi * a / 2])
    if legs:
        return t[SIDES[1 - axes[0]]] + 2 * legs[0] + pi * a
    return 2 * (term(t[q.L_z]) + t[q.L_y]) + 2 * pi * a


def _with(length: Expr, overhang: Value | None) -> Expr:
    return length + overhang if overhang else length


def effective_length(
    t: Sheet, key: str, gross: Expr, shape: Perimeter, description: str, ref: str = REF
) -> Value:
    """A perimeter's formula, less what lies in the openings' shadows."""
    if not shape.lost:
        return t.derive(legacy(key, mm), gross, description, ref)
    shaded = "Tratti inefficaci, compresi tra le tangenti alle aperture"
    lost = t.given(
        legacy(f"Delta_{key}", mm), shape.lost, shaded, "punching.openings", Origin.GEOMETRY
    )
    if not shape.effective or t.branch().derive(legacy(key, mm), gross - lost, "") < 1:
        t.given(legacy(key, mm), 0.0, description, ref, Origin.GEOMETRY)
        raise NoPerimeter
    return t.derive(legacy(key, mm), gross - lost, description, ref)


def control_perimeter(t: Sheet, zone: Zone) -> Value:
    reach = "Distanza del perimetro di verifica dall'area caricata"
    distance = t.derive(q.a_1, zone.rules.reach * term(t[q.d]), reach, REF)
    if any(zone.member.column.overhangs):
        way = "prosegue fino al bordo libero" if any(zone.control.opened) else "è quello chiuso"
        t.choice("Tra i perimetri possibili si assume il più corto, che {way}.", REF, way=way)
    gross = gross_length(t, distance, zone.control.opened, is_round=zone.area.is_round)
    return effective_length(t, "u_1", gross, zone.control, "Perimetro di verifica")


def leg_spacing(t: Sheet, zone: Zone, row: int, distance: Value) -> Value:
    """The tangential spacing in a row, counted from 1."""
    shape = zone.row(distance)
    gross = gross_length(t, distance, shape.opened, is_round=zone.footprint.is_round)
    length = effective_length(t, f"u_s_{row}", gross, shape, f"Sviluppo della fila {row}", "")
    return t.derive(
        legacy(f"s_t_{row}", mm), term(length) / t[q.n_s], f"Passo tangenziale nella fila {row}"
    )


def row_distance(t: Sheet, row: int) -> Value:
    if row == 1:
        return t[q.s_0]
    steps = term(t[q.s_r]) if row == 2 else (row - 1) * term(t[q.s_r])
    return t.derive(legacy(f"a_s_{row}", mm), t[q.s_0] + steps, f"Distanza della fila {row}")
