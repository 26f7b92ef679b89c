"""Punching reinforcement in a footing, whose failure surface may be steep and cross few rows."""

import math

import numpy as np

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.punching import lengths, reinforced, soil
from calcnotes.checks.elements.punching.concrete import greatest_resistance, near_resistance
from calcnotes.checks.elements.punching.zones import Zone
from calcnotes.mechanics.laws import Array
from calcnotes.model.punching import Rows
from calcnotes.quantities.punching import Punching as q
from calcnotes.trace.expression import Expr, maximum, minimum
from calcnotes.trace.formula import Length, Ratio, formula
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.values import Value

# Of the distance a. A leg nearer than a/8 to the end of the crack has no anchorage beyond it.
CROSSING_SHARE = 7 / 8


@formula(q.v_Rd, OWN_RULE, "Resistenza con la fessura che parte dal pilastro o dall'ultima fila")
def outer_resistance(k_out: Ratio, last: Length) -> Expr:
    return q.v_Rd_c * maximum(2 * q.d / q.a, k_out * q.d / (q.a - last))


@formula(q.eta_s, OWN_RULE)
def sparse_share(s_t: Length) -> Expr:
    return minimum(2 * q.d / s_t, 1)


def steel_stresses(t: Sheet, zone: Zone, rows: Rows, a: Array) -> Array:
    """What each unit of one row's area adds to the resistance of the perimeters at `a`."""
    crossing = np.searchsorted(rows.distances, CROSSING_SHARE * a * (1 + 1e-9), side="right")
    count = reinforced.effective_rows.curve(t, s_r=rows.pitch or t[q.d], n_1=crossing)
    force = count * reinforced.effective_strength.evaluate(t) * math.sin(rows.inclination)
    return np.asarray(force / (soil.perimeter_lengths(zone, a) * t[q.d]))


def resistances(t: Sheet, zone: Zone, rows: Rows, a: Array) -> Array:
    """What `resistance_at` gives, for many distances at once."""
    bare = near_resistance.curve(t, a=a)
    steel = t[q.A_sw_punching] * steel_stresses(t, zone, rows, a)
    return reinforced.resistance.curve(
        v_Rd_c=bare,
        v_Rd_cs=zone.rules.concrete_share * t[q.v_Rd_c] + steel,
        v_Rd_lim=bare * (greatest_resistance(t.branch(), zone) / t[q.v_Rd_c]),
    )


def state_method(t: Sheet) -> None:
    t.choice(
        "La norma fornisce la resistenza con armatura sul solo perimetro a 2$d$. Per quelli più "
        "vicini, a favore di sicurezza, si considerano le sole file entro 7/8 di $a$ e non si "
        "applica il fattore 2$d$/$a$ al contributo del calcestruzzo.",
        OWN_RULE,
    )


def resistance_at(t: Sheet, zone: Zone, rows: Rows) -> Value:
    """`v_Rd` of the sheet's perimeter."""
    bare = t.calc(near_resistance, into=q.v_Rd_a, description=q.v_Rd_a.meaning)
    state_method(t)
    reinforced.reinforced_resistance(t, zone, rows, CROSSING_SHARE * t[q.a])
    greatest_resistance(t, zone, bare)
    return t.calc(reinforced.resistance, v_Rd_c=bare)


def _spacing(zone: Zone, rows: Rows) -> float:
    return float(soil.perimeter_lengths(zone, np.array(rows.distances[-1]))) / rows.legs


def outer_resistances(t: Sheet, zone: Zone, rows: Rows) -> tuple[Array, Array]:
    """The distances beyond the last row, and what `outer_resistance_at` gives for them."""
    last, farthest = rows.distances[-1], reinforced.outer_distance(t, zone, rows)
    share = sparse_share.evaluate(d=zone.depth, s_t=_spacing(zone, rows))
    k_out, a = share * (farthest - last) / zone.depth, zone.footing_distances(last, farthest)
    return a, outer_resistance.curve(t, a=a, k_out=k_out, last=last)


def outer_resistance_at(t: Sheet, zone: Zone, rows: Rows) -> Value:
    """`v_Rd` of the sheet's perimeter, which lies beyond the last row."""
    last, k_out = lengths.row_distance(t, rows.count), reinforced.outer_reach(t, zone)
    if _spacing(zone, rows) > 2 * zone.depth:
        spacing = lengths.leg_spacing(t, zone, rows.count, last)
        k_out = t.derive(q.k_out_ef, t.calc(sparse_share, s_t=spacing) * q.k_out)
    return t.calc(outer_resistance, k_out=k_out, last=last)
