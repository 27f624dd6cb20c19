/* eslint-disable @typescript-eslint/no-generated-empty-object-type, @typescript-eslint/no-redundant-type-constituents -- here Onca.Views and Onca.Locals are empty, and in an app they are not */
// The types that check a call of a view against the file that `onca types` writes. Without that file they allow anything.

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- global, so that the generated file needs no package to be resolved
  namespace Onca {
    /** The data of each view, by its name. `onca types` fills it in. */
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- for merging
    interface Views {}
    /** List here what middleware gives to every view. A call under a web framework may then leave it out. */
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- for merging
    interface Locals {}
  }
}

/** `Typed` once there are views, and otherwise `Loose`. */
export type IfViews<Views, Typed, Loose> = [keyof Views] extends [never] ? Loose : Typed;

/** The parameter for a view's name. It takes `Name` if that is computed or known, and otherwise lists the known ones. */
export type ViewName<Views, Name extends string> = IfViews<
  Views,
  Name extends unknown ? ([ViewData<Views, Name>] extends [never] ? keyof Views & string : Name) : never,
  Name
>;

/** The parameters after a view's name. The data may be left out if the view needs none. */
export type DataArguments<Views, Name extends string, Rest extends unknown[] = [], More = unknown> = IfViews<
  Views,
  ArgumentsFor<ViewData<Views, Name>, Rest, More>,
  [data?: object, ...Rest]
>;

/** The data of the view with this name: any object if the name is computed, and `never` if there is no such view. */
export type ViewData<Views, Name extends string> = Name extends keyof Views
  ? Views[Name]
  : IsComputed<Name> extends true
    ? object
    : Name extends `./${infer Rest}` | `/${infer Rest}`
      ? ViewData<Views, Rest>
      : Name extends `${infer Page}#${infer Block},${infer Others}`
        ? Both<ViewData<Views, `${Page}#${Trimmed<Block>}`>, ViewData<Views, `${Page}#${Trimmed<Others>}`>>
        : Name extends `${infer Page}.art`
          ? ViewData<Views, Page>
          : Name extends `${infer Page}.art#${infer Block}`
            ? ViewData<Views, `${Page}#${Block}`>
            : never;

/** The views as a request handler sees them: what `Onca.Locals` lists is optional. */
export type RequestViews = { [Name in keyof Onca.Views]: WithOptionalLocals<Onca.Views[Name]> };

/** The same under Express, where a folder's name stands for its `index`. */
export type ExpressViews = RequestViews & { [Name in keyof RequestViews as FolderOf<Name>]: RequestViews[Name] };

type FolderOf<Name> = Name extends `${infer Folder}/index${infer Fragment extends '' | `#${string}`}`
  ? Folder extends keyof Onca.Views
    ? never
    : `${Folder}${Fragment}`
  : never;

type ArgumentsFor<Data, Rest extends unknown[], More> = [Data] extends [never]
  ? [data?: object, ...Rest]
  : Record<never, never> extends Data
    ? [data?: object extends Data ? (keyof Data extends never ? object : Data & More) : Data & More, ...Rest]
    : [data: Data & More, ...Rest];

type WithOptionalLocals<Data> = Data extends unknown
  ? [keyof Data & keyof Onca.Locals] extends [never]
    ? Data
    : { [Key in keyof Data as Exclude<Key, keyof Onca.Locals>]: Data[Key] } & Partial<
        Pick<Data, keyof Data & keyof Onca.Locals>
      >
  : never;

/** True for `string` and for a pattern such as `pages/${string}`, which as keys require no member. */
type IsComputed<Name extends string> = Record<never, never> extends Record<Name, 1> ? true : false;

type Both<First, Second> = [First] extends [never] ? never : Second;

type Trimmed<Text extends string> = Text extends ` ${infer Rest}` | `${infer Rest} ` ? Trimmed<Rest> : Text;
