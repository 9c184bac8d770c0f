import type { AnalysisResult, Result, StudyResult } from '../../solver/results';
import { presenterOf } from '../analyses/presenters';
import { viewOf } from '../analyses/views';
import type { Figure } from '../plots/figure';
import { pick, spread } from '../plots/thin';
import { choose, listed, tableBlock, TABLES, type Block, type Context } from '../views/view';
import { changesTable } from './changes';
import { conditionsTable, conditionTables, statesOf } from './conditions';
import { numberLike, placeOf, renamed, studyNumbers, type Numbering } from './mode-numbers';
import { overPinned, studyOverlay } from './overlay-plots';
import { studyTables } from './study';
import { trendFigures } from './trend-plots';

function comparableFigures(result: Result, context: Context): Figure[] {
  return viewOf(result.kind)
    .blocks(result, context)
    .filter((block): block is Figure => block !== TABLES && block.type === 'figure' && block.comparable === true);
}

/**
 * Another result's figures, to lay over the reference's, with its modes under the reference's numbers. Where the figures are of the mode
 * that is picked, they are of the same mode, and there are none if the result lacks it. The same holds for a data sheet's bearing.
 */
function figuresLike(reference: Result, other: Result, numbering: Numbering, context: Context): Figure[] {
  let { selection } = context;
  if (reference.kind === 'modal' && selection) {
    const mode = placeOf(Math.min(selection.mode ?? 0, reference.modes.length - 1), numbering);
    if (mode === undefined) return [];
    selection = { ...selection, mode };
  }
  if (reference.kind === 'bearing' && other.kind === 'bearing' && selection) {
    const names = Object.keys(reference.bearings);
    const bearing = Object.keys(other.bearings).indexOf(names[Math.min(selection.bearing ?? 0, names.length - 1)]);
    if (bearing < 0) return [];
    selection = { ...selection, bearing };
  }
  return comparableFigures(other, { ...context, selection }).map(figure => ({
    ...figure,
    data: figure.data.map(trace => (trace.name ? { ...trace, name: renamed(trace.name, numbering) } : trace)),
  }));
}

/** The runs overlaid on the view's main figure, as many as there are colours; then the key figures against the parameter. */
function studyBlocks(result: Result, study: StudyResult, context: Context): Block[] {
  const picking = { ...context, selection: context.selection ?? {} };
  const base = comparableFigures(result, picking).at(0);
  const numberings = studyNumbers(result, study);
  const solved = study.runs.flatMap((run, index) => (run ? [{ run, index }] : []));
  const runs = pick(solved, spread(solved.length, context.theme.palette.length)).flatMap(({ run, index }) =>
    figuresLike(result, run, numberings[index], picking)
      .filter(({ id }) => id === base?.id)
      .map(figure => ({ index, figure })),
  );
  return [
    ...(base ? [studyOverlay(base, study, runs, context)] : []),
    ...trendFigures(result, study, context),
    ...studyTables(result, study, context.display).map(tableBlock),
    { type: 'heading', id: 'as-written', text: 'The model as written' },
  ];
}

function ownBlocks(result: Result, context: Context, pinned?: Result): Block[] {
  const tables = presenterOf(result.kind).tables(result, context.display);
  const earlier = pinned?.kind === result.kind ? pinned : undefined;
  const ghosts = earlier ? figuresLike(result, earlier, numberLike(result, earlier), context) : [];
  const blocks = viewOf(result.kind)
    .blocks(result, context)
    .flatMap((block): Block[] => {
      if (block === TABLES) {
        return [...(earlier ? [changesTable(earlier, result, context.display)] : []), ...tables.filter(table => !table.series)].map(
          tableBlock,
        );
      }
      const ghost = ghosts.find(({ id }) => id === block.id);
      return [ghost && block.type === 'figure' ? overPinned(block, ghost, context) : block];
    });
  return [...blocks, ...tables.filter(table => table.series).map(tableBlock)];
}

/** In the panel, any one condition is shown. A report shows the model as written, and each condition's main table. */
function conditionBlocks(result: AnalysisResult, context: Context, pinned?: AnalysisResult): Block[] {
  const solved = statesOf(result).flatMap(({ name, result: own }) => (own ? [{ name, own }] : []));
  const choice = { id: 'condition', label: 'Condition', options: listed(solved.map(({ name }) => name)), printed: [0] };
  const blocks = (index: number): Block[] =>
    ownBlocks(solved[index].own, context, index === 0 ? pinned : (pinned?.conditions?.[solved[index].name] ?? undefined));
  return [
    tableBlock(conditionsTable(result, context.display)),
    ...choose(choice, context, blocks),
    ...(context.selection ? [] : conditionTables(result, context.display).map(tableBlock)),
  ];
}

/** Everything that a result's tab shows below its key figures. */
export function resultBlocks(result: AnalysisResult, context: Context, pinned?: AnalysisResult): Block[] {
  return [
    ...(result.study ? studyBlocks(result, result.study, context) : []),
    ...(result.conditions ? conditionBlocks(result, context, pinned) : ownBlocks(result, context, pinned)),
  ];
}
