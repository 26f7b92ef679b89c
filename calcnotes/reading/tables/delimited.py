"""CSV and TSV."""

import csv
import io
from collections.abc import Callable, Iterator
from itertools import islice

from calcnotes.errors import InputError
from calcnotes.model.project import Source
from calcnotes.reading.syntax.files import decode
from calcnotes.reading.syntax.limits import MOST_ROWS
from calcnotes.reading.tables.grid import Grid
from calcnotes.reading.tables.header import ROWS_SEARCHED

_DELIMITERS = ";\t,|"  # in order of preference, for a table of one column


def delimited_grid(source: Source, recognised: Callable[[Grid], int]) -> Grid:
    """The delimiter is the one under which most columns are `recognised`."""
    text = decode(source).rstrip("\x1a")  # DOS ends a file so

    def grid(delimiter: str, most_rows: int) -> Grid:
        rows = list(islice(_rows(text, delimiter, source.path), most_rows))
        return Grid(source.path, "", rows, has_fixed_width=True)

    def score(delimiter: str) -> int:
        try:
            return recognised(grid(delimiter, ROWS_SEARCHED))
        except InputError:
            return 0 if delimiter in text else -1

    by_frequency = sorted(_DELIMITERS, key=lambda each: each == "," or each not in text)
    return grid(max(by_frequency, key=score), MOST_ROWS + ROWS_SEARCHED + 2)


def _rows(text: str, delimiter: str, file: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=False)
    line = 1
    try:
        for row in reader:
            if reader.line_num > line and any(delimiter in each and "\n" in each for each in row):
                raise csv.Error  # a stray quote has swallowed the rows below it
            if "".join(row).strip():
                yield line, row
            line = reader.line_num + 1
    except csv.Error:
        raise InputError.about(
            file, "La riga non è leggibile.", "Controllare la chiusura delle virgolette.", line
        ) from None
