import { pagesOf, race, ratioOf } from '../measure.js';
import { atMost, section, table, times, timing } from '../report.js';
import { samePages } from '../same-page.js';
import { raceRenders } from './render.js';

/** Views that are rendered with the data of `page`. */
const VIEWS = {
  page: '`page`, with 50 includes',
  components: 'the same with 50 components, each with a slot',
  'page#content': '`page#content`, nearly all of it',
  'page#title': '`page#title`',
};

export async function composition() {
  const check = samePages();
  for (const [view, page] of Object.entries(await pagesOf(['render.js', 'onca'], ['page', 'components'])))
    check(view, 'page', page);
  const specs = Object.fromEntries(Object.keys(VIEWS).map((view) => [view, ['render.js', 'onca', '', view]]));
  const { results } = await race(specs, { results: { workload: 'page' } });
  const rows = Object.entries(VIEWS).map(([view, label]) => {
    const ratio = ratioOf(results[view], results.page);
    return [label, timing(results[view]), view === 'components' ? atMost(ratio, 1.25) : times(ratio)];
  });
  const { site } = await raceRenders({ without: ['onca'], shared: ['onca', 'shared'] }, ['site']);
  const sharedRows = [
    ['`site`', timing(site.without), ''],
    ['the same with five shared names', timing(site.shared), atMost(ratioOf(site.shared, site.without), 1.05)],
  ];
  const head = ['', 'microseconds', 'of the first'];
  return section('Components, fragments and shared values', table(head, rows), table(head, sharedRows));
}
