"""Checks a set of modules as a whole, and compiles each rule once."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from copy import copy
from dataclasses import replace
from functools import partial
from typing import Any

from clearway.errors import InputError, Problems, did_you_mean
from clearway.language import lists as _lists  # noqa: F401  (registers the core functions)
from clearway.language.absence import Absent
from clearway.language.definitions import Case, Citation, Definition, ModuleDefinition
from clearway.language.expressions import compile_message, compile_node
from clearway.language.functions import Library
from clearway.language.nodes import Conditional, Node, Number
from clearway.language.parser import KEYWORDS, parse_expression, parse_message
from clearway.language.rules import Branch, Module, Rule
from clearway.language.runtime import Code, Frame, allow_deep_calls, let_key
from clearway.language.scope import Scope, lacks_unit
from clearway.language.signatures import packed, unpacked
from clearway.language.tables import compile_table
from clearway.language.types import (
    BOOLEAN,
    NEVER,
    TEXT,
    ListOf,
    Quantity,
    RecordType,
    Type,
    TypeMismatch,
    common_type,
    fits,
    type_named,
    unit_hint,
)
from clearway.limits import DEEPEST_CALL
from clearway.yaml_text import Text

_EACH = re.compile(r"\s*([A-Za-z_]\w*)\s+in\s+(.+)", re.DOTALL)


class Program:
    """The rules for one kind of study. Raises InputError with every mistake in them.

    The `signatures` of an earlier program, made from the very same rules, show that there is none. Each rule is then
    compiled when it is first needed.
    """

    def __init__(
        self,
        modules: Iterable[ModuleDefinition],
        types: Mapping[str, Type],
        library: Library,
        unreadable: Collection[str] = (),
        signatures: bytes | None = None,
    ) -> None:
        self.unreadable = set(unreadable)
        self.templates: set[str] = set()
        self.library = library
        self.types = {**library.types, **types}
        self.modules: dict[str, Module] = {}
        self._by_name: dict[RecordType | None, dict[str, list[Rule]]] = defaultdict(dict)
        self._problems = Problems()
        self._sound: dict[Rule, bool] = {}
        self._compiling: list[Rule] = []
        allow_deep_calls()
        for definition in modules:
            if definition.template:
                self.templates.add(definition.name)
                continue
            with self._problems.gathering():
                self._declare(definition)
            if definition.name not in self.modules:
                self.unreadable |= {definition.name, *definition.definitions}
        for module in self.modules.values():
            for name in module.definition.instead_of:
                if name in self.modules:
                    self.modules[name].gives_way_to.append(module)
        if signatures:
            self._put_off(signatures)
        for rule in self.every_rule():
            self._compile_once(rule)
        self._problems.raise_any()

    def signatures(self) -> bytes:
        return packed((rule.type for rule in self.every_rule()), self.types)

    def _put_off(self, signatures: bytes) -> None:
        # Names must mean what they mean now, whatever is adopted later.
        alone = copy(self)
        self.modules = dict(self.modules)
        self._by_name = defaultdict(dict, {each: dict(named) for each, named in self._by_name.items()})

        def compile_now(rule: Rule) -> None:
            rule.compile, rule.type = None, NEVER
            alone._compile(rule)

        for rule, type in zip(self.every_rule(), unpacked(signatures, self.types), strict=True):
            rule.compile, rule.type, self._sound[rule] = compile_now, type, True

    def adopt(self, other: Program) -> None:
        """Apply another program's modules after these. Names are already resolved, so none changes its meaning."""
        for name, module in other.modules.items():
            self.modules[f"{name} (borrowed)" if name in self.modules else name] = module
            for rule in module.rules.values():
                self._by_name[module.subject][rule.name] = [*self.rules_named(rule.name, module.subject), rule]

    def every_rule(self) -> Iterator[Rule]:
        """Every rule and check, and each module's condition."""
        for module in self.modules.values():
            yield from (*filter(None, [module.condition]), *module.rules.values(), *module.checks.values())

    def rules_named(self, name: str, subject: RecordType | None) -> list[Rule]:
        return self._by_name[subject].get(name, [])

    def rule_names(self, subject: RecordType | None) -> list[str]:
        return list(self._by_name[subject])

    def type_of(self, rule: Rule, scope: Scope, at: Node, of_another: bool) -> Type:
        """The type of a rule that an expression uses."""
        scope.rule.uses[rule] = None
        if of_another and rule.declared_type and self._sound.get(rule, True):
            return rule.declared_type  # one leg's altitude may rest on the next one's
        if rule in self._compiling:
            cycle = " -> ".join(each.name for each in (*self._compiling[self._compiling.index(rule) :], rule))
            hint = "If it is another subject's value that is meant, give that rule a 'gives' line."
            raise scope.error(at, f"'{rule.name}' depends on itself: {cycle}", hint if of_another else None)
        if len(self._compiling) >= DEEPEST_CALL:
            raise scope.error(at, f"rules call each other more than {DEEPEST_CALL} deep")
        if not self._compile_once(rule) and not rule.declared_type:
            raise InputError()  # the mistake is reported where it is
        return rule.declared_type or rule.type

    def _declare(self, definition: ModuleDefinition) -> None:
        subject = type_named(definition.subject, self.types) if definition.subject else None
        if not isinstance(subject, RecordType | None):
            raise InputError.at(definition.name.location, f"'for' must name a record, not {subject}")
        module = self.modules[definition.name] = Module(definition, subject)
        if definition.when:
            citation = definition.citation or Citation("", definition.ruleset)
            says = f"Whether the rules of {module.name} apply."
            condition = Definition(
                definition.when.part("applies"), definition.ruleset, citation, says, cases=(Case(definition.when),)
            )
            module.condition = Rule(condition, module, declared_type=BOOLEAN)
        for name, written in definition.definitions.items():
            rule = Rule(written, module)
            (module.checks if written.level else module.rules)[name] = rule
            if not written.level:
                self._by_name[subject].setdefault(name, []).append(rule)
            self._sound[rule] = False
            with self._problems.gathering(written.citation.paragraph):
                self._declare_signature(rule)
                del self._sound[rule]

    def _declare_signature(self, rule: Rule) -> None:
        written, subject = rule.definition, rule.module.subject
        if rule.name in KEYWORDS:
            raise InputError.at(written.name.location, f"'{rule.name}' is a word of the language, and cannot be a name")
        if subject and rule.name in subject.fields and not written.level:
            raise InputError.at(written.name.location, f"'{rule.name}' is already an input of {subject}")
        if (written.report or written.subjects) and (written.parameters or not subject):
            raise InputError.at(written.name.location, "only a rule with a subject and no parameters can be reported")
        for name, type_text in written.takes.items():
            if name not in written.parameters:
                hint = did_you_mean(name, written.parameters)
                raise InputError.at(type_text.location, f"'{name}' is not a parameter of {rule.name}", hint)
        for name in written.parameters:
            if name in rule.parameter_types:
                raise InputError.at(name.location, f"{rule.name} has two parameters called '{name}'")
            if name not in written.takes and name not in self.types:
                hint = f"Add a line such as 'takes: {{{name}: ft}}'."
                raise InputError.at(name.location, f"the type of parameter '{name}' is not stated", hint)
            rule.parameter_types[str(name)] = type_named(written.takes.get(name, name), self.types)
        if written.level:
            rule.declared_type = BOOLEAN if written.level in ("must", "should") else TEXT
        elif written.gives:
            rule.declared_type = type_named(written.gives, self.types)

    def _compile_once(self, rule: Rule) -> bool:
        if rule not in self._sound:
            self._compiling.append(rule)
            try:
                self._compile(rule)
                self._sound[rule] = True
            except InputError as error:
                self._sound[rule] = False
                paragraph = rule.definition.citation.paragraph or None
                self._problems.found += [replace(problem, paragraph=paragraph) for problem in error.problems]
            self._compiling.pop()
        return self._sound[rule]

    def _compile(self, rule: Rule) -> None:
        written = rule.definition
        if written.each:
            self._compile_each(rule, written.each)
        scope = Scope(self, rule, compile_node, written.name)
        for name, type in rule.parameter_types.items():
            scope = scope.with_local(name, type)
        errors: list[InputError] = []
        for name, source in written.let.items():
            try:
                scope = _with_let(name, source, scope)
            except InputError as error:
                errors.append(error)
                scope = replace(scope, unsound=scope.unsound | {name})
        parts: list[Callable[[Scope], None]] = [_compile_conditions, _compile_message, _compile_table]
        for compile_part in parts + [partial(_compile_case, case) for case in written.cases]:
            try:
                compile_part(scope)
            except InputError as error:
                errors.append(error)
        if errors:
            raise InputError(*(problem for error in errors for problem in error.problems))
        rule.type = rule.declared_type or rule.type
        _require_replaced_quantity(rule)
        if written.subjects and not isinstance(getattr(rule.type, "item", rule.type), RecordType):
            raise InputError.at(written.name.location, f"subjects must be records, and this is {rule.type}")

    def _compile_each(self, check: Rule, each: Text) -> None:
        match = _EACH.fullmatch(each)
        if not match:
            raise InputError.at(each.location, "'each' is written NAME in LIST")
        source = each.part(" " * match.start(2) + match[2])
        listing = Definition(each.part(f"{check.name}_items"), check.definition.ruleset, check.definition.citation)
        # A check that does not apply must not need its list, unless that depends on the item.
        named = re.findall(r"\w+", check.definition.when or "")
        when = check.definition.when if {match[1], *check.definition.let}.isdisjoint(named) else None
        check.items = Rule(replace(listing, says="What is checked.", when=when, cases=(Case(source),)), check.module)
        self._compile(check.items)
        check.uses.update(check.items.uses)
        if not isinstance(check.items.type, ListOf):
            raise InputError.at(each.location, f"'each' needs a list, not {check.items.type}")
        check.parameter_types[match[1]] = check.items.type.item


