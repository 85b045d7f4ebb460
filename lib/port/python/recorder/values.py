"""Python values as JSON. What has no counterpart in JavaScript becomes a stub."""
from __future__ import annotations

import argparse
import builtins
import collections.abc
import enum
import functools
import inspect
import io
import pathlib
import re
import sys
import types
from typing import Any, Callable

from .counterparts import counterpart
from .reach import given_to, is_data, is_in_program, is_readable
from .syntax import definition_of

Json = Any
STREAMS = {name: getattr(sys, name) for name in ("stdin", "stdout", "stderr")}
LONGEST_RANGE = 1_000_000
#: What only Python's regular expressions have.
DIALECT = r"\(\?[^:=!]|\\[AZzaNU]|[*+?}]\+|\{,|\[\^?\]"
MAPPINGS: tuple[Any, ...] = (dict, types.MappingProxyType, getattr(builtins, "frozendict", dict))
PLAIN_CONTAINERS: tuple[type, ...] = (list, tuple, set, frozenset, range, type({}.keys()), type({}.values()), *MAPPINGS)
LONGEST_SHOWN = 400
DEEPEST_FIELDS = 3


def printed(value: object, how: Callable[[object], str] = str) -> str:
    try:
        return how(value)
    except Exception:
        return object.__repr__(value)


def in_order(items: Any) -> list[Any]:
    """A set's own order changes from run to run."""
    if not isinstance(items, (set, frozenset)):
        return list(items)
    try:
        return sorted(items)
    except TypeError:
        return sorted(items, key=printed)


def shown(values: dict[str, Any]) -> dict[str, Json]:
    """Slots with each value as Python writes it. As slots they are traced, so a variable's value is kept out."""
    def text(value: Any) -> str:
        if isinstance(value, (set, frozenset)) and value:
            return "{" + printed(in_order(value), repr)[1:-1] + "}"
        if inspect.isroutine(value) or inspect.isclass(value):
            return printed(getattr(value, "__qualname__", ""))
        return re.sub(r" at 0x[\da-f]+", "", printed(value, repr))

    texts = {name: text(value) for name, value in values.items()}
    return {name: {"value": text if len(text) <= LONGEST_SHOWN else text[:LONGEST_SHOWN] + " ..."}
            for name, text in texts.items() if text != name}


def is_worth_quoting(thing: Any) -> bool:
    """A library's class is too long, and is the library's to explain."""
    return not inspect.isclass(thing) or is_in_program(thing)


def constants_of(thing: Any) -> dict[str, Any]:
    """What its source names, or it was given, that a reader of that source cannot see."""
    function = behind(thing)
    passed = {*getattr(thing, "keywords", ()), *getattr(getattr(function, "__code__", None), "co_freevars", ())}
    return {name: value for name, value in given_to(thing).items() if not name.startswith("__")
            and (is_data(value) or (name in passed or name.startswith("argument ")) and callable(value))}


def stream_name(value: object) -> str | None:
    for name, first in STREAMS.items():
        if any(value is each or value is getattr(each, "buffer", each) for each in (first, getattr(sys, name))):
            return name
    return None


def identity(thing: Any) -> object:
    """The same for a function that is made again and again to the same effect, such as a lambda in a loop."""
    if inspect.ismethod(thing):
        return identity(thing.__func__), id(thing.__self__)
    if not inspect.isfunction(thing):
        return id(thing)
    try:
        held = [cell.cell_contents for cell in thing.__closure__ or ()]
    except ValueError:
        return id(thing)
    return id(thing.__code__), *map(id, [*held, *(thing.__defaults__ or ())])


def behind(thing: Any) -> Any:
    """The function or class whose source tells what a callable does."""
    while isinstance(thing, functools.partial):
        thing = thing.func
    thing = thing.__func__ if inspect.ismethod(thing) else thing
    return thing if inspect.isroutine(thing) or inspect.isclass(thing) else type(thing)


def parameters_of(function: Any) -> list[str]:
    """`name`, `name?` for one that may be left out, or `...name`."""
    try:
        parameters = inspect.signature(function).parameters.values()
    except Exception:
        return ["...args"]
    names = [each.name + "?" * (each.default is not each.empty) for each in parameters
             if each.kind in (each.POSITIONAL_ONLY, each.POSITIONAL_OR_KEYWORD)]
    return names + ["...rest"] * (len(names) < len(parameters))


