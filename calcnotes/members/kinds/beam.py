from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.column.data import describe_lengths
from calcnotes.checks.sections.geometry.data import describe_section
from calcnotes.members.assessment import MemberKind
from calcnotes.model.project import SectionMember


def _describe(t: Sheet, member: SectionMember) -> None:
    describe_section(t, member)
    describe_lengths(t, member)


KINDS = (MemberKind("trave", "Trave", _describe),)
