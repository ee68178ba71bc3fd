import { checkLimit } from '../../limits';

const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:[ed][+-]?\d+)?|[a-z]\w*|\.?[*/^]|\S/gi;
const CONSTANTS = new Map([
  ['pi', Math.PI],
  ['Inf', Infinity],
  ['inf', Infinity],
]);
const FUNCTIONS = new Map(
  (['sqrt', 'abs', 'exp', 'sin', 'cos', 'tan', 'acos'] as const).map((name) => [name as string, Math[name]]),
);

/** The value of a cell of MATLAB, such as `12/sqrt(3)`. NaN if it holds anything but numbers and arithmetic. */
export function valueOfCell(cell: string | undefined): number {
  const plain = Number(cell);
  if (cell === undefined || !Number.isNaN(plain)) return plain;
  const tokens = (cell.match(TOKEN) ?? []).map((token) => token.replace(/^\.(?=[*/^])/, '')).reverse();
  const accept = (token: string): boolean => tokens.at(-1) === token && tokens.pop() !== undefined;
  const sum = (depth: number): number => {
    checkLimit('levels of nesting', depth);
    for (let value = product(depth); ;) {
      if (accept('+')) value += product(depth);
      else if (accept('-')) value -= product(depth);
      else return value;
    }
  };
  const product = (depth: number): number => {
    for (let value = signed(() => power(depth)); ;) {
      if (accept('*')) value *= signed(() => power(depth));
      else if (accept('/')) value /= signed(() => power(depth));
      else return value;
    }
  };
  const signed = (operand: () => number): number => {
    let sign = 1;
    while (tokens.at(-1) === '-' || tokens.at(-1) === '+') if (tokens.pop() === '-') sign = -sign;
    return sign * operand();
  };
  const power = (depth: number): number => {
    let value = atom(depth);
    while (accept('^')) value **= signed(() => atom(depth));
    return value;
  };
  const atom = (depth: number): number => {
    const apply = FUNCTIONS.get(tokens.at(-1) ?? '');
    if (apply) tokens.pop();
    if (!accept('(')) {
      const token = tokens.pop() ?? 'none';
      return apply ? NaN : (CONSTANTS.get(token) ?? Number(token.replace(/d/i, 'e')));
    }
    const inner = sum(depth + 1);
    return accept(')') ? (apply?.(inner) ?? inner) : NaN;
  };
  const value = sum(0);
  return tokens.length > 0 ? NaN : value;
}
