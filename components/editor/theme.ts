import { EditorView } from '@codemirror/view';

const squiggle = (color: string, style = 'wavy') => ({
  backgroundImage: 'none',
  paddingBottom: 0,
  textDecoration: `underline ${style} var(--color-${color}) 1px`,
  textDecorationSkipInk: 'none',
  textUnderlineOffset: '4px',
});

/** Colours are the page's own variables, so one theme serves light and dark. */
export const theme = EditorView.theme({
  '&': { maxHeight: '20rem' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'inherit', lineHeight: 'inherit' },
  '.cm-content': { padding: '0.75rem 0', caretColor: 'var(--color-ink)', outline: 'none' },
  '.cm-line': { padding: '0 0.75rem' },
  '.cm-placeholder': { color: 'var(--color-muted)' },
  '.cm-specialChar': { color: 'var(--color-bad)' },
  '.cm-lintRange-error': squiggle('bad'),
  '.cm-lintRange-warning': squiggle('warn'),
  '.cm-lintRange-hint': squiggle('muted', 'dotted'),
  '.cm-tooltip': {
    maxWidth: 'min(26rem, 90vw)',
    border: '1px solid var(--color-line-strong)',
    borderRadius: '0.5rem',
    background: 'var(--color-surface)',
    boxShadow: '0 8px 24px #0002',
    font: '0.8125rem/1.5 var(--font-sans)',
  },
  '.cm-tooltip-hover': { overflow: 'hidden' },
  '.cm-tooltip-section:not(:first-child)': { borderTop: '1px solid var(--color-line)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': {
    maxWidth: '100%',
    maxHeight: '15rem',
    padding: '0.25rem',
    fontFamily: 'var(--font-mono)',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': {
    padding: '0.3rem 0.5rem',
    borderRadius: '4px',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]': {
    background: 'var(--color-accent-wash)',
    color: 'var(--color-ink)',
  },
  '.cm-completionDetail': {
    marginLeft: '0.75rem',
    color: 'var(--color-muted)',
    font: '0.75rem var(--font-sans)',
  },
  '.cm-tooltip.cm-completionInfo': { padding: '0.5rem 0.75rem', whiteSpace: 'normal' },
  '.cm-diagnostic': { padding: '0.5rem 0.75rem' },
  '.cm-diagnostic-error': { borderLeft: '3px solid var(--color-bad)' },
  '.cm-diagnostic-warning': { borderLeft: '3px solid var(--color-warn)' },
  '.cm-diagnostic-hint': { borderLeft: '3px solid var(--color-line-strong)' },
  '.cm-diagnosticAction': {
    display: 'block',
    margin: '0.375rem 0 0',
    padding: '0.125rem 0.5rem',
    borderRadius: '6px',
    background: 'var(--color-ink)',
    color: 'var(--color-surface)',
  },
});
