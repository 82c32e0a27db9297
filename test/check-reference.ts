import { format } from 'prettier';
import { SEARCH_CHECKS } from '@/lib/languages/search/checks';
import { SYNTAX_RULES } from '@/lib/languages/search/checks/syntax';

const SECTIONS = {
  Syntax: Object.entries(SYNTAX_RULES).map(([id, facts]) => ({ id, severity: 'error', ...facts })),
  'Pasting, and habits from other languages': SEARCH_CHECKS.form,
  'Names and values': SEARCH_CHECKS.clause,
  Logic: SEARCH_CHECKS.logic,
};

export const DOCUMENTED_CHECKS = Object.values(SECTIONS).flat();

const INTRODUCTION = `# Checks

What Basset looks for in a Log Search query. An **error** is something that Datadog would reject, a
**warning** is valid but very likely not what was meant, and a **hint** is advice. A check gives
only a hint where a team's own names could explain the query, and an error where the mistake also
breaks the syntax. It offers a fix only where the intent is plain. The severities follow Datadog's
documentation and public queries, and were not tried against a live account.

This page is generated from the checks in \`lib/languages/search/checks\`. To update it, run
\`npx vitest run lib/languages/search/checks -u\`.`;

const code = (text) => (text ? `\`${text}\`` : '');

function row({ id, docs, severity, summary, bad, good }) {
  const cells = [`[${id}](${docs})`, severity, summary, code(bad), code(good)];
  return `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
}

export function checkReference() {
  const sections = Object.entries(SECTIONS).map(([title, checks]) =>
    [
      `## ${title}\n`,
      '<!-- prettier-ignore -->',
      '| Check | Severity | Finds | Wrong | Right |',
      '| --- | --- | --- | --- | --- |',
      ...checks.map(row),
    ].join('\n'),
  );
  return format([INTRODUCTION, ...sections].join('\n\n'), { parser: 'markdown' });
}
