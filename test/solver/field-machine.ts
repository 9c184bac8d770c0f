/** Seeded compressors as they are built: unequal speed tables, swirling seals, housings, overhangs, and a driver on the same skid. */
import fc from 'fast-check';

const RPM = Math.PI / 30;
/** The rows of the bearings' tables, over the maximum continuous speed. */
const TABLE_ROWS = [0.1, 0.35, 0.6, 0.85, 1.1, 1.35, 1.6];

const digits = value => Number(value.toPrecision(5));
const list = values => `[${values.map(digits).join(', ')}]`;

/** Each figure is drawn whatever the switches say, so that a switch changes nothing else. */
function draw(seed) {
  const stream = fc.sample(fc.noBias(fc.nat(1e6)), { seed, numRuns: 64 });
  const next = () => stream.pop() / (1e6 + 1);
  const between = (low, high) => low + (high - low) * next();
  const spread = (low, high) => low * (high / low) ** next();
  const millimetres = length => Math.round(1000 * length) / 1000;
  const core = between(0.09, 0.17);
  const span = millimetres(core * between(7, 12));
  const stageCount = 2 + Math.floor(4 * next());
  const stageMass = (core / 0.12) ** 2 * between(12, 35);
  const rotorMass = 6130 * core ** 2 * span + stageCount * stageMass;
  const shaftStiffness = (48 * 2.1e11 * Math.PI * core ** 4) / 64 / span ** 3;
  const rigidCritical = Math.sqrt(shaftStiffness / (0.6 * rotorMass));
  const bearing = () => {
    const k = shaftStiffness * spread(0.6, 4);
    return { k, c: (k / rigidCritical) * spread(0.25, 1.2), ratio: between(1.1, 2.2), rise: between(0.1, 0.7), swirl: between(0, 0.12) };
  };
  return {
    core,
    span,
    rotorMass,
    rigidCritical,
    rpm: 100 * Math.round(Math.min(20000, (rigidCritical * spread(0.5, 2.6)) / RPM) / 100),
    turndown: between(0.7, 0.9),
    ends: [millimetres(between(0.14, 0.3)), millimetres(between(0.12, 0.26))],
    endMasses: [stageMass * between(0.5, 1.3), stageMass * between(0.5, 1.3)],
    stages: Array.from({ length: stageCount }, (_, i) => ({ share: (i + between(0.8, 1.2)) / (stageCount + 1), mass: stageMass })),
    bearings: [bearing(), bearing()],
    seal: { q: shaftStiffness * spread(0.004, 0.12), whirlRatio: between(0.4, 0.9) },
    housing: { mass: rotorMass * between(0.5, 2), k: shaftStiffness * spread(6, 30), ratio: between(1.2, 2), zeta: between(0.02, 0.08) },
    skid: { mass: rotorMass * between(30, 100), wn: between(60, 160), driverRatio: digits(between(0.12, 0.4)) },
    housings: next() < 0.4,
    driver: next() < 0.3,
    overhangs: Math.floor(3 * next()),
  };
}

const disk = (name, z, mass) =>
  `disk ${name} at ${digits(z)} m on main { mass: ${digits(mass)} kg, ` +
  `Ip: ${digits(0.014 * mass)} kg*m^2, It: ${digits(0.008 * mass)} kg*m^2 }`;

function driverText({ skid: { mass, wn, driverRatio } }, turn, mesh) {
  const k = mass * wn ** 2;
  const c = 0.16 * mass * wn;
  return `support skid { mass: ${digits(mass)} kg, kxx: ${digits(k)} N/m, kyy: ${digits(2 * k)} N/m, cxx: ${digits(c)} N*s/m }
shaft motor {
  material: steel, start: -3.5 m, speed_ratio: ${turn * driverRatio}
  segment { length: 0.3 m, od: 140 mm${mesh} }
  segment { length: 1.8 m, od: 240 mm${mesh} }
  segment { length: 0.4 m, od: 140 mm${mesh} }
}
disk motor_core at -2.3 m on motor { mass: 900 kg, Ip: 40 kg*m^2, It: 110 kg*m^2 }
bearing motor_a at node 1 on motor { kxx: 150 MN/m, kyy: 350 MN/m, cxx: 400 kN*s/m, cyy: 700 kN*s/m, mount: skid }
bearing motor_b at node 2 on motor { like: motor_a }`;
}

/** A dozen lightly damped modes below 1000 rad/s. Nothing joins it to the rest. */
const slowShaftText = (ratio, mesh) => `shaft idler {
  material: steel, start: 5 m, speed_ratio: ${ratio}
  segment { length: 1.5 m, od: 40 mm${mesh} }
  segment { length: 1.5 m, od: 40 mm${mesh} }
}
disk idler_a at 5.8 m on idler { mass: 60 kg, Ip: 1 kg*m^2, It: 0.6 kg*m^2 }
disk idler_b at 7.1 m on idler { like: idler_a }
bearing idler_left at idler.start { kxx: 2 MN/m, kyy: 3 MN/m, cxx: 3 kN*s/m }
bearing idler_right at idler.end { like: idler_left }`;

