"""The answer for procedures, against whole evaluations with the proposed obstacle among the study's own."""

import pytest

from clearway.evaluation.entry import Evaluation
from clearway.formats.obstacle_files import read_obstacles
from clearway.impact.assessment import assess, proposals_in
from clearway.impact.effects import minima_of
from support.studies import at, run_cli, write_obstacles

ISLAND, SOUND = (24.0, -44.0), (26.0, -46.0)
sweep = pytest.mark.sweep


def published(result):
    watched = minima_of(result.criteria)
    minima = {
        (subject.kind, subject.name, name): str(value)
        for subject in result.subjects
        for name, value in subject.values.items()
        if value.step.rule in watched
    }
    checks = [(subject.name, check) for subject in result.subjects for check in subject.checks]
    return minima, [(name, check.rule) for name, check in checks if check.status in ("fail", "needs-approval")]


@pytest.mark.parametrize(
    ("example", "place"),
    [
        ("invented-airway", at(80, 12, ISLAND)),
        pytest.param("invented-departures", at(95, 4, ISLAND), marks=sweep),
        pytest.param("invented-ils", at(181, 2, ISLAND), marks=sweep),
        pytest.param("invented-ils", at(3, 6, ISLAND), marks=sweep),
        pytest.param("invented-approach", at(200, 1, SOUND), marks=sweep),
    ],
)
def test_the_harmless_elevation_changes_nothing_and_a_foot_more_does(tmp_path, example, place):
    run_cli("example", example, tmp_path)
    study, own = tmp_path / "study.yaml", tmp_path / "obstacles.csv"
    before = Evaluation().of(study)
    proposed = read_obstacles(write_obstacles(tmp_path / "tower.csv", [("NEW", place, 9000)]))
    (proposal,) = proposals = proposals_in(proposed)
    assess(before, proposed, proposals)
    assert proposal.effects

    def with_tower(feet):
        tower = write_obstacles(tmp_path / "tower.csv", [("NEW", place, feet)])
        return published(Evaluation(obstacles=[own, tower]).of(study))

    assert with_tower(proposal.harmless) == published(before)
    assert with_tower(proposal.harmless + 1) != published(before)
