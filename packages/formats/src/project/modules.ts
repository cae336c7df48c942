const names = (list: string): Set<string> => new Set(list.split(' '));

/** A file that imports one of these is meant for a robot. */
export const ROBOT_MODULES = names(
  'inktrack pybricks ev3dev ev3dev2 spike mindstorms hub runloop motor motor_pair color_sensor distance_sensor force_sensor',
);

/** A file that imports one of these is a tool for the team's computer. */
export const DESKTOP_MODULES = names(
  'argparse bleak cv2 flask matplotlib numpy pandas pathlib PIL pybricksdev pygame pytest requests serial setuptools shutil subprocess tkinter turtle unittest zipfile',
);

const STANDARD_MODULES = names(
  'app array asyncio binascii builtins cmath collections color color_matrix device errno gc heapq io json math micropython orientation os random re select struct sys threading time typing _thread',
);

/** Whether a robot has this module without any file of the project. */
export function isBuiltInModule(name: string): boolean {
  return ROBOT_MODULES.has(name) || STANDARD_MODULES.has(name) || STANDARD_MODULES.has(name.replace(/^u/, ''));
}
