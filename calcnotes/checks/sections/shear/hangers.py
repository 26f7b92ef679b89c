"""Hanger steel where a beam is carried by another beam."""

from calcnotes.checks.core.check import Check
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.shear.check import sheared
from calcnotes.checks.sections.shear.web import Beam
from calcnotes.codes.rules.shear import ShearRules
from calcnotes.model.forces import Combination
from calcnotes.model.reinforcement import CountedBars
from calcnotes.model.shear import Support
from calcnotes.quantities.shear import Shear as q
from calcnotes.trace.formula import Formula

_REF = "shear.hangers"

hangers_needed = Formula(q.A_sh_req, q.R_Ed / q.f_yd, _REF)


def verify(t: Sheet, subject: Beam, forces: Combination) -> None:
    support = subject.option(Support)
    assert support is not None
    t.note(
        "L'appoggio è indiretto: l'intera reazione va riportata all'estradosso della trave "
        "portante con staffe poste nella zona d'incrocio, in aggiunta a quelle per il taglio.",
        _REF,
    )
    reaction = support.reaction or 0.0
    source = "" if reaction > abs(forces.V) else ", pari al taglio"
    t.given(q.R_Ed, max(reaction, abs(forces.V)), f"Reazione da sospendere{source}")
    t.calc(hangers_needed)
    if (hangers := support.hangers) is None:
        reason = "Non è indicata armatura di sospensione: ne servono {A_sh_req}."
        t.fail(reason, _REF, A_sh_req=t[q.A_sh_req])
        return
    if isinstance(hangers, CountedBars):
        t.given(q.A_sh, 2 * hangers.area, f"Staffe di sospensione, {hangers} a due bracci")
    else:
        t.given(q.A_sh, hangers.area)
    t.compare(t[q.A_sh_req], t[q.A_sh], "Armatura di sospensione", _REF)


def _if_indirect(subject: Beam) -> list[Combination]:
    support = subject.member.option(Support)
    if not (support and support.is_indirect):
        return []
    return subject.strength_combinations if support.reaction else sheared(subject)


HANGERS = Check(
    id="taglio_sospensione",
    title="Sospensione all'appoggio indiretto",
    kinds=("trave", "soletta"),
    rules=ShearRules,
    order=230,
    run=verify,
    combinations=_if_indirect,
    values=(q.R_Ed, q.A_sh_req, q.A_sh),
    columns=(q.R_Ed, q.A_sh_req, q.A_sh),
)
CHECKS = (HANGERS,)
