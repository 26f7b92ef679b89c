"""Whether a section cracks: the uncracked stresses, and the cracking moment."""

import numpy as np

from calcnotes.checks.base import Subject
from calcnotes.checks.service.combinations import service_combinations
from calcnotes.checks.service.proof import Stresses
from calcnotes.checks.service.properties import Upright, elastic_section, is_held, modular_ratio
from calcnotes.checks.sheet import Sheet
from calcnotes.codes.rules.service import CrackRules
from calcnotes.mechanics.elastic import Point
from calcnotes.model.forces import Combination
from calcnotes.model.project import SectionMember
from calcnotes.trace.expression import Expr, term
from calcnotes.trace.formula import Inertia, Length, Ratio, Stress, formula
from calcnotes.trace.items import Origin
from calcnotes.trace.units import MPa, kNm

_REF = "cracking.formation"
_THRESHOLD = "Tensione di prima fessurazione"


@formula("f_ct", MPa, _THRESHOLD)
def reduced_tensile_strength(f_ctm: Stress, factor: Ratio) -> Expr:
    return f_ctm / factor


@formula("M_cr", kNm, "Momento di prima fessurazione")
def cracking_moment(f_ct: Stress, I_0: Inertia, h: Length, x_0: Length) -> Expr:
    return f_ct * I_0 / (h - x_0)


def give_threshold(t: Sheet, factor: float = 1.0) -> None:
    """`f_ct` and `alpha_e`."""
    if (chosen := t.departure("f_ct")) is not None:
        t.given("f_ct", float(chosen), MPa, _THRESHOLD, origin=Origin.DESIGNER)
    elif factor == 1:
        t.alias("f_ct", t["f_ctm"])
    else:
        t.calc(reduced_tensile_strength, _REF, factor=factor)
    t.calc_unless_set(modular_ratio)


def is_cracked(t: Sheet, subject: Subject[SectionMember], forces: Combination) -> bool:
    """Leaves `sigma_ct` on the sheet. A crack that any service combination opens stays there."""
    give_threshold(t, t.code.rules(CrackRules).formation_factor)
    section = subject.memo(elastic_section, t["alpha_e"], is_held(t, forces))
    state = section.uncracked(forces.N, forces.M, forces.Mz)
    outline = subject.member.section.outline
    fibre = min(outline, key=lambda point: (state.plane.at(*point), point[1]))
    description = "Massima trazione nella sezione non fessurata"
    if t.recording:
        stresses = Stresses(t, subject.member, state)
        stresses.prove_uncracked(section, t["alpha_e"], "0")
        if state.is_upright and forces.M:
            _cracking_moment(t, subject.member, is_sagging=state.plane.slope_z >= 0)
        t.derive("sigma_ct", stresses.at(*fibre, tension=True), MPa, description)
    else:
        t.given("sigma_ct", -state.sigma_min, MPa, description)
    t.nearness = -state.sigma_min
    if -state.sigma_min > t["f_ct"]:
        t.choice("Poiché $sigma_ct$ > {f_ct=} la sezione è fessurata.", _REF)
        return True
    for corner, name in subject.memo(_cracked_corners, t["alpha_e"], t["f_ct"]):
        if corner == fibre or state.plane.at(*corner) < 0:
            t.choice(
                "Qui $sigma_ct$ non supera {f_ct=}, ma le fessure che si formano nella "
                "combinazione «{name}» possono riaprirsi: la sezione è considerata fessurata.",
                _REF,
                name=name,
            )
            return True
    t.choice(
        "La sezione non è fessurata: a questo lembo la trazione non supera {f_ct=} in nessuna "
        "delle combinazioni di esercizio indicate.",
        _REF,
    )
    return False


def _cracking_moment(t: Sheet, member: SectionMember, *, is_sagging: bool) -> None:
    if "N" not in t:
        t.calc(cracking_moment, _REF)
        return
    stress = t["f_ct"] + term(t["N"]) / t["A_0"]
    moment = stress * t["I_0"] / (term(t["h"]) - t["x_0"])
    if "M_0" in t:
        moment -= t["N"] * (t["x_0"] - Upright(t, member, is_sagging=is_sagging).centroid())
    if t.branch().derive("M_cr", moment, kNm, "") > 0:
        t.derive("M_cr", moment, kNm, f"{cracking_moment.description}, con questo $N$", _REF)


def _cracked_corners(
    subject: Subject[SectionMember], n: float, f_ct: float
) -> list[tuple[Point, str]]:
    """Each with the name of the service combination that stretches it most."""
    whole, combinations = (
        subject.memo(elastic_section, n).homogenised,
        service_combinations(subject),
    )
    planes = np.array(
        [
            whole.plane((each.N, each.M, each.Mz), restrained=is_held(subject.data, each))
            for each in combinations
        ]
    )
    tensions = {corner: -planes @ (1.0, *corner) for corner in subject.member.section.outline}
    return [
        (corner, combinations[int(tension.argmax())].name)
        for corner, tension in tensions.items()
        if tension.max() > f_ct
    ]
