// What each kind of output (text, a value, a raw tag, an include) does to the states that the page may be in. On the
// way, `Page` records what the generator must do at each tag, and the problems.
import { escape, type AttributeRules } from '@onca/runtime/internal';
import type { AnyNode, CallExpression } from 'acorn';
import { fieldsIn, literalText } from '../ast.js';
import { Reader, UNKNOWN_ELEMENT, type Dialect } from './html.js';
import { isScript, type Language } from './languages.js';
import { placeOf, REFRESH, standInsFor, type Place, type Rules } from './places.js';
import { UNKNOWN_OUTPUT, type Printed } from './printed.js';
import { marksInQuery, marksInSrcset, marksInUrl, type MarkedNode } from './query-text.js';
import { afterRawCode } from './script.js';
import { isText, isUnquoted, keyOf, regionOf, TEXT, type State } from './state.js';
import { afterRawTag, isAtQueryValue, partOf, VALUE } from './url.js';

/** The distinct states in which a render can reach one point of the template. Empty if no render can reach it. */
export type States = readonly State[];

/**
 * An attribute whose value is interrupted by a tag, as in `href="/users/{{id}}"`. A position in it is a pair: the
 * draft's offset of a text, and an index in that text.
 */
export interface InterruptedAttribute {
  start: [text: number, index: number];
  ends: [text: number, index: number][];
  /** Empty where the template leaves the value unquoted. */
  quote: string;
  /** The attribute's language, if tags may decide the scheme of a URL in the value. */
  language: Language | undefined;
  /** Whether the value is more than one tag alone: it also holds static text, or a second tag. */
  isJoined: boolean;
  /**
   * Whether the value must be held back even with no URL to check: to be put in quotes, or because an include or a
   * block prints into it.
   */
  mustBeHeld: boolean;
  /** For an unquoted value: whether another branch gives it quotes. */
  isQuotedElsewhere: boolean;
}

/**
 * The place of one escaping tag, merged over all paths to it. `attributes` are those whose URL's scheme it may decide.
 */
interface Placed extends Place {
  attributes: InterruptedAttribute[];
  /** The parts of the tag's expression that are the author's own text, and the data within those parts. */
  marked: MarkedNode[];
  isUnquoted: boolean;
}

/** Where an `attrs` tag stands. */
export interface AttrsPlace {
  at: number;
  /** The name of the tag's element on each path to the tag. `?` is an element that is not known. */
  elements: Set<string>;
  /** Whether the element is a `meta` that is a refresh. */
  isRefresh: boolean;
  isIconLink: boolean;
  /** Whether the tag directly follows a name or an unquoted value, with no space between. */
  needsSpace: boolean;
  syntax: AttributeRules['syntax'];
}

/**
 * The most states that are followed at one point. A limit keeps the pass linear, and this is more than an element needs
 * that has a condition around each of its attributes.
 */
export const MAX_STATES = 64;

/** All offsets are in the draft. */
export class Page {
  /** By the tag's offset, for each escaping tag that does not stand in plain text. */
  readonly places = new Map<number, Placed>();
  readonly attributes = new Map<string, InterruptedAttribute>();
  /** The texts that lie wholly within an attribute's value, on at least one path to them. */
  readonly textsWithinValues = new Set<number>();
  /** The raw tags that may give the scheme of a URL, with their attributes. */
  readonly rawSchemes = new Map<number, InterruptedAttribute>();
  readonly attrsPlaces = new Map<AnyNode, AttrsPlace>();
  /** The first problem that was reported at each offset. */
  readonly problems = new Map<number, string>();

  constructor(private readonly rules: Dialect & Rules & Pick<AttributeRules, 'syntax'>) {}

  report(at: number, problem: string): void {
    if (!this.problems.has(at)) this.problems.set(at, problem);
  }

  /**
   * Merges the states of paths that meet, as after an `if`. It reports a problem if they are in different regions of
   * the page. `subject` names the paths in that message, as in "these branches".
   */
  join(at: number, subject: string, ...ways: States[]): States {
    if (ways.length === 1 && ways[0]!.length === 1) return ways[0]!;
    const all = ([] as State[]).concat(...ways);
    if (all.every((state) => state === all[0])) return all.slice(0, 1);
    const region = regionOf(all[0]!);
    const other = all.find((state) => regionOf(state) !== region);
    if (other) {
      const advice = 'Close what each branch opens';
      this.report(at, `${subject} may end in ${region} or in ${regionOf(other)}. ${advice}`);
      return [all.find(isText) ?? all[0]!];
    }
    const states = [...new Map(all.map((state) => [keyOf(state), state])).values()];
    if (states.length <= MAX_STATES) return states;
    this.report(at, `${subject} may end in too many ways to follow. Close what each branch opens`);
    return states.slice(0, 1);
  }

