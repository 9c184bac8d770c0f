/** Warnings that a senior engineer would give. A good model must get none, so each rule errs toward silence. */
import type { Model } from '../../solver/model/analyses';
import type { NodeChecks } from '../diagnostics/node-checks';
import type { Lowering } from '../lower/lowering';
import { adviseOnHolding } from './holding';
import { adviseOnMesh } from './mesh';
import { adviseOnFilms } from './oil-films';
import { adviseOnParts } from './parts';
import { adviseOnProportions } from './proportions';
import { adviseOnRotation } from './rotation';
import { adviseOnSize } from './size';
import { adviseOnTables } from './tables';
import { adviseOnValues } from './values';

export interface AdviceContext extends Lowering {
  /** Absent when the machine has errors. */
  model?: Model;
}

const always = (advise: (lowering: Lowering) => void): NodeChecks<AdviceContext> => ({ ModelFile: (_, context) => advise(context) });

/** For rules that compare blocks, and would mislead while one is left out for an error. */
const onSoundModel = (advise: (lowering: Lowering) => void): NodeChecks<AdviceContext> => ({
  ModelFile: (_, context) => context.model && advise(context),
});

export const ADVICE_CHECKS = {
  typicalValues: always(adviseOnValues),
  parts: always(adviseOnParts),
  proportions: onSoundModel(adviseOnProportions),
  oilFilms: onSoundModel(adviseOnFilms),
  holding: onSoundModel(adviseOnHolding),
  rotation: onSoundModel(adviseOnRotation),
  mesh: onSoundModel(adviseOnMesh),
  size: onSoundModel(adviseOnSize),
  tables: onSoundModel(adviseOnTables),
};
