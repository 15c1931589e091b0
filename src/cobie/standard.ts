// COBie 2.4 (NBIMS-US V3, section 4.2): the sheets, their columns, and the customary colours.

/** A mark before a column's name gives its status, and so its colour. Without one it is filled in if specified. */
export const COLOURS = { '!': 'FFFF99', '>': 'FFCC99', '@': 'CC99FF', '': 'CCFFCC' };

export const LEGEND = {
  '!': 'Required',
  '>': 'Reference to another sheet or a pick list',
  '@': 'External reference',
  '': 'If specified',
};

/** In characters, for the columns that hold names and prose. */
export const WIDE_COLUMN = 28;

const CREATED = '>CreatedBy !CreatedOn';
const EXTERNAL = '@ExtSystem @ExtObject @ExtIdentifier';

export const SHEETS = {
  Contact: `!Email ${CREATED} >Category !Company !Phone @ExternalSystem @ExternalObject @ExternalIdentifier Department OrganizationCode GivenName FamilyName Street PostalBox Town StateRegion PostalCode Country`,
  Facility: `!Name ${CREATED} >Category !ProjectName !SiteName >LinearUnits >AreaUnits >VolumeUnits >CurrencyUnit !AreaMeasurement @ExternalSystem @ExternalProjectObject @ExternalProjectIdentifier @ExternalSiteObject @ExternalSiteIdentifier @ExternalFacilityObject @ExternalFacilityIdentifier Description ProjectDescription SiteDescription Phase`,
  Floor: `!Name ${CREATED} >Category ${EXTERNAL} Description Elevation Height`,
  Space: `!Name ${CREATED} >Category >FloorName !Description ${EXTERNAL} RoomTag UsableHeight GrossArea NetArea`,
  Zone: `!Name ${CREATED} >Category >SpaceNames ${EXTERNAL} Description`,
  Type: `!Name ${CREATED} >Category !Description >AssetType >Manufacturer !ModelNumber >WarrantyGuarantorParts !WarrantyDurationParts >WarrantyGuarantorLabor !WarrantyDurationLabor >WarrantyDurationUnit ${EXTERNAL} ReplacementCost ExpectedLife >DurationUnit WarrantyDescription !NominalLength !NominalWidth !NominalHeight ModelReference Shape Size Color Finish Grade Material Constituents Features AccessibilityPerformance CodePerformance SustainabilityPerformance`,
  Component: `!Name ${CREATED} >TypeName >Space !Description ${EXTERNAL} SerialNumber InstallationDate WarrantyStartDate TagNumber BarCode AssetIdentifier`,
  System: `!Name ${CREATED} >Category >ComponentNames ${EXTERNAL} Description`,
  Assembly: `!Name ${CREATED} >SheetName >ParentName >ChildNames >AssemblyType ${EXTERNAL} Description`,
  Connection: `!Name ${CREATED} >ConnectionType >SheetName >RowName1 >RowName2 >RealizingElement >PortName1 >PortName2 ${EXTERNAL} Description`,
  Spare: `!Name ${CREATED} >Category >TypeName >Suppliers ${EXTERNAL} Description SetNumber PartNumber`,
  Resource: `!Name ${CREATED} >Category ${EXTERNAL} Description`,
  Job: `!Name ${CREATED} >Category >Status >TypeName !Description !Duration >DurationUnit !Start >TaskStartUnit !Frequency >FrequencyUnit ${EXTERNAL} TaskNumber >Priors >ResourceNames`,
  Impact: `!Name ${CREATED} >ImpactType >ImpactStage >SheetName >RowName !Value >ImpactUnit LeadInTime Duration LeadOutTime ${EXTERNAL} Description`,
  Document: `!Name ${CREATED} >Category >ApprovalBy >Stage >SheetName >RowName !Directory !File ${EXTERNAL} Description Reference`,
  Attribute: `!Name ${CREATED} >Category >SheetName >RowName !Value !Unit ${EXTERNAL} Description AllowedValues`,
  Coordinate: `!Name ${CREATED} >Category >SheetName >RowName !CoordinateXAxis !CoordinateYAxis !CoordinateZAxis ${EXTERNAL} !ClockwiseRotation !ElevationalRotation !YawRotation`,
  Issue: `!Name ${CREATED} >Type >Risk >Chance >Impact >SheetName1 >RowName1 >SheetName2 >RowName2 !Description >Owner !Mitigation ${EXTERNAL}`,
};

export type SheetName = keyof typeof SHEETS;
