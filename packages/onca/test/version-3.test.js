import { expect, test } from 'vitest';
import { node } from '@onca/test-support/processes.js';

const run = (entry, script) =>
  node(['-p', `const template = require('${entry}'); ${script}`], { env: { NODE_ENV: 'production' } });

test.each(['onca', 'onca/lib/template-web.js'])("%s has version 3's helper and config", (entry) => {
  const script = `
    template.helper('twice', (text, between) => text + (between ?? '') + text);
    const pages = [template.render("{{a | twice:'-'}} <%= twice(a) %>", { a: '<' })];
    template.config('openTag', '[[');
    template.config('closeTag', ']]');
    template.config('escape', false);
    template.config('cache', false);
    template.config('compress', false);
    pages.push(template.render('[[if a]][[a]]  {{a}}[[/if]]', { a: '<' }), template.defaults.cache);
    try { template.config('opentag', '(') } catch (error) { pages.push(error.code) }
    pages.join('|')`;
  expect(run(entry, script).stdout).toBe('&#60;-&#60; &#60;&#60;|<  {{a}}|false|invalid-argument\n');
});

test('onca/filters is there', () => {
  expect(run('onca/filters', "template.createFilters({ locale: 'de' }).formatNumber(1.5)").stdout).toBe('1,5\n');
});
