import '../../styles/season-editor.css';
import { LIMITS, type Picture } from '@inktrack/formats';
import type { Point } from '@inktrack/geometry';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { Choice } from '../../controls.tsx';
import { pictureText } from '../../text/season-editor.ts';
import { text } from '../../text.ts';
import { Action, NumberField } from '../fields.tsx';
import { Knob, Movable, ZoomView } from '../zoom-view.tsx';
import {
  type Calibration,
  calibrationOf,
  cropOf,
  sizeOf,
  stretchOf,
  turned,
  turning,
  withPoint,
} from './calibration.ts';
import { matImage, type Photo } from './photo.ts';

const SIDE_MM = [10, LIMITS.arenaSideMm] as const;
const NOTICEABLE_STRETCH = 0.03;
/** The magnifier shows this share of the picture's longer side. */
const MAGNIFIED = 1 / 25;

const POINTS = [
  { pair: 'corners', index: 0, sign: '1' },
  { pair: 'corners', index: 1, sign: '2' },
  { pair: 'ends', index: 0, sign: 'A' },
  { pair: 'ends', index: 1, sign: 'B' },
] as const;

function Turned({ photo: { url, canvas }, calibration }: { photo: Photo; calibration: Calibration }): JSX.Element {
  return (
    <image
      href={url}
      width={canvas.width}
      height={canvas.height}
      transform={`matrix(${turning(calibration).join(' ')})`}
    />
  );
}

function Magnifier({
  photo,
  calibration,
  at: [x, y],
}: {
  photo: Photo;
  calibration: Calibration;
  at: Point;
}): JSX.Element {
  const half = (MAGNIFIED * Math.max(...calibration.pixels)) / 2;
  const cross = `M${x - half},${y}h${2 * half}M${x},${y - half}v${2 * half}`;
  return (
    <svg
      class="magnifier"
      viewBox={`${x - half} ${y - half} ${2 * half} ${2 * half}`}
      role="img"
      aria-label={pictureText.magnifier}
    >
      <Turned photo={photo} calibration={calibration} />
      <path class="halo" d={cross} />
      <path class="edge" d={cross} />
    </svg>
  );
}

function cautionOf(calibration: Calibration, size: Point, floor: Point): string | undefined {
  if (size[0] > floor[0] || size[1] > floor[1]) return pictureText.overhangs(floor);
  const stretch = stretchOf(calibration, size);
  return stretch > NOTICEABLE_STRETCH ? pictureText.stretched(stretch) : undefined;
}

interface CalibrationProps {
  photo: Photo;
  /** The size of the floor that it is for. */
  floor: Point;
  /** The size to suggest, if not that of an FLL mat. */
  matMm?: Point;
  onDone(mat: Omit<Picture, 'position'>): void;
  onCancel(): void;
}

/** Turns, crops and scales a picture of a mat. */
export function PictureCalibration({
  photo,
  floor,
  matMm: suggested,
  onDone,
  onCancel,
}: CalibrationProps): JSX.Element {
  const state = useSignal(calibrationOf([photo.canvas.width, photo.canvas.height], suggested));
  const active = useSignal<(typeof POINTS)[number]>(POINTS[0]);
  const calibration = state.value;
  const { pixels, method, matMm, ends } = calibration;
  const change = (part: Partial<Calibration>): void => {
    state.value = { ...state.value, ...part };
  };
  const put = ({ pair, index }: (typeof POINTS)[number], to: Point): void =>
    change(withPoint(state.value, pair, index, to));
  const finish = (): void => {
    const size = sizeOf(state.value);
    if (size) onDone({ size, image: matImage(photo, state.value, size) });
  };
  const points = POINTS.filter(({ pair }) => method === 'distance' || pair === 'corners');
  const at = calibration[active.value.pair][active.value.index];
  const crop = cropOf(calibration);
  const kept = `M${crop.x},${crop.y}h${crop.width}v${crop.height}h${-crop.width}Z`;
  const marks = method === 'distance' ? `${kept}M${ends[0]}L${ends[1]}` : kept;
  const size = sizeOf(calibration);
  return (
    <div class="season-body">
      <ZoomView
        key={calibration.turns}
        label={pictureText.view}
        region={{ left: 0, top: 0, width: pixels[0], height: pixels[1] }}
        onPick={(to) => put(active.value, to)}
      >
        {(pixel) => (
          <>
            <Turned photo={photo} calibration={calibration} />
            <path class="cropped" d={`M0,0H${pixels[0]}V${pixels[1]}H0Z${kept}`} />
            <path class="halo" d={marks} />
            <path class="edge" d={marks} />
            {points.map((point) => {
              const [x, y] = calibration[point.pair][point.index];
              return (
                <Movable
                  key={point.sign}
                  class="pin"
                  label={pictureText.point(point.sign)}
                  isChosen={point === active.value}
                  onChoose={() => (active.value = point)}
                  onMove={([dx, dy], stage) => put(point, stage === 'cancelled' ? [x, y] : [x + dx, y + dy])}
                >
                  <Knob at={[x, y]} pixel={pixel} radius={11} />
                  <text x={x} y={y} font-size={14 * pixel}>
                    {point.sign}
                  </text>
                </Movable>
              );
            })}
          </>
        )}
      </ZoomView>
      <section class="season-panel" aria-label={pictureText.title}>
        <div class="row">
          <h3 class="grow">{pictureText.title}</h3>
          <Action label={pictureText.turn} onClick={() => change(turned(state.value))} />
        </div>
        <Choice
          label={pictureText.method}
          options={pictureText.methods}
          value={method}
          onChoose={(chosen) => {
            change({ method: chosen });
            active.value = POINTS[chosen === 'corners' ? 0 : 2];
          }}
        />
        <p class="hint">{pictureText.hints[method]}</p>
        {method === 'corners' ? (
          <div class="row">
            <NumberField
              label={pictureText.width}
              value={matMm[0]}
              range={SIDE_MM}
              onChange={(mm) => change({ matMm: [mm, matMm[1]] })}
            />
            <NumberField
              label={pictureText.depth}
              value={matMm[1]}
              range={SIDE_MM}
              onChange={(mm) => change({ matMm: [matMm[0], mm] })}
            />
          </div>
        ) : (
          <div class="row">
            <NumberField
              label={pictureText.distance}
              value={calibration.distanceMm}
              range={SIDE_MM}
              onChange={(distanceMm) => change({ distanceMm })}
            />
          </div>
        )}
        <div class="magnifying">
          <Magnifier photo={photo} calibration={calibration} at={at} />
          <div key={active.value.sign} class="stack">
            <NumberField
              label={pictureText.across(active.value.sign)}
              value={at[0]}
              range={[0, pixels[0]]}
              onChange={(x) => put(active.value, [x, at[1]])}
            />
            <NumberField
              label={pictureText.down(active.value.sign)}
              value={at[1]}
              range={[0, pixels[1]]}
              onChange={(y) => put(active.value, [at[0], y])}
            />
          </div>
        </div>
        <div class="season-foot">
          <p role="status">
            {size && pictureText.result(size)}{' '}
            <span class="caution">{size ? cautionOf(calibration, size, floor) : pictureText.unusable}</span>
          </p>
          <div class="row">
            <Action class="primary grow" label={pictureText.use} disabled={!size} onClick={finish} />
            <Action label={text.cancel} onClick={onCancel} />
          </div>
        </div>
      </section>
    </div>
  );
}
