from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.column.data import describe_lengths
from calcnotes.checks.sections.geometry.data import describe_section
from calcnotes.checks.sections.service.thin import reduce_strength_if_thin
from calcnotes.members.assessment import MemberKind
from calcnotes.model.project import SectionMember


def _describe(t: Sheet, member: SectionMember) -> None:
    if member.section.shape == "T":
        t.note(
            "Solaio a travetti: armature e sollecitazioni si riferiscono a un travetto, con la "
            "soletta di sua competenza. I blocchi di alleggerimento non sono messi in conto."
        )
    else:
        t.note(
            "Soletta piena: armature e sollecitazioni si riferiscono a una striscia larga "
            "{width} mm.",
            width=float(member.section.width),
        )
    describe_section(t, member)
    describe_lengths(t, member)
    reduce_strength_if_thin(t, member)


def _label(member: SectionMember) -> str | None:
    return "Solaio" if member.section.shape == "T" else None


KINDS = (MemberKind("soletta", "Soletta", _describe, label_of=_label),)
