import type { MassProperties } from '../model/mass';
import type { BearingResult } from './bearing';
import type { Notice } from './common';
import type { CampbellResult, CriticalSpeedsResult, ModalResult } from './modes';
import type { FrequencyResponseResult, TimeResponseResult, UnbalanceResponseResult } from './responses';
import type { StabilityResult } from './stability';
import type { StaticResult } from './static';
import type { UcsMapResult } from './ucs';
import type { Api617Result } from './verdicts';

export type * from './bearing';
export type * from './common';
export type * from './modes';
export type * from './responses';
export type * from './stability';
export type * from './static';
export type * from './ucs';
export type * from './verdicts';

export type Result =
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
  | BearingResult;

/** One solve. It has a result unless it could not be solved; a failed acceptance check has both a result and an error. */
export interface Outcome {
  result?: Result;
  notices: Notice[];
}

export interface StudyResult {
  parameter: string;
  unit: { symbol: string; factor: number };
  values: number[];
  /** One for each value; null where that run failed. */
  runs: (Result | null)[];
}

/** The result for the model as written, with the runs of its `vary` block, and with `--timing` its solving time. */
export type AnalysisResult = Result & { study?: StudyResult; seconds?: number };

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
