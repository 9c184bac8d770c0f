import type { Analysis, Motion } from '../../solver/model/analyses';
import type { Machine, Segment } from '../../solver/model/machine';
import { massPerLength } from '../../solver/model/mass';
import { meshMachine, type ShaftMesh } from '../../solver/model/mesh';
import { elementsNeeded } from '../../solver/model/resolution';
import { replacement } from '../syntax/edits';
import type { Lowering } from '../lower/lowering';
import { spanOf } from '../syntax/source-file';
import { motionOf, topFrequency } from './demands';

/** The frequency error past which a written mesh is called too coarse. */
const TOLERANCE = 0.02;

/** The wavenumber times the element's length at that error: it is (kh)⁴/1440 in bending and (kh)²/24 in twist or stretch. */
const PHASE_PER_ELEMENT: Record<Motion, number> = {
  lateral: (1440 * TOLERANCE) ** 0.25,
  torsional: Math.sqrt(24 * TOLERANCE),
  axial: Math.sqrt(24 * TOLERANCE),
};

/** The fewest half-waves that the highest mode asked for can have along the shafts: other bodies take some of the modes. */
function halfWaves(analysis: Analysis, { disks, supports, shafts }: Machine): number {
  if (!('modes' in analysis)) return 0;
  if (motionOf(analysis) !== 'lateral') return (analysis.modes - disks.length) / shafts.length;
  return ((analysis.kind === 'ucs' ? analysis.modes : Math.ceil(analysis.modes / 2)) - supports.length) / shafts.length - 1;
}

/**
 * The equal elements that an analysis needs in a segment. The estimate for a taper is left out: it holds at any frequency, and errs high.
 */
function needed(segment: Segment, { shaft, z }: ShaftMesh, analysis: Analysis, machine: Machine): number {
  const motion = motionOf(analysis),
    frequency = topFrequency(analysis, shaft.speedRatio);
  const forModes = (Math.PI * halfWaves(analysis, machine) * segment.length) / (z[z.length - 1] - z[0]) / PHASE_PER_ELEMENT[motion];
  const forFrequency = frequency > 0 ? elementsNeeded(segment, frequency, TOLERANCE, motion) : 0;
  return Math.max(
    forModes,
    forFrequency > 1 && forFrequency > elementsNeeded(segment, frequency / 1e3, TOLERANCE, motion) ? forFrequency : 0,
  );
}

/** Of each motion, the analyses that ask for the most modes and for the highest frequency. */
function mostDemanding(analyses: Analysis[], machine: Machine): Set<Analysis> {
  const measures = [(analysis: Analysis) => halfWaves(analysis, machine), (analysis: Analysis) => topFrequency(analysis, 1)];
  return new Set(
    Object.keys(PHASE_PER_ELEMENT).flatMap(motion =>
      measures.flatMap(measure =>
        analyses
          .filter(analysis => motionOf(analysis) === motion && measure(analysis) > 0)
          .sort((a, b) => measure(b) - measure(a))
          .slice(0, 1),
      ),
    ),
  );
}

export function adviseOnMesh({ machine, parts, analyses, problems }: Lowering): void {
  const demanding = mostDemanding([...analyses.values()], machine);
  const written = [...parts.segments].filter(([, segment]) => segment.elements !== undefined);
  if (demanding.size === 0 || written.length === 0) return;
  // Disks and bearings inside a segment divide it further.
  const meshed = new Map<Segment, { mesh: ShaftMesh; longest: number }>();
  for (const mesh of meshMachine(machine, 0)) {
    for (const { segment, from, to } of mesh.elements) {
      meshed.set(segment, { mesh, longest: Math.max(to - from, meshed.get(segment)?.longest ?? 0) });
    }
  }
  const warned = new Set<object>();
  for (const [reading, segment] of written) {
    const { mesh, longest } = meshed.get(segment)!,
      { node } = reading.setting('elements')!;
    if (warned.has(node) || massPerLength(segment, 0.5) === 0) continue;
    const [{ analysis, count }] = [...demanding]
      .map(each => ({ analysis: each, count: needed(segment, mesh, each, machine) }))
      .sort((a, b) => b.count - a.count);
    if (count * longest <= 1 + 1e-9) continue;
    warned.add(node);
    const span = reading.valueSpan('elements'),
      enough = String(Math.ceil(2 * count));
    const message =
      `This mesh is too coarse for analysis \`${analysis.name}\`: its highest frequencies may be several per cent off. ` +
      `Use about ${enough} elements, or leave \`elements\` out and let the solver choose.`;
    // At the segment, where the solver's own, surer warning replaces it after a run.
    problems.report('coarse-mesh', spanOf(reading.block), message, [replacement(span, enough, `Use ${enough} elements`)]);
  }
}
