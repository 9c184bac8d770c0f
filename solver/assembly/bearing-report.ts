import { linearGrid } from '../algebra/scalar';
import { COEFFICIENT_NAMES, type CoefficientName, type Machine, type SpeedTable } from '../model/machine';
import type { CoefficientCurves } from '../results';
import { figure, speedText } from '../run';
import { filmRatio, heldSpeed, type BearingLaw } from './bearing-law';
import type { Assembler } from './build';
import { ACTING } from './joints';

const DIRECT = COEFFICIENT_NAMES.filter(name => /^[kc](xx|yy|zz|_)/.test(name));

/** The machine's speeds between which a table holds. */
export function tableRange({ part, ratio }: BearingLaw): [number, number] | undefined {
  const speeds = part.coefficients.table?.speeds;
  return speeds && ratio !== 0 ? [speeds[0] / Math.abs(ratio), speeds[speeds.length - 1] / Math.abs(ratio)] : undefined;
}

export function coefficientCurves(machine: Machine, law: BearingLaw, speeds: number[]): CoefficientCurves {
  const rows = speeds.map(law.at);
  const range = tableRange(law);
  const { part, load } = law;
  const names = COEFFICIENT_NAMES.filter(name => rows.some(row => row[name] !== 0));
  const curves: CoefficientCurves = { speeds, values: Object.fromEntries(names.map(name => [name, rows.map(row => row[name])])) };
  if (range) curves.tableRange = range;
  if (load === undefined || !('at' in part)) return curves;
  const film = law.model?.film;
  if (!film) return { ...curves, load };
  const positions = speeds.map(speed => film.position(load, heldSpeed(part, speed) * filmRatio(machine, part)));
  return { ...curves, load, eccentricity: positions.map(at => at.eccentricity), attitudeAngle: positions.map(at => at.attitudeAngle) };
}

/** Every bearing's, seal's and support's coefficients over an analysis's speeds. */
export function bearingCurves(assembler: Assembler, from: number, to: number): Record<string, CoefficientCurves> {
  const speeds = linearGrid(from, to, from === to ? 1 : 41);
  return Object.fromEntries(assembler.laws.map(law => [law.part.name, coefficientCurves(assembler.machine, law, speeds)]));
}

/** The first direct coefficient that is negative somewhere in the machine's speeds given, in words. */
function negativeAmong(law: BearingLaw, names: CoefficientName[], speeds: number[]): string | undefined {
  const rows = speeds.map(law.at);
  for (const name of names) {
    const least = Math.min(...rows.map(row => row[name]));
    if (least >= 0) continue;
    const [factor, unit] = name.includes('_')
      ? [1, name[0] === 'k' ? 'N·m/rad' : 'N·m·s/rad']
      : name[0] === 'k'
        ? [1e6, 'MN/m']
        : [1e3, 'kN·s/m'];
    return `${name} is negative (${figure(least / factor)} ${unit} at ${speedText(speeds[rows.findIndex(row => row[name] === least)])})`;
  }
  return undefined;
}

function tableWarnings(
  law: BearingLaw,
  table: SpeedTable,
  listed: CoefficientName[],
  low: number,
  high: number,
): [code: string, text: string][] {
  const own = Math.abs(law.ratio);
  const first = table.speeds[0];
  const last = table.speeds[table.speeds.length - 1];
  const warnings: [string, string][] = [];
  const direct = DIRECT.filter(name => listed.includes(name));
  const samples = linearGrid(low, high, low === high ? 1 : 65);
  const isOutside = (speed: number): boolean => speed * own < first * (1 - 1e-9) || speed * own > last * (1 + 1e-9);
  const ends = [...new Set([low, high])].filter(isOutside);
  if (ends.length > 0) {
    const negative = negativeAmong(law, direct, samples.filter(isOutside));
    const how = table.extrapolation === 'hold' ? 'its end values are held' : 'its end piece is extended';
    warnings.push([
      'table-extrapolated',
      `covers ${speedText(first)} to ${speedText(last)}, but is read at ` +
        `${ends.map(speed => speedText(speed * own)).join(' and ')}; ${how}.` +
        (negative ? ` There ${negative}, so an unstable root may be the table's and not the machine's.` : ''),
    ]);
  }
  const positive = direct.filter(name => [law.part.coefficients.values[name] ?? 0].flat().every(value => value >= 0));
  const dip =
    table.interpolation === 'spline' &&
    negativeAmong(
      law,
      positive,
      samples.filter(speed => !isOutside(speed)),
    );
  if (dip) warnings.push(['table-overshoot', `has no negative value, but its spline has: ${dip}. Use \`interpolation: pchip\`.`]);
  return warnings;
}

/** Warns, at each table, if the machine's speeds between `from` and `to` misuse it. */
export function checkTables({ laws, motion, run }: Assembler, from: number, to: number): void {
  const low = from * to < 0 ? 0 : Math.min(Math.abs(from), Math.abs(to));
  const high = Math.max(Math.abs(from), Math.abs(to));
  const found = new Map<string, { code: string; text: string; table: SpeedTable; names: string[] }>();
  for (const law of laws) {
    const { table, values } = law.part.coefficients;
    const listed = ACTING[motion].flat().filter((name): name is CoefficientName => name !== undefined && Array.isArray(values[name]));
    if (!table || listed.length === 0) continue;
    for (const [code, text] of tableWarnings(law, table, listed, low, high)) {
      const key = JSON.stringify([text, table.source]);
      const entry = found.get(key) ?? { code, text, table, names: [] };
      entry.names.push(law.part.name);
      found.set(key, entry);
    }
  }
  for (const { code, text, table, names } of found.values())
    run.report('warning', code, `The table of ${names.join(' and ')} ${text}`, table.source);
}
