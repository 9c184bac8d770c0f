import { COEFFICIENT_NAMES, type CoefficientName } from '../../../solver/model/machine';
import { quote } from '../../files/file-error';
import type { Field } from './header';
import type { Table, TableForm } from './table';
import type { Quantity } from './table-units';

export type CoefficientKey = CoefficientName | 'speed';

export function coefficientQuantity(name: CoefficientName): Quantity {
  if (name.startsWith('m')) return 'mass';
  const kind = name.startsWith('k') ? 'stiffness' : 'damping';
  return name.includes('_') ? `angular ${kind}` : kind;
}

/** What other programs call x and y: by number, or horizontal and vertical. */
const OTHER_AXES = ['12', 'hv'];

function coefficientField(name: CoefficientName): Field {
  const short = name.replace('_', ''),
    axes = short.slice(1);
  const quantity = coefficientQuantity(name),
    word = quantity.replace(' ', '');
  const letters = name.startsWith('c') ? ['c', 'b', 'd'] : [name[0]];
  const renamed = /^[xy]{2}$/.test(axes) ? OTHER_AXES.map(([x, y]) => axes.replaceAll('x', x).replaceAll('y', y)) : [];
  const spellings = letters.flatMap(letter => [axes, ...renamed].map(each => letter + each));
  const direct = /^[kc](xx|yy)$/.test(name) ? [name.slice(0, 2)] : [];
  return { names: [short, word + short], aliases: [...spellings.flatMap(each => [each, word + each]), word + axes, ...direct], quantity };
}

export const COEFFICIENT_FORM: TableForm<CoefficientKey> = {
  fields: {
    speed: {
      names: ['speed', 'speeds', 'rotorspeed', 'shaftspeed', 'rotationalspeed', 'frequency', 'freq', 'omega', 'ω', 'n', 'w'],
      aliases: ['journalspeed', 'runningspeed', 'operatingspeed', 'rotationspeed', 'spinspeed', 'drehzahl'],
      quantity: 'speed',
    },
    ...(Object.fromEntries(COEFFICIENT_NAMES.map(name => [name, coefficientField(name)])) as Record<CoefficientName, Field>),
  },
  recognise: has => has('speed') && COEFFICIENT_NAMES.some(has),
};

/** The shaft lies along z. Programs that lay it along x or y print other pairs, whose signs cannot be told from a table. */
export function checkAxes<Other extends string>(table: Table<CoefficientKey | Other>): void {
  const headed = (pair: RegExp): string | undefined =>
    table.header.cells.map(String).find(cell => pair.test(/^[kcbd][ _]?([xyz]{2})(?![a-z])/i.exec(cell)?.[1].toLowerCase() ?? ''));
  for (const [radial, axial] of ['yx', 'xy']) {
    const crossed = headed(new RegExp(`${radial}z|z${radial}`)),
      last = headed(/zz/);
    if (!last || headed(new RegExp(axial)) || !headed(new RegExp(radial + radial))) continue;
    const readings = `z may be the shaft's axis, as it is here, or a radial direction of a shaft along ${axial}`;
    const advice = 'If it is radial, rename the radial axes x and y, so that the shaft turns from x to y.';
    if (crossed) throw table.error(table.header, `with ${quote(crossed)} and no ${axial} terms, ${readings}. ${advice}`);
    if (radial === 'y') warnOnce(table, `${quote(last)} is read as axial, but with no x terms ${readings}. ${advice}`);
  }
  const renamed = [...table.columns.values()].find(
    ({ alias, heading }) => alias && /^[a-z _]+?([12] ?[12]|[hv]{2})(?![a-z\d])/i.test(heading),
  );
  if (!renamed) return;
  const [x, y] = OTHER_AXES[/^[a-z _]+[12]/i.test(renamed.heading) && !/[hv]{2}/i.test(renamed.heading) ? 0 : 1];
  warnOnce(
    table,
    `in ${quote(renamed.heading)} and its like, ${x} is read as x (horizontal) and ${y} as y (up), ` +
      `with the shaft turning from ${x} to ${y}. If the axes are others, name the columns by x and y.`,
  );
}

function warnOnce<Key extends string>(table: Table<Key>, reason: string): void {
  if (!table.warnings.some(warning => warning.reason === reason)) table.warn(table.header, reason);
}
