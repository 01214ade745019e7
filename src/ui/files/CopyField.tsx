import { useRef, useState, type ReactNode } from 'react';

interface Props {
  readonly label: string;
  readonly text: string;
}

/** Text with a button to copy it. Where the clipboard is forbidden, the button selects the text. */
export function CopyField({ label, text }: Props): ReactNode {
  const field = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<{ of: string; copied: boolean }>();
  const copied = outcome?.of === text ? outcome.copied : undefined;
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome({ of: text, copied: true });
    } catch {
      field.current?.focus();
      setOutcome({ of: text, copied: false });
    }
  };
  return (
    <div className="copy-field">
      <input ref={field} aria-label={label} readOnly value={text} onFocus={({ target }) => target.select()} />
      <button className="button primary" aria-label={`Copy ${label.toLowerCase()}`} onClick={copy}>
        Copy
      </button>
      <p className="remark" role="status">
        {copied === true && 'Copied.'}
        {copied === false && 'The clipboard is not available here. The text is selected: copy it yourself.'}
      </p>
    </div>
  );
}
