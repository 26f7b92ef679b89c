"""What a table holds outside the cells that its header names. None of it is dropped in silence."""

import re
from collections.abc import Iterator, Sequence

from calcnotes.errors import Problem
from calcnotes.model.forces import COMPONENTS
from calcnotes.reading.tables.grid import Cell, Grid, Unusable, cell_text, column_letters
from calcnotes.reading.tables.header import Header, Layout, as_header
from calcnotes.reading.tables.tally import Tally

_NUMBER = re.compile(r"[-+−]?[\d., ]*\d([eE][-+]?\d+)?")


def rows_above_header(grid: Grid, header: Header, layout: Layout) -> Iterator[Problem]:
    """Titles may stand above the header; an earlier table, or rows of this one, may not."""
    earlier: list[Header] = []
    stray = Tally(grid)
    for position, (row, cells) in enumerate(grid.rows[: header.position]):
        if any(_holds_forces(cells, each) for each in (header, *earlier)):
            stray.add(
                row,
                None,
                "La riga contiene sollecitazioni, ma sta sopra l'intestazione della riga "
                f"{grid.rows[header.position][0]}.",
                "Tenere una sola tabella per foglio, con l'intestazione in cima.",
            )
        elif (found := as_header(position, cells, layout)).score:
            earlier.append(found)
    return stray.problems()


def _holds_forces(cells: Sequence[Cell], header: Header) -> bool:
    """A number under every force. One alone may be a title's date, unless the row is full."""
    texts = dict(enumerate(map(cell_text, cells)))
    forces = [found[0].index for key, found in header.columns.items() if key in COMPONENTS]
    is_full = all(texts.get(found[0].index) for found in header.columns.values())
    numbers = [_NUMBER.fullmatch(texts.get(index, "")) for index in forces]
    spoilt = [
        index for index in forces if index < len(cells) and isinstance(cells[index], Unusable)
    ]
    has_numbers = any(numbers) and sum(map(bool, numbers)) + len(spoilt) == len(forces)
    return has_numbers and (len(forces) > 1 or is_full)


def untitled_columns(grid: Grid, header: Header) -> list[str]:
    """Such as the second column under a merged title."""
    titled = {each.index for found in (*header.columns.values(), header.unused) for each in found}
    body = grid.rows[header.position + 1 :]
    width = max((len(cells) for _, cells in body), default=0)
    return [
        f"colonna {column_letters(index)} (senza titolo)"
        for index in range(width)
        if index not in titled
        and any(cell_text(cells[index]) for _, cells in body if index < len(cells))
    ]
