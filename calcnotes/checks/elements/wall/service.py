"""A wall in service: stresses, cracks and durability as for any section."""

from dataclasses import replace
from functools import partial

from calcnotes.checks.core.check import Subject
from calcnotes.checks.core.outcome import outcome_of
from calcnotes.checks.core.sheet import Sheet
from calcnotes.checks.sections.cracking import check as cracking
from calcnotes.checks.sections.durability import concrete, cover
from calcnotes.checks.sections.service import stresses
from calcnotes.model.forces import Combination
from calcnotes.model.reinforcement import Stirrups
from calcnotes.model.walls import Wall
from calcnotes.quantities.cracking import Cracking
from calcnotes.quantities.wall import Wall as q


def _verify_cracks(t: Sheet, subject: Subject[Wall], forces: Combination | None) -> None:
    cracking.verify(t, subject, forces)
    found = outcome_of(t, forces, (Cracking.sigma_s, Cracking.s_bars, Cracking.s_rif)).known
    if Cracking.sigma_s in found:
        t.note(
            "L'apertura delle fessure è calcolata al lembo più teso; le fessure d'anima non sono "
            "verificate."
        )
    if Cracking.s_rif in found and found[Cracking.s_bars] > found[Cracking.s_rif]:
        t.note("Per l'ampio interasse delle barre di testata la stima è molto cautelativa.")


def _verify_cover(t: Sheet, subject: Subject[Wall], _: None) -> None:
    """The horizontal bars, or the ends' hoops if they are larger, lie where stirrups do."""
    wall, hoops = subject.member, subject.member.steel.end.hoops
    outer = max(wall.steel.horizontal.diameter, (hoops and hoops.diameter) or 0.0)
    t.given(q.phi_w, outer, "Diametro dell'armatura più esterna")
    steel = replace(wall.reinforcement, stirrups=Stirrups.of(outer, wall.steel.horizontal.pitch))
    cover.verify_cover(t, Subject(replace(wall, reinforcement=steel), subject.data), None)


_for_walls = partial(replace, kinds=("parete",))
CHECKS = (
    *map(_for_walls, (stresses.STRESSES, concrete.NO_EXPOSURE, concrete.CONCRETE_CLASS)),
    _for_walls(cover.COVER, run=_verify_cover),
    _for_walls(cracking.CRACK_WIDTH, run=_verify_cracks),
)
