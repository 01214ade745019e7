import { useEffect, type ReactNode } from 'react';
import * as m from '../../messages';
import { IS_FRAMED } from '../../state/framing';
import { COMMANDS } from '../commands/table';
import { NoticeBar } from '../dialogs/NoticeBar';
import { RegistryContext } from '../features/registry';
import { Slot } from '../features/Slot';
import { useApp } from '../hooks/useApp';
import { Details } from '../inspector/Details';
import { Readouts } from '../inspector/Readouts';
import { Plane } from '../plane/Plane';
import { OperationBar } from '../toolbar/OperationBar';
import { Toolbar } from '../toolbar/Toolbar';
import { Worksheet } from '../worksheet/Worksheet';
import './app.css';
import { Dialogs } from './Dialogs';
import { REGISTRY } from './features';
import { listenToKeys } from './keys';

function Page(): ReactNode {
  const layout = useApp((state) => state.appearance.ui);
  const title = useApp((state) => state.title);
  const presenting = useApp((state) => state.revealed !== null);
  useEffect(listenToKeys, []);
  useEffect(() => {
    document.title = m.page.windowTitle({ title });
  }, [title]);
  return (
    <div
      className="app"
      data-layout={layout}
      data-widget={IS_FRAMED || layout !== 'full' || undefined}
      data-presenting={presenting || undefined}
    >
      {layout === 'full' && !presenting && (
        <button className="button primary skip" onClick={COMMANDS.goToWorksheet.run}>
          {m.page.goToWorksheet}
        </button>
      )}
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
          {layout !== 'plane' && <Readouts />}
        </div>
        {layout === 'full' && (
          <div className="sidebar">
            <OperationBar />
            <Worksheet />
            <Slot name="sidebar" />
            <Details />
          </div>
        )}
        <Slot name="page" />
        <NoticeBar />
      </main>
      <Dialogs />
    </div>
  );
}

export function App(): ReactNode {
  const language = useApp((state) => state.language);
  return (
    <RegistryContext.Provider value={REGISTRY}>
      <Page key={language} />
    </RegistryContext.Provider>
  );
}
