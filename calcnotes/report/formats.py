"""The ending of a path picks the format. Heavy libraries load only when a report is drawn."""

from collections.abc import Callable
from pathlib import Path

from calcnotes.errors import InputError
from calcnotes.report.document.assembly import Document
from calcnotes.report.options import Options
from calcnotes.report.saving import save


def _html(document: Document, options: Options) -> bytes:
    from calcnotes.report.html.page import document_html

    return document_html(document, options.templates).encode()


def _pdf(document: Document, options: Options) -> bytes:
    from calcnotes.report.html.page import document_html
    from calcnotes.report.pdf.writing import pdf_bytes

    html = document_html(document, options.templates, for_print=True)
    files = document.attachments() if options.pdfa == "3b" else None
    return pdf_bytes(html, options.pdfa or "1b", files)


def _docx(document: Document, _: Options) -> bytes:
    from calcnotes.report.word.package import docx_bytes

    return docx_bytes(document)


_FORMATS: dict[str, Callable[[Document, Options], bytes]] = {
    ".pdf": _pdf,
    ".html": _html,
    ".docx": _docx,
}


def write_document(document: Document, path: Path, options: Options) -> None:
    if path.suffix.lower() not in _FORMATS:
        endings = ", ".join(_FORMATS)
        raise InputError.about(path, "Formato non riconosciuto.", f"Le estensioni sono: {endings}.")
    options.refuse_what_cannot_apply(path)
    save(path, _FORMATS[path.suffix.lower()](document, options))
