"""SPIKE App 2, on a simulated robot."""

from _missing import NoEffect
from _spike2.hub_parts import Button, LightMatrix, MotionSensor, PrimeHub, Speaker, StatusLight
from _spike2.motors import Motor, MotorPair
from _spike2.sensors import ColorSensor, DistanceSensor, ForceSensor

__all__ = [
    "App",
    "Button",
    "ColorSensor",
    "DistanceSensor",
    "ForceSensor",
    "LightMatrix",
    "MotionSensor",
    "Motor",
    "MotorPair",
    "PrimeHub",
    "Speaker",
    "StatusLight",
]


class App:
    play_sound = NoEffect("App.play_sound")
    start_sound = NoEffect("App.start_sound")
