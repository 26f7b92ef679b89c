from calcnotes.checks.elements.punching.data import describe_connection
from calcnotes.members.assessment import MemberKind
from calcnotes.model.punching import PunchingMember


def _label(member: PunchingMember) -> str | None:
    """A foundation with no sides may be a raft."""
    return "Plinto" if member.footing and member.footing.sides else None


KINDS = (
    MemberKind(
        "punzonamento",
        "Punzonamento",
        describe_connection,
        label_of=_label,
    ),
)
