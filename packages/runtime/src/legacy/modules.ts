// This folder has all that only precompiled modules of formats 1 to 3 need. The function of such a module takes no
// tail: it gives its HTML as a string, and expects a string from each template that it includes. So the module is
// joined to a render in the same way as a replaced hook, with tokens for the holes. helpers.ts has the names that only
// these modules call.
import type { Blocks } from '../compose/blocks.js';
import type { Host, Link, Render } from '../render/host.js';
import type { ModuleDefinition } from '../module/definition.js';
import { fromText, renderToText, type TextRender } from '../render/page.js';
import { deeper, type Run } from '../render/run.js';

export function createLegacy(definition: ModuleDefinition, host: Host): Render {
  if (definition.format > 1) return fromText(createIn(definition, host, (run) => run as Run));
  // A module of format 1 passes only a depth to its includes, not a run. So each call of the module gets links of its
  // own, which remember the call's run.
  return fromText((data, blocks, given) => {
    // The module expects a depth as its third argument, and only adds to it and compares it. A run with `valueOf`
    // serves for that.
    const run = Object.assign(given.copy(), { isFilled: given.isFilled, valueOf: () => given.depth });
    return createIn(definition, host, (passed) => (typeof passed === 'number' ? deeper(run) : passed))(
      data,
      blocks,
      run,
    );
  });
}

/** `runFor` turns what the module passes to an include, a run or a depth, into the run for that include. */
function createIn(definition: ModuleDefinition, host: Host, runFor: (given: Run | number) => Run): TextRender {
  const link = (name: unknown): Link => {
    const own = host.link(name);
    return {
      open(given: Run | number) {
        const render = own.open(runFor(given));
        return (data: unknown, blocks: Blocks, run: Run | number) => renderToText(render, data, blocks, runFor(run));
      },
    };
  };
  return definition.create({ ...host, link }) as TextRender;
}
