"""The check `tensioni` under TA: the cracked elastic section against the allowable stresses."""

from calcnotes.checks.core.check import Check, Subject
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.older.allowable import limits
from calcnotes.checks.older.allowable.capacity import AllowableCapacity
from calcnotes.checks.older.allowable.limits import COMPRESSION, STRESSES
from calcnotes.checks.sections.bending.capacity import warn_if_released
from calcnotes.checks.sections.service.combinations import SECTION_KINDS, give_forces
from calcnotes.checks.sections.service.stresses import give_stresses
from calcnotes.codes.rules.allowable import AllowableBendingRules
from calcnotes.mechanics.elastic import ElasticState
from calcnotes.mechanics.roots import ConvergenceError
from calcnotes.model.forces import Combination
from calcnotes.model.project import SectionMember
from calcnotes.quantities.allowable import Allowable as q
from calcnotes.quantities.cracking import Cracking
from calcnotes.quantities.service import Service
from calcnotes.trace.expression import term
from calcnotes.trace.items import Diagram, Origin
from calcnotes.trace.quantity import legacy
from calcnotes.trace.units import kN, kNm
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
        proof.alias(Service.N, Value(forces.N, "N", kN))
    if forces.Mz:
        for key, axis, part in (("M", "y", forces.M), ("M_z", "z", forces.Mz)):
            description = f"Componente attorno a ${axis}$"
            proof.alias(
                key,
                proof.given(legacy(f"{name}_{axis}", kNm), part, description, "", Origin.SOLVER),
            )
    else:
        proof.alias(Service.M, Value(forces.M, name, kNm))
    give_stresses(proof, subject, state)
    t.add(*(each for each in proof.items if not isinstance(each, Diagram)))
    return proof


def describe_method(t: Sheet) -> None:
    t.note(
        "Materiali elastici lineari, con {n=}, e calcestruzzo non reagente a trazione; $A_si$ e "
        "$d_i$ sono area e profondità della fila $i$.",
        SECTION,
        n=t[Service.n],
    )


def verify(t: Sheet, subject: Member, forces: Combination) -> None:
    describe_method(t)
    give_forces(t, forces)
    if (state := cracked_state(t, subject, forces)) is None:
        return
    give_stresses(t, subject, state)
    limit = limits.concrete_limit(t, subject.member, is_sagging=forces.M >= 0)
    t.compare(t[q.sigma_c], limit, "Tensione nel calcestruzzo", STRESSES)
    steel = t.known.get(Service.sigma_sc, t[q.sigma_s])
    t.compare(
        steel, t.alias(Service.sigma_s_lim, t[q.sigma_s_amm]), "Tensione nell'acciaio", STRESSES
    )
    if forces.N > 0:
        area = t[q.A_id] if q.A_id in t else limits.whole_area(t, subject)
        mean = t.derive(Cracking.sigma_m, term(t[Service.N]) / area, "Tensione media", COMPRESSION)
        t.compare(mean, limits.compression_limit(t, subject.member), "Tensione media", COMPRESSION)


def with_normal_stresses(subject: Member) -> list[Combination]:
    return [each for each in subject.strength_combinations if each.N or each.M or each.Mz]


NORMAL_STRESSES = Check(
    id="tensioni",
    title="Tensioni normali",
    kinds=SECTION_KINDS,
    rules=AllowableBendingRules,
    order=108,
    run=verify,
    combinations=with_normal_stresses,
    values=(
        q.sigma_c,
        q.sigma_s,
        Service.sigma_sc,
        Cracking.sigma_m,
        q.x,
        Service.sigma_c_lim,
        Service.sigma_s_lim,
    ),
    columns=(q.x, q.sigma_c, q.sigma_s, Service.sigma_sc, Cracking.sigma_m),
)
CHECKS = (NORMAL_STRESSES,)
