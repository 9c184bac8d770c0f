import assert from 'node:assert/strict';
import { EULER, jeffcott, near, noticeOf, outcomeOf, resultOf, twice, uniform } from './solving';

const PROBE = 'probe p at wheel {}\n';

/** The response to a unit step in static deflection. */
function stepResponse(t, wn, zeta) {
  const root = Math.sqrt(1 - zeta ** 2);
  return t < 0 ? 0 : 1 - Math.exp(-zeta * wn * t) * (Math.cos(root * wn * t) + (zeta / root) * Math.sin(root * wn * t));
}

describe('time response', () => {
  it('rings after a step load that falls between the samples, also on a part without mass', () => {
    const { text, wn, zeta, k } = jeffcott({ damping: 100 });
    const {
      time,
      probes: { p, quarter },
    } = resultOf(`${text}${PROBE}probe quarter at 0.25 m {}
      force at 0.25 m { x: 100 N * step(t - 0.0123 s) }\nanalysis time_response { speed: 0, duration: 0.4 s, points: 21 }`);
    // A load at a quarter of the span moves the middle 11/16 as far as one there, and its own place 9/16.
    const middle = time.map(t => (((11 / 16) * 100) / k) * stepResponse(t - 0.0123, wn, zeta));
    near(p.displacement, middle, 1e-3, Math.max(...middle));
    near(
      quarter.displacement,
      middle.map((x, i) => (11 / 16) * x + (i ? ((9 / 16 - 121 / 256) * 100) / k : 0)),
      1e-3,
      Math.max(...middle),
    );
  });

  it('keeps the phase of an undamped ringing over a thousand cycles, however the samples fall', () => {
    const { text, wn, k } = jeffcott({ shaft: 'elements: 2' });
    for (const points of [11, 10001]) {
      const { time, probes } = resultOf(
        `${text}${PROBE}force at wheel { x: 100 N }\nanalysis time_response { speed: 0, duration: 35 s, points: ${points} }`,
      );
      near(
        probes.p.displacement,
        time.map(t => (100 / k) * stepResponse(t, wn, 0)),
        0.01,
        200 / k,
      );
    }
  });

  it('does not step over a narrow pulse, whatever its form', () => {
    const { text, wn, mass } = jeffcott();
    const pulses = {
      'exp(-((t - 0.73 s) / 0.01 ms)^2)': Math.sqrt(Math.PI),
      'step(t - 0.72999 s) * step(0.73001 s - t)': 2,
      'max(0, 1 - abs(t - 0.73 s) / 0.01 ms)': 1,
      '1 / (1 + ((t - 0.73 s) / 0.01 ms)^2)^2': Math.PI / 2,
    };
    for (const [pulse, area] of Object.entries(pulses)) {
      const { time, probes } = resultOf(
        `${text}${PROBE}force at wheel { x: 1 kN * (${pulse}) }\nanalysis time_response { speed: 0, duration: 1 s, points: 11 }`,
      );
      const swing = (1e-2 * area) / (mass * wn);
      near(
        probes.p.displacement,
        time.map(t => (t < 0.73 ? 0 : swing * Math.sin(wn * (t - 0.73)))),
        0.01,
        swing,
      );
    }
  });

  it('refines the automatic mesh for a short pulse, as the modal series of a pinned beam says', () => {
    const { text, beam, density, area } = uniform({ length: 3, segment: EULER, ends: 'kxx: 1e13 N/m' });
    const { time, probes } = resultOf(`${text}probe p at 0.6 m {}
      force at 0.6 m { x: 100 N * step(0.0002 s - t) }\nanalysis time_response { speed: 0, duration: 0.004 s, points: 21 }`);
    const series = time.map(t => {
      let sum = 0;
      for (let n = 1; n <= 300; n++) {
        const wn = (n * Math.PI) ** 2 * beam;
        const pulse = stepResponse(t, wn, 0) - stepResponse(t - 0.0002, wn, 0);
        sum += (200 * Math.sin(0.2 * n * Math.PI) ** 2 * pulse) / (3 * density * area * wn ** 2);
      }
      return sum;
    });
    near(probes.p.displacement, series, 0.01, Math.max(...series));
  });

  it('settles to the harmonic response, with its velocity, acceleration and spectrum', () => {
    const model = `${jeffcott({ damping: 800, seal: 'kyy: 0.2 MN/m' }).text}${PROBE}unbalance at wheel { magnitude: 1 kg*mm, phase: 1 rad }\n`;
    const {
      amplitude: [a],
      phase: [phase],
    } = resultOf(`${model}analysis unbalance_response { speed: [300] rad/s }`).probes.p;
    const {
      time,
      frequencies,
      probes: { p },
    } = resultOf(`${model}analysis time_response { speed: 300 rad/s, duration: 2 s }`);
    const late = time.slice(-50);
    ['displacement', 'velocity', 'acceleration'].forEach((key, n) =>
      near(
        p[key].slice(-50),
        late.map(t => a * 300 ** n * Math.cos(300 * t + phase + (n * Math.PI) / 2)),
        0.01,
        a * 300 ** n,
      ),
    );
    const top = Math.max(...p.spectrum);
    near([top, frequencies[p.spectrum.indexOf(top)]], [a, 300], 0.01);
  });

  it('follows a slow force between its steps, kink and all, with its velocity and acceleration', () => {
    const { text, k } = jeffcott({ damping: 3000, mass: 1 });
    const respond = force =>
      resultOf(`${text}${PROBE}force at wheel { x: 1 N * ${force} }\nanalysis time_response { speed: 0, duration: 100 s, points: 2001 }`);
    const { time, steps, probes } = respond('sin(0.3 rad/s * t)');
    const [size, lag] = [1 / Math.hypot(k - 0.09, 900), Math.atan2(900, k - 0.09)];
    ['displacement', 'velocity', 'acceleration'].forEach((key, n) => {
      const want = time.slice(20).map(t => size * 0.3 ** n * Math.sin(0.3 * t - lag + (n * Math.PI) / 2));
      near(probes.p[key].slice(20), want, 0.01, size * 0.3 ** n);
    });
    assert.ok(steps < time.length);
    const cusp = t => Math.exp(-Math.abs(t - 50.33) / 20) / k;
    near(respond('exp(-abs(t - 50.33 s) / 20 s)').probes.p.displacement.slice(20), time.slice(20).map(cusp), 0.01, 1 / k);
  });

  it('starts from the static sag and stays there, and follows it as the bearings stiffen in a slow run-up', () => {
    const { text, k } = jeffcott({ damping: 1000, seal: 'speed: [0, 100] rad/s, kxx: [0, 1] MN/m' });
    const model = `${text}probe p at wheel { angle: 90 deg }\n`;
    const sagOf = speed =>
      resultOf(`${model}analysis time_response { speed: ${speed}, duration: 50 s, points: 6, gravity: true }`).probes.p.displacement;
    near(sagOf('0'), new Array(6).fill(-98.0665 / k), 1e-7);
    near(
      sagOf('0 rpm to 100 rad/s'),
      [0, 1, 2, 3, 4, 5].map(i => -98.0665 / (k + 2e5 * i)),
      1e-3,
    );
  });

  it("runs up as Duhamel's integral of the unbalance force says, with a waterfall that follows the speed", () => {
    const { text, wn, zeta, mass } = jeffcott({ damping: 100 });
    const wd = wn * Math.sqrt(1 - zeta ** 2);
    const rate = 200;
    const result = resultOf(
      `${text}${PROBE}unbalance at wheel { magnitude: 1 kg*mm }\nanalysis time_response { speed: 0 rpm to 600 rad/s, duration: 3 s }`,
    );
    const force = t => 1e-3 * ((rate * t) ** 2 * Math.cos((rate * t * t) / 2) + rate * Math.sin((rate * t * t) / 2));
    const duhamel = t => {
      let sum = 0;
      for (let s = t / 2e5; s < t; s += t / 1e5) sum += force(s) * Math.exp(-zeta * wn * (t - s)) * Math.sin(wd * (t - s));
      return (sum * t) / 1e5 / (mass * wd);
    };
    const { displacement, waterfall } = result.probes.p;
    const picks = [0.02, 0.3, 0.4, 0.5, 1].map(share => Math.round(share * (result.time.length - 1)));
    near(
      picks.map(i => displacement[i]),
      picks.map(i => duhamel(result.time[i])),
      2e-3,
      Math.max(...displacement),
    );
    near(result.waterfall.frequencies[waterfall.at(-1).indexOf(Math.max(...waterfall.at(-1)))], result.waterfall.speeds.at(-1), 0.03);
  });

  it('twists a two-inertia shaft to T·J₂/(J₁ + J₂)·(1 − cos ωt) under a step torque', () => {
    const { text } = jeffcott({ disk: 'Ip: 0.4 kg*m^2, It: 0.2 kg*m^2' });
    const k = ((200e9 / 2.6) * Math.PI * 0.03 ** 4) / 32 / 0.5;
    const wn = Math.sqrt(k * (2.5 + 10));
    const {
      time,
      probes: { p },
    } = resultOf(`${text}disk hub at 0 { mass: 1 kg, Ip: 0.1 kg*m^2, It: 0.05 kg*m^2 }\nprobe p at 0 {}
      force at hub { torque: 50 N*m }\nanalysis time_response { speed: 0, duration: 1 s, points: 51 }`);
    near(
      p.torque,
      time.map(t => -40 * (1 - Math.cos(wn * t))),
      0.01,
      80,
    );
    near(
      p.twist,
      time.map(t => ((0.8 * 40) / k) * (1 - Math.cos(wn * t))),
      0.01,
      64 / k,
    );
  });

  it('stops a response that grows without bound, at constant speed and in a run-up', () => {
    const model = `${jeffcott({ damping: 10, seal: 'kxy: 100 kN/m, kyx: -100 kN/m' }).text}${PROBE}unbalance at wheel { magnitude: 1 kg*mm }\n`;
    for (const speed of ['300 rad/s', '0 rpm to 300 rad/s']) {
      const { result, notices } = outcomeOf(`${model}analysis time_response { speed: ${speed}, duration: 5 s }`);
      assert.deepEqual([result, /grows without bound/.test(notices.at(-1).message)], [undefined, true]);
    }
  });

  it('names a force that has no value, and warns of samples too sparse for the load', () => {
    const model = force =>
      `${jeffcott({ damping: 100 }).text}${PROBE}force at wheel { x: ${force} }\nanalysis time_response { speed: 0, duration: 1 s, points: 11 }`;
    assert.equal(noticeOf(model('1 N * sqrt(0.5 - t / 1 s)'), 'not-finite').source.line, 8);
    assert.ok(noticeOf(model('1 N * sin(50 Hz * t)'), 'aliased'));
  });
});

describe('a time response with gravity', () => {
  it('starts a Jeffcott rotor half the elevation of one seat above its sag m·g/k', () => {
    const { text, k, mass } = jeffcott({ damping: 100 });
    const raised = text.replace('{ like: left }', '{ like: left, elevation: 1 mm }');
    const { probes } = resultOf(`${raised}analysis time_response { duration: 0.05 s, gravity: true, probe p at wheel { angle: 90 deg } }`);
    near([probes.p.displacement[0], probes.p.displacement.at(-1)], twice([0.5e-3 - (mass * 9.80665) / k]), 1e-6);
  });
});
