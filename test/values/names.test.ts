import { expect, test } from 'vitest';
import { isItem, parseItemName } from '../../src/values/item-names.ts';
import { compareNames } from '../../src/values/name-likeness.ts';
import { parseRoomName } from '../../src/values/room-names.ts';

const pairsIn = (table: Record<string, string>) =>
  Object.entries(table).flatMap(([answer, pairs]) => pairs.split(/;\s+/).map((pair) => [...pair.split(' = '), answer]));

test.each(
  pairsIn({
    same: `Living Rm = Living Room; Buero = Büro; Bedroom = Bedroom 2; Kueche = KÜCHE; Offices = Office; Util. = Utility;
      Staff WC = WC (staff); Store room = Storeroom; Meeting room large = Large Meeting Room; WC D = WC Damen;
      Mgr Off. = Manager's office; StaffRoom = Staff Room; Personal-WC = WC Personal; W.C. = WC; Linen = Storage - Linen;
      Clean utility = Utility, Clean; Nurse station = Station (Nurses)`,
    respelt: `Recepton = Reception; Labratory = Laboratory; Admin office = Administration Office; Kitchne = Kitchen;
      Bad = Badezimmer; Lab = Laboratory; Dégt = Dégagement; Computer lab = Laboratory, Computer; Wohnen = Wohnzimmer; Bath = Bathroom 1`,
    synonym: `Toilet = WC; Ladies = Female WC; Küche = Kitchen; Meeting room = Conference; Sluice = Dirty utility;
      Damenumkleide = Changing female; Disabled toilet = Accessible WC; Personaltoilette = Staff WC; Röntgen = X-ray;
      Foyer = Entrance; Гараж = Garage; Комната = Комната 2; Staff room = Staff lounge; Refuse store = Waste room; Salle de réunion = Besprechung; Janitor = Cleaner's store`,
    narrower: `Office = Director's office; Director = Director office; WC = Staff WC; Bedroom = Master bedroom;
      Meeting room = Meeting room Everest; Kitchen = Kitchen / Dining; Art room = Art classroom`,
    kindred: `Kitchen = Kitchenette; WC = Accessible WC; Physics lab = Chemistry lab; MRI = X-ray; Store = Archive;
      Dining = Kitchen / Dining; Director = Director WC`,
    different: `Staff WC = Accessible WC; Male changing = Female changing; Clean utility = Dirty utility; Office = Office store;
      Small meeting = Meeting large; Ladies = Gents; WC H = WC D; Staff room = Staff WC; Bedroom = Corridor; Staff = Staff WC;
      Elternzimmer = Kinderzimmer; Küche = Lager Küche; Swimming pool = Pool plant room`,
    unrelated: 'Snoezelen = Office; Waiting = Writing room; Director = Secretary',
    silent: 'Swimming pool = ; Office = Room 12; Office = 101',
  }),
)('"%s" and "%s" are %s', (one, other, likeness) => {
  const [a, b] = [parseRoomName(one), parseRoomName(other)];
  expect([compareNames(a, b), compareNames(b, a)]).toEqual([likeness, likeness]);
});

test.each(
  pairsIn({
    yes: `Coffee table = M_Table-Coffee:0915 x 1830:168377; Couch = M_Sofa:1830mm; Desks = Desk:1525 x 762mm; Table = Table-Dining Round;
      Office chair = Chair-Task Arms; Chair = Desk-Chair; Desk = Desk with lamp; Table = Table light oak; Schreibtisch = Desk; Coffee table = Couchtisch;
      Wash hand basin = WASHHANDBASIN; Fridge = Refrigerator; Centrifuge = Lab centrifuge 5425; Desk lamp = Lamp-Desk;
      Wash basin = Sink-Wall Hung; Exam couch = Examination Couch; Bed = M_Bed-Standard:Double`,
    maybe: 'Office chair = Chair-Breuer; Coffee table = Table',
    no: `Desk = Desk Lamp LED; TV = TV stand; Table = Tablet; Desk = Lamp-Desk; Desk = Chair-Desk; Coffee table = Table-Dining; Bed = Bedside table; Piano = Piano stool;
      Toilet = Toilet roll holder; Table = Portable heater; Shower = Shower curtain; Table = Table lamp; Tisch = Tischlampe`,
  }),
)('for "%s", the item "%s" is a %s', (wanted, item, answer) => {
  expect(isItem(parseItemName(wanted), parseItemName(item))).toBe(answer);
});
