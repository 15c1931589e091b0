import { describe, expect, test } from 'vitest';
import { wordsOf } from '../../src/values/lexicon/rooms/dictionary.ts';
import { USUAL_AREAS } from '../../src/values/lexicon/rooms/kinds.ts';
import { CORE_KINDS } from '../../src/values/lexicon/rooms/language.ts';
import { ROOM_LANGUAGES } from '../../src/values/lexicon/rooms/languages.ts';
import { roomKindOf } from '../../src/values/room-kinds.ts';

const NAMES: Record<string, string> = {
  office: 'Office 2.01|BÜRO|Buero Leitung|Manager office|Bureau du directeur|Кабинет директора|事務室|Ruang Kantor',
  meeting: `Meeting|Large meeting rooms|Besprechungsraum|Besprechungsräume|Sala de reuniones|Salle de réunion|Sala riunioni|
    Sala de reuniões|Vergaderruimte|Mötesrum|Møterom|Mødelokale|Neuvotteluhuone|Переговорная|大会議室A|会议室|소회의실 1|
    Sala konferencyjna|Zasedací místnost|TOPLANTI ODASI|Ruang Rapat|غرفة الاجتماعات`,
  store: 'office store|Store for kitchen|Store (kitchen)|Lager Küche|Möbellager|Almacén de oficina|Abstellraum',
  toilet: 'staff toilet|WC1|Damen-WC|Besuchertoiletten|남자화장실|Санузел|С/У',
  cleaner: 'Putzmittellager|Putzmittelraum|Local ménage',
  openOffice: 'Office (open plan)|GROSSRAUMBÜRO|Großraumbüro',
  classroom: 'Classrooms|Klassenzimmer|Salle de classe|Sala de aula|Klasserom',
  bathroom: "Bad OG|Salle d'eau|Łazienka",
  library: 'Libraries|المكتبة',
  offices: 'Offices|Büros',
  hall: 'Main hall|Exhibition hall|Maschinenhalle',
  room: 'Room 101|Snoezelenraum|Sala Goya|Salle Molière|Vilrum|準備室|준비실|Ruang Melati',
};

const NO_ROOMS = `|12.5|Area|Name|Total|Kind|Type|Level|Floor|Department|Quantity|Description|Notes|Room name|Room No.|Fläche|
  Summe|Nombre|Anna Hall|Keller, Peter|John Ward|Erik Lindström|Attila Nagy|Bangkok|Maria da Silva|Office manager|Chef de bureau|Office chair|
  Silla de oficina|Kitchen sink|Office supplies|Storage fee|Bad debt|Flat rate|Delivery|Labor cost|Local tax|Training|
  Zahlungseingang|Leistungszeitraum|Bürostuhl|Invoice from|Mushrooms|Forum|Wall|Door|Window|Beam|HR|IT|FIN-01|손실|合計`;

const parted = (list: string): string[] => list.split(/\|\s*/);

describe('kinds of room', () => {
  test.each(Object.entries(NAMES).flatMap(([kind, names]) => parted(names).map((name) => [name, kind] as const)))(
    '%s is of the kind %s',
    (name, kind) => expect(roomKindOf(name)?.kind).toBe(kind),
  );

  test('headers, people, goods and building parts are no rooms', () => {
    expect(parted(NO_ROOMS).filter((text) => roomKindOf(text))).toEqual([]);
  });

  test('a long remark names no room', () => {
    expect(roomKindOf(`${'To be agreed. '.repeat(10)}Office`)).toBeUndefined();
  });

  test('a kind comes with its usual area in square metres', () => {
    expect(roomKindOf('Office')).toEqual({ kind: 'office', usual: [6, 40] });
    expect(Object.entries(USUAL_AREAS).filter(([, [low, high]]) => !(low > 0 && low < high))).toEqual([]);
  });
});

describe.each(Object.entries(ROOM_LANGUAGES))('the words of %s', (code, language) => {
  const words = [...wordsOf(language)];

  test('leave no gap', () => {
    const needed = code === 'en' || code === 'de' ? Object.keys(USUAL_AREAS) : CORE_KINDS;
    const known = new Set<string | undefined>(words.map(([, { kind }]) => kind));
    expect(needed.filter((kind) => !known.has(kind))).toEqual([]);
  });

  test('each give the kind under which they are listed', () => {
    const wrong = words.flatMap(([word, { kind, mark }]) => {
      const found = roomKindOf(mark === '+' ? `${word} room` : word)?.kind;
      return found === kind ? [] : [`${word}: ${found}, not ${kind}`];
    });
    expect(wrong).toEqual([]);
  });
});
