"""The program's identity, and that of the files it read."""

from hashlib import sha256

from calcnotes.members.results import Results
from calcnotes.report.document.chapters.designer import narrative_of, written_or_flagged
from calcnotes.trace.items import Note, Section, Table
from calcnotes.version import VERSION


def software_section(results: Results) -> Section:
    identity = Note(
        f"Si è usato il programma calcnotes, versione {VERSION}, prodotto e distribuito dagli "
        "autori del progetto omonimo con licenza libera MIT, priva di estremi di licenza d'uso. "
        "Basi teoriche, campo di impiego e casi prova risolti, con i file di input, sono nel "
        "fascicolo di validazione («calcnotes validate»).",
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
