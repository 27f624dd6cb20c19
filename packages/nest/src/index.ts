export { OncaModule, type OncaModuleAsyncOptions } from './module.js';
export { OncaService, type OncaModuleOptions } from './service.js';
