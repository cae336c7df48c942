import { InputError, LIMITS, packMesh, type Shape } from '@inktrack/formats';
import type { GltfModel } from '@inktrack/importers/gltf';
import { useSignal, useSignalEffect } from '@preact/signals';
import type { JSX } from 'preact';
import { ProblemNote, Sheet } from '../controls.tsx';
import { uploadsOf } from '../editing/files.ts';
import { FilesButton } from '../files/file-button.tsx';
import { Action, LONGEST, NumberField, PickField } from '../season/fields.tsx';
import { itemText, kindText, modelText as words } from '../text/builder.ts';
import { editingText } from '../text/editing.ts';
import { text } from '../text.ts';
import type { Building } from './building.ts';
import { withMesh } from './edits/meshes.ts';
import { optionsOf } from './panels/fields.tsx';

const MM_PER_UNIT = { m: 1000, cm: 10, mm: 1, in: 25.4 };
const MODEL_ENDING = /\.(glb|gltf)$/i;

interface Choices {
  unit: keyof typeof MM_PER_UNIT;
  percent: number;
  materials: 'model' | 'plain';
}

async function readModel(
  files: File[],
  { unit, percent, materials }: Choices,
): Promise<GltfModel & { name: string; size: number[] }> {
  const all = await uploadsOf(files);
  const file = all.findLast(({ name }) => MODEL_ENDING.test(name));
  if (!file) throw new InputError(words.none);
  const { readGltf } = await import('@inktrack/importers/gltf');
  const mmPerUnit = (MM_PER_UNIT[unit] * percent) / 100;
  const model = await readGltf(file, all, { mmPerUnit, materials, mostTriangles: LIMITS.meshTriangles });
  const name = file.name.replace(MODEL_ENDING, '').slice(0, LONGEST.name) || kindText.mesh;
  return { ...model, name, size: packMesh('', model.triangles).size };
}

/** Enter would submit the sheet's form, and so close it. */
function leaveOnEnter(event: KeyboardEvent): void {
  if (event.key !== 'Enter' || !(event.target instanceof HTMLInputElement)) return;
  event.preventDefault();
  event.target.blur();
}

/** Each import starts from the same choices, and shows what they lead to before anything is added. */
export function ModelSheet({ building, onClose }: { building: Building; onClose(): void }): JSX.Element {
  const files = useSignal<File[]>([]);
  const choices = useSignal<Choices>({ unit: 'm', percent: 100, materials: 'model' });
  const collision = useSignal<NonNullable<Shape['collision']>>('exact');
  const model = useSignal<Awaited<ReturnType<typeof readModel>> | undefined>(undefined);
  const problem = useSignal<string | undefined>(undefined);
  useSignalEffect(() => {
    let isLatest = true;
    model.value = problem.value = undefined;
    if (files.value.length > 0)
      readModel(files.value, choices.value).then(
        (read) => {
          if (isLatest) model.value = read;
        },
        (error) => {
          if (isLatest) problem.value = error instanceof InputError ? error.message : editingText.failed(String(error));
        },
      );
    return () => {
      isLatest = false;
    };
  });
  const choose = (part: Partial<Choices>): void => {
    choices.value = { ...choices.value, ...part };
  };
  const pick = (picked: File[]): void => {
    files.value = picked.some(({ name }) => MODEL_ENDING.test(name)) ? picked : [...files.value, ...picked];
  };
  const read = model.value;
  const add = (): void => {
    if (!read) return;
    const look = { name: read.name, position: building.landing(), color: '#9aa5b8', collision: collision.value };
    if (building.add(withMesh(building.arena.value, read.triangles, () => look))) onClose();
    else problem.value = building.editor.notice.value?.words;
  };
  const isHuge = read && Math.max(...read.size) > Math.max(...building.arena.value.size);
  return (
    <Sheet title={words.title} closeLabel={text.cancel} onClose={onClose}>
      <p class="hint">{words.hint}</p>
      <div class="row">
        <FilesButton label={files.value.length > 0 ? words.more : words.choose} onPick={pick} />
        <bdi class="hint">{files.value.map(({ name }) => name).join(', ')}</bdi>
      </div>
      <div class="row" onKeyDownCapture={leaveOnEnter}>
        <PickField
          label={words.unit}
          value={choices.value.unit}
          options={optionsOf(words.units)}
          onChange={(unit) => choose({ unit })}
        />
        <NumberField
          label={words.scale}
          value={choices.value.percent}
          range={[0.1, 100_000]}
          onChange={(percent) => choose({ percent })}
        />
      </div>
      <div class="row">
        <PickField
          label={words.materials}
          value={choices.value.materials}
          options={optionsOf(words.materialOptions)}
          onChange={(materials) => choose({ materials })}
        />
        <PickField
          label={itemText.collision}
          value={collision.value}
          options={optionsOf(itemText.collisions)}
          onChange={(chosen) => (collision.value = chosen)}
        />
      </div>
      <div role="status">
        {files.value.length > 0 && !read && !problem.value && <p>{editingText.working}</p>}
        {read &&
          [words.result(read.size, read.triangles.indices.length / 3), ...read.remarks, isHuge && words.huge].map(
            (each) => each && <p key={each}>{each}</p>,
          )}
      </div>
      <ProblemNote words={problem.value} />
      <Action class="primary" label={words.add} disabled={!read} onClick={add} />
    </Sheet>
  );
}
