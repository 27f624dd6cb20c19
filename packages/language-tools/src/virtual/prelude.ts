/** What the code of every template may name. It follows the declarations of `$$data`, `$imports` and `$$SharedName`. */
export const PRELUDE = `
type $$Members<M> = M & (M extends { default: infer D } ? (D extends Function ? {} : D) : {});
type $$ImportsOf<C> = $$Members<C> extends { imports?: infer I } ? I : {};
type $$Keys<T> = T extends unknown ? keyof T : never;
type $$Fields<T, All = T> = T extends unknown ? T & { [K in Exclude<$$Keys<All>, keyof T>]?: undefined } : never;
type $$SharedValues = { [K in $$SharedName]: K extends keyof Onca.Locals ? Onca.Locals[K] : any };
type $$WithShared<T, Fields> = [$$SharedName] extends [never] ? T : T & Omit<Fields, $$Keys<T>>;
type $$Passed<T> =
  [$$SharedName] extends [never] ? T
  : 0 extends 1 & T ? any
  : T extends unknown ? { [K in keyof T as Exclude<K, $$SharedName>]: T[K] } & { [K in $$SharedName]?: K extends keyof T ? T[K] : $$SharedValues[K] }
  : never;
declare const $$fields: 0 extends 1 & typeof $$data ? any : $$WithShared<$$Fields<typeof $$data>, $$SharedValues>;
declare global {
  namespace Onca {
    interface Locals {}
  }
}
interface $$Json {
  /** Writes a value as JSON that can stand in a script, and once escaped in an attribute. */
  json(value: unknown, indent?: number | string): string;
}
interface $$Classes {
  /** Joins class names from strings, arrays, and objects whose values say if their keys count. */
  classes(...values: unknown[]): string;
}
interface $$Loop<Length> {
  /** From 0. */
  index: number;
  first: boolean;
  last: boolean;
  /** An iterator has none. */
  length: Length;
}
type $$Known<T> = [T] extends [never] ? any : T;
type $$Item<T> =
  T extends null | undefined | false | 0 ? never
  : T extends string ? [string, string, number]
  : T extends ReadonlyMap<infer K, infer V> ? [V, K, number]
  : T extends ArrayBufferView & Iterable<infer V> ? [V, string, number]
  : T extends Iterable<infer V> ? [$$Known<V>, number, T extends { length: number } | { size: number } ? number : number | undefined]
  : T extends AsyncIterable<infer V> ? [V, number, number | undefined]
  : [$$Known<T[keyof T]>, [keyof T & string] extends [never] ? string : keyof T & string, number];
declare function $$each<T extends object | string | false | 0 | null | undefined>(
  list: T,
): (unknown extends T ? [any, any, any] : $$Known<$$Item<Awaited<T>>>)[];
declare function $$describe<Length, Parent>(length: Length, parent: Parent): $$Loop<Length> & { parent: Parent };
declare function $$await<T>(value: T): Awaited<T>;
declare function $$forAwait<T>(list: Iterable<T> | AsyncIterable<T>): Awaited<T>[];
declare function $$fieldOr<Data, Name extends string, Global>(data: Data, name: Name, global: Global): Name extends keyof Data ? Data[Name] : Global;
declare function $$narrowed<Data, Fields>(data: Data, fields: Fields): Data & Fields;
declare function $$link<Data>(name: string, data: Data, blocks?: object): string;
declare function $$attrs(...objects: (object | false | '' | 0 | null | undefined)[]): string;
declare function $$tuple<Values extends unknown[]>(values: [...Values]): Values;
declare function $$slotValue<Render extends (data: never) => unknown, Name extends string, Index extends number>():
  $$ValueAt<NonNullable<Extract<ReturnType<Render>, { $$slots: object }>['$$slots'] extends infer Slots ? (Name extends keyof Slots ? Slots[Name] : never) : never>, Index>;
type $$ValueAt<Values, Index extends number> = [Values] extends [never] ? any : Values extends unknown[] ? Values[Index] : any;
declare const $$filters: $$WithShared<typeof $imports, $$SharedValues>, $$maybe: boolean;
declare let $$out: string, $$text: any, $$break: any, $$continue: any, $$hole: any, $$else: any;
/** Prints another template, and gives its HTML. */
declare let include: (name: string, data?: unknown, blocks?: object) => string;
/** Makes this template fill the blocks of a layout. */
declare let extend: (name: string, data?: unknown) => void;
declare let block: (name: string | (() => unknown), body?: () => unknown) => string;
/** Prints values without escaping them. */
declare let print: (...values: unknown[]) => string;
declare let $escape: (...values: unknown[]) => string;
declare let $each: (list: unknown, visit: (value: any, key: any) => unknown, ...rest: unknown[]) => void;
declare let $$include: typeof include, $$component: typeof extend, $$defer: typeof extend, $$super: () => void;
declare let $$slot: (name: string) => void, $$stack: typeof $$slot, $$push: (name: string, once: boolean | [string | number], first: boolean) => void;
`;

/** A message or a hover, with the prelude's types under names that mean something to the reader. */
export function withoutOurNames(text: string): string {
  return text
    .replace(/typeof \$\$data\b/g, 'typeof $data')
    .replace(/\$\$(?:Json|Classes)\./g, '')
    .replace(/\$\$(?=[A-Z])/g, '');
}
