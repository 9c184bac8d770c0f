import assert from 'node:assert/strict';
import fc from 'fast-check';
import { AstUtils, createDefaultCoreModule, CstUtils, GrammarUtils, inject, URI } from 'langium';
import { diagnosticsOf } from '../../language/editor/diagnostics';
import { RotorDocumentValidator, RotorValidationRegistry } from '../../language/editor/validator';
import { RotorGeneratedModule } from '../../language/generated/module';
import { parseFile } from '../../language/syntax/parse';
import { coreServices, lexer, RotorSyntaxModule } from '../../language/syntax/services';
import { positionAt, spanOf, textOf } from '../../language/syntax/source-file';
import { NAME_PATTERN } from '../../language/syntax/tokens';
import { checked, EXAMPLE_MODELS, EXAMPLES, ROTOR } from './models';

const SCRAPS = [...'{}[](),:=-;−"#$²\n\r', 'let ', '/* a\n b */', '0,5', "'a'", 'mas: 1', 'dusk {}', 'import "x"', ' at ', '000'];
/** An example with a few scraps typed into it. */
const damaged = fc
  .tuple(fc.constantFrom(...EXAMPLE_MODELS), fc.array(fc.tuple(fc.nat(5000), fc.constantFrom(...SCRAPS)), { maxLength: 3 }))
  .map(([name, edits]) =>
    edits.reduce((text, [at, scrap]) => text.slice(0, at % text.length) + scrap + text.slice(at % text.length), EXAMPLES[name]),
  );

describe('the concrete syntax tree', () => {
  it('holds comments as hidden leaves, and a repaired number as it is written', () => {
    const { root } = parseFile('/** a */ let k = 0,5 m // b', 'a.rotor');
    assert.deepEqual(
      CstUtils.flattenCst(root.$cstNode)
        .map(({ text, hidden }) => (hidden ? [text] : text))
        .toArray(),
      [['/** a */'], 'let', 'k', '=', '0,5', 'm', ['// b']],
    );
    assert.equal(root.entries[0].value.value, 0.5);
  });

  it('gives each leaf and node the range of its offsets', () => {
    fc.assert(
      fc.property(damaged, text => {
        const file = parseFile(text, 'a.rotor'),
          nodes = AstUtils.streamAllContents(file.root).map(node => node.$cstNode);
        for (const { offset, end, range } of [...CstUtils.flattenCst(file.root.$cstNode), ...nodes]) {
          assert.deepEqual(range, { start: positionAt(file, offset), end: positionAt(file, end) });
        }
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  it('places an expression that lacks its first operand where it is written', () => {
    assert.equal(textOf(spanOf(parseFile('let a = 1\nlet b = * 2', 'a.rotor').root.entries[1].value)), '* 2');
  });

  it('takes more comments in a row than a call takes arguments, and keeps the documentation', () => {
    const [entry] = parseFile(`${'//\n'.repeat(300_000)}/** a */ let k = 1`, 'a.rotor').root.entries;
    assert.equal(coreServices().documentation.CommentProvider.getComment(entry), '/** a */');
  });
});

describe("the grammar's terminals", () => {
  it('give a word its role from its context', () => {
    const { tokens } = lexer().scan('m m at m { m: m(2 m*m) * m, to /* a */ : 1/s }');
    assert.equal(tokens.map(({ type }) => type).join(' '), 'KIND ID at ID { KEY : FUNCTION ( NUMBER UNIT ) * ID , KEY : NUMBER / ID }');
  });

  it('spell every word as a name', () => {
    for (const name of ['KEY', 'KIND', 'FUNCTION', 'ID']) {
      assert.equal(GrammarUtils.terminalRegex(coreServices().Grammar.rules.find(rule => rule.name === name)).source, NAME_PATTERN);
    }
  });
});

describe('the validation registry', () => {
  const present = (problems, model) => diagnosticsOf(problems, model, path => path);

  function validator(model) {
    const { shared } = coreServices();
    const services = inject(createDefaultCoreModule({ shared }), RotorGeneratedModule, RotorSyntaxModule, {
      validation: { ValidationRegistry: each => new RotorValidationRegistry(each) },
    });
    const document = { uri: URI.file('/a.rotor'), references: [], parseResult: { lexerErrors: [], parserErrors: [] } };
    const validate = () => new RotorDocumentValidator(services, { modelOf: () => model, present }).validateDocument(document);
    return { registry: services.validation.ValidationRegistry, validate };
  }

  async function agrees(text) {
    const model = checked(text, EXAMPLES);
    assert.deepEqual(await validator(model).validate(), present(model.problems, model));
  }

  it('finds what the command finds, in its order', () => fc.assert(fc.asyncProperty(damaged, agrees), { seed: 2, numRuns: 80 }));

  it('agrees with the command past the limit of diagnostics', () => agrees(ROTOR + 'dusk {}\ndisk at 0 { mass: 1 }\n'.repeat(250)));

  it('shows what a further check accepts', async () => {
    const { registry, validate } = validator(checked(`${ROTOR}let k = 1`));
    registry.register({ Let: (node, accept) => accept('hint', 'Short.', { node, property: 'name' }) });
    assert.deepEqual(
      (await validate()).map(({ message, range }) => [message, range.start]),
      [['Short.', { line: 6, character: 4 }]],
    );
  });
});
