/** The derived figures that a hover shows for a block. */
import { closedForm } from '../../solver/model/bearings/closed-forms';
import { isOilFilm } from '../../solver/model/carrying';
import { COEFFICIENT_NAMES, type BearingGeometry, type Coefficients, type Material } from '../../solver/model/machine';
import { massProperties, sliceMass } from '../../solver/model/mass';
import { speedsOf } from '../advice/demands';
import { BEARINGS } from '../catalogue/bearings';
import type { Checked } from '../check';
import type { DimensionName } from '../units/dimensions';
import { poissonOf } from '../lower/materials';
import type { Reading } from '../lower/reading';
import { formatNumber } from '../units/quantities';
import { filmFigures, lubricantFigures } from './film-figures';
import { show, showRange } from './shown-values';

export type Figure = [label: string, text: string];

type Figures = (reading: Reading, checked: Checked) => Figure[];

function listing({ units }: Checked, ...rows: [string, number | undefined, DimensionName][]): Figure[] {
  return rows.flatMap(([label, value, dimension]): Figure[] => (value === undefined ? [] : [[label, show(value, dimension, units)]]));
}

export function materialFigures(material: Material, checked: Checked): Figure[] {
  const { density, E, G } = material;
  return listing(
    checked,
    ['Density', density, 'density'],
    ['E', E, 'pressure'],
    ['G', G, 'pressure'],
    ["Poisson's ratio", poissonOf(material), 'number'],
  );
}

