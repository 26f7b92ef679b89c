from calcnotes.checks.elements.punching.data import describe_joint
from calcnotes.members.assessment import MemberKind

KINDS = (MemberKind("punzonamento", "Punzonamento", describe_joint),)
