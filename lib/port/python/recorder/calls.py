"""Keeps each call that defines a parser, as it reaches argparse itself: after any subclass has had its say."""
from __future__ import annotations

import argparse
import copy
import functools
import inspect
from dataclasses import dataclass, field
from typing import Any, Callable

from .frames import Site, callers, module_of, sites

HELP_TEXT = "show this help message and exit"
TITLES = {"_positionals": ("positional arguments",), "_optionals": ("options", "optional arguments")}


@dataclass
class Step:
    """A call; or `set`, an assignment; or `find`, which names an object that argparse made by itself."""

    call: str
    on: Any
    names: list[Any]
    options: dict[str, Any]
    sites: list[Site] = field(default_factory=list)
    made: Any = None
    #: A copy of the action as it was made.
    action: Any = None


def subcommands_of(parser: Any) -> list[Any]:
    return [action for action in parser._actions if isinstance(action, argparse._SubParsersAction)]


def contents(parser: Any) -> list[Any]:
    """What only argparse's own methods should change. Sections may be reordered, so they come in a fixed order."""
    groups = sorted([*parser._action_groups, *parser._mutually_exclusive_groups], key=id)
    return [
        [(action, *action.option_strings) for action in parser._actions],
        list(parser._option_string_actions),
        list(parser._mutually_exclusive_groups),
        [(dest, id(value)) for dest, value in parser._defaults.items()],
        [(list(action.choices), list(action._choices_actions)) for action in subcommands_of(parser)],
        {id(group): list(group._group_actions) for group in groups},
    ]


def parts_of(parser: Any) -> list[tuple[Any, str, Any]]:
    """The objects that argparse may have made by itself, each with an owner and the way from there."""
    parts = [(parser, name, getattr(parser, name)) for name in TITLES]
    lists = [(parser, name) for name in ("_action_groups", "_mutually_exclusive_groups", "_actions")]
    for owner, name in lists + [(action, "_choices_actions") for action in subcommands_of(parser)]:
        parts += [(owner, f"{name}[{index}]", part) for index, part in enumerate(getattr(owner, name))]
    return parts


def given_options(method: Callable[..., Any], args: tuple[Any, ...], kwargs: dict[str, Any]) -> dict[str, Any]:
    """A constructor's arguments by name, less those that repeat its defaults."""
    parameters = list(inspect.signature(method).parameters.values())[1:]
    defaults = {parameter.name: parameter.default for parameter in parameters}
    given = {**dict(zip(defaults, args)), **kwargs}
    return {key: value for key, value in given.items() if value is not defaults.get(key) and value != []}


def snapshot(action: Any) -> Any:
    try:
        twin = copy.copy(action)
    except Exception:
        # Such as an instance of a compiled class.
        return action
    vars(twin)["option_strings"] = list(action.option_strings)
    return twin


