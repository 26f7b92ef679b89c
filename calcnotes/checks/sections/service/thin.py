"""Slabs cast in place less than 50 mm thick, whose concrete the Italian codes trust less."""

from calcnotes.checks.core.sheet import Sheet
from calcnotes.codes.rules.slabs import SlabRules
from calcnotes.model.project import SectionMember
from calcnotes.quantities.service import Service as q
from calcnotes.trace.expression import Expr
from calcnotes.trace.formula import Ratio, formula

_THIN, FOR_THINNESS = 50.0, "ridotta per lo spessore minore di 50 mm"


@formula(q.f_cd, "slab.thin", f"Resistenza di progetto, {FOR_THINNESS}")
def thin_strength(reduction: Ratio) -> Expr:
    return reduction * q.alpha_cc * q.f_ck / q.gamma_c


def is_thin(t: Sheet, member: SectionMember) -> bool:
    thickness = member.section.dimensions.get("h_ala", member.section.height)
    if member.kind != "soletta" or thickness >= _THIN:
        return False
    if t.departure("elemento_sottile") is False:
        t.choice("Per scelta del progettista non si applica la riduzione per gli elementi sottili.")
        return False
    return True


def reduce_strength_if_thin(t: Sheet, member: SectionMember) -> None:
    factor = t.code.rules(SlabRules).thin_factor if t.code.has(SlabRules) else 1.0
    if factor < 1 and is_thin(t, member):
        t.calc(thin_strength, reduction=factor)
        if member.section.is_flanged:
            t.choice("A favore di sicurezza la resistenza ridotta vale anche per il travetto.")
