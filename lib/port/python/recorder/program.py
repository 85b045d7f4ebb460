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

from .answers import Examinee, answers
from .calls import Calls
from .custom import Custom, methods_of
from .definitions import Definitions, family, landmarks_of
from .environment import Environment
from .frames import OWN_FOLDER, is_standard
from .gaps import reads_folder, unreached
from .guard import Guard
from .parses import PARSES, Parse, has_help, parse_at
from .reach import note_packages
from .steps import Steps, names_prog, steps_for
from .values import Json, Values


class Run:
    def __init__(self, request: Json) -> None:
        self.request = request
        self.output = open(request["answers"], "w", encoding="ascii")
        self.calls = Calls()
        self.environment = Environment(request["placeholders"], request["visible"])
        self.guard = Guard(request["scratch"], [text for text in request["placeholders"].values() if text])
        self.parses = 0
        self.parsing = False
        #: The latest parse that was let through.
        self.passed: Parse | None = None
        self.reads_folder = False
        self.calls.install()
        for name in PARSES:
            self.watch(name, self.parse)
        self.watch("print_help", self.print_help)
        self.stock = methods_of(argparse.ArgumentParser), methods_of(argparse.HelpFormatter)
        self.environment.install()
        sys.addaudithook(self.notice_folder)

    def notice_folder(self, event: str, arguments: tuple[Any, ...]) -> None:
        self.reads_folder = self.reads_folder or reads_folder(event, arguments, self.guard.scratch)

    def watch(self, name: str, handler: Callable[..., Any]) -> None:
        method = getattr(argparse.ArgumentParser, name)

        @functools.wraps(method)
        def wrapper(parser: Any, *args: Any, **kwargs: Any) -> Any:
            if self.parsing:
                return method(parser, *args, **kwargs)
            self.parsing = True
            try:
                return handler(method, parser, *args, **kwargs)
            finally:
                self.parsing = False

        setattr(argparse.ArgumentParser, name, wrapper)

    def parse(self, method: Callable[..., Any], parser: Any, args: Any = None, namespace: Any = None) -> Any:
        self.parses += 1
        parse = parse_at(parser, method.__name__, namespace)
        argv, wanted = self.request["argv"], self.request["parse"]
        words = list(sys.argv[1:] if args is None else args)
        is_partial = "known" in method.__name__
        is_command_line = "--help" in words or "-h" in words or words == argv
        would_answer = is_command_line and (has_help(parser) or not is_partial)
        # The words after `--` lead through parses, until one has grown on the way or is given none of them.
        is_led = bool(self.request["lead"])
        has_grown = is_led and self.passed is not None and self.passed.has_grown_into(parse)
        leads_on = is_led and any(word != "--help" for word in words)
        if self.parses == wanted or (not wanted and (has_grown or (would_answer and not leads_on))):
            self.finish(parse, would_answer=would_answer or has_grown)
        self.passed = parse
        if not wanted:
            self.guard.arm(self.went_on)
        hides_help = is_partial and "--help" in words and has_help(parser)
        try:
            result = method(parser, [word for word in words if not hides_help or word != "--help"], namespace)
        except SystemExit:
            if leads_on and not wanted:
                self.finish(parse)
            raise
        return (result[0], [*result[1], "--help"]) if hides_help and not wanted else result

    def print_help(self, method: Callable[..., Any], parser: Any, *args: Any, **kwargs: Any) -> Any:
        if self.request["parse"] in (None, self.parses + 1):
            self.parses += bool(self.request["parse"])
            earlier = self.passed if self.passed and self.passed.parser is parser else None
            self.finish(earlier or parse_at(parser, "parse_args", None))
        return method(parser, *args, **kwargs)

    def went_on(self, act: str) -> NoReturn:
        self.settle(f"was about to {act}")

    def settle(self, how: str, **details: Any) -> NoReturn:
        """No parse answered, so the last one has to do."""
        if self.passed and not self.request["parse"]:
            self.finish(self.passed, instead=how)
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

    def finish(self, parse: Parse, instead: str | None = None, would_answer: bool = True) -> NoReturn:
        self.guard.disarm()
        self.parsing = True
        self.calls.depth += 1
        try:
            note_packages([site.scope for step in self.calls.steps for site in step.sites])
            values = Values(self.request["with_source"])
            found: Json = {"method": parse.method, "place": parse.place, "instead": instead, "parses": self.parses}
            found.update(would_answer=would_answer, reads_folder=self.reads_folder, passes_on=parse.passes_on)
            self.say({**found, "variables": self.variables(), **self.describe(parse, values)})
            if self.request["questions"]:
                examinee = Examinee(parse.parser, parse.method, parse.seed, values)
                for answer in answers(examinee, self.request, self.guard):
                    self.say(answer)
        except Exception:
            self.fail("recorder", error=traceback.format_exc())
        self.stop()

    def describe(self, parse: Parse, values: Values) -> Json:
        root = parse.parser
        definitions = Definitions(Custom(values, *self.stock))
        steps = steps_for(root, self.calls)
        for each in family(root) + [step.made for step in steps or [] if step.made is not None]:
            values.reference(each)
        encoder = Steps(definitions, self.calls, self.environment)
        for step in self.calls.steps if steps is None else []:
            encoder.note_origins(step)
        actions = [(action, parser) for parser in family(root) for action in parser._actions]
        return {
            "version": list(sys.version_info[:3]),
            "lacks_fixes": lacks_fixes(),
            "prog": argparse.ArgumentParser(add_help=False).prog,
            "names_prog": names_prog(root, self.calls),
            "folder": self.request["start"],
            "home": os.path.expanduser("~"),
            "steps": None if steps is None else [found for found in map(encoder.encode, steps) if found],
            "parsers": [definitions.parser(parser) for parser in family(root)],
            "namespace": None if parse.seed is None else {
                dest: definitions.slot("default", value, root) for dest, value in parse.seed.items()},
            "namespace_class": parse.namespace_class,
            "unreached": unreached(self.calls, root) if values.with_source else [],
            "landmarks": {values.reference(action): landmarks_of(action, parser)
                          for action, parser in actions if self.request["with_landmarks"]},
            "stubs": values.stubs,
            "enums": values.enums,
        }

    def start(self) -> None:
        script, module = self.request.get("script"), self.request.get("module")
        os.chdir(self.request["start"])
        sys.argv = [script or module, *self.request["argv"]]
        sys.path[:] = [path for path in sys.path if path + os.sep != OWN_FOLDER]
        sys.path.insert(0, os.path.dirname(os.path.realpath(script)) if script else self.request["modules"])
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


def program_frames(error: BaseException) -> list[traceback.FrameSummary]:
    frames = traceback.extract_tb(error.__traceback__)
    return [each for each in frames if not each.filename.startswith(OWN_FOLDER) and not is_standard(each.filename)]


def answers_help_itself(files: list[str]) -> bool:
    text = "".join(line for file in set(files) for line in linecache.getlines(file))
    return bool(re.search(r"""["']--help["']""", text) and re.search(r"\.parse_\w*args\(", text))


def main(request_file: str) -> None:
    with open(request_file, encoding="utf-8") as file:
        request = json.load(file)
    # Tells the command that this is a Python at all.
    os.remove(request_file)
    run = Run(request)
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
