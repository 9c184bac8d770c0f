import type { Bearing, BearingGeometry, Location, Support } from '../../solver/model/machine';
import { GEOMETRY_PROPERTIES } from '../catalogue/bearings';
import { listed } from '../diagnostics/problems';
import type { Declaration } from '../program/structure-checks';
import { nameSpan } from '../syntax/tree';
import { describeCycle } from '../values/lets';
import { addProperties } from './add-properties';
import { lowerCoefficients } from './coefficients';
import { present, type Context } from './context';
import type { Reading } from './reading';

type GeometryType = BearingGeometry['type'];

const TYPES = Object.keys(GEOMETRY_PROPERTIES) as GeometryType[];

function mountOf(reading: Reading, { readings }: Context): Reading | undefined {
  return readings.get(reading.find<Declaration>('mount')!);
}

/** Whether the written dimensions are all and only those of the bearing's type. */
function checkGeometry(reading: Reading, type: GeometryType | undefined, { problems }: Context): boolean {
  const takers = (name: string): GeometryType[] => TYPES.filter(each => name === 'load' || GEOMETRY_PROPERTIES[each].includes(name));
  const stray = [...reading.declaration.properties.values()].find(({ name }) => takers(name).length > 0 && !takers(name).includes(type!));
  if (!stray) return !type || reading.require(...GEOMETRY_PROPERTIES[type].filter(name => reading.find(name) === undefined));
  if (reading.declaration.flawed) return false;
  const types = takers(stray.name).map(each => `type: ${each}`);
  const fixes = type ? [] : types.map(entry => addProperties(reading.block, [entry], `Add ${entry}`));
  const message = `\`${stray.name}\` belongs to a bearing with ${listed(types, 'or')}.`;
  return problems.report('conflicting-properties', nameSpan(stray), message, fixes) ?? false;
}

function lowerGeometry(reading: Reading, type: GeometryType): BearingGeometry {
  const load = reading.find('load'),
    contactAngle = reading.get('contact_angle');
  switch (type) {
    case 'ball':
      return { type, balls: reading.get('balls'), ballDiameter: reading.get('ball_diameter'), contactAngle, load };
    case 'roller':
      return { type, rollers: reading.get('rollers'), rollerLength: reading.get('roller_length'), contactAngle, load };
    case 'short_journal': {
      const [diameter, length, radialClearance, viscosity] = GEOMETRY_PROPERTIES.short_journal.map(name => reading.get(name));
      return { type, diameter, length, radialClearance, viscosity, load };
    }
  }
}

function checkMount(reading: Reading, at: Location, mount: Reading | undefined, { locator, problems }: Context): boolean {
  if (mount?.block.kind !== 'shaft') return true;
  const span = reading.blame('mount');
  if (mount.name !== at.shaft) return locator.pointOn(mount.name, at.z, span) !== undefined;
  const message = `This ${reading.block.kind} is on shaft \`${at.shaft}\`, so it cannot also be mounted on it.`;
  return problems.report('invalid-mount', span, message) ?? false;
}

export function lowerBearing(reading: Reading, context: Context): Bearing | undefined {
  const at = context.locator.location(reading),
    coefficients = lowerCoefficients(reading, context);
  const type = reading.find<GeometryType>('type'),
    mount = mountOf(reading, context);
  if (!checkGeometry(reading, type, context) || !at || !checkMount(reading, at, mount, context) || !coefficients) return undefined;
  return present({
    ...reading.named,
    kind: reading.block.kind as Bearing['kind'],
    at,
    mount: mount && (mount.block.kind === 'shaft' ? { shaft: mount.name } : { support: mount.name }),
    coefficients,
    geometry: type && present(lowerGeometry(reading, type)),
    elevation: reading.find('elevation') || undefined,
    mirrored: reading.find<boolean>('mirrored') || undefined,
  });
}

export function lowerSupport(reading: Reading, context: Context): Support | undefined {
  const coefficients = lowerCoefficients(reading, context);
  return coefficients && present({ ...reading.named, mass: reading.get('mass'), coefficients, mount: mountOf(reading, context)?.name });
}

export function checkMountCycles(supports: Reading[], context: Context): void {
  const seen = new Set<Reading>();
  for (const start of supports) {
    const path: Reading[] = [];
    let link: Reading | undefined = start;
    for (; link && !seen.has(link); link = mountOf(link, context)) {
      seen.add(link);
      path.push(link);
    }
    if (!link || !path.includes(link)) continue;
    const names = path.slice(path.indexOf(link)).map(support => support.name);
    context.problems.report('cycle', path[path.length - 1].blame('mount'), describeCycle(names, 'is mounted on itself'));
  }
}
