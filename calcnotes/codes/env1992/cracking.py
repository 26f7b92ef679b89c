from calcnotes.codes.env1992.durability import CLASSES
from calcnotes.codes.rules.service import CrackRules, Environment, by_stress
from calcnotes.model.forces import CombinationKind as Kind
from calcnotes.quantities.cracking import Cracking

_CHEMICAL = "In ambiente chimico aggressivo possono servire misure particolari, non valutate qui."
RULES = CrackRules(
    method="prestandard",
    environments={
        exposure: Environment(
            f"assimilata alla classe {name} della norma",
            {Kind.QUASI_PERMANENT: 0.3},
            _CHEMICAL if name.startswith("5") else "",
        )
        for exposure, name in CLASSES.items()
    },
    diameters={0.3: by_stress(32, 25, 20, 16, 12, 10, 8, 6)},
    spacings={0.3: by_stress(300, 250, 200, 150, 100, 50)},
    spacings_in_tension={0.3: by_stress(200, 150, 125, 75)},
    has_least_steel=True,
    stirrup_pitches={50: 300, 75: 200, 100: 150, 150: 100, 200: 50},
    clauses={
        "limit": "4.4.2.1",
        "formation": "4.4.1",
        "check": "4.4.2.4",
        "width": "4.4.2.4",
        "tables": "4.4.2.3",
        "least_steel": "4.4.2.2",
    },
    symbols={Cracking.rho_eff: "rho_r"},
)
