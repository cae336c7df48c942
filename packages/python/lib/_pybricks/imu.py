"""The hub's gyro and accelerometer."""

from math import cos, radians, sin

import _hub
import _types as _t
from _doorway import BUSY, busy, call, check, look_up
from _missing import NoEffect
from _pybricks.matrix import Matrix, vector
from pybricks.parameters import Side

_HEADING = look_up("imu.heading")
_RESET_HEADING = look_up("imu.resetHeading")

_SIDES = (Side.FRONT, Side.LEFT, Side.TOP, Side.BACK, Side.RIGHT, Side.BOTTOM)


def _along(parts: list[float], axis: Matrix | None) -> _t.Loose:
    return vector(*parts) if axis is None else sum(parts[i] * axis[i] for i in range(3)) / abs(axis)


class IMU:
    """The gyro, which feels how the robot turns and tilts. Here it needs no calibrating."""

    settings = NoEffect("imu.settings", (2.0, 2500.0, (0.0, 0.0, 0.0), (360.0, 360.0, 360.0), (), 360.0))

    def ready(self) -> bool:
        """Whether the gyro is ready to use. Here it is always `True`."""
        return True

    def heading(self, heading_type: str = "1D") -> float:
        """How many degrees the robot has turned right. Left is minus, and it keeps counting past 360."""
        return float(call(_HEADING, 0))

    def reset_heading(self, angle: float) -> None:
        """Makes `heading()` count on from this many degrees, usually 0."""
        status = call(_RESET_HEADING, angle)
        if status == BUSY:
            raise busy("a drive base is using the gyro, so call its stop() first")
        check(status)

    def tilt(self, calibrated: bool = True) -> tuple[int, int]:
        """Two angles in degrees: how far the nose points down, and how far the left side is up."""
        pitch, roll = _hub.tilt()
        return round(pitch), round(roll)

    def acceleration(self, axis: Matrix | None = None, calibrated: bool = True) -> _t.Loose:
        """How hard the robot is pushed along an `Axis`, in mm/s². Gravity counts too, as 9810 upwards."""
        return _along(_hub.acceleration(), axis)

    def angular_velocity(self, axis: Matrix | None = None, calibrated: bool = True) -> _t.Loose:
        """How fast the robot spins around an `Axis`, in degrees a second. Anticlockwise is plus."""
        return _along(_hub.angular_velocity(), axis)

    def _angles(self) -> list[float]:
        pitch, roll = _hub.tilt()
        return [roll, pitch, 0 - _hub.turned()]

    def rotation(self, axis: Matrix, calibrated: bool = True) -> float:
        """How many degrees it has turned anticlockwise around an `Axis`, if it turns around no other."""
        return _along(self._angles(), axis)

    def orientation(self) -> Matrix:
        """Which way the robot lies, as a 3 by 3 `Matrix`. Its columns point ahead, left and up from the robot."""
        (cx, sx), (cy, sy), (cz, sz) = [(cos(radians(each)), sin(radians(each))) for each in self._angles()]
        return Matrix(
            [
                [cz * cy, cz * sy * sx - sz * cx, cz * sy * cx + sz * sx],
                [sz * cy, sz * sy * sx + cz * cx, sz * sy * cx - cz * sx],
                [-sy, cy * sx, cy * cx],
            ]
        )

    def stationary(self) -> bool:
        """`True` if the robot is standing still."""
        return _hub.is_still()

    def up(self, calibrated: bool = True) -> Side:
        """Which side of the robot faces up, such as `Side.TOP`."""
        return _SIDES[_hub.up_side()]
