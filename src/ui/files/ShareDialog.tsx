import { useEffect, useState, type ReactNode } from 'react';
import type { Layout } from '../../document/document';
import { writeFile } from '../../document/file';
import { shortLink } from '../../document/link';
import { addressWith } from '../../state/address';
import { warnOf } from '../../state/notices';
import { fittingDocument } from '../../state/origins';
import { getState, setState } from '../../state/store';
import { Choice } from '../controls/Choice';
import { Dialog } from '../dialogs/Dialog';
import { ByHand } from './ByHand';
import { CopyField } from './CopyField';
import { download, fileOf, MAY_BE_SANDBOXED, type Download } from './download';
import { embedTag } from './embed-tag';
import './files.css';
import { QR_CAPACITY, QrCode } from './QrCode';
import './share.css';

type Links = Readonly<Record<Layout, string>>;

const IS_LOCAL = /^(|localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);

/** Null if the worksheet is too long for a link. */
async function linksNow(): Promise<Links | null> {
  const state = getState();
  const linkTo = async (ui: Layout): Promise<string | null> => {
    const hash = await shortLink(fittingDocument(state), { ...state.appearance, ui });
    return hash && addressWith(hash);
  };
  const compact = await linkTo('compact');
  const full = compact && (await linkTo('full'));
  const plane = full && (await linkTo('plane'));
  return compact && full && plane ? { full, compact, plane } : null;
}

function Link({ link }: { link: string }): ReactNode {
  const [enlarged, setEnlarged] = useState(false);
  return (
    <section>
      <h3>Link</h3>
      <CopyField label="Link" text={link} />
      {link.length > QR_CAPACITY ? (
        <p className="remark">This link is too long for a QR code.</p>
      ) : (
        <button className="qr" data-enlarged={enlarged || undefined} onClick={() => setEnlarged(!enlarged)}>
          <QrCode text={link} />
          <span className="link">{enlarged ? 'Back' : 'Enlarge for the class'}</span>
        </button>
      )}
      {IS_LOCAL && (
        <p className="remark">
          This address works only on this computer. For others to open it, put Argand on a web server.
        </p>
      )}
    </section>
  );
}

function Embedding({ links }: { links: Links }): ReactNode {
  const [layout, setLayout] = useState<Layout>('compact');
  return (
    <section>
      <h3>Embed in a page</h3>
      <CopyField label="Embed tag" text={embedTag(links[layout], layout, getState().title)} />
      <Choice<Layout>
        label="Layout"
        value={layout}
        options={[
          ['full', 'Full'],
          ['compact', 'Compact'],
          ['plane', 'Plane'],
        ]}
        onChange={setLayout}
      />
      {/* A new frame each time, since a new address in the old one would join the browser's history. */}
      <iframe key={layout} title="Preview" src={links[layout]} />
    </section>
  );
}

function WorksheetFile(): ReactNode {
  const [file, setFile] = useState<Download>();
  const save = (): void => {
    const state = getState();
    const written = fileOf(state.title, 'json', writeFile(fittingDocument(state)));
    download(written);
    setFile(written);
  };
  return (
    <>
      <div className="actions">
        <button className="button primary" onClick={save}>
          Download the worksheet file
        </button>
      </div>
      {file && MAY_BE_SANDBOXED && <ByHand reason="If nothing was downloaded," file={file} />}
    </>
  );
}

export function ShareDialog(): ReactNode {
  const [links, setLinks] = useState<Links | null>();
  useEffect(() => {
    linksNow().then(setLinks, (error) => {
      setState({ dialog: null });
      warnOf(error);
    });
  }, []);
  if (links === undefined) return null;
  return links ? (
    <Dialog title="Share" shape="wide">
      <div className="share">
        <Link link={links.full} />
        <Embedding links={links} />
      </div>
    </Dialog>
  ) : (
    <Dialog title="Share">
      <div className="stack">
        <p>This worksheet is too long for a link. Send it as a file: anyone can drop that on Argand.</p>
        <WorksheetFile />
      </div>
    </Dialog>
  );
}
