import { ball } from '../../../../solver/model/bearings/ball';
import type { BearingModel } from '../../../../solver/model/bearings/bearing-model';
import { roller } from '../../../../solver/model/bearings/roller';
import { shortJournal } from '../../../../solver/model/bearings/short-journal';
import { interpolate } from '../../../../solver/model/interpolation';
import { COEFFICIENT_NAMES, type CoefficientName, type Coefficients, type SpeedTable } from '../../../../solver/model/machine';
import { isTranslational } from '../../../catalogue/bearings';
import { quote } from '../../../files/file-error';
import { FILE_LIMITS } from '../../../files/limits';
import type { Notes } from '../notes';
import type { SpringPart } from '../parts';
import type { Entry } from './entry';

/** ROSS's signs are ours: the force on the shaft is −K·q − C·q̇ − M·q̈, and kxy is the x force per y. It has no tilting or twisting terms. */
export const ROSS_COEFFICIENTS: CoefficientName[] = COEFFICIENT_NAMES.filter(isTranslational);

const SYNCHRONOUS =
  "its table over whirl frequency cannot be carried over. The values for a whirl at the shaft's speed are written instead: " +
  'they hold for unbalance, but not for stability or for any other frequency.';

/** A bearing or seal of any class, by its saved coefficients. */
export function spring(entry: Entry, kind: SpringPart['kind'], version: number, notes: Notes): SpringPart | undefined {
  const part = { ...entry.part(), kind, link: entry.has('n_link') ? entry.node('n_link') : undefined };
  if (!entry.has('kxx')) {
    const coefficients = fromGeometry(entry);
    notes.add(
      entry.origin,
      `it was saved without its coefficients, ${coefficients ? 'so they are computed from its dimensions' : 'and is not carried over'}.`,
    );
    return coefficients && { ...part, coefficients };
  }
  if (entry.has('mzz') && [entry.values.mzz].flat(2).some(Number)) {
    notes.add(entry.origin, 'the axial mass coefficient mzz is not carried over.');
  }
  // Before version 3, "frequency" is the shaft's speed.
  const overWhirl = version >= 3 && entry.has('frequency') && entry.list('frequency').length > 1;
  const coefficients = version >= 3 ? version3Table(entry, notes) : olderTable(entry, notes);
  if (overWhirl) notes.add(entry.origin, SYNCHRONOUS);
  return {
    ...part,
    coefficients,
    remark: overWhirl ? 'The source depends on whirl frequency. These are its synchronous values only.' : undefined,
  };
}

/** ROSS 1 and 2 draw a line through 2 points, a parabola through 3, and a not-a-knot spline through more; all run on past the ends. */
function olderTable(entry: Entry, notes: Notes): Coefficients {
  const speeds = axis(entry, entry.has('frequency') ? 'frequency' : 'speed');
  const coefficients = table(entry, speeds, name => entry.list(name), 'spline');
  const smoothed = smoothedByRoss(coefficients);
  if (smoothed.length > 0) {
    notes.add(
      entry.origin,
      `ROSS smooths ${smoothed.join(', ')} by up to about 1 in SI units. The model's curve meets the values exactly.`,
    );
  }
  return coefficients;
}

/** SciPy's UnivariateSpline, as ROSS calls it, may miss the points by a root mean square of 1. That matters in a column of small numbers. */
export function smoothedByRoss({ values }: Coefficients): CoefficientName[] {
  return ROSS_COEFFICIENTS.filter(name => {
    const column = [values[name] ?? 0].flat();
    const kin = ['xx', 'yy'].flatMap(direct => values[`${name[0]}${direct}` as CoefficientName] ?? []);
    return column.length > 4 && column.some(value => value !== column[0]) && [...column, ...kin].every(value => Math.abs(value) < 1000);
  });
}

function version3Table(entry: Entry, notes: Notes): Coefficients {
  const method = entry.text('interpolation') ?? 'pchip';
  if (method !== 'pchip' && method !== 'linear') throw entry.error(`the interpolation ${quote(method)} is neither "pchip" nor "linear".`);
  const coefficients =
    entry.has('speed') && entry.has('frequency')
      ? synchronousTable(entry, method)
      : table(entry, axis(entry, entry.has('speed') ? 'speed' : 'frequency'), name => entry.list(name), method);
  if (method === 'pchip' && (coefficients.table?.speeds.length ?? 0) > 2) {
    notes.add(
      { file: entry.origin.file },
      "outside a table's speeds ROSS 3 follows a straight line, and the model the table's last cubic. Inside they agree.",
    );
  }
  return coefficients;
}

