import type { Words } from '../concepts.ts';

export const ENGLISH: Words = {
  name: `rooms? spaces? names? designation functions? accommodation item element facility worksite program
    particulars components?`,
  area: 'areas? size sizes footage nfa nla nia gia gfa nof sq.?_(ft|feet|m|mtrs?|mts?) sft',
  quantity: `qty quantity quant count amount nos instances how_many ^no.?_of$ (no.?|number)_(req|reqd|required|needed|off)
    (no|nr|num|number|#).?_of_(rooms?|rms?|spaces?|units?|modules?)`,
  each: 'unit each per ea',
  total: '(sub_|grand_|sous_|-)?totals? sum',
  net: 'net nett nsf nasf asf dnsf nfa nla nia',
  gross: 'gross [db]?gsf gfa gia rsf',
  grossing: `circulation circ factor multiplier grossing gross_up efficiency add_on mark_up engineering plant
    walls? partitions? structure allowance contingency planning`,
  department: `departments? dept division zone group cluster suite section sector service category business_unit
    functional_area`,
  storey: 'levels? floor storey story tier',
  building: 'building block bldg',
  number: 'no nr num number code id ref key #',
  remark: 'comments? notes? remarks? description',
  // Not "seats", which counts the worksites of an office program.
  people: `occupants? occupancy persons? people staff users? students? pupils capacity head_count fte pax
    stations seating beds desks`,
  height: 'height ht hgt',
  width: 'width',
  length: 'length depth',
  other: `costs? price rate budget rent value usd eur gbp [$€£¥] % percent~ volume perimeter load airflow
    outlets? weight age phone telephone date ^years?$ year_(built|of) power watts? wattage kw lamps luminaires? colou?rs?
    points books voxels? u_values? m3 mix difference diff delta variance`,
  bound: 'min max minimum maximum',
  existing: 'existing current today designed actual as_built',
  proposed: 'proposed planned planning program programmed required briefed brief target future new',
  alternative: `options? alt alternatives? scenario versions? v[0123456789] v[0123456789][0123456789]~ rev revision
    copy old draft`,
  revised: 'revised rev updated amended adjusted approved agreed final',
  copy: `copy copies backup back_up bak bkp old previous prev superseded obsolete outdated archived?
    do_not_use`,
  reference: `standards? benchmarks? guidelines? lookups? references? precedents? examples? samples? templates?
    comparisons? legend`,
  status: 'status state',
  included: 'included? includes in_(scope|brief|program|programme|total) required keep active counts? counted',
  carried: '(carried|brought)_(forward|over|fwd) carry_over [bc]/f',
  indoor: 'rooms? stores? storage shop workshop office toilets? wc changing equipment',
  guideline: 'guidelines? guidance standards? benchmarks? norms?',
  surface: 'walls? windows? doors? ceilings? roofs? glazing facades?',
  person: 'person people seat student pupil occupant user visitor member staff child',
  summary: 'summary overview recap totals',
  program: 'program programme schedule rooms spaces brief',
  thereof: 'of_which thereof',
  dropped: `deleted? omit(ted)? removed? cancell?ed excluded? dropped withdrawn rejected void(ed)? descoped
    superseded no_longer out_of_scope not_in_(scope|contract|brief)
    not_(included|required|used|needed|approved)`,
  plot: '(site|lot|land)_(area|size) plot footprint',
  outdoor: `outdoors? outside external exterior grounds playgrounds? (playing|sports?)_fields?
    (surface|open)_parking parking_lots? car_park(ing)? ^gardens?$ landscap~ site_works? site_(areas|elements|improvements|amenities)`,
  optional: 'optional alternates? not_in_total wish_list nice_to_have',
  repeats: 'floors levels storeys stories (floor|level|storey)_count repeats? repetitions? times',
  portion: 'shared? weight~ allocat~ apportion~ counted chargeable',
  dwelling: 'units? types? apartments? flats? dwellings?',
  near: 'adjacent adjacency adjacencies near proximity',
  item: 'items? equipment furniture assets?',
  project: 'project project_name project_title',
};
