// What a compiler makes of JSX for Kita. Text is only escaped under `safe`, and numbers need no escaping.
import { jsx as one, jsxs as many } from '@kitajs/html/jsx-runtime';
import { escapeHtml } from '@kitajs/html';
import { filters } from '../workloads.js';

const text = (tag, children) => one(tag, { safe: true, children });

const Card = ({ id, slug, name, summary, cents, stock, tags }) =>
  many('div', {
    class: 'card',
    id: `product-${id}`,
    children: [
      one('h3', { children: one('a', { href: `/products/${slug}`, safe: true, children: name }) }),
      text('p', summary),
      text('b', filters.money(cents, 'EUR')),
      stock > 0 ? many('i', { children: [stock, ' left'] }) : one('i', { children: 'sold out' }),
      one('ul', { children: tags.map((tag) => text('li', tag)) }),
    ],
  });

const Nav = ({ links, user }) =>
  many('nav', {
    children: [
      links.map(({ href, current, label }) =>
        one('a', { href, class: current ? 'current' : undefined, safe: true, children: label }),
      ),
      user ? text('span', user.name) : one('a', { href: '/login', children: 'Log in' }),
    ],
  });

const Story = ({ id, headline, summary, author, views, comments }) =>
  many('article', {
    class: 'story',
    children: [
      one('h2', { children: one('a', { href: `/news/${id}`, title: '阅读全文', safe: true, children: headline }) }),
      one('p', { class: 'summary', safe: true, children: summary }),
      many('p', {
        class: 'meta',
        children: [
          many('span', { class: 'author', children: ['作者：', escapeHtml(author)] }),
          ' ',
          many('span', { class: 'views', children: ['浏览 ', views, ' 次'] }),
        ],
      }),
      many('p', {
        class: 'actions',
        children: [
          many('a', { class: 'button', href: `/news/${id}/comments`, children: ['评论（', comments, '）'] }),
          ' ',
          one('a', { class: 'button', href: `/share/${id}`, children: '分享' }),
        ],
      }),
    ],
  });

const documentOf = (lang, head, body) =>
  `<!DOCTYPE html>${many('html', {
    lang,
    children: [many('head', { children: [one('meta', { charset: 'utf-8' }), head] }), many('body', { children: body })],
  })}`;

const Row = (row, index) =>
  many('tr', {
    class: index % 2 ? 'odd' : 'even',
    children: [
      one('td', { children: row.id }),
      text('td', row.name),
      text('td', row.email),
      one('td', { children: row.score }),
      one('td', { children: row.active ? 'active' : 'idle' }),
    ],
  });

const views = {
  hello: ({ name, unread }) =>
    many('h1', { children: ['Hello, ', escapeHtml(name), '! You have ', unread, ' new messages.'] }),

  list: ({ people }) =>
    one('ul', {
      children: people.map(({ badge, home }) =>
        many('li', { children: ['Name: ', escapeHtml(badge), ' / Home: ', escapeHtml(home)] }),
      ),
    }),

  table: ({ rows }) => one('table', { children: rows.map(Row) }),

  article: ({ title, sections }) =>
    many('article', {
      children: [
        text('h1', title),
        sections.map(({ heading, body }) => many('section', { children: [text('h2', heading), text('p', body)] })),
      ],
    }),

  page: (data) =>
    documentOf(
      'en',
      [text('title', data.title), one('link', { rel: 'stylesheet', href: '/main.css' })],
      [
        one(Nav, data),
        many('main', { children: [text('h1', data.title), data.products.map((product) => one(Card, product))] }),
        many('footer', { children: [escapeHtml(data.shop.name), ', ', data.shop.year] }),
      ],
    ),

  news: ({ title, stories }) =>
    documentOf('zh-CN', many('title', { children: [escapeHtml(title), ' - 山谷日报'] }), [
      text('h1', title),
      stories.map((story) => one(Story, story)),
    ]),
};

export const prepare = (name) => views[name];
