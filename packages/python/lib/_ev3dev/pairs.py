"""Two motors that drive a robot."""
# The library gives the methods of these classes the same names with other arguments.
# pyright: reportIncompatibleMethodOverride=false

import _tank
import _time
import _types as _t
from _ev3dev.motor import ABRUPT, LargeMotor, Motor, then
from _ev3dev.speeds import native
from ev3dev2 import DeviceNotDefined


class LineFollowErrorLostLine(Exception):  # noqa: N818
    pass


class LineFollowErrorTooFast(Exception):  # noqa: N818
    pass


class FollowGyroAngleErrorTooFast(Exception):  # noqa: N818
    pass


def follow_for_forever(tank: MoveTank) -> bool:
    return True


def follow_for_ms(tank: MoveTank, ms: float) -> bool:
    return _time.ticks_ms() - tank._following_since_ms < ms


class MoveTank:
    """Drives two wheel motors together, with a speed for each."""

    def __init__(
        self,
        left_motor_port: str,
        right_motor_port: str,
        desc: str | None = None,
        motor_class: type[Motor] = LargeMotor,
    ) -> None:
        self.left_motor = motor_class(left_motor_port)
        self.right_motor = motor_class(right_motor_port)
        self.motors = {left_motor_port: self.left_motor, right_motor_port: self.right_motor}
        self.max_speed = self.left_motor.max_speed
        # Teams' own subclasses use these two names.
        self._cs: _t.Loose = None
        self._gyro: _t.Loose = None
        self._following_since_ms = 0
        self._pair = _tank.Tank(self.left_motor._motor.port, self.right_motor._motor.port)
        self._pair.claim_as_wheels()

    @property
    def cs(self) -> _t.Loose:
        return self._cs

    @cs.setter
    def cs(self, sensor: _t.Loose) -> None:
        self._cs = sensor

    @property
    def gyro(self) -> _t.Loose:
        return self._gyro

    @gyro.setter
    def gyro(self, sensor: _t.Loose) -> None:
        self._gyro = sensor

    def _both(self, brake: bool = True) -> _tank.Tank:
        """The pair, with the polarities that its motors have now."""
        pair, left, right = self._pair, self.left_motor, self.right_motor
        left.stop_action = right.stop_action = "hold" if brake else "coast"
        if pair.sign != left._motor.sign or pair.other_sign != right._motor.sign:
            pair.sign, pair.other_sign = left._motor.sign, right._motor.sign
            pair.claim_as_wheels()
        return pair

    def _chosen(self, motors: _t.Iterable[Motor] | None) -> _t.Iterable[Motor]:
        return motors or (self.left_motor, self.right_motor)

    def _run_wheels(self, left: float, right: float) -> None:
        self._both().run(left, right, self.left_motor._ramps()[0])

    def _turn_wheels(self, left: float, right: float, degrees: float, brake: bool, block: bool) -> None:
        self._both(brake).run_angle(left, right, degrees, then(brake), *self.left_motor._ramps())
        if block:
            self._pair.wait()

    def _run_for(self, left: float, right: float, seconds: float, brake: bool, block: bool) -> None:
        if seconds < 0:
            raise ValueError(f"seconds is negative ({seconds})")
        self._both(brake).run_time(left, right, 1000 * seconds, then(brake), *self.left_motor._ramps(ABRUPT))
        if block:
            self._pair.wait()

    def on(self, left_speed: _t.Loose, right_speed: _t.Loose) -> None:
        """Keeps driving, with a speed for each wheel from -100 to 100 percent."""
        self._run_wheels(native(left_speed, self), native(right_speed, self))

    def on_for_degrees(
        self, left_speed: _t.Loose, right_speed: _t.Loose, degrees: float, brake: bool = True, block: bool = True
    ) -> None:
        """Drives until the faster wheel has turned `degrees`. The speeds are from -100 to 100 percent."""
        self._turn_wheels(native(left_speed, self), native(right_speed, self), degrees, brake, block)

    def on_for_rotations(
        self, left_speed: _t.Loose, right_speed: _t.Loose, rotations: float, brake: bool = True, block: bool = True
    ) -> None:
        """Drives until the faster wheel has made this many turns. The speeds are from -100 to 100 percent."""
        self._turn_wheels(native(left_speed, self), native(right_speed, self), 360 * rotations, brake, block)

    def on_for_seconds(
        self, left_speed: _t.Loose, right_speed: _t.Loose, seconds: float, brake: bool = True, block: bool = True
    ) -> None:
        """Drives for this many seconds, with a speed for each wheel from -100 to 100 percent."""
        self._run_for(native(left_speed, self), native(right_speed, self), seconds, brake, block)

    def off(self, motors: _t.Iterable[Motor] | None = None, brake: bool = True) -> None:
        """Stops both wheels. With `brake=False`, they roll freely."""
        if motors:
            for motor in motors:
                motor.off(brake)
        else:
            self._both(brake).stop(then(brake))

    stop = off

    def reset(self, motors: _t.Iterable[Motor] | None = None) -> None:
        for motor in self._chosen(motors):
            motor.reset()

    def _each(self, command: str, settings: dict[str, _t.Loose]) -> None:
        for motor in self._chosen(settings.pop("motors", None)):
            getattr(motor, command)(**settings)

    def run_forever(self, **settings: object) -> None:
        self._each("run_forever", settings)

    def run_timed(self, **settings: object) -> None:
        self._each("run_timed", settings)

    def run_to_rel_pos(self, **settings: object) -> None:
        self._each("run_to_rel_pos", settings)

    def run_to_abs_pos(self, **settings: object) -> None:
        self._each("run_to_abs_pos", settings)

    def run_direct(self, **settings: object) -> None:
        self._each("run_direct", settings)

    def set_args(self, motors: _t.Iterable[Motor] | None = None, **settings: object) -> None:
        for motor in self._chosen(motors):
            motor._prepare(settings)

    def set_polarity(self, polarity: str, motors: _t.Iterable[Motor] | None = None) -> None:
        self.set_args(motors, polarity=polarity)

    @property
    def is_running(self) -> bool:
        return self.left_motor.is_running and self.right_motor.is_running

    @property
    def is_stalled(self) -> bool:
        return self.left_motor.is_stalled and self.right_motor.is_stalled

    @property
    def is_overloaded(self) -> bool:
        return self.is_stalled

    @property
    def is_holding(self) -> bool:
        return self.left_motor.is_holding and self.right_motor.is_holding

    def wait_until(self, s: str, timeout: float | None = None, motors: _t.Iterable[Motor] | None = None) -> None:
        for motor in self._chosen(motors):
            motor.wait_until(s, timeout)

    def wait_while(self, s: str, timeout: float | None = None, motors: _t.Iterable[Motor] | None = None) -> None:
        for motor in self._chosen(motors):
            motor.wait_while(s, timeout)

    def wait_until_not_moving(self, timeout: float | None = None, motors: _t.Iterable[Motor] | None = None) -> None:
        for motor in self._chosen(motors):
            motor.wait_until_not_moving(timeout)

    def _needed_sensor(self, name: str) -> _t.Loose:
        if not getattr(self, name):
            raise DeviceNotDefined(f"set this object's {name} to a sensor first")
        return getattr(self, name)

    def _steer_by(
        self,
        measure: _t.Function,
        gains: tuple[float, float, float],
        speed: _t.Loose,
        sleep_time: float,
        going: _t.Function,
        too_fast: type[Exception],
    ) -> None:
        """Steers left by the error that `measure` gives, its sum and its change."""
        base = native(speed, self)
        total = last = 0
        self._following_since_ms = _time.ticks_ms()
        try:
            while going():
                error = measure()
                total += error
                turn = gains[0] * error + gains[1] * total + gains[2] * (error - last)
                last = error
                if abs(base) + abs(turn) > self.max_speed:
                    raise too_fast("the robot is moving too fast to follow")
                self._run_wheels(base - turn, base + turn)
                _time.sleep(sleep_time or 0)
        finally:
            self.off()

    def follow_line(
        self,
        kp: float,
        ki: float,
        kd: float,
        speed: _t.Loose,
        target_light_intensity: float | None = None,
        follow_left_edge: bool = True,
        white: float = 60,
        off_line_count_max: int = 20,
        sleep_time: float = 0.01,
        follow_for: _t.Function = follow_for_forever,
        **keywords: object,
    ) -> None:
        sensor = self._needed_sensor("cs")
        target = sensor.reflected_light_intensity if target_light_intensity is None else target_light_intensity
        off_line = 0

        def measure() -> float:
            nonlocal off_line
            light = sensor.reflected_light_intensity
            off_line = off_line + 1 if light >= white else 0
            if off_line >= off_line_count_max:
                raise LineFollowErrorLostLine("we lost the line")
            return target - light if follow_left_edge else light - target

        self._steer_by(
            measure, (kp, ki, kd), speed, sleep_time, lambda: follow_for(self, **keywords), LineFollowErrorTooFast
        )

    def follow_gyro_angle(
        self,
        kp: float,
        ki: float,
        kd: float,
        speed: _t.Loose,
        target_angle: float = 0,
        sleep_time: float = 0.01,
        follow_for: _t.Function = follow_for_forever,
        **keywords: object,
    ) -> None:
        gyro = self._needed_sensor("gyro")
        self._steer_by(
            lambda: gyro.angle - target_angle,
            (kp, ki, kd),
            speed,
            sleep_time,
            lambda: follow_for(self, **keywords),
            FollowGyroAngleErrorTooFast,
        )

    def turn_degrees(
        self,
        speed: _t.Loose,
        target_angle: float,
        brake: bool = True,
        error_margin: float = 2,
        sleep_time: float = 0.01,
    ) -> None:
        """Clockwise, by the gyro."""
        gyro = self._needed_sensor("gyro")
        goal = gyro.angle + target_angle
        pace = abs(native(speed, self))
        while abs(goal - gyro.angle) > error_margin:
            left = pace if goal > gyro.angle else -pace
            self._run_wheels(left, -left)
            _time.sleep(sleep_time or 0)
        self.off(brake=brake)

    def turn_right(
        self, speed: _t.Loose, degrees: float, brake: bool = True, error_margin: float = 2, sleep_time: float = 0.01
    ) -> None:
        self.turn_degrees(speed, abs(degrees), brake, error_margin, sleep_time)

    def turn_left(
        self, speed: _t.Loose, degrees: float, brake: bool = True, error_margin: float = 2, sleep_time: float = 0.01
    ) -> None:
        self.turn_degrees(speed, -abs(degrees), brake, error_margin, sleep_time)


