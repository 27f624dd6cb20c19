// Each feature of the 1.5.6 manual. Its options and framework set-ups are tested with the options and the adapters.
import { createEngine } from '@onca/node';
import { expect, test, vi } from 'vitest';
import { folder } from '@onca/test-support/files.js';

const data = {
  value: '<v>',
  data: { key: 'k', sub: { content: 'c' } },
  a: 0,
  b: 'b',
  c: 'c',
  target: ['x', 'y'],
  user: { name: 'Ann' },
  date: 2,
};

test.each([
  ['{{if user}}<h2>{{user.name}}</h2>{{/if}}', '<% if (user) { %><h2><%= user.name %></h2><% } %>', '<h2>Ann</h2>'],
  ["{{value}}{{data.key}}{{data['key']}}", "<%= value %><%= data.key %><%= data['key'] %>", '&#60;v&#62;kk'],
  ['{{a ? b : c}}{{a || b}}{{a + b}}', '<%= a ? b : c %><%= a || b %><%= a + b %>', 'cb0b'],
  ['{{@ value }}', '<%- value %>', '<v>'],
  ['{{if a}}1{{else if b}}2{{/if}}', '<% if (a) { %>1<% } else if (b) { %>2<% } %>', '2'],
  [
    '{{each target}}{{$index}}{{$value}}{{/each}}',
    '<% for(var i = 0; i < target.length; i++){ %><%= i %><%= target[i] %><% } %>',
    '0x1y',
  ],
  [
    '{{each user val key}}{{key}}{{val}}{{/each}}',
    '<% $each(user, function (val, key) { %><%= key + val %><% }) %>',
    'nameAnn',
  ],
  ['{{set temp = data.sub.content}}{{temp}}', '<% var temp = data.sub.content; %><%= temp %>', 'c'],
  [
    "{{extend './layout.art'}} {{block 'title'}}{{b}}{{/block}}",
    "<% extend('./layout.art') %><% block('title', function(){ %><%= b %><% }) %>",
    '<title>b</title>main.css',
  ],
  [
    "{{include './header.art'}}{{include './header.art' data}}",
    "<% include('./header.art') %><% include('./header.art', data) %>",
    '[b][k]',
  ],
  [
    "{{date | timestamp | dateFormat 'yyyy'}}",
    "<%= $imports.dateFormat($imports.timestamp(date), 'yyyy') %>",
    'yyyy:2000',
  ],
])('%s', (standard, original, expected) => {
  const root = folder({
    'layout.art':
      "<title>{{block 'title'}}Site{{/block}}</title>{{block 'head'}}main.css{{/block}}{{block 'content'}}{{/block}}",
    'header.art': '[{{b}}{{key}}]',
  });
  const engine = createEngine({ root });
  engine.defaults.imports.dateFormat = (date, format) => `${format}:${date}`;
  engine.defaults.imports.timestamp = (value) => value * 1000;
  expect([engine.render(standard, data), engine.render(original, data)]).toEqual([expected, expected]);
});

test('an imported function is called through $imports', () => {
  const log = vi.fn();
  createEngine({ imports: { log } }).render("<% $imports.log('hello world') %>");
  expect(log).toHaveBeenCalledWith('hello world');
});

test('the rules have the documented tests, whose delimiters can be edited', () => {
  const engine = createEngine();
  const [native, standard] = engine.defaults.rules;
  expect(native.test).toEqual(/<%(#?)((?:==|=#|[=-])?)[ \t]*([\w\W]*?)[ \t]*(-?)%>/);
  expect(standard.test).toEqual(/{{([@#]?)[ \t]*(\/?)([\w\W]*?)[ \t]*}}/);
  native.test = new RegExp(native.test.source.replace('<%', '<\\?').replace('%>', '\\?>'));
  standard.test = /\[\[([@#]?)[ \t]*(\/?)([\w\W]*?)[ \t]*\]\]/;
  expect(engine.render("<?= b + '?>' ?>[[target[a]]]<%= b %>{{b}}[[raw]][[b]][[/raw]]", data)).toBe(
    'b?&#62;x<%= b %>{{b}}[[b]]',
  );
  expect(() => engine.render('[[if a]]')).toThrow('needs [[/if]]');
});

test.each([
  ['escape', '&#60;v&#62;'],
  ['raw', '<v>'],
  [false, ''],
])('a pushed rule adds syntax, with output %s', (output, expected) => {
  const engine = createEngine();
  engine.defaults.rules.push({ test: /\${([\w\W]*?)}/, use: (match, code) => ({ code, output }) });
  expect(engine.render('${value}', data)).toBe(expected);
});
