import { MOTOR_MODELS, PLAN_RANGES, PORTS, type Port } from '@inktrack/formats';
import type { JSX } from 'preact';
import { text } from '../text.ts';
import { Fact, NumberField, Select } from './fields.tsx';
import { originOf } from './origins.ts';
import type { FactsProps } from './robot-form.tsx';

const SIDES = ['left', 'right'] as const;
const SIZES = ['diameter', 'track', 'gearRatio'] as const;
const MOTOR_PORTS = PORTS.filter((port) => !port.startsWith('S'));

export function WheelFacts({ fit, plan, corrections, correct }: FactsProps): JSX.Element {
  const choosePort = (side: 'left' | 'right', port: Port): void => {
    const other = side === 'left' ? 'right' : 'left';
    const otherPort = plan[other].port === port ? plan[side].port : plan[other].port;
    correct({ wheelPorts: side === 'left' ? { left: port, right: otherPort } : { left: otherPort, right: port } });
  };
  const mirrored = { left: plan.left.mirrored, right: plan.right.mirrored };
  const gearOrigin = fit.plan.gearRatio === 1 ? 'usual' : 'found';
  return (
    <>
      <Fact name={text.wheelPorts} origin={originOf('wheelPorts', fit, corrections)}>
        {SIDES.map((side) => (
          <Select
            key={side}
            label={text.wheelPort[side]}
            showLabel
            options={MOTOR_PORTS}
            value={plan[side].port}
            onChoose={(port) => choosePort(side, port)}
          />
        ))}
      </Fact>
      <Fact name={text.mirrored} origin={originOf('mirrored', fit, corrections)}>
        {SIDES.map((side) => (
          <label key={side}>
            <input
              type="checkbox"
              checked={mirrored[side]}
              onChange={() => correct({ mirrored: { ...mirrored, [side]: !mirrored[side] } })}
            />
            {text.wheelPort[side]}
          </label>
        ))}
        <span class="hint">{text.mirroredHint}</span>
      </Fact>
      {SIZES.map((size) => (
        <Fact
          key={size}
          name={text.sizes[size]}
          origin={
            size === 'gearRatio' ? (corrections.gearRatio ? 'set' : gearOrigin) : originOf(size, fit, corrections)
          }
        >
          <NumberField
            label={text.sizes[size]}
            range={PLAN_RANGES[size]}
            unit={text.sizeUnits[size]}
            value={plan[size]}
            onChoose={(value) => correct({ [size]: value })}
          />
        </Fact>
      ))}
      <Fact name={text.motorModel} origin={corrections.wheelMotor ? 'set' : 'usual'}>
        <Select
          label={text.motorModel}
          options={MOTOR_MODELS}
          names={text.motorModels}
          value={plan.wheelMotor}
          onChoose={(wheelMotor) => correct({ wheelMotor })}
        />
      </Fact>
    </>
  );
}
