-- What users query. The views stay as they are while the tables under them change.
-- A left join below is there to fix the order in which H2 joins.

create alias store.homfly_text deterministic for 'org.knotdb.db.ViewFunctions.homflyText';
create alias store.jones_text deterministic for 'org.knotdb.db.ViewFunctions.jonesText';
create alias store.alexander_text deterministic for 'org.knotdb.db.ViewFunctions.alexanderText';
create alias store.conway_text deterministic for 'org.knotdb.db.ViewFunctions.conwayText';
create alias store.term_count deterministic for 'org.knotdb.db.ViewFunctions.termCount';
create alias store.term_coefficient deterministic for 'org.knotdb.db.ViewFunctions.termCoefficient';
create alias store.term_power_of_a deterministic for 'org.knotdb.db.ViewFunctions.termPowerOfA';
create alias store.term_power_of_z deterministic for 'org.knotdb.db.ViewFunctions.termPowerOfZ';
create alias store.pd_text deterministic for 'org.knotdb.db.ViewFunctions.pdText';
create alias store.number_value deterministic for 'org.knotdb.db.ViewFunctions.numberValue';

create user reader password 'reader';

create view knots (census, name, crossings, components, homfly, homfly_class, jones, alexander,
  conway, determinant, signature, width, jones_class, alexander_class, braid_index_bound, v2, v3,
  chiral_by_homfly, state, table_order) as
select s.name, e.name, e.crossings, e.components,
  store.homfly_text(p.terms, c.homfly_flipped), m.homfly_id,
  store.jones_text(p.terms, c.homfly_flipped),
  store.alexander_text(p.terms, c.homfly_flipped),
  store.conway_text(p.terms, c.homfly_flipped),
  c.determinant, c.signature, c.width, m.jones_id, m.alexander_id,
  c.braid_index_bound, c.v2, c.v3, c.chiral, 'computed', e.name_key
from store.census s
join store.entry e on e.census_id = s.id
join store.computation c on c.entry_id = e.id
join store.class_member m
  on m.census_id = s.id and m.homfly_id = c.homfly_id and m.entry_id = e.id
join store.polynomial p on p.id = c.homfly_id
where s.name is not null
union all
select s.name, e.name, e.crossings, e.components,
  null, null, null, null, null, null, null,
  null, null, null, null, null, null, null,
  'pending', e.name_key
from store.census s
left join store.entry e use index () on e.id > s.settled_through and e.id <= s.last_entry_id
where s.name is not null and s.settled_through < s.last_entry_id and e.id is not null
union all
select s.name, e.name, e.crossings, e.components,
  null, null, null, null, null, null, null,
  null, null, null, null, null, null, null,
  case when b.failure is null then 'pending' else 'failed' end, e.name_key
from store.backlog b
left join store.entry e on e.id = b.entry_id
left join store.census s on s.id = b.census_id;
grant select on knots to reader;
comment on view knots is 'Every entry, with its invariants';
comment on column knots.census is 'The census that holds the entry';
comment on column knots.name is 'The name of the entry, unique in its census';
comment on column knots.crossings is 'Crossings of the diagram as imported';
comment on column knots.components is 'Components; 1 for a knot';
comment on column knots.homfly is 'HOMFLY-PT in a and z';
comment on column knots.homfly_class is 'Equal exactly where HOMFLY-PT is equal up to mirror';
comment on column knots.jones is 'The Jones polynomial in t';
comment on column knots.alexander is 'The symmetric Alexander polynomial in t';
comment on column knots.conway is 'The Conway polynomial in z';
comment on column knots.determinant is 'The absolute value of the Alexander polynomial at -1';
comment on column knots.signature is '-2 for the positive trefoil';
comment on column knots.width is 'Width of the nice tree decomposition of the diagram as imported';
comment on column knots.jones_class is 'Equal exactly where the Jones polynomial is equal up to mirror';
comment on column knots.alexander_class is 'Equal exactly where the Alexander polynomial is equal up to a unit';
comment on column knots.braid_index_bound is 'The Morton-Franks-Williams lower bound on the braid index';
comment on column knots.v2 is 'The Vassiliev invariant of degree 2; null for links';
comment on column knots.v3 is 'The Vassiliev invariant of degree 3; null for links';
comment on column knots.chiral_by_homfly is 'Whether HOMFLY-PT differs from that of the mirror image; false proves nothing';
comment on column knots.state is 'computed, pending or failed; the invariants are null unless computed';
comment on column knots.table_order is 'Sort by this for table order';

