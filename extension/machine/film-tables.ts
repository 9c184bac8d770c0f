/** The oil films as they were understood. A tolerance reads as its range. */
import type { Machine, Named } from '../../solver/model/machine';
import type { OilFilm, PadBearing, SqueezeFilm, ThrustBearing, ToleranceEnd } from '../../solver/model/oil-film';
import { viscosityOf } from '../../solver/model/viscosity';
import type { Display } from '../present/display';
import { formatNumber } from '../present/numbers';
import { scaled, scaleOf, type Quantity, type Scale } from '../present/scales';
import { tabulate, type Cell, type Field, type Table } from '../present/table';

type Part<Film> = Named & { film: Film };

/** A heading, what stands under it, and the quantity of a number. */
type Entry<Film> = [label: string, read: (film: Film, scale: Scale) => Cell | boolean | undefined, quantity?: Quantity];

function tolerated(film: OilFilm, key: keyof ToleranceEnd, nominal: number, scale: Scale): Cell {
  const [least, most] = [film.tolerance?.min[key] ?? nominal, film.tolerance?.max[key] ?? nominal].sort((a, b) => a - b);
  return least === most ? nominal : [least, most].map(value => formatNumber(scaled(value, scale))).join(' to ');
}

const BORE: Entry<PadBearing | SqueezeFilm>[] = [
  ['Diameter', film => film.diameter, 'size'],
  ['Length', film => film.length, 'size'],
  ['Radial clearance', (film, scale) => tolerated(film as OilFilm, 'radialClearance', film.radialClearance, scale), 'film'],
];

const JOURNALS: Entry<PadBearing>[] = [
  ['Type', film => film.type],
  ...BORE,
  ['Load', film => film.load ?? 'reaction', 'force'],
  ['Load angle', film => film.loadAngle, 'angle'],
  ['Built to turn', film => film.rotation],
];

const PADS: Entry<PadBearing>[] = [
  ['Pads', film => film.pads],
  ['Arc', film => film.padArc, 'angle'],
  ['First pad at', film => film.firstPad, 'angle'],
  ['Preload', (film, scale) => tolerated(film as OilFilm, 'preload', film.preload, scale)],
  ['Offset', film => film.offset],
  ['Dam depth', film => film.dam?.depth, 'film'],
  ['Dam arc', film => film.dam?.arc, 'angle'],
  ['Dam length', film => film.dam?.length, 'size'],
];

const PIVOTS: Entry<PadBearing>[] = [
  ['Pivot stiffness', film => film.pivot?.stiffness ?? 'rigid', 'stiffness'],
  ['Pad mass', film => film.pivot?.padMass, 'mass'],
  ['Pad inertia', film => film.pivot?.padInertia, 'inertia'],
  ['Pad thickness', film => film.padThickness, 'size'],
  ['Whirl', film => film.pivot?.whirlFrequency ?? 'synchronous', 'frequency'],
];

const HEAT: Entry<PadBearing>[] = [
  ['Hot oil carry-over', film => film.heat?.hotOilCarryover],
  ['Pad thickness', film => film.padThickness, 'size'],
  ['Pad conductivity', film => film.heat?.padConductivity, 'conductivity'],
  ['Pad convection', film => film.heat?.padConvection, 'convection'],
];

const DAMPERS: Entry<SqueezeFilm>[] = [
  ...BORE,
  ['Eccentricity', film => film.eccentricity],
  ['Ends', film => film.ends],
  ['Groove', film => film.groove],
  ['Film', film => film.film],
  ['Whirl', film => film.whirlFrequency ?? 'synchronous', 'frequency'],
];

const THRUST: Entry<ThrustBearing>[] = [
  ['Type', film => film.type],
  ['Outer diameter', film => film.diameter, 'size'],
  ['Inner diameter', film => film.innerDiameter, 'size'],
  ['Pads', film => film.pads],
  ['Arc', film => film.padArc, 'angle'],
  ['Load', film => film.load, 'force'],
  ['Taper', film => (film.type === 'tapered_land' ? film.taper : null), 'film'],
  ['Land', film => (film.type === 'tapered_land' ? film.land : null)],
  ['Offset', film => (film.type === 'tilting_thrust' ? film.offset : null)],
  ['Whirl', film => (film.type === 'tilting_thrust' ? (film.whirlFrequency ?? 'synchronous') : null), 'frequency'],
];

const OILS: Entry<OilFilm>[] = [
  ['Oil', ({ oil }) => ('lubricant' in oil ? oil.lubricant.name : null)],
  [
    'Supply',
    (film, scale) => ('lubricant' in film.oil ? tolerated(film, 'oilTemperature', film.oil.temperature, scale) : null),
    'temperature',
  ],
  ['Nominal viscosity', ({ oil }) => viscosityOf(oil), 'viscosity'],
  ['Thermal', film => 'heat' in film && film.heat !== undefined],
  ['Turbulence', film => (film.type === 'squeeze_film' ? null : film.turbulence)],
];

export function filmTables({ bearings, supports }: Machine, display: Display): Table[] {
  const films = [...bearings, ...supports].flatMap(({ name, source, geometry }) =>
    geometry && 'oil' in geometry ? [{ name, source, film: geometry }] : [],
  );
  const journals = films.flatMap(({ film, ...part }) => ('firstPad' in film ? [{ ...part, film }] : []));
  const dampers = films.flatMap(({ film, ...part }) => (film.type === 'squeeze_film' ? [{ ...part, film }] : []));
  const thrust = films.flatMap(({ film, ...part }) => ('innerDiameter' in film ? [{ ...part, film }] : []));
  // A column that no part fills is left out.
  const table = <Film>(id: string, title: string, parts: Part<Film>[], entries: Entry<Film>[]): Table => {
    const fields = entries.map(([label, read, quantity = 'number']): Field<Part<Film>> => {
      const scale = scaleOf(quantity, display);
      return { label, read: ({ film }) => read(film, scale), scale };
    });
    const filled = fields.filter(({ read }) => parts.some((part, i) => (read(part, i) ?? null) !== null));
    return tabulate({ id, title }, parts, [{ label: 'Name', read: ({ name }) => name }, ...filled], ({ source }) => ({ source }));
  };
  return [
    table<PadBearing>('film-journals', 'Oil-film journal bearings', journals, JOURNALS),
    table<PadBearing>(
      'film-pads',
      'Their pads',
      journals.filter(({ film }) => film.type !== 'plain_journal'),
      PADS,
    ),
    table<PadBearing>(
      'film-pivots',
      'Their pivots',
      journals.filter(({ film }) => film.type === 'tilting_pad'),
      PIVOTS,
    ),
    table<PadBearing>(
      'film-heat',
      'Their heat',
      journals.filter(({ film }) => film.heat),
      HEAT,
    ),
    table<SqueezeFilm>('film-dampers', 'Squeeze film dampers', dampers, DAMPERS),
    table<ThrustBearing>('film-thrust', 'Thrust bearings', thrust, THRUST),
    table<OilFilm>('film-oils', 'Oil', films, OILS),
  ];
}
