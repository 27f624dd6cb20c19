// The `attrs` tag prints objects as attributes: `<input {{attrs {name: 'q', required: true} extra}}>`. Each tag has one
// `Attributes`, which serves every render. It merges the tag's objects: a later value replaces an earlier one, but
// classes add up. For each name it keeps an `Attribute` (attribute.ts), which has worked out once how that name is
// printed: alone for `true`, as a list, or as a URL or a style that must be checked. The names in an object literal
// that starts the tag are called written. The compiler knows them, and passes only their values.
import type { ReportUnsafe } from '../contexts/text.js';
import { TemplateError } from '../errors/template-error.js';
import { isMap } from '../values/kinds.js';
import { markDataHandled, markRejectionHandled } from '../async/rejections.js';
import { isThenable, refusePromise, type MaybePromise } from '../async/thenable.js';
import { Attribute, type AttributeRules } from './attribute.js';

/** Attribute names may come from data, so a tag caches at most this many. */
const MAX_KEPT_NAMES = 256;
/** Up to this many fields, looking through all of them is faster than making a `Map`. */
const FEW = 16;

/**
 * An attribute and its value. For `class`, the value is a list of every value that was given. For a written `class` it
 * may instead be a string of distinct class names that need no escaping.
 */
type Field = [attribute: Attribute, value: unknown];

/** One `attrs` tag. It caches how each name is printed, and never keeps a value. */
export class Attributes {
  private readonly known = new Map<string, Attribute>();
  private readonly written: readonly Attribute[];

  /** `writtenNames` are the keys of the tag's first object, if that is a literal into which the tag merges others. */
  constructor(
    private readonly rules: AttributeRules,
    private readonly report?: ReportUnsafe,
    writtenNames: readonly string[] = [],
  ) {
    this.written = writtenNames.map((name) => this.named(name));
  }

  named(name: string): Attribute {
    let attribute = this.known.get(name);
    if (attribute) return attribute;
    attribute = new Attribute(name, this.rules, this.report);
    if (this.known.size < MAX_KEPT_NAMES) this.known.set(name, attribute);
    return attribute;
  }

  /** For a tag with no written names. */
  print(...objects: unknown[]): string {
    return this.printOver([], objects);
  }

  printAsync(...objects: unknown[]): MaybePromise<string> {
    return this.printOverAsync([], objects);
  }

  /**
   * Merges `objects` over the written attributes, and prints all. `values` has the value for each written name, and
   * must be a new array, since it is changed.
   */
  printOver(values: unknown[], objects: readonly unknown[]): string {
    return this.htmlOf(values, this.merge(values, objects));
  }

  /** Like `printOver`, for an async render, where a value may be a promise. */
  printOverAsync(values: unknown[], objects: readonly unknown[]): MaybePromise<string> {
    values.forEach(markRejectionHandled);
    for (const object of [...values, ...objects]) markDataHandled(object);
    const added = this.merge(values, objects);
    const fields = [...this.written.map((attribute, index): Field => [attribute, values[index]]), ...added];
    const isList = ([{ isClass }, value]: Field): boolean => isClass && Array.isArray(value);
    const waits = (field: Field): boolean =>
      isList(field) ? (field[1] as unknown[]).some(isThenable) : isThenable(field[1]);
    if (!fields.some(waits)) return this.htmlOf(values, added);
    const settling = fields.map(async (field): Promise<Field> => [
      field[0],
      await (isList(field) ? Promise.all(field[1] as unknown[]) : field[1]),
    ]);
    return Promise.all(settling).then((settled) => this.htmlOf([], settled));
  }

  /**
   * Where an object has a written name, puts its value into `values`. Gives the objects' other fields, in the order in
   * which they first appear.
   */
  private merge(values: unknown[], objects: readonly unknown[]): readonly Field[] {
    let added: Field[] | undefined;
    let byKey: Map<string, Field> | undefined;
    for (const object of objects) {
      if (!object) continue;
      checkObject(object);
      for (const name of Object.keys(object)) {
        const attribute = this.named(name);
        const { key, isClass } = attribute;
        const value = object[name];
        const index = this.written.findIndex((other) => other.key === key);
        if (index >= 0) {
          values[index] = isClass ? withClass(values[index], value) : value;
          continue;
        }
        if (added && added.length > FEW) byKey ??= new Map(added.map((field) => [field[0].key, field]));
        const earlier = byKey ? byKey.get(key) : added?.find((field) => field[0].key === key);
        if (earlier) {
          earlier[1] = isClass ? withClass(earlier[1], value) : value;
        } else {
          const field: Field = [attribute, isClass ? [value] : value];
          if (added) added.push(field);
          else added = [field];
          byKey?.set(key, field);
        }
      }
    }
    return added ?? [];
  }

  private htmlOf(values: readonly unknown[], added: readonly Field[]): string {
    let html = '';
    for (let index = 0; index < values.length; index++) html = withField(html, this.written[index]!, values[index]);
    for (const field of added) html = withField(html, field[0], field[1]);
    return html;
  }
}

/**
 * For a tag that text follows directly, as in `<input {{attrs extra}}checked>`. Adds a space after a name that has no
 * value, so that the text does not become part of that name.
 */
export function withNameEnded(html: string): string {
  return html === '' || html.endsWith('"') ? html : `${html} `;
}

/** For a tag that directly follows a name or an unquoted value, as in `<div{{attrs extra}}>`. */
export function withSpaceBefore(html: string): string {
  return html && ` ${html}`;
}

function withClass(earlier: unknown, value: unknown): unknown[] {
  return Array.isArray(earlier) ? [...(earlier as unknown[]), value] : [earlier, value];
}

function withField(html: string, attribute: Attribute, value: unknown): string {
  return attribute.isClass && typeof value === 'string'
    ? attribute.withHtml(html, value)
    : attribute.after(html, value);
}

function checkObject(value: unknown): asserts value is Record<string, unknown> {
  refusePromise(value);
  if (typeof value === 'object' && !Array.isArray(value) && !isMap(value)) return;
  const kind = Array.isArray(value) ? 'an array' : isMap(value) ? 'a Map' : `a ${typeof value}`;
  throw new TemplateError('invalid-argument', `attrs takes objects, such as {id: 'a'}, but got ${kind}`);
}
