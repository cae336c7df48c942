"""The colour, distance and force sensors."""

import _colors
import _ports
import _sensors
from _lamps import Lamps
from _missing import NotSimulated
from _spike2.checks import expect, number, one_of
from _tasks import block_until

_MM_PER_UNIT = (10, 25.4, 20)


class ColorSensor:
    """Sees colours and how bright the floor is, on a port such as `"C"`."""

    get_ambient_light = NotSimulated("ColorSensor.get_ambient_light")

    def __init__(self, port: str) -> None:
        self._port = expect(port, _ports.COLOR_SENSOR)
        self._last_color: str | None = ""

    def light_up(self, light_1: int = 100, light_2: int = 100, light_3: int = 100) -> None:
        Lamps(self._port, 3).set((light_1, light_2, light_3))

    def light_up_all(self, brightness: int = 100) -> None:
        Lamps(self._port, 3).set(brightness)

    def get_color(self) -> str | None:
        """The name of the colour that it sees, such as `"red"`, or `None`."""
        return _colors.name_seen(self._port, _colors.SPIKE_HUES)

    def get_reflected_light(self) -> int:
        """How bright the floor is, from 0 for black to 100 for white."""
        return _colors.reflection(self._port)

    def get_rgb_intensity(self) -> tuple[int, int, int, int]:
        red, green, blue = _colors.scaled_parts(self._port, 1024)
        return red, green, blue, (red + green + blue) // 3

    def get_red(self) -> int:
        return self.get_rgb_intensity()[0]

    def get_green(self) -> int:
        return self.get_rgb_intensity()[1]

    def get_blue(self) -> int:
        return self.get_rgb_intensity()[2]

    def wait_until_color(self, color: str | None) -> None:
        """Waits until it sees this colour, such as `"black"`."""
        if color is not None:
            one_of("color", color, ("black", "violet", "blue", "cyan", "green", "yellow", "red", "white"))
        block_until(lambda: self.get_color() == (color and color.lower()))

    def wait_for_new_color(self) -> str | None:
        """The first call returns at once."""
        block_until(lambda: self.get_color() != self._last_color)
        self._last_color = self.get_color()
        return self._last_color


class DistanceSensor:
    """Measures how far away walls and robots are, on a port such as `"E"`."""

    def __init__(self, port: str) -> None:
        self._port = expect(port, _ports.ULTRASONIC_SENSOR)

    def light_up(self, right_top: int, left_top: int, right_bottom: int, left_bottom: int) -> None:
        Lamps(self._port, 4).set((right_top, left_top, right_bottom, left_bottom))

    def light_up_all(self, brightness: int = 100) -> None:
        Lamps(self._port, 4).set(brightness)

    def _distance(self, unit: int) -> int | None:
        mm = _sensors.echo_mm(self._port)
        return None if mm is None else round(mm / _MM_PER_UNIT[unit])

    def get_distance_cm(self, short_range: bool = False) -> int | None:
        """How many cm it is to the nearest thing ahead, or `None` if there is nothing."""
        return self._distance(0)

    def get_distance_inches(self, short_range: bool = False) -> int | None:
        return self._distance(1)

    def get_distance_percentage(self, short_range: bool = False) -> int | None:
        return self._distance(2)

    def _is_closer(self, distance: float, unit: str) -> bool:
        found = self._distance(one_of("unit", unit, ("cm", "in", "%")))
        return found is not None and found < number("distance", distance)

    def wait_for_distance_closer_than(self, distance: float, unit: str = "cm", short_range: bool = False) -> None:
        """Waits until something is nearer than this, in cm unless you name another unit."""
        block_until(lambda: self._is_closer(distance, unit))

    def wait_for_distance_farther_than(self, distance: float, unit: str = "cm", short_range: bool = False) -> None:
        block_until(lambda: not self._is_closer(distance + 1, unit))


class ForceSensor:
    def __init__(self, port: str) -> None:
        self._port = expect(port, _ports.FORCE_SENSOR)

    def is_pressed(self) -> bool:
        """`True` if its button is pushed in."""
        return _sensors.is_pressed(self._port)

    def get_force_newton(self) -> float:
        return round(_sensors.newtons(self._port), 1)

    def get_force_percentage(self) -> int:
        return round(10 * _sensors.newtons(self._port))

    def wait_until_pressed(self) -> None:
        block_until(self.is_pressed)

    def wait_until_released(self) -> None:
        block_until(lambda: not self.is_pressed())
