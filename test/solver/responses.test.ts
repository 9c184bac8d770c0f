import assert from 'node:assert/strict';
import { jeffcott, near, noticeOf, resultOf, uniform } from './solving';

const UNBALANCED = 'unbalance at wheel { magnitude: 1 kg*mm, phase: 0.5 rad }\nprobe p at wheel {}\n';
const ECCENTRICITY = 1e-4;
const magnification = (r, zeta) => 1 / Math.hypot(1 - r * r, 2 * zeta * r);
const lag = (r, zeta) => Math.atan2(2 * zeta * r, 1 - r * r);

describe('unbalance response', () => {
  it('gives a Jeffcott rotor its amplitude, phase, bearing force and bending moment', () => {
    const { text, wn, zeta, k } = jeffcott({ damping: 400 });
    const ratios = [0.5, 1, 3];
    const result = resultOf(`${text}${UNBALANCED}analysis unbalance_response { speed: [${ratios.map(r => r * wn)}] rad/s }`);
    const amplitudes = ratios.map(r => ECCENTRICITY * r * r * magnification(r, zeta));
    near(result.probes.p.amplitude, amplitudes, 1e-7);
    near(
      result.probes.p.phase,
      ratios.map(r => 0.5 - lag(r, zeta)),
      1e-7,
      1,
    );
    near(
      result.bearingForces.left.major,
      amplitudes.map(a => (k * a) / 2),
      1e-6,
    );
    near(
      result.bearingForces.damper.y,
      amplitudes.map((a, i) => 400 * ratios[i] * wn * a),
      1e-7,
    );
    near(Math.max(...result.shapes[0].moment), (k * amplitudes[0]) / 4, 1e-6);
  });

  it('finds the peak e/(2ζ√(1 − ζ²)) at ωn/√(1 − 2ζ²) on any grid, and its exact half-power points', () => {
    for (const zeta of [0.1, 5e-4, 1e-6]) {
      for (const [points, seal] of [
        ['', ''],
        [', points: 2', ''],
        [', points: 3', 'speed: [0, 3000] rad/s, kxx: [0, 1e-6] N/m'],
      ]) {
        const { k, mass, wn } = jeffcott();
        const { text } = jeffcott({ damping: 2 * zeta * Math.sqrt(k * mass), seal });
        const { peaks, amplitude } = resultOf(`${text}${UNBALANCED}analysis unbalance_response { speed: 0 rpm to 3000 rad/s${points} }`)
          .probes.p;
        const centre = 1 - 2 * zeta ** 2;
        const spread = 2 * zeta * Math.sqrt(1 - zeta ** 2);
        const [low, high] = [1, -1].map(s => wn / Math.sqrt(centre + s * spread));
        near(
          peaks.map(peak => [peak.speed, peak.amplitude]),
          [[wn / Math.sqrt(centre), ECCENTRICITY / spread]],
          1e-5,
        );
        near(peaks[0].amplificationFactor, wn / Math.sqrt(centre) / (high - low), 1e-3);
        if (!points) near(Math.max(...amplitude), ECCENTRICITY / spread, 1e-5);
      }
    }
  });

  it('calls an undamped resonance unbounded, but not one that the unbalance cannot excite', () => {
    for (const seal of ['', 'kyy: 1e-9 N/m']) {
      const { text, wn } = jeffcott({ seal, disk: 'Ip: 0.1 kg*m^2, It: 0.6 kg*m^2' });
      const { peaks, amplitude } = resultOf(`${text}${UNBALANCED}analysis unbalance_response { speed: [100, ${wn}, 900] rad/s }`).probes.p;
      assert.deepEqual([peaks.map(peak => [peak.unbounded, peak.amplitude]), amplitude[1]], [[[true, null]], null]);
      near(peaks[0].speed, wn, 1e-7);
    }
  });

  it("reads an ellipse's axes on bearings that differ in x and y", () => {
    const { text, k, mass } = jeffcott({ seal: 'kxx: 0, kyy: 0.5 MN/m' });
    const along = extra => (1e-3 * 1e4) / (k + extra - mass * 1e4);
    const probes = ['major', 'minor', '90 deg'].map((angle, i) => `probe p${i} at wheel { angle: ${angle} }\n`).join('');
    const result = resultOf(
      `${text}unbalance at wheel { magnitude: 1 kg*mm }\n${probes}analysis unbalance_response { speed: [100] rad/s }`,
    );
    near(
      Object.values(result.probes).map(probe => probe.amplitude[0]),
      [along(0), along(5e5), along(5e5)],
      1e-7,
    );
  });

  it('turns an unbalance with its own shaft', () => {
    const { text, wn, zeta } = jeffcott({ damping: 400 });
    const geared = text.replace('shaft main {', 'shaft main { speed_ratio: -2,');
    const { probes } = resultOf(
      `${geared}${UNBALANCED}probe q at wheel { angle: 90 deg }\nanalysis unbalance_response { speed: [${wn / 4}] rad/s }`,
    );
    near(probes.p.amplitude, [(ECCENTRICITY / 4) * magnification(0.5, zeta)], 1e-7);
    near(
      [probes.p.phase[0], probes.q.phase[0]],
      [-0.5, Math.PI / 2 - 0.5].map(phase => phase - lag(0.5, zeta)),
      1e-7,
      1,
    );
  });

  it('gives a bow δ/(1 − r² + 2iζr), with no bending moment at rest', () => {
    const { text, wn, zeta } = jeffcott({ damping: 400 });
    const result = resultOf(
      `${text}bow at wheel { offset: 20 µm }\nprobe p at wheel {}\nanalysis unbalance_response { speed: [0, ${wn}, ${3 * wn}] rad/s }`,
    );
    near(
      result.probes.p.amplitude,
      [0, 1, 3].map(r => 20e-6 * magnification(r, zeta)),
      1e-6,
    );
    near(Math.max(...result.shapes[0].moment), 0, 1e-6, 1);
  });

  it('tilts a skewed disk by (It − Ip)·Ω²·τ/(k − (It − Ip)·Ω²)', () => {
    const { text, k } = jeffcott({ disk: 'Ip: 1 kg*m^2, It: 0.6 kg*m^2' });
    const inertia = -0.4 * 200 ** 2;
    const tilt = (inertia * 1e-3) / (k / 4 - inertia);
    const result = resultOf(`${text}skew at wheel { angle: 1e-3 rad }\nanalysis unbalance_response { speed: [200] rad/s }`);
    near(result.bearingForces.left.major, [Math.abs((k / 4) * tilt)], 1e-6);
  });

  it('makes no peaks of the rounding on a free rotor near rest', () => {
    const { text } = uniform({ ends: '' });
    const { probes } = resultOf(
      `${text}disk wheel at 0.3 m { mass: 30 kg }\n${UNBALANCED}analysis unbalance_response { speed: 0 rpm to 3000 rpm }`,
    );
    assert.deepEqual(probes.p.peaks, []);
  });

  it('warns that an unstable rotor has no steady response', () => {
    const { text } = jeffcott({ damping: 10, seal: 'kxy: 50 kN/m, kyx: -50 kN/m' });
    assert.match(
      noticeOf(`${text}${UNBALANCED}analysis unbalance_response { speed: 0 rpm to 3000 rpm }`, 'unstable').message,
      /does not settle/,
    );
  });
});

