"""A column's data on its sheet, and the effective lengths of any compressed member."""

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.geometry.data import describe_section
from calcnotes.model.columns import EffectiveLengths
from calcnotes.model.project import SectionMember
from calcnotes.model.spans import Scheme, Span
from calcnotes.model.walls import Wall
from calcnotes.quantities.column import Column as q

_LENGTH = "Lunghezza libera d'inflessione"


def describe_column(t: Sheet, member: SectionMember) -> None:
    """Leaves `l_0y` and `l_0z` on the sheet, if the column has them."""
    describe_section(t, member)
    if lengths := member.option(EffectiveLengths):
        _give_own(t, lengths)


def describe_lengths(t: Sheet, member: SectionMember) -> None:
    """Of a beam, slab or wall that is compressed: `l0`, or else from its span or storey."""
    kinds = t.code.edition.strength_kinds
    if not any(each.N > 0 and each.kind in kinds for each in member.combinations):
        return
    if lengths := member.option(EffectiveLengths):
        _give_own(t, lengths)
    elif isinstance(member, Wall) and member.storey_height:
        _give_both(t, member.storey_height, ": l'altezza di piano, con i solai come ritegni")
    elif (span := member.option(Span)) and span.scheme is Scheme.CANTILEVER:
        _give_both(t, 2 * span.length, ": il doppio dello sbalzo")
    elif span:
        _give_both(t, span.length, ": la luce, con gli appoggi come cerniere")


def _give_both(t: Sheet, length: float, source: str) -> None:
    both = t.given(q.l_0, length, _LENGTH + source)
    t.alias(q.l_0y, both)
    t.alias(q.l_0z, both)


def _give_own(t: Sheet, lengths: EffectiveLengths) -> None:
    t.used.add(EffectiveLengths.__name__)
    if lengths.about_y == lengths.about_z:
        _give_both(t, lengths.about_y, ", attorno a entrambi gli assi")
        return
    t.given(q.l_0y, lengths.about_y, f"{_LENGTH} attorno a $y$, nel piano di $M_y$")
    t.given(q.l_0z, lengths.about_z, f"{_LENGTH} attorno a $z$, nel piano di $M_z$")