class MoveSteering(MoveTank):
    """Drives two wheel motors by steering: 0 is straight, 50 stops the right wheel, and 100 spins right."""

    def get_speed_steering(self, steering: float, speed: _t.Loose) -> tuple[float, float]:
        assert -100 <= steering <= 100, f"{steering} is an invalid steering, must be between -100 and 100 (inclusive)"
        return _tank.steer(native(speed, self), steering)

    def on(self, steering: float, speed: _t.Loose) -> None:
        """Keeps driving. Steer from -100 (left) to 100 (right). The speed is in percent."""
        self._run_wheels(*self.get_speed_steering(steering, speed))

    def on_for_degrees(
        self, steering: float, speed: _t.Loose, degrees: float, brake: bool = True, block: bool = True
    ) -> None:
        """Drives until the faster wheel has turned `degrees`. Steer from -100 (left) to 100 (right)."""
        left, right = self.get_speed_steering(steering, speed)
        self._turn_wheels(left, right, degrees, brake, block)

    def on_for_rotations(
        self, steering: float, speed: _t.Loose, rotations: float, brake: bool = True, block: bool = True
    ) -> None:
        """Drives until the faster wheel has made this many turns. Steer from -100 (left) to 100 (right)."""
        self.on_for_degrees(steering, speed, 360 * rotations, brake, block)

    def on_for_seconds(
        self, steering: float, speed: _t.Loose, seconds: float, brake: bool = True, block: bool = True
    ) -> None:
        """Drives for this many seconds. Steer from -100 (left) to 100 (right). The speed is in percent."""
        left, right = self.get_speed_steering(steering, speed)
        self._run_for(left, right, seconds, brake, block)
