// What concerns the whole robot: its faults and warnings, its ports and its attachments.
import { type Attachment, PORTS, type Robot } from '@inktrack/formats';
import type { Vec3 } from '@inktrack/geometry';
import type { JSX } from 'preact';
import { Check } from '../controls.tsx';
import { Action, type Editor, TextField, TripleField } from '../editing/index.ts';
import { editingText } from '../text/editing.ts';
import { attachmentText, nameOfPart, workshopText } from '../text/workshop.ts';
import { withAttachment, withoutAttachment } from './edits.ts';
import { faultsOf, warningsOf } from './findings.ts';
import { portOf, portsFor } from './ports.ts';
import { nodesOf, wornNodes } from './tree.ts';

interface PanelProps {
  editor: Editor<Robot>;
}

export function Findings({ editor }: PanelProps): JSX.Element {
  const robot = editor.settled.value;
  const [faults, warnings] = [faultsOf(robot), warningsOf(robot)];
  return (
    <section class="findings" aria-label={workshopText.checks}>
      {faults.length + warnings.length === 0 && <p class="good">{workshopText.allWell}</p>}
      {[...faults, ...warnings].map(({ words, keys }, index) => (
        <p key={index} class={index < faults.length ? 'problem' : 'caution'}>
          ⚠ {words}{' '}
          {keys.length > 0 && <Action class="quiet" label={workshopText.show} onClick={() => editor.select(keys)} />}
        </p>
      ))}
    </section>
  );
}

export function Ports({ editor }: PanelProps): JSX.Element {
  const nodes = wornNodes(editor.settled.value);
  const offered = nodes.flatMap((node) => [
    portOf(node),
    ...portsFor(nodes, node.part)
      .slice(0, 6)
      .filter((port) => port < 'S5'),
  ]);
  return (
    <section class="workshop-panel">
      <h2>{workshopText.ports}</h2>
      <dl class="port-list">
        {PORTS.filter((port) => offered.includes(port)).map((port) => {
          const users = nodes.filter((node) => portOf(node) === port);
          return (
            <div key={port} class={users.length > 1 ? 'problem' : ''}>
              <dt>{port}</dt>
              <dd>
                {users.length === 0 && <span class="hint">{workshopText.free}</span>}
                {users.map(({ key, part }) => (
                  <Action key={key} class="quiet" label={nameOfPart(part)} onClick={() => editor.select([key])} />
                ))}
                {users.length > 1 && '⚠'}
              </dd>
            </div>
          );
        })}
      </dl>
    </section>
  );
}

function AttachmentFields({
  editor,
  index,
  attachment,
}: PanelProps & { index: number; attachment: Attachment }): JSX.Element {
  const robot = editor.settled.value;
  const change = (to: Parameters<typeof withAttachment>[2]): boolean => editor.apply(withAttachment(robot, index, to));
  const places = nodesOf(robot).flatMap((node) => (node.attachment === index ? [node.pose.position] : []));
  const [, y, z] = places.toSorted((a, b) => b[1] - a[1]).at(0) ?? [0, 120, 0];
  const firstHold: Vec3 = [0, Math.round(y), Math.round(z) + 4];
  const { name, worn, holds } = attachment;
  return (
    <fieldset class="attachment" aria-label={name}>
      <TextField label={attachmentText.name} value={name} onChange={(to) => change({ name: to })} />
      <div class="row">
        <Check label={attachmentText.worn} checked={worn} onChange={(to) => change({ worn: to })} />
        <Check
          label={attachmentText.holds}
          checked={holds !== undefined}
          onChange={(to) => change({ holds: to ? firstHold : undefined })}
        />
      </div>
      {holds && (
        <TripleField
          label={attachmentText.load}
          measure="length"
          value={holds}
          range={[-1000, 1000]}
          onChange={(to) => change({ holds: to })}
        />
      )}
      <div class="row">
        <Action label={attachmentText.ungroup} onClick={() => editor.apply(withoutAttachment(robot, index, 'keep'))} />
        <Action
          label={editingText.remove}
          onClick={() =>
            editor.apply(withoutAttachment(robot, index, 'delete'), { words: editingText.deleted([name]) })
          }
        />
      </div>
    </fieldset>
  );
}

export function Attachments({ editor }: PanelProps): JSX.Element {
  const { attachments = [] } = editor.settled.value;
  return (
    <section class="workshop-panel">
      <h2>{attachmentText.title}</h2>
      <p class="hint">{attachmentText.hint}</p>
      {attachments.map((attachment, index) => (
        <AttachmentFields key={index} editor={editor} index={index} attachment={attachment} />
      ))}
    </section>
  );
}
