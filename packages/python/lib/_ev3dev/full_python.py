"""ev3dev2 programs are written for the full Python, so this adds what they miss most in MicroPython."""

import builtins
import math
import random
import sys

import _types as _t
from _boot import offer
from _ev3dev import calendar, text
from _missing import NoEffect, NotSimulated

# Importing one of these is harmless, and editors often add an import that is never used.
_LACKING = "argparse configparser csv ctypes curses dataclasses glob pickle PIL shutil simPython socket subprocess xml"


def _extend(name: str, **more: object) -> None:
    """A built-in module cannot be added to, so a copy takes its place."""
    original = __import__(name)
    copy = offer(name, "_ev3dev.blank")
    del sys.modules["_ev3dev.blank"]
    for member in dir(original):
        if not member.startswith("_"):
            setattr(copy, member, getattr(original, member))
    for member, value in more.items():
        setattr(copy, member, value)


def _shuffle(items: list[object]) -> None:
    for last in range(len(items) - 1, 0, -1):
        other = random.randrange(last + 1)
        items[last], items[other] = items[other], items[last]


def _sample(population: _t.Iterable[object], k: int) -> list[object]:
    items = list(population)
    _shuffle(items)
    return items[:k]


def _hypot(*sides: float) -> float:
    return math.sqrt(sum(side * side for side in sides))


def _gcd(a: int, b: int) -> int:
    return _gcd(b, a % b) if b else abs(a)


_micro_print: _t.Loose = print


def _print(*values: object, flush: bool = False, **keywords: object) -> None:
    _micro_print(*values, **keywords)


def _add_strftime(datetime: _t.Loose) -> None:
    def strftime(moment: _t.Loose, pattern: str) -> str:
        return calendar.strftime(pattern, moment.timetuple(), getattr(moment, "microsecond", 0))

    datetime.datetime.strftime = datetime.date.strftime = strftime


def install() -> None:
    calendar.install()
    _extend("math", hypot=_hypot, gcd=_gcd)
    _extend("random", shuffle=_shuffle, sample=_sample)
    micro_builtins: _t.Loose = builtins
    micro_builtins.print = _print
    micro_builtins._full = text.full
    micro_builtins.exit = micro_builtins.quit = sys.exit
    micro_builtins.FileNotFoundError = micro_builtins.IOError = OSError
    micro_builtins.format = lambda value, spec="": ("{:" + spec + "}").format(value)
    _add_strftime(offer("datetime"))
    offer("typing", "_ev3dev.typing_names")
    offer("__future__", "_ev3dev.future")
    offer("os").environ = {}
    modules: _t.Loose = sys.modules
    modules["signal"] = NoEffect("signal")
    for name in _LACKING.split():
        modules[name] = NotSimulated("the module " + name)
