"""Single motors. Angles are in degrees, clockwise, and velocities in deg/s."""

import _tank
import _types as _t
from _spike3 import devices as _devices

READY, RUNNING, STALLED, CANCELLED, ERROR, DISCONNECTED = range(6)
CANCELED = CANCELLED
COAST, BRAKE, HOLD, CONTINUE, SMART_COAST, SMART_BRAKE = range(6)
CLOCKWISE, COUNTERCLOCKWISE, SHORTEST_PATH, LONGEST_PATH = range(4)

_WAYS = ("clockwise", "counterclockwise", "shortest", "longest")


def _command(port: int) -> _tank.Tank:
    return _devices.commanded(_devices.motor_on(port))


def absolute_position(port: int) -> int:
    """Where the mark on the motor's shaft points, from -180 to 179 degrees."""
    return _devices.motor_on(port).mark()


def relative_position(port: int) -> int:
    """How many degrees the motor has turned. One whole turn is 360."""
    return _devices.motor_on(port).angle()


def reset_relative_position(port: int, position: int) -> None:
    """Makes `relative_position` count on from this many degrees."""
    _devices.motor_on(port).set_angle(position)


def velocity(port: int) -> int:
    """How fast the motor is turning, in degrees a second."""
    return _devices.motor_on(port).speed()


def status(port: int) -> int:
    return (READY, RUNNING, STALLED, RUNNING)[_devices.motor_on(port).motion()]


def get_duty_cycle(port: int) -> int:
    return round(100 * _devices.motor_on(port).duty())


def set_duty_cycle(port: int, pwm: int) -> None:
    """Gives the motor power, from -10000 to 10000."""
    _command(port).dc(pwm / 100)


def run(port: int, velocity: int, *, acceleration: int = 1000) -> None:
    """Keeps turning at `velocity` degrees a second. Minus turns the other way."""
    _command(port).run(velocity, 0, acceleration)


def stop(port: int, *, stop: int = BRAKE) -> None:
    """Stops the motor on this port."""
    _command(port).stop(_devices.stop_mode(stop))


def run_for_degrees(
    port: int, degrees: float, velocity: int, *, stop: int = BRAKE, acceleration: int = 1000, deceleration: int = 1000
) -> _t.Task:
    """Turns by `degrees`, at `velocity` degrees a second. Put `await` before it to wait for the end."""
    motor = _command(port)
    motor.run_angle(velocity, 0, degrees, _devices.stop_mode(stop), acceleration, deceleration)
    return _devices.outcome(motor, stop)


def run_for_time(
    port: int, duration: int, velocity: int, *, stop: int = BRAKE, acceleration: int = 1000, deceleration: int = 1000
) -> _t.Task:
    """Turns for `duration` milliseconds, at `velocity` degrees a second. Use `await` to wait for the end."""
    motor = _command(port)
    motor.run_time(velocity, 0, duration, _devices.stop_mode(stop), acceleration, deceleration)
    return _devices.outcome(motor, stop)


def run_to_absolute_position(
    port: int,
    position: int,
    velocity: int,
    *,
    direction: int = SHORTEST_PATH,
    stop: int = BRAKE,
    acceleration: int = 1000,
    deceleration: int = 1000,
) -> _t.Task:
    """Turns until the mark on its shaft points to `position` degrees. Use `await` to wait for the end."""
    if direction not in range(4):
        raise ValueError(f"{direction!r} is not a direction, such as motor.SHORTEST_PATH")
    degrees = _tank.turn_to(absolute_position(port), position, _WAYS[direction])
    return run_for_degrees(
        port, degrees, abs(velocity), stop=stop, acceleration=acceleration, deceleration=deceleration
    )


def run_to_relative_position(
    port: int, position: int, velocity: int, *, stop: int = BRAKE, acceleration: int = 1000, deceleration: int = 1000
) -> _t.Task:
    """Turns until its `relative_position` is `position` degrees. Use `await` to wait for the end."""
    degrees = position - relative_position(port)
    return run_for_degrees(
        port, degrees, abs(velocity), stop=stop, acceleration=acceleration, deceleration=deceleration
    )
