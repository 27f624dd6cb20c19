import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { interleave, messagesFor, pagesOf, probePath, race, timeProcess, ratioOf } from '../measure.js';
import { atLeast, atMost, section, table, timing } from '../report.js';
import { viewPath } from '../workloads.js';

const COMMAND = join(createRequire(import.meta.url).resolve('onca/package.json'), '../bin/onca.js');

const MODEL = `export interface Product {
  id: number; slug: string; name: string; summary: string; cents: number; stock: number; tags: string[];
}`;

export async function tools() {
  return section(
    'The EJS preset and `onca check`',
    table(
      ['', 'beside', 'its time', "Onca's time", 'ratio'],
      [await preset(), await inNewFolder(check), await inNewFolder(types)],
    ),
  );
}

async function inNewFolder(measure) {
  const folder = mkdtempSync(join(tmpdir(), 'onca-bench-'));
  try {
    return await measure(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function preset() {
  const specs = { ejs: ['render.js', 'ejs', 'indented'], onca: ['render.js', 'onca-ejs'] };
  assert.deepEqual(await pagesOf(specs.onca, ['page']), await pagesOf(specs.ejs, ['page']));
  const { ejs, onca } = (await race(specs, messagesFor(['page']))).page;
  return [
    'an EJS page with 51 includes',
    'EJS, cache on',
    timing(ejs, 'µs'),
    timing(onca, 'µs'),
    `speed ${atLeast(ratioOf(ejs, onca), 3)}`,
  ];
}

async function check(folder) {
  const views = ['page', 'layout', 'nav', 'card', 'table', 'list', 'article', 'feed'];
  for (let index = 0; index < 1000; index++) {
    const view = views[index % views.length];
    const source = `<!-- copy ${index} -->${readFileSync(viewPath(`${view}.art`), 'utf8')}`;
    writeFileSync(join(folder, index < views.length ? `${view}.art` : `${view}-${index}.art`), source);
  }
  const { compile, check } = await interleave(
    {
      compile: () => timeProcess([probePath('compile-folder.cjs'), folder]),
      check: () => timeProcess([COMMAND, 'check', folder]),
    },
    7,
  );
  return [
    'checking 1,000 templates',
    'compiling them',
    timing(compile, 'ms'),
    timing(check, 'ms'),
    `time ${atMost(ratioOf(check, compile), 2)}`,
  ];
}

async function types(folder) {
  const checking = (count) => {
    const views = join(folder, String(count));
    mkdirSync(views);
    writeFileSync(join(views, 'model.ts'), MODEL);
    for (let index = 0; index < count; index += 2) {
      const card = readFileSync(viewPath('card.art'), 'utf8');
      writeFileSync(
        join(views, `card-${index}.art`),
        `{{/* @import { Product } from './model' @data {Product} */}}${card}`,
      );
      writeFileSync(
        join(views, `list-${index}.art`),
        `{{/* @import { Product } from './model' @param {Product[]} products */}}{{each products product}}{{$loop.index}}{{include './card-${index}' product}}{{/each}}`,
      );
    }
    return () => timeProcess([COMMAND, 'check', views, '--types'], probePath('../..'));
  };
  const { few, many } = await interleave({ few: checking(100), many: checking(1000) }, 3);
  return [
    'checking the types of 1,000 templates',
    '100 of them',
    timing(few, 'ms'),
    timing(many, 'ms'),
    `time ${atMost(ratioOf(many, few), 15)}`,
  ];
}
