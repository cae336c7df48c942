"""An EV3's motors and sensors, with GearsBot's pen and GPS sensor."""

import _colors
import _ev3_sensors
import _ports
import _sensors
from _doorway import no_device
from _gearsbot import GpsReadings, Pen
from _missing import NotSimulated
from _pybricks.devices import expect_device
from _pybricks_ev3.motor import Motor
from pybricks.parameters import Color, Direction, Port

__all__ = [
    "ColorSensor",
    "GPSSensor",
    "GyroSensor",
    "InfraredSensor",
    "Motor",
    "Pen",
    "TouchSensor",
    "UltrasonicSensor",
]

_COLORS = (None, Color.BLACK, Color.BLUE, Color.GREEN, Color.YELLOW, Color.RED, Color.WHITE, Color.BROWN)

InfraredSensor = NotSimulated("InfraredSensor")


class ColorSensor:
    """Sees colours and how bright the floor is, on a port such as `Port.S1`."""

    ambient = NotSimulated("ColorSensor.ambient")

    def __init__(self, port: Port) -> None:
        self._port = expect_device(port, _ports.COLOR_SENSOR)

    def color(self) -> Color | None:
        """The colour that it sees, such as `Color.RED`, or `None`."""
        return _COLORS[_ev3_sensors.color_number(self._port)]

    def reflection(self) -> int:
        """How bright the floor is, from 0 for black to 100 for white."""
        return _colors.reflection(self._port)

    def rgb(self) -> tuple[int, int, int]:
        """How much red, green and blue it sees, each from 0 to 100."""
        return _colors.scaled_parts(self._port, 100)


class GyroSensor:
    """Feels how the robot turns."""

    def __init__(
        self, port: Port, positive_direction: Direction = Direction.CLOCKWISE, direction: Direction | None = None
    ) -> None:
        """The documentation and the firmware differ on the second argument's name."""
        self._port = expect_device(port, _ports.GYRO_SENSOR)
        self._sign = -1 if Direction.value_of(direction or positive_direction) else 1
        GyroSensor.reset_angle(self, 0)

    def angle(self) -> int:
        """How many degrees the robot has turned right. Left is minus."""
        return self._sign * _ev3_sensors.gyro_angle(self._port)

    def speed(self) -> int:
        """How fast the robot is turning, in degrees a second."""
        return self._sign * _ev3_sensors.gyro_rate(self._port)

    def reset_angle(self, angle: float) -> None:
        """Makes `angle()` count on from this many degrees, usually 0."""
        _ev3_sensors.reset_gyro(self._port, self._sign * angle)


class TouchSensor:
    def __init__(self, port: Port) -> None:
        self._port = expect_device(port, _ports.FORCE_SENSOR)

    def pressed(self) -> bool:
        """`True` if its button is pushed in."""
        return _sensors.is_pressed(self._port)


class UltrasonicSensor:
    presence = NotSimulated("UltrasonicSensor.presence")

    def __init__(self, port: Port) -> None:
        self._port = expect_device(port, _ports.ULTRASONIC_SENSOR)

    def distance(self, silent: bool = False) -> int:
        """How many mm it is to the nearest thing ahead, or 2550 if there is nothing."""
        return _ev3_sensors.distance_mm(self._port)


class GPSSensor(GpsReadings):
    def __init__(self, port: Port) -> None:
        self._port = expect_device(port, _ports.GPS_SENSOR)


class Ev3devSensor:
    """Any sensor, by its modes. `pybricks.iodevices` offers it."""

    def __init__(self, port: Port) -> None:
        self._name = port
        self.port_index = Port.value_of(port) - _ports.FIRST_SENSOR_PORT
        self.sensor_index = self.port_index

    def read(self, mode: str) -> tuple[int, ...]:
        problem = _ports.problem(self._name.value, _ev3_sensors.kind_for(mode), self._name)
        if problem:
            raise no_device(problem)
        return _ev3_sensors.read(self._name.value, mode)
