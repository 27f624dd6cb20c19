// A parser waits for `<script src>` before it runs the next script. A browser that needs `PATCH_SCRIPT` inserts a
// patch's scripts all at once, so `draw()` would run before the library in front of it has loaded. Such scripts are
// therefore sent after the patch, where the parser runs them in order.
import { MARKUP, START_TAG } from './markup.js';

/** A script within these does not run as one of the page. */
const HOLDS_OTHER_SCRIPTS = /^(?:template|noscript|svg|math)$/;
const ATTRIBUTE = /([^\s"'/<=>]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/g;
const RUNS = /^\s*(?:|module|(?:text|application)\/(?:java|ecma)script)\s*$/i;

/**
 * Takes the scripts out of a section's HTML, from the first that loads a file. If no other script can follow that
 * one, here or in an inner section, there is no order to keep, and it stays in its place.
 */
export function splitOffScripts(html: string): { html: string; scripts: string } {
  const scripts: string[] = [];
  let [rest, copied, depth] = ['', 0, 0];
  for (const { 0: markup, 1: element, 2: slash, 3: tag, index } of /<script/i.test(html) ? html.matchAll(MARKUP) : []) {
    if (HOLDS_OTHER_SCRIPTS.test(tag?.toLowerCase() ?? '') && !markup.endsWith('/>'))
      depth = Math.max(0, depth + (slash ? -1 : 1));
    if (depth > 0 || element?.toLowerCase() !== 'script') continue;
    const attributes = attributesOf(markup);
    const blocks = attributes.has('src') && !attributes.has('async');
    // `MARKUP` stops before the `>` of the end tag.
    const end = html.indexOf('>', index + markup.length) + 1;
    if (end === 0 || !RUNS.test(attributes.get('type') ?? '') || (scripts.length === 0 && !blocks)) continue;
    scripts.push(html.slice(index, end));
    rest += html.slice(copied, index);
    copied = end;
  }
  const isFollowed = scripts.length > 1 || html.includes('<?start ');
  return isFollowed ? { html: rest + html.slice(copied), scripts: scripts.join('') } : { html, scripts: '' };
}

function attributesOf(script: string): Map<string, string> {
  const matches = (START_TAG.exec(script)?.[0] ?? '').slice('<script'.length).matchAll(ATTRIBUTE);
  return new Map(Array.from(matches, ([, name, ...values]) => [name!.toLowerCase(), values.join('')]));
}
