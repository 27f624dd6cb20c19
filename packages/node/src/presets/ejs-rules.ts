import type { ResolvedOptions, Rule } from '@onca/engine';
import type { RuleContext, RuleResult } from '@onca/parser';
import { GLOBAL_FALLBACKS, rewrite, type Rewrites } from './rewrite.js';

export interface Syntax {
  delimiter: string;
  openDelimiter: string;
  closeDelimiter: string;
  rmWhitespace: boolean;
}

export const DEFAULT_SYNTAX: Syntax = { delimiter: '%', openDelimiter: '<', closeDelimiter: '>', rmWhitespace: false };

export function rulesFor({ delimiter, openDelimiter, closeDelimiter, rmWhitespace }: Syntax): Rule[] {
  const [mark, open, close] = [delimiter, openDelimiter, closeDelimiter].map((text) =>
    text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'),
  ) as [string, string, string];
  // A tag that is never closed matches to the end, to be reported. Then come the escaped delimiters.
  const tag = `${open}${mark}(?!${mark})([=\\-#_]?)([^]*?)(?:([-_]?)${mark}${close}|$)`;
  const escaped = `(${open}${mark})${mark}|${mark}(${mark}${close})`;
  // White space at either end of the template, or with a line break in it. Each run is read once.
  const blank = rmWhitespace ? String.raw`|(?<!\s)(?:(^\s+|\s+$)|(?=[^\S\r\n]*[\r\n])\s+)` : '';
  return [
    { test: new RegExp(`${tag}|${escaped}${blank}`), use: useTag },
    { test: new RegExp(`[-_]${mark}${close}`), use: useStrayCloser },
  ];
}

const callOf =
  (helper: string) =>
  ([name = '', data]: string[]): string =>
    data === undefined ? `${helper}(${name})` : `${helper}(${name}, $imports.$merge($data, ${data}))`;

const PRINTING: Rewrites = { calls: new Map([['include', callOf('include')]]), fallbacks: new Map(GLOBAL_FALLBACKS) };
/** Our `include` prints, and that of EJS only returns. */
const SILENT: Rewrites = { ...PRINTING, calls: new Map([['include', callOf('$$include')]]) };

function useTag(this: RuleContext<ResolvedOptions>, match: string, ...groups: (string | undefined)[]): RuleResult {
  const [marker, written, closer, escapedOpener, escapedCloser, edge] = groups;
  const literal = escapedOpener ?? escapedCloser;
  if (literal !== undefined) return { code: JSON.stringify(literal), output: 'raw' };
  if (marker === undefined || written === undefined) return { code: '', text: edge === undefined ? '\n' : '' };

  const { delimiter = '%', closeDelimiter = '>', rmWhitespace = false } = this.options as Partial<Syntax>;
  if (closer === undefined) {
    const opener = match.slice(0, match.length - written.length);
    throw new SyntaxError(`${opener} is not closed: it needs ${delimiter}${closeDelimiter}`);
  }
  const trim = { spaceBefore: marker === '_', spaceAfter: closer === '_', lineAfter: closer !== '' };
  // EJS strips the lines of code too, which only shows in a template literal.
  const code =
    rmWhitespace && written.includes('`') ? written.replace(/(?<!\s)(?=[^\S\r\n]*[\r\n])\s+/g, '\n') : written;
  return { ...translate(marker, code, Boolean(this.options.escape)), trim, with: 'copy' };
}

function translate(marker: string, written: string, escapes: boolean): RuleResult {
  if (marker === '#') return { code: '' };
  if (marker !== '=' && marker !== '-') return { code: rewrite(written, SILENT) };

  const output = marker === '=' ? 'escape' : 'raw';
  const code = written.trimEnd().replace(/;$/, '');
  const isInclude = /^\s*include\s*\(/.test(code) && code.lastIndexOf('include') === code.indexOf('include');
  if (isInclude || !/[(`]/.test(code)) return { code: rewrite(code, PRINTING), output };
  // A function that is called here may write output itself, which EJS keeps and we would drop.
  const value = output === 'escape' && escapes ? '$escape($$value)' : '$$value';
  return {
    code: `{ const $$value = [${rewrite(code, SILENT)}${code.includes('//') ? '\n' : ''}][0]; $$out += ${value}; }`,
  };
}

/** A trim marker with no tag before it, as after `<%%`, is printed and still trims. */
function useStrayCloser(match: string): RuleResult {
  const trim = { spaceBefore: false, spaceAfter: match.startsWith('_'), lineAfter: true };
  return { code: JSON.stringify(match), output: 'raw', trim };
}
