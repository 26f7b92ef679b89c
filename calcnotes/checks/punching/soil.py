"""The shear stress on any perimeter of a footing, relieved by the soil inside it."""

import numpy as np

from calcnotes.checks.punching import beta, beta_formulas, demand, lengths, moments
from calcnotes.checks.punching.concrete import concrete_resistance
from calcnotes.checks.punching.zones import Joint, Zone
from calcnotes.checks.sheet import Sheet
from calcnotes.mechanics.laws import Array
from calcnotes.model.forces import Combination
from calcnotes.model.punching import Z
from calcnotes.trace.expression import Expr, maximum, pi, term, total
from calcnotes.trace.formula import Area, AreaLoad, Force, Formula, Length, Ratio, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.units import MPa, kN, kN_per_m2, mm, mm2, ratio
from calcnotes.trace.values import Value

REF = "punching.footing"
Levers = dict[int, tuple[Value, Value]]  # k and the eccentricity, for each direction that has one
_INSIDE = "Area racchiusa dal perimetro"


@formula("p", kN_per_m2, "Pressione netta del terreno, senza il peso proprio", in_kN_and_m=True)
def net_pressure(V_Ed: Force, B_y: Length, B_z: Length) -> Expr:
    return V_Ed / (B_y * B_z)


@formula("p", kN_per_m2, "Pressione del terreno messa in conto", in_kN_and_m=True)
def pressure_in_part_contact(V_Ed: Force, B_y: Length, B_z: Length, eta_e: Ratio) -> Expr:
    """No more than the pressure under the column, and so than its mean within any perimeter."""
    return maximum(2 - eta_e, 0) * V_Ed / (B_y * B_z)


@formula("A_cont", mm2, _INSIDE)
def rectangle_inside(L_y: Length, L_z: Length, a: Length) -> Expr:
    return L_z * L_y + 2 * a * (L_z + L_y) + pi * a**2


@formula("A_cont", mm2, _INSIDE)
def circle_inside(L_D: Length, a: Length) -> Expr:
    return pi * (L_D / 2 + a) ** 2


@formula("V_Ed_red", kN, "Forza ridotta della reazione del terreno")
def reduced_force(V_Ed: Force, p: AreaLoad, A_cont: Area) -> Expr:
    return maximum(V_Ed - p * A_cont, 0)


def area_inside(zone: Zone) -> Formula:
    return circle_inside if zone.area.is_round else rectangle_inside


def pressure(t: Sheet, forces: Combination) -> None:
    if "p" in t:
        return
    if 6 * (abs(forces.M) / t["B_z"] + abs(forces.Mz) / t["B_y"]) <= t["V_Ed"]:
        t.calc(net_pressure, REF)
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
    t.derive("eta_e", total(parts), ratio, "Eccentricità, in rapporto a quella del nocciolo")
    t.calc(pressure_in_part_contact, OWN_RULE)


def loading(t: Sheet, subject: Joint, zone: Zone, forces: Combination) -> Levers:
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
    force = reduced_force.curve(t.values, A_cont=area_inside(zone).curve(t.values, a=a))
    flow = (1.0 if levers else t["beta"]) * force / perimeter_lengths(zone, a)
    for axis, (share, lever) in levers.items():
        if zone.area.is_round:
            modulus = beta_formulas.circle_modulus.curve(t.values, a=a)
        else:
            modulus = beta_formulas.rectangle_modulus.curve(moments.sides(t, axis), a=a)
        flow += share * t["V_Ed"] * lever / modulus
    return np.asarray(flow / t["d"])


def stress_at(t: Sheet, zone: Zone, distance: float, levers: Levers) -> Value:
    """`v_Ed`; leaves `a`, and its perimeter as `u_1`."""
    a = t.given("a", distance, mm, "Distanza del perimetro critico", REF, Origin.SOLVER)
    gross = lengths.gross_length(t, a, (False, False), is_round=zone.area.is_round)
    length = t.alias("u_1", t.derive("u", gross, mm, "Perimetro critico", REF))
    t.calc(area_inside(zone))
    reduced = term(t.calc(reduced_force, REF))
    parts = [(reduced if levers else t["beta"] * reduced) / (term(length) * t["d"])]
    for axis, (share, lever) in levers.items():
        if zone.area.is_round:
            modulus = t.calc(beta_formulas.circle_modulus, REF)
        else:
            modulus = moments.rectangle_modulus(t, axis, a)
        parts.append(term(share) * t["V_Ed"] * lever / (term(modulus) * t["d"]))
    return t.derive("v_Ed", total(parts), MPa, demand.shear_stress.description, REF)
