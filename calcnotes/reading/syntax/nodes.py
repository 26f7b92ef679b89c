"""YAML as a tree of texts with their lines.

No scalar is ever typed by YAML's rules, so ``no``, ``010``, ``1:30`` and ``1.10`` stay as typed.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

import yaml

from calcnotes.errors import InputError
from calcnotes.reading.syntax.limits import MOST_NESTING, MOST_NODES_FROM_ALIASES

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_WHOLE_NUMBER = re.compile(r"[-+]?\d[\d. ]*")
_DECIMALS_AND_UNIT = re.compile(r"\d+\s*[^\d\s]+[234]?(/\S+)?")
_NUMBER_SIGN = re.compile(r" (#\w?\d\S*)")
_PITCH = re.compile(r".*/\s*\d+")


@dataclass(frozen=True, slots=True)
class Scalar:
    line: int
    text: str
    is_plain: bool = True
    columns: tuple[int, int] = (0, 0)
    cut_off: str = ""  # the «#1» of «Trave #1», which YAML takes for a comment

    @property
    def is_empty(self) -> bool:
        return self.is_plain and self.text in ("", "~")


@dataclass(frozen=True, slots=True)
class Items:
    line: int
    nodes: "tuple[Node, ...]"


@dataclass(frozen=True, slots=True)
class Pairs:
    line: int
    pairs: "tuple[tuple[Scalar, Node], ...]"
    is_flow: bool = False


Node = Scalar | Items | Pairs


def parse(text: str, file: str) -> Node:
    try:
        return _Builder(yaml.parse(text, Loader=_LOADER), file, text.split("\n")).document()
    except yaml.YAMLError as error:
        raise _syntax_error(error, text, file) from None


@dataclass
class _Builder:
    events: Iterator[Any]
    file: str
    lines: list[str]
    anchors: dict[str, tuple[Node, int]] = field(default_factory=dict)
    count: int = 0
    aliased: int = 0

    def document(self) -> Node:
        documents = [
            self._node(next(self.events), 0)
            for event in self.events
            if isinstance(event, yaml.DocumentStartEvent)
        ]
        filled = [node for node in documents if not (isinstance(node, Scalar) and node.is_empty)]
        if not filled:
            raise self._error(1, "Il file è vuoto.", "«calcnotes new trave» scrive un esempio.")
        if len(filled) > 1:
            raise self._error(
                filled[1].line, "Il file contiene più documenti.", "Togliere la riga «---»."
            )
        return filled[0]

    def _node(self, event: Any, depth: int) -> Node:
        line = event.start_mark.line + 1
        if isinstance(event, yaml.AliasEvent):
            return self._aliased(str(event.anchor), line)
        if depth > MOST_NESTING:
            raise self._error(line, f"Più di {MOST_NESTING} livelli di annidamento.")
        if event.tag not in (None, "tag:yaml.org,2002:str"):
            raise self._error(
                line, "Le etichette YAML («!…») non sono ammesse.", "Usare le virgolette."
            )
        before = self.count
        self.count += 1
        node: Node
        if isinstance(event, yaml.ScalarEvent):
            columns = (event.start_mark.column, event.end_mark.column)  # type: ignore[union-attr]
            node = Scalar(line, event.value, not event.style, columns, self._cut_off(event))
        elif isinstance(event, yaml.SequenceStartEvent):
            nodes = self._children(depth)
            node = Items(line, tuple(_rejoined_items(nodes) if event.flow_style else nodes))
        else:
            node = self._pairs(line, self._children(depth), is_flow=bool(event.flow_style))
        if event.anchor:
            self.anchors[event.anchor] = (node, self.count - before)
        return node

    def _cut_off(self, event: Any) -> str:
        end = event.end_mark
        is_open = not event.style and end.line < len(self.lines)
        match = _NUMBER_SIGN.match(self.lines[end.line], end.column) if is_open else None
        return match[1] if match else ""

    def _children(self, depth: int) -> list[Node]:
        nodes = []
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            nodes.append(self._node(event, depth + 1))
        return nodes

    def _aliased(self, anchor: str, line: int) -> Node:
        if anchor not in self.anchors:
            raise self._error(line, f"Il riferimento «*{anchor}» non è stato definito prima.")
        node, size = self.anchors[anchor]
        self.count += size
        self.aliased += size
        if self.aliased > MOST_NODES_FROM_ALIASES:
            raise self._error(line, "I riferimenti YAML («*nome») generano troppi valori.")
        return node

    def _pairs(self, line: int, nodes: list[Node], *, is_flow: bool) -> Pairs:
        pairs: list[tuple[Scalar, Node]] = []
        for key, value in zip(nodes[::2], nodes[1::2], strict=True):
            if not isinstance(key, Scalar):
                raise self._error(key.line, "Una chiave deve essere un nome semplice.")
            has_no_value = isinstance(value, Scalar) and value.is_empty
            whole = _rejoined(pairs[-1][1], key) if is_flow and pairs and has_no_value else None
            if whole:
                pairs[-1] = (pairs[-1][0], whole)
            else:
                pairs.append((key, value))
        return Pairs(line, tuple(pairs), is_flow)

    def _error(self, line: int, cause: str, mend: str = "") -> InputError:
        return InputError.about(self.file, cause, mend, line)


def _rejoined(first: Node, second: Node) -> Scalar | None:
    """Undo YAML's cut at a decimal comma, as in ``{b: 0,30 m}``."""
    if (
        isinstance(first, Scalar)
        and isinstance(second, Scalar)
        and first.is_plain
        and second.is_plain
        and (first.line, first.columns[1] + 1) == (second.line, second.columns[0])
        and first.text[-1:].isdigit()
        and second.text[:1].isdigit()
    ):
        columns = (first.columns[0], second.columns[1])
        return replace(first, text=f"{first.text},{second.text}", columns=columns)
    return None


