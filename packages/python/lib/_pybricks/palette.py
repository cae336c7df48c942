"""On a Prime hub, `Color` is no class. It makes colours, and is also a table of them by name."""

import _types as _t


class Palette:
    def __init__(self, make: _t.Loose) -> None:
        self._make = make
        for name in dir(make):
            if name.isupper():
                setattr(self, name, getattr(make, name))

    def __call__(self, h: float, s: float = 100, v: float = 100) -> _t.Loose:
        return self._make(h, s, v)

    def __iter__(self) -> _t.Loose:
        return iter(sorted(name for name in self.__dict__ if name != "_make"))

    def __getitem__(self, name: str) -> _t.Loose:
        return self.__dict__[name]

    def __setitem__(self, name: str, color: object) -> None:
        setattr(self, name, color)
