"""The list of the symbols that the document uses."""

import re
from collections.abc import Iterable
from dataclasses import replace
from itertools import zip_longest

from calcnotes.trace.items import Section, Step, Table, walk
from calcnotes.trace.symbols import Symbol, symbol
from calcnotes.trace.text import Inline, Text, inlines, plain

_MOST_MEANINGS = 2
_QUALIFIER = re.compile(r"[,:;] (?!(?:attorno a|lungo) [yz]$).*| \(.*")
_ASIDE = "Per confronto: "
_ROW_NUMBER = re.compile(r"(?:^|(?<=^s)|(?<=,))\d+$")


def symbols_chapter(chapters: Iterable[Section]) -> Section | None:
    steps = [item for item in walk(chapters) if isinstance(item, Step)]
    names = {symbol(step.result.name) for step in steps}
    meanings: dict[Symbol, dict[str, Text]] = {}
    for step in steps:
        meaning = _without_qualifier(step.description)
        known = meanings.setdefault(_generic(symbol(step.result.name), names), {})
        known.setdefault(plain(meaning).casefold(), meaning)
    entries = [((name,), _joined(meanings[name])) for name in sorted(meanings, key=_alphabetical)]
    half = (len(entries) + 1) // 2
    rows = zip_longest(entries[:half], entries[half:], fillvalue=("", ""))
    table = Table("", ("Simbolo", "Significato") * 2, tuple((*a, *b) for a, b in rows), "llll")
    return Section("Simboli", (table,)) if entries else None


def _generic(name: Symbol, names: set[Symbol]) -> Symbol:
    """One entry stands for N_s1, N_s2 and so on."""
    second = replace(name, subscript=_ROW_NUMBER.sub("2", name.subscript))
    first = replace(name, subscript=_ROW_NUMBER.sub("1", name.subscript))
    is_series = first != second and {first, second} <= names and name.subscript.startswith("s")
    return replace(name, subscript=_ROW_NUMBER.sub("i", name.subscript)) if is_series else name


def _without_qualifier(description: Text) -> Text:
    parts: list[Inline] = []
    for part in inlines(description):
        if isinstance(part, str) and part.startswith(_ASIDE):
            part = part[len(_ASIDE) :][:1].upper() + part[len(_ASIDE) + 1 :]
        if isinstance(part, str) and _QUALIFIER.search(part):
            return (*parts, _QUALIFIER.sub("", part))
        parts.append(part)
    return tuple(parts)


def _joined(meanings: dict[str, Text]) -> Text:
    distinct = [
        text
        for key, text in meanings.items()
        if not any(other != key and other.startswith(key) for other in meanings)
    ]
    return tuple(part for text in distinct[:_MOST_MEANINGS] for part in ("; ", *inlines(text)))[1:]


def _alphabetical(name: Symbol) -> tuple[str, str, str]:
    return name.base.casefold(), name.base, name.subscript + name.prefix