  /**
   * The states after a static text. `after` is the offset of the tag before the text, which gets the blame if the text
   * leads the states into different regions.
   */
  text(states: States, at: number, text: string, after: number): States {
    const next = states.map((before) => {
      if (before === TEXT && !text.includes('<')) return before;
      const { state, closedAt, openedAt, emptyValue } = this.read(before, text);
      const attribute = this.attributes.get(before.attribute);
      if (attribute && closedAt !== 0) attribute.isJoined = true;
      if (closedAt !== undefined) attribute?.ends.push([at, closedAt]);
      else if (attribute && openedAt === undefined) this.textsWithinValues.add(at);
      // An empty value needs quotes: a browser reads `a= b="c"` as one attribute, whose value is `b="c"`.
      if (attribute && emptyValue) attribute[emptyValue === 'ends' ? 'mustBeHeld' : 'isQuotedElsewhere'] = true;
      if (openedAt === undefined) return isText(state) && keyOf(state) === '' ? TEXT : state;
      state.attribute = `${at} ${openedAt}`;
      if (!this.attributes.has(state.attribute)) {
        const [start, isJoined] = [[at, openedAt] as [number, number], openedAt < text.length];
        const quote = isUnquoted(state) ? '' : state.closer;
        this.attributes.set(state.attribute, {
          start,
          ends: [],
          quote,
          language: undefined,
          isJoined,
          mustBeHeld: false,
          isQuotedElsewhere: false,
        });
      }
      return state;
    });
    return this.join(after, 'the text after this tag', next);
  }

  /** The states after an escaping tag. It also records the tag's place. */
  value(states: States, at: number, printed: Printed): States {
    const { branches } = printed;
    // `<input {{on ? 'checked' : ''}}>` is the template's own text, in two branches, and needs no escaper.
    const isOwnText = (state: State): boolean => branches.every(({ literal }) => isOwnTextIn(state, literal));
    if (states.every(isOwnText)) {
      for (const state of states) this.markJoined(state);
      return this.join(
        at,
        'this tag',
        ...states.map((state) => branches.map(({ literal }) => this.read(state, escape(literal)).state)),
      );
    }
    const next = states.map((state) => {
      const place = placeOf(state, printed, this.rules);
      const marked = marksFor(printed, place, state);
      this.place(at, state, place, printed, marked);
      const authored = branches.filter((branch) => marked.some(([node]) => node === branch.node));
      // An unquoted value gets quotes at run time, so a space in one of the tag's literals does not end it.
      const literals = authored.flatMap(({ literal }) =>
        literal === undefined ? [] : this.readQuoted(state, place.isRaw ? literal : escape(literal)),
      );
      return literals.length === branches.length ? literals : [...literals, ...this.after(state, place, at)];
    });
    return this.join(at, 'this tag', ...next);
  }

  /**
   * The states after an `attrs` tag. The tag prints whole attributes or nothing, so it leaves the context as it was.
   */
  attrs(states: States, at: number, call: CallExpression, printed: Printed): States {
    const { syntax } = this.rules;
    const place = this.attrsPlaces.get(call) ?? {
      at,
      elements: new Set(),
      isRefresh: false,
      isIconLink: true,
      needsSpace: false,
      syntax,
    };
    this.attrsPlaces.set(call, place);
    const ownRel = call.arguments.flatMap(fieldsIn).findLast(([name]) => name === 'rel')?.[1];
    return states.map((state) => {
      const { mode, rest, element } = state;
      const isAmongAttributes = mode === 'tag' && /^$| $/.test(rest) && !element.startsWith('/') && !state.isLost;
      const advice = 'as in <a {{attrs …}}>, with a space before it';
      if (!isAmongAttributes) this.report(at, `attrs must stand among the attributes of a start tag, ${advice}`);
      const name = isAmongAttributes ? element : elementTouched(state);
      place.elements.add(name === undefined || name.includes(VALUE) ? '?' : name);
      place.needsSpace ||= !isAmongAttributes && name !== undefined;
      place.isIconLink &&= isIconLink(name, printed, literalText(ownRel));
      // In a `meta`, the tag may print the attribute `content`.
      return element === 'meta' ? Object.assign(state.copy(), { contentTag: state.contentTag ?? at }) : state;
    });
  }

