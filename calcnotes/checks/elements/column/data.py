"""A column's data on its sheet, and the effective lengths of any compressed member."""

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.geometry.data import describe_section
from calcnotes.checks.sections.slenderness.lengths import effective_lengths
from calcnotes.model.columns import EffectiveLengths
from calcnotes.model.project import SectionMember
from calcnotes.quantities.column import Column as q


def describe_column(t: Sheet, member: SectionMember) -> None:
    describe_section(t, member)
    describe_lengths(t, member)


def describe_lengths(t: Sheet, member: SectionMember) -> None:
    """Leaves `l_0y` and `l_0z` on the sheet, if the member has them."""
    if (lengths := effective_lengths(member, t.code)) is None:
        return
    about_y, about_z, source = lengths
    if member.option(EffectiveLengths):
        t.used.add(EffectiveLengths.__name__)
    if about_y == about_z:
        t.alias(q.l_0z, t.alias(q.l_0y, t.given(q.l_0, about_y, q.l_0.meaning + source)))
    else:
        t.given(q.l_0y, about_y)
        t.given(q.l_0z, about_z)
