// The source of lib/template-web.js.
import { createEngineOn, type Engine, type Options } from '@onca/engine';
import { engineOf, Core } from '@onca/engine/internal';
import { safe, TemplateError } from '@onca/runtime';
import { callOn, type TemplateFunction } from '../call.js';
import { platform } from './platform.js';

/** art-template's API, on the shared default engine. */
interface Onca extends Engine {
  createEngine: (options?: Options) => Engine;
  safe: typeof safe;
  TemplateError: typeof TemplateError;
}

const engine = engineOf(Core.shared(platform));

const template: TemplateFunction & Onca = Object.assign(callOn(engine), engine, {
  createEngine: (options?: Options) => createEngineOn(platform, options),
  safe,
  TemplateError,
});

export default template;
