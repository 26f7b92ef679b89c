"""β from the eccentricities of the force, which are positive towards the slab."""

from collections.abc import Iterable, Iterator, Sequence

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.punching import beta_formulas as formulas
from calcnotes.checks.elements.punching.zones import NoPerimeter, Zone
from calcnotes.mechanics.perimeters import Perimeter
from calcnotes.quantities.punching import AXES, Axis, y, z
from calcnotes.quantities.punching import Punching as q
from calcnotes.trace.expression import Expr, maximum, sqrt, term, total
from calcnotes.trace.items import Origin
from calcnotes.trace.numbers import number
from calcnotes.trace.quantity import Quantity
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.values import Value

REF = formulas.REF
Eccentricities = dict[Axis, Value]  # along z, then along y; only where a moment acts
_CENTRED = 0.5  # mm: a centroid nearer than this to the axis is on it


def points_inwards(zone: Zone, e: Eccentricities) -> bool:
    """Whether the perimeter runs to a free edge, and no eccentricity points at one."""
    opened = [axis for axis in AXES if zone.control.opened[axis.index]]
    return bool(opened) and all(e.get(axis, 0.0) >= 0 for axis in opened)


def _eccentric_axes(zone: Zone, e: Eccentricities) -> list[Axis]:
    """Along which the force, or the centroid of the perimeter, is off the column's axis."""
    centroid = zone.control.centroid
    return [axis for axis in (z, y) if axis in e or abs(centroid[axis.index]) > _CENTRED]


def axes_along_edges(zone: Zone, e: Eccentricities) -> list[Axis]:
    """Of the eccentric ones, those that meet no free edge."""
    return [axis for axis in _eccentric_axes(zone, e) if not zone.control.opened[axis.index]]


def beta_from_moments(t: Sheet, zone: Zone, e: Eccentricities) -> Value:
    """By the expression of EC2 that fits the shape of the perimeter."""
    if any(zone.control.opened):
        return _at_edge(t, zone, e)
    if not _eccentric_axes(zone, e):
        return t.given(
            q.beta, 1.0, f"{q.beta.meaning}: i momenti dati sono nulli", REF, Origin.CODE
        )
    if zone.control.lost:
        return general_beta(t, zone, e)
    return _circular(t, zone, e) if zone.area.is_round else _rectangular(t, zone, e)


def _edge_rule(zone: Zone) -> str:
    return "punching.corner" if all(zone.control.opened) else "punching.edge"


def _at_edge(t: Sheet, zone: Zone, e: Eccentricities) -> Value:
    ref = _edge_rule(zone)
    if points_inwards(zone, e):
        t.choice(
            "Nessuna eccentricità è rivolta verso un bordo libero (quelle positive vanno verso "
            "l'interno): la forza si ripartisce uniformemente sul perimetro ridotto $u*_1$.",
            ref,
        )
    elif general_beta(t.branch(), zone, e) >= _uniform(t.branch(), zone, e):
        t.choice(
            "L'eccentricità è rivolta verso il bordo libero: vale l'espressione generale, con il "
            "momento riferito al baricentro del perimetro.",
            ref,
        )
        return general_beta(t, zone, e)
    else:
        t.choice(
            "L'eccentricità è rivolta verso il bordo libero, ma l'espressione generale fornisce "
            "un valore minore di quello per eccentricità verso l'interno: si assume quest'ultimo.",
            OWN_RULE,
        )
    for axis, lever in e.items():
        if zone.control.opened[axis.index] and lever > zone.area.half(axis.index) + t[q.a_1]:
            t.caution(
                "La forza cade oltre il perimetro di verifica. La regola presuppone che il "
                "momento passi al pilastro per flessione, e ciò va verificato a parte."
            )
    return _uniform(t, zone, e)


def _uniform(t: Sheet, zone: Zone, e: Eccentricities) -> Value:
    """Expressions (6.44) and (6.46)."""
    uniform = _on_reduced_perimeter(t, zone)
    for axis in axes_along_edges(zone, e):
        uniform += _parallel_term(t, zone, e, axis)
    return t.derive(q.beta, uniform, ref=_edge_rule(zone))


def shear_shares(t: Sheet, zone: Zone, axes: Iterable[Axis]) -> Iterator[tuple[Axis, Value]]:
    """Each axis with its k, written when it is reached; a square or a circle has one for both."""
    common = None
    for axis in axes:
        if zone.footprint.is_round or t[y.L] == t[z.L]:
            common = common or t.given(q.k_M, 0.6, ref=REF, origin=Origin.CODE)
            yield axis, t.alias(axis.k, common)
        else:
            yield axis, _tabulated_share(t, axis, axis.L / axis.across.L)


def _tabulated_share(t: Sheet, axis: Axis, proportion: Expr) -> Value:
    """Table 6.1: 0,45, 0,6, 0,7 and 0,8 at 0,5, 1, 2 and 3, with straight lines between."""
    r = t.derive(axis.r, proportion)
    if not 0.5 < r < 3:
        return t.given(axis.k, 0.45 if r <= 0.5 else 0.8, ref=REF, origin=Origin.CODE)
    line = 0.45 + 0.3 * (axis.r - 0.5) if r < 1 else 0.6 + 0.1 * (axis.r - 1)
    return t.derive(axis.k, line, f"{axis.k.meaning}, interpolata", REF)


