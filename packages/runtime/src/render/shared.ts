// The option `shared` names some fields of the page's data that every template of the render can read. Their values are
// taken from the data once, when the render starts, and travel in the render's `Run`. So no render can see the values
// of another.
import { TemplateError } from '../errors/template-error.js';
import type { Imports, Render } from './host.js';
import { markRejectionHandled } from '../async/rejections.js';
import type { Shared } from './run.js';

/** Registered, so that a package of filters can mark its functions without depending on this one. */
const WITH_SHARED = Symbol.for('onca.withShared');

/** Under this key the shared values keep the data that they were taken from. */
const PAGE_DATA = Symbol('page data');

type MaybeWithShared = { [WITH_SHARED]?: (shared: Shared, ...args: unknown[]) => unknown } | null | undefined;

const NOTHING: Shared = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ Object.create(null) as Shared);

/**
 * Makes a filter that gets an object with the render's shared values before its other arguments. Where nothing is
 * shared, the object is empty.
 */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- a filter may give the values a type
export function withShared<Args extends unknown[], Result, Values extends object = Shared>(
  filter: (shared: Values, ...args: Args) => Result,
): (...args: Args) => Result {
  if (typeof filter !== 'function') throw new TemplateError('invalid-argument', 'withShared takes a function');
  return Object.assign((...args: Args) => filter(NOTHING as Values, ...args), { [WITH_SHARED]: filter });
}

/**
 * Wraps a page's function so that it first takes the shared values from its data. A render that a hook starts within
 * another render keeps the values that its run already has.
 */
export function sharing(render: Render, names: readonly string[] | undefined): Render {
  if (!names?.length) return render;
  return (data, blocks, run, tail) => {
    run.shared ??= fieldsOf(data as Shared, names);
    return render(data, blocks, run, tail);
  };
}

/**
 * Prepares an import for use in a template. A filter that `withShared` made is bound to the shared values, as a
 * template with this `data` sees them. Any other import is given back as it is.
 */
export function givenShared(value: unknown, data: Shared, shared: Shared | undefined): unknown {
  const filter = typeof value === 'function' ? (value as MaybeWithShared)![WITH_SHARED] : undefined;
  return filter && shared ? filter.bind(undefined, seenWith(data, shared)) : value;
}

/**
 * Gives the object on which to call the filter `owner[name]`. Usually that is `owner`, so that the call keeps its
 * `this`. For a filter that `withShared` made, it is an object whose `name` is bound to the shared values.
 */
export function ownerGivenShared(
  owner: Imports | null | undefined,
  name: string,
  data: Shared,
  shared: Shared | undefined,
): unknown {
  const filter = owner?.[name];
  const given = givenShared(filter, data, shared);
  return given === filter ? owner : { [name]: given };
}

/**
 * For a filter whose name is in the option `shared`, gives the object that holds the filter: the template's own data,
 * or else the shared values.
 */
export function ownerOfSharedFilter(data: Shared, shared: Shared | undefined, name: string): Shared {
  // Objects count as well as functions, for a filter such as `i18n.t`.
  const isFilter = (value: unknown): boolean => Object(value) === value;
  if (isFilter(data[name])) return data;
  if (isFilter(shared?.[name])) return shared!;
  throw new TemplateError(
    'unknown-filter',
    `the filter '${name}' is shared, but the page's data has no function of that name`,
  );
}

function fieldsOf(data: Shared, names: readonly string[]): Shared {
  const fields: Record<string | symbol, unknown> = { [PAGE_DATA]: data };
  // A getter may give a promise that no template waits for.
  for (const name of names) markRejectionHandled((fields[name] = data[name]));
  return fields;
}

/** A template's own data wins: an order's row that is given `{currency: 'JPY'}` formats its price in yen. */
function seenWith(data: Shared, shared: Shared): Shared {
  if (data === Reflect.get(shared, PAGE_DATA)) return shared;
  let seen = shared;
  for (const name of Object.keys(shared)) {
    const own = data[name];
    if (own !== undefined && own !== shared[name]) seen = { ...seen, [name]: own };
  }
  return seen;
}
