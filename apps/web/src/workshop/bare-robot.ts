import { type Robot, robotSchema, standardRobot } from '@inktrack/formats';
import { workshopText } from '../text/workshop.ts';

/** The standard robot without its sensors and arm, which leaves four ports free. */
export function bareRobot(): Robot {
  const standard = standardRobot();
  const [body, ...others] = standard.parts;
  const parts = [
    { ...body, name: workshopText.body },
    ...others.filter(({ type }) => ['hub', 'wheel', 'caster'].includes(type)),
  ];
  return robotSchema.parse({ ...standard, name: workshopText.bare, parts });
}
