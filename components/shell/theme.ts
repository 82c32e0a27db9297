export const THEME_KEY = 'basset-theme';

/** Runs before the first paint, so a chosen theme never flashes the other one. */
export const RESTORE_THEME = `try{document.documentElement.dataset.theme=localStorage.getItem('${THEME_KEY}')||'system'}catch{}`;
