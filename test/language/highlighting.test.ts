import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { parseFile } from '../../language/syntax/parse';
import { UNIT_SYMBOLS } from '../../language/units/symbols';
import { EXAMPLE_MODELS, EXAMPLES } from './models';

const json = path => JSON.parse(readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8'));

describe('highlighting', () => {
  let grammar;
  before(async () => {
    await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm')));
    const onigLib = Promise.resolve({ createOnigScanner: oniguruma.createOnigScanner, createOnigString: oniguruma.createOnigString });
    grammar = await new textmate.Registry({ onigLib, loadGrammar: async () => json('syntaxes/rotor.tmLanguage.json') }).loadGrammar(
      'source.rotor',
    );
  });

  /** The stretches of a text that have a scope. */
  function scoped(text, scope) {
    let state = textmate.INITIAL;
    return text.split(/\r?\n/).flatMap(line => {
      const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
      state = ruleStack;
      return tokens.filter(token => token.scopes.at(-1).startsWith(scope)).map(token => line.slice(token.startIndex, token.endIndex));
    });
  }

  it('tells kinds, names and properties by their place, not by a list', () => {
    const text =
      'let length = 2\ndisk gear at node 3 { od: length, layer { x: ' + 'true } }\nanalysis modal static {}\nfuture_kind at Läufer.end {}';
    assert.deepEqual(scoped(text, 'storage.type'), ['disk', 'layer', 'modal', 'future_kind']);
    assert.deepEqual(scoped(text, 'entity.name'), ['gear', 'static']);
    assert.deepEqual(scoped(text, 'variable.other.property'), ['od', 'x']);
    assert.deepEqual(scoped(text, 'keyword.control'), ['let', 'at', 'node', 'analysis', 'at']);
  });

  it('ends a unit where the language does', () => {
    const text = 'x: 1 MN/m*k + 2 * m + 50mm + 7810 kg/m³ + [1, 2] N·s/m + 45° + 5 1/s + 10 N/s*t + 2 mm*min(a) + 0 to 1e3 rpm, y: 0 z: 1';
    assert.deepEqual(scoped(text, 'keyword.other.unit'), ['MN/m', 'mm', 'kg/m³', 'N·s/m', '°', '1/s', 'N/s', 'mm', 'rpm']);
    for (const symbol of UNIT_SYMBOLS) assert.deepEqual(scoped(`x: 1 m/${symbol}`, 'keyword.other.unit'), [`m/${symbol}`]);
  });

  it('marks comments and texts', () => {
    const text = '/** a\nb: 1 */ import "c // d" // e "f"\n/**/ g: 2';
    assert.equal(scoped(text, 'comment').join(''), '/** ab: 1 */// e "f"/**/');
    assert.deepEqual([scoped(text, 'string'), scoped(text, 'constant.numeric')], [['"c // d"'], ['2']]);
  });

  it('agrees with the parser on every example', () => {
    for (const name of EXAMPLE_MODELS) {
      const { tokens } = parseFile(EXAMPLES[name], name);
      const ofType = type => tokens.filter(token => token.type === type).map(token => token.text);
      for (const [type, scope] of [
        ['UNIT', 'keyword.other.unit'],
        ['NUMBER', 'constant.numeric'],
        ['KEY', 'variable.other.property'],
      ]) {
        assert.deepEqual(scoped(EXAMPLES[name], scope), ofType(type), `${type} in ${name}`);
      }
    }
  });

  it('selects a whole name or number as a word', () => {
    const { pattern, flags } = json('language-configuration.json').wordPattern;
    assert.deepEqual('Läufer_2.end 1.5e-3mm'.match(new RegExp(pattern, `${flags}g`)), ['Läufer_2', 'end', '1.5e-3', 'mm']);
  });
});
