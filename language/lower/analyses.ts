import type {
  Analysis,
  AnalysisKind,
  Api617Analysis,
  BearingAnalysis,
  Motion,
  StabilityAnalysis,
  StaticAnalysis,
} from '../../solver/model/analyses';
import type { Named } from '../../solver/model/machine';
import { DEFAULT_RULES, type Rules } from '../../solver/model/rules';
import { isFilmType } from '../catalogue/film-types';
import { keysOf, recordOf } from '../catalogue/records';
import { headSpan } from '../syntax/tree';
import type { AnalysisScope } from './analysis-scope';
import { ofKind, present } from './context';
import type { Reading } from './reading';
import { frequencyResponse, timeResponse, unbalanceResponse, type Settings } from './responses';

function rootChoice(reading: Reading<`analysis ${'modal' | 'campbell' | 'critical_speeds'}`>): { maxDamping: number; motion: Motion } {
  return { maxDamping: reading.get('max_damping'), motion: reading.get('motion') };
}

function rules(scope: AnalysisScope<'stability' | 'api617'>): Rules {
  const [written] = scope.reading.childrenOfKind('rules');
  if (written && !written.isSound()) scope.fail();
  return recordOf(keysOf(DEFAULT_RULES), name => written?.find(name) ?? DEFAULT_RULES[name]);
}

/** Only its own forces: those of the top level are a time response's. */
function staticAnalysis(scope: AnalysisScope<'static'>): Settings<StaticAnalysis> {
  const { reading } = scope,
    forces = reading.childrenOfKind('force');
  for (const force of forces) {
    for (const name of (['x', 'y'] as const).filter(each => typeof (force.find(each) ?? 0) !== 'number')) {
      const message = `A static force is constant, but \`${name}\` depends on the time \`t\`. Give it one value, or use a \`time_response\`.`;
      scope.refuse('wrong-type', force.blame(name), message);
    }
    for (const name of (['z', 'torque'] as const).filter(each => force.find(each))) {
      const message =
        `A static analysis bends the shaft, so it takes \`x\` and \`y\` but no \`${name}\`. ` +
        (name === 'z' ? 'For a steady thrust, give the segments an `axial_force`.' : 'A `time_response` gives the twist.');
      scope.refuse('wrong-dof', force.blame(name), message);
    }
  }
  return { bearings: reading.get('bearings'), speed: reading.get('speed'), forces: scope.all('force', forces) };
}

function stability(scope: AnalysisScope<'stability'>): Settings<StabilityAnalysis> {
  const { reading, context } = scope,
    at = context.locator.locationIn(reading, 'applied_at');
  if (reading.has('applied_at') && !at) scope.fail();
  return {
    speed: reading.get('speed'),
    crossCoupling: reading.find('cross_coupling'),
    impellers: scope.all('impeller'),
    at,
    region: reading.find('region'),
    levelOneSeals: reading.find('level1_seals')?.map(seal => seal.block.name!) ?? [],
    points: reading.get('points'),
    rules: rules(scope),
  };
}

function api617(scope: AnalysisScope<'api617'>): Settings<Api617Analysis> {
  const { reading } = scope,
    speed = scope.rising('speed', true),
    trip = reading.find('trip');
  if (trip !== undefined && trip < speed.to) {
    scope.refuse('out-of-range', reading.blame('trip', 'speed'), 'The `trip` speed must not be below the maximum continuous speed.');
  }
  return { speed, trip, probes: scope.all('probe'), clearances: scope.all('clearance'), rules: rules(scope) };
}

function bearing(scope: AnalysisScope<'bearing'>): Settings<BearingAnalysis> {
  const { reading, context } = scope,
    speed = scope.grid('speed');
  // A bearing whose `type` has an error may be a film.
  const mayBeFilm = (part: Reading): boolean => isFilmType(part.type) || (part.has('type') && !part.type) || part.declaration.flawed;
  if (!ofKind(context.blocks, 'bearing', 'seal', 'support').some(mayBeFilm)) {
    const message =
      'A `bearing` analysis gives the data sheets of oil films, but the model has none. ' +
      'Give a bearing a `type` such as `plain_journal`, `tilting_pad` or `squeeze_film`; a `short_journal` has no data sheet.';
    scope.refuse('missing-block', headSpan(reading.block), message);
  }
  return { speed, fieldSpeed: reading.find('field_speed') ?? ('values' in speed ? speed.values.at(-1)! : speed.to) };
}

const LOWERINGS: {
  [Kind in AnalysisKind]: (scope: AnalysisScope<Kind>, reading: Reading<`analysis ${Kind}`>) => Settings<Extract<Analysis, { kind: Kind }>>;
} = {
  static: staticAnalysis,
  modal: (_, reading) => ({ speed: reading.get('speed'), modes: reading.get('modes'), ...rootChoice(reading) }),
  campbell: (scope, reading) => ({
    speed: present({ ...scope.rising('speed'), points: reading.find('points') }),
    modes: reading.get('modes'),
    ...rootChoice(reading),
    harmonics: scope.harmonics(),
  }),
  critical_speeds: (scope, reading) => ({ speed: scope.rising('speed'), ...rootChoice(reading), harmonics: scope.harmonics() }),
  frequency_response: frequencyResponse,
  unbalance_response: unbalanceResponse,
  time_response: timeResponse,
  ucs: (scope, reading) => ({
    stiffness: scope.rising('stiffness'),
    points: reading.get('points'),
    modes: reading.get('modes'),
    synchronous: reading.get('synchronous'),
  }),
  stability,
  api617,
  bearing,
};

export function lowerAnalysis<Kind extends AnalysisKind>(scope: AnalysisScope<Kind>): Analysis | undefined {
  const { reading } = scope,
    kind = reading.block.kind as Kind,
    settings = LOWERINGS[kind](scope, reading);
  const shared = { bearingClearance: (reading as Reading<`analysis ${AnalysisKind}`>).find('bearing_clearance') };
  return scope.failed ? undefined : (present<Named>({ ...reading.named, kind, ...settings, ...shared }) as Analysis);
}
