/** How the properties of an oil-film bearing must go together. */
import type { Lubricant, OilFilm, PadBearing, ThrustBearing } from '../../solver/model/oil-film';
import { viscosityAt } from '../../solver/model/viscosity';
import type { PropertyName } from '../catalogue';
import { geometryOf } from '../catalogue/bearing-types';
import { TURN } from '../catalogue/film-properties';
import type { Code } from '../diagnostics/codes';
import { replacement, type Fix } from '../syntax/edits';
import { spanOf, textOf } from '../syntax/source-file';
import { nameSpan } from '../syntax/tree';
import { COLDEST, formatQuantity } from '../units/quantities';
import { scaleChanges } from '../values/unit-mistakes';
import { present, type Context, type Lowered } from './context';
import { lubricantOf } from './lubricants';
import type { Reading } from './reading';

export type FilmReading = Reading<'bearing' | 'seal' | 'support'>;

type Name = PropertyName<'bearing'>;

interface Fault {
  code: Code;
  /** It is reported at the first of these that is written. */
  at: Name[];
  message: string;
  fixes?: Fix[];
}

/** Arcs written in degrees add up to a turn only to rounding. */
const SLACK = 1 + 1e-9;

/** In Pa·s: far past any oil's pour point. Walther's law overflows soon after. */
const THICKEST = 1e4;

export const HEAT_FLOW: Name[] = ['hot_oil_carryover', 'pad_conductivity', 'pad_convection'];

const angle = (value: number): string => formatQuantity(value, 'angle');
const length = (value: number): string => formatQuantity(value, 'length');

/** Keeps one of `viscosity` and `oil`: of two that are copied, that of the nearer block, whose settings stand first. */
function chooseOil(reading: FilmReading): boolean {
  if (!reading.separate(['viscosity'], ['oil'])) return false;
  const [nearer, farther] = [...reading.settings.keys()].filter(name => name === 'viscosity' || name === 'oil');
  if (farther) reading.settings.delete(farther);
  return nearer !== undefined || (reading.reportMissing('`oil` or `viscosity`', [['oil'], ['viscosity']]) ?? false);
}

/** A property that is written in the block, but cannot act without another. */
function checkCompanions(reading: FilmReading, { problems }: Context): boolean {
  const refuse = (name: Name | undefined, reason: string): boolean =>
    !name || (problems.report('conflicting-properties', nameSpan(reading.setting(name)!.node), `\`${name}\` ${reason}`) ?? false);
  const heat: Name[] = [
    'oil_temperature',
    ...(reading.find('thermal') ? ['thermal' as const] : []),
    ...HEAT_FLOW,
    ...(reading.type === 'tilting_pad' ? [] : ['pad_thickness' as const]),
  ];
  const withoutOil = heat.find(name => reading.isOwn(name) && !reading.has('oil'));
  const withoutLoad = reading.isOwn('load_angle') && !reading.has('load') ? 'load_angle' : undefined;
  return [
    refuse(withoutOil, 'needs `oil`: a constant `viscosity` does not change with heat.'),
    refuse(withoutLoad, 'stands only beside `load`: the static reaction is vertical.'),
  ].every(Boolean);
}

function checkRanges(reading: FilmReading, { problems }: Context): boolean {
  const backward = (['radial_clearance', 'preload', 'oil_temperature'] as const).filter(name => {
    const value = reading.setting(name)?.value;
    return typeof value === 'object' && 'from' in value && value.from > value.to;
  });
  for (const name of backward) {
    const written = reading.setting(name)!.node.value,
      span = spanOf(written);
    const swapped = written.$type === 'Interval' ? [written.to, written.from].map(end => textOf(spanOf(end))).join(' to ') : undefined;
    const message = `The range of \`${name}\` must run from a lower to a higher value.`;
    problems.report('invalid-range', span, message, swapped ? [replacement(span, swapped)] : []);
  }
  return backward.length === 0;
}

