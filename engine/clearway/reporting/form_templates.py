"""Finds and reads the forms that a ruleset names."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

from clearway import shipped
from clearway.errors import InputError, Problems, did_you_mean
from clearway.language.types import RecordType
from clearway.reporting.form_cells import CellTemplate
from clearway.reporting.form_figures import names_for
from clearway.rulesets.declarations import record_named
from clearway.rulesets.editions import Edition
from clearway.rulesets.rule_files import is_set
from clearway.rulesets.ruleset import Criteria
from clearway.rulesets.validation import load_valid
from clearway.yaml_text import Mapping, Text, listed

_FILE_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9._-]{0,60}")


@dataclass(frozen=True)
class Entry:
    """A column of a table, a line of a sheet, or a box above or below either."""

    label: str
    cells: list[CellTemplate]
    number: str = ""
    sign: str = ""
    width: int = 0  # a column's share of the spare width; with none, it is as wide as its text


@dataclass(frozen=True)
class FormTemplate:
    """A table with a row for each subject or, where it has `lines`, a sheet for each."""

    name: str
    number: str
    title: str
    subject: RecordType
    unit: str
    has_map: bool
    heading: list[Entry]
    columns: list[Entry]
    lines: list[Entry]
    footing: list[Entry]
    notes: list[str]
    signatures: list[str]


def form_templates(criteria: Criteria) -> list[FormTemplate]:
    """Raises InputError where one cannot be found, or uses anything but the ruleset's reported values."""
    problems, templates = Problems(), []
    for name in dict.fromkeys(_form_names(criteria.edition, criteria.kind)):
        with problems.gathering():
            templates.append(_read(name, _path_of(name, criteria.edition), criteria))
    problems.raise_any()
    return templates


def _form_names(edition: Edition, kind: str | None) -> list[Text]:
    if kind in (named := edition.manifest.get("forms", {})):
        return listed(named[kind])
    return _form_names(edition.parent, kind) if edition.parent and edition.inherits(kind) else []


def _path_of(name: Text, edition: Edition) -> Path:
    own = [each.folder.resolve() / "templates" for each in reversed(edition.lineage())]
    folders = [*own, shipped.REPORTS / "forms"]
    for folder in folders if _FILE_NAME.fullmatch(name) else ():
        if (path := folder / f"{name}.yaml").is_file():
            if folder in own and path.resolve() != path:
                raise InputError.at(name.location, f"the form '{name}' is a link to a file outside templates/")
            return path
    known = sorted({path.stem for folder in folders for path in folder.glob("*.yaml")})
    hint = did_you_mean(name, known) or f"Add a file to the ruleset's templates/, or name one of: {', '.join(known)}."
    raise InputError.at(name.location, f"there is no form '{name}'", hint)


def _read(name: str, path: Path, criteria: Criteria) -> FormTemplate:
    document, problems = load_valid(path, "form"), Problems()
    subject = record_named(document["for"], criteria.program.types)
    assert criteria.root
    is_sheet = "lines" in document
    of_the_subject = names_for(subject, criteria)
    round_the_table = of_the_subject if is_sheet else names_for(criteria.root, criteria)

    def entries(key: str, known: set[str], cells: int) -> list[Entry]:
        found = []
        for written in document.get(key, ()):
            with problems.gathering():
                found.append(_entry(written, known, cells))
        return found

    form = FormTemplate(
        str(name),
        str(document["number"]),
        str(document["title"]),
        subject,
        str(document.get("unit", "")),
        is_set(document, "map"),
        entries("heading", round_the_table, 1),
        entries("columns", of_the_subject, 1),
        entries("lines", of_the_subject, len(document["columns"])),
        entries("footing", round_the_table, 1),
        [str(note) for note in document.get("notes", ())],
        [str(role) for role in document.get("signatures", ())],
    )
    problems.raise_any()
    return form


def _entry(written: Mapping, known: set[str], most_cells: int) -> Entry:
    sources = listed(written.get("value"))
    if len(sources) > most_cells:
        raise InputError.at(written.key("value").location, f"there is room here for {most_cells} of these values")
    cells = [CellTemplate(source, known, listed(written.get("rests_on"))) for source in sources]
    label, number, sign = (str(written.get(key, "")) for key in ("label", "number", "sign"))
    return Entry(label, cells, number, sign, int(written.get("width", 0)))
