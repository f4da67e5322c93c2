# Simple prepositions. French chooses among à, dans and en by the marks of the noun phrase.
in.location                 preposition  in
in.location                 preposition  "- in -" (theme:np) cost=0/never
in.time                     preposition  in
at.location                 preposition  at
to.direction                preposition  to (theme:np)
to.direction                preposition  "- to -" (theme:np) cost=0/never
on.surface                  preposition  on ; upon
on.surface                  preposition  "- on -" (theme:np) cost=0/never
on.date                     preposition  on cost=0.5/0
for.benefit                 preposition  for
for.benefit                 preposition  "- for -" (theme:np) cost=0/never
for.duration                preposition  for (theme:np)
with.accompaniment          preposition  with
without.lack                preposition  without
from.origin                 preposition  from
by.means                    preposition  by
by.means                    preposition  "- by -" (theme:np) cost=0/never
by.deadline                 preposition  by (theme:np)
of.partitive                preposition  of cost=4/0
about.topic                 preposition  about (theme:np|ing|wh)
as.role                     preposition  as (theme:np|adj|passive)
like.similar                preposition  like (theme:np|clause) cost=0.7/0
such_as.example             preposition  such as
except.save                 preposition  except (theme:np|pp|clause|that) ; but cost=4/3
unlike.contrast             preposition  unlike
than.standard               preposition  than (theme:np|clause|pp|adj|ing|to+inf|inf|unmarked)
as.standard                 preposition  as[focus] (theme:np|clause|pp|adj|unmarked) cost=0.3/0
into.direction              preposition  into
onto.direction              preposition  onto
out_of.origin               preposition  out of
off.origin                  preposition  off
over.above                  preposition  over
under.below                 preposition  under ; beneath ; underneath
through.passage             preposition  through ; via
across.passage              preposition  across
around.circle               preposition  around
toward.direction            preposition  toward ; towards
against.opposition          preposition  against
between.interval            preposition  between
among.group                 preposition  among ; amongst ; amid
within.inside               preposition  within
behind.rear                 preposition  behind
beside.side                 preposition  beside ; alongside ; by cost=2/2
at.home_of                  preposition  at the home of ; with cost=3/0 ; at cost=2/0 ; in cost=3/0
up.along                    preposition  up (theme:np) cost=1/0
down.along                  preposition  down (theme:np) cost=1/0
per.rate                    preposition  per
during.time                 preposition  during
after.time                  preposition  after (theme:np|ing|clause|passive)
after.time                  subordinator after cost=-0.8/0
before.time                 preposition  before (theme:np|ing|clause)
before.time                 subordinator before cost=-0.5/0
since.time                  preposition  since (theme:np|ing|clause)
until.time                  preposition  until (theme:np|clause) ; till (theme:np|clause)
until.time                  subordinator until cost=-0.8/0
ago.time                    preposition  ago (theme:pivot) tags=ADV|ADP
in.software                 preposition  in {software} cost=-0.2/0
to.software                 preposition  to (theme:np) {software} cost=-0.2/0
from.software               preposition  from {software} cost=-0.2/0
for.software                preposition  for {software} cost=-0.2/0
with.software               preposition  with {software} cost=-0.2/0
at.software                 preposition  at {software} cost=-0.2/0
on.software                 preposition  on {software} cost=-0.2/0
equals.sign                 preposition  "=" (theme:np|adj) {software} tags=SYM|PUNCT|X|ADP
in.unit                     preposition  in {software} cost=never/0
at.clock                    preposition  at cost=12/0
in.ratio                    preposition  in cost=12/0 ; out of cost=12/0
aged.at_age                 preposition  aged (theme:np) tags=ADP|PAST|ADJ
aged.at_age                 preposition  aged between (theme:np) tags=ADP|PAST|ADJ cost=0/never
in.part                     preposition  in cost=12/0
in.enclosed                 preposition  in cost=never/0
from.span                   preposition  from cost=12/0
in.land                     preposition  in cost=12/0
whatever.regardless         preposition  whatever[sentence] (theme:np) tags=PRON|DET cost=2.5/0
hence.whence                formula      hence (theme:np) cost=1/0
as_of.time                  preposition  as of (theme:np)
within.delay                preposition  within (theme:np)
through.until               preposition  through (theme:np)
around.time                 preposition  around (theme:np) ; at about (theme:np) ; at around (theme:np)
under.rule                  preposition  under (theme:np)
in.language                 preposition  in (theme:np)
out_of.total                preposition  out of cost=12/0
within.software             preposition  within {software} cost=-0.5/0
under.software              preposition  under {software} cost=-0.5/0
in.year                     preposition  in cost=12/0
on.subject                  preposition  on cost=12/0
in.material                 preposition  in cost=12/0
of.realm                    preposition  of cost=12/0
with.feature                preposition  with cost=12/0
up.by_amount                preposition  up (theme:np) cost=1.5/0
down.by_amount              preposition  down (theme:np) cost=1.5/0
within_walking_distance.near preposition  within walking distance of (theme:np)
of_between.range            preposition  of between (theme:np) cost=-1/0
of_up_to.range              preposition  of up to (theme:np) cost=-1.5/0
under.age                   preposition  under the age of (theme:np) cost=-1/0 ; below the age of (theme:np) cost=-1/0
over.age                    preposition  over the age of (theme:np) cost=-1/0 ; above the age of (theme:np) cost=-1/0
among.members               preposition  of cost=12/0
by.edge                     preposition  by cost=12/0
over.clearing               preposition  over cost=12/0
over.hurdle                 preposition  over cost=12/0
through.medium              preposition  through cost=12/0
through.opening             preposition  through cost=12/0
off.shore                   preposition  off cost=12/0
within.radius               preposition  within cost=12/0
for.offence                 preposition  for cost=12/0
in.course                   preposition  in cost=12/0
in.creatures                preposition  in cost=12/0
with.host                   preposition  with cost=12/0
with.covering               preposition  with cost=12/0
with.company                preposition  with cost=12/0
