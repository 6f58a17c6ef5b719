"""JSON Schemas for studies, made from the records that rule files declare. They mirror study/records.py."""

from __future__ import annotations

import json
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from clearway import shipped
from clearway.errors import InputError, Problems
from clearway.evaluation.functions import LIBRARY
from clearway.language.types import BOOLEAN, Field, ListOf, Quantity, RecordType, Type, Words
from clearway.rulesets.declarations import declared_types, record_named
from clearway.rulesets.editions import Edition
from clearway.rulesets.validation import load_valid
from clearway.study.record_layout import file_key, shared_fields
from clearway.study.study_file import FORMAT, HEADER
from clearway.study.value_types import AREA, LEVEL, OBSTACLE, PATH, POSITION, Variation

Schema = dict[str, Any]

_FOR_RULESETS = ("rules", "ruleset", "paragraphs", "study-test")
_TEXT: Schema = {"type": ["string", "number", "boolean"]}  # an editor takes 28 for a number, where we take text
_WRITTEN: dict[Type, tuple[Schema, str]] = {
    POSITION: (_TEXT, "A latitude and longitude, a named point, or a radial and distance such as R-200/17."),
    AREA: ({"type": ["array", "object"]}, "A list of corners and arcs, a circle, or an area from a file."),
    LEVEL: ({"type": "string"}, "A height with AGL or MSL."),
    PATH: (_TEXT, "A path, relative to the study."),
    OBSTACLE: (_TEXT, "An id in the obstacle files."),
}


def schema_texts(editions: Sequence[Edition]) -> dict[str, str]:
    """By file name, the schema of each kind of study. It takes the inputs of all these rulesets."""
    files = {file.path: file for edition in editions for layer in edition.lineage() for file in layer.files}
    texts = {}
    for kind in sorted({kind for file in files.values() for kind in file.kinds}):
        documents = [load_valid(path, "rules") for path, file in files.items() if kind in (file.kinds or [kind])]
        problems = Problems()
        types = declared_types(documents, LIBRARY.types, problems)
        if len(editions) == 1:  # two rulesets may well declare the same input
            problems.raise_any()
        if kind in _FOR_RULESETS or not re.fullmatch(r"[\w-]+", kind):
            raise InputError.at(None, f"the kind of study '{kind}' cannot give its name to a schema")
        header = types[HEADER]
        assert isinstance(header, RecordType)
        for root in (record_named(document["root"], types) for document in documents if "root" in document):
            schema = _Writer().study(kind, header, root)
            texts[f"{kind}.schema.json"] = json.dumps(schema, indent=1, ensure_ascii=False) + "\n"
    return texts


def write_schemas(editions: Sequence[Edition], folder: Path) -> list[Path]:
    """Those of the studies, and those of a ruleset's own files."""
    texts = schema_texts(editions)
    if folder.resolve() != shipped.SCHEMAS:
        names = [f"{name}.schema.json" for name in _FOR_RULESETS]
        texts |= {name: (shipped.SCHEMAS / name).read_text(encoding="utf-8") for name in names}
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in texts.items():
        (folder / name).write_text(text, encoding="utf-8", newline="\n")
    return [folder / name for name in texts]


