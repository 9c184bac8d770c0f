import type { BearingResult, BearingSheet } from '../../../solver/results/bearing';
import { axis } from '../../plots/axes';
import { coefficientFigures } from '../../plots/coefficients';
import { curve } from '../../plots/curve';
import { figure, type Figure, type Look } from '../../plots/figure';
import { quantityText, scaleOf } from '../../present/scales';
import { choose, listed, TABLES, type View } from '../../views/view';
import { padFigures } from './map-plots';
import { locusFigure, sectionFigure } from './section-plot';
import { coefficientsOf, JUDGED, OPERATING } from './sheet';

function journalFigures(name: string, sheet: BearingSheet, speeds: number[], look: Look): Figure[] {
  const { dimensions, field } = sheet;
  if (!dimensions) return [];
  const journal = { ...sheet, dimensions };
  const locus = locusFigure(name, journal, speeds, look);
  if (!field) return [locus];
  const where = `${name} at ${quantityText(field.speed, 'speed', look.display)}`;
  return [sectionFigure(name, journal, field, look), locus, ...padFigures(where, field.pads, look)];
}

function speedFigures(name: string, sheet: BearingSheet, speeds: number[], look: Look): Figure[] {
  const speed = scaleOf('speed', look.display);
  const operating = JUDGED.flatMap(key => {
    const { label, quantity } = OPERATING[key];
    const [values, scale] = [sheet[key], scaleOf(quantity, look.display)];
    if (!values) return [];
    return figure(look, {
      id: `over-speed-${key}`,
      title: `${label} of ${name}`,
      height: 260,
      data: [curve(look, label, 0, [speeds, speed], [values, scale], { showlegend: false })],
      layout: { xaxis: axis(look, 'Speed', speed), yaxis: axis(look, label, scale, scale.zero ? {} : { rangemode: 'tozero' }) },
    });
  });
  const coefficients = coefficientFigures(name, { speeds, values: Object.fromEntries(coefficientsOf(sheet)) }, look);
  return [...coefficients, ...operating].map(each => ({ ...each, comparable: true }));
}

export const bearingView: View<BearingResult> = {
  switches: ['speed', 'angle', 'system'],
  blocks({ bearings, speeds }, context) {
    const entries = Object.entries(bearings);
    return [
      ...choose({ id: 'bearing', label: 'Bearing', options: listed(entries.map(([name]) => name)) }, context, i => [
        ...(context.selection ? [] : [{ type: 'heading', id: `bearing-${i}`, text: entries[i][0] } as const]),
        ...journalFigures(...entries[i], speeds, context),
        ...(speeds.length > 1 ? speedFigures(...entries[i], speeds, context) : []),
      ]),
      TABLES,
    ];
  },
};
