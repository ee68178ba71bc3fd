import { unzipSync, type UnzipFileInfo } from 'fflate';
import { InputError } from '../graph/errors';
import { reasonOf } from './errors';
import { checkLimit } from './limits';
import { Folder, type SourceContext } from './source';

function unzipped(bytes: Buffer, filter: (member: UnzipFileInfo) => boolean): Record<string, Uint8Array> {
  try {
    return unzipSync(bytes, { filter });
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`the zip is damaged or cut short: ${reasonOf(error)}`);
  }
}

function namesIn(bytes: Buffer): string[] {
  const names: string[] = [];
  unzipped(bytes, ({ name }) => (checkLimit('files in a zip', names.push(name)), false));
  return names;
}

/** A zip that is no workbook. */
export function isArchive(bytes: Buffer): boolean {
  return bytes.toString('latin1', 0, 4) === 'PK\x03\x04' && !namesIn(bytes).some((name) => name.startsWith('xl/'));
}

/** Members are unpacked only when they are read, and the limit on bytes holds for their sum. */
export function zipFolder(bytes: Buffer, context: SourceContext): Folder {
  const paths = namesIn(bytes).filter((path) => !/\/$|^__MACOSX\//.test(path));
  // Zipping a folder puts its name before every file.
  let top = paths[0]?.replace(/[^/]*$/, '') ?? '';
  while (!paths.every((path) => path.startsWith(top))) top = top.replace(/[^/]*\/$/, '');
  let unpacked = 0;
  const load = (name: string): Buffer => {
    const { [top + name]: member } = unzipped(bytes, ({ name: path, originalSize }) => {
      if (path === top + name) checkLimit('bytes', (unpacked += originalSize));
      return path === top + name;
    });
    return Buffer.from(member.buffer, member.byteOffset, member.length);
  };
  return new Folder(() => paths.map((path) => path.slice(top.length)), load, context);
}
