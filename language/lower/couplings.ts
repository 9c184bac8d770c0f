import type { Coupling, CouplingDirections, CouplingHub, Location } from '../../solver/model/machine';
import type { Context } from './context';
import type { Reading } from './reading';

const INERTIAS = ['mass', 'Ip', 'It'] as const,
  DIRECTIONS = ['radial', 'angular', 'axial', 'torsional'] as const;

export function lowerCoupling(reading: Reading<'coupling'>, { locator, problems }: Context): Coupling | undefined {
  const first = locator.location(reading),
    second = locator.locationIn(reading, 'joins');
  const values = INERTIAS.map(name => reading.get(name));
  const uneven = INERTIAS[values.findIndex(value => Array.isArray(value) && value.length !== 2)];
  if (uneven) {
    const message = `\`${uneven}\` takes a total, or a list of two values for the two hubs.`;
    return problems.report('wrong-type', reading.valueSpan(uneven), message);
  }
  if (!first || !second) return undefined;
  const span = reading.blame('joins'),
    ratios = [first, second].map(({ shaft }) => locator.layouts.get(shaft)!.shaft.find('speed_ratio'));
  if (first.shaft === second.shaft) {
    return problems.report('invalid-coupling', span, `Both hubs are on shaft \`${first.shaft}\`, but a coupling joins two shafts.`);
  }
  if (ratios[0] === undefined || ratios[1] === undefined) return undefined;
  if (Math.abs(ratios[0] - ratios[1]) > 1e-12 * Math.abs(ratios[0])) {
    const message =
      `A coupling joins shafts of one speed, ` +
      `but \`${first.shaft}\` and \`${second.shaft}\` have a \`speed_ratio\` of ${ratios.join(' and ')}.`;
    return problems.report('invalid-coupling', span, message);
  }
  const hub = (at: Location, side: number): CouplingHub => {
    const [mass, Ip, It] = values.map(value => (Array.isArray(value) ? value[side] : value / 2));
    return { at, mass, Ip, It };
  };
  const directions = (what: 'stiffness' | 'damping'): CouplingDirections => {
    const [radial, angular, axial, torsional] = DIRECTIONS.map(direction => reading.get(`${direction}_${what}`));
    return { radial, angular, axial, torsional };
  };
  return { ...reading.named, hubs: [hub(first, 0), hub(second, 1)], stiffness: directions('stiffness'), damping: directions('damping') };
}
