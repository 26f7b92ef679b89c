"""Design of the stirrups, for shear and for any torsion that comes with it."""

import math
from dataclasses import replace
from functools import partial

from calcnotes.checks.core.check import NotRun, Study, Subject
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.design.forces import say_if_shear_is_absent
from calcnotes.checks.elements.design.stirrup_demand import area_needed, total_needed
from calcnotes.checks.elements.design.stirrup_proposal import (
    Beam,
    Proposal,
    propose_stirrups,
    stirrups_of,
    with_stirrups,
)
from calcnotes.checks.sections.geometry.data import describe_stirrups
from calcnotes.checks.sections.shear import longitudinal, support, truss
from calcnotes.checks.sections.shear.plots import Curve, inclination_plot, strut_curve
from calcnotes.checks.sections.shear.web import Web
from calcnotes.checks.sections.torsion.formulas import bars_needed
from calcnotes.codes.rules.shear import ShearRules
from calcnotes.model.forces import Combination
from calcnotes.model.project import SectionMember
from calcnotes.model.reinforcement import Stirrups
from calcnotes.model.shear import StirrupDesign, TorsionDesign
from calcnotes.quantities.shear import Shear as q
from calcnotes.trace.expression import term
from calcnotes.trace.numbers import number
from calcnotes.trace.pictures import Pen
from calcnotes.trace.text import listed
from calcnotes.trace.units import mm2_per_m
from calcnotes.trace.values import Value


def run(t: Sheet, subject: Beam) -> SectionMember | None:
    stirrups = design_stirrups(t, subject, subject.option(StirrupDesign) or StirrupDesign())
    steel = replace(subject.member.reinforcement, stirrups=stirrups)
    return replace(subject.member, reinforcement=steel) if stirrups else None


def design_stirrups(t: Sheet, subject: Beam, design: StirrupDesign) -> Stirrups | None:
    """Stirrups for all the combinations; None, with the reason printed, if none will do."""
    try:
        return _design(t, subject, design)
    except NotRun as reason:
        t.caution("Le staffe non sono progettate. {reason}", reason=str(reason))
        return None


def _design(t: Sheet, subject: Beam, design: StirrupDesign) -> Stirrups:
    proposal = propose_stirrups(subject, design, lambda trial: _governing(trial, design)[0])
    # The effective depth may follow the diameter, so the working is that of the adopted stirrups.
    adopted = with_stirrups(subject, proposal.stirrups) if proposal else _bare(subject, design)
    forces, web = _governing(adopted, design)[1], Web()
    t.adopt(adopted.data.known)
    is_absent = say_if_shear_is_absent(t, subject)
    if forces is None and not is_absent:
        t.note("Non agiscono taglio né torsione: bastano le staffe minime.")
    elif forces is not None:
        t.note("Il progetto è governato dalla combinazione {name}.", name=forces.name)
        if q.alpha in t:
            t.given(q.alpha, design.inclination)
        if (found := area_needed(t, adopted, forces, design)) is None:
            raise NotRun("La sezione di calcestruzzo è insufficiente.")
        web = found
        if total_needed(t.branch()):
            _longitudinal_steel(t, web)
    if proposal is None:
        raise NotRun("Nessuna staffa eseguibile dà l'area necessaria con i vincoli indicati.")
    _describe(t, adopted, web, proposal, design)
    return proposal.stirrups


def _bare(subject: Beam, design: StirrupDesign) -> Beam:
    """The member as it is, with nominal stirrups on its sheet only."""
    data = subject.data.branch()
    describe_stirrups(data, stirrups_of(design, design.diameter or 8.0, design.legs or 2, 100.0))
    return Subject(subject.member, data)


