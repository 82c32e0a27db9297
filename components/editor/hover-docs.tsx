import { hoverTooltip } from '@codemirror/view';
import { ExternalLink } from '@/components/ui/external-link';
import { InlineText } from '@/components/ui/inline-text';
import type { Hover, Language } from '@/lib/languages/types';
import { renderTooltip } from './render-tooltip';

function HoverCard({ title, detail, description, docs }: Hover) {
  return (
    <div role="tooltip" className="space-y-1 px-3 py-2">
      <p>
        <code className="mr-2 font-semibold wrap-anywhere">{title}</code>
        <span className="text-xs text-muted">{detail}</span>
      </p>
      <p>
        <InlineText>{description}</InlineText> <ExternalLink href={docs}>Docs</ExternalLink>
      </p>
    </div>
  );
}

export function hoverDocs(language: Language) {
  return hoverTooltip(
    ({ state }, position) => {
      const hover = language.hover(state.doc.toString(), position);
      return (
        hover && {
          pos: hover.start,
          end: hover.end,
          create: () => ({ dom: renderTooltip(<HoverCard {...hover} />) }),
        }
      );
    },
    { hideOnChange: true },
  );
}
