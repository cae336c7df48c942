"""SPIKE 2 checks the type of every argument."""

import _ports
import _types as _t


def expect(port: str, kind: int) -> int:
    """The port's number, if it has this kind of device."""
    if not isinstance(port, str) or len(port) != 1 or port.upper() not in "ABCDEF":
        raise ValueError(f"{port!r} is not a port: use 'A' to 'F'")
    number = "ABCDEF".index(port.upper())
    problem = _ports.problem(number, kind, "port " + port)
    if problem:
        raise RuntimeError(problem)
    return number


def whole(name: str, value: _t.Loose) -> int:
    if not isinstance(value, int):
        raise TypeError(name + " is not an integer")
    return value


def number(name: str, value: _t.Loose) -> float:
    if not isinstance(value, (int, float)):
        raise TypeError(name + " is not a number")
    return value


def percent(name: str, value: _t.Loose) -> int:
    return max(-100, min(whole(name, value), 100))


def one_of(name: str, value: _t.Loose, allowed: _t.Sequence[str]) -> int:
    """Its place among the allowed words."""
    if not isinstance(value, str):
        raise TypeError(name + " is not a string")
    if value.lower() not in allowed:
        raise ValueError(f"{name} is not one of the allowed values: {', '.join(allowed)}")
    return allowed.index(value.lower())
