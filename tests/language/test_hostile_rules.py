"""A rule file can only compute, and only for a while. Whatever it holds, the only errors are the project's own."""

import random
from contextlib import suppress

import pytest

from clearway.errors import InputError
from clearway.evaluation.evaluator import applying
from clearway.evaluation.functions import LIBRARY
from clearway.language.definitions import Case, Citation, Definition, ModuleDefinition
from clearway.language.display import show
from clearway.language.program import Program
from clearway.language.runtime import Run
from clearway.yaml_text import Text
from support.rule_files import compiled, example_failures, write_ruleset


def rule(value, **more):
    return {"rules": {"r": {"cite": "1", "value": value, "examples": [{"expect": "1"}], **more}}}


def round_a_point(value):
    example = {"given": {"position": "45N 075W"}, "expect": "1"}
    return {"rules": {"r(position)": {"cite": "1", "value": value, "examples": [example]}}}


def with_field(field, given):
    example = {"given": given, "expect": "1"}
    return {"records": {"thing": {"fields": {"f": field}}}, "for": "thing", **rule("1", examples=[example])}


BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(60))
HOSTILE = {
    "alias bomb": (BOMB, "more than 50,000 values"),
    "brackets": (rule("(" * 10_000 + "1" + ")" * 10_000), "at most 4,000 characters"),
    "nested lists": (rule("[" * 1000 + "1" + "]" * 1000), "nested at most 60 deep"),
    "nested YAML": ("rules: " + "[" * 10_000, "nested more than 40 deep|nesting depth"),
    "nested comparisons": (rule("0 < (" * 28 + "1" + ") < 2" * 28), "nested at most"),
    "tower of powers": (rule("9^9^9"), "too large to be a number"),
    "tower of units": (rule("((1 NM^8)^8)^8"), "too high a power"),
    "endless iteration": (rule("settle(x from 0 by x + 1)"), "has not settled after 1,000 turns"),
    "long loops": (rule("sum(sum(steps(1, 90000, 1)) for x in steps(1, 90000, 1))"), "more than 500,000 steps"),
    "doubling list": (rule("count(settle(x from [1] by x + x))"), "at most 100,000 items"),
    "list of lists": (rule("count([big for x in big])", let={"big": "steps(1, 9000, 1)"}), "at most 100,000 items"),
    "doubling text": (rule('settle(x from "a" by "{x}{x}")'), "at most 100,000 characters"),
    "huge buffer": (round_a_point("count(pieces(buffer(position, 1e9 NM)))"), "a buffer must be"),
    "huge circle": (round_a_point("count(pieces(circle(position, 1e9 NM)))"), "reaches a pole"),
    "huge search": (
        round_a_point("number(highest(o in terrain(circle(position, 1500 NM)) by o.elevation).elevation, ft)"),
        "more than 500,000 steps",
    ),
    "import": (rule('__import__("os")'), "nothing is called '__import__'"),
    "tag": ("rules: !!python/name:os.getcwd ''", "tags are not supported"),
    "file in an example": (with_field("area", {"f": {"file": "ruleset.yaml"}}), "cannot name a file"),
    "file in a default": (with_field({"type": "area", "default": {"file": "ruleset.yaml"}}, {}), "cannot name a file"),
    "path in an example": (with_field("path", {"f": "ruleset.yaml"}), "cannot name a file"),
    "endless default": (with_field({"type": "thing", "default": {}}, {}), "leads to too many others"),
    "changed file options": ({"records": {"terrain_file": {"fields": {"f": "text"}}}}, "cannot be changed"),
}


@pytest.mark.parametrize("name", HOSTILE)
def test_it_is_refused(name, tmp_path):
    content, message = HOSTILE[name]
    with pytest.raises(InputError, match=message):
        example_failures(compiled(write_ruleset(tmp_path / "own", {"a.yaml": content})))


def test_a_link_out_of_the_ruleset_is_refused(tmp_path):
    (tmp_path / "private.txt").write_text("private")
    (write_ruleset(tmp_path / "own", {}) / "a.yaml").symlink_to(tmp_path / "private.txt")
    with pytest.raises(InputError, match="cannot be a link"):
        compiled(tmp_path / "own")


ATOMS = ["0", "1", "-2.5", "1e300", "3 NM", "2 deg", "9 degT", "5 degC", "true", '"a"', "[]", "[1, 2]", "x"]
ATOMS += ['at_least(1, "gap")', 'missing("a")', "not_applicable()"]
FORMS = [f"(@ {symbol} @)" for symbol in ("+", "-", "*", "/", "^", "<", "==", "in", "and", "or", "otherwise")]
FORMS += ["(@ if @ else @)", "-@", "[@, @]", "[@ for x in @]", "highest(x in @ by @)", "given(@)", "number(@, NM)"]
FORMS += ["fold(x from @ over y in @ by @)", '"{@}"'] + [
    f"{each.name}({', '.join('@' * each.required)})"
    for each in LIBRARY.functions.values()
    if each.topic.startswith("clearway.language")
]


def expression(chance, depth):
    if depth == 0 or chance.random() < 0.3:
        return chance.choice(ATOMS)
    first, *rest = chance.choice(FORMS).split("@")
    return first + "".join(expression(chance, depth - 1) + part for part in rest)


def garbled(chance, text):
    at = chance.randrange(len(text))
    return text[:at] + chance.choice(["", *"()[]{}\"',.:=-&*\n é0"]) + text[at + chance.randrange(3) :]


def test_random_expressions():
    chance, ran = random.Random(1), 0
    for number in range(4000):
        text = expression(chance, chance.choice([1, 1, 2, 3]))
        written = Definition(
            Text("r"), "own", Citation("1", "own"), cases=(Case(Text(text if number % 4 else garbled(chance, text))),)
        )
        with suppress(InputError):
            program = Program([ModuleDefinition(Text("m"), "own", definitions={"r": written})], {}, LIBRARY)
            made, run = next(program.every_rule()), Run()
            with applying(made, run):
                step = made.step(run, None)
            ran += bool(show(step.absence or step.value, made.type))
    assert ran > 1000


SOUND = """\
records: {thing: {fields: {size: {type: ft, default: 2 ft}, sort: "one of a, b"}}}
for: thing
rules:
  r(x):
    cite: 1
    takes: {x: ft}
    table: {rows_by: x, columns_by: sort, columns: [a, b], rows: {up to 1 ft: [1, 2], above 1 ft: [3, 4]}}
    examples: [{given: {x: 1 ft, sort: b}, expect: 2}]
checks:
  c: {cite: 1, each: "x in [size]", must: r(x) > 1, else: "{x}", examples: [{given: {sort: a}, expect: pass}]}
"""


def test_garbled_rule_files(tmp_path):
    chance, refused = random.Random(2), 0
    for _ in range(60):
        try:
            example_failures(compiled(write_ruleset(tmp_path / "own", {"a.yaml": garbled(chance, SOUND)})))
        except InputError as error:
            refused += bool(error.problems)
    assert refused > 30
