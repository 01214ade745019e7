import type * as m from '../../messages';

export type LayerName = keyof typeof m.typing.layers;

export interface Layer {
  /** What its tab shows. */
  readonly sign: string;
  /** Four rows of keys. A key is the text that it writes, or one of `←`, `→` and `⇧`. */
  readonly rows: readonly (readonly string[])[];
}

/** Keys are parted by spaces, so `␣` stands for a space that a key writes. */
const layer = (sign: string, ...rows: string[]): Layer => ({
  sign,
  rows: rows.map((row) => row.split(' ').map((key) => key.replaceAll('␣', ' '))),
});

// prettier-ignore
export const LAYERS: Readonly<Record<LayerName, Layer>> = {
  numbers: layer('123',
    'z w ( ) 7 8 9 /',
    'i π √ ^ 4 5 6 ×',
    '∠ ° | ≤ 1 2 3 -',
    'e , ← → 0 . = +',
  ),
  functions: layer('f(z)',
    're( im( abs( arg( conj( roots( ∫_',
    'sin( cos( tan( exp( ln( cis( ∮_(',
    'asin( acos( atan( sinh( cosh( tanh( ␣dz',
    '( ) ← → , z i π',
  ),
  signs: layer('< ±',
    '< > ≥ ≠ == ± ∞ ^*',
    "[ ] .. : ; _ ' !",
    '␣and␣ ␣or␣ ␣in␣ ␣on␣ ␣step␣ ∈ %',
    '# @ ← → ␣ ∩ ∪ j',
  ),
  latin: layer('abc',
    'a b c d e f g h',
    'i j k l m n o p',
    'q r s t u v w x',
    '⇧ ␣ ← → y z ( =',
  ),
  greek: layer('αβγ',
    'α β γ δ ε ζ η θ',
    'ι κ λ μ ν ξ ο π',
    'ρ σ τ υ φ χ ψ ω',
    '⇧ ␣ ← → ( ) , =',
  ),
};
