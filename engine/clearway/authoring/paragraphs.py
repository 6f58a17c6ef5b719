"""A ruleset's list of the numbered paragraphs of its document."""

from __future__ import annotations

from dataclasses import dataclass

from clearway.authoring.compiled import yaml_files
from clearway.errors import Location, Problems
from clearway.rulesets.editions import Edition
from clearway.rulesets.validation import load_valid

_NEEDS = {"source-lost": "why", "partial": "missing"}


@dataclass(frozen=True)
class Paragraph:
    cite: str
    title: str = ""
    state: str | None = None  # as declared
    why: str | None = None
    missing: str | None = None
    location: Location | None = None


def read_paragraphs(edition: Edition) -> dict[str, Paragraph]:
    """Empty where the ruleset has no list."""
    problems = Problems()
    found: dict[str, Paragraph] = {}
    for path in yaml_files(edition.folder / "paragraphs"):
        with problems.gathering():
            for cite, entry in load_valid(path, "paragraphs")["paragraphs"].items():
                if cite in found:
                    problems.add(cite.location, f"'{cite}' is also listed at {found[cite].location}")
                if (needed := _NEEDS.get(entry.get("state"))) and needed not in entry:
                    problems.add(cite.location, f"a {entry['state']} paragraph needs '{needed}'")
                if "missing" in entry and entry.get("state") != "partial":
                    problems.add(cite.location, "'missing' goes with 'state: partial'")
                prose = {str(key): " ".join(text.split()) for key, text in entry.items()}
                found[str(cite)] = Paragraph(str(cite), location=cite.location, **prose)
    problems.raise_any()
    return found


def lies_within(citation: str, paragraph: str) -> bool:
    """Whether it starts with the paragraph, and does not carry on its last number or word."""
    if not citation.startswith(paragraph):
        return False
    last, following = paragraph[-1:], citation[len(paragraph) :][:1]
    return not (last.isdigit() and following.isdigit()) and not (last.isalpha() and following.isalpha())


def paragraph_of(citation: str, paragraphs: dict[str, Paragraph]) -> Paragraph | None:
    starts = (citation[:end] for end in range(len(citation), 0, -1))
    return next((paragraphs[start] for start in starts if start in paragraphs and lies_within(citation, start)), None)
