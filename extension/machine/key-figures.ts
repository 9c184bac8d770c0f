import type { Bearing, Machine } from '../../solver/model/machine';
import { massProperties } from '../../solver/model/mass';
import type { Display } from '../present/display';
import { shownFigures, type KeyFigure, type KeyFigures } from '../present/key-figures';
import { counted } from '../present/numbers';

function partsText(machine: Machine): string {
  const count = (kind: Bearing['kind']): number => machine.bearings.filter(bearing => bearing.kind === kind).length;
  const parts = { disk: machine.disks.length, bearing: count('bearing'), seal: count('seal') };
  const counts = Object.entries(parts)
    .filter(([, n]) => n > 0)
    .map(([noun, n]) => counted(n, noun));
  return counts.join(', ') || 'a bare shaft';
}

export const MACHINE_FIGURES: KeyFigures<Machine> = {
  mass: { label: 'Rotating mass', quantity: 'mass', value: machine => massProperties(machine).mass },
  length: { label: 'Length', quantity: 'position', value: machine => massProperties(machine).length },
  center_of_gravity: { label: 'Centre of gravity', quantity: 'position', value: machine => massProperties(machine).centerOfGravity },
  parts: { label: 'Parts', text: partsText },
};

export function machineFigures(machine: Machine, display: Display): KeyFigure[] {
  return shownFigures(MACHINE_FIGURES, machine, display);
}
