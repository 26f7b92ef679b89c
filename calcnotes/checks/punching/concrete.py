"""The shear stress that the slab takes without reinforcement, and the most it takes with it."""

from calcnotes.checks.older.shear.additive import depth_factor
from calcnotes.checks.older.shear.prestandard_concrete import basic_strength
from calcnotes.checks.punching.zones import Zone
from calcnotes.checks.shear import formulas as shear
from calcnotes.checks.sheet import Sheet
from calcnotes.trace.expression import Expr, maximum, minimum, sqrt, term
from calcnotes.trace.formula import Length, Ratio, Stress, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.symbols import OWN_RULE
from calcnotes.trace.units import MPa, ratio
from calcnotes.trace.values import Value

REF = "punching.concrete"
_RESISTANCE = "Resistenza senza armatura a punzonamento"


@formula("rho_l", ratio, "Rapporto medio di armatura tesa")
def mean_ratio(rho_ly: Ratio, rho_lz: Ratio, most: Ratio) -> Expr:
    return minimum(sqrt(rho_ly * rho_lz), most)


@formula("sigma_cp", MPa, "Tensione media nel piano, limitata come per il taglio")
def mean_stress(sigma_cy: Stress, sigma_cz: Stress, f_cd: Stress) -> Expr:
    return minimum((sigma_cy + sigma_cz) / 2, 0.2 * f_cd)


@formula("v_Rd_c", MPa, _RESISTANCE)
def resistance(v_c: Stress, v_min: Stress) -> Expr:
    return maximum(v_c, v_min)


@formula("v_Rd_c", MPa, _RESISTANCE)
def resistance_with_stress(v_c: Stress, v_min: Stress, sigma_cp: Stress) -> Expr:
    return maximum(maximum(v_c, v_min) + 0.1 * sigma_cp, 0)


@formula("v_Rd_c", MPa, _RESISTANCE)
def older_resistance(tau_Rd: Stress, k: Ratio, rho_l: Ratio) -> Expr:
    return tau_Rd * k * (1.2 + 40 * rho_l)


@formula("v_Rd", MPa, "Resistenza sul perimetro a distanza $a$")
def near_resistance(v_Rd_c: Stress, d: Length, a: Length) -> Expr:
    return v_Rd_c * 2 * d / a


@formula("v_Rd_lim", MPa, "Massima resistenza ottenibile con l'armatura")
def reinforced_limit(k_max: Ratio, v_Rd_c: Stress) -> Expr:
    return k_max * v_Rd_c


def concrete_resistance(t: Sheet, zone: Zone) -> Value:
    """Defines `v_Rd_c`, and `d_v`, the depth that the shear stress is spread over."""
    t.alias("d_v", t["d"])
    if zone.rules.method == "eurocode":
        return _eurocode(t, zone)
    if "sigma_cy" in t:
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
    t.alias("d_v", t.calc(shear.lever_arm))
    return t.alias("v_Rd_c", t["tau_c0"])


def _steel_ratio(t: Sheet, zone: Zone, most: float) -> Value:
    for axis in "yz":
        depth = term(t[f"d_{axis}"]) + t["h_H"] if zone.is_within_head else term(t[f"d_{axis}"])
        description = f"Rapporto di armatura tesa lungo {axis}"
        t.derive(f"rho_l{axis}", t[f"a_s{axis}"] / depth, ratio, description, REF)
    return t.calc(mean_ratio, REF, most=most)


def _eurocode(t: Sheet, zone: Zone) -> Value:
    t.calc(shear.size_factor, REF)
    _steel_ratio(t, zone, 0.02)
    t.calc(shear.concrete_shear_stress, REF)
    t.calc(shear.least_shear_stress, REF)
    if "sigma_cy" not in t:
        return t.calc(resistance, REF)
    if zone.is_within_head and sum(zone.member.plate.stresses) > 0:
        t.choice("Nel capitello si trascura, a favore di sicurezza, la compressione nel piano.")
        return t.calc(resistance, REF)
    t.calc(mean_stress, OWN_RULE if sum(zone.member.plate.stresses) > 0.4 * t["f_cd"] else REF)
    return t.calc(resistance_with_stress, REF)


def _prestandard(t: Sheet, zone: Zone) -> Value:
    t.note("Azioni e resistenze, che la norma dà per unità di lunghezza, sono qui divise per $d$.")
    t.calc(basic_strength, REF)
    t.calc(depth_factor, REF)
    if _steel_ratio(t, zone, 0.015) < 0.005:
        t.caution("L'armatura tesa è inferiore allo 0,5% che il metodo presuppone.", REF)
    return t.calc(older_resistance, REF)


def greatest_resistance(t: Sheet, zone: Zone, bare: Value | None = None) -> Value:
    """`v_Rd_lim`, which no reinforcement exceeds; `bare` stands for `v_Rd_c` in a footing."""
    if zone.rules.method == "allowable":
        return t.alias("v_Rd_lim", t["tau_c1"])
    description = "Massimo incremento di resistenza dato dall'armatura"
    if zone.rules.method == "eurocode":
        t.parameter("k_max", zone.rules.k_max, ratio, description, "punching.limit")
    else:
        t.given("k_max", zone.rules.k_max, ratio, description, "punching.limit", Origin.CODE)
    return t.calc(reinforced_limit, "punching.limit", v_Rd_c=bare or t["v_Rd_c"])
