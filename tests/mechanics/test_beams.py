import random
from itertools import accumulate, product

import numpy as np
import pytest

from calcnotes.mechanics.continuous.beams import analyse, elastic_line
from calcnotes.mechanics.continuous.envelopes import Envelope
from calcnotes.model.continuous import Node, Restraint, SpanLoad

PIN, FIX, FREE = Restraint
L, Q, P = 6000.0, 20.0, 50e3


def nodes_of(lengths, left=PIN, right=PIN, width=0.0):
    kinds = [left, *[PIN] * (len(lengths) - 1), right]
    xs = accumulate(lengths, initial=0.0)
    return [Node(x, kind, width * (kind is not FREE)) for x, kind in zip(xs, kinds, strict=True)]


def uniform(nodes):
    return [SpanLoad(i, nodes[i].x, nodes[i + 1].x, Q, Q) for i in range(len(nodes) - 1)]


def extreme(diagram, sense):
    ones = np.ones((1, len(diagram.coefficients)))
    return Envelope(ones, ones).peak(diagram, -np.inf, np.inf, sense)


@pytest.mark.parametrize(
    ("spans", "ends", "moments", "sagging", "first_reaction"),
    [
        (1, (PIN, PIN), [0, 0], 1 / 8, 1 / 2),
        (1, (FIX, FIX), [-1 / 12, -1 / 12], 1 / 24, 1 / 2),
        (1, (PIN, FIX), [0, -1 / 8], 9 / 128, 3 / 8),
        (1, (FIX, FREE), [-1 / 2, 0], 0, 1),
        (1, (FREE, FIX), [0, -1 / 2], 0, 0),
        (2, (PIN, PIN), [0, -1 / 8, 0], 9 / 128, 3 / 8),
        (3, (PIN, PIN), [0, -1 / 10, -1 / 10, 0], 0.08, 0.4),
        (4, (PIN, PIN), [0, -3 / 28, -2 / 28, -3 / 28, 0], 121 / 1568, 11 / 28),
    ],
)
def test_uniform_load_gives_the_tabulated_coefficients(
    spans, ends, moments, sagging, first_reaction
):
    nodes = nodes_of([L] * spans, *ends)
    response = analyse(nodes, [uniform(nodes)])
    assert response.node_moments[0] / (Q * L**2) == pytest.approx(moments, abs=1e-12)
    assert extreme(response.moment, 1).value / (Q * L**2) == pytest.approx(sagging, abs=1e-12)
    assert response.reactions[0, 0] / (Q * L) == pytest.approx(first_reaction)


def test_unequal_spans_follow_the_three_moment_equation():
    nodes = nodes_of([4000, 7000])
    moment = analyse(nodes, [uniform(nodes)]).node_moments[0, 1]
    assert moment == pytest.approx(-Q * (4000**3 + 7000**3) / (8 * 11000))


def test_a_triangular_load_peaks_exactly():
    load = [[SpanLoad(0, 0, L, 0, Q)]]
    peak = extreme(analyse(nodes_of([L]), load).moment, 1)
    assert peak.value == pytest.approx(Q * L**2 / (9 * 3**0.5), rel=1e-12)
    assert peak.station.x[0] == pytest.approx(L / 3**0.5, rel=1e-12)
    fixed = analyse(nodes_of([L], FIX, FIX), load).node_moments[0]
    assert fixed == pytest.approx([-Q * L**2 / 30, -Q * L**2 / 20])


def test_partial_and_point_loads_on_a_fixed_beam():
    a, b = 2000.0, 4000.0
    cases = [[SpanLoad(0, 0, L / 2, Q, Q)], [SpanLoad(0, a, a, P, P, 300.0)]]
    response = analyse(nodes_of([L], FIX, FIX), cases)
    assert response.node_moments[0] == pytest.approx([-11 * Q * L**2 / 192, -5 * Q * L**2 / 192])
    assert response.node_moments[1] == pytest.approx([-P * a * b**2 / L**2, -P * a**2 * b / L**2])
    torques = [extreme(response.torque, sense).value for sense in (1, -1)]
    assert torques == pytest.approx([P * 300 * b / L, -P * 300 * a / L])


