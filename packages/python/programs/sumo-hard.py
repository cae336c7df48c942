"""Hard: aim at a rival's middle, hit it at full speed, and back off for a run-up if that fails.

It keeps away from the border, and always looks inwards first, where its rivals are.
"""

from math import atan2, degrees, sqrt

from inktrack import Scanner
from pybricks.hubs import PrimeHub
from pybricks.parameters import Direction, Port
from pybricks.pupdevices import ColorSensor, Motor, UltrasonicSensor
from pybricks.robotics import DriveBase
from pybricks.tools import StopWatch, wait

TOP_SPEED = 450  # mm/s
SEARCH_RATE = 200  # degrees/s
STEERING = 6  # degrees/s for each degree off course
BEAM_EDGE = 6  # degrees
TANGLED = 360

SIGHT = 1000  # mm
HALF_RIVAL = 35
TOUCHING = 60
RUN_UP = 120
MARGIN = 150
BRAKING_ROOM = 40
PATIENCE = 300  # ms
WHITE = 50  # percent

hub = PrimeHub()
robot = DriveBase(Motor(Port.A, Direction.COUNTERCLOCKWISE), Motor(Port.B), 56, 112)
robot.settings(straight_speed=TOP_SPEED, straight_acceleration=2000, turn_acceleration=2500)
floor = (ColorSensor(Port.C), ColorSensor(Port.D))
eyes = UltrasonicSensor(Port.E)
try:
    room = Scanner().distance
except OSError:
    # A robot without a pen has no scanner, and finds the border with its colour sensors alone.
    def room(angle: float = 0) -> int:
        return 0 if angle == 0 and any(sensor.reflection() > WHITE for sensor in floor) else 2 * MARGIN


def at_border() -> bool:
    return room(0) < BRAKING_ROOM


def middle() -> tuple[float, float]:
    """How far ahead and to the right the ring's middle is. It lies halfway between the borders, both ways."""
    return (room(0) - room(180)) / 2, (room(90) - room(-90)) / 2


def head_for(ahead: float, right: float) -> None:
    """Forwards or backwards, whichever needs the smaller turn."""
    away = sqrt(ahead * ahead + right * right) + 1
    way = 1 if ahead > 0 else -1
    robot.drive(min(TOP_SPEED, 4 * away) * ahead / away, STEERING * degrees(atan2(way * right, way * ahead)))


def aim(way: int) -> None:
    """The edge of the beam meets the edge of a rival first, so its middle is a little further round."""
    distance = eyes.distance()
    if distance > TOUCHING:
        robot.drive(0, way * SEARCH_RATE)
        wait(1000 * (BEAM_EDGE + degrees(atan2(HALF_RIVAL, distance + 100))) / SEARCH_RATE)


def charge() -> None:
    """The echo comes and goes, so it carries on for a moment without one. It gives up after a full circle."""
    unseen = StopWatch()
    course = hub.imu.heading()
    robot.drive(TOP_SPEED, 0)
    while unseen.time() < PATIENCE and not at_border() and abs(hub.imu.heading() - course) < TANGLED:
        if eyes.distance() < SIGHT:
            unseen.reset()
        wait(10)
    if room(180) > RUN_UP + 100:
        robot.straight(-RUN_UP)


way = 1
while True:
    if eyes.distance() < SIGHT and not at_border():
        aim(way)
        charge()
        way = 1 if middle()[1] > 0 else -1
    elif min(room(angle) for angle in (0, 90, 180, -90)) < MARGIN:
        head_for(*middle())
    else:
        robot.drive(0, way * SEARCH_RATE)
    wait(10)
