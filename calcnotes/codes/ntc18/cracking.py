from calcnotes.codes.rules.service import CrackRules, Environment, by_exposure, by_stress
from calcnotes.model.forces import CombinationKind as Kind
from calcnotes.quantities.cracking import Cracking

ORDINARY = "X0 XC1 XC2 XC3 XF1"
AGGRESSIVE = "XC4 XD1 XS1 XA1 XA2 XF2 XF3"
VERY_AGGRESSIVE = "XD2 XD3 XS2 XS3 XA3 XF4"


def _environment(name: str, frequent: float, quasi_permanent: float) -> Environment:
    widths = {Kind.FREQUENT: frequent, Kind.QUASI_PERMANENT: quasi_permanent}
    return Environment(f"condizioni ambientali {name}, armatura poco sensibile", widths)


RULES = CrackRules(
    method="mean_spacing",
    environments=by_exposure(
        {
            ORDINARY: _environment("ordinarie", 0.4, 0.3),
            AGGRESSIVE: _environment("aggressive", 0.3, 0.2),
            VERY_AGGRESSIVE: _environment("molto aggressive", 0.2, 0.2),
        }
    ),
    formation_factor=1.2,
    diameters={
        0.4: by_stress(40, 32, 20, 16, 12, 10),
        0.3: by_stress(32, 25, 16, 12, 10, 8),
        0.2: by_stress(25, 16, 12, 8, 6),
    },
    spacings={
        0.4: by_stress(300, 300, 250, 200, 150, 100),
        0.3: by_stress(300, 250, 200, 150, 100, 50),
        0.2: by_stress(200, 150, 100, 50),
    },
    clauses={
        "limit": "4.1.2.2.4.4",
        "formation": "4.1.2.2.4",
        "check": "4.1.2.2.4.5",
        "width": "Circ. 2019 §C4.1.2.2.4.5",
        "tables": "Circ. 2019 §C4.1.2.2.4.5",
    },
    symbols={Cracking.Delta_sm: "Δ_sm"},
)
