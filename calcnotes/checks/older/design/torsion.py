"""What torsion needs under ENV1992 and TA, and `progetta.torsione` under both."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from calcnotes.checks.core.check import NotRun
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.design import torsion as design
from calcnotes.checks.elements.design.stirrup_demand import shallowest_steel
from calcnotes.checks.older.shear.method import Case
from calcnotes.checks.older.shear.variable import inclination_range
from calcnotes.checks.older.torsion import allowable, truss
from calcnotes.checks.sections.shear import longitudinal, support
from calcnotes.checks.sections.shear.search import last_true
from calcnotes.checks.sections.shear.truss import adopt_inclination, chosen_inclination
from calcnotes.checks.sections.torsion import check, formulas
from calcnotes.checks.sections.torsion.bars import Cage
from calcnotes.checks.sections.torsion.chords import shear_goes_all_round
from calcnotes.checks.sections.torsion.wall import REF, Beam, share_by_side, torque_on_wall
from calcnotes.codes.code import Code, Rules
from calcnotes.codes.rules.allowable import AllowableTorsionRules
from calcnotes.codes.rules.older_shear import PrestandardTorsionRules
from calcnotes.errors import InputError, Problem
from calcnotes.model.forces import Combination
from calcnotes.model.project import SectionMember
from calcnotes.model.shear import StirrupDesign, TorsionBars, TorsionDesign
from calcnotes.quantities.older import Older as q
from calcnotes.trace.formula import NO_CLAUSE
from calcnotes.trace.items import Origin
from calcnotes.trace.values import Value


@dataclass(frozen=True)
class Needs:
    rules: type[Rules]
    stirrups: Callable[[Sheet, Case], bool]  # leaves `a_sw_req`, unless the concrete is too weak
    bars: Callable[[Sheet, Beam, Combination], Value]  # with the member's stirrups


def _prestandard_stirrups(t: Sheet, case: Case) -> bool:
    length = truss.describe(t, case)
    if not truss.has_struts(t):
        return False
    limits = inclination_range(t, length)
    low, high = limits.low, limits.high
    if chosen_inclination(t, limits, REF) is None:
        wished = (case.subject.option(StirrupDesign) or StirrupDesign()).greatest_cot_theta
        best = last_true(lambda cot: truss.struts_at(t, cot) <= 1, low, min(wished or high, high))
        t.choice("Si adotta il maggior valore ammesso di $cot_theta$ con cui i puntoni resistono.")
        adopt_inclination(t, best, limits, Origin.SOLVER, REF)
    if truss.strut_interaction(t) > 1:
        t.caution("I puntoni non bastano, qualunque sia l'armatura.")
        return False
    truss.stirrups_needed(t)
    return True


def _prestandard_bars(t: Sheet, subject: Beam, forces: Combination) -> Value:
    truss.describe(data := t.branch(), Case(subject, forces, shallowest_steel(subject, forces)))
    if forces.V:
        support.effective_legs(data, subject)
    if not (check.has_closed_stirrups(data, subject) and data[q.a_sw]):
        raise NotRun("Mancano le staffe chiuse.")
    torque_on_wall(t, subject, forces)
    limits = inclination_range(t)
    least = truss.stirrups_at(data, 1.0)
    if chosen_inclination(t, limits, REF) is None:
        t.choice("Si adottano i puntoni più ripidi con cui bastano le staffe: servono meno barre.")
        adopt_inclination(t, limits.nearest(least), limits, Origin.SOLVER, REF)
    cot = t[q.cot_theta]
    if not truss.has_struts(data) or max(least / cot, truss.struts_at(data, cot)) > 1 + 1e-9:
        raise NotRun("Staffe o puntoni non bastano: occorrono più staffe o una sezione più grande.")
    needed = t.calc(formulas.bars_needed)
    if shear_goes_all_round(t, subject, forces):
        t.given(q.V_Ed, abs(forces.V))
        t.calc(longitudinal.web_steel, NO_CLAUSE)
        needed = t.calc(formulas.bars_summed, NO_CLAUSE)
    return needed


_NEEDS = (
    Needs(PrestandardTorsionRules, _prestandard_stirrups, _prestandard_bars),
    Needs(AllowableTorsionRules, allowable.stirrups_for_design, allowable.bars_for_design),
)


def needs_under(code: Code) -> Needs | None:
    return next((each for each in _NEEDS if code.has(each.rules)), None)


def run(t: Sheet, subject: Beam) -> SectionMember | None:
    asked, member, needs = subject.option(TorsionDesign), subject.member, needs_under(t.code)
    assert asked and needs
    if member.option(TorsionBars):
        place = dict(member.option_places).get(TorsionDesign.__name__, member.place)
        cause = "Le barre per la torsione sono già date in «armatura»."
        raise InputError([Problem(place, cause, "Toglierle da lì, o non chiederne il progetto.")])
    if asked.trial_thickness:
        t.choice("Lo spessore della parete qui non si sceglie per tentativi: «spessore» non vale.")
    try:
        forces = max(check.twisted(subject), key=lambda each: needs.bars(t.branch(), subject, each))
        t.note("Il progetto è governato dalla combinazione {name}.", name=forces.name)
        share_by_side(t, subject, t.alias(q.A_l_req, needs.bars(t, subject, forces)))
        bars = design.propose_bars(Cage.of(member), t[q.A_l_req], asked.diameter)
    except NotRun as reason:
        t.caution("Le barre per la torsione non sono progettate. {reason}", reason=str(reason))
        return None
    t.choice("Si adottano {bars} lungo il perimetro, oltre alle barre a flessione.", bars=str(bars))
    return replace(member, options=(*member.options, TorsionBars(bars)))


PREPARATIONS = tuple(replace(design.PREPARATIONS[0], rules=each.rules, run=run) for each in _NEEDS)
