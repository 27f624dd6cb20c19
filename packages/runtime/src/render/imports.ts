import { classes } from '../attributes/classes.js';
import { each } from '../values/each.js';
import { didYouMean } from '../errors/nearest.js';
import { TemplateError } from '../errors/template-error.js';
import { escape } from '../values/escape.js';
import type { Imports } from './host.js';
import { json } from '../values/json.js';

/** The global object, under a name that no template variable can hide. */
export const globals: object = globalThis;

/**
 * The prototype of every `imports` object. A name that is only inherited from here can be used as a filter or as a
 * member of `$imports`, but is never a variable: `{{a | json}}` calls the built-in, and `{{json}}` prints the data.
 */
export const builtIns = Object.create('location' in globalThis ? forwardingTo(globalThis) : globalThis, {
  // Writable, since otherwise `imports.json = …` would fail on an object that inherits from this one.
  $escape: { value: escape, writable: true },
  $each: { value: each, writable: true },
  json: { value: json, writable: true },
  classes: { value: classes, writable: true },
}) as Imports;

/** Gives `imports` back if it holds the filter, so that the call keeps its `this`. */
export function requireFilter(imports: Imports, name: string): Imports {
  if (imports[name] !== undefined) return imports;
  throw new TemplateError('unknown-filter', unknownFilter(name, Object.keys(imports)));
}

export function unknownFilter(name: string, registered: readonly string[]): string {
  const candidates = [...registered.filter((key) => key !== '$escape' && key !== '$each'), 'json', 'classes'];
  return `unknown filter '${name}'.${didYouMean(name, candidates) || ' Register it in imports.'}`;
}

/** A browser's globals refuse any `this` but the window, so they cannot simply be inherited. */
function forwardingTo(window: object): object {
  return new Proxy(Object.create(null) as object, {
    get(_, name): unknown {
      const value: unknown = Reflect.get(window, name);
      const isOperation =
        typeof value === 'function' && !Object.hasOwn(value, 'prototype') && !(name in Object.prototype);
      return isOperation ? value.bind(window) : value;
    },
  });
}
