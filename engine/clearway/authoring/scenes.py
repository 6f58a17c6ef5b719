"""The little world of an example: its subject, its obstacles, and the values that it puts in place of rules."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

from clearway.earth.geodesy import Position
from clearway.errors import InputError, did_you_mean
from clearway.language.rules import Rule
from clearway.language.runtime import Record, Run
from clearway.language.types import ListOf, RecordType, Type, Words
from clearway.obstacles.flat_grid import LevelWorld
from clearway.obstacles.grid import TerrainSource
from clearway.obstacles.obstacle import Candidates, Obstacle
from clearway.obstacles.obstacle_set import KINDS, OPTIONAL_MEASURES, ObstacleSet
from clearway.obstacles.surroundings import Surroundings
from clearway.obstacles.terrain import Terrain
from clearway.rulesets.ruleset import Criteria
from clearway.study import scalars
from clearway.study.records import RecordReader
from clearway.study.value_types import FEET, OBSTACLE, POSITION
from clearway.yaml_text import Mapping, Node

_FAR_BELOW_EVERYTHING = -1e5  # the ground of an example that gives none


class Scene:
    """A name under `given` is a parameter, an input of the subject or of what encloses it, or another rule."""

    def __init__(self, criteria: Criteria, rule: Rule, example: Mapping, has_ground: bool = True) -> None:
        self._reader = RecordReader(criteria.edition.folder, lenient=True)
        self.record: Record | None = None
        given = Mapping(example.get("given", {}))
        given.start = example.start
        written_arguments = {name: given.pop(name) for name in rule.parameter_types if name in given}
        for type in reversed(list(rule.module.subject.chain())) if rule.module.subject else ():
            self.record = self._record(type, given)
        ground = scalars.quantity(example["ground"], FEET) if "ground" in example else _FAR_BELOW_EVERYTHING
        listing = ObstacleSet.joined([placed_obstacle(entry, self.read) for entry in example.get("obstacles", ())])
        self.run = Run(Surroundings(Terrain([level_ground(ground)] if has_ground else []), listing))
        for name, node in given.items():
            for other in self._rules_named(name, rule, criteria):
                self.run.given[other.full_name] = self.read(node, other.type)
        for name in rule.parameter_types if not rule.definition.level else ():
            if name not in written_arguments:
                takes = "; ".join(f"{each}, {type}" for each, type in rule.parameter_types.items())
                raise InputError.at(example.location, f"'{name}' of {rule.name} is not given", f"It takes: {takes}.")
        if rule.full_name in self.run.given:
            raise InputError.at(example.location, f"{rule.name} is given its own value")
        self.arguments = tuple(self.read(node, rule.parameter_types[name]) for name, node in written_arguments.items())

    def read(self, node: Node, type: Type) -> Any:
        if type is OBSTACLE:
            return self._obstacle(node)
        return self._reader.value(node, type, self.record)

    def _record(self, type: RecordType, given: Mapping) -> Record:
        fields, known = Mapping(), {}
        fields.start = given.start
        for name in [name for name in given if name in type.fields]:
            node, declared = given.pop(name), type.fields[name]
            if declared.names_one_of and isinstance(node, Mapping):  # written in place, in want of a list to name it in
                known[name] = self.read(node, declared.type)
            else:
                fields[name] = node
        record = self._reader.record(fields, type, self.record, known)
        for declared in self.record.type.fields.values() if self.record else ():
            if self.record and declared.type == ListOf(type):
                self.record.values[declared.name] = (record, *self.record.values.get(declared.name, ()))
        return record

    def _rules_named(self, name: Any, rule: Rule, criteria: Criteria) -> list[Rule]:
        rules = [other for other in criteria.program.every_rule() if not other.definition.level]
        if found := [other for other in rules if name in (other.name, other.full_name)]:
            return [rule.module.rules[name]] if name in rule.module.rules else found
        inputs = [
            field for type in (rule.module.subject.chain() if rule.module.subject else ()) for field in type.fields
        ]
        hint = did_you_mean(name, [*rule.parameter_types, *inputs, *(other.name for other in rules)])
        raise InputError.at(name.location, f"'{name}' is not a parameter, an input or a rule", hint)

    def _obstacle(self, node: Node) -> Obstacle:
        return Candidates.listed(placed_obstacle(node, self.read), np.arange(1))[0].one(0)


def level_ground(elevation: float) -> TerrainSource:
    return TerrainSource(Path("ground"), [LevelWorld(elevation)])


def placed_obstacle(node: Node, read: Callable[[Node, Type], Any]) -> ObstacleSet:
    if not isinstance(node, Mapping) or "elevation" not in node:
        raise InputError.at(node.location, "an obstacle is written {elevation: ..., position: ...}")
    scalars.only_keys(node, ("id", "kind", "position", "elevation", *OPTIONAL_MEASURES), "an obstacle")
    position = read(node["position"], POSITION) if "position" in node else Position(0.0, 0.0)
    kind = scalars.words(node["kind"], Words(KINDS, declared=True)) if "kind" in node else "structure"
    measures = {name: scalars.quantity(node[name], FEET) for name in ("elevation", *OPTIONAL_MEASURES) if name in node}
    id = str(node.get("id", ""))
    return ObstacleSet.of([id], position.longitude, position.latitude, kind=KINDS.index(kind), **measures)
