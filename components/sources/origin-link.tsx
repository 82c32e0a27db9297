import { ArrowUpRight } from 'lucide-react';
import { ExternalLink } from '@/components/ui/external-link';

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** Where a page came from: a link to its site, or the name of a file, which opens nothing. */
export function OriginLink({ url }: { url: string }) {
  if (!URL.canParse(url)) return null;
  const { protocol, host, pathname } = new URL(url);
  if (!/^https?:$/.test(protocol)) {
    const path = decoded(`${host}${pathname}`).replace(/^\/+/, '');
    return <span className="wrap-anywhere text-muted">From the file {path}</span>;
  }
  return (
    <ExternalLink href={url}>
      Read on {host}
      <ArrowUpRight className="ml-0.5 inline size-3" />
    </ExternalLink>
  );
}
