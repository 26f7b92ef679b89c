"""The program's identity, and that of the files it read."""

from hashlib import sha256

from calcnotes.members.results import Results
from calcnotes.report.document.chapters.designer import narrative_of, written_or_flagged
from calcnotes.trace.items import Note, Section, Table
from calcnotes.version import VERSION


def software_section(results: Results) -> Section:
    identity = Note(
        f"Le verifiche sono svolte con il programma calcnotes, versione {VERSION}, scritto, "
        "prodotto e distribuito dagli autori del progetto calcnotes con licenza libera MIT, che "
        "non richiede estremi di licenza d'uso. Basi teoriche, campo di impiego e casi prova "
        "risolti, con i loro file di input, sono nel fascicolo di validazione che il programma "
        "ricalcola con il comando «calcnotes validate».",
        "NTC18 §10.2",
    )
    rows = tuple((each.name, sha256(each.content).hexdigest()) for each in results.project.sources)
    caption = (
        "File di input. Con gli stessi file e la stessa versione si riottiene questa relazione."
    )
    review = written_or_flagged(
        narrative_of(results).software_review,
        "affidabilita",
        "esame della documentazione del programma e giudizio sulla sua idoneità al caso",
    )
    items = (identity, Table(caption, ("File", "Impronta SHA-256"), rows, "ll"), *review)
    return Section("Origine e caratteristiche dei codici di calcolo", items)
