import { type HubView, SCREEN, SCREEN_CHARACTER_WIDTH, type ScreenMark } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { text } from '../text.ts';

const opacityOf = (brightness: number): number => (brightness > 0 ? 0.25 + 0.0075 * brightness : 0.07);

export function Lights({ hub }: { hub: HubView }): JSX.Element {
  return (
    <svg class="hub-lights" viewBox="0 0 52 52" role="img" aria-label={text.hubDisplay(hub.caption)}>
      {hub.pixels.map((brightness, i) => (
        <circle key={i} cx={6 + 10 * (i % 5)} cy={6 + 10 * Math.floor(i / 5)} r="4" opacity={opacityOf(brightness)} />
      ))}
    </svg>
  );
}

function Mark({ mark }: { mark: ScreenMark }): JSX.Element {
  const ink = mark.white ? 'var(--hub-paper)' : 'var(--hub-ink)';
  const paint = { stroke: ink, fill: 'filled' in mark && mark.filled ? ink : 'none' };
  switch (mark.shape) {
    case 'text':
      return (
        <text
          x={mark.x}
          y={mark.y + 0.8 * mark.height}
          font-size={0.9 * mark.height}
          textLength={[...mark.text].length * SCREEN_CHARACTER_WIDTH * mark.height}
          lengthAdjust="spacingAndGlyphs"
          fill={ink}
        >
          {mark.text}
        </text>
      );
    case 'line':
      return <path d={`M${mark.x} ${mark.y}L${mark.x2} ${mark.y2}`} stroke-width={mark.width} {...paint} />;
    case 'box':
      return <path d={`M${mark.x} ${mark.y}H${mark.x2}V${mark.y2}H${mark.x}Z`} {...paint} />;
    case 'circle':
      return <circle cx={mark.x} cy={mark.y} r={Math.abs(mark.radius)} {...paint} />;
  }
}

/** Marks lie at the centres of pixels, hence the half. */
export function Ev3Screen({ hub }: { hub: HubView }): JSX.Element {
  const words = hub.screen.flatMap((mark) => (mark.shape === 'text' ? mark.text : [])).join(' ');
  return (
    <svg
      class="hub-screen"
      viewBox={`-0.5 -0.5 ${SCREEN.width} ${SCREEN.height}`}
      role="img"
      aria-label={text.hubDisplay(words)}
    >
      {hub.screen.map((mark, i) => (
        <Mark key={i} mark={mark} />
      ))}
    </svg>
  );
}

/** The hue at which each of `text.lightColors` ends. */
const HUE_ENDS = [15, 45, 80, 160, 200, 255, 285, 335];

function nameOfLight(rgb: number): string {
  const [r, g, b] = [rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff];
  const brightest = Math.max(r, g, b);
  if (brightest === 0) return text.lightOff;
  if (Math.min(r, g, b) > 0.75 * brightest) return text.lightWhite;
  const hue = ((Math.atan2(Math.sqrt(3) * (g - b), 2 * r - g - b) * 180) / Math.PI + 360) % 360;
  return text.lightColors[HUE_ENDS.findIndex((end) => hue < end)] ?? text.lightColors[0];
}

export function StatusLight({ rgb }: { rgb: number }): JSX.Element {
  const name = nameOfLight(rgb);
  return (
    <p class="hub-light" role="img" aria-label={text.hubLight(name)}>
      <span style={rgb === 0 ? undefined : { '--lit': `#${rgb.toString(16).padStart(6, '0')}` }} />
      {name}
    </p>
  );
}

/** The lights on the robot's sensors, once a program has set them. */
export function Lamps({ hub }: { hub: HubView }): JSX.Element | null {
  if (hub.lamps.length === 0) return null;
  return (
    <div class="hub-lamps">
      {hub.lamps.map(({ port, levels }) => (
        <span key={port} role="img" aria-label={text.hubLamps(port, levels)} title={text.hubLamps(port, levels)}>
          {port}
          {levels.map((level, i) => (
            <i key={i} style={{ opacity: opacityOf(level) }} />
          ))}
        </span>
      ))}
    </div>
  );
}
