import '../styles/workshop.css';
import { type Part, type Robot, SENSOR_KINDS } from '@inktrack/formats';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { TryIt } from '../designs/try-it.tsx';
import { Action, DesignPage, type Editor, EditorFrame, Outline } from '../editing/index.ts';
import { nameOfPart, workshopText } from '../text/workshop.ts';
import { PART_KINDS, withNewPart } from './new-parts.ts';
import { applyTo, PartPanel } from './part-panel.tsx';
import { Attachments, Findings, Ports } from './robot-panel.tsx';
import { ROBOT_RULES, trial } from './rules.ts';
import { Starts } from './starts.tsx';
import { lineOf, nodesOf, wornNodes } from './tree.ts';

function AddButtons({ editor }: { editor: Editor<Robot> }): JSX.Element {
  const add = (type: Part['type']): void => {
    const added = withNewPart(editor.settled.value, type, editor.selection.value);
    const carrier = lineOf(nodesOf(added.doc), added.keys[0]).at(1);
    applyTo(editor, added, carrier && workshopText.rides(nameOfPart(carrier.part)));
  };
  return (
    <section class="workshop-panel" aria-label={workshopText.add}>
      <h2>{workshopText.add}</h2>
      <div class="part-kinds">
        {PART_KINDS.slice(0, -SENSOR_KINDS.length).map((type) => (
          <Action key={type} label={workshopText.kinds[type]} onClick={() => add(type)} />
        ))}
      </div>
      <fieldset class="part-kinds">
        <legend class="hint">{workshopText.sensors}</legend>
        {SENSOR_KINDS.map((type) => (
          <Action key={type} label={workshopText.shortSensors[type]} onClick={() => add(type)} />
        ))}
      </fieldset>
    </section>
  );
}

function Workshop({ editor }: { editor: Editor<Robot> }): JSX.Element {
  // Parts are placed with all joints at rest.
  useLayoutEffect(() => editor.selection.subscribe(() => (trial.value = undefined)), [editor]);
  return (
    <EditorFrame
      editor={editor}
      tryIt={(robot, close) => <TryIt robot={robot} onClose={close} />}
      left={
        <>
          <AddButtons editor={editor} />
          <Outline editor={editor} title={workshopText.parts} />
        </>
      }
      right={
        <>
          {wornNodes(editor.settled.value).some(({ key }) => editor.selection.value.includes(key)) ? (
            <PartPanel editor={editor} />
          ) : (
            <>
              <Ports editor={editor} />
              <Attachments editor={editor} />
            </>
          )}
          <Findings editor={editor} />
        </>
      }
    />
  );
}

export function WorkshopPage({ id }: { id: string | undefined }): JSX.Element {
  return (
    <DesignPage rules={ROBOT_RULES} id={id} start={(begin) => <Starts begin={begin} />}>
      {(editor) => <Workshop editor={editor} />}
    </DesignPage>
  );
}
