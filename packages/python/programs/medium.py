"""Medium: drive straight until something is in the way, then look around and turn towards the most room."""

from random import randint, uniform

from inktrack import Pen, Scanner
from pybricks.parameters import Direction, Port
from pybricks.pupdevices import Motor, UltrasonicSensor
from pybricks.robotics import DriveBase
from pybricks.tools import wait

SPEED = 230  # mm/s
CORNER_SPEED = 80
TURN_RATE = 200  # degrees/s
TOO_CLOSE = 150  # mm
ROBOT_TOO_CLOSE = 320
FIRST_TURN = 90  # degrees
DIRECTIONS = (0, -20, 20, -40, 40, -60, 60, -80, 80, -100, 100, -120, 120)  # degrees to the right

robot = DriveBase(Motor(Port.A, Direction.COUNTERCLOCKWISE), Motor(Port.B), 56, 112)
robot.settings(straight_acceleration=1000, turn_acceleration=1500)
scanner = Scanner()
eyes = UltrasonicSensor(Port.E)
Pen().down()


def room(angle: int) -> int:
    """How far can we drive this way? One ray could slip past the end of a line, so we use three."""
    # The scanner cannot see robots, but the ultrasonic sensor can.
    if abs(angle) <= 40 and eyes.distance() < ROBOT_TOO_CLOSE:
        return 0
    return min(scanner.distance(angle - 10), scanner.distance(angle), scanner.distance(angle + 10))


def score(angle: int) -> float:
    """More room is better, and so is a smaller turn. A little luck makes us harder to predict."""
    return room(angle) * (1 - abs(angle) / 360) * uniform(1, 1.5)


def turn(angle: int) -> None:
    """Keeps rolling, because turning on the spot could take us back over our own ink."""
    robot.drive(CORNER_SPEED, TURN_RATE if angle > 0 else -TURN_RATE)
    wait(1000 * abs(angle) / TURN_RATE)
    robot.drive(CORNER_SPEED, 0)
    wait(100)


def set_off() -> None:
    """If everyone set off straight ahead, we would all meet in the middle."""
    turn(randint(0, FIRST_TURN))


def drive_on(speed: float) -> None:
    if room(0) > TOO_CLOSE:
        robot.drive(speed, 0)
        wait(20)
    else:
        turn(max(DIRECTIONS, key=score))


if __name__ == "__main__":
    set_off()
    while True:
        drive_on(SPEED)
