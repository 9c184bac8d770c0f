import type { Range } from '../../solver/model/analyses';
import { SOLVER_LIMITS } from '../../solver/model/limits';
import type { Layer, Material, Segment, Shaft, Taper } from '../../solver/model/machine';
import { formatQuantity } from '../units/quantities';
import { tooMany } from '../syntax/tokens';
import { capitalised, headSpan, title } from '../syntax/tree';
import { addProperties } from './add-properties';
import type { Context, Lowered } from './context';
import { materialOf } from './materials';
import type { Reading } from './reading';

/** Of a shaft's length. A shorter segment's ends could not be told apart. */
const SHORTEST_SEGMENT = 1e-8;

function taper(value: number | Range): Taper {
  return typeof value === 'number' ? [value, value] : [value.from, value.to];
}

function lowerLayer(
  reading: Reading<'segment' | 'layer'>,
  segment: Reading<'segment'>,
  materials: Lowered<'material', Material>,
  context: Context,
): Layer | undefined {
  const od = taper(reading.get('od') ?? segment.get('od')),
    id = taper(reading.get('id'));
  const walls = [od[0] - id[0], od[1] - id[1]],
    thinner = walls[0] <= walls[1] ? 0 : 1;
  // A sleeve may run out to nothing at one end.
  const fits = reading.block.kind === 'layer' ? walls[thinner] >= 0 && walls[1 - thinner] > 0 : walls[thinner] > 0;
  if (!fits) return reportBore(reading, id[thinner], od[thinner], context);
  const material = materialOf(reading, materials, context);
  return material && { od, id, material };
}

export function reportBore(reading: Reading<'segment' | 'layer' | 'disk'>, id: number, od: number, { problems }: Context): undefined {
  const bore = reading.has('id') ? 'The bore `id`' : "Without an `id` the bore is the shaft's diameter, which";
  const message =
    `${bore} is ${formatQuantity(id, 'length')}, but must be below the outer diameter \`od\`, ` + `${formatQuantity(od, 'length')}.`;
  return problems.report('bore-too-large', reading.blame('id', 'od'), message);
}

export function lowerSegment(reading: Reading<'segment'>, materials: Lowered<'material', Material>, context: Context): Segment | undefined {
  const layers = [reading, ...reading.children].map(each =>
    each === reading || each.isSound() ? lowerLayer(each, reading, materials, context) : undefined,
  );
  if (!layers.every(layer => layer !== undefined)) return undefined;
  const segment: Segment = {
    source: reading.named.source,
    length: reading.get('length'),
    layers,
    axialForce: reading.get('axial_force'),
    torque: reading.get('torque'),
    shear: reading.get('shear'),
    rotaryInertia: reading.get('rotary_inertia'),
    gyroscopic: reading.get('gyroscopic'),
    massDamping: reading.get('mass_damping'),
    stiffnessDamping: reading.get('stiffness_damping'),
    internalDamping: reading.get('internal_damping'),
  };
  if (reading.block.name !== undefined) segment.name = reading.block.name;
  if (reading.has('elements')) segment.elements = reading.get('elements');
  return segment;
}

export function lowerShaft(reading: Reading<'shaft'>, lowered: Lowered<'segment', Segment>, { problems }: Context): Shaft | undefined {
  const { block, declaration, children } = reading;
  if (children.length === 0 && !declaration.flawed) {
    const fix = addProperties(block, ['segment { length: 500 mm, od: 50 mm }'], 'Add a segment');
    return problems.report('missing-block', headSpan(block), `${capitalised(title(block))} needs at least one \`segment\`.`, [fix]);
  }
  const segments = children.map(child => lowered.get(child)),
    start = reading.get('start');
  if (segments.length === 0 || !segments.every(segment => segment !== undefined)) return undefined;
  const reach = segments.reduce((sum, segment) => sum + segment.length, Math.abs(start));
  const speck = children.find((_, i) => segments[i].length < SHORTEST_SEGMENT * reach);
  if (speck) {
    const message = `This segment is too short to compute with, on a shaft that reaches ${formatQuantity(reach, 'length')}.`;
    return problems.report('out-of-range', speck.blame('length'), message);
  }
  return { ...reading.named, start, speedRatio: reading.get('speed_ratio'), segments };
}

export function checkElementCount(segments: Reading<'segment'>[], { problems }: Context): void {
  let count = 0;
  const past = segments.find(segment => (count += segment.find('elements') ?? 1) > SOLVER_LIMITS.elements);
  if (past) problems.report('limit', past.blame('elements'), tooMany('With this segment, the number of elements', SOLVER_LIMITS.elements));
}
