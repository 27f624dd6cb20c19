import type { RuleContext, RuleResult } from '../../rule.js';
import { LexedCode } from './code.js';
import { applyFilters, nameLength, registeredPipes } from './filters.js';
import { continuesExpression, type KeywordTag } from './tag.js';

/** One to three plain words: most loops, and none that needs the lexer. */
const PLAIN = /^(?!(?:await|new|typeof|void) )([\w$.]+)(?: (?!as\b)([\w$]+)(?: ([\w$]+))?)?$/;

/** `{{each target | filter value key}}`, each part optional, and art-template 3's `{{each target as value key}}` */
export const eachTag: KeywordTag = (rest, context) => {
  if (continuesExpression(rest)) return undefined;
  const plain = PLAIN.exec(rest);
  if (plain) return loop(plain[1]!, plain[2], plain[3]);

  const code = LexedCode.of(rest);
  const { target, names, hasAs } = splitTarget(code, context);
  const pipes = registeredPipes(target, context);
  const { code: filtered, modern } = applyFilters(target, pipes);
  const [value, key] = names.splitArguments().map(({ text }) => text);
  // After a filter, `as` tells the names from the arguments, and so is not outdated.
  const isOutdated = modern !== undefined || (hasAs && pipes.length === 0 && !/^\[/.test(names.text));
  const separator = modern === undefined || names.text === '' ? ' ' : ' as ';
  return {
    ...loop(filtered || '$data', value, key),
    modern: isOutdated ? `each ${modern ?? target.text}${separator}${names.text}`.trimEnd() : undefined,
  };
};

// `value` may be `v, k`, which leaves `$index` as a third parameter: undefined, as it always was.
function loop(target: string, value = '$value', key = '$index'): RuleResult {
  return { code: `$each(${target}, function (${value}, ${key}) {` };
}

function splitTarget(code: LexedCode, context: RuleContext): { target: LexedCode; names: LexedCode; hasAs: boolean } {
  const [before, after] = code.splitAtWord('as');
  if (after) return { target: before, names: after, hasAs: true };

  const lastPipe = registeredPipes(code, context).at(-1);
  const end = lastPipe === undefined ? plainTargetEnd(code) : filteredTargetEnd(code, lastPipe);
  return {
    target: code.slice(0, end),
    names: code.slice(code.lexemes.at(end)?.text === ',' ? end + 1 : end),
    hasAs: false,
  };
}

function plainTargetEnd(code: LexedCode): number {
  const first = code.splitArguments().at(0);
  return first ? (first.indexesOf(',').at(0) ?? first.lexemes.length) : 0;
}

/** Up to two bare names at the end are the loop's; the rest are the filter's arguments. */
function filteredTargetEnd(code: LexedCode, lastPipe: number): number {
  const nameEnd = lastPipe + 1 + nameLength(code.lexemes.slice(lastPipe + 1));
  const hasColon = code.lexemes.at(nameEnd)?.text === ':';
  const parts = code.slice(hasColon ? nameEnd + 1 : nameEnd).splitArguments();
  let end = code.lexemes.length;
  let names = 0;
  for (const { lexemes } of parts.slice(hasColon ? 1 : 0).reverse()) {
    const isNames = lexemes.every(({ kind, text }, index) => (index % 2 === 0 ? kind === 'name' : text === ','));
    names += Math.ceil(lexemes.length / 2);
    if (!isNames || names > 2) break;
    end -= lexemes.length;
  }
  return end;
}
