/** Fetches what an answer needs while its question is still being typed. */
export function preloadAnswerCode(): void {
  // A failure here is harmless: each is imported again where it is used.
  void Promise.allSettled([
    import('@/components/sources/markdown'),
    import('@/components/editor/toolkit'),
  ]);
}
