import type { Form as CodeForm } from '@onca/compiler';
import { helpers, type Outlined, type Render } from '@onca/runtime/internal';
import type { Settings } from '../options/settings.js';

/** One way to compile a template. Forms compare by identity. */
export interface Form extends CodeForm {
  /** The `$$runtime` of its generated code. */
  readonly helpers: object;
  /** For bytes: the form of a template that writes a string of its own, and of all that it includes. */
  readonly forText: Form | undefined;
}

/** Anything that a name can lead to. */
export interface Renderable extends Outlined {
  in(form: Form): Render;
}

/** A copy, since a bundled namespace is made of getters, which are slow. */
const HELPERS: object = { ...helpers };

export const STRING: Form = { output: 'string', hooked: false, helpers: HELPERS, forText: undefined };
export const ASYNC: Form = { ...STRING, output: 'async' };
const HOOKED_STRING: Form = { ...STRING, hooked: true };
const HOOKED_ASYNC: Form = { ...ASYNC, hooked: true };

export function stringForm({ isHooked }: Settings): Form {
  return isHooked ? HOOKED_STRING : STRING;
}

export function asyncForm({ isHooked }: Settings): Form {
  return isHooked ? HOOKED_ASYNC : ASYNC;
}
