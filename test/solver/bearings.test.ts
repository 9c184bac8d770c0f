import assert from 'node:assert/strict';
import { bearingModel } from '../../solver/assembly/bearing-models';
import { interpolate } from '../../solver/model/interpolation';
import { jeffcott, near, noticeOf, resultOf } from './solving';

describe('tables', () => {
  it("interpolate and extend as SciPy 1.17's PchipInterpolator and CubicSpline do", () => {
    const x = [1, 2, 4, 8, 9];
    const y = [2, 2.2, 9, 3, 3.5];
    const read = (method, count) => [0, 1.5, 3, 8.7, 10].map(interpolate(x.slice(0, count), y.slice(0, count), method));
    near(read('pchip', 5), [2.31235955056, 2.05702247191, 5.68595505618, 3.2597, 4.6], 1e-10);
    near(read('spline', 5), [8.66233766234, 1.46387987013, 5.71558441558, 3.01497727273, 7.85194805195], 1e-10);
    near(read('spline', 3), [3.93333333333, 1.83333333333, 4.53333333333, 58.5693333333, 80.6], 1e-10);
  });
});

describe('bearings from geometry', () => {
  const journal = { type: 'short_journal', diameter: 0.1, length: 0.03, radialClearance: 1e-4, viscosity: 0.1 };

  /** Reynolds's equation for a short bearing, integrated over the half of the film that has pressure. */
  function filmForce([x, y, vx, vy], speed) {
    const force = [0, 0];
    const steps = 4000;
    const middle = Math.atan2(vy - (speed * x) / 2, vx + (speed * y) / 2);
    for (let i = 0; i < steps; i++) {
      const angle = middle + Math.PI * ((i + 0.5) / steps - 0.5);
      const cos = Math.cos(angle);
      const sin = Math.sin(angle);
      const film = 1e-4 - x * cos - y * sin;
      const pressure = ((0.1 * 0.03 ** 3) / film ** 3) * (vx * cos + vy * sin - (speed / 2) * (x * sin - y * cos));
      [cos, sin].forEach((part, k) => {
        force[k] -= (pressure * part * 0.05 * Math.PI) / steps;
      });
    }
    return force;
  }

  it('give a short journal the position and the eight derivatives of its oil film, in both directions of spin', () => {
    for (const speed of [157, -40]) {
      const { eccentricity, attitudeAngle } = bearingModel(journal).film.position(525, speed);
      const got = bearingModel(journal).coefficients(525, speed);
      const state = [Math.sign(speed) * Math.sin(attitudeAngle), -Math.cos(attitudeAngle), 0, 0].map(part => 1e-4 * eccentricity * part);
      near(filmForce(state, speed), [0, 525], 1e-6, 525);
      ['kx', 'ky', 'cx', 'cy'].forEach(([kind, axis], j) => {
        const step = kind === 'k' ? 1e-9 : 1e-7;
        const [up, down] = [step, -step].map(by =>
          filmForce(
            state.map((value, i) => (i === j ? value + by : value)),
            speed,
          ),
        );
        near(
          [got[`${kind}x${axis}`], got[`${kind}y${axis}`]],
          [0, 1].map(k => (down[k] - up[k]) / (2 * step)),
          1e-5,
          got[`${kind}yy`],
        );
      });
    }
  });

  it("give a ball and a roller bearing the figures in ROSS's documentation", () => {
    const ball = bearingModel({ type: 'ball', balls: 8, ballDiameter: 0.03, contactAngle: Math.PI / 6 }).coefficients(500, 0);
    const roller = bearingModel({ type: 'roller', rollers: 8, rollerLength: 0.03, contactAngle: Math.PI / 6 }).coefficients(500, 0);
    near([ball.kxx, ball.kyy, roller.kxx, roller.kyy], [4.64168838e7, 1.00906269e8, 2.72821927e8, 5.56779444e8], 1e-8);
  });

  it('take their load from the static analysis, and have no film at rest', () => {
    const text = jeffcott().text.replace(
      'kxx: 1e15 N/m',
      'type: short_journal, diameter: 30 mm, length: 10 mm, radial_clearance: 30 µm, viscosity: 0.02 Pa*s',
    );
    near(resultOf(`${text}analysis modal { speed: 1000 rpm, modes: 2 }`).bearings.left.load, 5 * 9.80665, 1e-9);
    assert.match(noticeOf(`${text}analysis modal { speed: 0 rpm }`, 'journal-at-rest').message, /left has no oil film at zero speed/);
  });
});
