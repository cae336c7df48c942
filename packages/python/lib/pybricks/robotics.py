"""A robot with two driven wheels."""

from math import atan2, ceil, degrees, radians, sqrt

import _types as _t
from _doorway import OUT_OF_RANGE, call, check, fail, look_up
from _missing import NotSimulated
from _pybricks import multitasking
from _pybricks.control import DISTANCE, HEADING, Control, one_or_both, up_and_down
from _pybricks.motor import Motor
from pybricks.parameters import Stop

__all__ = ["Car", "DriveBase", "GyroDriveBase"]

_OPEN = look_up("base.open")
_STATE = look_up("base.state")
_RESET = look_up("base.reset")
_SETTING = look_up("base.setting")
_SETTING_BOUND = look_up("base.settingBound")
_CONFIGURE = look_up("base.configure")
_USE_GYRO = look_up("base.useGyro")
_STALLED = look_up("base.stalled")
_STOP = look_up("base.stop")
_DRIVE = look_up("base.drive")
_MOVE = look_up("base.move")

_PLANNED_ANGLE = 4
_FARTHEST_MM = 30_000

Car = NotSimulated("Car")


def _whole(number: float) -> int:
    """A hub drops the fraction of these arguments."""
    if not isinstance(number, (int, float)):
        fail(None)
    return int(number)


