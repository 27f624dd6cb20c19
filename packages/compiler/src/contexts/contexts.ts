// Escaping by context: where in the page each tag stands, and what it needs there. docs/security.md has the rules.
import type { AnyNode } from 'acorn';
import type { Analysis } from '../analyze/analyze.js';
import { isStatement } from '../analyze/calls.js';
import { Flow } from './flow.js';
import type { Language } from './languages.js';
import { Page, type Attribute } from './page.js';
import type { Place } from './places.js';
import { findPrinters, type Known } from './printers.js';
import { isText, TEXT } from './state.js';

/** A place in a text where the value of an attribute starts to be held back, or without `start` is judged. */
export interface Hold {
  index: number;
  start?: Pick<Attribute, 'quote' | 'language'>;
}

export interface Escaper extends Place {
  /** Set where the tag is the whole URL, and so is judged alone. */
  wholeUrl: Language | undefined;
}

/** Positions are the draft's, but for those of the problems. */
export interface Contexts {
  /** For each escaping tag that does not stand in text. */
  escapers: Map<number, Escaper>;
  /** By text, in its order. */
  holds: Map<number, Hold[]>;
  /** The functions that print and may run at any time. */
  loose: ReadonlySet<AnyNode>;
  /** What cannot be made safe, in the order of the source. */
  problems: { offset: number; message: string }[];
}

export function findContexts(known: Known & Pick<Analysis, 'options' | 'offsetOf'>): Contexts {
  const page = new Page(known.options.scriptAttributes?.map((name) => name.toLowerCase()) ?? []);
  const printers = findPrinters(known);
  new Flow(known, printers, page).followTemplate();
  if (known.canObserveOutput) checkTextsInExpressions(known, page);

  const held = new Set([...page.attributes.values()].filter(({ hasParts }) => hasParts));
  const escapers: Contexts['escapers'] = new Map();
  for (const [at, { name, steps, isRaw, attributes }] of page.places) {
    const [first] = attributes;
    const isWhole = attributes.length === 1 && !first!.isJoined && /^(?:url|image)$/.test(first!.language!);
    if (!isWhole) for (const attribute of attributes) held.add(attribute);
    escapers.set(at, { name, steps, isRaw, wholeUrl: isWhole ? first!.language : undefined });
  }
  const problems = [...page.problems]
    .sort(([a], [b]) => a - b)
    .map(([at, message]) => ({ offset: at === known.draft.code.length ? Infinity : known.offsetOf(at), message }));
  return { escapers, holds: holdsOf(held), loose: printers.loose, problems };
}

/** Text that is no statement, as in `list.map(() => %>text<%)`, is printed in no known order. */
function checkTextsInExpressions({ scopes, meanings, draft }: Known, page: Page): void {
  for (const reference of scopes.references) {
    const { start } = reference.node;
    if (meanings.get(reference.node) !== 'text' || isStatement(reference)) continue;
    if (!page.text([TEXT], start, draft.texts.get(start) ?? '', start).every(isText))
      page.report(start - 1, 'the text after this tag is part of an expression, so it must close what it opens');
  }
}

function holdsOf(attributes: Iterable<Attribute>): Contexts['holds'] {
  const holds: Contexts['holds'] = new Map();
  const add = ([text, index]: [number, number], start?: Attribute): void => {
    const others = (holds.get(text) ?? []).filter((other) => other.index !== index);
    holds.set(
      text,
      [...others, { index, start }].sort((a, b) => a.index - b.index),
    );
  };
  for (const attribute of attributes) {
    add(attribute.start, attribute);
    for (const end of attribute.ends) add(end);
  }
  return holds;
}
