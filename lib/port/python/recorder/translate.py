"""Reads the small converters and actions that have an exact counterpart. ../../write/translations.ts writes them."""
from __future__ import annotations

import ast
import functools
import inspect
import os
import pathlib
from typing import Any

from .syntax import global_named, node_of

#: An operation's name, with `args` and the `type` of its result.
Term = dict[str, Any]

#: The result of each method of `str`, and the counts of texts that it may be given.
METHODS = {
    "strip": ("str", (0, 1)), "lstrip": ("str", (0, 1)), "rstrip": ("str", (0, 1)), "lower": ("str", (0,)),
    "upper": ("str", (0,)), "split": ("str[]", (0, 1)), "replace": ("str", (2,)), "startswith": ("bool", (1,)),
    "endswith": ("bool", (1,)),
}
FUNCTIONS: list[tuple[Any, str, str]] = [
    (int, "int", "int"), (os.path.expanduser, "expanduser", "str"), (os.path.abspath, "abspath", "str"),
    (pathlib.Path, "Path", "path"),
]


class Uncertain(Exception):
    """The code may do something that a translation would not."""


def need(condition: object) -> None:
    if not condition:
        raise Uncertain


def term(op: str, kind: str, *args: Term, **details: Any) -> Term:
    return {"op": op, "type": kind, "args": list(args), **details}


def literal(value: Any) -> Term:
    need(value is None or type(value) in (str, bool) or (type(value) is int and abs(value) < 2**53))
    return term("literal", type(value).__name__, value=value)


def variable(name: str, kind: str) -> Term:
    return term("variable", kind, value=name)


def method(name: str, owner: Term, *args: Term) -> Term:
    if owner["type"] == "path" and name == "expanduser" and not args:
        return term("Path", "path", term("expanduser", "str", owner))
    need(owner["type"] == "str" and name in METHODS and len(args) in METHODS[name][1])
    need(all(each["op"] == "literal" and each["type"] == "str" for each in args))
    # An empty separator is an error in Python, and `$` is special in JavaScript's replacements.
    need(not args or (args[0]["value"] and "$" not in "".join(each["value"] for each in args[1:])))
    return term(name, METHODS[name][0], owner, *args)


def applied(function: Any, text: Term, *args: Term) -> Term:
    if getattr(function, "__objclass__", None) is str:
        return method(function.__name__, text, *args)
    known = [(op, kind) for each, op, kind in FUNCTIONS if function is each]
    need(known and text["type"] == "str")
    is_base = len(args) == 1 and args[0]["op"] == "literal" and args[0]["type"] == "int"
    need(not args or (function is int and is_base and args[0]["value"] in (0, *range(2, 37))))
    return term(*known[0], text, *args)


class Reader:
    def __init__(self, function: Any, variables: dict[str, Term]) -> None:
        self.function = function
        self.variables = variables

    def callee(self, node: ast.expr) -> Any:
        root = next(each for each in ast.walk(node) if isinstance(each, (ast.Name, ast.Constant)))
        need(getattr(root, "id", None) not in (*self.variables, *self.function.__code__.co_freevars))
        if isinstance(node, ast.Attribute) and global_named(node.value, self.function.__globals__) is str:
            return getattr(str, node.attr, None)
        return global_named(node, self.function.__globals__)

    def read(self, node: ast.expr) -> Term:
        if isinstance(node, ast.Constant):
            return literal(node.value)
        if isinstance(node, (ast.Name, ast.Attribute)) and ast.unparse(node) in self.variables:
            return self.variables[ast.unparse(node)]
        if isinstance(node, ast.Call):
            return self.call(node)
        if isinstance(node, ast.ListComp) and len(node.generators) == 1:
            return self.comprehension(node.elt, node.generators[0])
        if isinstance(node, ast.Compare) and len(node.ops) == 1:
            return self.comparison(self.read(node.left), node.ops[0], node.comparators[0])
        raise Uncertain

    def call(self, node: ast.Call) -> Term:
        need(all(keyword.arg == "base" for keyword in node.keywords))
        args = [self.read(each) for each in [*node.args, *(keyword.value for keyword in node.keywords)]]
        callee = node.func
        if isinstance(callee, ast.Attribute) and self.is_term(callee.value):
            need(not node.keywords)
            return method(callee.attr, self.read(callee.value), *args)
        need(node.args and (not node.keywords or self.callee(callee) is int))
        return applied(self.callee(callee), *args)

    def is_term(self, node: ast.expr) -> bool:
        return isinstance(node, ast.Call) or ast.unparse(node) in self.variables

    def comprehension(self, element: ast.expr, loop: ast.comprehension) -> Term:
        items = self.read(loop.iter)
        need(items["type"] == "str[]" and isinstance(loop.target, ast.Name))
        # Only its own variable, since each loop's is written as `item`.
        inner = Reader(self.function, {ast.unparse(loop.target): variable("item", "str")})
        need(all(each.id not in self.variables or each.id in inner.variables
                 for part in (element, *loop.ifs) for each in ast.walk(part) if isinstance(each, ast.Name)))
        for test in map(inner.read, loop.ifs):
            need(test["type"] in ("str", "bool"))
            items = term("filter", "str[]", items, test)
        result = inner.read(element)
        return items if result["op"] == "variable" else term("map", result["type"] + "[]", items, result)

    def comparison(self, left: Term, operator: ast.cmpop, right: ast.expr) -> Term:
        is_among = isinstance(operator, ast.In) and isinstance(right, (ast.Tuple, ast.List, ast.Set))
        need(is_among or isinstance(operator, ast.Eq))
        others = [self.read(each) for each in (getattr(right, "elts") if is_among else [right])]
        need(others and all(each["type"] == "str" for each in (left, *others)))
        return term("among", "bool", left, *others)


