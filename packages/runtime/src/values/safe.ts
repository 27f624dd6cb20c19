import { TemplateError } from '../errors/template-error.js';

// A symbol, because JSON cannot hold one; a registered one, so that two copies of this package agree.
const MARK = Symbol.for('onca.safe');
/** No real object has this key. A Proxy that claims to have every key claims this key too, which gives it away. */
const DECOY = Symbol('no such key');

/** HTML that an escaping tag prints as it is. */
export interface SafeHtml {
  toString(): string;
  toJSON(): string;
}

/** Marks a string as HTML. The caller vouches for it: escape any data that goes into it. */
export function safe(html: string | SafeHtml | null | undefined): SafeHtml {
  const given: unknown = html ?? '';
  if (isSafe(given)) return given;
  if (typeof given === 'string' || typeof given === 'number') return new MarkedHtml(String(given));
  throw new TemplateError('invalid-argument', `safe() takes a string of HTML, not a value of type ${typeof given}`);
}

export function isSafe(value: unknown): value is SafeHtml {
  if (typeof value !== 'object' || value === null || !Object.hasOwn(value, MARK)) return false;
  return Reflect.get(value, MARK) === true && !Object.hasOwn(value, DECOY);
}

class MarkedHtml implements SafeHtml {
  readonly [MARK] = true;

  constructor(private readonly html: string) {}

  toString(): string {
    return this.html;
  }

  toJSON(): string {
    return this.html;
  }
}
