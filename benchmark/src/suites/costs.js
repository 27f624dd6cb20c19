import { askOnce, interleave, mapValues, Probe, race, ratioOf } from '../measure.js';
import { atMost, number, section, table, times, timing } from '../report.js';
import { samePages } from '../same-page.js';

const VIEWS = {
  plain: 'plain: a layout, and a loop in its block',
  stack: 'with a stack',
  'small-super': '`super` in a small block',
  'large-super': '`super` in the large block',
  components: 'a component for each post, with a slot',
  slot: 'a slot with `as` for each post',
  defer: 'the posts in a `defer`',
  try: 'the heading in a `try`',
};
const FORMS = ['string', 'async', 'bytes'];
const SECTIONS = 1000;

export async function costs() {
  const check = samePages();
  for (const view of Object.keys(VIEWS)) check(view, 'costs', await askOnce({}, 'costs.js', view));
  const results = {};
  for (const form of FORMS)
    results[form] = (
      await race(
        mapValues(VIEWS, (_, view) => ['costs.js', view, form]),
        { all: {} },
      )
    ).all;

  const cellOf = (view, all) => {
    if (view === 'plain') return timing(all.plain, 'µs');
    const ratio = ratioOf(all[view], all.plain);
    return view === 'try' ? times(ratio) : atMost(ratio, 1.25);
  };
  const rows = Object.entries(VIEWS).map(([view, label]) => [
    label,
    ...FORMS.map((form) => cellOf(view, results[form])),
  ]);
  return section(
    'What a feature costs',
    'The 125 posts of `site`, written in eight ways that give the same page. The first row is a time, through to UTF-8, and the others are multiples of it.',
    table(['', ...FORMS], rows),
    await growthOfSections(),
  );
}

async function growthOfSections() {
  const probe = new Probe('costs.js', 'sections');
  const sizes = mapValues({ small: SECTIONS, large: SECTIONS * 10 }, (sections) => () => probe.ask({ sections }));
  await interleave(sizes, 2);
  const { small, large } = await interleave(sizes, 9);
  probe.stop();
  return `A stream of ${number(SECTIONS)} sections that end one by one takes ${timing(small, 'ms')} of CPU time, and one of ten times as many takes ${atMost(ratioOf(large, small), 15)} that.`;
}
