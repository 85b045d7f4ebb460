"""Tells argparse's own converters, actions, formatters and parsers from the program's."""
from __future__ import annotations

import argparse
import enum
import inspect
import json
import os
import pathlib
import re
from typing import Any

from .reach import is_readable
from .translate import action_term, converter_term
from .values import Json, Values, behind

CONVERTERS: list[tuple[Any, str]] = [
    (int, "int"), (float, "float"), (str, "str"), (bool, "bool"), (pathlib.Path, "Path"), (pathlib.PurePath, "Path"),
    (str.lower, "lower"), (str.upper, "upper"), (os.path.abspath, "abspath"), (json.loads, "loads"),
]
#: Each stands before the class that it extends.
ACTIONS: list[tuple[Any, str]] = [
    (argparse._StoreTrueAction, "store_true"), (argparse._StoreFalseAction, "store_false"),
    (argparse._StoreConstAction, "store_const"), (argparse._StoreAction, "store"),
    (getattr(argparse, "_ExtendAction"), "extend"), (argparse._AppendAction, "append"),
    (argparse._AppendConstAction, "append_const"), (argparse._CountAction, "count"), (argparse._HelpAction, "help"),
    (argparse._VersionAction, "version"), (argparse.BooleanOptionalAction, "boolean_optional"),
    (argparse._SubParsersAction, "parsers"),
]
FORMATTERS: list[type] = [
    argparse.HelpFormatter, argparse.RawDescriptionHelpFormatter, argparse.RawTextHelpFormatter,
    argparse.ArgumentDefaultsHelpFormatter, argparse.MetavarTypeHelpFormatter,
]
#: A parser's methods whose whole effect is in the recorded calls.
DEFINING = re.compile(r"__|_?add_|set_defaults|get_default|register|_remove_action|_check_(conflict|help)|_handle_|"
                      r"_get_(handler|kwargs|args|optional_kwargs|positional_kwargs|validation_formatter)$|_pop_")
STREAM_ENCODINGS = ("utf8", "utf16le", "latin1", "iso88591", "ascii")
FILE_TYPE = argparse.FileType


def methods_of(kind: type) -> dict[str, Any]:
    return {name: method for name in dir(kind) if inspect.isfunction(method := inspect.getattr_static(kind, name))}


def own_classes(kind: type) -> list[type]:
    return [each for each in kind.__mro__ if each.__module__ not in ("argparse", "builtins", "typing", "abc")]


