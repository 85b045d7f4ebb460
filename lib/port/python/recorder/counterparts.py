"""What `check` compares an object by, where JavaScript has an evident way to hold it."""
from __future__ import annotations

import argparse
import datetime
import re
import types
from typing import Any, Callable

from .reach import is_readable

NUMBERS = ("decimal", "_pydecimal", "fractions")
TEXTS = ("uuid", "ipaddress", "zoneinfo")
MOST_FIELDS = 30


def counterpart(value: Any, encode: Callable[[Any], Any]) -> dict[str, Any] | None:
    module = type(value).__module__
    if isinstance(value, (datetime.date, datetime.time)):
        return {"as": "time" if isinstance(value, datetime.time) else "date", "text": value.isoformat()}
    if isinstance(value, datetime.timedelta):
        return {"as": "seconds", "text": repr(value.total_seconds())}
    if isinstance(value, re.Pattern) and isinstance(value.pattern, str):
        return {"as": "pattern", "text": value.pattern}
    if module in NUMBERS or module in TEXTS:
        return {"as": "number" if module in NUMBERS else "text", "text": str(value)}
    fields = getattr(value, "__dict__", {})
    is_record = isinstance(value, (argparse.Namespace, types.SimpleNamespace)) or is_readable(type(value))
    if is_record and 0 < len(fields) <= MOST_FIELDS and not isinstance(value, argparse._ActionsContainer):
        return {"as": "fields", "text": "", "fields": {str(name): encode(each) for name, each in fields.items()}}
    return None
