// The fields that only some kinds of part have.
import {
  FARTHEST_END_STOP_DEG,
  HUB_MODELS,
  MOTOR_MODELS,
  type Part,
  type PartOf,
  PLAN_RANGES,
} from '@inktrack/formats';
import type { Vec3 } from '@inktrack/geometry';
import type { JSX } from 'preact';
import { Check } from '../controls.tsx';
import { AmountField, ColorField, PickField, TripleField } from '../editing/index.ts';
import { partText, workshopText } from '../text/workshop.ts';
import { text } from '../text.ts';
import { heldWithin, type Joint, rangeOf } from './joints.ts';
import { SIZES, trial } from './rules.ts';

interface Props<Kind> {
  nodeKey: string;
  part: Kind;
  change(part: Part): void;
  resize(size: Vec3): void;
}

const SHAPES = (['box', 'cylinder', 'sphere'] as const).map((shape) => [shape, partText.shapes[shape]] as const);

function BlockFields({ part, change, resize }: Props<PartOf<'block'>>): JSX.Element {
  return (
    <>
      <TripleField
        label={partText.size}
        names={partText.sides}
        measure="length"
        value={part.size}
        range={SIZES.block}
        onChange={resize}
      />
      <div class="row">
        <PickField
          label={partText.shape}
          options={SHAPES}
          value={part.shape ?? 'box'}
          onChange={(shape) => change({ ...part, shape })}
        />
        <AmountField
          label={partText.weight}
          measure="weight"
          value={part.grams}
          range={[1, 5000]}
          onChange={(grams) => change({ ...part, grams })}
        />
        {part.color && (
          <ColorField label={partText.color} value={part.color} onChange={(color) => change({ ...part, color })} />
        )}
      </div>
      <Check
        label={partText.playersColor}
        checked={!part.color}
        onChange={(isOn) => change({ ...part, color: isOn ? undefined : '#ffc21f' })}
      />
    </>
  );
}

function MotorFields({ part, change }: Props<Joint | PartOf<'wheel'>>): JSX.Element {
  return (
    <>
      <div class="row">
        <PickField
          label={text.motorModel}
          options={MOTOR_MODELS.map((model) => [model, text.motorModels[model]] as const)}
          value={part.motor ?? 'medium'}
          onChange={(motor) => change({ ...part, motor })}
        />
        <AmountField
          label={partText.gearRatio}
          measure="number"
          value={part.gearRatio ?? 1}
          range={PLAN_RANGES.gearRatio}
          onChange={(gearRatio) => change({ ...part, gearRatio })}
        />
      </div>
      <p class="hint">{partText.gearHint}</p>
      <Check label={partText.mirrored} checked={part.mirrored} onChange={(mirrored) => change({ ...part, mirrored })} />
    </>
  );
}

function JointFields({ nodeKey, part, change }: Props<Joint>): JSX.Element {
  const [measure, farthest] =
    part.type === 'hinge' ? (['angle', FARTHEST_END_STOP_DEG] as const) : (['length', 1000] as const);
  const [least, most] = rangeOf(part);
  const amount = heldWithin(part, trial.value?.amount ?? 0);
  return (
    <>
      <label class="joint-trial">
        {workshopText.tryJoint[part.type]}
        <input
          type="range"
          min={least}
          max={most}
          value={amount}
          onInput={({ currentTarget }) => (trial.value = { key: nodeKey, amount: currentTarget.valueAsNumber })}
        />
        <span>{workshopText.amount(part, amount)}</span>
      </label>
      {part.type === 'hinge' && (
        <Check
          label={partText.hasStops}
          checked={part.limits !== undefined}
          onChange={(has) => change({ ...part, limits: has ? [-30, 90] : undefined })}
        />
      )}
      {part.limits && (
        <div class="row">
          <AmountField
            label={partText.least}
            measure={measure}
            value={least}
            range={[-farthest, 0]}
            onChange={(to) => change({ ...part, limits: [to, most] })}
          />
          <AmountField
            label={partText.most}
            measure={measure}
            value={most}
            range={[0, farthest]}
            onChange={(to) => change({ ...part, limits: [least, to] })}
          />
        </div>
      )}
      {part.type === 'hinge' && (
        <Check
          label={partText.selfLocking}
          checked={part.selfLocking ?? false}
          onChange={(locks) => change({ ...part, selfLocking: locks || undefined })}
        />
      )}
      {part.type === 'slider' && (
        <AmountField
          label={partText.mmPerTurn}
          measure="length"
          value={part.mmPerTurn}
          range={[5, 500]}
          onChange={(mmPerTurn) => change({ ...part, mmPerTurn })}
        />
      )}
    </>
  );
}

export function KindFields({ part, ...rest }: Props<Part>): JSX.Element | null {
  const { change, resize } = rest;
  switch (part.type) {
    case 'block':
      return <BlockFields part={part} {...rest} />;
    case 'hinge':
    case 'slider':
      return (
        <>
          <JointFields part={part} {...rest} />
          <MotorFields part={part} {...rest} />
        </>
      );
    case 'wheel':
      return (
        <>
          <div class="row">
            <AmountField
              label={partText.diameter}
              measure="length"
              value={part.diameter}
              range={SIZES.wheel}
              onChange={(mm) => resize([part.width, mm, mm])}
            />
            <AmountField
              label={partText.sides[0]}
              measure="length"
              value={part.width}
              range={SIZES.tyre}
              onChange={(width) => change({ ...part, width })}
            />
          </div>
          <MotorFields part={part} {...rest} />
        </>
      );
    case 'caster':
      return (
        <AmountField
          label={partText.diameter}
          measure="length"
          value={part.diameter}
          range={SIZES.caster}
          onChange={(mm) => resize([mm, mm, mm])}
        />
      );
    case 'hub':
      return (
        <PickField
          label={text.hubModel}
          options={HUB_MODELS.map((model) => [model, text.hubModels[model]] as const)}
          value={part.model ?? 'prime'}
          onChange={(model) => change({ ...part, model })}
        />
      );
    default:
      return null;
  }
}
