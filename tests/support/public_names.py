"""The names that users' programs, rulesets and studies may rely on."""

from collections import defaultdict

import clearway
from clearway.cli import app
from clearway.evaluation.functions import LIBRARY
from clearway.rulesets.editions import find_edition, shipped_folders
from clearway.rulesets.ruleset import compile_criteria


def public_names():
    """By what owns them: the package, a command, a function, a record, or a module of a ruleset."""
    names = defaultdict(set, {"package": set(clearway.__all__)})
    for group in app.commands.values():
        for command in getattr(group, "commands", {"": group}).values():
            names[f"command {command.name}"] |= {each.opts[0] for each in command.params if each.opts[0][0] == "-"}
    for function in LIBRARY.functions.values():
        names["functions"] |= {function.name, *(f"{function.name}.{name}" for name, _ in function.parameters)}
    for edition in map(find_edition, shipped_folders()):
        for kind in edition.kinds():
            program = compile_criteria(edition, kind, LIBRARY, on_demand=True).program
            for name, declared in program.types.items():
                names[f"record {name}"] |= set(getattr(declared, "fields", ()))
            for module in program.modules.values():
                written = (rule for rule in (module.rules | module.checks).values())
                own = [
                    rule.name
                    for rule in written
                    if rule.definition.name.location.file.stem.replace("-", "_") == module.name
                ]
                names[f"{edition.id} {module.name}"] |= set(own)
    return names
