"""The expression that a value came from, if the program computes it when it runs."""
from __future__ import annotations

import ast
import enum
import re
import sys
from types import FunctionType, ModuleType
from typing import Any, NamedTuple

from .environment import Environment
from .frames import Site, is_standard
from .syntax import Source, global_named, last_name, lines_of, source_of

#: Functions and methods whose result follows from their arguments.
PURE = {
    *dir(str), "_", "N_", "__", "gettext", "ngettext", "dedent", "fill", "indent", "cleandoc", "keys", "values",
    "items", "list", "tuple", "set", "frozenset", "dict", "sorted", "reversed", "range", "str", "repr", "int", "float",
    "bool", "len", "min", "max", "map", "zip", "enumerate", "Path", "PurePath",
}
MACHINE_MODULES = ("os", "sys", "posixpath", "ntpath")
VALUE_KEYS = ("default", "const", "required", "choices")
LONGEST = 200
MOST_FOLLOWED = 30


class Expression(NamedTuple):
    node: ast.expr
    source: Source
    scope: dict[str, Any]
    #: The calls that led to the function that it stands in.
    callers: list[Site]


def argument_at(sites: list[Site], key: str, position: int | None = None) -> Expression | None:
    """What was passed as `key`, looking through functions that pass on their `**kwargs`."""
    for index, site in enumerate(sites):
        source = source_of(site.file)
        call = source.statement_at(site)
        if call is None:
            return None
        if isinstance(call, ast.Assign):
            return Expression(call.value, source, site.scope, sites[index + 1:])
        given = [keyword.value for keyword in call.keywords if keyword.arg == key]
        if position is not None and index == 0:
            given += call.args[position:position + 1]
        spread = [keyword.value for keyword in call.keywords if keyword.arg is None]
        if not given and spread:
            given = entries_named(key, spread, source)
        if given:
            return Expression(given[0], source, site.scope, sites[index + 1:])
        if not spread:
            return None
    return None


def entries_named(key: str, spread: list[ast.expr], source: Source) -> list[ast.expr]:
    """The value under `key` in a `**table` that is written out nearby."""
    tables = list(spread)
    for scope in source.scopes(spread[0]):
        tables += [value for table in spread for value in source.bindings.get((scope, last_name(table) or ""), [])]
    found = []
    for table in tables:
        if isinstance(table, ast.Dict):
            found += [value for name, value in zip(table.keys, table.values) if getattr(name, "value", None) == key]
        elif isinstance(table, ast.Call):
            found += [keyword.value for keyword in table.keywords if keyword.arg == key]
    return found


def bindings_of(name: str, at: Expression) -> list[Expression]:
    for depth, scope in enumerate(at.source.scopes(at.node)):
        values = at.source.bindings.get((scope, name), [])
        earlier = [value for value in values if value.lineno <= at.node.lineno] or values
        if earlier:
            return [at._replace(node=value) for value in earlier[-2:]]
        if isinstance(scope, ast.FunctionDef):
            leading = [each.arg for each in scope.args.posonlyargs + scope.args.args if each.arg not in ("self", "cls")]
            if name in leading or any(each.arg == name for each in scope.args.kwonlyargs):
                position = leading.index(name) if name in leading else None
                passed = None if depth else argument_at(at.callers, name, position)
                return [passed] if passed else []
    return imported_bindings(name, at)


def imported_bindings(name: str, at: Expression) -> list[Expression]:
    for node in at.source.tree.body:
        for alias in node.names if isinstance(node, ast.ImportFrom) else []:
            if isinstance(node, ast.ImportFrom) and (alias.asname or alias.name) == name:
                package = str(at.scope.get("__package__")).rsplit(".", max(node.level - 1, 0))[0] if node.level else ""
                return module_bindings(sys.modules.get(".".join(filter(None, (package, node.module)))), alias.name)
    return []


def module_bindings(module: ModuleType | None, name: str) -> list[Expression]:
    file = getattr(module, "__file__", None)
    if not file or is_standard(file):
        return []
    source = source_of(file)
    return [Expression(value, source, vars(module), []) for value in source.bindings.get((source.tree, name), [])]


def brief(at: Expression) -> str:
    text = " ".join(line.strip() for line in at.source.text(at.node).splitlines())
    return text if len(text) <= LONGEST else text[:LONGEST] + " ..."


