import os

import pytest
from hypothesis import HealthCheck, settings

# The same examples on every run and every machine.
settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
os.environ["PUMP_REVIEW_TRACEBACK"] = "1"  # a crash must fail a test, not pass as "invalid"


@pytest.fixture(autouse=True)
def empty_working_directory(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
