"""`taglio_ripresa`: cohesion, friction and the steel across a horizontal casting joint."""

import math

from calcnotes.checks.base import Check
from calcnotes.checks.section.tension import TensionSteel, effective_depth, stretched_steel
from calcnotes.checks.shear import truss
from calcnotes.checks.shear.check import worst_face
from calcnotes.checks.sheet import Sheet
from calcnotes.checks.torsion.wall import Beam, bar_inset, use_wall
from calcnotes.codes.rules.junctions import JunctionRules
from calcnotes.model.forces import Combination, CombinationKind
from calcnotes.model.junctions import CastingJoint, Surface
from calcnotes.trace.expression import Expr, cos, maximum, minimum, sin, term, total
from calcnotes.trace.formula import (
    Angle,
    Area,
    AreaPerLength,
    Force,
    Length,
    Moment,
    Ratio,
    Stress,
    formula,
)
from calcnotes.trace.items import Origin
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.units import MPa, degree, kN, kNm, mm, mm2_per_m, ratio
from calcnotes.trace.values import Value

REF = "junction.joint"
_COHESION_AND_FRICTION = {
    Surface.VERY_SMOOTH: (0.025, 0.5),  # c is the least of the code's range
    Surface.SMOOTH: (0.20, 0.6),
    Surface.ROUGH: (0.40, 0.7),
    Surface.INDENTED: (0.50, 0.9),
}


@formula("v_Edi", MPa, "Tensione tangenziale sulla superficie di ripresa")
def joint_stress(beta: Ratio, V_Ed: Force, z: Length, b_i: Length) -> Expr:
    return beta * V_Ed / (z * b_i)


@formula("v_Edi", MPa, "Tensione tangenziale sulla ripresa, con il flusso della torsione")
def twisted_joint_stress(v_Edi_V: Stress, T_Ed: Moment, A_k: Area, b_i: Length) -> Expr:
    """Each of the two walls has half of the joint."""
    return v_Edi_V + T_Ed / (A_k * b_i)


@formula("v_ci", MPa, "Contributo della coesione")
def cohesion(c: Ratio, f_ctd: Stress) -> Expr:
    return c * f_ctd


@formula("v_ci", MPa, "Contributo della coesione, dimezzato per fatica o azioni dinamiche")
def halved_cohesion(c: Ratio, f_ctd: Stress) -> Expr:
    return c * f_ctd / 2


@formula("v_n", MPa, "Contributo della tensione normale")
def friction(mu: Ratio, sigma_n: Stress, f_cd: Stress) -> Expr:
    return mu * minimum(sigma_n, 0.6 * f_cd)


@formula("v_s", MPa, "Contributo dell'armatura")
def upright_steel(a_s: AreaPerLength, b_i: Length, f_yd: Stress, mu: Ratio) -> Expr:
    return a_s / b_i * f_yd * mu


@formula("v_s", MPa, upright_steel.description)
def inclined_steel(a_s: AreaPerLength, b_i: Length, f_yd: Stress, mu: Ratio, alpha: Angle) -> Expr:
    return a_s / b_i * f_yd * (mu * sin(alpha) + cos(alpha))


def verify(t: Sheet, subject: Beam, forces: Combination) -> None:
    steel = worst_face(t, subject, forces, stretched_steel(subject, forces.M), _verify_face)
    _verify_face(t, subject, forces, steel)


def _verify_face(t: Sheet, subject: Beam, forces: Combination, steel: TensionSteel) -> None:
    joint = subject.option(CastingJoint)
    assert joint is not None
    _width(t, subject, joint)
    t.given("V_Ed", abs(forces.V), kN, "Taglio di progetto, in valore assoluto")
    effective_depth(t, subject, steel)
    truss.lever_arm(t)
    share = "Quota della forza del corrente che attraversa la ripresa"
    _coefficient(t, "beta", joint.force_share, 1.0, share)
    t.alias("v_Edi", t.calc(joint_stress, REF, key="v_Edi_V" if forces.T else ""))
    resistance = _resistance(t, subject, forces, joint)
    if forces.T and t["v_Edi"] <= resistance:  # the wall may not be defined: fail first
        t.given("T_Ed", abs(forces.T), kNm, "Momento torcente concomitante, in valore assoluto")
        use_wall(t, subject, in_full=False)
        t.calc(twisted_joint_stress, OWN_RULE)
    t.compare(t["v_Edi"], resistance, "Scorrimento sulla ripresa di getto", REF)