def test_overhangs_carry_their_tip_loads_and_torques_to_the_root():
    nodes = nodes_of([1000, L, 2000], FREE, FREE)
    loads = [SpanLoad(0, 0, 0, P, P, 100.0), SpanLoad(2, 9000, 9000, P, P, 200.0)]
    response = analyse(nodes, [loads])
    assert response.node_moments[0] == pytest.approx([0, -P * 1000, -P * 2000, 0])
    assert response.reactions[0] == pytest.approx([0, P * 5 / 6, P * 7 / 6, 0])
    torques = [extreme(response.torque, sense).value for sense in (1, -1)]
    assert torques == pytest.approx([P * 200, -P * 100])


def test_a_wide_support_takes_an_eighth_of_reaction_times_width_off_the_peak():
    nodes = nodes_of([L, L], width=400.0)
    peak = extreme(analyse(nodes, [uniform(nodes)]).moment, -1)
    assert peak.value == pytest.approx(-Q * L**2 / 8 + 1.25 * Q * L * 400 / 8)


@pytest.mark.parametrize(
    ("ends", "share"), [((PIN, PIN), 5 / 384), ((FIX, FIX), 1 / 384), ((FREE, FIX), 1 / 8)]
)
def test_the_elastic_line(ends, share):
    nodes = nodes_of([L], *ends)
    moment = analyse(nodes, [uniform(nodes)]).moment
    drops = elastic_line(nodes, moment, moment.grid(0, L, L / 10))
    assert drops.max() == pytest.approx(share * Q * L**4)


@pytest.mark.parametrize("ends", [(PIN, FREE), (FREE, FREE)])
def test_a_mechanism_is_not_solved(ends):
    with pytest.raises(ArithmeticError):
        analyse(nodes_of([L], *ends), [[SpanLoad(0, 0, L, Q, Q)]])


def random_beam(seed):
    generator = random.Random(seed)
    lengths = [generator.randrange(1500, 8000, 100) for _ in range(3)]
    nodes = nodes_of(lengths, *(generator.choice(list(Restraint)) for _ in range(2)))
    cases = [uniform(nodes)]
    for span in range(3):
        a, b, c = sorted(generator.sample(range(int(nodes[span].x), int(nodes[span + 1].x)), 3))
        first, last, force = (generator.uniform(-10, 40) for _ in range(3))
        cases += [[SpanLoad(span, a, c, first, last)], [SpanLoad(span, b, b, *[force * 2e3] * 2)]]
    return nodes, cases


@pytest.mark.parametrize("seed", range(10))
def test_the_solution_leaves_every_support_in_place(seed):
    nodes, cases = random_beam(seed)
    response = analyse(nodes, cases)
    stations = response.moment.grid(0, nodes[-1].x, 500)
    drops = elastic_line(nodes, response.moment, stations)
    held = np.isin(stations.x, [node.x for node in nodes if not node.is_free])
    assert np.abs(drops[:, held]).max() < 1e-9 * np.abs(drops).max()
    totals = [sum(load.resultant for load in loads) for loads in cases]
    assert response.reactions.sum(axis=1) == pytest.approx(totals)


@pytest.mark.parametrize("seed", range(6))
def test_the_envelope_equals_the_worst_of_all_patterns(seed):
    nodes, cases = random_beam(seed)
    low = np.array([[1.0, *[0.8, 0.0] * 3]] * 2)
    high = np.array([[1.3, *[1.5, 0.9] * 3], [1.3, *[1.05, 1.5] * 3]])
    patterns = {
        each for row in zip(low, high, strict=True) for each in product(*zip(*row, strict=True))
    }
    scaled = [
        [
            SpanLoad(load.span, load.start, load.end, factor * load.first, factor * load.last)
            for factor, loads in zip(pattern, cases, strict=True)
            for load in loads
        ]
        for pattern in patterns
    ]
    brute, response, envelope = analyse(nodes, scaled), analyse(nodes, cases), Envelope(low, high)
    stations = response.moment.grid(0, nodes[-1].x, 20)
    for name, sense in product(("moment", "shear"), (1, -1)):
        diagram = getattr(response, name)
        worst = sense * (sense * getattr(brute, name).at(stations)).max(axis=0)
        assert envelope.bound(diagram.at(stations), sense) == pytest.approx(worst, abs=1.0)
        peak, sampled = (
            sense * envelope.peak(diagram, 0, np.inf, sense).value,
            (sense * worst).max(),
        )
        assert sampled - 1e-3 <= peak <= sampled + 1e-4 * np.abs(worst).max()
