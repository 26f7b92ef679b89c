"""OpenDocument."""

import re
from zipfile import ZipFile

from calcnotes.reading.tables.grid import Unusable
from calcnotes.reading.tables.survey.findings import Findings, is_zero
from calcnotes.reading.tables.survey.markup import Attributes, Listener, unprefixed

CONTENT = "content.xml"
_CELLS = ("table-cell", "covered-table-cell")
_VALUES = ("value", "string-value", "date-value", "time-value", "boolean-value")
# The format has no type for errors: some programs store 0, and only the text shown tells.
_SHOWN_ERROR = re.compile(r"#N/?[ADV]|#[\w/]+[!?]|Err: ?\d+")


def survey(archive: ZipFile) -> list[Findings]:
    content = _Content()
    content.read(archive.open(CONTENT))
    return content.sheets


class _Content(Listener):
    def __init__(self) -> None:
        self.sheets: list[Findings] = []
        self._sheet = Findings()
        self._row = self._column = 0
        self._rows = 1  # that the current one stands for
        self._cell: Attributes = {}
        self._inside: list[str] = []  # the open elements, from the cell inwards
        self._shown: str | None = None

    def start(self, name: str, attributes: Attributes) -> None:
        if self._inside:
            self._inside.append(name)
            if self._inside[1:] == ["p"]:  # a comment's paragraphs lie deeper
                self._shown = self._shown or ""
        elif name in _CELLS:
            self._cell, self._inside, self._shown = unprefixed(attributes), [name], None
            if any(key.endswith("value-type") and attributes[key] == "error" for key in attributes):
                self._cell["value-type"] = "error"  # under a second prefix, beside "string"
        elif name == "table-row":
            self._rows = int(unprefixed(attributes).get("number-rows-repeated", 1))
            self._column = 0
        elif name == "table":
            self._sheet, self._row = Findings(), 0
            if "name" in unprefixed(attributes):  # a link's cached table has none
                self.sheets.append(self._sheet)

    def text(self, text: str) -> None:
        if self._inside[1:2] == ["p"]:
            self._shown = f"{self._shown}{text}"[:100]

    def end(self, name: str) -> None:
        if len(self._inside) == 1:
            columns = int(self._cell.get("number-columns-repeated", 1))
            if any(key in self._cell for key in ("value-type", "formula", *_VALUES)):
                self._sheet.note(self._row, self._column, self._flaw(), self._rows, columns)
            self._column += columns
        if self._inside:
            self._inside.pop()
        elif name == "table-row":
            self._row += self._rows

    def _flaw(self) -> Unusable | None:
        cell, kind = self._cell, self._cell.get("value-type")
        if kind == "error" or "error-value" in cell:
            return Unusable.ERROR
        if "formula" not in cell:
            return None
        if _SHOWN_ERROR.fullmatch((self._shown or "").strip()):
            return Unusable.ERROR
        stored = next((cell[key] for key in _VALUES if key in cell), None)
        if self._shown is None:  # a spreadsheet shows every result, if only as an empty paragraph
            is_calculated = stored is not None and not is_zero(stored)
        else:
            is_calculated = stored is not None or kind == "string" or not (kind or self._shown)
        return None if is_calculated else Unusable.UNCALCULATED
