"""``sollecitazioni: forze.csv``, or ``{file, foglio, colonne, tipo, ignora}``."""

from collections.abc import Iterator

from calcnotes.errors import InputError, Problem
from calcnotes.model.forces import COMPONENTS
from calcnotes.reading.syntax import names
from calcnotes.reading.syntax.beside import read_beside_input
from calcnotes.reading.syntax.cursor import Cursor, Invalid, Reading
from calcnotes.reading.syntax.limits import LARGEST_TABLE
from calcnotes.reading.tables.header import Wanted, title_and_unit
from calcnotes.reading.tables.rows import KIND_NAMES
from calcnotes.reading.tables.table import ForceTable, Request, read_table
from calcnotes.reading.values.fields import MASS_REMARK, Name, OneOf, Schema, Words
from calcnotes.reading.values.records import Converted, Entries, Key, ListOf, Record, ShortOrLong


def _force_column(text: str) -> tuple[Wanted]:
    title, unit = title_and_unit(text.lstrip("-−+ "))
    return (Wanted(title, -1.0 if text[0] in "-−" else 1.0, unit),)


def _columns(entries: Entries) -> tuple[tuple[str, tuple[Wanted, ...]], ...]:
    columns = tuple((key, entries[key]) for key in entries.cursors)
    if "N" in entries and entries["N"][0].sign < 0 and entries.at.reading.tension_positive:
        entries.refuse(
            "N", "Il segno di N è invertito due volte, qui e da «segno_N».", "Tenerne uno solo."
        )
    seen = set()
    for key, wanted in columns:
        for title in (names.fold(each.title) for each in wanted):
            if title in seen:
                entries.refuse(key, "La colonna è già assegnata a un'altra chiave.")
            seen.add(title)
    return columns


_TEXT_COLUMN = Converted(Name(), lambda title: Wanted(title_and_unit(title)[0]))
_COLUMNS = {
    "elemento": Key(Converted(_TEXT_COLUMN, lambda each: (each,)), "Colonna degli elementi."),
    "nome": Key(ListOf(_TEXT_COLUMN), "Una o più colonne che formano il nome della combinazione."),
    "tipo": Key(Converted(_TEXT_COLUMN, lambda each: (each,)), "Colonna del tipo di combinazione."),
    **{
        key: Key(
            Converted(Name(), _force_column),
            f"Colonna di {key}; «-P» ne inverte il segno, «P (kN)» ne dà l'unità.",
            aliases={"M": ("My",), "V": ("Vz",)}.get(key, ()),
        )
        for key in COMPONENTS
    },
}
_REQUEST = ShortOrLong(
    Converted(Words(), Request),
    Record(
        {
            "file": Key(Words(), "Tabella CSV, TSV, xlsx, xls o ods.", required=True),
            "foglio": Key(Name(), "Foglio della cartella di lavoro."),
            "colonne": Key(Record(_COLUMNS, _columns), "Titoli delle colonne, se diversi."),
            "tipo": Key(OneOf(KIND_NAMES), "Tipo di combinazione delle righe che non lo indicano."),
            "ignora": Key(ListOf(Name()), "Colonne che è giusto non usare."),
        },
        lambda entries: Request(
            entries["file"],
            entries.get("foglio", ""),
            entries.get("colonne", ()),
            entries.get("tipo"),
            entries.get("ignora", ()),
        ),
    ),
)


class TableField:
    def read(self, at: Cursor) -> ForceTable:
        request, tables = _REQUEST.read(at), at.reading.tables
        if request not in tables:
            tables[request] = None  # so that a table's problems are reported once
            tables[request] = _open(at, request)
        table = tables[request]
        if not isinstance(table, ForceTable):
            raise Invalid
        return table

    def schema(self) -> Schema:
        return _REQUEST.schema()


def _open(at: Cursor, request: Request) -> ForceTable:
    reading = at.reading
    source = read_beside_input(at, request.file, LARGEST_TABLE)
    try:
        table = read_table(source, request, reading.decimal_mark, reading.member_names)
    except InputError as error:
        reading.problems += error.problems
        raise Invalid from None
    reading.remark(table.account)
    if table.used_mass_units:
        reading.remark(MASS_REMARK)
    for cause, mend in table.doubts:
        at.warn(cause, mend)
    return table


def rows_nobody_took(reading: Reading) -> Iterator[Problem]:
    """A member that could not be read took no rows, so only unknown names are then reported."""
    were_all_read = not reading.problems
    for table in reading.tables.values():
        if isinstance(table, ForceTable):
            table.taken.update(() if were_all_read else reading.member_names)
            yield from table.rows_left(reading.member_names)
