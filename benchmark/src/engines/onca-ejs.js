import { createEngine, presets } from 'onca';
import { filters, viewPath } from '../workloads.js';

const engine = createEngine({ ...presets.ejs, root: viewPath('ejs'), debug: false });

export const prepare = (name) => (data) => engine.renderFile(name, { ...data, ...filters });
