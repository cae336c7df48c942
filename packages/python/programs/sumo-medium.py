"""Medium: turn until a rival is in sight, aim, and charge. It never thinks about where in the ring it is."""

from pybricks.parameters import Direction, Port
from pybricks.pupdevices import ColorSensor, Motor, UltrasonicSensor
from pybricks.robotics import DriveBase
from pybricks.tools import StopWatch, wait

SPEED = 330  # mm/s
SEARCH_RATE = 100  # degrees/s
AIM = 12  # degrees
SIGHT = 1000  # mm
PATIENCE = 400  # ms
WHITE = 50  # percent

robot = DriveBase(Motor(Port.A, Direction.COUNTERCLOCKWISE), Motor(Port.B), 56, 112)
floor = (ColorSensor(Port.C), ColorSensor(Port.D))
eyes = UltrasonicSensor(Port.E)


def at_border() -> bool:
    return all(sensor.reflection() > WHITE for sensor in floor)


def charge() -> None:
    """The echo comes and goes, so it carries on for a moment without one."""
    unseen = StopWatch()
    robot.drive(SPEED, 0)
    while unseen.time() < PATIENCE and not at_border():
        if eyes.distance() < SIGHT:
            unseen.reset()
        wait(20)


while True:
    if at_border():
        robot.straight(-200)
    elif eyes.distance() < SIGHT:
        # The edge of the beam meets a rival first, so its middle is a little further round.
        robot.drive(0, SEARCH_RATE)
        wait(1000 * AIM / SEARCH_RATE)
        charge()
    else:
        robot.drive(0, SEARCH_RATE)
    wait(20)
