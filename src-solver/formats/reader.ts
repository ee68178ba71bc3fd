import type { GraphBuilder } from './build/graph-builder';
import type { Folder, SourceFile } from './bytes/source';
import type { GraphFormat, ReadOptions } from './types';

interface ReaderOf<Input> {
  readonly format: GraphFormat;
  /** It takes `--source` and `--target-column` itself; otherwise these make any text a table. */
  readonly takesColumns?: true;
  recognises(input: Input): boolean;
  read(input: Input, builder: GraphBuilder, options: ReadOptions): void | Promise<void>;
}

export interface FileReader extends ReaderOf<SourceFile> {
  readonly takes: 'file';
  /** Tells its file among the others of a folder or a zip. */
  readonly fileName?: RegExp;
}

export interface FolderReader extends ReaderOf<Folder> {
  readonly takes: 'folder';
}

/** How to recognise a format and how to read it. `readers.ts` lists them all. */
export type Reader = FileReader | FolderReader;
