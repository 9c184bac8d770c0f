import type { Layer, Taper } from '../../../../solver/model/machine';
import type { DraftSegment, DraftShaft } from '../draft/draft';
import { groupBy } from '../group-by';
import { PLAIN_SETTINGS, type SegmentSettings } from '../parts';
import type { Context } from './context';
import { block, indented, inline, propertyText, type Line, type Property } from './lines';
import { numberText } from './quantities';

/** What most segments share is written once, as the shaft's default. */
export function shaftText(shaft: DraftShaft, context: Context): Line[] {
  const { origin, segments } = shaft;
  const own = segments.map((segment): Property[] => [
    ['material', context.materials.nameOf(segment.layers[0].material, segment.origin)],
    ...settings(segment, context),
  ]);
  const shared = own[0].map(([name], i): Property => [name, commonest(own.map(properties => properties[i][1]))]);
  const head: Property[] = [
    ...differing(
      [
        ['start', context.quantity(shaft.start, 'length')],
        ['speed_ratio', numberText(shaft.speedRatio)],
      ],
      [
        ['start', '0'],
        ['speed_ratio', '1'],
      ],
    ),
    ...differing(shared, settings(PLAIN_SETTINGS, context)),
  ];
  return [
    ...context.remarks(shaft),
    { text: `shaft ${context.nameOf(shaft)} {`, origin },
    ...indented([
      ...head.map(property => ({ text: propertyText(property), origin })),
      { text: "elements: 1 // The source's mesh. Without this line, the mesh is automatic.", origin },
      ...segments.flatMap((segment, i) => segmentText(segment, differing(own[i], shared), context)),
    ]),
    { text: '}', origin },
  ];
}

function settings(segment: SegmentSettings, context: Context): Property[] {
  return [
    ['axial_force', context.quantity(segment.axialForce, 'force')],
    ['torque', context.quantity(segment.torque, 'torque')],
    ['shear', typeof segment.shear === 'number' ? numberText(segment.shear) : segment.shear],
    ['rotary_inertia', String(segment.rotaryInertia)],
    ['gyroscopic', String(segment.gyroscopic)],
    ['mass_damping', context.quantity(segment.massDamping, 'rate')],
    ['stiffness_damping', context.quantity(segment.stiffnessDamping, 'time')],
  ];
}

function commonest(values: string[]): string {
  return [...groupBy(values, value => value).values()].reduce((most, group) => (group.length > most.length ? group : most))[0];
}

function differing(properties: Property[], defaults: Property[]): Property[] {
  const given = new Map(defaults);
  return properties.filter(([name, value]) => given.get(name) !== value);
}

function segmentText(segment: DraftSegment, properties: Property[], context: Context): Line[] {
  const [core, ...sleeves] = segment.layers;
  const materialOf = (layer: Layer): Property => ['material', context.materials.nameOf(layer.material, segment.origin)];
  const layers = sleeves.map(layer =>
    inline('layer', [...diameters(layer, context), ...differing([materialOf(layer)], [materialOf(core)])].map(propertyText)),
  );
  const own: Property[] = [['length', context.quantity(segment.length, 'length')], ...diameters(core, context), ...properties];
  return [
    ...context.remarks(segment),
    ...block(`segment ${context.nameOf(segment)}`.trim(), [...own.map(propertyText), ...layers], segment.origin),
  ];
}

function diameters({ od, id }: Layer, context: Context): Property[] {
  const taper = (ends: Taper): string => [...new Set(ends.map(end => context.quantity(end, 'length')))].join(' to ');
  return differing(
    [
      ['od', taper(od)],
      ['id', taper(id)],
    ],
    [['id', '0']],
  );
}
