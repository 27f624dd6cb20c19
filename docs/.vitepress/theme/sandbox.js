// A link brings someone else's code. It runs in a worker, which can be stopped, within a frame that has no origin and no network.
import filtersSource from '../../../packages/filters/dist/index.js?raw';
import engineSource from '../../../packages/onca/lib/template-web.js?raw';
import workerSource from './worker.js?raw';

const TIME_LIMIT_MS = 2000;

const WORKER = `${engineSource}
const filters = {};
((exports) => {\n${filtersSource}\n})(filters);
${workerSource}`;

const FRAME = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:">
<script>
onmessage = ({ data: { source, state }, ports: [port] }) => {
  const worker = new Worker(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));
  worker.onmessage = ({ data }) => port.postMessage(data);
  worker.postMessage(state);
};
</script>`;

/** Renders a state. Gives the texts `html` or `error`, `code` and `warnings`. Removing the frame ends its worker. */
export function render(state, signal) {
  const frame = Object.assign(document.createElement('iframe'), {
    hidden: true,
    sandbox: 'allow-scripts',
    srcdoc: FRAME,
  });
  const { port1, port2 } = new MessageChannel();
  let timer;
  return new Promise((resolve) => {
    frame.onload = () => {
      frame.contentWindow.postMessage({ source: WORKER, state }, '*', [port2]);
      timer = setTimeout(resolve, TIME_LIMIT_MS, {
        error: `Stopped after ${TIME_LIMIT_MS / 1000} seconds. Is there an endless loop?`,
      });
    };
    // The template's code can post anything.
    const textIn = (data, key) => [key, typeof data?.[key] === 'string' ? data[key] : undefined];
    port1.onmessage = ({ data }) =>
      resolve(Object.fromEntries(['html', 'code', 'error', 'warnings'].map((key) => textIn(data, key))));
    signal.addEventListener('abort', () => resolve(undefined));
    document.body.append(frame);
  }).finally(() => {
    clearTimeout(timer);
    frame.remove();
  });
}
