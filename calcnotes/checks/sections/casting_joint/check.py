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
from calcnotes.quantities.casting_joint import CastingJoint as q
from calcnotes.trace.expression import cos, maximum, minimum, sin, total
from calcnotes.trace.formula import Formula
from calcnotes.trace.items import Origin
from calcnotes.trace.quantity import Quantity
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.values import Value

REF = "junction.joint"
_COHESION_AND_FRICTION = {
    Surface.VERY_SMOOTH: (0.025, 0.5),  # c is the least of the code's range
    Surface.SMOOTH: (0.20, 0.6),
    Surface.ROUGH: (0.40, 0.7),
    Surface.INDENTED: (0.50, 0.9),
}

joint_stress = Formula(q.v_Edi, q.beta_i * q.V_Ed / (q.z * q.b_i), REF)
twisted_joint_stress = Formula(
    q.v_Edi,
    q.v_Edi_V + q.T_Ed / (q.A_k * q.b_i),  # each of the two walls has half of the joint
    OWN_RULE,
    "Tensione tangenziale sulla ripresa, con il flusso della torsione",
)
cohesion = Formula(q.v_ci, q.c * q.f_ctd, REF)
halved_cohesion = Formula(
    q.v_ci, q.c * q.f_ctd / 2, REF, f"{q.v_ci.meaning}, dimezzato per fatica o azioni dinamiche"
)
friction = Formula(q.v_n, q.mu * minimum(q.sigma_n, 0.6 * q.f_cd), REF)
upright_steel = Formula(q.v_s, q.a_si / q.b_i * q.f_yd * q.mu, REF)
inclined_steel = Formula(
    q.v_s, q.a_si / q.b_i * q.f_yd * (q.mu * sin(q.alpha_i) + cos(q.alpha_i)), REF
)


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
    _coefficient(t, q.beta_i, joint.force_share, 1.0)
    t.alias(q.v_Edi, t.calc(joint_stress, into=q.v_Edi_V if forces.T else q.v_Edi))
    resistance = _resistance(t, subject, forces, joint)
    if forces.T and t[q.v_Edi] <= resistance:  # the wall may not be defined: fail first
        t.given(q.T_Ed, abs(forces.T), "Momento torcente concomitante, in valore assoluto")
        use_wall(t, subject, in_full=False)
        t.calc(twisted_joint_stress)
    t.compare(t[q.v_Edi], resistance, "Scorrimento sulla ripresa di getto", REF)


def _coefficient(
    t: Sheet, quantity: Quantity, chosen: float | None, usual: float, note: str = ""
) -> None:
    value, origin = (usual, Origin.CODE) if chosen is None else (chosen, Origin.DESIGNER)
    t.given(quantity, value, quantity.meaning + note, REF, origin)


def _width(t: Sheet, subject: Beam, joint: CastingJoint) -> None:
    section = subject.member.section
    t.given(q.h_i, joint.depth)
    whole = section.width_across(section.top - joint.depth)
    is_given = joint.width is not None and joint.width <= whole
    width, origin = (joint.width, Origin.INPUT) if is_given else (whole, Origin.GEOMETRY)
    t.given(q.b_i, width or whole, origin=origin)


def _resistance(t: Sheet, subject: Beam, forces: Combination, joint: CastingJoint) -> Value:
    c, mu = _COHESION_AND_FRICTION[joint.surface]
    surface = f", superficie {joint.surface.value.replace('_', ' ')}"
    _coefficient(t, q.mu, joint.friction, mu, surface)
    parts = []
    if joint.pressure < 0:
        t.choice("La ripresa è tesa: si trascura la coesione.", REF)
    else:
        _coefficient(t, q.c, joint.cohesion, c, surface)
        is_halved = joint.has_fatigue or forces.kind is CombinationKind.SEISMIC
        parts.append(t.calc(halved_cohesion if is_halved else cohesion))
    if joint.pressure:
        t.given(q.sigma_n, joint.pressure)
        parts.append(t.calc(friction))
    parts += _steel(t, subject, joint)
    truss.strut_efficiency(t, REF)
    summed = total(parts) if joint.pressure >= 0 else maximum(total(parts), 0)
    return t.derive(q.v_Rdi, minimum(summed, 0.5 * q.nu * q.f_cd), ref=REF)


def _steel(t: Sheet, subject: Beam, joint: CastingJoint) -> list[Value]:
    member, parts = subject.member, []
    if (stirrups := member.reinforcement.stirrups) and joint.counts_stirrups:
        if bar_inset(member) < joint.depth < member.section.height - bar_inset(member):
            t.choice("Si mettono in conto le staffe, ancorate da entrambi i lati della ripresa.")
            angle = None if stirrups.are_vertical else t[q.alpha]
            parts.append(_crossing(t, q.v_s, t[q.a_sw], angle))
        else:
            t.choice("La ripresa cade nel copriferro: le staffe non la attraversano.")
    if joint.connectors:
        area = t.given(q.a_si, joint.connectors)
        angle = None
        if not math.isclose(joint.inclination, math.pi / 2):
            angle = t.given(q.alpha_i, joint.inclination)
        parts.append(_crossing(t, q.v_si, area, angle))
    return parts


def _crossing(t: Sheet, part: Quantity, area: Value, angle: Value | None) -> Value:
    if angle is None:
        return t.calc(upright_steel, into=part, description=part.meaning, a_si=area)
    return t.calc(inclined_steel, into=part, description=part.meaning, a_si=area, alpha_i=angle)


def _if_jointed(subject: Beam) -> list[Combination]:
    loaded = [each for each in subject.strength_combinations if each.V or each.T]
    return loaded if subject.member.option(CastingJoint) else []


JOINT_SHEAR = Check(
    id="taglio_ripresa",
    title="Taglio sulla ripresa di getto",
    kinds=("trave", "soletta"),
    rules=JunctionRules,
    order=270,
    run=verify,
    combinations=_if_jointed,
    values=(q.V_Ed, q.b_i, q.v_Edi, q.v_Rdi),
    columns=(q.V_Ed, q.v_Edi, q.v_Rdi),
)
CHECKS = (JOINT_SHEAR,)
