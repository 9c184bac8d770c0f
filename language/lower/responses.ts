import type {
  FrequencyResponseAnalysis,
  Motion,
  Port,
  Probe,
  RotatingLoads,
  TimeResponseAnalysis,
  UnbalanceResponseAnalysis,
} from '../../solver/model/analyses';
import { DOFS } from '../catalogue/analyses';
import { listed } from '../diagnostics/problems';
import { headSpan } from '../syntax/tree';
import { addProperties } from './add-properties';
import type { AnalysisScope } from './analysis-scope';
import type { Reading } from './reading';

export type Settings<T> = Omit<T, 'name' | 'source' | 'kind'>;

function lowerPort(port: Reading<'input' | 'output'>, motion: Motion, scope: AnalysisScope<'frequency_response'>): Port | undefined {
  const { locator, problems } = scope.context,
    at = locator.place(port);
  if (!port.isSound() || !at) return undefined;
  const dof = port.find('dof') ?? DOFS[motion][0],
    span = port.blame('dof');
  if (!DOFS[motion].includes(dof)) {
    const fitting = `motion: ${Object.entries(DOFS).find(([, dofs]) => dofs.includes(dof))![0]}`;
    const fixes = scope.reading.has('motion') ? [] : [addProperties(scope.reading.block, [fitting], `Add ${fitting}`)];
    const message = `\`${dof}\` needs \`${fitting}\`; ${motion} motion has ${listed(DOFS[motion], 'and')}.`;
    return problems.report('wrong-dof', span, message, fixes);
  }
  if ('support' in at && !['x', 'y', 'z'].includes(dof)) {
    return problems.report('wrong-dof', span, `A support does not rotate, so it has no \`${dof}\`.`);
  }
  return { ...port.named, at, dof };
}

/** Reports that the analysis lacks a block, and offers one at the middle of the first shaft. */
function lacks(scope: AnalysisScope, code: 'missing-block' | 'no-load', message: string, kind: string, entries: string): void {
  const { block, declaration } = scope.reading,
    shaft = scope.context.evaluator.symbols.partsOfKind('shaft')[0];
  const fix = addProperties(block, [`${kind} at ${shaft ? `${shaft}.mid` : 'node 0'} { ${entries} }`], `Add ${kind}`);
  if (declaration.flawed) scope.fail();
  else scope.refuse(code, headSpan(block), message, [fix]);
}

export function frequencyResponse(scope: AnalysisScope<'frequency_response'>): Settings<FrequencyResponseAnalysis> {
  const { reading } = scope,
    motion = reading.get('motion');
  const [inputs, outputs] = (['input', 'output'] as const).map(kind =>
    reading.childrenOfKind(kind).map(port => lowerPort(port, motion, scope)),
  );
  if (inputs.length === 0) {
    lacks(scope, 'missing-block', 'A frequency response needs an `input`, where its load acts.', 'input', `dof: ${DOFS[motion][0]}`);
  }
  if ([...inputs, ...outputs].includes(undefined)) scope.fail();
  const speed = reading.get('speed');
  return {
    frequency: scope.grid('frequency'),
    speed,
    motion,
    input: inputs[0]!,
    outputs: (outputs.length > 0 ? outputs : inputs) as Port[],
  };
}

function rotatingLoads(scope: AnalysisScope): RotatingLoads {
  return { unbalances: scope.all('unbalance'), bows: scope.all('bow'), skews: scope.all('skew') };
}

const hasRotatingLoad = (scope: AnalysisScope): boolean =>
  (['unbalance', 'bow', 'skew'] as const).some(kind => scope.blocks(kind).length > 0);

/** With no probe, the disks and bearings; with none of those, the right end of each shaft. */
function orDefault(probes: Probe[], { machine, context }: AnalysisScope): Probe[] {
  if (probes.length > 0) return probes;
  const parts = [...machine.disks, ...machine.bearings.filter(bearing => bearing.kind === 'bearing')];
  if (parts.length > 0) return parts.map(({ name, source, at }) => ({ name, source, at, angle: 0 }));
  return machine.shafts.map(({ name, source }) => ({
    name: `${name}.end`,
    source,
    at: { shaft: name, z: context.locator.layouts.get(name)!.nodes.at(-1)! },
    angle: 0,
  }));
}

export function unbalanceResponse(scope: AnalysisScope<'unbalance_response'>): Settings<UnbalanceResponseAnalysis> {
  if (!hasRotatingLoad(scope)) {
    const message = 'Nothing excites the rotor: add an `unbalance`, a `bow` or a `skew`, here or at the top level.';
    lacks(scope, 'no-load', message, 'unbalance', 'magnitude: 500 g*mm');
  }
  return { speed: scope.grid('speed'), ...rotatingLoads(scope), probes: orDefault(scope.all('probe'), scope) };
}

/** An orbit's axes have no meaning in a transient. A top-level probe on one serves other analyses, so it is only left out. */
function transientProbes(scope: AnalysisScope): Probe[] {
  const { problems } = scope.context;
  return scope.all(
    'probe',
    scope.blocks('probe').filter(probe => {
      const angle = probe.find('angle');
      if (typeof angle !== 'string') return true;
      const reason = `a time response has no steady orbit, and so no ${angle} axis`;
      if (probe.parent) scope.refuse('invalid-probe', probe.blame('angle'), `Give this probe an angle: ${reason}.`);
      else problems.report('ignored', headSpan(scope.reading.block), `Probe \`${probe.name}\` is left out: ${reason}.`);
      return false;
    }),
  );
}

export function timeResponse(scope: AnalysisScope<'time_response'>): Settings<TimeResponseAnalysis> {
  const { reading } = scope,
    gravity = reading.get('gravity'),
    forced = gravity || scope.blocks('force').length > 0;
  if (!forced && !hasRotatingLoad(scope)) {
    const message = 'Nothing excites the rotor: add a `force`, an `unbalance`, a `bow`, a `skew` or `gravity: true`.';
    lacks(scope, 'no-load', message, 'force', 'x: 100 N * sin(50 Hz * t)');
  } else if (!forced && !reading.require('speed')) scope.fail();
  return {
    speed: scope.span('speed'),
    duration: reading.get('duration'),
    points: reading.find('points'),
    gravity,
    forces: scope.all('force'),
    ...rotatingLoads(scope),
    probes: orDefault(transientProbes(scope), scope),
  };
}
