import type { MathNode, MathTag } from '../math-node';
import { BINDINGS, fenced, identifier, operator, row, type Piece, type Typesetter } from '../mathml';
import type { Calculus, Node } from '../tree';

const tagged = (tag: MathTag, ...children: MathNode[]): MathNode => ({ tag, children });
const THIN: MathNode = { tag: 'mspace', attributes: { width: '0.17em' }, children: [] };
const D: MathNode = { tag: 'mi', attributes: { mathvariant: 'normal' }, children: 'd' };
const tight = (sign: string): MathNode => operator(sign, { lspace: '0', rspace: '0' });

/** Whether a body is a function's name alone, which is held as that function of a variable that was not written. */
function isNameAlone(body: Node): boolean {
  const inner =
    body.kind === 'apply'
      ? body.args[0]
      : body.kind === 'unary'
        ? body.operand
        : body.kind === 'calculus'
          ? body.at
          : undefined;
  return !!inner && inner.from === inner.to;
}

export function typesetCalculus(node: Calculus, typesetter: Typesetter): Piece {
  const { op, body, at, upper, order = 1, primed } = node;
  const { ATOM, PHASOR, SUM } = BINDINGS;
  const variable = identifier(node.variable);
  const of = (part: Node, least?: number): MathNode => typesetter.math(part, least);
  const operand = (): MathNode =>
    isNameAlone(body) ? row(of(body), fenced('(', [variable], ')')) : of(body, PHASOR);
  const under = (name: string, ...parts: MathNode[]): Piece => [
    row(tagged('munder', identifier(name), row(variable, ...parts)), THIN, operand()),
    op === 'limit' ? SUM : PHASOR,
  ];
  switch (op) {
    case 'derivative': {
      if (primed) {
        const name = identifier(primed);
        return [at && at.from === at.to ? name : row(name, fenced('(', [at ? of(at) : variable], ')')), ATOM];
      }
      const raised = (base: MathNode): MathNode =>
        order > 1 ? tagged('msup', base, { tag: 'mn', children: String(order) }) : base;
      return [row(tagged('mfrac', raised(D), row(D, raised(variable))), THIN, operand()), SUM];
    }
    case 'limit': {
      const side = node.approach === 'right' ? '+' : node.approach === 'left' ? '−' : '';
      return under('lim', tight('→'), side ? tagged('msup', of(at!, ATOM), tight(side)) : of(at!));
    }
    case 'residue':
      return under('Res', tight('='), of(at!));
    case 'zeros':
    case 'poles':
      return [row(identifier(op), fenced('(', at ? [of(body), of(at)] : [of(body)], ')')), ATOM];
    case 'integral': {
      // Few fonts have the large sign, so the plain one is set in a larger size.
      const sign = operator(node.isClosed ? '∮' : '∫', {
        largeop: 'false',
        mathsize: '150%',
        lspace: '0',
        rspace: '0',
      });
      const bounded = upper ? tagged('msubsup', sign, of(at!), of(upper)) : tagged('msub', sign, of(at!));
      const principal = node.isPrincipal ? [{ tag: 'mtext', children: 'P.V.' } as const, THIN] : [];
      // A line may break before a row, and a relation can be a long subscript.
      const gap = tagged('mrow', THIN);
      const differential = node.isByLength ? [fenced('|', [row(D, variable)], '|')] : [D, variable];
      return [row(...principal, bounded, gap, operand(), THIN, ...differential), BINDINGS.PRODUCT];
    }
  }
}
