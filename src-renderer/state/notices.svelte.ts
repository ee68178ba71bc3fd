import { withoutFlags } from '../import/advice';

export interface Notice {
  readonly tone: 'info' | 'warning' | 'error';
  readonly text: string;
  readonly action?: { label: string; run(): unknown };
}

const INFO_MS = 6000;
const MAX_NOTICES = 4;

class Notices {
  list = $state.raw<Notice[]>([]);

  /** Warnings, errors and offers do not go by themselves. */
  add(given: Notice): void {
    const notice = given.tone === 'info' ? given : { ...given, text: withoutFlags(given.text) };
    this.list = [...this.list.filter(({ text }) => text !== notice.text), notice].slice(-MAX_NOTICES);
    if (notice.tone === 'info' && !notice.action) setTimeout(() => this.dismiss(notice), INFO_MS);
  }

  /** An offer, such as to resume a run or undo a deletion, holds whatever is open. */
  keepOnlyOffers(): void {
    this.list = this.list.filter(({ action }) => action);
  }

  dismiss(notice: Notice): void {
    this.list = this.list.filter((other) => other !== notice);
  }
}

export const notices = new Notices();

export function sentenceOf(error: unknown): string {
  const text = error instanceof Error ? error.message : String(error);
  // A message may begin with a file's name, which keeps its case.
  return /^[a-z]+ /.test(text) ? text[0].toUpperCase() + text.slice(1) : text;
}

/** Runs a user's action and shows its failure. */
export async function attempt<Result>(action: () => Result | Promise<Result>): Promise<Result | undefined> {
  try {
    return await action();
  } catch (error) {
    notices.add({ tone: 'error', text: sentenceOf(error) });
    return undefined;
  }
}