class Values:
    def __init__(self, with_source: bool) -> None:
        self.with_source = with_source
        self.stubs: list[Json] = []
        self.enums: list[Json] = []
        #: Numbers for the parsers, groups and actions that the port will have, by their ids.
        self.references: dict[int, int] = {}
        self.indexes: dict[object, int] = {}
        self.sentinels: dict[int, int] = {}
        #: Keeps ids from being used again.
        self.kept: list[object] = []

    def reference(self, thing: object) -> int:
        self.kept.append(thing)
        return self.references.setdefault(id(thing), len(self.references))

    def stub(self, role: str, thing: Any, sources: list[Any] | None = None, **details: Any) -> Json:
        code = behind(thing)
        name = getattr(code, "__name__", "value")
        key = (role, identity(thing), repr(details.get("translation")))
        if key not in self.indexes:
            self.kept.append(thing)
            self.indexes[key] = len(self.stubs)
            quoted = (sources or [code]) if self.with_source and role != "value" else []
            is_quoted_whole = role not in ("value", "function") and not details.get("translation")
            self.stubs.append({
                "role": role,
                "name": name,
                "full_name": getattr(code, "__qualname__", name),
                "module": getattr(code, "__module__", None),
                "definitions": [found for found in map(self.definition, quoted) if found],
                "given": shown(constants_of(thing)) if is_quoted_whole and is_worth_quoting(thing) else {},
                **details,
            })
        translated = {"is_translated": True} if details.get("translation") else {}
        return {"kind": "stub", "index": self.indexes[key], "role": role, "name": name, **translated}

    def definition(self, thing: Any) -> dict[str, str]:
        found = definition_of(thing)
        is_whole = is_worth_quoting(thing) and is_readable(thing)
        return found if is_whole or not found else {**found, "source": found["heading"]}

    def enumeration(self, kind: Any) -> int:
        if kind not in self.indexes:
            self.indexes[kind] = len(self.enums)
            members: list[Json] = []
            self.enums.append({"name": kind.__name__, "members": members, "mixed": issubclass(kind, (str, int))})
            members += [self.encode(member) for member in kind]
        return self.indexes[kind]

    def encode(self, value: Any, within: tuple[int, ...] = ()) -> Json:
        if isinstance(value, enum.Enum) and value in list(type(value)):
            own = value.value if isinstance(value.value, (str, int, float)) else value.name
            member = {"name": value.name, "value": self.encode(own), "text": printed(value)}
            return {"kind": "member", "index": self.enumeration(type(value)), **member}
        if value is None or isinstance(value, bool):
            return value
        if isinstance(value, str):
            return str.__str__(value)
        if isinstance(value, (int, float)):
            number: Any = int if isinstance(value, int) else float
            return {"kind": number.__name__, "text": number.__repr__(value)}
        if isinstance(value, (bytes, bytearray)):
            return {"kind": "bytes", "bytes": list(value)}
        if isinstance(value, pathlib.PurePath):
            return {"kind": "path", "text": str(value)}
        if isinstance(value, range) and not value[LONGEST_RANGE:] and max(abs(value.start), abs(value.stop)) < 2**53:
            return {"kind": "range", "start": value.start, "stop": value.stop, "step": value.step}
        if id(value) in self.references:
            return {"kind": "reference", "id": self.references[id(value)]}
        if stream_name(value):
            return {"kind": "stream", "name": stream_name(value)}
        if isinstance(value, (list, tuple, set, frozenset, *MAPPINGS)) and id(value) not in within:
            return self.container(value, (*within, id(value)))
        if type(value) is object:
            self.kept.append(value)
            return {"kind": "sentinel", "index": self.sentinels.setdefault(id(value), len(self.sentinels))}
        if callable(value):
            return self.stub("function", value, parameters=parameters_of(value))
        opened = {"file": printed(getattr(value, "name", ""))} if isinstance(value, io.IOBase) else {}
        is_near = len(within) < DEEPEST_FIELDS and id(value) not in within
        found = counterpart(value, lambda part: self.encode(part, (*within, id(value)))) if is_near else None
        return {**self.stub("value", value), **opened, **({"counterpart": found} if found else {})}

    def container(self, value: Any, within: tuple[int, ...]) -> Json:
        if isinstance(value, MAPPINGS):
            return {"kind": "dict", "entries": [[self.encode(part, within) for part in pair] for pair in value.items()]}
        kind = "list" if isinstance(value, list) else "tuple" if isinstance(value, tuple) else "set"
        return {"kind": kind, "items": [self.encode(item, within) for item in in_order(value)]}

    def choices(self, choices: Any) -> Json:
        if choices is None:
            return None
        if isinstance(choices, range):
            return self.stub("choices", choices) if choices[LONGEST_RANGE:] else self.encode(choices)
        stock_tests = [getattr(kind, "__contains__", None) for kind in (*PLAIN_CONTAINERS, str, enum.EnumMeta)]
        stock_tests += [collections.abc.Mapping.__contains__, collections.abc.KeysView.__contains__]
        has_own_test = getattr(type(choices), "__contains__", None) not in stock_tests
        if has_own_test or not isinstance(choices, collections.abc.Sized):
            return self.stub("choices", choices)
        return {"kind": "list", "items": [self.encode(choice) for choice in in_order(choices)]}

    def pattern(self, value: Any) -> Json:
        """A regular expression, if it means the same in JavaScript."""
        is_text = isinstance(value, re.Pattern) and isinstance(value.pattern, str)
        if not is_text or value.flags & ~(re.UNICODE | re.ASCII | re.IGNORECASE) or re.search(DIALECT, value.pattern):
            return self.stub("value", value)
        return {"kind": "pattern", "text": value.pattern, "flags": "i" if value.flags & re.IGNORECASE else ""}

    def text(self, value: Any) -> Json:
        """Lazy translations and the like are only ever printed."""
        if isinstance(value, tuple):
            return {"kind": "tuple", "items": [printed(item) for item in value]}
        return value if value is None or value is argparse.SUPPRESS else printed(value)
