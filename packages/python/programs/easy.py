"""Easy: wander about, and swerve when something is in the way. It never checks where a swerve will end."""

from random import randint

from inktrack import Pen, Scanner
from pybricks.parameters import Direction, Port
from pybricks.pupdevices import Motor
from pybricks.robotics import DriveBase
from pybricks.tools import wait

SPEED = 190  # mm/s
SWERVE_SPEED = 120
SWERVE_RATE = 140  # degrees/s
WANDER_RATE = 40
TOO_CLOSE = 220  # mm

robot = DriveBase(Motor(Port.A, Direction.COUNTERCLOCKWISE), Motor(Port.B), 56, 112)
scanner = Scanner()
Pen().down()


def blocked() -> bool:
    return min(scanner.distance(-20), scanner.distance(0), scanner.distance(20)) < TOO_CLOSE


def wander(speed: float) -> None:
    if blocked():
        more_room_on_right = scanner.distance(70) > scanner.distance(-70)
        robot.drive(SWERVE_SPEED, SWERVE_RATE if more_room_on_right else -SWERVE_RATE)
        wait(700)
    else:
        robot.drive(speed, randint(-WANDER_RATE, WANDER_RATE))
        wait(300)


if __name__ == "__main__":
    while True:
        wander(SPEED)
