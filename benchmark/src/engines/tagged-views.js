// The views for engines whose templates are tagged strings, or are compiled to the same calls.
import { filters } from '../workloads.js';

/** `h` joins texts and values. `t` prepares a value for text, `a` for an attribute, and `raw` marks trusted HTML. */
export function viewsWith({ h, t, a, raw }) {
  const card = ({ id, slug, name, summary, cents, stock, tags }) =>
    h`<div class="card" id="product-${a(id)}"><h3><a href="/products/${a(slug)}">${t(name)}</a></h3><p>${t(summary)}</p><b>${t(filters.money(cents, 'EUR'))}</b>${stock > 0 ? h`<i>${t(stock)} left</i>` : h`<i>sold out</i>`}<ul>${tags.map((tag) => h`<li>${t(tag)}</li>`)}</ul></div>`;

  const link = ({ href, current, label }) =>
    current ? h`<a href="${a(href)}" class="current">${t(label)}</a>` : h`<a href="${a(href)}">${t(label)}</a>`;

  const nav = ({ links, user }) =>
    h`<nav>${links.map(link)}${user ? h`<span>${t(user.name)}</span>` : h`<a href="/login">Log in</a>`}</nav>`;

  const row = ({ id, name, email, score, active }, index) =>
    h`<tr class="${index % 2 ? 'odd' : 'even'}"><td>${t(id)}</td><td>${t(name)}</td><td>${t(email)}</td><td>${t(score)}</td><td>${active ? 'active' : 'idle'}</td></tr>`;

  const story = ({ id, headline, summary, author, views, comments }) =>
    h`<article class="story"><h2><a href="/news/${a(id)}" title="阅读全文">${t(headline)}</a></h2><p class="summary">${t(summary)}</p><p class="meta"><span class="author">作者：${t(author)}</span> <span class="views">浏览 ${t(views)} 次</span></p><p class="actions"><a class="button" href="/news/${a(id)}/comments">评论（${t(comments)}）</a> <a class="button" href="/share/${a(id)}">分享</a></p></article>`;

  const post = ({ id, url, title, author, date, likes }, content, footer) =>
    h`<article class="post" id="post-${a(id)}"><header class="post-header"><img class="avatar" src="${a(author.avatar)}" alt="${a(author.name)}" width="48" height="48"><h2><a href="${a(url)}">${t(title)}</a></h2><time datetime="${a(date)}">${t(date)}</time></header>${content}<footer class="post-footer">${footer}<span class="likes">${t(likes)} 人喜欢</span></footer></article>`;

  const filledPost = (item) =>
    post(
      item,
      h`<p lang="${a(item.lang)}">${t(item.text)}</p>${item.video ? h`<video src="${a(item.video)}" preload="none"></video>` : ''}`,
      h`<ul class="tags">${item.tags.map((tag) => h`<li><a href="/search?tag=${a(encodeURIComponent(tag))}">${t(tag)}</a></li>`)}</ul>`,
    );

  return {
    hello: ({ name, unread }) => h`<h1>Hello, ${t(name)}! You have ${t(unread)} new messages.</h1>`,
    list: ({ people }) =>
      h`<ul>${people.map(({ badge, home }) => h`<li>Name: ${t(badge)} / Home: ${t(home)}</li>`)}</ul>`,
    table: ({ rows }) => h`<table>${rows.map(row)}</table>`,
    article: ({ title, sections }) =>
      h`<article><h1>${t(title)}</h1>${sections.map(({ heading, body }) => h`<section><h2>${t(heading)}</h2><p>${t(body)}</p></section>`)}</article>`,
    page: (data) =>
      h`<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><title>${t(data.title)}</title><link rel="stylesheet" href="/main.css"></head><body>${nav(data)}<main><h1>${t(data.title)}</h1>${data.products.map(card)}</main><footer>${t(data.shop.name)}, ${t(data.shop.year)}</footer></body></html>`,
    news: ({ title, stories }) =>
      h`<!DOCTYPE html><html lang="zh-CN"><head><meta charset="utf-8"><title>${t(title)} - 山谷日报</title></head><body><h1>${t(title)}</h1>${stories.map(story)}</body></html>`,
    site: (data) =>
      h`<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><title>${t(data.title)}</title>${data.posts.some(({ video }) => video) ? h`<link rel="stylesheet" href="/video.css">` : ''}</head><body>${nav(data)}<main><h1>${t(data.title)}</h1>${data.posts.map(filledPost)}</main><script>window.user=${raw(JSON.stringify(data.user))}</script></body></html>`,
  };
}
