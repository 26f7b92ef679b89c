"""Where the moment is small: shear pulls both chords, and an end support its bottom bars."""

from calcnotes.checks.base import Subject
from calcnotes.checks.section.tension import TensionSteel, tension_steel
from calcnotes.checks.shear.moments import faces_without_moment, has_underside
from calcnotes.checks.sheet import Sheet
from calcnotes.codes.rules.shear import ShearRules
from calcnotes.model.forces import Combination
from calcnotes.model.project import SectionMember
from calcnotes.trace.expression import Expr
from calcnotes.trace.formula import Force, Length, Moment, Stress, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.units import mm2
from calcnotes.trace.values import Value

Beam = Subject[SectionMember]
_END = "shear.end_support"


@formula("A_op_req", mm2, "Armatura necessaria al lembo opposto")
def other_chord_steel(Delta_F_td: Force, M_Ed: Moment, z: Length, f_yd: Stress) -> Expr:
    return (Delta_F_td - M_Ed / z) / f_yd


@formula("A_op_req", mm2, other_chord_steel.description)
def stretched_other_chord_steel(
    Delta_F_td: Force, N_Ed: Force, M_Ed: Moment, z: Length, f_yd: Stress
) -> Expr:
    return (Delta_F_td + abs(N_Ed) / 2 - M_Ed / z) / f_yd


@formula("A_op_req", mm2, other_chord_steel.description)
def compressed_other_chord_steel(
    Delta_F_td: Force, N_Ed: Force, M_Ed: Moment, z: Length, f_yd: Stress
) -> Expr:
    return (Delta_F_td - N_Ed / 2 - M_Ed / z) / f_yd


@formula("A_inf_req", mm2, "Armatura da ancorare all'intradosso")
def anchored_steel(V_Ed: Force, f_yd: Stress) -> Expr:
    return V_Ed / f_yd


def other_chord(subject: Beam, forces: Combination, steel: TensionSteel) -> TensionSteel | None:
    """The bars that M compresses, if they are among those that would be pulled without it."""
    others = (each for each in faces_without_moment(subject, forces) if each.face != steel.face)
    return next((each for each in others if each.rows), None) if forces.M else None


def compare_other_chord(
    t: Sheet, forces: Combination, steel: TensionSteel, pull: Value, ref: str
) -> None:
    needed = stretched_other_chord_steel if forces.N < 0 else other_chord_steel
    t.calc(compressed_other_chord_steel if forces.N > 0 else needed, ref, Delta_F_td=pull)
    t.given("A_op", steel.area, mm2, f"Armatura {steel.face}", origin=Origin.GEOMETRY)
    t.compare(t["A_op_req"], t["A_op"], "Barre al lembo opposto", ref)


def verify_end_support(t: Sheet, subject: Beam, forces: Combination) -> None:
    if not (t.code.rules(ShearRules).end_support_anchors_shear and has_underside(subject)):
        return
    bottom = subject.memo(tension_steel, "inferiore")
    if not bottom.rows or abs(forces.M) > abs(forces.V) * subject.member.section.height / 2:
        return
    t.choice(
        "Il momento si annulla entro $h$/2 dalla sezione, che si tratta come un appoggio di "
        "estremità: le barre inferiori portano una trazione pari al taglio.",
        _END,
    )
    t.calc(anchored_steel, _END)
    t.given("A_inf", bottom.area, mm2, "Armatura inferiore", origin=Origin.GEOMETRY)
    t.compare(t["A_inf_req"], t["A_inf"], "Barre all'appoggio di estremità", _END)
