"""One motor, or two that work in step, for the dialects that count in the motors' own degrees."""

from _doorway import STOPPED, call, check, fail, look_up

_OPEN = look_up("motor.open")
_ANGLE = look_up("motor.angle")
_RELABEL = look_up("motor.relabel")
_SHAFT_ANGLE = look_up("motor.shaftAngle")
_SPEED = look_up("motor.speed")
_FREE_SPEED = look_up("motor.freeSpeed")
_DUTY = look_up("motor.duty")
_RUN = look_up("tank.run")
_RUN_ANGLE = look_up("tank.runAngle")
_RUN_TIME = look_up("tank.runTime")
_DC = look_up("tank.dc")
_STOP = look_up("tank.stop")
_MOTION = look_up("tank.motion")
_AWAIT_REST = look_up("tank.awaitRest")
_AWAIT_ALL_IDLE = look_up("tank.awaitAllIdle")
_CLAIM_WHEELS = look_up("claim.wheels")
_CLAIM_SIZE = look_up("claim.size")

COAST = 0
BRAKE = 1
HOLD = 2

RESTING = 0
MOVING = 1
STALLED = 2

_opened: list[int] = []


def steer(speed: float, steering: float) -> tuple[float, float]:
    """The left and right speeds. At 50 the inner wheel stands still, and at 100 it runs backwards."""
    inner = speed * (50 - min(abs(steering), 100)) / 50
    return (speed, inner) if steering >= 0 else (inner, speed)


def turn_to(position: int, target: float, way: str) -> float:
    """The degrees from one mark on a shaft to another: "clockwise", "counterclockwise", "shortest" or "longest"."""
    clockwise = (target - position) % 360
    if clockwise == 0:
        return 0
    if way == "clockwise" or (way != "counterclockwise" and (clockwise <= 180) == (way == "shortest")):
        return clockwise
    return clockwise - 360


def claim_size(wheel_diameter: float, axle_track: float = 0) -> None:
    call(_CLAIM_SIZE, wheel_diameter, axle_track)


def wait_for_all() -> None:
    """Blocks for as long as any motor is turning."""
    check(call(_AWAIT_ALL_IDLE, 0))


class Tank:
    """A sign of -1 makes that motor turn anticlockwise for a positive speed. Readings are of the first motor."""

    def __init__(self, port: int, other: int = -1, sign: int = 1, other_sign: int = 1) -> None:
        self.port = port
        self.other = other
        self.sign = sign
        self.other_sign = other_sign
        for each in (port, other):
            if each >= 0 and each not in _opened:
                check(call(_OPEN, each, 1, 1))
                call(_RELABEL, each, 0)
                _opened.append(each)
        self.free_speed: int = call(_FREE_SPEED, port)

    def claim_as_wheels(self) -> None:
        call(_CLAIM_WHEELS, self.port, self.other, self.sign, self.other_sign)

    def angle(self) -> int:
        return round(self.sign * call(_ANGLE, self.port))

    def set_angle(self, angle: float) -> None:
        check(call(_RELABEL, self.port, self.sign * angle))

    def mark(self) -> int:
        """By the mark on the shaft, from -180 to 179."""
        return (round(call(_SHAFT_ANGLE, self.port)) + 180) % 360 - 180

    def speed(self) -> int:
        return round(self.sign * call(_SPEED, self.port))

    def duty(self) -> float:
        return self.sign * call(_DUTY, self.port)

    def run(self, speed: float, other: float, ramp: float) -> None:
        status = call(_RUN, self.port, self.other, self.sign * speed, self.other_sign * other, ramp)
        if status != 0:
            fail(status)

    def run_angle(self, speed: float, other: float, angle: float, then: int, up: float, down: float) -> None:
        check(
            call(_RUN_ANGLE, self.port, self.other, self.sign * speed, self.other_sign * other, angle, then, up, down)
        )

    def run_time(self, speed: float, other: float, ms: float, then: int, up: float, down: float) -> None:
        check(call(_RUN_TIME, self.port, self.other, self.sign * speed, self.other_sign * other, ms, then, up, down))

    def dc(self, duty: float, other: float = 0) -> None:
        check(call(_DC, self.port, self.other, self.sign * duty, self.other_sign * other))

    def stop(self, then: int) -> None:
        check(call(_STOP, self.port, self.other, then))

    def motion(self) -> int:
        return call(_MOTION, self.port, self.other)

    def wait(self) -> bool:
        """Blocks until the move is over, and returns whether it stalled."""
        motion = call(_AWAIT_REST, self.port, self.other)
        if motion == STOPPED:
            fail(motion)
        return motion == STALLED
