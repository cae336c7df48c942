"""Enumerations. MicroPython has no metaclasses, so this steps in where classes are built."""

import builtins

import _types as _t

_micro_builtins: _t.Loose = builtins
_build_class = _micro_builtins.__build_class__


class auto:  # noqa: N801
    """Members count from 1, in the order in which they are written."""

    _made = 0

    def __init__(self) -> None:
        auto._made += 1
        self.order = auto._made


class Enum:
    """Members have a name and a value, and `Kind(value)` finds one. A class cannot be looped over."""

    _members: list[Enum]
    name: str
    value: object

    def __new__(cls, value: object) -> Enum:
        for member in cls._members:
            if member.value == value:
                return member
        raise ValueError(f"{value!r} is not a valid {cls.__name__}")

    def __init__(self, _value: object) -> None:
        """`__new__` has found a member that is complete already."""

    def __repr__(self) -> str:
        return type(self).__name__ + "." + self.name


class IntEnum:
    """Its members stay plain numbers."""


def _build(*parts: _t.Loose, **keywords: object) -> type:
    built = _build_class(*parts, **keywords)
    if issubclass(built, (Enum, IntEnum)):
        _fill(built)
    return built


def _fill(kind: _t.Loose) -> None:
    values = {name: value for name, value in kind.__dict__.items() if name[0] != "_" and not callable(value)}
    orders = sorted(value.order for value in values.values() if isinstance(value, auto))
    kind._members = []
    for name, given in values.items():
        member = value = orders.index(given.order) + 1 if isinstance(given, auto) else given
        if issubclass(kind, Enum):
            member = object.__new__(kind)
            member.name, member.value = name, value
            kind._members.append(member)
        setattr(kind, name, member)


_micro_builtins.__build_class__ = _build
