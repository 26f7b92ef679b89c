"""The shear stress on any perimeter of a footing, relieved by the soil inside it."""

import numpy as np

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.punching import beta, beta_formulas, demand, lengths, moments
from calcnotes.checks.elements.punching.concrete import concrete_resistance
from calcnotes.checks.elements.punching.moments import Eccentricities
from calcnotes.checks.elements.punching.zones import Connection, Zone
from calcnotes.mechanics.laws import Array
from calcnotes.model.forces import Combination
from calcnotes.quantities.punching import Axis, y, z
from calcnotes.quantities.punching import Punching as q
from calcnotes.trace.expression import Expr, maximum, pi, term, total
from calcnotes.trace.formula import NO_CLAUSE, Formula, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.values import Value

REF = "punching.footing"
Levers = dict[Axis, tuple[Value, Value]]  # k and the eccentricity, for each direction that has one


net_pressure = Formula(
    q.p,
    q.V_Ed_punching / (y.B * z.B),
    REF,
    "Pressione netta del terreno, senza il peso proprio",
    in_kN_and_m=True,
)


@formula(q.p, OWN_RULE, in_kN_and_m=True)
def pressure_in_part_contact() -> Expr:
    """No more than the pressure under the column, and so than its mean within any perimeter."""
    return maximum(2 - q.eta_e, 0) * q.V_Ed_punching / (y.B * z.B)


rectangle_inside = Formula(q.A_cont, z.L * y.L + 2 * q.a * (z.L + y.L) + pi * q.a**2, NO_CLAUSE)
circle_inside = Formula(q.A_cont, pi * (q.L_D / 2 + q.a) ** 2, NO_CLAUSE)
reduced_force = Formula(q.V_Ed_red, maximum(q.V_Ed_punching - q.p * q.A_cont, 0), REF)


def area_inside(zone: Zone) -> Formula:
    return circle_inside if zone.area.is_round else rectangle_inside


def pressure(t: Sheet, zone: Zone, forces: Combination, e: Eccentricities) -> None:
    """Leaves `p` under a pad; under a raft it is a datum."""
    if not (zone.member.footing and zone.member.footing.sides):
        return
    if 6 * (abs(forces.M) / t[z.B] + abs(forces.Mz) / t[y.B]) <= t[q.V_Ed_punching]:
        t.calc(net_pressure)
        return
    e = e or beta.eccentricities(t, (forces.Mz, forces.M))  # the designer's β needed none
    t.choice(
        "La forza cade fuori dal nocciolo e la base si parzializza: a favore di sicurezza la "
        "reazione detratta si riduce linearmente, fino ad annullarsi con eccentricità doppia.",
        OWN_RULE,
    )
    t.derive(q.eta_e, total(6 * term(each.magnitude) / axis.B for axis, each in e.items()))
    t.calc(pressure_in_part_contact)


def loading(t: Sheet, subject: Connection, zone: Zone, forces: Combination) -> Levers:
    """Leaves `v_Rd_c`, `V_Ed` and `p`; and `beta`, where it stands for the moments."""
    lengths.loaded_area(t, zone)
    demand.shared(t, subject, concrete_resistance, zone, q.v_Rd_c, q.d_v)
    demand.force(t, subject, forces)
    e = beta.eccentricities(t, (forces.Mz, forces.M))
    pressure(t, zone, forces, e)
    if t.departure("beta") is None and e:
        return moment_levers(t, zone, e)
    beta.eccentricity_factor(t, zone, forces)
    return {}


def moment_levers(t: Sheet, zone: Zone, e: Eccentricities) -> Levers:
    """Around a circle only the resultant counts."""
    if zone.area.is_round:
        [(axis, k)] = moments.shear_shares(t, zone, [z])
        return {axis: (k, moments.whole_eccentricity(t, e))}
    return {axis: (k, e[axis].magnitude) for axis, k in moments.shear_shares(t, zone, e)}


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
            along, across = t[axis.L], t[axis.across.L]
            modulus = beta_formulas.rectangle_modulus.curve(a=a, along=along, across=across)
        flow += share * t[q.V_Ed_punching] * lever / modulus
    return np.asarray(flow / t[q.d])


def stress_at(t: Sheet, zone: Zone, distance: float, levers: Levers) -> Value:
    """`v_Ed`; leaves `a`, and its perimeter as `u_1`."""
    a = t.given(q.a, distance, ref=REF, origin=Origin.SOLVER)
    gross = lengths.gross_length(zone, a, (False, False), is_round=zone.area.is_round)
    t.alias(q.u_1, t.derive(q.u, gross, ref=REF))
    t.calc(area_inside(zone))
    reduced = term(t.calc(reduced_force))
    parts = [(reduced if levers else q.beta * reduced) / (q.u * q.d)]
    for axis, (share, lever) in levers.items():
        if zone.area.is_round:
            modulus = t.calc(beta_formulas.circle_modulus)
        else:
            modulus = moments.rectangle_modulus(t, axis, a)
        parts.append(share * q.V_Ed_punching * lever / (modulus * q.d))
    return t.derive(q.v_Ed, total(parts), ref=REF)
