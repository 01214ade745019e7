import type { IconNode } from 'lucide';
import { forwardRef, type ComponentPropsWithoutRef, type ReactNode } from 'react';
import { Icon } from './Icon';

interface Props extends ComponentPropsWithoutRef<'button'> {
  readonly icon: IconNode;
  readonly label: string;
}

export const IconButton = forwardRef<HTMLButtonElement, Props>(function IconButton(
  { icon, label, className = '', children, ...button },
  ref,
): ReactNode {
  return (
    <button
      ref={ref}
      type="button"
      className={`icon-button ${className}`}
      aria-label={label}
      title={label}
      {...button}
    >
      <Icon of={icon} />
      {children}
    </button>
  );
});
