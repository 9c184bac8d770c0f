import type { Bow, Clearance, Force, Impeller, Probe, Skew, Unbalance } from '../../solver/model/analyses';
import type { Location, Machine, Named } from '../../solver/model/machine';
import { massProperties } from '../../solver/model/mass';
import { spanOf } from '../syntax/source-file';
import { lowerEach, ofKind, present, type Context, type Lowered } from './context';
import type { Reading } from './reading';
import { lowerReference } from './relative-to';

export interface ScopedTypes {
  unbalance: Unbalance;
  bow: Bow;
  skew: Skew;
  force: Force;
  probe: Probe;
  impeller: Impeller;
  clearance: Clearance;
}

export type ScopedKind = keyof ScopedTypes;

/** The blocks that stand at the top level or in an analysis, and have no error. */
export type Loads = { [Kind in ScopedKind]: Lowered<Kind, ScopedTypes[Kind]> };

const FORCE_DIRECTIONS = ['x', 'y', 'z', 'torque'] as const;

export function lowerLoads(machine: Machine, context: Context): Loads {
  const { locator } = context,
    all = [...context.readings.values()],
    masses = new Map<string, number>();
  const massOf = (shaft: string): number => masses.get(shaft) ?? masses.set(shaft, massProperties(machine, shaft).mass).get(shaft)!;
  const onShaft = <Kind extends ScopedKind, T>(
    kind: Kind,
    lower: (reading: Reading<Kind>, at: Location) => T | undefined,
  ): Lowered<Kind, T & Named & { at: Location }> =>
    lowerEach(ofKind(all, kind), reading => {
      const at = locator.location(reading),
        rest = at && lower(reading, at);
      return at && rest ? { ...reading.named, at, ...rest } : undefined;
    });
  return {
    unbalance: onShaft('unbalance', (reading, at) => {
      const magnitude = unbalanceMagnitude(reading, () => massOf(at.shaft));
      return magnitude === undefined ? undefined : { magnitude, phase: reading.get('phase') };
    }),
    bow: onShaft('bow', reading => ({ offset: reading.get('offset'), phase: reading.get('phase') })),
    skew: lowerEach(ofKind(all, 'skew'), reading => lowerSkew(reading, context)),
    force: onShaft('force', lowerForce),
    probe: lowerEach(ofKind(all, 'probe'), reading => {
      const at = locator.place(reading),
        against = at && lowerReference(reading, at, context);
      return against && present({ ...reading.named, at, angle: reading.find('angle'), ...against });
    }),
    impeller: onShaft('impeller', reading => ({
      power: reading.get('power'),
      diameter: reading.get('diameter'),
      width: reading.get('width'),
      densityRatio: reading.get('density_ratio'),
    })),
    clearance: onShaft('clearance', (reading, at) => {
      const against = lowerReference(reading, at, context);
      return against && { diametral: reading.get('diametral'), ...against };
    }),
  };
}

/** ISO 21940-11: the permissible unbalance is G·m/Ω. */
function unbalanceMagnitude(reading: Reading<'unbalance'>, rotorMass: () => number): number | undefined {
  const byGrade = ['grade', 'speed', 'mass'] as const;
  if (!reading.separate(['magnitude'], byGrade)) return undefined;
  if (reading.has('magnitude')) return reading.get('magnitude');
  if (!byGrade.some(name => reading.has(name))) {
    return reading.reportMissing('a `magnitude`, or else a `grade` and a `speed`', [['magnitude'], ['grade', 'speed']]);
  }
  if (!reading.require('grade', 'speed')) return undefined;
  return (reading.get('grade') * (reading.find('mass') ?? rotorMass())) / reading.get('speed');
}

function lowerSkew(reading: Reading<'skew'>, { problems }: Context): Skew | undefined {
  const { anchor } = reading,
    disk = anchor?.target?.block;
  if (!anchor) return undefined;
  if (disk?.kind !== 'disk' || anchor.offset !== 0) {
    return problems.report('invalid-location', spanOf(anchor.expression), "A skew belongs to a disk: write `at` and the disk's name.");
  }
  return { ...reading.named, disk: disk.name!, angle: reading.get('angle'), phase: reading.get('phase') };
}

function lowerForce(reading: Reading<'force'>): Partial<Force> | undefined {
  if (!FORCE_DIRECTIONS.some(name => reading.has(name))) {
    return reading.reportMissing('at least one of `x`, `y`, `z` and `torque`', [['x'], ['y']]);
  }
  return present(Object.fromEntries(FORCE_DIRECTIONS.map(name => [name, reading.find(name)])));
}
