import { useState, type ReactNode } from 'react';
import { exported, type Format } from '../../state/exporting';
import { messageOf } from '../../state/notices';
import { getState } from '../../state/store';
import { Dialog } from '../dialogs/Dialog';
import { ByHand, type Offer } from './ByHand';
import { blobOf, download, fileOf, MAY_BE_SANDBOXED, type Download } from './download';
import './files.css';

const FORMATS: readonly (readonly [format: Format, label: string, use: string])[] = [
  ['png', 'PNG', 'The plane at twice its size, for slides'],
  ['svg', 'SVG', 'The plane at any size, with real text'],
  ['csv', 'CSV', 'Every value, for a spreadsheet'],
  ['json', 'Worksheet', 'A file that opens again in Argand'],
];

type Outcome = { readonly role: 'status' | 'alert'; readonly text: string } | Offer;

async function fileIn(format: Format): Promise<Download> {
  return fileOf(getState().title, format, await exported(format));
}

async function save(format: Format): Promise<Outcome> {
  const file = await fileIn(format);
  download(file);
  return MAY_BE_SANDBOXED
    ? { file, reason: 'If nothing was downloaded,' }
    : { role: 'status', text: `Downloaded ${file.name}.` };
}

async function copyPicture(): Promise<Outcome> {
  const file = fileIn('png');
  try {
    // Safari takes the clipboard only during the click, so it is handed a promise.
    await navigator.clipboard.write([new ClipboardItem({ 'image/png': file.then(blobOf) })]);
    return { role: 'status', text: 'Copied the picture.' };
  } catch {
    return { file: await file, reason: 'The clipboard is not available here:' };
  }
}

export function ExportDialog(): ReactNode {
  const [outcome, setOutcome] = useState<Outcome>({ role: 'status', text: '' });
  const follow = (work: Promise<Outcome>): void => {
    setOutcome({ role: 'status', text: 'Working…' });
    work.then(setOutcome, (error) => setOutcome({ role: 'alert', text: messageOf(error) }));
  };
  return (
    <Dialog title="Export">
      <ul className="entries">
        {FORMATS.map(([format, label, use]) => (
          <li key={format}>
            <p className="entry">
              <strong>{label}</strong>
              <span className="remark">{use}</span>
            </p>
            {format === 'png' && (
              <button className="button" aria-label="Copy PNG" onClick={() => follow(copyPicture())}>
                Copy
              </button>
            )}
            <button className="button" aria-label={`Download ${label}`} onClick={() => follow(save(format))}>
              Download
            </button>
          </li>
        ))}
      </ul>
      {'file' in outcome ? (
        <ByHand {...outcome} />
      ) : (
        <p className="remark outcome" role={outcome.role}>
          {outcome.text}
        </p>
      )}
    </Dialog>
  );
}
