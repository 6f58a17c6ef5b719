"""Gathers the rule files of a lineage into modules: what replaces what, and what is applied again."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from pathlib import Path

from clearway.errors import InputError, Problems, did_you_mean
from clearway.language.definitions import Citation, Definition, ModuleDefinition
from clearway.rulesets.editions import COMMON, Edition
from clearway.rulesets.rule_files import is_set, name_in, read_definition
from clearway.yaml_text import Mapping, Text, listed

_DEEPEST_EXTENSION = 20


@dataclass
class _Reuse:
    """What a module takes from the modules that it extends. That is settled last, so it follows their changes."""

    bases: list[Text]
    instead: bool
    replacements: list[tuple[Text, Mapping, str, bool]] = field(default_factory=list)
    drops: list[Text] = field(default_factory=list)


class Modules:
    def __init__(self, problems: Problems) -> None:
        self.by_name: dict[str, ModuleDefinition] = {}
        self.unreadable: set[str] = set()  # rules whose mistake is reported, and need not be again at each use
        self._reuse: dict[str, _Reuse] = {}
        self._problems = problems

    def add_edition(self, edition: Edition, documents: list[tuple[Path, Mapping]]) -> None:
        for path, document in documents:
            with self._problems.gathering():
                self._add_file(path, document, edition.id)

    def finish(self, lineage: list[Edition]) -> list[ModuleDefinition]:
        for name in list(self._reuse):
            self._apply_once(name, ())
        for edition in lineage:
            if numbers := edition.manifest.get("renumber"):
                self._renumber(numbers, edition)
        return list(self.by_name.values())

    def _add_file(self, path: Path, document: Mapping, ruleset: str) -> None:
        if not any(key in document for key in ("rules", "checks", "extends", "drops")):
            return
        module = self._module(path, document, ruleset)
        for name in listed(document.get("drops")):
            with self._problems.gathering():
                self._drop(name, module)
        for section in ("rules", "checks"):
            for heading, entry in document.get(section, {}).items():
                known = len(self._problems.found)
                with self._problems.gathering(entry.get("cite")):
                    self._add(heading, entry, module, ruleset, is_check=section == "checks")
                if len(self._problems.found) > known:
                    self.unreadable.add(name_in(heading))

    def _module(self, path: Path, document: Mapping, ruleset: str) -> ModuleDefinition:
        name = document.get("module") or document.key(next(iter(document))).part(re.sub(r"\W", "_", path.stem))
        module = self.by_name.setdefault(name, ModuleDefinition(name, ruleset, document.get("for")))
        if "for" in document and document["for"] != module.subject:
            about = f"is for {module.subject}" if module.subject else "has no subject"
            hint = "Give this file another name, or a 'module' line."
            raise InputError.at(document["for"].location, f"module '{name}' {about}", hint)
        module.when = document.get("when", module.when)
        module.template |= is_set(document, "template")
        module.lacking |= is_set(document, "lacking")
        module.counterparts += tuple(listed(document.get("counterparts")))
        if "cite" in document:
            module.citation = Citation(str(document["cite"]), ruleset)
        if "extends" in document:
            if name in self._reuse:
                raise InputError.at(document["extends"].location, f"module '{name}' already extends others")
            self._reuse[name] = _Reuse(listed(document["extends"]), is_set(document, "instead"))
        return module

    def _add(self, heading: Text, entry: Mapping, module: ModuleDefinition, ruleset: str, is_check: bool) -> None:
        name, replaces = name_in(heading), entry.get("replaces", "false")
        if replaces == "false":
            self._require_new(name, module, ruleset)
            module.definitions[name] = read_definition(heading, entry, ruleset, is_check, None)
        elif replaces != "true" and replaces.rpartition(".")[2] != name:
            raise InputError.at(replaces.location, f"'replaces' must be true, or MODULE.{name}")
        elif reuse := self._reuse_holding(name if replaces == "true" else replaces, module):
            reuse.replacements.append((heading, entry, ruleset, is_check))
        else:
            owner = self._owner(name if replaces == "true" else replaces, module, "replace")
            inherited = owner.definitions[name]
            if inherited.ruleset == ruleset:
                raise InputError.at(name.location, f"'{name}' is also given at {inherited.name.location}")
            owner.definitions[name] = read_definition(heading, entry, ruleset, is_check, inherited)

    def _reuse_holding(self, reference: Text, module: ModuleDefinition) -> _Reuse | None:
        """For NAME or MODULE.NAME, the reuse through which that module would have the name."""
        module_name, _, name = reference.rpartition(".")
        reuse = self._reuse.get(module_name or module.name)
        return reuse if reuse and name not in self.by_name[module_name or module.name].definitions else None

    def _require_new(self, name: Text, module: ModuleDefinition, ruleset: str) -> None:
        for other in self._siblings(module):
            if (existing := other.definitions.get(name)) is None:
                continue
            if existing.ruleset == ruleset and other is module:
                raise InputError.at(name.location, f"'{name}' is also given at {existing.name.location}")
            if existing.ruleset != ruleset and (
                other is module or not (module.when or module.template or other.template)
            ):
                hint = "To override it, add 'replaces: true'."
                raise InputError.at(name.location, f"'{name}' is already a rule of {existing.ruleset}", hint)

    def _siblings(self, module: ModuleDefinition) -> list[ModuleDefinition]:
        return [other for other in self.by_name.values() if other.subject == module.subject]

    def _owner(self, reference: Text, module: ModuleDefinition, verb: str) -> ModuleDefinition:
        """The module that holds NAME or MODULE.NAME."""
        module_name, _, name = reference.rpartition(".")
        if not module_name and name in module.definitions:
            return module
        among = [m for m in self.by_name.values() if m.name == module_name] if module_name else self._siblings(module)
        owners = [other for other in among if name in other.definitions]
        if len(owners) > 1:
            full_names = ", ".join(f"{other.name}.{name}" for other in owners)
            raise InputError.at(reference.location, f"more than one module has '{name}'", f"Name one: {full_names}.")
        if not owners:
            hint = did_you_mean(name, [known for other in among for known in other.definitions])
            for other in self.by_name.values():
                if name in other.definitions and other.subject and not module_name:
                    hint = f"There is one for {other.subject}: write 'for: {other.subject}' in this file."
            raise InputError.at(reference.location, f"there is no inherited '{reference}' to {verb}", hint)
        return owners[0]

    def _drop(self, name: Text, module: ModuleDefinition) -> None:
        if name in self.by_name and name != module.name:
            del self.by_name[name]
            self._reuse.pop(name, None)
        elif reuse := self._reuse_holding(name, module):
            dropped = name.part(name.rpartition(".")[2])
            reuse.drops.append(dropped)
            reuse.replacements = [each for each in reuse.replacements if name_in(each[0]) != dropped]
        else:
            del self._owner(name, module, "drop").definitions[name.rpartition(".")[2]]

    def _apply_once(self, name: str, heirs: tuple[str, ...]) -> None:
        if (reuse := self._reuse.pop(name, None)) is None:
            return
        try:
            self._apply_again(name, reuse, heirs)
        except InputError as error:
            # Without what it extends, each of its rules would seem to use unknown names.
            self._problems.found += error.problems
            self.unreadable |= {name, *self.by_name.pop(name).definitions}

    def _apply_again(self, name: str, reuse: _Reuse, heirs: tuple[str, ...]) -> None:
        module = self.by_name[name]
        applied_by = (module.citation,) if module.citation else ()
        taken: dict[str, Definition] = {}
        for base_name in reuse.bases:
            if base_name in (*heirs, name):
                raise InputError.at(base_name.location, f"module '{name}' extends itself")
            if len(heirs) > _DEEPEST_EXTENSION:
                raise InputError.at(
                    base_name.location, f"modules extend each other more than {_DEEPEST_EXTENSION} deep"
                )
            self._apply_once(base_name, (*heirs, name))
            if base_name not in self.by_name and base_name in self.unreadable:
                raise InputError()
            if base_name not in self.by_name:
                raise InputError.at(
                    base_name.location, f"there is no module '{base_name}'", did_you_mean(base_name, self.by_name)
                )
            base = self.by_name[base_name]
            module.bases = tuple(dict.fromkeys((*module.bases, base_name, *base.bases)))
            displaced = (base_name, *base.instead_of) if reuse.instead else base.instead_of if base.template else ()
            module.instead_of = tuple(dict.fromkeys((*module.instead_of, *displaced)))
            module.subject = module.subject or base.subject
            for key, definition in base.definitions.items():
                if key in taken and taken[key].name is not definition.name:
                    raise InputError.at(base_name.location, f"two of the modules that '{name}' extends have '{key}'")
                taken[key] = definition
                if definition.examples or applied_by:
                    taken[key] = replace(definition, examples=(), applied_by=(*definition.applied_by, *applied_by))
                if module.citation and definition.citation.ruleset == COMMON:
                    # A common rule has no paragraph until a nation's module gives it one.
                    taken[key] = replace(taken[key], citation=module.citation)
        for dropped in reuse.drops:
            if taken.pop(dropped, None) is None:
                self._problems.add(
                    dropped.location, f"there is no inherited '{dropped}' to drop", did_you_mean(dropped, taken)
                )
        for own in module.definitions.values():
            if own.name in taken:
                self._problems.add(
                    own.name.location,
                    f"'{own.name}' is already in a module that this one extends",
                    "To override it, add 'replaces: true'.",
                )
        for heading, entry, ruleset, is_check in reuse.replacements:
            key = name_in(heading)
            with self._problems.gathering(entry.get("cite")):
                if key not in taken:
                    raise InputError.at(
                        key.location, f"there is no inherited '{key}' to replace", did_you_mean(key, taken)
                    )
                taken[key] = read_definition(heading, entry, ruleset, is_check, taken[key])
        module.definitions = taken | module.definitions

    def _renumber(self, numbers: Mapping, edition: Edition) -> None:
        ancestors = {ancestor.id for ancestor in edition.lineage()[:-1]}

        def renumbered(citation: Citation) -> Citation:
            own = numbers.get(citation.paragraph) if citation.ruleset in ancestors else None
            return Citation(str(own), edition.id) if own else citation

        for module in self.by_name.values():
            module.citation = module.citation and renumbered(module.citation)
            module.definitions = {name: _recited(each, renumbered) for name, each in module.definitions.items()}


def _recited(definition: Definition, renumbered: Callable[[Citation], Citation]) -> Definition:
    cited = [definition.citation, *(case.citation for case in definition.cases), *definition.applied_by]
    if all(renumbered(citation) is citation for citation in cited if citation):
        return definition
    return replace(
        definition,
        citation=renumbered(definition.citation),
        cases=tuple(replace(case, citation=case.citation and renumbered(case.citation)) for case in definition.cases),
        applied_by=tuple(map(renumbered, definition.applied_by)),
    )
