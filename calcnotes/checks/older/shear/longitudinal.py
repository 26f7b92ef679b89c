"""The bending bars under the shifted moment."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.older.allowable.bending import allowable_moment
from calcnotes.checks.older.allowable.capacity import AllowableCapacity
from calcnotes.checks.older.shear import variable
from calcnotes.checks.older.shear.check import method_of, verify_face
from calcnotes.checks.older.shear.method import SHIFT
from calcnotes.checks.sections.geometry.tension import TensionSteel
from calcnotes.checks.sections.shear import chords, formulas, moments
from calcnotes.checks.sections.shear import longitudinal as current
from calcnotes.checks.sections.shear.web import Beam, Web
from calcnotes.codes.rules.bending import BendingRules
from calcnotes.codes.rules.older_shear import OlderShearRules
from calcnotes.model.forces import Combination
from calcnotes.quantities.older import Older as q
from calcnotes.trace.items import Origin
from calcnotes.trace.values import Value


def _shifts(
    shear: Sheet, subject: Beam, forces: Combination, steel: TensionSteel
) -> Iterator[chords.Shift]:
    found = verify_face(shear, subject, forces, steel)
    if found.shifts_as_plain:
        yield partial(_shift, None)
        return
    yield partial(_truss_shift, shear, found.web, None)
    if variable.is_used(shear) and found.by_truss and shear.departure("cot_theta") is None:
        steepest = variable.steepest(shear, found.web)
        if steepest < found.cot_theta - 1e-6:
            yield partial(_truss_shift, shear, found.web, steepest)


def _truss_shift(shear: Sheet, web: Web, steeper: float | None, t: Sheet) -> str:
    if steeper:
        current.adopt_steeper_struts(t, shear, steeper, variable.REF)
        proof = shear.branch(recording=t.recording)
        proof.alias(q.cot_theta, t[q.cot_theta])
        variable.steel_resistance(proof, web)
        t.add(*proof.items)
    elif variable.is_used(t):
        current.recall_inclination(shear, t)
    return _shift(web, t)


def _shift(web: Web | None, t: Sheet) -> str:
    method_of(t).shift(t, web)
    t.calc(formulas.added_tension)
    return SHIFT


def _allowable_moment(t: Sheet, subject: Beam, forces: Combination, is_reversed: bool) -> Value:
    size = subject.memo(AllowableCapacity).moment(forces.N, forces.M, forces.Mz)
    is_printed = t[q.M_Ed] and not is_reversed and moments.has_underside(subject)
    if not size or (moments.is_as_analysed(subject, forces) if forces.Mz else is_printed):
        description = "Momento ammissibile, dalla verifica a flessione"
        return t.given(q.M_Rd, size, description, origin=Origin.SOLVER)
    proof = t.branch(recording=t.recording)  # its symbols stay off this sheet
    proof.alias(q.N_Ed, q.N_Ed.of(forces.N))
    allowed = allowable_moment(proof, subject, forces, size)
    t.add(*proof.items)
    return t.alias(q.M_Rd, allowed)


_LIMIT_STATES = chords.Method(_shifts)
_ALLOWABLE = chords.Method(_shifts, _allowable_moment, q.sigma_s_amm)


def verify(t: Sheet, subject: Beam, forces: Combination) -> None:
    chords.verify(_LIMIT_STATES if t.code.has(BendingRules) else _ALLOWABLE, t, subject, forces)


CHECKS = (replace(current.SHEAR_BARS, rules=OlderShearRules, run=verify),)
