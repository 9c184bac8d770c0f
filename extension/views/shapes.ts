import type { Motion } from '../../solver/model/analyses';
import type { Crossings, Root, Shape, Stations } from '../../solver/results';
import type { Figure, Look } from '../plots/figure';
import { RELATIVE, shape2dFigure, type ShapeView } from '../plots/shape-2d';
import { shape3dFigure } from '../plots/shape-3d';
import { allCrossings, harmonicLabel, type Crossing } from '../present/crossing-list';
import type { Display } from '../present/display';
import { firstCritical } from '../present/first-critical';
import { quantityText } from '../present/scales';
import { listed, type Choice } from './view';

/** Axial motion has nothing to show in a third dimension. */
export function shapeFigures(view: ShapeView, look: Look): Figure[] {
  return [shape2dFigure(view, look), ...(view.motion === 'axial' ? [] : [shape3dFigure(view, look)])];
}

export function modeFigures(
  title: string,
  shape: Shape,
  result: { stations: Stations; motion?: Motion },
  look: Look,
  comparable = false,
): Figure[] {
  return shapeFigures(
    { id: 'mode', title, shape, stations: result.stations, motion: result.motion ?? 'lateral', scale: RELATIVE, comparable },
    look,
  );
}

/** "6,066 rpm, forward" */
export function rootLabel({ wd, whirl }: Pick<Root, 'wd' | 'whirl'>, display: Display): string {
  return quantityText(wd, 'frequency', display) + (whirl === 'none' ? '' : `, ${whirl}`);
}

export function crossingLabel(crossing: Crossing, display: Display): string {
  const whirl = crossing.whirl === 'none' ? '' : `, ${crossing.whirl}`;
  return `${harmonicLabel(crossing)} critical at ${quantityText(crossing.speed, 'speed', display)}${whirl}`;
}

export function crossingChoice(result: Crossings, display: Display): Choice {
  const crossings = allCrossings(result);
  return {
    id: 'mode',
    label: 'Mode',
    options: listed(crossings.map(crossing => crossingLabel(crossing, display))),
    initial: firstCritical(result)?.index ?? 0,
  };
}
