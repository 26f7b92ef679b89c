"""β from the eccentricities `e_y` and `e_z` on the sheet, which are positive towards the slab."""

from collections.abc import Sequence
from typing import TypedDict

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.punching import beta_formulas as formulas
from calcnotes.checks.elements.punching.lengths import GAPS, SIDES
from calcnotes.checks.elements.punching.zones import NoPerimeter, Zone
from calcnotes.mechanics.perimeters import Perimeter
from calcnotes.model.punching import Y, Z
from calcnotes.quantities.punching import Punching as q
from calcnotes.trace.expression import Expr, maximum, minimum, sqrt, term, total
from calcnotes.trace.items import Origin
from calcnotes.trace.numbers import number
from calcnotes.trace.quantity import legacy
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.units import mm, mm2, ratio
from calcnotes.trace.values import Value

REF = "punching.moments"
AXES = "yz"
_CENTRED = 0.5  # mm: a centroid nearer than this to the axis is on it
_SHARE = "Quota del momento trasmessa per taglio"


class Sides(TypedDict):
    along: Value  # the eccentricity
    across: Value


def acting_axes(t: Sheet) -> list[int]:
    return [axis for axis in (Z, Y) if f"e_{AXES[axis]}" in t]


def points_inwards(t: Sheet, zone: Zone) -> bool:
    """Whether the perimeter runs to a free edge, and no eccentricity points at one."""
    opened = [axis for axis in (Y, Z) if zone.control.opened[axis]]
    return bool(opened) and all(t.known.get(f"e_{AXES[axis]}", 0.0) >= 0 for axis in opened)


def _eccentric_axes(t: Sheet, zone: Zone) -> list[int]:
    """Along which the force, or the centroid of the perimeter, is off the column's axis."""
    centroid = zone.control.centroid
    return [axis for axis in (Z, Y) if axis in acting_axes(t) or abs(centroid[axis]) > _CENTRED]


def axes_along_edges(t: Sheet, zone: Zone) -> list[int]:
    """Of the eccentric ones, those that meet no free edge."""
    return [axis for axis in _eccentric_axes(t, zone) if not zone.control.opened[axis]]


def beta_from_moments(t: Sheet, zone: Zone, key: str) -> Value:
    if any(zone.control.opened):
        return _at_edge(t, zone, key)
    if not _eccentric_axes(t, zone):
        description = formulas.BETA + ": i momenti dati sono nulli"
        return t.given(legacy(key, ratio), 1.0, description, REF, Origin.CODE)
    if zone.control.lost:
        return general_beta(t, zone, key)
    return _circular(t, key) if zone.area.is_round else _rectangular(t, key)


def _edge_rule(zone: Zone) -> str:
    return "punching.corner" if all(zone.control.opened) else "punching.edge"


def _at_edge(t: Sheet, zone: Zone, key: str) -> Value:
    ref = _edge_rule(zone)
    if points_inwards(t, zone):
        t.choice(
            "Nessuna eccentricità è rivolta verso un bordo libero (quelle positive vanno verso "
            "l'interno): la forza si ripartisce uniformemente sul perimetro ridotto $u*_1$.",
            ref,
        )
    elif general_beta(t.branch(), zone, key) >= _uniform(t.branch(), zone, key):
        t.choice(
            "L'eccentricità è rivolta verso il bordo libero: vale l'espressione generale, con il "
            "momento riferito al baricentro del perimetro.",
            ref,
        )
        return general_beta(t, zone, key)
    else:
        t.choice(
            "L'eccentricità è rivolta verso il bordo libero, ma l'espressione generale darebbe "
            "meno che con eccentricità verso l'interno: si assume quest'ultimo valore.",
            OWN_RULE,
        )
    for axis in acting_axes(t):
        if zone.control.opened[axis] and t[f"e_{AXES[axis]}"] > zone.area.half(axis) + t[q.a_1]:
            t.caution(
                "La forza cade oltre il perimetro di verifica. La regola presuppone che il "
                "momento passi al pilastro per flessione, e ciò va verificato a parte."
            )
    return _uniform(t, zone, key)


