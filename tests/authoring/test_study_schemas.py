import json
import re
from functools import cache
from typing import ClassVar

import pytest
import yaml
from jsonschema import Draft202012Validator

from clearway import shipped
from clearway.authoring.compiled import editions_named
from clearway.authoring.study_schemas import schema_texts

CHART = """
format: 1
kind: vectoring-chart
terrain: tiles/
obstacles: []
adaptation: multi-sensor
"""


class EditorLoader(yaml.SafeLoader):
    """Types plain values by YAML 1.2, as the YAML language server does: `NO` and dates stay text."""

    yaml_implicit_resolvers: ClassVar = {}


for tag, pattern in {
    "null": r"~|null|",
    "bool": r"true|True|TRUE|false|False|FALSE",
    "float": r"[-+]?(\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?",
}.items():
    EditorLoader.add_implicit_resolver(f"tag:yaml.org,2002:{tag}", re.compile(f"^({pattern})$"), None)


@cache
def generated():
    return schema_texts(editions_named(()))


def mistakes(text):
    study = yaml.load(text, EditorLoader)
    validator = Draft202012Validator(json.loads(generated()[f"{study['kind']}.schema.json"]))
    return [f"{error.json_path}: {error.message}" for error in validator.iter_errors(study)]


def test_the_shipped_schemas_are_current():
    paths = {shipped.SCHEMAS / name: text for name, text in generated().items()}
    stale = [path.name for path, text in paths.items() if not path.exists() or path.read_text("utf-8") != text]
    assert not stale, "run `make schemas`"


def test_every_input_is_described():
    for schema in map(json.loads, generated().values()):
        for record in (schema, *schema["$defs"].values()):
            assert all(field["description"] for field in record["properties"].values())


@pytest.mark.parametrize("path", sorted(shipped.EXAMPLES.glob("*/study.yaml")), ids=lambda path: path.parent.name)
def test_the_examples_are_accepted(path):
    assert mistakes(path.read_text(encoding="utf-8")) == []


@pytest.mark.parametrize(
    ("more", "is_accepted"),
    [
        ("sectors_from: chart.xml\nmountainous: NO", True),
        ("sectors: {name: 7, boundary: {circle: 3 NM}, airspace_floor: 700 ft AGL}", True),
        ("sectors_from: chart.xml\nradars: {A: {position: 1N 1E, type: asr}}\npoints: {P: 1N 2E}", True),
        ("mountainous: true", False),
        ("sectors_from: chart.xml\nvegetaton: 0 ft", False),
        ("sectors_from: chart.xml\nvegetation: 50", False),
        ("sectors_from: chart.xml\nradars: {A: {type: ASR}}", False),
        ("sectors_from: chart.xml\nradars: {A: {position: 1N 1E, type: PAR}}", False),
    ],
)
def test_a_schema_takes_what_the_reader_takes(more, is_accepted):
    assert (mistakes(CHART + more) == []) is is_accepted
