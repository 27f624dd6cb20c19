// Just enough of HTML's tokenizer to tell what must be hidden from the minifier, and to check its result.
import { VERBATIM } from './elements.js';

export type Markup =
  /** `odd` is a `<` that starts no tag, a tag that never ends, or a CDATA section or processing instruction. */
  | { kind: 'text' | 'comment' | 'doctype' | 'odd'; source: string }
  | { kind: 'end'; source: string; name: string }
  | StartTag;

export interface StartTag {
  kind: 'start';
  /** For a verbatim element, all of it. */
  source: string;
  name: string;
  attributes: string;
  /** For a verbatim element: what follows its start tag, and its end tag, which is empty if it is missing. */
  verbatim: { content: string; end: string } | undefined;
}

// Neither can fail once it has started, so neither backtracks.
const TAG_NAME = /<(\/?)([a-zA-Z][^ \t\n\f\r/>]*)/y;
const ATTRIBUTE_PART = /[^>=]+|=[ \t\n\f\r]*(?:"[^"]*"|'[^']*')?/y;

const SPECIALS = [
  ['<!-- htmlmin:ignore -->', '<!-- htmlmin:ignore -->', 'comment'],
  ['<!--', '-->', 'comment'],
  ['<![CDATA[', ']]>', 'odd'],
  ['<!', '>', 'doctype'],
  ['<?php', '?>', 'odd'],
  ['<?', '>', 'odd'],
] as const;

/** `marker` starts each placeholder, which may touch a name, as in `<script{{@attributes}}>`. */
export function* markupOf(html: string, marker: string): Generator<Markup> {
  for (let position = 0; position < html.length;) {
    const next = html.indexOf('<', position);
    const markup: Markup =
      next === position
        ? read(html, position, marker)
        : { kind: 'text', source: html.slice(position, next < 0 ? undefined : next) };
    position += markup.source.length;
    yield markup;
  }
}

export function staticName(name: string, marker: string): string {
  return name.split(marker, 1)[0]!.toLowerCase();
}

function read(html: string, start: number, marker: string): Markup {
  for (const [open, close, kind] of SPECIALS) {
    if (!html.startsWith(open, start)) continue;
    const end = html.indexOf(close, start + open.length);
    return end < 0
      ? { kind: 'odd', source: html.slice(start) }
      : { kind, source: html.slice(start, end + close.length) };
  }
  TAG_NAME.lastIndex = start;
  const [, slash, name] = TAG_NAME.exec(html) ?? [];
  if (name === undefined) return { kind: 'odd', source: '<' };

  const nameEnd = TAG_NAME.lastIndex;
  let end = (ATTRIBUTE_PART.lastIndex = nameEnd);
  while (ATTRIBUTE_PART.test(html)) end = ATTRIBUTE_PART.lastIndex;
  if (end === html.length) return { kind: 'odd', source: html.slice(start) };
  const source = html.slice(start, end + 1);
  if (slash) return { kind: 'end', source, name };

  const element = staticName(name, marker);
  const verbatim = VERBATIM.has(element) ? readVerbatim(html, end + 1, element) : undefined;
  return {
    kind: 'start',
    source: source + (verbatim ? verbatim.content + verbatim.end : ''),
    name,
    attributes: html.slice(nameEnd, end),
    verbatim,
  };
}

function readVerbatim(html: string, start: number, name: string): StartTag['verbatim'] {
  const tags = new RegExp(name === 'pre' ? '<pre(?![\\w-])|</pre\\s*>' : `</${name}\\s*>`, 'gi');
  tags.lastIndex = start;
  let depth = 1;
  for (let tag = tags.exec(html); tag; tag = tags.exec(html)) {
    depth += tag[0].startsWith('</') ? -1 : 1;
    if (depth === 0) return { content: html.slice(start, tag.index), end: tag[0] };
  }
  return { content: html.slice(start), end: '' };
}
