"""One call of a parse method, as the program made it."""
from __future__ import annotations

import argparse
from dataclasses import dataclass
from typing import Any

from .definitions import family
from .frames import callers, module_of, place, sites
from .gaps import passes_words_on

PARSES = ("parse_args", "parse_known_args", "parse_intermixed_args", "parse_known_intermixed_args")


@dataclass
class Parse:
    parser: Any
    method: str
    place: str
    #: What the `namespace` argument held, if there was one, and its class unless that is argparse's.
    seed: dict[str, Any] | None
    namespace_class: str | None
    passes_on: str | None
    size: int

    def has_grown_into(self, later: Parse) -> bool:
        return later.parser is self.parser and later.size > self.size


def has_help(parser: Any) -> bool:
    return any(name.lstrip(parser.prefix_chars) == "help" or isinstance(action, argparse._HelpAction)
               for name, action in parser._option_string_actions.items())


def override_of(parser: Any) -> str | None:
    """The parse method that the program called, if that is a subclass's and takes a command line."""
    found = None
    for frame in callers():
        code = frame.f_code
        takes_line = code.co_varnames[1:code.co_argcount][:1] in (("args",), ("argv",))
        if code.co_name in PARSES and takes_line and module_of(frame) != "argparse":
            found = code.co_name if frame.f_locals.get(code.co_varnames[0]) is parser else found
    return found


def seed_of(namespace: Any, parser: Any) -> dict[str, Any]:
    """Its attributes, and those of its class that keep a default from being set."""
    dests = [action.dest for action in parser._actions] + list(parser._defaults)
    inherited = {dest: getattr(namespace, dest) for dest in dests if hasattr(namespace, dest)}
    is_stock = type(namespace) is argparse.Namespace
    own = {key: value for key, value in getattr(namespace, "__dict__", {}).items() if is_stock or key[:1] != "_"}
    return {**own, **inherited}


def parse_at(parser: Any, method: str, namespace: Any) -> Parse:
    override = override_of(parser)
    # An override makes its own namespace, as its port will.
    seed = None if namespace is None or override else seed_of(namespace, parser)
    kind = None if seed is None or type(namespace) is argparse.Namespace else type(namespace).__name__
    where = next((place(site.file, site.line) for site in sites("")), "")
    size = sum(len(each._actions) for each in family(parser))
    return Parse(parser, override or method, where, seed, kind, passes_words_on(parser, override or method), size)
