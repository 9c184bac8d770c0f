import type { Analysis, Motion, StaticAnalysis } from '../../solver/model/analyses';
import { carriesRotor } from '../../solver/model/carrying';
import type { Bearing, Support } from '../../solver/model/machine';
import { motionsOf } from '../../solver/model/motions';
import { listed } from '../diagnostics/problems';
import { tableSpan } from '../lower/coefficients';
import type { Lowering } from '../lower/lowering';
import { sprungParts } from '../lower/machine';
import { formatIn } from '../units/quantities';
import { title, unitsIn } from '../syntax/tree';
import { speedsOf } from './demands';

/** Speeds written in other units than a table's meet its ends only to rounding. */
const SLACK = 1e-6;

const motionOfCoefficient = (name: string): Motion => (name.endsWith('zz') ? 'axial' : name.endsWith('twist') ? 'torsional' : 'lateral');

/** At rest, a tilting stiffness is its table's first value, and the result says so. */
function actsInStatic(name: string, part: Bearing | Support, { bearings, speed }: StaticAnalysis): boolean {
  if (name === 'k_alpha' || name === 'k_beta') return speed !== 0 && 'kind' in part && part.kind === 'bearing';
  return bearings === 'flexible' && /^k[xy]{2}$/.test(name) && (!('kind' in part) || carriesRotor(part));
}

function readsTable(analysis: Analysis, part: Bearing | Support): boolean {
  if (analysis.kind === 'bearing') return false;
  return Object.entries(part.coefficients.values).some(
    ([name, value]) =>
      Array.isArray(value) &&
      (analysis.kind === 'static' ? actsInStatic(name, part, analysis) : motionsOf(analysis).includes(motionOfCoefficient(name))),
  );
}

export function adviseOnTables({ parts, machine, analyses, problems }: Lowering): void {
  const ratios = new Map(machine.shafts.map(shaft => [shaft.name, Math.abs(shaft.speedRatio)])),
    warned = new Set<string>();
  for (const [reading, part] of sprungParts(parts)) {
    const { table } = part.coefficients,
      ratio = 'at' in part ? ratios.get(part.at.shaft)! : 1;
    const key = JSON.stringify([table?.source, ratio]);
    if (!table || warned.has(key)) continue;
    const [low, high] = [table.speeds[0], table.speeds[table.speeds.length - 1]];
    const beyond = [...analyses.values()].flatMap(analysis => {
      const speeds = readsTable(analysis, part) ? speedsOf(analysis) : undefined;
      const outside = speeds
        ? [speeds.from * ratio, speeds.to * ratio].filter(speed => speed < low * (1 - SLACK) || speed > high * (1 + SLACK))
        : [];
      return outside.length > 0 ? [{ name: analysis.name, outside }] : [];
    });
    if (beyond.length === 0) continue;
    warned.add(key);
    const [unit = 'rpm'] = unitsIn(reading.setting('speed')?.node.value).filter(each => /^(rpm|Hz|rad\/s)$/i.test(each));
    const reached = beyond.flatMap(({ outside }) => outside).sort((a, b) => a - b),
      show = (speed: number): string => formatIn(speed, unit);
    const reach = [
      ...(reached[0] < low ? [`down to ${show(reached[0])}`] : []),
      ...(reached.at(-1)! > high ? [`up to ${show(reached.at(-1)!)}`] : []),
    ].join(' and ');
    const users =
      beyond.length === 1
        ? `analysis \`${beyond[0].name}\` reads`
        : `the analyses ${listed(
            beyond.slice(0, 5).map(({ name }) => name),
            'and',
          )} read`;
    const effect = table.extrapolation === 'hold' ? 'Its end values are held there.' : 'Its end pieces are extended there.';
    const message = `The table of ${title(reading.block)} runs from ${show(low)} to ${show(high)}, but ${users} it ${reach}. ${effect}`;
    problems.report('table-extrapolated', tableSpan(reading), message);
  }
}
