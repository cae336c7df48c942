"""Follows a dark line with its pen down. Try it on the arena `loop`."""

from inktrack import Pen
from pybricks.parameters import Direction, Port
from pybricks.pupdevices import ColorSensor, Motor
from pybricks.robotics import DriveBase
from pybricks.tools import wait

robot = DriveBase(Motor(Port.A, Direction.COUNTERCLOCKWISE), Motor(Port.B), 56, 112)
left_eye = ColorSensor(Port.C)
right_eye = ColorSensor(Port.D)
Pen().down()

while True:
    # The eye that sees less light is over the line, so steer that way.
    difference = left_eye.reflection() - right_eye.reflection()
    robot.drive(150, 1.2 * difference)
    wait(10)
