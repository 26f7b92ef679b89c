"""A column's area, its symmetric bars and, unless they are given or designed apart, its ties."""

import math
from dataclasses import replace
from functools import partial

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.design import formulas
from calcnotes.checks.elements.design.column_layouts import ColumnAttempts
from calcnotes.checks.elements.design.search import (
    Proposal,
    failures,
    first_adequate,
    judge,
    search,
)
from calcnotes.checks.elements.design.sizes import sizes_text, ways_to_grow
from calcnotes.checks.sections.closed_form import approximate
from calcnotes.checks.sections.closed_form.closed_form import is_ordinary
from calcnotes.checks.sections.materials.laws import concrete_law
from calcnotes.checks.sections.slenderness.axes import Column
from calcnotes.codes.rules.bending import BendingRules
from calcnotes.codes.rules.columns import ColumnDetailingRules
from calcnotes.model.design import BarDesign
from calcnotes.model.project import SectionMember
from calcnotes.model.sections import CrossSection
from calcnotes.quantities.design import Design as q
from calcnotes.trace.units import mm, percent
from calcnotes.trace.values import Value

_MOST_STEEL_RATIO = 0.02  # where the section may grow instead
_COST_OF_STEEL = 30.0  # times that of the same area of concrete
_WORTH_ANOTHER_SHAPE = 0.9  # of the cost of the first one


def design_column(t: Sheet, subject: Column, design: BarDesign) -> Proposal | None:
    axial = max((each.N for each in subject.strength_combinations), default=0.0)
    least_area = 0.0
    if axial > 0 and design.size:
        t.given(q.N_Ed, axial, "Massima compressione di progetto")
        least_area = t.calc(formulas.needed_area)
        t.calc(formulas.axial_steel)
    return choose_column(t, subject, design, least_area)


def choose_column(
    t: Sheet, subject: Column, design: BarDesign, least_area: float
) -> Proposal | None:
    """`least_area` counts only where the section may grow."""
    ways = [[subject.member.section]]
    most_ratio = subject.code.rules(ColumnDetailingRules).most_ratio
    if design.size:
        ways = ways_to_grow(subject, design.size)
        most_ratio = min(most_ratio, design.size.most_steel_ratio or _MOST_STEEL_RATIO)
    tried: dict[object, Proposal | None] = {}

    def proposal_for(section: CrossSection) -> Proposal | None:
        if section.rings not in tried:
            tried[section.rings] = _proposal(subject, section, design, most_ratio)
        return tried[section.rings]

    proposal: Proposal | None = None
    for sections in ways:
        least = min(least_area, sections[-1].area)
        most = proposal.member.section.area if proposal and proposal.is_adequate else math.inf
        found = first_adequate(
            proposal_for(each) for each in sections if least <= each.area <= most
        )
        if found and (proposal is None or _rank(found) < _rank(proposal, _WORTH_ANOTHER_SHAPE)):
            proposal = found
    if proposal:
        _explain(t, subject, proposal.member, design, most_ratio)
    return proposal


def _rank(proposal: Proposal, discount: float = 1.0) -> tuple[bool, int, float]:
    member = proposal.member
    cost = member.section.area + _COST_OF_STEEL * sum(bar.area for bar in member.bars)
    return not proposal.is_sound, failures(proposal), cost * discount


def _proposal(
    subject: Column, section: CrossSection, design: BarDesign, most_ratio: float
) -> Proposal | None:
    attempts = ColumnAttempts(subject, replace(subject.member, section=section), design, most_ratio)
    if attempts.narrow(partial(_is_sound, subject)):
        return search(subject, attempts)
    heaviest = attempts.heaviest()
    return judge(subject, heaviest) if heaviest else None


def _is_sound(subject: Column, member: SectionMember) -> bool:
    judged = judge(subject, member, binding_only=True)
    return judged is not None and judged.is_sound


def _explain(
    t: Sheet, subject: Column, member: SectionMember, design: BarDesign, most_ratio: float
) -> None:
    section, steel = member.section, member.reinforcement
    for size in (q.D,) if section.is_round else (q.b, q.h):
        t.alias(size, size.of(section.dimensions[size.key]))
    if design.size:
        t.choice(
            "Si adotta {sizes}: è la prima sezione, "
            "crescendo da quella data per multipli di {step} nella direzione più efficace, che ha "
            "l'area necessaria e resiste con un rapporto di armatura entro il limite ({rho}).",
            step=Value(design.size.step, "", mm),
            rho=Value(most_ratio, "", percent),
            sizes=sizes_text(t, section),
        )
    if not section.is_round and t.code.has(BendingRules) and is_ordinary(concrete_law(t)):
        _estimate(t, subject, member)
    area = t.alias(q.A_s, q.A_s.of(sum(bar.area for bar in member.bars)))
    bars = f"{steel.perimeter} lungo il perimetro"
    if steel.bottom:
        sides = f" e {steel.side} su ciascun fianco" if steel.side else ""
        bars = f"{steel.bottom[0].bars} su ciascuno dei lati di base{sides}"
    t.choice(
        "Si adotta la disposizione simmetrica che soddisfa le verifiche contenendo area e numero "
        "delle barre, {bars}: {A_s=}, pari a {rho} della sezione.",
        bars=bars,
        rho=Value(area / section.area, "rho", percent),
        A_s=area,
    )
    if steel.stirrups and not subject.member.reinforcement.stirrups:
        t.choice("Si adottano staffe {ties}.", ties=steel.stirrups)
        if steel.stirrups.are_legs_y_stated:
            t.note("Con le legature i bracci paralleli a $y$ sono {n}.", n=steel.stirrups.legs_y)


def _estimate(t: Sheet, subject: Column, member: SectionMember) -> None:
    """The steel from the approximate domain, for the combination that asks the most."""

    def steel_moment(sheet: Sheet, axial: float, moment: float) -> float:
        sheet.given(q.N_Ed, axial, "Sforzo normale")
        sheet.given(q.M_Ed, abs(moment), "Momento dall'analisi, in valore assoluto")
        sheet.calc(approximate.peak_axial)
        sheet.calc(approximate.peak_moment)
        return sheet.calc(formulas.reduced_moment)

    peak = t.branch().calc(approximate.peak_axial)
    in_range = (each for each in subject.strength_combinations if 0 <= each.N <= peak)
    moments = {each: steel_moment(t.branch(), each.N, each.M) for each in in_range}
    worst = max(moments, key=moments.__getitem__, default=None)
    if worst is None or moments[worst] <= 0:
        return
    t.note(
        "Stima dal dominio approssimato (A. Ghersi), per la combinazione {name} e con {c=}; non "
        "comprende $M_z$ né il secondo ordine.",
        name=worst.name,
        c=t.alias(q.c, q.c.of(member.layers[0].z - member.section.bottom)),
    )
    steel_moment(t, worst.N, worst.M)
    t.calc(formulas.symmetric_steel)
