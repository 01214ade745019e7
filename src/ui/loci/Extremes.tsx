import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import * as m from '../../messages';
import { Pen } from '../../scene/constructions/pen';
import { findingsOf, markFindings, placeWords, titleOf, valueWords } from '../../scene/teaching/extremes';
import type { Locus } from '../../solver/locus';
import { isMoving } from '../../state/stage';
import { addLayer } from '../../state/view/painting';
import { locusOf } from '../../worksheet/row';
import { inspectedRow } from '../hooks/inspected';
import { useApp } from '../hooks/useApp';
import './loci.css';

/** Longer than the gap between two steps of a slider or of a held key. */
const REST_MILLISECONDS = 250;

/** A traced locus, once it has come to rest. The search for its extremes takes most of a frame. */
function useRested(locus: Locus | undefined): Locus | undefined {
  const isHeld = useApp(isMoving);
  const [rested, setRested] = useState<Locus>();
  useEffect(() => {
    if (!locus || locus.pieces || isHeld) return undefined;
    const timer = setTimeout(() => setRested(locus), REST_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [locus, isHeld]);
  return rested === locus ? rested : undefined;
}

/** The marks of a recognised locus are found as it is painted, so that they keep up with it in a drag. */
function markOnPlane(rested: Locus | undefined): () => void {
  return addLayer((stage, drawing) => {
    const index = stage.selected ?? -1;
    const [ink, locus] = [stage.colours[index], locusOf(stage.sheet.rows[index])];
    if (ink && locus && (locus.pieces || locus === rested))
      markFindings(new Pen(stage, drawing, ink), findingsOf(locus, stage.settings.range));
  });
}

/** The least and greatest modulus and argument on the selected locus. */
export function Extremes(): ReactNode {
  // A presentation hides the inspector without taking it out of the page.
  const panel = useRef<HTMLDivElement>(null);
  const [inSight, setInSight] = useState(false);
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setInSight(entry!.contentRect.width > 0));
    observer.observe(panel.current!);
    return () => observer.disconnect();
  }, []);

  const style = useApp((state) => state.settings);
  const selected = useApp((state) => (inSight ? locusOf(inspectedRow(state)) : undefined));
  const rested = useRested(selected);
  const locus = selected?.pieces ? selected : rested;
  const findings = useMemo(() => (locus ? findingsOf(locus, style.range) : []), [locus, style.range]);
  const [wanted, setWanted] = useState(true);
  useEffect(() => (inSight && wanted ? markOnPlane(rested) : undefined), [rested, inSight, wanted]);

  return (
    <div className="extremes" ref={panel}>
      <table>
        <tbody>
          {findings.map((finding) => (
            <tr key={titleOf(finding)}>
              <th scope="row">{titleOf(finding)}</th>
              <td>
                <span>{valueWords(finding, style)}</span>{' '}
                <span className="remark">{placeWords(finding, style)}</span>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {selected && findings.length === 0 && (
        <p className="remark">{locus ? m.pictures.noExtremes : m.pictures.extremesAtRest}</p>
      )}
      {findings[0]?.numerical && <p className="remark">{m.pictures.extremesSearched}</p>}
      <label>
        <input type="checkbox" checked={wanted} onChange={({ target }) => setWanted(target.checked)} />
        {m.pictures.markThemOnPlane}
      </label>
    </div>
  );
}
