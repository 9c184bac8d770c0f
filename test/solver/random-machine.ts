import fc from 'fast-check';

const between = (low, high) => fc.integer({ min: 0, max: 1000 }).map(i => Number((low + ((high - low) * i) / 1000).toPrecision(6)));
const decades = (low, high) => between(low, high).map(power => Number((10 ** power).toPrecision(4)));
const sometimes = (arbitrary, otherwise, odds = 3) =>
  fc.oneof({ weight: odds, arbitrary: fc.constant(otherwise) }, { weight: 1, arbitrary });

const segment = fc.record({
  length: between(0.05, 0.4),
  od: between(0.03, 0.12),
  taper: sometimes(between(0.7, 1.3), 1),
  bore: sometimes(between(0.2, 0.6), 0),
  sleeve: sometimes(between(1.1, 1.5), 0),
  elements: fc.integer({ min: 1, max: 2 }),
});
const disk = fc.record({ node: fc.nat(20), mass: decades(0, 2), radius: between(0, 0.2), flatness: between(0.5, 2) });
const bearing = fc.record({
  k: decades(3, 15),
  c: sometimes(decades(1, 5.5), 0, 1),
  uneven: sometimes(between(0.3, 3), 1, 2),
  cross: sometimes(between(-0.4, 0.4), 0),
  skew: sometimes(between(-0.3, 0.3), 0, 6),
  onSupport: fc.boolean(),
});
const shaft = fc.record({
  segments: fc.array(segment, { minLength: 2, maxLength: 4 }),
  disks: fc.array(disk, { maxLength: 3 }),
  bearings: fc.tuple(bearing, bearing),
  inboard: fc.boolean(),
  ratio: fc.constantFrom(1, 1.5, -1.5, -1, 0.4),
});

/** Stepped, tapered, hollow and sleeved shafts, alone or in pairs, on supports, with cross-coupled bearings of 1e3 to 1e15 N/m. */
export const machines = fc.record({
  first: shaft,
  second: sometimes(shaft, undefined),
  intershaft: fc.boolean(),
  isotropic: fc.boolean(),
  support: sometimes(fc.record({ mass: decades(1, 2.5), k: decades(5, 10), c: decades(1, 4) }), undefined, 2),
  seal: sometimes(fc.record({ q: decades(3, 6.5), c: decades(1, 3.5) }), undefined),
  speed: fc.oneof(fc.constant(0), between(10, 2000), between(10, 300)),
});

const US = {
  m: [0.0254, 'in'],
  kg: [0.45359237, 'lbm'],
  'N/m': [4.4482216152605 / 0.0254, 'lbf/in'],
  'N*s/m': [4.4482216152605 / 0.0254, 'lbf*s/in'],
  'kg*m^2': [0.45359237 * 0.0254 ** 2, 'lbm*in^2'],
};

/** The machine as text: in either system of units, with its blocks in either order, or end for end. */
export function machineText(spec, { us = false, reversed = false, mirrored = false } = {}) {
  const q = (value, unit) => (us ? `${value / US[unit][0]} ${US[unit][1]}` : `${value} ${unit}`);
  const blocks = [];
  const shafts = [spec.first, spec.second].filter(Boolean);
  const lengthOf = ({ segments }) => segments.reduce((sum, s) => sum + s.length, 0);
  // A second shaft starts where the first does, so a bearing between them can stand there.
  shafts.forEach((own, s) => {
    const { segments, disks, bearings, inboard } = own;
    const count = segments.length;
    const at = node => `at node ${mirrored ? count - node : node} on s${s}`;
    const lines = segments.map(({ length, od, taper, bore, sleeve, elements }) => {
      const ends = mirrored ? [od * taper, od] : [od, od * taper];
      const range = factor => ends.map(d => q(d * factor, 'm')).join(' to ');
      const layer = sleeve ? `, layer { od: ${range(sleeve)}, id: ${range(1)} }` : '';
      return `segment { length: ${q(length, 'm')}, od: ${range(1)}, id: ${q(bore * od, 'm')}, elements: ${elements}${layer} }`;
    });
    const start = mirrored ? -lengthOf(own) : 0;
    blocks.push(
      `shaft s${s} { material: steel, start: ${q(start, 'm')}, speed_ratio: ${s ? own.ratio : 1}\n${(mirrored ? lines.reverse() : lines).join('\n')}\n}`,
    );
    disks.forEach(({ node, mass, radius, flatness }, d) => {
      const It = (mass * radius ** 2) / 4;
      blocks.push(
        `disk d${s}${d} ${at(node % (count + 1))} { mass: ${q(mass, 'kg')}, It: ${q(It, 'kg*m^2')}, Ip: ${q(flatness * It, 'kg*m^2')} }`,
      );
    });
    bearings.forEach(({ k, c, uneven, cross, skew, onSupport }, b) => {
      const [yy, lopsided] = spec.isotropic ? [1, 0] : [uneven, skew];
      const mount = s === 1 && b === 0 && spec.intershaft ? ', mount: s0' : spec.support && onSupport ? ', mount: casing' : '';
      blocks.push(
        `bearing b${s}${b} ${at(b === 0 ? 0 : inboard ? count - 1 : count)} { kxx: ${q(k, 'N/m')}, kyy: ${q(k * yy, 'N/m')}, ` +
          `kxy: ${q(k * (cross + lopsided), 'N/m')}, kyx: ${q(-k * cross, 'N/m')}, cxx: ${q(c, 'N*s/m')}${mount} }`,
      );
    });
    if (s === 0 && spec.seal)
      blocks.push(`seal eye ${at(1)} { kxy: ${q(spec.seal.q, 'N/m')}, kyx: ${q(-spec.seal.q, 'N/m')}, cxx: ${q(spec.seal.c, 'N*s/m')} }`);
  });
  const { support } = spec;
  if (support) blocks.push(`support casing { mass: ${q(support.mass, 'kg')}, kxx: ${q(support.k, 'N/m')}, cxx: ${q(support.c, 'N*s/m')} }`);
  return `${(reversed ? blocks.reverse() : blocks).join('\n')}\n`;
}

/** `ROTOR_RUNS` multiplies the number of cases, and `ROTOR_SEED` picks others. */
export function holds(runs, arbitrary, check) {
  const numRuns = runs * Number(process.env.ROTOR_RUNS ?? 1);
  const seed = Number(process.env.ROTOR_SEED ?? 617);
  fc.assert(fc.property(fc.noBias(arbitrary), check), { numRuns, seed, endOnFailure: true, includeErrorInReport: true });
}
