/** What a data sheet holds, for its tables, figures and key figures alike. */
import type { BearingResult, BearingSheet } from '../../../solver/results/bearing';
import { greatest } from '../../present/numbers';
import type { Quantity } from '../../present/scales';

const COEFFICIENTS = ['kxx', 'kxy', 'kyx', 'kyy', 'kzz', 'cxx', 'cxy', 'cyx', 'cyy', 'czz'] as const;

export const OPERATING = {
  eccentricity: { label: 'Eccentricity ratio', csv: 'eccentricity', quantity: 'number' },
  attitudeAngle: { label: 'Attitude', csv: 'attitude angle (rad)', quantity: 'angle' },
  sommerfeld: { label: 'Sommerfeld', csv: 'Sommerfeld number', quantity: 'number' },
  minFilm: { label: 'Least film', csv: 'least film (m)', quantity: 'film' },
  maxPressure: { label: 'Peak pressure', csv: 'peak pressure (Pa)', quantity: 'pressure' },
  maxTemperature: { label: 'Peak temperature', csv: 'peak temperature (K)', quantity: 'temperature' },
  powerLoss: { label: 'Power loss', csv: 'power loss (W)', quantity: 'power' },
  flow: { label: 'Side flow', csv: 'side flow (m^3/s)', quantity: 'flow' },
} as const satisfies Record<string, { label: string; csv: string; quantity: Quantity }>;

export type OperatingKey = keyof typeof OPERATING;

/** The figures by which a bearing is judged. Of the film the least is the worst, and of the others the greatest. */
export const JUDGED = ['minFilm', 'maxPressure', 'maxTemperature', 'powerLoss', 'flow'] as const;

export type JudgedKey = (typeof JUDGED)[number];

export function coefficientsOf(sheet: BearingSheet): [name: string, values: number[]][] {
  return COEFFICIENTS.flatMap((name): [string, number[]][] => (sheet[name] ? [[name, sheet[name]]] : []));
}

export function worstOf(sheet: BearingSheet, key: JudgedKey): number | undefined {
  return greatest(sheet[key] ?? [], value => (key === 'minFilm' ? -value : value));
}

/** The worst value over all bearings and speeds, and where it is. */
export function worst({ bearings, speeds }: BearingResult, key: JudgedKey): { value: number; name: string; speed: number } | undefined {
  const points = Object.entries(bearings).flatMap(
    ([name, sheet]) => sheet[key]?.map((value, i) => ({ value, name, speed: speeds[i] })) ?? [],
  );
  return greatest(points, ({ value }) => (key === 'minFilm' ? -value : value));
}

/** The sum over the bearings, at the speed where it is greatest. */
export function greatestTotal(
  { bearings, speeds }: BearingResult,
  key: 'powerLoss' | 'flow',
): { value: number; speed: number } | undefined {
  const lists = Object.values(bearings).flatMap(sheet => (sheet[key] ? [sheet[key]] : []));
  const totals = speeds.map((speed, i) => ({ speed, value: lists.reduce((sum, list) => sum + list[i], 0) }));
  return lists.length === 0 ? undefined : greatest(totals, ({ value }) => value);
}
