/** The order of a table: a column and a direction. */
export class Sorting<Column extends string> {
  column = $state<Column>();
  isRising = $state(false);

  constructor(column?: Column, isRising = false) {
    this.column = column;
    this.isRising = isRising;
  }

  choose(column: Column): void {
    this.isRising = column === this.column ? !this.isRising : true;
    this.column = column;
  }

  /** Rows without a value come last in either direction. */
  sorted<Row>(rows: readonly Row[], valueOf: (row: Row, column: Column) => string | number | null | undefined): Row[] {
    const { column, isRising } = this;
    if (column === undefined) return [...rows];
    const { compare } = new Intl.Collator('en', { numeric: true });
    const keyed = rows.map((row) => ({ row, key: valueOf(row, column) ?? undefined }));
    keyed.sort(({ key: first }, { key: second }) => {
      if (first === undefined || second === undefined)
        return Number(first === undefined) - Number(second === undefined);
      const order = typeof first === 'string' ? compare(first, String(second)) : first - Number(second);
      return isRising ? order : -order;
    });
    return keyed.map(({ row }) => row);
  }
}
