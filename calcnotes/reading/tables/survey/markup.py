"""XML as a stream of events. Names come without their prefix, as writers choose their own."""

from typing import IO
from xml.parsers import expat

from calcnotes.reading.tables.survey.findings import TooLarge

Attributes = dict[str, str]  # by name with its prefix
_DEEPEST = 200


class Listener:
    def start(self, name: str, attributes: Attributes) -> None:
        raise NotImplementedError

    def end(self, name: str) -> None:
        """An element closes."""

    def text(self, text: str) -> None:
        """A stretch of text, which may not be all of its element's."""

    def read(self, stream: IO[bytes]) -> None:
        open_names: list[str] = []

        def start(name: str, attributes: Attributes) -> None:
            open_names.append(name := name.rpartition(":")[2])
            if len(open_names) > _DEEPEST:
                raise TooLarge
            self.start(name, attributes)

        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartDoctypeDeclHandler = _refuse_declarations
        parser.StartElementHandler = start
        parser.EndElementHandler = lambda _: self.end(open_names.pop())
        parser.CharacterDataHandler = self.text
        with stream:
            parser.ParseFile(stream)


def _refuse_declarations(name: str, system: object, public: object, has_subset: int) -> None:
    """No spreadsheet declares entities, and a few lines of them can expand to gigabytes."""
    if has_subset:
        raise ValueError(f"{name} declares its own entities")


def unprefixed(attributes: Attributes) -> Attributes:
    return {name.rpartition(":")[2]: value for name, value in attributes.items()}


class Elements(Listener):
    """The attributes of every element of a small part, by the element's name."""

    def __init__(self, stream: IO[bytes]) -> None:
        self._found: dict[str, list[Attributes]] = {}
        self.read(stream)

    def start(self, name: str, attributes: Attributes) -> None:
        self._found.setdefault(name, []).append(unprefixed(attributes))

    def named(self, name: str) -> list[Attributes]:
        return self._found.get(name, [])
