import type { Form as CodeForm } from '@onca/compiler';
import { helpers } from '@onca/runtime/internal';
import type { Blocks, Outlined, Render, Run } from '@onca/runtime/internal';
import type { Settings } from '../options/settings.js';

/** A template's function, in any form. */
export type Renderer = (...args: never[]) => string | number | PromiseLike<string>;

export type AsyncRender = (data: unknown, blocks: Blocks, run: Run) => string | PromiseLike<string>;

/** One way to hold a template's output. `Fn` is the type of a template's function in it. Forms compare by identity. */
export interface Form<Fn extends Renderer> extends CodeForm {
  /** The `$$runtime` of its generated code. */
  readonly helpers: object;
  /** Lets a function that gives a string take part: a hook's, or that of a template which has no such form. */
  adapt(render: Render): Fn;
}

/** Anything that a name can lead to. */
export interface Target extends Outlined {
  in<Fn extends Renderer>(form: Form<Fn>): Fn;
}

/** The `$$runtime` of generated code. A copy, since a bundled namespace is made of getters, which are slow. */
export const HELPERS: object = { ...helpers };

export const STRING: Form<Render> = { output: 'string', hooked: false, helpers: HELPERS, adapt: (render) => render };
const HOOKED_STRING: Form<Render> = { ...STRING, hooked: true };
const ASYNC: Form<AsyncRender> = { ...STRING, output: 'async' };
const HOOKED_ASYNC: Form<AsyncRender> = { ...ASYNC, hooked: true };

export function stringForm({ isHooked }: Settings): Form<Render> {
  return isHooked ? HOOKED_STRING : STRING;
}

export function asyncForm({ isHooked }: Settings): Form<AsyncRender> {
  return isHooked ? HOOKED_ASYNC : ASYNC;
}
