import { LIMITS, type Model, placeOfModel, type Season, shadowOf, type Zone, zonesOf } from '@inktrack/formats';
import { atan2Deg, clamp, type Place, type Point, placed } from '@inktrack/geometry';
import type { JSX } from 'preact';
import { pathData } from '../../study/plan.ts';
import { viewText, zoneText } from '../../text/season-editor.ts';
import { withModelAt, withStart, withZone } from '../edits/arenas.ts';
import { outlineOfRobot, piecesOfModel, startOf } from '../edits/clashes.ts';
import { areaOf, boxOf, heartOf, shifted, withCorner } from '../edits/outlines.ts';
import { regionOfTable, TablePlan } from '../table-plan.tsx';
import { Knob, Movable, type Move, ZoomView } from '../zoom-view.tsx';
import type { Chosen, Editing } from './editing.ts';

const WALL_MM = 40;
const TURN_STEP_DEG = 5;
const CLOSING_PX = 12;

/** Between the arena's coordinates and the drawing's, either way. */
const flipped = ([x, y]: Point): Point => [x, -y];
const wholeMm = ([x, y]: Point): Point => [Math.round(x), Math.round(-y)];

interface PartProps {
  editing: Editing;
  pixel: number;
}

function Outline({ points, isOpen }: { points: Point[]; isOpen?: boolean }): JSX.Element | null {
  const data = pathData(points) + (isOpen ? '' : 'Z');
  return points.length === 0 ? null : (
    <>
      <path class="halo" d={data} />
      <path class="edge" d={data} />
    </>
  );
}

function Label({ at: [x, y], pixel, words }: { at: Point; pixel: number; words: string }): JSX.Element {
  return (
    <text class="label" x={x} y={-y} font-size={12 * pixel} stroke-width={3 * pixel}>
      {words}
    </text>
  );
}

function ZoneMark({ editing, pixel, zone: { id, name, points } }: PartProps & { zone: Zone }): JSX.Element {
  const chosen = editing.chosen.value;
  const isChosen = chosen?.kind === 'zone' && chosen.id === id;
  const [width, depth] = editing.season.value.size;
  const onTable = points.map(([x, y]): Point => [clamp(x, -width / 2, width / 2), clamp(y, -depth / 2, depth / 2)]);
  return (
    <Movable
      class="zone"
      label={viewText.zone(name)}
      isChosen={isChosen}
      needsChoosing
      onChoose={() => editing.choose({ kind: 'zone', id })}
      onMove={(by, stage) =>
        editing.move(stage, (season) => withZone(season, id, { points: shifted(points, wholeMm(by)) }))
      }
    >
      <Outline points={points} />
      {editing.tab.value === 'zones' && <Label at={heartOf(onTable)} pixel={pixel} words={name} />}
    </Movable>
  );
}

function Corners({
  editing,
  pixel,
  zone: { id, points },
  current,
}: PartProps & { zone: Zone; current?: number }): JSX.Element {
  return (
    <>
      {points.map((point, corner) => (
        <Movable
          key={corner}
          class="corner"
          label={zoneText.corner(corner)}
          isChosen={corner === current}
          onChoose={() => editing.choose({ kind: 'zone', id, corner })}
          onMove={(by, stage) =>
            editing.move(stage, (season) =>
              withZone(season, id, { points: withCorner(points, corner, shifted([point], wholeMm(by))[0]) }),
            )
          }
        >
          <Knob at={flipped(point)} pixel={pixel} radius={5} />
        </Movable>
      ))}
    </>
  );
}

interface StandingProps extends PartProps {
  name: string;
  self: Chosen;
  isChosen: boolean;
  hasClash: boolean;
  place: Place;
  outline: Point[];
  put(season: Season, place: Place): Season;
}

