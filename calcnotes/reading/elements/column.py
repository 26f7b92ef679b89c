from calcnotes.reading.elements.section_members import SECTION_KEYS, section_member
from calcnotes.reading.extending import ElementKind

KINDS = (ElementKind("pilastro", SECTION_KEYS, section_member),)
