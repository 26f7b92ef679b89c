"""`taglio_ripresa`: cohesion, friction and the steel across a horizontal casting joint."""

import math

from calcnotes.checks.core.check import Check
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.geometry.tension import (
    TensionSteel,
    effective_depth,
    stretched_steel,
)
from calcnotes.checks.sections.shear import truss
from calcnotes.checks.sections.shear.check import worst_face
from calcnotes.checks.sections.torsion.wall import Beam, bar_inset, use_wall
from calcnotes.codes.rules.junctions import JunctionRules
from calcnotes.model.forces import Combination, CombinationKind
from calcnotes.model.junctions import CastingJoint, Surface
from calcnotes.quantities.bending import Bending
from calcnotes.quantities.casting_joint import CastingJoint as q
from calcnotes.quantities.design import Design
from calcnotes.trace.expression import Expr, cos, maximum, minimum, sin, term, total
from calcnotes.trace.formula import Angle, AreaPerLength, Formula, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.quantity import legacy
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.units import ratio
from calcnotes.trace.values import Value

REF = "junction.joint"
_COHESION_AND_FRICTION = {
    Surface.VERY_SMOOTH: (0.025, 0.5),  # c is the least of the code's range
    Surface.SMOOTH: (0.20, 0.6),
    Surface.ROUGH: (0.40, 0.7),
    Surface.INDENTED: (0.50, 0.9),
}


joint_stress = Formula(q.v_Edi, Bending.beta * q.V_Ed / (q.z * q.b_i), REF)


@formula(q.v_Edi, OWN_RULE, "Tensione tangenziale sulla ripresa, con il flusso della torsione")
def twisted_joint_stress() -> Expr:
    """Each of the two walls has half of the joint."""
    return q.v_Edi_V + q.T_Ed / (q.A_k * q.b_i)


cohesion = Formula(q.v_ci, q.c * q.f_ctd, REF)
halved_cohesion = Formula(
    q.v_ci,
    q.c * q.f_ctd / 2,
    REF,
    "Contributo della coesione, dimezzato per fatica o azioni dinamiche",
)
friction = Formula(q.v_n, Design.mu * minimum(q.sigma_n, 0.6 * q.f_cd), REF)


@formula(q.v_s, REF)
def upright_steel(a_s: AreaPerLength) -> Expr:
    return a_s / q.b_i * q.f_yd * Design.mu


@formula(q.v_s, REF)
def inclined_steel(a_s: AreaPerLength, alpha: Angle) -> Expr:
    return a_s / q.b_i * q.f_yd * (Design.mu * sin(alpha) + cos(alpha))


def verify(t: Sheet, subject: Beam, forces: Combination) -> None:
    steel = worst_face(t, subject, forces, stretched_steel(subject, forces.M), _verify_face)
    _verify_face(t, subject, forces, steel)


def _verify_face(t: Sheet, subject: Beam, forces: Combination, steel: TensionSteel) -> None:
    joint = subject.option(CastingJoint)
    assert joint is not None
    _width(t, subject, joint)
    t.given(q.V_Ed, abs(forces.V), "Taglio di progetto, in valore assoluto")
    effective_depth(t, subject, steel)
    truss.lever_arm(t)
    share = "Quota della forza del corrente che attraversa la ripresa"
    _coefficient(t, "beta", joint.force_share, 1.0, share)
    t.alias(q.v_Edi, t.calc(joint_stress, into=legacy("v_Edi_V" if forces.T else "")))
    resistance = _resistance(t, subject, forces, joint)
    if forces.T and t[q.v_Edi] <= resistance:  # the wall may not be defined: fail first
        t.given(q.T_Ed, abs(forces.T), "Momento torcente concomitante, in valore assoluto")
        use_wall(t, subject, in_full=False)
        t.calc(twisted_joint_stress)
    t.compare(t[q.v_Edi], resistance, "Scorrimento sulla ripresa di getto", REF)


def _coefficient(t: Sheet, key: str, chosen: float | None, usual: float, description: str) -> None:
    value, origin = (usual, Origin.CODE) if chosen is None else (chosen, Origin.DESIGNER)
    t.given(legacy(key, ratio), value, description, REF, origin)


def _width(t: Sheet, subject: Beam, joint: CastingJoint) -> None:
    section = subject.member.section
    t.given(q.h_i, joint.depth)
    whole = section.width_across(section.top - joint.depth)
    is_given = joint.width is not None and joint.width <= whole
    width, origin = (joint.width, Origin.INPUT) if is_given else (whole, Origin.GEOMETRY)
    t.given(q.b_i, width or whole, origin=origin)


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
        parts.append(t.calc(halved_cohesion if is_halved else cohesion))
    if joint.pressure:
        t.given(q.sigma_n, joint.pressure)
        parts.append(t.calc(friction))
    parts += _steel(t, subject, joint)
    truss.strut_efficiency(t, REF)
    summed = total(parts) if joint.pressure >= 0 else maximum(total(parts), 0)
    capped = minimum(summed, 0.5 * term(t[q.nu]) * t[q.f_cd])
    return t.derive(q.v_Rdi, capped, ref=REF)


def _steel(t: Sheet, subject: Beam, joint: CastingJoint) -> list[Value]:
    member, parts = subject.member, []
    if (stirrups := member.reinforcement.stirrups) and joint.counts_stirrups:
        if bar_inset(member) < joint.depth < member.section.height - bar_inset(member):
            t.choice("Si contano le staffe, supposte ancorate dalle due parti della ripresa.")
            angle = None if stirrups.are_vertical else t[q.alpha]
            parts.append(_crossing(t, "v_s", "delle staffe", t[q.a_sw], angle))
        else:
            t.choice("La ripresa cade nel copriferro: le staffe non la attraversano.")
    if joint.connectors:
        area = t.given(q.a_si, joint.connectors)
        angle = None
        if not math.isclose(joint.inclination, math.pi / 2):
            angle = t.given(q.alpha_i, joint.inclination)
        parts.append(_crossing(t, "v_si", "dei connettori", area, angle))
    return parts


def _crossing(t: Sheet, key: str, whose: str, area: Value, angle: Value | None) -> Value:
    description = f"Contributo {whose}"
    if angle is None:
        return t.calc(upright_steel, into=legacy(key), description=description, a_s=area)
    return t.calc(inclined_steel, into=legacy(key), description=description, a_s=area, alpha=angle)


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
        values=(q.V_Ed, q.b_i, q.v_Edi, q.v_Rdi),
        columns=(q.V_Ed, q.v_Edi, q.v_Rdi),
    ),
)
