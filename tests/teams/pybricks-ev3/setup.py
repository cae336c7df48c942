from pybricks.ev3devices import GyroSensor, Motor
from pybricks.hubs import EV3Brick
from pybricks.parameters import Direction, Port
from pybricks.robotics import DriveBase

ev3 = EV3Brick()
# Both motors are built in upside down.
left = Motor(Port.B, Direction.COUNTERCLOCKWISE)
right = Motor(Port.C, Direction.COUNTERCLOCKWISE)
gyro = GyroSensor(Port.S4)
robot = DriveBase(left, right, wheel_diameter=68.8, axle_track=136)
robot.settings(250, 500, 120, 300)
