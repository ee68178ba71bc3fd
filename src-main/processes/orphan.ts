const CHECK_EVERY_MS = 500;

/** Ends this utility process when main is gone, however main ended. */
export function exitWithParent(): void {
  const parent = process.ppid;
  setInterval(() => {
    try {
      process.kill(parent, 0);
      if (process.ppid === parent) return;
    } catch {
      // The parent is gone.
    }
    process.exit(1);
  }, CHECK_EVERY_MS);
}
