import type { BuildOf, ModelBody, ModelJoint } from '@inktrack/formats';
import type { JSX } from 'preact';
import { Check } from '../../controls.tsx';
import { AmountField } from '../../editing/fields.tsx';
import { PickField } from '../../season/fields.tsx';
import { itemText, jointText } from '../../text/builder.ts';
import { changedGate } from '../edits/headroom.ts';
import { ANYWHERE, Angle, ColorField, type Editor, Length, optionsOf, PairField, TripleField } from './fields.tsx';
import { WeightFields } from './shape-fields.tsx';

const FARTHEST = { hinge: 170, slider: 2000 };

function JointFields({ value: joint, onChange }: Editor<ModelJoint>): JSX.Element {
  const { type, axis, position, limits } = joint;
  const change = (part: Partial<ModelJoint>): void => onChange({ ...joint, ...part });
  const Limit = type === 'hinge' ? Angle : Length;
  const axes: [ModelJoint['axis'], string][] = optionsOf(jointText.axes);
  return (
    <>
      <PickField
        label={jointText.axis[type]}
        value={axis}
        options={typeof axis === 'string' ? axes : [...axes, [axis, jointText.slanting]]}
        onChange={(axis) => change({ axis })}
      />
      {type === 'hinge' && (
        <TripleField
          label={jointText.pivot}
          measure="length"
          value={position}
          range={ANYWHERE}
          onChange={(position) => change({ position })}
        />
      )}
      <Check
        label={jointText.limited}
        checked={limits !== undefined}
        onChange={(isLimited) => change({ limits: isLimited ? [-90, 90] : undefined })}
      />
      <div class="builder-fields">
        {limits && (
          <>
            <Limit
              label={jointText.limits[0]}
              value={limits[0]}
              range={[-FARTHEST[type], 0]}
              onChange={(least) => change({ limits: [least, limits[1]] })}
            />
            <Limit
              label={jointText.limits[1]}
              value={limits[1]}
              range={[0, FARTHEST[type]]}
              onChange={(most) => change({ limits: [limits[0], most] })}
            />
          </>
        )}
        <AmountField
          measure="number"
          label={jointText.friction[type]}
          value={joint.friction}
          range={[0, 1000]}
          onChange={(friction) => change({ friction })}
        />
      </div>
      <Check label={jointText.balanced} checked={joint.balanced} onChange={(balanced) => change({ balanced })} />
    </>
  );
}

export function BodyFields({ value: body, onChange }: Editor<ModelBody>): JSX.Element {
  return (
    <>
      <WeightFields value={body} onChange={onChange} />
      {body.joint && <JointFields value={body.joint} onChange={(joint) => onChange({ ...body, joint })} />}
    </>
  );
}

export function GateFields({ value: gate, onChange }: Editor<BuildOf<'gate'>>): JSX.Element {
  const words = jointText.gate;
  const change = (part: Partial<BuildOf<'gate'>>): void => onChange(changedGate(gate, part));
  const [back, ahead] = gate.swing;
  return (
    <>
      <PairField
        label={words.panel}
        names={[itemText.size[0], itemText.size[2]]}
        value={gate.size}
        range={[20, 2000]}
        onChange={(size) => change({ size })}
      />
      <div class="builder-fields">
        <Length label={words.frame} value={gate.frame} range={[4, 200]} onChange={(frame) => change({ frame })} />
        <Angle
          label={words.swing[0]}
          value={back}
          range={[0, FARTHEST.hinge]}
          onChange={(to) => change({ swing: [to, ahead] })}
        />
        <Angle
          label={words.swing[1]}
          value={ahead}
          range={[0, FARTHEST.hinge]}
          onChange={(to) => change({ swing: [back, to] })}
        />
      </div>
      <div class="builder-fields">
        <PickField
          label={words.hinge}
          value={gate.hinge}
          options={optionsOf(words.hinges)}
          onChange={(hinge) => change({ hinge })}
        />
        <ColorField label={itemText.color} value={gate.color} onChange={(color) => change({ color })} />
        <ColorField
          label={words.frameColor}
          value={gate.frameColor}
          onChange={(frameColor) => change({ frameColor })}
        />
      </div>
      <Check
        label={words.beam}
        checked={gate.beam || gate.hinge === 'top'}
        disabled={gate.hinge === 'top'}
        onChange={(beam) => change({ beam })}
      />
    </>
  );
}
