"""The whole .docx: cover, contents, running header, chapters."""

import io
import zipfile
from datetime import datetime
from typing import Any

import docx
from docx.shared import Mm

from calcnotes import progress
from calcnotes.report.document.assembly import Document
from calcnotes.report.word import styles
from calcnotes.report.word.items import Writer
from calcnotes.report.word.runs import add_field, add_text, close_field, open_field
from calcnotes.trace.text import Emphasis, Link, plain
from calcnotes.version import VERSION

_SIGNATURE = "Il progettista delle strutture\n(timbro e firma)"
_NO_DATE = datetime(2000, 1, 1)  # the same input gives the same bytes


def docx_bytes(document: Document) -> bytes:
    word = docx.Document()
    styles.set_up(word)
    writer = Writer(word)
    _properties(word.core_properties, document)
    _running_lines(word.sections[0], document)
    _cover(writer, document)
    if not document.is_short:
        _contents(writer, document)
    first_heading = len(word.paragraphs)
    writer.write(progress.over(document.chapters, "Capitoli in Word"))
    if document.is_short:
        word.paragraphs[-1].paragraph_format.keep_with_next = True
        writer.paragraph("Firma", _SIGNATURE)
    else:
        word.paragraphs[first_heading].paragraph_format.page_break_before = True
    buffer = io.BytesIO()
    word.save(buffer)
    return _undated(buffer)


def _properties(properties: Any, document: Document) -> None:
    properties.title, properties.author = document.kind, document.title_block.designer[:255]
    properties.comments = f"calcnotes {VERSION}"
    properties.created = properties.modified = _NO_DATE


def _running_lines(page: Any, document: Document) -> None:
    add_text(page.header.paragraphs[0], document.title_block.title)
    footer = page.footer.paragraphs[0]
    add_text(footer, f"{document.kind}\tpagina ")
    add_field(footer, "PAGE", "1")
    add_text(footer, " di ")
    add_field(footer, "NUMPAGES", "1")


def _cover(writer: Writer, document: Document) -> None:
    if logo := document.logo:
        run = writer.paragraph("Normal").add_run()
        run.add_picture(io.BytesIO(logo.content), width=Mm(logo.width_within(70, 24)))
    titles = (
        writer.paragraph("Title", document.kind),
        writer.paragraph("Subtitle", document.subject),
        writer.paragraph("Opera", document.title_block.title),
    )
    for title in titles if document.is_short else ():
        title.paragraph_format.space_before, title.paragraph_format.space_after = Mm(0), Mm(2)
    for name, text in document.cover_facts:
        writer.paragraph("Normal", (Emphasis(f"{name}: "), text))
    if document.is_signed and not document.is_short:
        writer.paragraph("Firma", _SIGNATURE)
    writer.write([document.revisions] if document.revisions else [])


def _contents(writer: Writer, document: Document) -> None:
    """A real table of contents. Only Word knows the page numbers: it adds them on update."""
    writer.paragraph("TOC Heading", "Indice").paragraph_format.page_break_before = True
    for index, (level, section) in enumerate(document.contents):
        paragraph = writer.paragraph(f"toc {level}")
        if not index:
            open_field(paragraph, 'TOC \\o "1-2" \\h')
        add_text(paragraph, (Link(f"{section.number}  {plain(section.title)}", section.anchor),))
    close_field(paragraph)


def _undated(package: io.BytesIO) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(package) as source, zipfile.ZipFile(buffer, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return buffer.getvalue()
