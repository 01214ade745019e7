import { useState, type ReactNode } from 'react';
import { Dialog } from '../dialogs/Dialog';
import { CopyField } from './CopyField';
import './files.css';
import { wholeAppLink } from './WidgetButtons';

/** Stands in for a new tab where the host's sandbox forbids one. */
export function AddressDialog(): ReactNode {
  const [link] = useState(wholeAppLink);
  return (
    <Dialog title="Open in a new tab">
      <div className="stack">
        <p className="remark">This page may not open tabs. Paste the link into one.</p>
        <CopyField label="Link" text={link} />
      </div>
    </Dialog>
  );
}
