"""The Robot Inventor app's library, which is SPIKE App 2's under other names, with a little more."""

from _missing import NoEffect, NotSimulated
from spike import App, ColorSensor, DistanceSensor, ForceSensor, LightMatrix, Motor, MotorPair, PrimeHub, Speaker

__all__ = ["App", "ColorSensor", "DistanceSensor", "ForceSensor", "MSHub", "Motor", "MotorPair"]


class _LightMatrix(LightMatrix):
    show = NoEffect("light_matrix.show")
    play_animation = NoEffect("light_matrix.play_animation")
    start_animation = NoEffect("light_matrix.start_animation")
    set_orientation = NoEffect("light_matrix.set_orientation")
    rotate = NoEffect("light_matrix.rotate")
    get_pixel = NotSimulated("light_matrix.get_pixel")


class _Speaker(Speaker):
    play_sound = NoEffect("speaker.play_sound")
    start_sound = NoEffect("speaker.start_sound")


class MSHub(PrimeHub):
    light_matrix = _LightMatrix()
    speaker = _Speaker()
