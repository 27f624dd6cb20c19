// `{{raw}}` and `{{/* */}}` hide the tags of every rule, so they are cut out before any rule claims text.
import type { Delimiters } from '../rule.js';
import type { Find, Scanner } from './scanner.js';

export interface SourceRegion {
  /** `template` is for the rules to split, `text` is printed as it stands, and `marker` prints nothing. */
  kind: 'template' | 'text' | 'marker';
  start: number;
  end: number;
}

export function splitVerbatim(source: string, scanners: readonly Scanner[]): SourceRegion[] {
  const standard = scanners.findIndex(({ syntax }) => syntax?.name === 'standard');
  if (standard < 0 || !(source.includes('raw') || source.includes('/*'))) {
    return [{ kind: 'template', start: 0, end: source.length }];
  }
  const { opener, rawCloser, commentCloser } = patternsOf(scanners[standard]!.delimiters!);
  const finders = scanners.slice(0, standard + 1).map((scanner) => scanner.within(source));
  const unclosed = new Set<RegExp>();
  const pieces: SourceRegion[] = [];
  let taken = 0;
  let passed = 0;

  for (let open = opener.exec(source); open; open = opener.exec(source)) {
    const closer = open[1] === undefined ? commentCloser : rawCloser;
    if (unclosed.has(closer)) continue;
    passed = skipTags(finders, passed, open.index);
    if (passed > open.index) continue;
    closer.lastIndex = opener.lastIndex;
    const close = closer.exec(source);
    if (!close) {
      unclosed.add(closer);
      continue;
    }
    pieces.push({ kind: 'template', start: taken, end: open.index });
    taken = passed = closer.lastIndex;
    if (closer === commentCloser) {
      pieces.push({ kind: 'marker', start: open.index, end: taken });
    } else {
      pieces.push(
        { kind: 'marker', start: open.index, end: opener.lastIndex },
        { kind: 'text', start: opener.lastIndex, end: close.index },
        { kind: 'marker', start: close.index, end: taken },
      );
    }
    opener.lastIndex = taken;
  }
  pieces.push({ kind: 'template', start: taken, end: source.length });
  return pieces;
}

/** The end of the last tag that starts before `target`. An opener inside a tag, as in `<%= '{{raw}}' %>`, is none. */
function skipTags(finders: readonly Find[], from: number, target: number): number {
  let passed = from;
  // An earlier rule has the first claim, so a later one only sees what follows its tags.
  for (const find of finders) {
    for (let match = find(passed, target); match; match = find(passed, target)) passed = match.end;
  }
  return passed;
}

function patternsOf(delimiters: Delimiters): Record<'opener' | 'rawCloser' | 'commentCloser', RegExp> {
  const [open, close] = [delimiters.open, delimiters.close].map((text) => text.replace(/\W/g, '\\$&'));
  return {
    opener: new RegExp(String.raw`${open}\s*(?:(raw)\s*${close}|/\*)`, 'g'),
    rawCloser: new RegExp(String.raw`${open}\s*/raw\s*${close}`, 'g'),
    commentCloser: new RegExp(String.raw`\*/\s*${close}`, 'g'),
  };
}
