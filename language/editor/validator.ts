import {
  AstUtils,
  DefaultDocumentValidator,
  ValidationRegistry,
  type AstNode,
  type Cancellation,
  type LangiumCoreServices,
  type LangiumDocument,
  type MaybePromise,
  type ValidateSingleNodeOptions,
  type ValidationCheck,
  type ValidationOptions,
} from 'langium';
import type { Diagnostic } from 'vscode-languageserver';
import { CHECKS, type Checked, type CheckContext } from '../check';
import { checkNode } from '../diagnostics/node-checks';
import { Problems, type Problem } from '../diagnostics/problems';
import type { Entry, ModelFile } from '../generated/ast';
import { rangeOf } from './places';

/** By the root of the file that is being validated. */
const contexts = new WeakMap<AstNode, CheckContext>();

export class RotorValidationRegistry extends ValidationRegistry {
  constructor(services: LangiumCoreServices) {
    super(services);
    for (const checks of Object.values(CHECKS)) {
      const check: ValidationCheck<ModelFile | Entry> = (node, accept) => {
        const context = contexts.get(AstUtils.findRootNode(node))!,
          known = context.problems.all.length;
        checkNode(checks, node, context);
        for (const problem of context.problems.all.slice(known)) {
          accept(problem.severity, problem.message, { node, range: rangeOf(problem.span), code: problem.code, data: { problem } });
        }
      };
      this.register(Object.fromEntries(Object.keys(checks).map(type => [type, check])));
    }
  }
}

const keyOf = ({ code, span }: Problem): string => `${code} ${span.start}`;

export interface ValidatorHost {
  modelOf(document: LangiumDocument): MaybePromise<Checked>;
  present(problems: Problem[], checked: Checked): Diagnostic[];
}

export class RotorDocumentValidator extends DefaultDocumentValidator {
  constructor(
    services: LangiumCoreServices,
    private readonly host: ValidatorHost,
  ) {
    super(services);
  }

  /**
   * What the checks find is shown as the command shows it: by place, within the limit, and without what may only follow from a
   * syntax error. The problems of imported files, which the validator does not visit, join it.
   */
  override async validateDocument(
    document: LangiumDocument,
    options?: ValidationOptions,
    cancelToken?: Cancellation.CancellationToken,
  ): Promise<Diagnostic[]> {
    const checked = await this.host.modelOf(document),
      { main } = checked.sources;
    contexts.set(main.root, { ...checked, problems: new Problems() });
    // The model has a tree of its own if a request overtook the build.
    const parseResult = { ...document.parseResult, value: main.root };
    const all = await super.validateDocument({ ...document, parseResult }, options, cancelToken);
    const problemOf = ({ data }: Diagnostic): Problem | undefined => (data as { problem?: Problem } | undefined)?.problem;
    const found = new Set(all.flatMap(diagnostic => problemOf(diagnostic) ?? []).map(keyOf));
    const shown = checked.problems.filter(each => each.span.file !== main || each.code === 'too-many' || found.has(keyOf(each)));
    return [...this.host.present(shown, checked), ...all.filter(diagnostic => !problemOf(diagnostic))];
  }

  /** The check of syntax words the parser's errors for an engineer. */
  protected override processParsingErrors(): void {}

  /** Expressions are checked by evaluating them. */
  protected override validateSingleNodeOptions({ $type }: AstNode): ValidateSingleNodeOptions {
    return { validateNode: true, validateChildren: $type === 'ModelFile' || $type === 'Block' };
  }
}
