import { TAGS } from './tags.js';
import type { Token } from './tokens.js';

/** `{{/slot}}` printed the variable `slot` before there were slots. Where no slot is open, it still does. */
export function printStrayClosers(tokens: readonly Token[]): void {
  const open = new Map<string, number>();
  for (const token of tokens) {
    if (token.type !== 'tag' || !token.block) continue;
    const { name, role } = token.block;
    if (TAGS.get(name)?.applies !== 'with-argument') continue;
    const count = open.get(name) ?? 0;
    if (role === 'open' || count > 0) open.set(name, count + (role === 'open' ? 1 : -1));
    else if (/^\}\)?$/.test(token.code))
      Object.assign(token, { code: name, output: token.source.includes('@') ? 'raw' : 'escape', block: undefined });
  }
}
