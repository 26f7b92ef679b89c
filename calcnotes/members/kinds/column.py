from calcnotes.checks.elements.column.data import describe_column
from calcnotes.members.assessment import MemberKind

KINDS = (MemberKind("pilastro", "Pilastro", describe_column),)
