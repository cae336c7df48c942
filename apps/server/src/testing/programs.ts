export const programOf = (source) => ({ entry: 'main.py', files: { 'main.py': source } });

/** Drives in a circle of this radius in mm, so in Tron a wider one lasts longer. */
export const circling = (radius) =>
  programOf(`from pybricks.parameters import *
from pybricks.pupdevices import Motor
from pybricks.robotics import DriveBase
from pybricks.tools import wait
DriveBase(Motor(Port.A, Direction.COUNTERCLOCKWISE), Motor(Port.B), 56, 112).drive(300, ${(300 * 57.3) / radius})
while True: wait(1000)
`);
