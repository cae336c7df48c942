"""Averages, for smoothing a sensor."""

import _types as _t


def mean(data: _t.Iterable[float]) -> float:
    values = list(data)
    return sum(values) / len(values)


def median(data: _t.Iterable[float]) -> float:
    values = sorted(data)
    middle = len(values) // 2
    return values[middle] if len(values) % 2 else mean(values[middle - 1 : middle + 1])
