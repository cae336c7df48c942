"""MicroPython never evaluates annotations, so a type need only be importable."""

import _types as _t

TYPE_CHECKING = False


class _Anything:
    def __getitem__(self, _parameters: object) -> _Anything:
        return self

    def __call__(self, *_args: object, **_keywords: object) -> _Anything:
        return self


def cast(_type: object, value: _t.Loose) -> _t.Loose:
    return value


def __getattr__(name: str) -> _Anything:
    if name.startswith("_"):
        raise AttributeError(name)
    return _Anything()
