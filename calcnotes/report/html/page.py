"""The document as HTML, through the Jinja templates."""

from base64 import b64encode
from collections.abc import Callable, Iterable, Iterator
from functools import cache, partial
from itertools import groupby
from pathlib import Path

from jinja2 import Environment, pass_context
from jinja2.runtime import Context
from markupsafe import Markup

from calcnotes.errors import InputError
from calcnotes.report.document.assembly import Document
from calcnotes.report.figures.export import as_svg
from calcnotes.report.html.definitions import Definitions, Links
from calcnotes.report.html.markup import math_html, text_html
from calcnotes.report.html.templating import environment
from calcnotes.report.typesetting import beside, comparison, extents, fonts, mathematics
from calcnotes.report.typesetting.boxes import Row
from calcnotes.report.typesetting.columns import columns
from calcnotes.report.typesetting.spelling import typographic
from calcnotes.trace.items import (
    Heading,
    Item,
    Section,
    Status,
    Step,
    Worksheet,
    WorksheetRow,
    walk,
)
from calcnotes.trace.pictures import Photo, Picture
from calcnotes.version import VERSION


def _blocks(items: Iterable[Item]) -> Iterator[tuple[str, object]]:
    """Each item with the name of its template; data that follow each other share one table."""
    for are_data, run in groupby(
        items, lambda item: isinstance(item, Step) and item.expression is None
    ):
        if are_data:
            yield "data", list(run)
        else:
            yield from ((type(item).__name__.lower(), item) for item in run)


def _blocks_without_worksheets(items: Iterable[Item]) -> Iterator[tuple[str, object]]:
    """For a user's `items.html` that has no macro for them."""
    plain: list[Item] = []
    for item in items:
        if isinstance(item, Worksheet):
            plain += (each for row in item.rows for each in (Heading(row.title), *row.items))
        else:
            plain.append(item)
    return _blocks(plain)


def _unmet(chapter: Section) -> Iterator[Section | WorksheetRow]:
    """The chapter's checks that failed or were not run."""
    unmet = (Status.FAILED, Status.NOT_RUN)
    for item in walk(chapter.items):
        if isinstance(item, Worksheet):
            yield from (row for row in item.rows if row.anchor and row.status in unmet)
        elif isinstance(item, Section) and item.status in unmet:
            yield item


def _picture(picture: Picture) -> Markup:
    if isinstance(picture, Photo):
        tag = Markup('<img alt="" style="width: {:.1f}mm" src="{}">')
        return tag.format(picture.width_within(), _photo_url(picture))
    return Markup(as_svg(picture))


def _photo_url(photo: Photo) -> str:
    return f"data:image/{photo.format};base64,{b64encode(photo.content).decode()}"


@pass_context
def _math(context: Context, row: Row, item: Item | None = None) -> Markup:
    """On the screen, the symbols in an item's row link to their definitions."""
    definitions = context["definitions"]
    return math_html(row, definitions.links(item) if definitions and item else None)


def _with_filters(templates: Environment) -> Environment:
    templates.filters.update(
        blocks=_blocks,
        unmet=_unmet,
        text=text_html,
        math=_math,
        equation=mathematics.equation,
        lines=extents.lines,
        hanging=extents.hanging,
        columns=columns,
        step_shares=beside.step_shares,
        comparison_shares=beside.comparison_shares,
        typographic=typographic,
        inequality=comparison.inequality,
        ratio=comparison.ratio,
        status=comparison.status_of,
        picture=_picture,
        photo_url=_photo_url,
    )
    return templates


@cache
def _own_environment() -> Environment:
    return _with_filters(environment(None))


@cache
def _font_url(file: str, *, embed: bool) -> str:
    path = fonts.font_path(file)
    return (
        f"data:font/ttf;base64,{b64encode(path.read_bytes()).decode()}" if embed else path.as_uri()
    )


class ChapterCache:
    """The HTML of each chapter as last rendered, for a preview to reuse while it stays the same."""

    def __init__(self) -> None:
        self._last: dict[str, tuple[Section, list[Links], str]] = {}

    def html(
        self, definitions: Definitions | None, chapter: Section, caller: Callable[[], str]
    ) -> str:
        links = [definitions.links(item) for item in walk(chapter.items)] if definitions else []
        last = self._last.get(chapter.number)
        if last is None or last[:2] != (chapter, links):
            last = self._last[chapter.number] = chapter, links, caller()
        return last[2]


def document_html(
    document: Document,
    templates: Path | None = None,
    *,
    for_print: bool = False,
    chapter_cache: ChapterCache | None = None,
) -> str:
    """Unless it is `for_print`, the page carries its fonts and needs no other file."""
    files = fonts.PRINT_FACES if for_print else fonts.FACES
    definitions = None if for_print else Definitions(document.chapters)
    context = {
        "document": document,
        "faces": {family: _font_url(file, embed=not for_print) for family, file in files.items()},
        "definitions": definitions,
        "draft": partial((chapter_cache or ChapterCache()).html, definitions),
        "for_print": for_print,
        "version": VERSION,
    }
    if templates is None:
        return _own_environment().get_template("report.html").render(context)
    overridden = _with_filters(environment(templates))
    own_items = templates / "items.html"
    if own_items.is_file() and b"macro worksheet" not in own_items.read_bytes():
        overridden.filters["blocks"] = _blocks_without_worksheets
    try:
        return overridden.get_template("report.html").render(context)
    except Exception as error:  # a user's template can fail in any way that Python can
        file, line = getattr(error, "filename", None) or templates, getattr(error, "lineno", 0)
        raise InputError.about(file, f"Errore nel modello: {error}", line=line) from error
