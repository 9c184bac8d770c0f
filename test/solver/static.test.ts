import assert from 'node:assert/strict';
import { jeffcott, near, noticeOf, resultOf, uniform } from './solving';

const at = (result, key, z) => result[key][result.z.findIndex(other => Math.abs(other - z) < 1e-9)];

describe('static', () => {
  it('gives a pinned beam 5wL⁴/384EI + wL²/8κGA, wL²/8 and wL/2, between its mesh points too', () => {
    const { text, weight, EI, G, area } = uniform({ od: 0.1, segment: 'shear: 0.9, elements: 1' });
    const result = resultOf(`${text}analysis static {}`);
    const [{ z, deflection, moment }] = result.diagrams;
    const middle = z.indexOf(0.5);
    near(deflection[middle], -weight * (5 / (384 * EI) + 1 / (8 * 0.9 * G * area)), 1e-9);
    near(moment[middle], weight / 8, 1e-9);
    near(result.shear, [weight / 2, -weight / 2], 1e-9);
    assert.deepEqual(
      [result.deflection, result.moment],
      [
        [0, 0],
        [0, 0],
      ],
    );
  });

  it('shares two equal spans 3 : 10 : 3, with −wl²/8 over the middle bearing', () => {
    const { text, weight } = uniform({ segment: 'shear: none' });
    const result = resultOf(`${text}bearing middle at 0.5 m { kxx: 1 kN/m }\nanalysis static {}`);
    near(
      Object.values(result.reactions),
      [3, 3, 10].map(part => (part * weight) / 16),
      1e-9,
    );
    near(at(result, 'moment', 0.5), -weight / 32, 1e-9);
  });

  it('counts a disk on a bearing, shares a place between two bearings, and loads no seal', () => {
    const { text, k } = jeffcott({ seal: 'kxx: 1 GN/m' });
    const g = 9.80665;
    const result = resultOf(`${text}disk hub at 0 { mass: 4 kg }\nbearing twin at main.end { like: left }\nanalysis static {}`);
    near(
      ['left', 'right', 'twin'].map(name => result.reactions[name]),
      [9 * g, 2.5 * g, 2.5 * g],
      1e-9,
    );
    near([at(result, 'deflection', 0.5), at(result, 'moment', 0.5), result.weights.hub], [(-10 * g) / k, 2.5 * g, 4 * g], 1e-9);
  });

  it("passes an outer shaft's load through its bearing to the inner shaft", () => {
    const { text, k } = jeffcott();
    const g = 9.80665;
    const result = resultOf(`${text}
      shaft outer { start: 0.3 m, segment { length: 0.2 m, od: 60 mm, id: 50 mm, material: light } }
      disk ring at outer.mid { mass: 8 kg }
      bearing core at outer.start { kxx: 1 MN/m }
      bearing between at outer.end { kxx: 1 MN/m, mount: main }\nanalysis static {}`);
    near(Object.values(result.reactions), [7 * g, 7 * g, 4 * g, 4 * g], 1e-9);
    near(result.deflection.at(-1), (-14 * g) / k, 1e-8);
  });

  it('magnifies the sag under a point load by 3(tan u − u)/u³ in compression', () => {
    const { k } = jeffcott();
    const u = 1;
    const result = resultOf(`${jeffcott({ shaft: `axial_force: ${(-4 * k) / 48} N` }).text}analysis static {}`);
    near(at(result, 'deflection', 0.5), ((-98.0665 / k) * 3 * (Math.tan(u) - u)) / u ** 3, 1e-5);
    near(at(result, 'moment', 0.5), ((98.0665 / 4) * Math.tan(u)) / u, 1e-5);
  });

  it('refuses a rotor that cannot stand, or that has buckled', () => {
    assert.ok(noticeOf(`${uniform({ ends: '' }).text}bearing one at 0.5 m { kxx: 1 MN/m }\nanalysis static {}`, 'not-supported'));
    assert.ok(noticeOf(`${uniform({ segment: 'axial_force: -1 MN' }).text}analysis static {}`, 'buckled'));
  });
});
