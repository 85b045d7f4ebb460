"""What the program's parser says to `check`'s questions."""
from __future__ import annotations

import argparse
import contextlib
import copy
import os
import shutil
import sys
import warnings
from typing import Any, Callable, Iterator

from .definitions import family
from .frames import callers, module_of
from .guard import Guard
from .outcomes import began_in_program, observe
from .values import STREAMS, Json, Values, in_order

DEEPEST_KEPT = 3


def lay_out(folder: str, files: dict[str, str]) -> None:
    """Leaves the folder with just these files, whatever the last parse did to it."""
    os.chdir(folder)
    paths = {os.path.join(folder, part) for name in files for part in (name, os.path.dirname(name))}
    # Few parses touch a file, and writing them all anew would take most of the time.
    with contextlib.suppress(OSError):
        if all(os.stat(path).st_mtime == 0 for path in paths):
            return
    for entry in os.scandir(folder):
        if entry.is_dir(follow_symlinks=False):
            shutil.rmtree(entry.path)
        else:
            os.remove(entry.path)
    for name, text in files.items():
        os.makedirs(os.path.dirname(os.path.join(folder, name)), exist_ok=True)
        with open(os.path.join(folder, name), "w", encoding="utf-8", newline="") as file:
            file.write(text)
    for path in paths:
        os.utime(path, (0, 0))


def unconverted(converter: Any) -> Callable[[str], str]:
    def keep(text: str) -> str:
        return text

    keep.__name__ = getattr(converter, "__name__", repr(converter))
    return keep


def keeper(holder: Any, depth: int = 0) -> list[tuple[Any, Any]]:
    """Each list, set and dict in there with a copy, so that what a parse does to a default can be undone."""
    if type(holder) not in (list, set, dict) or depth > DEEPEST_KEPT:
        return []
    items = [value for key, value in holder.items() if key != "choices"] if type(holder) is dict else holder
    return [(holder, copy.copy(holder)), *(pair for item in items for pair in keeper(item, depth + 1))]


class Examinee:
    def __init__(self, root: Any, method: str, seed: dict[str, Any] | None, values: Values) -> None:
        self.root, self.method, self.seed, self.values = root, method, seed, values
        self.parsers = {values.reference(parser): parser for parser in family(root)}
        #: What the watchers have seen of the present question.
        self.seen: Json = {}
        for action in [action for parser in self.parsers.values() for action in parser._actions]:
            if isinstance(action.choices, (set, frozenset)):
                action.choices = in_order(action.choices)
        for parser in self.parsers.values():
            self.watch(parser)

    def watch(self, parser: Any) -> None:
        get_values, error = parser._get_values, parser.error

        def note_use(action: Any, strings: list[str]) -> Any:
            if strings or action.option_strings:
                self.seen["used"].append([self.values.reference(action), len(strings)])
            return get_values(action, strings)

        def note_complaint(message: Any, *args: Any, **kwargs: Any) -> Any:
            is_own = module_of(next(callers())) != "argparse" or began_in_program(sys.exc_info()[1])
            self.seen = {"complaint": str(message), "is_own_complaint": is_own, **self.seen}
            return error(message, *args, **kwargs)

        vars(parser).update(_get_values=note_use, error=note_complaint)
        if sys.version_info < (3, 14):
            # The port's side does the same, so that the rest of what is printed can be compared.
            vars(parser).update(format_usage=lambda *_, **__: "(usage)\n", format_help=lambda *_, **__: "(help)\n")

    def state(self) -> list[tuple[Any, Any]]:
        """What a custom action may change: a default, or its own attributes."""
        actions = {id(action): action for parser in self.parsers.values() for action in parser._actions}.values()
        holders = [action.default if type(action).__module__ == "argparse" else vars(action) for action in actions]
        holders += [self.seed, *(value for parser in self.parsers.values() for value in parser._defaults.values())]
        return [pair for holder in holders for pair in keeper(holder)]

    def answer(self, question: Json) -> Json:
        if "help" in question:
            sys.stdout.write(self.parsers[question["help"]].format_help())
            return {"status": 0, "usage": self.parsers[question["help"]].format_usage()}
        if "value" in question:
            parser = self.parsers[question["parser"]]
            action = parser._actions[question["action"]]
            namespace = argparse.Namespace(**{each.dest: each.default for each in parser._actions})
            values = parser._get_values(action, [question["value"]] * question["count"])
            action(parser, namespace, values, next(iter(action.option_strings), None))
            return {"values": {action.dest: self.values.encode(values)}}
        seed = [] if self.seed is None else [argparse.Namespace(**self.seed)]
        result = getattr(self.root, self.method)(list(question["line"]), *seed)
        namespace, extras = result if isinstance(result, tuple) else (result, [])
        values = {dest: self.values.encode(value) for dest, value in vars(namespace).items()}
        return {"values": values, "extras": extras}


def answers(examinee: Examinee, request: Json, guard: Guard) -> Iterator[Json]:
    warnings.simplefilter("ignore")
    # The port cannot convert these arguments' defaults yet, so neither side does.
    for parser_id, index in request["unconverted"]:
        action = examinee.parsers[parser_id]._actions[index]
        action.type = unconverted(action.type)
    sys.stdin = STREAMS["stdin"]
    if sys.version_info < (3, 14):
        # Some usage lines make it crash. check/answers.ts compares no text that has this one.
        setattr(argparse.HelpFormatter, "_format_usage", lambda *_, **__: "usage: ...\n")
    if handled := sys.exc_info()[1]:
        # The program was stopped inside an `except`, whose exception would seem to be behind every error.
        handled.__traceback__ = handled.__context__ = None
    state = examinee.state()
    for question in request["questions"]:
        lay_out(request["scratch"], request["files"])
        examinee.seen = {"used": []}
        answer = observe(lambda: examinee.answer(question), guard)
        yield {**answer, **examinee.seen}
        for holder, before in state:
            holder.clear()
            (holder.extend if type(holder) is list else holder.update)(before)