def _with_let(name: str, source: Text, scope: Scope) -> Scope:
    inner = replace(scope, source=source)
    code = inner.compile(parse_expression(source))
    scope.rule.local_types[name] = code.type

    # A local name is worked out when it is first needed, so an input that only another case needs may be missing.
    def run(frame: Frame) -> Any:
        # Its first use may be inside a loop, and its own loops may give their items the same names.
        if (key := let_key(name)) not in frame.locals:
            outer = dict(frame.locals)
            try:
                frame.locals[key] = code.run(frame)
            except Absent as absence:
                frame.locals[key] = absence
            frame.locals.update(outer)
        if isinstance(value := frame.locals[key], Absent):
            raise value.with_traceback(None)
        return value

    declared = inner.with_local(name, code.type)
    return replace(declared, locals={**declared.locals, name: Code(code.type, run)})


def _require_replaced_quantity(rule: Rule) -> None:
    """A new number in the wrong unit is reported at the override, and not in each inherited rule that uses it."""
    new, old = rule.definition, rule.definition.replaced
    if not (old and old.cases and new.cases and isinstance(rule.type, Quantity)) or new.gives:
        return
    node = parse_expression(old.cases[0].value)
    while isinstance(node, Conditional):
        node = node.then
    if isinstance(node, Number) and not fits(rule.type, wanted := Quantity(node.unit)):
        message = f"the rule that this replaces is {wanted}, not {rule.type}"
        raise InputError.at(new.cases[0].value.location, message, unit_hint(rule.type, wanted))


