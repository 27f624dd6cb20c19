import { askOnce, interleave, mapValues, Probe, ratioOf } from '../measure.js';
import { atMost, number, section, table, timing } from '../report.js';

const COUNT = 2000;

/** What each template repeats. */
const SHAPES = {
  'many tags': '<li>{{a.b}}{{if c}}x{{/if}}<%= d %></li>\n',
  'many loops': '{{each list v}}{{v | f 1}}{{/each}}\n',
  'unclosed `{{`': '{{     '.repeat(50),
  'unclosed `<%`': '<%     '.repeat(50),
  'unclosed `{{raw}}`': '{{raw}} x ',
  'unbalanced brackets': '{{ f( [ }} ',
  'unbalanced quotes': '<%= ` ${ " %> ',
  'unclosed blocks': '{{if a}} x ',
};

export async function scale() {
  const probe = new Probe('compile.js', 'onca');
  const rows = [];
  for (const [shape, unit] of Object.entries(SHAPES))
    rows.push([shape, ...(await growthOf(probe, { unit, count: COUNT }, 7))]);
  probe.stop();

  const heaps = (await askOnce({ task: 'heap' }, 'compile.js', 'onca')).map(
    (bytes) => `${number(bytes / 2 ** 20)} MiB`,
  );
  return section(
    'Growth',
    table(['compiling', `${COUNT.toLocaleString('en')} repeats`, 'ten times as many', 'ratio'], rows),
    `The heap holds ${heaps[0]} after warming up, ${heaps[1]} after 500,000 more renders, and ${heaps[2]} after a million.`,
  );
}

/** The cells of a row: the time to compile `count` repeats of a `unit`, that of ten times as many, and their ratio. */
export async function growthOf(probe, { count, ...template }, rounds) {
  const sizes = mapValues(
    { small: count, large: count * 10 },
    (count) => () => probe.ask({ task: 'scale', ...template, count }),
  );
  const { small, large } = await interleave(sizes, rounds);
  return [timing(small, 'ms'), timing(large, 'ms'), atMost(ratioOf(large, small), 15)];
}
