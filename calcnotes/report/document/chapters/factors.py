"""The γ, ψ and multipliers that several members share, moved to one chapter of the project."""

from collections import Counter
from collections.abc import Collection, Hashable, Iterator, Sequence
from dataclasses import replace

from calcnotes.checks.actions import factors
from calcnotes.members.results import MemberResult, Results, StudyResult
from calcnotes.trace.items import Choice, Heading, Item, Note, Section, Step, Table
from calcnotes.trace.text import Link, listed

_TITLE, _ANCHOR = "Combinazioni delle azioni", "combinazioni-delle-azioni"
_MOST_NAMED = 8
_INTRODUCTION = Note(
    "I coefficienti che seguono valgono per gli elementi che rimandano a questo capitolo. Le "
    "eventuali riduzioni dei sovraccarichi, comprese nei moltiplicatori, sono calcolate nel "
    "capitolo dell'elemento."
)


def with_shared_factors(results: Results) -> Results:
    """A member keeps its own coefficients if one differs from the usual under its code."""
    by_code: dict[str, list[MemberResult]] = {}
    for member in results.members:
        if _coefficients(member):
            by_code.setdefault(member.code.label, []).append(member)
    groups = {code: alike for code, all_ in by_code.items() if len(alike := _alike(all_)) > 1}
    if not groups:
        return results
    items: list[Item] = [_INTRODUCTION]
    shortened: dict[MemberResult, MemberResult] = {}
    for code, members in groups.items():
        tables = _shared_multipliers(members)
        items += [Heading(code)] if len(by_code) > 1 else []
        items += _printed_once(members, tables)
        for member in members:
            studies = tuple(_referring(study, tables) for study in member.before)
            shortened[member] = replace(member, before=studies)
    return replace(
        results,
        members=tuple(shortened.get(member, member) for member in results.members),
        chapters=(*results.chapters, Section(_TITLE, tuple(items), _ANCHOR)),
    )


def _items(member: MemberResult) -> Iterator[Item]:
    return (item for study in member.before for item in study.working.items)


def _entries(item: Item) -> dict[Hashable, Item]:
    """The coefficients in an item, by name; a table of ψ gives one table for each row."""
    if isinstance(item, Step) and item.key in factors.PARTIAL_FACTORS:
        return {item.key: item}
    if isinstance(item, Table) and item.caption == factors.PSI_CAPTION:
        return {row[0]: replace(item, rows=(row,)) for row in item.rows}
    is_reason = isinstance(item, Choice) and item.text == factors.DEFINED_FINISHES
    return {factors.DEFINED_FINISHES: item} if is_reason else {}


def _coefficients(member: MemberResult) -> dict[Hashable, Item]:
    return {name: entry for item in _items(member) for name, entry in _entries(item).items()}


def _alike(members: Sequence[MemberResult]) -> list[MemberResult]:
    own = {member: _coefficients(member).items() for member in members}
    usual: dict[Hashable, Item] = {}
    for (name, entry), _ in Counter(pair for pairs in own.values() for pair in pairs).most_common():
        usual.setdefault(name, entry)
    return [each for each in members if all(usual[name] == entry for name, entry in own[each])]


def _shared_multipliers(members: Sequence[MemberResult]) -> dict[Table, list[str]]:
    users: dict[Table, list[str]] = {}
    for member in members:
        for item in _items(member):
            if isinstance(item, Table) and item.caption == factors.MULTIPLIERS_CAPTION:
                users.setdefault(item, []).append(member.name)
    return {table: names for table, names in users.items() if len(names) > 1}


def _is_rule(item: Item) -> bool:
    return isinstance(item, Note) and item.text == factors.IN_TURN


def _printed_once(
    members: Sequence[MemberResult], multipliers: dict[Table, list[str]]
) -> Iterator[Item]:
    entries = dict.fromkeys(each for member in members for each in _coefficients(member).values())
    yield from (each for each in entries if not isinstance(each, Table))
    if psi := [each for each in entries if isinstance(each, Table)]:
        yield replace(psi[0], rows=tuple(each.rows[0] for each in psi))
    yield from dict.fromkeys(filter(_is_rule, _items(members[0])))
    for table, names in multipliers.items():
        if len(names) > _MOST_NAMED:
            names = [*names[: _MOST_NAMED - 1], f"altri {len(names) - _MOST_NAMED + 1}"]
        yield replace(table, caption=f"{factors.MULTIPLIERS_CAPTION} Elementi {listed(names)}.")


def _referring(study: StudyResult, multipliers: Collection[Table]) -> StudyResult:
    """One line stands where the last of the moved items stood."""
    items = study.working.items
    tables = [i for i, item in enumerate(items) if isinstance(item, Table) and item in multipliers]
    moved = {*tables, *(i for i, item in enumerate(items) if _entries(item) or _is_rule(item))}
    if not moved:
        return study
    what = "Coefficienti γ e ψ e moltiplicatori" if tables else "Coefficienti γ e ψ"
    line, last = Note((f"{what}: si veda ", Link(f"«{_TITLE}»", _ANCHOR), ".")), max(moved)
    kept = (*(item for i, item in enumerate(items[:last]) if i not in moved), line)
    return replace(study, working=replace(study.working, items=(*kept, *items[last + 1 :])))
