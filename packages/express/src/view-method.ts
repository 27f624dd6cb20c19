// The types of `res.render` take any name and any data, and nothing that is added to them can change that.
import type { DataArguments, ExpressViews, ViewName } from '@onca/node/internal';
import type { ExpressApp } from './bytes.js';

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- Express's own way to add to a response
  namespace Express {
    interface Response {
      /** `res.render`, checked against the file that `onca types` writes. It is there once `createExpressEngine` has `app`. */
      view<Name extends string>(name: ViewName<ExpressViews, Name>, ...rest: DataArguments<ExpressViews, Name>): void;
    }
  }
}

interface Response {
  render(name: string, data?: object): void;
}

/** Gives the app's responses `view`, unless they have one. */
export function addViewMethod({ response }: ExpressApp): void {
  if ('view' in response) return;
  const view = function (this: Response, name: string, data?: object): void {
    this.render(name, data);
  };
  Object.defineProperty(response, 'view', { value: view, writable: true, configurable: true });
}
