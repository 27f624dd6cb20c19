// Just enough of HTML's tokenizer to tell what must be hidden from the library, and to check the library's result.
import { RAW_TEXT } from './elements.js';

export type Markup =
  /** `odd` is a `<` that starts no tag, a CDATA section or a processing instruction. `unended` is a tag with no `>`. */
  | { kind: 'text' | 'comment' | 'doctype' | 'odd' | 'unended'; source: string }
  | { kind: 'end'; source: string; name: string; element: string }
  | StartTag;

export interface StartTag {
  kind: 'start';
  /** The tag's text. For an element of raw text, such as `script`, the text of the whole element. */
  source: string;
  /** The name as written. It may hold the stand-in of a template tag, as for `<li{{@attributes}}>`. */
  name: string;
  /** The name in lower case, up to any template tag. */
  element: string;
  attributes: SourceAttribute[];
  /** What follows the last attribute, up to the `>`. */
  tail: string;
  /** For an element of raw text: its content and its end tag. `end` is empty if the end tag is missing. */
  raw: { content: string; end: string } | undefined;
}

export interface SourceAttribute {
  /** The white space and slashes before the attribute. */
  gap: string;
  name: string;
  /** The value with its quotes. */
  value: string | undefined;
}

const TAG_NAME = /<(\/?)([a-zA-Z][^ \t\n\f\r/>]*)/y;
const GAP = /[ \t\n\f\r/]*/y;
// A value whose quote is never closed runs to the end.
const ATTRIBUTE = /([^>][^ \t\n\f\r/>=]*)(?:[ \t\n\f\r]*=[ \t\n\f\r]*("[^"]*"?|'[^']*'?|[^ \t\n\f\r>]*))?/y;

export const IGNORE_COMMENT = '<!-- htmlmin:ignore -->';

const SPECIALS = [
  [IGNORE_COMMENT, IGNORE_COMMENT, 'comment'],
  ['<!-->', '', 'odd'],
  ['<!--->', '', 'odd'],
  ['<!--', '-->', 'comment'],
  ['<![CDATA[', ']]>', 'odd'],
  ['<!', '>', 'doctype'],
  ['<?php', '?>', 'odd'],
  ['<?', '>', 'odd'],
] as const;

/** Splits a document into tags, comments and text. `marker` is the start of every stand-in. */
export function markupOf(html: string, marker: string): Markup[] {
  const markups: Markup[] = [];
  for (let position = 0; position < html.length; position += markups.at(-1)!.source.length) {
    const next = html.indexOf('<', position);
    markups.push(
      next === position
        ? read(html, position, marker)
        : { kind: 'text', source: html.slice(position, next < 0 ? undefined : next) },
    );
  }
  return markups;
}

/** An attribute's value without its quotes. Undefined if the tag lacks the attribute. */
export function valueOf({ attributes }: StartTag, wanted: string): string | undefined {
  const found = attributes.find(({ name }) => name.toLowerCase() === wanted);
  return found && (/^["']/.test(found.value ?? '') ? found.value!.slice(1, -1) : (found.value ?? ''));
}

function read(html: string, start: number, marker: string): Markup {
  for (const [open, close, kind] of SPECIALS) {
    if (!html.startsWith(open, start)) continue;
    const end = html.indexOf(close, start + open.length);
    return end < 0
      ? { kind: 'odd', source: html.slice(start) }
      : { kind, source: html.slice(start, end + close.length) };
  }
  let position = start;
  const take = (pattern: RegExp): (string | undefined)[] => {
    pattern.lastIndex = position;
    const found = pattern.exec(html);
    position += found?.[0].length ?? 0;
    return found ?? [];
  };

  const [, slash, name] = take(TAG_NAME);
  if (name === undefined) return { kind: 'odd', source: '<' };
  const attributes: SourceAttribute[] = [];
  let gap = take(GAP)[0]!;
  for (; html[position] !== '>'; gap = take(GAP)[0]!) {
    if (position === html.length) return { kind: 'unended', source: html.slice(start) };
    const [, attribute, value] = take(ATTRIBUTE);
    attributes.push({ gap, name: attribute!, value });
  }
  const source = html.slice(start, ++position);
  const element = name.split(marker, 1)[0]!.toLowerCase();
  if (slash) return { kind: 'end', source, name, element };
  const raw = RAW_TEXT.has(element) ? readRawText(html, position, element) : undefined;
  return {
    kind: 'start',
    source: source + (raw ? raw.content + raw.end : ''),
    name,
    element,
    attributes,
    tail: gap,
    raw,
  };
}

function readRawText(html: string, start: number, element: string): StartTag['raw'] {
  const endTag = new RegExp(`</${element}(?=[ \\t\\n\\f\\r/>])[^>]*>`, 'gi');
  endTag.lastIndex = start;
  const end = element === 'plaintext' ? null : endTag.exec(html);
  const content = html.slice(start, end?.index);
  // After `<!--` and `<script`, the next end tag does not end the script.
  const isEscaped = element === 'script' && content.includes('<!--') && /<script/i.test(content);
  return end && !isEscaped ? { content, end: end[0] } : { content: html.slice(start), end: '' };
}
