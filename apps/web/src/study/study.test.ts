import { rotationFromAngles } from '@inktrack/geometry';
import { Replay } from '@inktrack/protocol/replay';
import { replayFile, stageWith } from '@inktrack/protocol/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawHeatMap, HEAT_COLORS } from './heat-map.ts';
import { posesCsv } from './poses.ts';
import { Survey } from './survey.ts';
import { drawTrails } from './trails.ts';

const at = (x, y, heading = 0) => [x, y, 28, ...rotationFromAngles(heading)];
const replayOf = (names, frames, arena) => Replay.read(replayFile(stageWith(names, arena), frames), 'x');
const start = (pen, u, v, surface = 0) => ({ op: 'start', pen, u, v, surface, color: 0xff0000, widthMm: 12 });
const pathsIn = (svg) => [...svg.split('id="marks"')[1].matchAll(/ d="([^"]*)"/g)].map(([, data]) => data);

test('a trail is one path in mm, on a raised surface too, and erased ink shows only among all trails', async () => {
  const tracks = [at(0, 0), at(0, 0)];
  const replay = replayOf(
    ['Ada', '</title><script>\u0001'],
    [
      { tracks, ink: [start(0, 0, 0), start(4, 10, 0, 1), { op: 'tip', pen: 0, u: 0, v: 50 }] },
      {
        tracks,
        ink: [
          { op: 'corner', pen: 0, u: 0, v: 300 },
          { op: 'end', pen: 4, u: 30, v: 0 },
          { op: 'tip', pen: 0, u: 200, v: 300 },
        ],
      },
      { tracks, ink: [{ op: 'erase', seat: 0 }] },
    ],
    { objects: [{ type: 'box', position: [1000, 500, 0], size: [200, 200, 50], heading: 90 }] },
  );
  const { svg } = await drawTrails(replay, {});
  expect(pathsIn(svg)).toEqual(['M0,0 0,-300 200,-300', 'M1000,-490 1000,-470']);
  expect(svg).toContain('<title>&#60;/title&#62;&#60;script&#62;</title>');
  expect(pathsIn((await drawTrails(replay, { tick: 0, name: 'Ada' })).svg)).toEqual(['M0,0 0,-50']);
  expect(pathsIn((await drawTrails(replay, { tick: 10 })).svg)).toEqual(['M1000,-490 1000,-470']);
});

test('poses have a row for each robot that is in, and no name can run as a formula', async () => {
  const replay = replayOf(
    ['=1+1', 'A "b", c'],
    [{ tracks: [at(-1.5, 2, 90), at(0, 0, 180)] }, { tracks: [at(3, 4, -45), []] }],
  );
  expect((await posesCsv(replay)).join('').split('\r\n')).toEqual([
    '\ufeffseconds,seat,name,x_mm,y_mm,z_mm,heading_deg',
    `0,1,"'=1+1",-1.5,2,28,90`,
    '0,2,"A ""b"", c",0,0,28,180',
    `0.05,1,"'=1+1",3,4,28,-45`,
    '',
  ]);
});

test('a survey adds up distance by name across matches, and neither standing nor being moved counts', async () => {
  const drive = (x) => [0, 0, 0, 100, 200, 300, 1500].map((y) => ({ tracks: [at(x, y), at(-900, -900)] }));
  const out = (seat, cause) => ({ kind: 'out', tick: 0, seat, cause, place: 2, at: [7, 8, 9] });
  const survey = new Survey();
  await survey.add(replayOf(['Ada', 'Bo'], drive(-40)));
  await survey.add(
    replayOf(['Ada', 'Cy'], [...drive(60), { tracks: [[], []], events: [out(0, 'ink'), out(1, 'idle')] }]),
  );
  expect(survey.names).toEqual(['Ada', 'Bo', 'Cy']);
  expect(survey.spots('driving')).toEqual(
    [-40, 60].flatMap((x) => [100, 200, 300].map((y) => ({ at: [x, y], weight: 100 }))),
  );
  expect([survey.spots('driving', 'Bo'), survey.spots('crashes')]).toEqual([[], [{ at: [7, 8], weight: 1 }]]);
});

test('the contour lines of one crash are rings around it, each inside the last', () => {
  const place = fc.integer({ min: -900, max: 900 });
  fc.assert(
    fc.property(place, place, (x, y) => {
      const { svg } = drawHeatMap(stageWith([], { boundary: 1500 }).arena, 'crashes', [{ at: [x, y], weight: 1 }]);
      const radii = pathsIn(svg)
        .slice(0, HEAT_COLORS.length)
        .map((data) => [...data.matchAll(/(-?[\d.]+),(-?[\d.]+)/g)].map(([, u, v]) => Math.hypot(u - x, -v - y)));
      for (const [band, ring] of radii.entries()) {
        expect(Math.min(...ring)).toBeGreaterThan(Math.max(0.7 * Math.max(...ring), ...(radii[band + 1] ?? [])));
      }
    }),
    { numRuns: 10 },
  );
});
