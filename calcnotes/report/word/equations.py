"""Typeset mathematics as Office Math, which Word's equation editor opens."""

from typing import Any
from xml.sax.saxutils import escape

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from calcnotes.report.typesetting.boxes import Box, Fenced, Fraction, Power, Radical, Row, Variable
from calcnotes.trace.symbols import Symbol

_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'


def office_math(row: Row) -> Any:
    return parse_xml(f"<m:oMath {nsdecls('m', 'w')}>{_row(row)}</m:oMath>")


def _row(row: Row) -> str:
    return "".join(map(_box, row))


def _run(text: str, *, is_italic: bool = False) -> str:
    if not text:
        return ""
    style = "" if is_italic else "<m:rPr><m:nor/></m:rPr>"  # as text, a decimal comma gets no gap
    return f'<m:r>{style}{_FONT}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'


def _symbol(symbol: Symbol) -> str:
    base = _run(symbol.base, is_italic=symbol.base.isalpha())
    if symbol.subscript:
        base = f"<m:sSub><m:e>{base}</m:e><m:sub>{_run(symbol.subscript)}</m:sub></m:sSub>"
    return _run(symbol.prefix) + base + _run(symbol.suffix)


def _box(box: Box) -> str:
    match box:
        case str():
            return _run(box)
        case Variable(symbol):
            return _symbol(symbol)
        case Fraction(numerator, denominator):
            return f"<m:f><m:num>{_row(numerator)}</m:num><m:den>{_row(denominator)}</m:den></m:f>"
        case Power(base, exponent):
            return f"<m:sSup><m:e>{_row(base)}</m:e><m:sup>{_row(exponent)}</m:sup></m:sSup>"
        case Radical(body):
            no_degree = '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>'
            return f"<m:rad>{no_degree}<m:e>{_row(body)}</m:e></m:rad>"
        case Fenced(body, fences):
            signs = f'<m:dPr><m:begChr m:val="{fences[0]}"/><m:endChr m:val="{fences[1]}"/></m:dPr>'
            return f"<m:d>{signs}<m:e>{_row(body)}</m:e></m:d>"
