"""An EV3's drive base. Its moves always block, and it keeps its motors until `stop`."""

from math import degrees

import _time
import _types as _t
from _doorway import BUSY, NO_DEVICE, call, check, fail, look_up
from _pybricks.control import DISTANCE, HEADING
from _pybricks_ev3.motor import Control, Motor, driving, not_now
from pybricks.parameters import Stop

_OPEN = look_up("base.open")
_STATE = look_up("base.state")
_BOUND = look_up("base.settingBound")
_CONFIGURE = look_up("base.configure")
_DRIVE = look_up("base.drive")
_MOVE = look_up("base.move")
_STOP = look_up("base.stop")
_DONE = look_up("base.done")
_STALLED = look_up("base.stalled")
_AWAIT_DONE = look_up("base.awaitDone")

# At the motors' shafts. Moves use a third of each, and `drive` the whole acceleration.
_TOP_SPEED = 800
_TOP_ACCELERATION = 3200

_current: DriveBase | None = None


class DriveBase:
    """Drives two wheel motors together. The wheels' diameter and the distance between them are in mm."""

    def __init__(self, left_motor: Motor, right_motor: Motor, wheel_diameter: float, axle_track: float) -> None:
        if not isinstance(left_motor, Motor) or not isinstance(right_motor, Motor):
            raise TypeError("a drive base needs two Motor objects")
        self.left = left_motor
        self.right = right_motor
        self._both_motors = (left_motor, right_motor)
        self.port_number = left_motor.port_number
        self._ports = (left_motor.port_number, right_motor.port_number)
        self._size = (wheel_diameter, axle_track)
        self._zero = (0.0, 0.0)
        self._open()
        gears = left_motor._gear_scale
        self.distance_control = Control(self, DISTANCE, gears * degrees(2 / wheel_diameter))
        self.heading_control = Control(self, HEADING, gears * axle_track / wheel_diameter)
        scales = (self.distance_control.scale, self.heading_control.scale)
        self._for_moves = [top / 3 / scale for scale in scales for top in (_TOP_SPEED, _TOP_ACCELERATION)]
        self._for_drive = [top / scale for scale in scales for top in (_TOP_SPEED, _TOP_ACCELERATION)]

    def _open(self) -> None:
        """The newest drive base takes the motors over, and an older one takes them back when it is next used."""
        global _current
        status = call(_OPEN, self.port_number, self._ports[1], *self._size)
        if status == BUSY:
            for motor in self._both_motors:
                angle = Motor.angle(motor)
                motor._reopen()
                Motor.reset_angle(motor, angle)
            status = call(_OPEN, self.port_number, self._ports[1], *self._size)
        check(status)
        _current = self
        self._applied: list[float] | None = None

    def _take_motors(self, settings: list[float]) -> None:
        # Opening a motor anew closes its drive base, which then refuses even a setting that does not exist.
        if _current is not self or call(_CONFIGURE, self.port_number, -1, 0) == NO_DEVICE:
            self._open()
        if self._applied is not settings:
            for index, value in enumerate(settings[i] for i in (0, 1, 1, 2, 3, 3)):
                least, most = (call(_BOUND, self.port_number, index, upper) for upper in (0, 1))
                call(_CONFIGURE, self.port_number, index, max(least, min(abs(value), most)))
            self._applied = settings
        driving.update(self._ports)

    def _start_move(self, distance: float, angle: float) -> None:
        self._take_motors(self._for_moves)
        check(call(_MOVE, self.port_number, int(distance), int(angle), Stop.HOLD.value))
        check(call(_AWAIT_DONE, self.port_number))

    def straight(self, distance: float) -> None:
        """Drives `distance` mm forward, and then stops. A minus number drives backwards."""
        self._start_move(distance, 0)

    def turn(self, angle: float) -> None:
        """Turns `angle` degrees right on the spot. Minus turns left."""
        self._start_move(0, angle)

    def drive(self, speed: float, turn_rate: float) -> None:
        """Keeps driving at `speed` mm a second, turning right by `turn_rate` degrees a second. Minus turns left."""
        if self._applied is not self._for_drive or _current is not self or self.port_number not in driving:
            self._take_motors(self._for_drive)
        status = call(_DRIVE, self.port_number, speed, turn_rate)
        if status != 0:
            fail(status)

    def drive_time(self, speed: float, steering: float, time: float) -> None:
        """Drives like `drive` for `time` milliseconds.

        From before version 2.
        """
        DriveBase.drive(self, speed, steering)
        _time.sleep_ms(time)
        DriveBase.stop(self)

    def stop(self, stop_type: Stop = Stop.COAST) -> None:
        """Switches the motors off, so that the robot rolls to a stop.

        Only programs from before version 2 give a `stop_type`.
        """
        call(_STOP, self.port_number, Stop.COAST.value)
        for motor in self._both_motors:
            driving.discard(motor.port_number)
            Motor.stop(motor, stop_type)

    def distance(self) -> int:
        """How many mm the robot has driven since the start or `reset()`. Reversing counts down."""
        return round(call(_STATE, self.port_number, 0) - self._zero[0])

    def angle(self) -> int:
        """How many degrees the robot has turned right since the start or `reset()`."""
        return round(call(_STATE, self.port_number, 2) - self._zero[1])

    def state(self) -> tuple[int, int, int, int]:
        """Four numbers: the distance in mm, mm a second, the angle in degrees, and degrees a second."""
        speed, turn_rate = (round(call(_STATE, self.port_number, index)) for index in (1, 3))
        return DriveBase.distance(self), speed, DriveBase.angle(self), turn_rate

    def reset(self) -> None:
        """Makes `distance()` and `angle()` count from 0 again. It does not stop the robot."""
        self._zero = (call(_STATE, self.port_number, 0), call(_STATE, self.port_number, 2))

    def done(self) -> bool:
        return call(_DONE, self.port_number) == 1

    def stalled(self) -> bool:
        return call(_STALLED, self.port_number) == 1

    def settings(
        self,
        straight_speed: float | None = None,
        straight_acceleration: float | None = None,
        turn_rate: float | None = None,
        turn_acceleration: float | None = None,
    ) -> _t.Loose:
        """Sets how fast moves go, in mm or degrees a second, and how much faster they get each second.

        For `straight` and `turn`. Values beyond what the motors can do are cut down.
        """
        given = (straight_speed, straight_acceleration, turn_rate, turn_acceleration)
        if all(value is None for value in given):
            return tuple(int(value) for value in self._for_moves)
        if self.port_number in driving:
            raise not_now("the drive base is active, so call its stop() before settings()")
        self._for_moves = [
            self._for_moves[i] if value is None else min(abs(value), self._for_drive[i])
            for i, value in enumerate(given)
        ]
        return None
