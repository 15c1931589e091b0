/** Furniture and equipment, each with the words that programs and design tools have for it. */
export const THINGS: Readonly<Record<string, string>> = {
  desk: 'desk, workstation, writing table, work table, schreibtisch, burotisch, arbeitstisch, bureau, escritorio, scrivania, skrivbord',
  table: 'table, tisch, tafel, mesa, tavolo, bord',
  chair: 'chair, seat, armchair, stuhl, stuhle, sessel, chaise, fauteuil, stoel, silla, sedia, cadeira, stol',
  stool: 'stool, hocker, tabouret, kruk',
  bench: 'bench, sitzbank, banc',
  sofa: 'sofa, couch, settee, canape, divano, zitbank',
  bed: 'bed, bett, betten, lit, cama, letto',
  nightstand: 'nightstand, night stand, bedside table, bedside cabinet, nachttisch',
  cabinet: 'cabinet, cupboard, schrank, schranke, armoire, kast, armario, armadio',
  wardrobe: 'wardrobe, kleiderschrank, kledingkast',
  locker: 'locker, spind, casier',
  shelf: 'shelf, shelves, shelving, bookcase, bookshelf, regal, etagere, estanteria, scaffale',
  counter: 'counter, worktop, countertop, counter top, theke, tresen, comptoir, balie',
  whiteboard: 'whiteboard, white board, marker board, markerboard',
  television: 'television, tv, fernseher',
  projector: 'projector, beamer, projektor, projecteur',
  printer: 'printer, copier, photocopier, mfd, drucker, kopierer, imprimante',
  piano: 'piano, klavier',
  toilet: 'toilet, wc, water closet, toiletpan, wcseat, wc seat, toilette, klosett, inodoro',
  urinal: 'urinal, pissoir, urinoir',
  basin:
    'basin, washbasin, wash basin, handbasin, hand basin, washhandbasin, wash hand basin, whb, lavatory, sink, waschbecken, waschtisch, spule, lavabo, evier, wastafel',
  bath: 'bath, bathtub, tub, badewanne, wanne, baignoire, banera',
  shower: 'shower, dusche, douche, ducha, doccia',
  fridge: 'fridge, refrigerator, kuhlschrank, refrigerateur, koelkast, frigorifico',
  freezer: 'freezer, gefrierschrank, congelateur',
  cooker: 'cooker, stove, range, hob, cooktop, electriccooker, herd, kochfeld, cuisiniere',
  oven: 'oven, backofen',
  microwave: 'microwave, microwave oven, mikrowelle',
  dishwasher: 'dishwasher, dish washer, geschirrspuler, spulmaschine, lave vaisselle, vaatwasser',
  washer: 'washer, washing machine, washingmachine, waschmaschine, lave linge, wasmachine',
  dryer: 'dryer, tumbledryer, trockner',
  boiler: 'boiler, kessel, chaudiere, ketel, caldera',
  pump: 'pump, pumpe, pompe',
  airHandler: 'ahu, air handling unit, air handler, airhandler, luftungsgerat',
  extinguisher: 'extinguisher, feuerloscher, extincteur',
  fumeHood: 'fume hood, fume cupboard, abzug, digestorium',
  trolley: 'trolley, cart, wagen, chariot',
  lamp: 'lamp, light, luminaire, lampe, leuchte',
  screen: 'screen, monitor, divider, leinwand, bildschirm',
  hood: 'hood, extractor, haube',
  telephone: 'telephone, phone, telefon',
  pedestal: 'pedestal, drawer, rollcontainer',
  holder: 'holder, dispenser, rail, hook, stand, monitor arm, bracket, halter, spender',
  cover: 'cover, curtain, mat, cushion, mirror, vorhang, spiegel',
  fitting: 'tap, faucet, flue, valve, armatur',
};

/** Things that are named after another, which they are not: a desk lamp is no desk, however its words are ordered. */
// biome-ignore format: a plain list
export const ACCESSORIES: readonly string[] = [
  'holder', 'cover', 'fitting', 'lamp', 'telephone', 'screen', 'hood', 'stool', 'chair', 'nightstand',
];

/** Words for things that also say what another looks like, as in "Table light oak". */
export const ALSO_FINISHES: readonly string[] = ['light', 'mirror', 'mat', 'stand', 'drawer', 'screen'];

/** What sets sorts of one thing apart. A coffee table is no dining table, but a "Table-Oak" may be either. */
export const SORTS: Readonly<Record<string, string>> = {
  office: 'office, task, swivel, desk, operator, executive, buro, dreh',
  visitor: 'visitor, guest, waiting, besucher',
  stacking: 'stacking, stackable, stapel',
  lounge: 'lounge, easy',
  coffee: 'coffee, couch, sofa, basse',
  dining: 'dining, ess',
  meeting: 'meeting, conference, boardroom, besprechung, konferenz, reunion',
  side: 'side, end, beistell',
  reception: 'reception, empfang',
  examination: 'examination, exam, treatment, untersuchung',
  filing: 'filing, file, akten',
  single: 'single, einzel',
  double: 'double, queen, king, doppel',
  hand: 'hand, wash',
  kitchen: 'kitchen, kuchen',
};
