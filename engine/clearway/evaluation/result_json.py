"""A result as JSON values."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from clearway.earth.geodesy import Position
from clearway.earth.shapes import Shape
from clearway.evaluation.status import Status
from clearway.language import spans
from clearway.language.absence import Absent
from clearway.language.definitions import Citation
from clearway.language.display import as_date, in_unit
from clearway.language.runtime import Record
from clearway.language.types import ListOf, Quantity, Type
from clearway.obstacles.obstacle import Obstacle
from clearway.rulesets.editions import Edition
from clearway.study.value_types import FEET

if TYPE_CHECKING:
    from clearway.evaluation.result import Finding, Result, Subject, Value

FORMAT = 1
_DEGREE_DECIMALS = 8
_ABOUT_THE_RULESET = ("id", "authority", "document", "edition", "effective", "standing")


def result_json(result: Result) -> dict[str, Any]:
    fallback = result.criteria.fallback
    return {
        "format": FORMAT,
        "status": str(result.status),
        "study": {"name": result.name, "kind": result.criteria.kind},
        "ruleset": _about(result.criteria.edition) | {"digest": result.criteria.digest},
        **({"fallback": _about(fallback)} if fallback else {}),
        "subjects": [_subject(subject, result) for subject in result.subjects],
        "notes": [
            {"kind": note.kind, "rule": note.rule, **_cited(note.citation, result), "text": note.text}
            for note in result.notes
        ],
        "remarks": result.remarks,
    }


def _about(edition: Edition) -> dict[str, str]:
    return {key: " ".join(edition.manifest[key].split()) for key in _ABOUT_THE_RULESET}


def _cited(citation: Citation, result: Result) -> dict[str, str]:
    borrowed = {} if citation.ruleset == result.criteria.edition.id else {"cite_ruleset": citation.ruleset}
    return {"cite": citation.paragraph, **borrowed}


def _subject(subject: Subject, result: Result) -> dict[str, Any]:
    return {
        "kind": subject.kind,
        "name": subject.name,
        "status": str(subject.status),
        "values": {name: _value(value, result) for name, value in subject.values.items()},
        "checks": [_check(check, result) for check in subject.checks],
    }


def _check(check: Finding, result: Result) -> dict[str, Any]:
    cited = _cited(check.citation, result)
    return {"rule": check.rule, **cited, "level": check.level, "status": str(check.status), "message": check.message}


def _value(value: Value, result: Result) -> dict[str, Any]:
    step, type, status = value.step, value.step.rule.type, value.status
    entry: dict[str, Any] = {"value": plain(step.value, type) if status is Status.PASS else None}
    if isinstance(type, Quantity) and type.unit.powers:
        entry["unit"] = str(type.unit)
    entry |= _cited(step.citation, result)
    if status is Status.PASS:
        return entry
    entry |= {"status": str(status), "message": value.message}
    if isinstance(step.value, spans.Span):
        bounds = {"lower_bound": step.value.low, "upper_bound": step.value.high}
        entry |= {name: plain(bound, type) for name, bound in bounds.items() if math.isfinite(bound)}
    elif not step.absence:
        entry["provisional"] = plain(step.value, type)
    return entry


def plain(value: Any, type: Type) -> Any:
    """Any value of the rule language, as JSON. A quantity is in its type's unit."""
    if isinstance(value, spans.Uncertain | Absent):
        return None
    if isinstance(type, Quantity):
        return as_date(value).isoformat() if str(type.unit) == "date" else in_unit(value, type.unit)
    if isinstance(type, ListOf):
        return [plain(item, type.item) for item in value]
    if isinstance(value, Position):
        return {
            "latitude": round(value.latitude, _DEGREE_DECIMALS),
            "longitude": round(value.longitude, _DEGREE_DECIMALS),
        }
    if isinstance(value, Obstacle):
        return {
            "type": value.label or value.kind,
            "id": value.id,
            **plain(value.position, type),
            "elevation": round(in_unit(value.elevation, FEET.unit), 2),
            **({"description": value.description} if value.description else {}),
            **{name: round(in_unit(measure, FEET.unit), 2) for name, measure in value.measures},
        }
    if isinstance(value, Shape):
        return {"bounds": None if value.is_empty else [round(edge, _DEGREE_DECIMALS) for edge in value.bounds]}
    if isinstance(value, Record):
        fields = value.type.fields
        return value.name or {
            name: plain(held, fields[name].type) for name, held in value.values.items() if name in fields
        }
    return value if isinstance(value, bool) else str(value)
