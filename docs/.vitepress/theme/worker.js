// Runs in the sandbox's worker, after the browser build and the filters. It gets a state, and answers with the result.
/* global template, filters */

onmessage = async ({ data: { templates, data } }) => {
  const result = {};
  const warnings = [];
  console.warn = (...words) => warnings.push(words.filter((word) => word !== '%s').join(' '));
  try {
    const imports = filters.createFilters({ locale: 'en', currency: 'USD' });
    const engine = template.createEngine({ escape: 'context', trimBlocks: true, imports, ...asFiles(templates) });
    result.code = String(engine.compile({ filename: templates[0].name }));
    const { value } = await evaluate(data.trim() === '' ? '{}' : data);
    result.html = await engine.renderFileAsync(templates[0].name, value, { debug: true });
  } catch (error) {
    result.error = error?.message ?? String(error);
  }
  postMessage({ ...result, warnings: warnings.join('\n') });
};

/** The options under which names work as those of files do: from the root or from the template, with or without `.art`. */
function asFiles(templates) {
  const byPath = new Map();
  for (const { name, source } of templates) {
    const path = pathOf(name, '');
    if (path === '') throw new Error('A template has no name. Give it one.');
    if (byPath.has(path)) throw new Error(`Two templates have the name '${path}'. Rename one of them.`);
    byPath.set(path, source);
  }
  return {
    resolveFilename: (name, { filename }) => pathOf(name, /^\.\.?\//.test(name) ? (filename ?? '') : ''),
    loader: (path) => byPath.get(path),
  };
}

function pathOf(name, from) {
  const parts = from.split('/').slice(0, -1);
  for (const part of name.trim().split('/')) {
    if (part === '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/').replace(/\.art$/, '');
}

/** A browser tells the place of a mistake only for an error that nothing catches, so the code runs in a task of its own. */
function evaluate(code) {
  return new Promise((resolve, reject) => {
    onerror = (message, _url, lineWithBracket, column) => {
      const lines = code.split('\n');
      const line = Math.max(1, Math.min(lineWithBracket - 1, lines.length));
      const text = lines[line - 1];
      const isAtEnd = lineWithBracket - 1 > lines.length;
      const reason = isAtEnd
        ? 'The data ends too early. Is a closing bracket missing?'
        : message.replace(/^Uncaught /, '');
      const at = isAtEnd ? text.length + 1 : Math.max(1, column);
      const excerpt = `${text}\n${text.slice(0, at - 1).replace(/[^\t]/g, ' ')}^`;
      reject(new Error(`Data:${line}:${at}\n${excerpt}\n\n${reason}`));
      return true;
    };
    setTimeout(() => {
      const value = (0, eval)(`(\n${code}\n)`);
      if (typeof value === 'object' && value !== null) resolve({ value });
      else reject(new Error("The data must be a JavaScript object, such as { name: 'Ann' }."));
    });
  });
}
