import assert from 'node:assert/strict';
import { assertClose, bearing, elements, imported, resultOf, rossFile } from './sources';

const SHAFT = elements([0, 1]);
const mass = (tag, n, values) => ({ [`PointMass_${tag}`]: { n, tag, ...values } });
const coupling = (n, values = {}) => ({
  CouplingElement_c: { n, m_l: 2, m_r: 3, Ip_l: 0.02, Ip_r: 0.03, Id_l: 0, Id_r: 0.01, L: 0.2, tag: 'c', ...values },
});

describe('importing whole machines from ROSS', () => {
  it('makes stacked supports of linked bearings and point masses', () => {
    const { machine, notes } = imported(
      rossFile({
        ...SHAFT,
        ...bearing('left', 0, { n_link: 3 }),
        ...bearing('right', 2),
        ...mass('pedestal', 3, { m: 30 }),
        ...mass('base', 4, { m: 120 }),
        ...bearing('p', 4, { n_link: 3, kxx: 2e6 }),
        ...bearing('b1', 4, { kxx: 3e6 }),
        ...bearing('b2', 4, { kxx: 4e6, kyy: 1e6 }),
      }),
    );
    assert.deepEqual(
      machine.bearings.map(({ mount }) => mount),
      [{ support: 'pedestal' }, undefined],
    );
    assert.deepEqual(
      machine.supports.map(({ name, mass, mount, coefficients: { values } }) => [name, mass, mount, values.kxx, values.kyy]),
      [
        ['pedestal', 30, 'base', 2e6, 2e6],
        ['base', 120, undefined, 7e6, 4e6],
      ],
    );
    assert.deepEqual(notes, []);
  });

  it("keeps a housing's two masses: it rings at √(k/mx) and √(k/my)", () => {
    const { text } = imported(
      rossFile({
        ...SHAFT,
        ...bearing('a', 0, { kxx: 1e9 }),
        ...bearing('b', 2, { kxx: 1e9 }),
        ...bearing('loose', 1, { n_link: 3, kxx: 0 }),
        ...mass('housing', 3, { mx: 100, my: 25 }),
        ...bearing('foot', 3),
      }),
    );
    assertClose(
      resultOf(text, 'modal { modes: 2 }').modes.map(mode => mode.wn),
      [100, 200],
      1e-8,
    );
  });

  it('makes a disk of a point mass on the shaft', () => {
    const [disk] = imported(rossFile({ ...SHAFT, ...mass('nut', 1, { m: 2 }) })).machine.disks;
    assert.deepEqual([disk.name, disk.mass, disk.at.z], ['nut', 2, 0.25]);
  });

  it('places co-axial shafts by the bearing between them', () => {
    const { machine } = imported(
      rossFile({ ...elements([0, 1, 2, 3]), ...elements([5, 6], { L: 0.1 }), ...bearing('between', 3, { n_link: 7 }) }),
    );
    assertClose(machine.shafts[1].start, 0.55, 1e-12);
    assert.deepEqual(machine.bearings[0].mount, { shaft: machine.shafts[1].name });
  });

  it('says so when a missing element leaves two shafts', () => {
    assert.match(imported(rossFile(elements([0, 1, 3]))).notes[0], /Shaft Element 3": no element leads to this one/);
  });

  it('names links that a model cannot hold', () => {
    const { notes, machine } = imported(
      rossFile({
        ...SHAFT,
        ...bearing('same shaft', 0, { n_link: 2 }),
        ...bearing('top', 1, { n_link: 3 }),
        ...mass('m', 3, { m: 1 }),
        ...mass('n', 4, { m: 1 }),
        ...bearing('f3', 3),
        ...bearing('f4', 4),
        ...bearing('bridge', 3, { n_link: 4 }),
      }),
    );
    assert.deepEqual(
      machine.bearings.map(({ name }) => name),
      ['top'],
    );
    assert.deepEqual(
      notes.map(note => /"BearingElement_(.*?)": it is not carried over/.exec(note)[1]),
      ['bridge', 'same shaft'],
    );
  });

  it('parts the shaft at a coupling, with no lever arm, as ROSS has none', () => {
    const { machine, notes } = imported(
      rossFile({ ...SHAFT, ...coupling(2, { kt_x: 1e6, kt_y: 1e6, kr_x: 10, kr_y: 30, kr_z: 5e4, ct_z: 7 }), ...elements([3]) }),
    );
    const [{ hubs, stiffness, damping }] = machine.couplings;
    assert.deepEqual(
      hubs.map(({ at, mass, Ip, It }) => [at.z, mass, Ip, It]),
      [
        [0.5, 2, 0.02, 0.01],
        [0.5, 3, 0.03, 0.01],
      ],
    );
    assert.deepEqual([stiffness, damping.axial], [{ radial: 1e6, angular: 20, axial: 0, torsional: 5e4 }, 7]);
    assert.match(notes.join(), /kr_x and kr_y differ.*hubs are put at one place/);
  });

  it('keeps a hub that has no shaft: on a heavy rotor it twists at √(k/Ip)', () => {
    const flywheel = { DiskElement_d: { n: 1, m: 1, Id: 1e6, Ip: 1e6 } };
    const { text } = imported(rossFile({ ...coupling(0, { kt_x: 1e6, kt_y: 1e6, kr_z: 200 }), ...elements([1, 2]), ...flywheel }));
    assertClose(resultOf(text, 'modal { motion: torsional, modes: 1 }').modes[0].wn, 100, 1e-6);
  });
});
