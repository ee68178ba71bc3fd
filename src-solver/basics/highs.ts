import type { Highs } from 'highs';

let loaded: Highs | undefined;

/** Compiles HiGHS, once per thread. It comes before `proving`, whose methods cannot wait. */
export async function loadHighs(): Promise<void> {
  loaded ??= await (await import('highs')).default();
}

/** A method that needs a linear program does nothing without it. */
export function isHighsLoaded(): boolean {
  return loaded !== undefined;
}

export function highs(): Highs {
  if (!loaded) throw new Error('HiGHS is not loaded');
  return loaded;
}
