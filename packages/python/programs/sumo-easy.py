"""Easy: trundle from border to border, and lean on whoever happens to be in the way."""

from random import randint

from pybricks.parameters import Direction, Port
from pybricks.pupdevices import ColorSensor, Motor, UltrasonicSensor
from pybricks.robotics import DriveBase
from pybricks.tools import wait

SPEED = 90  # mm/s
PUSH_SPEED = 190
BOUNCE = (70, 120)  # degrees
NEAR = 250  # mm
WHITE = 50  # percent

robot = DriveBase(Motor(Port.A, Direction.COUNTERCLOCKWISE), Motor(Port.B), 56, 112)
floor = ColorSensor(Port.C)
eyes = UltrasonicSensor(Port.E)

while True:
    if floor.reflection() > WHITE:
        robot.straight(-60)
        robot.turn(randint(*BOUNCE))
    else:
        robot.drive(PUSH_SPEED if eyes.distance() < NEAR else SPEED, 0)
    wait(20)
