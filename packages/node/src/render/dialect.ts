import { nativeRule, standardRule } from '@onca/parser';
import { BoundedMap } from '../bounded-map.js';
import { KEPT_OPTION_SETS, KEPT_SOURCE_CHARACTERS, KEPT_SOURCES } from '../limits.js';
import { htmlMinifier } from '../minify/minify.js';
import type { Settings } from '../options/settings.js';
import { Snapshot } from '../options/snapshot.js';
import { Program } from './program.js';

/** Options that act when a template is found or rendered. They cannot change its code. */
const RENDER_TIME = new Set(['imports', 'onerror', 'loader', 'include', 'resolveFilename', 'caches', '$extend']);

/**
 * The programs of all settings that compile alike. A caller who passes a fresh closure or request data
 * among the options gets new settings each time, and should not pay for a compile each time too.
 */
export class Dialect {
  private readonly programs = new BoundedMap<Program>(KEPT_SOURCES, KEPT_SOURCE_CHARACTERS);

  programOf(source: string, filename: string | null, settings: Settings): Program {
    const key = filename === null ? source : `${filename}\0${source}`;
    const known = this.programs.get(key);
    return known?.filename === filename ? known : this.programs.set(key, new Program(source, filename, settings));
  }
}

export class Dialects {
  private readonly recent: { snapshot: Snapshot; dialect: Dialect }[] = [];

  of(settings: Settings): Dialect {
    const key = keyOf(settings);
    const known = this.recent.find(({ snapshot }) => snapshot.matches(key));
    if (known) return known.dialect;
    const dialect = new Dialect();
    this.recent.unshift({ snapshot: Snapshot.ofOptions(key), dialect });
    this.recent.splice(KEPT_OPTION_SETS);
    return dialect;
  }
}

function keyOf({ options, imports, importNames }: Settings): object {
  const { rules, escape, ignore, strict, trimBlocks, minimize, htmlMinifierOptions, extname } = options;
  // Whether an import is a function decides what `a | f` means in a condition.
  const names = [...importNames].map((name) => `${name} ${typeof imports[name]}`).join();
  const isOurs =
    options.htmlMinifier === htmlMinifier &&
    rules.every(({ use }) => use === nativeRule.use || use === standardRule.use);
  if (isOurs) return { rules, escape, ignore, strict, trimBlocks, minimize, htmlMinifierOptions, extname, names };
  // Someone else's rule or minifier may read any option.
  return { ...Object.fromEntries(Object.entries(options).filter(([key]) => !RENDER_TIME.has(key))), names };
}
