/** Something that renders, but hardly as its author meant. docs/findings.md explains each code. */
export interface Warning {
  code:
    | 'outdated-syntax'
    | 'foreign-syntax'
    | 'set-in-each'
    | 'set-in-block'
    | 'filter-as-or'
    | 'named-argument'
    | 'duplicate-attribute'
    | 'duplicate-block'
    | 'entities-in-cdata'
    | 'unencoded-query'
    | 'encoded-query'
    | 'data-in-plural'
    | 'misplaced-fallback'
    | 'dropped-output'
    | 'doubled-include'
    | 'unknown-closer'
    | 'extend-in-defer'
    | 'unpatchable-placeholder';
  message: string;
  offset: number;
}

/** Whether the imports have a function at a path. The path of the filter `text.trim` is `['text', 'trim']`. */
export type IsFilter = (path: readonly string[]) => boolean;
