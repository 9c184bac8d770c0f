import assert from 'node:assert/strict';
import fc from 'fast-check';
import { linearGrid } from '../../solver/algebra/scalar';
import { dominantFrequencies, roundingRange } from '../../solver/transient/dominant';
import { AmplitudeSpectrum } from '../../solver/transient/fourier';
import { jeffcott, near, outcomeOf, resultOf } from './solving';

const STIFF = 'material stiff { density: 0, E: 2e7 GPa, poisson: 0.3 }\n';

/** A rigid 10 kg rotor on 1 MN/m in a 40 kg body on 5 MN/m: a housing, or a second shaft that stands still. */
function chain(body) {
  const lower =
    body === 'support'
      ? 'support base { mass: 40 kg, kxx: 5 MN/m, cxx: 4 kN*s/m, kzz: 5 MN/m, czz: 4 kN*s/m }'
      : `shaft base { start: -0.1 m, speed_ratio: 0, segment { length: 1.2 m, od: 100 mm, material: stiff } }
      disk at base.mid { mass: 40 kg }
      bearing c at base.start { kxx: 2.5 MN/m, cxx: 2 kN*s/m, kzz: 2.5 MN/m, czz: 2 kN*s/m }\nbearing d at base.end { like: c }`;
  return `${STIFF}shaft main { segment { length: 1 m, od: 100 mm, material: stiff } }\n${lower}
    disk wheel at main.mid { mass: 10 kg }
    bearing a at main.start { kxx: 0.5 MN/m, cxx: 500 N*s/m, kzz: 0.5 MN/m, czz: 500 N*s/m, mount: base }\nbearing b at main.end { like: a }
    probe gap at 0.37 m on main { relative_to: base }\nprobe whole at wheel {}\n`;
}

/** The two-mass chain under a unit force on its upper mass: x₁ − x₂ = (Z₂ − m₂ω²)/det, where Z = k + iωc. */
function gapReceptance(w) {
  const times = (a, b) => [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]];
  const link = [1e6, 1e3 * w],
    lower = [5e6 - 40 * w * w, 4e3 * w];
  const product = times([link[0] - 10 * w * w, link[1]], [link[0] + lower[0], link[1] + lower[1]]),
    square = times(link, link);
  const det = [product[0] - square[0], product[1] - square[1]],
    top = times(lower, [det[0], -det[1]]);
  return { size: Math.hypot(...lower) / Math.hypot(...det), phase: Math.atan2(top[1], top[0]) };
}

describe('relative probes', () => {
  for (const body of ['support', 'shaft']) {
    it(`read the gap of a two-mass chain against a ${body}, under unbalance`, () => {
      const speeds = [150, 280, 400, 900];
      const {
        probes: { gap, whole },
      } = resultOf(`${chain(body)}unbalance at wheel { magnitude: 1 kg*mm }\nanalysis unbalance_response { speed: [${speeds}] rad/s }`);
      near(
        gap.amplitude,
        speeds.map(w => 1e-3 * w * w * gapReceptance(w).size),
        1e-4,
      );
      near(
        gap.phase,
        speeds.map(w => gapReceptance(w).phase),
        1e-4,
        1,
      );
      assert.deepEqual([gap.relativeTo, whole.relativeTo], ['base', 'ground']);
    });

    it(`read it in time against a ${body}: displacement, its rates, the orbit, the spectrum and the axial motion`, () => {
      const {
        time,
        probes: { gap },
      } = resultOf(`${chain(body)}analysis time_response { speed: 0, duration: 2 s
        force at wheel { x: 1 N * cos(400 rad/s * t), y: 1 N * sin(400 rad/s * t), z: 1 N * cos(400 rad/s * t) } }`);
      const { size, phase } = gapReceptance(400);
      const rows = [
        ['displacement', 0, 0],
        ['velocity', 1, 1],
        ['acceleration', 2, 2],
        ['x', 0, 0],
        ['y', 0, -1],
        ['axial', 0, 0],
      ];
      for (const [key, power, quarters] of rows) {
        const top = size * 400 ** power;
        near(
          gap[key].slice(-40),
          time.slice(-40).map(t => top * Math.cos(400 * t + phase + (quarters * Math.PI) / 2)),
          0.01,
          top,
        );
      }
      near([Math.max(...gap.spectrum), Math.max(...gap.axialSpectrum)], [size, size], 0.02);
      near(Object.values(gap.dominant), [400, 400, 400, 400], 1e-4);
    });
  }

  it('read the wind-up of a coupling as T/k, and a twist against a support as against the ground', () => {
    const {
      time,
      probes: { windUp, housed, plain },
    } = resultOf(`${STIFF}support base { mass: 1 kg, kxx: 1 MN/m }
      shaft one { segment { length: 1 m, od: 100 mm, material: stiff } }
      shaft two { start: 1 m, segment { length: 1 m, od: 100 mm, material: stiff } }
      disk motor at one.start { mass: 1 kg, Ip: 2 kg*m^2 }\ndisk load at two.end { mass: 1 kg, Ip: 3 kg*m^2 }
      coupling at one.end { joins: two.start, torsional_stiffness: 1.2e4 N*m/rad }
      probe windUp at one.end { relative_to: two }\nprobe housed at one.end { relative_to: base }\nprobe plain at one.end {}
      analysis time_response { duration: 0.3 s, force at motor { torque: 100 N*m } }`);
    near(
      windUp.twist,
      time.map(t => (60 / 1.2e4) * (1 - Math.cos(100 * t))),
      0.01,
      0.01,
    );
    assert.deepEqual([housed.twist, windUp.torque], [plain.twist, plain.torque]);
  });
});

