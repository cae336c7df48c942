import {
  DEVICE_KINDS,
  type DeviceKind,
  HUB_AXES,
  HUB_MODELS,
  type HubAxis,
  type HubModel,
  MOTOR_MODELS,
  PLAN_RANGES,
  PORTS,
  type Port,
  SENSOR_SIDES,
} from '@inktrack/formats';
import { attachmentOn, type PortContent } from '@inktrack/protocol';
import type { JSX } from 'preact';
import { text } from '../text.ts';
import { Fact, NumberField, Select } from './fields.tsx';
import { originOf, originOfPort } from './origins.ts';
import type { FactsProps } from './robot-form.tsx';

const PORTS_OF: Record<HubModel, RegExp> = { prime: /^[A-F]$/, ev3: /^([A-D]|S[1-4])$/ };

const across = (axis: HubAxis): HubAxis[] => HUB_AXES.filter((other) => other.at(-1) !== axis.at(-1));

function PortFact({ port, fit, plan, corrections, correct }: FactsProps & { port: Port }): JSX.Element {
  const device: PortContent = plan.devices.find((each) => each.port === port) ?? { kind: 'nothing', port };
  const put = (content: PortContent): void =>
    correct({ devices: [...(corrections.devices ?? []).filter((each) => each.port !== port), content] });
  const chooseKind = (kind: DeviceKind): void => {
    if (kind === 'motor') put(attachmentOn(port, plan.wheelMotor));
    else put(kind === 'nothing' ? { kind, port } : { kind, port, side: 'middle' });
  };
  return (
    <Fact name={text.port(port)} origin={originOfPort(port, fit, corrections)}>
      <Select
        label={text.port(port)}
        options={DEVICE_KINDS}
        names={text.deviceKinds}
        value={device.kind}
        onChoose={chooseKind}
      />
      {device.kind === 'motor' && (
        <>
          <Select
            label={text.motorModel}
            options={MOTOR_MODELS}
            names={text.motorModels}
            value={device.motor}
            onChoose={(motor) => put({ ...device, motor })}
          />
          <NumberField
            label={text.reach}
            showLabel
            range={PLAN_RANGES.reach}
            unit={text.degrees}
            value={device.reach}
            onChoose={(reach) => put({ ...device, reach })}
          />
          {device.home !== undefined && (
            <NumberField
              label={text.nearStop}
              showLabel
              range={PLAN_RANGES.home}
              unit={text.degrees}
              value={device.home}
              onChoose={(home) => put({ ...device, home })}
            />
          )}
        </>
      )}
      {'side' in device && (
        <Select
          label={text.sensorSide}
          showLabel
          options={SENSOR_SIDES}
          names={text.sensorSides}
          value={device.side}
          onChoose={(side) => put({ ...device, side })}
        />
      )}
      {device.kind === 'gyroSensor' && (
        <label>
          <input
            type="checkbox"
            checked={device.upsideDown ?? false}
            onChange={() => put({ ...device, upsideDown: !device.upsideDown })}
          />
          {text.upsideDown}
        </label>
      )}
    </Fact>
  );
}

export function HubFacts(props: FactsProps): JSX.Element {
  const { fit, plan, corrections, correct } = props;
  const chooseTop = (top: HubAxis): void =>
    correct({ hubSides: { top, front: across(top).includes(plan.front) ? plan.front : across(top)[0] } });
  const ports = PORTS.filter(
    (port) =>
      PORTS_OF[plan.hub].test(port) || [...plan.devices, ...fit.plan.devices].some((each) => each.port === port),
  ).filter((port) => port !== plan.left.port && port !== plan.right.port);
  return (
    <>
      <Fact name={text.hubModel} origin={corrections.hub ? 'set' : 'found'}>
        <Select
          label={text.hubModel}
          options={HUB_MODELS}
          names={text.hubModels}
          value={plan.hub}
          onChoose={(hub) => correct({ hub })}
        />
      </Fact>
      <Fact name={text.hubSides} origin={originOf('hubSides', fit, corrections)}>
        <Select
          label={text.hubSide.top}
          showLabel
          options={HUB_AXES}
          names={text.hubAxes}
          value={plan.top}
          onChoose={chooseTop}
        />
        <Select
          label={text.hubSide.front}
          showLabel
          options={across(plan.top)}
          names={text.hubAxes}
          value={plan.front}
          onChoose={(front) => correct({ hubSides: { top: plan.top, front } })}
        />
      </Fact>
      {ports.map((port) => (
        <PortFact key={port} port={port} {...props} />
      ))}
    </>
  );
}
