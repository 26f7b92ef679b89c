"""Tables, with a header that repeats on each page."""

from typing import Any

from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.shared import Mm, Pt

from calcnotes.report.typesetting.columns import columns
from calcnotes.report.word.runs import add_text, element
from calcnotes.report.word.styles import TEXT_WIDTH
from calcnotes.trace.items import Table

_SIDES = {
    "l": WD_ALIGN_PARAGRAPH.LEFT,
    "c": WD_ALIGN_PARAGRAPH.CENTER,
    "r": WD_ALIGN_PARAGRAPH.RIGHT,
}


def add_table(word: Any, table: Table) -> None:
    grid = word.add_table(rows=0, cols=len(table.header), style="Table Grid")
    grid.autofit = False
    layout = columns(table)  # as in print: the two fonts have nearly the same widths
    for column, percentage in zip(grid.columns, layout.percentages, strict=True):
        column.width = Mm(TEXT_WIDTH * percentage / 100)
    cell_style = word.styles["Cella" if layout.scale == 1 else "Cella stretta"]
    style, em = cell_style.style_id, cell_style.font.size.pt
    indents = ((0.0,) * len(table.header), *layout.indents)
    for index, cells in enumerate((table.header, *table.rows)):
        row = grid.add_row()
        flags = row._tr.get_or_add_trPr()
        flags.extend(map(element, ("w:cantSplit",) if index else ("w:cantSplit", "w:tblHeader")))
        for cell, text, side, indent in zip(
            row.cells, cells, table.alignment, indents[index], strict=True
        ):
            paragraph = cell.paragraphs[0]
            paragraph._p.style = style  # by name, the style would be searched for at every cell
            paragraph.alignment = _SIDES[side]
            add_text(paragraph, text)
            if indent:
                paragraph.paragraph_format.right_indent = Pt(indent * em)
            if not index or (layout.is_short and index < len(table.rows)):
                paragraph.paragraph_format.keep_with_next = True
            if not index:
                cell._tc.get_or_add_tcPr().append(element("w:shd", val="clear", fill="EDF2F8"))
    word.add_paragraph(style="Cella")
