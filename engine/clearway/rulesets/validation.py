"""Checks a YAML file against its JSON Schema, and words each mistake for the author."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterator
from functools import cache, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from clearway import shipped, yaml_text
from clearway.errors import InputError, Location, Problem, did_you_mean
from clearway.memo import Memo
from clearway.text_files import read_text
from clearway.yaml_text import Mapping

if TYPE_CHECKING:
    from jsonschema import Draft202012Validator, ValidationError

_SHAPES = {"object": "keys with values", "array": "a list", "string": "a single value"}


def load_valid(path: Path, schema: str) -> Mapping:
    """The document is shared with other callers, and must not be changed."""
    return _valid(read_text(path), path, schema)


@lru_cache(maxsize=2000)
def _valid(text: str, path: Path, schema: str) -> Mapping:
    document = yaml_text.parse(text, path, is_rules=schema == "rules")
    checksum = hashlib.sha256(text.encode("utf-8", "surrogatepass")).hexdigest()
    if not _found_valid(schema).get(checksum):
        errors = _validator(schema).iter_errors(document)
        if problems := [problem for error in errors for problem in _worded(error, document)]:
            raise InputError(*sorted(problems, key=lambda problem: (problem.location and problem.location.line) or 0))
        _found_valid(schema).put(checksum, b"valid")
    assert isinstance(document, Mapping)
    return document


@cache
def _found_valid(name: str) -> Memo:
    return Memo(f"valid-{name}", [shipped.SCHEMAS / f"{name}.schema.json", Path(yaml_text.__file__)])


@cache
def _validator(name: str) -> Draft202012Validator:
    from jsonschema import Draft202012Validator

    schema = json.loads((shipped.SCHEMAS / f"{name}.schema.json").read_text(encoding="utf-8"))
    return Draft202012Validator(_inlined(schema, schema.pop("$defs", {})))


def _inlined(schema: Any, definitions: dict[str, Any]) -> Any:
    """The schema without references, which take most of the validator's time."""
    if not isinstance(schema, dict):
        return schema
    referred = _inlined(definitions[schema["$ref"].rpartition("/")[2]], definitions) if "$ref" in schema else {}
    return referred | {key: _inlined(value, definitions) for key, value in schema.items() if key != "$ref"}


def _worded(error: ValidationError, document: Any) -> Iterator[Problem]:
    value: Any = error.instance
    schema: Any = error.schema
    expected: Any = error.validator_value
    owner, key = "the file", None
    parent = document
    for step in error.absolute_path:
        if isinstance(parent, Mapping) and isinstance(step, str):
            owner, key = f"'{step}'", parent.key(step)
        else:
            owner, key = f"an item of {owner}", None
        parent = parent[step]
    location: Location | None = (key or value).location
    if error.validator == "additionalProperties":
        for stray in (name for name in value if name not in schema["properties"]):
            hint = did_you_mean(stray, schema["properties"]) or f"The keys here are: {', '.join(schema['properties'])}."
            if value[stray] == "":
                hint = "Inside { } or [ ], put quotes round text that holds a comma."
            yield Problem(f"'{stray}' is not a key of {owner}", stray.location, hint)
    elif error.validator == "required":
        for name in (name for name in expected if name not in value):
            yield Problem(f"{owner} needs '{name}'", location)
    elif error.validator == "type":
        shapes = " or ".join(_SHAPES[name] for name in yaml_text.listed(expected) if name in _SHAPES)
        quotable = "string" in expected and not isinstance(value, str)
        yield Problem(
            f"{owner} must be {shapes}",
            location,
            "Put quotes round text that starts with [ or {." if quotable else None,
        )
    elif error.validator == "enum":
        words = [word for word in expected if isinstance(word, str)]
        yield Problem(f"{owner} must be {' or '.join(words)}", location)
    elif error.validator == "pattern":
        yield Problem(f"'{value}' is not {schema.get('description', 'allowed here')}", value.location)
    elif str(error.validator).startswith("min"):
        yield Problem(f"{owner} is empty", location)
    else:
        yield Problem(f"{owner}: {error.message}", location)
