// All that needs the zip library or the file schemas. It loads when a file is first opened or saved.
import {
  decodeText,
  InputError,
  isBuiltInModule,
  isClutter,
  kindOf,
  LIMITS,
  openFiles,
  type Program,
  type Project,
  parseRobot,
  type RobotPlan,
  type StoredFile,
  scanSource,
  stemOf,
} from '@inktrack/formats';
import { plainPlanOf } from '../designs/bringing.ts';
import { text } from '../text.ts';
import type { PickedFile } from './picked.ts';

export { zipProgram } from '@inktrack/formats';
export { robotInPackage } from './gearsbot.ts';

/** The reader cannot wait for a file, so whatever it may want is fetched first, up to this much. */
const FETCHED = { files: 3000, bytes: 100_000_000 };
const USEFUL_BYTES: Partial<Record<ReturnType<typeof kindOf>, number>> = {
  python: LIMITS.programBytes,
  app: LIMITS.dataFileBytes,
  data: LIMITS.programBytes,
};

async function fetchFile({ path, open }: PickedFile, maxBytes: number): Promise<Uint8Array | InputError | undefined> {
  try {
    const file = await open();
    return file.size > maxBytes ? undefined : new Uint8Array(await file.arrayBuffer());
  } catch {
    return new InputError(text.cannotRead(path));
  }
}

function stored(path: string, content: Uint8Array | InputError | undefined): StoredFile {
  const read = (maxBytes: number): Uint8Array | undefined => {
    if (content instanceof InputError) throw content;
    return content && content.length <= maxBytes ? content : undefined;
  };
  return { path, read };
}

async function fetchAll(picked: PickedFile[]): Promise<StoredFile[]> {
  if (picked.length === 1) return [stored(picked[0].path, await fetchFile(picked[0], LIMITS.archiveBytes))];
  const rank = ({ path }: PickedFile): number => (kindOf(path) === 'python' ? 0 : 1000) + path.split('/').length;
  const wanted = picked.filter(({ path }) => !path.split('/').some(isClutter)).sort((a, b) => rank(a) - rank(b));
  const left = { ...FETCHED };
  const files: StoredFile[] = [];
  for (const file of wanted) {
    const maxBytes = USEFUL_BYTES[kindOf(file.path)];
    const fits = maxBytes !== undefined && left.files-- > 0 && left.bytes > 0;
    const content = fits ? await fetchFile(file, maxBytes) : new InputError(text.tooManyFiles);
    if (content instanceof Uint8Array) left.bytes -= content.length;
    files.push(stored(file.path, content));
  }
  return files;
}

export async function readProject(
  picked: PickedFile[],
): Promise<{ name: string; project: Project; files: StoredFile[] }> {
  if (picked.length === 0) throw new InputError(text.nothingPicked);
  const tops = [...new Set(picked.map(({ path }) => path.split('/')[0]))];
  const files = await fetchAll(picked);
  const project = openFiles(files, tops.length === 1 ? tops[0] : text.pickedFiles);
  const name = tops.length === 1 && picked[0].path !== tops[0] ? tops[0] : tops.map(stemOf).sort()[0];
  return { name, project, files };
}

export async function readRobotPlan(file: PickedFile): Promise<RobotPlan> {
  const bytes = stored(file.path, await fetchFile(file, LIMITS.programBytes)).read(LIMITS.programBytes);
  const plan = bytes && plainPlanOf(parseRobot(decodeText(bytes, file.path), file.path));
  if (!plan) throw new InputError(text.robotWithoutPlan(file.path));
  return plan;
}

/** What a file that came alone imports, and neither it nor a robot has. */
export function missingImports({ entry, files }: Program): string[] {
  if (Object.keys(files).length > 1) return [];
  return [...new Set(scanSource(files[entry]).imports.map(({ names }) => names[0]))].filter(
    (name) => !isBuiltInModule(name),
  );
}
