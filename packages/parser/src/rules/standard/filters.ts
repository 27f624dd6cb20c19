import type { Lexeme } from '../../lex.js';
import type { RuleContext } from '../../rule.js';
import type { LexedCode } from './code.js';

export interface Pipeline {
  /** JavaScript. The compiler knows a filter by its owner, `$$filters`, which is `$imports`. */
  code: string;
  /** The pipeline without art-template 3's colons, if it has any. */
  modern: string | undefined;
}

/** The places of the pipes that start filters. Before anything but a name, as in `a | 0`, a pipe is bitwise or. */
export function filterPipes(code: LexedCode): number[] {
  return code.indexesOf('|').filter((index) => {
    const next = code.lexemes.at(index + 1);
    if (!next) throw new SyntaxError('a filter name must follow |');
    return index > 0 && (next.kind === 'name' || next.kind === 'keyword');
  });
}

/**
 * The pipes that start filters in `if`, `each` and `set`. In 1.5.6 a pipe there was bitwise or, so filters only start
 * at the first pipe before a registered function or a shared name.
 */
export function registeredPipes(code: LexedCode, { options }: RuleContext): number[] {
  const pipes = filterPipes(code);
  const filters = code.splitAt(pipes).slice(1);
  const first = filters.findIndex(
    ({ lexemes }) => isRegistered(lexemes, options.imports) || options.shared?.includes(lexemes[0]!.text) === true,
  );
  return first < 0 ? [] : pipes.slice(first);
}

export function applyFilters(code: LexedCode, pipes: readonly number[]): Pipeline {
  const [value, ...filters] = code.splitAt(pipes) as [LexedCode, ...LexedCode[]];
  let result = value.text;
  let modern = value.text;
  let hasColon = false;
  for (const filter of filters) {
    const length = nameLength(filter.lexemes);
    const colon = filter.lexemes.at(length)?.text === ':';
    const name = filter.slice(0, length).text;
    const rest = filter.slice(colon ? length + 1 : length);
    const args = rest.toArguments();
    result = `$$filters.${name}(${result}${args && ', '}${args})`;
    modern += ` | ${name} ${rest.text}`.trimEnd();
    hasColon ||= colon;
  }
  return { code: result, modern: hasColon ? modern : undefined };
}

/** A list of arguments, with commas between them. Filters apply to the last, as in `a b | omit 'id'`. */
export function filteredArguments(code: LexedCode, pipes: readonly number[]): string {
  if (pipes.length === 0) return code.toArguments();
  const last = code.slice(0, pipes[0]).splitArguments().at(-1)!;
  const afterComma = (last.indexesOf(',').at(-1) ?? -1) + 1;
  const start = pipes[0]! - last.lexemes.length + afterComma;
  const filtered = applyFilters(
    code.slice(start),
    pipes.map((pipe) => pipe - start),
  );
  const others = code.slice(0, afterComma > 0 ? start - 1 : start).toArguments();
  return `${others}${others && ', '}${filtered.code}`;
}

/** How many lexemes name the filter: `a`, `a.b`, `a['b']`, or a call that makes one, as in `times(3)`. */
export function nameLength(lexemes: readonly Lexeme[]): number {
  let length = 1;
  for (let next = lexemes.at(1); next; next = lexemes.at(length)) {
    const isMember = next.text === '[' && next.start === lexemes[length - 1]!.end;
    if (next.text === '.' || next.text === '?.') length += 2;
    else if (next.text !== '(' && !isMember) break;
    else length = afterBrackets(lexemes, length);
  }
  return length;
}

function afterBrackets(lexemes: readonly Lexeme[], opener: number): number {
  let index = opener + 1;
  while (index < lexemes.length && lexemes[index]!.depth > 0) index++;
  return index + 1;
}

/** `imports` may inherit from other imports, which count, and through them from the globals, which do not. */
function isImported(imports: object | null, name: string): boolean {
  if (imports === null || imports === globalThis || imports === Object.prototype) return false;
  return Object.hasOwn(imports, name) || isImported(Object.getPrototypeOf(imports) as object | null, name);
}

function isRegistered(filter: readonly Lexeme[], imports: Record<string, unknown>): boolean {
  const { text } = filter[0]!;
  let value = imports[text];
  if (!isImported(imports, text) && text in globalThis) return false;
  for (let index = 1; filter.at(index)?.text === '.'; index += 2) {
    value = (value as Record<string, unknown> | undefined)?.[filter.at(index + 1)?.text ?? ''];
  }
  return typeof value === 'function';
}