def _coefficient(t: Sheet, key: str, chosen: float | None, usual: float, description: str) -> None:
    value, origin = (usual, Origin.CODE) if chosen is None else (chosen, Origin.DESIGNER)
    t.given(key, value, ratio, description, REF, origin)


def _width(t: Sheet, subject: Beam, joint: CastingJoint) -> None:
    section = subject.member.section
    t.given("h_i", joint.depth, mm, "Profondità della ripresa dal lembo superiore")
    whole = section.width_across(section.top - joint.depth)
    is_given = joint.width is not None and joint.width <= whole
    width, origin = (joint.width, Origin.INPUT) if is_given else (whole, Origin.GEOMETRY)
    t.given("b_i", width or whole, mm, "Larghezza della superficie di ripresa", origin=origin)


def _resistance(t: Sheet, subject: Beam, forces: Combination, joint: CastingJoint) -> Value:
    c, mu = _COHESION_AND_FRICTION[joint.surface]
    surface = f"superficie {joint.surface.value.replace('_', ' ')}"
    _coefficient(t, "mu", joint.friction, mu, f"Coefficiente di attrito, {surface}")
    parts = []
    if joint.pressure < 0:
        t.choice("La ripresa è tesa: la coesione non si conta.", REF)
    else:
        _coefficient(t, "c", joint.cohesion, c, f"Coefficiente di coesione, {surface}")
        is_halved = joint.has_fatigue or forces.kind is CombinationKind.SEISMIC
        parts.append(t.calc(halved_cohesion if is_halved else cohesion, REF))
    if joint.pressure:
        t.given("sigma_n", joint.pressure, MPa, "Tensione normale, positiva se di compressione")
        parts.append(t.calc(friction, REF))
    parts += _steel(t, subject, joint)
    truss.strut_efficiency(t, REF)
    summed = total(parts) if joint.pressure >= 0 else maximum(total(parts), 0)
    capped = minimum(summed, 0.5 * term(t["nu"]) * t["f_cd"])
    return t.derive("v_Rdi", capped, MPa, "Resistenza allo scorrimento della ripresa", REF)


def _steel(t: Sheet, subject: Beam, joint: CastingJoint) -> list[Value]:
    member, parts = subject.member, []
    if (stirrups := member.reinforcement.stirrups) and joint.counts_stirrups:
        if bar_inset(member) < joint.depth < member.section.height - bar_inset(member):
            t.choice("Si contano le staffe, supposte ancorate dalle due parti della ripresa.")
            angle = None if stirrups.are_vertical else t["alpha"]
            parts.append(_crossing(t, "v_s", "delle staffe", t["a_sw"], angle))
        else:
            t.choice("La ripresa cade nel copriferro: le staffe non la attraversano.")
    if joint.connectors:
        area = t.given("a_si", joint.connectors, mm2_per_m, "Connettori attraverso la ripresa")
        angle = None
        if not math.isclose(joint.inclination, math.pi / 2):
            angle = t.given("alpha_i", joint.inclination, degree, "Inclinazione dei connettori")
        parts.append(_crossing(t, "v_si", "dei connettori", area, angle))
    return parts


def _crossing(t: Sheet, key: str, whose: str, area: Value, angle: Value | None) -> Value:
    description = f"Contributo {whose}"
    if angle is None:
        return t.calc(upright_steel, REF, key=key, description=description, a_s=area)
    return t.calc(inclined_steel, REF, key=key, description=description, a_s=area, alpha=angle)


def _if_jointed(subject: Beam) -> list[Combination]:
    loaded = [each for each in subject.strength_combinations if each.V or each.T]
    return loaded if subject.member.option(CastingJoint) else []


CHECKS = (
    Check(
        id="taglio_ripresa",
        title="Taglio sulla ripresa di getto",
        kinds=("trave", "soletta"),
        rules=JunctionRules,
        order=270,
        run=verify,
        combinations=_if_jointed,
        values=("V_Ed", "b_i", "v_Edi", "v_Rdi"),
        columns=("V_Ed", "v_Edi", "v_Rdi"),
    ),
)
