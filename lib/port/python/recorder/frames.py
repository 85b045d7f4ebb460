"""Whose code is running: the program's, the standard library's or the recorder's."""
from __future__ import annotations

import os
import sys
from types import FrameType
from typing import Any, Iterator, NamedTuple

OWN_FOLDER = os.path.dirname(os.path.dirname(os.path.abspath(__file__))) + os.sep
STANDARD_FOLDER = os.path.dirname(os.__file__) + os.sep
START_FOLDER = os.getcwd()


class Site(NamedTuple):
    """A line of the program that was running, and the name of the function that it had called."""

    file: str
    line: int
    callee: str
    scope: dict[str, Any]


def is_standard(file: str) -> bool:
    return file.startswith("<frozen") or (file.startswith(STANDARD_FOLDER) and "-packages" not in file)


def is_own(frame: FrameType) -> bool:
    return frame.f_code.co_filename.startswith(OWN_FOLDER)


def module_of(frame: FrameType) -> str:
    return str(frame.f_globals.get("__name__"))


def callers() -> Iterator[FrameType]:
    """The running frames that are not the recorder's, innermost first."""
    frame: FrameType | None = sys._getframe(1)
    while frame:
        if not is_own(frame):
            yield frame
        frame = frame.f_back


def sites(callee: str) -> list[Site]:
    """The calls that led here, innermost first."""
    found = []
    for frame in callers():
        if module_of(frame) not in ("argparse", "runpy"):
            found.append(Site(frame.f_code.co_filename, frame.f_lineno, callee, frame.f_globals))
        callee = frame.f_code.co_name
    return found


def place(file: str, line: int) -> str:
    """`package/module.py:12`, without the folders that only this machine has."""
    roots = [START_FOLDER] if "-packages" not in file else []
    for root in roots + sorted(sys.path, key=len, reverse=True):
        if root and file.startswith(root + os.sep):
            return f"{file[len(root) + 1:]}:{line}"
    return f"{os.path.basename(file)}:{line}"
