import pytest
from hypothesis import settings

settings.register_profile("quick", derandomize=True, max_examples=30, deadline=None, database=None)
settings.load_profile("quick")


@pytest.fixture
def bare_sections(monkeypatch):
    """For tests of a section's mechanics: no compression makes a strut of a beam."""
    monkeypatch.setattr("calcnotes.checks.sections.slenderness.compression._MODEST", 10.0)
