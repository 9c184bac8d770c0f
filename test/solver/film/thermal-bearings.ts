import fc from 'fast-check';

export const DEGREE = Math.PI / 180;

/** ISO VG 32, 46 and 68, from their kinematic viscosities at 40 and 100 °C. */
export const OILS = [
  [32, 5.4],
  [46, 6.8],
  [68, 8.7],
].map(points => ({
  name: `iso_vg${points[0]}`,
  viscosity: points.map(point => point * 860e-6),
  temperature: [313.15, 373.15],
  density: 860,
  specificHeat: 1950,
  conductivity: 0.13,
}));

const between = (least, most) => fc.noBias(fc.integer({ min: 0, max: 1000 })).map(step => least + ((most - least) * step) / 1000);
const oneOf = (...values) => fc.noBias(fc.constantFrom(...values));

const PADS = { plain_journal: 1, partial_arc: 1, axial_groove: 2, elliptical: 2, offset_halves: 2, pressure_dam: 2, multi_lobe: 3 };

/** A thermal bearing of any type, with a speed above 0 and a load. */
export const thermalCases = fc
  .record({
    type: oneOf(...Object.keys(PADS), ...Array(5).fill('tilting_pad')),
    diameter: between(0.04, 0.3),
    slenderness: between(0.3, 1),
    clearanceRatio: between(1e-3, 2.5e-3),
    preload: between(0, 0.6),
    offset: oneOf(0.5, 0.5, 0.55, 0.6),
    tiltingPads: oneOf(3, 4, 5, 6),
    firstPad: between(0, 2 * Math.PI),
    rotation: oneOf(undefined, undefined, 'positive', 'negative'),
    pivotStiffness: oneOf(undefined, undefined, 5e8, 3e9),
    lubricant: oneOf(...OILS),
    supply: between(300, 335),
    hotOilCarryover: oneOf(0, 0.5, 0.8, 0.8, 1),
    padConductivity: oneOf(0, 50, 50, 320),
    padConvection: oneOf(0, 750, 750, 5000),
    turbulence: oneOf(true, true, false),
    surfaceSpeed: between(3, 100),
    unitLoad: between(1e5, 3e6),
    loadAngle: between(230 * DEGREE, 310 * DEGREE),
  })
  .map(({ type, diameter, hotOilCarryover, padConductivity, padConvection, ...drawn }) => {
    const isTilting = type === 'tilting_pad';
    const pads = PADS[type] ?? drawn.tiltingPads;
    const length = drawn.slenderness * diameter;
    const radialClearance = (drawn.clearanceRatio * diameter) / 2;
    const bearing = {
      type,
      diameter,
      length,
      radialClearance,
      pads,
      padArc: { plain_journal: 360 * DEGREE, partial_arc: 150 * DEGREE }[type] ?? (360 / pads - (isTilting ? 12 : 20)) * DEGREE,
      preload: ['elliptical', 'offset_halves', 'multi_lobe', 'tilting_pad'].includes(type) ? drawn.preload : 0,
      offset: type === 'offset_halves' ? 1 : pads > 2 ? drawn.offset : 0.5,
      firstPad: pads > 2 ? drawn.firstPad : 270 * DEGREE,
      padThickness: 0.15 * diameter,
      loadAngle: drawn.loadAngle,
      rotation: drawn.rotation,
      oil: { lubricant: drawn.lubricant, temperature: drawn.supply },
      turbulence: drawn.turbulence,
      heat: { hotOilCarryover, padConductivity, padConvection },
      dam: type === 'pressure_dam' ? { depth: 3 * radialClearance, arc: 125 * DEGREE, length: 0.75 * length } : undefined,
      pivot: isTilting ? { stiffness: drawn.pivotStiffness, padMass: 0, padInertia: 0 } : undefined,
    };
    return { bearing, speed: (2 * drawn.surfaceSpeed) / diameter, load: drawn.unitLoad * length * diameter };
  });
