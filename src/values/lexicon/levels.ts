// The words by which a storey's name tells its level, in the lexicon's languages. Each is a regular expression over folded
// text. It matches a whole word, and `.*` lets it stand in a longer one.

/** "Basement 2", "2. UG" and "B2" are two storeys down. */
export const BELOW_GROUND = `
  (sub-?)?basement bsmt cellar underground below b bf sb ug kg u k untergeschos.* tiefgeschos.* keller.* sous-sol ss s
  .*sotano sot subsuelo subsolo cave .*interrato kelder souterrain k[aæ]e?l[dl][ae]r.* kjeller.* kjallari kellari.*
  underetasje piwnic.* podziem.* suteren podzemni sklep pp bodrum rubanah подвал.* подземн.* цокол.* 地下 负 負 지하 قبو
  بدروم سرداب`;

export const GROUND = `
  ground main street g gf eg erdgeschos.* parterre rez.* rdc rc baja bajo pb terreo res-do-chao r/c terra terreno pt begane
  bg stue.* st botten.* entreplan bv jarðhæð pohjakerros maantaso.* parter prizemi zemin dasar 首层 首層 地面 ارضي`;

/** Half a storey up. */
export const MEZZANINE = `
  mezz.* mez m mf zg zwischengeschos.* entresol entreplanta entresuelo ammezzato tussenverdieping antresola mezipatro asma
  parvi антресол.* 夹层 夾層 中 ميزانين`;

/** Above every numbered storey. */
export const ATTIC = `
  attic loft penthouse ph top dg dachgeschos.* staffelgeschos.* combles grenier atico sotao cobertura sottotetto mansarda
  attico zolder vind loftet ullakko poddasze podkrovi чердак мансард.* 阁楼 閣樓 塔屋 다락`;

export const ROOF = `
  roof.* rf dach toit.* cubierta azotea telhado tetto copertura dak tak tag þak katto strecha cati atap кровля крыша 屋顶 屋頂
  屋面 屋上 옥상 옥탑 سطح`;

/** A storey above the ground, which is the first unless a number says otherwise. */
export const UPPER = 'upper upstairs og obergeschos.* etage verdieping pietro patro';

/** From the first up. */
export const ORDINALS = [
  'first one ff erste.? premier primer[ao]? primeiro primo eerste første forsta ensimmainen pierwsz[ea] prvni birinci satu первыи 一 اول',
  'second two sf zweite.? deuxieme segund[ao] secondo tweede anden andre andra toinen drugi?[ea] druhe ikinci dua второи 二 ثاني',
  'third three dritte.? troisieme tercer[ao]? terceiro terzo derde tredje kolmas trzeci[ea] treti ucuncu tiga третии 三 ثالث',
  'fourth four vierte.? quatrieme cuart[ao] quarto vierde fj[ae]rde neljas czwart[ea] ctvrte dorduncu empat четвертыи 四 رابع',
  'fifth five funfte.? cinquieme quint[ao] vijfde femte viides piat[ea] pate besinci lima пятыи 五 خامس',
  'sixth six sechste.? sixieme sext[ao] sesto zesde sjette шестои 六 سادس',
  'seventh seven siebte.? septieme septim[ao] setimo settimo zevende седьмои 七 سابع',
  'eighth eight achte.? huitieme octav[ao] oitavo ottavo achtste восьмои 八 ثامن',
  'ninth nine neunte.? neuvieme noven[ao] nono negende девятыи 九 تاسع',
  'tenth ten zehnte.? dixieme decim[ao] tiende десятыи 十 عاشر',
  'eleventh eleven 十一',
  'twelfth twelve 十二',
];
