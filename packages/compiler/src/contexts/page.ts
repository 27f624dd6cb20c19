// What each kind of output does to the states that a page may be in, and what that asks of the generator.
import { Reader, UNKNOWN_ELEMENT } from './html.js';
import type { Language } from './languages.js';
import { placeOf, REFRESH, standInsFor, type Place, type Printed } from './places.js';
import { readScript } from './script.js';
import { isText, keyOf, regionOf, TEXT, type State } from './state.js';

/** One for each way to a point of the template that differs from the others. None where it cannot be reached. */
export type States = readonly State[];

/** An attribute's value in which a text of the template stops. Positions are a text's in the draft, and an index in it. */
export interface Attribute {
  start: [text: number, index: number];
  ends: [text: number, index: number][];
  quote: string;
  /** Set if tags may decide the scheme of a URL in it. */
  language: Language | undefined;
  /** Whether it holds text, or more than one value. */
  isJoined: boolean;
  /** Whether an include or a block prints into it. */
  hasParts: boolean;
}

/** A tag, with the attributes in which it may decide a scheme. */
interface Placed extends Place {
  attributes: Attribute[];
}

/** More than an element with a condition for each of its attributes needs. It keeps the whole pass linear. */
export const MAX_STATES = 64;

/** All positions are the draft's. */
export class Page {
  /** For each escaping tag that does not stand in text. */
  readonly places = new Map<number, Placed>();
  readonly attributes = new Map<string, Attribute>();
  /** The first at each position. */
  readonly problems = new Map<number, string>();

  constructor(private readonly scriptAttributes: readonly string[]) {}

  report(at: number, problem: string): void {
    if (!this.problems.has(at)) this.problems.set(at, problem);
  }

  /** Where ways meet. `subject` is what leads there, for the message. */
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

  /** The template's own text. `after` is the tag before it, which is blamed if the ways part here. */
  text(states: States, at: number, text: string, after: number): States {
    const next = states.map((before) => {
      if (before === TEXT && !text.includes('<')) return before;
      const { state, closedAt, openedAt } = this.read(before, text);
      const attribute = this.attributes.get(before.attribute);
      if (attribute && closedAt !== 0) attribute.isJoined = true;
      if (closedAt !== undefined) attribute?.ends.push([at, closedAt]);
      if (openedAt === undefined) return isText(state) && keyOf(state) === '' ? TEXT : state;
      state.attribute = `${at} ${openedAt}`;
      if (!this.attributes.has(state.attribute)) {
        const [start, isJoined] = [[at, openedAt] as [number, number], openedAt < text.length];
        const fresh = { start, ends: [], quote: state.closer, language: undefined, isJoined, hasParts: false };
        this.attributes.set(state.attribute, fresh);
      }
      return state;
    });
    return this.join(after, 'the text after this tag', next);
  }

  /** An escaping tag. `literals` are all that it can print, escaped, where the template spells that out. */
  value(states: States, at: number, printed: Printed, literals: () => string[] | undefined): States {
    // `<input {{on ? 'checked' : ''}}>` is the template's own text, in two branches.
    const isOwn = states.every((state) => regionOf(state) === 'an HTML tag' || state.language === 'css');
    const texts = isOwn ? literals() : undefined;
    const next = states.map((state) => {
      if (texts) return texts.map((text) => this.read(state, text).state);
      const place = placeOf(state, printed);
      this.place(at, state, place);
      return this.after(state, place, at);
    });
    return this.join(at, 'this tag', ...next);
  }

  /** A raw tag leaves the context as it was. But where a name or a value must follow, it is that. */
  raw(states: States): States {
    return states.map((state) => {
      const { mode, rest, language } = state;
      const attribute = this.attributes.get(state.attribute);
      if (attribute) attribute.isJoined = true;
      const isNeeded = mode === 'text' ? rest === '<' || rest === '</' : mode === 'tag' && /= ?$/.test(rest);
      if (isNeeded || language === 'type') return this.read(state, UNKNOWN_ELEMENT).state;
      if (language !== 'script' && language !== 'module') return state;
      const script = state.script.flatMap((reading) =>
        reading.place === 'code' ? readScript([reading], ' 0 ', language === 'module') : reading,
      );
      return Object.assign(state.copy(), { script });
    });
  }

  /** Output that was escaped for text, elsewhere: an include, a component, a block or a stack. */
  part(states: States, at: number, kind: string): States {
    if (states.every(isText)) return states;
    const next = states.map((state) => {
      const place = placeOf(state, { next: ' ', encoding: undefined });
      if (place.advice !== undefined || place.steps.length > 0) {
        const advice = `Move the whole element into the ${kind}, or print a value with a tag`;
        this.report(at, `this ${kind} stands in ${place.name}, and its own tags are escaped for text. ${advice}`);
      }
      const attribute = this.attributes.get(state.attribute);
      if (attribute) attribute.hasParts = attribute.isJoined = true;
      return this.after(state, place, at);
    });
    return this.join(at, `this ${kind}`, ...next);
  }

  /** The states after something unknown is printed. */
  private after(state: State, place: Place, at: number): States {
    const isFirst = state.language === 'meta-content' && state.contentTag === undefined;
    const marked = isFirst ? Object.assign(state.copy(), { contentTag: at }) : state;
    return standInsFor(state, place).map((text) => (text === '' ? marked : this.read(marked, text).state));
  }

  private read(state: State, text: string): Reader {
    const reader = new Reader(state, text, this.scriptAttributes);
    if (reader.refreshTag !== undefined) this.refuse(reader.refreshTag, REFRESH);
    return reader;
  }

  private place(at: number, state: State, place: Place): void {
    if (place.advice !== undefined) return this.refuse(at, place);
    const { name, isRaw } = place;
    const known: Placed = this.places.get(at) ?? { name, isRaw, steps: [], attributes: [] };
    const isAlike = known.name === name && known.isRaw === isRaw;
    if (!isAlike && known.steps.length + place.steps.length > 0) return this.disagree(at, known.name, place.name);
    this.places.set(at, known);
    known.steps.push(...place.steps);

    const attribute = this.attributes.get(state.attribute);
    if (!attribute) return;
    attribute.isJoined ||= state.url !== '';
    if (!place.steps.includes('scheme')) return;
    // Where branches name the element, the stricter rule holds.
    const language = state.language === 'script-url' ? 'url' : state.language;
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
