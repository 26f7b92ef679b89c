"""HTML to PDF/A with WeasyPrint."""

import contextlib
import io
import logging
import threading
from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any

from calcnotes import progress
from calcnotes.errors import InputError, Place, Problem
from calcnotes.report.pdf import parts
from calcnotes.report.pdf.engine import NO_DATE, PdfPrinter
from calcnotes.report.pdf.metadata import write_xmp
from calcnotes.report.typesetting import fonts, metrics

_HOW_TO_INSTALL_PANGO = (
    "Debian e Ubuntu: «sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0». "
    "macOS: «brew install pango». "
    "Windows: installare MSYS2, poi «pacman -S mingw-w64-x86_64-pango». "
    "«calcnotes check» e la relazione in HTML funzionano anche senza."
)
# Pango is not made for threads, and printing changes the environment, the collector and a logger.
_ONE_AT_A_TIME = threading.Lock()


def load_weasyprint() -> Any:
    try:
        # If it fails, it prints its own advice, in English.
        with _ONE_AT_A_TIME, contextlib.redirect_stdout(io.StringIO()) as printed:
            import weasyprint
    except OSError as error:
        cause = "Per scrivere il PDF serve la libreria Pango, che non è installata."
        raise InputError([Problem(Place(), cause, _HOW_TO_INSTALL_PANGO)]) from error
    print(printed.getvalue(), end="")  # what the caller's other threads printed meanwhile
    return weasyprint


@contextlib.contextmanager
def _pages_reported() -> Iterator[None]:
    def show(record: logging.LogRecord) -> bool:
        _, is_layout, page = record.getMessage().partition("layout - Page ")
        progress.report(f"Impaginazione: pagina {page.split()[0]}" if is_layout else "PDF in corso")
        return False

    logger = logging.getLogger("weasyprint.progress")
    level = logger.level
    logger.setLevel(logging.INFO)
    logger.addFilter(show)
    try:
        yield
    finally:
        logger.removeFilter(show)
        logger.setLevel(level)


def pdf_bytes(html: str, level: str = "1b", files: Mapping[str, bytes] | None = None) -> bytes:
    """Only level 3b can carry `files`."""
    weasyprint = load_weasyprint()
    font_urls = [fonts.font_path(file).as_uri() for file in fonts.PRINT_FACES.values()]
    printer = PdfPrinter(level, font_urls)
    attachments = [
        weasyprint.Attachment(
            string=content,
            name=name,
            created=NO_DATE,
            modified=NO_DATE,
            relationship="Data" if name.endswith(".json") else "Source",
        )
        for name, content in (files or {}).items()
    ]
    write = partial(printer.write, finisher=partial(write_xmp, level[0]), attachments=attachments)
    html = metrics.printable(html)
    with _ONE_AT_A_TIME, _pages_reported():
        if split := parts.split(html):
            return parts.print_in_parts(split, printer, write)
        return write(printer.lay_out(html))