def _rejoined_items(nodes: list[Node]) -> list[Node]:
    """In a list only a value that needs its unit is rejoined: ``[4,5 m]``, but not ``[1,2]``."""
    joined: list[Node] = []
    for node in nodes:
        whole = _rejoined(joined[-1], node) if joined else None
        before, _, after = whole.text.rpartition(",") if whole else ("", "", "")
        is_quantity = _WHOLE_NUMBER.fullmatch(before) and _DECIMALS_AND_UNIT.fullmatch(after)
        if whole and (is_quantity or (_PITCH.fullmatch(before) and after.isdigit())):
            joined[-1] = whole
        else:
            joined.append(node)
    return joined


def _syntax_error(error: yaml.YAMLError, text: str, file: str) -> InputError:
    if isinstance(error, yaml.reader.ReaderError):
        control = re.search(r"[\x00-\x08\x0b-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]", text)
        line = text.count("\n", 0, control.start()) + 1 if control else 1
        return InputError.about(file, "C'è un carattere di controllo.", "Cancellarlo.", line)
    lines = text.split("\n")
    marks = [getattr(error, name, None) for name in ("problem_mark", "context_mark")]
    found = [min(mark.line + 1, len(lines)) for mark in marks if mark] or [1]
    problem = f"{getattr(error, 'context', '')} {getattr(error, 'problem', '')}"
    if tabbed := [number for number in found if "\t" in lines[number - 1]]:
        cause = "La riga contiene tabulazioni (tab), che YAML non ammette."
        return InputError.about(file, cause, "Sostituirle con spazi.", tabbed[0])
    if nearby := [
        n for n in range(max(min(found) - 1, 1), max(found) + 1) if "\u00a0" in lines[n - 1]
    ]:
        mend, line = "La riga ha uno spazio non separabile: sostituirlo con uno normale.", nearby[0]
    elif lines[found[0] - 1].startswith("```"):
        mend, line = "Togliere le righe con ```, che non fanno parte del file.", found[0]
    elif "flow" in problem:
        mend, line = "Controllare virgole e chiusura delle parentesi { } e [ ].", found[-1]
    elif "quoted" in problem:
        mend, line = "Controllare la chiusura delle virgolette.", found[-1]
    elif "simple key" in problem:
        mend, line = "Dopo la chiave servono i due punti e uno spazio.", found[-1]
    else:
        mend = "Controllare il rientro; un testo con «: » o con un simbolo in testa va tra apici."
        line = found[0]
    return InputError.about(file, "Sintassi YAML non valida.", mend, line)
