import { COEFFICIENT_NAMES, type CoefficientName, type Coefficients, type CouplingDirections } from '../../../../solver/model/machine';
import { MIRRORED } from '../../../catalogue/bearings';
import { coefficientQuantity } from '../../tables/coefficient-table';
import type { DraftBearing, DraftCoupling, DraftDisk, DraftSupport, ShaftNode } from '../draft/draft';
import type { Context } from './context';
import { block, propertyText, type Line, type Property } from './lines';
import type { Measure } from './quantities';

/** Writes the blocks that sit on the shafts and carry them. */
export class Components {
  /** The first bearing or seal with each set of coefficients. */
  private readonly originals = new Map<string, DraftBearing>();

  constructor(
    private readonly context: Context,
    private readonly severalShafts: boolean,
  ) {}

  disk(disk: DraftDisk): Line[] {
    const { body } = disk;
    const properties: Property[] =
      'mass' in body
        ? [['mass', this.context.quantity(body.mass, 'mass')], ...this.nonzero({ Ip: body.Ip, It: body.It }, 'moment of inertia')]
        : [
            ['od', this.context.quantity(body.od, 'length')],
            ...(body.id === undefined ? [] : [['id', this.context.quantity(body.id, 'length')] as Property]),
            ['width', this.context.quantity(body.width, 'length')],
            ['material', this.context.materials.nameOf(body.material, disk.origin)],
          ];
    return this.block('disk', disk, disk.at, properties);
  }

  support(support: DraftSupport): Line[] {
    const mount: Property[] = support.mount ? [['mount', this.context.nameOf(support.mount)]] : [];
    return this.block('support', support, undefined, [
      ['mass', this.context.quantity(support.mass, 'mass')],
      ...this.coefficients(support.coefficients),
      ...mount,
    ]);
  }

  /** `like` also copies the mount, so a different one is written beside it. */
  bearing(bearing: DraftBearing): Line[] {
    const coefficients = this.coefficients(bearing.coefficients);
    const key = bearing.kind + coefficients.join(),
      original = this.originals.get(key);
    if (!original) this.originals.set(key, bearing);
    const mount: Property[] =
      bearing.mount === original?.mount ? [] : [['mount', bearing.mount ? this.context.nameOf(bearing.mount) : 'ground']];
    return this.block(bearing.kind, bearing, bearing.at, [
      ...(original ? [['like', this.context.nameOf(original)] as Property] : coefficients),
      ...mount,
    ]);
  }

  coupling(coupling: DraftCoupling): Line[] {
    const {
      ends: [left, right],
      hubs: [a, b],
    } = coupling;
    const shares = (name: 'mass' | 'Ip' | 'It'): number | number[] => (a[name] === b[name] ? a[name] + b[name] : [a[name], b[name]]);
    const springs = (kind: 'stiffness' | 'damping'): Property[] =>
      Object.entries(coupling[kind]).map(([direction, value]) => {
        const turning = (['angular', 'torsional'] satisfies (keyof CouplingDirections)[] as string[]).includes(direction);
        return [`${direction}_${kind}`, this.context.quantity(value, turning ? `angular ${kind}` : kind)];
      });
    return this.block('coupling', coupling, left, [
      ['joins', this.location(right)],
      ['mass', this.context.quantity(shares('mass'), 'mass')],
      ['Ip', this.context.quantity(shares('Ip'), 'moment of inertia')],
      ['It', this.context.quantity(shares('It'), 'moment of inertia')],
      ...springs('stiffness'),
      ...springs('damping').filter(([, value]) => value !== '0'),
    ]);
  }

  private block(
    kind: string,
    part: DraftDisk | DraftSupport | DraftBearing | DraftCoupling,
    at: DraftDisk['at'] | undefined,
    properties: Property[],
  ): Line[] {
    const head = `${kind} ${this.context.nameOf(part)}${at ? ` at ${this.location(at)}` : ''}`;
    return [...this.context.remarks(part), ...block(head, properties.map(propertyText), part.origin)];
  }

  private location(at: DraftDisk['at']): string {
    const shaft = this.context.nameOf(at.shaft),
      on = this.severalShafts ? ` on ${shaft}` : '';
    if ('z' in at) return this.context.quantity(at.z, 'length') + on;
    return this.severalShafts && isEnd(at) ? `${shaft}.${at.index === 0 ? 'start' : 'end'}` : `node ${at.index}${on}`;
  }

  private nonzero(values: Record<string, number>, measure: Measure): Property[] {
    return Object.entries(values)
      .filter(([, value]) => value !== 0)
      .map(([name, value]) => [name, this.context.quantity(value, measure)]);
  }

  /** Only what differs from its default. A column that never changes is one number. */
  private coefficients({ values, table }: Coefficients): Property[] {
    const textOf = (name: CoefficientName | undefined): string => {
      if (!name) return '0';
      const value = values[name];
      if (value === undefined) return textOf(MIRRORED[name]);
      const [first, ...rest] = [value].flat();
      return this.context.quantity(rest.every(other => other === first) ? first : value, coefficientQuantity(name));
    };
    const written = COEFFICIENT_NAMES.map((name): Property => [name, textOf(name)]).filter(
      ([, text], i) => text !== textOf(MIRRORED[COEFFICIENT_NAMES[i]]),
    );
    if (!table || !written.some(([, text]) => text.startsWith('['))) return written.length > 0 ? written : [['kxx', '0']];
    return [
      ['speed', this.context.quantity(table.speeds, 'speed')],
      ...written,
      ['interpolation', table.interpolation],
      ['extrapolation', table.extrapolation],
    ];
  }
}

function isEnd({ index, shaft }: ShaftNode): boolean {
  return index === 0 || index === shaft.segments.length;
}
