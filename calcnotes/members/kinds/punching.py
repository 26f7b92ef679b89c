from calcnotes.checks.elements.punching.data import describe_connection
from calcnotes.members.assessment import MemberKind

KINDS = (MemberKind("punzonamento", "Punzonamento", describe_connection),)
