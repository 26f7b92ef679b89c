"""What axial tension leaves of the concrete's resistance, where a code says "significant"."""

from calcnotes.checks.core.sheet import Sheet
from calcnotes.quantities.shear import Shear as q
from calcnotes.trace.expression import Expr, maximum, minimum
from calcnotes.trace.formula import Ratio, Stress, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.quantity import Quantity
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.values import Value

_SIGNIFICANT = 0.1  # of the strength


@formula(q.k_t, OWN_RULE)
def share_left(part: Ratio, strength: Stress) -> Expr:
    return minimum(maximum(2 - 2 * abs(q.N_Ed) / (part * strength * q.A_c), 0), 1)


def tension_factor(t: Sheet, strength: Value, ref: str, into: Quantity = q.k_t) -> Value:
    """From 1 to 0 as the tension `N_Ed` becomes significant against this tensile strength."""
    is_significant = t.departure("trazione_significativa")
    if is_significant is None:
        t.choice(
            "Si considera significativa una trazione media di un decimo di {strength=}: annulla la "
            "resistenza del calcestruzzo, che decresce linearmente dalla metà di quel valore.",
            OWN_RULE,
            strength=strength,
        )
        return t.calc(share_left, into=into, part=_SIGNIFICANT, strength=strength)
    description = f"Effetto della trazione, {'' if is_significant else 'non '}significativa"
    return t.given(into, 0.0 if is_significant else 1.0, description, ref, Origin.DESIGNER)
