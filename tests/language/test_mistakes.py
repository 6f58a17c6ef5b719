"""What an author is told about typical mistakes, to the letter."""

import os
from pathlib import Path

import pytest
import yaml

from clearway.errors import InputError
from support.rule_files import compiled, write_ruleset

CASES = yaml.safe_load(Path(__file__).with_name("mistakes.yaml").read_text(encoding="utf-8"))


@pytest.mark.parametrize("name", CASES["mistakes"])
def test_the_message(name, tmp_path):
    mistake = CASES["mistakes"][name]
    write_ruleset(tmp_path / "base", {"base.yaml": CASES["base"]})
    own = write_ruleset(tmp_path / "own", {"a.yaml": mistake["file"]}, "extends: ../base\n")
    with pytest.raises(InputError) as raised:
        compiled(own)
    assert str(raised.value).replace(f"{own}{os.sep}", "") == mistake["told"]