class DriveBase(multitasking.Mover):
    """Drives two wheel motors together. On the standard robot, the wheels are 56 mm across and 112 mm apart."""

    _DONE = look_up("base.done")
    _AWAIT_DONE = look_up("base.awaitDone")
    _STOP = _STOP

    def __init__(self, left_motor: Motor, right_motor: Motor, wheel_diameter: float, axle_track: float) -> None:
        if not isinstance(left_motor, Motor) or not isinstance(right_motor, Motor):
            raise TypeError("a drive base needs two Motor objects")
        multitasking.check_not_running()
        self.port_number = left_motor.port_number
        check(call(_OPEN, self.port_number, right_motor.port_number, wheel_diameter, axle_track))
        gears = left_motor._gear_scale
        self.distance_control = Control(self, DISTANCE, gears * degrees(2 / wheel_diameter))
        self.heading_control = Control(self, HEADING, gears * axle_track / wheel_diameter)

    def _start_move(self, distance: float, angle: float, then: Stop, wait: bool) -> _t.Loose:
        return self._see_through(call(_MOVE, self.port_number, distance, angle, Stop.value_of(then)), wait)

    def straight(self, distance: float, then: Stop = Stop.HOLD, wait: bool = True) -> _t.Loose:
        """Drives `distance` mm forward, and then stops. A minus number drives backwards."""
        return self._start_move(_whole(distance), 0, then, wait)

    def turn(self, angle: float, then: Stop = Stop.HOLD, wait: bool = True, absolute: bool = False) -> _t.Loose:
        """Turns `angle` degrees right on the spot. Minus turns left. With `absolute`, turns to face that angle."""
        return self._start_move(
            0, _whole(angle) - (call(_STATE, self.port_number, _PLANNED_ANGLE) if absolute else 0), then, wait
        )

    def move_by(self, dx: float, dy: float, then: Stop = Stop.HOLD) -> _t.Loose:
        """Turns to face a spot and drives there. It is `dx` mm ahead and `dy` mm left, as seen at heading 0."""
        if max(abs(dx), abs(dy)) > _FARTHEST_MM:
            raise ValueError("move_by goes at most 30 m each way")
        turn = -degrees(atan2(dy, dx)) - call(_STATE, self.port_number, _PLANNED_ANGLE) if dx or dy else 0
        turning = self._start_move(0, (turn + 180) % 360 - 180, Stop.HOLD, True)
        distance = sqrt(dx * dx + dy * dy)
        return (
            self._drive_after(turning, distance, then)
            if multitasking.running
            else self._start_move(distance, 0, then, True)
        )

    def _drive_after(self, turning: _t.Task, distance: float, then: Stop) -> _t.Task:
        move = self._moves
        yield from turning
        if move == self._moves:
            yield from self._start_move(distance, 0, then, True)

    def arc(
        self,
        radius: float,
        angle: float | None = None,
        distance: float | None = None,
        then: Stop = Stop.HOLD,
        wait: bool = True,
    ) -> _t.Loose:
        """Drives `angle` degrees, or `distance` mm, round a circle of `radius` mm. A minus radius bends left."""
        if angle is not None and distance is None:
            distance = abs(radius) * radians(angle)
        elif angle is not None:
            raise ValueError("give an angle or a distance, not both")
        if distance is None or radius == 0:
            raise ValueError("an arc needs a radius other than 0, and an angle or a distance")
        return self._start_move(distance, degrees(distance / radius), then, wait)

    def curve(self, radius: float, angle: float, then: Stop = Stop.HOLD, wait: bool = True) -> _t.Loose:
        """Drives `angle` degrees round a circle of `radius` mm. A minus angle bends left; a minus radius reverses."""
        radius, angle = _whole(radius), _whole(angle)
        return self._start_move(radius * radians(abs(angle)), -angle if radius < 0 else angle, then, wait)

    def drive(self, speed: float, turn_rate: float) -> None:
        """Keeps driving at `speed` mm a second, turning right by `turn_rate` degrees a second. Minus turns left."""
        status = call(_DRIVE, self.port_number, speed, turn_rate)
        if status != 0:
            fail(status)

    def stop(self) -> None:
        """Switches the motors off, so that the robot rolls to a stop."""
        check(call(_STOP, self.port_number, Stop.COAST.value))

    def brake(self) -> None:
        """Stops the robot more quickly than `stop()` does."""
        check(call(_STOP, self.port_number, Stop.BRAKE.value))

    def hold(self) -> None:
        """Stops the robot, and makes the motors keep it just where it is."""
        check(call(_STOP, self.port_number, Stop.HOLD.value))

    def distance(self) -> int:
        """How many mm the robot has driven since the start or `reset()`. Reversing counts down."""
        return round(call(_STATE, self.port_number, 0))

    def angle(self) -> float:
        """How many degrees the robot has turned right since the start or `reset()`."""
        return float(call(_STATE, self.port_number, 2))

    def state(self) -> tuple[int, int, float, int]:
        """Four numbers: the distance in mm, mm a second, the angle in degrees, and degrees a second."""
        return (
            DriveBase.distance(self),
            round(call(_STATE, self.port_number, 1)),
            DriveBase.angle(self),
            round(call(_STATE, self.port_number, 3)),
        )

    def reset(self, distance: float = 0, angle: float = 0) -> None:
        """Stops the robot, and makes `distance()` and `angle()` count from 0, or from the numbers you give."""
        check(call(_RESET, self.port_number, distance, angle))

    def stalled(self) -> bool:
        """`True` if the wheels are trying to turn but are stuck."""
        return call(_STALLED, self.port_number) == 1

    def use_gyro(self, use_gyro: bool) -> None:
        """With `True`, steers by the hub's gyro, so that turns stay right even if the wheels slip."""
        check(call(_USE_GYRO, self.port_number, bool(use_gyro)))

    def settings(
        self,
        straight_speed: float | None = None,
        straight_acceleration: float | tuple[float, float] | None = None,
        turn_rate: float | None = None,
        turn_acceleration: float | tuple[float, float] | None = None,
    ) -> tuple[int | tuple[int, int], ...] | None:
        """Sets how fast moves go, in mm or degrees a second, and how much faster they get each second.

        Sets the speeds for moves, and the accelerations for `drive` too. With no arguments, returns them.
        """
        values: list[float | None] = []
        for speed, acceleration in ((straight_speed, straight_acceleration), (turn_rate, turn_acceleration)):
            values.append(speed)
            values.extend(up_and_down(acceleration))
        if all(value is None for value in values):
            old = [round(call(_SETTING, self.port_number, index)) for index in range(6)]
            return old[0], one_or_both(old[1], old[2]), old[3], one_or_both(old[4], old[5])
        for index, value in enumerate(values):
            status = 0 if value is None else call(_CONFIGURE, self.port_number, index, value)
            if status == OUT_OF_RANGE:
                raise ValueError(self._explain_range(index))
            check(status)
        return None

    def _explain_range(self, index: int) -> str:
        name = ("straight_" if index < 3 else "turn_") + {0: "speed", 3: "rate"}.get(index, "acceleration")
        least, most = (call(_SETTING_BOUND, self.port_number, index, upper) for upper in (0, 1))
        return f"{name} must be from {ceil(least)} to {int(most)} on this robot"


class GyroDriveBase(DriveBase):
    """A `DriveBase` that steers by the gyro. Newer programs call `use_gyro(True)`."""

    def __init__(self, left_motor: Motor, right_motor: Motor, wheel_diameter: float, axle_track: float) -> None:
        super().__init__(left_motor, right_motor, wheel_diameter, axle_track)
        DriveBase.use_gyro(self, True)
