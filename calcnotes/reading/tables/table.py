"""One table of forces: which file, sheet and columns, and which member takes each row."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise

from calcnotes.errors import InputError, Problem
from calcnotes.model.forces import CombinationKind
from calcnotes.model.project import Source
from calcnotes.reading.syntax import names
from calcnotes.reading.syntax.limits import MOST_PROBLEMS_A_TABLE
from calcnotes.reading.tables.delimited import delimited_grid
from calcnotes.reading.tables.grid import Grid
from calcnotes.reading.tables.header import Header, Layout, Wanted, find_header, title_and_unit
from calcnotes.reading.tables.leftovers import rows_above_header, untitled_columns
from calcnotes.reading.tables.rows import ForceRow, RowReader
from calcnotes.reading.tables.workbook import SIGNATURES, workbook_grids
from calcnotes.trace.numbers import number


@dataclass(frozen=True)
class Request:
    file: str
    sheet: str = ""
    columns: tuple[tuple[str, tuple[Wanted, ...]], ...] = ()
    kind: CombinationKind | None = None  # for the rows that name none
    ignored: tuple[str, ...] = ()


@dataclass(eq=False)
class ForceTable:
    request: Request
    grid: Grid  # without its rows, for places
    header: Header
    rows: dict[str, list[ForceRow]]  # by member; under "" if the table does not say
    used_mass_units: bool
    unused_titles: list[str]
    taken: set[str] = field(default_factory=set)

    @property
    def names_members(self) -> bool:
        return "elemento" in self.header.columns

    def take(self, member: str) -> list[ForceRow]:
        key = member if self.names_members else ""
        self.taken.add(key)
        return self.rows.get(key, [])

    @property
    def doubts(self) -> Iterator[tuple[str, str]]:
        """Cause and mend of each warning."""
        file, kind = self.request.file, self.request.kind
        if not self.grid.shows_errors:
            yield (
                f"Nel formato di «{file}» una riga di soli errori non si distingue da una vuota.",
                "Salvarlo come xlsx.",
            )
        if self.unused_titles:
            yield (
                f"Colonne non usate in «{file}»: {', '.join(self.unused_titles)}.",
                "Assegnarle con «colonne», oppure elencarle in «ignora».",
            )
        rows = [row for found in self.rows.values() for row in found]
        if kind and all(row.kind for row in rows):
            yield f"«tipo» non ha effetto: ogni riga di «{file}» ha il suo.", "Togliere la chiave."
        blank = [
            row.number
            for found in self.rows.values()
            for above, row in pairwise(found)
            if not row.kind and above.kind not in (None, CombinationKind.ULTIMATE)
        ]
        if blank and not kind:
            yield (
                f"Alla riga {min(blank)} di «{file}» manca il tipo: vale quello predefinito, non "
                "quello della riga sopra.",
                "Scriverlo su ogni riga.",
            )

    @property
    def account(self) -> str:
        count = sum(map(len, self.rows.values()))
        sheet = f", foglio «{self.grid.sheet}»" if self.grid.sheet else ""
        sentences = [f"Righe lette da «{self.request.file}»{sheet}: {number(count)}."]
        mapped = [
            f"{key} = {'−' if wanted[0].sign < 0 else ''}"
            + " / ".join(each.title for each in wanted)
            for key, wanted in self.request.columns
        ]
        sentences += [f"Colonne: {', '.join(mapped)}."] if mapped else []
        if self.request.ignored:
            sentences.append(f"Colonne escluse dal progettista: {', '.join(self.request.ignored)}.")
        return " ".join(sentences)

    def rows_left(self, members: Collection[str]) -> Iterator[Problem]:
        left = [(name, rows) for name, rows in self.rows.items() if name not in self.taken]
        for name, rows in left[:MOST_PROBLEMS_A_TABLE] if self.names_members else ():
            column = self.header.columns["elemento"][0]
            place = self.grid.place(rows[0].number, column.index, column.title)
            count = f" Le sue righe sono {len(rows)}." if len(rows) > 1 else ""
            if name in members:
                cause = f"L'elemento «{name}» non legge sollecitazioni da questa tabella.{count}"
                yield Problem(
                    place,
                    cause,
                    "Indicarla in testa al file (non per le travi continue), o togliere le righe.",
                )
            else:
                cause = f"L'elemento «{name}» non esiste in «elementi».{count}"
                yield Problem(place, cause, names.suggestion(name, members))


def read_table(
    source: Source, request: Request, decimal_mark: str | None, members: Collection[str]
) -> ForceTable:
    ignored = tuple(Wanted(title_and_unit(title)[0]) for title in request.ignored)
    layout = {**dict(request.columns), "ignora": ignored}
    grid = _grid(source, request, layout)
    header = find_header(grid, layout)
    _refuse_missing_columns(grid, header, layout)
    if stray := list(rows_above_header(grid, header, layout)):
        raise InputError(stray)
    reader = RowReader(grid, header, decimal_mark)
    by_spelling: dict[str, list[ForceRow]] = {}
    for row in reader.read():
        by_spelling.setdefault(row.member, []).append(row)
    rows: dict[str, list[ForceRow]] = {}
    for spelling, found in by_spelling.items():
        rows.setdefault(_member_meant(spelling, members), []).extend(found)
    unused = [*(column.title for column in header.unused), *untitled_columns(grid, header)]
    return ForceTable(
        request, replace(grid, rows=(), merged=()), header, rows, reader.used_mass_units, unused
    )


def _member_meant(spelling: str, members: Collection[str]) -> str:
    """Only letter case is forgiven: T1-2 and T12 are different members."""
    if spelling in members:
        return spelling
    alike = [name for name in members if name.casefold() == spelling.casefold()]
    return alike[0] if len(alike) == 1 else spelling


def _grid(source: Source, request: Request, layout: Layout) -> Grid:
    if not source.content.startswith(SIGNATURES):
        if request.sheet and source.content:
            raise InputError.about(
                source.path, "Un file di testo non ha fogli.", "Togliere «foglio»."
            )
        return delimited_grid(source, lambda grid: find_header(grid, layout).score)
    grids = {grid.sheet: grid for grid in workbook_grids(source)}
    if request.sheet:
        sheet = names.find(request.sheet, grids)
        if sheet is None:
            cause = f"Il foglio «{request.sheet}» non esiste."
            raise InputError.about(source.path, cause, names.suggestion(request.sheet, grids))
        return grids[sheet]
    with_forces = [name for name, grid in grids.items() if find_header(grid, layout).score]
    if len(with_forces) > 1:
        cause = f"Più fogli contengono sollecitazioni: {', '.join(with_forces)}."
        raise InputError.about(source.path, cause, "Scegliere con «{file: …, foglio: …}».")
    if with_forces and grids[with_forces[0]].is_hidden:
        cause = f"Le sollecitazioni si trovano solo nel foglio nascosto «{with_forces[0]}»."
        raise InputError.about(source.path, cause, "Se è quello giusto, indicarlo con «foglio».")
    return grids[with_forces[0]] if with_forces else Grid(source.path, "", ())


def _refuse_missing_columns(grid: Grid, header: Header, layout: Layout) -> None:
    if not header.score:
        raise InputError.about(
            grid.file,
            "Non si trova una riga di intestazione con le colonne delle sollecitazioni.",
            "Per esempio «nome; N [kN]; M [kNm]; V [kN]»; altri titoli si indicano con «colonne».",
        )
    found = {column.wanted for columns in header.columns.values() for column in columns}
    titles = [column.title for column in header.unused]
    place = grid.place(grid.rows[header.position][0])
    missing = [
        Problem(place, f"Manca la colonna «{each.title}».", names.suggestion(each.title, titles))
        for wanted in layout.values()
        for each in wanted
        if each not in found
    ]
    if missing:
        raise InputError(missing)
