import assert from 'node:assert/strict';
import manifest from '../../package.json';
import { JEFFCOTT } from '../jeffcott';
import { startLanguageClient } from '../language-client';
import { scratchFolder } from './rotor';

describe('the rotor command', () => {
  const { rotor, write, read } = scratchFolder({ 'a.rotor': JEFFCOTT, 'bad.rotor': JEFFCOTT.replace('50 kg', '50') });

  it('gives its version and its help', () => {
    assert.equal(rotor('--version').stdout, `${manifest.version}\n`);
    assert.match(rotor('--help').stdout, /^ {2}import +Turn ROSS/m);
    assert.equal(rotor('run', '--help').stdout, rotor('help', 'run').stdout);
    assert.match(rotor('run', '-h').stdout, /--timing +Add/);
  });

  it('exits with 2 without a command, and suggests one for a slip', () => {
    assert.equal(rotor().status, 2);
    assert.match(rotor('chek', 'a.rotor').stderr, /Did you mean 'rotor check'/);
    assert.match(rotor('a.rotor').stderr, /Did you mean 'rotor run a.rotor'/);
    assert.equal(rotor('constructor').status, 2);
  });

  it('checks several files without solving', () => {
    assert.deepEqual(
      [rotor('check', 'a.rotor').status, rotor('check', 'a.rotor').stdout],
      [0, 'Checked 1 file: no errors, no warnings.\n'],
    );
    const { status, stderr } = rotor('check', 'a.rotor', 'bad.rotor');
    assert.equal(status, 1);
    assert.match(stderr, /^bad\.rotor:9:32: error/);
    assert.deepEqual(rotor('check', 'a.rotor', '--json').json.analyses, {});
  });

  it('formats in place, and with --check only tells', () => {
    const untidy = JEFFCOTT.replace('{ mass: 50 kg }', '{mass:50 kg}');
    write('b.rotor', untidy);
    assert.deepEqual([rotor('format', '--check', 'b.rotor').status, read('b.rotor')], [1, untidy]);
    assert.equal(rotor('format', 'b.rotor').status, 0);
    assert.match(read('b.rotor'), /\{ mass: 50 kg \}/);
    assert.equal(rotor('format', '--check', 'b.rotor').status, 0);
  });

  it('leaves a file with a syntax error as it is', () => {
    write('b.rotor', 'shaft   main {');
    const { status, stderr } = rotor('format', 'b.rotor');
    assert.deepEqual([status, read('b.rotor')], [1, 'shaft   main {']);
    assert.match(stderr, /^b\.rotor:1:\d+: error/);
  });

  it('serves the language protocol on standard input and output', async () => {
    const client = await startLanguageClient();
    const diagnostics = await client.diagnose(read('bad.rotor'));
    assert.equal(await client.stop(), 0);
    assert.equal(diagnostics[0].range.start.line, 8);
  });
});
