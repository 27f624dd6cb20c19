import assert from 'node:assert/strict';
import { parse } from 'parse5';

/** Engines differ in white space, quotes, entities and the order of attributes, so pages are compared as parsed. */
function outline({ nodeName, value, attrs = [], childNodes = [] }) {
  if (nodeName === '#text') return value.replace(/\s+/g, '');
  if (nodeName === '#comment') return '';
  const attributes = attrs.map((attribute) => `${attribute.name}=${attribute.value}`).sort();
  return `<${nodeName} ${attributes}>${childNodes.map(outline).join('')}</>`;
}

/** Gives a function that fails if a page is not the one that an earlier engine wrote for that workload. */
export function samePages() {
  const first = new Map();
  return (engine, workload, page) => {
    const parsed = outline(parse(page));
    if (!first.has(workload)) first.set(workload, parsed);
    assert.ok(parsed === first.get(workload), `${engine} writes other markup for ${workload}: ${page.slice(0, 400)}`);
  };
}
