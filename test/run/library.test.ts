import assert from 'node:assert/strict';
import { check, run } from '../../extension/library';
import { assertClose, JEFFCOTT, MACHINE, MODES, naturalFrequency } from '../jeffcott';

describe('the library', () => {
  it('solves the chosen analyses with new values', () => {
    const { analyses, diagnostics } = run(JEFFCOTT, { analyses: ['modes'], set: { k: '3 MN/m' } });
    assert.deepEqual([Object.keys(analyses), diagnostics], [['modes'], []]);
    assertClose(analyses.modes.modes[0].wn, naturalFrequency(3e6));
  });

  it('takes imports from the caller, and runs studies', () => {
    const text = 'import "./machine.rotor"\nanalysis modal { modes: 2, vary k { values: [2, 5] MN/m } }';
    const { runs } = run(text, { readFile: () => MACHINE }).analyses.modal.study;
    assertClose(runs[1].modes[0].wn, naturalFrequency(5e6));
  });

  it('returns errors as diagnostics', () => {
    const text = MACHINE.replace('50 kg', '50') + MODES;
    assert.deepEqual(
      check(text, { file: 'pump.rotor' }).map(({ file, line, severity }) => [file, line, severity]),
      [['pump.rotor', 9, 'error']],
    );
    assert.deepEqual(run(text).analyses, {});
    assert.equal(run(JEFFCOTT, { analyses: ['nothing'] }).diagnostics[0].code, 'unknown-analysis');
  });

  it('refuses what is not text', () => {
    assert.throws(() => run(Buffer.from(JEFFCOTT)), /string/);
  });
});
