"""Torsion beside the shear of capacity design, which is greater than the analysis's."""

from calcnotes.checks.actions.behaviour import dissipative_combinations
from calcnotes.checks.core.borrowing import outcomes_for
from calcnotes.checks.core.check import Check, NotRun
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.seismic.column_strength import CAPACITY_SHEAR, CAPACITY_SHEAR_Y
from calcnotes.checks.elements.seismic.resistance import Section
from calcnotes.checks.sections.torsion.check import TORSION
from calcnotes.codes.rules.seismic import SeismicRules
from calcnotes.model.forces import Combination
from calcnotes.quantities.seismic import Seismic as q
from calcnotes.trace.items import Origin
from calcnotes.trace.symbols import OWN_RULE

_SHARES = {
    q.eta_V: ("a taglio in capacità", (CAPACITY_SHEAR, CAPACITY_SHEAR_Y)),  # a beam's is a twin
    q.eta_T: ("a torsione", (TORSION,)),
}


def verify(t: Sheet, subject: Section, forces: Combination) -> None:
    t.choice("A favore di sicurezza gli sfruttamenti si sommano.", OWN_RULE)
    for share, (what, checks) in _SHARES.items():
        used = [found.utilisation for _, found in outcomes_for(subject, forces, *checks)]
        if not used or None in used:
            raise NotRun(f"Manca lo sfruttamento della verifica {what}.")
        greatest = max(each or 0.0 for each in used)
        t.given(share, greatest, f"Sfruttamento {what}", origin=Origin.SOLVER)
    t.derive(q.eta, q.eta_V + q.eta_T, ref=OWN_RULE)
    if not t.compare(t[q.eta], q.eta_max.of(1.0), "Interazione", OWN_RULE).holds:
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
