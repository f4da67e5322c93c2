# Adjectives by the frequency of their English headword, from rank 1.
of_all_kinds.various        adjective    of all kinds[predicative heavy] ; of every kind[predicative heavy]
in_tears.weeping            adjective    in tears[predicative heavy]
in_pieces.broken            adjective    in pieces[predicative heavy]
in_ruins.destroyed          adjective    in ruins[predicative heavy]
at_odds.conflicting         adjective    at odds[predicative heavy] (theme:with?)
in_flames.burning           adjective    in flames[predicative heavy]
good.quality                adjective    good (theme:for?)
good.skilled                adjective    good (theme:at?)
good.fine                   adjective    good (theme:to+inf|that?)
good.kind                   adjective    good (theme:to?)
in_good_spirits.cheerful    adjective    in good spirits[predicative heavy] ; in high spirits[predicative heavy]
to_go.takeaway              adjective    to go[predicative heavy] ; takeaway:attributive
just.fair                   adjective    just
up.awake                    adjective    up cost=1/0
out.absent                  adjective    out
european.continent          adjective    European
in_need.poor                adjective    in need[predicative heavy]
other.different             adjective    other:attributive[sequential]
new.recent                  adjective    new:graded
state.relational            adjective    state:attributive
out_of_work.jobless         adjective    out of work[predicative heavy]
in_use.active               adjective    in use[predicative heavy]
right.side                  adjective    right:attributive ; right-hand:attributive
only.sole                   adjective    only:attributive
country.relational          adjective    country:attributive
over.finished               adjective    over cost=1/0
then.former                 adjective    then:attributive
union.relational            adjective    union:attributive ; trade union:attributive
great.large                 adjective    great:graded
great.excellent             adjective    great
even.level                  adjective    even:participial
back.rear_adj               adjective    back:attributive ; rear:attributive
back.returned               adjective    back
still.motionless            adjective    still
long.length                 adjective    long:graded
world.relational            adjective    world:attributive
important.significant       adjective    important (theme:to+inf|that|for|to?)
at_issue.disputed           adjective    at issue[predicative heavy]
out_of_place.odd            adjective    out of place[predicative heavy]
in_place.ready              adjective    in place[predicative heavy]
out_of_the_question.excluded adjective    out of the question[predicative heavy]
same.identical              adjective    same:attributive
the_same.alike              adjective    the same (theme:as?)
high.level                  adjective    high:graded
high.tall                   adjective    high:graded
down.sad                    adjective    down
down.broken                 adjective    down
off.switched                adjective    off cost=2/0
off_limits.forbidden        adjective    off limits[predicative heavy] ; off-limits
own.personal                adjective    own:attributive
in_love.enamoured           adjective    in love[predicative heavy] (theme:with?)
system.relational           adjective    system:attributive
home.domestic               adjective    home:attributive
under_way.ongoing           adjective    under way[predicative heavy] ; underway
old.aged                    adjective    old:graded
old.former                  adjective    old:graded
late.delayed                adjective    late (theme:for?)
late.advanced               adjective    late:attributive
late.dead                   adjective    late:attributive
out_of_order.broken         adjective    out of order[predicative heavy] ; out of service[predicative heavy]
in_order.tidy               adjective    in order[predicative heavy]
government.relational       adjective    government:attributive
child.relational            adjective    child:attributive
next.coming                 adjective    next[sequential]
live.broadcast              adjective    live
live.alive                  adjective    live:attributive
public.open                 adjective    public
school.relational           adjective    school:attributive
little.small                adjective    little
on_the_run.fugitive         adjective    on the run[predicative heavy]
level.flat                  adjective    level
social.society              adjective    social
national.nation             adjective    national
open.not_closed             adjective    open:participial (theme:to?)
political.politics          adjective    political
human.species               adjective    human
set.fixed                   adjective    set:attributive
all_set.ready               adjective    all set
community.relational        adjective    community:attributive
mean.nasty                  adjective    mean:graded (theme:to?)
mean.average                adjective    mean:attributive
sure.certain                adjective    sure (theme:of|about|that|wh|to+inf?)
family.relational           adjective    family:attributive
economic.economy            adjective    economic
in_agreement.concurring     adjective    in agreement[predicative heavy] (theme:with?)
future.coming               adjective    future:attributive
big.size                    adjective    big:graded
against_the_law.illegal     adjective    against the law
lead.main                   adjective    lead:attributive
in_the_lead.ahead           adjective    in the lead[predicative heavy]
base.relational             adjective    base:attributive
different.unlike            adjective    different (theme:from|to?)
on_the_move.active          adjective    on the move[predicative heavy]
possible.feasible           adjective    possible (theme:to+inf|that|for+to?)
possible.potential          adjective    possible:attributive
on_hold.waiting             adjective    on hold[predicative heavy]
clear.plain                 adjective    clear:graded (theme:that|wh?)
clear.unobstructed          adjective    clear:graded
clear.transparent           adjective    clear:graded
few_and_far_between.rare    adjective    few and far between:participial
far.distant                 adjective    far (theme:from?) ; far away (theme:from?)
able.capable                adjective    able (theme:to+inf?)
small.size                  adjective    small:graded
small.amount                adjective    small:graded
free.unconstrained          adjective    free:graded (theme:to+inf|from|of?)
free.no_cost                adjective    free cost=0.5/0 ; free of charge
in_power.ruling             adjective    in power[predicative heavy]
large.size                  adjective    large:graded
at_large.free               adjective    at large[predicative heavy]
present.attending           adjective    present (theme:at|in?)
present.current             adjective    present:attributive (theme:at|in?)
international.global        adjective    international
business.relational         adjective    business:attributive
in_force.valid              adjective    in force[predicative heavy] ; in effect[predicative heavy]
on_leave.absent             adjective    on leave[predicative heavy]
left.side_adj               adjective    left:attributive ; left-hand:attributive
left_over.remaining         adjective    left over
real.actual                 adjective    real
out_of_control.wild         adjective    out of control[predicative heavy]
under_control.managed       adjective    under control[predicative heavy]
in_good_health.well         adjective    in good health[predicative heavy]
health.relational           adjective    health:attributive
on_the_line.at_stake        adjective    on the line[predicative heavy]
city.relational             adjective    city:attributive
bad.poor                    adjective    bad
bad.serious                 adjective    bad
bad.wicked                  adjective    bad
away.absent                 adjective    away
car.relational              adjective    car:attributive
night.relational            adjective    night:attributive
early.first                 adjective    early:graded:attributive
early.premature             adjective    early:graded
early.ahead_adj             adjective    early:graded
energy.relational           adjective    energy:attributive
common.frequent             adjective    common (theme:to?)
common.shared               adjective    common (theme:to?) cost=6/0
common.ordinary             adjective    common:attributive cost=1.5/0
hard.difficult              adjective    hard:graded (theme:to+inf?)
hard.solid                  adjective    hard:graded
in_good_form.fit            adjective    in good form[predicative heavy] ; on form:british[predicative heavy]
full.filled                 adjective    full:graded (theme:of?) cost=0.5/0
full.complete               adjective    full:attributive
full.sated                  adjective    full
whole.entire                adjective    whole:attributive
kind.nice                   adjective    kind:graded (theme:to?)
one_of_a_kind.unique        adjective    one of a kind
of_this_kind.such           adjective    of this kind[predicative heavy] ; of that kind[predicative heavy]
general.overall             adjective    general
close.tight                 adjective    close:graded:attributive cost=2/0
close.contest               adjective    close:graded cost=1.5/0
food.relational             adjective    food:attributive
financial.money             adjective    financial
side.lateral                adjective    side:attributive
wrong.incorrect             adjective    wrong
wrong.unsuitable            adjective    wrong:attributive
wrong.immoral               adjective    wrong
young.age                   adjective    young:graded
head.chief_adj              adjective    head:attributive
further.additional          adjective    further:attributive
low.level                   adjective    low:graded
low.height                  adjective    low:graded
particular.specific         adjective    particular
particular.fussy            adjective    particular (theme:about?)
at_war.state                adjective    at war[predicative heavy] (theme:with?)
court.relational            adjective    court:attributive
single.sole                 adjective    single:attributive
single.unmarried            adjective    single
budget.relational           adjective    budget:attributive
on_offer.available          adjective    on offer[predicative heavy]
top.best                    adjective    top:attributive
top.upper                   adjective    top:attributive
over_the_top.excessive      adjective    over the top[predicative heavy]
following.next              adjective    following:attributive tags=ADJ|GER cost=-0.5/0
minute.tiny                 adjective    minute
trade.relational            adjective    trade:attributive
welcome.wanted              adjective    welcome
true.factual                adjective    true:graded
true.genuine                adjective    true:attributive
true.faithful               adjective    true (theme:to?)
light.pale                  adjective    light:graded {software} cost=0/never
light.pale                  adjective    light:graded cost=1.5/0
body.relational             adjective    body:attributive
legal.of_law                adjective    legal
legal.lawful                adjective    legal
current.present             adjective    current:attributive
out_of_reach.far            adjective    out of reach[predicative heavy]
within_reach.near           adjective    within reach[predicative heavy]
in_good_condition.state     adjective    in good condition[predicative heavy]
happy.glad                  adjective    happy:graded (theme:to+inf|that|about?)
happy.satisfied             adjective    happy:graded (theme:with?)
major.important             adjective    major
local.nearby                adjective    local
strong.powerful             adjective    strong:graded
strong.solid                adjective    strong:graded
strong.firm                 adjective    strong:graded
easy.simple                 adjective    easy:graded (theme:to+inf?)
white.color                 adjective    white:graded
in_office.serving           adjective    in office[predicative heavy]
certain.sure                adjective    certain (theme:of|about|that|to+inf?)
subject.liable              adjective    subject (theme:to?)
necessary.needed            adjective    necessary (theme:for|to|to+inf?)
record.unprecedented        adjective    record:attributive
in_effect.in_force          adjective    in effect[predicative heavy]
american.nation             adjective    American
music.relational            adjective    music:attributive
student.relational          adjective    student:attributive
up_to_date.current          adjective    up to date[predicative heavy] ; up-to-date
out_of_date.obsolete        adjective    out of date[predicative heavy] ; outdated:participial
past.previous               adjective    past:attributive[sequential]
short.length                adjective    short:graded
short.height                adjective    short:graded
short.lacking               adjective    short (theme:of|on?)
at_risk.endangered          adjective    at risk[predicative heavy]
on_fire.burning             adjective    on fire[predicative heavy]
due.owed                    adjective    due (theme:to?)
due.expected                adjective    due
black.color                 adjective    black:graded
black_and_white.monochrome  adjective    black and white ; black-and-white
special.particular          adjective    special
sound.healthy               adjective    sound:graded
sound.relational            adjective    sound:attributive
standard.usual              adjective    standard
video.relational            adjective    video:attributive
air.aviation                adjective    air:attributive
final.last                  adjective    final
final.definitive            adjective    final
tax.relational              adjective    tax:attributive
difficult.hard              adjective    difficult (theme:to+inf?)
bank.relational             adjective    bank:attributive ; banking:attributive
available.on_hand           adjective    available (theme:to|for?)
nice.pleasant               adjective    nice:graded
nice.kind                   adjective    nice:graded (theme:to?) cost=1.5/0
education.relational        adjective    education:attributive
medium.middle               adjective    medium
serious.grave               adjective    serious
serious.earnest             adjective    serious (theme:about?)
in_progress.ongoing         adjective    in progress[predicative heavy]
road.relational             adjective    road:attributive
key.crucial                 adjective    key (theme:to?)
objective.unbiased          adjective    objective
main.principal              adjective    main:attributive
out_of_focus.blurred        adjective    out of focus[predicative heavy]
south.southern              adjective    south:attributive
south_american.region       adjective    South American
university.relational       adjective    university:attributive
individual.single           adjective    individual
police.relational           adjective    police:attributive
election.relational         adjective    election:attributive
french.nation               adjective    French
specific.particular         adjective    specific (theme:to?)
specific.precise            adjective    specific
in_demand.sought            adjective    in demand[predicative heavy]
express.fast                adjective    express:attributive
express.explicit            adjective    express:attributive
chance.accidental           adjective    chance:attributive
behind.late                 adjective    behind ; behind schedule[predicative heavy]
complete.whole              adjective    complete
complete.finished           adjective    complete
complete.finished           adjective    complete[predicative heavy] {software} cost=-0.5/-1.5
under_review.examined       adjective    under review[predicative heavy]
various.diverse             adjective    various
living.alive                adjective    living:participial
heart.relational            adjective    heart:attributive
model.exemplary             adjective    model:attributive
quality.good                adjective    quality:attributive
alone.solitary              adjective    alone
pretty.attractive           adjective    pretty:graded
ready.prepared              adjective    ready (theme:to+inf|for?)
land.relational             adjective    land:attributive
phone.relational            adjective    phone:attributive
foreign.abroad              adjective    foreign (theme:to?)
outside.external            adjective    outside:attributive
in_charge.responsible       adjective    in charge[predicative heavy] (theme:of?)
positive.favorable          adjective    positive
positive.sure               adjective    positive (theme:that|about?)
north.northern              adjective    north:attributive
north_american.region       adjective    North American
near.close                  adjective    near:graded
above.mentioned             adjective    above:attributive
animal.relational           adjective    animal:attributive
paper.made_of               adjective    paper:attributive
technology.relational       adjective    technology:attributive ; tech:attributive cost=0/1
fast.quick                  adjective    fast:graded
language.relational         adjective    language:attributive
ground.milled               adjective    ground:attributive
official.formal             adjective    official
art.relational              adjective    art:attributive
effective.working           adjective    effective (theme:in|against|at?)
effective.actual            adjective    effective
red.color                   adjective    red:graded:participial
red.hair                    adjective    red:graded:participial
in_the_red.debt             adjective    in the red[predicative heavy]
under_discussion.debate     adjective    under discussion[predicative heavy]
recent.new                  adjective    recent
military.army_adj           adjective    military
out_of_town.away            adjective    out of town[predicative heavy]
fine.good                   adjective    fine:graded cost=4/0
fine.acceptable             adjective    fine cost=3.5/0
fine.thin                   adjective    fine:graded
sorry.regretful             adjective    sorry (theme:for|about|to+inf|that?)
sorry.pitiful               adjective    sorry:attributive
central.middle              adjective    central
central.key                 adjective    central (theme:to?)
global.worldwide            adjective    global
global.overall              adjective    global
film.relational             adjective    film:attributive
in_a_relationship.couple    adjective    in a relationship[predicative heavy] (theme:with?)
former.previous             adjective    former:attributive
under_guarantee.covered     adjective    under guarantee[predicative heavy]
population.relational       adjective    population:attributive
priority.first              adjective    priority:attributive
fun.amusing                 adjective    fun (theme:to+inf?)
of_great_importance.major   adjective    of great importance[predicative heavy]
front.fore                  adjective    front:attributive
total.complete              adjective    total
private.nonpublic           adjective    private
green.color                 adjective    green:graded:participial
green.ecological            adjective    green:graded:participial cost=1.5/0
poor.needy                  adjective    poor:graded (theme:in?)
poor.bad                    adjective    poor:graded
in_poor_condition.state     adjective    in poor condition[predicative heavy] ; in bad condition[predicative heavy]
democratic.system           adjective    democratic
democratic.party            adjective    Democratic
in_operation.working        adjective    in operation[predicative heavy]
choice.select               adjective    choice:attributive
environmental.ecology       adjective    environmental
college.relational          adjective    college:attributive
majority.relational         adjective    majority:attributive
target.relational           adjective    target:attributive
off_balance.unsteady        adjective    off balance[predicative heavy]
personal.own                adjective    personal
west.western                adjective    west:attributive
similar.alike               adjective    similar (theme:to?)
space.relational            adjective    space:attributive
english.nation              adjective    English
direct.straight             adjective    direct
east.eastern                adjective    east:attributive
british.nation              adjective    British
essential.vital             adjective    essential (theme:to|for|to+inf?)
internal.inner              adjective    internal
round.shape                 adjective    round:graded
fundamental.basic           adjective    fundamental (theme:to?)
summer.relational           adjective    summer:attributive
london.relational           adjective    London:attributive
significant.important       adjective    significant
safe_and_sound.unhurt       adjective    safe and sound[predicative heavy]
safe.harmless               adjective    safe:graded
safe.protected              adjective    safe:graded
beautiful.lovely            adjective    beautiful
middle.central              adjective    middle:attributive
patient.calm                adjective    patient
in_doubt.uncertain          adjective    in doubt[predicative heavy]
sea.relational              adjective    sea:attributive
border.relational           adjective    border:attributive
material.physical           adjective    material
under_pressure.stress       adjective    under pressure[predicative heavy]
plant.relational            adjective    plant:attributive
aware.conscious             adjective    aware (theme:of|that?)
property.real_estate        adjective    property:attributive
voice.relational            adjective    voice:attributive
on_the_increase.rising      adjective    on the rise[predicative heavy] ; on the increase[predicative heavy]
natural.nature              adjective    natural
oil.relational              adjective    oil:attributive
responsible.accountable     adjective    responsible (theme:for?)
likely.probable             adjective    likely (theme:that?)
likely.liable               adjective    likely (theme:to+inf?)
simple.easy                 adjective    simple:graded
average.mean                adjective    average
above_average.high          adjective    above average
fair.just                   adjective    fair:graded
fair.pale                   adjective    fair:graded
at_a_loss.puzzled           adjective    at a loss[predicative heavy]
defense.relational          adjective    defense:attributive ; defence:british:attributive
representative.typical      adjective    representative (theme:of?)
regional.area               adjective    regional
content.happy               adjective    content (theme:with|to+inf?)
on_the_same_page.agreeing   adjective    on the same page[predicative heavy]
climate.relational          adjective    climate:attributive
perfect.ideal               adjective    perfect
civil.citizen               adjective    civil
civil.polite                adjective    civil
original.first              adjective    original
dead.lifeless               adjective    dead
dead.flat                   adjective    dead
huge.enormous               adjective    huge
up_to_the_task.capable      adjective    up to the task[predicative heavy]
inside.inner                adjective    inside:attributive
previous.earlier            adjective    previous
potential.possible          adjective    potential
sex.relational              adjective    sex:attributive
on_track.progressing        adjective    on track[predicative heavy] ; on the right track[predicative heavy]
excellent.superb            adjective    excellent
clean.not_dirty             adjective    clean:graded
clean.blank                 adjective    clean:graded
island.relational           adjective    island:attributive
hot.temperature             adjective    hot:graded
hot.spicy                   adjective    hot:graded
hot.sexy                    adjective    hot:graded
dream.ideal                 adjective    dream:attributive
entire.whole                adjective    entire:attributive
appropriate.suitable        adjective    appropriate (theme:for|to?)
medical.health              adjective    medical
out_of_touch.disconnected   adjective    out of touch[predicative heavy] (theme:with?)
joint.shared                adjective    joint:attributive
hospital.relational         adjective    hospital:attributive
cold.temperature            adjective    cold:graded
additional.extra            adjective    additional
deep.profound               adjective    deep:graded
deep.voice                  adjective    deep:graded
under_contract.bound        adjective    under contract[predicative heavy]
cool.chilly                 adjective    cool:graded
cool.great                  adjective    cool:graded
cool.distant                adjective    cool:graded
cool.calm                   adjective    cool:graded
hurt.injured                adjective    hurt
basic.fundamental           adjective    basic
professional.work           adjective    professional
nuclear.atomic              adjective    nuclear
labour.party                adjective    Labour:attributive
in_stock.available          adjective    in stock[predicative heavy]
out_of_stock.unavailable    adjective    out of stock[predicative heavy]
criminal.illegal            adjective    criminal
criminal.law                adjective    criminal:attributive
agricultural.farming        adjective    agricultural
on_strike.stopped           adjective    on strike[predicative heavy]
wide_open.state             adjective    wide open:participial
wide.broad                  adjective    wide:graded
glad.happy                  adjective    glad (theme:to+inf|that|about?)
on_duty.working             adjective    on duty[predicative heavy]
off_duty.resting            adjective    off duty[predicative heavy] ; off-duty
gold.material               adjective    gold:attributive
on_the_agenda.planned       adjective    on the agenda[predicative heavy]
blood.relational            adjective    blood:attributive
successful.achieved         adjective    successful
modern.current              adjective    modern
federal.state               adjective    federal
independent.free            adjective    independent (theme:of|from?)
used.second_hand            adjective    used:attributive ; second-hand
technical.technique         adjective    technical
river.relational            adjective    river:attributive
born.native                 adjective    born
cell.relational             adjective    cell:attributive
computer.relational         adjective    computer:attributive
german.nation               adjective    German
fit.healthy                 adjective    fit:graded
fit.suitable                adjective    fit (theme:for|to+inf?)
active.busy                 adjective    active
light_blue.color            adjective    light blue
blue.colour                 adjective    blue:graded
western.west                adjective    western
dark.dim                    adjective    dark:graded
dark.shade                  adjective    dark:graded
in_the_dark.ignorant        adjective    in the dark[predicative heavy]
dark_blue.colour            adjective    dark blue
chief.main                  adjective    chief:attributive
equal.same                  adjective    equal (theme:to?)
chinese.nation              adjective    Chinese
rich.wealthy                adjective    rich:graded (theme:in?)
russian.nation              adjective    Russian
cultural.culture            adjective    cultural
annual.yearly               adjective    annual
christian.religion          adjective    Christian
firm.solid                  adjective    firm:graded
farm.relational             adjective    farm:attributive
top_secret.hidden           adjective    top secret ; top-secret
secret.hidden_a             adjective    secret
overall.total               adjective    overall:attributive
double.twofold              adjective    double
cross.angry                 adjective    cross (theme:with?)
daily.everyday              adjective    daily
in_motion.moving            adjective    in motion[predicative heavy]
correct.right               adjective    correct
separate.distinct           adjective    separate (theme:from?)
crazy.mad                   adjective    crazy:graded (theme:about?)
female.woman                adjective    female
female.animal               adjective    female
popular.liked               adjective    popular (theme:with|among?)
under_threat.danger         adjective    under threat[predicative heavy]
normal.usual                adjective    normal
under_arrest.police         adjective    under arrest[predicative heavy]
in_difficulty.struggling    adjective    in difficulty[predicative heavy]
illegal.unlawful            adjective    illegal
heavy.weighty               adjective    heavy:graded
heavy.intense               adjective    heavy:graded
commercial.trade            adjective    commercial
alternative.other           adjective    alternative
repeat.forced               adjective    repeat:attributive
amazing.wonderful           adjective    amazing:participial
dangerous.risky             adjective    dangerous
funny.amusing               adjective    funny:graded
funny.odd                   adjective    funny:graded
busy.occupied               adjective    busy:graded (theme:with|ing?) cost=3.5/0
busy.full                   adjective    busy:graded
external.outside            adjective    external
prime.main                  adjective    prime:attributive
lay.secular                 adjective    lay:attributive
below_average.low           adjective    below average
sustainable.lasting         adjective    sustainable
spot_on.exact               adjective    spot on
under_construction.building adjective    under construction[predicative heavy]
secure.safe                 adjective    secure
straight.not_bent           adjective    straight:graded
straight.hetero             adjective    straight
straight.consecutive        adjective    straight:attributive
straight.frank              adjective    straight:graded
quick.fast                  adjective    quick:graded
negative.bad                adjective    negative
extra.additional            adjective    extra:attributive
glass.material_a            adjective    glass:attributive
damn.cursed                 adjective    damn:attributive ; damned:attributive
legislative.law             adjective    legislative
complex.intricate           adjective    complex
favorite.preferred          adjective    favorite ; favourite:british
afraid.scared               adjective    afraid
slow.not_fast               adjective    slow:graded (theme:to+inf?)
structural.structure        adjective    structural
expert.skilled              adjective    expert
critical.judging            adjective    critical (theme:of?)
critical.vital              adjective    critical (theme:to|for?) cost=1.5/0
stupid.dumb                 adjective    stupid
brown.colour                adjective    brown:graded
crucial.vital               adjective    crucial (theme:to|for?)
impossible.not_possible     adjective    impossible (theme:to+inf?)
super.great                 adjective    super
in_good_shape.fit           adjective    in good shape[predicative heavy] ; in shape[predicative heavy]
out_of_shape.unfit          adjective    out of shape[predicative heavy]
in_bad_shape.poor           adjective    in bad shape[predicative heavy]
proper.right                adjective    proper:attributive
adult.grown                 adjective    adult
okay.acceptable             adjective    okay ; OK ; ok cost=0/never
regular.steady              adjective    regular
regular.ordinary            adjective    regular
sick.ill                    adjective    sick:graded
on_sick_leave.absent        adjective    on sick leave[predicative heavy]
weather.relational          adjective    weather:attributive
under_the_weather.unwell    adjective    under the weather[predicative heavy]
broad.wide                  adjective    broad:graded
eastern.east                adjective    eastern
rural.country               adjective    rural
industrial.industry         adjective    industrial
in_danger.threatened        adjective    in danger[predicative heavy]
out_of_danger.safe          adjective    out of danger[predicative heavy]
under_consideration.study   adjective    under consideration[predicative heavy] ; under review[predicative heavy]
liberal.politics            adjective    liberal
proud.pleased               adjective    proud:graded (theme:of|to+inf|that?)
warm.temperature            adjective    warm:graded
warm.friendly               adjective    warm:graded
minority.relational         adjective    minority:attributive
in_the_minority.outnumbered adjective    in the minority[predicative heavy]
northern.north              adjective    northern
for_sale.offered            adjective    for sale[predicative heavy]
on_sale.available           adjective    on sale[predicative heavy]
relevant.pertinent          adjective    relevant (theme:to?)
religious.faith             adjective    religious
new.unused                  adjective    brand new ; brand-new ; new:graded
brand_new.unused            adjective    brand new ; brand-new
actual.real                 adjective    actual:attributive
scientific.science          adjective    scientific
hard_of_hearing.deaf        adjective    hard of hearing:participial
port.relational             adjective    port:attributive
minimum.least_a             adjective    minimum:attributive
useful.helpful              adjective    useful (theme:for|to?)
wood.material_a             adjective    wood:attributive
on_loan.lent                adjective    on loan[predicative heavy]
south_african.nation        adjective    South African
african.continent           adjective    African
african_american.us         adjective    African American ; African-American
brain.relational            adjective    brain:attributive
stone.material              adjective    stone:attributive
physical.body               adjective    physical
primary.main                adjective    primary:attributive
forest.relational           adjective    forest:attributive
mass.large                  adjective    mass:attributive
practical.useful            adjective    practical
traditional.customary       adjective    traditional
prison.relational           adjective    prison:attributive
executive.power             adjective    executive:attributive
cheap.price                 adjective    cheap:graded
cheap.stingy                adjective    cheap:graded cost=4/0
cheap.shoddy                adjective    cheap:graded
vital.essential             adjective    vital (theme:to|for?)
careful.cautious            adjective    careful
careful.thorough            adjective    careful
healthy.wholesome           adjective    healthy:graded
healthy.well                adjective    healthy:graded cost=2/0
in_debt.owing               adjective    in debt[predicative heavy]
broke.penniless             adjective    broke
smart.clever                adjective    smart:graded
smart.elegant               adjective    smart:graded cost=1.5/0
emergency.relational        adjective    emergency:attributive
television.relational       adjective    television:attributive ; TV:attributive cost=0/1
male.man                    adjective    male
male.animal                 adjective    male
senior.rank                 adjective    senior:attributive
spanish.nation              adjective    Spanish
far_apart.distant           adjective    far apart
irish.nation                adjective    Irish
winter.relational           adjective    winter:attributive
strange.odd                 adjective    strange:graded
strange.unfamiliar          adjective    strange:attributive
sad.unhappy                 adjective    sad:graded (theme:to+inf|that|about?)
sad.regrettable             adjective    sad:graded
budgetary.budget            adjective    budgetary
skin.relational             adjective    skin:attributive
skin_and_bones.thin         adjective    skin and bones
sweet.taste                 adjective    sweet:graded
sweet.kind                  adjective    sweet:graded
select.exclusive            adjective    select:attributive
parliamentary.parliament    adjective    parliamentary
southern.south              adjective    southern
out_of_print.unavailable    adjective    out of print[predicative heavy]
terrorist.relational        adjective    terrorist:attributive
in_flower.blooming          adjective    in flower[predicative heavy] ; in bloom[predicative heavy]
fat.obese                   adjective    fat:graded
enemy.hostile               adjective    enemy:attributive
administrative.office       adjective    administrative
sexual.sex                  adjective    sexual
well_done.cooked            adjective    well done ; well-done
prior.earlier               adjective    prior:attributive
in_the_same_boat.alike      adjective    in the same boat[predicative heavy]
in_shock.stunned            adjective    in shock[predicative heavy]
japanese.nation             adjective    Japanese
initial.first               adjective    initial:attributive
acting.interim              adjective    acting:attributive tags=ADJ|GER|PAST
in_bad_taste.vulgar         adjective    in bad taste[predicative heavy] ; in poor taste[predicative heavy]
powerful.strong             adjective    powerful
weak.feeble                 adjective    weak:graded
weak.drink                  adjective    weak:graded
milk.relational             adjective    milk:attributive
unable.incapable            adjective    unable (theme:to+inf?)
mobile.movable              adjective    mobile
fresh.food                  adjective    fresh:graded
fresh.new                   adjective    fresh:attributive cost=2/0
multiple.many               adjective    multiple
monetary.money              adjective    monetary
in_fashion.trendy           adjective    in fashion[predicative heavy]
out_of_fashion.dated        adjective    out of fashion[predicative heavy]
youth.young                 adjective    youth:attributive
wonderful.marvellous        adjective    wonderful
willing.ready               adjective    willing:participial (theme:to+inf?)
muslim.religion             adjective    Muslim
famous.known                adjective    famous (theme:for?)
dry.not_wet                 adjective    dry:graded
dry.humour                  adjective    dry:graded cost=4/0
dry.dull                    adjective    dry:graded
shut.closed                 adjective    shut
expensive.costly            adjective    expensive
competitive.strong          adjective    competitive
competitive.market          adjective    competitive
competitive.person          adjective    competitive
italian.nation              adjective    Italian
tough.difficult             adjective    tough:graded (theme:on?)
tough.strict                adjective    tough:graded (theme:on?)
tough.strong                adjective    tough:graded
gay.homosexual              adjective    gay
indian.nation               adjective    Indian
unacceptable.intolerable    adjective    unacceptable
obvious.clear               adjective    obvious (theme:to?)
awesome.great               adjective    awesome
domestic.national           adjective    domestic cost=2/0
domestic.home               adjective    domestic
net.after_tax               adjective    net:attributive cost=1/0
grand.imposing              adjective    grand:graded
off_topic.irrelevant        adjective    off topic[predicative heavy] ; off-topic
in_the_making.forming       adjective    in the making[predicative heavy]
on_display.shown            adjective    on display[predicative heavy]
custom.tailored             adjective    custom:attributive ; custom-made
honest.truthful             adjective    honest
ad_hoc.special              adjective    ad hoc
republican.politics         adjective    Republican ; republican
efficient.effective         adjective    efficient
strategic.strategy          adjective    strategic
bottom.lower                adjective    bottom:attributive
square.shape_a              adjective    square
suspect.dubious             adjective    suspect
chemical.chemistry          adjective    chemical
considerable.large          adjective    considerable
metal.material_a            adjective    metal:attributive
sufficient.enough           adjective    sufficient (theme:for|to+inf?)
socialist.politics          adjective    socialist
reasonable.sensible         adjective    reasonable
wage.relational             adjective    wage:attributive
based.located               adjective    based:participial (theme:in|at?)
based.founded               adjective    based:participial (theme:on|upon?)
constitutional.law          adjective    constitutional
on_edge.nervous             adjective    on edge[predicative heavy]
terrible.awful              adjective    terrible
terrible.bad                adjective    terrible (theme:at?)
resident.living             adjective    resident
urgent.pressing             adjective    urgent
lucky.fortunate             adjective    lucky:graded
holy.sacred                 adjective    holy:graded
royal.king                  adjective    royal
core.central                adjective    core:attributive
capable.able                adjective    capable (theme:of?)
novel.new                   adjective    novel
concrete.real               adjective    concrete
concrete.material_a         adjective    concrete:attributive
angry.cross                 adjective    angry:graded (theme:with|at?)
angry.about                 adjective    angry:graded (theme:about|that?)
humanitarian.aid            adjective    humanitarian
mental.mind                 adjective    mental
comprehensive.complete      adjective    comprehensive
comprehensive.insurance     adjective    comprehensive
wild.untamed                adjective    wild:graded
wild.crazy                  adjective    wild:graded
real_estate.relational      adjective    real estate:attributive
alive.living                adjective    alive
alive_and_well.thriving     adjective    alive and well
later.subsequent            adjective    later:attributive
weird.odd                   adjective    weird:graded
massive.huge                adjective    massive
immediate.instant           adjective    immediate
conservative.politics       adjective    conservative
conservative.cautious       adjective    conservative
ambitious.aspiring          adjective    ambitious
sensitive.feeling           adjective    sensitive (theme:to?)
sensitive.delicate          adjective    sensitive (theme:to?)
working.relational          adjective    working:attributive
working.employed            adjective    working:attributive
mad.crazy                   adjective    mad:graded
mad.angry                   adjective    mad:graded (theme:at|with?)
maximum.greatest            adjective    maximum
genuine.real                adjective    genuine
genuine.sincere             adjective    genuine
ill.sick                    adjective    ill
rare.uncommon               adjective    rare:graded
rare.meat                   adjective    rare cost=4/0
dear.beloved                adjective    dear:graded
acceptable.tolerable        adjective    acceptable
grateful.thankful           adjective    grateful (theme:for? goal:to?)
united.joined               adjective    united:participial
united.solidarity           adjective    united:participial
solid.firm                  adjective    solid
solid.pure                  adjective    solid
at_fault.guilty             adjective    at fault[predicative heavy]
unique.only                 adjective    unique
permanent.lasting           adjective    permanent
in_decline.falling          adjective    in decline[predicative heavy]
junior.younger              adjective    junior
historical.past             adjective    historical
immigrant.relational        adjective    immigrant:attributive
opposite.contrary           adjective    opposite
rail.relational             adjective    rail:attributive ; railway:attributive
institutional.official      adjective    institutional
friendly.kind               adjective    friendly:graded
detailed.thorough           adjective    detailed:participial
minor.small                 adjective    minor
contrary.opposed            adjective    contrary (theme:to?)
quiet.calm                  adjective    quiet:graded
quiet.discreet              adjective    quiet
strict.severe               adjective    strict:graded
giant.huge                  adjective    giant
urban.city                  adjective    urban
silver.material             adjective    silver
extreme.utmost              adjective    extreme
evil.wicked                 adjective    evil
assistant.deputy            adjective    assistant:attributive
iron.material               adjective    iron:attributive
frank.candid                adjective    frank
long_term.duration          adjective    long-term
consistent.coherent         adjective    consistent (theme:with?)
consistent.steady           adjective    consistent
greek.nation                adjective    Greek
brief.short                 adjective    brief:graded
native.birth                adjective    native cost=4/0
native.indigenous           adjective    native
mutual.reciprocal           adjective    mutual
pilot.trial                 adjective    pilot:attributive
for_rent.available          adjective    for rent[predicative heavy]
beyond_repair.irreparable   adjective    beyond repair[predicative heavy]
mediterranean.regional      adjective    Mediterranean
upset.distressed            adjective    upset (theme:about|by?)
rapid.fast                  adjective    rapid
latter.last                 adjective    latter:attributive
enormous.huge               adjective    enormous
electronic.device           adjective    electronic
tall.height                 adjective    tall:graded
given.specified             adjective    given:attributive
asian.regional              adjective    Asian
flat.level                  adjective    flat:graded
flat.battery                adjective    flat
flat.outright               adjective    flat:attributive
substantial.large           adjective    substantial
steel.material              adjective    steel:attributive
usual.habitual              adjective    usual
classic.typical             adjective    classic
temporary.brief             adjective    temporary
empty.void                  adjective    empty:graded
turkish.nation              adjective    Turkish
in_a_rush.hurried           adjective    in a rush[predicative heavy]
magic.magical               adjective    magic
lovely.charming             adjective    lovely:graded
lovely.pleasant             adjective    lovely
valuable.precious           adjective    valuable
coming.next                 adjective    coming:attributive tags=ADJ|GER|PAST ; upcoming:attributive
canadian.nation             adjective    Canadian
patent.obvious              adjective    patent
familiar.known              adjective    familiar
motor.car                   adjective    motor:attributive
severe.serious              adjective    severe
dutch.nation                adjective    Dutch
absolute.total              adjective    absolute
stable.steady               adjective    stable
marine.sea                  adjective    marine
relative.comparative        adjective    relative
volunteer.unpaid            adjective    volunteer:attributive
known.famous                adjective    known (theme:for|as?)
lost.astray                 adjective    lost
bound.obliged               adjective    bound (theme:by?)
civilian.nonmilitary        adjective    civilian
soft.gentle                 adjective    soft:graded
soft.yielding               adjective    soft:graded
renewable.energy            adjective    renewable
historic.momentous          adjective    historic
worldwide.global            adjective    worldwide
guilty.culpable             adjective    guilty (theme:of?)
educational.teaching        adjective    educational
in_favor.supportive         adjective    in favor[predicative heavy] (theme:of?) ; in favour:british[predicative heavy] (theme:of?)
false.untrue                adjective    false
universal.general           adjective    universal
upper.higher                adjective    upper:attributive
electric.power              adjective    electric
blind.sightless             adjective    blind (theme:to?)
drunk.intoxicated           adjective    drunk
constructive.helpful        adjective    constructive
loud.noisy                  adjective    loud:graded
tight.close                 adjective    tight:graded
tight.strict                adjective    tight cost=1.5/0
wise.sensible               adjective    wise:graded
calm.quiet                  adjective    calm:graded
cute.pretty                 adjective    cute:graded
constant.steady             adjective    constant
odd.strange                 adjective    odd:graded
odd.number                  adjective    odd
supreme.highest             adjective    supreme
advertising.relational      adjective    advertising:attributive
lower.inferior              adjective    lower:attributive
oral.spoken                 adjective    oral
oral.medicine               adjective    oral
palestinian.nation          adjective    Palestinian
wanted.sought               adjective    wanted:participial
fantastic.great             adjective    fantastic
folk.traditional            adjective    folk:attributive
bright.shining              adjective    bright:graded
bright.clever               adjective    bright:graded
bright.promising            adjective    bright:graded
binding.obligatory          adjective    binding:participial
swedish.nation              adjective    Swedish
ancient.old                 adjective    ancient
ancient.antiquity           adjective    ancient:attributive
transparent.clear           adjective    transparent
fake.false                  adjective    fake
limited.restricted          adjective    limited:participial (theme:to?)
comfortable.cosy            adjective    comfortable
comfortable.at_ease         adjective    comfortable (theme:with?) cost=2/0
comfortable.well_off        adjective    comfortable cost=1.5/0
uniform.same                adjective    uniform
orange.colour               adjective    orange
corporate.business          adjective    corporate:attributive
hungry.starved              adjective    hungry:graded
hungry.eager                adjective    hungry (theme:for?)
yellow.colour               adjective    yellow
formal.official             adjective    formal
formal.ceremonious          adjective    formal
regulatory.rules            adjective    regulatory
telephone.relational        adjective    telephone:attributive
cutting.sarcastic           adjective    cutting:participial
soviet.nation               adjective    Soviet
on_a_diet.slimming          adjective    on a diet[predicative heavy]
diet.light                  adjective    diet:attributive
polish.nation               adjective    Polish
adequate.enough             adjective    adequate
cross_border.frontier       adjective    cross-border
fucking.intensifier         adjective    fucking:attributive
extensive.wide              adjective    extensive
academic.university         adjective    academic
salt.salty                  adjective    salt:attributive
outstanding.excellent       adjective    outstanding:participial
outstanding.pending         adjective    outstanding:participial cost=1.5/0
creative.inventive          adjective    creative
cream.colour                adjective    cream
judicial.court              adjective    judicial
raw.uncooked                adjective    raw cost=4/0
raw.unprocessed             adjective    raw
pure.unmixed                adjective    pure:graded
golden.gold                 adjective    golden:participial
vast.huge                   adjective    vast
household.domestic          adjective    household:attributive
accurate.exact              adjective    accurate
ideal.perfect               adjective    ideal
ongoing.current             adjective    ongoing:participial
moral.ethical               adjective    moral
emotional.feeling           adjective    emotional
emotional.moved             adjective    emotional
peaceful.nonviolent         adjective    peaceful cost=6/0
peaceful.calm               adjective    peaceful
reverse.backward            adjective    reverse:attributive
incredible.amazing          adjective    incredible
communist.political         adjective    communist
ethnic.people               adjective    ethnic
at_play.involved            adjective    at stake[predicative heavy] ; at play[predicative heavy]
attractive.appealing        adjective    attractive
peak.maximum                adjective    peak:attributive
israeli.nation              adjective    Israeli
exclusive.sole              adjective    exclusive
exclusive.select            adjective    exclusive
ordinary.normal             adjective    ordinary
out_of_the_ordinary.unusual adjective    out of the ordinary[predicative heavy]
catholic.religion           adjective    Catholic
so_called.alleged           adjective    so-called:attributive tags=ADJ|GER|PAST
in_a_hurry.rushed           adjective    in a hurry[predicative heavy] (theme:to+inf?)
intergovernmental.states    adjective    intergovernmental
dirty.soiled                adjective    dirty:graded
dirty.obscene               adjective    dirty cost=4/0
tiny.small                  adjective    tiny:graded
intellectual.mental         adjective    intellectual
typical.usual               adjective    typical (theme:of?)
helpful.useful              adjective    helpful
innocent.blameless          adjective    innocent
arab.nation                 adjective    Arab
flexible.supple             adjective    flexible
chocolate.flavour           adjective    chocolate:attributive
reliable.dependable         adjective    reliable
scottish.nation             adjective    Scottish
pet.favourite               adjective    pet:attributive
dependent.reliant           adjective    dependent (theme:on|upon?)
equivalent.equal            adjective    equivalent (theme:to?)
confident.sure              adjective    confident (theme:that|of|about?)
manufacturing.industrial    adjective    manufacturing:attributive
out_of_proportion.excessive adjective    out of proportion[predicative heavy]
legitimate.lawful           adjective    legitimate
principal.main              adjective    principal
out_of_breath.panting       adjective    out of breath[predicative heavy] cost=-3/0
deputy.assistant            adjective    deputy:attributive
presidential.office         adjective    presidential
operational.working         adjective    operational
exact.precise               adjective    exact
vulnerable.weak             adjective    vulnerable (theme:to?)
fiscal.tax                  adjective    fiscal
suitable.fit                adjective    suitable (theme:for?)
wet.damp                    adjective    wet:graded
wet.rainy                   adjective    wet
collective.joint            adjective    collective
voluntary.willing           adjective    voluntary
muscle.relational           adjective    muscle:attributive
characteristic.typical      adjective    characteristic (theme:of?)
retail.relational           adjective    retail:attributive
narrow.thin                 adjective    narrow:graded
narrow.slim                 adjective    narrow:attributive
in_tune.harmony             adjective    in tune[predicative heavy] (theme:with?)
out_of_tune.off_key         adjective    out of tune[predicative heavy]
secondary.lesser            adjective    secondary
plenary.full                adjective    plenary
radical.extreme             adjective    radical
gross.total                 adjective    gross
gross.disgusting            adjective    gross
gross.flagrant              adjective    gross:attributive
jewish.religion             adjective    Jewish
tourist.relational          adjective    tourist:attributive
violent.brutal              adjective    violent
islamic.religion            adjective    Islamic
unnecessary.needless        adjective    unnecessary
solo.alone                  adjective    solo
ultimate.final              adjective    ultimate
clinical.medical            adjective    clinical
twin.paired                 adjective    twin:attributive
sharp.cutting               adjective    sharp:graded
sharp.marked                adjective    sharp:graded cost=3.5/0
sharp.acute                 adjective    sharp:graded cost=4/0
grave.serious               adjective    grave
comic.funny                 adjective    comic
plain.simple                adjective    plain:graded
plain.clear                 adjective    plain:graded cost=1.5/0
plain.unpatterned           adjective    plain cost=1.5/0
plain.unflavoured           adjective    plain cost=1.5/0
unknown.strange             adjective    unknown (theme:to?)
roman.nation                adjective    Roman
mining.relational           adjective    mining:attributive
legally_binding.law         adjective    legally binding:participial
exciting.thrilling          adjective    exciting:participial
thin.slim                   adjective    thin:graded
closing.final               adjective    closing:attributive
closing.final_2             adjective    closing:attributive
navy_blue.colour            adjective    navy blue
realistic.practical         adjective    realistic
running.operating           adjective    running:participial
vegetable.plant             adjective    vegetable:attributive
nervous.anxious             adjective    nervous
random.chance               adjective    random
unfair.unjust               adjective    unfair
interior.inner              adjective    interior
olympic.games               adjective    Olympic
dumb.stupid                 adjective    dumb:graded
dumb.mute                   adjective    dumb
maritime.sea                adjective    maritime
sensible.reasonable         adjective    sensible
dramatic.striking           adjective    dramatic
fast_asleep.sleeping        adjective    fast asleep ; sound asleep
asleep.sleeping             adjective    asleep
excessive.too_much          adjective    excessive
spare.extra                 adjective    spare
pregnant.expecting          adjective    pregnant
plastic.made_of             adjective    plastic
politically_correct.polite  adjective    politically correct
organic.farming             adjective    organic cost=2/0
organic.chemistry           adjective    organic
forthcoming.next            adjective    forthcoming:participial
precise.exact               adjective    precise
off_the_hook.free           adjective    off the hook[predicative heavy]
silent.quiet                adjective    silent
ruling.governing            adjective    ruling:attributive tags=ADJ|GER|PAST
everyday.daily              adjective    everyday:attributive
weekly.each_week            adjective    weekly
south_korean.nation         adjective    South Korean
north_korean.nation         adjective    North Korean
korean.nation               adjective    Korean
decent.proper               adjective    decent
technological.technical     adjective    technological
parallel.aligned            adjective    parallel (theme:to?)
acid.sour                   adjective    acid
solar.sun                   adjective    solar
atlantic.regional           adjective    Atlantic
debut.first                 adjective    debut:attributive
decision_making.relational  adjective    decision-making:attributive
in_a_bad_mood.state         adjective    in a bad mood[predicative heavy]
in_a_good_mood.cheerful     adjective    in a good mood[predicative heavy]
in_the_mood.inclined        adjective    in the mood[predicative heavy] (theme:for|to+inf?)
bilateral.two_sided         adjective    bilateral
veteran.experienced         adjective    veteran:attributive
dynamic.lively              adjective    dynamic
subsequent.later            adjective    subsequent
premier.best                adjective    premier:attributive
nearby.close                adjective    nearby
extraordinary.amazing       adjective    extraordinary
specialist.specialized      adjective    specialist:attributive
desert.relational           adjective    desert:attributive
valid.sound                 adjective    valid
visible.seen                adjective    visible
ridiculous.absurd           adjective    ridiculous
brilliant.excellent         adjective    brilliant
brilliant.bright            adjective    brilliant
at_a_disadvantage.handicapped adjective    at a disadvantage[predicative heavy]
apparent.seeming            adjective    apparent
czech.nation                adjective    Czech
curious.inquisitive         adjective    curious (theme:about|to+inf?)
banking.relational          adjective    banking:attributive
alert.watchful              adjective    alert
on_alert.ready              adjective    on alert[predicative heavy]
portuguese.nation           adjective    Portuguese
burning.hot                 adjective    burning:attributive
impressive.striking         adjective    impressive
innovative.new              adjective    innovative
hanging.suspended           adjective    hanging:participial
progressive.gradual         adjective    progressive
progressive.reformist       adjective    progressive
teen.adolescent             adjective    teen:attributive
higher.superior             adjective    higher (theme:to?)
needed.necessary            adjective    needed:participial (theme:for|to+inf?)
remote.far                  adjective    remote
remote.network              adjective    remote {software} cost=0/never
remote.network              adjective    remote cost=4/0
remote.slight               adjective    remote cost=1.5/0
at_ease.relaxed             adjective    at ease[predicative heavy]
ill_at_ease.uneasy          adjective    ill at ease
replacement.spare           adjective    replacement:attributive
mystery.unknown             adjective    mystery:attributive
rough.coarse                adjective    rough:graded
rough.hard                  adjective    rough:graded
rough.approximate           adjective    rough
rough.sea                   adjective    rough
racist.bigoted              adjective    racist
thick.dense                 adjective    thick:graded
thick.stupid                adjective    thick:british
tragic.sad                  adjective    tragic
premium.superior            adjective    premium:attributive
gone.departed               adjective    gone
smooth.even                 adjective    smooth:graded
smooth.easy                 adjective    smooth:graded
contemporary.modern         adjective    contemporary
unusual.rare                adjective    unusual
compound.composite          adjective    compound:attributive
worthy.deserving            adjective    worthy (theme:of?)
worthy.laudable             adjective    worthy:attributive
widespread.common           adjective    widespread
elite.select                adjective    elite:attributive
intelligent.clever          adjective    intelligent
visual.sight                adjective    visual
slight.small                adjective    slight:graded
pink.colour                 adjective    pink
musical.music               adjective    musical
hip.trendy                  adjective    hip
baltic.regional             adjective    Baltic
awful.terrible              adjective    awful
boring.dull                 adjective    boring:participial
offensive.insulting         adjective    offensive
offensive.attacking         adjective    offensive
loose.slack                 adjective    loose:graded
on_the_loose.free           adjective    on the loose[predicative heavy]
loose.vague                 adjective    loose cost=1.5/0
loose.unpackaged            adjective    loose cost=1.5/0
decisive.crucial            adjective    decisive
decisive.resolute           adjective    decisive
brave.bold                  adjective    brave:graded
superior.better             adjective    superior (theme:to?)
summary.hasty               adjective    summary:attributive
monthly.each_month          adjective    monthly
inadequate.insufficient     adjective    inadequate
hungarian.nation            adjective    Hungarian
ugly.unsightly              adjective    ugly:graded
diplomatic.tactful          adjective    diplomatic
controversial.disputed      adjective    controversial
crystal_clear.plain         adjective    crystal clear
unfortunate.unlucky         adjective    unfortunate
unfortunate.unlucky_person  adjective    unfortunate
horrible.awful              adjective    horrible
alien.foreign               adjective    alien:participial (theme:to?)
alien.extraterrestrial      adjective    alien:attributive
genetic.genes               adjective    genetic
sudden.abrupt               adjective    sudden:participial
inner.inside                adjective    inner:attributive
accounting.relational       adjective    accounting:attributive
prompt.quick                adjective    prompt
rear.hind                   adjective    rear:attributive
graphic.visual              adjective    graphic
graphic.explicit            adjective    graphic cost=2/0
preliminary.initial         adjective    preliminary
nazi.political              adjective    Nazi
territorial.land            adjective    territorial
paid.salaried               adjective    paid
rebel.insurgent             adjective    rebel:attributive
auto.car                    adjective    auto:attributive
exceptional.rare            adjective    exceptional
unlikely.improbable         adjective    unlikely (theme:that|to+inf?)
elderly.old                 adjective    elderly
sole.only                   adjective    sole:attributive
intense.strong              adjective    intense
naked.nude                  adjective    naked:participial
mexican.nation              adjective    Mexican
moderate.mild               adjective    moderate
freak.abnormal              adjective    freak:attributive
textile.relational          adjective    textile:attributive
thorough.complete           adjective    thorough
liquid.flowing              adjective    liquid
gray.colour                 adjective    gray:graded ; grey:british:graded
satisfactory.adequate       adjective    satisfactory
in_full_swing.active        adjective    in full swing[predicative heavy]
nerve.relational            adjective    nerve:attributive
porn.relational             adjective    porn:attributive
involved.concerned          adjective    involved:participial (theme:in?)
involved.complex            adjective    involved:participial
related.linked              adjective    related:participial (theme:to?)
related.kin                 adjective    related:participial (theme:to?)
biological.life             adjective    biological
electrical.power            adjective    electrical
routine.usual               adjective    routine
austrian.nation             adjective    Austrian
coherent.logical            adjective    coherent
remarkable.notable          adjective    remarkable
legacy.old                  adjective    legacy:attributive
danish.nation               adjective    Danish
decided.determined          adjective    decided:participial
written.in_writing          adjective    written:participial
lean.thin                   adjective    lean:graded
accessible.reachable        adjective    accessible (theme:to?)
logical.rational            adjective    logical
audio.sound                 adjective    audio:attributive
lifetime.lifelong           adjective    lifetime:attributive
harmful.damaging            adjective    harmful (theme:to?)
generous.giving             adjective    generous (theme:to|towards?)
applicable.relevant         adjective    applicable (theme:to?)
intensive.concentrated      adjective    intensive
coastal.shore               adjective    coastal
romantic.love               adjective    romantic
romantic.amorous            adjective    romantic
desperate.hopeless          adjective    desperate
sexy.alluring               adjective    sexy:graded
electoral.voting            adjective    electoral
competent.able              adjective    competent
silly.foolish               adjective    silly:graded
painful.hurting             adjective    painful
transitional.interim        adjective    transitional
frequent.common             adjective    frequent
aggressive.hostile          adjective    aggressive
mainstream.dominant         adjective    mainstream
lung.relational             adjective    lung:attributive
starting.initial            adjective    starting:attributive
diverse.varied              adjective    diverse
mini.small                  adjective    mini:attributive
luxury.deluxe               adjective    luxury:attributive
funeral.relational          adjective    funeral:attributive
ethical.moral               adjective    ethical
narrative.storytelling      adjective    narrative
memorial.commemorative      adjective    memorial:attributive
cotton.material             adjective    cotton:attributive
mandatory.required          adjective    mandatory
dual.double                 adjective    dual:attributive
postal.mail                 adjective    postal
keen.eager                  adjective    keen:graded:participial (theme:to+inf?)
keen.fond                   adjective    keen:participial (theme:on?)
keen.sharp                  adjective    keen:graded:attributive
geographical.place          adjective    geographical ; geographic
mere.simple                 adjective    mere:attributive
beneficial.good             adjective    beneficial (theme:to|for?)
scary.frightening           adjective    scary:graded
mature.ripe                 adjective    mature
transatlantic.ocean         adjective    transatlantic
bold.daring                 adjective    bold:graded
bold.type                   adjective    bold {software} cost=0/never
bold.type                   adjective    bold cost=1.5/0
iranian.nation              adjective    Iranian
belgian.nation              adjective    Belgian
precious.valuable           adjective    precious
fancy.elegant               adjective    fancy:graded
insane.mad                  adjective    insane
eligible.qualified          adjective    eligible (theme:for|to+inf?)
missing.absent              adjective    missing:participial
missing.lost                adjective    missing:participial
spiritual.soul              adjective    spiritual
alright.acceptable          adjective    alright ; all right
unemployed.jobless          adjective    unemployed:participial
defensive.guarding          adjective    defensive
on_the_defensive.guarded    adjective    on the defensive[predicative heavy]
prominent.eminent           adjective    prominent
prominent.jutting           adjective    prominent cost=1.5/0
opening.first               adjective    opening:attributive
interim.temporary           adjective    interim:attributive
delicious.tasty             adjective    delicious
swift.fast                  adjective    swift:graded
lyric.poetic                adjective    lyric:attributive
productive.fruitful         adjective    productive
terminal.fatal              adjective    terminal
in_the_pipeline.planned     adjective    in the pipeline[predicative heavy]
variable.changing           adjective    variable
chill.relaxed               adjective    chill
absent.away                 adjective    absent (theme:from?)
rival.competing             adjective    rival:attributive
lazy.idle                   adjective    lazy:graded
intent.determined           adjective    intent (theme:on?)
overseas.foreign            adjective    overseas:attributive
brick.material              adjective    brick:attributive
conventional.usual          adjective    conventional
in_the_loop.informed        adjective    in the loop[predicative heavy]
sovereign.independent       adjective    sovereign
toxic.poisonous             adjective    toxic
tender.soft                 adjective    tender
tender.sore                 adjective    tender
credible.believable         adjective    credible
respective.own              adjective    respective
neutral.impartial           adjective    neutral
carbon_neutral.climate      adjective    carbon neutral
included.contained          adjective    included:participial (theme:in?)
married.wedded              adjective    married:participial (theme:to?)
statistical.figures         adjective    statistical
railroad.relational         adjective    railroad:attributive
manual.by_hand              adjective    manual
miracle.wonder_drug         adjective    miracle:attributive
tariff.relational           adjective    tariff:attributive
insufficient.lacking        adjective    insufficient (theme:to+inf?)
compulsory.required         adjective    compulsory
upcoming.next               adjective    upcoming:attributive
crap.bad                    adjective    crap:british
moving.touching             adjective    moving:participial cost=1.5/0
moving.mobile               adjective    moving:attributive
required.necessary          adjective    required:participial
excess.extra                adjective    excess:attributive
wee.tiny                    adjective    wee
jealous.envious             adjective    jealous (theme:of?)
distinct.separate           adjective    distinct (theme:from?)
distinct.clear              adjective    distinct:attributive
viable.workable             adjective    viable
psychological.mental        adjective    psychological
wealthy.rich                adjective    wealthy:graded
advisory.consultative       adjective    advisory
supplementary.extra         adjective    supplementary
artificial.man_made         adjective    artificial
regrettable.unfortunate     adjective    regrettable (theme:that?)
winning.victorious          adjective    winning:attributive
foremost.leading            adjective    foremost:attributive
multilateral.many_sided     adjective    multilateral
interinstitutional.bodies   adjective    interinstitutional
cruel.unkind                adjective    cruel (theme:to?)
documentary.factual         adjective    documentary:attributive
virtual.simulated           adjective    virtual
virtual.near                adjective    virtual:attributive
mineral.inorganic           adjective    mineral:attributive
virgin.untouched            adjective    virgin
moved.touched               adjective    moved:participial
evident.clear               adjective    evident (theme:that?)
saudi.nation                adjective    Saudi
leather.material            adjective    leather:attributive
informal.casual             adjective    informal
informal.colloquial         adjective    informal
lonely.alone                adjective    lonely:graded
lonely.isolated             adjective    lonely
steady.regular              adjective    steady:graded
steady.firm                 adjective    steady
bloody.gory                 adjective    bloody:graded
bloody.expletive            adjective    bloody:british:attributive
triple.threefold            adjective    triple
interesting.engaging        adjective    interesting:participial (theme:to+inf|that?)
leading.foremost            adjective    leading:attributive tags=ADJ|GER|PAST
rude.impolite               adjective    rude:graded (theme:to?)
rude.abrupt                 adjective    rude:attributive
corrupt.dishonest           adjective    corrupt
identical.same              adjective    identical (theme:to?)
continuous.unbroken         adjective    continuous
demographic.population      adjective    demographic
instant.immediate           adjective    instant
default.preset              adjective    default:attributive
pharmaceutical.drug         adjective    pharmaceutical
desirable.wanted            adjective    desirable
alike.similar               adjective    alike
meaningful.significant      adjective    meaningful
talented.gifted             adjective    talented:participial
elementary.basic            adjective    elementary
unanimous.agreed            adjective    unanimous (theme:in?)
affordable.cheap            adjective    affordable
compatible.matching         adjective    compatible (theme:with?)
absurd.silly                adjective    absurd
noble.worthy                adjective    noble
underground.buried          adjective    underground
underground.secret          adjective    underground
fluid.flowing               adjective    fluid
mechanical.machine          adjective    mechanical
pleasant.nice               adjective    pleasant
partial.incomplete          adjective    partial
partial.biased              adjective    partial
rational.logical            adjective    rational
earlier.previous            adjective    earlier:attributive
earlier.previous_2          adjective    earlier:attributive
wide_awake.sleepless        adjective    wide awake
awake.not_asleep            adjective    awake
useless.no_use              adjective    useless
residential.housing         adjective    residential
gorgeous.beautiful          adjective    gorgeous
favourable.positive         adjective    favourable:british (theme:to?) ; favorable (theme:to?)
dominant.main               adjective    dominant
racial.race                 adjective    racial
bitter.taste                adjective    bitter
bitter.fierce               adjective    bitter
comparable.similar          adjective    comparable (theme:to|with?)
brutal.violent              adjective    brutal
epic.grand                  adjective    epic
clever.smart                adjective    clever
dairy.milk                  adjective    dairy:attributive
wooden.material             adjective    wooden:participial
sold_out.exhausted          adjective    sold out ; sold-out
iraqi.nation                adjective    Iraqi
vocal.voice                 adjective    vocal
vocal.outspoken             adjective    vocal cost=2/0
harsh.severe                adjective    harsh:graded
ashamed.shame               adjective    ashamed:participial (theme:of|to+inf?)
inevitable.certain          adjective    inevitable
timely.opportune            adjective    timely
of_the_utmost_importance.major adjective    of the utmost importance[predicative heavy]
utmost.greatest             adjective    utmost:attributive
tremendous.huge             adjective    tremendous
anxious.worried             adjective    anxious
anxious.keen                adjective    anxious (theme:to+inf?)
continued.ongoing           adjective    continued:attributive tags=ADJ|GER|PAST ; continuing:attributive tags=ADJ|GER|PAST
designed.intended           adjective    designed:participial (theme:for|to+inf?)
expected.anticipated        adjective    expected:participial
shy.timid                   adjective    shy
ukrainian.nation            adjective    Ukrainian
acute.sharp                 adjective    acute
classical.traditional       adjective    classical
distant.far                 adjective    distant
awkward.embarrassing        adjective    awkward
awkward.clumsy              adjective    awkward
sincere.honest              adjective    sincere
conscious.aware             adjective    conscious (theme:of|that?)
developed.advanced          adjective    developed:participial
interested.keen             adjective    interested:participial (theme:in|to+inf?)
arctic.polar                adjective    Arctic
ecological.environment      adjective    ecological
functional.working          adjective    functional
swiss.nation                adjective    Swiss
environmentally_friendly.green adjective    environmentally friendly
blanket.general             adjective    blanket:attributive
unhappy.sad                 adjective    unhappy:graded
unhappy.displeased          adjective    unhappy (theme:with|about?)
literary.books              adjective    literary
delicate.fine               adjective    delicate
naval.navy                  adjective    naval
overwhelming.crushing       adjective    overwhelming:participial
surplus.extra               adjective    surplus
experimental.trial          adjective    experimental
bureaucratic.official       adjective    bureaucratic
finished.done               adjective    finished:participial
growing.increasing          adjective    growing:attributive tags=ADJ|GER|PAST
indigenous.native           adjective    indigenous
modest.humble               adjective    modest
municipal.town              adjective    municipal
worst.superlative           adjective    worst:attributive
amateur.unpaid              adjective    amateur
homeless.roofless           adjective    homeless
purple.color                adjective    purple
fossil.relational           adjective    fossil:attributive
finnish.nation              adjective    Finnish
multinational.global        adjective    multinational
systematic.methodical       adjective    systematic
constituent.component       adjective    constituent
standing.permanent          adjective    standing:attributive cost=1.5/0
standing.upright            adjective    standing:participial
overnight.night             adjective    overnight:attributive
tangible.real               adjective    tangible
latest.newest               adjective    latest:attributive
older.elder                 adjective    older:attributive ; elder:attributive
telling.revealing           adjective    telling:participial
chronic.lasting             adjective    chronic
explosive.volatile          adjective    explosive
indirect.roundabout         adjective    indirect
immune.system               adjective    immune:attributive
immune.protected            adjective    immune (theme:to?)
tropical.climate            adjective    tropical
increased.greater           adjective    increased:attributive tags=ADJ|GER|PAST
supposed.meant              adjective    supposed:participial (theme:to+inf?)
supposed.alleged            adjective    supposed:attributive
handsome.attractive         adjective    handsome
nasty.mean                  adjective    nasty:graded
supportive.favorable        adjective    supportive (theme:of?)
supportive.caring           adjective    supportive
blank.empty                 adjective    blank
endless.unending            adjective    endless
hilarious.funny             adjective    hilarious
protective.guarding         adjective    protective
colonial.empire             adjective    colonial
brazilian.nation            adjective    Brazilian
closed.shut                 adjective    closed:participial
established.settled         adjective    established:participial
revolutionary.radical       adjective    revolutionary
egyptian.nation             adjective    Egyptian
filling.substantial         adjective    filling:participial
lesbian.gay                 adjective    lesbian
infant.relational           adjective    infant:attributive
explicit.clear              adjective    explicit
mild.slight                 adjective    mild:graded cost=1.5/0
mild.weather                adjective    mild:graded
worse.comparative           adjective    worse
abstract.theoretical        adjective    abstract
beside_the_point.irrelevant adjective    beside the point ; off topic[predicative heavy]
uncomfortable.thing         adjective    uncomfortable
uncomfortable.uneasy        adjective    uncomfortable
divine.godly                adjective    divine
sacred.holy                 adjective    sacred:participial
horizontal.level            adjective    horizontal
imperative.vital            adjective    imperative
passive.inactive            adjective    passive
teaching.relational         adjective    teaching:attributive
integral.essential          adjective    integral
fitting.apt                 adjective    fitting:participial
lifelong.lasting            adjective    lifelong:attributive
supervisory.oversight       adjective    supervisory:attributive
deadly.lethal               adjective    deadly:graded
outer.external              adjective    outer:attributive
respiratory.breathing       adjective    respiratory
broken.damaged              adjective    broken:participial
broken.out_of_order         adjective    broken:participial
convenient.handy            adjective    convenient
profound.deep               adjective    profound
backup.spare                adjective    backup:attributive
exempt.free                 adjective    exempt (theme:from?)
elaborate.complex           adjective    elaborate
alternate.other             adjective    alternate:attributive
unclear.vague               adjective    unclear
costly.expensive            adjective    costly
casual.relaxed              adjective    casual
casual.occasional           adjective    casual
adverse.harmful             adjective    adverse
serial.series               adjective    serial:attributive
humble.modest               adjective    humble
uncertain.unsure            adjective    uncertain
pale.light                  adjective    pale:graded
vertical.upright            adjective    vertical
feminist.view               adjective    feminist
vague.unclear               adjective    vague
linguistic.language         adjective    linguistic
loyal.faithful              adjective    loyal (theme:to?)
fascinating.interesting     adjective    fascinating:participial
lesser.smaller              adjective    lesser:attributive
inclusive.open              adjective    inclusive
generic.general             adjective    generic
minimal.least               adjective    minimal
cooperative.helpful         adjective    cooperative
located.situated            adjective    located:participial
caribbean.relational        adjective    Caribbean
syrian.nation               adjective    Syrian
preventive.protective       adjective    preventive
understanding.sympathetic   adjective    understanding:participial
unprecedented.new           adjective    unprecedented:participial
suspicious.dubious          adjective    suspicious
last.final                  adjective    last[sequential]
inappropriate.unsuitable    adjective    inappropriate
numerous.many               adjective    numerous
right.correct               adjective    right
close.near                  adjective    close:graded (theme:to?)
even.number                 adjective    even:participial
light.weight                adjective    light:graded
digital.electronic          adjective    digital
online.connected            adjective    online
open_source.software        adjective    open source ; open-source
unexpected.surprising       adjective    unexpected:participial
automatic.self_acting       adjective    automatic
