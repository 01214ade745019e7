import type { Catalogue } from '../catalogue';
import { plural } from './grammar';

const OBSTACLES = {
  endless: 'Diese Ortskurve reicht ins Unendliche und wird daher nicht gemessen.',
  open: 'Diese Kurve ist keine einzelne geschlossene Schleife. Für einen Flächeninhalt den Bereich als Ungleichung schreiben.',
  unresolved: 'Diese Ortskurve ist zum Messen zu fein oder zu verwickelt.',
  image: 'Dieses Bild hat keine Gleichung und lässt sich daher nicht messen.',
  noCentre: 'Einen Mittelpunkt haben nur Kreise, Ellipsen, Hyperbeln und Teile davon.',
  noRadius: 'Einen Radius haben nur Kreise und Teile davon.',
};

export const figureFacts: Catalogue['figureFacts'] = {
  notMeasured: ({ obstacle }) => OBSTACLES[obstacle],
  nothingToMeasure:
    'Hier ist eine Punktmenge oder ein Vieleck nötig, wie in area(|z| ≤ 2) oder area(polygon(0, 1, i)).',
  lengthOfList:
    'length misst eine Ortskurve, eine Strecke oder ein Vieleck. Die Anzahl der Werte einer Liste liefert count.',
  sidesCross:
    'Die Seiten dieses Vielecks treffen einander, daher hat es keinen eindeutigen Flächeninhalt. Die Ecken der Reihe nach angeben.',
  severalFigures: 'Das ist je eine Figur für jede Lösung. Eine Bedingung ergänzen, die nur eine übrig lässt.',
  notOnOneCircle: 'Hier sind mindestens drei Punkte nötig, die auf einem Kreis liegen.',
  cornersInTurn: 'Die Lösungen werden der Reihe nach um ihre Mitte herum verbunden.',
  infiniteMeasure: ({ isArea }) =>
    isArea
      ? 'Der Bereich ist unbeschränkt: Sein Flächeninhalt ist unendlich.'
      : 'Die Kurve ist unbeschränkt: Ihre Länge ist unendlich.',
  tracedMeasure: ({ digits }) =>
    `Numerisch entlang der Kurve gemessen, auf etwa ${plural(digits, '# Stelle', '# Stellen')} genau.`,
  extremeInFormula:
    'Ein kleinster oder größter Wert braucht eine eigene Zeile, in z. Seine Bedingungen sind die anderen Zeilen: |z - 3| = 1; max |z|.',
  extremeOfList:
    'Ein kleinster oder größter Wert auf einer Ortskurve gehört zu einer einzelnen Formel, nicht zu einer Liste.',
  extremeOfSeveral:
    'Ein kleinster oder größter Wert wird für eine komplexe oder zwei reelle Unbekannte bestimmt. Bei zwei komplexen muss es ein Abstand wie |z - w| sein, und eine davon muss auf einem Kreis oder einer Kreisscheibe liegen.',
  extremeBesideUnknown:
    'Neben einem kleinsten oder größten Wert hat die Unbekannte keinen eindeutigen Wert. Sie ganz hineinschreiben oder weglassen.',
  extremeNotReal: ({ at }) =>
    `Dies ist bei ${at} nicht reell, und komplexe Zahlen lassen sich nicht anordnen. Den Betrag, den Realteil oder den Imaginärteil nehmen.`,
  extremeUndefined: 'Es wurde kein Punkt gefunden, an dem die Bedingungen gelten und dies einen Wert hat.',
  extremeUnsettled:
    'Die Suche lief weit hinaus, ohne zu konvergieren. Daher ist kein kleinster oder größter Wert bekannt.',
  unbounded: ({ isGreatest }) =>
    isGreatest
      ? 'Dies ist nach oben unbeschränkt, also gibt es keinen größten Wert.'
      : 'Dies ist nach unten unbeschränkt, also gibt es keinen kleinsten Wert.',
  notAttained: ({ isGreatest }) =>
    `Die Schranke wird angenähert, aber nicht angenommen: Es gibt keinen ${isGreatest ? 'größten' : 'kleinsten'} Wert.`,
  placesSearched: 'Es kann weitere Stellen geben.',
  mayBeApproached:
    'Mit Gleitkommazahlen ist nicht zu entscheiden, ob diese Schranke angenommen oder nur angenähert wird.',
  oneOfManyPlaces: 'Dies ist eine von unendlich vielen Stellen.',
  foundNumerically: 'Dies ist numerisch berechnet.',
  usesNumerical: ({ name }) => `Dies verwendet ${name}, das numerisch berechnet ist.`,
};
