/** What a field of stored plain data holds: a list stands for one of its texts. */
export type FieldType = 'number' | 'numbers' | 'optional number' | 'optional boolean' | readonly string[];

/** The type of each field of a goal or a plan, other than its kind. Its schema and its checks derive from this. */
export type Fields<Data> = { readonly [Name in Exclude<keyof Data, 'kind'>]-?: FieldType };

/** All the members of a union at once. */
export type AllOf<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;
