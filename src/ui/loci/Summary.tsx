import { Check, X } from 'lucide';
import { useMemo, type ReactNode } from 'react';
import { Icon } from '../controls/Icon';
import { verdictWords } from '../../scene/teaching/words';
import { isConcealed } from '../../state/stage';
import { describeLocus } from '../../worksheet/relations/describe';
import type { RowProps } from '../features/feature';
import { useApp } from '../useApp';
import { attachPoint } from './attach';
import './loci.css';

/** What a relation comes to, in the words of a textbook. */
export function Summary({ row: { locus, truth }, index }: RowProps): ReactNode {
  const style = useApp((state) => state.settings);
  const description = useMemo(() => locus && describeLocus(locus, style), [locus, style]);
  const isPointShown = useApp((state) => !isConcealed(state, state.sheet.names.get('z') ?? -1));
  if (!locus || !description) return null;
  const { summary, equation } = description;
  const verdict = truth ? Check : X;
  return (
    <div className="locus">
      <p>{summary}</p>
      {equation && !summary.endsWith(equation) && (
        <p className="equation">
          {equation.split(/([xy])/).map((part, k) => (k % 2 ? <i key={k}>{part}</i> : part))}
        </p>
      )}
      {locus.remark && <p className="remark">{locus.remark}</p>}
      <div className="locus-foot">
        {truth !== undefined && isPointShown && (
          <p className="verdict" data-truth={truth}>
            <Icon of={verdict} /> {verdictWords(truth)}
          </p>
        )}
        {(locus.extent === 'curve' || locus.extent === 'region') && (
          <button className="link" onClick={() => attachPoint(index)}>
            Attach a point
          </button>
        )}
      </div>
    </div>
  );
}
