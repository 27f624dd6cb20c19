import { h, onUnmounted, ref, watch } from 'vue';
import { readState, writeState } from './address.js';
import { EXAMPLES } from './examples.js';
import { render } from './sandbox.js';

const VIEWS = ['Page', 'HTML', 'Code'];
const PAUSE_MS = 200;
/** The page runs no script, and loads nothing. */
const PAGE_START = `<!DOCTYPE html><meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:"><style>body { font-family: system-ui }</style>`;

export default {
  setup() {
    const notice = ref('');
    const state = ref(stateInAddress(notice) ?? structuredClone(Object.values(EXAMPLES)[0]));
    const result = ref({});
    const view = ref(VIEWS[0]);
    let running;

    async function update(isEdit) {
      running?.abort();
      const { signal } = (running = new AbortController());
      const plain = JSON.parse(JSON.stringify(state.value));
      if (isEdit) await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
      if (signal.aborted) return;
      if (isEdit) writeState(plain);
      result.value = (await render(plain, signal)) ?? result.value;
    }
    watch(state, () => update(true), { deep: true });
    // A link that is pasted into this tab changes the address without loading the page again.
    const leaving = new AbortController();
    addEventListener('hashchange', () => (state.value = stateInAddress(notice) ?? state.value), {
      signal: leaving.signal,
    });
    onUnmounted(() => {
      leaving.abort();
      running.abort();
    });
    update(false);

    return () =>
      h('div', { class: 'playground' }, [
        h('section', [notice.value && h('p', { role: 'status' }, notice.value), ...inputs(state)]),
        h('section', outputs(result.value, view)),
      ]);
  },
};

function stateInAddress(notice) {
  notice.value = '';
  try {
    return readState();
  } catch {
    notice.value = 'This link is damaged, perhaps cut short, so it was not opened.';
  }
}

function inputs(state) {
  const { templates } = state.value;
  const button = (text, onClick, more) => h('button', { type: 'button', onClick, ...more }, text);
  const field = (tag, owner, key, label, more) =>
    h(tag, {
      value: owner[key],
      'aria-label': label,
      spellcheck: false,
      onInput: ({ target }) => (owner[key] = target.value),
      ...more,
    });
  const area = (owner, key, label) => field('textarea', owner, key, label, { rows: owner[key].split('\n').length + 1 });
  const choose = ({ target }) => (state.value = structuredClone(EXAMPLES[target.value]));
  const options = Object.keys(EXAMPLES).map((name) => h('option', name));

  return [
    h('header', [
      h('select', { 'aria-label': 'Example', onChange: choose }, [
        h('option', { disabled: true, selected: true }, 'Examples…'),
        ...options,
      ]),
      button('Add a template', () => templates.push({ name: `part${templates.length}`, source: '' })),
    ]),
    ...templates.flatMap((template, index) => [
      h('header', [
        field('input', template, 'name', `Name of template ${index + 1}`),
        index > 0 && button('Remove', () => templates.splice(index, 1)),
      ]),
      area(template, 'source', `Template ${index + 1}`),
    ]),
    h('header', 'Data'),
    area(state.value, 'data', 'Data'),
  ];
}

function outputs({ html = '', code = '', error }, view) {
  const tabs = VIEWS.map((name) =>
    h('button', { type: 'button', 'aria-pressed': view.value === name, onClick: () => (view.value = name) }, name),
  );
  const shown = {
    Page: () => h('iframe', { title: 'Page', sandbox: '', srcdoc: PAGE_START + html }),
    HTML: () => h('pre', html),
    Code: () => h('pre', code),
  };
  const showsError = error !== undefined && !(view.value === 'Code' && code);
  return [h('header', tabs), showsError ? h('pre', { role: 'alert' }, error) : shown[view.value]()];
}
