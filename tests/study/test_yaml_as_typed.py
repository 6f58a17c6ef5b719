from pathlib import Path

from clearway import yaml_text


def test_a_no_break_space_may_follow_a_key():
    text = "format:\u00a01\nsectors:\n  - name:\u00a0A\u00a0B\n"
    assert yaml_text.parse(text, Path("study.yaml")) == {"format": "1", "sectors": [{"name": "A\u00a0B"}]}


def test_rule_files_may_write_truths_in_capitals_and_names_in_studies_are_kept():
    text = "[TRUE, False, 'TRUE']"
    assert yaml_text.parse(text, Path("rules.yaml"), is_rules=True) == ["true", "false", "TRUE"]
    assert yaml_text.parse(text, Path("study.yaml")) == ["TRUE", "False", "TRUE"]
