"""Rules as their authors wrote them, before they are checked."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from clearway.yaml_text import Mapping, Text

CHECK_LEVELS = ("must", "should", "approval", "judgement")


class Citation(NamedTuple):
    paragraph: str
    ruleset: str  # the id of the ruleset whose document holds the paragraph


@dataclass(frozen=True, eq=False)
class Case:
    value: Text
    when: Text | None = None
    citation: Citation | None = None
    says: str = ""
    reading: str | None = None
    assumes: str | None = None


@dataclass(frozen=True, eq=False)
class Definition:
    """A rule, or a check. A check's single case is its condition."""

    name: Text
    ruleset: str  # the id of the ruleset whose file holds it
    citation: Citation
    says: str = ""
    parameters: tuple[Text, ...] = ()
    takes: dict[str, Text] = field(default_factory=dict)
    gives: Text | None = None
    when: Text | None = None
    let: dict[str, Text] = field(default_factory=dict)
    cases: tuple[Case, ...] = ()
    table: Mapping | None = None
    reading: str | None = None
    assumes: str | None = None
    report: bool = False
    minimum: bool = False  # a figure that is published, so that a proposed obstacle must not change it
    subjects: bool = False
    draw: str | None = None  # its role on the map
    calculator: str | None = None  # the number that the document gives the formula
    examples: tuple[Mapping, ...] = ()
    level: str | None = None  # one of CHECK_LEVELS
    each: Text | None = None
    message: Text | None = None
    may_be_waived: Text | None = None
    replaced: Definition | None = None
    applied_by: tuple[Citation, ...] = ()  # the paragraphs that apply it again in another module


@dataclass(eq=False)
class ModuleDefinition:
    name: Text
    ruleset: str
    subject: Text | None = None  # the record type that its rules are about
    when: Text | None = None
    citation: Citation | None = None
    definitions: dict[str, Definition] = field(default_factory=dict)
    template: bool = False  # only applied through the modules that extend it
    bases: tuple[str, ...] = ()  # the modules that it extends, and theirs
    instead_of: tuple[str, ...] = ()  # the modules that give way where this one applies
    lacking: bool = False  # it stands in for text that the ruleset lacks, and gives way to a fallback's rules
    counterparts: tuple[str, ...] = ()  # a fallback's modules, or MODULE.NAME, on the same matter
