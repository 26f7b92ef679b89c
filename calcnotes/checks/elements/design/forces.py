"""The forces without which a design has nothing to size on."""

from typing import Any

from calcnotes.checks.actions.given import kind_without
from calcnotes.checks.core.check import Subject
from calcnotes.checks.core.sheet import Sheet
from calcnotes.model.continuous import CutFromBeam

_BENDING = frozenset(("N", "M", "Mz"))


def has_service_forces_only(subject: Subject[Any]) -> bool:
    is_given = any(each.stated & _BENDING for each in subject.strength_combinations)
    is_bent = any(_BENDING.intersection(each.acting) for each in subject.member.combinations)
    return is_bent and not is_given


def lacks_shear(subject: Subject[Any]) -> bool:
    """A column that is only compressed owes none."""
    member, kinds = subject.member, subject.code.edition.strength_kinds
    if member.option(CutFromBeam):
        return False
    if not subject.strength_combinations or kind_without(subject, kinds, "V", beside="M"):
        return True
    return member.kind != "pilastro" and bool(kind_without(subject, kinds, "V", "Vy"))


def say_if_shear_is_absent(t: Sheet, subject: Subject[Any]) -> bool:
    if is_absent := lacks_shear(subject):
        t.caution(
            "Il taglio «V» non è dato: le staffe indicate non sono dimensionate a taglio, e vanno "
            "riprogettate dopo averlo indicato."
        )
    return is_absent
