"""Shows errors."""

import io as _io
import sys as _sys

import _missing
import _types as _t

_micro_sys: _t.Loose = _sys

# This MicroPython cannot tell which error is being handled.
print_exc = _missing.NoEffect("traceback.print_exc")
format_exc = _missing.NoEffect("traceback.format_exc", "")


def format_exception(*details: _t.Loose) -> list[str]:
    """Takes an error, or its type, itself and its traceback."""
    text = _io.StringIO()
    _micro_sys.print_exception(details[:2][-1], text)
    return [line + "\n" for line in text.getvalue().splitlines() if 'File "/lib/' not in line]


def print_exception(*details: _t.Loose, **_options: object) -> None:
    print("".join(format_exception(*details)), end="")
