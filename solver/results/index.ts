import type { MassProperties } from '../model/mass';
import type { ClearanceCase } from '../model/oil-film';
import type { BearingResult } from './bearing';
import type { Notice } from './common';
import type { CampbellResult, CriticalSpeedsResult, ModalResult } from './modes';
import type { FrequencyResponseResult, TimeResponseResult, UnbalanceResponseResult } from './responses';
import type { StabilityResult } from './stability';
import type { StaticResult } from './static';
import type { UcsMapResult } from './ucs';
import type { Api617Result, Verdict } from './verdicts';

export type * from './bearing';
export type * from './common';
export type * from './modes';
export type * from './responses';
export type * from './stability';
export type * from './static';
export type * from './ucs';
export type * from './verdicts';

/** What any result may say of the choices made for it. */
export interface Choices {
  /** Only if an oil film has a tolerance: which end of it was taken. */
  bearingClearance?: ClearanceCase;
}

export type Result = Choices &
  (
    | StaticResult
    | ModalResult
    | CampbellResult
    | CriticalSpeedsResult
    | FrequencyResponseResult
    | UnbalanceResponseResult
    | TimeResponseResult
    | UcsMapResult
    | StabilityResult
    | Api617Result
    | BearingResult
  );

/** One solve. It has a result unless it could not be solved; a failed acceptance check has both a result and an error. */
export interface Outcome {
  result?: Result;
  notices: Notice[];
}

export interface StudyResult {
  parameter: string;
  /** A value is `zero` + `factor` times the number that was written. Only a temperature scale has a `zero`. */
  unit: { symbol: string; factor: number; zero?: number };
  values: number[];
  /** One for each value; null where that run failed. */
  runs: (Result | null)[];
}

/**
 * The result for the model as written, with the runs of its `vary` block, and with `--timing` its solving time. With `conditions`, each
 * null if it could not be solved, a `verdict` is the worst of all, `ownVerdict` is that of the model as written, and `checks` ends with
 * the conditions' rows that did not pass.
 */
export type AnalysisResult = Result & {
  study?: StudyResult;
  conditions?: Record<string, Result | null>;
  ownVerdict?: Verdict;
  seconds?: number;
};

/** Lines and columns count from 1. */
export interface Diagnostic {
  severity: Notice['severity'];
  code: string;
  message: string;
  file: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

/** What `rotor run --json` prints. */
export interface ResultDocument {
  format: 1;
  diagnostics: Diagnostic[];
  /** The rotating parts. Absent when the model has errors. */
  model?: MassProperties;
  analyses: Record<string, AnalysisResult>;
}
