"""The envelope by superposition, beside the trial of all patterns.

Run ``python -m benchmarks.continuous_beams``. Times are the best of three runs, in CPU time.
Exits with 1 if a target is missed.
"""

import sys
from collections.abc import Callable
from functools import partial
from itertools import product

import numpy as np

import calcnotes
from benchmarks.measuring import milliseconds, project_from
from calcnotes.mechanics.continuous.beams import analyse
from calcnotes.mechanics.continuous.envelopes import Envelope
from calcnotes.model.continuous import Node, SpanLoad
from calcnotes.model.project import Project

BEAM = """materiali: {calcestruzzo: C25/30, acciaio: B450C}
elementi:
  - nome: TC1
    tipo: trave_continua
    sezione: {b: 30 cm, h: 50 cm}
    carichi: [{tipo: G2, q: 15 kN/m}, {tipo: Q, categoria: A, q: 10 kN/m}]
    armatura: {copriferro_asse: 5 cm, inferiore: 4Ø16, superiore: 4Ø20, staffe: Ø8/15}
    campate: """
SPANS = 10
NODES = [Node(5000.0 * index) for index in range(SPANS + 1)]
LOADS = [SpanLoad(i, NODES[i].x, NODES[i + 1].x, 10.0, 10.0) for i in range(SPANS)]


def cpu(work: Callable[[], object]) -> float:
    return min(milliseconds(work) for _ in range(3))


def superposed() -> float:
    moment = analyse(NODES, [[load] for load in LOADS]).moment
    return Envelope(np.zeros((1, SPANS)), np.ones((1, SPANS))).peak(moment, 0, np.inf, -1).value


def enumerated() -> float:
    patterns = product((False, True), repeat=SPANS)
    cases = [[load for load, is_on in zip(LOADS, each, strict=True) if is_on] for each in patterns]
    return float(analyse(NODES, cases).node_moments.min())


def project(spans: int) -> Project:
    return project_from(BEAM + str([f"{4 + i % 3} m" for i in range(spans)]))


def main() -> int:
    assert np.isclose(superposed(), enumerated())
    gain = cpu(enumerated) / cpu(superposed)
    short, long = (cpu(partial(calcnotes.calculate, project(spans))) for spans in (5, 20))
    print(f"envelope of {SPANS} spans: {gain:.0f} times faster than all patterns (target 10)")
    print(f"all checks: 20 spans take {long / short:.1f} times as long as 5 (target at most 6)")
    return int(gain < 10 or long / short > 6)


if __name__ == "__main__":
    sys.exit(main())
