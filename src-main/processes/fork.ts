import { join } from 'node:path';
import { utilityProcess, type UtilityProcess } from 'electron';

/** Its `exit` event is the one sign that it has died, for whatever reason. */
export function forkUtility(name: 'helper' | 'solver'): UtilityProcess {
  const child = utilityProcess.fork(join(__dirname, `${name}.js`), [], { serviceName: `Linchpin ${name}` });
  // V8 could not go on, as when it is out of memory. Without a listener this would be thrown in main.
  child.on('error', (type, location) => console.error(`The ${name} process failed: ${type} in ${location}`));
  return child;
}
