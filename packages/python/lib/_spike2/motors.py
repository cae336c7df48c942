"""Motors, alone and in pairs. Speeds are in percent."""

from math import pi

import _ports
import _tank
import _time
from _spike2.checks import expect, number, one_of, percent, whole

_RAMP = 4000
# In the order of device calls.
_STOP_ACTIONS = ("coast", "brake", "hold")
_UNITS = ("cm", "in", "rotations", "degrees", "seconds")
_CM_PER_INCH = 2.54


class _Motors:
    _motors: _tank.Tank
    _default_speed: int
    _stop_action = _tank.BRAKE
    _stalled = False
    _detects_stalls = True

    def _native_speed(self, speed: int | None, name: str = "speed") -> float:
        """In deg/s."""
        return (self._default_speed if speed is None else percent(name, speed)) * self._motors.free_speed / 100

    def _await_move(self) -> None:
        while self._motors.wait():
            if self._detects_stalls:
                self._stalled = True
                self.stop()
                return
            _time.sleep_ms(10)

    def _turn_motors(self, speed: float, other: float, degrees: float) -> None:
        self._motors.run_angle(speed, other, degrees, self._stop_action, _RAMP, _RAMP)
        self._await_move()

    def _run_for(self, speed: float, other: float, seconds: float) -> None:
        sign = -1 if seconds < 0 else 1
        self._motors.run_time(sign * speed, sign * other, 1000 * abs(seconds), self._stop_action, _RAMP, _RAMP)
        self._await_move()

    def stop(self) -> None:
        """Stops turning."""
        self._motors.stop(self._stop_action)

    def get_default_speed(self) -> int:
        return self._default_speed

    def set_default_speed(self, speed: int) -> None:
        """Sets the speed for moves that give none, from -100 to 100 percent."""
        self._default_speed = percent("speed", speed)

    def set_stop_action(self, action: str) -> None:
        """Chooses what happens after a move: `"coast"`, `"brake"` or `"hold"`."""
        self._stop_action = one_of("action", action, _STOP_ACTIONS)

    def was_interrupted(self) -> bool:
        """Every move blocks until it is over, so none can be cut short by another."""
        return False


class Motor(_Motors):
    """One motor, on a port such as `"F"`."""

    _default_speed = 75

    def __init__(self, port: str) -> None:
        self._motors = _tank.Tank(expect(port, _ports.MOTOR))

    def start(self, speed: int | None = None) -> None:
        """Keeps turning, at a speed from -100 to 100 percent."""
        self._motors.run(self._native_speed(speed), 0, _RAMP)

    def start_at_power(self, power: int) -> None:
        """Gives the motor power, from -100 to 100 percent. It slows down if its work is hard."""
        self._motors.dc(percent("power", power))

    def run_for_degrees(self, degrees: int, speed: int | None = None) -> None:
        """Turns by `degrees`, at a speed from -100 to 100 percent. 360 is one whole turn."""
        self._turn_motors(self._native_speed(speed), 0, whole("degrees", degrees))

    def run_for_rotations(self, rotations: float, speed: int | None = None) -> None:
        """Makes this many whole turns, at a speed from -100 to 100 percent."""
        self._turn_motors(self._native_speed(speed), 0, 360 * number("rotations", rotations))

    def run_for_seconds(self, seconds: float, speed: int | None = None) -> None:
        """Turns for this many seconds, at a speed from -100 to 100 percent."""
        self._run_for(self._native_speed(speed), 0, number("seconds", seconds))

    def run_to_degrees_counted(self, degrees: int, speed: int | None = None) -> None:
        self._turn_motors(abs(self._native_speed(speed)), 0, whole("degrees", degrees) - self._motors.angle())

    def run_to_position(self, degrees: int, direction: str = "shortest path", speed: int | None = None) -> None:
        """Turns until the mark on its shaft points to `degrees`, from 0 to 359."""
        if whole("degrees", degrees) not in range(360):
            raise ValueError("degrees is not in the range 0-359")
        one_of("direction", direction, ("shortest path", "clockwise", "counterclockwise"))
        self._turn_motors(
            abs(self._native_speed(speed)), 0, _tank.turn_to(self._motors.mark(), degrees, direction.lower().split()[0])
        )

    def get_speed(self) -> int:
        return round(100 * self._motors.speed() / self._motors.free_speed)

    def get_position(self) -> int:
        """Where the mark on its shaft points, from 0 to 359 degrees."""
        return self._motors.mark() % 360

    def get_degrees_counted(self) -> int:
        """How many degrees the motor has turned. One whole turn is 360."""
        return self._motors.angle()

    def set_degrees_counted(self, degrees_counted: int) -> None:
        """Makes `get_degrees_counted()` count on from this many degrees."""
        self._motors.set_angle(whole("degrees_counted", degrees_counted))

    def set_stall_detection(self, stop_when_stalled: bool) -> None:
        self._detects_stalls = stop_when_stalled

    def was_stalled(self) -> bool:
        """Since this was last asked."""
        stalled, self._stalled = self._stalled or self._motors.motion() == _tank.STALLED, False
        return stalled


