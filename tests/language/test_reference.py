"""The examples in the language reference."""

import re
from pathlib import Path

import pytest

from clearway.authoring.function_reference import function_reference
from support.rule_files import compiled, example_failures

DOCS = Path(__file__).parents[2] / "docs"


@pytest.mark.parametrize("ruleset", ["base", "heir"])
def test_the_examples_of_the_reference_pass(ruleset, tmp_path):
    for block in re.findall(r"```yaml\n(.*?)```", (DOCS / "language.md").read_text(encoding="utf-8"), re.DOTALL):
        path = tmp_path / block.splitlines()[0].removeprefix("# ")
        path.parent.mkdir(exist_ok=True)
        path.write_text(block, encoding="utf-8")
    assert example_failures(compiled(tmp_path / ruleset, "route")) == []


def test_the_function_reference_is_current():
    assert (DOCS / "functions.md").read_text(encoding="utf-8") == function_reference(), "run `make docs`"
