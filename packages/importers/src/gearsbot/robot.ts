import {
  bottomOf,
  checked,
  InputError,
  LIMITS,
  layOut,
  piecesOfRobot,
  type Robot,
  robotSchema,
} from '@inktrack/formats';
import { inverse, ORIGIN, type Pose, transform } from '@inktrack/geometry';
import { Assembly, type Draft } from './components.ts';
import { countOf, titleOf } from './document.ts';
import type { Report } from './report.ts';
import { BODY_COLOR, type RobotFile, robotFile, USUAL_FOR_ROBOT } from './robot-file.ts';
import { chain, placeOf, shift } from './values.ts';

/** Relative to the middle of the body. */
function draftsOf(file: RobotFile, report: Report): Draft[] {
  const { bodyWidth, bodyLength, bodyHeight, wheelDiameter, wheelWidth } = file;
  const assembly = new Assembly(report);
  const [axleY, axleZ] = [bodyLength / 2 - file.bodyEdgeToWheelCenterZ, file.bodyEdgeToWheelCenterY - bodyHeight / 2];
  const halfTrack = (bodyWidth + wheelWidth) / 2 + file.wheelToBodyOffset;
  const ball = file.casterDiameter || wheelDiameter;
  const ballAt = shift(0, (ball - bodyLength) / 2 + file.casterOffsetZ, axleZ + (ball - wheelDiameter) / 2);
  // A body that nobody painted takes its player's colour.
  const color = file.color === BODY_COLOR ? undefined : file.color;
  return [
    assembly.block('Body', ORIGIN, [bodyWidth, bodyLength, bodyHeight], { grams: file.bodyMass, color }),
    ...(file.wheels ? [-halfTrack, halfTrack] : []).map((x) =>
      assembly.wheel('Wheel', shift(x, axleY, axleZ), wheelDiameter, wheelWidth),
    ),
    ...(file.caster ? [assembly.caster('Caster', ballAt, ball)] : []),
    ...assembly.add(file.components, ORIGIN),
  ];
}

/** GearsBot's pens draw in the air. Ours must touch, so each is let down to the floor. */
function penOnFloor(pose: Pose, link: Pose): Pose {
  const [x, y] = transform(link, pose.position);
  return chain(inverse(link), shift(x, y, 0));
}

function partOf({ type, pose, fields, parts }: Draft, link: Pose): object {
  return {
    type,
    ...placeOf(type === 'pen' ? penOnFloor(pose, link) : pose),
    ...fields,
    ...(parts && { parts: parts.map((each) => partOf(each, chain(link, pose))) }),
  };
}

/** Where the body's middle goes, so that the robot stands on the floor with the middle of its axle at the origin. */
function standing(robot: Robot, hasOwnWheels: boolean): Pose {
  const wheels = robot.parts.filter(({ type }) => type === 'wheel').slice(0, hasOwnWheels ? 2 : undefined);
  const middle = (axis: number): number =>
    wheels.reduce((sum, { position }) => sum + position[axis] / wheels.length, 0);
  return shift(-middle(0), -middle(1), -bottomOf(piecesOfRobot(layOut(robot), ORIGIN).flat()));
}

export function importRobot(content: unknown, fileName: string, report: Report, label?: string): Robot {
  if (countOf(content, 'components') > LIMITS.parts)
    throw new InputError(`${fileName}: components: a robot has at most ${LIMITS.parts} parts`);
  const file = checked(robotFile, content, fileName);
  report.unusual(file, USUAL_FOR_ROBOT);
  if (file.imageURL) report.note('Pictures on the robot were left out');
  const drafts = draftsOf(file, report);
  const robotAt = (body: Pose): Robot => {
    const parts = drafts.map((draft) => partOf({ ...draft, pose: chain(body, draft.pose) }, ORIGIN));
    const name = label?.trim().slice(0, 60) || file.name.trim().slice(0, 60) || titleOf(fileName);
    return checked(
      robotSchema,
      { format: 'inktrack-robot', version: 3, name, parts },
      `The robot made from ${fileName}`,
    );
  };
  return robotAt(standing(robotAt(ORIGIN), file.wheels));
}
