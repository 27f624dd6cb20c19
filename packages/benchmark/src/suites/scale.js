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
  for (const [shape, unit] of Object.entries(SHAPES)) {
    const sizes = mapValues(
      { small: COUNT, large: COUNT * 10 },
      (count) => () => probe.ask({ task: 'scale', unit, count }),
    );
    const { small, large } = await interleave(sizes, 7);
    rows.push([shape, timing(small, 'ms'), timing(large, 'ms'), atMost(ratioOf(large, small), 15)]);
  }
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
