"""One motor. It counts 360 to a turn."""

import _ports
import _tank
import _tasks
import _types as _t
from _doorway import call, look_up
from _ev3dev import addresses
from _ev3dev.speeds import SpeedValue, native
from _missing import MissingReading, NoEffect

_CLAIM_MOTOR = look_up("claim.motor")

# In deg/s². With no ramp set, a motor starts as briskly as its tyres allow, and a timed run ends abruptly.
RAMP = 6000
ABRUPT = 20_000
# In the order of device calls.
_STOP_ACTIONS = ("coast", "brake", "hold")

# The driver keeps a motor's polarity, so all objects on one port share it.
_tanks: dict[int, _tank.Tank] = {}


def then(brake: bool) -> int:
    return _tank.HOLD if brake else _tank.COAST


class _Gain(NoEffect):
    """A setting of the driver's own controller."""

    def __get__(self, *_owner: object) -> int:
        return self()

    def __set__(self, *_owner_and_value: object) -> None:
        self()


class Motor:
    """One motor, on an output such as `OUTPUT_A`."""

    POLARITY_NORMAL = "normal"
    POLARITY_INVERSED = "inversed"
    STOP_ACTION_COAST, STOP_ACTION_BRAKE, STOP_ACTION_HOLD = _STOP_ACTIONS
    STATE_RUNNING, STATE_RAMPING, STATE_HOLDING = "running", "ramping", "holding"
    STATE_OVERLOADED, STATE_STALLED = "overloaded", "stalled"

    _MODEL = 3
    driver_name = "lego-ev3-l-motor"
    max_speed = 1050
    count_per_rot = 360
    connected = True

    is_ramping = MissingReading("Motor.is_ramping")
    speed_p, speed_i, speed_d = (_Gain("Motor.speed_" + letter, 0) for letter in "pid")
    position_p, position_i, position_d = (_Gain("Motor.position_" + letter, 0) for letter in "pid")

    def __init__(self, address: str | None = None, **_keywords: object) -> None:
        port = addresses.expect(address, _ports.MOTOR, model=-1 if type(self) is Motor else self._MODEL)
        if port not in _tanks:
            _tanks[port] = _tank.Tank(port)
        self._motor = _tanks[port]
        self.address = addresses.name_of(port)
        self._forget_settings()
        call(_CLAIM_MOTOR, port, self._MODEL, self._motor.sign)

    def _forget_settings(self) -> None:
        self.speed_sp = self.position_sp = self.time_sp = self.ramp_up_sp = self.ramp_down_sp = self._duty = 0
        self.stop_action = "coast"
        self._direct = False

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.address})"

    @property
    def polarity(self) -> str:
        return "normal" if self._motor.sign > 0 else "inversed"

    @polarity.setter
    def polarity(self, polarity: str) -> None:
        if polarity not in ("normal", "inversed"):
            raise ValueError(f"{polarity!r} is not 'normal' or 'inversed'")
        self._motor.sign = 1 if polarity == "normal" else -1
        call(_CLAIM_MOTOR, self._motor.port, self._MODEL, self._motor.sign)

    @property
    def position(self) -> int:
        """How many degrees the motor has turned. You can set it too, usually to 0."""
        return self._motor.angle()

    @position.setter
    def position(self, position: float) -> None:
        self._motor.set_angle(position)

    @property
    def degrees(self) -> int:
        return self.position

    @property
    def rotations(self) -> float:
        return self.position / 360

    @property
    def speed(self) -> int:
        """How fast the motor is turning, in degrees a second."""
        return self._motor.speed()

    @property
    def duty_cycle(self) -> int:
        return round(self._motor.duty())

    @property
    def duty_cycle_sp(self) -> float:
        return self._duty

    @duty_cycle_sp.setter
    def duty_cycle_sp(self, duty: float) -> None:
        self._duty = duty
        if self._direct:
            self._motor.dc(duty)

    @property
    def state(self) -> list[str]:
        motion = self._motor.motion()
        if motion == _tank.RESTING:
            return ["holding"] if self.stop_action == "hold" else []
        return ["running", "overloaded", "stalled"] if motion == _tank.STALLED else ["running"]

    @property
    def is_running(self) -> bool:
        return "running" in self.state

    @property
    def is_holding(self) -> bool:
        return "holding" in self.state

    @property
    def is_stalled(self) -> bool:
        return "stalled" in self.state

    @property
    def is_overloaded(self) -> bool:
        return "overloaded" in self.state

    def _ramps(self, down: float = RAMP) -> tuple[float, float]:
        """A ramp is the time in ms from rest to the top speed."""
        top = 1000 * self.max_speed
        return (
            top / self.ramp_up_sp if self.ramp_up_sp else RAMP,
            top / self.ramp_down_sp if self.ramp_down_sp else down,
        )

    def _prepare(self, settings: dict[str, object]) -> int:
        """Applies the settings, and returns how the move is to end."""
        self._direct = False
        for name, value in settings.items():
            setattr(self, name, value)
        if self.stop_action not in _STOP_ACTIONS:
            raise ValueError(f"{self.stop_action!r} is not 'coast', 'brake' or 'hold'")
        return _STOP_ACTIONS.index(self.stop_action)

    def run_forever(self, **settings: object) -> None:
        self._prepare(settings)
        self._motor.run(self.speed_sp, 0, self._ramps()[0])

    def run_to_rel_pos(self, **settings: object) -> None:
        """Starts turning by `position_sp` degrees, at `speed_sp` degrees a second."""
        ending = self._prepare(settings)
        self._motor.run_angle(abs(self.speed_sp), 0, self.position_sp, ending, *self._ramps())

    def run_to_abs_pos(self, **settings: object) -> None:
        ending = self._prepare(settings)
        self._motor.run_angle(abs(self.speed_sp), 0, self.position_sp - self.position, ending, *self._ramps())

    def run_timed(self, **settings: object) -> None:
        ending = self._prepare(settings)
        self._motor.run_time(self.speed_sp, 0, self.time_sp, ending, *self._ramps(ABRUPT))

    def run_direct(self, **settings: object) -> None:
        self._prepare(settings)
        self._direct = True
        self._motor.dc(self._duty)

    def stop(self, **settings: object) -> None:
        self._motor.stop(self._prepare(settings))

    def _obey(self, command: str) -> None:
        if command not in "run-forever run-to-abs-pos run-to-rel-pos run-timed run-direct stop reset".split():
            raise ValueError(f"{command!r} is not a command, such as 'run-forever'")
        getattr(self, command.replace("-", "_"))()

    command = property(None, _obey)

    def reset(self, **_settings: object) -> None:
        self._forget_settings()
        self.stop(polarity="normal", position=0)

    def wait(self, cond: _t.Function, timeout: float | None = None) -> bool:
        return _tasks.block_until(lambda: cond(self.state), timeout)

    def wait_until(self, s: str, timeout: float | None = None) -> bool:
        return self.wait(lambda state: s in state, timeout)

    def wait_while(self, s: str, timeout: float | None = None) -> bool:
        return self.wait(lambda state: s not in state, timeout)

    def wait_until_not_moving(self, timeout: float | None = None) -> bool:
        """A stall counts as not moving."""
        return self.wait(lambda state: "running" not in state or "stalled" in state, timeout)

    def _end(self, block: bool) -> None:
        if block:
            self._motor.wait()

    def on(self, speed: SpeedValue | float, brake: bool = True, block: bool = False) -> None:
        """Keeps turning, at a speed from -100 to 100 percent."""
        self.run_forever(speed_sp=native(speed, self), stop_action=_STOP_ACTIONS[then(brake)])
        if block:
            self.wait_until_not_moving()

    def off(self, brake: bool = True) -> None:
        """Stops the motor. With `brake=False`, it spins freely."""
        self.stop(stop_action=_STOP_ACTIONS[then(brake)])

    def on_for_degrees(self, speed: SpeedValue | float, degrees: float, brake: bool = True, block: bool = True) -> None:
        """Turns by `degrees`, at a speed from -100 to 100 percent. 360 is one whole turn."""
        speed = native(speed, self)
        amount = degrees if speed >= 0 else -degrees
        self.run_to_rel_pos(speed_sp=speed, position_sp=amount, stop_action=_STOP_ACTIONS[then(brake)])
        self._end(block)

    def on_for_rotations(
        self, speed: SpeedValue | float, rotations: float, brake: bool = True, block: bool = True
    ) -> None:
        """Makes this many whole turns, at a speed from -100 to 100 percent."""
        self.on_for_degrees(speed, 360 * rotations, brake, block)

    def on_to_position(
        self, speed: SpeedValue | float, position: float, brake: bool = True, block: bool = True
    ) -> None:
        """Turns until its `position` is this many degrees, at a speed in percent."""
        self.run_to_abs_pos(speed_sp=native(speed, self), position_sp=position, stop_action=_STOP_ACTIONS[then(brake)])
        self._end(block)

    def on_for_seconds(self, speed: SpeedValue | float, seconds: float, brake: bool = True, block: bool = True) -> None:
        """Turns for this many seconds, at a speed from -100 to 100 percent."""
        if seconds < 0:
            raise ValueError(f"seconds is negative ({seconds})")
        self.run_timed(speed_sp=native(speed, self), time_sp=1000 * seconds, stop_action=_STOP_ACTIONS[then(brake)])
        self._end(block)


class LargeMotor(Motor):
    pass


class MediumMotor(Motor):
    _MODEL = 4
    driver_name = "lego-ev3-m-motor"
    max_speed = 1560
