// The limit: each page as one flat function that writes bytes. It has no layout, includes, components, stack or error
// positions, and knows its data. Values go through Onca's own writer, since no faster code for that escaping is known.
import { borrow, giveBack, Writer } from '@onca/node/internal';
import { filters } from '../workloads.js';

/* global text, value, url, query, raw -- macros, which `expand` writes out in place */
// prettier-ignore
const views = {
  list({ people }) {
    text`<ul>`;
    for (const { badge, home } of people) {
      text`<li>Name: `; value(badge); text` / Home: `; value(home); text`</li>`;
    }
    text`</ul>`;
  },

  table({ rows }) {
    text`<table>`;
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index];
      if (index % 2) text`<tr class="odd"><td>`;
      else text`<tr class="even"><td>`;
      value(row.id); text`</td><td>`; value(row.name); text`</td><td>`; value(row.email); text`</td><td>`; value(row.score);
      if (row.active) text`</td><td>active</td></tr>`;
      else text`</td><td>idle</td></tr>`;
    }
    text`</table>`;
  },

  article({ title, sections }) {
    text`<article><h1>`; value(title); text`</h1>`;
    for (const { heading, body } of sections) {
      text`<section><h2>`; value(heading); text`</h2><p>`; value(body); text`</p></section>`;
    }
    text`</article>`;
  },

  page({ title, links, user, products, shop }) {
    text`<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><title>`; value(title);
    text`</title><link rel="stylesheet" href="/main.css"></head><body><nav>`;
    for (const { href, current, label } of links) {
      text`<a href="`; value(href);
      if (current) text`" class="current">`;
      else text`">`;
      value(label); text`</a>`;
    }
    text`<span>`; value(user.name); text`</span></nav><main><h1>`; value(title); text`</h1>`;
    for (const { id, slug, name, summary, cents, stock, tags } of products) {
      text`<div class="card" id="product-`; value(id); text`"><h3><a href="/products/`; value(slug); text`">`; value(name);
      text`</a></h3><p>`; value(summary); text`</p><b>`; value(filters.money(cents, 'EUR'));
      if (stock > 0) {
        text`</b><i>`; value(stock); text` left</i><ul>`;
      } else text`</b><i>sold out</i><ul>`;
      for (const tag of tags) {
        text`<li>`; value(tag); text`</li>`;
      }
      text`</ul></div>`;
    }
    text`</main><footer>`; value(shop.name); text`, `; value(shop.year); text`</footer></body></html>`;
  },

  news({ title, stories }) {
    text`<!DOCTYPE html><html lang="zh-CN"><head><meta charset="utf-8"><title>`; value(title);
    text` - 山谷日报</title></head><body><h1>`; value(title); text`</h1>`;
    for (const { id, headline, summary, author, views, comments } of stories) {
      text`<article class="story"><h2><a href="/news/`; value(id); text`" title="阅读全文">`; value(headline);
      text`</a></h2><p class="summary">`; value(summary); text`</p><p class="meta"><span class="author">作者：`; value(author);
      text`</span> <span class="views">浏览 `; value(views);
      text` 次</span></p><p class="actions"><a class="button" href="/news/`; value(id); text`/comments">评论（`; value(comments);
      text`）</a> <a class="button" href="/share/`; value(id); text`">分享</a></p></article>`;
    }
    text`</body></html>`;
  },

  site({ title, links, user, posts }) {
    text`<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><title>`; value(title); text`</title>`;
    if (posts.some(({ video }) => video)) text`<link rel="stylesheet" href="/video.css">`;
    text`</head><body><nav>`;
    for (const { href, current, label } of links) {
      text`<a href="`; url(href);
      if (current) text`" class="current">`;
      else text`">`;
      value(label); text`</a>`;
    }
    text`<span>`; value(user.name); text`</span></nav><main><h1>`; value(title); text`</h1>`;
    for (const post of posts) {
      text`<article class="post" id="post-`; value(post.id); text`"><header class="post-header"><img class="avatar" src="`;
      url(post.author.avatar); text`" alt="`; value(post.author.name); text`" width="48" height="48"><h2><a href="`;
      url(post.url); text`">`; value(post.title); text`</a></h2><time datetime="`; value(post.date); text`">`; value(post.date);
      text`</time></header><p lang="`; value(post.lang); text`">`; value(post.text);
      if (post.video) {
        text`</p><video src="`; url(post.video); text`" preload="none"></video><footer class="post-footer"><ul class="tags">`;
      } else text`</p><footer class="post-footer"><ul class="tags">`;
      for (const tag of post.tags) {
        text`<li><a href="/search?tag=`; query(tag); text`">`; value(tag); text`</a></li>`;
      }
      text`</ul><span class="likes">`; value(post.likes); text` 人喜欢</span></footer></article>`;
    }
    text`</main><script>window.user=`; raw(JSON.stringify(user).replaceAll('<', '\\u003c')); text`</script></body></html>`;
  },
};

/** A text becomes stores of eight bytes each, which nobody would type but anyone could. */
function storesOf(text) {
  const bytes = Buffer.from(text);
  const padded = Buffer.concat([bytes], Math.ceil(bytes.length / 8) * 8);
  let code = '';
  for (let index = 0; index < padded.length; index += 8)
    code += `view.setFloat64(at + ${index}, ${padded.readDoubleLE(index)}, true), `;
  return `view = writer.viewAt(at), ${code}at += ${bytes.length}`;
}

function expand(view) {
  const [, parameter, body] = /^\w+\((.*?)\) \{([^]*)\}$/.exec(String(view));
  const code = body
    .replace(/\bvalue\(/g, 'at = writer.escape(at, ')
    .replace(/\b(raw|query)\(/g, 'at = writer.$1(at, ')
    .replace(/\burl\((.*?)\)/g, 'at = writer.escape(at, checkedUrl($1))')
    .replace(/\btext`(.*?)`/g, (_, text) => storesOf(text));
  const render = `return (writer, ${parameter}) => { let at = 0, view; ${code} return at; }`;
  return new Function('filters', 'checkedUrl', render)(filters, checkedUrl);
}

function checkedUrl(url) {
  return url.startsWith('/') || url.startsWith('https:') || url.startsWith('http:') ? url : 'about:invalid';
}

export function prepare(name) {
  // Node sends a small string sooner than bytes.
  if (name === 'hello')
    return ({ name, unread }) =>
      `<h1>Hello, ${name.replace(/["&'<>]/g, (special) => `&#${special.charCodeAt(0)};`)}! You have ${unread} new messages.</h1>`;
  const render = expand(views[name]);
  return (data, response) => {
    const writer = new Writer(borrow(16 * 1024));
    const length = render(writer, data);
    const memory = writer.detach();
    if (response) response.once('finish', () => giveBack(memory));
    else giveBack(memory);
    return memory.buffer.subarray(0, length);
  };
}
