/** What each language has a word for, in its order. "storey" goes before a number, and "net" is the grand total. */
const MEANINGS = [
  ...(['room', 'department', 'quantity', 'area', 'each', 'total', 'storey', 'existing', 'proposed'] as const),
  ...(['subtotal', 'net', 'circulation', 'factor', 'gross', 'remarks', 'occupants', 'cost', 'summary'] as const),
];

export const LANGUAGES = {
  English:
    'Room|Department|Qty|Area|Area each|Total area|Level|Existing|Proposed|Subtotal|Total net area|Circulation|Grossing factor|Gross area|Remarks|Occupants|Cost|Summary',
  German:
    'Raum|Bereich|Anzahl|Fläche|Einzelfläche|Gesamtfläche|Ebene|Bestand|Planung|Zwischensumme|Summe Nutzfläche|Verkehrsfläche|Bruttofaktor|Bruttogrundfläche|Bemerkungen|Personen|Kosten|Übersicht',
  French:
    'Local|Service|Nombre|Surface|Surface unitaire|Surface totale|Niveau|Existant|Projet|Sous-total|Total surface utile|Circulations|Coefficient|Surface brute|Observations|Effectif|Coût|Récapitulatif',
  Spanish:
    'Espacio|Departamento|Cantidad|Superficie|Superficie unitaria|Superficie total|Planta|Existente|Propuesta|Subtotal|Total útil|Circulaciones|Coeficiente|Superficie construida|Observaciones|Ocupantes|Coste|Resumen',
  Swedish:
    'Rum|Avdelning|Antal|Yta|Yta per rum|Total yta|Plan|Befintligt|Förslag|Delsumma|Summa nettoarea|Kommunikationsyta|Påslagsfaktor|Bruttoarea|Anmärkning|Personer|Kostnad|Sammanställning',
  Korean:
    '실명|부서|실수|면적|단위면적|총면적|층|기존|계획|소계|순면적 합계|공용면적|할증계수|연면적|비고|인원|공사비|총괄표',
  Polish:
    'Pomieszczenie|Dział|Ilość|Powierzchnia|Pow. jednostkowa|Pow. łączna|Poziom|Stan istniejący|Projekt|Razem|Ogółem netto|Komunikacja|Współczynnik|Powierzchnia brutto|Uwagi|Liczba osób|Koszt|Zestawienie',
  Czech:
    'Místnost|Oddělení|Počet|Plocha|Plocha místnosti|Plocha celkem|Podlaží|Stávající stav|Návrh|Mezisoučet|Čistá plocha celkem|Komunikace|Koeficient|Hrubá plocha|Poznámka|Počet osob|Náklady|Souhrn',
  Turkish:
    'Mahal|Bölüm|Adet|Alan|Birim alan|Toplam alan|Kat|Mevcut|Önerilen|Ara toplam|Toplam net alan|Sirkülasyon|Katsayı|Brüt alan|Açıklama|Kişi sayısı|Maliyet|Özet',
  Indonesian:
    'Nama ruang|Bagian|Jumlah ruang|Luas|Luas satuan|Luas total|Lantai|Eksisting|Rencana|Subtotal|Total luas bersih|Sirkulasi|Faktor pengali|Luas bruto|Keterangan|Kapasitas|Biaya|Rekapitulasi',
  Arabic:
    'اسم الفراغ|القسم|العدد|المساحة|مساحة الوحدة|المساحة الإجمالية|الطابق|الحالي|المقترح|المجموع الفرعي|إجمالي المساحة الصافية|مسارات الحركة|معامل التحويل|مسطح البناء|ملاحظات|عدد الأشخاص|التكلفة|الملخص',
  invented:
    'Veshk|Ombrial|Tzu|Plaeth|Plaeth iv|Plaeth orrun|Dwel|Yarnok|Skeviu|Krethil|Ulmavek|Fwenna|Jirrop|Hazdrum|Quolli|Mirzen|Drovak|Ettlosh',
};

export type Words = Record<(typeof MEANINGS)[number], string>;

export function wordsOf(language: keyof typeof LANGUAGES): Words {
  const words = LANGUAGES[language].split('|');
  return Object.fromEntries(MEANINGS.map((meaning, at) => [meaning, words[at]])) as Words;
}
