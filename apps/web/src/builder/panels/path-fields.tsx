import { type BuildOf, LIMITS, type Opening } from '@inktrack/formats';
import type { Point } from '@inktrack/geometry';
import type { JSX } from 'preact';
import { Check, Choice } from '../../controls.tsx';
import { withCorner, withCornerAfter } from '../../season/edits/outlines.ts';
import { Action } from '../../season/fields.tsx';
import { itemText, pathText } from '../../text/builder.ts';
import { withDoorway } from '../edits/headroom.ts';
import * as paths from '../edits/paths.ts';
import { ANYWHERE, ColorField, type Editor, Folded, Length, PairField } from './fields.tsx';

type Pathed = BuildOf<'wall' | 'line'>;
type Path = Pathed['path'];

const ADDED_PIECE_MM = 300;
const FIRST_OPENING_MM = 240;
const LENGTH = [1, LIMITS.arenaSideMm] as const;

function Piece({ value: path, onChange, index }: Editor<Path> & { index: number }): JSX.Element {
  const [segment, corners] = [path.segments[index], paths.cornersOfPath(path)];
  const shorter = paths.withoutCorner(
    path,
    index === 0 || (paths.isLoop(path) && index + 1 === path.segments.length) ? index : index + 1,
  );
  const points: [string, Point, paths.Spot][] = [
    [pathText.from, corners[index], { corner: index }],
    ...paths
      .bendsOf(segment)
      .map((at, bend): [string, Point, paths.Spot] => [pathText.bend(bend), at, { segment: index, bend }]),
    [pathText.to, segment.to, { corner: index + 1 }],
  ];
  return (
    <fieldset class="season-group">
      <legend>{pathText.piece(index)}</legend>
      <Choice
        label={pathText.shape}
        options={pathText.types}
        value={segment.type}
        onChoose={(type) => type !== segment.type && onChange(paths.withSegmentType(path, index, type))}
      />
      <div class="row">
        <Action label={pathText.split} onClick={() => onChange(paths.withSegmentSplit(path, index))} />
        <Action label={pathText.remove} disabled={shorter === path} onClick={() => onChange(shorter)} />
      </div>
      <Folded title={pathText.points}>
        {() =>
          points.map(([name, at, spot]) => (
            <PairField
              key={name}
              range={ANYWHERE}
              label={name}
              value={at}
              onChange={(to) => onChange(paths.withSpot(path, spot, to))}
            />
          ))
        }
      </Folded>
    </fieldset>
  );
}

function OpeningFields({ value: build, onChange, index }: Editor<Pathed> & { index: number }): JSX.Element {
  const { openings, path } = build;
  const opening = openings[index];
  const change = (part: Partial<Opening>): void =>
    onChange({ ...build, openings: openings.with(index, { ...opening, ...part }) });
  return (
    <fieldset class="season-group">
      <legend>{pathText.opening(index)}</legend>
      <div class="builder-fields">
        <Length
          label={pathText.along}
          value={opening.at}
          range={[0, Math.ceil(paths.lengthOfPath(path))]}
          onChange={(at) => change({ at })}
        />
        <Length label={itemText.size[0]} value={opening.width} range={LENGTH} onChange={(width) => change({ width })} />
        {opening.height !== undefined && (
          <Length
            label={itemText.size[2]}
            value={opening.height}
            range={LENGTH}
            onChange={(height) => change({ height })}
          />
        )}
      </div>
      {build.type === 'wall' && (
        <Check
          label={pathText.doorway}
          checked={opening.height !== undefined}
          onChange={(isDoorway) => onChange(withDoorway(build, index, isDoorway))}
        />
      )}
      <Action label={pathText.remove} onClick={() => onChange({ ...build, openings: openings.toSpliced(index, 1) })} />
    </fieldset>
  );
}

export function PathFields({ value: build, onChange }: Editor<Pathed>): JSX.Element {
  const { path, openings } = build;
  const reshape = (changed: Path): void => onChange({ ...build, path: changed });
  const addOpening = (): void =>
    onChange({
      ...build,
      openings: [...openings, { at: paths.roomForOpening(path, openings), width: FIRST_OPENING_MM }],
    });
  return (
    <>
      <div class="builder-fields">
        {build.type === 'wall' ? (
          <>
            <Length
              label={itemText.size[2]}
              value={build.height}
              range={LENGTH}
              onChange={(height) => onChange({ ...build, height })}
            />
            <Length
              label={pathText.thickness}
              value={build.thickness}
              range={[2, 500]}
              onChange={(thickness) => onChange({ ...build, thickness })}
            />
          </>
        ) : (
          <Length
            label={itemText.size[0]}
            value={build.width}
            range={[1, 200]}
            onChange={(width) => onChange({ ...build, width })}
          />
        )}
        <ColorField label={itemText.color} value={build.color} onChange={(color) => onChange({ ...build, color })} />
      </div>
      <p class="hint">{pathText.hint}</p>
      {path.segments.map((_, index) => (
        <Piece key={index} index={index} value={path} onChange={reshape} />
      ))}
      <div class="row">
        <Action
          label={pathText.add}
          disabled={path.closed}
          onClick={() => reshape(paths.withSegmentAdded(path, ADDED_PIECE_MM))}
        />
        <Check
          label={pathText.closed}
          checked={path.closed}
          onChange={(closed) => reshape(paths.withClosing(path, closed))}
        />
      </div>
      {openings.map((_, index) => (
        <OpeningFields key={index} index={index} value={build} onChange={onChange} />
      ))}
      <Action label={pathText.addOpening} onClick={addOpening} />
    </>
  );
}

export function OutlineFields({ value: points, onChange }: Editor<Point[]>): JSX.Element {
  return (
    <Folded title={pathText.corners}>
      {() =>
        points.map((point, index) => (
          <div key={index} class="season-group">
            <PairField
              range={ANYWHERE}
              label={pathText.corner(index)}
              value={point}
              onChange={(to) => onChange(withCorner(points, index, to))}
            />
            <div class="row">
              <Action label={pathText.addCorner} onClick={() => onChange(withCornerAfter(points, index))} />
              <Action
                label={pathText.remove}
                disabled={points.length <= 3}
                onClick={() => onChange(points.toSpliced(index, 1))}
              />
            </div>
          </div>
        ))
      }
    </Folded>
  );
}

export function DeckFields({ value: deck, onChange }: Editor<BuildOf<'deck'>>): JSX.Element {
  return (
    <>
      <div class="builder-fields">
        <Length
          label={pathText.top}
          value={deck.height}
          range={LENGTH}
          onChange={(height) => onChange({ ...deck, height })}
        />
        <Length
          label={pathText.thickness}
          value={deck.thickness}
          range={LENGTH}
          onChange={(thickness) => onChange({ ...deck, thickness })}
        />
        <ColorField label={itemText.color} value={deck.color} onChange={(color) => onChange({ ...deck, color })} />
      </div>
      <Check label={pathText.legs} checked={deck.legs} onChange={(legs) => onChange({ ...deck, legs })} />
      <OutlineFields value={deck.points} onChange={(points) => onChange({ ...deck, points })} />
    </>
  );
}
