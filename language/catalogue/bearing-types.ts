/** Each `type` of a bearing or a seal. Two types may declare one name differently: a block's own type then decides. */
import type { BearingGeometry, BearingTypeName, GeometryOf } from '../../solver/model/machine';
import { bearingType, type Properties } from './bearing-type';
import { FILM_TYPES } from './film-types';
import { keysOf, recordOf } from './records';
import { choice, count, optional, POSITIVE, quantity, REQUIRED_POSITIVE } from './spec';

const load = quantity('force', '500 N', 'The steady vertical load on a bearing with a `type`.', {
  ...POSITIVE,
  otherwise: 'its static reaction',
});

const contact_angle = quantity('angle', '15 deg', 'The contact angle, from the radial plane.', { default: 0, min: 0, below: Math.PI / 2 });

const BEARING_TYPES = {
  short_journal: bearingType({
    help: 'A plain oil-film bearing, by short-bearing theory: `diameter`, `length`, `radial_clearance`, `viscosity`.',
    properties: {
      diameter: quantity('length', '100 mm', "The journal's diameter.", REQUIRED_POSITIVE),
      length: quantity('length', '30 mm', 'The length of the oil film.', REQUIRED_POSITIVE),
      radial_clearance: quantity('length', '0.1 mm', "Half the difference between the bore and the journal's diameter.", REQUIRED_POSITIVE),
      viscosity: quantity('viscosity', '30 mPa*s', "The oil's dynamic viscosity, at its running temperature.", {
        ...REQUIRED_POSITIVE,
        typical: [0.003, 0.2],
      }),
      load,
    },
    lower: ({ diameter, length, radial_clearance: radialClearance, viscosity, load }) => ({
      type: 'short_journal',
      diameter,
      length,
      radialClearance,
      viscosity,
      load,
    }),
  }),
  ball: bearingType({
    help: 'A ball bearing: `balls`, `ball_diameter`, `contact_angle`.',
    properties: {
      balls: count(8, 3, 1000, 'The number of balls.', { required: true, limited: false }),
      ball_diameter: quantity('length', '12 mm', 'The diameter of a ball.', REQUIRED_POSITIVE),
      contact_angle,
      load,
    },
    lower: ({ balls, ball_diameter: ballDiameter, contact_angle: contactAngle, load }) => ({
      type: 'ball',
      balls,
      ballDiameter,
      contactAngle,
      load,
    }),
  }),
  roller: bearingType({
    help: 'A roller bearing: `rollers`, `roller_length`, `contact_angle`.',
    properties: {
      rollers: count(12, 3, 1000, 'The number of rollers.', { required: true, limited: false }),
      roller_length: quantity('length', '15 mm', 'The length of a roller.', REQUIRED_POSITIVE),
      contact_angle,
      load,
    },
    lower: ({ rollers, roller_length: rollerLength, contact_angle: contactAngle, load }) => ({
      type: 'roller',
      rollers,
      rollerLength,
      contactAngle,
      load,
    }),
  }),
  ...FILM_TYPES,
} satisfies { [Type in BearingTypeName]: { help: string; properties: Properties; lower(values: never): GeometryOf<Type> } };

const TYPE_NAMES = keysOf(BEARING_TYPES);

type TypeProperty = { [Type in BearingTypeName]: keyof (typeof BEARING_TYPES)[Type]['properties'] }[BearingTypeName];

const entryOf = (type: BearingTypeName): { properties: Properties; lower(values: object): BearingGeometry } => BEARING_TYPES[type];

const propertiesOf = (type: BearingTypeName): TypeProperty[] => keysOf(entryOf(type).properties) as TypeProperty[];

/** None is required of the block as such: `requiredBy` has those that a type needs. */
export const PROPERTIES_BY_TYPE = recordOf(TYPE_NAMES, (type): Properties => optional(entryOf(type).properties));

export const requiredBy = (type: BearingTypeName): TypeProperty[] =>
  propertiesOf(type).filter(name => entryOf(type).properties[name].required);

export const typesWith = (name: string): BearingTypeName[] => TYPE_NAMES.filter(type => Object.hasOwn(PROPERTIES_BY_TYPE[type], name));

export function geometryOf(type: BearingTypeName, valueOf: (name: TypeProperty) => unknown): BearingGeometry {
  return entryOf(type).lower(recordOf(propertiesOf(type), valueOf));
}

const declared = TYPE_NAMES.flatMap(propertiesOf);

/** The names that two types declare differently. */
export const DEPENDS_ON_TYPE: ReadonlySet<string> = new Set(
  declared.filter(name => new Set(typesWith(name).map(type => JSON.stringify(PROPERTIES_BY_TYPE[type][name]))).size > 1),
);

/** `type`, and every type's properties. One that several have stands after the last of them, as the first declares it. */
export const TYPE_PROPERTIES = {
  type: choice(
    recordOf(TYPE_NAMES, type => BEARING_TYPES[type].help),
    'Computes the coefficients from the geometry. Written coefficients add to them.',
  ),
  ...recordOf(
    declared.filter((name, i) => declared.lastIndexOf(name) === i),
    name => PROPERTIES_BY_TYPE[typesWith(name)[0]][name],
  ),
};

const DAMPER = PROPERTIES_BY_TYPE.squeeze_film;

/** A support can only be a damper. */
export const SUPPORT_TYPES = { squeeze_film: DAMPER };

export const SUPPORT_TYPE_PROPERTIES = {
  type: choice({ squeeze_film: FILM_TYPES.squeeze_film.help }, 'Stands the housing on a damper. Written coefficients add to its own.'),
  ...recordOf(keysOf(FILM_TYPES.squeeze_film.properties), name => DAMPER[name]),
};
