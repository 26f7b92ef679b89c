"""`flessione` and `pressoflessione_deviata` under TA: the allowable moment at constant N."""

import math
from collections.abc import Sequence
from dataclasses import replace

from calcnotes.checks.allowable import limits, stresses
from calcnotes.checks.allowable.capacity import AllowableCapacity
from calcnotes.checks.allowable.column import warn_if_slender
from calcnotes.checks.allowable.limits import COMPRESSION, STRESSES
from calcnotes.checks.allowable.stresses import Member
from calcnotes.checks.base import Check
from calcnotes.checks.bending.biaxial import resultant_moment
from calcnotes.checks.bending.domain import plot_outline
from calcnotes.checks.bending.uniaxial import BENDING
from calcnotes.checks.column.limits import total_steel
from calcnotes.checks.outcome import Outcome
from calcnotes.checks.sheet import Sheet
from calcnotes.codes.rules.allowable import AllowableBendingRules
from calcnotes.mechanics.elastic import ElasticState
from calcnotes.model.forces import Combination
from calcnotes.trace.expression import term
from calcnotes.trace.items import Origin
from calcnotes.trace.units import MPa, kN, kNm, mm
from calcnotes.trace.values import Value

_ROUND_OFF = 1 + 1e-6


def verify(t: Sheet, subject: Member, forces: Combination) -> None:
    capacity = subject.memo(AllowableCapacity)
    t.given("N_Ed", forces.N, kN, "Sforzo normale")
    moment = _acting_moment(t, forces)
    warn_if_slender(t, subject, forces)
    if (state := stresses.cracked_state(t, subject, forces)) is None:
        return
    _keep_stresses(t, state)
    if forces.N:
        _compare_axial(t, subject)
    size = capacity.moment(forces.N, forces.M, forces.Mz)
    t.alias("M_Rd", Value(size, t.notation.name("M_Rd"), kNm))
    if size and (moment or not forces.N):
        allowed = allowable_moment(t, subject, forces, size)
        t.compare(moment.magnitude, allowed, "Momento ammissibile", STRESSES)
    usage = capacity.limits[forces.M >= 0].usage(state)
    is_noticed = any(not getattr(each, "holds", False) for each in t.verdicts)
    if not t.verdicts or (usage > _ROUND_OFF and not is_noticed):
        t.fail(
            "Con questo sforzo normale il momento cade fuori dal dominio ammissibile: {sigma_c=}, "
            "{sigma_s=}.",
            STRESSES,
        )


def _acting_moment(t: Sheet, forces: Combination) -> Value:
    if not forces.Mz:
        return t.given("M_Ed", forces.M, kNm, "Momento flettente")
    t.alias("M_Ed_y", t.given("M_y", forces.M, kNm, "Momento flettente attorno a $y$"))
    t.alias("M_Ed_z", t.given("M_z", forces.Mz, kNm, "Momento flettente attorno a $z$"))
    return t.calc(resultant_moment)


def _keep_stresses(t: Sheet, state: ElasticState) -> None:
    """Those of the acting forces, for `valori`; the check `tensioni` prints them."""
    t.alias("x", Value(state.neutral_axis, "x", mm))
    t.alias("sigma_c", Value(state.concrete_compression, "sigma_c", MPa))
    t.alias("sigma_s", Value(state.steel_tension, "sigma_s", MPa))


def _compare_axial(t: Sheet, subject: Member) -> None:
    if t["N_Ed"] > 0:
        sense = "compressione"
        most = term(limits.compression_limit(t, subject.member)) * limits.whole_area(t, subject)
    else:
        sense, most = "trazione", term(t["sigma_s_amm"]) * total_steel(t, subject)
    t.derive("N_Rd", most, kN, f"Sforzo normale ammissibile a {sense} semplice", COMPRESSION)
    t.compare(t["N_Ed"].magnitude, t["N_Rd"], "Sforzo normale ammissibile", COMPRESSION)


def allowable_moment(t: Sheet, subject: Member, forces: Combination, size: float) -> Value:
    """`M_Rd` in the direction of these moments, with the stresses that prove it."""
    description = "Momento ammissibile, a sforzo normale costante"
    allowed = t.given("M_Rd", size, kNm, description, STRESSES, Origin.SOLVER)
    if not t.recording:
        return allowed
    acting = math.hypot(forces.M, forces.Mz)
    about_y, about_z = (
        (each * size / acting for each in (forces.M, forces.Mz)) if acting else (size, 0)
    )
    t.note("Prova: le tensioni sotto questo momento, con la sezione elastica fessurata.")
    state = subject.memo(AllowableCapacity).state(forces.N, about_y, about_z)
    at_limit = replace(forces, M=about_y, Mz=about_z)
    proof = stresses.prove_stresses(t, subject, at_limit, state, allowed.name)
    limit = limits.concrete_limit(t, subject.member, is_sagging=about_y >= 0)
    steel = proof.values.get("sigma_sc", proof["sigma_s"])
    if proof["sigma_c"] / limit > steel / t["sigma_s_amm"]:
        t.choice("Il calcestruzzo raggiunge la tensione ammissibile, {limit=}.", limit=limit)
    else:
        t.choice("L'acciaio raggiunge la tensione ammissibile, {sigma_s_amm=}.")
    return allowed


def show_domain(t: Sheet, subject: Member, outcomes: Sequence[Outcome]) -> None:
    capacity = subject.memo(AllowableCapacity)
    if capacity.is_upright and any(each.values["N_Ed"] for each in outcomes):
        plot_outline(t, capacity.outline(), outcomes, name="ammissibile")


_VALUES = ("N_Ed", "M_Ed", "M_Rd", "N_Rd", "x", "sigma_c", "sigma_s")
CHECKS = (
    replace(
        BENDING,
        rules=AllowableBendingRules,
        run=verify,
        values=_VALUES,
        columns=("N_Ed", "M_Ed", "M_Rd"),
        overview=show_domain,
    ),
    Check(
        id="pressoflessione_deviata",
        title="Pressoflessione deviata",
        kinds=BENDING.kinds,
        rules=AllowableBendingRules,
        order=130,
        run=verify,
        combinations=lambda subject: [each for each in subject.strength_combinations if each.Mz],
        covers=("N", "M", "Mz"),
        values=(*_VALUES, "M_Ed_y", "M_Ed_z"),
        columns=("N_Ed", "M_Ed_y", "M_Ed_z", "M_Ed", "M_Rd"),
    ),
)
