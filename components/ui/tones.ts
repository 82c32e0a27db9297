export const TONES = {
  good: 'bg-good-wash text-good',
  warn: 'bg-warn-wash text-warn',
  bad: 'bg-bad-wash text-bad',
  info: 'bg-accent-wash text-accent',
  neutral: 'bg-sunken text-muted',
};

export type Tone = keyof typeof TONES;
