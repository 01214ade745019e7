import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { showComplex, type NumberStyle } from '../../complex/format';
import { Pen } from '../../scene/pen';
import {
  findingsOf,
  markFindings,
  styleFor,
  titleOf,
  valueWords,
  type Finding,
} from '../../scene/teaching/extremes';
import { addLayer } from '../../state/painting';
import { pointWords } from '../../worksheet/relations/wording/numbers';
import { inspectedRow } from '../inspector/inspected';
import { useApp } from '../useApp';
import './loci.css';

function placeWords(finding: Finding, style: NumberStyle): string {
  const { extreme, numerical, marked } = finding;
  if (extreme.kind === 'unbounded') return 'there is no bound';
  if (extreme.kind === 'approached') return 'approached, never reached';
  if (!extreme.at || !marked) return '';
  if (!numerical) return `at ${pointWords(extreme.at, style)}`;
  // Near an extreme the measure hardly changes, so its place is known to half as many digits.
  const noise = 1e-5 * Math.hypot(extreme.at.re, extreme.at.im);
  const [re = 0, im = 0] = [extreme.at.re, extreme.at.im].map((x) => (Math.abs(x) < noise ? 0 : x));
  return `near ${showComplex({ re, im }, { ...style, digits: Math.min(4, styleFor(finding, style).digits) })}`;
}

function markOnPlane(findings: readonly Finding[]): () => void {
  return addLayer((stage, drawing) => {
    const ink = stage.colours[stage.selected ?? -1];
    if (ink) markFindings(new Pen(stage, drawing, ink), findings);
  });
}

/** The least and greatest modulus and argument on the selected locus. */
export function Extremes(): ReactNode {
  const style = useApp((state) => state.settings);
  // A search takes longer than a frame, so it waits until the locus is at rest.
  const locus = useApp((state) => {
    const found = inspectedRow(state)?.locus;
    return found?.pieces || !(state.busy || state.playing.length > 0) ? found : undefined;
  });
  const findings = useMemo(() => (locus ? findingsOf(locus, style.range) : []), [locus, style.range]);

  const panel = useRef<HTMLDivElement>(null);
  const [inSight, setInSight] = useState(false);
  const [wanted, setWanted] = useState(true);
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setInSight(entry!.contentRect.width > 0));
    observer.observe(panel.current!);
    return () => observer.disconnect();
  }, []);
  useEffect(() => (inSight && wanted ? markOnPlane(findings) : undefined), [findings, inSight, wanted]);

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
      {findings.length === 0 && (
        <p className="remark">
          {locus ? 'No point of this locus was found.' : 'They are searched for once the plane is at rest.'}
        </p>
      )}
      {findings[0]?.numerical && <p className="remark">Found by a numerical search along the curve.</p>}
      <label>
        <input type="checkbox" checked={wanted} onChange={({ target }) => setWanted(target.checked)} />
        Mark them on the plane
      </label>
    </div>
  );
}
