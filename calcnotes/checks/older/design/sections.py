"""`progetta.armatura` and `progetta.sezione` under TA."""

from dataclasses import replace

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.design import study
from calcnotes.checks.elements.design.column import choose_column
from calcnotes.checks.elements.design.search import Proposal
from calcnotes.checks.older.allowable.column import strictly_needed_area
from calcnotes.checks.older.allowable.stresses import Member
from calcnotes.checks.older.design.beam import design_beam
from calcnotes.codes.rules.allowable import AllowableBendingRules, AllowableColumnRules
from calcnotes.model.design import BarDesign
from calcnotes.model.project import SectionMember
from calcnotes.quantities.design import Design
from calcnotes.trace.expression import term


def _design_column(t: Sheet, subject: Member, design: BarDesign) -> Proposal | None:
    axial, area = max((each.N for each in subject.strength_combinations), default=0.0), 0.0
    if axial > 0:
        needed = strictly_needed_area(t, subject, axial)
        steel = t.code.rules(AllowableColumnRules).least_ratio * term(needed)
        t.derive(Design.A_s_N, steel, "Armatura minima su quest'area", "column.steel")
        area = needed
    return choose_column(t, subject, design, area)


def run(t: Sheet, subject: Member) -> SectionMember:
    is_column = subject.member.kind == "pilastro"
    return study.design_with(t, subject, _design_column if is_column else design_beam)


PREPARATIONS = (replace(study.BAR_DESIGN, rules=AllowableBendingRules, run=run),)
