// The way from picked files to a robot that has them, or to the player, with what the page says meanwhile.
import { InputError, type Program, type StoredFile } from '@inktrack/formats';
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { problemOf } from '../colyseus/link.ts';
import { takeRobot } from '../designs/room-choices.tsx';
import { loadBringing, loadReader, loadReplayFile, loadScene } from '../lazy.ts';
import { enterRoom, path } from '../navigation.ts';
import { showReplayFile } from '../replay/opened.ts';
import type { Session } from '../room/session.ts';
import { text } from '../text.ts';
import { EntryQuestion, type Question } from './entry-question.tsx';
import type { PickedFile } from './picked.ts';

const isOpening = signal(false);
const notice = signal('');
const question = signal<Question | undefined>(undefined);
// What went wrong on one page means nothing on the next.
path.subscribe(() => (notice.value = ''));

type Reader = Awaited<ReturnType<typeof loadReader>>;

/** A failure of the work changes nothing, and is shown. */
export async function whileOpening(work: () => Promise<void>): Promise<void> {
  notice.value = '';
  isOpening.value = true;
  try {
    await work();
  } catch (error) {
    notice.value = error instanceof InputError ? error.message : text.problems[problemOf(error)];
  }
  isOpening.value = false;
}

export function withReader(work: (reader: Reader) => Promise<void> | void): Promise<void> {
  return whileOpening(async () => work(await loadReader()));
}

export function playReplayFile(picked: Promise<PickedFile[]>): void {
  void whileOpening(async () => showReplayFile(await (await loadReplayFile()).readReplayFile(await picked)));
}

interface Chosen {
  name: string;
  program: Program;
  remark: string;
  files: StoredFile[];
}

async function chooseProgram(reader: Reader, picked: PickedFile[]): Promise<Chosen | undefined> {
  const { name, project, files } = await reader.readProject(picked);
  const entries = project.findEntries();
  const entry =
    entries.length === 1
      ? entries[0]
      : await new Promise<string | undefined>((answer) => (question.value = { entries, answer }));
  question.value = undefined;
  if (entry === undefined) return undefined;
  const { program, leftOut } = project.gather(entry);
  const missing = reader.missingImports(program);
  if (leftOut.length > 0) return { name, program, files, remark: text.leftOut(leftOut) };
  return { name, program, files, remark: missing.length > 0 ? text.missingImports(entry, missing) : '' };
}

/** A GearsBot package brings its robot along. */
async function openOn(session: Session, reader: Reader, chosen: Chosen, onTaken?: () => void): Promise<void> {
  const { choice, remarks } = await reader.robotInPackage(chosen.files);
  session.workspace.open(chosen.name, chosen.program);
  if (choice) session.workspace.chooseRobot(choice);
  session.submitProgram(onTaken);
  notice.value = [chosen.remark, ...remarks].join(' ').trim();
}

const isRobotFile = (files: PickedFile[]): boolean => files.length === 1 && /^[^/]*\.json$/i.test(files[0].path);

export function openProgram(picked: Promise<PickedFile[]>, use: (name: string, program: Program) => void): void {
  void withReader(async (reader) => {
    const chosen = await chooseProgram(reader, await picked);
    if (chosen) use(chosen.name, chosen.program);
    notice.value = chosen?.remark ?? '';
  });
}

export function openInRoom(session: Session, picked: Promise<PickedFile[]>): void {
  void withReader(async (reader) => {
    const files = await picked;
    if (await (await loadReplayFile()).isReplayFile(files)) throw new InputError(text.watching.notInRoom);
    if (!session.seat.value) throw new InputError(text.problems.noSeat);
    if (isRobotFile(files)) return takeRobot(session, await (await loadBringing()).choiceIn(await files[0].open()));
    const chosen = await chooseProgram(reader, files);
    if (chosen) await openOn(session, reader, chosen);
  });
}

/** Makes a room of one's own for a project, and starts a practice in it. A replay goes to the player. */
export function openFromHome(picked: Promise<PickedFile[]>): void {
  void withReader(async (reader) => {
    const files = await picked;
    const { isReplayFile, readReplayFile } = await loadReplayFile();
    if (await isReplayFile(files)) return showReplayFile(await readReplayFile(files));
    if (isRobotFile(files)) throw new InputError(text.robotNeedsProgram);
    const chosen = await chooseProgram(reader, files);
    if (!chosen) return;
    await loadScene();
    const session = await enterRoom(undefined, { name: text.defaultName });
    session.send('configure', { mode: 'practice', arena: 'blank' });
    await openOn(session, reader, chosen, () => session.send('start', {}));
  });
}

export function OpeningStatus(): JSX.Element {
  return (
    <div class="alerts">
      {isOpening.value && !question.value && <p role="status">{text.opening}</p>}
      {notice.value && (
        <p role="alert">
          {notice.value}
          <button type="button" class="icon" aria-label={text.close} onClick={() => (notice.value = '')}>
            ×
          </button>
        </p>
      )}
      {question.value && <EntryQuestion question={question.value} />}
    </div>
  );
}
