"""For the screen: where each symbol of a formula was defined."""

from collections.abc import Iterable, Mapping

from calcnotes.trace.items import Item, Section, Step, values_in, walk
from calcnotes.trace.values import Identity, identity

Links = Mapping[Identity, str]


class Definitions:
    """A symbol links to the nearest step above with its name and value, or else to the first below.

    One that only a table defines, such as the area of a row of bars, links to its member's data.
    """

    def __init__(self, chapters: Iterable[Section]) -> None:
        items = [(chapter, list(walk(chapter.items))) for chapter in chapters]
        self._anchors = {
            id(item): f"passo-{chapter.number}-{index}"
            for chapter, inside in items
            for index, item in enumerate(inside)
            if isinstance(item, Step)
        }
        self._links: dict[int, Links] = {}
        known: dict[Identity, str] = {}
        for chapter, inside in items:
            steps = [item for item in inside if isinstance(item, Step)]
            known |= {identity(step.result): self.anchor(step) for step in reversed(steps)}
            data = (each.anchor for each in inside if isinstance(each, Section))
            fallback = next((each for each in data if each.startswith("dati-")), chapter.anchor)
            for item in inside:
                used = map(identity, values_in(item))
                self._links[id(item)] = {each: known.get(each, fallback) for each in used}
                if isinstance(item, Step):
                    known[identity(item.result)] = self.anchor(item)

    def anchor(self, step: Step) -> str:
        return self._anchors[id(step)]

    def links(self, item: Item) -> Links:
        return self._links[id(item)]
