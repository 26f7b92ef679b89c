"""The check `tensioni` under TA: the cracked elastic section against the allowable stresses."""

from calcnotes.checks.allowable import limits
from calcnotes.checks.allowable.capacity import AllowableCapacity
from calcnotes.checks.allowable.limits import COMPRESSION, STRESSES
from calcnotes.checks.base import Check, Subject
from calcnotes.checks.bending.capacity import warn_if_released
from calcnotes.checks.service.combinations import SECTION_KINDS, give_forces
from calcnotes.checks.service.stresses import give_stresses
from calcnotes.checks.sheet import Sheet
from calcnotes.codes.rules.allowable import AllowableBendingRules
from calcnotes.mechanics.elastic import ElasticState
from calcnotes.mechanics.roots import ConvergenceError
from calcnotes.model.forces import Combination
from calcnotes.model.project import SectionMember
from calcnotes.trace.expression import term
from calcnotes.trace.items import Diagram, Origin
from calcnotes.trace.units import MPa, kN, kNm
from calcnotes.trace.values import Value

Member = Subject[SectionMember]
SECTION = "allowable.section"


def cracked_state(t: Sheet, subject: Member, forces: Combination) -> ElasticState | None:
    """Where there is no equilibrium it fails the check and gives None."""
    capacity = subject.memo(AllowableCapacity)
    if capacity.is_held and not forces.Mz:
        t.choice("Per scelta del progettista l'asse neutro è vincolato a restare orizzontale.")
    warn_if_released(t, subject.member, forces)
    try:
        return capacity.state(forces.N, forces.M, forces.Mz)
    except ConvergenceError:
        t.fail("Senza trazione nel calcestruzzo la sezione non è in equilibrio.", SECTION)
        return None


def prove_stresses(
    t: Sheet, subject: Member, forces: Combination, state: ElasticState, name: str
) -> Sheet:
    """Prints on `t` the stresses under another moment, called `name`; gives their own sheet."""
    proof = subject.data.branch(recording=t.recording)
    if forces.N:
        proof.alias("N", Value(forces.N, "N", kN))
    if forces.Mz:
        for key, axis, part in (("M", "y", forces.M), ("M_z", "z", forces.Mz)):
            description = f"Componente attorno a ${axis}$"
            proof.alias(
                key, proof.given(f"{name}_{axis}", part, kNm, description, "", Origin.SOLVER)
            )
    else:
        proof.alias("M", Value(forces.M, name, kNm))
    give_stresses(proof, subject, state)
    t.add(*(each for each in proof.items if not isinstance(each, Diagram)))
    return proof


def describe_method(t: Sheet) -> None:
    t.note(
        "Materiali elastici lineari, con {n=}, e calcestruzzo non reagente a trazione; $A_si$ e "
        "$d_i$ sono area e profondità della fila $i$.",
        SECTION,
    )


def verify(t: Sheet, subject: Member, forces: Combination) -> None:
    describe_method(t)
    give_forces(t, forces)
    if (state := cracked_state(t, subject, forces)) is None:
        return
    give_stresses(t, subject, state)
    limit = limits.concrete_limit(t, subject.member, is_sagging=forces.M >= 0)
    t.compare(t["sigma_c"], limit, "Tensione nel calcestruzzo", STRESSES)
    steel = t.values.get("sigma_sc", t["sigma_s"])
    t.compare(steel, t.alias("sigma_s_lim", t["sigma_s_amm"]), "Tensione nell'acciaio", STRESSES)
    if forces.N > 0:
        area = t["A_id"] if "A_id" in t else limits.whole_area(t, subject)
        mean = t.derive("sigma_m", term(t["N"]) / area, MPa, "Tensione media", COMPRESSION)
        t.compare(mean, limits.compression_limit(t, subject.member), "Tensione media", COMPRESSION)


def with_normal_stresses(subject: Member) -> list[Combination]:
    return [each for each in subject.strength_combinations if each.N or each.M or each.Mz]


CHECKS = (
    Check(
        id="tensioni",
        title="Tensioni normali",
        kinds=SECTION_KINDS,
        rules=AllowableBendingRules,
        order=108,
        run=verify,
        combinations=with_normal_stresses,
        values=("sigma_c", "sigma_s", "sigma_sc", "sigma_m", "x", "sigma_c_lim", "sigma_s_lim"),
        columns=("x", "sigma_c", "sigma_s", "sigma_sc", "sigma_m"),
    ),
)
