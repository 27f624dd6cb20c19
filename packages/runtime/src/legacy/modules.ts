// What only precompiled modules of formats 1 to 3 need is in this folder. Their functions take no tail: each gives its
// own HTML as a string, and expects the same of the templates that it includes. So they are joined to a render as a
// replaced hook is, with tokens for the holes.
import type { Blocks } from '../compose/blocks.js';
import type { Host, Link, Render } from '../render/host.js';
import type { ModuleDefinition } from '../module/definition.js';
import { fromText, renderToText, type TextRender } from '../render/page.js';
import { deeper, type Run } from '../render/run.js';

export function createLegacy(definition: ModuleDefinition, host: Host): Render {
  if (definition.format > 1) return fromText(createIn(definition, host, (run) => run as Run));
  // Format 1 passes on the depth alone, so each call gets links of its own, which know the whole run.
  return fromText((data, blocks, given) => {
    // The module gets a run where it expects the depth, and only adds to that and compares it.
    const run = Object.assign(given.copy(), { isFilled: given.isFilled, valueOf: () => given.depth });
    return createIn(definition, host, (passed) => (typeof passed === 'number' ? deeper(run) : passed))(
      data,
      blocks,
      run,
    );
  });
}

/** `runFor` gives the run of an include, from what the module passes for one. */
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
