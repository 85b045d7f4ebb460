"""The recorded calls that went into one parser, as JSON."""
from __future__ import annotations

import argparse
import inspect
from typing import Any

from .calls import Calls, Step
from .definitions import ACTION_KEYS, PARSER_KEYS, Definitions, family
from .environment import Environment
from .frames import place
from .origins import origin_of
from .syntax import variable_name
from .values import Json, shown

ASSIGNABLE = {*ACTION_KEYS, *PARSER_KEYS, "title", "argument_default", "conflict_handler"}
#: The names of the leading parameters of calls whose arguments may come either way.
PARAMETERS = {"add_argument_group": ("title", "description"), "register": ("registry_name", "value", "object")}


def steps_for(root: Any, calls: Calls) -> list[Step] | None:
    """Those that made the parser, its subcommands and their parents; `None` if they do not tell the whole story."""
    parsers = family(root)
    constructions = {id(step.made): step for step in calls.steps if step.call in ("ArgumentParser", "add_parser")}
    for parser in parsers:
        if id(parser) not in constructions:
            return None
        calls.notice_changes(parser)
        parents = constructions[id(parser)].options.get("parents", [])
        parsers += [each for parent in parents for each in family(parent) if not any(each is p for p in parsers)]
    wanted = set(map(id, parsers))
    steps = [step for step in calls.steps if id(calls.owners[id(step.on or step.made)]) in wanted]
    made = {id(step.made) for step in steps}
    used = [step.on for step in steps if step.on] + [n for step in steps if step.call == "arrange" for n in step.names]
    is_whole = all(id(each) in made for each in used + parsers) and not wanted & calls.tampered
    return steps + [step for parser in family(root) for step in computed_attributes(parser)] if is_whole else None


def computed_attributes(parser: Any) -> list[Step]:
    """Assignments that stand for a subclass's properties, which no call tells of."""
    keys = [key for key in PARSER_KEYS if hasattr(inspect.getattr_static(type(parser), key, None), "__set__")]
    return [Step("set", parser, [], {key: getattr(parser, key)}) for key in keys]


def names_prog(root: Any, calls: Calls) -> bool:
    own = [step for step in calls.steps if root is (step.on if step.call == "set" else step.made)]
    return any(step.options.get("prog") is not None for step in own + computed_attributes(root))


class Steps:
    def __init__(self, definitions: Definitions, calls: Calls, environment: Environment) -> None:
        self.definitions = definitions
        self.values = definitions.values
        self.calls = calls
        self.environment = environment

    def note_origins(self, step: Step) -> dict[str, Json]:
        origins = {}
        sets_defaults = step.call == "set_defaults"
        for key, value in step.options.items() if self.values.with_source else ():
            origins[key] = origin_of(step.sites, key, self.environment, sets_defaults)
            if sets_defaults:
                self.definitions.origins[key, "default"] = (value, origins[key])
            else:
                self.definitions.origins[id(step.made or step.on), key] = (value, origins[key])
            if step.action is not None:
                self.definitions.origins[id(step.action), key] = (value, origins[key])
        return origins

    def encode(self, step: Step) -> Json:
        """`None` for a step that argparse takes no notice of."""
        parser = self.calls.owners[id(step.on or step.made)]
        options = {**dict(zip(PARAMETERS.get(step.call, ()), step.names)), **step.options}
        if step.call == "set" and not self.matters(step):
            return None
        origins = self.note_origins(step)
        found: Json = {"call": step.call, "names": [], "options": {}}
        if step.call == "register":
            found.update(self.registration(*[options[key] for key in PARAMETERS["register"]]))
            options = {}
        elif step.call not in PARAMETERS:
            found["names"] = [self.values.encode(name) for name in step.names]
        if step.action is not None:
            found["action"] = self.definitions.action(step.action, parser, step.made)
            # A custom class may do anything with its options, so only the action that it made tells.
            if type(step.made).__module__ != "argparse" and step.call == "add_argument":
                unkept = {key: value for key, value in options.items()
                          if key not in ("action", *ACTION_KEYS) and getattr(step.action, key, step) is not value}
                found["custom_keys"], found["given"], options = list(options), shown(unkept), {}
        for key, value in options.items():
            if step.call == "set_defaults":
                found["options"][key] = self.definitions.slot("default", value, parser, origins.get(key))
            elif key not in ("action", "parser_class"):
                found["options"][key] = self.definitions.slot(key, value, parser, origins.get(key))
        if step.sites and self.values.with_source:
            found["place"] = place(step.sites[0].file, step.sites[0].line)
            found["variable"] = variable_name(step.sites) if step.made is not None else None
        ends = {"on": step.on, "made": step.made}
        return {**found, **{key: self.values.reference(each) for key, each in ends.items() if each is not None}}

    def matters(self, step: Step) -> bool:
        """Programs also hang data of their own on parsers and actions."""
        [key] = step.options
        if key == "choices" and isinstance(step.on, argparse._SubParsersAction):
            return False
        is_private = key in ("_negative_number_matcher", "_prog_prefix", "_has_negative_number_optionals")
        return key in ASSIGNABLE or is_private or key in self.definitions.custom.stock_parser

    def registration(self, registry: str, name: Any, value: Any) -> Json:
        custom = self.definitions.custom
        if registry not in ("type", "action") or not (name is None or isinstance(name, str)):
            return {}
        registered = custom.converter(value) if registry == "type" else custom.action_class(value)
        return {"names": [registry, name, registered]}
