"""Prepares the interpreter for a dialect, and serves the copies of it in which pupils' programs run."""

import builtins
import gc
import os
import sys

import _types as _t
from _doorway import call, look_up
from _missing import NoEffect, NotSimulated

# MicroPython has functions here that CPython, and so the type checker, does not.
_micro_builtins: _t.Loose = builtins
_micro_gc: _t.Loose = gc
_micro_os: _t.Loose = os
_micro_sys: _t.Loose = sys

_FINISH = look_up("program.finish")
_FAIL = look_up("program.fail")

# Each has an `install`, which imports the dialect's modules, and a `linger`.
_DIALECTS = {
    "pybricks": "_pybricks",
    "pybricksEv3": "_pybricks_ev3",
    "spike3": "_spike3",
    "spike2": "_spike2",
    "ev3dev2": "_ev3dev",
}

linger: _t.Loose = None
"""Waits after the program's last line, for whatever the real robot would go on doing."""


def prepare(dialect: str) -> None:
    global linger
    _micro_gc.threshold(-1)
    # The built-in versions of these wait by spinning.
    sys.modules["utime"] = offer("time", "_time")
    _micro_builtins.input = NotSimulated("input(): a robot has no keyboard")
    sys.modules["umath"] = __import__("math")
    # Before the frozen modules, whose asyncio needs a browser.
    sys.path[:] = ["", "/lib", ".frozen"]
    _micro_os.system = NoEffect("os.system", 0)
    package = __import__(_DIALECTS[dialect])
    package.install()
    linger = package.linger
    gc.collect()


def offer(name: str, path: str = "") -> _t.Loose:
    """Imports the module at `path`, and lets programs import it as `name`. A project's own copy then goes unused."""
    __import__(path or name)
    module = sys.modules[name] = sys.modules[path or name]
    # Error messages give this name. A package needs its own, to find its modules.
    if module.__name__[0] == "_" and not hasattr(module, "__path__"):
        module.__name__ = type(name, (), {}).__name__  # They can only show a string that is interned.
    return module


def main_scope(entry: str) -> dict[str, object]:
    sys.argv.append(entry)
    # Last of all, the project's folders by their full paths, in which letter case does not matter.
    sys.path.extend((os.getcwd(), "/flash"))
    return {"__name__": "__main__", "__file__": entry}


def run_thread() -> None:
    __import__("_thread")._run_current()


def finish() -> None:
    call(_FINISH, 0)


def report(error: BaseException) -> None:
    """Allocates nothing, since the error may be that memory is full."""
    call(_FAIL, 0)
    _micro_sys.print_exception(error)


def check(entry: str) -> None:
    try:
        with open(entry) as file:
            compile(file.read(), entry, "exec")
    except SyntaxError as error:
        report(error)
    except MemoryError:
        pass  # Running reads the file piece by piece, so it may still fit.
    except Exception as error:
        report(error)
