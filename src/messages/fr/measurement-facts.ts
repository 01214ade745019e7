import type { Catalogue } from '../catalogue';

const MISLEADS = 'le ± composé est donc trompeur. Fiez-vous au pire cas.';

export const measurementFacts: Catalogue['measurementFacts'] = {
  takesNoMeasurement:
    'Une mesure n’est pas acceptée ici : son ± serait perdu. Écrivez un simple nombre à la place.',
  functionTakesNoMeasurement: ({ name }) =>
    `${name} n’accepte pas cette mesure : son ± serait perdu. Écrivez un simple nombre à la place.`,
  equationTakesNoMeasurement:
    'Une équation qui contient une mesure ne peut pas être résolue. Écrivez la solution par une formule, comme roots(a, 2), et elle portera le ±.',
  measuredArguments:
    'Écrivez measured(valeur, ±), comme measured(8.31, 0.05), ou measured(L) pour une liste L d’au moins deux relevés.',
  negativeUncertainty: 'Un ± ne peut pas être négatif. Écrivez son amplitude, positive ou nulle.',
  nanUncertainty: 'Un ± ne peut pas être NaN. Écrivez son amplitude, positive ou nulle.',
  infiniteUncertainty: 'Un ± ne peut ni être infini, ni s’étendre au-delà du plus grand double.',
  unmeasurableValue: 'Une valeur mesurée doit être un nombre fini.',
  complexPercentage: 'Un pourcentage doit être un nombre réel.',
  percentageOfMeasurement:
    'Ce pourcentage porte sur ce qui est déjà une mesure. Mettez chacune entre parenthèses : (100 ± 5%) + (200 ± 5%).',
  misplacedUnit: ({ name }) =>
    `${name} n’est pas défini. Comme unité, il ne peut que terminer une ligne qui nomme un seul nombre ou une liste : x = 4.7 ${name}.`,
  unitWithoutSpace: ({ name }) =>
    `${name} n’est pas défini. Si c’est une unité, mettez une espace devant : U = 230 ${name}.`,
  twoValues:
    'C’est une liste de deux valeurs, la somme et la différence. Pour une seule valeur avec une tolérance :',
  measuredPole: `Un pôle se trouve peut-être dans la marge du ±, et le résultat n’y est pas borné : ${MISLEADS}`,
  measuredCut: `Le ± s’étend sur une coupure ou un point de branchement : ${MISLEADS}`,
  measuredJump: `Le résultat fait un saut dans la marge du ± : ${MISLEADS}`,
  measuredCurved: `Le résultat est loin d’être linéaire dans la marge du ±, comme près d’un pôle ou d’une pente nulle : ${MISLEADS}`,
  measuredNearZero:
    'Le résultat s’approche de 0 dans la marge du ± : le ± composé de son module et de son argument est donc trompeur.',
  looseBounds: 'Les bornes du pire cas sont valables, mais peut-être bien plus larges que nécessaire.',
  verdictTie: 'Là où les deux membres coïncident aux arrondis près, ils sont considérés comme égaux.',
  verdictSampled: 'Les deux membres coïncident aux arrondis près pour toutes les entrées essayées.',
  verdictUndecided:
    'La recherche s’est arrêtée à sa limite : ce « peut-être » pourrait en fait être vrai ou faux.',
  locusWithoutUncertainty: 'Le tracé et la description ne valent que pour les valeurs mesurées, sans leur ±.',
  measuredNotPictured: 'Ce qui dépend d’une mesure n’est ni coloré, ni transformé, ni tracé en courbe.',
  measuredInClassroom: 'Une ligne qui contient une mesure est calculée en arithmétique Scolaire.',
};
