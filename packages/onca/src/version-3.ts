// `template.helper` and `template.config`, by which art-template 3 was set up.
import type { Defaults } from '@onca/engine';
import { wrongArgument } from '@onca/engine/internal';
import { recognize, STANDARD } from '@onca/parser/internal';

export interface Version3 {
  /** Registers a filter, as `template.defaults.imports[name] = helper` does. */
  helper: (name: string, helper: (...args: never[]) => unknown) => void;
  /** Sets one of art-template 3's options. `openTag` and `closeTag` are the delimiters of the `{{ }}` syntax. */
  config: {
    (name: 'openTag' | 'closeTag', value: string): void;
    (name: 'escape' | 'cache' | 'compress', value: boolean): void;
  };
}

const FLAGS = new Map([
  ['escape', 'escape'],
  ['cache', 'cache'],
  ['compress', 'minimize'],
] as const);

export function version3On(defaults: Defaults): Version3 {
  return {
    helper(name, helper) {
      if (typeof name !== 'string') throw wrongArgument("a helper's name", 'a string', name);
      Reflect.set(defaults.imports, name, helper);
    },
    config(name: string, value: unknown) {
      const flag = FLAGS.get(name as 'escape');
      if (flag) defaults[flag] = Boolean(value);
      else if (name === 'openTag' || name === 'closeTag') setDelimiter(defaults, name, value);
      else throw wrongArgument('the name of a setting', 'openTag, closeTag, escape, cache or compress', name);
    },
  };
}

function setDelimiter({ rules }: Defaults, name: 'openTag' | 'closeTag', value: unknown): void {
  if (typeof value !== 'string' || value === '') throw wrongArgument(name, 'a string with text in it', value);
  const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  for (const rule of rules) {
    const known = recognize(rule.test);
    if (known?.syntax !== STANDARD) continue;
    const open = name === 'openTag' ? value : known.delimiters.open;
    const close = name === 'closeTag' ? value : known.delimiters.close;
    rule.test = new RegExp(escaped(open) + STANDARD.body + escaped(close));
  }
}