class Custom:
    def __init__(self, values: Values, stock_parser: dict[str, Any], stock_formatter: dict[str, Any]) -> None:
        """The stock methods are those from before the program ran, since it may patch argparse itself."""
        self.values = values
        self.stock_parser = stock_parser
        self.stock_formatter = stock_formatter

    def converter(self, converter: Any) -> Json:
        if converter is None:
            return None
        for stock, name in CONVERTERS:
            if converter is stock:
                return {"kind": "converter", "name": name}
        if type(converter) is FILE_TYPE:
            options = {key: vars(converter)["_" + key] for key in ("mode", "bufsize", "encoding", "errors")}
            encoding = re.sub("[-_]", "", (options["encoding"] or "utf8").lower())
            streams_can = encoding in STREAM_ENCODINGS and options["errors"] in (None, "replace")
            if streams_can and re.fullmatch("[rwax][bt]?", options["mode"]):
                return {"kind": "file_type", **options}
        if isinstance(converter, enum.EnumMeta) and getattr(converter, "_missing_").__module__ == "enum":
            return {"kind": "enum", "index": self.values.enumeration(converter)}
        translation = converter_term(converter)
        # Errors call a converter that has no name by its `repr`.
        label = getattr(converter, "__name__", None) or repr(converter) if translation else None
        return self.values.stub("converter", converter, translation=translation, label=label)

    def action_class(self, kind: Any, action: Any = None) -> Json:
        """A stock action's name, if the class does at most its own setting up."""
        for stock, name in ACTIONS if inspect.isclass(kind) else []:
            if issubclass(kind, stock) and kind.__call__ is stock.__call__ and kind.format_usage is stock.format_usage:
                return name
        role = "subcommands" if inspect.isclass(kind) and issubclass(kind, argparse._SubParsersAction) else "action"
        usage = getattr(kind, "format_usage", None) not in (None, argparse.Action.format_usage)
        sources = own_classes(kind) if inspect.isclass(kind) else None
        translation = action_term(action) if action is not None and role == "action" and not usage else None
        return self.values.stub(role, kind, sources, methods=["format_usage"] if usage else [], translation=translation)

    def action(self, action: Any, has_own_attributes: bool) -> Json:
        if has_own_attributes:
            return self.values.stub("action", type(action), own_classes(type(action)), methods=[])
        name = self.action_class(type(action), action)
        is_changed = name in ("store_true", "store_false") and action.const is not (name == "store_true")
        return "store_const" if is_changed else name

    def parser_class(self, parser: Any) -> Json:
        kind = type(parser)
        changed = {
            name: method for name, stock in self.stock_parser.items()
            if not DEFINING.match(name) and (method := inspect.getattr_static(kind, name)) is not stock
        }
        sources = own_classes(kind) or list(changed.values())
        return self.values.stub("parser", kind, sources, methods=list(changed)) if changed else None

    def formatter(self, factory: Any) -> Json:
        """A lambda, a partial or a subclass that only combines stock formatters and sets their sizes is translated."""
        if factory in FORMATTERS and not self.changed_methods(factory):
            return {"kind": "formatter", "bases": [factory.__name__], "options": {}}
        try:
            made, options = made_with_options(factory)
        except Exception:
            return self.values.stub("formatter", factory, bases=["HelpFormatter"])
        kind = type(made)
        stock = [each for each in kind.__mro__ if each in FORMATTERS]
        bases = [each.__name__ for each in stock if not any(o is not each and issubclass(o, each) for o in stock)]
        changed = self.changed_methods(kind)
        if not bases or changed or sizes(made) != sizes(argparse.HelpFormatter("prog", **options)):
            sources = [behind(factory)] if behind(factory) not in (kind, *FORMATTERS) else []
            sources += own_classes(kind) or list(changed.values())
            return self.values.stub("formatter", factory, sources, bases=bases or ["HelpFormatter"], sizes=options,
                                    methods=list(changed))
        is_quoted = self.values.with_source and is_readable(behind(factory))
        found = self.values.definition(behind(factory)) if is_quoted else {}
        name = factory.__name__ if inspect.isclass(factory) else None
        return {"kind": "formatter", "bases": bases, "options": options, "name": name, **found}

    def changed_methods(self, kind: type) -> dict[str, Any]:
        methods = {name: method for each in own_classes(kind)[::-1] for name, method in vars(each).items()
                   if not name.startswith("__") and hasattr(argparse.HelpFormatter, name)}
        base = vars(argparse.HelpFormatter)
        patched = {name: base[name] for name, stock in self.stock_formatter.items() if base.get(name, stock) != stock}
        return {**patched, **methods}


def sizes(formatter: Any) -> list[Any]:
    return [getattr(formatter, name, None) for name in ("_prog", "_width", "_max_help_position", "_indent_increment")]


def made_with_options(factory: Any) -> tuple[Any, dict[str, Any]]:
    """A formatter, and the sizes that reached HelpFormatter's constructor."""
    construct = argparse.HelpFormatter.__init__
    usual = {"indent_increment": 2, "max_help_position": 24, "width": None}
    given: dict[str, Any] = {}

    def watch(formatter: Any, prog: str, *args: Any, **kwargs: Any) -> None:
        given.update(zip(usual, args), **kwargs)
        construct(formatter, prog, *args, **kwargs)

    setattr(argparse.HelpFormatter, "__init__", watch)
    try:
        made = factory(prog="prog")
    finally:
        setattr(argparse.HelpFormatter, "__init__", construct)
    return made, {key: given[key] for key in usual if given.get(key, usual[key]) != usual[key]}
