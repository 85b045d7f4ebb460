"""A parser as it stands when the program parses with it."""
from __future__ import annotations

import argparse
import re
import sys
from typing import Any

from .calls import subcommands_of
from .custom import Custom
from .reach import is_data, landmarks
from .values import Json, printed, shown

ACTION_KEYS = ("dest", "nargs", "const", "default", "type", "choices", "required", "help", "metavar", "deprecated",
               "version")
PARSER_KEYS = ("prog", "usage", "description", "epilog", "formatter_class", "prefix_chars", "fromfile_prefix_chars",
               "allow_abbrev", "exit_on_error", "suggest_on_error", "color")
TEXT_KEYS = ("prog", "usage", "description", "epilog", "title", "help", "metavar", "version", "dest", "prefix_chars",
             "fromfile_prefix_chars", "conflict_handler")
SWITCH_KEYS = ("required", "deprecated", "add_help", "allow_abbrev", "exit_on_error", "suggest_on_error", "color")
#: What an action has besides, from argparse or from ConfigArgParse.
OTHER_KEYS = ("option_strings", "container", "env_var", "is_config_file_arg", "is_write_out_config_file_arg",
              "is_positional_arg")
MAY_BE_EMPTY = ("?", "*", argparse.REMAINDER, argparse.SUPPRESS)
MATCHER = "_negative_number_matcher"
STOCK_MATCHER = getattr(argparse.ArgumentParser(add_help=False), MATCHER)
ADDED_DEFAULT = " (default: %(default)s)"
#: Early versions add that to a BooleanOptionalAction's help.
ADDS_DEFAULT = argparse.BooleanOptionalAction(["--x"], "x", default=True, help="x").help != "x"


def family(root: Any) -> list[Any]:
    """A parser and all its subcommands' parsers."""
    parsers = {id(root): root}
    waiting = [root]
    for parser in waiting:
        for child in [child for action in subcommands_of(parser) for child in action.choices.values()]:
            if id(child) not in parsers and isinstance(child, argparse._ActionsContainer):
                parsers[id(child)] = child
                waiting.append(child)
    return waiting


def repaired_help(action: Any) -> str | None:
    """Before 3.14, a stray `%` fails only when help is printed. `None` if there is none."""
    values = {key: value for key, value in vars(action).items() if value is not argparse.SUPPRESS}

    def expands(text: str) -> bool:
        try:
            text % {**values, "prog": ""}
        except (ValueError, TypeError, KeyError):
            return False
        return True

    if not isinstance(action.help, str) or sys.version_info >= (3, 14) or expands(action.help):
        return None
    placeholder = r"%%|%\(\w+\)[-+#.\d]*[a-zA-Z]|%"
    return re.sub(placeholder, lambda found: found[0] if expands(found[0]) else "%" + found[0], action.help)


def own_attributes(action: Any) -> dict[str, Any]:
    return {key: value for key, value in vars(action).items() if key not in (*ACTION_KEYS, *OTHER_KEYS)}


def is_plain(value: Any) -> bool:
    items = [*value, *value.values()] if type(value) is dict else value if type(value) in (list, tuple) else [value]
    return len(items) <= 100 and all(each is None or type(each) in (str, int, float, bool) for each in items)


def negations_of(action: Any) -> list[str]:
    """The names that a BooleanOptionalAction has added."""
    names = action.option_strings
    added = [name for name in names if name.startswith("--no-") and "--" + name[5:] in names]
    return list(getattr(action, "neg_option_strings", added))


def sources_of(thing: Any) -> list[Json]:
    """Where ConfigArgParse gets the values of an action, or of a parser."""
    own = vars(thing)
    found = [{"variable": own["env_var"]}] if isinstance(own.get("env_var"), str) else []
    found += [{"prefix": own["_auto_env_var_prefix"]}] if isinstance(own.get("_auto_env_var_prefix"), str) else []
    found += [{"dest": thing.dest}] if own.get("is_config_file_arg") else []
    found += [{"writes": thing.dest}] if own.get("is_write_out_config_file_arg") else []
    return found + [{"file": printed(file)} for file in own.get("_default_config_files") or []]


def landmarks_of(action: Any, parser: Any) -> Json:
    """What an action's own code, its converter and its container of choices work with."""
    things = [parser._registry_get("type", action.type, action.type)]
    if not isinstance(action, argparse._SubParsersAction):
        things += [] if is_data(action.choices) else [action.choices]
        things += [type(action), *own_attributes(action).values()]
    return landmarks(*things)


