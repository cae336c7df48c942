import { join } from 'node:path';
import { packageOf, part, robot } from '../../packages/importers/src/testing/gearsbot.ts';
import { folderWith } from '../support/command.ts';
import { button, expect, test } from './classroom.ts';
import { drop } from './team.ts';

test('a dropped GearsBot package runs on its own robot, and says what was left out', async ({ visit }) => {
  const folder = folderWith({
    'beetle.zip': packageOf({
      'gearsRobot.json': robot([part('CameraSensor'), part('GPSSensor', [0, 4.5, 0])]),
      'main.py': 'from ev3dev2.sensor.virtual import *\nprint("height", round(GPSSensor("in2").altitude))',
    }).bytes,
  });
  const page = await visit({ host: 'classroom.test' });
  await expect(button(page, 'Open a folder')).toBeVisible();
  await drop(page, join(folder.path, 'beetle.zip'));
  await expect(page.getByRole('log')).toHaveText('height 9');
  await expect(page.getByRole('alert')).toContainText('Cameras were left out');
  folder.remove();
});