  /**
   * The states after a raw tag. The tag leaves the context as it was, except where a name or a value must follow: in
   * `<{{@a}} b={{@c}}>`, the tags are taken to print the element's name and the attribute's value.
   */
  raw(states: States, at: number): States {
    return states.flatMap((state) => {
      const { mode, rest, language, css } = state;
      const attribute = this.markJoined(state);
      const isNeeded = mode === 'text' ? rest === '<' || rest === '</' : mode === 'value' && state.closer === '=';
      if (language === 'type' || (isNeeded && mode === 'text')) return this.read(state, UNKNOWN_ELEMENT).state;
      const after = Object.assign(state.copy(), isNeeded && { closer: ' ' });
      if (isScript(language)) after.script = afterRawCode(state.script, language === 'module');
      if (attribute && /^(?:url|image)$/.test(language) && partOf(state.url) === 'scheme')
        this.rawSchemes.set(at, attribute);
      if (/url$|^image$/.test(language)) after.url = afterRawTag(state.url);
      // In CSS such as `/{{@a}}*`, the characters on both sides form one token only if the tag prints nothing. So both
      // cases are followed.
      if (language === 'css' && css.rest !== '')
        return [after, Object.assign(after.copy(), { css: { ...css, rest: '' } })];
      return mode === 'value' || mode === 'raw' ? after : state;
    });
  }

  /**
   * The states after an include, a component, a block or a stack. Their output was escaped for plain text, so they
   * cannot stand where a value needs more than that.
   */
  part(states: States, at: number, kind: string): States {
    if (states.every(isText)) return states;
    const next = states.map((state) => {
      const place = placeOf(state, UNKNOWN_OUTPUT, this.rules);
      if (place.advice !== undefined || place.steps.length > 0) {
        const advice = `Move the whole element into the ${kind === 'stack' ? 'push' : kind}, or print a value with a tag`;
        this.report(at, `this ${kind} stands in ${place.name}, and its own tags are escaped for text. ${advice}`);
      }
      const attribute = this.markJoined(state);
      if (attribute) attribute.mustBeHeld = true;
      return this.after(state, place, at);
    });
    return this.join(at, `this ${kind}`, ...next);
  }

  /** Notes that the open attribute, if there is one, holds more than a single value. */
  private markJoined(state: State): InterruptedAttribute | undefined {
    const attribute = this.attributes.get(state.attribute);
    if (attribute) attribute.isJoined = true;
    return attribute;
  }

  private readQuoted(state: State, text: string): State {
    if (!isUnquoted(state)) return this.read(state, text).state;
    return Object.assign(this.read(Object.assign(state.copy(), { closer: '"' }), text).state, { closer: ' ' });
  }

  /** The states after something unknown is printed. */
  private after(state: State, place: Place, at: number): States {
    const isFirst = state.language === 'meta-content' && state.contentTag === undefined;
    const marked = isFirst ? Object.assign(state.copy(), { contentTag: at }) : state;
    return standInsFor(state, place).map((text) =>
      text === '' && !isUnquoted(state) ? marked : this.readQuoted(marked, text),
    );
  }

  private read(state: State, text: string): Reader {
    const reader = new Reader(state, text, this.rules);
    if (reader.refreshTag === undefined) return reader;
    this.refuse(reader.refreshTag, REFRESH);
    for (const place of this.attrsPlaces.values()) place.isRefresh ||= place.at === reader.refreshTag;
    return reader;
  }

  private place(at: number, state: State, place: Place, printed: Printed, marked: readonly MarkedNode[]): void {
    if (place.advice !== undefined) return this.refuse(at, place);
    const { name, isRaw } = place;
    const known: Placed = this.places.get(at) ?? {
      name,
      isRaw,
      steps: [],
      attributes: [],
      marked: [],
      isUnquoted: false,
    };
    const isAlike = known.name === name && known.isRaw === isRaw;
    if (!isAlike && known.steps.length + place.steps.length > 0) return this.disagree(at, known.name, place.name);
    this.places.set(at, known);
    known.steps.push(...place.steps);
    known.isUnquoted ||= isUnquoted(state);
    known.marked = [...new Map([...known.marked, ...marked])];

    const attribute = this.attributes.get(state.attribute);
    if (!attribute) return;
    attribute.isJoined ||= state.url !== '';
    attribute.mustBeHeld ||= attribute.quote === '';
    if (!place.steps.includes('scheme')) return;
    // If branches name different elements, as `<img` and `<iframe` before one `src`, the stricter language holds. A
    // script's URL that is known to start with a folder needs only the check of its scheme, as any URL does.
    const isFixed =
      state.language === 'script-url' && (!this.rules.hasScriptSources || /^[a-z]+[\d.-]/.test(state.url));
    const language = isFixed ? 'url' : isIconLink(state.element, printed) ? 'image' : state.language;
    if ((attribute.language ?? 'image') === 'image') attribute.language = language;
    else if (attribute.language !== language && language !== 'image') this.disagree(at, 'a URL', 'a list of URLs');
    if (!known.attributes.includes(attribute)) known.attributes.push(attribute);
  }

