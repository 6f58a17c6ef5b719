"""clearway criteria lint, test and coverage"""

from __future__ import annotations

import json
import sys
from collections import Counter
from collections.abc import Sequence
from typing import TYPE_CHECKING

import click

from clearway.cli import options
from clearway.cli.criteria_options import compiled, counted
from clearway.cli.exits import COMPLIES, FAILS, UNUSABLE_INPUT, report_problems, worst_exit
from clearway.errors import InputError

if TYPE_CHECKING:
    from clearway.authoring.coverage import Covered


@click.command()
@options.rulesets
@options.more_rulesets
@options.kind
def lint(rulesets: Sequence[str], more: Sequence[str], kind: str | None) -> None:
    """Find every mistake that can be found without a study.

    Exit status: 0 clean, 1 the rules run but have problems, 2 they cannot be used.
    """
    from clearway.authoring.lint import lint as find_problems

    chosen = compiled(rulesets, more, kind)
    problems = find_problems(chosen)
    for problem in problems:
        print(f"error: {problem}")
    names = ", ".join(ruleset.edition.id for ruleset in chosen)
    print(f"{counted(len(problems), 'problem') if problems else 'No problems'} in {names}.")
    sys.exit(UNUSABLE_INPUT if any(each.problems for each in chosen) else FAILS if problems else COMPLIES)


@click.command()
@options.rulesets
@options.more_rulesets
@options.kind
@click.option("--only", multiple=True, metavar="NAME", help="Only this rule, module, file or folder. May be repeated.")
@options.depth(2)
def test(rulesets: Sequence[str], more: Sequence[str], kind: str | None, only: Sequence[str], depth: int) -> None:
    """Run the examples in the rules, and the test studies.

    Exit status: 0 all pass, 1 one fails, 2 one cannot be run.
    """
    from rich.console import Console

    from clearway.authoring.proofs import prove
    from clearway.reporting.working_tree import WorkingTree

    exits, ran = [], 0
    for ruleset in compiled(rulesets, more, kind):
        proofs = prove(ruleset, only or ())
        for failure in proofs.failures:
            print(f"FAIL {failure}")
            if failure.step:
                Console(highlight=False).print(WorkingTree(ruleset.cite, depth).of(failure.step))
            print()
        unusable = InputError(*proofs.problems.found)
        report_problems(unusable)
        examples = f"{counted(proofs.examples, 'example')} ({proofs.printed:,} printed in the document)"
        faults = [f"{len(proofs.failures):,} failed"] if proofs.failures else []
        faults += [counted(len(unusable.problems), "error")] if unusable.problems else []
        verdict = ", ".join(faults) or ("all passed" if proofs.outcomes else "nothing to run")
        print(f"{ruleset.edition.id}: {examples}, {counted(proofs.studies, 'test study', 'test studies')}: {verdict}.")
        exits.append(UNUSABLE_INPUT if unusable.problems else FAILS if proofs.failures else COMPLIES)
        ran += len(proofs.outcomes) + len(unusable.problems)
    if only and not ran:
        raise InputError.at(None, f"no example or test study matches {' or '.join(only)}")
    sys.exit(worst_exit(exits))


@click.command()
@options.rulesets
@options.more_rulesets
@options.kind
@click.option("--cite", default="", metavar="PREFIX", help="Only paragraphs that start with this.")
@click.option(
    "--state", "states", multiple=True, metavar="STATE", help="Only paragraphs in this state. May be repeated."
)
@options.as_json
def coverage(
    rulesets: Sequence[str], more: Sequence[str], kind: str | None, cite: str, states: Sequence[str], as_json: bool
) -> None:
    """List each paragraph as encoded, partial, judgement, administrative, source-lost or todo."""
    from clearway.authoring.coverage import STATES
    from clearway.authoring.coverage import coverage as cover

    for state in (state for state in states or () if state not in STATES):
        raise InputError.at(None, f"'{state}' is not a state", f"The states are: {', '.join(STATES)}.")
    found = [(ruleset.edition.id, cover(ruleset, cite)) for ruleset in compiled(rulesets, more, kind)]
    if cite and not any(paragraphs for _, paragraphs in found):
        hint = "A number is matched whole. For several, put ? for each digit that varies, as in '2??'."
        raise InputError.at(None, f"no paragraph starts with '{cite}'", hint)
    documents = []
    for id, paragraphs in found:
        shown = [each for each in paragraphs if each.state in (states or STATES)]
        tally = Counter(each.state for each in paragraphs)
        counts = {state: tally[state] for state in STATES}
        documents.append({"id": id, "counts": counts, "paragraphs": [each.to_json() for each in shown]})
        if not as_json and (paragraphs or not cite):
            _print_paragraphs(shown)
            summary = ", ".join(f"{count:,} {state}" for state, count in counts.items())
            print(f"{id}: {counted(len(paragraphs), 'paragraph')}: {summary}.\n")
    if as_json:
        print(json.dumps({"rulesets": documents}, indent=2))


def _print_paragraphs(paragraphs: list[Covered]) -> None:
    width = max((len(each.paragraph.cite) for each in paragraphs), default=0)
    for each in paragraphs:
        words = ". ".join(filter(None, [each.paragraph.title, each.note]))
        print(f"{each.paragraph.cite:{width}}  {each.state:14}  {words}".rstrip())
