import type { Motion } from './analyses';
import type { Segment } from './machine';
import { sectionAt, type Section } from './section';

/**
 * The longest element that keeps a bending wave's frequency within the tolerance. For the wavenumber k, the error is
 * about (kh)⁴/1440 from bending, and (kh)²/24 times the share of the strain energy that is shear.
 */
function bendingLength({ EI, kGA, rhoA, rhoI }: Section, segment: Segment, frequency: number, tolerance: number): number {
  const w2 = frequency ** 2;
  const rotary = (3 * rhoI) / EI;
  const shear = rhoA / kGA;
  const load = Math.abs(segment.axialForce) / EI + (segment.torque / EI) ** 2;
  const k2 = (w2 * (rotary + shear)) / 2 + Math.sqrt(((w2 * (rotary - shear)) / 2) ** 2 + (w2 * rhoA) / EI) + load;
  const shearShare = (k2 * EI) / (kGA + k2 * EI);
  return Math.sqrt(Math.min(Math.sqrt(720 * tolerance), (12 * tolerance) / shearShare) / k2);
}

/** The same for a wave of twist or stretch, whose error is (kh)²/24. */
function rodLength(stiffness: number, inertia: number, frequency: number, tolerance: number): number {
  return Math.sqrt((24 * tolerance * stiffness) / inertia) / frequency;
}

/** An estimate of the equal elements that a segment needs for a relative frequency error within the tolerance. */
export function elementsNeeded(segment: Segment, frequency: number, tolerance: number, motion: Motion = 'lateral'): number {
  const sections = [0.02, 0.5, 0.98].map(s => sectionAt(segment, s));
  const longest = Math.min(
    ...sections.map(section => {
      if (motion === 'lateral') return bendingLength(section, segment, frequency, tolerance) || Infinity;
      return motion === 'axial'
        ? rodLength(section.EA, section.rhoA, frequency, tolerance)
        : rodLength(section.GJ, 2 * section.rhoI, frequency, tolerance);
    }),
  );
  // Shape functions of a uniform element misjudge a taper's flexibility by about (Δ ln EI)²/24.
  const [left, middle, right] = sections.map(section => Math.log(section.EI));
  const taper = (2 * Math.max(Math.abs(middle - left), Math.abs(right - middle))) / Math.sqrt(24 * tolerance);
  return Math.max(1, Math.ceil(Math.max(segment.length / longest, taper) - 1e-9) || 1);
}