  private disagree(at: number, one: string, other: string): void {
    this.report(
      at,
      `this tag stands in ${one} or in ${other}, by the way to it. Write the whole element in each branch`,
    );
  }

  private refuse(at: number, { name, advice }: Place): void {
    this.report(at, `this tag stands in ${name}, where no value can be made safe. ${advice!}`);
  }
}

/** Whether a string literal in a tag can be read as static text of the template, and so needs no escaper. */
function isOwnTextIn(state: State, literal: string | undefined): boolean {
  if (literal === undefined) return false;
  if (isUnquoted(state)) return /^[\w-]+$/.test(literal) && !isScript(state.language);
  const isUrl = state.mode === 'value' && /url$|^image$/.test(state.language) && partOf(state.url) !== 'query';
  return isUrl || regionOf(state) === 'an HTML tag';
}

/**
 * The parts of a tag's expression that are the author's own text, which only gets entities, and the data within those
 * parts, which is still encoded.
 */
function marksFor(printed: Printed, { name, steps }: Place, state: State): MarkedNode[] {
  if (steps.includes('query')) return marksInQuery(printed, isAtQueryValue(state.css.url ?? state.url));
  // An SVG in a `data:` URL counts as a script, and only gets here where it is loaded as an image.
  if (name.startsWith('a URL') && /^(?:data|script)$/.test(partOf(state.css.url ?? state.url)))
    return printed.branches.flatMap(({ node, literal }) => (literal === undefined ? [[node, 'dataUrlText']] : []));
  if (!/^(?:a URL|CSS$)/.test(name) || steps.includes('css-url') || steps.includes('css-scheme')) return [];
  // In `{{base}}{{separator}}q={{q}}` no `?` or `&` is written, so the state is not in a query. The `q=` shows that it is.
  const before = state.url.includes(VALUE) ? /\ue000[\w[\].%-]+=$/.exec(printed.textOn('before'))?.[0] : undefined;
  return printed.branches.flatMap(({ node, literal, encoding }): MarkedNode[] => {
    if (literal !== undefined) return [[node, 'authorsText']];
    if (name === 'CSS' || encoding) return [];
    const inSrcset = state.language === 'srcset' ? marksInSrcset(node, printed.textOn('after')) : [];
    // Of two marks for one node, the later counts.
    return [...inSrcset, ...marksInUrl(node, printed.encodingOf, before)];
  });
}

/**
 * The element whose start tag has stopped right at the end of a name or an unquoted value, as in `<a{{attrs …}}`.
 * Undefined after a name such as `data-`, which is unfinished.
 */
function elementTouched(state: State): string | undefined {
  const { mode, rest, element, closer, isLost } = state;
  if (isLost || element.startsWith('/') || /[-:]$/.test(rest)) return undefined;
  if (mode === 'text') return /^<([a-z]\S*)$/i.exec(rest)?.[1]!.toLowerCase();
  return mode === 'tag' || (mode === 'value' && closer === ' ') ? element : undefined;
}

/**
 * Whether a tag stands in the `<link>` of an icon. The `rel` may be written before or after the tag, or come from
 * `attrs`.
 */
function isIconLink(element: string | undefined, { textOn }: Printed, relOfAttrs = ''): boolean {
  if (element !== 'link') return false;
  const tag = textOn('before').replace(/^[^]*</, '') + textOn('after').split('>', 1)[0]!;
  const rel = /\srel\s*=\s*("[^"]*"|'[^']*'|\S*)/i.exec(tag)?.[1] ?? relOfAttrs;
  return /^["']?(?:shortcut )?[a-z-]*icon(?:-precomposed)?["']?$/i.test(rel);
}
