/* eslint-disable @typescript-eslint/no-generated-empty-object-type, @typescript-eslint/no-redundant-type-constituents -- here Onca.Views and Onca.Locals are empty, and in an app they are not */
import { Render } from '@nestjs/common';
import type { ExpressViews, IfViews, ViewData, ViewName } from '@onca/node';

type Handler = (...args: never[]) => unknown;

/** What a handler gives to its view, be it at once, by a promise or by an Observable. */
type Given<Result> =
  Awaited<Result> extends infer Value
    ? Value extends { subscribe: unknown; forEach(next: (value: infer Item) => void, ...rest: never[]): unknown }
      ? Item
      : // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a handler without `return`
        Value extends void
        ? Record<never, never>
        : Value
    : never;

/** The fields that a view does not know, if the result also lacks one that the view knows. */
type Misspelt<Result, Data> = Result extends unknown
  ? [Exclude<keyof Data, keyof Result | keyof Onca.Locals>] extends [never]
    ? never
    : string extends keyof Result
      ? never
      : Exclude<keyof Result, Data extends unknown ? keyof Data : never>
  : never;

/** Nothing more if the result fits. Otherwise it asks for a member that no method has, whose name explains the error. */
type Verdict<Result, Data> = [Data] extends [never]
  ? unknown
  : [Result] extends [Data]
    ? [Misspelt<Result, Data>] extends [never]
      ? unknown
      : { 'the view has no such field': Misspelt<Result, Data> }
    : { 'the method must return the data of the view': Data };

/** The decorator that `RenderView` gives. */
export type ViewDecorator<Name extends string> = <Method extends Handler>(
  target: object,
  key: string | symbol,
  descriptor: TypedPropertyDescriptor<Method> &
    IfViews<ExpressViews, Verdict<Given<ReturnType<Method>>, ViewData<ExpressViews, Name>>, unknown>,
) => void;

/** Nest's `@Render`, with the name and the method's result checked against the file that `onca types` writes. */
export function RenderView<Name extends string>(name: ViewName<ExpressViews, Name>): ViewDecorator<Name> {
  return Render(name);
}
