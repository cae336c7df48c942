"""The hub's gyro. Angles are in tenths of a degree, and yaw grows anticlockwise."""

import math as _math

import _hub
import _missing

TOP, FRONT, RIGHT, BOTTOM, BACK, LEFT = range(6)
TAPPED, DOUBLE_TAPPED, SHAKEN, FALLING = range(4)
UNKNOWN = -1

# In the order of the hub's sides in device calls.
_FACES = (FRONT, LEFT, TOP, BACK, RIGHT, BOTTOM)

gesture = _missing.NoEffect("motion_sensor.gesture", UNKNOWN)
tap_count = _missing.NoEffect("motion_sensor.tap_count", 0)
reset_tap_count = _missing.NoEffect("motion_sensor.reset_tap_count")

_zero = 0.0
_yaw_face = TOP


def tilt_angles() -> tuple[int, int, int]:
    """Yaw, pitch and roll, in tenths of a degree. Yaw is how far the robot has turned left: 900 is a quarter turn."""
    pitch, roll = _hub.tilt()
    return (round(_zero - 10 * _hub.turned()) + 1800) % 3600 - 1800, round(10 * pitch), round(10 * roll)


def reset_yaw(angle: int) -> None:
    """Makes the yaw count on from this many tenths of a degree, usually 0."""
    global _zero
    _zero = angle + _hub.turned() * 10


def set_yaw_face(up: int) -> bool:
    """Says which side of the hub faces up, such as `motion_sensor.TOP`."""
    global _yaw_face
    if up not in _FACES:
        raise ValueError(f"{up!r} is not a face, such as motion_sensor.TOP")
    _hub.claim_sides(_FACES.index(up), -1)
    _yaw_face = up
    return True


def get_yaw_face() -> int:
    return _yaw_face


def up_face() -> int:
    return _FACES[_hub.up_side()]


def stable() -> bool:
    """`True` if the robot is standing still."""
    return _hub.is_still()


def acceleration(raw_unfiltered: bool = False) -> tuple[int, ...]:
    """In thousandths of gravity."""
    return tuple(round(1000 * part / _hub.GRAVITY) for part in _hub.acceleration())


def angular_velocity(raw_unfiltered: bool = False) -> tuple[int, ...]:
    return tuple(round(10 * part) for part in _hub.angular_velocity())


def quaternion() -> tuple[float, float, float, float]:
    """w, x, y and z."""
    (cz, sz), (cy, sy), (cx, sx) = [
        (_math.cos(_math.radians(tenths / 20)), _math.sin(_math.radians(tenths / 20))) for tenths in tilt_angles()
    ]
    return (
        cx * cy * cz + sx * sy * sz,
        sx * cy * cz - cx * sy * sz,
        cx * sy * cz + sx * cy * sz,
        cx * cy * sz - sx * sy * cz,
    )