def _uniform(t: Sheet, zone: Zone, key: str) -> Value:
    """Expressions (6.44) and (6.46)."""
    uniform = _on_reduced_perimeter(t, zone)
    for axis in axes_along_edges(t, zone):
        uniform += _parallel_term(t, zone, axis)
    return t.derive(legacy(key, ratio), uniform, formulas.BETA, _edge_rule(zone))


def sides(t: Sheet, axis: int) -> Sides:
    return {"along": t[SIDES[axis]], "across": t[SIDES[1 - axis]]}


def shear_share(t: Sheet, axis: int) -> Value:
    if q.L_y in t and t[q.L_y] != t[q.L_z]:
        return _tabulated_share(t, axis, term(t[SIDES[axis]]) / t[SIDES[1 - axis]])
    if q.k_M not in t:
        t.given(q.k_M, 0.6, _SHARE, REF, Origin.CODE)
    return t.alias(f"k_{AXES[axis]}", t[q.k_M])


def _tabulated_share(t: Sheet, axis: int, proportion: Expr) -> Value:
    """Table 6.1: 0,45, 0,6, 0,7 and 0,8 at 0,5, 1, 2 and 3, with straight lines between."""
    key = f"k_{AXES[axis]}"
    r = t.derive(
        legacy(f"r_{AXES[axis]}", ratio),
        proportion,
        "Rapporto tra i lati, per la quota del momento",
    )
    if not 0.5 < r < 3:
        return t.given(legacy(key, ratio), 0.45 if r <= 0.5 else 0.8, _SHARE, REF, Origin.CODE)
    line = 0.45 + 0.3 * (term(r) - 0.5) if r < 1 else 0.6 + 0.1 * (term(r) - 1)
    return t.derive(legacy(key, ratio), line, _SHARE + ", interpolata", REF)


def rectangle_modulus(t: Sheet, axis: int, distance: Value) -> Value:
    key, description = f"W_{AXES[axis]}", f"Modulo del perimetro, per $e_{AXES[axis]}$"
    return t.calc(
        formulas.rectangle_modulus,
        into=legacy(key),
        description=description,
        a=distance,
        **sides(t, axis),
    )


def whole_eccentricity(t: Sheet) -> Value:
    axes = acting_axes(t)
    return t.calc(formulas.resultant) if len(axes) == 2 else t[f"e_{AXES[axes[0]]}"].magnitude


def _circular(t: Sheet, key: str) -> Value:
    shares = {AXES[axis]: shear_share(t, axis) for axis in acting_axes(t)}
    share, whole = max(shares.values()), whole_eccentricity(t)
    if min(shares.values()) < share:  # a rectangular head, taken as a circle
        parts = total([(term(each) * t[f"e_{name}"]) ** 2 for name, each in shares.items()])
        description = _SHARE + ", pesata sulle due eccentricità"
        share = t.derive(q.k_yz, sqrt(parts) / whole, description, OWN_RULE)
    return t.calc(formulas.circular, into=legacy(key), k=share, e=whole)


def _rectangular(t: Sheet, key: str) -> Value:
    axes, found = acting_axes(t), []
    for axis in axes:
        name = AXES[axis]
        share, modulus = shear_share(t, axis), rectangle_modulus(t, axis, t[q.a_1])
        found.append(
            t.calc(
                formulas.uniaxial,
                into=legacy(f"beta_{name}" if len(axes) == 2 else key),
                description=f"Coefficiente per la sola $e_{name}$" if len(axes) == 2 else "",
                k=share,
                e=t[f"e_{name}"].magnitude,
                W=modulus,
            )
        )
    if len(axes) == 1:
        return found[0]
    for axis in axes:
        t.calc(formulas.perimeter_width, into=legacy(f"b_{AXES[axis]}"), along=t[SIDES[axis]])
    both = t.calc(formulas.biaxial)
    # (6.43) is approximate: alone, it would not meet (6.39) as one moment vanishes.
    description = formulas.BETA + ": tra l'effetto di un solo momento e la somma dei due"
    added = term(found[0]) + found[1] - 1
    return t.derive(
        legacy(key, ratio), maximum(minimum(both, added), *found), description, OWN_RULE
    )


