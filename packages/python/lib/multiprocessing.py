"""Processes need an operating system."""

import _missing
import _types as _t


def __getattr__(name: str) -> _t.Loose:
    if name.startswith("_"):
        raise AttributeError(name)
    return _missing.NotSimulated(f"multiprocessing.{name}: use threading instead")