def body_of(function: Any) -> tuple[list[str], list[ast.stmt]]:
    """Its parameters, and its statements less any docstring."""
    node = node_of(function) if inspect.isfunction(function) else None
    if node is None or getattr(node, "decorator_list", None) or node.args.vararg or node.args.kwonlyargs:
        raise Uncertain
    parameters = [each.arg for each in node.args.posonlyargs + node.args.args]
    if isinstance(node, ast.Lambda):
        return parameters, [ast.Return(node.body)]
    return parameters, node.body[bool(ast.get_docstring(node)):]


def converter_term(converter: Any) -> Term | None:
    text = variable("text", "str")
    try:
        if isinstance(converter, functools.partial):
            need(converter.func is int and not converter.args and list(converter.keywords) == ["base"])
            return applied(int, text, literal(converter.keywords["base"]))
        if any(converter is each for each, *_ in FUNCTIONS) or not inspect.isfunction(converter):
            return applied(converter, text)
        parameters, body = body_of(converter)
        result = body[0].value if len(body) == 1 and isinstance(body[0], ast.Return) else None
        if len(parameters) != 1 or result is None or isinstance(result, (ast.Name, ast.Constant)):
            return None
        return Reader(converter, {parameters[0]: text}).read(result)
    except (Uncertain, StopIteration):
        return None


def action_term(action: Any) -> Term | None:
    """For an action whose `__call__` only assigns to the namespace."""
    function = type(action).__call__
    try:
        parameters, body = body_of(function)
        need(len(parameters) == 5 and body)
        own, _, namespace, values, option_string = parameters
        is_text = action.nargs is None and action.type is None
        reader = Reader(function, {
            values: variable("values", "str" if is_text else "unknown"),
            option_string: variable("option_string", "unknown"),
            **{f"{own}.{key}": variable(f"this.{key}", "unknown") for key in ("dest", "const", "default")},
        })
        return term("call", "str" if is_text else "unknown", *(assignment(each, namespace, reader) for each in body))
    except (Uncertain, StopIteration):
        return None


def assignment(statement: ast.stmt, namespace: str, reader: Reader) -> Term:
    if isinstance(statement, ast.Assign) and len(statement.targets) == 1:
        target = statement.targets[0]
        need(isinstance(target, ast.Attribute) and ast.unparse(target.value) == namespace)
        key, value = literal(getattr(target, "attr")), reader.read(statement.value)
    elif isinstance(statement, ast.Expr) and isinstance(statement.value, ast.Call):
        call = statement.value
        need(reader.callee(call.func) is setattr and len(call.args) == 3 and ast.unparse(call.args[0]) == namespace)
        key, value = map(reader.read, call.args[1:])
        need(key.get("value") == "this.dest" or (key["op"] == "literal" and key["type"] == "str"))
    else:
        raise Uncertain
    need(key["value"] != "__proto__")
    return term("assign", "NoneType", key, value)
