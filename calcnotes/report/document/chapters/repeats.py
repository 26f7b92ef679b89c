"""A formula that an earlier check of the chapter has worked is recalled by its result alone."""

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import replace

from calcnotes.trace.expression import Constant, Expr, Operation, Term, leaves
from calcnotes.trace.items import Item, Origin, Step


class Repeats:
    """Give it the workings of one chapter in the order in which they are printed."""

    def __init__(self) -> None:
        self._first_in: dict[Hashable, str] = {}

    def abridged(self, items: Iterable[Item], title: str) -> Iterator[Item]:
        """The items of the check `title`, with repeated formulas cut to their results."""
        for item in items:
            if isinstance(item, Step) and item.expression is not None and _is_long(item.expression):
                first = self._first_in.setdefault((item.result.name, _form(item.expression)), title)
                if first != title:
                    source = f"da «{first}»"
                    yield replace(item, expression=None, origin=Origin.INPUT, reference=source)
                    continue
            yield item


def _is_long(tree: Expr) -> bool:
    """``σ_s = f_yd`` is as short as a recall, and holds for any yielded row of any section."""
    return len(list(leaves(tree))) > 1


def _form(tree: Expr) -> Hashable:
    """Equal for trees with the same symbols, numbers and operations."""
    if isinstance(tree, Operation):
        return tree.operator, tree.unit, *map(_form, tree.operands)
    if isinstance(tree, Term):
        return tree.value.name, float(f"{tree.value:.9g}")  # a solver's last digits vary
    return tree.number if isinstance(tree, Constant) else tree
