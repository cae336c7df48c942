"""Comparisons, for `wait_until`."""

import _types as _t


def equal_to(a: _t.Loose, b: _t.Loose) -> bool:
    return a == b


def not_equal_to(a: _t.Loose, b: _t.Loose) -> bool:
    return a != b


def greater_than(a: _t.Loose, b: _t.Loose) -> bool:
    return a > b


def greater_than_or_equal_to(a: _t.Loose, b: _t.Loose) -> bool:
    return a >= b


def less_than(a: _t.Loose, b: _t.Loose) -> bool:
    return a < b


def less_than_or_equal_to(a: _t.Loose, b: _t.Loose) -> bool:
    return a <= b
