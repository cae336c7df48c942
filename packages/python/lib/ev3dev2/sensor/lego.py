"""The EV3's own sensors. Readings are properties."""

import _colors
import _ev3_sensors
import _ports
import _sensors
import _tasks
import _types as _t
from _missing import MissingReading, NotSimulated
from ev3dev2.sensor import Sensor

__all__ = [
    "ColorSensor",
    "GyroSensor",
    "InfraredSensor",
    "LaserRangeSensor",
    "LightSensor",
    "Sensor",
    "SoundSensor",
    "TouchSensor",
    "UltrasonicSensor",
]

InfraredSensor = NotSimulated("InfraredSensor")
LightSensor = NotSimulated("LightSensor")
SoundSensor = NotSimulated("SoundSensor")


class TouchSensor(Sensor):
    MODE_TOUCH = "TOUCH"
    _KIND = _ports.FORCE_SENSOR

    @property
    def is_pressed(self) -> int:
        """1 if its button is pushed in, and 0 if not."""
        return int(_sensors.is_pressed(self._port))

    @property
    def is_released(self) -> bool:
        return not self.is_pressed

    def wait_for_pressed(self, timeout_ms: float | None = None, sleep_ms: float = 10) -> bool:
        return _tasks.block_until(lambda: self.is_pressed, timeout_ms)

    def wait_for_released(self, timeout_ms: float | None = None, sleep_ms: float = 10) -> bool:
        return _tasks.block_until(lambda: self.is_released, timeout_ms)

    def wait_for_bump(self, timeout_ms: float | None = None, sleep_ms: float = 10) -> bool:
        return self.wait_for_pressed(timeout_ms) and self.wait_for_released(timeout_ms)


class ColorSensor(Sensor):
    """Sees colours and how bright the floor is, on an input such as `INPUT_1`."""

    MODE_COL_REFLECT, MODE_COL_AMBIENT, MODE_COL_COLOR = "COL-REFLECT", "COL-AMBIENT", "COL-COLOR"
    MODE_REF_RAW, MODE_RGB_RAW = "REF-RAW", "RGB-RAW"
    COLOR_NOCOLOR, COLOR_BLACK, COLOR_BLUE, COLOR_GREEN, COLOR_YELLOW, COLOR_RED, COLOR_WHITE, COLOR_BROWN = range(8)
    COLORS = ("NoColor", "Black", "Blue", "Green", "Yellow", "Red", "White", "Brown")
    _KIND = _ports.COLOR_SENSOR

    red_max = green_max = blue_max = _ev3_sensors.RAW_WHITE

    ambient_light_intensity = MissingReading("ColorSensor.ambient_light_intensity")
    hls = MissingReading("ColorSensor.hls")
    lab = MissingReading("ColorSensor.lab")

    @property
    def reflected_light_intensity(self) -> int:
        """How bright the floor is, from 0 for black to 100 for white."""
        return _colors.reflection(self._port)

    @property
    def color(self) -> int:
        """The number of the colour that it sees, such as `ColorSensor.COLOR_RED`."""
        return _ev3_sensors.color_number(self._port)

    @property
    def color_name(self) -> str:
        """The name of the colour that it sees, such as `"Red"`."""
        return self.COLORS[self.color]

    @property
    def raw(self) -> tuple[int, int, int]:
        return _colors.scaled_parts(self._port, _ev3_sensors.RAW_WHITE)

    @property
    def red(self) -> int:
        return self.raw[0]

    @property
    def green(self) -> int:
        return self.raw[1]

    @property
    def blue(self) -> int:
        return self.raw[2]

    @property
    def rgb(self) -> tuple[int, ...]:
        """Each up to 255, which is what `calibrate_white` saw."""
        whites = (self.red_max, self.green_max, self.blue_max)
        return tuple(min(255, 255 * part // max(1, whites[i])) for i, part in enumerate(self.raw))

    @property
    def hsv(self) -> tuple[float, float, int]:
        """Hue and saturation up to 1, and value up to 255."""
        red, green, blue = self.rgb
        hue, saturation, _ = _colors.hsv(red << 16 | green << 8 | blue)
        return hue / 360, saturation / 100, max(red, green, blue)

    def calibrate_white(self) -> None:
        self.red_max, self.green_max, self.blue_max = self.raw


class GyroSensor(Sensor):
    """Feels how the robot turns."""

    MODE_GYRO_ANG, MODE_GYRO_RATE, MODE_GYRO_FAS = "GYRO-ANG", "GYRO-RATE", "GYRO-FAS"
    MODE_GYRO_G_A, MODE_GYRO_CAL = "GYRO-G&A", "GYRO-CAL"
    _KIND = _ports.GYRO_SENSOR

    @property
    def angle(self) -> int:
        """How many degrees the robot has turned right. Left is minus."""
        return _ev3_sensors.gyro_angle(self._port)

    @property
    def rate(self) -> int:
        """How fast the robot is turning, in degrees a second."""
        return _ev3_sensors.gyro_rate(self._port)

    @property
    def angle_and_rate(self) -> tuple[int, int]:
        return self.angle, self.rate

    def circle_angle(self) -> int:
        """Anticlockwise from 0 to 359, and 90 at the start."""
        return (90 - self.angle) % 360

    def reset(self) -> None:
        """Makes the way that the robot faces now count as 0 degrees."""
        _ev3_sensors.reset_gyro(self._port)

    calibrate = reset

    def wait_until_angle_changed_by(self, delta: float, direction_sensitive: bool = False) -> None:
        start = self.angle
        sign = 1 if delta > 0 else -1
        measure: _t.Function = (lambda turned: sign * turned) if direction_sensitive else abs
        _tasks.block_until(lambda: measure(self.angle - start) >= abs(delta))


class UltrasonicSensor(Sensor):
    """Measures how far away walls and robots are.

    A laser will do in its place, as in GearsBot.
    """

    MODE_US_DIST_CM, MODE_US_DIST_IN = "US-DIST-CM", "US-DIST-IN"
    _KIND = _ports.ULTRASONIC_SENSOR
    _OR_KIND = _ports.LASER_SENSOR

    other_sensor_present = MissingReading("UltrasonicSensor.other_sensor_present")

    @property
    def distance_centimeters(self) -> float:
        """How many cm it is to the nearest thing ahead, or 255 if there is nothing."""
        return _ev3_sensors.distance_mm(self._port) / 10

    @property
    def distance_inches(self) -> float:
        return round(self.distance_centimeters / 2.54, 1)

    distance_centimeters_continuous = distance_centimeters_ping = distance_centimeters
    distance_inches_continuous = distance_inches_ping = distance_inches


class LaserRangeSensor(UltrasonicSensor):
    _KIND = _ports.LASER_SENSOR
    _OR_KIND = _ports.ULTRASONIC_SENSOR
