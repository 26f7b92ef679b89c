"""Which β holds: the designer's, the one from the moments, or the approximate one."""

import math
from dataclasses import replace
from itertools import product

from calcnotes.checks.core.check import NotRun
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.punching import beta_formulas as formulas
from calcnotes.checks.elements.punching import moments
from calcnotes.checks.elements.punching.zones import Zone
from calcnotes.model.forces import Combination
from calcnotes.model.punching import Pair
from calcnotes.quantities.punching import Punching as q
from calcnotes.trace.expression import maximum, total
from calcnotes.trace.formula import Formula
from calcnotes.trace.items import Origin
from calcnotes.trace.quantity import legacy
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.units import kNm, ratio
from calcnotes.trace.values import Value

REF = "punching.beta"
_FADING_REACH = 0.1  # of d: an eccentricity this small says too little to replace the code's value
_TOKEN_FORCE = 1e3  # N: β V tends to a limit as V vanishes, and this is just above it
REVERSED = (
    "La forza V è negativa, cioè opposta al verso per cui sono dati armatura tesa e appoggio: va "
    "verificata in un elemento a parte, con l'armatura dell'altro lembo."
)


faded = Formula(
    q.beta,
    q.beta_0 + (q.beta_M - q.beta_0) * q.e / (_FADING_REACH * q.d),
    OWN_RULE,
    "Coefficiente adottato: sotto 0,1 $d$ è raccordato a quello senza momenti",
)


def punching_force(t: Sheet, forces: Combination, *, is_reversed: bool) -> Value:
    if is_reversed:
        raise NotRun(REVERSED)
    if not forces.V and (forces.M or forces.Mz):
        description = "Forza convenzionale: con forza nulla l'eccentricità non sarebbe definita"
        return t.given(q.V_Ed_punching, _TOKEN_FORCE, description, OWN_RULE, Origin.CODE)
    if forces.V < 0:
        t.caution(
            "La forza è negativa in tutte le combinazioni: se ne assume il valore assoluto, con i "
            "momenti nel verso più sfavorevole. L'armatura indicata deve essere quella del lembo "
            "teso."
        )
    return t.given(q.V_Ed_punching, abs(forces.V))


def eccentricities(t: Sheet, acting: Pair) -> None:
    """From the moments about z and about y, which move the force along y and along z."""
    for moment, about, along in ((acting[1], "y", "z"), (acting[0], "z", "y")):
        if moment:
            given = t.given(
                legacy(f"M_Ed_{about}", kNm), moment, f"Momento trasmesso, attorno a {about}"
            )
            description = f"Eccentricità lungo {along}"
            t.calc(
                formulas.eccentricity,
                into=legacy(f"e_{along}"),
                description=description,
                moment=given,
            )


def eccentricity_factor(t: Sheet, zone: Zone, forces: Combination) -> Value:
    has_moments = bool(forces.M or forces.Mz)
    chosen = t.departure("beta")
    if chosen is not None:
        beta = t.given(q.beta, float(chosen), ref=moments.REF, origin=Origin.DESIGNER)
        if has_moments:
            t.choice("Il valore assegnato a $beta$ tiene luogo dei momenti della combinazione.")
        return beta
    if not has_moments:
        return _with_no_moments(t, zone, forces)
    found = from_moments(t, zone, forces)
    moment, reach = math.hypot(forces.M, forces.Mz), _FADING_REACH * zone.depth
    if moment >= reach * abs(forces.V):
        return found
    centred = _with_no_moments(t.branch(), zone, replace(forces, M=0.0, Mz=0.0))
    if math.isclose(centred, found) or (centred < found and not zone.member.footing):
        return found
    t.given(q.beta_0, centred, ref=moments.REF, origin=Origin.CODE)
    t.given(q.e, moment / abs(forces.V), origin=Origin.GEOMETRY)
    t.given(q.beta_M, found)
    return t.calc(faded)


def _with_no_moments(t: Sheet, zone: Zone, forces: Combination) -> Value:
    if zone.member.footing:
        t.choice("La combinazione non ha momenti: il carico è centrato.", "punching.footing")
        return t.given(q.beta, 1.0, ref="punching.footing", origin=Origin.CODE)
    if zone.rules.method != "eurocode":
        return from_moments(t, zone, forces)
    return _without_moments(t, zone)


def from_moments(t: Sheet, zone: Zone, forces: Combination) -> Value:
    return _from_moments(t, zone, _worst_sense(t, zone, forces))


def _without_moments(t: Sheet, zone: Zone) -> Value:
    """The approximate value, unless the perimeter's own shape asks for more."""
    is_uneven = any(zone.control.opened) or zone.control.lost
    tabulated = zone.rules.approximate_beta[zone.member.column.position]
    if not is_uneven or moments.beta_from_moments(t.branch(), zone, "beta") <= tabulated + 1e-6:
        return _approximate(t, zone, "beta")
    t.choice(
        "I momenti non sono dati, ma su questo perimetro anche un carico centrato dà un "
        "$beta$ maggiore del valore approssimato, {tabulated}.",
        tabulated=tabulated,
    )
    return moments.beta_from_moments(t, zone, "beta")


def _worst_sense(t: Sheet, zone: Zone, forces: Combination) -> Pair:
    if forces.V > 0 or not (forces.M or forces.Mz):
        return forces.Mz, forces.M
    senses = product((forces.Mz, -forces.Mz), (forces.M, -forces.M))
    return max(senses, key=lambda acting: _from_moments(t.branch(), zone, acting))


def _from_moments(t: Sheet, zone: Zone, acting: Pair) -> Value:
    eccentricities(t, acting)
    if zone.rules.method == "eurocode":
        return moments.beta_from_moments(t, zone, "beta")
    return _with_conventional_value(t, zone)


def _with_conventional_value(t: Sheet, zone: Zone) -> Value:
    """Under a code that does not tie β to the moments."""
    is_at_edge, along = any(zone.control.opened), moments.axes_along_edges(t, zone)
    is_inwards = moments.points_inwards(t, zone)
    if is_inwards and set(moments.acting_axes(t)) - set(along):
        t.choice("L'eccentricità rivolta verso l'interno è compresa nel valore convenzionale.")
    if not along and (is_inwards or not is_at_edge):
        return _approximate(t, zone, "beta")
    tabulated = _approximate(t, zone, "beta_0")
    t.choice(
        "La norma non lega $beta$ all'eccentricità: a favore di sicurezza si applica al suo "
        "perimetro anche l'espressione generale dell'Eurocodice 2.",
        OWN_RULE,
    )

    def beside_edge(sheet: Sheet) -> Value:
        terms = moments.general_terms(sheet, zone, along)
        return sheet.derive(q.beta, total([tabulated, *terms]))

    def general(sheet: Sheet) -> Value:
        found = moments.general_beta(sheet, zone, "beta_G")
        return sheet.derive(q.beta, maximum(tabulated, found))

    if is_inwards or (is_at_edge and along and beside_edge(t.branch()) > general(t.branch())):
        return beside_edge(t)
    return general(t)


def _approximate(t: Sheet, zone: Zone, key: str) -> Value:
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
    description = f"{formulas.BETA}, per pilastro {position.label}"
    return t.given(
        legacy(key, ratio), zone.rules.approximate_beta[position], description, REF, Origin.CODE
    )
