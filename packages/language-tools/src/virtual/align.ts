// A rule gives a tag's JavaScript, and not where each part of it came from. But it keeps the words, and only moves
// the names of filters. So the words of the code are looked up in the tag.
import { lex, type Lexeme, type Tag } from '@onca/parser';
import { innerOf } from './mend.js';

/** Text that is the same in a tag's code and in the template. */
export interface AlignedText {
  inCode: number;
  inSource: number;
  length: number;
}

/** In the order of the code. */
export function align(tag: Tag): AlignedText[] {
  const { code } = tag;
  const { start, end } = innerOf(tag);
  const inner = tag.source
    .slice(start - tag.start, end - tag.start)
    .replace(/^[@#=-]+/, (marker) => ' '.repeat(marker.length));
  const whole = inner.indexOf(code);
  if (whole >= 0) return [{ inCode: 0, inSource: start + whole, length: code.length }];

  const [ours, theirs] = [lex(code), lex(inner)];
  const pairs = pairFilters(ours, theirs);
  const taken = new Set(pairs.values());
  // A keyword such as `each` has become another word.
  let next = !tag.output && theirs.at(0)?.text !== ours.find(isWord)?.text ? 1 : 0;
  for (const lexeme of ours) {
    if (pairs.has(lexeme) || !isWord(lexeme)) continue;
    let index = next;
    while (index < theirs.length && (theirs[index]!.text !== lexeme.text || taken.has(theirs[index]!))) index++;
    if (index === theirs.length) continue;
    pairs.set(lexeme, theirs[index]!);
    next = index + 1;
  }

  // Each word takes in the signs around it, as far as they are the same.
  const runs: AlignedText[] = [];
  const words = [...pairs].sort(([a], [b]) => a.start - b.start);
  let taking = 0;
  words.forEach(([word, written], index) => {
    const shift = written.start - word.start;
    const isSame = (at: number): boolean => code[at] === inner[at + shift] && !/[\w$]/.test(code[at]!);
    let [from, to] = [word.start, word.end];
    while (from > taking && isSame(from - 1)) from--;
    while (to < (words.at(index + 1)?.[0].start ?? code.length) && isSame(to)) to++;
    runs.push({ inCode: from, inSource: start + from + shift, length: to - from });
    taking = to;
  });
  return runs;
}

/** The last filter in the tag is the first in the code. */
function pairFilters(ours: readonly Lexeme[], theirs: readonly Lexeme[]): Map<Lexeme, Lexeme> {
  const pairs = new Map<Lexeme, Lexeme>();
  let pipe = theirs.length;
  ours.forEach(({ text }, index) => {
    if (text !== '$$filters') return;
    const name = index + 2;
    do pipe--;
    while (
      pipe >= 0 &&
      !(theirs[pipe]!.text === '|' && theirs[pipe]!.depth === 0 && theirs.at(pipe + 1)?.text === ours.at(name)?.text)
    );
    if (pipe < 0) return;
    for (
      let count = 0;
      name + count < ours.length && ours[name + count]!.text === theirs.at(pipe + 1 + count)?.text;
      count++
    )
      pairs.set(ours[name + count]!, theirs[pipe + 1 + count]!);
  });
  return pairs;
}

function isWord({ kind, text }: Lexeme): boolean {
  return kind === 'name' || kind === 'keyword' || kind === 'literal' || text === '{' || text === '[';
}
