"""Section analysis beside structuralcodes' fastest integrator: ``python -m benchmarks.sections``.

Both work on 300×500, C25/30, 4Ø20 + 2Ø14, at N = 500 kN. Times are the best of several runs, in
CPU time. Ours start from nothing each time; the peer keeps its mesh. Exits with 1 below a target.
"""

import random
import sys
from collections.abc import Callable
from functools import partial

from structuralcodes.geometry import RectangularGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import ElasticPlastic, ParabolaRectangle
from structuralcodes.sections import BeamSection

import calcnotes
from benchmarks.measuring import header, milliseconds, project_from
from calcnotes.checks.sections.bending.curvature import solve_curve
from calcnotes.mechanics.laws import ConcreteLaw, SteelLaw
from calcnotes.mechanics.surface import Surface
from calcnotes.mechanics.ultimate import Bending, ReinforcedSection
from calcnotes.model.project import Project
from calcnotes.model.reinforcement import bar_area
from calcnotes.model.sections import rectangle

F_CD, F_YD, E_S, EPS_UD, AXIAL, COMBINATIONS = 0.85 * 25 / 1.5, 450 / 1.15, 210e3, 0.0675, 5e5, 1000
BARS = [(y, -210, 20) for y in (-110, -110 / 3, 110 / 3, 110)] + [(y, 210, 14) for y in (-110, 110)]
BEAM = """materiali: {calcestruzzo: C25/30, acciaio: B450C}
elementi:
  - nome: T1
    tipo: trave
    sezione: {b: 30 cm, h: 50 cm}
    armatura: {copriferro_asse: 4 cm, inferiore: 4Ø20, superiore: 2Ø14}
    verifiche: [flessione, pressoflessione_deviata]
    sollecitazioni:
"""


def ours() -> ReinforcedSection:
    return ReinforcedSection(
        rectangle(300, 500).rings,
        [(y, z, bar_area(diameter)) for y, z, diameter in BARS],
        ConcreteLaw(F_CD, 0.002, 0.0035, 0.002, 2),
        SteelLaw(F_YD, E_S, EPS_UD),
    )


def peer_section() -> BeamSection:
    steel = GenericMaterial(7850, ElasticPlastic(E_S, F_YD, eps_su=EPS_UD))
    geometry = RectangularGeometry(300, 500, GenericMaterial(2400, ParabolaRectangle(F_CD)), True)
    for y, z, diameter in BARS:
        geometry = add_reinforcement(geometry, (y, z), diameter, steel)
    return BeamSection(geometry, integrator="fiber")


def project(most_Mz: int) -> Project:
    pick = random.Random(1).uniform
    rows = (
        f"      - {{nome: C{index}, N: {pick(0, 1000):.1f} kN, M: {pick(20, 180):.1f} kNm, "
        f"Mz: {most_Mz * pick(0.1, 1):.1f} kNm}}\n"
        for index in range(COMBINATIONS)
    )
    return project_from(BEAM + "".join(rows))


def side_by_side(theirs: Callable[[], object], work: Callable[[], object]) -> tuple[float, float]:
    """They take turns, so that both meet the same load on the machine."""
    rounds = [(milliseconds(theirs), min(milliseconds(work) for _ in range(3))) for _ in range(6)]
    return min(peer for peer, _ in rounds), min(own for _, own in rounds)


def main() -> int:
    peer = peer_section().section_calculator
    one = partial(peer.calculate_bending_strength, n=-AXIAL)
    cut = partial(peer.calculate_mm_interaction_domain, n=-AXIAL, num_theta=48)
    rows: list[tuple[str, Callable[[], object], Callable[[], object], int, int]] = [
        ("One M_Rd", one, lambda: Bending(ours(), 0.0).solve([AXIAL]), 1, 10),
        (
            "N–M domain, 100 points",
            partial(peer.calculate_nm_interaction_domain, num=100),
            lambda: Bending(ours(), 0.0).domain(100), 1, 20,
        ),
        ("My–Mz cut, 48 points", cut, lambda: Surface(ours()).cut(AXIAL, 48), 1, 20),
        (
            "Moment–curvature, 60 points against 20",
            partial(peer.calculate_moment_curvature, n=-AXIAL),
            lambda: solve_curve(ours(), AXIAL, is_sagging=True, is_inclined=False), 1, 10,
        ),
        (
            "`flessione`, each of 1,000 combinations, against one M_Rd",
            one, partial(calcnotes.calculate, project(0)), COMBINATIONS, 100,
        ),
        (
            "`pressoflessione_deviata`, each of 1,000, against one cut",
            cut, partial(calcnotes.calculate, project(40)), COMBINATIONS, 100,
        ),
    ]  # fmt: skip
    header("Task", "structuralcodes [ms]", "calcnotes [ms]", "Ratio", "Target")
    missed = False
    for name, peer_work, work, count, target in rows:
        theirs, taken = side_by_side(peer_work, work)
        ratio = theirs / taken * count
        print(f"| {name} | {theirs:.1f} | {taken / count:.3f} | {ratio:.0f} | {target} |")
        missed |= ratio < target
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
