"""A column's data on its sheet."""

from calcnotes.checks.section.data import describe_section
from calcnotes.checks.sheet import Sheet
from calcnotes.model.columns import EffectiveLengths
from calcnotes.model.project import SectionMember
from calcnotes.trace.units import mm

_LENGTH = "Lunghezza libera d'inflessione"


def describe_column(t: Sheet, member: SectionMember) -> None:
    """Leaves `l_0y` and `l_0z` on the sheet, if the column has them."""
    describe_section(t, member)
    lengths = member.option(EffectiveLengths)
    if lengths is None:
        return
    t.used.add(EffectiveLengths.__name__)
    if lengths.about_y == lengths.about_z:
        both = t.given("l_0", lengths.about_y, mm, f"{_LENGTH}, attorno a entrambi gli assi")
        t.alias("l_0y", both)
        t.alias("l_0z", both)
        return
    t.given("l_0y", lengths.about_y, mm, f"{_LENGTH} attorno a $y$, nel piano di $M_y$")
    t.given("l_0z", lengths.about_z, mm, f"{_LENGTH} attorno a $z$, nel piano di $M_z$")