describe('the motions of a time response', () => {
  const TRAIN = `material light { density: 0, G: 80 GPa, poisson: 0.3 }
    shaft main { segment { length: 1 m, od: 50 mm, material: light } }
    disk motor at main.start { mass: 0 kg, Ip: 2 kg*m^2 }\ndisk load at main.end { mass: 0 kg, Ip: 3 kg*m^2 }
    probe mid at main.mid {}\n`;
  const JOURNALS = `bearing a at motor { type: short_journal, diameter: 50 mm, length: 20 mm, radial_clearance: 50 µm
      viscosity: 0.02 Pa*s, load: 1 kN }
    bearing b at load { like: a }\n`;
  const STEP = 'force at motor { torque: 1 kN*m * step(t) }\n';
  const wn = Math.sqrt(((80e9 * Math.PI * 0.05 ** 4) / 32) * (1 / 2 + 1 / 3));

  const unloaded = {
    'no bearing and no mass': ['', '0'],
    'journals at rest, with an unbalance': [`${JOURNALS}unbalance at motor { magnitude: 1 kg*mm }\n`, '0'],
    'journals that pass through rest': [JOURNALS, '-100 rpm to 100 rpm'],
    'a lateral force of zero': ['force at load { x: 0 N }\n', '0'],
  };
  for (const [what, [text, speed]] of Object.entries(unloaded)) {
    it(`are the twist alone under a torque, with ${what}`, () => {
      const { result, notices } = outcomeOf(`${TRAIN}${STEP}${text}analysis time_response { speed: ${speed}, duration: 0.2 s }`);
      assert.deepEqual([notices, result.motions], [[], ['torsional']]);
      const {
        time,
        orbits,
        probes: { mid },
      } = result;
      near(
        mid.torque,
        time.map(t => -600 * (1 - Math.cos(wn * t))),
        0.01,
        1200,
      );
      for (const key of ['displacement', 'velocity', 'acceleration', 'x', 'y'])
        assert.deepEqual(
          mid[key],
          time.map(() => 0),
        );
      assert.deepEqual(
        orbits.x,
        orbits.stations.z.map(() => orbits.time.map(() => 0)),
      );
      assert.ok(result.steps > 0 && result.error > 0);
    });
  }

  it('set the output times: twenty to each cycle of the torsional ringing', () => {
    const {
      time,
      probes: { mid },
    } = resultOf(`${TRAIN}${STEP}analysis time_response { duration: 10 s }`);
    assert.ok(time[1] <= (2 * Math.PI) / wn / 20);
    near(mid.dominant.torque, wn, 1e-3);
  });

  it('hold no torque in the shaft when it acts on the only inertia', () => {
    const {
      probes: { wheel },
    } = resultOf(`${jeffcott({ disk: 'Ip: 0.4 kg*m^2' }).text}
      analysis time_response { duration: 1 s, force at wheel { torque: 1 N*m } }`);
    near(
      wheel.torque,
      wheel.torque.map(() => 0),
      1e-6,
      1,
    );
    assert.equal(wheel.dominant.torque, null);
  });

  it('include the lateral one for each of its loads', () => {
    const { text } = jeffcott({ damping: 100, disk: 'Ip: 0.4 kg*m^2, It: 0.2 kg*m^2' });
    for (const load of [
      'gravity: true',
      'force at wheel { y: 1 N }',
      'bow at wheel { offset: 1 µm }',
      'speed: 0 to 9 Hz, skew at wheel { angle: 1 deg }',
      'speed: 9 Hz, unbalance at wheel { magnitude: 1 g*mm }',
    ]) {
      const { motions } = resultOf(`${text}disk at 0 { mass: 1 kg, Ip: 0.1 kg*m^2 }
        analysis time_response { duration: 0.05 s, force at wheel { torque: 1 N*m }, ${load} }`);
      assert.deepEqual(motions, ['lateral', 'torsional'], load);
    }
  });
});

