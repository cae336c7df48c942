import { makeArena, singleFileProgram, standardRobot } from '@inktrack/formats';
import { blue, green, red } from '@inktrack/geometry';
import { Match } from '@inktrack/match';
import { FrameEncoder } from '@inktrack/protocol';
import { loadEngine } from '@inktrack/runner';
import { expect, test } from '@playwright/test';
import { PRELUDE } from '../support/programs.ts';
import { openViewer } from '../support/viewer-page.ts';

const FLOOR = 0x204060;
const PORTS = { C: 2, D: 3 };
/** Of 255. The server takes 64 samples and the GPU 316 pixels, so they differ a little on an edge. */
const EDGE_TOLERANCE = 20;

const robotAt = (x, y, heading, source) => ({
  name: 'Robot',
  robot: standardRobot(),
  start: { x, y, heading },
  program: singleFileProgram(PRELUDE + source),
});
const drawing = (color, width, mm) =>
  `pen.set_color("${color}"); pen.set_width(${width}); pen.down(); robot.straight(${mm}); pen.up()`;

/** A real match, shown in a real viewer. Robot 0 is the one that senses. */
async function stage(page, entrants, { arena = {}, mode = 'practice' } = {}) {
  const match = await Match.create(loadEngine(), {
    mode,
    seed: 1,
    entrants,
    arena: makeArena({ name: 'Test', size: [4000, 4000], floor: '#204060', ...arena }),
  });
  const encoder = new FrameEncoder();
  const show = await openViewer(page);
  encoder.encode(match.takeFrame());
  await show([encoder.encodeKeyframe(match.keyframe())], 0);

  const play = async (ticks) => {
    const frames = [];
    for (let i = 1; i <= ticks; i++) {
      match.step();
      if (i % 50 === 0 || i === ticks) frames.push(encoder.encode(match.takeFrame()));
    }
    await show(frames, match.tick);
  };
  /** Checks both sensors against the server's, and returns the server's left reading. */
  const compare = async () => {
    const seen = await page.evaluate(async () => {
      for (;;) {
        const images = await viewer.sense(0);
        if (images) return images.map(({ port, color }) => ({ port, color }));
        await new Promise(requestAnimationFrame);
      }
    });
    expect(seen.map(({ port }) => port)).toEqual(['C', 'D']);
    const readings = seen.map(({ port, color }) => {
      const server = match.seats[0].robot.sensors.color[PORTS[port]].read();
      const difference = Math.max(...[red, green, blue].map((channel) => Math.abs(channel(color) - channel(server))));
      expect(
        difference,
        `port ${port} on tick ${match.tick}: ${color.toString(16)} against ${server.toString(16)}`,
      ).toBeLessThanOrEqual(EDGE_TOLERANCE);
      return { server, browser: color };
    });
    return readings[0];
  };
  const sweep = async (steps, ticks) => {
    const readings = [];
    for (let i = 0; i < steps; i++) {
      await play(ticks);
      readings.push(await compare());
    }
    return readings;
  };
  return { match, play, compare, sweep, rejoin: () => show([encoder.encodeKeyframe(match.keyframe())], match.tick) };
}

const exactly = (color) => ({ server: color, browser: color });
const renderLists = (page) =>
  page.evaluate(() =>
    viewer.scene.textures
      .filter(({ name }) => name === 'sensor')
      .map(({ renderList }) => renderList.filter(({ name }) => name === 'strokes').map(({ uniqueId }) => uniqueId)),
  );

test('the render target agrees with the server on floor, paint, ink and every edge between', async ({ page }) => {
  const { play, sweep } = await stage(
    page,
    [
      robotAt(0, -160, 10, 'wait(5000); robot.drive(30, 0); wait(60000)'),
      robotAt(-400, -60, 80, drawing('#ff0000', 24, 800)),
    ],
    {
      arena: {
        lines: [
          {
            color: '#ffff00',
            width: 30,
            points: [
              [-300, -40],
              [300, -40],
            ],
          },
        ],
      },
    },
  );
  await play(500);
  const readings = await sweep(70, 6);
  const pure = [FLOOR, 0xffff00, 0xff0000];
  for (const color of pure) expect(readings).toContainEqual(exactly(color));
  expect(readings.filter(({ server }) => !pure.includes(server)).length).toBeGreaterThan(12);
});

test('erased ink reveals what lay beneath, and its chunk leaves the render lists with the last of it', async ({
  page,
}) => {
  const { match, play, compare, rejoin } = await stage(page, [
    robotAt(20, -380, 0, 'wait(9000); robot.straight(300); wait(60000)'),
    robotAt(-300, 0, 90, drawing('#ff0000', 30, 900)),
    robotAt(300, 300, -135, `wait(4000); ${drawing('#00ff00', 30, 900)}`),
  ]);
  await compare();
  expect(await renderLists(page)).toEqual([[], []]);
  await play(100);
  const [[chunk]] = await renderLists(page);
  await play(1100);
  expect(await compare()).toEqual(exactly(0x00ff00));
  expect(await renderLists(page)).toEqual([[chunk], [chunk]]);
  await rejoin();
  expect(await compare()).toEqual(exactly(0x00ff00));

  for (const [seat, revealed, chunks] of [
    [2, 0xff0000, 1],
    [1, FLOOR, 0],
  ]) {
    match.world.ink.erase(seat);
    await play(1);
    expect(await compare()).toEqual(exactly(revealed));
    expect((await renderLists(page)).map(({ length }) => length)).toEqual([chunks, chunks]);
  }
});

