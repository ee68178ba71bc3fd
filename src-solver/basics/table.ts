export type Cell = string | number | boolean | undefined;

/** Findings as plain data, which the terminal, the report, a workbook and the window each show in their own way. */
export interface Table {
  /** At most 31 characters, since it names a workbook's sheet. */
  readonly title: string;
  readonly note?: string;
  readonly columns: readonly string[];
  /** The nodes that each row is about, which the window shows on a click. */
  readonly nodes?: readonly (readonly number[])[];
  readonly rows: readonly (readonly Cell[])[];
  /** Of the whole table, where `rows` are only its first. */
  readonly rowCount?: number;
}
