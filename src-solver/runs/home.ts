import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** What Linchpin keeps in a history's folder. Anything else there is the user's. */
export const HISTORY_ENTRIES = 'runs graphs experiments trash layouts app queue.json preferences.json'.split(' ');

/** The folder that the app and the command line keep their history in. */
export function defaultHome(): string {
  const { LINCHPIN_HOME, APPDATA, XDG_DATA_HOME } = process.env;
  if (LINCHPIN_HOME) return resolve(LINCHPIN_HOME);
  if (process.platform === 'win32') return join(APPDATA || join(homedir(), 'AppData', 'Roaming'), 'Linchpin');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Linchpin');
  return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'linchpin');
}

export function runFolder(home: string, runId: string): string {
  return join(home, 'runs', runId);
}