/** The diagonal of a table whose rows are speeds and whose columns are whirl frequencies. */
function synchronousTable(entry: Entry, method: 'pchip' | 'linear'): Coefficients {
  const [speeds, frequencies] = ['speed', 'frequency'].map(key => axis(entry, key));
  for (const values of [speeds, frequencies]) {
    if (values.some((value, i) => i > 0 && value <= values[i - 1])) throw entry.error('the values of "speed" and "frequency" must rise.');
  }
  const points = speeds.length > 1 ? speeds : frequencies;
  return table(
    entry,
    points,
    name => {
      const rows = entry.values[name];
      if (!Array.isArray(rows) || !Array.isArray(rows[0])) return entry.list(name);
      if (rows.length !== speeds.length || rows.some(row => !Array.isArray(row) || row.length !== frequencies.length)) {
        throw entry.error(`${quote(name)} must have ${speeds.length} rows of ${frequencies.length} values, one row for each speed.`);
      }
      return points.map((point, i) => straightOutside(frequencies, entry.list(name, rows[speeds.length > 1 ? i : 0]), method, point));
    },
    method,
  );
}

function straightOutside(x: number[], y: number[], method: 'pchip' | 'linear', at: number): number {
  const curve = interpolate(x, y, method),
    first = x[0],
    last = x[x.length - 1];
  const end = Math.min(last, Math.max(first, at));
  if (end === at || first === last) return curve(end);
  const step = 1e-6 * (last - first);
  return curve(end) + ((at - end) * (curve(end + step) - curve(end - step))) / (2 * step);
}

function axis(entry: Entry, key: string): number[] {
  const empty = !entry.has(key) || (Array.isArray(entry.values[key]) && entry.values[key].length === 0);
  const values = empty ? [] : entry.list(key);
  if (values.length > FILE_LIMITS.tableSpeeds) throw entry.error(`a table may have at most ${FILE_LIMITS.tableSpeeds} speeds.`);
  return values;
}

function table(
  entry: Entry,
  speeds: number[],
  columnOf: (name: string) => number[],
  interpolation: SpeedTable['interpolation'],
): Coefficients {
  const order = speeds.map((_, i) => i).sort((a, b) => speeds[a] - speeds[b]);
  const values: Coefficients['values'] = {};
  for (const name of ROSS_COEFFICIENTS.filter(each => entry.has(each))) {
    const column = columnOf(name);
    if (column.length > 1 && column.length !== speeds.length) {
      throw entry.error(`${quote(name)} has ${column.length} values, but there are ${speeds.length} speeds.`);
    }
    values[name] = column.length > 1 ? order.map(i => column[i]) : column[0];
  }
  const direct = { kyy: values.kxx ?? 0, cyy: values.cxx ?? 0, myy: values.mxx ?? 0 };
  return {
    values: { ...direct, ...values },
    table: speeds.length > 1 ? { speeds: order.map(i => speeds[i]), interpolation, extrapolation: 'extend' } : undefined,
  };
}

/** Early versions saved only the arguments of their three closed-form bearings. */
function fromGeometry(entry: Entry): Coefficients | undefined {
  if (entry.has('oil_viscosity') && entry.has('weight')) {
    const [diameter, length, radialClearance, viscosity] = ['journal_diameter', 'bearing_length', 'radial_clearance', 'oil_viscosity'].map(
      key => entry.number(key),
    );
    const speeds = axis(entry, 'speed');
    if (speeds.length === 0) throw entry.error('"speed" is missing.');
    const journal = shortJournal({ type: 'short_journal', diameter, length, radialClearance, viscosity });
    const rows = speeds.map(speed => journal.coefficients(entry.number('weight'), speed));
    const values = Object.fromEntries(ROSS_COEFFICIENTS.map(name => [name, rows.map(row => row[name])]));
    return { values, table: { speeds, interpolation: 'spline', extrapolation: 'extend' } };
  }
  const model = rollingModel(entry);
  if (!model) return undefined;
  const values = model.coefficients(entry.number('fs'), 0);
  const damping = (name: 'cxx' | 'cyy'): number => (entry.has(name) ? entry.list(name)[0] : values[name]);
  return { values: { ...values, cxx: damping('cxx'), cyy: damping('cyy') } };
}

function rollingModel(entry: Entry): BearingModel | undefined {
  const contactAngle = entry.number('alpha', 0);
  if (entry.has('n_balls'))
    return ball({ type: 'ball', balls: entry.number('n_balls'), ballDiameter: entry.number('d_balls'), contactAngle });
  if (entry.has('n_rollers')) {
    return roller({ type: 'roller', rollers: entry.number('n_rollers'), rollerLength: entry.number('l_rollers'), contactAngle });
  }
  return undefined;
}
