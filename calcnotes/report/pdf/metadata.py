"""The XMP packet of a PDF/A. It repeats each entry of the document's information, and no other."""

from collections.abc import Iterator
from typing import Any
from xml.sax.saxutils import escape

_PACKET = """<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>
<x:xmpmeta xmlns:x="adobe:ns:meta/">
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
{}</rdf:RDF></x:xmpmeta>
<?xpacket end="r"?>"""
_NAMESPACES = {
    "pdfaid": "http://www.aiim.org/pdfa/ns/id/",
    "pdf": "http://ns.adobe.com/pdf/1.3/",
    "dc": "http://purl.org/dc/elements/1.1/",
    "xmp": "http://ns.adobe.com/xap/1.0/",
}
_IN_ANY_LANGUAGE = '<rdf:Alt><rdf:li xml:lang="x-default">{}</rdf:li></rdf:Alt>'
_SHAPES = {
    "dc:title": _IN_ANY_LANGUAGE,
    "dc:description": _IN_ANY_LANGUAGE,
    "dc:creator": "<rdf:Seq><rdf:li>{}</rdf:li></rdf:Seq>",
}


def write_xmp(part: str, document: Any, pdf: Any) -> None:
    """What Apache Preflight asks beyond WeasyPrint's own PDF/A-1b."""
    head = document.metadata  # a user's template may give any of these, or none
    properties = {
        "pdfaid:part": part,
        "pdfaid:conformance": "B",
        "pdf:Producer": pdf.info["Producer"].string,
        "pdf:Keywords": ", ".join(head.keywords),
        "dc:title": head.title,
        "dc:creator": ", ".join(head.authors),
        "dc:description": head.description,
        "xmp:CreatorTool": head.generator,
        "xmp:CreateDate": head.created,
        "xmp:ModifyDate": head.modified,
    }
    packet = _PACKET.format("".join(_descriptions(properties)))
    pdf.objects[int(pdf.catalog["Metadata"].split()[0])].stream = [packet.encode()]


def _descriptions(properties: dict[str, str | None]) -> Iterator[str]:
    """Each namespace is declared on a Description of its own."""
    for prefix, address in _NAMESPACES.items():
        if elements := "".join(
            f"<{name}>{_SHAPES.get(name, '{}').format(escape(text))}</{name}>"
            for name, text in properties.items()
            if text and name.startswith(f"{prefix}:")
        ):
            opening = f'<rdf:Description rdf:about="" xmlns:{prefix}="{address}">'
            yield f"{opening}\n{elements}</rdf:Description>\n"
