import { keysOf, mapKeys } from '../support/collections.ts';
import { keepingLast } from '../support/memo.ts';
import { fold, inSeparateWords } from '../support/text.ts';

/**
 * The words of room programs in English, German, French, Dutch, Spanish, Portuguese, Italian, the Nordic languages,
 * Polish, Czech, Russian, Japanese and Chinese. A space separates words, each a regular expression without regard to case
 * or accents. `_` is a space or hyphen that may be missing, and `~` lets the word be part of a compound on that side.
 */
const WORDS = {
  name: `rooms? spaces? name names designation function functions accommodation item element facility worksite program
    raum räume raumname ~bezeichnung nutzung funktion local locaux pièces? espaces? nom désignation intitulé libellé fonction
    ruimtes? ruimtenaam naam omschrijving vertrek functie espacios? nombre ambientes? recintos? locales dependencias? estancias? sala
    espaços? nome compartimentos? cômodos? locale locali vano vani ambiente spazio spazi denominazione destinazione
    rum rom lokal lokale ~navn ~namn benämning betegnelse funksjon tila tilat huone nimi tilan rými pomieszczeni~ nazwa místnost~ název
    помещени~ наименование название 室名 部屋 諸室 名称 名稱 房间 房間 用房 空间 空間`,
  area: `areas? size sizes footage nfa nla nia gia gfa nof ~fläche~ nuf nf hnf bgf ngf größe surfaces? superficies? su sdo shon aire
    ~oppervlak~ opp fno nvo bvo vvo área superficie superfici ~areal~ ~area yta ytor loa nta bta bra pinta_ala ala hym2 flatarmál
    powierzchnia plocha площадь 面積 面积`,
  quantity: `qty quantity quant count amount nos instances (no|nr|num|number|#)\\.?_of_(rooms?|rms?|spaces?|units?|modules?) ~anzahl anz menge stk stück
    quantité qté nombre nb nbre aantal cantidad cant unidades uds quantidade qtde? q\\.?tà quantità antal antall ant määrä lkm kpl
    fjöldi ilość liczba počet количество кол_во кол 数量 室数 間数 间数 個数 个数 部屋数`,
  each: `unit each per ea einzel~ je pro unitaire unit unitari[oa] stuk eenheid enhet~ stk pr yksikkö~ одного единицы ед 単位 1室 一室 单间 每间 单位 单个`,
  total: `(sub|grand|sous)?_tota(l|ls|le|li|al|ux|lt|les|is) (sub)?totaal~ ~summe gesamt~ insgesamt sum summa delsumma delsum i_alt samlet
    som somme suma soma yhteensä yht samtals razem celkem итого всего общая 合計 小計 総計 合计 小计 总计 總計 总面积`,
  net: `net nett nsf nasf asf dnsf nfa nla nia netto~ nutzfläche nuf nutzungsfläche utiles? nettes? neta útil netta nuttig fno hyötyala полезная 使用面积 净`,
  gross: `gross [db]?gsf gfa gia rsf brutto~ bgf brute?s? bruto~ bruta lorda bvo bta sdo shon construida 延床 延べ 建筑面积`,
  grossing: `circulation circ factor multiplier grossing gross_up efficiency add_on mark_up engineering plant walls? partitions? structure
    allowance contingency planning ~faktor ~zuschlag verkehr~ konstruktion~ technik~ circulations? coefficient coef ratio toeslag verkeer~ ~factor
    circulación circulaciones muros circulação circulações paredes fator connettivo distribuzione fattore påslag tillegg tillæg kerroin коэффициент 共用 係数 系数 交通`,
  department: `departments? dept division zone zona group cluster suite section sector service category business_unit functional_area
    abteilung ~bereich gruppe département pôle secteur unité afdeling groep departamento setor reparto settore avdel~ afdel~ osasto dział отдел~ блок 部門 部门 区分 分区 科室`,
  storey: `levels? floor storey story ~geschoss etage ebene niveau verdieping bouwlaag nivel planta piso pavimento andar piano våning plan etasje kerros этаж 階 楼层 层`,
  building: `building block gebäude bâtiment gebouw edificio byggnad bygning rakennus здание корпус 棟 楼栋`,
  number: `no nr num number code id ref key # n° nº ~nummer ~nr numéro número código codice kod nro номер № код 番号 编号 序号`,
  remark: `comments? notes? remarks? description ~bemerkung~ anmerkung~ hinweis~ commentaires? observations? remarques? opmerking~ toelichting observaciones
    observações notas? kommentar~ merknad~ anmärkning~ huom~ uwagi примечани~ 備考 备注`,
  people: `occupants? occupancy persons? people staff users? students? pupils capacity head_count fte pax ~personen ~plätze mitarbeiter personnes effectifs?
    personas pessoas persone personer henkilö~ человек чел 人数 定員`,
  height: `height ~höhe hauteur ~hoogte altura pé_direito altezza ~höjd ~høyde ~højde korkeus высота 天井高 净高 层高`,
  width: `width breite largeur breedte ancho largura larghezza bredd~ leveys ширина 幅 宽`,
  length: `length depth länge tiefe longueur lengte largo comprimento lunghezza längd lengde længde pituus длина 奥行 长`,
  /** Numbers that may be mistaken for an area or a count of rooms. */
  other: `costs? price rate budget rent value usd eur gbp [$€£¥] % percent~ volume perimeter load airflow outlets? weight ~kosten ~preis prix coût montant ~prijs
    precio coste costo importe preço custo valor prezzo ~pris ~kostnad hinta цена стоимость 単価 金額 单价 金额 造价 difference diff delta variance differenz écart`,
  bound: `min max minimum maximum mindest~ minimaal maximaal mínim[ao] máxim[ao]`,
  existing: `existing current today designed actual as_built bestand~ ist existante?s? actuel~ bestaand~ huidig~ existentes? atual esistente attuale befintlig~
    eksisterende nykyinen существ~ 現状 現況 既存 现状 现有`,
  proposed: `proposed planned planning program programmed required briefed brief target future new soll plan~ bedarf neu projet~ programme besoins? futur~ gewenst~
    nieuw~ propuest[ao] proyect~ propost[ao] progetto planerad planlagt проект~ 計画 规划 拟建`,
  alternative: `options? alt alternatives? variante?s? scenario szenario versions? v\\d+ rev revision copy kopie old draft`,
  revised: `revised rev updated amended adjusted approved agreed final überarbeitet geändert révisée?s? herzien revisad[ao]`,
  /** A sheet that was kept beside the one in use. */
  copy: `copy copies backup back_up bak bkp old previous prev superseded obsolete outdated archived? do_not_use kopie sicherung veraltet
    copie ancien~ sauvegarde oude? copia cópia antigu[ao] antig[ao] vecchi[ao] kopia kopi gammal gammel vanha копия コピー 旧 副本`,
  /** A sheet that explains or compares, and holds no part of the program. */
  reference: `standards? benchmarks? guidelines? lookups? references? precedents? examples? samples? templates? comparisons? legend
    richtwerte? beispiel~ vorlage~ vergleich~ exemples? modèle référence voorbeeld~ ejemplos? plantilla exemplos? esempio exempel eksempel`,
  status: `status state statut état estado stato tila статус 状態 状态`,
  included: `included? includes in_(scope|brief|program|programme|total) required keep active counts? counted berücksichtig~ aktiv
    retenue?s? inclus meetellen incluid[ao] ingår`,
  /** The sum that goes from one page to the next. */
  carried: `(carried|brought)_(forward|over|fwd) carry_over [bc]/f übertrag à_reporter ^report$ ^transport$ suma_y_sigue riporto överfört overført`,
  /** Such a room is indoors, whatever it serves. */
  indoor: `rooms? stores? storage shop workshop office toilets? wc changing equipment ~raum ~lager ~geräte~ local rangement ~berging almacén depósito`,
  /** Figures that a program is compared with. */
  guideline: `guidelines? standards? benchmarks? norms?`,
  /** A part of a room, whose area is no floor area. */
  surface: `walls? windows? doors? ceilings? roofs? glazing facade`,
  /** One who is counted in place of rooms, as in "per person". */
  person: `person people seat student pupil occupant user visitor member staff child`,
  /** A sheet that repeats others. */
  summary: `summary overview recap totals`,
  /** A sheet that lists the rooms. */
  program: `program programme schedule rooms spaces brief`,
  thereof: `of_which thereof davon darunter dont waarvan de_los_cuales dos_quais di_cui varav heraf hvorav josta w_tym z_toho в_том_числе うち 其中`,
  dropped: `deleted? omit(ted)? removed? cancell?ed excluded? dropped withdrawn rejected void(ed)? descoped superseded no_longer
    out_of_scope not_in_(scope|contract|brief) not_(included|required|used|needed|approved) gelöscht storniert geschrapt abandonnée?s?
    suprimid[ao] cancelad[ao] struken stryks borttagen slettet fjernet entfällt entfallen gestrichen supprimée?s? annulée?s? vervallen
    eliminad[ao] anulad[ao] excluíd[ao] eliminat[ao] utgår udgår poistettu исключ~ 削除 取消`,
  plot: `(site|lot|land)_(area|size) plot footprint grundstück~ parcelle perceel kavel parcela terreno lotto tomt tontti участок 敷地 用地面积`,
  outdoor: `outdoors? outside external exterior grounds playgrounds? (playing|sports?)_fields? (surface|open)_parking parking_lots? car_park(ing)? ^gardens?$ landscap~ site_works ~außen~ freifläche~ freianlage~
    schulhof pausenhof spielplatz extérieure?s? buiten~ exteriores extern[ao]s? estern[aeio] utomhus~ utendørs~ udendørs~ ulko~ zewnętrzn~ наружн~ 屋外 室外`,
  optional: `optional alternates? not_in_total wish_list nice_to_have`,
  /** How often a whole line is built, beside its own quantity. */
  repeats: `floors levels storeys stories (floor|level|storey)_count repeats? repetitions? times geschosse etagen geschosszahl wiederholung~ étages niveaux
    verdiepingen bouwlagen plantas pisos pavimentos piani våningar etasjer kerroksia этажей 階数 层数`,
  /** How much of a room counts. */
  portion: `shared? weight~ allocat~ apportion~ counted chargeable ~anteil~ anrech~ gewichtung~ pondér~ quote_part aandeel weging~ ponderaci~ ponderaç~ quota andel osuus доля`,
  /** What a housing schedule lists instead of rooms. */
  dwelling: `units? types? apartments? flats? dwellings? wohnung~ typ logements? lots? appartements? woning~ viviendas? tipo tipologia apartamentos? alloggi~
    lägenhet~ leilighet~ bolig~ asunto~ mieszkani~ byt квартир~ 住戸 户型`,
  near: `adjacent adjacency adjacencies near proximity nachbar~ nähe proximité nabijheid adyacen~ adjacên~ adiacen~ närhet nærhet смежн~ 隣接 邻接`,
  item: `items? equipment furniture ausstattung équipement mobilier inventaris equipamiento arredi utrustning оборудование 備品 设备`,
  project: `project project_name project_title projekt projektname projet proyecto projeto progetto prosjekt hanke проект 工事名 项目名称`,
};

