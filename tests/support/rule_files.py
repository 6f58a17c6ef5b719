"""Rulesets that tests write for themselves."""

import yaml

from clearway.authoring.examples import examples_of, run_example
from clearway.evaluation.functions import LIBRARY
from clearway.rulesets.editions import find_edition
from clearway.rulesets.ruleset import compile_criteria

MANIFEST = "format: 1\nid: {id}\nauthority: A\ndocument: D\nedition: E\neffective: 2020-01-01\nstanding: S\n"


def write_ruleset(folder, files, manifest=""):
    """`files` maps each name to its text, or to data. The ruleset's id is the folder's name."""
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "ruleset.yaml").write_text(MANIFEST.format(id=folder.name) + manifest, encoding="utf-8")
    for name, content in files.items():
        text = content if isinstance(content, str) else yaml.safe_dump(content, sort_keys=False, width=10_000)
        (folder / name).write_text(text, encoding="utf-8")
    return folder


def compiled(folder, kind=None):
    return compile_criteria(find_edition(folder), kind, LIBRARY)


def example_failures(criteria):
    """A line for each example that does not pass. There must be examples."""
    examples = list(examples_of(criteria))
    assert any(rule.definition.ruleset == criteria.edition.id for rule, _ in examples)
    outcomes = [run_example(criteria, rule, example) for rule, example in examples]
    return [str(outcome) for outcome in outcomes if not outcome.passed]
