import { createHash, randomBytes } from 'node:crypto';
import { existsSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { hostname, uptime } from 'node:os';
import { basename, join } from 'node:path';
import { InputError } from '../basics/errors';
import { codeOf } from '../formats/errors';
import { patiently } from '../formats/write/patience';
import { namesIn } from './json-files';

const HEARTBEAT_MS = 10_000;
/** A lock whose process cannot be identified, on another machine or off Linux, lapses this long after its heartbeat. */
const LAPSE_MS = 90_000;
const LOCK_NAME = /^lock-(\w+)-(\d+)-(\d+)-\w+$/;

const thisHost = createHash('sha256').update(hostname()).digest('hex').slice(0, 12);

export class BusyError extends InputError {}

export interface Lock {
  isHeld(): boolean;
  release(): void;
}

/** Tells a process from an earlier one of its number, where the system says. Nothing for a process that is gone. */
function birthOf(pid: number): string | undefined {
  try {
    if (process.platform !== 'linux') return process.kill(pid, 0) && '0';
    const fields = readFileSync(`/proc/${pid}/stat`, 'utf8')
      .replace(/^.*\) /s, '')
      .split(' ');
    return fields[0] === 'Z' ? undefined : fields[19];
  } catch (error) {
    return codeOf(error) === 'EPERM' ? '0' : undefined;
  }
}

function isLive(folder: string, name: string): boolean {
  const [, host, pid, birth] = LOCK_NAME.exec(name) ?? [];
  const silence = Date.now() - (statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0);
  if (host !== thisHost) return silence < LAPSE_MS;
  if (birthOf(Number(pid)) !== birth) return false;
  // Without a birth time, the number may belong to another program by now.
  return birth !== '0' || Math.abs(silence) < Math.min(LAPSE_MS, uptime() * 1000);
}

function locksIn(folder: string): string[] {
  return namesIn(folder).filter((name) => LOCK_NAME.test(name));
}

export function isLocked(folder: string): boolean {
  return locksIn(folder).some((name) => isLive(folder, name));
}

/**
 * Claims a run's folder. Each claimant first leaves its own file and then looks for others, so two can never both win,
 * not even over the lock of a dead process.
 */
export function lockRun(folder: string): Lock {
  const ownName = `lock-${thisHost}-${process.pid}-${birthOf(process.pid) ?? 0}-${randomBytes(4).toString('hex')}`;
  const ownFile = join(folder, ownName);
  writeFileSync(ownFile, '', { flag: 'wx' });
  const others = locksIn(folder).filter((name) => name !== ownName);
  if (others.some((name) => isLive(folder, name))) {
    remove(ownFile);
    throw new BusyError(`run ${basename(folder)} is in use by another process`);
  }
  for (const name of others) remove(join(folder, name));
  const heartbeat = setInterval(() => quietly(() => utimesSync(ownFile, new Date(), new Date())), HEARTBEAT_MS).unref();
  return {
    isHeld: () => existsSync(ownFile),
    release() {
      clearInterval(heartbeat);
      remove(ownFile);
    },
  };
}

function remove(file: string): void {
  quietly(() => patiently(file, () => rmSync(file, { force: true })));
}

function quietly(action: () => void): void {
  try {
    action();
  } catch {
    // The writes that matter report a failing disk; a lock that stays behind dies with its process.
  }
}
