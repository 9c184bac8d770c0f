import type { Material } from '../../solver/model/machine';
import { BUILT_IN_MATERIALS } from '../catalogue/materials';
import { formatNumber } from '../units/quantities';
import type { Context, Lowered } from './context';
import type { Reading } from './reading';

const ELASTIC_CONSTANTS = ['E', 'G', 'poisson'] as const;

export const poissonOf = ({ E, G }: Pick<Material, 'E' | 'G'>): number => E / (2 * G) - 1;

export function lowerMaterial(reading: Reading<'material'>, { problems }: Context): Material | undefined {
  const base = reading.builtIn === undefined ? undefined : BUILT_IN_MATERIALS.get(reading.builtIn)!;
  // Two constants fix the third, so written ones go before copied ones.
  const written = ELASTIC_CONSTANTS.filter(name => reading.isOwn(name));
  const given = [...new Set([...written, ...ELASTIC_CONSTANTS.filter(name => reading.has(name)), ...(base ? ['E', 'G'] : [])])].slice(0, 2);
  if (given.length < 2) {
    const choices =
      given.length === 0 ? [['E', 'poisson'] as const] : ELASTIC_CONSTANTS.filter(name => name !== given[0]).map(name => [name]);
    return reading.reportMissing('two of `E`, `G` and `poisson`', choices);
  }
  const value = (name: 'E' | 'G' | 'density'): number => reading.find(name) ?? base![name];
  const poisson = (): number => reading.get('poisson')!,
    twiceOnePlusNu = (): number => 2 * (1 + poisson());
  const E = given.includes('E') ? value('E') : value('G') * twiceOnePlusNu(),
    G = given.includes('G') ? value('G') : E / twiceOnePlusNu();
  if (written.length === 3) {
    const implied = poissonOf({ E, G }),
      span = reading.valueSpan('poisson');
    const message = `\`E\` and \`G\` give a Poisson's ratio of ${formatNumber(implied, 3)}. Give only two of \`E\`, \`G\` and \`poisson\`.`;
    // Data sheets round all three.
    if (Math.abs(implied - poisson()) > 0.03) return problems.report('inconsistent-material', span, message);
    problems.report('ignored', span, message);
  }
  return { name: reading.name, density: value('density'), E, G };
}

/** The material that a block's `material` names. */
export function materialOf(
  reading: Reading<'segment' | 'layer' | 'disk'>,
  materials: Lowered<'material', Material>,
  { readings }: Context,
): Material | undefined {
  const named = reading.get('material');
  if (typeof named !== 'string') return named && materials.get(readings.get(named)!);
  const { name, density, E, G } = BUILT_IN_MATERIALS.get(named)!;
  return { name, density, E, G };
}
