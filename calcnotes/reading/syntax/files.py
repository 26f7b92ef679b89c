"""Bytes to text, in the encodings that editors on Windows and elsewhere write."""

import codecs
import re
from pathlib import Path

from calcnotes.errors import InputError
from calcnotes.model.project import Source
from calcnotes.reading.syntax.limits import MEGABYTE

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# An accented letter, Ø or a curly quote in UTF-8; in Windows-1252 these bytes spell nothing.
_SURELY_UTF8 = re.compile(rb"[\xc2\xc3][\x80-\xbf]|\xe2\x80[\x80-\xbf]")


def read_source(path: Path, largest: int) -> Source:
    try:
        with path.open("rb") as stream:
            content = stream.read(largest + 1)
    except FileNotFoundError:
        raise InputError.about(path, "Il file non esiste.", "Controllare il percorso.") from None
    except IsADirectoryError:
        raise InputError.about(path, "È una cartella.", "Indicare un file.") from None
    except (OSError, ValueError):
        raise InputError.about(
            path, "Il file non è leggibile.", "Controllare percorso e permessi."
        ) from None
    if len(content) > largest:
        raise InputError.about(path, f"Il file supera il limite di {largest // MEGABYTE} MB.")
    return Source(path.name, str(path), content)


def decode(source: Source) -> str:
    for encoding in _candidates(source.content):
        try:
            text = source.content.decode(encoding)
        except UnicodeDecodeError as error:
            if encoding == "utf-8" and _SURELY_UTF8.search(source.content):
                line = source.content.count(b"\n", 0, error.start) + 1
                cause = "Il file è in UTF-8, ma questa riga ha un carattere in un'altra codifica."
                raise InputError.about(source.path, cause, "Riscriverlo.", line) from None
            continue
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise InputError.about(
        source.path, "Il file non è un testo in una codifica nota.", "Salvarlo in UTF-8."
    )


def _candidates(content: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return (encoding,)
    if b"\0" in content[:2]:  # UTF-16 with no mark: a Latin letter has one zero byte
        return ("utf-16-be" if content[0] == 0 else "utf-16-le",)
    return ("utf-8", "cp1252")
