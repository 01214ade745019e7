import type { Catalogue } from '../catalogue';
import { grouped, listed, plural } from './grammar';
import { withComma } from './shared';

type Directions = { directions: readonly string[]; values: readonly string[] };

const WANTED = { zeros: 'Nullstellen', poles: 'Polstellen' };

const along = ({ directions, values }: Directions): string =>
  `aus der Richtung ${directions[0]} gegen ${values[0]}, aus der Richtung ${directions[1]} aber gegen ${values[1]}`;
const trusted = (digits: number): string =>
  digits
    ? plural(digits, 'etwa # Stelle verlässlich ist', 'etwa # Stellen verlässlich sind')
    : 'keine Stelle verlässlich ist';

function powerOfTen(error: number): string {
  const exponent = Math.ceil(Math.log10(Math.max(error, 1e-300)));
  return `10${String(exponent).replace(/./g, (sign) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(sign)] ?? '⁻')}`;
}

export const calculusFacts: Catalogue['calculusFacts'] = {
  integralWithoutPath: 'Ein Integral braucht Grenzen oder einen Weg: ∫_0^1 x dx oder ∮_(|z|=1) dz/z.',
  integralWithoutDifferential:
    'Ein Integral braucht ein Differential. Ans Ende gehört dz, oder d mit einem anderen Buchstaben.',
  differentialNotAFactor:
    'Das Differential muss ein Faktor des ganzen Integranden sein. Es gehört ans Ende: ∫_0^1 (x + 1) dx.',
  otherDifferential:
    'Bekannt sind nur dz und |dz|. Für das konjugierte Differential den Weg parametrisieren.',

  calculusInVariable:
    'Dies wird für Zahlen berechnet und darf weder von einer Unbekannten noch von der Variablen einer Ortskurve abhängen. Der Buchstabe braucht einen Wert.',
  calculusNotFinite: 'Eine Zahl darin ist unendlich oder NaN. Die Analysis braucht endliche Zahlen.',
  calculusTooLong: ({ count }) => `Die Analysis verarbeitet Formeln mit bis zu ${grouped(count)} Schritten.`,
  notAnalytic: ({ name }) =>
    `Diese Funktion verwendet ${name}, und das ist nicht holomorph. Ordnungen und Residuen gibt es nur bei holomorphen Funktionen.`,
  numerical: ({ error }) => `Numerisch berechnet, mit einem geschätzten Fehler unter ${powerOfTen(error)}.`,

  notDifferentiable: ({ at, ...rest }) =>
    `Die Funktion ist an der Stelle ${at} nicht differenzierbar: Ihr Differenzenquotient strebt ${along(rest)}.`,
  quotientGrows: ({ at }) =>
    `Die Funktion ist an der Stelle ${at} nicht differenzierbar: Ihr Differenzenquotient wächst unbeschränkt.`,
  noDerivativeFormula: ({ name }) =>
    `Die Funktion verwendet ${name}, und das ist nicht differenzierbar. Ihre Ableitung hat daher keine Formel. Möglich ist die erste Ableitung an einer Stelle.`,
  derivativeOnlyAtPoints: ({ name }) =>
    `Für die Ableitung von ${name} gibt es hier keine Formel. Möglich ist die Ableitung an einer Stelle.`,
  derivativeOnCut: ({ at }) =>
    `${at} liegt auf einem Verzweigungsschnitt oder ist ein Verzweigungspunkt. Dort ist der Hauptwert nicht differenzierbar.`,
  derivativeWithoutValue: ({ at }) =>
    `Die Funktion hat an der Stelle ${at} keinen Wert und ist dort also nicht differenzierbar.`,
  derivativeUndecided: ({ at }) =>
    `Ob die Funktion an der Stelle ${at} differenzierbar ist, ließ sich nicht entscheiden.`,

  residueOnCut: ({ at }) =>
    `${at} liegt auf einem Verzweigungsschnitt oder ist ein Verzweigungspunkt. Nur eine isolierte Singularität hat ein Residuum.`,
  notIsolated: ({ at }) =>
    `Nur eine isolierte Singularität hat ein Residuum, und ${at} ließ sich nicht als solche nachweisen.`,
  noPoleThere: 'Die Funktion hat dort keine Polstelle.',
  zeroEverywhere: 'Diese Funktion ist überall 0. Ihre Nullstellen lassen sich daher nicht aufzählen.',
  badReach: ({ most }) =>
    `Das zweite Argument ist ein geschlossener Weg oder die Suchweite um 0: eine reelle Zahl über 0, höchstens ${grouped(most)}.`,
  tooManyPoints: ({ count }) => `Mit Vielfachheit gezählt sind es mehr als ${grouped(count)}.`,
  countedInSquare: ({ wanted, reach }) =>
    `Alle ${WANTED[wanted]} mit |Re z| ≤ ${withComma(reach)} und |Im z| ≤ ${withComma(reach)} sind aufgeführt, gezählt nach dem Argumentprinzip. Außerhalb kann es weitere geben.`,
  notCounted: ({ wanted }) =>
    `Diese ${WANTED[wanted]} stammen aus einer numerischen Suche und ließen sich nicht zählen: Es kann weitere geben.`,
  notListed: ({ kind, places }) =>
    ({
      essential: `Bei ${listed(places)} liegt eine wesentliche Singularität, keine Polstelle.`,
      branch: `Ein Punkt auf einem Verzweigungsschnitt hat keine Ordnung, daher lässt die Liste ${listed(places)} aus.`,
      unknown: `Wie sich die Funktion bei ${listed(places)} verhält, ließ sich nicht entscheiden.`,
    })[kind],

  noLimit: (directions) => `Es gibt keinen Grenzwert: Die Funktion strebt ${along(directions)}.`,
  limitNotFound: 'Kein Grenzwert gefunden: Soweit sich die Werte berechnen lassen, konvergieren sie nicht.',
  limitAtPole: ({ order }) => `Der Grenzwert ist ∞: Die Funktion hat dort eine Polstelle ${order}. Ordnung.`,
  grows: 'Die Funktion wächst unbeschränkt.',
  seemsToGrow:
    'Die Funktion wächst immer weiter, soweit sie sich berechnen lässt. Der Grenzwert wird daher als unendlich angenommen.',
  limitAlongRays: ({ count }) =>
    `Der Grenzwert ist entlang von ${count} Strahlen derselbe. Das ist ein Indiz, kein Beweis.`,

  notAContour:
    'Das ist kein Weg. Möglich sind eine geschlossene Ortskurve, ein Bogen, der vom Weg umlaufene Bereich, segment(a, b), ein Vieleck oder eine Liste von Punkten.',
  contourNotFollowed:
    'Diese Kurve ließ sich nicht ganz verfolgen. Ein Teil von ihr ist vielleicht zu dünn oder zu klein, oder sie hat kein Ende.',
  contourEndless:
    'Das ist kein Weg: Die Kurve läuft ins Unendliche, umschließt also nichts und hat keine eigene Richtung.',
  contourOpen:
    'Das ist kein Weg: Die Kurve hat lose Enden, ihre Richtung steht also nicht fest. segment(a, b) oder eine Liste von Punkten verwenden, oder sie parametrisieren.',
  contourOfImage:
    'Der Rand des Bildes eines Gebiets muss nicht das Bild seines Randes sein. Stattdessen die geschlossene Kurve abbilden.',
  contourMeetsItself: ({ at }) =>
    `Diese Kurve kreuzt oder berührt sich bei ${at}, ihr Umlauf ist also nicht eindeutig. Stattdessen ein Gebiet angeben, mit < statt =: Sein Rand hat eine Richtung.`,
  severalLoops: ({ count }) =>
    `Die Ortskurve besteht aus ${count} Schleifen. Jede wird mit dem Inneren zur Linken durchlaufen: gegen den Uhrzeigersinn, um ein Loch aber im Uhrzeigersinn.`,
  contourTooLong: ({ count }) => `Ein Weg darf höchstens ${grouped(count)} Ecken haben.`,
  notClosed: 'Dieser Weg ist nicht geschlossen. Ein Integral längs eines offenen Weges schreibt man mit ∫.',
  infiniteBound:
    'Eine unendliche Grenze muss ∞ oder −∞ auf der reellen Achse sein und sich von der anderen Grenze unterscheiden.',
  poleOnPath: ({ at }) => `Die Polstelle bei ${at} liegt auf dem Weg, daher divergiert das Integral.`,
  poleAtCorner: ({ at }) =>
    `Der Pol bei ${at} liegt auf dem Weg, oder so nahe an einer seiner Ecken, dass die Seite nicht feststeht.`,
  divergesAt: ({ at }) => `Das Integral divergiert bei ${at}.`,
  divergesAtInfinity: 'Das Integral divergiert: Der Integrand fällt gegen ∞ nicht schnell genug ab.',
  seemsToDiverge: ({ at }) =>
    `Das Integral scheint bei ${at} zu divergieren: Seine Teile werden nicht kleiner, so weit sie sich berechnen lassen. Das ist ein Indiz und kein Beweis.`,
  convergesSlowly: ({ at }) =>
    `Das Integral konvergiert bei ${at}, aber zu langsam, um seinen Wert in doppelter Genauigkeit zu berechnen.`,
  unsettled: ({ at }) =>
    `Nahe ${at} stellt sich kein fester Wert des Integrals ein. Vielleicht divergiert es dort, oder es schwingt zu schnell.`,
  noPrincipalValue:
    'Ein Hauptwert wird nur über der reellen Achse bestimmt, für rationale Funktionen mal Sinus, Kosinus oder e^(ix).',
  crossesCut: ({ places }) =>
    `Der Weg kreuzt bei ${listed(places)} einen Verzweigungsschnitt, an dem der Integrand springt. Dies ist das Integral seiner Hauptwerte.`,
  alongCut: 'Der Weg verläuft entlang eines Verzweigungsschnitts. Dort gelten die Hauptwerte.',

  specialOutOfRange: ({ name, range, digits }) =>
    `${name} ist für ${range} auf 12 Stellen genau. Dies liegt außerhalb, wo nach einer Fehlerschätzung ${trusted(digits)}.`,
  specialNearZero: ({ name, digits }) =>
    `${name} ist hier neben den Termen, aus denen es berechnet wird, so klein, dass ${trusted(digits)}.`,
  specialNotComputed: ({ name, range }) =>
    `${name} wird so weit draußen nicht berechnet und ist daher NaN. Für ${range} ist es auf 12 Stellen genau.`,
};
