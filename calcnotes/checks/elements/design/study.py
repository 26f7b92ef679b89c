"""`progetta.armatura` and `progetta.sezione`, as a preparation of the member."""

from collections.abc import Callable
from dataclasses import replace

from calcnotes.checks.core.check import SIZING, Study, Subject
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.design.beam import design_beam
from calcnotes.checks.elements.design.column import design_column
from calcnotes.checks.elements.design.forces import has_service_forces_only
from calcnotes.checks.elements.design.search import Proposal
from calcnotes.checks.elements.design.sizes import sizes_text
from calcnotes.checks.sections.bending.axial import concrete_strength
from calcnotes.checks.sections.materials.laws import concrete_law
from calcnotes.codes.rules.bending import BendingRules
from calcnotes.codes.rules.columns import ColumnDetailingRules
from calcnotes.errors import InputError, Problem
from calcnotes.model.design import BarDesign
from calcnotes.model.project import SectionMember
from calcnotes.quantities.design import Design as q
from calcnotes.trace.items import Status
from calcnotes.trace.text import listed

Designer = Callable[[Sheet, Subject[SectionMember], BarDesign], Proposal | None]


def run(t: Sheet, subject: Subject[SectionMember]) -> SectionMember:
    t.alias(q.f_cd, concrete_strength(t, concrete_law(t)))
    is_column = subject.member.kind == "pilastro"
    return design_with(t, subject, design_column if is_column else design_beam)


def design_with(t: Sheet, subject: Subject[SectionMember], designer: Designer) -> SectionMember:
    design, member = subject.option(BarDesign), subject.member
    assert design is not None
    if has_service_forces_only(subject):
        t.caution(
            "L'armatura non è progettata: momenti e sforzo normale sono dati solo in esercizio. "
            "Occorre indicarli in una combinazione di tipo «{kind}».",
            kind=t.code.edition.strength_kinds[0].value,
        )
        return member
    sizes = sizes_text(t, member.section)
    if design.size:
        t.note("La sezione data ({sizes}) è assunta come sezione minima.", sizes=sizes)
    else:
        t.note("La sezione è assegnata: {sizes}.", sizes=sizes)
    proposal = designer(t, subject, design)
    if proposal is None:
        cause = "Nessuna disposizione di barre entra nella sezione nei limiti di armatura."
        mend = "Allargare la sezione, o controllare copriferro e «diametri»."
        raise InputError([Problem(replace(member.place, key=member.name), cause, mend)])
    _conclude(t, proposal)
    return proposal.member


def _conclude(t: Sheet, proposal: Proposal) -> None:
    """What fails is said once, for all the member's designs, after its checks have run."""
    blocked = (each for each in proposal.shortfalls if each.outcome.status is Status.NOT_RUN)
    if titles := listed(list(dict.fromkeys(f"«{each.check.title}»" for each in blocked))):
        t.caution(
            "Il progetto non è concluso, perché non si può eseguire {titles}: l'armatura indicata "
            "è solo di tentativo.",
            titles=titles,
        )
    elif not proposal.is_sound:
        t.note(
            "Nessuna armatura eseguibile soddisfa le verifiche: quella indicata è solo di "
            "tentativo."
        )


def _is_asked(subject: Subject[SectionMember]) -> bool:
    member = subject.member
    has_rules = member.kind != "pilastro" or subject.code.has(ColumnDetailingRules)
    return has_rules and member.option(BarDesign) is not None


BAR_DESIGN = Study(
    id="progetto_flessione",
    title="Progetto a flessione e sforzo normale",
    kinds=("trave", "pilastro"),
    rules=BendingRules,
    order=SIZING,
    run=run,
    applies=_is_asked,
)
PREPARATIONS = (BAR_DESIGN,)
