export interface EvalSet {
  name: string;
  path: string;
  /** The shares that a change may not fall below or rise above. */
  minRight: number;
  maxSilent: number;
}

export const EVAL_SETS: EvalSet[] = [
  { name: 'held out', path: 'evals/logs-held-out.jsonl', minRight: 0.94, maxSilent: 0.03 },
  { name: 'tuned on', path: 'evals/logs-tuned.jsonl', minRight: 0.975, maxSilent: 0.01 },
];
