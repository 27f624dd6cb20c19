import type { DynamicModule, FactoryProvider, ModuleMetadata, OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { isEngine, type WithOwnOptions } from '@onca/node';
import { attach, viewFolders, type HttpAdapter } from './platforms.js';
import { OncaService, type OncaModuleOptions } from './service.js';

export interface OncaModuleAsyncOptions {
  /** The modules that provide what `inject` names. Default: none. */
  imports?: ModuleMetadata['imports'];
  /** The providers that the factory gets. Default: none. */
  inject?: FactoryProvider['inject'];
  /** Gives the module's options. */
  useFactory: (...dependencies: never[]) => OncaModuleOptions | Promise<OncaModuleOptions>;
}

/** The adapter is set after the providers are made, in a testing module, so it is read late. */
interface AdapterHost {
  httpAdapter?: HttpAdapter | null;
}

const OPTIONS = Symbol('OncaModuleOptions');
const OWN_SERVICE = Symbol('OncaOwnService');
const ATTACHMENT = Symbol('OncaAttachment');

/** Makes Onca the app's view engine, and provides `OncaService` to every module. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- Nest knows a module by its class
export class OncaModule {
  /** Sets Onca up with these options. By default, views are in the app's `views` folder. */
  static forRoot(options: WithOwnOptions<OncaModuleOptions> = {}): DynamicModule {
    return OncaModule.forRootAsync({ useFactory: () => options });
  }

  /** Sets Onca up with the options that a factory gives. */
  static forRootAsync({ imports = [], inject = [], useFactory }: OncaModuleAsyncOptions): DynamicModule {
    return {
      module: OncaModule,
      global: true,
      imports,
      providers: [
        { provide: OPTIONS, inject, useFactory },
        { provide: OWN_SERVICE, inject: [OPTIONS, HttpAdapterHost], useFactory: createService },
        { provide: OncaService, inject: [OWN_SERVICE], useFactory: (service: OncaService) => service },
        { provide: ATTACHMENT, inject: [HttpAdapterHost, OncaService, OWN_SERVICE], useFactory: createAttachment },
      ],
      exports: [OncaService],
    };
  }
}

function createService(options: OncaModuleOptions, host: AdapterHost): OncaService {
  return new OncaService(options, () => viewFolders(host.httpAdapter ?? undefined));
}

/** A test may override the service with a mock, which cannot render the app's views. */
function createAttachment(host: AdapterHost, provided: unknown, own: OncaService): OnModuleInit {
  const service = provided instanceof OncaService && isEngine(provided.engine) ? provided : own;
  return { onModuleInit: () => attach(host.httpAdapter ?? undefined, service) };
}
