// Escaping by context finds where in the page each tag stands, and what its value needs there. In
// `<a href="/find?q={{q}}">`, for example, `q` must be percent-encoded. A `State` says how far a browser's tokenizer
// has come, and html.ts moves a state over the template's text. Branches and loops can reach one tag in several states,
// so flow.ts carries a set of states along every path through the statements. At each tag, places.ts names the steps
// that the value needs, and page.ts records them.
//
// The generator gets an `Escaper` for each tag that does not stand in plain text. It also gets the `Hold`s: a value
// such as `href="{{a}}{{b}}"` can only be judged whole, so it is held back from the output until it is complete. A tag
// that nothing can make safe is a problem, and the template does not compile. docs/security.md has the rules.
import type { AnyNode } from 'acorn';
import type { Analysis } from '../analyze/analyze.js';
import { isStatement, type KnownCall } from '../analyze/calls.js';
import { TEXT as TEXT_NAME } from '../draft/draft.js';
import { documentTypeOf, isDeclaredXml } from './document-type.js';
import { Flow } from './flow.js';
import type { Language } from './languages.js';
import { Page, type InterruptedAttribute, type AttrsPlace, type States } from './page.js';
import type { Place } from './places.js';
import { findPrinters } from './printers.js';
import type { MarkedNode } from './query-text.js';
import { isText, TEXT } from './state.js';
import { VALUE } from './url.js';

/**
 * A place in a text where an attribute's value starts to be held back from the output. Without `start`, it is the place
 * where the value ends, and is checked and printed.
 */
export interface Hold {
  index: number;
  start?: Pick<InterruptedAttribute, 'quote' | 'language'>;
  /**
   * Whether an unquoted value may be open already, so that this text continues it and starts no new value. That happens
   * in the second turn of `{{each list}}a={{b}}{{/each}}`.
   */
  mayBeInValue: boolean;
}

export interface Escaper extends Place {
  /**
   * The attribute's language, where the tag is the whole URL, as in `href="{{url}}"`. The value is then checked alone,
   * and nothing is held back.
   */
  wholeUrl: Language | undefined;
  /** The parts of the tag's expression that are the author's own text, and the data within those parts. */
  marked: readonly MarkedNode[];
  /** Whether the tag may decide where a script is loaded from. */
  isScriptUrl: boolean;
  /** Whether the tag stands in an attribute's value that the template leaves unquoted. */
  isUnquoted: boolean;
}

/** Offsets are in the draft, except those of `problems`, which are in the template. */
export interface Contexts {
  isXml: boolean;
  /** By the tag's offset, for each escaping tag that does not stand in plain text. */
  escapers: Map<number, Escaper>;
  /** By the offset of a text: the holds within that text, in order. */
  holds: Map<number, Hold[]>;
  /** The functions that print and may run at any time. */
  loose: ReadonlySet<AnyNode>;
  /** The loose functions that may throw while they have an element open. Their output is then taken back. */
  undoneOnError: ReadonlySet<AnyNode>;
  /** The name arguments of the includes in scripts and styles. Those must name static templates. */
  staticNames: ReadonlySet<AnyNode>;
  /** Where each `attrs` tag stands, by its call. A tag that is missing here stands in no known element. */
  attrsPlaces: ReadonlyMap<AnyNode, AttrsPlace>;
  /** Where each `defer` tag stands. */
  statesAtDefers: ReadonlyMap<KnownCall, States>;
  /** What cannot be made safe, in the order of the source. */
  problems: { offset: number; message: string }[];
}

