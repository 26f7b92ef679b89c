"""The check `tensioni` under TA: the cracked elastic section against the allowable stresses."""

from functools import cache

from calcnotes.checks.core.check import Check, Subject
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.older.allowable import limits
from calcnotes.checks.older.allowable.capacity import AllowableCapacity
from calcnotes.checks.older.allowable.limits import COMPRESSION, STRESSES
from calcnotes.checks.sections.bending.capacity import warn_if_released
from calcnotes.checks.sections.service.combinations import SECTION_KINDS
from calcnotes.checks.sections.service.properties import LoadedSection, give_forces
from calcnotes.checks.sections.service.stresses import give_stresses, greatest_in_bars
from calcnotes.codes.rules.allowable import AllowableBendingRules
from calcnotes.mechanics.elastic import ElasticState
from calcnotes.mechanics.roots import ConvergenceError
from calcnotes.model.forces import Combination
from calcnotes.model.project import SectionMember
from calcnotes.quantities.allowable import Allowable
from calcnotes.quantities.bending import Bending
from calcnotes.quantities.service import Service as q
from calcnotes.trace.items import Diagram, Origin
from calcnotes.trace.quantity import Quantity
from calcnotes.trace.units import kNm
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
    axial = proof.alias(q.N, q.N.of(forces.N)) if forces.N else None
    about_y, about_z = Value(forces.M, name, kNm), None
    if forces.Mz:
        about_y = proof.given(_component(name, "y"), forces.M, origin=Origin.SOLVER)
        about_z = proof.given(_component(name, "z"), forces.Mz, origin=Origin.SOLVER)
    give_stresses(proof, subject, LoadedSection(subject.member, axial, about_y, about_z), state)
    t.add(*(each for each in proof.items if not isinstance(each, Diagram)))
    return proof


@cache
def _component(name: str, axis: str) -> Quantity:
    return Quantity(kNm, f"Componente attorno a ${axis}$", key=f"{name}_{axis}")


def verify(t: Sheet, subject: Member, forces: Combination) -> None:
    t.note(
        "Materiali elastici lineari, con {n=}, e calcestruzzo non reagente a trazione; $A_si$ e "
        "$d_i$ sono area e profondità della fila $i$.",
        SECTION,
        n=t[q.n],
    )
    loaded = give_forces(t, subject.member, forces)
    if (state := cracked_state(t, subject, forces)) is None:
        return
    area = give_stresses(t, subject, loaded, state)
    limit = limits.concrete_limit(t, subject.member, is_sagging=forces.M >= 0)
    t.compare(t[q.sigma_c], limit, "Tensione nel calcestruzzo", STRESSES)
    limit = t.alias(q.sigma_s_lim, t[q.sigma_s_amm])
    t.compare(greatest_in_bars(t, state), limit, "Tensione nell'acciaio", STRESSES)
    if forces.N > 0:
        if area is None:
            loaded.measure(t, Bending.A_s_tot, sum(bar.area for bar in subject.member.bars))
            area = t.calc(limits.homogenised_area)
        mean = t.derive(Allowable.sigma_m, q.N / area, ref=COMPRESSION)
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
    values=(q.sigma_c, q.sigma_s, q.sigma_sc, Allowable.sigma_m, q.x, q.sigma_c_lim, q.sigma_s_lim),
    columns=(q.x, q.sigma_c, q.sigma_s, q.sigma_sc, Allowable.sigma_m),
)
CHECKS = (NORMAL_STRESSES,)
