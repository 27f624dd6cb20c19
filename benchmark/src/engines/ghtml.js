// `!` before a value leaves it unescaped. The tag has a short name of its own, since Prettier would indent `html`.
import { html as h } from 'ghtml';
import { filters } from '../workloads.js';

const card = ({ id, slug, name, summary, cents, stock, tags }) =>
  h`<div class="card" id="product-${id}"><h3><a href="/products/${slug}">${name}</a></h3><p>${summary}</p><b>${filters.money(cents, 'EUR')}</b>!${stock > 0 ? h`<i>${stock} left</i>` : '<i>sold out</i>'}<ul>!${tags.map((tag) => h`<li>${tag}</li>`)}</ul></div>`;

const nav = ({ links, user }) =>
  h`<nav>!${links.map(({ href, current, label }) => h`<a href="${href}"!${current ? ' class="current"' : ''}>${label}</a>`)}!${user ? h`<span>${user.name}</span>` : '<a href="/login">Log in</a>'}</nav>`;

const row = ({ id, name, email, score, active }, index) =>
  h`<tr class="!${index % 2 ? 'odd' : 'even'}"><td>${id}</td><td>${name}</td><td>${email}</td><td>${score}</td><td>!${active ? 'active' : 'idle'}</td></tr>`;

const story = ({ id, headline, summary, author, views, comments }) =>
  h`<article class="story"><h2><a href="/news/${id}" title="阅读全文">${headline}</a></h2><p class="summary">${summary}</p><p class="meta"><span class="author">作者：${author}</span> <span class="views">浏览 ${views} 次</span></p><p class="actions"><a class="button" href="/news/${id}/comments">评论（${comments}）</a> <a class="button" href="/share/${id}">分享</a></p></article>`;

const post = ({ id, url, title, author, date, likes }, content, footer) =>
  h`<article class="post" id="post-${id}"><header class="post-header"><img class="avatar" src="${author.avatar}" alt="${author.name}" width="48" height="48"><h2><a href="${url}">${title}</a></h2><time datetime="${date}">${date}</time></header>!${content}<footer class="post-footer">!${footer}<span class="likes">${likes} 人喜欢</span></footer></article>`;

const filledPost = (item) =>
  post(
    item,
    h`<p lang="${item.lang}">${item.text}</p>!${item.video ? h`<video src="${item.video}" preload="none"></video>` : ''}`,
    h`<ul class="tags">!${item.tags.map((tag) => h`<li><a href="/search?tag=${encodeURIComponent(tag)}">${tag}</a></li>`)}</ul>`,
  );

const views = {
  site: (data) =>
    h`<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><title>${data.title}</title>!${data.posts.some(({ video }) => video) ? '<link rel="stylesheet" href="/video.css">' : ''}</head><body>!${nav(data)}<main><h1>${data.title}</h1>!${data.posts.map(filledPost)}</main><script>window.user=!${JSON.stringify(data.user)}</script></body></html>`,
  hello: ({ name, unread }) => h`<h1>Hello, ${name}! You have ${unread} new messages.</h1>`,
  list: ({ people }) => h`<ul>!${people.map(({ badge, home }) => h`<li>Name: ${badge} / Home: ${home}</li>`)}</ul>`,
  table: ({ rows }) => h`<table>!${rows.map(row)}</table>`,
  article: ({ title, sections }) =>
    h`<article><h1>${title}</h1>!${sections.map(({ heading, body }) => h`<section><h2>${heading}</h2><p>${body}</p></section>`)}</article>`,
  page: (data) =>
    h`<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><title>${data.title}</title><link rel="stylesheet" href="/main.css"></head><body>!${nav(data)}<main><h1>${data.title}</h1>!${data.products.map(card)}</main><footer>${data.shop.name}, ${data.shop.year}</footer></body></html>`,
  news: ({ title, stories }) =>
    h`<!DOCTYPE html><html lang="zh-CN"><head><meta charset="utf-8"><title>${title} - 山谷日报</title></head><body><h1>${title}</h1>!${stories.map(story)}</body></html>`,
};

export const prepare = (name) => views[name];
