"""The tutorials, run straight from their Markdown, outside the checkout."""

import shutil
from pathlib import Path

import pytest

from support.shared import shared
from support.studies import evaluate, run_cli
from support.tutorials import follow, page


@pytest.fixture(autouse=True)
def _empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COLUMNS", "120")


def test_a_ruleset_for_fused_radar_takes_under_twenty_lines():
    assert len(follow("tutorial-ruleset.md")) == 5
    assert sum(len(path.read_text().splitlines()) for path in Path("fused").glob("*.yaml")) < 20

    changes = Path("fused/changes.yaml")
    changes.write_text(changes.read_text().replace("3 NM", "4 NM"))
    assert "1 test study: 3 failed" in run_cli("criteria", "test", "fused").stdout


def test_a_new_kind_of_study_needs_no_python():
    assert len(follow("tutorial-new-study.md")) == 9
    assert "slope elevation" in Path("report/profile-1.svg").read_text(encoding="utf-8")

    # Without the crane, the terrain controls: the island's recipe is level at 120 ft round the pad.
    result = evaluate("hospital.yaml", obstacles=[])
    assert result.value("Inner", "margin") == pytest.approx(37 + 30 - 120 * 0.3048, abs=0.5)


def test_the_manual_of_the_tools_is_true():
    assert follow("criteria-tools.md")
    run_cli("criteria", "new", "mine", "--extends", "faa-n8260.57")
    shutil.move("studies", "mine")
    assert "1 test study: all passed" in run_cli("criteria", "test", "mine").stdout


@pytest.mark.sweep
def test_the_comparison_with_the_published_chart_is_as_stated():
    follow("tutorial-ruleset.md")
    Path("norcal").symlink_to(shared("data/terrain/norcal"))
    Path("NCT_MVA_FUS3.xml").symlink_to(shared("data/charts/NCT_MVA_FUS3.xml"))
    Path("low.yaml").write_text(Path("nct.yaml").read_text().replace("mountainous: true", "mountainous: false"))
    both = evaluate("nct.yaml"), evaluate("low.yaml")
    sectors = [subject.record for subject in both[0].result.subjects if subject.kind == "sector"]
    misses = [
        min((each.value(sector.name) - round(sector.get("altitude") / 0.3048) for each in both), key=abs)
        for sector in sectors
        if both[0].value(sector.name) is not None
    ]
    for label, count in {
        "In the chart": len(sectors),
        "With terrain under the whole buffer": len(misses),
        "Equal to the published altitude": misses.count(0),
        "Within 100 ft of it": sum(abs(miss) <= 100 for miss in misses),
        "More than 100 ft below it": sum(miss < -100 for miss in misses),
        "More than 100 ft above it": sum(miss > 100 for miss in misses),
    }.items():
        assert f"| {label} | {count} |" in page("tutorial-ruleset.md")
