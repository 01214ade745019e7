import type { IconNode } from 'lucide';
import type { ComponentProps, ReactNode } from 'react';
import { Icon } from './Icon';

interface Props extends ComponentProps<'button'> {
  readonly icon: IconNode;
  readonly label: string;
}

export function IconButton({ icon, label, className = '', children, ...button }: Props): ReactNode {
  return (
    <button type="button" className={`icon-button ${className}`} aria-label={label} title={label} {...button}>
      <Icon of={icon} />
      {children}
    </button>
  );
}
