import assert from 'node:assert/strict';
import { linearGrid } from '../../solver/algebra/scalar';
import { Scan } from '../../solver/response/scan';
import { near } from './solving';

const peaksOf = (amplitude, points) => new Scan(x => [{ amplitude: amplitude(x), phase: 0 }], [], points).peaks(0);

describe('the search for peaks', () => {
  it('finds a half-power point in a valley that dips below it only between two samples', () => {
    // 0.85 + 0.15·cos x falls to 1/√2 where cos x = (1/√2 − 0.85)/0.15.
    const [peak] = peaksOf(
      x => 0.85 + 0.15 * Math.cos(x - 10),
      [-4.6, -3.6, -2.4, -1, 0.3, 1.5, 2.6, 3.7, 4.7].map(x => x + 10),
    );
    const half = Math.acos((Math.SQRT1_2 - 0.85) / 0.15);
    near(peak.halfPower, [10 - half, 10 + half], 1e-3);
  });

  it('finds a shallow peak on a slope that rises from each sample to the next', () => {
    // u³ − 0.03·u has its local maximum at u = −0.1.
    const peaks = peaksOf(x => 100 + (x - 10) ** 3 - 0.03 * (x - 10), linearGrid(8.25, 11.75, 8));
    near(
      peaks.map(peak => peak.speed),
      [9.9],
      1e-3,
    );
    assert.equal(peaks[0].amplificationFactor, null);
  });
});
