import gc
import os

import pytest


def pytest_configure(config):
    """Tests leave the user's own cache alone, and collect garbage as seldom as the command does."""
    gc.set_threshold(300_000)
    os.environ.setdefault("CLEARWAY_CACHE", str(config.rootpath / "build" / "cache"))


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item, call):
    """CI has all the data and tools, so a skip there hides a fault."""
    report = yield
    if report.skipped and os.environ.get("CI"):
        report.outcome = "failed"
        report.longrepr = f"skipped in CI: {report.longrepr[-1]}"
    return report


def pytest_sessionfinish():
    """Collecting all that the tests compiled takes so long that a worker is interrupted."""
    gc.freeze()
