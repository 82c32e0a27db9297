import type { ComponentProps } from 'react';

const VARIANTS = {
  primary: 'border-ink bg-ink text-surface hover:bg-ink/85',
  plain: 'border-line-strong bg-surface hover:bg-sunken',
  danger: 'border-bad bg-bad text-surface hover:bg-bad/85',
  quiet: 'border-transparent text-muted hover:bg-sunken hover:text-ink',
};

type Variant = keyof typeof VARIANTS;

/** Also for links that look like buttons. */
export function buttonClass(variant: Variant = 'plain'): string {
  return `inline-flex min-h-8 max-w-full shrink-0 items-center justify-center gap-1.5 rounded-lg border px-2.5 py-1 text-[0.8125rem] font-medium wrap-anywhere disabled:opacity-50 aria-pressed:bg-accent-wash aria-pressed:text-accent [&>svg]:size-3.5 [&>svg]:shrink-0 ${VARIANTS[variant]}`;
}

type Props = Omit<ComponentProps<'button'>, 'className'> & { variant?: Variant };

export function Button({ variant, ...props }: Props) {
  return <button type="button" className={buttonClass(variant)} {...props} />;
}
