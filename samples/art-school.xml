<?xml version="1.0" encoding="UTF-8"?>
<dataroot xmlns:od="urn:schemas-microsoft-com:officedata">
<Project>
<ProjectName>Art school</ProjectName>
</Project>
<People>
<ID>1</ID>
<Name>School</Name>
<Role>client</Role>
</People>
<People>
<ID>2</ID>
<Name>Students</Name>
<Role>user</Role>
<HeadCount>144</HeadCount>
<ParentID>1</ParentID>
</People>
<People>
<ID>3</ID>
<Name>Instructors</Name>
<Role>user</Role>
<HeadCount>8</HeadCount>
<ParentID>1</ParentID>
</People>
<Needs>
<ID>1</ID>
<Title>Learn art</Title>
<Level>Mission</Level>
<PeopleID>2</PeopleID>
</Needs>
<Needs>
<ID>2</ID>
<Title>Learn to draw</Title>
<Level>Goal</Level>
<ParentID>1</ParentID>
<PeopleID>2</PeopleID>
</Needs>
<Needs>
<ID>3</ID>
<Title>Learn to work in three dimensions</Title>
<Level>Goal</Level>
<ParentID>1</ParentID>
<PeopleID>2</PeopleID>
</Needs>
<Needs>
<ID>4</ID>
<Title>Go from making to talking without a break</Title>
<Level>Objective</Level>
<ParentID>3</ParentID>
<PeopleID>2</PeopleID>
<EnvironmentID>1</EnvironmentID>
</Needs>
<Needs>
<ID>5</ID>
<Title>Enough light to draw by</Title>
<Level>Performance requirement</Level>
<ParentID>2</ParentID>
<EnvironmentID>3</EnvironmentID>
<Property>Illuminance</Property>
<Minimum>750</Minimum>
</Needs>
<Needs>
<ID>6</ID>
<Title>Room for tall easels</Title>
<Level>Performance requirement</Level>
<ParentID>2</ParentID>
<EnvironmentID>3</EnvironmentID>
<Property>Height</Property>
<Minimum>12</Minimum>
</Needs>
<Needs>
<ID>7</ID>
<Title>Teach art</Title>
<Level>Mission</Level>
<PeopleID>3</PeopleID>
</Needs>
<Activities>
<ID>1</ID>
<Name>Foundations class</Name>
<PeopleIDs>2;3</PeopleIDs>
<NeedIDs>3;7</NeedIDs>
</Activities>
<Activities>
<ID>2</ID>
<Name>Critique</Name>
<ParentID>1</ParentID>
<PeopleIDs>2;3</PeopleIDs>
<EnvironmentIDs>1</EnvironmentIDs>
</Activities>
<Activities>
<ID>3</ID>
<Name>Light fabrication</Name>
<ParentID>1</ParentID>
<PeopleIDs>2</PeopleIDs>
<NeedIDs>4</NeedIDs>
<EnvironmentIDs>2</EnvironmentIDs>
</Activities>
<Activities>
<ID>4</ID>
<Name>Drawing from a model</Name>
<PeopleIDs>2</PeopleIDs>
<NeedIDs>2</NeedIDs>
<EnvironmentIDs>3</EnvironmentIDs>
</Activities>
<Environments>
<ID>1</ID>
<Name>Discussion room</Name>
<Studio>3D Foundations</Studio>
<Quantity>3</Quantity>
<Occupants>18 + 1</Occupants>
<AreaSF>600</AreaSF>
<Qualities>Clean, closed</Qualities>
</Environments>
<Environments>
<ID>2</ID>
<Name>Making space</Name>
<Studio>3D Foundations</Studio>
<Quantity>2</Quantity>
<Occupants>18 + 1</Occupants>
<AreaSF>900</AreaSF>
<Qualities>Messy, half open</Qualities>
</Environments>
<Environments>
<ID>3</ID>
<Name>Life room</Name>
<Studio>Drawing</Studio>
<Quantity>1</Quantity>
<Occupants>18 + 1</Occupants>
<AreaSF>1100</AreaSF>
<Qualities>Dirty, closed</Qualities>
</Environments>
<Environments>
<ID>4</ID>
<Name>Drawing room</Name>
<Studio>Drawing</Studio>
<Quantity>2</Quantity>
<Occupants>18</Occupants>
<AreaSF>850</AreaSF>
<Qualities>Clean, closed</Qualities>
</Environments>
<Items>
<EnvironmentID>1</EnvironmentID>
<Name>Flip-top table</Name>
<Kind>Furniture</Kind>
<Count>9</Count>
</Items>
<Items>
<EnvironmentID>1</EnvironmentID>
<Name>Chair</Name>
<Kind>Furniture</Kind>
<Count>19</Count>
</Items>
<Items>
<EnvironmentID>1</EnvironmentID>
<Name>Instructor&#39;s table</Name>
<Kind>Furniture</Kind>
<Count>1</Count>
</Items>
<Items>
<EnvironmentID>1</EnvironmentID>
<Name>Projector</Name>
<Kind>Equipment</Kind>
<Count>1</Count>
</Items>
<Items>
<EnvironmentID>1</EnvironmentID>
<Name>Speaker</Name>
<Kind>Equipment</Kind>
<Count>2</Count>
</Items>
<Items>
<EnvironmentID>2</EnvironmentID>
<Name>Workbench</Name>
<Kind>Furniture</Kind>
<Count>18</Count>
</Items>
<Items>
<EnvironmentID>2</EnvironmentID>
<Name>Stool</Name>
<Kind>Furniture</Kind>
<Count>19</Count>
</Items>
<Items>
<EnvironmentID>2</EnvironmentID>
<Name>Metal shelf</Name>
<Kind>Furniture</Kind>
<Count>7</Count>
</Items>
<Items>
<EnvironmentID>2</EnvironmentID>
<Name>Sink</Name>
<Kind>Equipment</Kind>
<Count>1</Count>
</Items>
<Items>
<EnvironmentID>3</EnvironmentID>
<Name>Easel</Name>
<Kind>Furniture</Kind>
<Count>18</Count>
</Items>
<Items>
<EnvironmentID>3</EnvironmentID>
<Name>Drawing horse</Name>
<Kind>Furniture</Kind>
<Count>18</Count>
</Items>
<Items>
<EnvironmentID>3</EnvironmentID>
<Name>Stool</Name>
<Kind>Furniture</Kind>
<Count>19</Count>
</Items>
<Items>
<EnvironmentID>3</EnvironmentID>
<Name>Model platform</Name>
<Kind>Furniture</Kind>
<Count>1</Count>
</Items>
<Items>
<EnvironmentID>3</EnvironmentID>
<Name>Projector</Name>
<Kind>Equipment</Kind>
<Count>1</Count>
</Items>
<Items>
<EnvironmentID>3</EnvironmentID>
<Name>Speaker</Name>
<Kind>Equipment</Kind>
<Count>2</Count>
</Items>
<Items>
<EnvironmentID>4</EnvironmentID>
<Name>Easel</Name>
<Kind>Furniture</Kind>
<Count>18</Count>
</Items>
<Items>
<EnvironmentID>4</EnvironmentID>
<Name>Stool</Name>
<Kind>Furniture</Kind>
<Count>18</Count>
</Items>
<Adjacencies>
<FromID>1</FromID>
<ToID>2</ToID>
<Strength>required</Strength>
</Adjacencies>
<Adjacencies>
<FromID>4</FromID>
<ToID>3</ToID>
<Strength>preferred</Strength>
</Adjacencies>
<Assessments>
<NeedID>4</NeedID>
<Scale>ordinal</Scale>
<Criterion>The instructors accept the plan after a walk-through</Criterion>
<Assessor>Instructors</Assessor>
</Assessments>
</dataroot>
