"""Notes which environment variables the program asks for, and answers with placeholders where told to."""
from __future__ import annotations

import os
from types import FrameType
from typing import Any, Iterator

from .frames import callers, is_standard, module_of

PLUMBING = ("os", "collections.abc", "_collections_abc")


class Environment:
    def __init__(self, placeholders: dict[str, str | None], visible: list[str]) -> None:
        self.placeholders = placeholders
        self.visible = set(visible)
        #: For each variable, every line that was running when it was read.
        self.reads: dict[str, set[tuple[str, int]]] = {}
        #: What the program set from data, such as a .env file, and was not given back.
        self.withheld: list[str] = []
        #: The lines that went through the whole environment.
        self.listings: set[tuple[str, int]] = set()

    def install(self) -> None:
        for name, value in self.placeholders.items():
            if value is None:
                os.environ.pop(name, None)
            elif name not in self.visible:
                os.environ[name] = value
        kind: Any = type(os.environ)
        get, put, names = kind.__getitem__, kind.__setitem__, kind.__iter__

        def read(environ: Any, key: Any) -> Any:
            name = os.fsdecode(key) if isinstance(key, bytes) else key
            if not isinstance(name, str) or not program_is_asking(one_variable=True) or asking_line() in self.listings:
                return get(environ, key)
            self.reads.setdefault(name, set()).update((f.f_code.co_filename, f.f_lineno) for f in callers())
            if name not in self.placeholders:
                return get(environ, key)
            value = self.placeholders[name]
            if value is None:
                raise KeyError(key)
            return os.fsencode(value) if isinstance(key, bytes) else value

        def write(environ: Any, key: Any, value: Any) -> None:
            name = os.fsdecode(key)
            if name in self.visible or is_written_in_source(value):
                put(environ, key, value)
            else:
                self.withheld.append(name)

        def iterate(environ: Any) -> Iterator[Any]:
            if program_is_asking(one_variable=False):
                self.listings.add(asking_line())
            return iter(names(environ))

        def set_default(environ: Any, key: Any, value: Any) -> Any:
            if key not in environ:
                environ[key] = value
            return environ.get(key, value)

        kind.__getitem__, kind.__setitem__, kind.__iter__, kind.setdefault = read, write, iterate, set_default

    def read_on(self, file: str, lines: range) -> list[str]:
        return [name for name, running in self.reads.items() if any((file, line) in running for line in lines)]


def program_is_asking(one_variable: bool) -> bool:
    """Not the standard library for its own ends, nor a copy of the whole environment if `one_variable`."""
    for frame in callers():
        function = frame.f_code.co_name
        if module_of(frame) not in PLUMBING:
            return function == "expandvars" or not is_standard(frame.f_code.co_filename)
        if function == "get_exec_path" or (one_variable and function in ("copy", "__iter__", "__repr__")):
            return False
    return False


def asking_frame() -> FrameType:
    return next(frame for frame in callers() if module_of(frame) not in PLUMBING)


def asking_line() -> tuple[str, int]:
    frame = asking_frame()
    return frame.f_code.co_filename, frame.f_lineno


def is_written_in_source(value: object) -> bool:
    return any(type(each) is type(value) and each == value for each in asking_frame().f_code.co_consts)
