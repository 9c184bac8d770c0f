import assert from 'node:assert/strict';
import { scratchFolder } from '../cli/rotor';
import { assertClose, JEFFCOTT, naturalFrequency } from '../jeffcott';

describe('the command on Windows', () => {
  const { rotor, path } = scratchFolder({ 'a.rotor': JEFFCOTT });

  it('solves a model', () => {
    assert.equal(process.platform, 'win32');
    assertClose(rotor('run', path('a.rotor'), '--json').json.analyses.modes.modes[0].wn, naturalFrequency());
  });
});
