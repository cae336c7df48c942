"""The workings of ev3dev2. The `ev3dev2` package offers them under their public names."""

import sys

from _boot import offer


def install() -> None:
    from _ev3dev import full_python

    full_python.install()
    for name in ("motor", "sensor.lego", "sensor.virtual", "button"):
        offer("ev3dev2." + name)


def linger() -> None:
    """Python waits for its threads before it exits."""
    if "threading" in sys.modules:
        offer("threading")._join_all()
