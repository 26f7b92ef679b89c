"""`progetta.staffe` under the superseded codes."""

import math
from dataclasses import replace

from calcnotes.checks.core.check import NotRun, Study, Subject
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.design.forces import say_if_shear_is_absent
from calcnotes.checks.elements.design.stirrup_proposal import (
    Proposal,
    propose_stirrups,
    stirrups_of,
    with_stirrups,
)
from calcnotes.checks.elements.design.stirrups import describe_limits
from calcnotes.checks.older.design.torsion import needs_under
from calcnotes.checks.older.shear.check import Beam, describe_demand, method_of
from calcnotes.checks.older.shear.method import UNREINFORCED, Case
from calcnotes.checks.sections.geometry.data import describe_stirrups
from calcnotes.checks.sections.geometry.tension import stretched_steel
from calcnotes.checks.sections.shear import support
from calcnotes.checks.sections.shear.bent import add_bent_bars
from calcnotes.checks.sections.shear.direction import working_bent_bars
from calcnotes.codes.rules.older_shear import OlderShearRules
from calcnotes.model.project import SectionMember
from calcnotes.model.shear import StirrupDesign, TorsionDesign
from calcnotes.quantities.older import Older as q
from calcnotes.trace.expression import term
from calcnotes.trace.items import Origin

_ROUND_OFF = 1 + 1e-9


def run(t: Sheet, subject: Beam) -> SectionMember | None:
    design = subject.option(StirrupDesign) or StirrupDesign()
    try:
        proposal = _design(t, subject, design)
    except NotRun as reason:
        t.caution("Le staffe non sono progettate. {reason}", reason=str(reason))
        return None
    steel = replace(subject.member.reinforcement, stirrups=proposal.stirrups)
    return replace(subject.member, reinforcement=steel)


def _design(t: Sheet, subject: Beam, design: StirrupDesign) -> Proposal:
    proposal = propose_stirrups(subject, design, lambda trial: _governing(trial)[0])
    nominal = stirrups_of(design, design.diameter or 8.0, design.legs or 2, 100.0)
    if proposal:
        adopted = with_stirrups(subject, proposal.stirrups)
    else:
        adopted = Subject(subject.member, subject.data.branch())
        describe_stirrups(adopted.data, nominal)
    t.adopt(adopted.data.known)
    is_absent = say_if_shear_is_absent(t, subject)
    if (case := _governing(adopted)[1]) is None and not is_absent:
        t.note("Non agisce taglio: bastano le staffe minime.")
    elif case is not None:
        t.note("Il progetto è governato dalla combinazione {name}.", name=case.forces.name)
        if q.alpha in t:
            t.given(q.alpha, design.inclination)
        if not _area_needed(t, case):
            raise NotRun("La sezione di calcestruzzo è insufficiente.")
    if proposal is None:
        raise NotRun("Nessuna staffa eseguibile dà l'area necessaria con i vincoli indicati.")
    _describe(t, subject, proposal, design)
    return proposal


def _governing(trial: Beam) -> tuple[float, Case | None]:
    """The area needed on all the legs of these stirrups, and what needs it."""

    def area(case: Case) -> tuple[float, float]:
        t = trial.data.branch()
        if not _area_needed(t, case):
            return math.inf, abs(case.forces.V)
        whole = t[q.a_sw]
        if case.forces.V:
            support.effective_legs(t, trial)
        needed = t[q.a_sw_req] * whole / t[q.a_sw] if t[q.a_sw] else math.inf
        return needed, abs(case.forces.V)

    with_torsion = needs_under(trial.code)
    webs = [
        Case(trial, forces, steel)
        for forces in trial.strength_combinations
        if forces.V or (forces.T and with_torsion)
        for steel in stretched_steel(trial, forces.M)
    ]
    worst = max(webs, key=area, default=None)
    return (area(worst)[0] if worst else 0.0), worst


def _area_needed(t: Sheet, case: Case) -> bool:
    """Leaves `a_sw_req`, unless the concrete is too weak for any stirrups."""
    if case.forces.T and (torsion := needs_under(t.code)):
        if q.alpha in t:
            raise NotRun("Il traliccio per la torsione richiede staffe a 90° sull'asse.")
        return torsion.stirrups(t, case)
    method, design = method_of(t), case.subject.option(StirrupDesign) or StirrupDesign()
    case = describe_demand(t, case, design)
    concrete = method.concrete(t, case)
    web = add_bent_bars(t, case.web, working_bent_bars(t, case.subject, case.forces, design))
    case = replace(case, web=web)
    if t[q.V_Ed] <= concrete:
        trial = t.branch()
        method.stirrup_share(trial, case)
        if t[web.strut_shear] <= trial[q.V_Rcd]:
            description = t.text(
                "Area necessaria: poiché {V_Ed=} ≤ {V_Rd_c=}, basta quella minima",
                V_Ed=t[q.V_Ed],
                V_Rd_c=t[q.V_Rd_c],
            )
            t.given(q.a_sw_req, 0, description, UNREINFORCED, Origin.CODE)
            return True
    method.stirrup_share(t, case)
    if (shear := t[web.strut_shear]) <= t[q.V_Rcd] * _ROUND_OFF:
        return True
    t.caution(
        "Il calcestruzzo non porta il taglio: {shear=} > {V_Rcd=}.", shear=shear, V_Rcd=t[q.V_Rcd]
    )
    if t[q.V_Rcd] > 0:
        width = term(t[q.b_w]) * shear / t[q.V_Rcd]
        t.derive(q.b_w_req, width)
    return False


def _describe(t: Sheet, subject: Beam, proposal: Proposal, design: StirrupDesign) -> None:
    t.heading("Staffe adottate")
    t.choice(
        "Si adottano staffe {stirrups}, con passo multiplo di {step} mm: {a_sw=}.",
        stirrups=str(proposal.stirrups),
        step=design.pitch_step,
        a_sw=t[q.a_sw],
    )
    if design.greatest_cot_theta and (q.cot_theta not in t or q.tau_T in t):
        t.choice("L'inclinazione dei puntoni qui non si sceglie: «cot_theta_max» non ha effetto.")
    describe_limits(t, proposal)
    is_twisted = any(each.T for each in subject.strength_combinations)
    if is_twisted and not needs_under(t.code):
        t.caution("Con questa normativa la torsione non entra nel progetto delle staffe.")


def _is_asked(subject: Beam) -> bool:
    member = subject.member
    for_torsion = member.option(TorsionDesign) and needs_under(subject.code)
    return bool(member.option(StirrupDesign) or (for_torsion and not member.reinforcement.stirrups))


PREPARATIONS = (
    Study(
        id="progetto_staffe",
        title="Progetto delle staffe",
        kinds=("trave", "pilastro"),
        rules=OlderShearRules,
        order=200,
        run=run,
        applies=_is_asked,
    ),
)
