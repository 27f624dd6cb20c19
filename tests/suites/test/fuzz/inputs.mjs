// What the fuzzer renders: a case of the language, with one of its templates mutated.
import { createHash } from 'node:crypto';
import { cases } from '../language/cases.mjs';
import { mutate, randomFrom } from './mutate.mjs';

export const PAGE = 'case.art';

const ASYNC_SEEDS = [
  '<% l.forEach(async (v) => { %>({{await v}})<% }) %>.',
  '<% await Promise.all(l.map(async (v) => { %>{{v}}<% })) %>',
  '<% async function f(v) { %>{{await v}}<% } f(1); const p = print; p(2) %>',
  '<% l?.forEach((v) => { %>{{await v}}<% }) %><% for await (const v of l) { %>{{v}}<% } %>',
].map((source) => ({ source, data: () => ({ l: [1, 2] }) }));

/** Their sections wait, so a stream sends the page in several chunks. */
const SECTIONS = {
  'slow.art': '<p>{{await later(1)}}</p>',
  'failing.art': 'lost{{await later()}}{{a.b.c}}',
  'nesting.art': "{{await later('n')}}{{defer './slow'}}…{{/defer}}{{defer './failing'}}…{{catch}}!{{/defer}}",
  'pushing.art': "{{await later('p')}}{{push 's' once}}<link>{{/push}}",
  'card.art': "<div>{{block 'content'}}none{{/block}}{{each l v}}{{block 'row' with v}}{{/block}}{{/each}}</div>",
  'base.art': "<head>{{stack 's'}}</head><body>{{block 'a'}}base{{/block}}{{stack 't'}}</body>",
};
const STREAM_SEEDS = [
  "a{{defer './slow'}}<i>…</i>{{/defer}}b{{defer './slow'}}{{/defer}}c",
  "{{each l v}}{{defer './failing'}}…{{catch}}{{v}}{{include './slow'}}{{/defer}}{{/each}}",
  "{{extend './base'}}{{block 'a'}}{{super}}{{defer './nesting'}}…{{/defer}}{{defer './pushing'}}…{{/defer}}{{/block}}",
  "{{component './card'}}{{defer './slow'}}…{{/defer}}{{slot 'row' as v}}{{defer './nesting'}}{{v}}{{/defer}}{{/slot}}{{/component}}",
  "{{extend './base'}}{{block 'a'}}{{defer './failing'}}{{catch}}{{super}}{{push 't'}}t{{/push}}{{/defer}}{{/block}}",
  "<table><tbody>{{defer './slow'}}<tr><td>…</td></tr>{{/defer}}</tbody></table>{{defer './failing'}}…{{/defer}}",
].map((source) => ({
  source,
  files: SECTIONS,
  data: () => ({ l: [1, 2] }),
  imports: { later: (value) => new Promise((resolve) => setImmediate(resolve, value)) },
}));

/** The cases are many, so each group is as likely as its share here. */
const GROUPS = [cases, cases, cases, cases, cases, cases, cases, STREAM_SEEDS, STREAM_SEEDS, ASYNC_SEEDS];

/** Depends on its arguments alone, so that a run can go on after an input that did not end. */
export function inputAt(seed, index) {
  const random = randomFrom(createHash('sha1').update(`${seed}:${index}`).digest().readUInt32LE());
  const pick = (list) => list[random(list.length)];
  const [example, other] = [pick(pick(GROUPS)), pick(pick(GROUPS))];
  const files = { ...example.files, [PAGE]: example.source };
  const named = namedIn(example.source, files);
  const changed = named.length > 0 && random(4) === 0 ? pick(named) : PAGE;
  files[changed] = mutate(files[changed], other.source, random);
  // The templates that decide what kind of input this is, and that a report shows.
  const sources = { [PAGE]: files[PAGE], [changed]: files[changed] };
  return { files, sources, data: example.data, imports: example.imports, options: example.options };
}

const OWN_LOOP_OR_WAIT = /\bwhile\b|\bfor\s*(?:await\s*)?\(|\.push\b|\bfunction\s*\*?\s*\w|\bPromise\b|\bthen\b/;

/**
 * Whether the input itself may ask for work that never ends. A template that calls itself does, if it calls itself twice
 * and either catches the error at `maxDepth` or runs both calls side by side.
 */
export function mayBeEndless({ files, sources }) {
  const callsItself = (name, callers) =>
    callers.includes(name) || namedIn(files[name], files).some((next) => callsItself(next, [...callers, name]));
  return Object.values(sources).some((source) => OWN_LOOP_OR_WAIT.test(source)) || callsItself(PAGE, []);
}

function namedIn(source, files) {
  return Object.keys(files).filter((name) => new RegExp(`['"/]${name.replace(/\.art$/, '')}['"#.]`).test(source));
}
