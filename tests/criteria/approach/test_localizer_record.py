"""The localizer final at San Francisco, against the FAA's record of it."""

import re

import yaml

import clearway
from support.coded import coded_study
from support.shared import shared


def test_the_recorded_tree_gives_the_recorded_mda(tmp_path):
    record = yaml.safe_load(shared("data/records/sfo-ils-28l.yaml").read_text(encoding="utf-8"))["localizer"]
    tree = record["obstacle"]
    study = coded_study(tmp_path, "KSFO", "L28L")
    table = f"id,position,elevation\ntree,{tree['position']},{tree['elevation']}\n"
    (tmp_path / "tree.csv").write_text(table, encoding="utf-8")
    listed = "obstacles: [tree.csv]"
    study.write_text(re.sub(r"(?m)^obstacles: .*$", listed, study.read_text(encoding="utf-8")), encoding="utf-8")

    final = clearway.evaluate(study).subject("NEPIC to RW28L").values

    assert "tree" in str(final["controlling_obstacle"])
    assert str(final["controlling_clearance"]) == record["clearance"]
    assert str(final["minimum_altitude"]) == record["mda"]
