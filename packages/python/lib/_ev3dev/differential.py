"""A pair of motors that knows its wheels, and so can drive in mm and keep track of where it is."""
# The library gives these methods the names of its base class's, with other arguments.
# pyright: reportIncompatibleMethodOverride=false

from math import atan2, cos, degrees, pi, radians, sin, sqrt

import _tank
import _types as _t
from _ev3dev.motor import LargeMotor, Motor
from _ev3dev.pairs import MoveTank
from _ev3dev.speeds import native


class MoveDifferential(MoveTank):
    def __init__(
        self,
        left_motor_port: str,
        right_motor_port: str,
        wheel_class: _t.Function,
        wheel_distance_mm: float,
        desc: str | None = None,
        motor_class: type[Motor] = LargeMotor,
    ) -> None:
        super().__init__(left_motor_port, right_motor_port, desc, motor_class)
        self.wheel = wheel_class()
        self.wheel_distance_mm = wheel_distance_mm
        self.circumference_mm = pi * wheel_distance_mm
        self.min_circle_radius_mm = wheel_distance_mm / 2
        # x, y, the direction in radians anticlockwise from +x, and the motors' positions when those were true.
        self._pose = (0.0, 0.0, 0.0)
        self._counted: tuple[int, int] | None = None
        _tank.claim_size(self.wheel.diameter_mm, wheel_distance_mm)

    def _catch_up(self) -> tuple[float, float, float]:
        """Each command drives one arc, so it is enough to do this at every command and every reading."""
        if self._counted is not None:
            positions = (self.left_motor.position, self.right_motor.position)
            left, right = ((positions[i] - self._counted[i]) * self.wheel.circumference_mm / 360 for i in (0, 1))
            x, y, theta = self._pose
            turn = (right - left) / self.wheel_distance_mm
            chord = (left + right) / 2 * (2 * sin(turn / 2) / turn if turn else 1)
            self._pose = (x + chord * cos(theta + turn / 2), y + chord * sin(theta + turn / 2), theta + turn)
            self._counted = positions
        return self._pose

    def _both(self, brake: bool = True) -> _tank.Tank:
        self._catch_up()
        return super()._both(brake)

    @property
    def x_pos_mm(self) -> float:
        return self._catch_up()[0]

    @property
    def y_pos_mm(self) -> float:
        return self._catch_up()[1]

    @property
    def theta(self) -> float:
        return self._catch_up()[2]

    def odometry_start(
        self,
        theta_degrees_start: float = 90.0,
        x_pos_start: float = 0.0,
        y_pos_start: float = 0.0,
        sleep_time: float = 0.005,
    ) -> None:
        self._pose = (x_pos_start, y_pos_start, radians(theta_degrees_start))
        self._counted = (self.left_motor.position, self.right_motor.position)

    def odometry_stop(self) -> None:
        self._catch_up()
        self._counted = None

    def _roll(self, left: float, right: float, mm: float, brake: bool, block: bool) -> None:
        self._turn_wheels(left, right, 360 * mm / self.wheel.circumference_mm, brake, block)

    def on_for_distance(self, speed: _t.Loose, distance_mm: float, brake: bool = True, block: bool = True) -> None:
        self._roll(native(speed, self), native(speed, self), distance_mm, brake, block)

    def _arc(self, speed: _t.Loose, radius_mm: float, distance_mm: float, brake: bool, block: bool, side: int) -> None:
        if radius_mm < self.min_circle_radius_mm:
            raise ValueError(f"radius_mm {radius_mm} is less than min_circle_radius_mm {self.min_circle_radius_mm}")
        outer_mm = radius_mm + self.wheel_distance_mm / 2
        speeds = (native(speed, self), native(speed, self) * (outer_mm - self.wheel_distance_mm) / outer_mm)
        self._roll(speeds[side], speeds[1 - side], distance_mm * outer_mm / radius_mm, brake, block)

    def on_arc_right(
        self, speed: _t.Loose, radius_mm: float, distance_mm: float, brake: bool = True, block: bool = True
    ) -> None:
        self._arc(speed, radius_mm, distance_mm, brake, block, 0)

    def on_arc_left(
        self, speed: _t.Loose, radius_mm: float, distance_mm: float, brake: bool = True, block: bool = True
    ) -> None:
        self._arc(speed, radius_mm, distance_mm, brake, block, 1)

    def turn_degrees(
        self,
        speed: _t.Loose,
        degrees: float,
        brake: bool = True,
        block: bool = True,
        error_margin: float = 2,
        use_gyro: bool = False,
    ) -> None:
        """Clockwise. With the gyro, it then corrects an error beyond the margin."""
        goal = self._needed_sensor("gyro").angle + degrees if use_gyro else 0
        pace = native(speed, self)
        self._roll(pace, -pace, self.circumference_mm * degrees / 360, brake, block or use_gyro)
        if use_gyro and abs(goal - self.gyro.angle) > error_margin:
            self.turn_degrees(speed, goal - self.gyro.angle, brake, block)

    def turn_right(
        self,
        speed: _t.Loose,
        degrees: float,
        brake: bool = True,
        block: bool = True,
        error_margin: float = 2,
        use_gyro: bool = False,
    ) -> None:
        self.turn_degrees(speed, abs(degrees), brake, block, error_margin, use_gyro)

    def turn_left(
        self,
        speed: _t.Loose,
        degrees: float,
        brake: bool = True,
        block: bool = True,
        error_margin: float = 2,
        use_gyro: bool = False,
    ) -> None:
        self.turn_degrees(speed, -abs(degrees), brake, block, error_margin, use_gyro)

    def turn_to_angle(
        self,
        speed: _t.Loose,
        angle_target_degrees: float,
        brake: bool = True,
        block: bool = True,
        error_margin: float = 2,
        use_gyro: bool = False,
    ) -> None:
        """The short way, to a direction that counts anticlockwise from +x."""
        if self._counted is None:
            raise RuntimeError("odometry_start() must be called to track robot coordinates")
        clockwise = (degrees(self.theta) - angle_target_degrees + 180) % 360 - 180
        self.turn_degrees(speed, clockwise, brake, block, error_margin, use_gyro)

    def on_to_coordinates(
        self, speed: _t.Loose, x_target_mm: float, y_target_mm: float, brake: bool = True, block: bool = True
    ) -> None:
        dx, dy = x_target_mm - self.x_pos_mm, y_target_mm - self.y_pos_mm
        self.turn_to_angle(speed, degrees(atan2(dy, dx)))
        self.on_for_distance(speed, sqrt(dx * dx + dy * dy), brake, block)