test('they agree on a ramp, and neither sees a bridge’s ink from beneath', async ({ page }) => {
  const objects = [
    { type: 'ramp', position: [0, 600, 0], size: [400, 800, 160], color: '#808000' },
    { type: 'box', position: [0, 1400, 150], size: [400, 800, 10] },
  ];
  const painter = robotAt(0, 0, 0, drawing('#ff00ff', 30, 1700));
  const climbing = await stage(page, [robotAt(20, -300, 0, 'wait(2000); robot.straight(800); wait(60000)'), painter], {
    arena: { objects },
  });
  await climbing.play(1000);
  expect(climbing.match.seats[0].robot.position[2]).toBeGreaterThan(80);
  expect(await climbing.compare()).toEqual(exactly(0xff00ff));

  const beneath = await stage(await page.context().newPage(), [robotAt(-80, 1200, 90, 'wait(60000)'), painter], {
    arena: { objects },
  });
  await beneath.play(1000);
  expect(await beneath.compare()).toEqual(exactly(FLOOR));
});

test('they agree on a deck, and on a painted curve beneath it', async ({ page }) => {
  const points = [
    [-400, -300],
    [400, -300],
    [400, 400],
    [0, 500],
    [-400, 400],
  ];
  const path = { start: [-300, -100], segments: [{ type: 'arc', through: [0, 120], to: [300, -100] }] };
  const builds = [
    { type: 'deck', points, height: 200, color: '#808000' },
    { type: 'line', path, width: 30, color: '#00ffff' },
  ];
  const onDeck = (entrant) => ({ ...entrant, start: { ...entrant.start, z: 200 } });
  const crossing = robotAt(20, -60, 0, 'wait(2500); robot.drive(60, 0); wait(60000)');
  const painter = onDeck(robotAt(-150, 120, 90, drawing('#ff00ff', 30, 400)));
  for (const [entrant, colors] of [
    [crossing, [FLOOR, 0x00ffff]],
    [onDeck(crossing), [0x808000, 0xff00ff]],
  ]) {
    const { play, sweep } = await stage(await page.context().newPage(), [entrant, painter], { arena: { builds } });
    await play(350);
    const readings = await sweep(8, 15);
    for (const color of colors) expect(readings).toContainEqual(exactly(color));
  }
});

test('they agree on Tron’s boundary, and the glow is not sensed', async ({ page }) => {
  const { sweep } = await stage(page, [robotAt(0, 300, 0, 'robot.drive(40, 0); wait(60000)')], {
    mode: 'tron',
    arena: { theme: 'glow', boundary: 400 },
  });
  const readings = await sweep(20, 6);
  expect([readings[0], readings.at(-1)]).toEqual([exactly(FLOOR), exactly(0xffffff)]);
});

test('the render target agrees with the server on a mat’s picture and fills', async ({ page }) => {
  const image = await page.evaluate(() => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 200, height: 100 });
    const pen = canvas.getContext('2d');
    for (const [i, color] of ['#ff0000', '#00ff00', '#0000ff', '#ffff00'].entries()) {
      pen.fillStyle = color;
      pen.fillRect(100 * (i % 2), 50 * Math.floor(i / 2), 100, 50);
    }
    return canvas.toDataURL();
  });
  const fills = [
    {
      color: '#808080',
      points: [
        [-100, 120],
        [100, 140],
        [0, 400],
      ],
    },
  ];
  const arena = { size: [2000, 1000], picture: { image, position: [100, 0], size: [400, 200] }, fills };
  const { sweep } = await stage(page, [robotAt(0, -220, 0, 'robot.drive(100, 0); wait(9000)')], { arena });
  const seen = (await sweep(12, 30)).map(({ server }) => server);
  expect([...new Set(seen.filter((color) => [FLOOR, 0x0000ff, 0xff0000, 0x808080].includes(color)))]).toEqual([
    FLOOR,
    0x0000ff,
    0xff0000,
    0x808080,
  ]);
});

test('a robot’s camera sees the same, whatever the size and shape of the view', async ({ page }) => {
  const { play } = await stage(page, [robotAt(0, 0, 0, ''), robotAt(-100, 500, 20, drawing('#ff0000', 2, 600))]);
  await play(200);
  const photographAt = (width, height) =>
    page.evaluate(
      async (size) => {
        Object.assign(viewer.canvas.style, size);
        for (let pictures = 0; ; pictures++) {
          await new Promise((resolve) => viewer.afterEachPicture(resolve));
          const photo = await viewer.photograph(0);
          if (photo && pictures > 0) return [...photo.data];
        }
      },
      { width: `${width}px`, height: `${height}px` },
    );
  const wide = await photographAt(600, 300);
  expect(new Set(wide).size).toBeGreaterThan(20);
  expect((await photographAt(30, 40)).filter((byte, i) => byte !== wide[i])).toHaveLength(0);
});

test('the view, its robots and their ink come back after the browser has taken its graphics away', async ({ page }) => {
  const { play } = await stage(page, [robotAt(0, 0, 0, drawing('#ff0000', 30, 600))], { arena: { size: [900, 900] } });
  await play(150);
  const picture = () =>
    page.evaluate(() => new Promise((resolve) => viewer.afterEachPicture(() => resolve(viewer.canvas.toDataURL()))));
  const before = await picture();
  await page.evaluate(async () => {
    const graphics = viewer.canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    const lost = new Promise((resolve) => viewer.canvas.addEventListener('webglcontextlost', resolve));
    graphics.loseContext();
    // A picture can fall between the loss and the news of it.
    viewer.draw(16);
    await lost;
    setTimeout(() => graphics.restoreContext());
  });
  await expect.poll(async () => (await picture()) === before, { timeout: 20_000 }).toBe(true);
});