def _compile_conditions(scope: Scope) -> None:
    rule, written = scope.rule, scope.rule.definition
    if written.when:
        rule.condition = replace(scope, source=written.when).condition(parse_expression(written.when))
    if waivable := written.may_be_waived:
        rule.may_be_waived = replace(scope, source=waivable).condition(parse_expression(waivable))


def _compile_message(scope: Scope) -> None:
    if message := scope.rule.definition.message:
        scope.rule.message = compile_message(parse_message(message), replace(scope, source=message))


def _compile_table(scope: Scope) -> None:
    if table := scope.rule.definition.table:
        _add_branch(None, None, compile_table(table, scope), Node(0, 0), scope)


def _compile_case(case: Case, scope: Scope) -> None:
    condition = replace(scope, source=case.when).condition(parse_expression(case.when)) if case.when else None
    scope, node = replace(scope, source=case.value), parse_expression(case.value)
    _add_branch(case, condition, scope.compile(node), node, scope)


def _add_branch(case: Case | None, condition: Code | None, code: Code, node: Node, scope: Scope) -> None:
    rule = scope.rule
    if rule.branches and rule.branches[-1].condition is None:
        raise scope.error(node, "this case is never reached, because the one before it has no 'when'")
    if rule.declared_type:
        what = f"what follows '{rule.definition.level}'" if rule.definition.level else "the value"
        code = scope.converted(code, node, rule.declared_type, what)
    else:
        with scope.checking(node, "the cases differ: "):
            if lacks_unit(code, rule.type):
                raise TypeMismatch(f"{rule.type} and a number cannot be mixed", unit_hint(rule.type, code.type))
            rule.type = common_type(rule.type, code.type)
    rule.branches.append(Branch(case, condition, code))
