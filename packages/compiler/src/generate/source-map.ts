import { lineStartsOf } from '@onca/runtime/internal';
import type * as Library from 'magic-string';
import type { default as MagicString, SourceMapSegment } from 'magic-string';
import type { Analysis } from '../analyze/analyze.js';
import { lastAtOrBefore } from '../draft/offsets.js';
import type { Edit } from './printer.js';

declare const require: (specifier: 'magic-string') => typeof Library;

/** Loaded on first use, since a program that only renders never needs it. */
const library = (): typeof Library => require('magic-string');

export function applyEdits(draft: string, edits: readonly Edit[]): MagicString {
  const edited = new (library().default)(draft);
  for (const { start, end, code } of edits) {
    if (end > start) edited.update(start, end, code);
    else edited.appendLeft(start, code);
  }
  return edited;
}

/** magic-string maps the generated code to the draft. This carries each mapping on to the template. */
export function sourceMapOf(
  generated: MagicString,
  { draft, offsetOf }: Analysis,
  { source, sourcePath }: { source: string; sourcePath: string },
): string {
  const draftLines = [0, ...Array.from(draft.code.matchAll(/\n/g), ({ index }) => index + 1)];
  const sourceLines = lineStartsOf(source);
  const mappings = generated.generateDecodedMap().mappings.map((segments) =>
    segments.map(([column, , draftLine = 0, draftColumn = 0]): SourceMapSegment => {
      const offset = offsetOf(draftLines[draftLine]! + draftColumn);
      const line = lastAtOrBefore(sourceLines, offset, (start) => start);
      return [column, 0, line, offset - sourceLines[line]!];
    }),
  );
  const { SourceMap } = library();
  return new SourceMap({ sources: [sourcePath], sourcesContent: [source], names: [], mappings } as never).toString();
}
