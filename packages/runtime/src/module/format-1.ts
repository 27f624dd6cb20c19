import type { Host, Link, Render } from '../host.js';
import { deeper, type Run } from '../run.js';
import { targetOf, type ModuleDefinition } from './definition.js';

/** Format 1 passes on the depth alone. Where it may include a newer module, each call gets links that pass the whole run on. */
export function createFormat1(definition: ModuleDefinition, host: Host): Render {
  const plain = definition.create(host);
  let reachesNewer: boolean | undefined;
  return (data, blocks, run: Run | number) => {
    if (typeof run === 'number' || !((reachesNewer ??= leadsToNewer(definition)) || run.fragment))
      return plain(data, blocks, run as Run);
    const link = (name: unknown): Link => ({
      open: () => {
        const inner = deeper(run);
        const render = host.link(name).open(inner);
        return (given, inherited) => render(given, inherited, inner);
      },
    });
    return definition.create({ ...host, link })(data, blocks, run);
  };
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
