"""The documents that can be written from a project."""

DOCUMENTS = ("relazione", "nota")


def why_not_written(name: str) -> str:
    """Empty if `name` is one of them."""
    if name == "manutenzione":
        return "Il piano di manutenzione non è ancora disponibile in questa versione."
    return "" if name in DOCUMENTS else f"«{name}» non è un documento."


HOW_TO_CHOOSE = f"Il documento è uno tra: {', '.join(DOCUMENTS)}."
