import vento from 'ventojs';
import { filters, readView } from '../workloads.js';

const includes = { load: async (file) => ({ source: readView(`vento/${file}`) }), resolve: (_, file) => file };
const environment = vento({ includes, autoescape: true, autoDataVarname: false });
Object.assign(environment.filters, filters);

/** Vento has no sync form. With `promises`, a page's rows are promises, which the template awaits. */
export function prepare(name, variant) {
  const source = readView(`vento/${name}.vto`);
  const render = environment.compile(
    variant === 'promises'
      ? source.replace(
          /for ((?:i, )?)(\w+) of it\.(?!links)\w+ \}\}/,
          (head, _, row) => `${head}{{> ${row} = await ${row} }}`,
        )
      : source,
    `${name}.vto`,
  );
  return async (data) => (await render(data)).content;
}
