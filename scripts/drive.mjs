// Runs a TypeScript file that drives the real window: node scripts/drive.mjs FILE [ARGUMENT…]
import { runWithWindow } from './with-window.mjs';

process.exitCode = runWithWindow(['--import', 'tsx', ...process.argv.slice(2)]);
