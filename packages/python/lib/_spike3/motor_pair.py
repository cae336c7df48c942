"""Two motors as a drive base. The left one is mirrored, so positive is forward."""

import _tank
import _types as _t
from _spike3 import devices as _devices
from _spike3 import motor as _motor

PAIR_1, PAIR_2, PAIR_3 = range(3)

_pairs: dict[int, _tank.Tank] = {}


def _command(pair: int) -> _tank.Tank:
    if pair not in _pairs:
        raise RuntimeError("these motors are not paired: call motor_pair.pair first")
    return _devices.commanded(_pairs[pair])


def pair(pair: int, left_motor: int, right_motor: int) -> None:
    """Joins two wheel motors. Do this first: `motor_pair.pair(motor_pair.PAIR_1, port.A, port.B)`."""
    if pair not in range(3):
        raise ValueError(f"{pair!r} is not a pair: use motor_pair.PAIR_1 to PAIR_3")
    if left_motor == right_motor:
        raise ValueError("a pair needs two different motors")
    _pairs[pair] = _tank.Tank(_devices.motor_on(left_motor).port, _devices.motor_on(right_motor).port, -1, 1)
    _pairs[pair].claim_as_wheels()


def unpair(pair: int) -> None:
    """Splits the pair into two single motors again."""
    _pairs.pop(pair, None)


def stop(pair: int, *, stop: int = _motor.BRAKE) -> None:
    """Stops both wheels."""
    _command(pair).stop(_devices.stop_mode(stop))


def move(pair: int, steering: int, *, velocity: int = 360, acceleration: int = 1000) -> None:
    """Keeps driving, with the wheels at `velocity` degrees a second. Steer from -100 (left) to 100 (right)."""
    left, right = _steer(pair, velocity, steering)
    _command(pair).run(left, right, acceleration)


def move_tank(pair: int, left_velocity: int, right_velocity: int, *, acceleration: int = 1000) -> None:
    """Keeps driving, with a speed for each wheel in degrees a second."""
    _command(pair).run(left_velocity, right_velocity, acceleration)


def move_tank_for_degrees(
    pair: int,
    degrees: int,
    left_velocity: float,
    right_velocity: float,
    *,
    stop: int = _motor.BRAKE,
    acceleration: int = 1000,
    deceleration: int = 1000,
) -> _t.Task:
    """Drives with a speed for each wheel, until the faster one has turned `degrees`. Use `await` with it."""
    motors = _command(pair)
    motors.run_angle(left_velocity, right_velocity, degrees, _devices.stop_mode(stop), acceleration, deceleration)
    return _devices.outcome(motors, stop)


def move_tank_for_time(
    pair: int,
    left_velocity: float,
    right_velocity: float,
    duration: int,
    *,
    stop: int = _motor.BRAKE,
    acceleration: int = 1000,
    deceleration: int = 1000,
) -> _t.Task:
    """Drives for `duration` milliseconds, with each wheel's speed in degrees a second. Use `await` with it."""
    motors = _command(pair)
    motors.run_time(left_velocity, right_velocity, duration, _devices.stop_mode(stop), acceleration, deceleration)
    return _devices.outcome(motors, stop)


def _steer(pair: int, velocity: int, steering: int) -> tuple[float, float]:
    """A velocity beyond the motors' is cut first, so that the curve stays the same."""
    top = _command(pair).free_speed
    return _tank.steer(max(-top, min(velocity, top)), steering)


def move_for_degrees(
    pair: int,
    degrees: int,
    steering: int,
    *,
    velocity: int = 360,
    stop: int = _motor.BRAKE,
    acceleration: int = 1000,
    deceleration: int = 1000,
) -> _t.Task:
    """Drives until the faster wheel has turned `degrees`. Steer from -100 (left) to 100. Use `await` with it."""
    left, right = _steer(pair, velocity, steering)
    return move_tank_for_degrees(
        pair, degrees, left, right, stop=stop, acceleration=acceleration, deceleration=deceleration
    )


def move_for_time(
    pair: int,
    duration: int,
    steering: int,
    *,
    velocity: int = 360,
    stop: int = _motor.BRAKE,
    acceleration: int = 1000,
    deceleration: int = 1000,
) -> _t.Task:
    """Drives for `duration` milliseconds. Steer from -100 (left) to 100 (right). Use `await` with it."""
    left, right = _steer(pair, velocity, steering)
    return move_tank_for_time(
        pair, left, right, duration, stop=stop, acceleration=acceleration, deceleration=deceleration
    )
