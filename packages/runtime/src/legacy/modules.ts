// What only precompiled modules of formats 1 to 3 need is in this folder. Their functions take no tail: each gives its
// own HTML as a string, and expects the same of the templates that it includes. So they are joined to a render as a
// replaced hook is, with tokens for the holes.
import type { Blocks } from '../blocks.js';
import type { Host, Link, Render } from '../host.js';
import { targetOf, type ModuleDefinition } from '../module/definition.js';
import { fromText, renderToText, type TextRender } from '../page.js';
import { deeper, Run } from '../run.js';

export function createLegacy(definition: ModuleDefinition, host: Host): Render {
  return fromText(definition.format === 1 ? createFormat1(definition, host) : createIn(definition, host, runOf));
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
  // A prototype, since the host gets its outline when the module is whole.
  return definition.create(Object.assign(Object.create(host) as Host, { link })) as TextRender;
}

/** Format 1 passes on the depth alone. Where it may include a newer module, each call gets links that know the whole run. */
function createFormat1(definition: ModuleDefinition, host: Host): TextRender {
  const plain = createIn(definition, host, runOf);
  let reachesNewer: boolean | undefined;
  return (data, blocks, given) => {
    // The module gets a run where it expects the depth, and only adds to that and compares it.
    const run = Object.assign(given.copy(), { isFilled: given.isFilled, valueOf: () => given.depth });
    if (!((reachesNewer ??= leadsToNewer(definition)) || run.fragment)) return plain(data, blocks, run);
    const runFor = (passed: Run | number): Run => (typeof passed === 'number' ? deeper(run) : passed);
    return createIn(definition, host, runFor)(data, blocks, run);
  };
}

function runOf(given: Run | number): Run {
  return typeof given === 'number' ? new Run('string', given) : given;
}

function leadsToNewer(start: ModuleDefinition): boolean {
  const reached = new Set([start]);
  try {
    for (const { format, named, all } of reached) {
      if (format > 1) return true;
      for (const get of [...Object.values(named), ...Object.values(all())])
        reached.add(targetOf(get).definition ?? start);
    }
    return false;
  } catch {
    // A module that cannot be loaded is for the tag that needs it to report.
    return true;
  }
}
