# Simple prepositions. French chooses among à, dans and en by the marks of the noun phrase.
in.location                 preposition  dans (theme:common) ; à (theme:town) ; en (theme:land|bare) ; de[bound] (theme:full|land) cost=12/1 ; sur (theme:common) cost=12/1.5 ; chez (theme:common) cost=3/1.5
in.time                     preposition  en (theme:bare|town) ; dans ; à (theme:common) cost=1/0 ; au cours (theme:de) cost=1/0.5
at.location                 preposition  à (theme:common|town) ; en (theme:land) cost=2/0 ; chez (theme:common) cost=2/1 ; dans (theme:common) cost=3/1 ; lors (theme:de) cost=1/1
to.direction                preposition  à (theme:common|town) ; en (theme:land) cost=0.5/0 ; vers cost=1/0 ; dans (theme:common) cost=3/1 ; pour cost=3/1 ; de[bound] (theme:full) cost=12/2.5
on.surface                  preposition  sur ; à (theme:common|town) cost=2/0.5 ; dans (theme:common) cost=3/1 ; en (theme:bare) cost=3/1 ; de[bound] (theme:full) cost=12/2.5
on.date                     preposition  à cost=12/2
for.benefit                 preposition  pour (theme:np|inf) ; de[bound] (theme:full|bare|inf) cost=12/1.5 ; à (theme:common|town) cost=3/1
for.duration                preposition  pendant ; depuis cost=2/1 ; durant
with.accompaniment          preposition  avec (theme:np|bare) ; à[bound] (theme:common) cost=4/1 ; par cost=12/1.5
without.lack                preposition  sans (theme:np|bare|inf|que+subj)
from.origin                 preposition  de (theme:full|land) cost=1.2/0 ; de (theme:bare) cost=3/0 ; depuis cost=1/0.5 ; à partir (theme:de) ; en provenance (theme:de) ; dès cost=0.5/1.5 ; de la part (theme:de) cost=-2/2
by.means                    preposition  par (theme:np|bare) ; en (theme:gerund|bare) ; de (theme:full) cost=4/1
by.deadline                 preposition  d'ici ; d'ici à ; avant cost=2/0
of.partitive                preposition  de (theme:full|land|bare|inf) cost=3/0
about.topic                 preposition  sur (theme:np|wh) cost=0.5/0 ; à propos (theme:de) ; au sujet (theme:de) ; de (theme:full|inf) cost=4/0 ; concernant
as.role                     preposition  comme (theme:np|bare|adj|shared) ; en tant que (theme:bare) ; en tant que (theme:np) cost=0/3.5
as.role                     preposition  comme (theme:np|bare|adj|shared) {software} cost=-1/0
like.similar                preposition  comme (theme:np|clause|pp) ; tel que cost=0.5/1
such_as.example             preposition  comme cost=1/0 ; tels que ; telles que cost=0/1
except.save                 preposition  sauf (theme:np|pp|que) cost=-0.3/0
unlike.contrast             preposition  contrairement (theme:à) ; à la différence (theme:de)
than.standard               preposition  que[degree] (theme:np|clause|pp|adj|de+inf|unmarked) cost=0.5/0
as.standard                 preposition  que[focus] (theme:np|pp|adj|unmarked) cost=0.7/0 ; que[focus] (theme:clause) cost=2/0
as.standard                 preposition  que[approximate] (theme:np|pp) cost=1.5/never
into.direction              preposition  dans (theme:common) cost=1/0 ; en (theme:land|bare) cost=1/0 ; à (theme:town) cost=3/1
onto.direction              preposition  sur cost=2/0
out_of.origin               preposition  hors (theme:de) ; de (theme:full) cost=4/0 ; sur cost=2/0 ; par (theme:bare) cost=2/0
off.origin                  preposition  de (theme:full) cost=5/0 ; au large (theme:de)
over.above                  preposition  sur cost=2/0 ; au-dessus (theme:de) ; par-dessus ; au cours (theme:de) cost=1/0
under.below                 preposition  sous (theme:np|bare) ; en dessous (theme:de) ; dans le cadre (theme:de) cost=3/0.5
under.below                 preposition  en-dessous (theme:de) cost=0/never ; "en - dessous" (theme:de) cost=0/never
through.passage             preposition  à travers ; par cost=1/0 ; via ; par le biais (theme:de) cost=0/1 ; grâce (theme:à) cost=3/0.5
across.passage              preposition  à travers cost=0.5/0 ; dans (theme:common) cost=12/0 ; sur cost=12/0.5
around.circle               preposition  autour (theme:de) ; vers cost=1.5/0 ; aux alentours (theme:de)
toward.direction            preposition  vers ; envers ; à l'égard (theme:de) cost=-2/0
against.opposition          preposition  contre ; à l'encontre (theme:de) cost=-2/0
between.interval            preposition  entre (theme:np|bare)
among.group                 preposition  parmi ; entre cost=1/0.5 ; chez cost=1/0.5
within.inside               preposition  au sein (theme:de) cost=-2/0 ; dans (theme:common) cost=2/0 ; à l'intérieur (theme:de) cost=0.5/0 ; en (theme:common) cost=3/1
behind.rear                 preposition  derrière
beside.side                 preposition  à côté (theme:de) cost=0.5/0 ; aux côtés (theme:de) ; auprès (theme:de)
at.home_of                  preposition  chez
up.along                    preposition  en haut (theme:de) cost=1/0
down.along                  preposition  le long (theme:de) cost=1/0 ; dans cost=12/0
per.rate                    preposition  par (theme:bare) cost=0.5/0
per.rate                    preposition  par (theme:bare) {software} cost=-1/0
during.time                 preposition  pendant ; au cours (theme:de) ; lors (theme:de) ; durant
after.time                  preposition  après (theme:np|inf|bare|que) ; à la suite (theme:de) cost=1/1 ; au bout (theme:de) cost=0.5/1
before.time                 preposition  avant (theme:np|de+inf|que+subj) ; devant cost=2/1
since.time                  preposition  depuis (theme:np|que)
until.time                  preposition  jusque (theme:à|à+que|en|dans) ; avant (theme:np|que+subj) cost=3/1 ; jusque à cost=0/never
ago.time                    preposition  il y a cost=0.5/0 ; voici cost=3/4
in.software                 preposition  dans {software} cost=-0.2/0 ; en (theme:bare) {software}
to.software                 preposition  vers {software} cost=-0.2/0 ; à {software} cost=-0.3/0.5 ; dans {software} cost=never/-1.5
from.software               preposition  depuis {software} cost=-0.2/0 ; à partir (theme:de) {software} cost=-0.2/0 ; de (theme:full) {software} cost=1/-1.5
for.software                preposition  pour {software} cost=-0.2/0
with.software               preposition  avec {software} cost=-0.2/0
at.software                 preposition  à {software} cost=1/0
on.software                 preposition  sur {software} cost=-0.2/0
equals.sign                 preposition  "=" (theme:np|bare|adj) {software} tags=SYM|PUNCT|X|ADP
in.unit                     preposition  en (theme:bare) {software} cost=never/0
at.clock                    preposition  à (theme:common|town) cost=4/0
in.ratio                    preposition  sur cost=12/0
aged.at_age                 preposition  à l'âge (theme:de) cost=12/0
in.part                     preposition  dans (theme:common) cost=12/0 ; de[bound] (theme:full) cost=12/0.5
in.enclosed                 preposition  dans (theme:common) cost=never/0
from.span                   preposition  de (theme:full|bare) cost=4/0
in.land                     preposition  à (theme:town) cost=12/0 ; en (theme:land) cost=12/0 ; dans (theme:common) cost=12/0.5
whatever.regardless         preposition  quel que soit[sentence] ; quelle que soit[sentence] ; quels que soient[sentence] ; quelles que soient[sentence]
hence.whence                formula      d'où (theme:np) cost=1/0
as_of.time                  preposition  en (theme:town|bare) cost=12/0
within.delay                preposition  dans un délai (theme:de) ; en (theme:common) cost=3/0 ; dans (theme:common) cost=3/1.5
through.until               preposition  jusque (theme:à|en) cost=3/0
around.time                 preposition  vers
under.rule                  preposition  sous
in.language                 preposition  en (theme:bare)
out_of.total                preposition  sur cost=12/0
within.software             preposition  dans {software} cost=never/0
under.software              preposition  sous {software} cost=-0.5/0
in.year                     preposition  en (theme:town|bare) cost=12/0
on.subject                  preposition  sur cost=12/0
in.material                 preposition  en (theme:bare) cost=12/0
of.realm                    preposition  de (theme:land) cost=12/0 ; de (theme:full) cost=12/3
with.feature                preposition  à (theme:bare) cost=2.5/0
up.by_amount                preposition  en hausse (theme:de) cost=-1/0
down.by_amount              preposition  en baisse (theme:de) cost=-1/0
within_walking_distance.near preposition  à distance de marche (theme:de)
of_between.range            preposition  entre cost=12/0
of_up_to.range              preposition  allant jusque (theme:à) cost=1/0 ; pouvant atteindre cost=1/0
under.age                   preposition  en dessous (theme:de) cost=12/0
over.age                    preposition  au-dessus (theme:de) cost=12/0
among.members               preposition  d'entre cost=12/0
by.edge                     preposition  au bord (theme:de) cost=12/0
over.clearing               preposition  au-dessus (theme:de) cost=12/0
over.hurdle                 preposition  par-dessus cost=12/0
through.medium              preposition  à travers cost=12/0
through.opening             preposition  par cost=12/0
off.shore                   preposition  au large (theme:de) cost=12/0
within.radius               preposition  à moins (theme:de) cost=12/0
for.offence                 preposition  pour (theme:bare) cost=12/0
in.course                   preposition  lors (theme:de) cost=12/0
in.creatures                preposition  chez cost=12/0
with.host                   preposition  chez cost=12/0
with.covering               preposition  de (theme:full|bare) cost=12/0
with.company                preposition  avec cost=12/0
