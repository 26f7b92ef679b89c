"""A safe subset of Markdown, read straight into items: no markup of the user's ever passes through.

Paragraphs, ``**bold**``, ``*italic*``, ``#`` headings, bulleted and numbered lists, tables with
``|``, and pictures on a line of their own. Everything else, HTML and links too, stays plain text.
"""

import re
from collections.abc import Callable, Iterator
from itertools import groupby

from calcnotes.reading.values.quantities import Unreadable
from calcnotes.trace.items import Bullets, Diagram, Heading, Item, Note, Table
from calcnotes.trace.pictures import Photo
from calcnotes.trace.text import Emphasis, Inline, Text

_EMPHASIS = re.compile(r"(?<![\w*\\])(\*\*?)([^\s*](?:[^*]*[^\s*\\])?)\1(?![\w*])")
_LINES = {
    "heading": re.compile(r"#{1,6} +(.*)"),
    "picture": re.compile(r"!\[([^\]]*)\]\((.+)\)"),
    "bullet": re.compile(r"[-*•] +(.*)"),
    "numbered": re.compile(r"\d{1,2}[.)] +(.*)"),
    "table": re.compile(r"\|(.*)\|"),
}
_RULE = re.compile(r":?-+:?")


def read_markdown(text: str, picture: Callable[[str], Photo]) -> tuple[Item, ...]:
    paragraphs = re.split(r"\n\s*\n", text.strip())
    return tuple(item for each in paragraphs for item in _paragraph(each, picture))


def _classified(paragraph: str) -> list[tuple[str, str]]:
    """Each line with its kind; plain lines continue the text or list entry above them."""
    lines: list[tuple[str, str]] = []
    for line in filter(None, map(str.strip, paragraph.splitlines())):
        kind = next((name for name, form in _LINES.items() if form.fullmatch(line)), "text")
        previous = lines[-1][0] if lines else ""
        if kind == "numbered" and previous != "numbered" and not re.match(r"1[.)]", line):
            kind = "text"  # a wrapped sentence may well start with "30. "
        if kind == "text" and previous in ("text", "bullet", "numbered"):
            lines[-1] = (previous, f"{lines[-1][1]} {line}")
        else:
            lines.append((kind, line))
    return lines


def _paragraph(paragraph: str, picture: Callable[[str], Photo]) -> Iterator[Item]:
    for kind, run in groupby(_classified(paragraph), lambda line: line[0]):
        if kind == "text":
            yield from (Note(_inline(line)) for _, line in run)
            continue
        matches = [match for _, line in run if (match := _LINES[kind].fullmatch(line))]
        if kind == "heading":
            yield from (Heading(_inline(match[1])) for match in matches)
        elif kind == "picture":
            yield from (Diagram(_inline(match[1]), (picture(match[2]),)) for match in matches)
        elif kind == "table":
            yield _table([[cell.strip() for cell in match[1].split("|")] for match in matches])
        else:
            yield Bullets(tuple(_inline(match[1]) for match in matches), kind == "numbered")


def _table(rows: list[list[str]]) -> Table:
    header, *body = rows
    if any(len(row) != len(header) for row in body):
        raise Unreadable("Le righe di una tabella non hanno lo stesso numero di celle.")
    align = "l" * len(header)
    if body and all(map(_RULE.fullmatch, body[0])):
        sides = {"::": "c", "-:": "r"}
        align = "".join(sides.get(rule[0] + rule[-1], "l") for rule in body.pop(0))
    cells = tuple(tuple(map(_inline, row)) for row in body)
    return Table("", tuple(map(_inline, header)), cells, align)


def _inline(text: str) -> Text:
    pieces = [piece.replace("\\*", "*") for piece in _EMPHASIS.split(text)]
    parts: list[Inline] = [pieces[0]]
    for stars, stressed, after in zip(pieces[1::3], pieces[2::3], pieces[3::3], strict=True):
        parts += (Emphasis(stressed, strong=stars == "**"), after)
    return tuple(part for part in parts if part) if len(parts) > 1 else pieces[0]
