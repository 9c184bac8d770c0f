/** The types that are cheap enough for a hover. One that needs the kernels is listed in assembly/bearing-models.ts. */
import type { BearingTypeName, GeometryOf } from '../machine';
import { ball } from './ball';
import type { BearingModel, BearingModels } from './bearing-model';
import { roller } from './roller';
import { shortJournal } from './short-journal';
import { squeezeFilm } from './squeeze-film';

export const CLOSED_FORMS = { short_journal: shortJournal, ball, roller, squeeze_film: squeezeFilm } satisfies Partial<BearingModels>;

/** Undefined for a type that only the solver can compute. */
export function closedForm<Type extends BearingTypeName>(geometry: GeometryOf<Type> & { type: Type }): BearingModel | undefined {
  const known: Partial<BearingModels> = CLOSED_FORMS;
  return known[geometry.type as Type]?.(geometry);
}
