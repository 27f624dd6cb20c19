import type { Token } from '@onca/parser';
import type { ResolvedOptions } from './options/types.js';

/** What the engine needs of the place where it runs. */
export interface Platform {
  /** The defaults of these three options. The loader throws, or gives nothing, where there is no such template. */
  readonly hooks: Pick<ResolvedOptions, 'resolveFilename' | 'loader' | 'htmlMinifier'>;
  /** The default of `debug`. */
  isDebug(): boolean;
  /** The file names that a name may mean, in the order to try them. `resolved` is a replaced `resolveFilename`'s answer. */
  candidates(name: string, from: ResolvedOptions, resolved: string | undefined): string[];
  /** Throws if a name that was computed at render time may not be used, or may not lead to `filename`. */
  confine?(name: string, from: ResolvedOptions, filename?: string): void;
  /** The text of what a loader gave as bytes. It throws for an unknown encoding. */
  decode?(bytes: Uint8Array, encoding: string, filename: string): string;
  /** What the default `htmlMinifier` does, on tokens, so that each tag keeps its place. */
  minify?(tokens: Token[], options: ResolvedOptions): Token[];
  /** In debug mode: prints a template's likely mistakes. It is called after compiling, and for each name that a render follows. */
  warn?(template: object, computed?: ComputedUse): void;
  /** In debug mode: prints that the tag at `offset` lacks a value that only the page's data has. */
  warnOfUnshared?(template: object, name: string, offset: number): void;
  /** In debug mode: prints a warning if a value shows a mistake in the tag at `offset`. */
  warnOfValue?(template: object, offset: number, seen: { use: string; value: unknown; name?: string }): void;
}

/** The name that a render has computed for a layout, an include or a component. */
export interface ComputedUse {
  name: string;
  isLayout: boolean;
}
