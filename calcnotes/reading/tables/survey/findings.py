"""What a survey finds in one sheet."""

from dataclasses import dataclass, field
from itertools import product

from calcnotes.reading.syntax.limits import MOST_WORKBOOK_CELLS
from calcnotes.reading.tables.grid import Unusable


class TooLarge(Exception):
    pass


@dataclass
class Findings:
    unusable: dict[tuple[int, int], Unusable] = field(default_factory=dict)  # row, column from 0
    height: int = 0
    width: int = 0

    def note(
        self, row: int, column: int, flaw: Unusable | None, rows: int = 1, columns: int = 1
    ) -> None:
        """A block of cells with content. The reader allocates the rectangle that holds them all."""
        if row + rows > self.height or column + columns > self.width:
            self.height = max(self.height, row + rows)
            self.width = max(self.width, column + columns)
            if self.height * self.width > MOST_WORKBOOK_CELLS:
                raise TooLarge
        if flaw:
            for position in product(range(row, row + rows), range(column, column + columns)):
                self.unusable[position] = flaw


def is_zero(text: str) -> bool:
    try:
        return float(text) == 0
    except ValueError:
        return False
