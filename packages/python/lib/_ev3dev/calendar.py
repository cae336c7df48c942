"""The full Python's dates and times. A robot has no calendar, so every program starts at the first moment of 1970."""

import _time
import _types as _t

_DAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split()
_MONTHS = "January February March April May June July August September October November December".split()
_FIELDS = "year mon mday hour min sec wday yday isdst".split()
_SHORTHANDS = {"F": "%Y-%m-%d", "T": "%H:%M:%S", "X": "%H:%M:%S", "x": "%m/%d/%y", "c": "%a %b %e %H:%M:%S %Y"}

_struct_time: _t.Loose = __import__("collections").namedtuple("struct_time", ["tm_" + name for name in _FIELDS])


def _month_lengths(year: int) -> list[int]:
    is_leap = year % 4 == 0 and (year % 100 != 0 or year % 400 == 0)
    return [31, 28 + is_leap, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]


def localtime(seconds: float | None = None) -> _t.Loose:
    days, rest = divmod(int(_time.time() if seconds is None else seconds), 86400)
    # The calendar repeats every 400 years.
    eras, day_of_year = divmod(days, 146_097)
    year = 1970 + 400 * eras
    while day_of_year >= sum(_month_lengths(year)):
        day_of_year -= sum(_month_lengths(year))
        year += 1
    month, day, lengths = 0, day_of_year, _month_lengths(year)
    while day >= lengths[month]:
        day -= lengths[month]
        month += 1
    clock = (rest // 3600, rest // 60 % 60, rest % 60)
    return _struct_time(*((year, month + 1, day + 1) + clock + ((3 + days) % 7, day_of_year + 1, 0)))


def strftime(pattern: str, when: _t.Loose = None, microsecond: int = 0) -> str:
    when = when or localtime()
    year, month, day, hour, minute, second, weekday, day_of_year = (when[i] for i in range(8))
    numbers = {"y": year % 100, "m": month, "d": day, "H": hour, "I": (hour - 1) % 12 + 1, "M": minute, "S": second}
    words = {"A": _DAYS[weekday], "a": _DAYS[weekday][:3], "B": _MONTHS[month - 1], "b": _MONTHS[month - 1][:3]}
    words.update({"Y": str(year), "e": f"{day:2}", "j": f"{day_of_year:03}", "f": f"{microsecond:06}"})
    words.update({"p": "AM" if hour < 12 else "PM", "Z": "UTC", "z": "+0000", "%": "%"})
    result = ""
    while "%" in pattern:
        before, _, after = pattern.partition("%")
        code, pattern = after[:1], after[1:]
        result += before
        if code in _SHORTHANDS:
            pattern = _SHORTHANDS[code] + pattern
        else:
            result += f"{numbers[code]:02}" if code in numbers else words.get(code, "%" + code)
    return result + pattern


def ctime(seconds: float | None = None) -> str:
    return strftime("%c", localtime(seconds))


def install() -> None:
    time: _t.Loose = _time
    time.localtime = time.gmtime = localtime
    time.strftime, time.ctime = strftime, ctime
    time.asctime = lambda when=None: strftime("%c", when)
