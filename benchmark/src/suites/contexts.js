import assert from 'node:assert/strict';
import { messagesFor, pagesOf, Probe, race, ratioOf } from '../measure.js';
import { atMost, section, table, timing } from '../report.js';
import { growthOf } from './scale.js';

/** With their targets. Only `page` has a tag that needs more than plain escaping. */
const RENDERED = { list: 1.05, table: 1.05, article: 1.05, page: 1.15 };
const COMPILED = ['hello', 'table', 'card', 'nav', 'news'];

/** What each template starts with, repeats and ends with. */
const SHAPES = {
  links: ['', '<a href="{{a}}/b?c={{c}}"{{if d}} class="e"{{/if}} onclick="f({{a}})">{{a}}</a>\n', ''],
  'one script': ['<script>', '{{if a}}f({{a}}, "{{b}}");{{/if}}\n', '</script>'],
  'one tag': ['<p', '{{if a}} hidden{{/if}} data-a="{{a}}"', '>'],
};

export async function contexts() {
  const rows = [];
  const add = (label, { plain, context }, target) =>
    rows.push([label, timing(plain), timing(context), atMost(ratioOf(context, plain), target)]);

  const specs = { plain: ['render.js', 'onca'], context: ['render.js', 'onca', 'context'] };
  const workloads = Object.keys(RENDERED);
  assert.deepEqual(await pagesOf(specs.context, workloads), await pagesOf(specs.plain, workloads));
  for (const [name, result] of Object.entries(await race(specs, messagesFor(workloads))))
    add(`render ${name}`, result, RENDERED[name]);

  const messages = Object.fromEntries(COMPILED.map((view) => [view, { task: 'first', view }]));
  const compiled = await race(
    { plain: ['compile.js', 'onca'], context: ['compile.js', 'onca', 'context'] },
    // Not reported: the compiler takes longer than one warm-up to be optimised.
    { warm: messages.card, warmer: messages.nav, ...messages },
  );
  for (const view of COMPILED) add(`compile ${view}`, compiled[view], 1.5);

  const probe = new Probe('compile.js', 'onca', 'context');
  const growth = [];
  for (const [shape, [before, unit, after]] of Object.entries(SHAPES))
    growth.push([shape, ...(await growthOf(probe, { before, unit, count: 500, after }, 5))]);
  probe.stop();

  return section(
    'Escaping by context',
    table(['microseconds to', '`escape: true`', "`escape: 'context'`", 'ratio'], rows),
    table(['compiling by context', '500 repeats', 'ten times as many', 'ratio'], growth),
  );
}