def rectangle_modulus(t: Sheet, axis: Axis, a: Value) -> Value:
    """W of the perimeter at `a` from a rectangle."""
    words, along, across = f"Modulo del perimetro, per $e_{axis.name}$", t[axis.L], t[axis.across.L]
    modulus = formulas.rectangle_modulus
    return t.calc(modulus, into=axis.W, description=words, a=a, along=along, across=across)


def whole_eccentricity(t: Sheet, e: Eccentricities) -> Value:
    return t.calc(formulas.resultant) if len(e) == 2 else next(iter(e.values())).magnitude


def _circular(t: Sheet, zone: Zone, e: Eccentricities) -> Value:
    shares = dict(shear_shares(t, zone, e))
    share, whole = max(shares.values()), whole_eccentricity(t, e)
    if min(shares.values()) < share:  # a rectangular head, taken as a circle
        parts = total((each * axis.e) ** 2 for axis, each in shares.items())
        share = t.derive(q.k_yz, sqrt(parts) / whole, ref=OWN_RULE)
    return t.calc(formulas.circular, k=share, e=whole)


def _rectangular(t: Sheet, zone: Zone, e: Eccentricities) -> Value:
    for axis, k in shear_shares(t, zone, e):
        W, lever = rectangle_modulus(t, axis, t[q.a_1]), e[axis].magnitude
        if len(e) == 1:
            return t.calc(formulas.uniaxial, k=k, e=lever, W=W)
        t.calc(formulas.uniaxial, into=axis.beta, description=axis.beta.meaning, k=k, e=lever, W=W)
    for axis in e:
        t.derive(axis.b, axis.L + 4 * q.d)
    t.calc(formulas.biaxial)
    return t.calc(formulas.bounded_biaxial)


def _on_reduced_perimeter(t: Sheet, zone: Zone) -> Expr:
    if all(zone.control.opened):
        reduced = t.calc(formulas.reduced_corner_perimeter)
    else:
        axis = AXES[zone.control.opened.index(False)]
        reduced = t.calc(formulas.reduced_edge_perimeter, along=t[axis.L], across=t[axis.across.L])
    if not zone.control.lost:
        return q.u_1 / reduced
    if reduced - t[q.Delta_u_1] < 1:
        raise NoPerimeter
    return q.u_1 / (reduced - q.Delta_u_1)


def _parallel_term(t: Sheet, zone: Zone, e: Eccentricities, axis: Axis) -> Expr:
    if zone.area.is_round:
        [(_, share)] = shear_shares(t, zone, [axis])
    else:
        share = _tabulated_share(t, axis, axis.across.L / (2 * axis.L))
    if zone.area.is_round or zone.control.lost or zone.is_clear_of_edge(axis.across.index):
        _tabulate(t, zone.control, [axis])
        return _general_term(t, zone.control, e, axis, share)
    t.calc(formulas.edge_modulus, into=axis.W, along=t[axis.L], across=t[axis.across.L])
    return term(share) * e[axis].magnitude * q.u_1 / axis.W


def general_beta(t: Sheet, zone: Zone, e: Eccentricities, into: Quantity = q.beta) -> Value:
    """Expression (6.39) on the perimeter as it is, with the two directions added."""
    terms = general_terms(t, zone, e, _eccentric_axes(zone, e))
    return t.derive(into, total([1, *terms]), q.beta_G.meaning, REF)


def general_terms(t: Sheet, zone: Zone, e: Eccentricities, axes: Sequence[Axis]) -> list[Expr]:
    """What each of these directions adds to β in (6.39)."""
    _tabulate(t, zone.control, axes)
    return [_general_term(t, zone.control, e, axis, k) for axis, k in shear_shares(t, zone, axes)]


def _general_term(t: Sheet, shape: Perimeter, e: Eccentricities, axis: Axis, share: Value) -> Expr:
    if shape.moduli[axis.index] < 1:
        raise NoPerimeter
    lever = e.get(axis)
    if abs(offset := shape.centroid[axis.index]) > _CENTRED:
        lever = t.given(axis.centroid, offset, origin=Origin.GEOMETRY)
        if axis in e:
            about = maximum(abs(axis.e - axis.centroid), abs(axis.e), abs(axis.centroid))
            description = f"{axis.e_G.meaning}, senza effetti favorevoli"
            lever = t.derive(axis.e_G, about, description, OWN_RULE)
    assert lever is not None
    t.given(axis.W, shape.moduli[axis.index], ref=REF, origin=Origin.GEOMETRY)
    return term(share) * lever.magnitude * q.u_1 / axis.W


def _tabulate(t: Sheet, shape: Perimeter, axes: Sequence[Axis]) -> None:
    if not t.recording:
        return
    header = ["Tratto", "Lunghezza [mm]"]
    rows = [
        [f"{index}, {'curvo' if each.is_curved else 'rettilineo'}", number(each.length)]
        for index, each in enumerate(shape.effective, 1)
    ]
    rows.append(["Perimetro", number(shape.length)])
    for axis in axes:
        i, about = axis.index, shape.centroid[axis.index]
        header += [f"${axis.name}_G$ [mm]", f"$W_{axis.name}$ [mm²]"]
        figures = [(each.centroid(i), each.modulus(i, about)) for each in shape.effective]
        for row, (centre, part) in zip(rows, [*figures, (about, shape.moduli[i])], strict=True):
            row += [number(round(centre, 1) + 0.0), number(part)]
    caption = (
        "Tratti efficaci del perimetro, in senso antiorario: baricentro e contributo a $W$, "
        "integrale della distanza dall'asse baricentrico dell'intero perimetro."
    )
    t.table(caption, header, rows)
