import type { Motion } from '../model/analyses';
import type { Layer } from '../model/machine';
import { layerArea } from '../model/mass';
import type { Element, ShaftMesh } from '../model/mesh';
import { layerInertia, sectionAt, shearModulus } from '../model/section';

/** One plane's matrices, by rows: 4 × 4 for a beam (displacement and slope at each end), 2 × 2 for a rod. */
export interface ElementMatrices {
  length: number;
  mass: number[];
  /** From the material alone: it is what proportional and internal damping scale. */
  elastic: number[];
  /** From the axial force. */
  geometric: number[];
  /** The polar inertia, which gives the gyroscopic moments. */
  polar: number[];
  /** Bending over shear flexibility of the stiffest layer, for `displacementShape`. */
  phi: number;
}

/** Five Gauss points on [0, 1]: exact for a tapered element, whose integrands have degree 8. */
const GAUSS = [
  [0.046910077030668004, 0.11846344252809454],
  [0.23076534494715845, 0.23931433524968324],
  [0.5, 0.28444444444444444],
  [0.7692346550528415, 0.23931433524968324],
  [0.953089922969332, 0.11846344252809454],
];

/** Timoshenko's static shapes, at the share x of the element (Nelson, 1980). */
export function displacementShape(x: number, L: number, phi: number): number[] {
  const bulge = x * (1 - x);
  const right = (x * x * (3 - 2 * x) + phi * x) / (1 + phi);
  return [1 - right, (L * bulge * (1 - x + phi / 2)) / (1 + phi), right, (-L * bulge * (x + phi / 2)) / (1 + phi)];
}

function rotationShape(x: number, L: number, phi: number): number[] {
  const bulge = (3 * x * (1 - x)) / (1 + phi);
  return [(-2 * bulge) / L, 1 - x - bulge, (2 * bulge) / L, x - bulge];
}

function curvatureShape(x: number, L: number, phi: number): number[] {
  const lean = (3 * (1 - 2 * x)) / (1 + phi) / L;
  return [(-2 * lean) / L, -1 / L - lean, (2 * lean) / L, 1 / L - lean];
}

function addOuter(matrix: number[], factor: number, shape: number[]): void {
  if (factor === 0) return;
  for (let i = 0; i < 4; i++) for (let j = 0; j < 4; j++) matrix[4 * i + j] += factor * (shape[i] * shape[j]);
}

function shearRatio({ segment, from, to }: Element, layer: Layer, L: number): number {
  const middle = (from + to) / 2;
  return (12 * layer.material.E * layerInertia(layer, middle)) / (shearModulus(segment, layer, middle) * layerArea(layer, middle) * L * L);
}

function blank(length: number, entries: number): ElementMatrices {
  const zeros = (): number[] => new Array<number>(entries).fill(0.5).fill(0);
  return { length, mass: zeros(), elastic: zeros(), geometric: zeros(), polar: zeros(), phi: 0 };
}

function beam(element: Element, L: number): ElementMatrices {
  const { segment, from, to } = element;
  const matrices = blank(L, 16);
  const middle = (from + to) / 2;
  const layers = segment.layers.filter(layer => layerArea(layer, middle) > 0);
  const bending = (layer: Layer): number => layer.material.E * layerInertia(layer, middle);
  const stiffest = layers.reduce((a, b) => (bending(b) > bending(a) ? b : a));
  for (const layer of layers) {
    const { density, E } = layer.material;
    const phi = shearRatio(element, layer, L);
    const strain = [-1 / L, -0.5, 1 / L, -0.5].map(value => (value * phi) / (1 + phi));
    let meanArea = 0;
    for (const [x, weight] of GAUSS) {
      const s = from + (to - from) * x;
      const area = layerArea(layer, s);
      const inertia = layerInertia(layer, s);
      const rotation = rotationShape(x, L, phi);
      meanArea += weight * area;
      addOuter(matrices.mass, weight * L * density * area, displacementShape(x, L, phi));
      if (segment.rotaryInertia) addOuter(matrices.mass, weight * L * density * inertia, rotation);
      if (segment.gyroscopic) addOuter(matrices.polar, weight * L * 2 * density * inertia, rotation);
      addOuter(matrices.elastic, weight * L * E * inertia, curvatureShape(x, L, phi));
      if (layer === stiffest && segment.axialForce)
        addOuter(
          matrices.geometric,
          weight * L * segment.axialForce,
          rotation.map((value, i) => value + strain[i]),
        );
    }
    if (phi > 0) addOuter(matrices.elastic, L * shearModulus(segment, layer, middle) * meanArea, strain);
    if (layer === stiffest) matrices.phi = phi;
  }
  return matrices;
}

function rod({ segment, from, to }: Element, L: number, motion: Motion): ElementMatrices {
  const matrices = blank(L, 4);
  let flexibility = 0;
  for (const [x, weight] of GAUSS) {
    const section = sectionAt(segment, from + (to - from) * x);
    const inertia = motion === 'axial' ? section.rhoA : 2 * section.rhoI;
    flexibility += (weight * L) / (motion === 'axial' ? section.EA : section.GJ);
    [(1 - x) ** 2, x * (1 - x), x * (1 - x), x * x].forEach((shape, i) => {
      matrices.mass[i] += weight * L * inertia * shape;
    });
  }
  matrices.elastic = [1, -1, -1, 1].map(sign => sign / flexibility);
  return matrices;
}

/** The imaginary stiffness of a unit torque that stays along z: −∫N″ᵀN′ dz of the cubic shapes. */
export function torqueStiffness(L: number): number[] {
  return [0, 1 / L, 0, -1 / L, -1 / L, 0.5, 1 / L, -0.5, 0, -1 / L, 0, 1 / L, 1 / L, 0.5, -1 / L, -0.5];
}

/** The matrices of each element of a shaft. Equal neighbours share theirs. */
export function shaftMatrices({ elements }: ShaftMesh, motion: Motion): ElementMatrices[] {
  const all: ElementMatrices[] = [];
  elements.forEach((element, i) => {
    const { segment } = element;
    const L = segment.length * (element.to - element.from);
    const repeats =
      elements[i - 1]?.segment === segment &&
      Math.abs(all[i - 1].length - L) < 1e-11 * L &&
      segment.layers.every(({ od, id }) => od[0] === od[1] && id[0] === id[1]);
    all.push(repeats ? all[i - 1] : motion === 'lateral' ? beam(element, L) : rod(element, L, motion));
  });
  return all;
}
