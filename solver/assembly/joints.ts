import type { CoefficientName, Coupling } from '../model/machine';
import type { BearingLaw } from './bearing-law';
import { mountOf, placeOf, type Layout } from './layout';

/** Stiffness, damping and mass, each as xx, xy, yx, yy. */
export type JointValues = number[];

/** A spring, damper and mass that act on one relative motion: a weighted sum of a plane's coordinates. */
export interface Joint {
  /** The bearing or seal whose radial force this is. */
  bearing?: string;
  terms: [coordinate: number, weight: number][];
  /** The same in every radial direction, at every speed. */
  isotropic: boolean;
  constant: boolean;
  at(speed: number): JointValues;
}

type Names = (CoefficientName | undefined)[];
const direct = (k: CoefficientName, c: CoefficientName, ky = k, cy = c): Names => [
  k,
  undefined,
  undefined,
  ky,
  c,
  undefined,
  undefined,
  cy,
];
const RADIAL: Names = ['kxx', 'kxy', 'kyx', 'kyy', 'cxx', 'cxy', 'cyx', 'cyy', 'mxx', 'mxy', 'myx', 'myy'];
const TILT = direct('k_beta', 'c_beta', 'k_alpha', 'c_alpha');

/** The coefficients that act on a mesh point's first and second coordinate. */
export const ACTING = { lateral: [RADIAL, TILT], axial: [direct('kzz', 'czz')], torsional: [direct('k_twist', 'c_twist')] };

function partJoint(layout: Layout, law: BearingLaw, names: Names, offset: number): Joint[] {
  const { part } = law;
  const model = offset === 0 ? law.model : undefined;
  const lists = RADIAL.map((_, i) => [names[i] ? (part.coefficients.values[names[i]] ?? 0) : 0].flat());
  if (!model && lists.every(list => list.every(value => value === 0))) return [];
  const equal = (a: number[], b: number[], sign: number): boolean =>
    Array.from({ length: Math.max(a.length, b.length) }).every((_, i) => (a[i] ?? a[0]) === sign * (b[i] ?? b[0]));
  const mount = mountOf(part);
  const terms: Joint['terms'] = [[layout.at(placeOf(part)) + offset, 1]];
  if (mount && layout.has(mount) && (offset === 0 || 'shaft' in mount)) terms.push([layout.at(mount) + offset, -1]);
  return [
    {
      bearing: offset === 0 && 'at' in part ? part.name : undefined,
      terms,
      isotropic: !model?.offset && [0, 4, 8].every(i => equal(lists[i], lists[i + 3], 1) && equal(lists[i + 1], lists[i + 2], -1)),
      constant: !model?.varies && lists.every(list => list.length === 1),
      at: speed => {
        const values = law.at(speed);
        return RADIAL.map((_, i) => (names[i] ? values[names[i]] : 0));
      },
    },
  ];
}

/** A constant, isotropic joint. `cross` is kxy = −kyx. */
export function plainJoint(terms: Joint['terms'], stiffness: number, damping = 0, cross = 0): Joint {
  const values = [stiffness, cross, -cross, stiffness, damping, 0, 0, damping, 0, 0, 0, 0];
  return { terms, isotropic: true, constant: true, at: () => values };
}

export function couplingJoints(layout: Layout, { hubs, stiffness, damping }: Coupling): Joint[] {
  const [a, b] = hubs.map(hub => layout.at(hub.at));
  if (layout.motion !== 'lateral')
    return [
      plainJoint(
        [
          [a, 1],
          [b, -1],
        ],
        stiffness[layout.motion],
        damping[layout.motion],
      ),
    ];
  const arm = (hubs[1].at.z - hubs[0].at.z) / 2;
  return [
    plainJoint(
      [
        [a, 1],
        [a + 1, arm],
        [b, -1],
        [b + 1, arm],
      ],
      stiffness.radial,
      damping.radial,
    ),
    plainJoint(
      [
        [a + 1, 1],
        [b + 1, -1],
      ],
      stiffness.angular,
      damping.angular,
    ),
  ];
}

export function machineJoints(layout: Layout, laws: BearingLaw[]): Joint[] {
  const moving = laws.filter(law => layout.has(placeOf(law.part)));
  return [
    ...moving.flatMap(law =>
      ACTING[layout.motion].slice(0, 'at' in law.part ? 2 : 1).flatMap((names, offset) => partJoint(layout, law, names, offset)),
    ),
    ...layout.machine.couplings.flatMap(coupling => couplingJoints(layout, coupling)),
  ];
}

/** Whether a joint can only store or dissipate energy. */
export function isPassive(values: JointValues): boolean {
  const definite = (i: number): boolean =>
    values[i] >= 0 && values[i + 3] >= 0 && 4 * values[i] * values[i + 3] >= (values[i + 1] + values[i + 2]) ** 2;
  return definite(0) && definite(4) && definite(8) && values[1] === values[2] && values[9] === values[10];
}
