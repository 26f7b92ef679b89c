"""Elements that are checked at one reinforced section."""

from calcnotes.model.project import SectionMember
from calcnotes.reading.extending import Common
from calcnotes.reading.parts.forces import forces_key
from calcnotes.reading.parts.reinforcement import REINFORCEMENT, reinforcement, spread_counted_bars
from calcnotes.reading.parts.sections import SECTION
from calcnotes.reading.values.records import Entries, Key

SECTION_KEYS = {
    "sezione": Key(SECTION, "Sezione, per esempio «{b: 30 cm, h: 50 cm}».", required=True),
    "armatura": Key(REINFORCEMENT, "Copriferro, barre e staffe.", required=True),
    "sollecitazioni": forces_key(),
}


def section_member(entries: Entries, common: Common, *, is_slab: bool = False) -> SectionMember:
    section = entries["sezione"]
    spread_counted_bars(entries["armatura"], is_column=entries["tipo"] == "pilastro")
    steel = reinforcement(entries["armatura"], section, is_slab=is_slab)
    return SectionMember(section=section, reinforcement=steel, **common())
