import { LIMITS, type Robot } from '@inktrack/formats';
import { type Pose, rotationFromAngles, type Vec3 } from '@inktrack/geometry';
import type { JSX } from 'preact';
import { Action, anglesIn, type Editor, PickField, TextField, TripleField } from '../editing/index.ts';
import { nameOfPart, partText, workshopText } from '../text/workshop.ts';
import { assigned, carriersFor, grouped, mirrored, placed, ridingOn, withPart, withPort } from './edits.ts';
import { KindFields } from './kind-fields.tsx';
import { portOf, portsFor, rivalsOf } from './ports.ts';
import { type Edited, type Node, nodesOf, topmost, wornNodes } from './tree.ts';

interface PanelProps {
  editor: Editor<Robot>;
}

export const applyTo = (editor: Editor<Robot>, { doc, keys }: Edited, words?: string): boolean =>
  editor.apply(doc, { select: keys, words });

function PortField({ editor, node }: PanelProps & { node: Node }): JSX.Element | null {
  const [robot, port] = [editor.settled.value, portOf(node)];
  if (!port) return null;
  const nodes = nodesOf(robot);
  const rivals = rivalsOf(robot, nodes, node);
  const options = [...new Set([...portsFor(nodes, node.part), port])].map((each) => {
    const users = rivals.filter((other) => portOf(other) === each).map(({ part }) => nameOfPart(part));
    return [each, partText.portOption(each, users)] as const;
  });
  return (
    <PickField
      label={partText.port}
      options={options}
      value={port}
      onChange={(to) => applyTo(editor, withPort(robot, node.key, to))}
    />
  );
}

function OnePart({ editor, node }: PanelProps & { node: Node }): JSX.Element {
  const { key, part, pose } = node;
  const robot = editor.settled.value;
  const change = (to: Node['part']): boolean => applyTo(editor, withPart(robot, key, to));
  const put = (to: Partial<Pose>, size?: Vec3): boolean =>
    editor.apply(placed(robot, [{ key, pose: { ...pose, ...to }, size }]));
  const { heading, pitch, roll } = node.parent === undefined ? part : anglesIn(pose.rotation);
  const turn = (to: Vec3): boolean =>
    node.parent === undefined
      ? change({ ...part, heading: to[0], pitch: to[1], roll: to[2] })
      : put({ rotation: rotationFromAngles(...to) });
  return (
    <>
      <div class="row">
        <TextField label={partText.name} value={nameOfPart(part)} onChange={(name) => change({ ...part, name })} />
        <PortField editor={editor} node={node} />
      </div>
      <Belonging editor={editor} nodes={[node]} />
      <TripleField
        label={partText.position}
        measure="length"
        value={pose.position}
        range={[-1000, 1000]}
        onChange={(position) => put({ position })}
      />
      <KindFields nodeKey={key} part={part} change={change} resize={(size) => put({}, size)} />
      <TripleField
        label={partText.turn}
        names={partText.angles}
        measure="angle"
        value={[heading, pitch, roll]}
        range={[-360, 360]}
        onChange={turn}
      />
    </>
  );
}

/** Where the parts differ, a field says so. */
function SharedField<Value>(props: {
  label: string;
  values: Value[];
  options: (readonly [Value, string])[];
  onChange(value: Value): void;
}): JSX.Element {
  const { label, values, options, onChange } = props;
  const isMixed = values.some((value) => value !== values[0]);
  return (
    <PickField<Value | null>
      label={label}
      options={isMixed ? [[null, partText.mixed], ...options] : options}
      value={isMixed ? null : values[0]}
      onChange={(value) => value !== null && onChange(value)}
    />
  );
}

function Belonging({ editor, nodes }: PanelProps & { nodes: Node[] }): JSX.Element {
  const robot = editor.settled.value;
  const [all, keys, attachments] = [wornNodes(robot), nodes.map(({ key }) => key), robot.attachments ?? []];
  const tops = topmost(all, keys);
  const names = carriersFor(all, keys).map((node) => [node.key, nameOfPart(node.part)] as const);
  const carriers = names.map(([key, name]) => {
    const namesakes = names.filter((other) => other[1] === name);
    return [
      key,
      namesakes.length > 1 ? `${name} ${namesakes.findIndex((other) => other[0] === key) + 1}` : name,
    ] as const;
  });
  const mirror = (): void => {
    if (tops.every(({ pose }) => Math.abs(pose.position[0]) < 0.5)) editor.refuse(workshopText.inMiddle);
    else applyTo(editor, mirrored(robot, keys));
  };
  const assign = (index: number | undefined): void => {
    const { doc, keys: moved } = assigned(robot, keys, index);
    const off = index === undefined || attachments[index].worn ? undefined : attachments[index].name;
    applyTo(editor, { doc, keys: off ? [] : moved }, off && workshopText.putAway(off));
  };
  const group = (): void => {
    const name = workshopText.newAttachment(attachments.map((each) => each.name));
    applyTo(editor, grouped(robot, keys, name), workshopText.grouped(name));
  };
  return (
    <>
      <div class="row">
        <SharedField<string | undefined>
          label={partText.ridesOn}
          values={tops.map(({ parent }) => parent)}
          options={[[undefined, partText.chassis], ...carriers]}
          onChange={(carrier) => applyTo(editor, ridingOn(robot, keys, carrier))}
        />
        {attachments.length > 0 && (
          <SharedField<number | undefined>
            label={partText.belongsTo}
            values={tops.map(({ attachment }) => attachment)}
            options={[[undefined, partText.robotItself], ...attachments.map(({ name }, i) => [i, name] as const)]}
            onChange={assign}
          />
        )}
      </div>
      <div class="row part-actions">
        <Action label={partText.mirror} onClick={mirror} />
        <Action label={partText.group} disabled={attachments.length >= LIMITS.attachments} onClick={group} />
      </div>
    </>
  );
}

export function PartPanel({ editor }: PanelProps): JSX.Element | null {
  const selection = editor.selection.value;
  const nodes = wornNodes(editor.settled.value).filter(({ key }) => selection.includes(key));
  if (nodes.length === 0) return null;
  const title = nodes.length === 1 ? workshopText.kinds[nodes[0].part.type] : partText.many(nodes.length);
  return (
    <section class="workshop-panel" aria-label={partText.selected}>
      <h2>{title}</h2>
      {nodes.length === 1 && <OnePart key={nodes[0].key} editor={editor} node={nodes[0]} />}
      {nodes.length > 1 && <Belonging editor={editor} nodes={nodes} />}
    </section>
  );
}
