"""The hub and its gyro."""

from _doorway import BUSY, NotSimulated, busy, call, check, look_up, not_simulated
from pybricks.parameters import Axis, Side

_HEADING = look_up("imu.heading")
_RESET_HEADING = look_up("imu.resetHeading")
_TILT = look_up("imu.tilt")
_ACCELERATION = look_up("imu.acceleration")
_ANGULAR_VELOCITY = look_up("imu.angularVelocity")

_GRAVITY = 9810
_SIDES = ((Side.FRONT, Side.BACK), (Side.LEFT, Side.RIGHT), (Side.TOP, Side.BOTTOM))


def _vector(reading: int) -> tuple[float, ...]:
    return tuple(float(call(reading, index)) for index in range(3))


def _along(reading: int, axis: Axis | None) -> float | tuple[float, ...]:
    parts = _vector(reading)
    return parts if axis is None else sum(parts[index] * axis[index] for index in range(3))


class IMU:
    rotation = not_simulated("imu.rotation")
    orientation = not_simulated("imu.orientation")
    settings = not_simulated("imu.settings")

    def ready(self) -> bool:
        return True

    def heading(self) -> float:
        """Degrees turned clockwise. It keeps counting past 180."""
        return float(call(_HEADING, 0))

    def reset_heading(self, angle: float) -> None:
        status = call(_RESET_HEADING, angle)
        if status == BUSY:
            raise busy("a drive base is using the gyro, so call its stop() first")
        check(status)

    def tilt(self) -> tuple[int, int]:
        """Pitch (nose down) and roll (left side up), in degrees."""
        return round(call(_TILT, 0)), round(call(_TILT, 1))

    def acceleration(self, axis: Axis | None = None) -> float | tuple[float, ...]:
        """In mm/s², gravity included."""
        return _along(_ACCELERATION, axis)

    def angular_velocity(self, axis: Axis | None = None) -> float | tuple[float, ...]:
        """In deg/s, anticlockwise about each axis."""
        return _along(_ANGULAR_VELOCITY, axis)

    def stationary(self) -> bool:
        force = sum(part * part for part in _vector(_ACCELERATION)) ** 0.5
        return abs(force - _GRAVITY) < 250 and all(abs(part) < 2 for part in _vector(_ANGULAR_VELOCITY))

    def up(self) -> Side:
        parts = _vector(_ACCELERATION)
        index = max(range(3), key=lambda each: abs(parts[each]))
        return _SIDES[index][parts[index] < 0]


class PrimeHub:
    """Readings follow the robot's own axes, which is what naming the hub's sides achieves on a real one."""

    def __init__(
        self,
        top_side: Axis = Axis.Z,
        front_side: Axis = Axis.X,
        broadcast_channel: int | None = None,
        observe_channels: list[int] | None = None,
    ) -> None:
        self.imu = IMU()
        for name in ("battery", "ble", "buttons", "charger", "display", "light", "speaker", "system"):
            setattr(self, name, NotSimulated("hub." + name))


InventorHub = PrimeHub
ThisHub = PrimeHub
