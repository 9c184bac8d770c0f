import type { Bearing, BearingGeometry, BearingTypeName, Location, Support } from '../../solver/model/machine';
import type { Lubricant } from '../../solver/model/oil-film';
import { geometryOf, requiredBy, typesWith } from '../catalogue/bearing-types';
import { isFilmType } from '../catalogue/film-types';
import { listed } from '../diagnostics/problems';
import { nameSpan } from '../syntax/tree';
import { describeCycle } from '../values/lets';
import { addProperties } from './add-properties';
import { lowerCoefficients } from './coefficients';
import { blockNamed, present, type Context, type Lowered } from './context';
import { lowerFilm } from './oil-films';
import type { Reading } from './reading';

type Lubricants = Lowered<'lubricant', Lubricant>;

/** Past this many, a message names the block's own type, and not all those that have a property. */
const MOST_TYPES_NAMED = 4;

function mountOf(reading: Reading<'bearing' | 'seal' | 'support'>, context: Context): Reading | undefined {
  return blockNamed(reading.find('mount'), context);
}

/** Whether the written dimensions are all and only those of the bearing's type. */
function checkGeometry(
  reading: Reading<'bearing' | 'seal' | 'support'>,
  type: BearingTypeName | undefined,
  { problems }: Context,
): boolean {
  const stray = [...reading.declaration.properties.values()].find(
    ({ name }) => typesWith(name).length > 0 && !typesWith(name).includes(type!),
  );
  if (!stray) return !type || reading.require(...requiredBy(type));
  if (reading.declaration.flawed) return false;
  const types = typesWith(stray.name)
    .filter(each => Object.hasOwn(reading.declaration.spec.types!, each))
    .map(each => `type: ${each}`);
  const fixes = type ? [] : types.map(entry => addProperties(reading.block, [entry], `Add ${entry}`));
  const owner = `\`${stray.name}\` belongs to a ${reading.is('support') ? 'support' : 'bearing'} with`;
  const message =
    types.length <= MOST_TYPES_NAMED
      ? `${owner} ${listed(types, 'or')}.`
      : `${owner} ${type ? `another type than \`${type}\`` : 'a type'}, such as ${listed(types.slice(0, 2), 'or')}.`;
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

/** Undefined for an error; a block without a `type` has no `geometry`. */
function lowerGeometry(
  reading: Reading<'bearing' | 'seal' | 'support'>,
  lubricants: Lubricants,
  context: Context,
): { geometry?: BearingGeometry } | undefined {
  const type = reading.find('type');
  if (!checkGeometry(reading, type, context)) return undefined;
  if (!type) return {};
  const geometry = isFilmType(type) ? lowerFilm(reading, type, lubricants, context) : present(geometryOf(type, name => reading.get(name)));
  return geometry && { geometry };
}

export function lowerBearing(reading: Reading<'bearing' | 'seal'>, lubricants: Lubricants, context: Context): Bearing | undefined {
  const at = context.locator.location(reading),
    coefficients = lowerCoefficients(reading, context);
  const typed = lowerGeometry(reading, lubricants, context),
    mount = mountOf(reading, context);
  if (!typed || !at || !checkMount(reading, at, mount, context) || !coefficients) return undefined;
  return present({
    ...reading.named,
    kind: reading.kind,
    at,
    mount: mount && (mount.block.kind === 'shaft' ? { shaft: mount.name } : { support: mount.name }),
    coefficients,
    geometry: typed.geometry,
    elevation: reading.find('elevation') || undefined,
    mirrored: reading.find('mirrored') || undefined,
  });
}

export function lowerSupport(reading: Reading<'support'>, lubricants: Lubricants, context: Context): Support | undefined {
  const coefficients = lowerCoefficients(reading, context),
    typed = lowerGeometry(reading, lubricants, context);
  if (!coefficients || !typed) return undefined;
  const geometry = typed.geometry?.type === 'squeeze_film' ? typed.geometry : undefined;
  return present({ ...reading.named, mass: reading.get('mass'), coefficients, geometry, mount: mountOf(reading, context)?.name });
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
