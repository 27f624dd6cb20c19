// A replaced `include`, or a function that a program put in `caches`, takes blocks as an object and gives a string.
import type { Form } from '@onca/compiler';
import { checkDepth, isThenable, raw, type Blocks, type Link, type Render } from '@onca/runtime';
import { asBytes } from '../bytes/byte-frame.js';
import { checkConfined } from '../files/confine.js';
import { candidatesOf } from '../files/resolve.js';
import type { ResolvedOptions } from '../options/types.js';
import type { Renderable } from './template.js';

/** The render that is waiting for someone else's function. Its arguments have no room for the depth or the form. */
let waiting: { depth: number; isAsync: boolean } | undefined;

export function outerRender(): typeof waiting {
  return waiting;
}

export function foreignTemplate(call: (data: unknown, blocks: Record<string, string>) => unknown): Renderable {
  return {
    inForm({ output }) {
      const isAsync = output === 'async';
      const render = (data: unknown, blocks: Blocks, depth: number): unknown => {
        const outer = waiting;
        waiting = { depth, isAsync };
        try {
          const html = call(data, Object.fromEntries(blocks ?? []));
          return isAsync && isThenable(html) ? html.then(raw) : raw(html);
        } finally {
          waiting = outer;
        }
      };
      return output === 'bytes' ? asBytes(render as Render) : render;
    },
  };
}

export function hookLink(name: string, from: ResolvedOptions, isComputed: boolean, form: Form): Link<unknown> {
  const target = foreignTemplate((data, blocks) => from.include(name, data, blocks, from)).inForm(form);
  return {
    open(depth) {
      checkDepth(depth, from.maxDepth);
      // Here, since the hook may pass the name on, and then nothing shows that it was computed.
      if (isComputed) for (const filename of candidatesOf(name, from)) checkConfined(name, filename, from);
      return target;
    },
  };
}
