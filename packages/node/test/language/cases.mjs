import * as core from './core-cases.mjs';
import * as edge from './edge-cases.mjs';

/** A template may write to its data, so each render gets a copy where one can be made. */
const isJson = (value) =>
  Object(value) !== value ||
  ([Object.prototype, Array.prototype].includes(Object.getPrototypeOf(value)) &&
    Object.values(Object.getOwnPropertyDescriptors(value)).every((field) => !field.get && isJson(field.value)));

const named = (list) =>
  list.map(([source, data, expected, extra = {}]) => ({
    source,
    expected,
    ...extra,
    data: typeof data === 'function' ? data : () => (isJson(data) ? structuredClone(data) : data),
  }));

export const [kept, corrected, errors, added] = ['kept', 'corrected', 'errors', 'added'].map((group) =>
  named([...core[group], ...edge[group]]),
);
export const minify = named(core.minify);
export const cases = [...kept, ...corrected, ...errors, ...added];
