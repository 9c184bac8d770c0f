/** The most that one solve may ask for. Each is well above real use, and keeps time and memory bounded. */
export const SOLVER_LIMITS = {
  /** Of a whole machine, written or automatic. */
  elements: 10_000,
  modes: 100,
  /** Of a Campbell diagram, a critical speed map or a stability curve. */
  sweepPoints: 2_000,
  /** Of a frequency or an unbalance response. */
  responsePoints: 20_000,
  timePoints: 200_000,
  /** Points times modes, of a Campbell diagram or a critical speed map. */
  modeSamples: 12_000,
  /** Points times probes, of a response. */
  probeSamples: 2_000_000,
  timeSteps: 5_000_000,
  harmonics: 20,
  studyRuns: 200,
  /** Of a result as JSON, with all the runs of its study. JavaScript holds no text much longer. */
  resultCharacters: 500_000_000,
  /** Each shaft adds modes, and the time to find them grows with the cube of their number. More only get a warning. */
  shafts: 20,
} as const;
