import { useEffect, type ReactNode } from 'react';
import { pacedStore } from '../state/paced';
import { listenToKeys } from './commands/keys';
import { Dialogs } from './dialogs/Dialogs';
import { Slot } from './features/Slot';
import { Details } from './inspector/Details';
import { Readouts } from './inspector/Readouts';
import { NoticeBar } from './NoticeBar';
import { Plane } from './plane/Plane';
import './styles/index.css';
import { OperationBar } from './toolbar/OperationBar';
import { Toolbar } from './toolbar/Toolbar';
import { StoreContext, useApp } from './useApp';
import { KeyRow } from './worksheet/KeyRow';
import { Worksheet } from './worksheet/Worksheet';

export function App(): ReactNode {
  const layout = useApp((state) => state.appearance.ui);
  const title = useApp((state) => state.title);
  const presenting = useApp((state) => state.revealed !== null);
  useEffect(listenToKeys, []);
  useEffect(() => {
    document.title = title ? `${title} – Argand` : 'Argand';
  }, [title]);
  return (
    <div className="app" data-layout={layout} data-presenting={presenting || undefined}>
      {layout === 'full' ? (
        <Toolbar />
      ) : (
        <header className="unseen">
          <h1>{title || 'Argand'}</h1>
        </header>
      )}
      <main>
        <div className="figure">
          <div className="panes">
            <Plane />
            <Slot name="pane" />
          </div>
          <StoreContext.Provider value={pacedStore}>
            {layout !== 'plane' && <Readouts />}
          </StoreContext.Provider>
        </div>
        {layout === 'full' && (
          <div className="sidebar">
            <OperationBar />
            <StoreContext.Provider value={pacedStore}>
              <Worksheet />
              <Details />
            </StoreContext.Provider>
            <KeyRow />
          </div>
        )}
        <Slot name="page" />
        <NoticeBar />
      </main>
      <Dialogs />
    </div>
  );
}
