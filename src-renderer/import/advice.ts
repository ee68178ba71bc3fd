/** A clause or a sentence after the first that names a flag. A full stop within a word, as in a file's name, ends neither. */
const ADVICE_ON_FLAGS = /(?:;|\.(?= [A-Z-]))(?:[^;.]|\.(?! ))* --[a-z](?:[^;.]|\.(?! ))*/g;

/** A message without its advice on flags, which the window does not have. */
export function withoutFlags(message: string): string {
  const rest = message.replace(ADVICE_ON_FLAGS, '');
  return rest === message || /[.…]$/.test(rest) ? rest : `${rest}.`;
}
