import type { Report } from '../contexts/text.js';
import { TemplateError } from '../errors/template-error.js';
import { isMap } from '../kinds.js';
import { markDataHandled } from '../rejections.js';
import { isThenable, refusePromise, type MaybePromise } from '../thenable.js';
import { Attribute, type AttributeRules } from './attribute.js';

/** The names may come from data, so one tag keeps no more than these. */
const MAX_KEPT_NAMES = 256;

type Field = [attribute: Attribute, value: unknown];

/** One `attrs` tag. It keeps how each name is printed, and no value. */
export class Attributes {
  private readonly known = new Map<string, Attribute>();

  constructor(
    private readonly rules: AttributeRules,
    private readonly report?: Report,
  ) {}

  named(name: string): Attribute {
    let attribute = this.known.get(name);
    if (attribute) return attribute;
    attribute = new Attribute(name, this.rules, this.report);
    if (this.known.size < MAX_KEPT_NAMES) this.known.set(name, attribute);
    return attribute;
  }

  print(...objects: unknown[]): string {
    return htmlOf(this.fieldsOf(objects));
  }

  /** The same in an async render, where a value may be a promise. */
  printAsync(...objects: unknown[]): MaybePromise<string> {
    const fields = this.fieldsOf(objects.map((object) => markDataHandled(object)));
    const valuesOf = ([{ isClass }, value]: Field): unknown[] => (isClass ? (value as unknown[]) : [value]);
    if (!fields.some((field) => valuesOf(field).some(isThenable))) return htmlOf(fields);
    const settled = fields.map(async (field): Promise<Field> => {
      const values = await Promise.all(valuesOf(field));
      return [field[0], field[0].isClass ? values : values[0]];
    });
    return Promise.all(settled).then(htmlOf);
  }

  /** In the order in which the names first appear. The value of `class` is a list of all that were given. */
  private fieldsOf(objects: readonly unknown[]): Field[] {
    const fields = new Map<string, Field>();
    for (const object of objects) {
      if (!object) continue;
      checkObject(object);
      for (const name of Object.keys(object)) {
        const attribute = this.named(name);
        const { key, isClass } = attribute;
        const field = fields.get(key) ?? fields.set(key, [attribute, isClass && []]).get(key)!;
        if (isClass) (field[1] as unknown[]).push(object[name]);
        else field[1] = object[name];
      }
    }
    return [...fields.values()];
  }
}

/** For a tag that other text may follow at once, which must not join a name that has no value. */
export function withNameEnded(html: string): string {
  return html === '' || html.endsWith('"') ? html : `${html} `;
}

/** For a tag that directly follows a name or an unquoted value, as in `<div{{attrs extra}}>`. */
export function withSpaceBefore(html: string): string {
  return html && ` ${html}`;
}

function htmlOf(fields: readonly Field[]): string {
  let html = '';
  for (const [attribute, value] of fields) html = attribute.after(html, value);
  return html;
}

function checkObject(value: unknown): asserts value is Record<string, unknown> {
  refusePromise(value);
  if (typeof value === 'object' && !Array.isArray(value) && !isMap(value)) return;
  const kind = Array.isArray(value) ? 'an array' : isMap(value) ? 'a Map' : `a ${typeof value}`;
  throw new TemplateError('invalid-argument', `attrs takes objects, such as {id: 'a'}, but got ${kind}`);
}
