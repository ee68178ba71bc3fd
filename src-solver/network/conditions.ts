import { InputError } from '../basics/errors';
import { labelOf, type AttributeValue, type Graph } from '../graph/graph';
import type { EdgeSet } from './edge-set';
import { edgeAttribute, RECORD_COUNT } from './edges';
import { linksOf } from './links';

export const OPERATORS = ['=', '!=', '<', '<=', '>', '>='] as const;
export type Operator = (typeof OPERATORS)[number];

export interface Condition {
  readonly name: string;
  readonly operator: Operator;
  readonly value: string;
}

/** As typed, or parsed. All of a list must hold. */
export type Conditions = readonly (string | Condition)[];

const CONDITION = /^\s*("[^"]*"|'[^']*'|[^<>=!≤≥≠]*)\s*(<=|>=|!=|<>|==|[=<>≤≥≠])([^]*)$/;
const SPELLINGS: Record<string, Operator> = { '==': '=', '<>': '!=', '≠': '!=', '≤': '<=', '≥': '>=' };
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const MAX_LISTED_NAMES = 60;

/** Takes `NAME OP VALUE`. Either may stand in quotes. Nothing in it is ever run. */
export function parseCondition(text: string): Condition {
  const [, name = '', sign, rest = ''] = CONDITION.exec(text) ?? [];
  if (!unquoted(name) || /^\s*[<>=]/.test(rest))
    throw new InputError(
      `a condition is a name, one of ${OPERATORS.join(' ')}, and a value, such as "voltage>=220", not ${JSON.stringify(text)}`,
    );
  const operator = SPELLINGS[sign] ?? sign;
  if (!rest.trim() && operator !== '=' && operator !== '!=')
    throw new InputError(`the condition ${JSON.stringify(text)} lacks a value`);
  if (unquoted(rest) === rest.trim() && /(\s(and|or)\s|&&|\|\|).*[<>=]/i.test(rest))
    throw new InputError(`give each condition of ${JSON.stringify(text)} by itself; all of them must then hold`);
  return { name: unquoted(name), operator, value: unquoted(rest) };
}

