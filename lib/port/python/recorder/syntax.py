"""Finds things in the program's source."""
from __future__ import annotations

import ast
import builtins
import functools
import inspect
import linecache
import sys
import textwrap
from types import ModuleType
from typing import Any, Iterator

from .frames import Site, place

SCOPES = (ast.FunctionDef, ast.AsyncFunctionDef, ast.Lambda, ast.Module)


def last_name(node: ast.AST) -> str | None:
    """`c` for `a.b.c`."""
    return node.id if isinstance(node, ast.Name) else node.attr if isinstance(node, ast.Attribute) else None


def global_named(node: ast.expr, scope: dict[str, Any]) -> Any:
    """The module or class that a dotted name stands for, found without running anything."""
    if isinstance(node, ast.Name):
        return scope.get(node.id, vars(builtins).get(node.id))
    owner = global_named(node.value, scope) if isinstance(node, ast.Attribute) else None
    return vars(owner).get(last_name(node) or "") if isinstance(owner, ModuleType) else None


def lines_of(node: ast.AST) -> range:
    return range(node.lineno, (node.end_lineno or node.lineno) + 1)


class Source:
    def __init__(self, file: str) -> None:
        self.file = file
        self.lines = linecache.getlines(file)
        try:
            self.tree = ast.parse("".join(self.lines))
        except (SyntaxError, ValueError):
            self.tree = ast.parse("")
        self.parents: dict[ast.AST, ast.AST] = {}
        self.by_line: dict[int, list[ast.AST]] = {}
        #: What gives a value to each name, by the function or module that it is in.
        self.bindings: dict[tuple[ast.AST, str], list[ast.expr]] = {}
        for node in ast.walk(self.tree):
            self.parents.update((child, node) for child in ast.iter_child_nodes(node))
            if isinstance(node, (ast.Call, ast.Assign, ast.Lambda)):
                for line in lines_of(node):
                    self.by_line.setdefault(line, []).append(node)
            if isinstance(node, ast.FunctionDef):
                self.by_line.setdefault(node.lineno, []).append(node)
            for target, value in bound_by(node):
                for name in ast.walk(target):
                    if isinstance(name, ast.Name) and isinstance(name.ctx, ast.Store):
                        self.bindings.setdefault((next(self.scopes(node)), name.id), []).append(value)

    def scopes(self, node: ast.AST) -> Iterator[ast.AST]:
        while node in self.parents:
            node = self.parents[node]
            if isinstance(node, SCOPES):
                yield node

    def text(self, node: ast.AST) -> str:
        lines = [line.encode() for line in self.lines[node.lineno - 1:node.end_lineno]]
        lines[-1] = lines[-1][:node.end_col_offset]
        return b"".join(lines)[node.col_offset:].decode()

    def statement_at(self, site: Site) -> ast.Call | ast.Assign | None:
        """The call, or the assignment, that was running."""
        nodes = self.by_line.get(site.line, [])
        if site.callee == "=":
            return next((node for node in nodes if isinstance(node, ast.Assign)), None)
        calls = [node for node in nodes if isinstance(node, ast.Call)]
        named = [call for call in calls if last_name(call.func) == site.callee]
        if site.callee == "__init__" and not named:
            named = [call for call in calls if (last_name(call.func) or "").lstrip("_")[:1].isupper()]
        return next(iter(named or calls), None)


def bound_by(node: ast.AST) -> list[tuple[ast.expr, ast.expr]]:
    if isinstance(node, ast.Assign):
        return [(target, node.value) for target in node.targets]
    if isinstance(node, (ast.AnnAssign, ast.AugAssign, ast.NamedExpr)) and node.value:
        return [(node.target, node.value)]
    return [(node.target, node.iter)] if isinstance(node, (ast.For, ast.comprehension)) else []


@functools.lru_cache(maxsize=None)
def source_of(file: str) -> Source:
    return Source(file)


def variable_name(sites: list[Site]) -> str | None:
    """What the program calls a call's result, looking through the functions that only hand it on."""
    for site in sites:
        source = source_of(site.file)
        call = source.statement_at(site)
        if call is None:
            return None
        parent = source.parents[call]
        if isinstance(parent, (ast.Assign, ast.AnnAssign)):
            return last_name(parent.targets[0] if isinstance(parent, ast.Assign) else parent.target)
        if not isinstance(parent, ast.Return) and getattr(next(source.scopes(call)), "name", "") != "__init__":
            return None
    return None


def nodes_of(function: Any) -> list[ast.Lambda | ast.FunctionDef]:
    """What may be its definition. Several lambdas may start on one line."""
    code = function.__code__
    nodes = source_of(code.co_filename).by_line.get(code.co_firstlineno, [])
    return [node for node in nodes if isinstance(node, (ast.Lambda, ast.FunctionDef))
            and getattr(node, "name", "<lambda>") == code.co_name and node.lineno == code.co_firstlineno]


def node_of(function: Any) -> ast.Lambda | ast.FunctionDef | None:
    nodes = nodes_of(function)
    return nodes[0] if len(nodes) == 1 else None


def heading(source: str) -> str:
    """A function's signature, or a class's first line."""
    try:
        body = getattr(ast.parse(source).body[0], "body")
    except (SyntaxError, AttributeError):
        return source.splitlines()[0]
    lines = source.splitlines()[:max(body[0].lineno - 1, 1)]
    last = max(index for index, line in enumerate(lines) if not index or not line.lstrip().startswith(("#", "@")))
    return "\n".join(lines[:last + 1]).rstrip() + (" ..." if body[0].lineno > 1 else "")


def definition_of(thing: Any) -> dict[str, str]:
    """The `source`, `heading` and `place` of a function or class, where they can be found."""
    try:
        thing = inspect.unwrap(thing)
        code = getattr(thing, "__code__", None)
        file = code.co_filename if code else inspect.getfile(thing)
        if code and file.startswith("<frozen"):
            return {"source": "", "heading": "", "place": place(
                getattr(sys.modules[thing.__module__], "__file__", file), code.co_firstlineno)}
        if code and code.co_name == "<lambda>":
            text = "\n".join(map(source_of(file).text, nodes_of(thing)))
            return {"source": text, "heading": text, "place": place(file, code.co_firstlineno)}
        lines, line = inspect.getsourcelines(thing)
        text = textwrap.dedent("".join(lines)).rstrip()
        return {"source": text, "heading": heading(text), "place": place(file, line)}
    except (OSError, TypeError, ValueError, KeyError, SyntaxError):
        return {}
