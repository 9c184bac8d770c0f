/** The slips of copying a bearing's data sheet. */
import { isOilFilm } from '../../solver/model/carrying';
import type { Bearing } from '../../solver/model/machine';
import type { OilFilm, PadBearing, ThrustBearing } from '../../solver/model/oil-film';
import type { Lowering } from '../lower/lowering';
import { sprungParts } from '../lower/machine';
import { HEAT_FLOW, type FilmReading } from '../lower/oil-films';
import { replacement } from '../syntax/edits';
import { spanOf, textOf } from '../syntax/source-file';
import { literalIn, nameSpan } from '../syntax/tree';
import { COLDEST, formatNumber, formatQuantity } from '../units/quantities';
import { ICE_POINT } from '../units/symbols';
import { scaleChanges } from '../values/unit-mistakes';
import { GROSS_CLEARANCE } from './proportions';
import { unitLoad } from './unit-load';

/** A radial clearance is mostly 0.001 to 0.002 of the radius, and more in a small bearing. These two, the second in m, lie above that. */
const WIDEST_RATIO = 0.0022;
const SMALL_BEARING_ALLOWANCE = 30e-6;
/** In Pa. Turbomachinery mostly runs between 0.5 and 3.5 MPa. */
const LIGHTEST = 1e4;
const HEAVIEST = 5e6;
/** In K. No oil is supplied this hot. */
const HOTTEST = ICE_POINT + 200;

export function adviseOnFilms(lowering: Lowering): void {
  const { parts, analyses, problems } = lowering;
  const films = sprungParts(parts).flatMap(([reading, part]) =>
    part.geometry && isOilFilm(part.geometry) ? [{ reading, part, film: part.geometry }] : [],
  );
  for (const { reading, part, film } of films) {
    if ('firstPad' in film) checkClearance(reading, film, lowering);
    if ('pads' in film && 'at' in part) checkUnitLoad(reading, film, part, lowering);
    checkSupply(reading, film, lowering);
    checkIdle(reading, film, lowering);
  }
  for (const [reading, { temperature }] of parts.lubricants) {
    if (temperature[0] >= COLDEST) continue;
    const message = `No oil flows at ${formatQuantity(temperature[0], 'temperature')}. Did you mean \`degC\`?`;
    problems.report('unlikely-value', reading.valueSpan('temperature'), message, scaleChanges(reading.setting('temperature')?.node.value));
  }
  for (const [reading, { bearingClearance = 'nominal' }] of films.some(({ film }) => film.tolerance) ? [] : analyses) {
    if (bearingClearance === 'nominal') continue;
    const message =
      '`bearing_clearance` has no effect, since no oil film has a range of `radial_clearance`, `preload` or `oil_temperature`.';
    problems.report('ignored', reading.valueSpan('bearing_clearance'), message);
  }
}

function checkClearance(reading: FilmReading, { radialClearance, diameter }: PadBearing, { problems }: Lowering): void {
  const radius = diameter / 2;
  if (radialClearance <= WIDEST_RATIO * radius + SMALL_BEARING_ALLOWANCE || radialClearance > GROSS_CLEARANCE * diameter) return;
  const written = reading.setting('radial_clearance')!.node.value,
    ends = written.$type === 'Interval' ? [written.from, written.to] : [written];
  const halves = ends.map(end => {
    const literal = literalIn(end);
    return literal?.$type === 'NumberLiteral' ? `${formatNumber(literal.value / 2, 10)} ${literal.unit}` : `(${textOf(spanOf(end))}) / 2`;
  });
  // A range that a `let` holds cannot be divided.
  const divisible = ends.length === 2 || typeof reading.find('radial_clearance') === 'number';
  const message =
    `The radial clearance is ${formatNumber(radialClearance / radius, 2)} of the radius; 0.001 to 0.002 is usual. ` +
    'If this is the diametral clearance, as most data sheets give it, halve it.';
  const fixes = divisible ? [replacement(spanOf(written), halves.join(' to '), 'Halve the clearance')] : [];
  problems.report('unlikely-value', spanOf(written), message, fixes);
}

function checkUnitLoad(reading: FilmReading, film: PadBearing | ThrustBearing, bearing: Bearing, { machine, problems }: Lowering): void {
  const pressure = unitLoad(film, bearing, machine),
    written = film.load !== undefined;
  // A light rotor is no slip, and a load of 0 is the solver's to refuse.
  if (!pressure || (pressure <= HEAVIEST && (pressure >= LIGHTEST || !written))) return;
  const message =
    `${written ? 'This load' : "The rotor's weight"} gives a unit load of ${formatNumber(pressure / 1e6, 3)} MPa; ` +
    `0.5 to 3.5 MPa is usual. Check the ${written ? 'load' : 'masses'} and the bearing's size.`;
  problems.report('unlikely-value', written ? reading.valueSpan('load') : reading.blame('length', 'diameter'), message);
}

function checkSupply(reading: FilmReading, { oil, tolerance }: OilFilm, { problems }: Lowering): void {
  if (!('temperature' in oil)) return;
  const coolest = tolerance?.min.oilTemperature ?? oil.temperature,
    warmest = tolerance?.max.oilTemperature ?? oil.temperature;
  if (coolest >= COLDEST && warmest <= HOTTEST) return;
  const found = formatQuantity(coolest < COLDEST ? coolest : warmest, 'temperature');
  const fixes = scaleChanges(reading.setting('oil_temperature')?.node.value);
  problems.report('unlikely-value', reading.valueSpan('oil_temperature'), `No oil is supplied at ${found}. Check its unit.`, fixes);
}

function checkIdle(reading: FilmReading, film: OilFilm, { problems }: Lowering): void {
  if (!('firstPad' in film)) return;
  const heat = film.heat ? undefined : HEAT_FLOW.find(name => reading.isOwn(name));
  if (heat) problems.report('ignored', nameSpan(reading.setting(heat)!.node), `\`${heat}\` has no effect with \`thermal: false\`.`);
  if (film.pivot?.padMass && film.pivot.stiffness === undefined && reading.isOwn('pad_mass')) {
    const message = '`pad_mass` has no effect on a rigid pivot: give `pivot_stiffness`.';
    problems.report('ignored', nameSpan(reading.setting('pad_mass')!.node), message);
  }
}