/** A model or the robot: dragged by itself, and turned by a knob ahead of it. */
function Standing({ editing, pixel, name, self, isChosen, hasClash, place, outline, put }: StandingProps): JSX.Element {
  const { x, y, heading } = place;
  const reach = Math.max(0, ...outline.map((point) => Math.hypot(point[0] - x, point[1] - y))) + 22 * pixel;
  const [knob] = placed([[0, reach]], place);
  const [width, depth] = editing.season.value.size;
  const slide: Move = (by, stage) => {
    const [dx, dy] = wholeMm(by);
    const to = { x: clamp(x + dx, -width / 2, width / 2), y: clamp(y + dy, -depth / 2, depth / 2), heading };
    editing.move(stage, (season) => put(season, to));
  };
  const turn: Move = ([dx, dy], stage) => {
    const aimed = TURN_STEP_DEG * Math.round(atan2Deg(knob[0] + dx - x, knob[1] - dy - y) / TURN_STEP_DEG);
    editing.move(stage, (season) => put(season, { x, y, heading: stage === 'nudged' ? heading + dx - dy : aimed }));
  };
  const { middle, size } = boxOf([...outline, [x, y]]);
  const isNamed = isChosen || hasClash || self.kind === 'start' || editing.tab.value === 'models';
  const nose = placed(
    [
      [-22, 20],
      [0, 55],
      [22, 20],
    ],
    place,
  );
  return (
    <>
      <Movable
        class={`${self.kind}${hasClash ? ' clashing' : ''}`}
        label={name}
        isChosen={isChosen}
        onChoose={() => editing.choose(self)}
        onMove={slide}
      >
        <circle class="reach" cx={x} cy={-y} r={14 * pixel} />
        <Outline points={outline} />
        {self.kind === 'start' && <path class="nose" d={`${pathData(nose)}Z`} />}
        {isNamed && (
          <Label
            at={[middle[0], middle[1] - size[1] / 2 - 10 * pixel]}
            pixel={pixel}
            words={hasClash ? viewText.clashing(name) : name}
          />
        )}
      </Movable>
      {isChosen && (
        <Movable
          class="turner"
          label={viewText.turn(name)}
          isChosen={false}
          onChoose={() => editing.choose(self)}
          onMove={turn}
        >
          <path class="stem" d={pathData([[x, y], knob])} />
          <Knob at={flipped(knob)} pixel={pixel} radius={7} />
        </Movable>
      )}
    </>
  );
}

function ModelMark({ model, ...props }: PartProps & { model: Model }): JSX.Element {
  const { chosen, clashes } = props.editing;
  const { id, name } = model;
  return (
    <Standing
      {...props}
      name={name}
      self={{ kind: 'model', id }}
      isChosen={chosen.value?.kind === 'model' && chosen.value.id === id}
      hasClash={clashes.value.some((clash) => 'model' in clash && clash.model.id === id)}
      place={placeOfModel(model)}
      outline={shadowOf(piecesOfModel(model).flat())}
      put={(season, place) => withModelAt(season, id, place)}
    />
  );
}

function Marks({ season, ...props }: PartProps & { season: Season }): JSX.Element {
  const { editing, pixel } = props;
  const [chosen, outline] = [editing.chosen.value, editing.outline.value];
  // The small ones lie on top, so that each can be reached. The order holds during a drag, which moving would end.
  const areas = new Map(zonesOf(editing.season.value).map(({ id, points }) => [id, areaOf(points)]));
  const zones = zonesOf(season).sort((a, b) => (areas.get(b.id) ?? 0) - (areas.get(a.id) ?? 0));
  const { left, top, width, height } = regionOfTable(season, WALL_MM);
  const zone = chosen?.kind === 'zone' && zones.find(({ id }) => id === chosen.id);
  return (
    <>
      <clipPath id="season-table">
        <rect x={left} y={top} width={width} height={height} />
      </clipPath>
      <g class="plan-marks" data-tab={editing.tab.value} data-drawing={Boolean(outline)}>
        {zones.map((each) => (
          <ZoneMark key={each.id} {...props} zone={each} />
        ))}
        <Standing
          {...props}
          name={viewText.start}
          self={{ kind: 'start' }}
          isChosen={chosen?.kind === 'start'}
          hasClash={editing.clashes.value.some(({ kind }) => kind === 'start')}
          place={startOf(season)}
          outline={outlineOfRobot(startOf(season))}
          put={withStart}
        />
        {season.models?.map((model) => (
          <ModelMark key={model.id} {...props} model={model} />
        ))}
        {zone && <Corners {...props} zone={zone} current={chosen.corner} />}
      </g>
      {outline && <Outline points={outline} isOpen />}
      {outline?.map((point, index) => (
        <Knob key={index} at={flipped(point)} pixel={pixel} radius={index === 0 ? 7 : 4} />
      ))}
    </>
  );
}

/** The table from above, where zones, models and the start are chosen and dragged. */
export function PlanView({ editing }: { editing: Editing }): JSX.Element {
  const season = editing.preview.value ?? editing.season.value;
  const pick = (at: Point, pixel: number): void => {
    const [corners, point] = [editing.outline.value, wholeMm(at)];
    const isNear = (other: Point | undefined): boolean =>
      other !== undefined && Math.hypot(other[0] - point[0], other[1] - point[1]) < CLOSING_PX * pixel;
    if (!corners) editing.chosen.value = undefined;
    else if (corners.length >= 3 && isNear(corners[0])) editing.addZone(corners);
    else if (corners.length < LIMITS.outlinePoints && !isNear(corners.at(-1)))
      editing.outline.value = [...corners, point];
  };
  return (
    <ZoomView label={viewText.plan} region={regionOfTable(season, WALL_MM)} onPick={pick}>
      {(pixel) => (
        <>
          <TablePlan arena={season} />
          <Marks editing={editing} pixel={pixel} season={season} />
        </>
      )}
    </ZoomView>
  );
}