class Definitions:
    def __init__(self, custom: Custom) -> None:
        self.custom = custom
        self.values = custom.values
        #: Where the steps said that values came from, by an object's id or a dest, and a key.
        self.origins: dict[tuple[int | str, str], tuple[Any, Json]] = {}

    def value(self, key: str, value: Any, container: Any) -> Json:
        """What an option of argparse's holds, read as argparse reads it."""
        if key in TEXT_KEYS:
            return self.values.text(value)
        if key in SWITCH_KEYS:
            return bool(value)
        if key == "type":
            converter = container._registry_get("type", value, value)
            is_identity = value is None and getattr(converter, "__module__", None) == "argparse"
            return None if is_identity else self.custom.converter(converter)
        if key == "formatter_class":
            return self.custom.formatter(value)
        if key == "choices":
            return self.values.choices(value)
        if key == MATCHER:
            return self.values.pattern(value)
        return self.values.encode(list(value) if key == "aliases" else value)

    def slot(self, key: str, value: Any, container: Any, origin: Json = None) -> Json:
        slot = {"value": self.value(key, value, container)}
        if key in ("default", "const") and isinstance(slot["value"], dict):
            slot["printed"] = [printed(value), printed(value, repr)]
        return {**slot, "origin": origin} if origin else slot

    def origin(self, owner: int | str, key: str, value: Any) -> Json:
        given, origin = self.origins.get((owner, key), (None, None))
        return origin if given is value else None

    def attributes(self, thing: Any, keys: tuple[str, ...], container: Any) -> dict[str, Json]:
        values = {key: getattr(thing, key) for key in keys if hasattr(thing, key)}
        origins = {key: self.origin(id(thing), key, value) for key, value in values.items()}
        return {key: self.slot(key, value, container, origins[key]) for key, value in values.items()}

    def action(self, action: Any, container: Any, original: Any = None) -> Json:
        """`original` is the action that this one is a copy of."""
        # Help may name any attribute.
        named = [key for key in re.findall(r"%\((\w+)\)", printed(action.help)) if key in vars(action)]
        named = [key for key in named if key != "option_strings" and key.isidentifier()]
        kind = self.custom.action(action, has_own_attributes=not set(named) <= set(ACTION_KEYS))
        has_commands = isinstance(action, argparse._SubParsersAction)
        unused = {"version"} if kind != "version" else set()
        unused |= {"choices", "nargs"} if has_commands else set()
        unused |= {"type", "choices", "metavar"} if kind == "boolean_optional" else set()
        unused |= {"type"} if action.type is None and (action.nargs == 0 or has_commands) else set()
        keys = tuple(key for key in dict.fromkeys([*ACTION_KEYS, *named]) if key not in unused or key in named)
        attributes = self.attributes(action, keys, container)
        if origin := self.origin(action.dest, "default", action.default):
            attributes["default"].setdefault("origin", origin)
        if not action.option_strings and action.nargs in MAY_BE_EMPTY and sys.version_info < (3, 14):
            attributes["required"] = {"value": False}
        if kind == "boolean_optional" and ADDS_DEFAULT and action.default is not None and action.help:
            attributes["help"]["value"] = printed(action.help).removesuffix(ADDED_DEFAULT)
        if repaired := repaired_help(action):
            attributes["help"] = {"value": repaired, "repaired": True}
        found = {"id": self.values.reference(original or action), "action": kind, "attributes": attributes}
        commands = {"commands": self.commands(action), "prefix": action._prog_prefix} if has_commands else {}
        registered = action.type if isinstance(action.type, str) else None
        found.update(names=list(action.option_strings), registered=registered, sources=sources_of(action))
        found["negations"] = negations_of(action) if kind == "boolean_optional" else []
        is_stub = isinstance(kind, dict) and kind["role"] == "action" and "is_translated" not in kind
        own = {key: value for key, value in own_attributes(action).items() if is_stub and key not in named}
        return {**found, **self.settings(own), **commands}

    def settings(self, own: dict[str, Any]) -> Json:
        """A custom action's attributes: those that a port can be given as options, and the rest as text."""
        plain = {key: value for key, value in own.items() if key.isidentifier() and is_plain(value)}
        others = {key: value for key, value in own.items() if key not in plain and (is_data(value) or callable(value))}
        slots = {key: {"value": self.values.encode(value)} for key, value in plain.items()}
        return {"own": slots, "given": shown(others)}

    def commands(self, action: Any) -> list[Json]:
        rows = {row.dest: row for row in action._choices_actions}
        commands: dict[int, Json] = {}
        for name, parser in action.choices.items():
            if id(parser) in commands:
                commands[id(parser)]["aliases"].append(name)
            elif isinstance(parser, argparse._ActionsContainer):
                commands[id(parser)] = {
                    "name": name,
                    "aliases": [],
                    "help": self.slot("help", rows[name].help or "" if name in rows else None, parser),
                    "deprecated": name in getattr(action, "_deprecated", ()),
                    "parser": self.values.reference(parser),
                }
        return list(commands.values())

    def parser(self, parser: Any) -> Json:
        positions = {id(action): index for index, action in enumerate(parser._actions)}

        def group(each: Any, keys: tuple[str, ...]) -> Json:
            members = [positions[id(action)] for action in each._group_actions if id(action) in positions]
            attributes = self.attributes(each, keys, parser)
            return {"id": self.values.reference(each), "attributes": attributes, "members": members}

        def section(each: Any) -> Json:
            found = group(each, ("title", "description"))
            built_in = next((name for name in ("_positionals", "_optionals") if getattr(parser, name) is each), None)
            if built_in == "_optionals" and each.title == "optional arguments" and sys.version_info < (3, 10):
                found["attributes"]["title"]["value"] = "options"
            return {**found, "built_in": built_in}

        def default(dest: str, value: Any) -> Json:
            return self.slot("default", value, parser, self.origin(dest, "default", value))

        replaced = {name: {"value": self.values.stub("function", method)} for name, method in vars(parser).items()
                    if name in self.custom.stock_parser}
        if getattr(parser, MATCHER) != STOCK_MATCHER:
            replaced[MATCHER] = self.slot(MATCHER, getattr(parser, MATCHER), parser)
        return {
            "id": self.values.reference(parser),
            "class": self.custom.parser_class(parser),
            "replaced": replaced,
            "sources": sources_of(parser),
            "attributes": self.attributes(parser, PARSER_KEYS, parser),
            "actions": [self.action(action, parser) for action in parser._actions],
            "sections": [section(each) for each in parser._action_groups],
            "exclusive": [group(each, ("required",)) for each in parser._mutually_exclusive_groups],
            "defaults": {dest: default(dest, value) for dest, value in parser._defaults.items()},
        }
