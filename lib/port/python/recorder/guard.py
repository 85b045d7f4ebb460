"""Notices when the program is about to act on the world outside the scratch folder."""
from __future__ import annotations

import contextlib
import os
import shutil
import sys
from typing import Any, Callable

from .frames import callers, module_of

WRITING = os.O_WRONLY | os.O_RDWR | os.O_CREAT | os.O_TRUNC | os.O_APPEND
#: Audit events, with the number of leading arguments that are paths.
FILE_EVENTS = {
    "open": 1, "os.remove": 1, "os.rmdir": 1, "os.mkdir": 1, "os.truncate": 1, "os.chmod": 1, "os.chown": 1,
    "os.utime": 1, "shutil.rmtree": 1, "sqlite3.connect": 1, "os.rename": 2, "os.link": 2, "os.symlink": 2,
}
PROCESS_EVENTS = ("subprocess.Popen", "os.system", "os.exec", "os.spawn", "os.posix_spawn", "os.fork", "os.kill",
                  "os.startfile", "webbrowser.open")
NETWORK_EVENTS = ("socket.connect", "socket.bind", "socket.sendto", "socket.getaddrinfo", "socket.gethostbyname")
NETWORK = "use the network"


def import_depth() -> int:
    return sum(frame.f_code.co_name == "_find_and_load" for frame in callers())


class Guard:
    def __init__(self, scratch: str, placeholders: list[str]) -> None:
        self.scratch = os.path.realpath(scratch)
        self.placeholders = placeholders
        self.stop: Callable[[str], None] | None = None
        self.depth = 0
        #: The temporary files and folders that the program has made. They are its own to change.
        self.temporary: list[str] = []
        sys.addaudithook(self.audit)

    def arm(self, stop: Callable[[str], None]) -> None:
        """From now on, `stop` is told of each such act before it happens, and must not return."""
        self.stop, self.depth = stop, import_depth()

    def disarm(self) -> None:
        self.stop = None

    def tidy_up(self) -> None:
        """The program is not let run on to where it would have removed them."""
        for path in self.temporary:
            shutil.rmtree(path, ignore_errors=True)
            with contextlib.suppress(OSError):
                os.remove(path)

    def audit(self, event: str, arguments: tuple[Any, ...]) -> None:
        if event in ("tempfile.mkdtemp", "tempfile.mkstemp") and not os.path.lexists(arguments[0]):
            self.temporary.append(os.path.realpath(os.fsdecode(arguments[0])))
        act = self.describe(event, arguments) if self.stop or self.placeholders else None
        # What a library does while it loads is not the program's work.
        if self.stop and act and import_depth() <= self.depth:
            self.stop(act)
        # A made-up value must not become a real file's name, or a host to call.
        if act and self.placeholders and (act == NETWORK or any(text in act for text in self.placeholders)):
            raise PermissionError(f"with made-up environment variables, the program may not {act}")

    def describe(self, event: str, arguments: tuple[Any, ...]) -> str | None:
        if event in PROCESS_EVENTS:
            return "start or signal a process"
        if event in NETWORK_EVENTS:
            return NETWORK
        if event not in FILE_EVENTS or (event == "open" and not arguments[2] & WRITING):
            return None
        if any(module_of(frame) == "tempfile" for frame in callers()):
            return None
        for path in arguments[:FILE_EVENTS[event]]:
            full = os.devnull if isinstance(path, int) else os.path.realpath(os.fsdecode(path))
            exists_already = event == "os.mkdir" and os.path.isdir(full)
            is_own = any((full + os.sep).startswith(own + os.sep) for own in (self.scratch, *self.temporary))
            if full != os.devnull and not exists_already and not is_own:
                return f"change {full}"
        return None
