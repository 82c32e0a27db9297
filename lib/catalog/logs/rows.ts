import type { Attribute, KnownValue } from '../types';

const SITE = 'https://docs.datadoghq.com';

export const DOCS = {
  reserved: `${SITE}/logs/log_configuration/attributes_naming_convention/#reserved-attributes`,
  standard: `${SITE}/standard-attributes/?product=log`,
  tags: `${SITE}/getting_started/tagging/`,
  unifiedTags: `${SITE}/getting_started/tagging/unified_service_tagging/`,
  kubernetesTags: `${SITE}/containers/kubernetes/tag/`,
  containerTags: `${SITE}/containers/docker/tag/`,
  threatIntelligence: `${SITE}/security/threat_intelligence/`,
} as const;

type Details = Partial<Omit<Attribute, 'name' | 'label' | 'description'>>;

/** A string attribute, or a tag when the name has no `@`, unless the details say otherwise. */
export function row(
  name: string,
  label: string,
  description: string,
  details: Details = {},
): Attribute {
  const isAttribute = name.startsWith('@');
  return {
    name,
    label,
    description,
    kind: isAttribute ? 'attribute' : 'tag',
    type: 'string',
    docs: isAttribute ? DOCS.standard : DOCS.tags,
    ...details,
  };
}

/** Values that are recognised only beside the attribute's name. */
export function plain(...values: string[]): KnownValue[] {
  return values.map((value) => ({ value }));
}

/** Values whose name is enough to tell which attribute is meant. */
export function distinctive(...values: string[]): KnownValue[] {
  return values.map((value) => ({ value, phrases: [value] }));
}
