// The costs other than a cached render, for either version of onca.
import { readFileSync } from 'node:fs';
import { serve, timePerCall } from '../measure.js';
import { filters, viewPath, workloads } from '../workloads.js';

const { default: template } = await import(process.argv[2]);
Object.assign(template.defaults, { debug: false, minimize: false, escape: process.argv[3] ?? true });
Object.assign(template.defaults.imports, filters);

const read = (name) => readFileSync(viewPath(`${name}.art`), 'utf8');
const QUIET = { bail: false, onerror() {} };
let unique = 0;

const tasks = {
  // A source that neither the engine nor V8 has seen.
  first({ view, milliseconds }) {
    const source = read(view);
    return timePerCall(() => template.compile(source + unique++), milliseconds);
  },

  // Onca generates the code at the first render, so this is the whole cost. Without the data's weight: lists are empty.
  firstRender({ view, milliseconds }) {
    const source = read(view);
    const data = { ...workloads.page.products[0], ...workloads.hello, people: [], rows: [] };
    return timePerCall(() => template.render(source + unique++, data), milliseconds);
  },

  repeat({ view, milliseconds }) {
    const source = read(view);
    const data = workloads[view] ?? workloads.page.products[0];
    return timePerCall(() => Buffer.from(template.render(source, data)), milliseconds);
  },

  minify() {
    const start = performance.now();
    for (let index = 0; index < 100; index++) {
      template.render(
        `<div class="item">  <h2>{{title}} ${index}</h2>  {{if note}}<p>{{note}}</p>{{/if}} </div>`,
        {},
        { minimize: true },
      );
    }
    return performance.now() - start;
  },

  scale({ before = '', unit, count, after = '' }) {
    const source = before + unit.repeat(count) + after + unique++;
    globalThis.gc();
    const start = performance.now();
    template.render(source, {}, QUIET);
    return performance.now() - start;
  },

  heap() {
    const file = viewPath('card.art');
    const { products } = workloads.page;
    const heapAfter = (renders) => {
      for (let index = 0; index < renders; index++) {
        const data = { ...products[index % products.length], id: unique++ };
        if (index % 2) template(file, data);
        else template.renderFileToBuffer(file, data);
      }
      globalThis.gc();
      return process.memoryUsage().heapUsed;
    };
    return [heapAfter(100_000), heapAfter(500_000), heapAfter(500_000)];
  },
};

serve((message) => tasks[message.task](message));
