import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Two letters at least, so that no drive of Windows is taken for a scheme. */
const URL_START = /^(file:\/|[a-z][a-z\d+.-]+:\/\/)/i;

/** A desktop entry's `%U` passes a file as a path or as a URL. */
function pathOf(argument: string, folder: string): string {
  if (!URL_START.test(argument)) return resolve(folder, argument);
  try {
    return fileURLToPath(argument);
  } catch {
    throw new Error(`${argument} names no file on this computer. Save it here, and open the copy.`);
  }
}

/** The file among a launch's arguments. A development build has the app's own folder there too. */
export function fileAmong(argv: string[], folder: string, appFolder: string): string | undefined {
  const paths = argv
    .slice(1)
    .filter((argument) => !argument.startsWith('-'))
    .map((argument) => pathOf(argument, folder));
  return paths.filter((path) => path !== resolve(appFolder)).at(-1);
}