describe('frequency response', () => {
  it('gives a Jeffcott rotor 1/(k − mω² + icω), and nothing across', () => {
    const { text, wn, zeta, k } = jeffcott({ damping: 40 });
    const ratios = [0, 0.7, 1, 2];
    const { outputs } = resultOf(`${text}analysis frequency_response { frequency: [${ratios.map(r => r * wn)}] rad/s
      input at wheel { dof: y }, output along at wheel { dof: y }, output across at wheel { dof: x }, output tilt at 0 { dof: alpha } }`);
    near(
      outputs.along.amplitude,
      ratios.map(r => magnification(r, zeta) / k),
      1e-6,
    );
    near(
      outputs.along.phase,
      ratios.map(r => -lag(r, zeta)),
      1e-6,
      1,
    );
    assert.deepEqual([outputs.across.amplitude, outputs.across.peaks], [[0, 0, 0, 0], []]);
    // The end slope of a beam under a middle load is 3δ/L, and α = −dy/dz.
    near([outputs.tilt.amplitude[0], Math.abs(outputs.tilt.phase[0])], [3 / k, Math.PI], 1e-7);
  });

  it("puts a tilting disk's resonances where its spin does, fixed or synchronous", () => {
    const { text, k } = jeffcott({ disk: 'Ip: 0.4 kg*m^2, It: 0.6 kg*m^2' });
    const peaksAt = speed =>
      resultOf(`${text}analysis frequency_response { frequency: 10 rad/s to 900 rad/s, speed: ${speed}
      input at wheel { dof: beta }, output o at wheel { dof: beta } }`).outputs.o.peaks.map(peak => peak.speed);
    near(
      peaksAt('synchronous'),
      [1, 0.2].map(inertia => Math.sqrt(k / 4 / inertia)),
      1e-7,
    );
    near(
      peaksAt('500 rad/s'),
      [-200, 200].map(spin => (spin + Math.sqrt(4e4 + 0.6 * k)) / 1.2),
      1e-7,
    );
  });

  it('gives a free inertia 1/(Jω²) in torsion, and no number at zero frequency', () => {
    const { text } = jeffcott({ disk: 'Ip: 0.4 kg*m^2, It: 0.2 kg*m^2' });
    const { amplitude } = resultOf(`${text}analysis frequency_response { motion: torsional, frequency: [0, 50] rad/s
      input at wheel { dof: theta }, output o at wheel { dof: theta } }`).outputs.o;
    assert.equal(amplitude[0], null);
    near(amplitude[1], 1e-3, 1e-8);
  });
});
