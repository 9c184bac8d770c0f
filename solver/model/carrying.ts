import type { Bearing } from './machine';

/** Whether a part holds its shaft radially. A seal, a thrust bearing and a dashpot do not. */
export function carriesRotor({ kind, geometry, coefficients: { values } }: Bearing): boolean {
  return kind === 'bearing' && (geometry !== undefined || [values.kxx ?? 0, values.kyy ?? 0].flat().some(value => value !== 0));
}
