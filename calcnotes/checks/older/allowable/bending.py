"""`flessione` and `pressoflessione_deviata` under TA: the allowable moment at constant N."""

import math
from collections.abc import Sequence
from dataclasses import replace

from calcnotes.checks.core.outcome import Outcome
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.older.allowable import limits, stresses
from calcnotes.checks.older.allowable.capacity import AllowableCapacity
from calcnotes.checks.older.allowable.column import warn_if_slender
from calcnotes.checks.older.allowable.limits import COMPRESSION, STRESSES
from calcnotes.checks.older.allowable.stresses import Member
from calcnotes.checks.sections.bending.biaxial import BIAXIAL, resultant_moment
from calcnotes.checks.sections.bending.domain import plot_outline
from calcnotes.checks.sections.bending.uniaxial import BENDING
from calcnotes.checks.sections.service.stresses import greatest_in_bars
from calcnotes.checks.sections.slenderness.limits import total_steel
from calcnotes.codes.rules.allowable import AllowableBendingRules
from calcnotes.mechanics.elastic import ElasticState
from calcnotes.model.forces import Combination
from calcnotes.quantities.allowable import Allowable as q
from calcnotes.quantities.bending import Bending
from calcnotes.quantities.service import Service
from calcnotes.trace.expression import term
from calcnotes.trace.items import Origin
from calcnotes.trace.units import kNm
from calcnotes.trace.values import Value

_ROUND_OFF = 1 + 1e-6


def verify(t: Sheet, subject: Member, forces: Combination) -> None:
    capacity = subject.memo(AllowableCapacity)
    t.given(q.N_Ed, forces.N, "Sforzo normale")
    moment = _acting_moment(t, forces)
    warn_if_slender(t, subject, forces)
    if (state := stresses.cracked_state(t, subject, forces)) is None:
        return
    _keep_stresses(t, state)
    if forces.N:
        _compare_axial(t, subject)
    size = capacity.moment(forces.N, forces.M, forces.Mz)
    t.alias(q.M_Rd, Value(size, t.notation.name(q.M_Rd), kNm))
    if size and (moment or not forces.N):
        allowed = allowable_moment(t, subject, forces, size)
        t.compare(moment.magnitude, allowed, "Momento ammissibile", STRESSES)
    usage = capacity.limits[forces.M >= 0].usage(state)
    if not t.verdicts or (usage > _ROUND_OFF and not t.has_failed):
        t.fail(
            "Con questo sforzo normale il momento cade fuori dal dominio ammissibile: {sigma_c=}, "
            "{sigma_s=}.",
            STRESSES,
            sigma_c=t[Service.sigma_c],
            sigma_s=t[q.sigma_s],
        )


def _acting_moment(t: Sheet, forces: Combination) -> Value:
    if not forces.Mz:
        return t.given(q.M_Ed, forces.M, "Momento flettente")
    t.alias(q.M_Ed_y, t.given(q.M_y, forces.M))
    t.alias(q.M_Ed_z, t.given(q.M_z, forces.Mz))
    return t.calc(resultant_moment)


def _keep_stresses(t: Sheet, state: ElasticState) -> None:
    """Those of the acting forces, for `valori`; the check `tensioni` prints them."""
    t.alias(q.x, q.x.of(state.neutral_axis))
    t.alias(Service.sigma_c, Service.sigma_c.of(state.concrete_compression))
    t.alias(q.sigma_s, q.sigma_s.of(state.steel_tension))


def _compare_axial(t: Sheet, subject: Member) -> None:
    if t[q.N_Ed] > 0:
        sense = "compressione"
        most = term(limits.compression_limit(t, subject.member)) * limits.whole_area(t, subject)
    else:
        sense, most = "trazione", q.sigma_s_amm * total_steel(t, subject)
    t.derive(Bending.N_Rd, most, f"Sforzo normale ammissibile a {sense} semplice", COMPRESSION)
    t.compare(t[q.N_Ed].magnitude, t[Bending.N_Rd], "Sforzo normale ammissibile", COMPRESSION)


def allowable_moment(t: Sheet, subject: Member, forces: Combination, size: float) -> Value:
    """`M_Rd` in the direction of these moments, with the stresses that prove it."""
    description = "Momento ammissibile, a sforzo normale costante"
    allowed = t.given(q.M_Rd, size, description, STRESSES, Origin.SOLVER)
    if not t.recording:
        return allowed
    acting = math.hypot(forces.M, forces.Mz)
    about_y, about_z = (
        (each * size / acting for each in (forces.M, forces.Mz)) if acting else (size, 0)
    )
    t.note(
        "Per riscontro si calcolano le tensioni dovute a questo momento, in sezione elastica "
        "fessurata."
    )
    state = subject.memo(AllowableCapacity).state(forces.N, about_y, about_z)
    at_limit = replace(forces, M=about_y, Mz=about_z)
    proof = stresses.prove_stresses(t, subject, at_limit, state, allowed.name)
    limit = limits.concrete_limit(t, subject.member, is_sagging=about_y >= 0)
    steel = greatest_in_bars(proof, state)
    if proof[Service.sigma_c] / limit > steel / t[q.sigma_s_amm]:
        t.choice("Il calcestruzzo raggiunge la tensione ammissibile, {limit=}.", limit=limit)
    else:
        t.choice("L'acciaio raggiunge la tensione ammissibile, {limit=}.", limit=t[q.sigma_s_amm])
    return allowed


def show_domain(t: Sheet, subject: Member, outcomes: Sequence[Outcome]) -> None:
    capacity = subject.memo(AllowableCapacity)
    if capacity.is_upright and any(each[q.N_Ed] for each in outcomes):
        plot_outline(t, capacity.outline(), outcomes, name="ammissibile")


_VALUES = (q.N_Ed, q.M_Ed, q.M_Rd, Bending.N_Rd, q.x, Service.sigma_c, q.sigma_s)
CHECKS = (
    replace(
        BENDING,
        rules=AllowableBendingRules,
        run=verify,
        values=_VALUES,
        columns=(q.N_Ed, q.M_Ed, q.M_Rd),
        overview=show_domain,
    ),
    replace(
        BIAXIAL,
        rules=AllowableBendingRules,
        run=verify,
        combinations=lambda subject: [each for each in subject.strength_combinations if each.Mz],
        values=(*_VALUES, q.M_Ed_y, q.M_Ed_z),
        columns=(q.N_Ed, q.M_Ed_y, q.M_Ed_z, q.M_Ed, q.M_Rd),
    ),
)
