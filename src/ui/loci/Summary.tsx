import { Check, CircleHelp, X } from 'lucide';
import type { ReactNode } from 'react';
import * as m from '../../messages';
import { createCache } from '../../scene/memoize';
import { isConcealed } from '../../state/stage';
import { describeLocus } from '../../wording/locus/summary';
import { locusOf, truthOf } from '../../worksheet/row';
import { Icon } from '../controls/Icon';
import type { RowProps } from '../features/feature';
import { useApp } from '../hooks/useApp';
import { Remarks } from '../worksheet/Remarks';
import { attachPoint } from './attach';
import './loci.css';

const cached = createCache<ReturnType<typeof describeLocus>>();

/** What a relation comes to, in the words of a textbook. */
export function Summary({ row, index }: RowProps): ReactNode {
  const [locus, truth] = [locusOf(row), truthOf(row)];
  const style = useApp((state) => state.settings);
  const description = locus && cached(locus, [style], () => describeLocus(locus, style));
  const isPointShown = useApp((state) => !isConcealed(state, state.sheet.names.get('z') ?? -1));
  if (!locus || !description) return null;
  const { summary, equation, remark } = description;
  const verdict = truth === 'maybe' ? CircleHelp : truth ? Check : X;
  return (
    <div className="locus">
      <p>{summary}</p>
      {equation && !summary.endsWith(equation) && (
        <p className="equation">
          {equation.split(/([xyuv])/).map((part, k) => (k % 2 ? <i key={k}>{part}</i> : part))}
        </p>
      )}
      <Remarks row={row} />
      <div className="locus-foot">
        {remark && <p className="rounded">{remark}</p>}
        {truth !== undefined && isPointShown && (
          <p className="verdict" data-truth={truth}>
            <Icon of={verdict} /> {m.loci.verdict({ truth })}
          </p>
        )}
        {(locus.extent === 'curve' || locus.extent === 'region') && (
          <button className="link" onClick={() => attachPoint(index)}>
            {m.pictures.attachPoint}
          </button>
        )}
      </div>
    </div>
  );
}
