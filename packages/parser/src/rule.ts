/** One kind of tag. The built-in syntaxes are rules like any other. */
export interface Rule<Options = ParseOptions> {
  /** Matches a whole tag. */
  test: RegExp;
  /** Gets the match and its groups. A group that took no part is `undefined`. */
  use: (this: RuleContext<Options>, match: string, ...groups: string[]) => RuleResult;
}

export interface RuleContext<Options = ParseOptions> {
  options: Options;
}

export interface RuleResult {
  /** JavaScript: an expression to print, or statements, which other tags may complete. */
  code: string;
  /** How the value of `code` is printed. `true` means `'escape'`. A rule in a variable has any string for this type. */
  output?: 'escape' | 'raw' | boolean | (string & {});
  /** The tag's part in a block, so that errors can name the closer it needs. */
  block?: BlockRole;
  trim?: Trim;
  /** For a tag in outdated syntax, how to write it today, without the delimiters. */
  modern?: string;
  /** Makes the match no tag, but this text. `code` is then ignored. */
  text?: string;
  /**
   * Makes the whole template treat its data as `with` would: a function in it is called with the data as `this`.
   * With `'copy'`, that is a copy of the data.
   */
  with?: 'data' | 'copy';
}

export interface BlockRole {
  name: string;
  role: 'open' | 'else' | 'close';
}

/** White space to drop around a tag. */
export interface Trim {
  /** Spaces and tabs before it. */
  spaceBefore: boolean;
  /** Spaces and tabs after it. */
  spaceAfter: boolean;
  /** One line break after it. */
  lineAfter: boolean;
}

export interface Delimiters {
  open: string;
  close: string;
}

/** What the parser and the built-in rules read. A rule's `use` sees the whole object that was given. */
export interface ParseOptions {
  rules: readonly Rule<never>[];
  imports: Record<string, unknown>;
  trimBlocks: boolean;
  /** Names that may be filters too. By default there are none. */
  shared?: readonly string[];
}
