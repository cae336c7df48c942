import { expect, test } from 'vitest';
import { run } from './testing/run.ts';

const ROW = [0xff0000, 0x008000, 0x8080ff, 0xff0080, 0x333333];
const devices = {
  'camera.pixel': (x, y) => (y === 99 ? ROW[x] : 0),
  'camera.findBlobs': (...values) => values[6],
  'camera.blob': (index, field) => 10 * index + field,
};
const withCamera = (source) =>
  run(`from ev3dev2.sensor.virtual import CameraSensor\ncamera = CameraSensor("in1")\n${source}`, { devices });

test('a picture reads like a list of rows, in either colour space', () => {
  const source =
    'camera.capture_image()\nprint(len(list(camera.get_rgb())), camera.get_rgb()[-1][2], camera.get_hsv()[99][:5])';
  expect(withCamera(source).output).toBe(
    '100 (128, 128, 255) [(0, 100, 100), (120, 100, 50), (240, 50, 100), (330, 100, 100), (0, 0, 20)]\n',
  );
});

test('each blob is seven numbers, and a mistake in asking for them is named', () => {
  expect(withCamera('camera.capture_image()\nprint(camera.find_blobs([0] * 6, 2)[1])').output).toBe(
    '(10, 11, 12, 13, 14, 15, 16)\n',
  );
  expect(withCamera('camera.find_blobs([0] * 6)').error).toContain('call capture_image() first');
  expect(withCamera('camera.capture_image()\ncamera.find_blobs([0])').error).toContain('thresholds are six numbers');
});
