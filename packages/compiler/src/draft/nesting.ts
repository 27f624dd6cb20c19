// Blocks are brackets, not a tree of tags: `{{if}}` may be closed by `<% } %>`, and `{{each}}` by `{{/block}}`.
import { lex, SourceError, type Tag } from '@onca/parser';
import { CLOSING_BRACKETS, TAGS } from '@onca/parser/internal';

/** A bracket that a tag has opened, and that is not closed yet. */
interface Bracket {
  closer: string;
  /** The tag that opened the block. After an `{{else}}` it is still the `{{if}}`. */
  opener: Tag;
}

/** The `{{else}}` tags that belong to an `{{each}}`. */
export function findEachElses(tags: readonly Tag[]): Set<Tag> {
  const found = new Set<Tag>();
  const has = (name: string): boolean => tags.some(({ block }) => block?.name === name);
  if (!has('else') || !has('each')) return found;
  const open: Bracket[] = [];
  for (const tag of tags) {
    if (tag.block?.name === 'else' && open.at(-1)?.opener.block?.name === 'each') found.add(tag);
    else if (!follow(open, tag)) break;
  }
  return found;
}

/**
 * The error for blocks that do not match, if those are why acorn stopped at `offset` in the template. `offset` is
 * `Infinity` if acorn stopped at the end.
 */
export function explainNesting(tags: readonly Tag[], offset: number): SourceError | undefined {
  const open: Bracket[] = [];
  const withElse = new Set<Tag>();
  // The error for a tag that closed only the `}` of a block that needs `})`, as `{{/if}}` does after `{{each}}`. It is
  // forgotten if acorn got past the next tag, which may have brought the `)`.
  let suspect: SourceError | undefined;
  // The error for the first closer whose name is not its opener's. `{{/block}}` may close `{{each}}`, so this is only
  // reported if the blocks do not add up in the end.
  let misnamed: SourceError | undefined;

  for (const tag of tags) {
    if (tag.start > offset) return suspect;
    const block = innermostBlock(open);
    const mismatch = (problem: string): SourceError => {
      const reason = block
        ? `${show(tag)} ${problem} ${show(block[0]!.opener)}, which needs ${closingTag(block)}`
        : `${show(tag)} has no open block before it`;
      return new SourceError('mismatched-block', reason, tag.start);
    };

    if (tag.block?.role === 'else' && block) {
      const { opener } = block[0]!;
      const name = opener.block?.name;
      if (withElse.has(opener)) return mismatch('follows the last branch of');
      if (!takesBranch(name, tag.block.name)) return mismatch('cannot stand in');
      if (tag.block.name !== 'else if') withElse.add(opener);
    }
    if (!follow(open, tag))
      return suspect ?? (startsWithCloser(tag) ? (misnamed ?? mismatch('does not close')) : undefined);
    const opened = block?.[0]!.opener.block?.name;
    if (tag.block?.role === 'close' && opened !== undefined && opened !== tag.block.name)
      misnamed ??= mismatch('does not close');

    const top = open.at(-1);
    const isHalfClosed = block && top && top.opener === block[0]!.opener && top.closer !== '}';
    if (!isHalfClosed) suspect = undefined;
    else if (block.at(-1)!.closer === '}') suspect = mismatch('does not close');
    if (suspect && tag.block) return suspect;
  }

  const block = innermostBlock(open);
  if (suspect || !block || offset !== Infinity) return suspect;
  if (misnamed) return misnamed;
  const { opener } = block[0]!;
  return new SourceError(
    'unclosed-block',
    `${show(opener)} is not closed: it needs ${closingTag(block)}`,
    opener.start,
  );
}

/** The tag that would close the innermost block that is left open. */
export function missingCloser(tags: readonly Tag[]): string | undefined {
  const open: Bracket[] = [];
  for (const tag of tags) follow(open, tag);
  const block = innermostBlock(open);
  return block && closingTag(block);
}

/** Updates `open` by a tag's brackets. Returns false if the tag closes a bracket that is not open. */
function follow(open: Bracket[], tag: Tag): boolean {
  if (tag.block?.role === 'else') return open.at(-1)?.closer === '}';
  for (const bracket of bracketsOf(tag)) {
    const closer = CLOSING_BRACKETS.get(bracket);
    if (closer) open.push({ closer, opener: tag });
    else if (open.pop()?.closer !== bracket) return false;
  }
  return true;
}

/** The brackets in a tag's code, in order. Where they are certain to pair up within the tag, they may be left out. */
function bracketsOf({ code, block, output }: Tag): Iterable<string> {
  if (block?.role === 'open' && TAGS.get(block.name)?.body === 'braces') return '{';
  if (block?.role === 'open' && takesCallback(block.name)) return '({';
  if (output && !code.includes('{')) return '';
  if (!/['"`/]/.test(code)) return code.replace(/[^()[\]{}]+/g, '');
  return lex(code)
    .filter(({ kind, text }) => (kind === 'opener' || kind === 'closer') && text !== '`')
    .map(({ text }) => text.slice(-1));
}

/** The brackets that the innermost block's opener has left open. */
function innermostBlock(open: readonly Bracket[]): Bracket[] | undefined {
  const opener = open.at(-1)?.opener;
  if (!opener) return undefined;
  const limit = Math.max(0, open.length - 8);
  let start = open.length - 1;
  while (start > limit && open[start - 1]!.opener === opener) start--;
  return open.slice(start);
}

function closingTag(block: readonly Bracket[]): string {
  const { opener } = block[0]!;
  const { open, close } =
    opener.delimiters ?? (opener.block ? { open: '{{', close: '}}' } : { open: '<%', close: '%>' });
  if (opener.block) return `${open}/${opener.block.name}${close}`;
  return `${open} ${block
    .map(({ closer }) => closer)
    .reverse()
    .join('')} ${close}`;
}

/**
 * Whether `branch` (`else`, `else if` or `catch`) may stand in a block. `block` is undefined for one that plain
 * JavaScript has opened, as `<% if (a) { %>` does.
 */
function takesBranch(block: string | undefined, branch: string): boolean {
  if (block === 'defer' || branch === 'catch') return block === 'defer' && branch === 'catch';
  return block === 'each' ? branch === 'else' : block === undefined || !takesCallback(block);
}

/** The tags whose body is a callback. */
function takesCallback(name: string): boolean {
  return TAGS.get(name)?.body === 'callback';
}

function startsWithCloser({ code, output }: Tag): boolean {
  return !output && /^\s*[)\]}]/.test(code);
}

function show({ source }: Tag): string {
  const text = source.replace(/\s+/g, ' ');
  return text.length > 60 ? `${text.slice(0, 50)}…${text.slice(-6)}` : text;
}
