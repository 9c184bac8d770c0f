import type { Bearing, BearingTypeName, Location, Support } from '../../solver/model/machine';
import { geometryOf, requiredBy, typesWith } from '../catalogue/bearing-types';
import { listed } from '../diagnostics/problems';
import { nameSpan } from '../syntax/tree';
import { describeCycle } from '../values/lets';
import { addProperties } from './add-properties';
import { lowerCoefficients } from './coefficients';
import { blockNamed, present, type Context } from './context';
import type { Reading } from './reading';

function mountOf(reading: Reading<'bearing' | 'seal' | 'support'>, context: Context): Reading | undefined {
  return blockNamed(reading.find('mount'), context);
}

/** Whether the written dimensions are all and only those of the bearing's type. */
function checkGeometry(reading: Reading<'bearing' | 'seal'>, type: BearingTypeName | undefined, { problems }: Context): boolean {
  const stray = [...reading.declaration.properties.values()].find(
    ({ name }) => typesWith(name).length > 0 && !typesWith(name).includes(type!),
  );
  if (!stray) return !type || reading.require(...requiredBy(type));
  if (reading.declaration.flawed) return false;
  const types = typesWith(stray.name).map(each => `type: ${each}`);
  const fixes = type ? [] : types.map(entry => addProperties(reading.block, [entry], `Add ${entry}`));
  const message = `\`${stray.name}\` belongs to a bearing with ${listed(types, 'or')}.`;
  return problems.report('conflicting-properties', nameSpan(stray), message, fixes) ?? false;
}

function checkMount(
  reading: Reading<'bearing' | 'seal'>,
  at: Location,
  mount: Reading | undefined,
  { locator, problems }: Context,
): boolean {
  if (mount?.block.kind !== 'shaft') return true;
  const span = reading.blame('mount');
  if (mount.name !== at.shaft) return locator.pointOn(mount.name, at.z, span) !== undefined;
  const message = `This ${reading.block.kind} is on shaft \`${at.shaft}\`, so it cannot also be mounted on it.`;
  return problems.report('invalid-mount', span, message) ?? false;
}

export function lowerBearing(reading: Reading<'bearing' | 'seal'>, context: Context): Bearing | undefined {
  const at = context.locator.location(reading),
    coefficients = lowerCoefficients(reading, context);
  const type = reading.find('type'),
    mount = mountOf(reading, context);
  if (!checkGeometry(reading, type, context) || !at || !checkMount(reading, at, mount, context) || !coefficients) return undefined;
  return present({
    ...reading.named,
    kind: reading.kind,
    at,
    mount: mount && (mount.block.kind === 'shaft' ? { shaft: mount.name } : { support: mount.name }),
    coefficients,
    geometry: type && present(geometryOf(type, name => reading.get(name))),
    elevation: reading.find('elevation') || undefined,
    mirrored: reading.find('mirrored') || undefined,
  });
}

export function lowerSupport(reading: Reading<'support'>, context: Context): Support | undefined {
  const coefficients = lowerCoefficients(reading, context);
  return coefficients && present({ ...reading.named, mass: reading.get('mass'), coefficients, mount: mountOf(reading, context)?.name });
}

export function checkMountCycles(supports: Reading<'support'>[], context: Context): void {
  const seen = new Set<Reading>();
  for (const start of supports) {
    const path: Reading<'support'>[] = [];
    let link: Reading | undefined = start;
    for (; link?.is('support') && !seen.has(link); link = mountOf(link, context)) {
      seen.add(link);
      path.push(link);
    }
    if (!link?.is('support') || !path.includes(link)) continue;
    const names = path.slice(path.indexOf(link)).map(support => support.name);
    context.problems.report('cycle', path[path.length - 1].blame('mount'), describeCycle(names, 'is mounted on itself'));
  }
}
