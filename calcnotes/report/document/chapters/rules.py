"""A member's detailing rules as one table, with formula, numbers and clause in each row."""

from collections.abc import Iterable

from calcnotes.members.cautions import cautions_of_the_others
from calcnotes.members.results import CheckResult
from calcnotes.trace.items import (
    Caution,
    Choice,
    Comparison,
    Failure,
    Heading,
    Item,
    Note,
    Status,
    Step,
    WorksheetRow,
)
from calcnotes.trace.text import Emphasis, inlines

_IN_A_ROW = (Step, Note, Choice, Caution, Comparison, Failure)


def fits_a_row(check: CheckResult) -> bool:
    """Its headings are dropped; a table or a figure needs a paragraph of its own."""
    kinds = {type(each) for each in check.working.items}
    return check.is_detailing and kinds <= {*_IN_A_ROW, Heading}


def rule_row(check: CheckResult, working: Iterable[Item], anchor: str) -> WorksheetRow:
    worst = check.governing
    items = [
        each for each in (*working, *cautions_of_the_others(check)) if isinstance(each, _IN_A_ROW)
    ]
    if check.status is Status.NOT_RUN:
        items.append(Note(worst.reason))
    if check.remedy:
        items.append(Note((Emphasis("Rimedio."), " ", *inlines(check.remedy))))
    title = f"{check.label} ({worst.name})" if worst.name else check.label
    return WorksheetRow(title, tuple(items), worst.reference, anchor, check.status)
