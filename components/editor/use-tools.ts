import { useEffect, useMemo, useState } from 'react';
import { fetchIngestedAttributes } from '@/app/actions/attributes';
import { reach } from '@/components/workspace/reach';
import type { Catalog } from '@/lib/catalog/catalog';
import type { Language, LanguageId } from '@/lib/languages/types';
import type * as toolkit from './toolkit';

type Toolkit = typeof toolkit;

export type Tools = Toolkit & { language: Language };

/** Outlives an answer, so that the ingested attributes travel again only when they change. */
let held: { version: string; catalog?: Catalog } = { version: '' };

/** Both at once, since a later catalog would rebuild the editor under the user's hands. */
async function load() {
  const [loaded, ingested] = await Promise.all([
    import('./toolkit'),
    reach(fetchIngestedAttributes(held.version)),
  ]);
  // On a failure the editor still works, from the catalog that it has.
  if (ingested.ok && ingested.value) {
    const { version, attributes } = ingested.value;
    held = { version, catalog: loaded.catalogWith(attributes) };
  }
  return { toolkit: loaded, catalog: held.catalog };
}

/** Null until the toolkit arrives. If it never does, the answer stays readable but not editable. */
export function useTools(languageId: LanguageId): Tools | null {
  const [loaded, setLoaded] = useState<Awaited<ReturnType<typeof load>> | null>(null);
  useEffect(() => {
    load().then(setLoaded, console.error);
  }, []);

  return useMemo(() => {
    const language = loaded?.toolkit.getLanguage(languageId, loaded.catalog);
    return loaded && language ? { ...loaded.toolkit, language } : null;
  }, [loaded, languageId]);
}
