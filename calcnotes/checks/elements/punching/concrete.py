"""The shear stress that the slab takes without reinforcement, and the most it takes with it."""

from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.elements.punching.zones import Zone
from calcnotes.checks.sections.shear import formulas as shear
from calcnotes.quantities.punching import AXES, y, z
from calcnotes.quantities.punching import Punching as q
from calcnotes.quantities.shear import Shear
from calcnotes.trace.expression import Expr, maximum, minimum, sqrt
from calcnotes.trace.formula import NO_CLAUSE, Formula, Ratio, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.values import Value

REF = "punching.concrete"


@formula(Shear.rho_l, REF, "Rapporto medio di armatura tesa")
def mean_ratio(most: Ratio) -> Expr:
    return minimum(sqrt(y.rho_l * z.rho_l), most)


mean_stress = Formula(q.sigma_cp, minimum((y.sigma_c + z.sigma_c) / 2, 0.2 * q.f_cd), REF)
resistance = Formula(q.v_Rd_c, maximum(Shear.v_c, Shear.v_min), REF)
resistance_with_stress = Formula(
    q.v_Rd_c, maximum(maximum(Shear.v_c, Shear.v_min) + 0.1 * q.sigma_cp, 0), REF
)
older_resistance = Formula(q.v_Rd_c, Shear.tau_Rd * Shear.k * (1.2 + 40 * Shear.rho_l), REF)
near_resistance = Formula(
    q.v_Rd, q.v_Rd_c * 2 * q.d / q.a, "punching.footing", "Resistenza sul perimetro a distanza $a$"
)
reinforced_limit = Formula(q.v_Rd_lim, q.k_max * q.v_Rd_c, "punching.limit")


def concrete_resistance(t: Sheet, zone: Zone) -> Value:
    """Defines `v_Rd_c`, and `d_v`, the depth that the shear stress is spread over."""
    t.alias(q.d_v, t[q.d])
    if zone.rules.method == "eurocode":
        return _eurocode(t, zone)
    if any(zone.member.plate.stresses):
        is_stretched = min(zone.member.plate.stresses) < 0  # then the check gives no pass
        t.choice(
            "La norma non tratta la trazione nel piano: la resistenza è al più quella che segue."
            if is_stretched
            else "A favore di sicurezza si trascura la compressione nel piano della piastra."
        )
    if zone.rules.method == "prestandard":
        return _prestandard(t, zone)
    t.choice(
        "Si applicano i limiti delle tensioni tangenziali su un perimetro a $d$/2 dall'area "
        "caricata (diffusione a 45° fino a metà dell'altezza utile), con sezione parzializzata. "
        "L'area delle barre tese non entra nel calcolo.",
        OWN_RULE,
    )
    t.alias(q.d_v, t.calc(shear.lever_arm, NO_CLAUSE))
    return t.alias(q.v_Rd_c, t[q.tau_c0])


def _steel_ratio(t: Sheet, zone: Zone, most: float) -> Value:
    for axis in AXES:
        depth = axis.d + q.h_H if zone.is_within_head else axis.d
        t.derive(axis.rho_l, axis.a_s / depth, ref=REF)
    return t.calc(mean_ratio, most=most)


def _eurocode(t: Sheet, zone: Zone) -> Value:
    t.calc(shear.size_factor, REF)
    _steel_ratio(t, zone, 0.02)
    t.calc(shear.concrete_shear_stress, REF)
    t.calc(shear.least_shear_stress, REF)
    if not any(zone.member.plate.stresses):
        return t.calc(resistance)
    if zone.is_within_head and sum(zone.member.plate.stresses) > 0:
        t.choice("Nel capitello si trascura, a favore di sicurezza, la compressione nel piano.")
        return t.calc(resistance)
    t.calc(mean_stress, OWN_RULE if sum(zone.member.plate.stresses) > 0.4 * t[q.f_cd] else REF)
    return t.calc(resistance_with_stress)


def _prestandard(t: Sheet, zone: Zone) -> Value:
    t.note("Azioni e resistenze, che la norma dà per unità di lunghezza, sono qui divise per $d$.")
    t.calc(shear.basic_strength, REF)
    t.calc(shear.depth_factor, REF)
    if _steel_ratio(t, zone, 0.015) < 0.005:
        t.caution("L'armatura tesa è inferiore allo 0,5% che il metodo presuppone.", REF)
    return t.calc(older_resistance)


def greatest_resistance(t: Sheet, zone: Zone, bare: Value | None = None) -> Value:
    """`v_Rd_lim`, which no reinforcement exceeds; `bare` stands for `v_Rd_c` in a footing."""
    if zone.rules.method == "allowable":
        return t.alias(q.v_Rd_lim, t[q.tau_c1])
    if zone.rules.method == "eurocode":
        t.parameter(q.k_max, zone.rules.k_max, ref="punching.limit")
    else:
        t.given(q.k_max, zone.rules.k_max, ref="punching.limit", origin=Origin.CODE)
    return t.calc(reinforced_limit, v_Rd_c=bare or t[q.v_Rd_c])