class _Writer:
    def __init__(self) -> None:
        self._records: dict[str, Schema] = {}

    def study(self, kind: str, header: RecordType, root: RecordType) -> Schema:
        properties = self._properties(root) | self._properties(header)
        properties["format"] |= {"enum": [int(FORMAT), FORMAT]}
        properties["kind"] |= {"const": kind}
        return {
            "$schema": "https://json-schema.org/draft/2020-12/schema",
            "$comment": "Generated from the declarations in the rule files by `clearway criteria schema`.",
            "title": f"Clearway {kind} study",
            "description": root.says or f"A study of the kind {kind}.",
            "type": "object",
            "properties": properties,
            "additionalProperties": False,
            "allOf": [*_requirements(header), *_requirements(root, known=("name",))],
            "$defs": dict(sorted(self._records.items())),
        }

    def _properties(self, type: RecordType) -> Schema:
        properties = {}
        for name, field in (type.fields | shared_fields(type)).items():
            everywhere = "" if name in type.fields else "Given here, it holds for every part that does not set it."
            default = f"The default is {field.default}." if isinstance(field.default, str) else ""
            says = " ".join(filter(None, [field.says or _meaning(field), default, everywhere]))
            properties[name] = {"description": says, **self._field(field)}
            if key := file_key(field):
                says = f"Files from which {name} are read. What is written under {name} adds to them."
                properties[key] = {"description": says, "type": ["string", "object", "array"]}
        return properties

    def _field(self, field: Field) -> Schema:
        if field.names_one_of:
            return _one_or_several(_TEXT) if isinstance(field.type, ListOf) else _TEXT
        return self._value(field.type, is_partial=bool(file_key(field)))

    def _value(self, type: Type, is_partial: bool = False) -> Schema:
        """A partial record may only add to what a file gives."""
        if isinstance(type, ListOf):
            item = self._value(type.item, is_partial)
            if not (isinstance(type.item, RecordType) and type.item.keyed):
                return _one_or_several(item)
            unnamed = self._record(type.item, list(type.item.fields) if is_partial else ["name"])
            entry = {"anyOf": [unnamed, {"type": "null"}]} if is_partial else unnamed
            bare = [_TEXT] if is_partial or type.item.short else []
            listing = {"type": "array", "items": {"anyOf": [item, *bare]} if is_partial else item}
            return {"anyOf": [{"type": "object", "additionalProperties": entry}, listing, *bare]}
        if isinstance(type, RecordType):
            return self._record(type, list(type.fields) if is_partial else [])
        if isinstance(type, Quantity):
            return {"type": "string" if type.unit.powers and not isinstance(type, Variation) else ["number", "string"]}
        if type is BOOLEAN:
            return {"anyOf": [{"type": "boolean"}, _any_case(("true", "false", "yes", "no"))]}
        if isinstance(type, Words):
            return _choice(type.choices) if type.declared and type.choices else _TEXT
        return _WRITTEN[type][0] if type in _WRITTEN else {}

    def _record(self, type: RecordType, known: Sequence[str]) -> Schema:
        if type.name not in self._records:
            self._records[type.name] = {}  # first, as a record may hold its own kind
            self._records[type.name] = {
                "description": type.says or f"{str(type).capitalize()}.".replace("_", " "),
                "type": "object",
                "properties": self._properties(type),
                "additionalProperties": False,
            }
        whole: Schema = {"$ref": f"#/$defs/{type.name}"}
        if requirements := _requirements(type, known):
            whole = {"allOf": [whole, *requirements]}
        if type.short is None:
            return whole
        return {"anyOf": [whole, {"allOf": [{"not": {"type": "object"}}, self._field(type.fields[type.short])]}]}


def _requirements(type: RecordType, known: Sequence[str] = ()) -> list[Schema]:
    """A shared input may be given on the enclosing record, which a schema cannot see."""
    needed, either = [], []
    for name, field in type.fields.items():
        if (field.required or field.required_unless) and not (field.shared or name in known) and field.default is None:
            if others := [str(key) for key in (file_key(field), field.required_unless) if key]:
                either.append({"anyOf": [{"required": [key]} for key in (name, *others)]})
            else:
                needed.append(name)
    return [*([{"required": needed}] if needed else []), *either]


def _meaning(field: Field) -> str:
    item = getattr(field.type, "item", field.type)
    if field.names_one_of:
        return f"A name among the {field.names_one_of}."
    if item in _WRITTEN:
        return _WRITTEN[item][1]
    text = str(field.type).replace("_", " ") if isinstance(item, RecordType) else str(field.type)
    return getattr(item, "says", "") or f"{text[0].upper()}{text[1:]}."


def _one_or_several(item: Schema) -> Schema:
    return {"anyOf": [{"type": "array", "items": item}, {"allOf": [{"not": {"type": "array"}}, item]}]}


def _choice(choices: Sequence[str]) -> Schema:
    typed = [json.loads(choice) for choice in choices if re.fullmatch(r"true|false|(0|[1-9]\d*)(\.\d+)?", choice)]
    return {"anyOf": [{"enum": [*choices, *typed]}, _any_case(choices)]}


def _any_case(words: Sequence[str]) -> Schema:
    def letter(each: str) -> str:
        return (
            f"[{each.lower()}{each.upper()}]" if each.isalpha() else f"\\{each}" if each in r"\^$.*+?()[]{}|" else each
        )

    return {"type": "string", "pattern": f"^({'|'.join(''.join(map(letter, word)) for word in words)})$"}
