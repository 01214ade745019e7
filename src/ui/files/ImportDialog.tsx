import { Upload } from 'lucide';
import { useId, useState, type ReactNode } from 'react';
import { Icon } from '../controls/Icon';
import { closeDialog, Dialog } from '../dialogs/Dialog';
import { bring, useMatter, type Matter } from './bringing';
import './files.css';

const MOST_PROBLEMS = 1000;

function Sources(): ReactNode {
  const [text, setText] = useState('');
  return (
    <Dialog title="Open or import">
      <div className="stack">
        <label className="file-picker">
          <Icon of={Upload} />
          <strong>Choose a file</strong>
          <span className="remark">A saved worksheet, a table of numbers, or a printed array</span>
          <input type="file" multiple onChange={({ target }) => void bring([...(target.files ?? [])])} />
        </label>
        <label className="text-field">
          Or paste it here
          <textarea
            rows={5}
            wrap="off"
            spellCheck={false}
            placeholder={'name, re, im\nA, 3, 4\nB, 1.5, -2'}
            onChange={({ target }) => setText(target.value)}
          />
        </label>
        <div className="actions">
          <p className="remark">You can also drop a file on the page, or paste into the worksheet.</p>
          <button className="button primary" disabled={!text.trim()} onClick={() => void bring([text])}>
            Import
          </button>
        </div>
      </div>
    </Dialog>
  );
}

function Question({ doubt, answer }: Extract<Matter, { kind: 'question' }>): ReactNode {
  const name = useId();
  const [chosen, setChosen] = useState(doubt.options[0]);
  return (
    <Dialog title="How should this be read?">
      <div className="stack">
        <p id={name}>{doubt.cause}</p>
        <div className="readings" role="radiogroup" aria-labelledby={name}>
          {doubt.options.map((option) => (
            <label key={option.id}>
              <input
                type="radio"
                name={name}
                aria-label={option.label}
                aria-describedby={name + option.id}
                checked={option === chosen}
                onChange={() => setChosen(option)}
              />
              <strong>{option.label}</strong>
              <samp id={name + option.id}>{option.preview.join('\n')}</samp>
            </label>
          ))}
        </div>
        <div className="actions">
          <button className="button" onClick={closeDialog}>
            Cancel
          </button>
          <button className="button primary" onClick={() => chosen && answer(chosen.choices)}>
            Import
          </button>
        </div>
      </div>
    </Dialog>
  );
}

function Problems({ problems }: { problems: readonly string[] }): ReactNode {
  const rest = problems.length - MOST_PROBLEMS;
  const lines = problems
    .slice(0, MOST_PROBLEMS)
    .concat(rest > 0 ? `And ${rest.toLocaleString('en')} more.` : []);
  return (
    <Dialog title="What could not be read">
      <div className="text-field">
        <textarea aria-label="Problems" readOnly rows={12} value={lines.join('\n')} />
      </div>
    </Dialog>
  );
}

export function ImportDialog(): ReactNode {
  const matter = useMatter();
  if (!matter) return <Sources />;
  return matter.kind === 'question' ? (
    <Question key={matter.doubt.cause} {...matter} />
  ) : (
    <Problems {...matter} />
  );
}
