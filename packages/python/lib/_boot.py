"""Prepares the interpreter once, and serves the copies of it in which pupils' programs run."""

import builtins
import gc
import sys

from _doorway import TYPE_CHECKING, call, look_up, not_simulated

if TYPE_CHECKING:
    from typing import Any

# MicroPython has functions here that CPython, and so the type checker, does not.
_micro_builtins: Any = builtins
_micro_gc: Any = gc
_micro_sys: Any = sys

_FAIL = look_up("program.fail")
_LIBRARY = ("pybricks.hubs", "pybricks.pupdevices", "pybricks.robotics", "pybricks.tools", "inktrack")


def prepare() -> None:
    _micro_gc.threshold(-1)
    # The built-in versions of these wait by spinning.
    sys.modules["time"] = sys.modules["utime"] = __import__("_time")
    _micro_builtins.input = not_simulated("input(): a robot has no keyboard")
    sys.modules["umath"] = __import__("math")
    for name in _LIBRARY:
        __import__(name)
    gc.collect()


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
