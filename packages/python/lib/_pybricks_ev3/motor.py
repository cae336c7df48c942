"""An EV3's motor."""
# Version 2 has another third limit than version 3.
# pyright: reportIncompatibleMethodOverride=false

import _types as _t
from _doorway import call, check, look_up
from _pybricks import control, motor
from pybricks.parameters import Direction, Port, Stop

_CLOSE = look_up("motor.close")
_CAP_DUTY = look_up("motor.capDuty")
_RELABEL = look_up("motor.relabel")

_EPERM = 1

# How each port is open, and the ports that a drive base is using.
_open_as: dict[int, tuple[int, float]] = {}
driving: set[int] = set()


def not_now(hint: str) -> OSError:
    return OSError(_EPERM, hint)


class Control(control.Control):
    _actuation: float = 100

    def limits(
        self, speed: float | None = None, acceleration: _t.Loose = None, actuation: float | None = None
    ) -> _t.Loose:
        """Sets the top speed (degrees or mm a second), its gain each second, and the most power in percent."""
        if speed is None and acceleration is None and actuation is None:
            return super().limits()[:2] + (self._actuation,)
        super().limits(speed, acceleration)
        if actuation is not None:
            self._actuation = actuation
            for port in self._owner._ports:
                check(call(_CAP_DUTY, port, actuation))
        return None


class Motor(motor.Motor):
    """One motor, on a port from A to D. Angles are in degrees, and speeds in degrees a second.

    Several objects may share a port, since each file of a project often opens its own.
    """

    def __init__(
        self,
        port: Port,
        positive_direction: Direction = Direction.CLOCKWISE,
        gears: list[int] | list[list[int]] | None = None,
    ) -> None:
        super().__init__(port, positive_direction, gears, False)
        self.control = Control(self, control.MOTOR, self._gear_scale)
        self._ports = (self.port_number,)
        call(_RELABEL, self.port_number, 0)

    def _open(self) -> None:
        if _open_as.get(self.port_number) != (self._sign, self._gear_scale):
            self._reopen()

    def _reopen(self) -> None:
        call(_CLOSE, self.port_number)
        driving.discard(self.port_number)
        super()._open()
        _open_as[self.port_number] = (self._sign, self._gear_scale)

    def _check_free(self) -> None:
        if self.port_number in driving:
            raise not_now("a drive base is using this motor, so call its stop() first")
        self._open()

    def stop(self, stop_type: Stop = Stop.COAST) -> None:
        """Switches the motor off, so that it spins freely.

        Only programs from before version 2 give a `stop_type`.
        """
        self._check_free()
        (motor.Motor.stop, motor.Motor.brake, motor.Motor.hold)[Stop.value_of(stop_type)](self)


def _only_when_free(command: _t.Function) -> _t.Function:
    def checked(self: Motor, *args: object, **keywords: object) -> object:
        self._check_free()
        return command(self, *args, **keywords)

    return checked


for _name in "brake hold dc run run_time run_angle run_target run_until_stalled track_target".split():
    setattr(Motor, _name, _only_when_free(getattr(motor.Motor, _name)))
