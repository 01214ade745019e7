import { useEffect, useRef, type ReactNode } from 'react';
import { blobOf, type Download } from './download';

export interface Offer {
  /** Why the content is shown. */
  readonly reason: string;
  readonly file: Download;
}

function Image({ file }: { file: Download }): ReactNode {
  const image = useRef<HTMLImageElement>(null);
  useEffect(() => {
    const address = URL.createObjectURL(blobOf(file));
    image.current!.src = address;
    return () => URL.revokeObjectURL(address);
  }, [file]);
  return <img ref={image} alt="The figure" onLoad={({ currentTarget }) => currentTarget.scrollIntoView()} />;
}

/** A file's content to take by hand, where a download or the clipboard is forbidden. */
export function ByHand({ reason, file }: Offer): ReactNode {
  const field = useRef<HTMLTextAreaElement>(null);
  useEffect(() => {
    field.current?.focus();
    field.current?.select();
    field.current?.scrollTo(0, 0);
  }, [file]);
  const { name, data } = file;
  return (
    <div className="text-field">
      <p className="remark" role="status">
        {reason}{' '}
        {typeof data === 'string'
          ? `copy this text, and save it as ${name}.`
          : 'right-click or long-press the picture to copy or save it.'}
      </p>
      {typeof data === 'string' ? (
        <textarea ref={field} aria-label={`Text of ${name}`} readOnly rows={5} wrap="off" value={data} />
      ) : (
        <Image file={file} />
      )}
    </div>
  );
}
