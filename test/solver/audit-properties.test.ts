/** What an audit must hold to on compressors as they are built. ROTOR_RUNS multiplies their number, and ROTOR_SEED picks others. */
import assert from 'node:assert/strict';
import { denseReading, denseRoots } from './dense';
import { fieldMachine } from './field-machine';
import { jobOf, near, resultOf } from './solving';

const seeds = count =>
  Array.from({ length: count * Number(process.env.ROTOR_RUNS ?? 1) }, (_, i) => Number(process.env.ROTOR_SEED ?? 3) + i);

function auditText(seed, switches) {
  const { text, probes, clearances, minimumSpeed, speed } = fieldMachine(seed, switches);
  return `${text}${probes}analysis api617 { speed: ${minimumSpeed} rad/s to ${speed} rad/s\n${clearances} }`;
}

const audit = (seed, switches) => resultOf(auditText(seed, switches));

/** Whether a result lies so near a limit that a change of this share may turn it. */
function isMarginal({ checks }, share) {
  const close = (a, b) => typeof a === 'number' && typeof b === 'number' && Math.abs(a - b) <= share * Math.abs(b);
  const failing = checks.filter(check => check.status === 'fail');
  return failing.length > 0 && failing.every(check => close(check.actual, check.limit) || close(check.amplificationFactor, 2.5));
}

function assertSameVerdict(a, b, share) {
  assert.ok(a.verdict === b.verdict || isMarginal(a, share) || isMarginal(b, share), `${a.verdict} became ${b.verdict}`);
}

const STEPS = 40;

/** The band around a peak in which a dense scan stays above half power, or reaches `reach` times the peak's speed from it. */
function denseBand(read, speed, reach) {
  const top = read(speed);
  assert.ok(
    [-1, 1].every(side => read(speed * (1 + 0.002 * side * Math.min(1, reach))) <= top * (1 + 1e-5)),
    'no maximum',
  );
  return [-Math.min(reach, 0.999), reach].map(extent => {
    const step = (extent * speed) / STEPS;
    let inner = top;
    for (let i = 1; i <= STEPS; i++) {
      const outer = read(speed + i * step);
      if (outer < top / Math.SQRT2) return speed + step * (i - (top / Math.SQRT2 - outer) / (inner - outer));
      inner = outer;
    }
    return speed * (1 + extent);
  });
}

describe('an audit of a random compressor', () => {
  for (const seed of seeds(3)) {
    describe(`of seed ${seed}`, () => {
      let plain;
      before(() => (plain = audit(seed)));

      it('is the same with a thrust bearing and an unconnected slow shaft', () => {
        const more = audit(seed, { thrust: true, slowShaft: seed % 2 ? true : 1 });
        assert.deepEqual(more, { ...plain, notAudited: [...(plain.notAudited ?? []), 'idler'] });
      });

      it('has the same verdict, unbalances and vibration when mirrored', () => {
        const mirrored = audit(seed, { mirrored: true });
        const figures = ({ cases, checks }) => [
          cases.map(({ unbalances }) => unbalances.map(({ magnitude }) => magnitude)),
          checks.filter(({ item }) => item === 'vibration').map(({ actual }) => actual),
        ];
        assert.equal(mirrored.verdict, plain.verdict);
        near(figures(mirrored), figures(plain), 1e-4);
      });

      it("fails if one of the compressor's sharp critical speeds is in the range, and for a margin only near a mode", () => {
        const { text, minimumSpeed, speed } = fieldMachine(seed, { driver: false });
        const { checks, verdict } = plain.notAudited ? audit(seed, { driver: false }) : plain;
        const range = `${0.3 * minimumSpeed} rad/s to ${1.6 * speed} rad/s`;
        const { criticalSpeeds } = resultOf(`${text}analysis critical_speeds { speed: ${range} }`);
        // A log decrement of 0.6 is an AF of 5.
        const sharp = criticalSpeeds.filter(mode => mode.whirl !== 'backward' && mode.logDec < 0.6);
        assert.ok(verdict === 'fail' || !sharp.some(mode => mode.speed >= minimumSpeed && mode.speed <= speed));
        for (const row of checks.filter(({ item, status }) => item === 'separation margin' && status === 'fail'))
          assert.ok(
            criticalSpeeds.some(mode => Math.abs(mode.speed / row.speed - 1) < 0.25),
            row.subject,
          );
      });

      it('has the same verdict however the tables are extrapolated', () => {
        assertSameVerdict(plain, audit(seed, { extrapolation: 'extend' }), 1e-3);
      });

      it('has the same verdict on another mesh', () => {
        assertSameVerdict(plain, audit(seed, { elements: 7 }), 0.03);
      });
    });
  }

  for (const seed of seeds(2)) {
    it(`of seed ${seed} has the amplification factors and the stability of a dense solve`, () => {
      const text = auditText(seed, { elements: 1, driver: false, swirl: 1 + (seed % 3) });
      const { machine, analysis } = jobOf(text);
      const { cases, checks, verdict, operatingRange, trip } = resultOf(text);
      const marked = { ...machine, marks: [...machine.marks, ...cases.flatMap(({ unbalances }) => unbalances)] };
      const rows = checks.filter(check => check.amplificationSource);
      for (const { subject, speed, amplificationFactor, amplificationSource, angle, relativeTo } of rows) {
        const { unbalances, name } = cases.find(each => subject.startsWith(each.name));
        const probe = subject.slice(name.length + 2);
        const at = analysis.probes.find(each => each.name === probe)?.at ?? unbalances[Number(probe.at(-1)) - 1];
        const read = x => denseReading(marked, x, unbalances, { at, angle, relativeTo });
        const [low, high] = denseBand(read, speed, 1.05 / amplificationFactor);
        if (amplificationSource === 'half-power points') near(amplificationFactor, speed / (high - low), 0.02);
        // The curve is at least as wide as a bound says.
        else if (amplificationSource === 'bound') assert.ok(speed / (high - low) <= 1.02 * amplificationFactor, subject);
        else assert.ok(denseRoots(marked, speed, speed).some(root => Math.abs(2 * root.dampingRatio * amplificationFactor - 1) < 0.01));
      }
      const growing = [...operatingRange, trip].some(speed =>
        denseRoots(marked, speed, speed).some(root => root.dampingRatio < -1e-6 && root.wd < 1.5 * speed),
      );
      assert.ok(!growing || verdict === 'fail');
    });
  }
});