function unquoted(text: string): string {
  return text.trim().replace(/^(["'])([^]*)\1$/, '$2');
}

/** What `parseCondition` takes back. */
export function conditionText({ name, operator, value }: Condition): string {
  const enclosed = (text: string): string => (text.includes('"') ? `'${text}'` : `"${text}"`);
  const [left, right] = [name, value].map((text) => (/[<>=!≤≥≠]|^[\s"']|\s$/.test(text) ? enclosed(text) : text));
  return left + operator + right;
}

/** What a condition can name. */
interface Field {
  readonly name: string;
  /** It holds numbers and no texts, so a value that is no number is a slip. */
  isNumeric(): boolean;
  valueAt(index: number): AttributeValue;
}

function nodeFields(graph: Graph): Field[] {
  const own = graph.attributes.map(({ name, values }) => ({
    name,
    isNumeric: () =>
      values.some((value) => value !== null) && values.every((value) => typeof (value ?? 0) === 'number'),
    valueAt: (node: number) => values[node],
  }));
  const { positions } = graph;
  const axes = (positions ? ['x', 'y'] : []).map((name, axis) =>
    numberField(name, (node) => positions?.[2 * node + axis]),
  );
  const labels = ['name', 'label'].map((name) => textField(name, (node) => labelOf(graph, node)));
  return [...own, textField('id', (node) => graph.ids[node]), ...labels, ...axes];
}

function linkFields(graph: Graph): Field[] {
  const links = linksOf(graph);
  const texts = links.texts.map((text) => {
    const numbers = links.attributes.find(({ name }) => name === text.name);
    return textField(text.name, (link) => text.texts[text.codes[link]] || (numbers?.values[link] ?? null));
  });
  const numbers = links.attributes.map((attribute) => numberField(attribute.name, (link) => attribute.values[link]));
  let counts: Float64Array | undefined;
  return [
    ...texts,
    ...numbers,
    textField('name', (link) => links.nameOf(link)),
    textField('kind', (link) => links.kindOf(link)),
    numberField(RECORD_COUNT, (link) => (counts ??= edgeAttribute(graph, RECORD_COUNT))?.[links.edgeOf[link]]),
  ];
}

function textField(name: string, valueAt: Field['valueAt']): Field {
  return { name, isNumeric: () => false, valueAt };
}

function numberField(name: string, valueAt: (index: number) => number | undefined): Field {
  return { name, isNumeric: () => true, valueAt: (index) => valueAt(index) ?? null };
}

/** The names that a condition can have. */
export function conditionNames(graph: Graph, of: 'nodes' | 'links'): string[] {
  return Array.from(new Set((of === 'nodes' ? nodeFields : linkFields)(graph).map(({ name }) => name)));
}

function fieldNamed(graph: Graph, of: 'nodes' | 'links', name: string): Field {
  const fields = (of === 'nodes' ? nodeFields : linkFields)(graph);
  const field =
    fields.find((each) => each.name === name) ?? fields.find((each) => each.name.toLowerCase() === name.toLowerCase());
  if (field) return field;
  if (of === 'links' && graph.edgeDetails?.attributes.length) linksOf(graph).checkAsRead();
  const names = conditionNames(graph, of).map((each) => JSON.stringify(each));
  const known = names.slice(0, MAX_LISTED_NAMES).join(', ') + (names.length > MAX_LISTED_NAMES ? ', …' : '');
  const other = of === 'nodes' ? 'links' : 'nodes';
  const hint = conditionNames(graph, other).includes(name) ? ` (the ${other} have)` : '';
  throw new InputError(`the ${of} have no attribute ${JSON.stringify(name)}${hint}; they have ${known}`);
}

/** The values of an attribute of the nodes, by any name that a condition can have. */
export function nodeValuesNamed(graph: Graph, name: string): { name: string; values: AttributeValue[] } {
  const field = fieldNamed(graph, 'nodes', name);
  return { name: field.name, values: graph.ids.map((_, node) => field.valueAt(node)) };
}

function numberIn(text: string): number {
  if (/^(true|false)$/i.test(text)) return Number(/^t/i.test(text));
  return NUMBER.test(text) ? Number(text) : NaN;
}

/** A missing value equals the empty one, and is neither more nor less than any. One such as `380;220` is each of its parts. */
function testOf(condition: Condition, field: Field): (value: AttributeValue) => boolean {
  const { operator, value: wanted } = condition;
  const wantedNumber = numberIn(wanted);
  if (Number.isNaN(wantedNumber) && wanted !== '' && field.isNumeric())
    throw new InputError(`${JSON.stringify(field.name)} holds numbers, and ${JSON.stringify(wanted)} is none`);
  const isEquality = operator === '=' || operator === '!=';
  const holds = <Value>(value: Value, other: Value): boolean => {
    if (isEquality) return value === other;
    return (operator[0] === '<' ? value < other : value > other) || (operator[1] === '=' && value === other);
  };
  // Ids and names are kept exactly, so 7 is not 007.
  const isVerbatim = Number.isNaN(wantedNumber) || (isEquality && ['id', 'name', 'label'].includes(field.name));
  const holdsForText = (text: string): boolean =>
    isVerbatim ? holds(text, wanted) : holds(numberIn(text), wantedNumber);
  const matches = (value: AttributeValue): boolean => {
    if (value === null || value === '' || Number.isNaN(value)) return isEquality && wanted === '';
    if (typeof value !== 'string') return holds(Number(value), wantedNumber);
    return holdsForText(value) || (value.includes(';') && value.split(';').some((part) => holdsForText(part.trim())));
  };
  return operator === '!=' ? (value) => !matches(value) : matches;
}

/** 1 for each node, or each link, that meets all conditions. */
export function matchesOf(graph: Graph, of: 'nodes' | 'links', conditions: Conditions): Uint8Array {
  const matches = new Uint8Array(of === 'nodes' ? graph.nodeCount : linksOf(graph).count).fill(1);
  for (const given of conditions) {
    const condition = typeof given === 'string' ? parseCondition(given) : given;
    const field = fieldNamed(graph, of, condition.name);
    const holds = testOf(condition, field);
    for (let index = 0; index < matches.length; index++)
      if (matches[index] && !holds(field.valueAt(index))) matches[index] = 0;
  }
  return matches;
}

function indicesOf(matches: Uint8Array): number[] {
  const indices: number[] = [];
  for (let index = 0; index < matches.length; index++) if (matches[index]) indices.push(index);
  return indices;
}

export function nodesWhere(graph: Graph, conditions: Conditions): number[] {
  return indicesOf(matchesOf(graph, 'nodes', conditions));
}

/** The edges, or the separate links, of which any link meets all conditions. */
export function edgesWhere({ graph, count, elementOfLink }: EdgeSet, conditions: Conditions): number[] {
  const isChosen = new Uint8Array(count);
  matchesOf(graph, 'links', conditions).forEach((isMatch, link) => (isChosen[elementOfLink[link]] |= isMatch));
  return indicesOf(isChosen);
}
