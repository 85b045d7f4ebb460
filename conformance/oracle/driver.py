"""Makes argparse calls that arrive as JSON, and answers with what CPython did."""
import argparse
import contextlib
import gettext
import io
import json
import math
import os
import sys
import warnings

warnings.simplefilter("ignore")
sys.argv = ["prog.py"]
sys.modules["__main__"].__spec__ = None
TYPES = {"int": int, "bigint": int, "float": float, "str": str}


def decode(value, made, floats=False):
    if isinstance(value, list):
        return [decode(item, made, floats) for item in value]
    if isinstance(value, dict):
        if "combine" in value:
            return type("Combined", tuple(getattr(argparse, name) for name in value["combine"]), {})
        return getattr(argparse, value["class"]) if "class" in value else made[value["ref"]]
    if floats and type(value) is int:
        return float(value)
    return argparse.SUPPRESS if value == argparse.SUPPRESS else value


def encode(value):
    if isinstance(value, (list, tuple)):
        return [encode(item) for item in value]
    return {"float": repr(value)} if isinstance(value, float) and not math.isfinite(value) else value


def perform(step, made):
    floats = step["kwargs"].get("type") == "float"
    kwargs = {key: decode(value, made, floats and key != "nargs") for key, value in step["kwargs"].items()}
    if step["call"] == "add_argument":
        if kwargs.get("type") in TYPES:
            kwargs["type"] = TYPES[kwargs["type"]]
        if isinstance(kwargs.get("metavar"), list):
            kwargs["metavar"] = tuple(kwargs["metavar"])
    owner = argparse if step["on"] is None else made[step["on"]]
    return getattr(owner, step["call"])(*decode(step["args"], made), **kwargs)


def observe(work):
    streams = {"stdout": io.StringIO(), "stderr": io.StringIO()}
    with contextlib.redirect_stdout(streams["stdout"]), contextlib.redirect_stderr(streams["stderr"]):
        try:
            answer = work()
        except SystemExit as stop:
            answer = {"exit": stop.code}
        except argparse.ArgumentError as error:
            answer = {"error": str(error)}
        except Exception as error:
            answer = {"crash": str(error)}
    return answer | {name: stream.getvalue() for name, stream in streams.items() if stream.getvalue()}


def check(parser, call, argv=None):
    result = getattr(parser, call)(*([] if argv is None else [argv]))
    if isinstance(result, str):
        return {"text": result}
    namespace, extras = result if isinstance(result, tuple) else (result, None)
    answer = {"namespace": [[dest, encode(value)] for dest, value in vars(namespace).items()]}
    return answer if extras is None else answer | {"extras": extras}


def set_terminal(columns=80, color=False):
    os.environ.update(COLUMNS=str(columns), NO_COLOR="" if color else "1", FORCE_COLOR="1" if color else "")


def run_case(case):
    """Builds a parser step by step and runs checks on it."""
    set_terminal(case["columns"], case["color"])
    made = []
    for step in case["steps"]:
        try:
            made.append(perform(step, made))
        except Exception:
            return {"refused": len(made)}
    return {"answers": [observe(lambda: check(made[c["on"]], c["call"], c.get("argv"))) for c in case["checks"]]}


remote_objects = []


def run_step(step):
    """One call, whose result stays here for later steps."""
    set_terminal(color=step.get("color", False))

    def work():
        remote_objects.append(perform(step, remote_objects))
        made = remote_objects[-1]
        values = vars(made) if isinstance(made, argparse.Namespace) else {}
        return {"ref": len(remote_objects) - 1, "text": str(made), "values": values}

    return observe(work)


def run_script(script):
    set_terminal(script.get("columns", 80), script.get("color", False))
    sys.argv = script.get("argv", ["prog.py"])
    try:
        return observe(lambda: exec(script["source"], {"argparse": argparse, "__name__": "__main__"}) or {})
    finally:
        sys.argv = ["prog.py"]


def use_catalog(mo):
    catalog = gettext.GNUTranslations(io.BytesIO(bytes(mo))) if mo else gettext.NullTranslations()
    argparse._, argparse.ngettext = catalog.gettext, catalog.ngettext


def serve(name, request):
    return json.dumps(globals()[name](json.loads(request)))
