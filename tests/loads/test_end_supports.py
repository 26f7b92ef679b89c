"""One span of 5 m under 41 kN/m, with 4Ø16 (804.2 mm²) and f_bd = 2.693 MPa."""

from calcnotes.trace.items import Status
from calcnotes.trace.text import plain
from tests.loads.test_continuous_beam import continuous
from tests.support import member, steel


def owed(width, **changes):
    element = continuous(campate=["5 m"], larghezza_appoggi=width, verifiche=None, **changes)
    result = member(element)
    return result, next(each for each in result.requirements if each.id == "dettagli_appoggi")


def test_bars_that_do_not_fit_leave_the_beam_open():
    """V = 41 × 2.35 = 96.35 kN; × 1.25 = 120.4 kN; l_b = 16 × 149.8 / (4 × 2.693) = 222 < 20 Ø."""
    result, requirement = owed("30 cm")
    assert requirement.status is Status.NOT_RUN
    assert not result.is_complete
    reason = plain(requirement.reason).replace("\u00a0", " ")
    assert "in A la trazione è 120,4 kN (149,8 MPa): occorrono 320 mm" in reason
    assert "in B la trazione è 120,4 kN" in reason


def test_the_force_governs_few_bars():
    """With 2Ø16: 299.5 MPa, and 16 × 299.5 / (4 × 2.693) = 445 mm."""
    _, requirement = owed("30 cm", armatura=steel(inferiore="2Ø16", superiore="2Ø16"))
    assert "occorrono 445 mm" in plain(requirement.reason).replace("\u00a0", " ")


def test_a_wide_support_holds_straight_bars():
    assert owed("40 cm")[1].status is Status.NOT_APPLICABLE


def test_a_drawing_may_answer_for_the_bends():
    _, requirement = owed("30 cm", altrove={"dettagli_appoggi": "Tavola 3"})
    assert requirement.status is Status.ELSEWHERE
