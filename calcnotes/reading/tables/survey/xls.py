"""The binary workbook of Excel 5 to 2003."""

from collections.abc import Iterator
from struct import unpack_from

from calcnotes.reading.tables.grid import Unusable
from calcnotes.reading.tables.survey.compound import stream
from calcnotes.reading.tables.survey.findings import Findings

_FORMULA, _END, _SHEET, _CALCULATED_BY, _BOOLEAN_OR_ERROR, _BEGINNING = (
    0x0006, 0x000A, 0x0085, 0x01C1, 0x0205, 0x0809,
)  # fmt: skip
_NOT_A_NUMBER = b"\xff\xff"  # ends a formula's result, whose first byte then gives its kind
_ERROR, _EMPTY_TEXT = 2, 3
_CALCULATE_ON_OPENING = 0x02


def survey(file: bytes) -> list[Findings]:
    """In the order of the sheets."""
    book = stream(file, ("workbook", "book"))
    front = list(_records(book, 0))
    was_calculated = any(kind == _CALCULATED_BY for kind, _ in front)
    starts = [unpack_from("<I", body)[0] for kind, body in front if kind == _SHEET]
    sheets = {start: Findings() for start in starts}
    # A library stores 0 or "" for every formula, so one other result shows a calculated workbook.
    doubtful: list[tuple[Findings, int, int]] = []
    for start, sheet in sheets.items():
        for kind, body in _records(book, start):
            if kind not in (_FORMULA, _BOOLEAN_OR_ERROR):
                continue
            row, column = unpack_from("<2H", body)
            if kind == _BOOLEAN_OR_ERROR:
                sheet.note(row, column, Unusable.ERROR if body[7] else None)
                continue
            result, flags = unpack_from("<8sH", body, 6)
            other = result[0] if result.endswith(_NOT_A_NUMBER) else None
            if other != _EMPTY_TEXT and any(result):
                was_calculated = True
                sheet.note(row, column, Unusable.ERROR if other == _ERROR else None)
            elif flags & _CALCULATE_ON_OPENING:
                sheet.note(row, column, Unusable.UNCALCULATED)
            else:
                doubtful.append((sheet, row, column))
    for sheet, row, column in () if was_calculated else doubtful:
        sheet.note(row, column, Unusable.UNCALCULATED)
    return [sheets[start] for start in starts]


def _records(book: bytes, offset: int) -> Iterator[tuple[int, bytes]]:
    """Those of the part that begins at `offset`, without the charts that lie within it."""
    depth = 0
    while offset + 4 <= len(book):
        kind, length = unpack_from("<2H", book, offset)
        depth += (kind == _BEGINNING) - (kind == _END)
        if depth <= 0:
            return
        if depth == 1:
            yield kind, book[offset + 4 : offset + 4 + length]
        offset += 4 + length