describe('a dominant frequency', () => {
  /** Of a signal over one second, whose rates are differenced. */
  function dominant(signal, points = 1001) {
    const time = linearGrid(0, 1, points),
      rate = of => t => (of(t + 1e-6) - of(t - 1e-6)) / 2e-6;
    const series = [signal, rate(signal), rate(rate(signal))].map(each => time.map(each));
    const spectrum = new AmplitudeSpectrum(points, time[1], 64);
    return dominantFrequencies(series, spectrum, spectrum.bins(series[0]), roundingRange([series[0]]));
  }

  it('is that of a tone, wherever it lies between the lines and whatever it rides on', () => {
    const between = (min, max) => fc.double({ min, max, noNaN: true });
    fc.assert(
      fc.property(between(5, 400), between(0, 7), between(-100, 100), (cycles, phase, mean) => {
        near(dominant(t => mean + Math.cos(2 * Math.PI * cycles * t + phase))[0], 2 * Math.PI * cycles, 0.01, 2 * Math.PI);
      }),
      { seed: 1, numRuns: 100 },
    );
  });

  it('is the higher of two tones for the acceleration', () =>
    near(
      dominant(t => Math.sin(100 * t) + 0.1 * Math.sin(700 * t)),
      [100, 100, 700],
      1e-3,
    ));

  it('is absent for a constant, rounding noise on one, a drift, a single cycle and a tone too fast for the samples', () => {
    for (const signal of [() => 0, () => 3, t => 3 + 1e-15 * Math.sin(900 * t), t => t, t => 1 - Math.exp(-30 * t), t => Math.sin(7 * t)]) {
      assert.equal(dominant(signal)[0], null, String(signal));
    }
    assert.equal(dominant(t => Math.sin(900 * t), 101)[0], null);
  });

  it('is absent for a static sag, in every direction and on unequal, cross-coupled springs', () => {
    for (const seal of ['', 'kyy: 0.2 MN/m, kxy: 10 kN/m']) {
      const { probes } = resultOf(`${jeffcott({ damping: 300, seal, disk: 'Ip: 0.4 kg*m^2, It: 0.2 kg*m^2' }).text}
        probe x at 0.3 m {}\nprobe y at 0.3 m { angle: 90 deg }\nanalysis time_response { speed: 3000 rpm, duration: 1 s, gravity: true }`);
      assert.deepEqual(
        Object.values(probes).flatMap(probe => Object.values(probe.dominant)),
        new Array(6).fill(null),
      );
    }
  });

  it('is the damped natural frequency after a step, at the start or in the middle of the run', () => {
    const { text, wn, zeta } = jeffcott({ damping: 30 });
    for (const start of [0, 1]) {
      const { probes } = resultOf(`${text}analysis time_response { duration: 2 s, force at wheel { x: 1 N * step(t - ${start} s) } }`);
      near(probes.wheel.dominant.displacement, wn * Math.sqrt(1 - zeta ** 2), 2e-3);
    }
  });
});
