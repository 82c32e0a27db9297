import { useEffect, useMemo, useState } from 'react';
import type { Language, LanguageId } from '@/lib/languages/types';
import type * as toolkit from './toolkit';

type Toolkit = typeof toolkit;

export type Tools = Toolkit & { language: Language };

/** Null until the toolkit arrives. If it never does, the answer stays readable but not editable. */
export function useTools(languageId: LanguageId): Tools | null {
  const [loaded, setLoaded] = useState<Toolkit | null>(null);
  useEffect(() => {
    import('./toolkit').then(setLoaded, console.error);
  }, []);

  return useMemo(() => {
    const language = loaded?.getLanguage(languageId);
    return loaded && language ? { ...loaded, language } : null;
  }, [loaded, languageId]);
}
