"""A robot with two driven wheels."""

from math import ceil, degrees, radians

from _doorway import OUT_OF_RANGE, NotSimulated, call, check, fail, look_up
from _motor import Motor, one_or_both, up_and_down
from pybricks.parameters import Stop

__all__ = ["DriveBase"]

_OPEN = look_up("base.open")
_STATE = look_up("base.state")
_RESET = look_up("base.reset")
_SETTING = look_up("base.setting")
_SETTING_BOUND = look_up("base.settingBound")
_CONFIGURE = look_up("base.configure")
_USE_GYRO = look_up("base.useGyro")
_STALLED = look_up("base.stalled")
_DONE = look_up("base.done")
_AWAIT_DONE = look_up("base.awaitDone")
_STOP = look_up("base.stop")
_DRIVE = look_up("base.drive")
_MOVE = look_up("base.move")


def _whole(number: float) -> int:
    """A hub drops the fraction of these arguments."""
    if not isinstance(number, (int, float)):
        fail(None)
    return int(number)


class DriveBase:
    """Distances are in mm and angles in degrees. Positive is forward, and clockwise."""

    distance_control = NotSimulated("DriveBase.distance_control")
    heading_control = NotSimulated("DriveBase.heading_control")

    def __init__(self, left_motor: Motor, right_motor: Motor, wheel_diameter: float, axle_track: float) -> None:
        if not isinstance(left_motor, Motor) or not isinstance(right_motor, Motor):
            raise TypeError("a drive base needs two Motor objects")
        self._port = left_motor.port_number
        check(call(_OPEN, self._port, right_motor.port_number, wheel_diameter, axle_track))

    def _move(self, distance: float, angle: float, then: Stop, wait: bool) -> None:
        check(call(_MOVE, self._port, distance, angle, Stop.value_of(then)))
        if wait:
            call(_AWAIT_DONE, self._port)

    def straight(self, distance: float, then: Stop = Stop.HOLD, wait: bool = True) -> None:
        self._move(_whole(distance), 0, then, wait)

    def turn(self, angle: float, then: Stop = Stop.HOLD, wait: bool = True) -> None:
        self._move(0, _whole(angle), then, wait)

    def arc(
        self,
        radius: float,
        angle: float | None = None,
        distance: float | None = None,
        then: Stop = Stop.HOLD,
        wait: bool = True,
    ) -> None:
        """Drives around a centre `radius` to the right (or left, if negative). A negative amount goes backwards."""
        if angle is not None and distance is None:
            distance = abs(radius) * radians(angle)
        elif angle is not None:
            raise ValueError("give an angle or a distance, not both")
        if distance is None or radius == 0:
            raise ValueError("an arc needs a radius other than 0, and an angle or a distance")
        self._move(distance, degrees(distance / radius), then, wait)

    def curve(self, radius: float, angle: float, then: Stop = Stop.HOLD, wait: bool = True) -> None:
        """Like `arc`, but the angle's sign picks the side, and a negative radius goes backwards."""
        radius, angle = _whole(radius), _whole(angle)
        self._move(radius * radians(abs(angle)), -angle if radius < 0 else angle, then, wait)

    def drive(self, speed: float, turn_rate: float) -> None:
        """Keeps driving, in mm/s and deg/s, until told otherwise."""
        status = call(_DRIVE, self._port, speed, turn_rate)
        if status != 0:
            fail(status)

    def stop(self) -> None:
        check(call(_STOP, self._port, Stop.COAST.value))

    def brake(self) -> None:
        check(call(_STOP, self._port, Stop.BRAKE.value))

    def distance(self) -> int:
        return round(call(_STATE, self._port, 0))

    def angle(self) -> float:
        return float(call(_STATE, self._port, 2))

    def state(self) -> tuple[int, int, float, int]:
        """Distance, speed, angle and turn rate."""
        return self.distance(), round(call(_STATE, self._port, 1)), self.angle(), round(call(_STATE, self._port, 3))

    def reset(self, distance: float = 0, angle: float = 0) -> None:
        check(call(_RESET, self._port, distance, angle))

    def done(self) -> bool:
        return call(_DONE, self._port) == 1

    def stalled(self) -> bool:
        return call(_STALLED, self._port) == 1

    def use_gyro(self, use_gyro: bool) -> None:
        check(call(_USE_GYRO, self._port, bool(use_gyro)))

    def settings(
        self,
        straight_speed: float | None = None,
        straight_acceleration: float | tuple[float, float] | None = None,
        turn_rate: float | None = None,
        turn_acceleration: float | tuple[float, float] | None = None,
    ) -> tuple[int | tuple[int, int], ...] | None:
        """Sets the speeds for moves, and the accelerations for `drive` too. With no arguments, returns them."""
        values: list[float | None] = []
        for speed, acceleration in ((straight_speed, straight_acceleration), (turn_rate, turn_acceleration)):
            values.append(speed)
            values.extend((None, None) if acceleration is None else up_and_down(acceleration))
        if all(value is None for value in values):
            old = [round(call(_SETTING, self._port, index)) for index in range(6)]
            return old[0], one_or_both(old[1], old[2]), old[3], one_or_both(old[4], old[5])
        for index, value in enumerate(values):
            status = 0 if value is None else call(_CONFIGURE, self._port, index, value)
            if status == OUT_OF_RANGE:
                raise ValueError(self._explain_range(index))
            check(status)
        return None

    def _explain_range(self, index: int) -> str:
        name = ("straight_" if index < 3 else "turn_") + {0: "speed", 3: "rate"}.get(index, "acceleration")
        least, most = (call(_SETTING_BOUND, self._port, index, upper) for upper in (0, 1))
        return f"{name} must be from {ceil(least)} to {int(most)} on this robot"
