"""Finds what a name means: a local, an input, a rule, a record or a function."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import reduce
from typing import TYPE_CHECKING, Any

from clearway.errors import InputError, did_you_mean
from clearway.language import calls, nodes, spans
from clearway.language.absence import Absent, Fault, NotApplicable
from clearway.language.loops import ITERATION_USAGE
from clearway.language.parser import parse_expression
from clearway.language.runtime import Code, Frame, Record
from clearway.language.scope import Scope, finite
from clearway.language.types import BOOLEAN, Field, ListOf, Quantity, RecordType, Thing, Words, common_type, fits
from clearway.language.units import NAMED_UNITS
from clearway.yaml_text import Text

if TYPE_CHECKING:
    from clearway.language.rules import Rule

Owner = Callable[[Frame], Any]


def compile_reference(node: nodes.Name | nodes.Member | nodes.Call, scope: Scope) -> Code:
    target = node.callee if isinstance(node, nodes.Call) else node
    if isinstance(target, nodes.Name):
        return _bare(target.name, node, scope)
    if not isinstance(target, nodes.Member):
        raise scope.error(node, "only a rule or a function can be followed by brackets", "To multiply, write '*'.")
    if isinstance(target.owner, nodes.Name) and target.owner.name not in scope.locals:
        module = scope.program.modules.get(target.owner.name)
        if module and (target.name in module.rules or not _is_known(module.name, scope)):
            return _qualified(module.name, target.name, node, scope)
    return _member(target, node, scope)


def _is_known(name: str, scope: Scope) -> bool:
    return name in set(_visible_names(scope))


def _enclosing(type: RecordType | None) -> Owner:
    if type is None:
        return lambda _: None
    return lambda frame: record if (record := frame.record) is None or record.type is type else record.enclosing(type)


def _bare(name: str, node: nodes.Node, scope: Scope) -> Code:
    program, module = scope.program, scope.rule.module
    is_call = isinstance(node, nodes.Call)
    is_function = name in program.library.functions or name in calls.SPECIAL_FORMS

    def callable_here(rules: list[Rule]) -> bool:
        # A value and a function may share a name: `length` and `length(track)`.
        return bool(rules) and not (is_call and is_function and not rules[0].definition.parameters)

    if not is_call and name in ("true", "false"):
        return Code.of(BOOLEAN, name == "true")
    if name in scope.unsound:
        raise InputError()
    if not is_call and name in scope.locals:
        return scope.traced(node, scope.locals[name], "local")
    if name in module.rules and callable_here([module.rules[name]]):
        return _rule_call([module.rules[name]], _enclosing(module.subject), node, scope, own=True)
    for type in module.subject.chain() if module.subject else ():
        if not is_call and name in type.fields:
            return _field(type, name, _enclosing(type), node, scope)
        if callable_here(rules := program.rules_named(name, type)):
            return _rule_call(rules, _enclosing(type), node, scope)
        if not is_call and name == type.name:
            return Code(type, _enclosing(type))
    if callable_here(rules := program.rules_named(name, None)):
        return _rule_call(rules, _enclosing(None), node, scope)
    if isinstance(node, nodes.Call):
        if name in calls.SPECIAL_FORMS:
            return calls.SPECIAL_FORMS[name][2](node, scope)
        if name in program.library.functions:
            return calls.compile_function(program.library.functions[name], node, scope)
        if isinstance(record_type := program.types.get(name), RecordType):
            return _new_record(record_type, node, scope)
    raise _unknown(name, node, scope, is_function)


def _unknown(name: str, node: nodes.Node, scope: Scope, is_function: bool) -> InputError:
    if name in scope.program.unreadable:
        return InputError()
    if is_function:
        return scope.error(node, f"'{name}' is a function, and needs its values in brackets")
    if name in ("highest", "lowest", "sorted"):
        return scope.error(node, f"'{name}' is written {name}(NAME in COLLECTION by VALUE)")
    if name in ("settle", "fold"):
        return scope.error(node, ITERATION_USAGE)
    if name in scope.program.templates:
        advice = "Give the step that both need a name of its own in the template."
        return scope.error(node, f"'{name}' is a template, whose rules only the modules that extend it have", advice)
    if _is_known(name, scope):
        return scope.error(node, f"'{name}' is a value, and cannot be followed by brackets", "To multiply, write '*'.")
    hint = did_you_mean(name, [*_visible_names(scope), *scope.program.library.functions, *calls.SPECIAL_FORMS])
    owners = [type for type in scope.program.types.values() if isinstance(type, RecordType)]
    if any(name in module.checks for module in scope.program.modules.values()):
        hint = "That is a check. Put its condition in a rule, which both can use."
    elif name in scope.rule.definition.let:
        hint = "A name under 'let' can only be used after it is given."
    elif owners := [type for type in owners if name in type.fields or scope.program.rules_named(name, type)]:
        hint = (
            f"It belongs to {owners[0]}: write 'for: {owners[0].name}' in this file, or put one before it with a dot."
        )
    elif name in NAMED_UNITS:
        hint = f"A unit follows a number: write '1 {name}'."
    elif choice := _choice_with(name, scope):
        hint = f'For the {choice}, put it in quotes: "{name}".'
    return scope.error(node, f"nothing is called '{name}'", hint)


def _choice_with(word: str, scope: Scope) -> str | None:
    """The name of a choice, parameter or input that can be this word."""
    subject = scope.rule.module.subject
    fields = [field for type in (subject.chain() if subject else ()) for field in type.fields.values()]
    types = {**scope.program.types, **scope.rule.parameter_types, **{field.name: field.type for field in fields}}
    return next(
        (name for name, type in types.items() if isinstance(type, Words) and word in (type.choices or ())), None
    )


def _visible_names(scope: Scope) -> Iterator[str]:
    yield from scope.locals
    subject = scope.rule.module.subject
    for type in (*(subject.chain() if subject else ()), None):
        yield from (*type.fields, type.name) if type else ()
        yield from scope.program.rule_names(type)


def _qualified(module_name: str, name: str, node: nodes.Node, scope: Scope) -> Code:
    module, caller = scope.program.modules[module_name], scope.rule.module
    if name not in module.rules and name in scope.program.unreadable:
        raise InputError()
    if name not in module.rules:
        raise scope.error(node, f"module '{module_name}' has no rule '{name}'", did_you_mean(name, module.rules))
    if module.subject and not (caller.subject and module.subject in caller.subject.chain()):
        raise scope.error(node, f"'{name}' is a rule of {module.subject}", f"Put {module.subject} before the dot.")
    if caller is module or module_name in caller.definition.bases:
        return _rule_call([module.rules[name]], _enclosing(module.subject), node, scope, own=True)
    rules = [other.rules[name] for other in (module, *module.gives_way_to) if name in other.rules]
    return _rule_call(rules, _enclosing(module.subject), node, scope)


def _member(target: nodes.Member, node: nodes.Node, scope: Scope) -> Code:
    owner, name = scope.compile(target.owner), target.name
    known: list[str] = []
    if isinstance(owner.type, RecordType):
        if name in owner.type.fields and node is target:
            return _field(owner.type, name, owner.run, node, scope)
        if rules := scope.program.rules_named(name, owner.type):
            return _rule_call(rules, owner.run, node, scope, of_another=True)
        for outer in owner.type.chain():
            if outer.name == name and node is target:
                return Code(outer, lambda frame, outer=outer: owner.run(frame).enclosing(outer))  # type: ignore[misc]
        known = [*owner.type.fields, *scope.program.rule_names(owner.type)]
    elif isinstance(owner.type, Thing):
        if name in owner.type.members and node is target:
            type, getter = owner.type.members[name]
            return scope.traced(node, scope.guarded(node, type, lambda frame: getter(owner.run(frame))), "local")
        known = list(owner.type.members)
    if name in scope.program.unreadable:
        raise InputError()
    if name in known and node is not target:
        raise scope.error(target.end - len(name), f"'{name}' is a value, and cannot be followed by brackets")
    hint = did_you_mean(name, known) or (f"It has: {', '.join(known)}." if 0 < len(known) < 15 else None)
    if isinstance(owner.type, ListOf):
        hint = f"For each item's, write [x.{name} for x in {scope.text(target.owner)}]."
    raise scope.error(target.end - len(name), f"{owner.type} has no '{name}'", hint)


def _field(type: RecordType, name: str, owner: Owner, node: nodes.Node, scope: Scope) -> Code:
    def run(frame: Frame) -> Any:
        record: Record = owner(frame)
        if record.made_by and record.made_by is not frame.step:
            # What a rule put in the record is no better than the data that the rule had.
            frame.step.shortfalls.update(record.made_by.shortfalls)
            if record.made_by.finished:  # or else it is the caller, and the trace would be a loop
                frame.step.children[record.made_by] = None
        return record.get(name)

    return scope.traced(node, Code(type.fields[name].type, run), "input")


def _rule_call(
    rules: list[Rule], owner: Owner, node: nodes.Node, scope: Scope, own: bool = False, of_another: bool = False
) -> Code:
    """A call of whichever of these rules, all of one name, has a module that applies."""
    if not own:
        rules = [rule for rule in rules if not any(heir.always_applies for heir in rule.module.gives_way_to)] or rules
    first = rules[0]
    if len(rules) > 1 and any(rule.module.always_applies for rule in rules):
        hint = f"Write one of: {', '.join(rule.full_name for rule in rules)}."
        raise scope.error(node, f"more than one module has a rule '{first.name}'", hint)
    with scope.checking(node, f"the rules called '{first.name}' differ: "):
        result = reduce(common_type, [scope.program.type_of(rule, scope, node, of_another) for rule in rules])
    parameters = first.parameter_types
    if not all(_takes_the_same(rule, first) for rule in rules):
        raise scope.error(node, f"the rules called '{first.name}' take different values")
    call = node if isinstance(node, nodes.Call) else nodes.Call(node.start, node.end, node, [])
    given = calls.matched(call, list(parameters), len(parameters), scope)
    runs = [scope.expect(given[name], type, f"'{name}' of {first.name}").run for name, type in parameters.items()]
    direct = own or first.module.always_applies
    takes_lists = any(isinstance(type, ListOf) for type in parameters.values())

    reference, faults = scope.reference(node, result, "rule"), scope.faults

    # Most of what rules do is to call rules, so this guards and traces itself.
    def run(frame: Frame) -> Any:
        try:
            record = owner(frame)
            rule = first if direct else _applicable(rules, record, frame)
            arguments = tuple([each(frame) for each in runs]) if runs else ()
            if takes_lists:
                frame.run.spend_on(arguments)
            value = finite(rule.call(frame, record, arguments))
        except faults as fault:
            raise scope.failure(node, fault, frame) from None
        if reference and frame.traced:
            frame.step.seen[reference] = value
        return value

    return Code(result, run)


def _takes_the_same(rule: Rule, first: Rule) -> bool:
    wanted, given = rule.parameter_types, first.parameter_types
    return list(wanted) == list(given) and all(fits(given[name], wanted[name]) for name in given)


def _applicable(rules: list[Rule], record: Record | None, frame: Frame) -> Rule:
    given = [rule for rule in rules if rule.full_name in frame.run.given]
    applying = given[:1] or [rule for rule in rules if rule.module.applies(frame, record)]
    if len(applying) > 1:
        raise Fault(f"both {applying[0].full_name} and {applying[1].full_name} apply")
    applying = applying or [rule for rule in rules if rule.substitute(frame, record)]
    if not applying:
        raise NotApplicable(f"{rules[0].name} does not apply to {record or 'this'}")
    return applying[0]


def _new_record(type: RecordType, call: nodes.Call, scope: Scope) -> Code:
    subject = scope.rule.module.subject
    if type.within and not (subject and type.within in subject.chain()):
        raise scope.error(call, f"{type} can only be made by a rule of {type.within}")
    given = calls.matched(call, list(type.fields), 0, scope)
    for field in type.fields.values():
        if field.required and field.name not in given:
            raise scope.error(call, f"{type.name} needs a value for '{field.name}'")
    inner = replace(scope, in_loop=True)
    fields = {name: inner.expect(node, type.fields[name].type, f"'{name}' of {type}") for name, node in given.items()}
    defaults = {name: _default(field) for name, field in type.fields.items() if name not in given}
    parent = _enclosing(type.within)

    def run(frame: Frame) -> Record:
        values = {name: value for name, value in defaults.items() if value is not None}
        for name, code in fields.items():
            try:
                values[name] = code.run(frame)
            except Absent as absence:
                values[name] = absence
            if calls.varies(values[name]):
                spans.certain(values[name])
        return Record(type, values, parent(frame), made_by=frame.step)

    return scope.guarded(call, type, run)


def _default(field: Field) -> Any:
    """A field's default, where it is a plain value. A shared field has none here, as the study may have set it."""
    written, type = field.default, field.type
    if field.shared or not isinstance(written, Text):
        return () if written == [] and not field.shared else None
    if type is BOOLEAN:
        return {"true": True, "false": False}.get(written)
    if isinstance(type, Words):
        return str(written) if not type.choices or written in type.choices else None
    with suppress(InputError):
        number = parse_expression(written)
        if isinstance(number, nodes.Number) and fits(Quantity(number.unit), type):
            return number.unit.to_base(number.number)
    return None
