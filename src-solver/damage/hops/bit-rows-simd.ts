// `spreadRows` in WebAssembly with 128-bit SIMD. The module is assembled here, so that no build step or binary is needed.
import type { Adjacency } from '../../graph/graph';
import { WORDS_PER_ROW, type BitRows } from './bit-rows';

/** TypeScript declares this only with the DOM. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (pages: { initial: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: { spread(...addresses: number[]): number } };
};

type Code = readonly (number | Code)[];

const PAGE_BYTES = 65_536;
const ROW_BYTES = 4 * WORDS_PER_ROW;
const [I32, V128] = [0x7f, 0x7b];
const [ADD, SHIFT_LEFT, SHIFT_RIGHT, IS_NOT_LESS, END] = [0x6a, 0x74, 0x76, 0x4f, 0x0b];
const [OR, XOR, IS_ANY_SET] = [0x50, 0x51, 0x53].map((code) => [0xfd, code]);
const get = (local: number): Code => [0x20, local];
const set = (local: number, value: Code): Code => [value, 0x21, local];
/** Below 64, and so one byte. */
const constant = (value: number): Code => [0x41, value];
const loadWord = (address: Code, offset: number): Code => [address, 0x28, 2, offset];
const loadHalf = (address: Code, offset: number): Code => [address, 0xfd, 0x00, 4, offset];
const storeHalf = (address: Code, offset: number, value: Code): Code => [address, value, 0xfd, 0x0b, 4, offset];
const increase = (local: number, step: number): Code => set(local, [get(local), constant(step), ADD]);
const whileLess = (local: number, limit: number, ...body: Code[]): Code => {
  const [block, loop, leaveIf, repeat] = [
    [0x02, 0x40],
    [0x03, 0x40],
    [0x0d, 1],
    [0x0c, 0],
  ];
  return [block, loop, get(local), get(limit), IS_NOT_LESS, leaveIf, body, repeat, END, END];
};

/** The first four are parameters. All but the last three are addresses, or like `OWN`, distances from `FROM` and `TO`. */
const [FROM, TO, OWN_END, NEIGHBOURS, OWN, SLOT, SLOT_END, ROW, LOW, HIGH, CHANGES] = Array(11).keys();
const LOCALS: Code = [2, [4, I32], [3, V128]];

/** The offsets lie at address 0. */
const SPREAD: Code = [
  set(SLOT, get(NEIGHBOURS)),
  whileLess(
    OWN,
    OWN_END,
    set(SLOT_END, [loadWord([get(OWN), constant(3), SHIFT_RIGHT], 4), constant(2), SHIFT_LEFT, get(NEIGHBOURS), ADD]),
    set(LOW, loadHalf([get(FROM), get(OWN), ADD], 0)),
    set(HIGH, loadHalf([get(FROM), get(OWN), ADD], 16)),
    whileLess(
      SLOT,
      SLOT_END,
      set(ROW, [loadWord(get(SLOT), 0), constant(5), SHIFT_LEFT, get(FROM), ADD]),
      set(LOW, [get(LOW), loadHalf(get(ROW), 0), OR]),
      set(HIGH, [get(HIGH), loadHalf(get(ROW), 16), OR]),
      increase(SLOT, 4),
    ),
    storeHalf([get(TO), get(OWN), ADD], 0, get(LOW)),
    storeHalf([get(TO), get(OWN), ADD], 16, get(HIGH)),
    set(CHANGES, [get(LOW), loadHalf([get(FROM), get(OWN), ADD], 0), XOR, get(CHANGES), OR]),
    set(CHANGES, [get(HIGH), loadHalf([get(FROM), get(OWN), ADD], 16), XOR, get(CHANGES), OR]),
    increase(OWN, ROW_BYTES),
  ),
  [get(CHANGES), IS_ANY_SET, END],
];

function assembled(): Uint8Array {
  const bytesOf = (code: Code): number[] => code.flatMap((item) => (typeof item === 'number' ? item : bytesOf(item)));
  const sized = (...code: Code): Code => [0x80 | (bytesOf(code).length & 0x7f), bytesOf(code).length >> 7, code];
  const text = (word: string): Code => Array.from(word, (letter) => letter.charCodeAt(0));
  const header = [text('\0asm'), 1, 0, 0, 0];
  const types = [1, sized(1, 0x60, 4, I32, I32, I32, I32, 1, I32)];
  const imports = [2, sized(1, sized(text('rows')), sized(text('memory')), 0x02, 0, 0)];
  const functions = [3, sized(1, 0)];
  const exported = [7, sized(1, sized(text('spread')), 0x00, 0)];
  const bodies = [10, sized(1, sized(LOCALS, SPREAD))];
  return Uint8Array.from(bytesOf([header, types, imports, functions, exported, bodies]));
}

let compiled: object | undefined;

/** Nothing where SIMD is missing, where WebAssembly is forbidden, or where memory is refused. */
export function simdRows({ nodeCount, offsets, neighbours }: Adjacency): BitRows | undefined {
  const firstRow = ROW_BYTES * Math.ceil((offsets.length + neighbours.length) / WORDS_PER_ROW);
  const tableBytes = ROW_BYTES * nodeCount;
  try {
    compiled ??= new WebAssembly.Module(assembled());
    const memory = new WebAssembly.Memory({ initial: Math.ceil((firstRow + 2 * tableBytes) / PAGE_BYTES) });
    const { spread } = new WebAssembly.Instance(compiled, { rows: { memory } }).exports;
    new Int32Array(memory.buffer).set(offsets);
    new Int32Array(memory.buffer).set(neighbours, offsets.length);
    const [rows, nextRows] = [0, tableBytes].map(
      (distance) => new Int32Array(memory.buffer, firstRow + distance, WORDS_PER_ROW * nodeCount),
    );
    return {
      rows,
      nextRows,
      spread: (from, to) => spread(from.byteOffset, to.byteOffset, tableBytes, offsets.byteLength) !== 0,
    };
  } catch {
    return undefined;
  }
}
