"""Runs the program, and stops it at the parse that would answer."""
from __future__ import annotations

import argparse
import functools
import importlib.machinery
import importlib.util
import json
import linecache
import os
import re
import runpy
import sys
import traceback
from types import ModuleType
from typing import Any, Callable, NoReturn

from .answers import answers
from .calls import Calls
from .custom import Custom, methods_of
from .definitions import Definitions, family
from .environment import Environment
from .frames import OWN_FOLDER, START_FOLDER, is_standard, place, sites
from .guard import Guard
from .steps import Steps, steps_for
from .values import Json, Values

PARSES = ("parse_args", "parse_known_args", "parse_intermixed_args", "parse_known_intermixed_args")


class Run:
    def __init__(self, request: Json) -> None:
        self.request = request
        self.output = open(request["answers"], "w", encoding="ascii")
        self.calls = Calls()
        self.environment = Environment(request["placeholders"], request["visible"])
        self.guard = Guard(request["scratch"], [text for text in request["placeholders"].values() if text])
        self.parses = 0
        self.parsing = False
        #: The latest parse that was let through, with its method and place.
        self.passed: tuple[Any, str, str] | None = None
        self.calls.install()
        for name in PARSES:
            self.watch(name, self.parse)
        self.watch("print_help", self.print_help)
        self.stock = methods_of(argparse.ArgumentParser), methods_of(argparse.HelpFormatter)
        self.environment.install()

    def watch(self, name: str, handler: Callable[..., None]) -> None:
        method = getattr(argparse.ArgumentParser, name)

        @functools.wraps(method)
        def wrapper(parser: Any, *args: Any, **kwargs: Any) -> Any:
            if self.parsing:
                return method(parser, *args, **kwargs)
            handler(parser, name, args[0] if args else kwargs.get("args"))
            self.parsing = True
            try:
                return method(parser, *args, **kwargs)
            finally:
                self.parsing = False

        setattr(argparse.ArgumentParser, name, wrapper)

    def parse(self, parser: Any, method: str, args: Any) -> None:
        self.parses += 1
        words = sys.argv[1:] if args is None else args if isinstance(args, (list, tuple)) else self.request["argv"]
        is_command_line = "--help" in words or "-h" in words or list(words) == self.request["argv"]
        has_help = any(name.lstrip(parser.prefix_chars) == "help" or isinstance(action, argparse._HelpAction)
                       for name, action in parser._option_string_actions.items())
        would_answer = is_command_line and (has_help or "known" not in method)
        if self.parses == self.request["parse"] or (would_answer and not self.request["parse"]):
            self.finish(parser, method, here(), would_answer=would_answer)
        self.passed = (parser, method, here())
        if not self.request["parse"]:
            self.guard.arm(self.went_on)

    def print_help(self, parser: Any, _method: str, _file: Any) -> None:
        if not self.request["parse"]:
            self.finish(parser, self.passed[1] if self.passed and self.passed[0] is parser else "parse_args", here())

    def went_on(self, act: str) -> NoReturn:
        self.settle(f"was about to {act}")

    def settle(self, how: str, **details: Any) -> NoReturn:
        """No parse answered, so the last one has to do."""
        if self.passed and not self.request["parse"]:
            self.finish(*self.passed, instead=how)
        self.fail("no_parse", how=how, parsers=len(self.calls.parsers), parses=self.parses, **details)

    def say(self, message: Json) -> None:
        self.output.write(json.dumps(message) + "\n")
        self.output.flush()

    def variables(self) -> Json:
        seen = self.environment
        return {"read": list(seen.reads), "withheld": seen.withheld, "listed": bool(seen.listings)}

    def fail(self, failure: str, **details: Any) -> NoReturn:
        self.say({"failure": failure, "variables": self.variables(), **details})
        self.stop()

    def stop(self) -> NoReturn:
        self.guard.disarm()
        self.guard.tidy_up()
        # Not sys.exit, which would run the program's `finally` blocks and exit handlers.
        os._exit(0)

    def finish(self, root: Any, method: str, where: str, instead: str | None = None,
               would_answer: bool = True) -> NoReturn:
        self.guard.disarm()
        self.parsing = True
        self.calls.depth += 1
        try:
            values = Values(self.request["with_source"])
            found: Json = {"method": method, "place": where, "instead": instead, "parses": self.parses}
            found["would_answer"] = would_answer
            self.say({**found, "variables": self.variables(), **self.describe(root, values)})
            for answer in answers(root, method, self.request, values, self.guard):
                self.say(answer)
        except Exception:
            self.fail("recorder", error=traceback.format_exc())
        self.stop()

    def describe(self, root: Any, values: Values) -> Json:
        definitions = Definitions(Custom(values, *self.stock))
        steps = steps_for(root, self.calls)
        for each in family(root) + [step.made for step in steps or [] if step.made is not None]:
            values.reference(each)
        encoder = Steps(definitions, self.calls, self.environment)
        for step in self.calls.steps if steps is None else []:
            encoder.note_origins(step)
        return {
            "version": list(sys.version_info[:3]),
            "lacks_fixes": lacks_fixes(),
            "prog": argparse.ArgumentParser(add_help=False).prog,
            "folder": self.request["start"],
            "steps": None if steps is None else [found for found in map(encoder.encode, steps) if found],
            "parsers": [definitions.parser(parser) for parser in family(root)],
            "stubs": values.stubs,
            "enums": values.enums,
        }

    def start(self) -> None:
        script, module = self.request.get("script"), self.request.get("module")
        os.chdir(self.request["start"])
        sys.argv = [script or module, *self.request["argv"]]
        sys.path[:] = [path for path in sys.path if path + os.sep != OWN_FOLDER]
        sys.path.insert(0, os.path.dirname(os.path.realpath(script)) if script else START_FOLDER)
        prefer_sources()
        if not self.request["argv"]:
            self.guard.arm(self.went_on)
        # The program's module has to outlast the run, for its source to be found by its classes.
        main = sys.modules["__main__"] = ModuleType("__main__")
        if script and not os.path.isdir(script) and not script.endswith((".pyz", ".zip")):
            main.__file__ = script
            with open(script, "rb") as file:
                code = compile(file.read(), script, "exec", dont_inherit=True)
            exec(code, vars(main))
        elif script:
            runpy.run_path(script, run_name="__main__")
        elif importlib.util.find_spec(module) is None:
            raise ModuleNotFoundError(f"No module named {module!r}")
        else:
            runpy.run_module(module, run_name="__main__", alter_sys=True)


