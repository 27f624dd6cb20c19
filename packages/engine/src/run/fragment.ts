import { fragmentOf, type Render } from '@onca/runtime/internal';
import type { Settings } from '../options/settings.js';
import { asyncForm, stringForm, type Target } from './forms.js';

/** Some blocks of a template. They are cut from a string, whatever the form. */
export function fragmentTarget(whole: Target, blocks: readonly string[], label: string, settings: Settings): Target {
  return {
    get outline() {
      return whole.outline;
    },
    isStatic: false,
    linked: (name) => whole.linked(name),
    in(form) {
      // The async form takes a promise wherever it takes a string.
      const render =
        form.output === 'async' ? (whole.in(asyncForm(settings)) as Render) : whole.in(stringForm(settings));
      return form.adapt(fragmentOf(render, whole, blocks, label));
    },
  };
}