/**
 * The compressor is the first shaft, `main`, on the bearings `de` and `nde`, with the disks `stage1`, `stage2`… and the seal `drum`.
 * The seed decides `housings`, `driver` and `overhangs` (0, 1 or 2) unless they are given. The other switches:
 * - `thrust`: adds a bearing with `kzz` alone;
 * - `slowShaft`: adds the unconnected shaft `idler`, at this speed ratio (`true` is 0.05);
 * - `mirrored`: reverses every shaft, the xy terms and the probes' angles;
 * - `extrapolation`: of the tables, which cover 0.1 to 1.6 times the speed;
 * - `elements`: for each segment, in place of the automatic mesh;
 * - `swirl`: a factor on all cross-coupling. At 1 some machines are unstable; at 0 none is.
 *
 * `text` is the machine alone. `probes` may follow it; `clearances` and `impellers` go inside an analysis. Speeds are in rad/s.
 */
export function fieldMachine(seed, switches = {}) {
  const drawn = draw(seed);
  const { core, span, ends, rpm, seal, housing, housings, driver, overhangs, ...rest } = { ...drawn, ...switches };
  const { thrust, slowShaft, mirrored, extrapolation = 'hold', elements, swirl = 1 } = rest;
  const turn = mirrored ? -1 : 1;
  const mesh = elements ? `, elements: ${elements}` : '';
  const journals = [ends[0], ends[0] + span];
  const length = journals[1] + ends[1];
  const stages = drawn.stages.map(({ share, mass }, i) => ({ name: `stage${i + 1}`, z: digits(ends[0] + share * span), mass }));
  const segment = (size, od) => `  segment { length: ${digits(size)} m, od: ${digits(od)} m${mesh} }`;
  const column = value => list(TABLE_ROWS.map(value));
  const table = `speed: ${column(row => row * rpm)} rpm, extrapolation: ${extrapolation}`;
  const crossed = value => `kxy: ${column(row => turn * swirl * value(row))} N/m, kyx: ${column(row => -turn * swirl * value(row))} N/m`;
  const bearing = (name, i) => {
    const { k, c, ratio, rise, swirl: share } = drawn.bearings[i];
    const stiffness = row => k * (1 + rise * (row - 1));
    const damping = row => c / (0.6 + 0.4 * row);
    return `bearing ${name} at ${digits(journals[i])} m on main {
  ${table}, mount: ${housings ? `${name}_housing` : driver ? 'skid' : 'ground'}
  kxx: ${column(stiffness)} N/m, kyy: ${column(row => ratio * stiffness(0.5 + row / 2))} N/m
  cxx: ${column(damping)} N*s/m, cyy: ${column(row => Math.sqrt(ratio) * damping(row))} N*s/m
  ${crossed(row => share * k * row)}
}`;
  };
  const support = name =>
    `support ${name}_housing { mass: ${digits(housing.mass)} kg, ` +
    `kxx: ${digits(housing.k)} N/m, kyy: ${digits(housing.ratio * housing.k)} N/m, ` +
    `cxx: ${digits(2 * housing.zeta * Math.sqrt(housing.k * housing.mass))} N*s/m, mount: ${driver ? 'skid' : 'ground'} }`;
  const sealDamping = seal.q / (seal.whirlRatio * rpm * RPM);
  const text = [
    `shaft main {\n  material: steel, speed_ratio: ${turn}`,
    ...[segment(ends[0], 0.65 * core), segment(0.1 * span, 0.75 * core), segment(0.4 * span, core)],
    ...[segment(0.4 * span, core), segment(0.1 * span, 0.75 * core), segment(ends[1], 0.65 * core), '}'],
    ...stages.map(({ name, z, mass }) => disk(name, z, mass)),
    ...[disk('hub', 0.02, drawn.endMasses[0]), disk('end_wheel', length - 0.02, drawn.endMasses[1])].slice(0, overhangs),
    ...(housings ? ['de', 'nde'].map(support) : []),
    ...['de', 'nde'].map(bearing),
    `seal drum at ${stages.at(-1).name} { ${table}, ${crossed(row => seal.q * row ** 2)}, cxx: ${column(row => sealDamping * row)} N*s/m }`,
    ...(thrust ? [`bearing thrust at ${digits(length - 0.06)} m on main { kzz: 600 MN/m, czz: 100 kN*s/m }`] : []),
    ...(driver ? [driverText(drawn, turn, mesh)] : []),
    ...(slowShaft ? [slowShaftText(turn * (slowShaft === true ? 0.05 : slowShaft), mesh)] : []),
  ];
  const probes = [
    ['de', journals[0] + 0.05],
    ['nde', journals[1] - 0.05],
  ].flatMap(([name, z]) =>
    [
      ['x', 45],
      ['y', 135],
    ].map(([axis, angle]) => `probe ${name}_${axis} at ${digits(z)} m on main { angle: ${turn * angle} deg }`),
  );
  const stageData = `power: ${digits(3 * drawn.rotorMass)} kW, diameter: 380 mm, width: 18 mm, density_ratio: 1.3`;
  return {
    text: `${text.join('\n')}\n`,
    probes: `${probes.join('\n')}\n`,
    clearances: stages.map(({ name }) => `clearance ${name}_eye at ${name} { diametral: 0.4 mm }\n`).join(''),
    impellers: stages.map(({ name }) => `impeller ${name}_wheel at ${name} { ${stageData} }\n`).join(''),
    /** The maximum continuous speed. */
    speed: rpm * RPM,
    minimumSpeed: drawn.turndown * rpm * RPM,
    journals,
    housings,
    driver,
    overhangs,
  };
}
