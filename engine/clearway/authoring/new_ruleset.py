"""Starts a ruleset that extends another."""

from __future__ import annotations

import os
import re
from datetime import date
from pathlib import Path

import yaml

from clearway.authoring.catalogue import Entry, entries_of
from clearway.authoring.compiled import CompiledRuleset
from clearway.authoring.study_schemas import write_schemas
from clearway.authoring.usage import used_rules
from clearway.errors import InputError, Location
from clearway.language.types import Quantity
from clearway.rulesets.editions import COMMON, MANIFEST, Edition, shipped_folders

_CHANGES = "changes.yaml"
_PLAIN_QUANTITY = re.compile(r"\d+(\.\d+)?( [A-Za-z/]+)?")
_SCHEMA_LINE = "# yaml-language-server: $schema=schemas/{}.schema.json\n"


def write_ruleset(folder: Path, parent: CompiledRuleset) -> list[Path]:
    """Its one override keeps the inherited value, so it gives the same answers until its author changes that."""
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise InputError.at(Location(folder), "this already exists, and is not an empty folder")
    id = folder.resolve().name
    if id in (*shipped_folders(), *(edition.id for edition in parent.edition.lineage())):
        raise InputError.at(Location(folder), f"'{id}' is the id of another ruleset", "Choose another name.")
    if parent.edition.folder.resolve() in folder.resolve().parents:
        raise InputError.at(Location(folder), "a ruleset cannot lie inside the one that it extends")
    texts = {MANIFEST: _manifest(id, folder, parent.edition)}
    if sample := _sample(parent.sound()):
        texts[_CHANGES] = _override(sample)
    write_schemas([parent.edition], folder / "schemas")
    for name, text in texts.items():
        (folder / name).write_text(text, encoding="utf-8")
    return [folder / name for name in texts]


def _manifest(id: str, folder: Path, parent: Edition) -> str:
    is_shipped = parent.folder == shipped_folders().get(parent.id)
    manifest = {
        "format": 1,
        "id": id,
        "authority": "Not stated",
        "document": f"Local changes to {parent.id}",
        "edition": "Draft",
        "effective": date.today(),
        "standing": "A draft. No authority has approved it.",
        "extends": parent.id if is_shipped else Path(os.path.relpath(parent.folder, folder)).as_posix(),
    }
    return _SCHEMA_LINE.format("ruleset") + yaml.safe_dump(manifest, sort_keys=False, allow_unicode=True)


def _sample(parent: CompiledRuleset) -> Entry | None:
    """A plain number that is in use."""
    entries = entries_of(parent)
    used = {rule for criteria in parent.by_kind.values() for rule in used_rules(criteria)}

    def is_plain(entry: Entry) -> bool:
        rule, written = entry.rule, entry.rule.definition
        is_number = len(written.cases) == 1 and _PLAIN_QUANTITY.fullmatch(written.cases[0].value)
        is_simple = not (written.parameters or written.when or written.applied_by or written.ruleset == COMMON)
        return bool(is_number) and is_simple and isinstance(rule.type, Quantity) and rule in used

    return next(filter(is_plain, entries), None)


def _override(entry: Entry) -> str:
    rule, kind, subject = entry.rule, entry.criteria.kind, entry.rule.module.subject
    value = rule.definition.cases[0].value
    is_unique = len(entry.criteria.program.rules_named(rule.name, subject)) == 1
    says = yaml.safe_dump({"says": rule.definition.says}, allow_unicode=True, width=10_000).strip()
    lines = [
        *([f"study: {kind}"] if kind else []),
        *([f"for: {subject.name}"] if subject else []),
        "",
        "rules:",
        f"  # An override of paragraph {entry.cite} of {entry.ruleset.edition.id}, which gives {value}.",
        f"  # `clearway criteria show {entry.ruleset.edition.id}` lists the other rules that can be replaced.",
        f"  {rule.name}:",
        "    # Without this line, a rule with an inherited name is an error.",
        f"    replaces: {'true' if is_unique else rule.full_name}",
        "    # The paragraph of your own document, which reports cite.",
        '    cite: "1"',
        f"    {says}",
        f"    value: {value}",
        "    # `clearway criteria test` runs the examples.",
        "    examples:",
        f"      - expect: {value}",
    ]
    return _SCHEMA_LINE.format("rules") + "\n".join(lines) + "\n"
