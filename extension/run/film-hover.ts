/** What the results that still hold say of an oil-film bearing. The language server does not solve, so the host adds this to its hover. */
import type { Bearing, BearingGeometry, SourceSpan } from '../../solver/model/machine';
import type { BearingSheet, Result } from '../../solver/results';
import { defaultDisplay, type Display } from '../present/display';
import { nearestIndex } from '../present/numbers';
import { quantityText, type Quantity } from '../present/scales';
import type { Session } from './session';

/** All of it is plain text. */
export interface OperatingPoint {
  /** The analysis and the speed that the figures are from. */
  origin: string;
  figures: [label: string, text: string][];
}

type Lists = Partial<Pick<BearingSheet, 'load' | 'eccentricity' | 'attitudeAngle' | 'minFilm' | 'maxTemperature'>>;

/** The area that a unit load is taken over: a journal's projection, or a thrust bearing's pads. Only a film that carries a load has one. */
function loadedArea(geometry: BearingGeometry | undefined): number | undefined {
  if (!geometry || geometry.type === 'squeeze_film' || !('diameter' in geometry)) return undefined;
  if (!('innerDiameter' in geometry)) return geometry.diameter * geometry.length;
  return (geometry.pads * geometry.padArc * (geometry.diameter ** 2 - geometry.innerDiameter ** 2)) / 8;
}

/** A data sheet is read nearest to its `field_speed`, and any other result at its last speed. */
function readingOf(result: Result, name: string): { lists: Lists; speed: number; index: number } | undefined {
  if (result.kind === 'bearing') {
    if (!Object.hasOwn(result.bearings, name)) return undefined;
    const sheet = result.bearings[name];
    const index = sheet.field ? nearestIndex(result.speeds, sheet.field.speed) : result.speeds.length - 1;
    return { lists: sheet, speed: result.speeds[index], index };
  }
  // A critical speed map chooses its speeds itself, far beyond those at which the machine runs.
  if (!('bearings' in result) || result.kind === 'ucs' || !Object.hasOwn(result.bearings, name)) return undefined;
  const curves = result.bearings[name];
  const index = curves.speeds.length - 1;
  return curves.load === undefined || index < 0 ? undefined : { lists: curves, speed: curves.speeds[index], index };
}

function pointOf(analysis: string, result: Result, bearing: Bearing, display: Display): OperatingPoint | undefined {
  const [reading, area] = [readingOf(result, bearing.name), loadedArea(bearing.geometry)];
  if (!reading || area === undefined) return undefined;
  const { lists, speed, index } = reading;
  const figures: [string, number | undefined, Quantity][] = [
    ['Load', lists.load, 'force'],
    ['Unit load', lists.load && Math.abs(lists.load) / area, 'pressure'],
    ['Eccentricity ratio', lists.eccentricity?.[index], 'number'],
    ['Attitude angle', lists.attitudeAngle?.[index], 'angle'],
    ['Least film', lists.minFilm?.[index], 'film'],
    ['Peak temperature', lists.maxTemperature?.[index], 'temperature'],
  ];
  const clearance = result.bearingClearance ? `, with the ${result.bearingClearance} clearance` : '';
  return {
    origin: `From analysis ${analysis}, at ${quantityText(speed, 'speed', display)}${clearance}`,
    figures: figures.flatMap(([label, value, quantity]): [string, string][] =>
      typeof value === 'number' ? [[label, quantityText(value, quantity, display)]] : [],
    ),
  };
}

/** A block's head runs from its first word to its brace. `text` is the line's. */
function isOnHead(source: SourceSpan | undefined, place: Pick<SourceSpan, 'file' | 'line' | 'column'>, text: string): boolean {
  if (source?.file !== place.file || source.line !== place.line || place.column < source.column) return false;
  return !text.slice(source.column - 1, place.column).includes('{');
}

/** One for each data sheet of the bearing whose head is at that place; without any, one from the first analysis that used its film. */
export function operatingPoints(session: Session, place: Pick<SourceSpan, 'file' | 'line' | 'column'>, text: string): OperatingPoint[] {
  const model = session.snapshot?.model;
  const bearing = model?.machine.bearings.find(({ source }) => isOnHead(source, place, text));
  if (!model || !bearing) return [];
  const display = defaultDisplay(model.units);
  const points = [...session.analyses.values()].flatMap(({ name, current, last }) => {
    const point = current && last?.result && pointOf(name, last.result, bearing, display);
    return point ? [{ point, isSheet: last.result?.kind === 'bearing' }] : [];
  });
  const sheets = points.filter(({ isSheet }) => isSheet);
  return (sheets.length > 0 ? sheets : points.slice(0, 1)).map(({ point }) => point);
}
