"""Speeds in several units. A bare number is a percentage."""

import _types as _t


class SpeedInvalid(ValueError):  # noqa: N818
    pass


class SpeedValue:
    _DEGREES_PER_SECOND: float = 1

    def __init__(self, value: float, desc: str | None = None) -> None:
        self._value = value

    def to_native_units(self, motor: _t.Loose) -> float:
        """In deg/s."""
        speed = self._value * self._DEGREES_PER_SECOND
        if abs(speed) > motor.max_speed:
            raise SpeedInvalid(f"invalid speed {self}: this motor's most is {motor.max_speed} degrees a second")
        return speed

    def __mul__(self, factor: float) -> SpeedValue:
        return type(self)(self._value * factor)

    def __rmul__(self, factor: float) -> SpeedValue:
        return self * factor

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self._value})"


class SpeedPercent(SpeedValue):
    """A speed from -100 to 100 percent of the motor's fastest."""

    def __init__(self, percent: float, desc: str | None = None) -> None:
        if not -100 <= percent <= 100:
            raise SpeedInvalid(f"{percent} is an invalid percentage, must be between -100 and 100 (inclusive)")
        self._value = self.percent = percent

    def to_native_units(self, motor: _t.Loose) -> float:
        return self._value * motor.max_speed / 100


class SpeedNativeUnits(SpeedValue):
    pass


class SpeedDPS(SpeedValue):
    pass


class SpeedDPM(SpeedValue):
    _DEGREES_PER_SECOND = 1 / 60


class SpeedRPS(SpeedValue):
    _DEGREES_PER_SECOND = 360


class SpeedRPM(SpeedValue):
    _DEGREES_PER_SECOND = 6


def speed_to_speedvalue(speed: SpeedValue | float, desc: str | None = None) -> SpeedValue:
    return speed if isinstance(speed, SpeedValue) else SpeedPercent(speed)


def native(speed: SpeedValue | float, motor: _t.Loose) -> float:
    if isinstance(speed, SpeedValue):
        return speed.to_native_units(motor)
    return speed * motor.max_speed / 100 if -100 <= speed <= 100 else SpeedPercent(speed).to_native_units(motor)
