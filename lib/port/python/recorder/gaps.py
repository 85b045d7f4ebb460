"""Signs that the program has more arguments than this run has seen."""
from __future__ import annotations

import argparse
import ast
import os
import re
from typing import Any, Iterator

from .calls import Calls
from .frames import is_standard, place, sites
from .syntax import Source, last_name, lines_of, source_of

DEFINING = ("add_argument", "add_parser")
WHOLE_LINE = re.compile(r"0|1?:")


def is_definition(node: ast.AST, source: Source) -> bool:
    """Not a wrapper's call, which only passes on what it was given."""
    if not isinstance(node, ast.Call) or last_name(node.func) not in DEFINING or not node.args:
        return False
    is_wrapper = getattr(next(source.scopes(node)), "name", "") in DEFINING
    return not is_wrapper and not isinstance(node.args[0], ast.Starred)


def unreached(calls: Calls, root: Any) -> list[str]:
    """The places of definitions that never ran, in the files that defined the rest or led to the parse."""
    running = [site for step in calls.steps for site in step.sites]
    reached = {(site.file, site.line) for site in running}
    # Another branch may define the same option.
    known = {repr(name) for name in root._option_string_actions}
    files = dict.fromkeys(site.file for site in running + sites("")
                          if not is_standard(site.file) or site.scope.get("__name__") == "__main__")
    return [place(file, line) for file in files for line in sorted(
        node.lineno for node in ast.walk(source_of(file).tree)
        if isinstance(node, ast.Call) and is_definition(node, source_of(file))
        and ast.unparse(node.args[0]) not in known and not any((file, line) in reached for line in lines_of(node)))]


def word_lookups() -> Iterator[str]:
    """Where the functions that led to the parse take `sys.argv` apart."""
    for site in sites(""):
        source = source_of(site.file)
        call = source.statement_at(site)
        scope = next(source.scopes(call)) if call else None
        for node in ast.walk(scope) if scope else []:
            if not isinstance(node, ast.Subscript) or last_name(node.value) != "argv":
                continue
            if next(source.scopes(node)) is scope and not WHOLE_LINE.fullmatch(ast.unparse(node.slice)):
                yield place(site.file, node.lineno)


def passes_words_on(root: Any, method: str) -> str | None:
    """How words may get past this parser, to another."""
    if "known" in method:
        return f"calls {method}"
    if lookup := next(word_lookups(), None):
        return f"picks words from the command line at {lookup}"
    rests = [each for each in root._actions if each.nargs == argparse.REMAINDER and not each.option_strings]
    return f"keeps the rest of the command line in {rests[0].dest}" if rests else None


def reads_folder(event: str, arguments: tuple[Any, ...], folder: str) -> bool:
    """Whether an audit event opens or lists something in the folder."""
    if event not in ("open", "os.listdir", "os.scandir") or isinstance(arguments[0], int):
        return False
    return (os.path.abspath(os.fsdecode(arguments[0] or ".")) + os.sep).startswith(folder + os.sep)
