"""The motors and sensors in one module."""

from ev3dev2.button import Button  # noqa: F401
from ev3dev2.led import Leds  # noqa: F401
from ev3dev2.motor import *  # noqa: F403
from ev3dev2.sensor import *  # noqa: F403
from ev3dev2.sensor.lego import *  # noqa: F403
from ev3dev2.sound import Sound  # noqa: F401
