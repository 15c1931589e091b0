import type { Kind } from './kinds.ts';

/**
 * Words that tell rooms of one kind apart, in the lexicon's commonest languages. Two meanings of one group exclude each
 * other: a staff toilet is no visitors' toilet.
 */
export const QUALIFIERS = {
  sex: {
    male: 'male men mens man gents gentlemen boys boy herren herr manner jungen knaben buben hommes homme garcons heren jongens hombres caballeros masculino uomini maschi herrar herrer miehet meskie meska',
    female:
      'female women womens woman ladies girls girl damen dam frauen madchen femmes femme dames filles meisjes mujeres senoras damas femenino feminino donne damer naiset damskie damska',
    unisex: 'unisex neutral mixed mixte',
  },
  size: {
    small:
      'small little sml sm klein kleine kleiner kleines petit petite pequeno pequena piccolo piccola liten lille pieni mala',
    medium: 'medium mid mittel mittlere mittlerer moyen moyenne middel mediano mediana medio media',
    large: 'large big lg lge lrg gross grosse grosser grosses grand grande groot grote iso duza',
  },
  users: {
    staff:
      'staff employee personal personnel personeel personale personalet mitarbeiter bedienstete lehrer teacher funcionarios',
    visitors:
      'visitor public guest customer besucher gaste gast kunden offentlich visiteur publico publiek bezoekers pubblico ospiti',
    patients: 'patient patienten pacientes pazienti',
    pupils: 'pupil student schuler eleve leerlingen alumnos alunos',
    children: 'child children kids kid kinder kind enfant ninos bambini',
    parents: 'master primary eltern parents parentale ouder',
    disabled:
      'accessible disabled wheelchair handicap handicapped ada dda barrierefrei barrierefreies behinderten rollstuhl pmr miva mindervaliden accesible adaptado acessivel disabili hwc',
  },
  cleanliness: {
    clean: 'clean rein reiner propre schoon schone limpio limpo pulito',
    dirty: 'dirty soiled unrein unreiner vuil vuile sucio sujo sporco',
  },
  side: {
    north: 'north nord noord norte',
    south: 'south sud zuid sur',
    east: 'east ost oost',
    west: 'west ouest oeste',
  },
  beds: { one: 'single einzel einbett individuelle', two: 'double doppel zweibett doble', twin: 'twin' },
  climate: { dry: 'dry trocken', wet: 'wet nass', cold: 'cold chilled kuhl', frozen: 'frozen freezer tiefkuhl' },
  shelter: { inside: 'indoor internal innen', outside: 'outdoor external aussen' },
} as const;

/** What a letter stands for after the name of a room of these kinds, as in "WC D" and "Meeting L". */
export const INITIALS: { kinds: Kind[]; letters: Record<string, string> }[] = [
  { kinds: ['toilet', 'changing', 'shower'], letters: { m: 'male', h: 'male', f: 'female', w: 'female', d: 'female' } },
  { kinds: ['meeting', 'conference'], letters: { s: 'small', m: 'medium', l: 'large' } },
];

/** The short forms on drawings that are no plain start of their word, or that could be the start of another. */
// biome-ignore format: a plain list
export const ABBREVIATIONS: Readonly<Record<string, string>> = {
  acc: 'accessible', awc: 'accessible wc', dis: 'disabled', beh: 'behinderten', abst: 'abstellraum', br: 'bedroom',
  bdr: 'bedroom', bth: 'bathroom', class: 'classroom', clrm: 'classroom', clo: 'closet', clos: 'closet', cor: 'corridor',
  corr: 'corridor', circ: 'circulation', din: 'dining', elev: 'elevator', equip: 'equipment', eqpt: 'equipment',
  jan: 'janitor', kit: 'kitchen', kitch: 'kitchen', ktchn: 'kitchen', lav: 'lavatory', lib: 'library', liv: 'living',
  lndry: 'laundry', ldry: 'laundry', mgr: 'manager', mstr: 'master', off: 'office', recep: 'reception', recpt: 'reception',
  rcpt: 'reception', rms: 'room', rr: 'restroom', stg: 'storage', stor: 'storage', strg: 'storage', tlt: 'toilet',
  util: 'utility', vest: 'vestibule', wait: 'waiting', wkshp: 'workshop', wic: 'closet',
  physio: 'physiotherapy', sdb: 'salle de bains', trh: 'treppenhaus',
};

