"""Dates on the cover."""

import re
from datetime import date

from calcnotes.reading.syntax.cursor import Cursor
from calcnotes.reading.values.fields import Words

_MONTHS = (
    "gennaio", "febbraio", "marzo", "aprile", "maggio", "giugno", "luglio", "agosto", "settembre",
    "ottobre", "novembre", "dicembre",
)  # fmt: skip


class Date(Words):
    """An ISO date is written out in Italian; any other text is printed as typed."""

    def read(self, at: Cursor) -> str:
        text = super().read(at)
        if not re.fullmatch(r"\d{4}-\d\d-\d\d", text):
            return text
        try:
            day = date.fromisoformat(text)
        except ValueError:
            at.refuse(f"La data «{text}» non esiste.", "La forma è anno-mese-giorno.")
        return f"{day.day} {_MONTHS[day.month - 1]} {day.year}"
