/** Warnings that a senior engineer would give. A good model must get none, so each rule errs toward silence. */
import type { Model } from '../../solver/model/analyses';
import type { Lowering } from '../lower/lowering';
import { adviseOnHolding } from './holding';
import { adviseOnMesh } from './mesh';
import { adviseOnParts } from './parts';
import { adviseOnProportions } from './proportions';
import { adviseOnRotation } from './rotation';
import { adviseOnSize } from './size';
import { adviseOnTables } from './tables';
import { adviseOnValues } from './values';

/** Without a model, only the rules that look at one block at a time. */
export function advise(lowering: Lowering, model?: Model): void {
  adviseOnValues(lowering);
  adviseOnParts(lowering);
  if (!model) return;
  adviseOnProportions(lowering);
  adviseOnHolding(lowering);
  adviseOnRotation(lowering);
  adviseOnMesh(lowering);
  adviseOnSize(lowering);
  adviseOnTables(lowering);
}
