// The language's cases, by feature. This also runs in a browser.
import attributeValues from './cases/attribute-values.mjs';
import attributes from './cases/attributes.mjs';
import closers from './cases/closers.mjs';
import commentsAndRaw from './cases/comments-and-raw.mjs';
import components from './cases/components.mjs';
import conditions from './cases/conditions.mjs';
import contextsDocuments from './cases/contexts-documents.mjs';
import contextsFlow from './cases/contexts-flow.mjs';
import contextsHtml from './cases/contexts-html.mjs';
import contextsQueries from './cases/contexts-queries.mjs';
import contextsScripts from './cases/contexts-scripts.mjs';
import contextsStyles from './cases/contexts-styles.mjs';
import contextsUrls from './cases/contexts-urls.mjs';
import defer from './cases/defer.mjs';
import each from './cases/each.mjs';
import filters from './cases/filters.mjs';
import fragments from './cases/fragments.mjs';
import functions from './cases/functions.mjs';
import includes from './cases/includes.mjs';
import layouts from './cases/layouts.mjs';
import loopControl from './cases/loop-control.mjs';
import minifying from './cases/minifying.mjs';
import parentBlocks from './cases/parent-blocks.mjs';
import slotValues from './cases/slot-values.mjs';
import stacks from './cases/stacks.mjs';
import statements from './cases/statements.mjs';
import strict from './cases/strict.mjs';
import tags from './cases/tags.mjs';
import values from './cases/values.mjs';
import variables from './cases/variables.mjs';
import whiteSpace from './cases/white-space.mjs';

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

export const features = Object.entries({
  attributeValues,
  attributes,
  closers,
  commentsAndRaw,
  components,
  conditions,
  contextsDocuments,
  contextsFlow,
  contextsHtml,
  contextsQueries,
  contextsScripts,
  contextsStyles,
  contextsUrls,
  defer,
  each,
  filters,
  fragments,
  functions,
  includes,
  layouts,
  loopControl,
  parentBlocks,
  slotValues,
  stacks,
  statements,
  strict,
  tags,
  values,
  variables,
  whiteSpace,
}).map(([name, list]) => [name, named(list)]);
export const cases = features.flatMap(([, list]) => list);
export const minified = named(minifying);
