import { expect, test } from 'vitest';
import { Hub } from './hub.ts';

function startedHub(model = 'ev3') {
  const clock = { ms: 0 };
  const hub = new Hub(() => clock.ms, false);
  hub.begin(model);
  hub.takeView();
  return { hub, clock };
}

test('a hub gives a view only when it has changed', () => {
  const { hub } = startedHub('prime');
  expect(hub.takeView()).toBeUndefined();
  hub.display.showNumber(7);
  expect(hub.takeView()).toMatchObject({ caption: '7', buttons: ['left', 'center', 'right', 'bluetooth'] });
  hub.display.showNumber(7);
  expect(hub.takeView()).toBeUndefined();
});

test('one pixel or one lamp is a change, and leaves earlier views as they were', () => {
  const { hub } = startedHub('prime');
  const views = [30, 30, 60].map((level) => {
    hub.display.setPixel(4, 4, level);
    return hub.takeView();
  });
  expect(views.map((view) => view?.pixels[24])).toEqual([30, undefined, 60]);
  const lit = [30, 30, 60].map((level) => {
    hub.setLamps(2, [level]);
    return hub.takeView();
  });
  expect(lit.map((view) => view?.lamps)).toEqual([
    [{ port: 'C', levels: [30] }],
    undefined,
    [{ port: 'C', levels: [60] }],
  ]);
});

test('a program that floods its screen and speaker makes small views, at most four a second', () => {
  const { hub, clock } = startedHub();
  const views = [];
  for (clock.ms = 50; clock.ms <= 2000; clock.ms += 50) {
    for (let i = 0; i < 200; i++) {
      hub.screen.text('x'.repeat(500), i, 1e15, -5, false);
      hub.sound(1e9, -1, 1e9);
    }
    views.push(hub.takeView());
  }
  const sizes = views.filter(Boolean).map((view) => JSON.stringify(view).length);
  expect(sizes).toHaveLength(8);
  expect(Math.max(...sizes)).toBeLessThan(20_000);
});

test('a field that is drawn over and over does not push the rest off the screen', () => {
  const { hub } = startedHub();
  hub.screen.text('Title', 0, 0, 12, false);
  for (let i = 0; i < 500; i++) {
    hub.screen.box(0, 20, 100, 40, true, true);
    hub.screen.text(String(i), 2, 22, 12, false);
  }
  expect(hub.takeView().screen.flatMap(({ text }) => text ?? [])).toEqual(['Title', '499']);
});

test('an endless tone ends with its program', () => {
  const { hub } = startedHub();
  hub.sound(440, -1, 100);
  hub.takeView();
  hub.end();
  expect(hub.takeView()).toMatchObject({ running: false, light: 0, tones: [{ hz: 0 }] });
});
