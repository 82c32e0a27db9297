'use client';

import type { ComponentProps, SyntheticEvent } from 'react';

function pointAt({ target, currentTarget }: SyntheticEvent<HTMLElement>): void {
  const row = target instanceof Element ? target.closest<HTMLElement>('[data-chunk]') : null;
  for (const other of currentTarget.querySelectorAll<HTMLElement>('[data-chunk]')) {
    other.toggleAttribute('data-twin', other.dataset.chunk === row?.dataset.chunk);
  }
}

/** Pointing at a result shades the same chunk in the other columns. */
export function Twins(props: ComponentProps<'div'>) {
  return <div onPointerOver={pointAt} onPointerLeave={pointAt} onFocus={pointAt} {...props} />;
}