/** Words that say nothing of which room it is. */
export const FILLERS: readonly string[] = 'area zone bereich flache and und et en y e no nr type typ'.split(' ');

/** Kinds that clients and architects use for one and the same room. */
export const SAME_KINDS: Kind[][] = [
  ['meeting', 'conference'],
  ['lobby', 'entrance'],
  ['toilet', 'accessibleToilet'],
  ['canteen', 'dining'],
  ['living', 'lounge'],
  ['lecture', 'auditorium'],
  ['office', 'offices'],
  ['store', 'equipmentStore'],
];

/** A kind, and the general one that its name may end in: an art room is also called an art classroom. */
export const SORTS_OF_KINDS: Kind[][] = [
  ['artRoom', 'classroom'],
  ['artRoom', 'studio'],
  ['music', 'classroom'],
  ['science', 'classroom'],
  ['science', 'laboratory'],
  ['computerRoom', 'classroom'],
  ['staffRoom', 'lounge'],
  ['patientRoom', 'bedroom'],
  ['guestRoom', 'bedroom'],
];

/** Kinds of which one may well be meant by another, but need not be. */
export const KINDRED: Kind[][] = [
  ['office', 'offices', 'teamOffice', 'openOffice', 'workstation'],
  ['meeting', 'conference', 'seminar', 'interview', 'groupRoom', 'focus'],
  ['lobby', 'entrance', 'vestibule', 'reception', 'waiting', 'atrium', 'hall'],
  ['corridor', 'hall', 'lobby'],
  ['hall', 'multipurpose', 'auditorium', 'sportsHall', 'ballroom'],
  ['sportsHall', 'gym', 'danceStudio'],
  ['staffRoom', 'lounge', 'kitchenette'],
  ['kitchen', 'kitchenette', 'commercialKitchen'],
  ['canteen', 'dining', 'cafe', 'restaurant'],
  ['toilet', 'accessibleToilet', 'bathroom'],
  ['bathroom', 'shower'],
  ['changing', 'cloakroom', 'dressing'],
  ['store', 'equipmentStore', 'closet', 'archive', 'warehouse', 'cellar', 'collectionStore'],
  ['utility', 'laundry'],
  ['plant', 'boiler', 'ventilation', 'electrical', 'pump', 'intake', 'utility'],
  ['server', 'dataCentre'],
  ['classroom', 'seminar', 'lecture', 'groupRoom'],
  ['examination', 'treatment'],
  ['bedroom', 'guestRoom', 'patientRoom'],
  ['laboratory', 'science'],
  ['garage', 'parking'],
  ['balcony', 'terrace'],
];

/** Kinds whose words in one language are no synonyms: an MRI room is no X-ray room. */
// biome-ignore format: a plain list
export const BROAD_KINDS: readonly Kind[] = [
  'imaging', 'science', 'music', 'instrument', 'firstAid', 'court', 'pump', 'ultrasound', 'intensiveCare', 'artRoom', 'salon',
];

/** Kinds that go without saying: a "Director" is a director's office. */
export const IMPLIED_KINDS: readonly Kind[] = ['office', 'hall', 'studio', 'workshop', 'classroom', 'laboratory'];

/** Kinds that are stores of something, whether or not their name says "store". */
// biome-ignore format: a plain list
export const STORED_KINDS: readonly Kind[] = [
  'linen', 'waste', 'bicycles', 'prams', 'cleaner', 'luggage', 'archive', 'evidence', 'turnoutGear', 'hose', 'medication',
];
