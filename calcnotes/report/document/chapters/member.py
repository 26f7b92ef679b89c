"""One chapter a member: its data, then each check, at the level of detail asked for."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from heapq import nlargest
from itertools import groupby

from calcnotes.members.cautions import cautions_of_the_others
from calcnotes.members.results import CheckResult, MemberResult, StudyResult
from calcnotes.report.document.chapters.listings import Annex
from calcnotes.report.document.chapters.outcomes import combinations_table, governing_table
from calcnotes.report.document.chapters.repeats import Repeats
from calcnotes.report.results.verdicts import tally
from calcnotes.trace.items import Caution, Heading, Item, Note, Section, Status, Step, Table, walk
from calcnotes.trace.text import Emphasis, Link, compose, inlines, listed, plain

_DETAILING = "Dettagli costruttivi"
_MOST_NAMED, _WORST_KEPT = 8, 6


@dataclass(frozen=True)
class MemberChapter:
    result: MemberResult
    index: int
    detail: str
    materials: Link
    annex: Annex

    @property
    def title(self) -> str:
        return f"{self.result.label} {self.result.name}"

    @property
    def anchor(self) -> str:
        return f"elemento-{self.index}"

    def check_anchor(self, position: int) -> str:
        return self.anchor if self.detail == "sintesi" else f"verifica-{self.index}-{position}"

    def section(self) -> Section:
        result = self.result
        if self.detail == "sintesi":
            body = tuple(self._in_brief())
        else:
            before, after = map(self._study, result.before), map(self._study, result.after)
            body = (*before, *self._checks(), *after)
        return Section(self.title, (*self._introduction(), *body), self.anchor, result.status)

    def _introduction(self) -> Iterator[Item]:
        result = self.result
        if result.member.description:
            yield Note(result.member.description)
        exposure = listed(list(result.member.settings.exposure))
        values = {
            "code": result.code.label
            + (", norma superata" if result.code.edition.is_superseded else ""),
            "materials": self.materials,
            "exposure": f" Classe di esposizione: {exposure}." if exposure else "",
        }
        yield Note(compose("Normativa: {code}. Materiali: {materials}.{exposure}", values))
        if result.verdict is Status.PARTIAL:
            yield Note((Emphasis("Elemento verificato in parte"), f": {tally(result)}."))
        if result.left_out:
            titles = listed(list(dict.fromkeys(f"«{title}»" for _, title in result.left_out)))
            yield Caution(f"Verifiche escluse per scelta del progettista: {titles}.")
        for each in result.elsewhere:
            yield Note(f"{each.title}: la verifica è svolta in «{each.document}».")
        exempt = [each for each in result.requirements if each.status is Status.NOT_APPLICABLE]
        if exempt and self.detail == "completo":
            entries = (f"{each.title.lower()} ({plain(each.reason)})" for each in exempt)
            yield Note(f"Verifiche non pertinenti: {'; '.join(entries)}.")

    def _shortened(self, table: Table, kept: Collection[str]) -> Table:
        owner = None if self.detail == "sintesi" else (self.title, str(self.index))
        return self.annex.shortened(table, kept, owner)

    def _study_items(self, study: StudyResult) -> Iterator[Item]:
        governing = {check.governing.name or "" for check in self.result.checks}
        for item in study.working.items:
            if isinstance(item, Table) and item.is_listing:
                yield self._shortened(item, governing)
            else:
                yield item

    def _study(self, study: StudyResult) -> Section:
        anchor = f"dati-{self.index}" if study.id == "dati" else ""
        return Section(study.title, tuple(self._study_items(study)), anchor)

    def _in_brief(self) -> Iterator[Item]:
        """Data, verdicts and whatever must not be missed; no calculation is traced for it."""
        result = self.result
        for study in (*result.before, *result.after):
            is_data = study in result.before and not study.id.startswith("progetto")
            for item in walk(self._study_items(study) if is_data else study.working.items):
                if isinstance(item, Caution) or (is_data and not _is_working(item)):
                    yield item
        departures = result.member.settings.departures
        if chosen := [
            f"{each.name} = {each.typed}" for each in departures if each.name in result.used
        ]:
            yield Note(f"Scelte del progettista: {'; '.join(chosen)}.")
        yield governing_table(result.checks)
        for check in result.checks:
            if why := check.governing.reason:
                yield Caution(compose("{check}. {why}", {"check": check.label, "why": why}))
        yield from dict.fromkeys(
            each
            for check in result.checks
            for each in (*check.governing.cautions, *cautions_of_the_others(check))
        )

    def _checks(self) -> Iterator[Section]:
        def group(entry: tuple[int, CheckResult]) -> str:
            return entry[1].position or (_DETAILING if entry[1].id.startswith("dettagli_") else "")

        repeats = Repeats()
        for title, entries in groupby(enumerate(self.result.checks, 1), group):
            sections = tuple(
                Section(
                    check.title,
                    tuple(self._check(check, repeats)),
                    self.check_anchor(position),
                    check.status,
                )
                for position, check in entries
            )
            yield from (Section(title, sections),) if title else sections

    def _check(self, check: CheckResult, repeats: Repeats) -> Iterator[Item]:
        worst = check.governing
        if check.status is Status.NOT_RUN:
            head = Emphasis("Verifica non eseguita.")
            parts = {"head": head, "why": worst.reason, "which": _named(check)}
            yield Caution(compose("{head} {why}{which}", parts))
            return
        if worst.name:
            which = "Combinazione più gravosa" if len(check.outcomes) > 1 else "Combinazione"
            yield Note((f"{which}: ", Emphasis(worst.name), "."))
        yield from repeats.abridged(check.working.items, check.label)
        if check.remedy:
            yield Note((Emphasis("Rimedio."), " ", *inlines(check.remedy)))
        if len(check.outcomes) > 1:
            kept = nlargest(_WORST_KEPT, check.outcomes, key=lambda outcome: outcome.severity)
            yield self._shortened(combinations_table(check), {each.name or "" for each in kept})
        for outcome in check.outcomes if self.detail == "completo" else ():
            if outcome is not worst:
                yield Heading(f"Combinazione {outcome.name}")
                yield from check.explain(outcome).items
        if self.detail != "completo":
            yield from cautions_of_the_others(check)


def _is_working(item: Item) -> bool:
    is_formula = isinstance(item, Step) and item.expression is not None
    return is_formula or isinstance(item, Heading | Section)


def _named(check: CheckResult) -> str:
    names = [outcome.name for outcome in check.outcomes if outcome.name]
    if len(names) > _MOST_NAMED:
        return f" Riguarda {len(names)} combinazioni."
    return f" Riguarda: {listed(names)}." if names else ""
