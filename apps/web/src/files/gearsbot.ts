import { InputError, kindOf, LIMITS, looksLikeZip, readZip, type StoredFile } from '@inktrack/formats';
import type { RobotChoice } from '@inktrack/protocol';
import { choiceOf } from '../designs/bringing.ts';
import { text } from '../text.ts';

const ROBOT_FILE = /gearsRobot\.json$/i;

function unpacked(files: StoredFile[]): StoredFile[] {
  const bytes = files.length === 1 && kindOf(files[0].path) !== 'app' && files[0].read(LIMITS.archiveBytes);
  return bytes && looksLikeZip(bytes) ? readZip(bytes, files[0].path) : files;
}

/** The robot of a project that is a GearsBot package. The importer loads only if there may be one. */
export async function robotInPackage(
  project: StoredFile[],
): Promise<{ choice?: Partial<RobotChoice>; remarks: string[] }> {
  const files = unpacked(project);
  if (!files.some(({ path }) => ROBOT_FILE.test(path))) return { remarks: [] };
  const { robotOfPackage } = await import('@inktrack/importers');
  try {
    const packaged = robotOfPackage(files, files === project ? '.' : project[0].path);
    return { choice: packaged && (await choiceOf(packaged.robot)), remarks: packaged?.notCarried ?? [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { remarks: [text.packageWithoutRobot, error.message] };
  }
}