create view knot_numbers (census, name, crossings, components, homfly_class, homfly_flipped,
  jones_class, alexander_class, determinant, signature, width, braid_index_bound, v2, v3,
  chiral_by_homfly, table_order) as
select s.name, e.name, e.crossings, e.components,
  c.homfly_id, c.homfly_flipped, c.jones_id, c.alexander_id,
  c.determinant, c.signature, c.width, c.braid_index_bound, c.v2, c.v3, c.chiral, e.name_key
from store.census s
join store.entry e on e.census_id = s.id
join store.computation c on c.entry_id = e.id
where s.name is not null;
grant select on knot_numbers to reader;
comment on view knot_numbers is 'The computed entries without the text of their polynomials: far quicker to scan than knots, which is quicker to join by class';
comment on column knot_numbers.census is 'The census that holds the entry';
comment on column knot_numbers.name is 'The name of the entry, unique in its census';
comment on column knot_numbers.crossings is 'Crossings of the diagram as imported';
comment on column knot_numbers.components is 'Components; 1 for a knot';
comment on column knot_numbers.homfly_class is 'Equal exactly where HOMFLY-PT is equal up to mirror';
comment on column knot_numbers.homfly_flipped is 'Equal, within a homfly_class, exactly where HOMFLY-PT itself is equal';
comment on column knot_numbers.jones_class is 'Equal exactly where the Jones polynomial is equal up to mirror';
comment on column knot_numbers.alexander_class is 'Equal exactly where the Alexander polynomial is equal up to a unit';
comment on column knot_numbers.determinant is 'The absolute value of the Alexander polynomial at -1';
comment on column knot_numbers.signature is '-2 for the positive trefoil';
comment on column knot_numbers.width is 'Width of the nice tree decomposition of the diagram as imported';
comment on column knot_numbers.braid_index_bound is 'The Morton-Franks-Williams lower bound on the braid index';
comment on column knot_numbers.v2 is 'The Vassiliev invariant of degree 2; null for links';
comment on column knot_numbers.v3 is 'The Vassiliev invariant of degree 3; null for links';
comment on column knot_numbers.chiral_by_homfly is 'Whether HOMFLY-PT differs from that of the mirror image; false proves nothing';
comment on column knot_numbers.table_order is 'Sort by this for table order';

create view knot_names (census, name, alias) as
select s.name, e.name, case when n.x = 0 then e.name else e.aliases[n.x] end
from store.census s
join store.entry e on e.census_id = s.id
left join system_range(0, 65535) n on n.x <= coalesce(cardinality(e.aliases), 0)
where s.name is not null;
grant select on knot_names to reader;
comment on view knot_names is 'Every name of every entry';
comment on column knot_names.census is 'The census that holds the entry';
comment on column knot_names.name is 'The name of the entry, unique in its census';
comment on column knot_names.alias is 'A name of the entry: its own, or another';

create view knot_properties (census, name, property, text_value, number_value) as
select s.name, e.name, s.property_names[n.x], p.cells[n.x],
  cast(store.number_value(p.cells[n.x]) as decfloat)
from store.census s
join store.entry e on e.census_id = s.id
join store.entry_property p on p.entry_id = e.id
left join system_range(1, 65535) n on n.x <= cardinality(p.cells)
where s.name is not null and p.cells[n.x] is not null;
grant select on knot_properties to reader;
comment on view knot_properties is 'The other columns of the imported files, one cell a row';
comment on column knot_properties.census is 'The census that holds the entry';
comment on column knot_properties.name is 'The name of the entry, unique in its census';
comment on column knot_properties.property is 'The heading of the imported column';
comment on column knot_properties.text_value is 'The cell as given';
comment on column knot_properties.number_value is 'The cell as a number, or null if it is none';

