"""The checks that DM96 and TA lack, reported as not run so that no reader takes them as passed."""

from collections.abc import Callable
from dataclasses import replace

from calcnotes.checks.core.check import Check, NotRun
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.older.detailing import Beam
from calcnotes.checks.sections.detailing import slabs
from calcnotes.codes.rules.older_shear import DecreeBeamRules


def _not_run(reason: str) -> Callable[[Sheet, Beam, object], None]:
    def run(t: Sheet, subject: Beam, _: object) -> None:
        raise NotRun(reason)

    return run


_NO_SLAB_RULES = _not_run("Il programma non contiene i limiti di questa norma per solette e solai.")
CHECKS = (
    *(replace(check, rules=DecreeBeamRules, run=_NO_SLAB_RULES) for check in slabs.OWN_CHECKS),
    Check(
        id="dettagli_durabilita",
        title="Copriferro e classe del calcestruzzo",
        kinds=("trave", "pilastro", "soletta"),
        rules=DecreeBeamRules,
        order=680,
        run=_not_run(
            "Il programma non contiene i copriferri di questa norma, che non usa le classi di "
            "esposizione."
        ),
    ),
)
