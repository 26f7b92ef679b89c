"""Which β holds: the designer's, the one from the moments, or the approximate one."""

import math
from itertools import product

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.punching import moments
from calcnotes.checks.elements.punching.moments import Eccentricities
from calcnotes.checks.elements.punching.zones import Zone
from calcnotes.model.forces import Combination
from calcnotes.model.punching import Pair
from calcnotes.quantities.punching import Punching as q
from calcnotes.quantities.punching import y, z
from calcnotes.trace.expression import maximum, total
from calcnotes.trace.formula import Formula
from calcnotes.trace.items import Origin
from calcnotes.trace.quantity import Quantity
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.values import Value

REF = "punching.beta"
_FADING_REACH = 0.1  # of d: an eccentricity this small says too little to replace the code's value

faded = Formula(
    q.beta,
    q.beta_0 + (q.beta_M - q.beta_0) * q.e / (_FADING_REACH * q.d),
    OWN_RULE,
    "Coefficiente adottato: sotto 0,1 $d$ è raccordato a quello senza momenti",
)


def eccentricities(t: Sheet, acting: Pair) -> Eccentricities:
    """From the moments about z and about y, which move the force along y and along z."""
    return {
        axis: t.derive(axis.e, t.given(axis.M, moment) / q.V_Ed_punching)
        for axis in (z, y)
        if (moment := acting[axis.index])
    }


def eccentricity_factor(t: Sheet, zone: Zone, forces: Combination) -> tuple[Value, Eccentricities]:
    """β, with the eccentricities if it came from them."""
    has_moments = bool(forces.M or forces.Mz)
    chosen = t.departure("beta")
    if chosen is not None:
        beta = t.given(q.beta, float(chosen), ref=moments.REF, origin=Origin.DESIGNER)
        if has_moments:
            t.choice("L'effetto dei momenti è compreso nel valore assegnato a $beta$.")
        return beta, {}
    if not has_moments:
        return _with_no_moments(t, zone, {}), {}
    e = worst_eccentricities(t, zone, forces)
    found, moment = from_moments(t, zone, e), math.hypot(forces.M, forces.Mz)
    if moment >= _FADING_REACH * zone.depth * abs(forces.V):
        return found, e
    centred = _with_no_moments(t.branch(), zone, e)
    if math.isclose(centred, found) or (centred < found and not zone.member.footing):
        return found, e
    t.given(q.beta_0, centred, ref=moments.REF, origin=Origin.CODE)
    t.given(q.e, moment / abs(forces.V), origin=Origin.GEOMETRY)
    t.given(q.beta_M, found, "Valore appena ricavato dai momenti")
    return t.calc(faded), e


def _with_no_moments(t: Sheet, zone: Zone, e: Eccentricities) -> Value:
    """In a slab the approximate value, unless the perimeter's own shape asks for more."""
    if zone.member.footing:
        t.choice("In assenza di momenti il carico è centrato.", "punching.footing")
        return t.given(q.beta, 1.0, ref="punching.footing", origin=Origin.CODE)
    if zone.rules.method != "eurocode":
        return _with_conventional_value(t, zone, e)
    is_uneven = any(zone.control.opened) or zone.control.lost
    tabulated = zone.rules.approximate_beta[zone.member.column.position]
    if not is_uneven or moments.beta_from_moments(t.branch(), zone, e) <= tabulated + 1e-6:
        return _approximate(t, zone, q.beta)
    t.choice(
        "I momenti non sono dati, ma su questo perimetro anche un carico centrato dà un "
        "$beta$ maggiore del valore approssimato, {tabulated}.",
        tabulated=tabulated,
    )
    return moments.beta_from_moments(t, zone, e)


def worst_eccentricities(t: Sheet, zone: Zone, forces: Combination) -> Eccentricities:
    """Unless the force is positive, the moments act in the sense that gives the greatest β."""

    def factor(acting: Pair) -> Value:
        trial = t.branch()
        return from_moments(trial, zone, eccentricities(trial, acting))

    if forces.V > 0:
        return eccentricities(t, (forces.Mz, forces.M))
    senses = product((forces.Mz, -forces.Mz), (forces.M, -forces.M))
    return eccentricities(t, max(senses, key=factor))


def from_moments(t: Sheet, zone: Zone, e: Eccentricities) -> Value:
    """β by the method of the code in use."""
    if zone.rules.method == "eurocode":
        return moments.beta_from_moments(t, zone, e)
    return _with_conventional_value(t, zone, e)


def _with_conventional_value(t: Sheet, zone: Zone, e: Eccentricities) -> Value:
    """Under a code that does not tie β to the moments."""
    is_at_edge, along = any(zone.control.opened), moments.axes_along_edges(zone, e)
    is_inwards = moments.points_inwards(zone, e)
    if is_inwards and set(e) - set(along):
        t.choice("L'eccentricità rivolta verso l'interno è compresa nel valore convenzionale.")
    if not along and (is_inwards or not is_at_edge):
        return _approximate(t, zone, q.beta)
    tabulated = _approximate(t, zone, q.beta_0)
    t.choice(
        "La norma non lega $beta$ all'eccentricità: a favore di sicurezza si applica al suo "
        "perimetro anche l'espressione generale dell'Eurocodice 2.",
        OWN_RULE,
    )

    def beside_edge(sheet: Sheet) -> Value:
        terms = moments.general_terms(sheet, zone, e, along)
        return sheet.derive(q.beta, total([tabulated, *terms]))

    def general(sheet: Sheet) -> Value:
        found = moments.general_beta(sheet, zone, e, q.beta_G)
        return sheet.derive(q.beta, maximum(tabulated, found))

    if is_inwards or (is_at_edge and along and beside_edge(t.branch()) > general(t.branch())):
        return beside_edge(t)
    return general(t)


def _approximate(t: Sheet, zone: Zone, into: Quantity) -> Value:
    position = zone.member.column.position
    if zone.rules.method == "eurocode":
        t.choice(
            "I momenti non sono dati: a favore di sicurezza si assume il valore "
            "approssimato di $beta$, anziché il carico centrato. Esso vale se la stabilità "
            "trasversale non dipende dal funzionamento a telaio di piastra e pilastri e se le "
            "luci adiacenti non differiscono più del 25%.",
            REF,
        )
    elif zone.rules.method == "allowable" and zone.rules.approximate_beta[position] > 1:
        t.choice(
            "Ai bordi si adottano, a favore di sicurezza, i valori di $beta$ dell'Eurocodice 2."
        )
    description = f"{q.beta.meaning}, per pilastro {position.label}"
    return t.given(into, zone.rules.approximate_beta[position], description, REF, Origin.CODE)
