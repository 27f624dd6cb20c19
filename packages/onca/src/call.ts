import type { Engine, RenderFunction } from '@onca/engine';
import { TemplateError } from '@onca/runtime';

/** art-template's `template()`. A name is a file on Node, and an element's id in a browser. */
export interface TemplateFunction {
  /** Compiles a template. */
  (name: string, nothing?: null): RenderFunction;
  /** Compiles a source, and registers it under a name. */
  (name: string, source: string): RenderFunction;
  /** Renders a template. */
  (name: string, data: object): string;
  /** Where the type of the second argument does not tell which of those it is, the result passes for either. */
  (name: string, content: unknown): string & RenderFunction;
}

export function callOn({ renderFile, compile, register }: Engine): TemplateFunction {
  return function template(filename: string, content?: unknown): string | RenderFunction {
    if (content !== null && (typeof content === 'object' || typeof content === 'function'))
      return renderFile(filename, content);
    if (typeof content === 'string') return register(filename, content);
    if (content !== undefined && content !== null) {
      const reason = `template(filename, …) takes an object of data, a string of source or nothing, but got a ${typeof content}`;
      throw new TemplateError('invalid-argument', reason);
    }
    return compile({ filename });
  } as TemplateFunction;
}