export function findContexts(analysis: Analysis): Contexts {
  const { scriptAttributes = [], scriptSources = [], filename } = analysis.options;
  const ownText = [...analysis.draft.texts.values()].join(VALUE);
  const type = documentTypeOf(filename, ownText);
  const page = new Page({
    isXml: type === 'xml',
    syntax: type === 'xml' ? type : isDeclaredXml(filename, ownText) ? 'xhtml' : undefined,
    scriptAttributes: scriptAttributes.map((name) => name.toLowerCase()),
    hasScriptSources: scriptSources.length > 0,
  });
  const printers = findPrinters(analysis);
  const flow = new Flow(analysis, printers, page);
  if (type !== 'text') flow.followTemplate();
  if (type !== 'text' && analysis.canObserveOutput) checkTextsInExpressions(analysis, page);

  const held = new Set([...page.attributes.values()].filter(({ mustBeHeld }) => mustBeHeld));
  const escapers: Contexts['escapers'] = new Map();
  for (const [at, { name, steps, isRaw, attributes, marked, isUnquoted }] of page.places) {
    const [first] = attributes;
    const isWhole = attributes.length === 1 && !first!.isJoined && /^(?:url|image)$/.test(first!.language!);
    if (!isWhole) for (const attribute of attributes) held.add(attribute);
    const wholeUrl = isWhole ? first!.language : undefined;
    const isScriptUrl = attributes.some(({ language }) => language === 'script-url');
    escapers.set(at, { name, steps, isRaw, wholeUrl, marked, isScriptUrl, isUnquoted });
  }
  for (const [at, attribute] of page.rawSchemes) {
    if (!held.has(attribute) || !attribute.language) continue;
    escapers.set(at, {
      name: 'a URL',
      steps: ['raw-scheme'],
      isRaw: true,
      wholeUrl: undefined,
      marked: [],
      isScriptUrl: false,
      isUnquoted: false,
    });
  }
  checkBranchesAgree(held, page);
  const problems = [...page.problems]
    .sort(([a], [b]) => a - b)
    .map(([at, message]) => ({
      offset: at === analysis.draft.code.length ? Infinity : analysis.offsetOf(at),
      message,
    }));
  return {
    isXml: type === 'xml',
    escapers,
    holds: holdsOf(held, page),
    loose: printers.loose,
    undoneOnError: flow.undoneOnError,
    staticNames: flow.staticNames,
    attrsPlaces: page.attrsPlaces,
    statesAtDefers: flow.statesAtDefers,
    problems,
  };
}

/**
 * Text that is part of an expression, as in `list.map(() => %>text<%)`, is printed in no known order. So it must close
 * whatever it opens.
 */
function checkTextsInExpressions({ scopes, meanings, draft }: Analysis, page: Page): void {
  for (const reference of scopes.references) {
    const { start } = reference.node;
    if (meanings.get(reference.node) !== 'text' || isStatement(reference)) continue;
    if (!page.text([TEXT], start, draft.texts.get(start) ?? '', start).every(isText))
      page.report(start - 1, 'the text after this tag is part of an expression, so it must close what it opens');
  }
}

/**
 * The same code holds a value back whichever branch has run, so all branches must agree on where the value starts, and
 * on its quotes.
 */
function checkBranchesAgree(held: Iterable<InterruptedAttribute>, page: Page): void {
  const textsWithStart = new Set<number>();
  for (const { start, isQuotedElsewhere } of held) {
    const [text] = start;
    const nextTag = text + `${TEXT_NAME};\n`.length;
    if (isQuotedElsewhere)
      page.report(nextTag, 'this value has quotes in only some of its branches. Put them around all of it');
    if (textsWithStart.has(text))
      page.report(nextTag, 'this value starts at different places, by the branches before it. Put quotes around it');
    textsWithStart.add(text);
  }
}

function holdsOf(attributes: Iterable<InterruptedAttribute>, { textsWithinValues }: Page): Contexts['holds'] {
  const holds: Contexts['holds'] = new Map();
  const add = ([text, index]: [number, number], start?: InterruptedAttribute): void => {
    const others = (holds.get(text) ?? []).filter((other) => other.index !== index);
    holds.set(
      text,
      [...others, { index, start, mayBeInValue: textsWithinValues.has(text) }].sort((a, b) => a.index - b.index),
    );
  };
  for (const attribute of attributes) {
    add(attribute.start, attribute);
    for (const end of attribute.ends) add(end);
  }
  return holds;
}