def _governing(trial: Beam, design: StirrupDesign) -> tuple[float, Combination | None]:
    """The area needed on all the legs of these stirrups, and the combination that needs it."""

    def area(forces: Combination) -> tuple[float, float]:
        t = trial.data.branch()
        if not area_needed(t, trial, forces, design):
            return math.inf, t[q.k]
        whole, needed = t[q.a_sw], total_needed(t)
        if forces.V:
            support.effective_legs(t, trial)
        return needed * whole / t[q.a_sw] if t[q.a_sw] else math.inf, t.known.get(q.V_Ed, 0.0)

    found = [(area(each), each) for each in trial.strength_combinations if each.V or each.T]
    if not found:
        return 0.0, None
    (most, _), forces = max(found, key=lambda pair: pair[0])
    return most, forces


def _longitudinal_steel(t: Sheet, web: Web) -> None:
    """What this inclination asks of the bars; the checks verify them."""
    if q.T_Ed in t:
        t.calc(bars_needed)
    if q.V_Ed in t and longitudinal.uses_web_bars(t):
        longitudinal.web_steel_needed(t, web)
    elif q.V_Ed in t:
        truss.longitudinal_effect(t, web)
        t.calc(longitudinal.added_steel)


def _describe(t: Sheet, adopted: Beam, web: Web, proposal: Proposal, design: StirrupDesign) -> None:
    stirrups = proposal.stirrups
    t.heading("Staffe adottate")
    t.choice(
        "Si adottano staffe {stirrups}, con passo multiplo di {step} mm.",
        stirrups=str(stirrups),
        step=design.pitch_step,
    )
    if q.cot_theta in t:
        t.note(
            "I bracci di una staffa hanno area {A_sw=}, da cui {a_sw=}.",
            A_sw=t[q.A_sw],
            a_sw=t[q.a_sw],
        )
        is_narrowed = q.V_Ed in t and support.effective_legs(t, adopted)
        if total_needed(t):
            pitch = term(t[q.s]) * (term(t[q.a_sw]) / t[q.a_sw_req])
            if not is_narrowed:
                pitch = term(t[q.A_sw]) / t[q.a_sw_req]
            t.derive(q.s_req, pitch)
    describe_limits(t, proposal)
    if t.recording and q.cot_theta in t and q.T_Ed not in t:
        _plot_choices(t, web, stirrups)


def describe_limits(t: Sheet, proposal: Proposal) -> None:
    if proposal.limited_by:
        t.note("Il passo è limitato da {rules}.", rules=_quoted(proposal.limited_by))
    if proposal.unmet:
        t.caution("Nessuna staffatura basta a soddisfare: {rules}.", rules=_quoted(proposal.unmet))


def _quoted(titles: tuple[str, ...]) -> str:
    return listed([f"«{title}»" for title in titles])


def _plot_choices(t: Sheet, web: Web, stirrups: Stirrups) -> None:
    pitch = t[q.s]
    step = 50.0 if pitch >= 150 else 20.0
    choices: tuple[tuple[float, Pen], ...] = (
        (pitch - step, "third"),
        (pitch, "main"),
        (pitch + step, "thin"),
    )
    curves: list[Curve] = [strut_curve(t, web)]
    for other, pen in choices:
        trial = t.branch()
        trial.alias(q.a_sw, Value(t[q.a_sw] * pitch / other, "a_sw", mm2_per_m))
        name = f"Ø{number(stirrups.diameter or 0.0)}/{number(other)}"
        label = t.text(f"$V_Rsd$, {name}" + (" (adottate)" if pen == "main" else ""))
        curves.append((partial(truss.ties_at, trial, web), pen, label))
    limits = t.code.rules(ShearRules).cot_theta_range
    t.diagram(
        "Staffature a confronto, al variare dell'inclinazione dei puntoni.",
        inclination_plot(t, limits, curves, t[q.V_Ed], t[q.V_Ed]),
    )


def _is_asked(subject: Beam) -> bool:
    member = subject.member
    lacks_them = member.option(TorsionDesign) and not member.reinforcement.stirrups
    return bool(member.option(StirrupDesign) or lacks_them)


PREPARATIONS = (
    Study(
        id="progetto_staffe",
        title="Progetto delle staffe",
        kinds=("trave", "pilastro"),
        rules=ShearRules,
        order=200,
        run=run,
        applies=_is_asked,
    ),
)
