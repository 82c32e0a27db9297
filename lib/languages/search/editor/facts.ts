import type { Attribute } from '@/lib/catalog/types';

const KINDS = { reserved: 'reserved attribute', attribute: 'attribute', tag: 'tag' } as const;

/** "attribute, number in nanoseconds" */
export function detailOf({ kind, type, unit, sources }: Attribute): string {
  const owners = sources ? ` of ${sources.join(', ')}` : '';
  const holds = type === 'ip' ? 'IP address' : type;
  return `${KINDS[kind]}${owners}, ${holds}${unit ? ` in ${unit}s` : ''}`;
}
