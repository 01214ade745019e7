import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { setState } from '../state/store';
import { IconButton } from './controls/IconButton';
import { useApp } from './useApp';

const dismiss = (): void => setState({ notice: null });

export function NoticeBar(): ReactNode {
  const notice = useApp((state) => state.notice);
  if (!notice) return null;
  const { text, role, action } = notice;
  const act = (): void => {
    dismiss();
    action?.run();
  };
  return (
    <div className="notice" data-role={role}>
      <p role={role}>{text}</p>
      {action && (
        <button className="button" onClick={act}>
          {action.label}
        </button>
      )}
      <IconButton icon={X} label="Dismiss" onClick={dismiss} />
    </div>
  );
}
