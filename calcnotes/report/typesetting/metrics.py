"""How wide a text is, from the fonts' own advances. Lengths are in em."""

import threading
import unicodedata
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import Literal, NamedTuple

from matplotlib.ft2font import FT2Font, LoadFlags

from calcnotes.report.typesetting.fonts import PRINT_FACES, font_path
from calcnotes.report.typesetting.spelling import typographic
from calcnotes.trace.numbers import split_superscripts
from calcnotes.trace.symbols import Symbol
from calcnotes.trace.text import Emphasis, Text, inlines, plain

SCRIPT = 0.72  # the size of subscripts and superscripts, as in mathematics.css
_UNKNOWN_GLYPH = 0.85
_BREAK_CONTROLS = "\u00ad\u200b\u2060"
_ONE_AT_A_TIME = threading.Lock()  # a font has one position in its file, and one glyph loaded
Face = Literal["STIXGeneral", "STIXItalic", "STIXBold"]


class Piece(NamedTuple):
    """A stretch of text in one face and size."""

    text: str
    face: Face = "STIXGeneral"
    level: Literal["base", "sub", "sup"] = "base"

    @property
    def size(self) -> float:
        return 1.0 if self.level == "base" else SCRIPT

    @property
    def width(self) -> float:
        return self.size * sum(_advance(each, self.face) for each in self.text)


@cache
def _font(face: str) -> FT2Font:
    font = FT2Font(str(font_path(PRINT_FACES[face])))
    font.set_size(100, 72)
    return font


@cache
def _advance(character: str, face: Face) -> float:
    with _ONE_AT_A_TIME:
        font = _font(face)
        if index := font.get_char_index(ord(character)):
            return font.load_glyph(index, LoadFlags.NO_HINTING).linearHoriAdvance / 65536 / 100
    return 0.25 if character.isspace() else _UNKNOWN_GLYPH


def printable(text: str) -> str:
    """With "�" for what our fonts lack: PDF/A forbids a missing glyph, and a coloured one."""
    return text.translate({ord(each): _stand_in(each) for each in set(text) if not each.isascii()})


def _stand_in(character: str) -> str:
    if unicodedata.category(character) in ("Cc", "Cf") or "\ufe00" <= character <= "\ufe0f":
        return character if character in _BREAK_CONTROLS else ""
    if unicodedata.east_asian_width(character) == "W":  # emoji, for which Pango asks the system
        return "\ufffd"
    with _ONE_AT_A_TIME:
        is_known = any(
            _font(face).get_char_index(ord(character)) for face in ("STIXGeneral", "Fallback")
        )
    return character if is_known else "\ufffd"


def pieces(text: Text) -> Iterator[Piece]:
    for part in inlines(text):
        if isinstance(part, Symbol):
            yield Piece(part.prefix)
            yield Piece(part.base, "STIXItalic")
            yield Piece(part.subscript, level="sub")
            yield Piece(part.suffix)
        elif isinstance(part, Emphasis):
            yield Piece(typographic(part.text), "STIXBold" if part.strong else "STIXItalic")
        else:
            runs = split_superscripts(
                typographic(part if isinstance(part, str) else plain((part,)))
            )
            yield from (Piece(run, level="sup" if is_raised else "base") for run, is_raised in runs)


@lru_cache(maxsize=65536)
def width(text: Text) -> float:
    return sum(piece.width for piece in pieces(text))


@lru_cache(maxsize=65536)
def widest_word(text: Text) -> float:
    words = [0.0]
    for piece in pieces(text):
        first, *others = (piece._replace(text=word).width for word in piece.text.split(" "))
        words[-1] += first
        words += others
    return max(words)
