"""The verdict of every check and combination, as CSV or xlsx. Users' text is never a formula."""

import csv
import io
from collections.abc import Iterable, Iterator
from datetime import datetime
from pathlib import Path
from typing import Any

from calcnotes.errors import InputError
from calcnotes.members.results import MemberResult, Results
from calcnotes.report.saving import refuse_to_overwrite, save
from calcnotes.trace.items import Status
from calcnotes.trace.text import plain

_HEADER = (
    "elemento", "verifica", "id", "combinazione", "domanda", "capacità", "unità", "sfruttamento",
    "esito", "riferimento", "motivo", "regola", "rimedio", "esito elemento",
)  # fmt: skip
_ROWS_A_SHEET = 1_000_000
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
Row = tuple[str | float, ...]


def _rows(results: Results, only_open: bool) -> Iterator[Row]:
    for member in results.members:
        for row in _member_rows(member, only_open):
            yield (member.name, *row, member.verdict.label)


def _member_rows(member: MemberResult, only_open: bool) -> Iterator[Row]:
    for check, each in member.outcomes(only_open=only_open):
        amounts: Row = ("", "", "")
        if each.comparison:
            unit = each.comparison.demand.unit
            pair = (each.comparison.demand, each.comparison.capacity)
            amounts = (*(value / unit.scale for value in pair), unit.label)
        yield (
            *(check.label, check.id, each.name or "", *amounts),
            "" if each.utilisation is None else each.utilisation,
            *(each.status.value, each.reference, plain(each.reason), plain(each.rule)),
            plain(check.remedy) if each.status is Status.FAILED else "",
        )
    for check_id, title in member.left_out:
        yield _unchecked(title, check_id, Status.LEFT_OUT, "Scelta del progettista.")
    for other in member.elsewhere:
        yield _unchecked(other.title, other.id, Status.ELSEWHERE, other.document)


def _unchecked(title: str, check_id: str, status: Status, reason: str) -> Row:
    return (title, check_id, *[""] * 5, status.value, "", reason, "", "")


def _csv(rows: Iterable[Row]) -> bytes:
    """With semicolons and decimal commas, as an Italian spreadsheet opens it."""

    def cell(value: str | float) -> str:
        if isinstance(value, str):
            return "'" + value if value.startswith(_FORMULA_STARTS) else value
        return f"{value:.12g}".replace(".", ",")

    buffer = io.StringIO()
    writer = csv.writer(buffer, delimiter=";")
    writer.writerow(_HEADER)
    writer.writerows(map(cell, row) for row in rows)
    return buffer.getvalue().encode("utf-8-sig")


def _xlsx(rows: Iterable[Row]) -> bytes:
    import xlsxwriter

    buffer = io.BytesIO()
    options = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    with xlsxwriter.Workbook(buffer, options) as book:
        book.set_properties({"created": datetime(2000, 1, 1)})  # the same input, the same bytes
        sheet = _new_sheet(book, "Esiti")
        for index, row in enumerate(rows):
            page, line = divmod(index, _ROWS_A_SHEET)
            if page and not line:
                sheet = _new_sheet(book, f"Esiti {page + 1}")
            for column, value in enumerate(row):
                if value != "":
                    write = sheet.write_string if isinstance(value, str) else sheet.write_number
                    write(line + 1, column, value)
    return buffer.getvalue()


def _new_sheet(book: Any, name: str) -> Any:
    sheet = book.add_worksheet(name)
    sheet.write_row(0, 0, _HEADER, book.add_format({"bold": True}))
    sheet.freeze_panes(1, 0)
    sheet.set_column(0, len(_HEADER) - 1, 14)
    sheet.set_column(1, 2, 30)
    sheet.set_column(9, 13, 24)
    return sheet


def write_verdicts(results: Results, path: Path, *, only_open: bool = False) -> None:
    writer = {".csv": _csv, ".xlsx": _xlsx}.get(path.suffix.lower())
    if writer is None:
        raise InputError.about(
            path, "Formato non riconosciuto.", "Le estensioni sono: .csv, .xlsx."
        )
    refuse_to_overwrite(results.project.sources, path)
    save(path, writer(_rows(results, only_open)))
