// Small templates and filters, each beside the plain way to do the same.
import { createEngine } from 'onca';
import { createFilters } from 'onca/filters';
import { serve, timePerCall } from '../measure.js';

const engine = createEngine({ minimize: false });
const memory = Buffer.alloc(2 ** 20);
const buttons = Array.from({ length: 100 }, (_, index) => ({
  id: `button-${index}`,
  title: index % 3 ? `Add ${index} & pay` : undefined,
  active: index % 2 === 0,
  disabled: index % 5 === 0,
  extra: { 'data-row': index },
}));
const dates = buttons.map((_, index) => new Date(Date.UTC(2026, 0, index)));
const { formatDate } = createFilters({ locale: 'en', timeZone: 'UTC' });

function forEachButton(attributes) {
  const render = engine.compile(`{{each buttons b}}<button ${attributes}>Add</button>{{/each}}`);
  return () => render({ buttons });
}

const OWN = "{type: 'button', id: b.id, class: ['btn', {active: b.active}], title: b.title, disabled: b.disabled}";
const WAYS = {
  if: forEachButton(
    'type="button" id="{{b.id}}" class="btn{{if b.active}} active{{/if}}"{{if b.title}} title="{{b.title}}"{{/if}}{{if b.disabled}} disabled{{/if}}',
  ),
  attrs: forEachButton(`{{attrs ${OWN} }}`),
  merged: forEachButton(`{{attrs ${OWN} b.extra}}`),
  toLocaleDateString: () =>
    dates.map((date) => date.toLocaleDateString('en', { dateStyle: 'long', timeZone: 'UTC' })).join(),
  formatDate: () => dates.map((date) => formatDate(date, { dateStyle: 'long' })).join(),
};

const way = WAYS[process.argv[2]];
serve(({ milliseconds }) => (milliseconds ? timePerCall(() => memory.write(way()), milliseconds) : way()));