class MotorPair(_Motors):
    """Drives two wheel motors together: `MotorPair("A", "B")`, with the left one first.

    The left motor is mirrored, so positive is forward.
    """

    _default_speed = 100
    _cm_per_turn = 17.6

    def __init__(self, left_port: str, right_port: str) -> None:
        if left_port == right_port:
            raise RuntimeError("a pair needs two different motors")
        self._motors = _tank.Tank(expect(left_port, _ports.MOTOR), expect(right_port, _ports.MOTOR), -1, 1)
        self._motors.claim_as_wheels()

    def set_motor_rotation(self, amount: float = 17.6, unit: str = "cm") -> None:
        """Says how far the robot goes for one turn of its motors, in `"cm"` or `"in"`."""
        self._cm_per_turn = number("amount", amount) * (1, _CM_PER_INCH)[one_of("unit", unit, ("cm", "in"))]
        _tank.claim_size(10 * abs(self._cm_per_turn) / pi)

    def _start_move(self, amount: float, unit: str, left: float, right: float) -> None:
        index = one_of("unit", unit, _UNITS)
        if _UNITS[index] == "seconds":
            self._run_for(left, right, number("amount", amount))
        else:
            per_cm = 360 / self._cm_per_turn
            self._turn_motors(left, right, number("amount", amount) * (per_cm, per_cm * _CM_PER_INCH, 360, 1)[index])

    def move(self, amount: float, unit: str = "cm", steering: int = 0, speed: int | None = None) -> None:
        """Drives an amount of `"cm"`, `"degrees"`, `"rotations"` or `"seconds"`. Steer from -100 (left) to 100."""
        left, right = _tank.steer(self._native_speed(speed), percent("steering", steering))
        self._start_move(amount, unit, left, right)

    def move_tank(
        self, amount: float, unit: str = "cm", left_speed: int | None = None, right_speed: int | None = None
    ) -> None:
        """Drives an amount, with a speed for each wheel from -100 to 100 percent."""
        self._start_move(
            amount, unit, self._native_speed(left_speed, "left_speed"), self._native_speed(right_speed, "right_speed")
        )

    def start(self, steering: int = 0, speed: int | None = None) -> None:
        """Keeps driving. Steer from -100 (left) to 100 (right). The speed is in percent."""
        left, right = _tank.steer(self._native_speed(speed), percent("steering", steering))
        self._motors.run(left, right, _RAMP)

    def start_tank(self, left_speed: int, right_speed: int) -> None:
        """Keeps driving, with a speed for each wheel from -100 to 100 percent."""
        self._motors.run(
            self._native_speed(left_speed, "left_speed"), self._native_speed(right_speed, "right_speed"), _RAMP
        )

    def start_at_power(self, power: int, steering: int = 0) -> None:
        """Keeps driving with this much power, in percent. Steer from -100 (left) to 100 (right)."""
        left, right = _tank.steer(percent("power", power), percent("steering", steering))
        self._motors.dc(left, right)

    def start_tank_at_power(self, left_power: int, right_power: int) -> None:
        """Keeps driving, with a power for each wheel from -100 to 100 percent."""
        self._motors.dc(percent("left_power", left_power), percent("right_power", right_power))
