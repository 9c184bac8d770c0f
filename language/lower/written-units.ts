import type { WrittenUnits } from '../../solver/model/analyses';
import { systemOf } from '../units/quantities';
import type { SourceFile } from '../syntax/source-file';
import { unitsIn } from '../syntax/tree';
import { parseUnit } from '../units/symbols';
import type { Reading } from './reading';

function tally(units: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const unit of units) counts.set(unit, (counts.get(unit) ?? 0) + 1);
  return counts;
}

/** The choice that most units vote for; the first on a tie, and undefined with no vote. */
function mostUsed<T extends string>(counts: Map<string, number>, choices: T[], vote: (unit: string) => T | undefined): T | undefined {
  const votes = choices.map(choice => [...counts].reduce((sum, [unit, count]) => sum + (vote(unit) === choice ? count : 0), 0));
  return Math.max(...votes) > 0 ? choices[votes.indexOf(Math.max(...votes))] : undefined;
}

function systemVote(unit: string): WrittenUnits['system'] | undefined {
  const [mass, length] = parseUnit(unit)?.dimension ?? [0, 0];
  return mass !== 0 || length !== 0 ? systemOf(unit) : undefined;
}

function speedVote(unit: string): WrittenUnits['speed'] | undefined {
  if (/^(k?rpm|cpm|rev\/min)$/i.test(unit)) return 'rpm';
  return /^([mkM]?Hz|rev\/s)$/.test(unit) ? 'Hz' : /^k?rad\/s$/.test(unit) ? 'rad/s' : undefined;
}

function angleVote(unit: string): WrittenUnits['angle'] | undefined {
  return unit === 'deg' || unit === '°' ? 'deg' : unit === 'rad' ? 'rad' : undefined;
}

/** The speeds of the analyses count before those of tables and forces. */
export function writtenUnits(files: SourceFile[], blocks: Reading[]): WrittenUnits {
  const counts = tally(files.flatMap(file => file.tokens.filter(token => token.type === 'UNIT').map(token => token.text)));
  const asked = tally(blocks.flatMap(reading => (reading.block.analysis ? unitsIn(reading.setting('speed')?.node.value) : [])));
  const speeds: WrittenUnits['speed'][] = ['rpm', 'Hz', 'rad/s'];
  return {
    system: mostUsed(counts, ['SI', 'US'], systemVote) ?? 'SI',
    speed: mostUsed(asked, speeds, speedVote) ?? mostUsed(counts, speeds, speedVote) ?? 'rpm',
    angle: mostUsed(counts, ['deg', 'rad'], angleVote) ?? 'deg',
  };
}
