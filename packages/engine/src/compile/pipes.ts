// In `if`, `each` and `set`, `a | f` is a filter where the import `f` is a function, and otherwise bitwise or.
// So code that was compiled from such a tag only holds while that stays as it was.
import type { Token } from '@onca/parser';
import type { Imports } from '@onca/runtime/internal';

const TAG_WITH_PIPE = /^\W+(?:if|else|each|set)\b[^|]*\|/;
const NAME_AFTER_PIPE = /(?<!\|)\|\s*([\p{ID_Continue}$.]+)/gu;

export class PipeNames {
  /** By name, such as `text.trim`: its parts, and whether it was a function. */
  private readonly known = new Map<string, { path: string[]; wasFunction: boolean }>();

  static in(tokens: readonly Token[], imports: Imports): PipeNames {
    const names = new PipeNames();
    for (const token of tokens) {
      if (token.type !== 'tag' || !TAG_WITH_PIPE.test(token.source)) continue;
      for (const [, name] of token.source.matchAll(NAME_AFTER_PIPE)) {
        const path = name!.split('.');
        names.known.set(name!, { path, wasFunction: isFunctionAt(imports, path) });
      }
    }
    return names;
  }

  add(others: PipeNames): void {
    for (const [name, entry] of others.known) if (!this.known.has(name)) this.known.set(name, entry);
  }

  areUnchangedIn(imports: Imports): boolean {
    if (this.known.size === 0) return true;
    for (const { path, wasFunction } of this.known.values())
      if (isFunctionAt(imports, path) !== wasFunction) return false;
    return true;
  }
}

function isFunctionAt(imports: Imports, path: readonly string[]): boolean {
  let value: unknown = imports;
  try {
    for (const key of path) value = (value as Imports | null | undefined)?.[key];
  } catch {
    // A getter may only work during a render.
    return false;
  }
  return typeof value === 'function';
}
