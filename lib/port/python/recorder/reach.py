"""The values that a function, class or object of the program's works with, besides its arguments."""
from __future__ import annotations

import argparse
import contextlib
import enum
import functools
import inspect
import numbers
import re
import sys
from types import CodeType, ModuleType
from typing import Any, Iterator

from .frames import OWN_FOLDER, is_standard

DEEPEST = 6
MOST_OBJECTS = 1500
LONGEST_TEXT = 200
#: They stand between a program and argparse, and are libraries all the same.
GO_BETWEENS = ("None", "builtins", "contextlib", "functools", "importlib", "configargparse", "gooey", "jsonargparse",
               "simple_parsing", "tap")
#: The program's top-level packages, which may be in the standard library.
packages = {"__main__"}


def note_packages(scopes: list[dict[str, Any]]) -> None:
    """Takes the globals of the code that has defined arguments."""
    names = {str(scope.get(key)).split(".")[0] for scope in scopes for key in ("__name__", "__package__")}
    packages.update(names - set(GO_BETWEENS))


def module_name(thing: Any) -> str:
    return str(thing.__name__ if isinstance(thing, ModuleType) else getattr(thing, "__module__", None))


def is_in_program(thing: Any) -> bool:
    """Whether a module, function or class is the program's own, and no library's."""
    return module_name(thing).split(".")[0] in packages


def is_readable(thing: Any) -> bool:
    """Whether it is the program's, or from a library other than the standard one."""
    file = getattr(sys.modules.get(module_name(thing)), "__file__", None)
    return is_in_program(thing) or bool(file and not is_standard(file) and not file.startswith(OWN_FOLDER))


def codes_in(code: CodeType) -> list[CodeType]:
    return [code, *(each for inner in code.co_consts if isinstance(inner, CodeType) for each in codes_in(inner))]


def methods_in(kind: type) -> list[Any]:
    members = [member for each in kind.__mro__ if is_readable(each) for member in vars(each).values()]
    members = [getattr(each, "__func__", each) if isinstance(each, (staticmethod, classmethod)) else each
               for each in members]
    return [member for member in members if inspect.isfunction(member)]


def given_to(thing: Any) -> dict[str, Any]:
    """By name: a partial's arguments, a closure's variables, the globals that code names, an object's attributes."""
    if isinstance(thing, functools.partial):
        positional = {f"argument {index + 1}": value for index, value in enumerate(thing.args)}
        return {**given_to(thing.func), **positional, **thing.keywords}
    if inspect.ismethod(thing):
        return {**given_to(thing.__func__), **attributes_of(thing.__self__), "self": thing.__self__}
    if inspect.isclass(thing):
        return {name: value for method in methods_in(thing) for name, value in given_to(method).items()}
    if not inspect.isfunction(thing):
        return {**given_to(type(thing)), **attributes_of(thing)} if is_readable(type(thing)) else {}
    found = {}
    names = [name for code in codes_in(thing.__code__) for name in code.co_names] if is_readable(thing) else []
    for name in [name for name in names if name in thing.__globals__]:
        found[name] = value = thing.__globals__[name]
        if isinstance(value, ModuleType) and is_readable(value):
            found.update({f"{name}.{key}": vars(value)[key] for key in names if key in vars(value)})
    for name, cell in zip(thing.__code__.co_freevars, thing.__closure__ or ()):
        try:
            found[name] = cell.cell_contents
        except ValueError:
            pass  # The variable has no value yet.
    positional_names = thing.__code__.co_varnames[:thing.__code__.co_argcount]
    defaults = {**dict(zip(positional_names[::-1], (thing.__defaults__ or ())[::-1])), **(thing.__kwdefaults__ or {})}
    # A default that is written out, such as None, shows in the source.
    found.update({name: value for name, value in defaults.items() if value is not None and is_readable(thing)})
    return found


def attributes_of(thing: Any) -> dict[str, Any]:
    if inspect.isclass(thing) or not is_readable(type(thing)):
        return {}
    return {f"self.{name}": value for name, value in getattr(thing, "__dict__", {}).items()}


def is_data(value: Any) -> bool:
    """Whether its `repr` tells a reader what it is."""
    if isinstance(value, (ModuleType, argparse.Action, argparse._ActionsContainer)):
        return False
    is_plain = isinstance(value, (str, bytes, numbers.Number, list, tuple, set, frozenset, dict, range, re.Pattern))
    return is_plain or value is None or type(value).__module__.split(".")[0] in ("datetime", "pathlib")


def parts_of(thing: Any) -> Iterator[Any]:
    if isinstance(thing, (ModuleType, argparse._ActionsContainer)):
        return
    if isinstance(thing, dict):
        yield from [part for pair in thing.items() for part in pair]
    elif isinstance(thing, (list, tuple)):
        yield from thing
    elif isinstance(thing, (set, frozenset)):
        yield from sorted(thing, key=repr)
    elif isinstance(thing, range):
        yield from (thing.start, thing.stop)
    elif isinstance(thing, enum.EnumMeta):
        members: Any = thing.__members__
        yield from [part for name, member in members.items() for part in (name, member.value)]
    elif inspect.isfunction(thing):
        for code in codes_in(thing.__code__) if is_readable(thing) else []:
            yield from [each for each in code.co_consts if each is not thing.__doc__]
    elif inspect.isclass(thing):
        own = [each for each in thing.__mro__ if is_readable(each)]
        yield from [value for each in own for name, value in vars(each).items() if not name.startswith("__")]
        yield from methods_in(thing)
    elif inspect.ismethod(thing) or isinstance(thing, functools.partial):
        yield getattr(thing, "__func__", None) or getattr(thing, "func")
    elif inspect.isbuiltin(thing):
        # Such as `TABLE.get` or `PATTERN.match`.
        yield thing.__self__
    else:
        yield type(thing)
        yield getattr(thing, "__dict__", {}).get("__wrapped__")
    yield from given_to(thing).values()


def landmarks(*things: Any) -> dict[str, list[str]]:
    """The numbers, texts and regular expressions within reach, the nearest first: where behaviour may change."""
    found: dict[str, list[str]] = {"numbers": [], "texts": [], "patterns": []}
    seen: dict[int, Any] = {}
    level = list(things)
    for _ in range(DEEPEST):
        fresh = [seen.setdefault(id(each), each) for each in level if id(each) not in seen][:MOST_OBJECTS]
        level = []
        for thing in fresh:
            if isinstance(thing, re.Pattern) and isinstance(thing.pattern, str):
                blank = r"(?<!\\)(\s+|#.*)"
                found["patterns"].append(re.sub(blank, "", thing.pattern) if thing.flags & re.X else thing.pattern)
            elif isinstance(thing, str):
                found["texts"] += [str.__str__(thing)] if len(thing) <= LONGEST_TEXT else []
            elif type(thing) in (int, float):
                found["numbers"] += [repr(thing)] if abs(thing) < 2**53 else []
            else:
                # A lazy object may fail at any look.
                with contextlib.suppress(Exception):
                    level += parts_of(thing)
    return found
