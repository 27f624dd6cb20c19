// The limit of the string path: no lookup, no error positions, and every type known. The escaping is Onca's.
import { escape } from 'onca/runtime';
import { filters } from '../workloads.js';

function card({ id, slug, name, summary, cents, stock, tags }) {
  let html =
    '<div class="card" id="product-' + id + '">\n  <h3><a href="/products/' + escape(slug) + '">' + escape(name);
  html += '</a></h3>\n  <p>' + escape(summary) + '</p>\n  <b>' + escape(filters.money(cents, 'EUR'));
  html += stock > 0 ? '</b>\n  <i>' + stock + ' left</i>\n  <ul>' : '</b>\n  <i>sold out</i>\n  <ul>';
  for (const tag of tags) html += '<li>' + escape(tag) + '</li>';
  return html + '</ul>\n</div>\n';
}

const views = {
  hello: ({ name, unread }) => '<h1>Hello, ' + escape(name) + '! You have ' + unread + ' new messages.</h1>\n',

  list({ people }) {
    let html = '<ul>\n  ';
    for (const { badge, home } of people)
      html += '\n  <li>Name: ' + escape(badge) + ' / Home: ' + escape(home) + '</li>\n  ';
    return html + '\n</ul>\n';
  },

  table({ rows }) {
    let html = '<table>\n  ';
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index];
      html += (index % 2 ? '\n  <tr class="odd">\n    <td>' : '\n  <tr class="even">\n    <td>') + row.id;
      html += '</td><td>' + escape(row.name) + '</td><td>' + escape(row.email) + '</td><td>' + row.score;
      html += row.active ? '</td>\n    <td>active</td>\n  </tr>\n  ' : '</td>\n    <td>idle</td>\n  </tr>\n  ';
    }
    return html + '\n</table>\n';
  },

  article({ title, sections }) {
    let html = '<article>\n  <h1>' + escape(title) + '</h1>\n  ';
    for (const { heading, body } of sections) {
      html += '\n  <section>\n    <h2>' + escape(heading) + '</h2>\n    <p>' + escape(body) + '</p>\n  </section>\n  ';
    }
    return html + '\n</article>\n';
  },

  page({ title, shop, user, links, products }) {
    let html = '<!DOCTYPE html>\n<html lang="en">\n  <head>\n    <meta charset="utf-8">\n    <title>' + escape(title);
    html += '</title>\n    <link rel="stylesheet" href="/main.css">\n  </head>\n  <body>\n    <nav>\n  ';
    for (const { href, current, label } of links) {
      html += '<a href="' + escape(href) + (current ? '" class="current">' : '">') + escape(label) + '</a>';
    }
    html += user ? '\n  <span>' + escape(user.name) + '</span>' : '\n  <a href="/login">Log in</a>';
    html += '\n</nav>\n\n    <main>\n<h1>' + escape(title) + '</h1>\n';
    for (const product of products) html += '\n' + card(product) + '\n';
    return html + '\n</main>\n    <footer>' + escape(shop.name) + ', ' + shop.year + '</footer>\n  </body>\n</html>\n';
  },
};

export const prepare = (name) => views[name];
