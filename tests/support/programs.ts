/** The standard robot's set-up, in eight lines. */
export const PRELUDE = `from inktrack import Pen, Scanner
from pybricks.parameters import Color, Direction, Port
from pybricks.pupdevices import ColorSensor, Motor
from pybricks.robotics import DriveBase
from pybricks.tools import wait
robot = DriveBase(Motor(Port.A, Direction.COUNTERCLOCKWISE), Motor(Port.B), 56, 112)
pen = Pen()
scanner = Scanner()
`;