def prefer_sources() -> None:
    """A module that mypyc or Cython compiled has no frames to look at, but often has its source beside it."""
    machinery = importlib.machinery
    own = machinery.FileFinder.path_hook(
        (machinery.SourceFileLoader, machinery.SOURCE_SUFFIXES),
        (machinery.ExtensionFileLoader, machinery.EXTENSION_SUFFIXES),
        (machinery.SourcelessFileLoader, machinery.BYTECODE_SUFFIXES),
    )
    # In the stock one's place, since some programs insist on finding just one.
    sys.path_hooks[:] = [own if getattr(hook, "__name__", "") == own.__name__ else hook for hook in sys.path_hooks]
    sys.path_importer_cache.clear()


def lacks_fixes() -> bool:
    """Quoted choices are the latest of the fixes that patch releases of 3.14 brought."""
    parser = argparse.ArgumentParser(add_help=False)
    try:
        parser._check_value(parser.add_argument("x", choices=["a"]), "b")
    except argparse.ArgumentError as error:
        return "'a'" not in str(error)
    return False


def here() -> str:
    return next((place(site.file, site.line) for site in sites("")), "")


def program_frames(error: BaseException) -> list[traceback.FrameSummary]:
    frames = traceback.extract_tb(error.__traceback__)
    return [each for each in frames if not each.filename.startswith(OWN_FOLDER) and not is_standard(each.filename)]


def answers_help_itself(files: list[str]) -> bool:
    text = "".join(line for file in set(files) for line in linecache.getlines(file))
    return bool(re.search(r"""["']--help["']""", text) and re.search(r"\.parse_\w*args\(", text))


def main(request_file: str) -> None:
    with open(request_file, encoding="utf-8") as file:
        run = Run(json.load(file))
    files = [run.request.get("script") or ""]
    how = "ended"
    try:
        run.start()
    except SystemExit as stop:
        files += [frame.filename for frame in program_frames(stop)]
        how = "ended" if not stop.code else f"exited with {stop.code!r}"
    except BaseException as error:
        lines = traceback.format_list(program_frames(error)[-3:]) + traceback.format_exception_only(type(error), error)
        run.fail("import" if isinstance(error, ImportError) else "crash", error="".join(lines).rstrip())
    run.settle(how, own_help=answers_help_itself(files))
