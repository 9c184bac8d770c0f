import assert from 'node:assert/strict';
import fc from 'fast-check';
import { formatText } from '../../language/formatting/format-text';
import { lexer } from '../../language/syntax/services';
import { EXAMPLE_MODELS, EXAMPLES, model, withoutSources } from './models';

const format = text => formatText(text).text;

describe('the formatter', () => {
  const CASES = {
    'spaces values': ['let a=- 2*( b+1 )/sin( 45 ° )^ 2+[ 1,-2, ]mm', 'let a = -2 * (b + 1) / sin(45°)^2 + [1, -2] mm\n'],
    'keeps a power off a unit': ['let a = 2 m ^2 * 2m^2*k', 'let a = 2 m ^ 2 * 2 m^2 * k\n'],
    'straightens pasted signs, and keeps units as written': ['let a =\u00a0−2×3\u00a0kg/m³', 'let a = -2 * 3 kg/m³\n'],
    'indents blocks and drops needless commas': [
      'shaft main\n{ material:steel,\n\n\n\t\tsegment{length:1m,,od:5cm,},\n\n}\nanalysis static{ }',
      'shaft main {\n  material: steel\n\n  segment { length: 1 m, od: 5 cm }\n}\nanalysis static {}\n',
    ],
    'indents what continues': [
      'seal at 0 {\nkxx: [\n1,\n2\n] N/m\ncxx: a\n+ b }',
      'seal at 0 {\n  kxx: [\n    1,\n    2\n  ] N/m\n  cxx: a\n    + b\n}\n',
    ],
    'aligns neighbours of a kind': [
      'disk a at 0 {}\ndisk fan at main . end {}\nseal s at 0 {}',
      'disk a   at 0        {}\ndisk fan at main.end {}\nseal s at 0 {}\n',
    ],
    'keeps comments in place': [
      '// a  \nshaft { // b\n      /**\n       * c\n       */\nod:/* d */1 m,// e\n// f\n}',
      '// a\nshaft { // b\n  /**\n   * c\n   */\n  od: /* d */ 1 m // e\n  // f\n}\n',
    ],
    'keeps Windows line ends': ['let a=1\r\n\r\nlet b=2', 'let a = 1\r\n\r\nlet b = 2\r\n'],
    'leaves an empty file empty': [' \n\n', ''],
  };
  for (const [what, [text, expected]] of Object.entries(CASES)) {
    it(what, () => assert.deepEqual([format(text), format(expected)], [expected, expected]));
  }

  it('leaves a text with a syntax error as it is, and says where', () => {
    const { text, diagnostics } = formatText('let a=1\nlet b =', 'a.rotor');
    assert.deepEqual([text, diagnostics.map(({ file, line }) => [file, line])], ['let a=1\nlet b =', [['a.rotor', 2]]]);
  });

  it('keeps the comments and the model of any layout, and is idempotent', () => {
    const onLine = fc.constantFrom(' ', '   ', '\t', '\u00a0', ' /* a, } */ ', ' /** b */');
    const across = fc.constantFrom('\n', '\n\n\n  ', ' // c {\n', ' /* d\n * e\n f */ ', '\r\n');
    const comments = text =>
      lexer()
        .scan(text)
        .comments.map(comment => comment.text.replace(/\s+/g, ' ').trim());
    fc.assert(
      fc.property(
        fc.constantFrom(...EXAMPLE_MODELS),
        fc.infiniteStream(onLine),
        fc.infiniteStream(across),
        fc.infiniteStream(fc.nat(5)),
        (name, spaces, breaks, dice) => {
          const { tokens } = lexer().scan(EXAMPLES[name]);
          const text = tokens
            .map((token, i) => {
              const previous = tokens[i - 1],
                roll = dice.next().value;
              const mayBreak =
                ['{', ',', ':', '=', '[', '(', '*', '+', 'to'].includes(previous?.type) ||
                ['{', '}', ']', ')', '*', 'to'].includes(token.type);
              const gap =
                previous?.line !== token.line || (mayBreak && roll === 0)
                  ? breaks.next().value
                  : previous.end === token.start && roll > 2
                    ? ''
                    : spaces.next().value;
              return gap + token.text;
            })
            .join('');
          const formatted = format(text);
          assert.deepEqual(formatText(formatted), { text: formatted, diagnostics: [] });
          assert.deepEqual(comments(formatted), comments(text));
          assert.deepEqual(withoutSources(model(formatted, EXAMPLES)), withoutSources(model(EXAMPLES[name], EXAMPLES)));
        },
      ),
      { seed: 3, numRuns: 60 },
    );
  });
});
