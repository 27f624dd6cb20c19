// Some output is not known when its tag runs: a stack's, or that of `super`. The tag prints a token, which is filled in
// later. Tokens start with 128 random bits that serve one render and never leave it, so no data can hold one.
// They are all digits, so they pass unchanged through blocks, hooks, escaping and every form.
import type { Run } from '../run.js';

declare const crypto: { getRandomValues(words: Uint32Array): Uint32Array };

const INDEX_DIGITS = 8;

/** Drawing random numbers costs microseconds a call, so they are drawn for 64 renders at a time. */
let random: Uint32Array = new Uint32Array(0);
let used = 0;

function randomPrefix(): string {
  if (used === random.length) [random, used] = [crypto.getRandomValues(new Uint32Array(256)), 0];
  let prefix = '';
  for (let word = 0; word < 4; word++) prefix += String(random[used++]).padStart(10, '0');
  return prefix;
}

export interface Place {
  readonly token: string;
  /** What it is filled with, which may hold other tokens. */
  readonly parts: string[];
  /** For `super`, the name of the block. */
  readonly block: string | undefined;
}

export class Places {
  readonly prefix = randomPrefix();
  readonly tokenLength = this.prefix.length + INDEX_DIGITS;
  /** The names of the blocks in which `super` has run. */
  readonly blocks = new Set<string>();
  private readonly all: Place[] = [];

  add(parts: string[] = [], block?: string): Place {
    const place = { token: this.prefix + String(this.all.length).padStart(INDEX_DIGITS, '0'), parts, block };
    this.all.push(place);
    if (block !== undefined) this.blocks.add(block);
    return place;
  }

  get size(): number {
    return this.all.length;
  }

  /** The tokens in some HTML. One whose last digits were changed has no place. */
  findIn(html: string): { place: Place | undefined; at: number }[] {
    const { prefix, tokenLength } = this;
    const found = [];
    for (let at = html.indexOf(prefix); at >= 0; at = html.indexOf(prefix, at + tokenLength))
      found.push({ place: this.all.at(Number(html.slice(at + prefix.length, at + tokenLength))), at });
    return found;
  }

  /** Puts what `replace` gives in the place of each token. No character of that has a meaning, as `$&` would. */
  map(html: string, replace: (place: Place) => string): string {
    let [result, copied] = ['', 0];
    for (const { place, at } of this.findIn(html)) {
      result += html.slice(copied, at) + (place ? replace(place) : '');
      copied = at + this.tokenLength;
    }
    return result + html.slice(copied);
  }

  /** Fills all places but the `kept` ones. A stack that is printed within itself is empty there. */
  fill(html: string, kept: readonly Place[] = [], around: readonly Place[] = []): string {
    return this.map(html, (place) => {
      if (kept.includes(place)) return place.token;
      return around.includes(place) ? '' : this.fill(place.parts.join(''), kept, [...around, place]);
    });
  }
}

export function placesOf({ shared }: Run): Places {
  return (shared.places ??= new Places());
}

/** The last step of a render. One that a hook has started within another leaves it to that one. */
export function finishPage(html: string, run: Run): string {
  const { places } = run;
  return places && run.depth === 0 ? places.fill(html) : html;
}
