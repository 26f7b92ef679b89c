"""The shear stress on any perimeter of a footing, relieved by the soil inside it."""

import numpy as np

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.punching import beta, beta_formulas, demand, lengths, moments
from calcnotes.checks.elements.punching.concrete import concrete_resistance
from calcnotes.checks.elements.punching.zones import Connection, Zone
from calcnotes.mechanics.laws import Array
from calcnotes.model.forces import Combination
from calcnotes.model.punching import Z
from calcnotes.quantities.punching import Punching as q
from calcnotes.trace.expression import Expr, maximum, pi, term, total
from calcnotes.trace.formula import NO_CLAUSE, Formula, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.values import Value

REF = "punching.footing"
Levers = dict[int, tuple[Value, Value]]  # k and the eccentricity, for each direction that has one
_INSIDE = "Area racchiusa dal perimetro"


net_pressure = Formula(
    q.p,
    q.V_Ed_punching / (q.B_y * q.B_z),
    REF,
    "Pressione netta del terreno, senza il peso proprio",
    in_kN_and_m=True,
)


@formula(q.p, OWN_RULE, in_kN_and_m=True)
def pressure_in_part_contact() -> Expr:
    """No more than the pressure under the column, and so than its mean within any perimeter."""
    return maximum(2 - q.eta_e, 0) * q.V_Ed_punching / (q.B_y * q.B_z)


rectangle_inside = Formula(
    q.A_cont, q.L_z * q.L_y + 2 * q.a * (q.L_z + q.L_y) + pi * q.a**2, NO_CLAUSE
)
circle_inside = Formula(q.A_cont, pi * (q.L_D / 2 + q.a) ** 2, NO_CLAUSE)
reduced_force = Formula(q.V_Ed_red, maximum(q.V_Ed_punching - q.p * q.A_cont, 0), REF)


def area_inside(zone: Zone) -> Formula:
    return circle_inside if zone.area.is_round else rectangle_inside


def pressure(t: Sheet, forces: Combination) -> None:
    if q.p in t:
        return
    if 6 * (abs(forces.M) / t[q.B_z] + abs(forces.Mz) / t[q.B_y]) <= t[q.V_Ed_punching]:
        t.calc(net_pressure)
        return
    if not moments.acting_axes(t):  # the designer's β has stood for the moments so far
        beta.eccentricities(t, (forces.Mz, forces.M))
    t.choice(
        "La forza cade fuori dal nocciolo e la base si parzializza: a favore di sicurezza la "
        "reazione detratta si riduce linearmente, fino ad annullarsi con eccentricità doppia.",
        OWN_RULE,
    )
    parts = [
        6 * term(t[f"e_{axis}"].magnitude) / t[f"B_{axis}"]
        for axis, moment in (("z", forces.M), ("y", forces.Mz))
        if moment
    ]
    t.derive(q.eta_e, total(parts))
    t.calc(pressure_in_part_contact)


def loading(t: Sheet, subject: Connection, zone: Zone, forces: Combination) -> Levers:
    """Leaves `v_Rd_c`, `V_Ed` and `p`; and `beta`, where it stands for the moments."""
    lengths.loaded_area(t, zone)
    demand.shared(t, subject, concrete_resistance, zone)
    demand.force(t, subject, forces)
    beta.eccentricities(t, (forces.Mz, forces.M))
    pressure(t, forces)
    if t.departure("beta") is None and moments.acting_axes(t):
        return moment_levers(t, zone)
    beta.eccentricity_factor(t, zone, forces)
    return {}


def moment_levers(t: Sheet, zone: Zone) -> Levers:
    if zone.area.is_round:
        return {Z: (moments.shear_share(t, Z), moments.whole_eccentricity(t))}
    return {
        axis: (moments.shear_share(t, axis), t[f"e_{moments.AXES[axis]}"].magnitude)
        for axis in moments.acting_axes(t)
    }


def perimeter_lengths(zone: Zone, a: Array) -> Array:
    return 4 * sum(zone.area.core) + 2 * np.pi * (zone.area.radius + a)


def stresses(t: Sheet, zone: Zone, a: Array, levers: Levers) -> Array:
    """What `stress_at` gives, for many distances at once."""
    force = reduced_force.curve(t, A_cont=area_inside(zone).curve(t, a=a))
    flow = (1.0 if levers else t[q.beta]) * force / perimeter_lengths(zone, a)
    for axis, (share, lever) in levers.items():
        if zone.area.is_round:
            modulus = beta_formulas.circle_modulus.curve(t, a=a)
        else:
            modulus = beta_formulas.rectangle_modulus.curve(moments.sides(t, axis), a=a)
        flow += share * t[q.V_Ed_punching] * lever / modulus
    return np.asarray(flow / t[q.d])


def stress_at(t: Sheet, zone: Zone, distance: float, levers: Levers) -> Value:
    """`v_Ed`; leaves `a`, and its perimeter as `u_1`."""
    a = t.given(q.a, distance, ref=REF, origin=Origin.SOLVER)
    gross = lengths.gross_length(t, a, (False, False), is_round=zone.area.is_round)
    length = t.alias(q.u_1, t.derive(q.u, gross, ref=REF))
    t.calc(area_inside(zone))
    reduced = term(t.calc(reduced_force))
    parts = [(reduced if levers else t[q.beta] * reduced) / (term(length) * t[q.d])]
    for axis, (share, lever) in levers.items():
        if zone.area.is_round:
            modulus = t.calc(beta_formulas.circle_modulus)
        else:
            modulus = moments.rectangle_modulus(t, axis, a)
        parts.append(term(share) * t[q.V_Ed_punching] * lever / (term(modulus) * t[q.d]))
    return t.derive(q.v_Ed, total(parts), ref=REF)