function padFault({ pads, padArc }: PadBearing | ThrustBearing): Fault | undefined {
  if (padArc * pads > TURN * SLACK) {
    const message =
      pads === 1
        ? `A pad of ${angle(padArc)} overlaps itself: \`pad_arc\` can be 360 deg at most.`
        : `${pads} pads of ${angle(padArc)} overlap: together they span ${angle(pads * padArc)}. ` +
          `\`pad_arc\` can be ${angle(TURN / pads)} at most.`;
    return { code: 'pads-overlap', at: ['pad_arc', 'pads'], message };
  }
  const message = `The default gaps between ${pads} pads leave no room for the pads: give \`pad_arc\`.`;
  return padArc > SLACK - 1 ? undefined : { code: 'missing-property', at: ['pads'], message };
}

function damFault({ dam, padArc, length: padLength }: PadBearing): Fault | undefined {
  if (dam && dam.arc * SLACK >= padArc) {
    const message = `The pocket must end within its pad, but \`dam_arc\` is ${angle(dam.arc)} and the pad spans ${angle(padArc)}.`;
    return { code: 'out-of-range', at: ['dam_arc', 'pad_arc'], message };
  }
  if (!dam || dam.length <= padLength * SLACK) return undefined;
  const message = `The pocket must lie within its pad, but \`dam_length\` is ${length(dam.length)} and \`length\` is ${length(padLength)}.`;
  return { code: 'out-of-range', at: ['dam_length', 'length'], message };
}

function sizeFault(film: OilFilm): Fault | undefined {
  if ('innerDiameter' in film) {
    const message = `\`inner_diameter\`, ${length(film.innerDiameter)}, must be below \`diameter\`, ${length(film.diameter)}.`;
    return film.innerDiameter < film.diameter ? undefined : { code: 'bore-too-large', at: ['inner_diameter', 'diameter'], message };
  }
  const clearance = film.tolerance?.max.radialClearance ?? film.radialClearance;
  const message = `\`radial_clearance\`, ${length(clearance)}, must be far below the journal's radius. Check its unit.`;
  return clearance < film.diameter / 2 ? undefined : { code: 'out-of-range', at: ['radial_clearance', 'diameter'], message };
}

function supplyFault({ oil, tolerance }: OilFilm, reading: FilmReading): Fault | undefined {
  if (!('lubricant' in oil)) return undefined;
  const coolest = tolerance?.min.oilTemperature ?? oil.temperature;
  if (viscosityAt(oil.lubricant, coolest) <= THICKEST) return undefined;
  const advice = coolest < COLDEST ? 'Did you mean `degC`?' : "Check this temperature, and the lubricant's two points.";
  const message = `At ${formatQuantity(coolest, 'temperature')}, \`${oil.lubricant.name}\` is too thick to flow. ${advice}`;
  const fixes = coolest < COLDEST && reading.isOwn('oil_temperature') ? scaleChanges(reading.setting('oil_temperature')!.node.value) : [];
  return { code: 'out-of-range', at: ['oil_temperature', 'oil'], message, fixes };
}

function faultOf(film: OilFilm): Fault | undefined {
  return sizeFault(film) ?? ('pads' in film ? padFault(film) : undefined) ?? ('firstPad' in film ? damFault(film) : undefined);
}

/** For a sound block that has all and only the properties of its type. */
export function lowerFilm(
  reading: FilmReading,
  type: OilFilm['type'],
  lubricants: Lowered<'lubricant', Lubricant>,
  context: Context,
): OilFilm | undefined {
  if (!chooseOil(reading) || ![checkCompanions(reading, context), checkRanges(reading, context)].every(Boolean)) return undefined;
  const oil = lubricantOf(reading, lubricants, context);
  if (reading.has('oil') && !oil) return undefined;
  const film = present(geometryOf(type, name => (name === 'oil' ? oil : reading.get(name)))) as OilFilm,
    fault = faultOf(film) ?? supplyFault(film, reading);
  return fault ? context.problems.report(fault.code, reading.blame(...fault.at), fault.message, fault.fixes) : film;
}
