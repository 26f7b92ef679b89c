"""Sections and reinforcement that are named once at the top level and used by name."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace

from calcnotes.reading.syntax import names
from calcnotes.reading.syntax.cursor import Cursor, Invalid
from calcnotes.reading.syntax.nodes import Scalar
from calcnotes.reading.values.fields import Field, Schema
from calcnotes.reading.values.records import Entries, Key, Record, form_of, pairs_of
from calcnotes.reading.values.sizes import Sized, looks_like_sizes

HOLDERS = {"sezione": "sezioni", "armatura": "armature"}  # a member's key, and where names are
_SECTION_BY_KEYS = "Per darla qui: «{b: 30 cm, h: 50 cm}»; per una parete «{lw: 4 m, bw: 30 cm}»."


@dataclass
class Definitions:
    """Kept unread: what a definition means depends on the kind of member that uses it."""

    cursors: dict[str, Cursor]
    used: set[str] = field(default_factory=set)


class _DefinitionsField:
    def read(self, at: Cursor) -> Definitions:
        cursors: dict[str, Cursor] = {}
        for key, value, is_merged in pairs_of(at):
            if key.text in cursors and not is_merged:
                at.into(key, key.text).report(f"Il nome «{key.text}» è ripetuto.", "Cambiarlo.")
            cursors.setdefault(key.text, at.into(value, key.text))
        return Definitions(cursors)

    def schema(self) -> Schema:
        return {
            "type": "object",
            "title": "voci «nome: definizione»",
            "additionalProperties": {"type": ["object", "string"]},
        }


DEFINITION_KEYS = {
    holder: Key(_DefinitionsField(), f"{holder.capitalize()} con un nome, da usare in «{key}».")
    for key, holder in HOLDERS.items()
}


def resolve_names(member: Entries, project: Entries, record: Record) -> set[str]:
    """Point each key that holds a name at its definition. Returns the keys that cannot be read."""
    unresolved = set()
    for key, holder in HOLDERS.items():
        at = member.cursors.get(key)
        if at and isinstance(at.node, Scalar) and not at.node.is_empty:
            try:
                definitions = project.get(holder, Definitions({}))
                member.cursors[key] = _definition(at, holder, definitions, record.keys[key].field)
            except Invalid:
                unresolved.add(key)
    return unresolved


def _definition(at: Cursor, holder: str, definitions: Definitions, group: Field) -> Cursor:
    known = definitions.cursors
    name = names.find(at.text, known)
    if name is None:
        if isinstance(group, Sized) and looks_like_sizes(at.text):
            return at
        form = form_of(group.keys) if isinstance(group, Record) else _SECTION_BY_KEYS
        at.refuse(
            f"«{at.text}» non è un gruppo di chiavi, e non è definita in «{holder}».",
            names.suggestion(at.text, known) or form,
        )
    definitions.used.add(name)
    return known[name]


@contextmanager
def naming_the_member(member: Entries) -> Iterator[None]:
    """A shared definition may be at fault for only one of the members that use it."""
    problems = member.at.reading.problems
    before, shared = len(problems), tuple(f"{holder}." for holder in HOLDERS.values())
    try:
        yield
    finally:
        for index, problem in enumerate(problems[before:], before):
            if problem.place.key.startswith(shared) and "nome" in member.values:
                cause = f"Nell'elemento «{member['nome']}»: {problem.cause}"
                problems[index] = replace(problem, cause=cause)


def warn_of_unused(project: Entries) -> None:
    for definitions in (project[holder] for holder in HOLDERS.values() if holder in project):
        for name, at in definitions.cursors.items():
            if name not in definitions.used:
                at.warn("La definizione non è usata da alcun elemento, e non è stata controllata.")
