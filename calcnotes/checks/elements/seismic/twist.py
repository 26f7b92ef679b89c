"""Torsion beside the shear of capacity design, which is greater than the analysis's."""

from calcnotes.checks.actions.behaviour import dissipative_combinations
from calcnotes.checks.core.borrowing import outcomes_for
from calcnotes.checks.core.check import Check, NotRun
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.seismic.resistance import Section
from calcnotes.codes.rules.seismic import SeismicRules
from calcnotes.model.forces import Combination
from calcnotes.quantities.seismic import Seismic as q
from calcnotes.trace.expression import total
from calcnotes.trace.items import Origin
from calcnotes.trace.quantity import legacy
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.units import ratio
from calcnotes.trace.values import Value

_SHARES = {
    "eta_V": ("a taglio in capacità", ("taglio_gerarchia", "taglio_gerarchia_y")),
    "eta_T": ("a torsione", ("torsione",)),
}


def verify(t: Sheet, subject: Section, forces: Combination) -> None:
    t.choice("A favore di sicurezza gli sfruttamenti si sommano.", OWN_RULE)
    for key, (what, ids) in _SHARES.items():
        used = [found.utilisation for _, found in outcomes_for(subject, forces, *ids)]
        if not used or None in used:
            raise NotRun(f"Manca lo sfruttamento della verifica {what}.")
        greatest = max(each or 0.0 for each in used)
        t.given(legacy(key, ratio), greatest, f"Sfruttamento {what}", origin=Origin.SOLVER)
    t.derive(q.eta, total(t[key] for key in _SHARES), ref=OWN_RULE)
    if not t.compare(t[q.eta], Value(1.0, "eta_max", ratio), "Interazione", OWN_RULE).holds:
        raise NotRun(
            "La somma degli sfruttamenti, che è a favore di sicurezza, supera 1: l'interazione va "
            "verificata dando come «V» il taglio della gerarchia delle resistenze."
        )


SHEAR_WITH_TORSION = Check(
    id="taglio_gerarchia_torsione",
    title="Torsione con il taglio della gerarchia delle resistenze",
    kinds=("trave", "pilastro"),
    rules=SeismicRules,
    order=425,
    run=verify,
    combinations=lambda subject: [each for each in dissipative_combinations(subject) if each.T],
    values=(*_SHARES, q.eta),
    columns=tuple(_SHARES),
)
CHECKS = (SHEAR_WITH_TORSION,)
