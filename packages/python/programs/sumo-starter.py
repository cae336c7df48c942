from pybricks.parameters import Direction, Port
from pybricks.pupdevices import ColorSensor, Motor, UltrasonicSensor
from pybricks.robotics import DriveBase
from pybricks.tools import wait

left = Motor(Port.A, Direction.COUNTERCLOCKWISE)
right = Motor(Port.B)
robot = DriveBase(left, right, 56, 112)
floor = ColorSensor(Port.C)
eyes = UltrasonicSensor(Port.E)

while True:
    # The ring is dark, and its border is white.
    if floor.reflection() > 50:
        robot.straight(-100)  # back away
        robot.turn(120)
    # How many mm to a robot ahead?
    elif eyes.distance() < 700:
        robot.drive(250, 0)  # push! Is faster better?
        wait(300)
    else:
        robot.turn(25)  # look somewhere else
    wait(20)
