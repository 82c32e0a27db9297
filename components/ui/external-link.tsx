import type { ComponentProps } from 'react';

export function ExternalLink({ href, ...props }: ComponentProps<'a'>) {
  // Addresses come from indexed pages, so anything but the web is left unlinked.
  if (!href || !/^https?:\/\//i.test(href)) return <span>{props.children}</span>;
  return <a href={href} target="_blank" rel="noreferrer" className="link" {...props} />;
}