export function locationFigures(reading: Reading, { locator, units }: Checked): Figure[] {
  const place = reading.anchor && locator.place(reading);
  if (!place) return [];
  if ('support' in place) return [['On', `support \`${place.support}\``]];
  const { nodes } = locator.layouts.get(place.shaft)!,
    next = nodes.findIndex(z => z >= place.z);
  const node = nodes[next] === place.z ? `node ${next}` : `between nodes ${next - 1} and ${next}`;
  return [['Position', `z = ${show(place.z, 'length', units)}, ${node}${locator.layouts.size > 1 ? ` of \`${place.shaft}\`` : ''}`]];
}

/** A segment's left node, and the z of its ends as far as the lengths up to there are known. */
export function segmentPlace(segment: Reading, { locator }: Checked): { node: number; from?: number; to?: number } {
  const node = locator.nodeOf(segment),
    layout = locator.layouts.get(segment.parent!.name)!;
  return layout.shaft === segment.parent ? { node, from: layout.nodes[node], to: layout.nodes[node + 1] } : { node };
}

const segment: Figures = (reading, checked) => {
  const { node, from, to } = segmentPlace(reading, checked),
    lowered = checked.parts.segments.get(reading);
  const z = to === undefined ? '' : `z = ${showRange(from!, to, 'length', checked.units)}, `;
  const place: Figure = ['Position', `${z}nodes ${node}–${node + 1}`];
  if (!lowered) return [place];
  const [left, right] = lowered.layers[0].od;
  return [
    place,
    ...listing(checked, ['Mass', sliceMass(lowered).mass, 'mass']),
    ['L/D', formatNumber((2 * lowered.length) / (left + right), 3)],
  ];
};

const shaft: Figures = (reading, checked) => {
  const lowered = checked.parts.shafts.get(reading);
  if (!lowered) return [];
  const bare = massProperties({ shafts: [lowered], disks: [], couplings: [] }),
    whole = massProperties(checked.machine, lowered.name);
  return [
    ...listing(checked, ['Length', whole.length, 'length'], ['Mass', bare.mass, 'mass']),
    ...(whole.mass > bare.mass ? listing(checked, ['Mass with all it carries', whole.mass, 'mass']) : []),
    ['Centre of gravity', `z = ${show(whole.centerOfGravity, 'length', checked.units)}`],
    ['Nodes', `0–${lowered.segments.length}`],
  ];
};

const disk: Figures = (reading, checked) => {
  const lowered = checked.parts.disks.get(reading);
  return listing(
    checked,
    ['Mass', lowered?.mass, 'mass'],
    ['Ip', lowered?.Ip, 'inertia'],
    ['It', lowered?.It, 'inertia'],
    ['Bore', lowered?.geometry?.id, 'length'],
  );
};

function coefficientFigures({ values, table }: Coefficients, { units }: Checked): Figure[] {
  const speeds: Figure[] = table
    ? [['Table', `${showRange(table.speeds[0], table.speeds.at(-1)!, 'speed', units)}, ${table.speeds.length} speeds`]]
    : [];
  return [
    ...speeds,
    ...COEFFICIENT_NAMES.flatMap((name): Figure[] => {
      const value = values[name],
        dimension = BEARINGS.bearing.properties[name].dimension!;
      return !value
        ? []
        : [[name, Array.isArray(value) ? showRange(value[0], value.at(-1)!, dimension, units) : show(value, dimension, units)]];
    }),
  ];
}

/**
 * The static reaction takes a solve, so the coefficients are shown for a written load only; a journal's at the top speed of the analyses.
 */
function geometryFigures(geometry: BearingGeometry, ratio: number, checked: Checked): Figure[] {
  const load = 'load' in geometry ? geometry.load : undefined;
  const speed = ratio * [...checked.analyses.values()].reduce((top, analysis) => Math.max(top, speedsOf(analysis)?.to ?? 0), 0);
  const model = closedForm(geometry);
  const proportions: Figure[] = 'length' in geometry ? [['L/D', formatNumber(geometry.length / geometry.diameter, 3)]] : [];
  if (load === undefined) return [...proportions, ['Coefficients', 'from the static reaction, when an analysis runs']];
  if (!model || (model.film && speed === 0)) return proportions;
  const position = model.film?.position(load, speed);
  return [
    ...proportions,
    ...listing(
      checked,
      ['At the speed', position && speed, 'speed'],
      ['Eccentricity ratio', position?.eccentricity, 'number'],
      ['Attitude angle', position?.attitudeAngle, 'angle'],
    ),
    ...coefficientFigures({ values: model.coefficients(load, speed) }, checked),
  ];
}

const added = (written: Figure[]): Figure[] => written.map(([label, text]) => [`Added ${label}`, text]);

const bearing: Figures = (reading, checked) => {
  const lowered = checked.parts.bearings.get(reading);
  if (!lowered) return [];
  const { geometry, coefficients, at } = lowered,
    written = coefficientFigures(coefficients, checked);
  if (!geometry) return written;
  const ratio = checked.locator.layouts.get(at.shaft)!.shaft.find('speed_ratio') ?? 1;
  return [
    ...(isOilFilm(geometry) ? filmFigures(geometry, lowered, checked) : geometryFigures(geometry, ratio, checked)),
    ...added(written),
  ];
};

const FIGURES: Record<string, Figures> = {
  segment,
  shaft,
  disk,
  bearing,
  seal: bearing,
  material: (reading, checked) =>
    checked.parts.materials.has(reading) ? materialFigures(checked.parts.materials.get(reading)!, checked) : [],
  support: (reading, checked) => {
    const support = checked.parts.supports.get(reading);
    if (!support) return [];
    const { mass, geometry, coefficients } = support,
      written = coefficientFigures(coefficients, checked);
    return [
      ...listing(checked, ['Mass', mass, 'mass']),
      ...(geometry ? [...filmFigures(geometry, undefined, checked), ...added(written)] : written),
    ];
  },
  lubricant: (reading, checked) =>
    checked.parts.lubricants.has(reading) ? lubricantFigures(checked.parts.lubricants.get(reading)!, checked) : [],
  coupling: (reading, checked) =>
    checked.parts.couplings
      .get(reading)
      ?.hubs.map(({ at, mass }): Figure => [
        `Hub on \`${at.shaft}\``,
        `${show(mass, 'mass', checked.units)} at z = ${show(at.z, 'length', checked.units)}`,
      ]) ?? [],
  unbalance: (reading, checked) => listing(checked, ['Magnitude', checked.loads.unbalance.get(reading)?.magnitude, 'unbalance']),
};

export function figuresOf(reading: Reading, checked: Checked): Figure[] {
  return [...locationFigures(reading, checked), ...(reading.block.analysis ? [] : (FIGURES[reading.block.kind]?.(reading, checked) ?? []))];
}
