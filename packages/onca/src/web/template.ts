// The source of lib/template-web.js.
import { createEngineOn, type Engine, type Options } from '@onca/engine';
import { engineOf, Core } from '@onca/engine/internal';
import { safe, TemplateError, withShared } from '@onca/runtime';
import { callOn, type TemplateFunction } from '../call.js';
import { version3On, type Version3 } from '../version-3.js';
import { platform } from './platform.js';

/** art-template's API, on the shared default engine. */
interface Onca extends Engine, Version3 {
  /** Makes an engine with options, imports and a cache of its own. */
  createEngine: (options?: Options) => Engine;
  /** Marks a string as HTML, so that it is not escaped. */
  safe: typeof safe;
  /** Makes a filter that gets the render's shared values first. */
  withShared: typeof withShared;
  /** The class of every error, with its `code`, `filename`, `line` and `column`. */
  TemplateError: typeof TemplateError;
}

const engine = engineOf(Core.shared(platform));

const template: TemplateFunction & Onca = Object.assign(callOn(engine), engine, {
  createEngine: (options?: Options) => createEngineOn(platform, options),
  safe,
  withShared,
  TemplateError,
  ...version3On(engine.defaults),
});

export default template;
