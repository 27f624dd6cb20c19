export { OncaModule, type OncaModuleAsyncOptions } from './module.js';
export { RenderView, type ViewDecorator } from './render-view.js';
export { OncaService, type OncaModuleOptions } from './service.js';
