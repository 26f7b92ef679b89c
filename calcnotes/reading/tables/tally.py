"""An error that many cells of a column share is one message, with their count and rows."""

import re
from collections.abc import Iterator
from dataclasses import replace

from calcnotes.errors import Problem
from calcnotes.reading.tables.grid import Grid
from calcnotes.reading.tables.header import Column
from calcnotes.trace.numbers import number

_OF_ONE_CELL = re.compile(r"«.*»|[\d.,]+")  # what a message quotes from its cell
_MOST_RUNS = 8


class Tally:
    def __init__(self, grid: Grid) -> None:
        self._grid = grid
        self._found: dict[tuple[Column | None, str], tuple[Problem, list[int]]] = {}

    def __bool__(self) -> bool:
        return bool(self._found)

    def add(self, row: int, column: Column | None, cause: str, mend: str = "") -> None:
        """Rows come in order."""
        key = column, _OF_ONE_CELL.sub("", cause)
        if key not in self._found:
            where = (column.index, column.title) if column else ()
            self._found[key] = Problem(self._grid.place(row, *where), cause, mend), []
        self._found[key][1].append(row)

    def problems(self) -> Iterator[Problem]:
        for (column, _), (first, rows) in self._found.items():
            where = "celle della colonna, alle righe" if column else "righe:"
            count = f" L'errore ricorre in {number(len(rows))} {where} {_listed(rows)}."
            yield replace(first, cause=first.cause + count) if len(rows) > 1 else first


def _listed(rows: list[int]) -> str:
    runs: list[list[int]] = []
    for row in rows:
        if runs and runs[-1][-1] == row - 1:
            runs[-1][1:] = [row]
        elif len(runs) < _MOST_RUNS:
            runs.append([row])
    listed = ", ".join("-".join(map(str, run)) for run in runs)
    return listed if runs[-1][-1] == rows[-1] else f"{listed} e altre, fino alla {rows[-1]}"
