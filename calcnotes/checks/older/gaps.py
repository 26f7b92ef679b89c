"""The checks that DM96 and TA lack, reported as not run so that no reader takes them as passed."""

from dataclasses import replace
from functools import partial

from calcnotes.checks.core.check import NotRun, once
from calcnotes.checks.sections.detailing.slabs import OWN_CHECKS
from calcnotes.checks.sections.durability.concrete import NO_EXPOSURE
from calcnotes.codes.rules.older_shear import DecreeBeamRules


def _not_run(reason: str, *_: object) -> None:
    raise NotRun(reason)


_NO_SLABS = "I limiti di questa norma per solette e solai non sono verificati in questa relazione."
_NO_COVERS = (
    "I copriferri prescritti da questa norma, che non usa le classi di esposizione, non sono "
    "verificati in questa relazione."
)
CHECKS = (
    *(
        replace(each, rules=DecreeBeamRules, run=partial(_not_run, _NO_SLABS))
        for each in OWN_CHECKS
    ),
    replace(
        NO_EXPOSURE, rules=DecreeBeamRules, run=partial(_not_run, _NO_COVERS), combinations=once
    ),
)
