import { TAGS } from './tags.js';
import type { Tag, Text, Token } from './tokens.js';

const WRITING_CALL = /(?<![\w$.])(?:include|print)\s*\(|\$\$out\b/;

/** `unbroken` holds the texts that have lost their first line break already, and must not lose a second. */
export function applyTrimMarkers(tokens: readonly Token[], unbroken?: ReadonlySet<Text>): void {
  tokens.forEach((token, index) => {
    if (token.type !== 'tag' || !token.trim) return;
    const before = index > 0 ? tokens[index - 1] : undefined;
    const after = tokens.at(index + 1);
    if (token.trim.spaceBefore && before?.type === 'text') before.text = before.text.slice(0, blankStart(before.text));
    if (after?.type !== 'text' || unbroken?.has(after)) return;
    if (token.trim.spaceAfter) after.text = after.text.replace(/^[ \t]+/, '');
    if (token.trim.lineAfter) after.text = after.text.replace(/^(?:\r\n?|\n)/, '');
  });
}

/** Drops each line that holds only tags that print nothing. Gives the texts from which it took a line break. */
export function dropSilentLines(tokens: readonly Token[]): Set<Text> {
  const unbroken = new Set<Text>();
  // The line so far: the text in which it starts, and the blank texts between its tags.
  let line: { first: Text | undefined; blanks: Text[]; hasTag: boolean } | undefined;
  line = { first: undefined, blanks: [], hasTag: false };
  const printing = componentsWithinOneLine(tokens);

  const drop = (): void => {
    if (line?.first) line.first.text = line.first.text.slice(0, blankStart(line.first.text));
    for (const blank of line?.blanks ?? []) blank.text = '';
  };

  for (const token of tokens) {
    if (token.type === 'tag') {
      if (!isSilent(token) || printing.has(token)) line = undefined;
      else if (line) line.hasTag = true;
      continue;
    }
    const { text } = token;
    const tail = blankStart(text);
    if (tail === 0) {
      line?.blanks.push(token);
      continue;
    }
    const rest = line?.hasTag ? /^[ \t]*(?:\r\n?|\n)/.exec(text) : null;
    if (rest) {
      drop();
      unbroken.add(token);
      token.text = text.slice(rest[0].length);
    }
    line = /[\r\n]/.test(text.charAt(tail - 1)) ? { first: token, blanks: [], hasTag: false } : undefined;
  }
  if (line?.hasTag) drop();
  return unbroken;
}

/** The closers of the components that open on the same line. Those print in that line, as an include does. */
function componentsWithinOneLine(tokens: readonly Token[]): Set<Tag> {
  const closers = new Set<Tag>();
  let openInLine = 0;
  for (const token of tokens) {
    if (token.type === 'text' && /[\r\n]/.test(token.text)) openInLine = 0;
    if (token.type !== 'tag' || token.block?.name !== 'component') continue;
    if (token.block.role === 'open') openInLine++;
    else if (openInLine-- > 0) closers.add(token);
    else openInLine = 0;
  }
  return closers;
}

function isSilent({ output, code }: Tag): boolean {
  const helper = /^\$\$(\w+)\(/.exec(code)?.[1];
  return !output && !WRITING_CALL.test(code) && !(helper && TAGS.get(helper)?.prints);
}

/** Where the spaces and tabs at the end of a text start. A regular expression would take quadratic time. */
function blankStart(text: string): number {
  let index = text.length;
  while (index > 0 && (text[index - 1] === ' ' || text[index - 1] === '\t')) index--;
  return index;
}
