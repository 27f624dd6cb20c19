import { setTimeout } from 'node:timers/promises';

export const port = Number(process.env.PORT ?? 3000);

const teas = [
  {
    slug: 'dragon-well',
    name: 'Dragon Well 龙井',
    kind: 'Green',
    color: '#a3b86c',
    cents: 1450,
    picked: '2026-04-02',
    stock: 12,
    celsius: 80,
    minutes: [1, 1.5, 2],
    notes: ['chestnut', 'fresh grass'],
    summary: 'Pan-fired spring leaves, flat and smooth, with a sweet finish.',
  },
  {
    slug: 'iron-goddess',
    name: 'Iron Goddess',
    kind: 'Oolong',
    color: '#d4b04f',
    cents: 1200,
    picked: '2026-10-12',
    stock: 3,
    celsius: 95,
    minutes: [0.5, 1, 1.5, 2],
    notes: ['orchid', 'butter'],
    summary: 'Tightly rolled & lightly roasted. It opens over many infusions.',
  },
  {
    slug: 'second-flush',
    name: 'Second Flush',
    kind: 'Black',
    color: '#b5622f',
    cents: 980,
    picked: '2026-06-09',
    stock: 0,
    celsius: 90,
    minutes: [3, 5],
    notes: ['muscatel', 'honey'],
    summary: 'The summer picking from the Darjeeling hills, amber and fruity.',
  },
  {
    slug: 'silver-needle',
    name: 'Silver Needle',
    kind: 'White',
    color: '#e3d9b4',
    cents: 1890,
    picked: '2026-03-24',
    stock: 7,
    celsius: 75,
    minutes: [4, 6],
    notes: [],
    summary: 'Only the downy buds, dried in the sun and nothing more.',
  },
];

/** It takes its time, as a query to another service would. */
async function reviewsOf(slug) {
  const { notes } = await setTimeout(
    400,
    teas.find((tea) => tea.slug === slug),
  );
  return [...notes.map((note) => `It really does taste of ${note}.`), 'Arrived well packed.'];
}

/** The data of the front page, with the teas that match a search. `t` gives the words that the visitor sees. */
export function shelf(server, search = '', t = String) {
  const query = String(search);
  const matches = ({ name, kind, notes }) =>
    [name, ...[kind, ...notes].map((word) => t(word))].join().toLowerCase().includes(query.trim().toLowerCase());
  return { server, teas, reviewsOf, query, found: teas.filter(matches) };
}

/** The data of one tea's page. Without such a tea, `tea` is undefined, and the page says that it is not found. */
export function teaPage(server, slug, isOrdered = false) {
  return { server, teas, reviewsOf, isOrdered, tea: teas.find((tea) => tea.slug === slug) };
}

/** Takes a posted form, and gives the address to go on to. Undefined if it lacks the visitor's token. */
export function order(form, { csrf }) {
  return form?.csrf === csrf ? `/teas/${encodeURIComponent(form.tea)}?ordered` : undefined;
}
