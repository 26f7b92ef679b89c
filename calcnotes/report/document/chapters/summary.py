"""Every check on one table, near the front."""

from collections.abc import Iterator, Sequence

from calcnotes.members.results import CheckResult, Results
from calcnotes.report.document.chapters.designer import narrative_of
from calcnotes.report.document.chapters.member import MemberChapter
from calcnotes.report.results import verdicts
from calcnotes.report.typesetting.comparison import sides
from calcnotes.trace.items import (
    Bullets,
    Caution,
    Cell,
    Heading,
    Item,
    Note,
    Section,
    Status,
    Table,
)
from calcnotes.trace.numbers import utilisation
from calcnotes.trace.text import Emphasis, Inline, Link, Text

_CONCLUSIONS = {
    Status.PASSED: "verificato",
    Status.PARTIAL: "verificato in parte",
    Status.FAILED: "NON VERIFICATO",
    Status.NOT_RUN: "nessuna verifica è stata eseguita",
}
_OPEN_MEMBERS = {
    Status.FAILED: "Elementi non verificati",
    Status.PARTIAL: "Elementi verificati in parte",
    Status.NOT_RUN: "Elementi senza alcuna verifica",
}
_MOST_MEMBERS_IN_FULL = 10  # beyond them, a brief chapter's own table is not printed twice


def summary_chapter(results: Results, chapters: Sequence[MemberChapter]) -> Section:
    items = (_verdict(results), *_unfinished(results), _table(chapters), *_reservations(results))
    return Section("Quadro riassuntivo delle verifiche", items, "riepilogo")


def _verdict(results: Results) -> Item:
    verdict: list[Inline] = [
        Emphasis(f"Esito complessivo: {_CONCLUSIONS[results.verdict]}"),
        f" ({verdicts.tally(results)}).",
    ]
    for status, title in _OPEN_MEMBERS.items():
        if names := [member.name for member in results.members if member.verdict is status]:
            verdict.append(f" {title}: {verdicts.some_of(names)}.")
    return (Note if results.verdict is Status.PASSED else Caution)(tuple(verdict))


def _unfinished(results: Results) -> Iterator[Item]:
    if count := len(narrative_of(results).missing):
        yield Note(
            f"Testi ancora da completare a cura del progettista, segnalati nei capitoli: {count}."
        )


def _table(chapters: Sequence[MemberChapter]) -> Table:
    rows: list[tuple[Cell, ...]] = []
    is_abridged = False
    for chapter in chapters:
        checks = list(enumerate(chapter.result.checks, 1))
        if chapter.detail == "sintesi" and len(chapters) > _MOST_MEMBERS_IN_FULL:
            checks, is_abridged = _most_telling(checks), True
        rows += (_row(chapter, position, check) for position, check in checks)
    caption = "Esiti nella combinazione più gravosa; lo sfruttamento è domanda su capacità."
    if is_abridged:
        caption += (
            " Degli elementi in sintesi figurano la verifica più gravosa e quelle non soddisfatte."
        )
    return Table(caption, verdicts.HEADER, tuple(rows), "lllrrrl")


def _most_telling(checks: list[tuple[int, CheckResult]]) -> list[tuple[int, CheckResult]]:
    failed = [entry for entry in checks if entry[1].status is Status.FAILED]
    # A detailing rule is often met exactly, which says nothing of how hard the member works.
    others = [entry for entry in checks if not entry[1].id.startswith("dettagli_")] or checks
    return failed or sorted(others, key=lambda entry: entry[1].governing.severity)[-1:]


def _row(chapter: MemberChapter, position: int, check: CheckResult) -> tuple[Cell, ...]:
    worst = check.governing
    demand, capacity = sides(worst.comparison) if worst.comparison else ("—", "—")
    link = (Link(check.row_label(), chapter.check_anchor(position)),)
    ratio = utilisation(worst.utilisation)
    return (chapter.result.name, link, worst.name or "—", demand, capacity, ratio, check.status)


def _reservations(results: Results) -> Iterator[Item]:
    lists = {
        "Verifiche non soddisfatte": tuple(verdicts.failures(results.members)),
        "Verifiche non eseguite": tuple(verdicts.not_run(results.members)),
        "Verifiche escluse dal progettista": tuple(verdicts.left_out(results.members)),
        "Verifiche svolte in altri documenti": tuple(verdicts.answered_elsewhere(results.members)),
        "Avvertenze": tuple(verdicts.cautions(results)),
        "Avvisi sui dati": tuple(_warnings(results)),
    }
    for title, entries in lists.items():
        if entries:
            yield from (Heading(title), Bullets(entries))
    yield from (Heading("Limiti della relazione"), Note(verdicts.OUTSIDE_THE_PROGRAM))


def _warnings(results: Results) -> Iterator[Text]:
    for warning in results.warnings:
        where = (f"Riga {warning.place.line}", warning.place.key)
        yield f"{', '.join(filter(None, where))}. {warning.cause}"
