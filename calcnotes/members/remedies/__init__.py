"""What would mend a failed check."""

from calcnotes.members.results import MemberResult


def with_remedies(result: MemberResult) -> MemberResult:
    return result