class Calls:
    def __init__(self) -> None:
        self.steps: list[Step] = []
        self.parsers: list[Any] = []
        #: The parser that each known object belongs to, by the object's id.
        self.owners: dict[int, Any] = {}
        #: Ids of parsers that were changed in ways that no step tells.
        self.tampered: set[int] = set()
        self.seen: dict[int, tuple[list[Any], list[Any]]] = {}
        #: Above zero while argparse or the recorder is the one who calls.
        self.depth = 0

    def install(self) -> None:
        container = argparse._ActionsContainer
        for name in ("add_argument", "add_argument_group", "add_mutually_exclusive_group", "set_defaults", "register"):
            self.wrap(container, name, self.call)
        self.wrap(argparse.ArgumentParser, "add_subparsers", self.call)
        self.wrap(argparse.ArgumentParser, "__init__", self.construct)
        self.wrap(argparse._SubParsersAction, "add_parser", self.add_parser)

        def assign(target: Any, name: str, value: Any) -> None:
            object.__setattr__(target, name, value)
            if not self.depth and module_of(next(callers())) != "argparse" and self.find(target):
                self.keep(Step("set", target, [], {name: value}, sites("=")))

        for kind in (container, argparse.Action):
            setattr(kind, "__setattr__", assign)

    def wrap(self, kind: type, name: str, handler: Callable[..., Any]) -> None:
        method = getattr(kind, name)

        @functools.wraps(method)
        def wrapper(target: Any, /, *args: Any, **kwargs: Any) -> Any:
            return method(target, *args, **kwargs) if self.depth else handler(method, target, args, kwargs)

        setattr(kind, name, wrapper)

    def quietly(self, method: Callable[..., Any], target: Any, args: tuple[Any, ...], kwargs: dict[str, Any]) -> Any:
        self.depth += 1
        try:
            return method(target, *args, **kwargs)
        finally:
            self.depth -= 1

    def keep(self, step: Step) -> None:
        self.steps.append(step)
        if step.made is not None:
            self.owners[id(step.made)] = step.made if step.on is None else self.owners[id(step.on)]

    def find(self, target: Any) -> Any:
        """The parser that an object belongs to, if any."""
        for parser in [] if id(target) in self.owners else self.parsers:
            for owner, way, part in parts_of(parser):
                if part is target and id(owner) in self.owners:
                    self.notice_changes(parser)
                    self.keep(Step("find", owner, [way], {}, made=target))
                    return parser
        return self.owners.get(id(target))

    def remember(self, parser: Any) -> None:
        self.seen[id(parser)] = (contents(parser), list(parser._action_groups))

    def notice_changes(self, parser: Any) -> None:
        """Looks for what the program did to argparse's lists since the last call."""
        (*before, members), sections = self.seen[id(parser)]
        *now, members_now = contents(parser)
        self.remember(parser)
        if before != now or any(members.get(key, actions) != actions for key, actions in members_now.items()):
            self.tampered.add(id(parser))
        if sections != parser._action_groups:
            for index, section in enumerate(sections):
                way = next((name for name in TITLES if getattr(parser, name) is section), f"_action_groups[{index}]")
                if id(section) not in self.owners:
                    self.keep(Step("find", parser, [way], {}, made=section))
            self.keep(Step("arrange", parser, list(parser._action_groups), {}))

    def after(self, parser: Any, container: Any) -> None:
        # Resolving a conflict also takes the option from the parent that shares it.
        resolves = "resolve" in (container.conflict_handler, parser.conflict_handler)
        shares = resolves and any(self.owners.get(id(action), parser) is not parser for action in parser._actions)
        for each in self.parsers if shares or (resolves and container is parser) else [parser]:
            self.remember(each)

    def call(self, method: Callable[..., Any], target: Any, args: tuple[Any, ...], kwargs: dict[str, Any]) -> Any:
        parser = self.find(target)
        if parser is None:
            return self.quietly(method, target, args, kwargs)
        self.notice_changes(parser)
        made = self.quietly(method, target, args, kwargs)
        step = Step(method.__name__, target, list(args), kwargs, sites(method.__name__), made)
        if isinstance(made, argparse.Action):
            step.action = self.quietly(snapshot, made, (), {})
        self.keep(step)
        self.after(parser, target)
        return made

    def construct(self, method: Callable[..., Any], parser: Any, args: tuple[Any, ...], kwargs: dict[str, Any]) -> None:
        options = given_options(method, args, kwargs)
        if "parents" in options:
            options["parents"] = list(options["parents"])
            args, kwargs = (), options
        for parent in options.get("parents", []):
            if id(parent) in self.seen:
                self.notice_changes(parent)
        self.quietly(method, parser, args, kwargs)
        self.parsers.append(parser)
        self.keep(Step("ArgumentParser", None, [], options, sites("__init__"), parser))
        self.remember(parser)
        self.after(parser, parser)
        self.notice_own_words(parser)

    def notice_own_words(self, parser: Any) -> None:
        """A subclass may reword what the constructor adds."""
        wordings = [(getattr(parser, name), "title", stock) for name, stock in TITLES.items()]
        if parser.add_help and parser._actions and type(parser._actions[0]) is argparse._HelpAction:
            wordings.append((parser._actions[0], "help", (HELP_TEXT,)))
        elif parser.add_help:
            self.tampered.add(id(parser))
        for part, key, stock in wordings:
            if getattr(part, key) not in stock and self.find(part):
                self.keep(Step("set", part, [], {key: getattr(part, key)}))

    def add_parser(self, method: Callable[..., Any], action: Any, args: tuple[Any, ...], kwargs: dict[str, Any]) -> Any:
        owner = self.find(action)
        if owner is None:
            return method(action, *args, **kwargs)
        self.notice_changes(owner)
        name = args[0] if args else kwargs["name"]
        if name in action.choices:
            self.tampered.add(id(owner))
        start = len(self.steps)
        parser = method(action, *args, **kwargs)
        self.remember(owner)
        # The constructor's step knows what a subclass made of the options, so it becomes this call's.
        for step in self.steps[start:]:
            if step.made is parser:
                listing = {key: kwargs[key] for key in ("aliases", "help", "deprecated") if key in kwargs}
                implied = {"prog": f"{action._prog_prefix} {name}", "color": getattr(owner, "color", None)}
                own = {key: value for key, value in step.options.items() if implied.get(key, step) != value}
                step.call, step.on, step.names, step.options = "add_parser", action, [name], {**listing, **own}
        return parser
