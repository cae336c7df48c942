"""Opens ports, and waits for moves, as SPIKE 3 does."""

import _ports
import _types as _t
from _doorway import no_device
from _tank import MOVING, STALLED, Tank

READY = 0
CANCELLED = 3

# By the numbers of `motor.COAST` to `motor.SMART_BRAKE`, which are also those of device calls.
_STOPS = range(6)

_checked: dict[int, int] = {}
_motors: dict[int, Tank] = {}
# Counts each motor's commands, so that a move can tell that another has taken its place.
_commands = [0] * 6


def expect(port: int, kind: int) -> int:
    if _checked.get(port) != kind:
        if port not in range(6):
            raise ValueError(f"{port!r} is not a port: use port.A to port.F")
        problem = _ports.problem(port, kind, "port." + "ABCDEF"[port])
        if problem:
            raise no_device(problem)
        _checked[port] = kind
    return port


def motor_on(port: int) -> Tank:
    if port not in _motors:
        _motors[port] = Tank(expect(port, _ports.MOTOR))
    return _motors[port]


def stop_mode(stop: int) -> int:
    if stop not in _STOPS:
        raise ValueError(f"{stop!r} is not a way to stop, such as motor.BRAKE")
    return stop


def commanded(motors: Tank) -> Tank:
    _commands[motors.port] += 1
    if motors.other >= 0:
        _commands[motors.other] += 1
    return motors


def _count(motors: Tank) -> int:
    return _commands[motors.port] + (_commands[motors.other] if motors.other >= 0 else 0)


def outcome(motors: Tank, stop: int) -> _t.Task:
    """For the move that has just begun. It runs whether or not anyone awaits this."""
    return _watch(motors, stop, _count(motors))


def _watch(motors: Tank, stop: int, count: int) -> _t.Task:
    while count == _count(motors):
        motion = motors.motion()
        if motion == STALLED:
            motors.stop(stop)
            return STALLED
        if motion != MOVING:
            return READY
        yield None
    return CANCELLED
