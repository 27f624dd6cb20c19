// The benchmark's workloads: a view under views/ and the data it is rendered with.
// Data passes through JSON, so its strings are flat, as a database driver returns them.

import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { VOICES } from './prose.js';

const WORDS =
  'amber basin cedar delta ember fjord grove harbor inlet juniper kelp lagoon meadow north orchard pine'.split(' ');

let state = 1;
const random = (below) => (state = (state * 48271) % 2147483647) % below;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const words = (count) => times(count, () => WORDS[random(WORDS.length)]).join(' ');
const chinese = (count) => times(count, () => String.fromCharCode(0x4e00 + random(2000))).join('');
const flat = (data) => JSON.parse(JSON.stringify(data));

const paragraph = (index) =>
  times(8, (sentence) => {
    if (index % 4 === 3) return `${words(3)} 山间的小路通向湖边，清晨的雾还没有散。`;
    return index % 2 === 0 && sentence === 5 ? `It's "${words(9)}" & more.` : `${words(14)}.`;
  }).join(' ');

export const filters = {
  money: (cents, currency) => `${(cents / 100).toFixed(2)} ${currency}`,
};

const rows = (count) =>
  times(count, (index) => ({
    id: 10000 + index,
    name: index % 25 === 0 ? `O'${words(2)}` : words(2),
    email: `${words(1)}${index}@example.com`,
    score: random(10000) / 100,
    active: random(3) > 0,
  }));

const branch = (depth) => ({
  label: words(2),
  size: random(5000),
  children: depth > 0 ? times(3, () => branch(depth - 1)) : null,
});

const post = (index) => ({
  id: random(1e6),
  title: words(4),
  text: `${words(20)}${index % 4 ? '.' : ' <3'}`,
  tags: times(3, () => words(1)),
});

export const workloads = {
  // Twenty rows, each with one value full of markup: the shape of art-template's own speed test.
  list: flat({
    people: times(20, (index) => ({
      badge: `<strong style="color:teal">林${index}</strong>`,
      home: `https://example.com/people/${index}`,
    })),
  }),
  // A thousand rows of numbers and short strings, few of which need escaping.
  table: flat({
    rows: rows(1000),
  }),
  // Long text: clean, sparsely escaped and Chinese paragraphs.
  article: flat({
    title: 'Notes & queries',
    sections: times(40, (index) => ({ heading: words(4), body: paragraph(index) })),
  }),
  // One line, so the cost of the call itself shows.
  hello: flat({ name: 'Mira', unread: 7 }),
  // A layout, blocks, a filter and one include for each of fifty products.
  page: flat({
    title: 'Spring sale',
    shop: { name: 'Pine & Kelp', year: 2026 },
    user: { name: 'Mira' },
    links: times(6, (index) => ({ href: `/${WORDS[index]}`, label: WORDS[index], current: index === 2 })),
    products: times(50, (index) => ({
      id: index,
      slug: words(3).replaceAll(' ', '-'),
      name: words(3),
      summary: index % 5 === 0 ? `${words(6)} & ${words(6)}` : words(12),
      cents: 100 + random(20000),
      stock: random(9),
      tags: times(3, () => words(1)),
    })),
  }),
  // Chinese in the template and in the data, as on most sites that use art-template: V8 holds it as two bytes a character.
  news: flat({
    title: '今日要闻',
    stories: times(60, (index) => ({
      id: 5000 + index,
      headline: chinese(14),
      summary: `${chinese(30)}，${chinese(24)}。`,
      author: chinese(3),
      views: random(90000),
      comments: random(300),
    })),
  }),
};

/** Other shapes of template, each with several sets of data, so that no two renders in a row get the same. */
export const variedWorkloads = {
  // A recursive include.
  tree: flat(times(16, () => branch(4))),
  // Nested `forEach` callbacks.
  feed: flat(times(16, () => ({ posts: times(30, post) }))),
};

const LANGUAGES = [
  ['en', (count) => words(count)],
  ['zh', (count) => chinese(count * 2)],
  ['en', (count) => `It's ${words(count)}`],
  ['de', (count) => `${words(count - 2)} für Bücher`],
];

const sitePost = (index) => {
  const [lang, text] = LANGUAGES[random(LANGUAGES.length)];
  const id = random(1e6);
  return {
    id,
    lang,
    url: `https://example.com/posts/${id}`,
    title: text(5),
    text: text(12 + random(30)),
    author: { name: text(2), avatar: `/avatars/${random(5000)}.png` },
    date: `2026-0${1 + random(9)}-${10 + random(19)}`,
    video: index % 20 === 7 ? `/videos/${id}.mp4` : null,
    tags: times(3, () => (lang === 'zh' ? chinese(2) : words(1))),
    likes: random(2000),
  };
};

/** For `site`: a layout, components with slots, a stack, mixed languages and escaping by context, in about 100 KB. */
export const siteData = flat(
  times(16, (index) => ({
    title: words(3),
    user: { id: index, name: words(1) },
    links: workloads.page.links,
    posts: times(125, sitePost),
  })),
);

const prosePost = () => {
  const voice = VOICES[random(VOICES.length)];
  const sentence = () => voice[random(voice.length)];
  // Short posts are more common than long ones.
  const length = 100 * 19 ** (random(1000) / 1000);
  let body = sentence();
  while (body.length < length) body += ` ${sentence()}`;
  return { heading: [...sentence()].slice(0, 12 + random(30)).join(''), body };
};

/** For `prose`, which has the view of `article`: forty posts of 100 to 2,000 characters. */
const proseData = flat(times(16, () => ({ title: words(3), sections: times(40, prosePost) })));

const SETS = { ...variedWorkloads, site: siteData, prose: proseData };

/** The data of a workload, in sets that are used in turn. */
export const setsOf = (name) => SETS[name] ?? [workloads[name] ?? workloads.page];

export const viewOf = (name) => (name === 'prose' ? 'article' : name);

export const largeTable = () => flat({ rows: rows(10_000) });

/** The data with a promise for each of its rows. */
export const withPromises = (data) =>
  Object.fromEntries(
    Object.entries(data).map(([key, value]) => [
      key,
      Array.isArray(value) && key !== 'links' ? value.map((row) => Promise.resolve(row)) : value,
    ]),
  );

/** For a peer that has no minifier: its view without the indentation, so that all write about the same bytes. */
export const readView = (name) => readFileSync(viewPath(name), 'utf8').replace(/\n\s*/g, '');

export const viewPath = (name) => fileURLToPath(new URL(`../views/${name}`, import.meta.url));
