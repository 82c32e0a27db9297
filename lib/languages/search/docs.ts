const SITE = 'https://docs.datadoghq.com';
const SYNTAX = `${SITE}/logs/explorer/search_syntax/`;

export const SEARCH_DOCS = {
  overview: `${SYNTAX}#overview`,
  fullText: `${SYNTAX}#full-text-search`,
  escaping: `${SYNTAX}#escape-special-characters-and-spaces`,
  attributes: `${SYNTAX}#attributes-search`,
  reserved: `${SYNTAX}#reserved-attributes`,
  cidr: `${SYNTAX}#search-using-cidr-notation`,
  wildcards: `${SYNTAX}#wildcards`,
  numbers: `${SYNTAX}#numerical-values`,
  tags: `${SYNTAX}#tags`,
  calculated: `${SYNTAX}#calculated-fields`,
  standard: `${SITE}/standard-attributes/?product=log`,
  status: `${SITE}/logs/log_configuration/processors/`,
  analytics: `${SITE}/logs/explorer/analytics/`,
  timeFrames: `${SITE}/dashboards/guide/custom_time_frames/`,
  variables: `${SITE}/dashboards/template_variables/`,
} as const;
