import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { readBytes } from './decode';
import { STANDARD_STREAM } from './inputs';
import { Folder, SourceFile, type Source, type SourceContext } from './source';
import { isArchive, zipFolder } from './zip';

/** A file, a folder, a zip, or standard input. */
export function openPath(path: string, context: SourceContext): Source {
  if (path === STANDARD_STREAM) return openBytes(readBytes(path), '', context);
  if (statSync(path).isDirectory()) return diskFolder(path, context);
  return openBytes(readBytes(path), basename(path), context, diskFolder(dirname(path), context));
}

export function openBytes(bytes: Buffer, name: string, context: SourceContext, folder?: Folder): Source {
  const file = new SourceFile(name, () => bytes, context, folder);
  return isArchive(file.bytes) ? zipFolder(file.bytes, context) : file;
}

function diskFolder(path: string, context: SourceContext): Folder {
  const list = (): string[] => {
    try {
      const entries = readdirSync(path, { withFileTypes: true });
      return entries.flatMap((entry) => (entry.isFile() || entry.isSymbolicLink() ? [entry.name] : [])).sort();
    } catch {
      // A file may be readable in a folder that is not.
      return [];
    }
  };
  return new Folder(list, (name) => readBytes(resolve(path, name)), context);
}
