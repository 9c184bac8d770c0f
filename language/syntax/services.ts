import {
  createDefaultCoreModule,
  createDefaultSharedCoreModule,
  EmptyFileSystem,
  inject,
  type LangiumCoreServices,
  type Module,
  type PartialLangiumCoreServices,
} from 'langium';
import { RotorGeneratedModule, RotorGeneratedSharedModule } from '../generated/module';
import { RotorLexer, VALUE_CONVERTER } from './lexer';
import { createRotorParser } from './parser';

/** What the command and the language server share. */
export const RotorSyntaxModule: Module<LangiumCoreServices, PartialLangiumCoreServices> = {
  parser: { LangiumParser: createRotorParser, Lexer: services => new RotorLexer(services), ValueConverter: () => VALUE_CONVERTER },
};

let services: LangiumCoreServices | undefined;

/** Langium without its language server, built on first use. */
export function coreServices(): LangiumCoreServices {
  if (!services) {
    const shared = inject(createDefaultSharedCoreModule(EmptyFileSystem), RotorGeneratedSharedModule);
    services = inject(createDefaultCoreModule({ shared }), RotorGeneratedModule, RotorSyntaxModule);
  }
  return services;
}
