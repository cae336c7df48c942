import { Status, type TextDevices } from '@inktrack/protocol';
import type { Hub } from '../hub/hub.ts';
import type { Family } from './family.ts';

/** These commands clamp what they are given, and so cannot fail. */
function command<Values extends unknown[]>(action: (...values: Values) => void): (...values: Values) => Status {
  return (...values) => {
    action(...values);
    return Status.ok;
  };
}

export function hubCalls(hub: Hub): Family<'buttons' | 'hub' | 'light' | 'speaker' | 'display' | 'screen'> {
  const { buttons, light, display, screen } = hub;
  return {
    'buttons.held': () => buttons.read(),
    'buttons.heldFor': (button) => buttons.heldMs(button),
    'buttons.presses': (button) => buttons.presses(button),
    'buttons.setStop': command((set) => buttons.setStop(set)),
    'hub.shutDown': command(() => buttons.forceStop()),
    'hub.mark': command((number) => {
      hub.mark = number;
    }),
    'light.show': command((rgb) => light.show(rgb & 0xffffff)),
    'light.addStep': command((rgb, ms) => light.add(rgb & 0xffffff, ms)),
    'light.setLamps': command((port, count, ...levels) => hub.setLamps(port, levels.slice(0, Math.min(count, 4)))),
    'speaker.tone': command((hz, ms, volume) => hub.sound(hz, ms, volume)),
    'display.turn': command((quarters) => display.turn(quarters)),
    'display.pixel': (row, column) => display.pixel(row, column),
    'display.setPixel': command((row, column, brightness) => display.setPixel(row, column, brightness)),
    'display.number': command((number) => display.showNumber(number)),
    'screen.clear': command(() => screen.clear()),
    'screen.scroll': command((pixels) => screen.scroll(pixels)),
    'screen.line': command((x, y, x2, y2, width, white) => screen.line(x, y, x2, y2, width, white !== 0)),
    'screen.box': command((x, y, x2, y2, filled, white) => screen.box(x, y, x2, y2, filled !== 0, white !== 0)),
    'screen.circle': command((x, y, radius, filled, white) => screen.circle(x, y, radius, filled !== 0, white !== 0)),
  };
}

export function hubTextCalls({ display, screen }: Hub): Omit<TextDevices, 'radio.send'> {
  return {
    'display.picture': command((picture) => display.showPicture(picture)),
    'display.addPicture': command((picture, ms) => display.addPicture(picture, ms)),
    'display.character': command((text, brightness) => display.showCharacter(text, brightness)),
    'display.spell': command((text, onMs, offMs) => display.spell(text, onMs, offMs)),
    'display.scroll': command((text, brightness, msEach) => display.scroll(text, brightness, msEach)),
    'screen.text': command((text, x, y, height, white) => screen.text(text, x, y, height, white !== 0)),
  };
}
