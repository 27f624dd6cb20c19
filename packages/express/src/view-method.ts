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

/** The response whose `view` is running, until that reaches the engine, with no pause. */
let viewing: object | undefined;

export function isViewing(response: object): boolean {
  return viewing === response;
}

/** Gives the app's responses `view`, unless they have one. */
export function addViewMethod({ response }: ExpressApp): void {
  if ('view' in response) return;
  const view = function (this: Response, name: string, data?: object): void {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- an engine is told nothing of the response
    viewing = this;
    try {
      this.render(name, data);
    } finally {
      viewing = undefined;
    }
  };
  Object.defineProperty(response, 'view', { value: view, writable: true, configurable: true });
}
