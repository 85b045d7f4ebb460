"""What the program's parser says to `check`'s questions."""
from __future__ import annotations

import argparse
import contextlib
import io
import os
import shutil
import sys
import traceback
import warnings
from typing import Any, Callable, Iterator

from .definitions import family
from .frames import module_of
from .guard import Guard
from .values import STREAMS, Json, Values, in_order, printed


class Refused(BaseException):
    """Not an Exception, so that the program's own handlers let it through."""


def refuse(act: str) -> None:
    raise Refused(act)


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


def observe(work: Callable[[], Json], guard: Guard) -> Json:
    streams = [io.TextIOWrapper(io.BytesIO(), "utf-8", "backslashreplace", newline="") for _ in range(2)]
    with contextlib.redirect_stdout(streams[0]), contextlib.redirect_stderr(streams[1]):
        guard.arm(refuse)
        try:
            answer = work()
        except SystemExit as stop:
            if isinstance(stop.code, str):
                print(stop.code, file=sys.stderr)
            answer = {"status": stop.code if isinstance(stop.code, int) else int(stop.code is not None)}
        except Refused as refusal:
            answer = {"refused": str(refusal)}
        except argparse.ArgumentError as error:
            answer = {"error": str(error)}
        except Exception as error:
            *_, (frame, _) = traceback.walk_tb(error.__traceback__)
            crash = f"{type(error).__name__}: {printed(error)}"
            answer = {"crash": crash, "crashed_in_argparse": module_of(frame) == "argparse"}
        finally:
            guard.disarm()
    for name, stream in zip(("stdout", "stderr"), streams):
        stream.seek(0)
        answer[name] = stream.read()
    return answer


def answers(root: Any, method: str, request: Json, values: Values, guard: Guard) -> Iterator[Json]:
    warnings.simplefilter("ignore")
    parsers = {values.reference(parser): parser for parser in family(root)}
    for action in [action for parser in parsers.values() for action in parser._actions]:
        if isinstance(action.choices, (set, frozenset)):
            action.choices = in_order(action.choices)
    # The port cannot convert these arguments' defaults yet, so neither side does.
    for parser_id, index in request["unconverted"]:
        action = parsers[parser_id]._actions[index]
        action.type = unconverted(action.type)
    sys.stdin = STREAMS["stdin"]
    if sys.version_info < (3, 14):
        # Its text is not compared, and some usage lines make it crash.
        setattr(argparse.HelpFormatter, "_format_usage", lambda *_, **__: "usage: ...\n")

    def parse(line: list[str]) -> Json:
        result = getattr(root, method)(list(line))
        namespace, extras = result if isinstance(result, tuple) else (result, [])
        return {"values": {dest: values.encode(value) for dest, value in vars(namespace).items()}, "extras": extras}

    def show_help(parser: Any) -> Json:
        sys.stdout.write(parser.format_help())
        return {"status": 0}

    for question in request["questions"]:
        lay_out(request["scratch"], request["files"])
        if "help" in question:
            yield observe(lambda: show_help(parsers[question["help"]]), guard)
        else:
            yield observe(lambda: parse(question["line"]), guard)
