import { SourceMap, type default as MagicString, type SourceMapSegment } from 'magic-string';
import type { Analysis } from '../analyze/analyze.js';
import { lastAtOrBefore, lineStarts } from '../draft/offsets.js';

/** magic-string maps the generated code to the draft. This carries each mapping on to the template. */
export function sourceMapOf(
  generated: MagicString,
  { draft, offsetOf }: Analysis,
  { source, sourcePath }: { source: string; sourcePath: string },
): string {
  const draftLines = [0, ...Array.from(draft.code.matchAll(/\n/g), ({ index }) => index + 1)];
  const sourceLines = lineStarts(source);
  const mappings = generated.generateDecodedMap().mappings.map((segments) =>
    segments.map(([column, , draftLine = 0, draftColumn = 0]): SourceMapSegment => {
      const offset = offsetOf(draftLines[draftLine]! + draftColumn);
      const line = lastAtOrBefore(sourceLines, offset, (start) => start);
      return [column, 0, line, offset - sourceLines[line]!];
    }),
  );
  return new SourceMap({ sources: [sourcePath], sourcesContent: [source], names: [], mappings } as never).toString();
}
