import { hexFromRgb, reflection, SPOT_RADIUS_MM } from '@inktrack/geometry';
import type { SensorImage } from '@inktrack/scene';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { text } from '../text.ts';
import type { Screen } from './screen.ts';

const REFRESH_MS = 100;

function SensorPicture({ image: { port, picture, widthMm, color } }: { image: SensorImage }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(
    () => canvas.current?.getContext('2d', { willReadFrequently: true })?.putImageData(picture, 0, 0),
    [picture],
  );
  return (
    <figure>
      <div class="picture">
        <canvas ref={canvas} width={picture.width} height={picture.height} />
        <span class="spot" style={{ width: `${(200 * SPOT_RADIUS_MM) / widthMm}%` }} />
      </div>
      <figcaption>
        <span class="swatch" style={{ background: hexFromRgb(color) }} />
        {text.sensor(port, reflection(color))}
      </figcaption>
    </figure>
  );
}

/** Asks for the next pictures only once the last have come, so a slow GPU gets fewer requests. */
function SensorPictures({ screen, isOut }: { screen: Screen; isOut: boolean }): JSX.Element {
  const images = useSignal<SensorImage[] | undefined>(undefined);
  useEffect(() => {
    let timer: number | undefined;
    let shown = true;
    const refresh = async (): Promise<void> => {
      // A read fails if the browser takes its graphics away meanwhile. The last pictures then stay.
      images.value = (await screen.viewer.value?.sense(screen.followed.value).catch(() => undefined)) ?? images.value;
      if (shown) timer = window.setTimeout(refresh, REFRESH_MS);
    };
    void refresh();
    return () => {
      shown = false;
      clearTimeout(timer);
    };
  }, [screen, images]);
  if (!images.value) return <p class="hint">{text.loading}</p>;
  if (images.value.length === 0) return <p class="hint">{isOut ? text.noSensors : text.noColorSensor}</p>;
  return (
    <div class="sensors">
      {images.value.map((image) => (
        <SensorPicture key={image.port} image={image} />
      ))}
    </div>
  );
}

/** The render targets of the followed robot's colour sensors. Closed, it costs nothing. */
export function SensorPanel({
  screen,
  title,
  startOpen,
  isOut,
}: {
  screen: Screen;
  title: string;
  startOpen: boolean;
  isOut: boolean;
}): JSX.Element {
  const open = useSignal(startOpen);
  return (
    <details class="sensor-panel" open={open.value} onToggle={({ currentTarget }) => (open.value = currentTarget.open)}>
      <summary>{title}</summary>
      {open.value && <SensorPictures screen={screen} isOut={isOut} />}
    </details>
  );
}
