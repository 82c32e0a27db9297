/** Rounded, because an estimate that counts every second only looks exact. */
export function timeLeft(seconds: number | null): string {
  if (seconds === null) return 'estimating the time left';
  if (seconds <= 5) return 'a few seconds left';
  if (seconds <= 55) return `about ${Math.ceil(seconds / 5) * 5} s left`;
  const minutes = Math.round(seconds / 60);
  if (minutes < 60) return `about ${minutes} min left`;
  return `about ${Math.floor(minutes / 60)} h ${minutes % 60} min left`;
}
