"""Pybricks' Motor, which `pybricks.pupdevices` offers."""

import _types as _t
from _doorway import call, check, fail, look_up
from _hub import BATTERY_MV
from _missing import NotSimulated
from _ports import MOTOR
from _pybricks import control, multitasking
from _pybricks.devices import expect_device
from pybricks.parameters import Direction, Port, Stop

_OPEN = look_up("motor.open")
_CLOSE = look_up("motor.close")
_ANGLE = look_up("motor.angle")
_RESET_ANGLE = look_up("motor.resetAngle")
_SHAFT_ANGLE = look_up("motor.shaftAngle")
_SPEED = look_up("motor.speed")
_STALLED = look_up("motor.stalled")
_LOAD = look_up("motor.load")
_CAP_DUTY = look_up("motor.capDuty")
_STOP = look_up("motor.stop")
_DC = look_up("motor.dc")
_RUN = look_up("motor.run")
_RUN_TIME = look_up("motor.runTime")
_RUN_ANGLE = look_up("motor.runAngle")
_RUN_TARGET = look_up("motor.runTarget")
_RUN_UNTIL_STALLED = look_up("motor.runUntilStalled")
_TRACK_TARGET = look_up("motor.trackTarget")

_MOST_MV = 9000


def _gear_ratio(gears: list[int] | list[list[int]] | None) -> float:
    """Turns of the motor for one of the last gear. `gears` is one train of tooth counts, or a list of trains."""
    trains = [train for train in gears or () if not isinstance(train, (int, float))]
    teeth = [count for count in gears or () if isinstance(count, (int, float))]
    ratio = 1.0
    for train in trains or [teeth]:
        if train:
            ratio *= train[-1] / train[0]
    return ratio


class Motor(multitasking.Mover):
    """One motor. The standard robot has its left wheel on A, its right wheel on B, and an arm on F.

    A motor with an encoder. Angles are in degrees and speeds in deg/s, after any gears.
    """

    _DONE = look_up("motor.done")
    _AWAIT_DONE = look_up("motor.awaitDone")
    _STOP = _STOP
    _max_voltage: float = _MOST_MV

    model = NotSimulated("Motor.model")

    def __init__(
        self,
        port: Port,
        positive_direction: Direction = Direction.CLOCKWISE,
        gears: list[int] | list[list[int]] | None = None,
        reset_angle: bool = True,
        profile: float | None = None,
    ) -> None:
        self.port_number = expect_device(port, MOTOR)
        self._sign = -1 if Direction.value_of(positive_direction) else 1
        self._gear_scale = _gear_ratio(gears)
        self.control = control.Control(self, control.MOTOR, self._gear_scale)
        self._open()
        if reset_angle:
            Motor.reset_angle(self)

    def _open(self) -> None:
        check(call(_OPEN, self.port_number, self._sign, self._gear_scale))

    def angle(self) -> int:
        """How many degrees the motor has turned. One whole turn is 360."""
        return round(call(_ANGLE, self.port_number))

    def reset_angle(self, angle: float | None = None) -> None:
        """Makes `angle()` count on from this many degrees. With empty brackets, from the mark on its shaft."""
        check(call(_RESET_ANGLE, self.port_number, call(_SHAFT_ANGLE, self.port_number) if angle is None else angle))

    def speed(self, window: int = 100) -> int:
        """How fast the motor is turning, in degrees a second."""
        return round(call(_SPEED, self.port_number))

    def stalled(self) -> bool:
        """`True` if the motor is trying to turn but is stuck."""
        return call(_STALLED, self.port_number) == 1

    def load(self) -> int:
        """Roughly how hard something is holding the motor back, in millinewton metres (mNm)."""
        return round(call(_LOAD, self.port_number))

    def settings(self, max_voltage: float | None = None) -> tuple[float] | None:
        """Limits the motor's power to this many millivolts, up to 9000. With empty brackets, tells you."""
        if max_voltage is None:
            return (self._max_voltage,)
        if not 0 <= max_voltage <= _MOST_MV:
            raise ValueError(f"max_voltage must be from 0 to {_MOST_MV} mV")
        self._max_voltage = max_voltage
        return check(call(_CAP_DUTY, self.port_number, 100 * max_voltage / BATTERY_MV))

    def stop(self) -> None:
        """Switches the motor off, so that it spins freely."""
        check(call(_STOP, self.port_number, Stop.COAST.value))

    def brake(self) -> None:
        """Stops the motor more quickly than `stop()` does."""
        check(call(_STOP, self.port_number, Stop.BRAKE.value))

    def hold(self) -> None:
        """Stops the motor, and pushes back if anything tries to turn it."""
        check(call(_STOP, self.port_number, Stop.HOLD.value))

    def dc(self, duty: float) -> None:
        """Gives the motor power, from -100 to 100 percent. It slows down if its work is hard."""
        status = call(_DC, self.port_number, duty)
        if status != 0:
            fail(status)

    def run(self, speed: float) -> None:
        """Keeps turning at `speed` degrees a second. Minus turns the other way."""
        status = call(_RUN, self.port_number, speed)
        if status != 0:
            fail(status)

    def run_time(self, speed: float, time: float, then: Stop = Stop.HOLD, wait: bool = True) -> _t.Loose:
        """Turns at `speed` degrees a second for `time` milliseconds, and then stops."""
        return self._see_through(call(_RUN_TIME, self.port_number, speed, time, Stop.value_of(then)), wait)

    def run_angle(self, speed: float, rotation_angle: float, then: Stop = Stop.HOLD, wait: bool = True) -> _t.Loose:
        """Turns by `rotation_angle` degrees, at `speed` degrees a second. 360 is one whole turn."""
        return self._see_through(call(_RUN_ANGLE, self.port_number, speed, rotation_angle, Stop.value_of(then)), wait)

    def run_target(self, speed: float, target_angle: float, then: Stop = Stop.HOLD, wait: bool = True) -> _t.Loose:
        """Turns at `speed` degrees a second until its `angle()` is `target_angle` degrees."""
        return self._see_through(call(_RUN_TARGET, self.port_number, speed, target_angle, Stop.value_of(then)), wait)

    def run_until_stalled(self, speed: float, then: Stop = Stop.COAST, duty_limit: float | None = None) -> _t.Loose:
        """Turns at `speed` degrees a second until it gets stuck, and tells you the angle there."""
        duty = 100 if duty_limit is None else duty_limit
        move = self._see_through(call(_RUN_UNTIL_STALLED, self.port_number, speed, duty, Stop.value_of(then)), True)
        return self._angle_after(move) if multitasking.running else Motor.angle(self)

    def _angle_after(self, move: _t.Task) -> _t.Task:
        yield from move
        return Motor.angle(self)

    def track_target(self, target_angle: float) -> None:
        """Heads for `target_angle` degrees as fast as it can. Your program carries on meanwhile."""
        check(call(_TRACK_TARGET, self.port_number, target_angle))

    def close(self) -> None:
        """Lets go of the port, so that you can set its motor up again."""
        check(call(_CLOSE, self.port_number))
