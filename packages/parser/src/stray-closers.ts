import type { Token } from './tokens.js';

/** `{{/slot}}` printed the variable `slot` before there were slots. Where no slot is open, it still does. */
export function printStrayClosers(tokens: readonly Token[]): void {
  const open = new Map(['component', 'slot', 'push'].map((name) => [name, 0]));
  for (const token of tokens) {
    if (token.type !== 'tag' || !token.block) continue;
    const { name, role } = token.block;
    const count = open.get(name);
    if (count === undefined) continue;
    if (role === 'open' || count > 0) open.set(name, count + (role === 'open' ? 1 : -1));
    else if (token.code === '})')
      Object.assign(token, { code: name, output: token.source.includes('@') ? 'raw' : 'escape', block: undefined });
  }
}