class Trace:
    """Follows the names in an expression back to where they got their values."""

    def __init__(self, environment: Environment, is_value: bool, callers: tuple[FunctionType, ...] = ()) -> None:
        self.callers = callers
        self.environment = environment
        self.is_value = is_value
        self.visited: set[ast.AST] = set()
        self.steps: list[str] = []
        self.variables: list[str] = []

    def is_computed(self, at: Expression) -> bool:
        if at.node in self.visited or len(self.visited) > MOST_FOLLOWED:
            return False
        self.visited.add(at.node)
        nodes = list(ast.walk(at.node))
        called = {node.func for node in nodes if isinstance(node, ast.Call)}
        # It does not matter where the object that holds a text came from.
        holders = {node.value for node in nodes if isinstance(node, ast.Attribute) and node not in called}
        skipped = called if self.is_value else called | {node for node in holders if isinstance(node, ast.Name)}
        parts = [at._replace(node=node) for node in nodes if isinstance(node, ast.expr) and node not in skipped]
        return sum(map(self.part_is_computed, parts)) > 0

    def part_is_computed(self, at: Expression) -> bool:
        node = at.node
        if isinstance(node, ast.Name):
            return node.id == "__file__" or self.follow(node.id, bindings_of(node.id, at))
        if isinstance(node, ast.Call):
            callee = global_named(node.func, at.scope)
            if last_name(node.func) in PURE or isinstance(callee, enum.EnumMeta) or self.is_pure(callee):
                return False
            return self.note_variables(at)
        if not isinstance(node, ast.Attribute) or node.attr in ("__doc__", "__name__", "value", "name"):
            return False
        owner = global_named(node.value, at.scope)
        if not isinstance(owner, ModuleType):
            return self.is_value and not isinstance(owner, type) and not node.attr.isupper()
        if owner.__name__ in MACHINE_MODULES:
            is_fixed = node.attr in ("stdin", "stdout", "stderr", "maxsize", "path")
            return not is_fixed and self.note_variables(at)
        return self.follow(node.attr, module_bindings(owner, node.attr))

    def is_pure(self, function: Any) -> bool:
        """Whether it is one of the program's that works on nothing but its arguments and constants."""
        if not isinstance(function, FunctionType) or is_standard(function.__code__.co_filename):
            return False
        code = function.__code__
        source = source_of(code.co_filename)
        definition = next((node for node in source.tree.body if node.lineno == code.co_firstlineno), None)
        if not isinstance(definition, ast.FunctionDef) or function in self.callers:
            return False
        inner = Trace(self.environment, True, (*self.callers, function))
        values = [part for statement in definition.body for part in ast.walk(statement) if isinstance(part, ast.expr)]
        outermost = [part for part in values if not isinstance(source.parents[part], ast.expr)]
        is_computed = any(inner.is_computed(Expression(part, source, function.__globals__, [])) for part in outermost)
        return not is_computed and len(inner.visited) <= MOST_FOLLOWED

    def note_variables(self, at: Expression) -> bool:
        self.variables += self.environment.read_on(at.source.file, lines_of(at.node))
        # A copy of the environment cannot be watched, but what is looked up in it is usually spelt out.
        constants = [node.value for node in ast.walk(at.node) if isinstance(node, ast.Constant)]
        if self.environment.listings:
            self.variables += [text for text in constants if re.fullmatch(r"[A-Z]+(_[A-Z\d]+)+", str(text))]
        return True

    def follow(self, name: str, values: list[Expression]) -> bool:
        computed = False
        for value in values:
            variables = list(self.variables)
            looped = isinstance(value.source.parents[value.node], (ast.For, ast.comprehension))
            # Text that comes from a table is as good as written out, however the table was got.
            if (self.is_value or not looped) and self.is_computed(value):
                computed = True
                if brief(value) != name:
                    self.steps.insert(0, f"{name} {'in' if looped else '='} {brief(value)}")
                # Which row of a table read the variable is not known.
                self.variables = variables if looped else self.variables
        return computed


def origin_of(sites: list[Site], key: str, environment: Environment, is_value: bool = False) -> dict[str, Any] | None:
    at = argument_at(sites, key)
    trace = Trace(environment, is_value or key in VALUE_KEYS)
    if at is None or not trace.is_computed(at):
        return None
    lines = [brief(at), *list(dict.fromkeys(trace.steps))[:4]]
    return {"lines": lines, "variables": sorted(set(trace.variables)), "is_text": not trace.is_value}