def _on_reduced_perimeter(t: Sheet, zone: Zone) -> Expr:
    if all(zone.control.opened):
        reduced = t.calc(formulas.reduced_corner_perimeter, _edge_rule(zone))
    else:
        parallel = zone.control.opened.index(False)
        reduced = t.calc(formulas.reduced_edge_perimeter, _edge_rule(zone), **sides(t, parallel))
    if not zone.control.lost:
        return term(t[q.u_1]) / reduced
    if reduced - t[q.Delta_u_1] < 1:
        raise NoPerimeter
    return t[q.u_1] / (term(reduced) - t[q.Delta_u_1])


def _parallel_term(t: Sheet, zone: Zone, axis: int) -> Expr:
    name, lengths = AXES[axis], sides(t, axis)
    if zone.area.is_round:
        share = shear_share(t, axis)
    else:
        share = _tabulated_share(t, axis, lengths["across"] / (2 * term(lengths["along"])))
    if zone.area.is_round or zone.control.lost or GAPS[1 - axis] in t:
        _tabulate(t, zone.control, [axis])
        return _general_term(t, zone.control, axis, share)
    modulus = t.calc(formulas.edge_modulus, _edge_rule(zone), into=legacy(f"W_{name}"), **lengths)
    return term(share) * t[f"e_{name}"].magnitude * t[q.u_1] / modulus


def general_beta(t: Sheet, zone: Zone, key: str) -> Value:
    """Expression (6.39) on the perimeter as it is, with the two directions added."""
    terms = general_terms(t, zone, _eccentric_axes(t, zone))
    description = formulas.BETA + ", dall'espressione generale"
    return t.derive(legacy(key, ratio), total([1, *terms]), description, REF)


def general_terms(t: Sheet, zone: Zone, axes: Sequence[int]) -> list[Expr]:
    _tabulate(t, zone.control, axes)
    return [_general_term(t, zone.control, axis, shear_share(t, axis)) for axis in axes]


def _general_term(t: Sheet, shape: Perimeter, axis: int, share: Value) -> Expr:
    name = AXES[axis]
    if shape.moduli[axis] < 1:
        raise NoPerimeter
    lever = t.known.get(f"e_{name}")
    if abs(shape.centroid[axis]) > _CENTRED:
        where = "Baricentro del perimetro efficace"
        centroid = t.given(
            legacy(f"{name}_G", mm), shape.centroid[axis], where, origin=Origin.GEOMETRY
        )
        if lever is None:
            lever = centroid
        else:
            about = maximum(abs(term(lever) - centroid), abs(term(lever)), abs(term(centroid)))
            description = "Eccentricità dal baricentro del perimetro, senza effetti favorevoli"
            lever = t.derive(legacy(f"e_G_{name}", mm), about, description, OWN_RULE)
    assert lever is not None
    description = f"Modulo del perimetro, per l'eccentricità lungo {name}"
    modulus = t.given(
        legacy(f"W_{name}", mm2), shape.moduli[axis], description, REF, Origin.GEOMETRY
    )
    return term(share) * lever.magnitude * t[q.u_1] / modulus


def _tabulate(t: Sheet, shape: Perimeter, axes: Sequence[int]) -> None:
    if not t.recording:
        return
    header = ["Tratto", "Lunghezza [mm]"]
    rows = [
        [f"{index}, {'curvo' if each.is_curved else 'rettilineo'}", number(each.length)]
        for index, each in enumerate(shape.effective, 1)
    ]
    rows.append(["Perimetro", number(shape.length)])
    for axis in axes:
        about = shape.centroid[axis]
        header += [f"${AXES[axis]}_G$ [mm]", f"$W_{AXES[axis]}$ [mm²]"]
        figures = [(each.centroid(axis), each.modulus(axis, about)) for each in shape.effective]
        for row, (centre, part) in zip(rows, [*figures, (about, shape.moduli[axis])], strict=True):
            row += [number(round(centre, 1) + 0.0), number(part)]
    caption = (
        "Tratti efficaci del perimetro, in senso antiorario: baricentro e contributo a $W$, "
        "integrale della distanza dall'asse baricentrico dell'intero perimetro."
    )
    t.table(caption, header, rows)
