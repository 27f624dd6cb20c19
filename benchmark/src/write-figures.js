// Puts a suite's figures into docs/performance.md, which has a marked place for each suite and major version of Node.
import { readFileSync, writeFileSync } from 'node:fs';
import { withoutTargets } from './report.js';

export const NODE = `Node ${process.versions.node.split('.')[0]}`;
/** The one that the chart and the READMEs speak of. */
const HEADLINE_NODE = 'Node 26';

const inDocs = (name) => new URL(`../../docs/${name}`, import.meta.url);

/** `files` are the others that the suite has made, by their names in docs/. */
export function writeFigures(suite, report, files) {
  const page = readFileSync(inDocs('performance.md'), 'utf8');
  const place = new RegExp(`(?<=<!-- ${suite} on ${NODE} -->)[^]*?(?=<!-- /figures -->)`);
  if (!place.test(page)) return console.log(`docs/performance.md does not show ${suite} on ${NODE}.\n`);
  const figures = `\n\n${withoutTargets(report)}\n\n`;
  writeFileSync(
    inDocs('performance.md'),
    page.replace(place, () => figures),
  );
  if (NODE === HEADLINE_NODE) for (const [name, text] of files) writeFileSync(inDocs(name), text);
}