create view knot_diagrams (census, name, pd) as
select s.name, e.name, store.pd_text(e.diagram)
from store.census s
join store.entry e on e.census_id = s.id
where s.name is not null;
grant select on knot_diagrams to reader;
comment on view knot_diagrams is 'The diagram of every entry, as imported';
comment on column knot_diagrams.census is 'The census that holds the entry';
comment on column knot_diagrams.name is 'The name of the entry, unique in its census';
comment on column knot_diagrams.pd is 'The PD code';

create view decompositions (census, name, width, bags, joins, algorithm, peak_states, micros,
  engine_version) as
select s.name, e.name, c.width, c.bags, c.joins, c.algorithm, c.peak_states, c.micros,
  c.engine_version
from store.census s
join store.entry e on e.census_id = s.id
join store.computation c on c.entry_id = e.id
where s.name is not null;
grant select on decompositions to reader;
comment on view decompositions is 'The nice tree decomposition of each computed entry, and what computing HOMFLY-PT took';
comment on column decompositions.census is 'The census that holds the entry';
comment on column decompositions.name is 'The name of the entry, unique in its census';
comment on column decompositions.width is 'Width of the nice tree decomposition of the diagram as imported';
comment on column decompositions.bags is 'Bags of the decomposition';
comment on column decompositions.joins is 'Its join bags';
comment on column decompositions.algorithm is 'The algorithm that computed HOMFLY-PT';
comment on column decompositions.peak_states is 'The most configurations that it held at once';
comment on column decompositions.micros is 'Microseconds spent on HOMFLY-PT';
comment on column decompositions.engine_version is 'The version of the engine that computed it';

create view homfly_terms (census, name, coefficient, a_power, z_power) as
select s.name, e.name,
  cast(store.term_coefficient(p.terms, c.homfly_flipped, n.x) as numeric(100000)),
  store.term_power_of_a(p.terms, c.homfly_flipped, n.x),
  store.term_power_of_z(p.terms, c.homfly_flipped, n.x)
from store.census s
join store.entry e on e.census_id = s.id
join store.computation c on c.entry_id = e.id
join store.polynomial p on p.id = c.homfly_id
left join system_range(1, 2147483647) n on n.x <= store.term_count(p.terms, c.homfly_flipped)
where s.name is not null;
grant select on homfly_terms to reader;
comment on view homfly_terms is 'HOMFLY-PT in a and z, one term a row';
comment on column homfly_terms.census is 'The census that holds the entry';
comment on column homfly_terms.name is 'The name of the entry, unique in its census';
comment on column homfly_terms.coefficient is 'The coefficient of the term';
comment on column homfly_terms.a_power is 'Its power of a';
comment on column homfly_terms.z_power is 'Its power of z';

create view failures (census, name, reason) as
select s.name, e.name, b.failure
from store.backlog b
left join store.entry e on e.id = b.entry_id
left join store.census s on s.id = b.census_id
where b.failure is not null;
grant select on failures to reader;
comment on view failures is 'The entries on which the worker gave up';
comment on column failures.census is 'The census that holds the entry';
comment on column failures.name is 'The name of the entry, unique in its census';
comment on column failures.reason is 'Why the worker gave up';

create view censuses (census, knots, computed, pending, failed) as
select name, knots, computed, knots - computed - failed, failed
from store.census
where name is not null;
grant select on censuses to reader;
comment on view censuses is 'The size and progress of each census';
comment on column censuses.census is 'The name of the census';
comment on column censuses.knots is 'Entries, computed or not';
comment on column censuses.computed is 'Entries computed';
comment on column censuses.pending is 'Entries not computed yet';
comment on column censuses.failed is 'Entries on which the worker gave up';
