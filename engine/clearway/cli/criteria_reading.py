"""clearway criteria list, show and diff"""

from __future__ import annotations

import json
import shutil
import textwrap
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import click

from clearway.cli import options
from clearway.cli.criteria_options import compiled, counted
from clearway.errors import InputError

if TYPE_CHECKING:
    from clearway.authoring.catalogue import Entry

_ABOUT = ("id", "short_name", "authority", "document", "edition", "effective", "standing", "extends")
_MOST_IN_FULL = 12


@click.command("list")
@options.rulesets
@options.as_json
def list_rulesets(rulesets: Sequence[str], as_json: bool) -> None:
    """List the editions, and their standing."""
    from clearway.authoring.compiled import editions_named

    found: list[dict[str, Any]] = [
        {key: " ".join(edition.manifest[key].split()) for key in _ABOUT if key in edition.manifest}
        | {"kinds": edition.kinds()}
        for edition in editions_named(rulesets)
    ]
    if as_json:
        print(json.dumps({"rulesets": found}, indent=2))
        return
    for about in found:
        print(about.pop("id"))
        _print_fields([(key.replace("_", " "), ", ".join(v) if key == "kinds" else v) for key, v in about.items()])


@click.command()
@click.argument(
    "words", nargs=-1, metavar="RULESET [WHAT]", help="WHAT is a rule, a module, a paragraph, or a name with * in it."
)
@click.option("--ruleset", "named", metavar="R", help="The same as RULESET.")
@options.kind
@click.option("--calculators", is_flag=True, help="Only the numbered calculators.")
@options.as_json
def show(words: Sequence[str], named: str | None, kind: str | None, calculators: bool, as_json: bool) -> None:
    """Show rules, with where each is inherited from and what uses it. Without WHAT, list them all."""
    from clearway.authoring.catalogue import entries_of, matching, not_found

    if not (words := [*filter(None, [named]), *(words or ())]):
        raise InputError.at(None, "name a ruleset", "`clearway criteria list` lists them.")
    ruleset, wanted = compiled(words[:1], (), kind)[0].sound(), " ".join(words[1:])
    entries = [entry for entry in entries_of(ruleset) if entry.rule.definition.calculator or not calculators]
    if not (found := matching(entries, wanted) if wanted else entries) and wanted:
        raise not_found(ruleset, entries, wanted)
    if as_json:
        print(json.dumps({"id": ruleset.edition.id, "rules": [entry.to_json() for entry in found]}, indent=2))
    elif wanted and len(found) <= _MOST_IN_FULL:
        for entry in found:
            _print_rule(entry)
    else:
        _print_index(found)


@click.command()
@click.argument("first", metavar="A", help="An id, a short name or a folder.")
@click.argument("second", metavar="B", help="Another.")
@options.kind
@options.as_json
def diff(first: str, second: str, kind: str | None, as_json: bool) -> None:
    """Show the rules that differ, with both values and both paragraphs."""
    from clearway.authoring.differences import differences

    both = [compiled([name], (), kind)[0] for name in (first, second)]
    found = [each.to_json() for each in differences(*both)]
    ids = [ruleset.edition.id for ruleset in both]
    lone = [[str(kind) for kind in both[at].by_kind if kind not in both[1 - at].by_kind] for at in (0, 1)]
    if as_json:
        sides = {side: {"id": ids[at], "only_kinds": lone[at]} for at, side in enumerate("ab")}
        print(json.dumps(sides | {"rules": found}, indent=2))
        return
    for each in found:
        print(f"{each['rule']}  ({_scope(each)})")
        sides_shown = [
            (id, [f"[{side['cite']}] {side['text'][0]}", *side["text"][1:]] if side else "no such rule")
            for id, side in zip(ids, (each["a"], each["b"]), strict=True)
        ]
        _print_fields(sides_shown)
    for id, kinds in zip(ids, lone, strict=True):
        if kinds:
            print(f"Only {id} has criteria for: {', '.join(kinds)}.")
    print(f"{counted(len(found), 'rule differs', 'rules differ')}.")


def _scope(about: dict[str, Any]) -> str:
    return ", ".join(filter(None, [about["kind"] or "general", about["for"] and f"for each {about['for']}"]))


def _print_rule(entry: Entry) -> None:
    about = entry.to_json()
    print(f"{entry.heading}  [{about['cite']}]  ({_scope(about)})")
    origin = f"inherited from {about['ruleset']}" if about["inherited"] else about["ruleset"]
    _print_fields(
        [
            *((key, about[key]) for key in ("says", "calculator", "takes", "gives")),
            ("applies", about["applies_when"]),
            ("check" if entry.rule.definition.level else "value", about["text"]),
            *((key, about[key]) for key in ("readings", "assumes", "examples")),
            ("origin", [origin, about["file"]]),
            ("replaces", about["replaces"]),
            ("uses", ", ".join(about["uses"])),
            ("used by", ", ".join(about["used_by"])),
        ]
    )


def _print_index(entries: list[Entry]) -> None:
    width = max((len(entry.heading) for entry in entries), default=0)
    kind: object = ""
    for entry in entries:
        if entry.criteria.kind != kind:
            kind = entry.criteria.kind
            print(kind or "general")
        number = entry.rule.definition.calculator
        print(f"  {entry.heading:{min(width, 56)}}  {entry.cite}{f'  calculator {number}' if number else ''}")
    print(f"{counted(len(entries), 'rule')}.")


def _print_fields(fields: Sequence[tuple[str, Any]]) -> None:
    width = max(len(label) for label, _ in fields)
    room = max(shutil.get_terminal_size((120, 0)).columns - width - 4, 30)
    for label, value in fields:
        texts = value if isinstance(value, list) else [value] if value else []
        lines = [
            line for text in texts for line in textwrap.wrap(text, room, break_long_words=False, break_on_hyphens=False)
        ]
        for at, line in enumerate(lines):
            print(f"  {'' if at else label:{width}}  {line}")
    print()
