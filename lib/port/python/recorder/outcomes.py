"""Watches one parse: what it prints, and how it ends."""
from __future__ import annotations

import argparse
import contextlib
import dis
import io
import sys
from types import TracebackType
from typing import Callable

from .frames import is_own, is_standard, module_of
from .guard import Guard
from .values import Json, printed


class Refused(BaseException):
    """Not an Exception, so that the program's own handlers let it through."""


def refuse(act: str) -> None:
    raise Refused(act)


def innermost(error: BaseException) -> TracebackType | None:
    trace = error.__traceback__
    while trace and trace.tb_next:
        trace = trace.tb_next
    return trace


def is_from_argparse(error: BaseException) -> bool:
    trace = innermost(error)
    return trace is None or module_of(trace.tb_frame) == "argparse" or is_own(trace.tb_frame)


def began_in_program(error: BaseException | None) -> bool:
    """Whether the program's code raised it, or an exception that led to it."""
    return error is not None and (not is_from_argparse(error) or began_in_program(error.__context__))


def has_own_words(error: BaseException) -> bool:
    """Whether a `raise` of the program's made it. Python's own words for a KeyError are not a port's to match."""
    trace = innermost(error)
    if trace is None or (is_standard(trace.tb_frame.f_code.co_filename) and module_of(trace.tb_frame) != "__main__"):
        return False
    return trace.tb_frame.f_code.co_code[trace.tb_lasti] == dis.opmap["RAISE_VARARGS"]


def text_in(stream: io.TextIOWrapper) -> str:
    stream.seek(0)
    written = stream.buffer.read()
    try:
        return written.decode("utf-8", "surrogatepass")
    except UnicodeDecodeError:
        return written.decode("utf-8", "replace")


def observe(work: Callable[[], Json], guard: Guard) -> Json:
    streams = [io.TextIOWrapper(io.BytesIO(), "utf-8", "surrogatepass", newline="") for _ in range(2)]
    answer: Json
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
            answer = {"error": str(error), "complaint": str(error), "is_own_complaint": began_in_program(error)}
        except Exception as error:
            is_key = isinstance(error, KeyError) and len(error.args) == 1
            crash = {"name": type(error).__name__, "message": printed(error.args[0] if is_key else error)}
            answer = {"crash": {**crash, "in_argparse": is_from_argparse(error), "is_own": has_own_words(error)}}
        finally:
            guard.disarm()
    for name, stream in zip(("stdout", "stderr"), streams):
        answer[name] = text_in(stream)
    return answer
