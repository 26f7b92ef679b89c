"""Limits on the stresses of concrete and steel in service."""

from calcnotes.checks.core.check import Check, Subject
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.service import proof
from calcnotes.checks.sections.service.combinations import (
    SECTION_KINDS,
    asked_for,
    give_forces,
    report_missing,
)
from calcnotes.checks.sections.service.diagram import draw_stresses
from calcnotes.checks.sections.service.properties import elastic_section
from calcnotes.checks.sections.service.thin import is_thin
from calcnotes.codes.rules.service import StressRules
from calcnotes.mechanics.elastic import ElasticState
from calcnotes.model.forces import Combination, CombinationKind
from calcnotes.model.project import SectionMember
from calcnotes.quantities.allowable import Allowable
from calcnotes.quantities.service import Service as q
from calcnotes.trace.expression import Expr
from calcnotes.trace.formula import Ratio, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.quantity import legacy
from calcnotes.trace.units import MPa

_KINDS = (CombinationKind.CHARACTERISTIC, CombinationKind.QUASI_PERMANENT)
_CONCRETE, _STEEL = "stresses.concrete", "stresses.steel"
_CONCRETE_LIMIT = "Tensione limite del calcestruzzo"
_DESCRIPTIONS = {
    "sigma_c": "Massima compressione nel calcestruzzo",
    "sigma_s": "Massima trazione nelle barre",
    "sigma_sc": "Massima compressione nelle barre",
}


@formula(q.sigma_c_lim, _CONCRETE)
def concrete_limit(share: Ratio) -> Expr:
    return share * q.f_ck


@formula(q.sigma_c_lim, _CONCRETE, f"{_CONCRETE_LIMIT}, ridotta per lo spessore minore di 50 mm")
def thin_concrete_limit(reduction: Ratio, share: Ratio) -> Expr:
    return reduction * share * q.f_ck


@formula(q.sigma_s_lim, _STEEL)
def steel_limit(share: Ratio) -> Expr:
    return share * q.f_yk


def verify(t: Sheet, subject: Subject[SectionMember], forces: Combination | None) -> None:
    if forces is None:
        report_missing(subject, _KINDS)
    theory = "Materiali elastici lineari e calcestruzzo non reagente a trazione"
    rows = "; $A_si$ è l'area della fila $i$ e $d_i$ la sua distanza dal lembo più compresso"
    t.note(f"{theory}." if forces.Mz else f"{theory}{rows}.", proof.REF)
    give_forces(t, forces)
    state = proof.cracked_state(t, subject, forces)
    if state is None:
        return
    give_stresses(t, subject, state)
    _compare_concrete(t, subject.member, forces.kind, state)
    if forces.kind is CombinationKind.CHARACTERISTIC:
        limit = t.calc(steel_limit, share=t.code.rules(StressRules).steel)
        t.compare(t.known.get(q.sigma_sc, t[q.sigma_s]), limit, "Tensione nell'acciaio", _STEEL)


def give_stresses(t: Sheet, subject: Subject[SectionMember], state: ElasticState) -> None:
    found = {"sigma_c": state.concrete_compression, "sigma_s": state.steel_tension}
    if state.steel_compression > state.steel_tension:
        found["sigma_sc"] = state.steel_compression
    if not (t.recording and any(found.values())):
        t.given(q.x, state.neutral_axis, "Altezza della zona compressa", origin=Origin.SOLVER)
        for key, stress in found.items():
            t.given(legacy(key, MPa), stress, _DESCRIPTIONS[key], origin=Origin.SOLVER)
        return
    member, plane = subject.member, state.plane
    stresses = proof.Stresses(t, member, state)
    stresses.prove_cracked(subject.memo(elastic_section, t[q.n]))
    bars = sorted(((bar.y, bar.z) for bar in member.bars), key=lambda point: plane.at(*point))
    fibre = max(member.section.outline, key=lambda point: (plane.at(*point), point[1]))
    trees = {
        "sigma_c": stresses.at(*fibre),
        "sigma_s": stresses.at(*bars[0], tension=True, n=t[q.n]),
        "sigma_sc": stresses.at(*bars[-1], n=t[q.n]),
    }
    for key, stress in found.items():
        if stress:
            t.derive(legacy(key, MPa), trees[key], _DESCRIPTIONS[key])
        else:
            t.given(legacy(key, MPa), 0.0, f"{_DESCRIPTIONS[key]}: assente", origin=Origin.SOLVER)
    draw_stresses(t, member, state)


def _compare_concrete(
    t: Sheet, member: SectionMember, kind: CombinationKind, state: ElasticState
) -> None:
    rules, exposure = t.code.rules(StressRules), member.settings.exposure
    tables = [rules.concrete_by_exposure.get(name, rules.concrete) for name in exposure]
    shares = [table[kind] for table in tables or [rules.concrete] if kind in table]
    if not shares:
        t.choice(
            "In questa classe di esposizione la norma non limita la compressione del calcestruzzo "
            "nella combinazione rara.",
            _CONCRETE,
        )
        return
    if rules.concrete_by_exposure and not exposure:
        t.choice("La classe di esposizione non è indicata: si assume il limite ordinario.")
    if rules.remark and kind is CombinationKind.QUASI_PERMANENT:
        t.choice(rules.remark, _CONCRETE)
    is_rib_compressed = member.section.is_flanged and state.plane.slope_z < 0
    if rules.thin_factor < 1 and not is_rib_compressed and is_thin(t, member):
        t.calc(thin_concrete_limit, reduction=rules.thin_factor, share=min(shares))
    else:
        t.calc(concrete_limit, share=min(shares))
    t.compare(t[Allowable.sigma_c], t[q.sigma_c_lim], "Tensione nel calcestruzzo", _CONCRETE)


STRESSES = Check(
    id="tensioni",
    title="Tensioni in esercizio",
    kinds=SECTION_KINDS,
    rules=StressRules,
    order=510,
    run=verify,
    combinations=lambda subject: asked_for(subject, _KINDS),
    covers=("N", "M", "Mz"),
    values=(Allowable.sigma_c, q.sigma_s, q.sigma_sc, q.x, q.sigma_c_lim, q.sigma_s_lim),
    columns=(q.x, Allowable.sigma_c, q.sigma_c_lim, q.sigma_s, q.sigma_sc, q.sigma_s_lim),
)
CHECKS = (STRESSES,)
