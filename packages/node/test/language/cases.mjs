import * as core from './core-cases.mjs';
import * as edge from './edge-cases.mjs';

const named = (list) =>
  list.map(([source, data, expected, extra = {}]) => ({
    source,
    expected,
    ...extra,
    data: typeof data === 'function' ? data : () => data,
  }));

export const [kept, corrected, errors, added] = ['kept', 'corrected', 'errors', 'added'].map((group) =>
  named([...core[group], ...edge[group]]),
);
export const minify = named(core.minify);
