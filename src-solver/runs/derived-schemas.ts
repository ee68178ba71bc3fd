// The schemas that derive from the tables of the options, the damages and the studies.
import { z } from 'zod';
import type { FieldType } from '../basics/fields';
import { expectationOf } from '../basics/options';
import { DAMAGES, FIGURE_NAMES, type DamageFigures, type Goal } from '../damage/list';
import { TERMS, type TermKind, type Terms } from '../damage/terms';
import { OPTIONS, type Question } from '../question/question';
import { STUDIES, STUDY_KINDS, type StudyPlan } from '../studies/list';

export const elementList = z.array(z.int().nonnegative());
export const elementKind = z.enum(['nodes', 'edges']);

const FIELD_SCHEMAS: Record<Extract<FieldType, string>, z.ZodType> = {
  number: z.number(),
  numbers: z.array(z.number()),
  'optional number': z.number().optional(),
  'optional boolean': z.boolean().optional(),
};

const TERM_SCHEMAS: Record<TermKind, z.ZodType> = {
  amounts: z.array(z.number()),
  nodes: elementList,
  edges: elementList,
  elements: elementList,
  switch: z.boolean(),
  'element kind': elementKind,
};

function shapeOf<Entry>(
  table: Record<string, Entry>,
  schemaOf: (entry: Entry) => z.ZodType,
): Record<string, z.ZodType> {
  return Object.fromEntries(Object.entries(table).map(([name, entry]) => [name, schemaOf(entry)]));
}

function unionOf<Data>(kinds: [string, Record<string, FieldType>][]): z.ZodType<Data> {
  const [first, ...others] = kinds.map(([kind, fields]) =>
    z.object({
      kind: z.literal(kind),
      ...shapeOf(fields, (type) => (typeof type === 'string' ? FIELD_SCHEMAS[type] : z.enum(type))),
    }),
  );
  return z.discriminatedUnion('kind', [first, ...others]) as unknown as z.ZodType<Data>;
}

export const goalSchema = unionOf<Goal>(Object.entries(DAMAGES).map(([kind, { goalFields }]) => [kind, goalFields]));

export const studySchema = unionOf<StudyPlan>(
  Object.entries(STUDIES).flatMap(([kind, { planning }]) => (planning ? [[kind, planning.fields]] : [])),
);

/** problem.json: written once. Later formats only add terms, so an earlier one reads as it is. */
export const termsSchema = z.object(shapeOf(TERMS, (kind) => TERM_SCHEMAS[kind].optional())) as z.ZodType<Terms>;

export const questionSchema = z.object({
  study: z.enum(STUDY_KINDS).optional(),
  ...shapeOf(OPTIONS, (spec) => z.custom((value) => expectationOf(spec, value) === undefined).optional()),
}) as z.ZodType<Question>;

export const figuresShape = Object.fromEntries(FIGURE_NAMES.map((name) => [name, z.number().optional()])) as Record<
  keyof DamageFigures,
  z.ZodOptional<z.ZodNumber>
>;
