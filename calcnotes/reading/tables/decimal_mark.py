"""The decimal mark of a table is settled by the numbers that can be read only one way."""

import re
from collections.abc import Iterable

from calcnotes.reading.values.quantities import is_ambiguous

_DIGITS = re.compile(r"[\d.,]*\d")


def settled_mark(texts: Iterable[str], declared: str | None) -> str | None:
    """None where the table gives no evidence, or contradicts itself or the declaration."""
    marks = {declared} if declared else set()
    for text in set(texts):
        match = _DIGITS.search(text)
        digits = match[0] if match else ""
        last = max(".,", key=digits.rfind)
        if last in digits and not is_ambiguous(digits):
            is_grouping = digits.count(last) > 1
            marks.add(".,".replace(last, "") if is_grouping else last)
    return marks.pop() if len(marks) == 1 else None
