import type { BlockRole, Delimiters, RuleResult, Trim } from './rule.js';

/** `start` and `end` are offsets in the original source, whatever has since been done to the token. */
export type Token = Text | Tag;

export interface Text {
  type: 'text';
  start: number;
  end: number;
  text: string;
}

export interface Tag {
  type: 'tag';
  start: number;
  end: number;
  /** The tag as written. */
  source: string;
  /** JavaScript, or a part of it that other tags complete. Empty for a comment. */
  code: string;
  output: 'escape' | 'raw' | false;
  block: BlockRole | undefined;
  trim: Trim | undefined;
  /** How to write the tag today, where it is in art-template 3 syntax. */
  modern: string | undefined;
  with?: RuleResult['with'];
  /** Known where the rule's `test` is a built-in one, with any delimiters. */
  delimiters: Delimiters | undefined;
}
