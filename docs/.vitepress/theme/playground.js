// The playground's page: the fields on one side, and the result on the other.
import { h, onUnmounted, ref, watch } from 'vue';
import { EXAMPLES } from './examples.js';
import { render } from './sandbox.js';
import { useWork } from './work.js';

const VIEWS = ['Page', 'HTML', 'Code'];
const PAUSE_MS = 200;
/** The page runs no script, and loads nothing. Its links ask for a new tab, which the frame's sandbox refuses. */
const PAGE_START = `<!DOCTYPE html><meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:"><base target="_blank"><style>body { font-family: system-ui } a[target=_self i] { pointer-events: none }</style>`;

export default {
  setup() {
    const work = useWork();
    const result = ref({});
    const view = ref(VIEWS[0]);
    let running;

    async function update(pause) {
      running?.abort();
      const { signal } = (running = new AbortController());
      await new Promise((resolve) => setTimeout(resolve, pause));
      if (signal.aborted) return;
      result.value = (await render(JSON.parse(JSON.stringify(work.state)), signal)) ?? result.value;
    }
    watch(
      () => work.state,
      () => update(PAUSE_MS),
      { deep: true },
    );
    onUnmounted(() => running.abort());
    update(0);

    return () =>
      h('div', { class: 'playground' }, [
        h('section', [toolbar(work), ...fields(work)]),
        h('section', { class: 'result' }, outputs(result.value, view)),
        messages(result.value),
      ]);
  },
};

const button = (text, onClick, more) => h('button', { type: 'button', onClick, ...more }, text);

function toolbar(work) {
  const choose = ({ target }) => {
    work.choose(target.value);
    target.selectedIndex = 0;
  };
  return h('header', { class: 'toolbar' }, [
    h('select', { 'aria-label': 'Example', onChange: choose }, [
      h('option', { disabled: true, selected: true }, 'Examples…'),
      ...Object.keys(EXAMPLES).map((name) => h('option', name)),
    ]),
    button('Add a template', work.add),
    button('Undo', work.undo, { disabled: work.earlierStates.length === 0 }),
    button('Redo', work.redo, { disabled: work.laterStates.length === 0 }),
    h('span', { role: 'status' }, work.notice),
  ]);
}

function fields(work) {
  const field = (tag, owner, key, label, more) =>
    h(tag, {
      value: owner[key],
      'aria-label': label,
      spellcheck: false,
      onInput: ({ target }) => (owner[key] = target.value),
      ...more,
    });
  const area = (owner, key, label) => field('textarea', owner, key, label, { rows: owner[key].split('\n').length + 1 });
  return [
    ...work.state.templates.flatMap((template, index) => [
      h('header', [
        field('input', template, 'name', `Name of template ${index + 1}`),
        // The second half of a double click would meet the button of the next template, which has moved up.
        index > 0 && button('Remove', ({ detail: clicks }) => clicks < 2 && work.remove(index)),
      ]),
      area(template, 'source', `Template ${index + 1}`),
    ]),
    h('header', 'Data'),
    area(work.state, 'data', 'Data'),
  ];
}

function outputs({ html = '', code = '' }, view) {
  const tabs = VIEWS.map((name) => button(name, () => (view.value = name), { 'aria-pressed': view.value === name }));
  const shown = {
    // By its key, each page gets a new frame. A frame that is given another page adds it to the browser's history.
    Page: () => h('iframe', { key: html, title: 'Page', sandbox: '', srcdoc: PAGE_START + html }),
    HTML: () => h('pre', html),
    Code: () => h('pre', code),
  };
  return [h('header', tabs), shown[view.value]()];
}

/** They stay at the bottom of the window, wherever the page is scrolled to. */
function messages({ error, warnings }) {
  return h('div', { class: 'messages' }, [
    error !== undefined && h('pre', { role: 'alert' }, error),
    warnings && h('pre', { role: 'log' }, warnings),
  ]);
}
