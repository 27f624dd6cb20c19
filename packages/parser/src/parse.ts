// The parser turns a template's source into a flat list of tokens, each a text or a tag, with its offsets in the
// source. A syntax is a `Rule`: a pattern that matches a tag, and a function that translates the match into JavaScript.
// scan/ finds each rule's tags, and rules/ holds the two built-in syntaxes. There is no tree: `{{if a}}` becomes the
// fragment `if (a) {`, and the compiler finds out whether the fragments add up to a program. Last, trim.ts removes the
// white space that trim markers and `trimBlocks` ask to drop.
import { lex } from './lex.js';
import type { ParseOptions, Rule, RuleResult } from './rule.js';
import { createScanner, type Match, type Scanner } from './scan/scanner.js';
import { splitVerbatim, type SourceRegion } from './scan/verbatim.js';
import { SourceError } from './source-error.js';
import { printStrayClosers } from './stray-closers.js';
import type { Tag, Token } from './tokens.js';
import { applyTrimMarkers, dropSilentLines } from './trim.js';

/** Compiling takes a few kilobytes for each tag, so many more than this would exhaust the heap. */
const MAX_TAGS = 500_000;

/** Splits a template into text and tags. Each rule, in its order, claims tags from the text the earlier ones left. */
export function parse(source: string, options: ParseOptions): Token[] {
  const tokens: Token[] = [];
  let tagCount = 0;

  const claim = (start: number, end: number, ruleIndex: number): void => {
    if (start === end) return;
    const rule = options.rules.at(ruleIndex);
    if (!rule) return pushText(start, end, unescapeDelimiters(source.slice(start, end), scanners));
    const scanner = scanners[ruleIndex]!;
    const find = scanner.within(source.slice(start, end));
    let claimed = start;
    for (let match = find(0); match; match = find(match.end)) {
      claim(claimed, start + match.start, ruleIndex + 1);
      if (++tagCount > MAX_TAGS) {
        throw new SourceError('too-large', 'the template has more tags than the limit of 500,000', start + match.start);
      }
      const result = use(rule, match, start, options);
      const text = own(result, 'text');
      if (typeof text === 'string') pushText(start + match.start, start + match.end, text);
      else tokens.push(toTag(result, match, start, scanner));
      claimed = start + match.end;
    }
    claim(claimed, end, ruleIndex + 1);
  };

  const pushText = (start: number, end: number, text: string): void => {
    const last = tokens.at(-1);
    if (last?.type === 'text') Object.assign(last, { end, text: last.text + text });
    else if (text !== '') tokens.push({ type: 'text', start, end, text });
  };

  const push = ({ kind, start, end }: SourceRegion): void => {
    const text = source.slice(start, end);
    if (kind === 'template') claim(start, end, 0);
    else if (kind === 'text') pushText(start, end, text);
    else tokens.push(toTag({ code: '' }, { start, end, text, groups: [] }, 0));
  };

  const scanners = options.rules.map((rule) => createScanner(rule.test, source.length));
  splitVerbatim(source, scanners).forEach(push);
  printStrayClosers(tokens);
  applyTrimMarkers(tokens, options.trimBlocks ? dropSilentLines(tokens) : undefined);
  return tokens.filter((token) => token.type === 'tag' || token.text !== '');
}

function use(rule: Rule<never>, match: Match, base: number, options: ParseOptions): RuleResult {
  let result: unknown;
  try {
    result = rule.use.call({ options: options as never }, match.text, ...match.groups);
  } catch (error) {
    const code = (error as Error | undefined)?.name === 'SyntaxError' ? 'syntax' : 'invalid-rule';
    const reason = error instanceof Error ? error.message : String(error);
    throw new SourceError(
      code,
      code === 'syntax' ? reason : `the rule ${String(rule.test)} threw: ${reason}`,
      base + match.start,
      error,
    );
  }
  if (typeof result !== 'object' || result === null || typeof own(result as RuleResult, 'code') !== 'string') {
    const reason = `the rule ${String(rule.test)} must return { code, output }, with code as a string`;
    throw new SourceError('invalid-rule', reason, base + match.start);
  }
  return result as RuleResult;
}

function toTag(result: RuleResult, match: Match, base: number, scanner?: Scanner): Tag {
  const output = own(result, 'output');
  const modern = own(result, 'modern');
  const delimiters = scanner?.delimiters;
  return {
    type: 'tag',
    start: base + match.start,
    end: base + match.end,
    source: match.text,
    code: output ? withoutTail(result.code) : result.code,
    output: output === 'raw' ? 'raw' : output ? 'escape' : false,
    block: own(result, 'block'),
    trim: own(result, 'trim'),
    modern: modern !== undefined && delimiters ? delimiters.open + modern + delimiters.close : modern,
    with: own(result, 'with'),
    delimiters,
  };
}

/** An expression to print may end in semicolons and comments, or be nothing but a comment. */
function withoutTail(code: string): string {
  if (!/;|\/[/*]/.test(code)) return code;
  return code.slice(0, lex(code).findLast(({ text }) => text !== ';')?.end ?? 0);
}

function unescapeDelimiters(text: string, scanners: readonly Scanner[]): string {
  return scanners.reduce((rest, scanner) => scanner.unescape(rest), text);
}

/** A polluted Object.prototype must not fill in what a rule left out. */
function own<Key extends keyof RuleResult>(result: RuleResult, key: Key): RuleResult[Key] | undefined {
  return Object.hasOwn(result, key) ? result[key] : undefined;
}
