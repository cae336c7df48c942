import { type Arena, decodeText, InputError, parseArena } from '@inktrack/formats';
import type { Opened, Upload } from '../editing/rules.ts';
import { openText } from '../text/builder.ts';

const DOCUMENT = /\.(json|zip)$/i;

/** Opens an arena's file, or a GearsBot world. Any further files are the world's images and models. */
export async function openArena(files: Upload[]): Promise<Opened<Arena>> {
  const { importFile, isGearsBot } = await import('@inktrack/importers');
  const file = files.find(({ name }) => DOCUMENT.test(name)) ?? files[0];
  if (!file) throw new InputError(openText.nothing);
  if (!isGearsBot(file)) return { doc: parseArena(decodeText(file.bytes, file.name), file.name) };
  const { arena, robot, program, notCarried, missingAssets } = await importFile(
    file,
    files.filter((each) => each !== file),
  );
  if (!arena) throw new InputError(openText.notArena(file.name));
  const again = (more: Upload[]) => openArena([file, ...more, ...files.filter((each) => each !== file)]);
  return {
    doc: arena,
    remarks: [...notCarried, ...(robot ? [openText.robotLeft] : []), ...(program ? [openText.programLeft] : [])],
    lacking: missingAssets.length > 0 ? { names: missingAssets, again } : undefined,
  };
}
