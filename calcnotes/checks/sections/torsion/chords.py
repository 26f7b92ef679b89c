"""The longitudinal steel that torsion needs, against what bending and shear leave free."""

import math

from calcnotes.checks.core.borrowing import outcomes_for
from calcnotes.checks.core.check import NotRun
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.geometry.tension import TensionSteel
from calcnotes.checks.sections.shear import ends, longitudinal, moments
from calcnotes.checks.sections.shear import formulas as shear_formulas
from calcnotes.checks.sections.torsion import formulas
from calcnotes.checks.sections.torsion.bars import areas_in_wall
from calcnotes.checks.sections.torsion.check import ordinary_bars
from calcnotes.checks.sections.torsion.uncracked import BENDING_CHECKS
from calcnotes.checks.sections.torsion.wall import Beam
from calcnotes.model.forces import Combination
from calcnotes.model.shear import TorsionBars
from calcnotes.quantities.torsion import Torsion as q
from calcnotes.trace.formula import Formula
from calcnotes.trace.items import Origin
from calcnotes.trace.quantity import legacy
from calcnotes.trace.units import mm2, ratio
from calcnotes.trace.values import Value

REF = "torsion.combined"
_FLATTEST = 2.5  # no code allows a greater cot θ


def shear_goes_all_round(t: Sheet, subject: Beam, forces: Combination) -> bool:
    """Whether the truss's longitudinal tension joins that of torsion instead of shifting M."""
    member = subject.member
    is_unshifted = longitudinal.uses_web_bars(t) or bool(forces.Mz) or not member.bars
    return bool(forces.V) and member.kind == "trave" and is_unshifted


class Chords:
    """Puts the data on the sheet, and lists the steps that depend on cot θ.

    The same steps are tried in silence for each inclination, and printed for the one adopted.
    """

    def __init__(self, t: Sheet, subject: Beam, forces: Combination, steel: TensionSteel) -> None:
        self._steps: list[tuple[Formula, str, str]] = []
        self._add(formulas.bars_needed, "torsion.truss")
        self._needed = "A_l_T"
        if is_all_round := shear_goes_all_round(t, subject, forces):
            self._add(longitudinal.web_steel)
            self._needed = self._add(formulas.bars_summed, REF)
        is_plain_beam = subject.member.kind == "trave" and not forces.Mz
        if not subject.member.bars and not (forces.M or forces.N or forces.Mz):
            t.alias(q.eta_M, Value(0.0, "eta_M", ratio))
        elif is_plain_beam:
            self._shifted_bending(t, subject, forces, steel, bool(forces.V) and not is_all_round)
        else:
            _borrowed_bending(t, subject, forces)
        self._free_bars(t, subject, forces, steel, is_plain_beam)
        self._scope: dict[str, float] = dict(t.known)

    def _add(self, formula: Formula, ref: str = "", key: str = "") -> str:
        self._steps.append((formula, ref, key or formula.key))
        return key or formula.key

    def _shifted_bending(
        self, t: Sheet, subject: Beam, forces: Combination, steel: TensionSteel, is_shifted: bool
    ) -> None:
        is_sagging = steel.face == "inferiore"
        moments.describe_moment(t, forces, steel)
        if not moments.moment_resistance(t, subject, forces, is_sagging=is_sagging):
            raise NotRun("La sezione non ha momento resistente: vedere la verifica a flessione.")
        if is_shifted:
            moments.moment_ceiling(t, subject, is_sagging=is_sagging)
            self._add(shear_formulas.moment_shift, "shear.shift")
            self._add(moments.added_moment, key="" if forces.M else "M_Ed_t")
            if forces.M:
                self._add(moments.shifted_formula(t), "shear.added_tension")
        else:
            t.alias(q.M_Ed_t, t[q.M_Ed])
        self._add(formulas.bending_share)

    def _may_pull_both(self, t: Sheet, forces: Combination) -> bool:
        """Whether the shift exceeds the moment, with the flattest struts."""
        if not any(key == "a_l" for _, _, key in self._steps):
            return False
        return abs(forces.V) * t[q.z] * _FLATTEST / 2 > abs(forces.M)

    def _free_bars(
        self, t: Sheet, subject: Beam, forces: Combination, steel: TensionSteel, by_chord: bool
    ) -> None:
        areas = subject.memo(areas_in_wall)
        if by_chord and not subject.member.section.is_round:
            opposite = "superiore" if steel.face == "inferiore" else "inferiore"
            other = "A_sc"
            if self._may_pull_both(t, forces) and ends.other_chord(subject, forces, steel):
                other = "A_sc_0"
                self._add(formulas.free_other_chord)
            for key, face in (("A_st", steel.face), (other, opposite), ("A_lat", "laterale")):
                if areas[face] or face != "laterale":
                    description = f"Armatura {face}, nella parete"
                    t.given(legacy(key, mm2), areas[face], description, origin=Origin.GEOMETRY)
            free = formulas.free_chords_and_sides if q.A_lat in t else formulas.free_chords
        else:
            ordinary_bars(t, subject)
            free = formulas.free_all_round
        self._add(formulas.free_share)
        self._available = self._add(free, key="A_res_0" if forces.N < 0 else "")
        if forces.N < 0:
            self._available = self._add(formulas.free_under_tension)
        if kept := subject.option(TorsionBars):
            t.given(q.A_l_agg, kept.bars.area, f"Barre riservate alla torsione, {kept.bars}")
            self._available = self._add(formulas.bars_available)

    def utilisations(self, cot_theta: float) -> tuple[float, float]:
        """Of the bars in torsion, and of the section in bending."""
        scope = self._scope
        scope["cot_theta"] = cot_theta
        for formula, _, key in self._steps:
            scope[key] = formula.evaluate(scope)
        available = scope[self._available]
        return scope[self._needed] / available if available else math.inf, scope["eta_M"]

    def verify(self, t: Sheet) -> None:
        for formula, ref, key in self._steps:
            t.calc(formula, ref, into=legacy(key))
        needed = t.alias(q.A_l_req, t[self._needed])
        t.compare(needed, t.alias(q.A_l_disp, t[self._available]), "Barre longitudinali", REF)
        if q.M_Rd in t and t[q.M_Ed_t]:
            t.compare(t[q.M_Ed_t], t[q.M_Rd], "Flessione concomitante", REF)
        elif t[q.eta_M] > 1:
            t.fail("La sezione non porta la flessione concomitante.", REF)


def _borrowed_bending(t: Sheet, subject: Beam, forces: Combination) -> None:
    found = [each.utilisation for _, each in outcomes_for(subject, forces, *BENDING_CHECKS)]
    if None in found or (not found and (forces.M or forces.Mz or forces.N)):
        raise NotRun("Manca uno sfruttamento a flessione: vedere quella verifica.")
    share = max((each or 0.0 for each in found), default=0.0)
    description = "Sfruttamento a pressoflessione, dalla relativa verifica"
    t.given(q.eta_M, share, description, origin=Origin.SOLVER)
    if forces.V and subject.member.kind == "pilastro":
        t.choice("Nel pilastro il momento non è traslato: si assume che qui sia il massimo.")
