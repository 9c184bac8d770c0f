import assert from 'node:assert/strict';
import { EULER, jeffcott, near, noticeOf, resultOf, uniform } from './solving';

/** A Jeffcott rotor's disk, at mid-span, tilts against 12·EI/L without moving. */
function tilting(Ip, It) {
  const rotor = jeffcott({ disk: `Ip: ${Ip} kg*m^2, It: ${It} kg*m^2` });
  const stiffness = rotor.k / 4;
  return {
    ...rotor,
    stiffness,
    conical: (speed, sign) => (sign * Ip * speed + Math.sqrt((Ip * speed) ** 2 + 4 * It * stiffness)) / (2 * It),
  };
}

describe('campbell and critical speeds', () => {
  it('follows the backward tilting mode down through both bounce modes', () => {
    const { text, wn, conical } = tilting(1, 0.6);
    for (const bearings of [text, text.replace('kxx: 1e15 N/m', 'kxx: 1e15 N/m, kyy: 2e15 N/m')]) {
      const { speeds, curves } = resultOf(`${bearings}analysis campbell { speed: 0 rpm to 1500 rad/s, points: 7, modes: 4 }`);
      const byEnd = curves.toSorted((a, b) => a.wd[6] - b.wd[6]).map(curve => curve.wd);
      near(byEnd, [speeds.map(s => conical(s, -1)), speeds.map(() => wn), speeds.map(() => wn), speeds.map(s => conical(s, 1))], 1e-7);
    }
  });

  it('puts critical speeds at √(k/(h²·It ∓ h·Ip)), and a repeated one twice', () => {
    const { text, wn, stiffness } = tilting(0.4, 0.6);
    const { criticalSpeeds } = resultOf(`${text}analysis critical_speeds { speed: 0 rpm to 1000 rad/s, harmonics: [1, 2] }`);
    const want = [1, 2].flatMap(h => [wn / h, wn / h, ...[1, -1].map(sign => Math.sqrt(stiffness / (h * h * 0.6 + sign * h * 0.4)))]);
    near(
      criticalSpeeds.map(critical => critical.speed),
      want.sort((a, b) => a - b),
      2e-5,
    );
  });

  it('finds both crossings of a curve that a narrow feature of a table lifts over the line', () => {
    const { text, k, mass } = jeffcott({ seal: 'speed: [0, 299, 300, 301, 2000] rad/s, kxx: [0, 0, 1, 0, 0] MN/m, interpolation: linear' });
    const { criticalSpeeds } = resultOf(`${text}analysis campbell { speed: 250 rad/s to 2000 rad/s, points: 2 }`);
    // m·Ω² = k + 1 MN/m·(Ω − 299), and the same on the way down.
    const root = (slope, foot) => (slope - Math.sign(slope) * Math.sqrt(slope ** 2 + 4 * mass * (k - slope * foot))) / (2 * mass);
    const falling = (-1e6 + Math.sqrt(1e12 + 4 * mass * (k + 301e6))) / (2 * mass);
    near(
      criticalSpeeds.map(critical => critical.speed),
      [root(1e6, 299), root(1e6, 299), falling, falling],
      2e-5,
    );
  });

  it('finds both crossings of a curve that only just reaches over the line', () => {
    // A spline through three points is their parabola: k(Ω) = 10·Ω² + 2·(25 − (Ω − 530)²) meets m·Ω² at 525 and 535 rad/s.
    const { k } = jeffcott();
    const stiffness = [300, 600, 900].map(speed => 10 * speed ** 2 + 2 * (25 - (speed - 530) ** 2) - k);
    const { text } = jeffcott({ seal: `speed: [300, 600, 900] rad/s, kxx: [${stiffness}] N/m, interpolation: spline` });
    const { criticalSpeeds } = resultOf(`${text}analysis critical_speeds { speed: 300 rad/s to 900 rad/s }`);
    near(
      criticalSpeeds.map(critical => critical.speed),
      [525, 525, 535, 535],
      2e-5,
    );
  });

  it("finds the onset ωn·(1 + c/ηk) of internal damping's instability, in the direction of spin", () => {
    const { text, wn, k } = jeffcott({ damping: 300, shaft: 'internal_damping: 5e-4 s' });
    for (const [ratio, whirl] of [
      [1, 'forward'],
      [-1, 'backward'],
    ]) {
      const { instability } = resultOf(
        `${text.replace('shaft main {', `shaft main { speed_ratio: ${ratio},`)}analysis campbell { speed: 0 rpm to 900 rad/s }`,
      );
      near([instability.speed, instability.wd], [wn * (1 + 300 / (5e-4 * k)), wn], 2e-4);
      assert.equal(instability.whirl, whirl);
    }
  });

  it("gives a faster shaft its own critical speeds, and keeps the machine's apart", () => {
    const { text, wn } = jeffcott({ damping: 1 });
    const result = resultOf(
      `${text.replace('shaft main {', 'shaft main { speed_ratio: -2,')}analysis campbell { speed: 0 rpm to 300 rad/s }`,
    );
    near(
      [result.criticalSpeeds, result.shaftCriticalSpeeds[0].criticalSpeeds].map(list => list.map(({ speed }) => speed)),
      [
        [wn, wn],
        [wn / 2, wn / 2],
      ],
      1e-5,
    );
  });

  it('warns at a table that is read outside its range, and says where it went negative', () => {
    const model = how =>
      `${jeffcott({ seal: `\nspeed: [100, 200] rad/s, kxx: [0.1, 0.3] MN/m, extrapolation: ${how}` }).text}analysis modal {}`;
    const [held, extended] = ['hold', 'extend'].map(how => noticeOf(model(how), 'table-extrapolated'));
    assert.deepEqual([held.source.line, /negative/.test(held.message)], [7, false]);
    assert.match(extended.message, /kxx is negative \(-0.1 MN\/m at 0 rpm/);
  });
});

describe('critical speed map', () => {
  it("follows the springs in series, and meets each bearing's kxx and kyy", () => {
    const { text, k, mass } = jeffcott();
    const frequency = spring => Math.sqrt(1 / (1 / k + 1 / (2 * spring)) / mass);
    const result = resultOf(
      `${text.replace('kxx: 1e15 N/m', 'kxx: 0.2 MN/m, kyy: 3 MN/m')}analysis ucs { stiffness: 1 kN/m to 1 GN/m, points: 4 }`,
    );
    near(
      result.curves.map(curve => curve.wn),
      [[1e3, 1e5, 1e7, 1e9].map(frequency)],
      1e-7,
    );
    near(
      result.intersections.map(({ speed }) => speed),
      [2e5, 2e5, 3e6, 3e6].map(frequency),
      1e-6,
    );
  });

  it('is drawn without the curve of a journal that has no load', () => {
    const { text } = jeffcott();
    const journal =
      'bearing idle at 0 { type: short_journal, diameter: 30 mm, length: 10 mm, radial_clearance: 30 µm, viscosity: 0.02 Pa*s }';
    const result = resultOf(
      `${text.replace('left at main.start', 'left at main.mid')}${journal}\nanalysis ucs { stiffness: 1 N/m to 10 N/m }`,
    );
    assert.deepEqual(Object.keys(result.bearings), ['left', 'right']);
    near(result.curves[0].wn[0], Math.sqrt(3 / 10), 1e-4);
  });

  it('runs from a free beam to a pinned one', () => {
    const { text, beam } = uniform({ segment: EULER });
    const { curves } = resultOf(`${text}analysis ucs { stiffness: 1 kN/m to 1e15 N/m, modes: 3 }`);
    near(
      [curves[2].wn[0], ...curves.map(curve => curve.wn[19])],
      [4.730041 ** 2, ...[1, 4, 9].map(n => n * Math.PI ** 2)].map(value => value * beam),
      1e-3,
    );
  });

  it("gives the forward critical speeds when synchronous, of which a thin disk's tilt has none", () => {
    for (const Ip of [0.4, 1]) {
      const { text, wn, stiffness } = tilting(Ip, 0.6);
      const { curves } = resultOf(`${text}analysis ucs { stiffness: 1e14 N/m to 1e15 N/m, synchronous: true }`);
      near(
        curves.map(curve => curve.wn[0]),
        Ip < 0.6 ? [wn, Math.sqrt(stiffness / 0.2)] : [wn],
        1e-7,
      );
    }
  });
});
