import { inFile } from '../errors';
import { checkLimit } from '../limits';
import type { ReadOptions } from '../types';
import { decodeText, gunzipped } from './decode';
import { Lines } from './lines';

const START_LENGTH = 1 << 16;
const HEAD_LINES = 50;

export interface SourceContext extends Pick<ReadOptions, 'encoding' | 'onProgress'> {
  readonly warn: (warning: string) => void;
}

/** What a graph is read from. */
export type Source = SourceFile | Folder;

/** A file on disk, a member of a zip, or content in memory. It is loaded, unpacked and decoded when first asked. */
export class SourceFile {
  private unpacked?: Buffer;
  private decoded?: Lines;
  private firstLines?: string[];

  constructor(
    /** Without its folder. */
    readonly name: string,
    private readonly load: () => Buffer,
    private readonly context: SourceContext,
    /** Where its companions lie. Content in memory has none. */
    readonly folder?: Folder,
  ) {}

  /** In lower case, and without a closing `.gz`. */
  get extension(): string {
    return /\.(\w+)$/.exec(this.name.toLowerCase().replace(/\.gz$/, ''))?.[1] ?? '';
  }

  get bytes(): Buffer {
    if (this.unpacked) return this.unpacked;
    const packed = this.load();
    checkLimit('bytes', packed.length);
    return (this.unpacked = gunzipped(packed));
  }

  get lines(): Lines {
    const { encoding, warn, onProgress } = this.context;
    return (this.decoded ??= new Lines(decodeText(this.bytes, encoding, warn), onProgress));
  }

  /** The beginning of the text, enough to tell its format. */
  get start(): string {
    return this.lines.text.slice(0, START_LENGTH).trimStart();
  }

  /** The first lines that are neither empty nor comments, trimmed, and cut if they are very long. */
  get head(): string[] {
    if (this.firstLines) return this.firstLines;
    const { text } = this.lines;
    const head: string[] = [];
    for (let start = 0, end; start < text.length && head.length < HEAD_LINES; start = end + 1) {
      end = (text.indexOf('\n', start) + 1 || text.length + 1) - 1;
      const line = text.slice(start, Math.min(end, start + START_LENGTH)).trim();
      if (line && !'#%'.includes(line[0])) head.push(line);
    }
    return (this.firstLines = head);
  }

  /** The file beside it whose name differs as `pattern` and `replacement` say. */
  companion(pattern: RegExp, replacement: string): SourceFile | undefined {
    const name = this.name.replace(/\.gz$/i, '');
    return pattern.test(name) ? this.folder?.file(name.replace(pattern, replacement)) : undefined;
  }

  /** For a companion or a member: puts this file's name before the input errors of `read`. */
  naming<Result>(read: (file: SourceFile) => Result): Result {
    try {
      return read(this);
    } catch (error) {
      throw inFile(this.name, error);
    }
  }
}

/** A folder on disk or in a zip. */
export class Folder {
  private listed?: string[];

  constructor(
    private readonly list: () => string[],
    private readonly load: (name: string) => Buffer,
    private readonly context: SourceContext,
  ) {}

  /** The names of its files, without the hidden ones. */
  get names(): string[] {
    return (this.listed ??= this.list().filter((name) => !/(^|\/)(\.|__MACOSX\/)/.test(name)));
  }

  /** The names other than these, which are in lower case. */
  namesBeside(used: readonly string[]): string[] {
    return this.names.filter((name) => !used.includes(name.toLowerCase().replace(/\.gz$/, '')));
  }

  filesLike(pattern: RegExp): SourceFile[] {
    return this.names.flatMap((name) => (pattern.test(name) && this.file(name)) || []);
  }

  /** The file of this name, in any letter case and perhaps gzipped. */
  file(wanted: string): SourceFile | undefined {
    const plain = wanted.toLowerCase();
    const name = this.names.includes(wanted)
      ? wanted
      : this.names.find((each) => [plain, `${plain}.gz`].includes(each.toLowerCase()));
    return name === undefined ? undefined : new SourceFile(name, () => this.load(name), this.context, this);
  }
}
