import type { Topic } from '../types';

/** The sections of docs.datadoghq.com, by how their paths begin. */
const SECTIONS: readonly (readonly [RegExp, Topic])[] = [
  [/^\/(logs|standard-attributes|getting_started\/logs)\//, 'logs'],
  [/^\/(real_user_monitoring|getting_started\/rum)\//, 'rum'],
  [/^\/security\/(cloud_siem|default_rules|detection_rules|notifications|suppressions)\//, 'siem'],
  [/^\/(security_monitoring|getting_started\/(security\/)?cloud_siem)\//, 'siem'],
  [/^\/(getting_started\/)?monitors\//, 'monitors'],
  [/^\/((developers\/)?metrics|(dashboards|graphing)\/(functions|querying|metrics))\//, 'metrics'],
  [/^\/ddsql_(reference|editor)\//, 'ddsql'],
  [/^\/integrations\//, 'integrations'],
];

/** The more specific subject comes first: "RUM metrics" is about RUM. */
const SUBJECTS: readonly (readonly [RegExp, Topic])[] = [
  [/\bddsql\b/, 'ddsql'],
  [/\b(siem|security (monitoring|notification)|detection rules?)\b/, 'siem'],
  [/\b(rum|real user monitoring)\b/, 'rum'],
  [/\b(logs?|logging|facets?)\b/, 'logs'],
  [/\b(monitors?|downtimes?|alerts?|alerting)\b/, 'monitors'],
  [/\bmetrics?\b/, 'metrics'],
];

const subjectOf = (text: string) => {
  const words = text.toLowerCase().replace(/[^a-z]+/g, ' ');
  return SUBJECTS.find(([pattern]) => pattern.test(words))?.[1];
};

/** What a page is about: by its section on Datadog's site, and elsewhere by its name and title. */
export function topicOf(url: string, title = ''): Topic {
  if (!URL.canParse(url)) return subjectOf(title) ?? 'other';
  const { hostname, pathname, protocol } = new URL(url);
  const path = pathname.replace(/^.*\/content\/en(?=\/)/, '').replace(/(\.\w+|\/)?$/, '/');
  const section = SECTIONS.find(([pattern]) => pattern.test(path))?.[1];
  if (section && (protocol !== 'file:' || pathname.includes('/content/en/'))) return section;
  if (hostname === 'docs.datadoghq.com') return 'other';

  // Folders further up tell where the pages are kept, not what they are about.
  const [name = '', folder = '', above = ''] = path.split('/').filter(Boolean).reverse();
  if ([folder, above].some((part) => /^integrations\b/i.test(part))) return 'integrations';
  return subjectOf(`${name} ${title}`) ?? subjectOf(folder) ?? 'other';
}
