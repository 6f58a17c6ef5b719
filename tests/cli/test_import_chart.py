import pytest
import yaml

import clearway
from support.layers import square, write_layer
from support.shared import shared
from support.studies import run_cli

FACTS = "ruleset: faa\nterrain: []\nobstacles: []\nadaptation: multi-sensor\nmountainous: false\nvegetation: 0 ft\n"


def sectors_of(folder, text):
    (folder / "study.yaml").write_text(text + FACTS, encoding="utf-8")
    return clearway.evaluate(folder / "study.yaml").study.root.values["sectors"]


def test_an_imported_chart_is_the_published_one(tmp_path):
    chart = shared("data/charts/FAT_MVA_FUS5.xml")
    imported = sectors_of(tmp_path, run_cli("import", chart).stdout)
    published = sectors_of(tmp_path, f"format: 1\nkind: vectoring-chart\nsectors_from: {chart}\n")
    assert len(imported) == 16
    for ours, theirs in zip(imported, published, strict=True):
        assert (ours.name, ours.values["altitude"]) == (theirs.name, pytest.approx(theirs.values["altitude"]))
        assert ours.values["boundary"].size() == pytest.approx(theirs.values["boundary"].size(), rel=1e-7)


def test_names_holes_and_parts_survive(tmp_path):
    names = ["<script>", "=SUM(A1)", "#import", "Peñón & Añil", "a: b\u2028c", "010", "010"]
    shape = [square(-40, 30, 0.3), square(-39.9, 30.1)], [square(-39, 30)]
    layer = write_layer(tmp_path / "a.json", *(({"name": name, "altitude_m": 900}, *shape) for name in names))
    sectors = sectors_of(tmp_path, run_cli("import", layer).stdout)
    assert [sector.name for sector in sectors] == [*names[:-1], "010 (2)"]
    assert sectors[0].values["altitude"] == 900
    assert sectors[0].values["boundary"].geometry.area == pytest.approx(0.09 - 0.01 + 0.01, rel=1e-3)


def test_nothing_is_invented(tmp_path):
    layer = write_layer(tmp_path / "a.json", ({"altitude": 900}, [square(-40, 30)]))
    assert "has no unit" in run_cli("import", layer).stderr
    text = run_cli("import", layer, "--unit", "ft").stdout
    assert set(yaml.safe_load(text)) == {"format", "kind", "name", "sectors"}
    assert "altitude: 900 ft" in text
