/** What a hover shows of oil films and lubricants. The operating point takes a solve, and is in the `bearing` analysis. */
import type { Bearing } from '../../solver/model/machine';
import type { Lubricant, OilFilm } from '../../solver/model/oil-film';
import { viscosityAt, viscosityOf } from '../../solver/model/viscosity';
import { unitLoad } from '../advice/unit-load';
import type { Checked } from '../check';
import { formatIn, formatNumber } from '../units/quantities';
import { ICE_POINT } from '../units/symbols';
import type { Figure } from './figures';
import { show } from './shown-values';

/** The temperatures at which oils are graded, in K. */
const GRADED_AT = [ICE_POINT + 40, ICE_POINT + 100];

export function lubricantFigures(oil: Lubricant, { units }: Checked): Figure[] {
  return [
    ...GRADED_AT.map((temperature): Figure => {
      const viscosity = viscosityAt(oil, temperature);
      const text = `${show(viscosity, 'viscosity', units, 3)}, ${formatIn(viscosity / oil.density, 'cSt', 3)}`;
      return [`Viscosity at ${show(temperature, 'temperature', units)}`, text];
    }),
    ['Density', show(oil.density, 'density', units)],
    ['Specific heat', show(oil.specificHeat, 'specificHeat', units)],
    ['Conductivity', show(oil.conductivity, 'conductivity', units)],
  ];
}

function loadFigures(film: OilFilm, bearing: Bearing | undefined, { model, units }: Checked): Figure[] {
  if (film.type === 'squeeze_film' || !bearing) return [];
  // A machine with errors lacks some of its weight.
  const pressure = unitLoad(film, bearing, model?.machine);
  if (pressure === undefined) return [['Unit load', 'from the static reaction, when an analysis runs']];
  const text = formatIn(pressure, units.system === 'US' ? 'psi' : 'MPa', 3);
  return [[film.load === undefined ? "Unit load, by the rotor's weight" : 'Unit load', text]];
}

function boreFigures(film: OilFilm): Figure[] {
  if (!('radialClearance' in film)) return [];
  const { diameter, length, radialClearance, tolerance } = film;
  const ends = new Set([tolerance?.min, tolerance?.max].map(end => end?.radialClearance ?? radialClearance));
  return [
    ['L/D', formatNumber(length / diameter, 3)],
    ['Clearance over radius', [...ends].map(clearance => formatNumber((2 * clearance) / diameter, 3)).join(' to ')],
  ];
}

/** A support's damper has no `bearing`. */
export function filmFigures(film: OilFilm, bearing: Bearing | undefined, checked: Checked): Figure[] {
  const { oil } = film,
    { units } = checked;
  const supply = 'temperature' in oil ? ` at ${show(oil.temperature, 'temperature', units)}` : '';
  const pads: Figure[] =
    'pads' in film && film.type !== 'plain_journal' ? [['Pads', `${film.pads} of ${show(film.padArc, 'angle', units)}`]] : [];
  return [
    ...loadFigures(film, bearing, checked),
    ...boreFigures(film),
    ...pads,
    [`Viscosity${supply}`, show(viscosityOf(oil), 'viscosity', units, 3)],
  ];
}
