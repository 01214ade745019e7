import { ExternalLink, RotateCcw } from 'lucide';
import type { ReactNode } from 'react';
import { writeLink } from '../../document/link';
import { addressWith } from '../../state/address';
import { warnOf } from '../../state/notices';
import { openDocument } from '../../state/opening';
import { fittingDocument, ORIGINS } from '../../state/origins';
import { getState, setState } from '../../state/store';
import { IconButton } from '../controls/IconButton';
import './widget.css';
import { WidgetSliders } from './WidgetSliders';

export function wholeAppLink(): string {
  const state = getState();
  return addressWith(writeLink(fittingDocument(state), { ...state.appearance, ui: 'full' }));
}

function reset(): void {
  const origin = ORIGINS.get(getState().id);
  if (origin) openDocument(origin).catch(warnOf);
}

function openTab(): void {
  // With `noopener` there would be no telling whether the tab opened.
  const tab = window.open(wholeAppLink(), '_blank');
  if (!tab) return setState({ dialog: 'address' });
  try {
    tab.opener = null;
  } catch {
    // A sandboxed frame may not reach into the tab, nor the tab into it.
  }
}

export function WidgetButtons(): ReactNode {
  return (
    <>
      <WidgetSliders />
      <div className="plane-buttons widget-buttons" role="group" aria-label="Widget">
        <IconButton icon={RotateCcw} label="Reset" onClick={reset} />
        <IconButton icon={ExternalLink} label="Open in a new tab" onClick={openTab} />
      </div>
    </>
  );
}
