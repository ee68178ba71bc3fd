import type { Result } from '../../src-main/ipc/contract';

export const CHANNELS = {
  nodeColour: { label: 'Colour nodes by', of: 'nodes', needsNumbers: false },
  nodeSize: { label: 'Size nodes by', of: 'nodes', needsNumbers: true },
  linkColour: { label: 'Colour links by', of: 'links', needsNumbers: false },
  linkWidth: { label: 'Width of links by', of: 'links', needsNumbers: true },
} as const;

export type Channel = keyof typeof CHANNELS;

/** What the user has chosen for the picture. It lasts while the file is open. */
export class Appearance {
  /** The title of a column; empty for what the answer gives. */
  columns = $state<Record<Channel, string>>({ nodeColour: '', nodeSize: '', linkColour: '', linkWidth: '' });
  /** The labels of the symbols that are switched off. */
  hidden = $state.raw<string[]>([]);
  backdrop = $state.raw<Result<'chooseBackdrop'>>();

  toggle(label: string): void {
    const { hidden } = this;
    this.hidden = hidden.includes(label) ? hidden.filter((other) => other !== label) : [...hidden, label];
  }
}
