"""Pybricks' Motor, which `pybricks.pupdevices` offers."""

from _doorway import call, check, fail, look_up, not_simulated
from _ports import MOTOR, expect_device
from pybricks.parameters import Direction, Port, Stop

_OPEN = look_up("motor.open")
_CLOSE = look_up("motor.close")
_ANGLE = look_up("motor.angle")
_RESET_ANGLE = look_up("motor.resetAngle")
_SHAFT_ANGLE = look_up("motor.shaftAngle")
_SPEED = look_up("motor.speed")
_STALLED = look_up("motor.stalled")
_DONE = look_up("motor.done")
_AWAIT_DONE = look_up("motor.awaitDone")
_STOP = look_up("motor.stop")
_DC = look_up("motor.dc")
_RUN = look_up("motor.run")
_RUN_TIME = look_up("motor.runTime")
_RUN_ANGLE = look_up("motor.runAngle")
_RUN_TARGET = look_up("motor.runTarget")
_RUN_UNTIL_STALLED = look_up("motor.runUntilStalled")
_TRACK_TARGET = look_up("motor.trackTarget")
_LIMIT = look_up("motor.limit")
_SET_LIMITS = look_up("motor.setLimits")


def _gear_ratio(gears: list[int] | list[list[int]] | None) -> float:
    """Turns of the motor for one of the last gear. `gears` is one train of tooth counts, or a list of trains."""
    trains = [train for train in gears or () if not isinstance(train, (int, float))]
    teeth = [count for count in gears or () if isinstance(count, (int, float))]
    ratio = 1.0
    for train in trains or [teeth]:
        if train:
            ratio *= train[-1] / train[0]
    return ratio


def up_and_down(acceleration: float | tuple[float, float]) -> tuple[float, float]:
    """An acceleration is one number, or one for speeding up and one for slowing down."""
    return (acceleration, acceleration) if isinstance(acceleration, (int, float)) else acceleration


def one_or_both(up: int, down: int) -> int | tuple[int, int]:
    return up if up == down else (up, down)


class Control:
    pid = not_simulated("control.pid")
    target_tolerances = not_simulated("control.target_tolerances")
    stall_tolerances = not_simulated("control.stall_tolerances")

    def __init__(self, port: int) -> None:
        self._port = port

    def limits(
        self,
        speed: float | None = None,
        acceleration: float | tuple[float, float] | None = None,
        torque: float | None = None,
    ) -> tuple[int, int | tuple[int, int], int] | None:
        """Sets the limits in deg/s, deg/s² and mNm. With no arguments, returns them."""
        old = [call(_LIMIT, self._port, index) for index in range(4)]
        if speed is None and acceleration is None and torque is None:
            return round(old[0]), one_or_both(round(old[1]), round(old[2])), round(old[3])
        up, down = old[1:3] if acceleration is None else up_and_down(acceleration)
        check(
            call(
                _SET_LIMITS,
                self._port,
                old[0] if speed is None else speed,
                up,
                down,
                old[3] if torque is None else torque,
            )
        )
        return None


class Motor:
    """A motor with an encoder. Angles are in degrees and speeds in deg/s, after any gears."""

    load = not_simulated("Motor.load")
    settings = not_simulated("Motor.settings")

    def __init__(
        self,
        port: Port,
        positive_direction: Direction = Direction.CLOCKWISE,
        gears: list[int] | list[list[int]] | None = None,
        reset_angle: bool = True,
        profile: float | None = None,
    ) -> None:
        self.port_number = expect_device(port, MOTOR)
        check(call(_OPEN, self.port_number, -1 if Direction.value_of(positive_direction) else 1, _gear_ratio(gears)))
        self.control = Control(self.port_number)
        if reset_angle:
            self.reset_angle()

    def _move(self, status: int | None, wait: bool) -> None:
        check(status)
        if wait:
            call(_AWAIT_DONE, self.port_number)

    def angle(self) -> int:
        return round(call(_ANGLE, self.port_number))

    def reset_angle(self, angle: float | None = None) -> None:
        """Without an angle, uses the mark on the shaft, from -180 to 179."""
        check(call(_RESET_ANGLE, self.port_number, call(_SHAFT_ANGLE, self.port_number) if angle is None else angle))

    def speed(self, window: int = 100) -> int:
        return round(call(_SPEED, self.port_number))

    def stalled(self) -> bool:
        return call(_STALLED, self.port_number) == 1

    def done(self) -> bool:
        return call(_DONE, self.port_number) == 1

    def stop(self) -> None:
        """Lets the motor spin freely."""
        check(call(_STOP, self.port_number, Stop.COAST.value))

    def brake(self) -> None:
        check(call(_STOP, self.port_number, Stop.BRAKE.value))

    def hold(self) -> None:
        check(call(_STOP, self.port_number, Stop.HOLD.value))

    def dc(self, duty: float) -> None:
        """Applies power, from -100 to 100, with no speed control."""
        status = call(_DC, self.port_number, duty)
        if status != 0:
            fail(status)

    def run(self, speed: float) -> None:
        status = call(_RUN, self.port_number, speed)
        if status != 0:
            fail(status)

    def run_time(self, speed: float, time: float, then: Stop = Stop.HOLD, wait: bool = True) -> None:
        self._move(call(_RUN_TIME, self.port_number, speed, time, Stop.value_of(then)), wait)

    def run_angle(self, speed: float, rotation_angle: float, then: Stop = Stop.HOLD, wait: bool = True) -> None:
        self._move(call(_RUN_ANGLE, self.port_number, speed, rotation_angle, Stop.value_of(then)), wait)

    def run_target(self, speed: float, target_angle: float, then: Stop = Stop.HOLD, wait: bool = True) -> None:
        self._move(call(_RUN_TARGET, self.port_number, speed, target_angle, Stop.value_of(then)), wait)

    def run_until_stalled(self, speed: float, then: Stop = Stop.COAST, duty_limit: float | None = None) -> int:
        """Returns the angle at which it stalled."""
        duty = 100 if duty_limit is None else duty_limit
        self._move(call(_RUN_UNTIL_STALLED, self.port_number, speed, duty, Stop.value_of(then)), True)
        return self.angle()

    def track_target(self, target_angle: float) -> None:
        check(call(_TRACK_TARGET, self.port_number, target_angle))

    def close(self) -> None:
        """Frees the port, so that it can be opened again."""
        check(call(_CLOSE, self.port_number))
