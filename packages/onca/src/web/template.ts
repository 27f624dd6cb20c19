// The source of lib/template-web.js.
// With the compiler first, similar code lies together, and the file is 600 bytes smaller when it is gzipped.
import '@onca/compiler';
import { createEngineOn, internals, type Engine, type Options } from '@onca/engine';
import { safe, TemplateError } from '@onca/runtime';
import { callOn, type Call } from '../call.js';
import { platform } from './platform.js';

/** art-template's face, on the shared default engine. */
interface Onca extends Engine {
  createEngine: (options?: Options) => Engine;
  safe: typeof safe;
  TemplateError: typeof TemplateError;
}

const engine = internals.engineOf(internals.Core.shared(platform));

const template: Call & Onca = Object.assign(callOn(engine), engine, {
  createEngine: (options?: Options) => createEngineOn(platform, options),
  safe,
  TemplateError,
});

export default template;