/** Scripts without spaces have no word boundaries. */
function patternOf(word: string): string {
  const core = word.replaceAll('~', '').replaceAll('_', '[- ]?');
  if (/[\u3040-\u9fff]/.test(word) || /^(\[\$|[%#])/.test(word)) return core;
  return `${word.startsWith('~') ? '' : '(?<![a-zа-яøæß])'}(?:${core})${word.endsWith('~') ? '' : '(?![a-zа-яøæß])'}`;
}

export type Concept = keyof typeof WORDS;

const PATTERNS = mapKeys(keysOf(WORDS), (concept) => {
  const pattern = fold(WORDS[concept]).split(' ').map(patternOf).join('|');
  return { within: new RegExp(pattern), alone: new RegExp(`^(?:${pattern})\\.?$`) };
});

const prepared = keepingLast((text) => fold(inSeparateWords(text)));

/** Whether a text has a word for the concept. */
export const mentions = (text: string, concept: Concept): boolean => PATTERNS[concept].within.test(prepared(text));

/** Whether a text is a word for the concept, and nothing more. */
export const isJust = (text: string, concept: Concept): boolean => PATTERNS[concept].alone.test(prepared(text));

export function conceptsIn(text: string): Set<Concept> {
  const words = prepared(text);
  return new Set(keysOf(WORDS).filter((concept) => PATTERNS[concept].within.test(words)));
}
