/** What the words of one language look like, as far as that tells code pages apart. */
export interface Spelling {
  /** Its small letters outside ASCII, the most frequent first. For a script of thousands, those usual in room names. */
  letters: string;
  /** What its words, in small letters, do not have. */
  never?: RegExp;
}

export const WESTERN: Spelling[] = [
  // French, German, Spanish, Portuguese, Italian, Catalan, Dutch, Danish and Norwegian, Swedish and Finnish
  {
    letters: 'éèàêôçâîûïœëù',
    never:
      /^è(?![rm]e)|è(?![^aeiouy]{1,3}(e|$))|è[^s]$|à.|(?<!o)ù|ù.|(?<![aeiou])[ëï]|[êî]$|ç[^aou]|œ[^ui]|û(?![lmnrt]|ch|$)|^î(?!l)/,
  },
  { letters: 'üäößé', never: /^ß/ },
  { letters: 'óíáñéúü', never: /ñ(?![aeiouáéíóú])|[^aeiouáéíóú]ñ|[áéíóú].*[áéíóú]/ },
  { letters: 'ãçáéóíêõúâôà', never: /õ(?!e)|(?<![hmçfl])ã(?![oe])|ã[^oes]|à[^s]|ç[^aouãõóú]/ },
  { letters: 'àèòùìé', never: /[àèòùì]./ },
  { letters: 'óàèíéòçúïü', never: /^è[^px]|è([aeou]|i[^ax])|[^gq]uè|(?<![aeiou])ï/ },
  { letters: 'ëéïèöü', never: /(?<![aeiou])[ëï]|è(?![^aeiouy]e)/ },
  { letters: 'øæåé', never: /æ[aiou]|ø[ií][^e]/ },
  { letters: 'äöåé' },
];

export const ICELANDIC: Spelling = { letters: 'ðáíóöæúéþý', never: /^ð|þ(?![aeiouyáéíóúýæöjrv])|[^n]ý$|ý.*ý/ };
export const ESTONIAN: Spelling = { letters: 'äõüöšž', never: /õ$/ };

export const CENTRAL: Spelling[] = [
  // Czech, Polish, Hungarian, Slovak, Croatian and Slovene, Romanian
  { letters: 'íáěéřčžýšůúňťďó', never: /^[ěůý]|[^bdfmnptv]ě/ },
  { letters: 'łóęążśćńź', never: /^[ąęń]|[ńśćź][aeiouy]/ },
  { letters: 'éáóőöíüúű' },
  { letters: 'áíéčýžľšúňťôóäďĺŕ', never: /^ý/ },
  { letters: 'čšžćđ', never: /č[mrgv]es?$/ },
  { letters: 'ăţşîâ' },
];

export const TURKISH: Spelling = { letters: 'ıüşçöğİâî', never: /^ğ|[^aeıioöuüâİ]ğ/ };

export const BALTIC: Spelling[] = [
  { letters: 'ėšųžįūąčę', never: /.į.*į|[ąęų][aeiou]/ },
  { letters: 'āēīšūņļžķčģ' },
  ESTONIAN,
];

export const CYRILLIC: Spelling[] = [
  { letters: 'оаеинтрслвкпмдуяыбзьгчйхжцшюфщэёъ', never: /^[ьыъ]|[аеиоуыэюя][ьыъ]|^[^аеёиоуыэюя]{4,}$|[^аеиоуыэюя]й/ },
  { letters: 'аоніиретвклсдмпуязбьгчхйцжшюїєфщґўы', never: /^ь|[аеиіоуюя]ь|^[^аеєиіїоуыюя]{4,}$|[^аеиіїоуыюя]й/ },
  { letters: 'аоиенртсвклдпмујзбгчцшжхфњљћъђџщяѓќ', never: /^[^аеиоуъря]{4,}$/ },
];

export const GREEK: Spelling = {
  letters: 'αοιετσνρηκπμυλςίόάέγδήωχθύφώβξζψϊϋΐΰ',
  never: /ς.|[άέήίόύώ].*[άέήίόύώ]|^[^αεηιουωάέήίόύώ]{4,}$/,
};

export const HEBREW: Spelling = { letters: 'יוהרמתלאבדחנשםסעקכפןטגצזףךץ', never: /[ךםןףץ].|..[כמנצ]$/ };

export const ARABIC: Spelling = {
  letters: 'المريةوتنبدعسقحفكهجصخطشزإأضغئىءثذظؤآکگپچژ',
  never: /[ةى].|^[ةىئؤ]/,
};

export const THAI: Spelling = {
  letters: 'าอนรง้กเห่มัยวลิดทสตะปบีคพแำขุชจ็ไโ์ูืใึถผฟซณญศธษภฉฝฐๆฎฏ๊๋ฮฒฑฤฬฆฯ',
  never: /^[ะ-ฺ็-์]|[เ-ไ](?![ก-ฮ])|[ะาำ][ัิ-ฺ็-์]|[ัิ-ู]{2}/,
};

const HAN_IN_BOTH =
  '室房公走廊大堂主客餐院教物品更衣洗手男女浴休息前台接待中心工作理事人生活动空水配面名编合部用地下上小多功能梯道口出入所病科食展示健身消防控制防班行政服料茶政商店住宅宿舍校文化研究';

export const SIMPLIFIED: Spelling = {
  letters: `${HAN_IN_BOTH}办会议卫间门厅厨卧楼层积称号数量库储藏机电设备区场馆车阳书图实验诊疗务档厕经总计类单备注`,
};

export const TRADITIONAL: Spelling = {
  letters: `${HAN_IN_BOTH}辦會議衛間門廳廚臥樓層積稱號數量庫儲藏機電設備區場館車陽書圖實驗診療務檔廁經總計類單備註倉`,
};

export const JAPANESE: Spelling = {
  letters: `${HAN_IN_BOTH}会議務積階数量庫倉機械電気設備場館車書図実験診察便給湯応受付玄関屋計憩段居寝和洋`,
};

export const KOREAN: Spelling = {
  letters:
    '실사무회의화장로비창고기계전복도단주방식당휴게면적명수량층호합부서대소강교연구원관리거침욕현다용공간상담자료탕남여탈샤워차입출진병동시설정보안내홀스트라이터지하상가문학생업영제조',
};
