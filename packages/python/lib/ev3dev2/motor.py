"""Motors, alone and in pairs."""

import math
import time

import _missing
import _ports
from _ev3dev import addresses as _addresses
from _ev3dev.differential import MoveDifferential
from _ev3dev.motor import LargeMotor, MediumMotor, Motor
from _ev3dev.pairs import (
    FollowGyroAngleErrorTooFast,
    LineFollowErrorLostLine,
    LineFollowErrorTooFast,
    MoveSteering,
    MoveTank,
    follow_for_forever,
    follow_for_ms,
)
from _ev3dev.speeds import (
    SpeedDPM,
    SpeedDPS,
    SpeedInvalid,
    SpeedNativeUnits,
    SpeedPercent,
    SpeedRPM,
    SpeedRPS,
    SpeedValue,
    speed_to_speedvalue,
)

# The real module has no `__all__`, so teams get `math` and `time` too from `import *`.
__all__ = [
    "OUTPUT_A",
    "OUTPUT_B",
    "OUTPUT_C",
    "OUTPUT_D",
    "OUTPUT_E",
    "OUTPUT_F",
    "DcMotor",
    "FollowGyroAngleErrorTooFast",
    "LargeMotor",
    "LineFollowErrorLostLine",
    "LineFollowErrorTooFast",
    "MediumMotor",
    "Motor",
    "MotorSet",
    "MoveDifferential",
    "MoveJoystick",
    "MoveSteering",
    "MoveTank",
    "ServoMotor",
    "SpeedDPM",
    "SpeedDPS",
    "SpeedInvalid",
    "SpeedNativeUnits",
    "SpeedPercent",
    "SpeedRPM",
    "SpeedRPS",
    "SpeedValue",
    "follow_for_forever",
    "follow_for_ms",
    "list_motors",
    "math",
    "speed_to_speedvalue",
    "time",
]

OUTPUT_A, OUTPUT_B, OUTPUT_C, OUTPUT_D, OUTPUT_E, OUTPUT_F = ("ev3-ports:out" + letter for letter in "ABCDEF")

DcMotor = _missing.NotSimulated("DcMotor")
MotorSet = _missing.NotSimulated("MotorSet")
MoveJoystick = _missing.NotSimulated("MoveJoystick")
ServoMotor = _missing.NotSimulated("ServoMotor")


def list_motors(**_keywords: object) -> list[Motor]:
    return [
        Motor(_addresses.name_of(port))
        for port in range(_ports.FIRST_SENSOR_PORT)
        if _ports.kind_on(port) == _ports.MOTOR
    ]
