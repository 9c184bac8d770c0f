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
import { RotorLexer } from './lexer';
import { RotorTokenBuilder } from './token-builder';
import { RotorValueConverter } from './value-converter';

/** What the command and the language server share. */
export const RotorSyntaxModule: Module<LangiumCoreServices, PartialLangiumCoreServices> = {
  parser: {
    TokenBuilder: () => new RotorTokenBuilder(),
    Lexer: services => new RotorLexer(services),
    ValueConverter: () => new RotorValueConverter(),
  },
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

export const lexer = (): RotorLexer => coreServices().parser.Lexer as RotorLexer;
