import pytest

from support.studies import at, evaluate, run_cli, write_chart

CHECK = "altitude_is_high_enough"
WAIVER = {"check": CHECK, "subject": "A", "reason": "The old rounding is kept"}


def too_low(folder, waivers, reach=16, tower=1520):
    """Both sectors need 2,600 ft for a tower of 1,520 ft."""
    sectors = [
        {"name": "A", "boundary": {"circle": "5 NM"}, "altitude": "2500 ft"},
        {
            "name": "B",
            "boundary": {"outline": {"circle": "9 NM"}, "holes": [{"circle": "5 NM"}]},
            "altitude": "2500 ft",
        },
    ]
    towers = [("T", at(0, 5), tower)]
    return write_chart(folder, sectors, towers=towers, waivers=waivers, airspace_floor="700 ft AGL", reach=reach)


def test_an_approved_waiver_covers_its_subject_alone_and_keeps_the_minimum(tmp_path):
    chart = evaluate(too_low(tmp_path, [{**WAIVER, "approval": "W-7"}]))
    assert chart.statuses(CHECK) == ["waived", "fail"]
    assert chart.messages(CHECK, "A")[0].endswith("Waived (W-7): The old rounding is kept.")
    assert chart.value("A") == 2600


@pytest.mark.parametrize(
    ("approval", "status", "exit"), [({"approval": "W-7"}, "waived", 0), ({}, "needs-approval", 1)]
)
def test_a_waiver_needs_its_approval(tmp_path, approval, status, exit):
    study = too_low(tmp_path, [{**WAIVER, **approval, "subject": name} for name in "AB"])
    run = run_cli("evaluate", study)
    assert run.status == exit
    assert f"Result: {status}." in run.stdout


def test_missing_terrain_cannot_be_waived(tmp_path):
    chart = evaluate(too_low(tmp_path, [{**WAIVER, "approval": "W-7"}], reach=6))
    assert chart.statuses(CHECK, "A") in (["fail"], ["incomplete"])
    assert chart.value("A") is None


def test_a_waiver_goes_no_farther_than_the_criteria_allow(tmp_path):
    chart = evaluate(too_low(tmp_path, [{**WAIVER, "approval": "W-7"}], tower=1700))
    assert chart.statuses(CHECK, "A") == ["fail"]
    assert chart.messages(CHECK, "A")[0].endswith("The criteria allow no waiver of this.")


@pytest.mark.parametrize("slip", [{"check": "altitude_is_hig_enough"}, {"subject": "Z"}])
def test_a_waiver_that_matches_nothing_does_not_pass_unseen(tmp_path, slip):
    run = run_cli("evaluate", too_low(tmp_path, [{**WAIVER, "approval": "W-7", **slip}]))
    assert run.status == 1
    assert "matches no finding" in " ".join(run.stdout.split())
