# Adjectives by the frequency of their English headword, from rank 1.
of_all_kinds.various        property
in_tears.weeping            property
in_pieces.broken            property
in_ruins.destroyed          property
at_odds.conflicting         property (theme)
in_flames.burning           property
good.quality                property (theme)
good.skilled                property (theme)
good.fine                   property (theme)
good.kind                   property (theme)
in_good_spirits.cheerful    property
to_go.takeaway              property
just.fair                   property
up.awake                    property
out.absent                  property
european.continent          nationality
in_need.poor                property
other.different             property
new.recent                  property
state.relational            property
out_of_work.jobless         property
in_use.active               property
right.side                  property
only.sole                   property
country.relational          property
over.finished               property
then.former                 property
union.relational            property
great.large                 property
great.excellent             property
even.level                  property
back.rear_adj               property
back.returned               property
still.motionless            property
long.length                 property
world.relational            property
important.significant       property (theme)
at_issue.disputed           property
out_of_place.odd            property
in_place.ready              property
out_of_the_question.excluded property
same.identical              property
the_same.alike              property (theme)
high.level                  property
high.tall                   property
down.sad                    property
down.broken                 property
off.switched                property
off_limits.forbidden        property
own.personal                property
in_love.enamoured           property (theme)
system.relational           property
home.domestic               property
under_way.ongoing           property
old.aged                    property
old.former                  property
late.delayed                property (theme)
late.advanced               property
late.dead                   property
out_of_order.broken         property
in_order.tidy               property
government.relational       property
child.relational            property
next.coming                 property
live.broadcast              property
live.alive                  property
public.open                 property
school.relational           property
little.small                property
on_the_run.fugitive         property
level.flat                  property
social.society              property
national.nation             nationality
open.not_closed             property (theme)
political.politics          property
human.species               property
set.fixed                   property
all_set.ready               property
community.relational        property
mean.nasty                  property (theme)
mean.average                property
sure.certain                property (theme)
family.relational           property
economic.economy            property
in_agreement.concurring     property (theme)
future.coming               property
big.size                    property
against_the_law.illegal     property
lead.main                   property
in_the_lead.ahead           property
base.relational             property
different.unlike            property (theme)
on_the_move.active          property
possible.feasible           property (theme)
possible.potential          property
on_hold.waiting             property
clear.plain                 property (theme)
clear.unobstructed          property
clear.transparent           property
few_and_far_between.rare    property
far.distant                 property (theme)
able.capable                property (theme)
small.size                  property
small.amount                property
free.unconstrained          property (theme)
free.no_cost                property
in_power.ruling             property
large.size                  property
at_large.free               property
present.attending           property (theme)
present.current             property (theme)
international.global        property
business.relational         property
in_force.valid              property
on_leave.absent             property
left.side_adj               property
left_over.remaining         property
real.actual                 property
out_of_control.wild         property
under_control.managed       property
in_good_health.well         property
health.relational           property
on_the_line.at_stake        property
city.relational             property
bad.poor                    property (theme)
bad.serious                 property
bad.wicked                  property
away.absent                 property
car.relational              property
night.relational            property
early.first                 property
early.premature             property
early.ahead_adj             property
energy.relational           property
common.frequent             property (theme)
common.shared               property (theme)
common.ordinary             property
hard.difficult              property (theme)
hard.solid                  property (theme)
in_good_form.fit            property
full.filled                 property (theme)
full.complete               property
full.sated                  property
whole.entire                property
kind.nice                   property (theme)
one_of_a_kind.unique        property
of_this_kind.such           property
general.overall             property
close.tight                 property
close.contest               property
food.relational             property
financial.money             property
side.lateral                property
wrong.incorrect             property
wrong.unsuitable            property
wrong.immoral               property
young.age                   property
head.chief_adj              property
further.additional          property
low.level                   property
low.height                  property
particular.specific         property
particular.fussy            property (theme)
at_war.state                property (theme)
court.relational            property
single.sole                 property
single.unmarried            property
budget.relational           property
on_offer.available          property
top.best                    property
top.upper                   property
over_the_top.excessive      property
following.next              property
minute.tiny                 property
trade.relational            property
welcome.wanted              property
true.factual                property
true.genuine                property
true.faithful               property (theme)
light.pale                  property
body.relational             property
legal.of_law                property
legal.lawful                property
current.present             property
out_of_reach.far            property
within_reach.near           property
in_good_condition.state     property
happy.glad                  property (theme)
happy.satisfied             property (theme)
major.important             property
local.nearby                property
strong.powerful             property
strong.solid                property
strong.firm                 property
easy.simple                 property (theme)
white.color                 property (bearer:concrete)
in_office.serving           property
certain.sure                property (theme)
subject.liable              property (theme)
necessary.needed            property (theme)
record.unprecedented        property
in_effect.in_force          property
american.nation             nationality
music.relational            property
student.relational          property
up_to_date.current          property
out_of_date.obsolete        property
past.previous               property
short.length                property
short.height                property
short.lacking               property (theme)
at_risk.endangered          property
on_fire.burning             property
due.owed                    property (theme)
due.expected                property
black.color                 property (bearer:concrete)
black_and_white.monochrome  property
special.particular          property
sound.healthy               property
sound.relational            property
standard.usual              property
video.relational            property
air.aviation                property
final.last                  property
final.definitive            property
tax.relational              property
difficult.hard              property (theme)
bank.relational             property
available.on_hand           property (theme)
nice.pleasant               property
nice.kind                   property (theme)
education.relational        property
medium.middle               property
serious.grave               property
serious.earnest             property (theme)
in_progress.ongoing         property
road.relational             property
key.crucial                 property (theme)
objective.unbiased          property
main.principal              property
out_of_focus.blurred        property
south.southern              property
south_american.region       nationality
university.relational       property
individual.single           property
police.relational           property
election.relational         property
french.nation               nationality
specific.particular         property (theme)
specific.precise            property
in_demand.sought            property
express.fast                property
express.explicit            property
chance.accidental           property
behind.late                 property
complete.whole              property
complete.finished           property
under_review.examined       property
various.diverse             property
living.alive                property
heart.relational            property
model.exemplary             property
quality.good                property
alone.solitary              property
pretty.attractive           property
ready.prepared              property (theme)
land.relational             property
phone.relational            property
foreign.abroad              property (theme)
outside.external            property
in_charge.responsible       property (theme)
positive.favorable          property
positive.sure               property (theme)
north.northern              property
north_american.region       nationality
near.close                  property
above.mentioned             property
animal.relational           property
paper.made_of               property
technology.relational       property
fast.quick                  property
language.relational         property
ground.milled               property
official.formal             property
art.relational              property
effective.working           property (theme)
effective.actual            property
red.color                   property (bearer:concrete)
red.hair                    property (bearer:concrete)
in_the_red.debt             property
under_discussion.debate     property
recent.new                  property
military.army_adj           property
out_of_town.away            property
fine.good                   property
fine.acceptable             property
fine.thin                   property
sorry.regretful             property (theme)
sorry.pitiful               property
central.middle              property
central.key                 property (theme)
global.worldwide            property
global.overall              property
film.relational             property
in_a_relationship.couple    property (theme)
former.previous             property
under_guarantee.covered     property
population.relational       property
priority.first              property
fun.amusing                 property (theme)
of_great_importance.major   property
front.fore                  property
total.complete              property
private.nonpublic           property
green.color                 property (bearer:concrete)
green.ecological            property
poor.needy                  property (theme)
poor.bad                    property
in_poor_condition.state     property
democratic.system           property
democratic.party            property
in_operation.working        property
choice.select               property
environmental.ecology       property
college.relational          property
majority.relational         property
target.relational           property
off_balance.unsteady        property
personal.own                property
west.western                property
similar.alike               property (theme)
space.relational            property
english.nation              nationality
direct.straight             property
east.eastern                property
british.nation              nationality
essential.vital             property (theme)
internal.inner              property
round.shape                 property
fundamental.basic           property (theme)
summer.relational           property
london.relational           property
significant.important       property
safe_and_sound.unhurt       property
safe.harmless               property
safe.protected              property
beautiful.lovely            property
middle.central              property
patient.calm                property
in_doubt.uncertain          property
sea.relational              property
border.relational           property
material.physical           property
under_pressure.stress       property
plant.relational            property
aware.conscious             property (theme)
property.real_estate        property
voice.relational            property
on_the_increase.rising      property
natural.nature              property
oil.relational              property
responsible.accountable     property (theme)
likely.probable             property (theme)
likely.liable               property (theme)
simple.easy                 property
average.mean                property
above_average.high          property
fair.just                   property
fair.pale                   property
at_a_loss.puzzled           property
defense.relational          property
representative.typical      property (theme)
regional.area               property
content.happy               property (theme)
on_the_same_page.agreeing   property
climate.relational          property
perfect.ideal               property
civil.citizen               property
civil.polite                property
original.first              property
dead.lifeless               property
dead.flat                   property
huge.enormous               property
up_to_the_task.capable      property
inside.inner                property
previous.earlier            property
potential.possible          property
sex.relational              property
on_track.progressing        property
excellent.superb            property
clean.not_dirty             property
clean.blank                 property
island.relational           property
hot.temperature             property
hot.spicy                   property
hot.sexy                    property
dream.ideal                 property
entire.whole                property
appropriate.suitable        property (theme)
medical.health              property
out_of_touch.disconnected   property (theme)
joint.shared                property
hospital.relational         property
cold.temperature            property
additional.extra            property
deep.profound               property
deep.voice                  property
under_contract.bound        property
cool.chilly                 property
cool.great                  property
cool.distant                property
cool.calm                   property
hurt.injured                property
basic.fundamental           property
professional.work           property
nuclear.atomic              property
labour.party                property
in_stock.available          property
out_of_stock.unavailable    property
criminal.illegal            property
criminal.law                property
agricultural.farming        property
on_strike.stopped           property
wide_open.state             property
wide.broad                  property
glad.happy                  property (theme)
on_duty.working             property
off_duty.resting            property
gold.material               property
on_the_agenda.planned       property
blood.relational            property
successful.achieved         property
modern.current              property
federal.state               property
independent.free            property (theme)
used.second_hand            property
technical.technique         property
river.relational            property
born.native                 property
cell.relational             property
computer.relational         property
german.nation               nationality
fit.healthy                 property
fit.suitable                property (theme)
active.busy                 property
light_blue.color            property
blue.colour                 property (bearer:concrete)
western.west                property
dark.dim                    property
dark.shade                  property
in_the_dark.ignorant        property
dark_blue.colour            property
chief.main                  property
equal.same                  property (theme)
chinese.nation              nationality
rich.wealthy                property (theme)
russian.nation              nationality
cultural.culture            property
annual.yearly               property
christian.religion          property
firm.solid                  property
farm.relational             property
top_secret.hidden           property
secret.hidden_a             property
overall.total               property
double.twofold              property
cross.angry                 property (theme)
daily.everyday              property
in_motion.moving            property
correct.right               property
separate.distinct           property (theme)
crazy.mad                   property (theme)
female.woman                property
female.animal               property
popular.liked               property (theme)
under_threat.danger         property
normal.usual                property
under_arrest.police         property
in_difficulty.struggling    property
illegal.unlawful            property
heavy.weighty               property
heavy.intense               property
commercial.trade            property
alternative.other           property
repeat.forced               property
amazing.wonderful           property
dangerous.risky             property
funny.amusing               property
funny.odd                   property
busy.occupied               property (theme)
busy.full                   property
external.outside            property
prime.main                  property
lay.secular                 property
below_average.low           property
sustainable.lasting         property
spot_on.exact               property
under_construction.building property
secure.safe                 property
straight.not_bent           property
straight.hetero             property
straight.consecutive        property
straight.frank              property
quick.fast                  property
negative.bad                property
extra.additional            property
glass.material_a            property
damn.cursed                 property
legislative.law             property
complex.intricate           property
favorite.preferred          property
afraid.scared               property
slow.not_fast               property (theme)
structural.structure        property
expert.skilled              property
critical.judging            property (theme)
critical.vital              property (theme)
stupid.dumb                 property
brown.colour                property (bearer:concrete)
crucial.vital               property (theme)
impossible.not_possible     property (theme)
super.great                 property
in_good_shape.fit           property
out_of_shape.unfit          property
in_bad_shape.poor           property
proper.right                property
adult.grown                 property
okay.acceptable             property
regular.steady              property
regular.ordinary            property
sick.ill                    property
on_sick_leave.absent        property
weather.relational          property
under_the_weather.unwell    property
broad.wide                  property
eastern.east                property
rural.country               property
industrial.industry         property
in_danger.threatened        property
out_of_danger.safe          property
under_consideration.study   property
liberal.politics            property
proud.pleased               property (theme)
warm.temperature            property
warm.friendly               property
minority.relational         property
in_the_minority.outnumbered property
northern.north              property
for_sale.offered            property
on_sale.available           property
relevant.pertinent          property (theme)
religious.faith             property
new.unused                  property
brand_new.unused            property
actual.real                 property
scientific.science          property
hard_of_hearing.deaf        property
port.relational             property
minimum.least_a             property
useful.helpful              property (theme)
wood.material_a             property
on_loan.lent                property
south_african.nation        nationality
african.continent           nationality
african_american.us         property
brain.relational            property
stone.material              property
physical.body               property
primary.main                property
forest.relational           property
mass.large                  property
practical.useful            property
traditional.customary       property
prison.relational           property
executive.power             property
cheap.price                 property
cheap.stingy                property
cheap.shoddy                property
vital.essential             property (theme)
careful.cautious            property
careful.thorough            property
healthy.wholesome           property
healthy.well                property
in_debt.owing               property
broke.penniless             property
smart.clever                property
smart.elegant               property
emergency.relational        property
television.relational       property
male.man                    property
male.animal                 property
senior.rank                 property
spanish.nation              nationality
far_apart.distant           property
irish.nation                nationality
winter.relational           property
strange.odd                 property
strange.unfamiliar          property
sad.unhappy                 property (theme)
sad.regrettable             property
budgetary.budget            property
skin.relational             property
skin_and_bones.thin         property
sweet.taste                 property
sweet.kind                  property
select.exclusive            property
parliamentary.parliament    property
southern.south              property
out_of_print.unavailable    property
terrorist.relational        property
in_flower.blooming          property
fat.obese                   property
enemy.hostile               property
administrative.office       property
sexual.sex                  property
well_done.cooked            property
prior.earlier               property
in_the_same_boat.alike      property
in_shock.stunned            property
japanese.nation             nationality
initial.first               property
acting.interim              property
in_bad_taste.vulgar         property
powerful.strong             property
weak.feeble                 property
weak.drink                  property
milk.relational             property
unable.incapable            property (theme)
mobile.movable              property
fresh.food                  property
fresh.new                   property
multiple.many               property
monetary.money              property
in_fashion.trendy           property
out_of_fashion.dated        property
youth.young                 property
wonderful.marvellous        property
willing.ready               property (theme)
muslim.religion             property
famous.known                property (theme)
dry.not_wet                 property
dry.humour                  property
dry.dull                    property
shut.closed                 property
expensive.costly            property
competitive.strong          property
competitive.market          property
competitive.person          property
italian.nation              nationality
tough.difficult             property (theme)
tough.strict                property (theme)
tough.strong                property
gay.homosexual              property
indian.nation               nationality
unacceptable.intolerable    property
obvious.clear               property (theme)
awesome.great               property
domestic.national           property
domestic.home               property
net.after_tax               property
grand.imposing              property
off_topic.irrelevant        property
in_the_making.forming       property
on_display.shown            property
custom.tailored             property
honest.truthful             property
ad_hoc.special              property
republican.politics         property
efficient.effective         property
strategic.strategy          property
bottom.lower                property
square.shape_a              property
suspect.dubious             property
chemical.chemistry          property
considerable.large          property
metal.material_a            property
sufficient.enough           property (theme)
socialist.politics          property
reasonable.sensible         property
wage.relational             property
based.located               property (theme)
based.founded               property (theme)
constitutional.law          property
on_edge.nervous             property
terrible.awful              property
terrible.bad                property (theme)
resident.living             property
urgent.pressing             property
lucky.fortunate             property
holy.sacred                 property
royal.king                  property
core.central                property
capable.able                property (theme)
novel.new                   property
concrete.real               property
concrete.material_a         property
angry.cross                 property (theme)
angry.about                 property (theme)
humanitarian.aid            property
mental.mind                 property
comprehensive.complete      property
comprehensive.insurance     property
wild.untamed                property
wild.crazy                  property
real_estate.relational      property
alive.living                property
alive_and_well.thriving     property
later.subsequent            property
weird.odd                   property
massive.huge                property
immediate.instant           property
conservative.politics       property
conservative.cautious       property
ambitious.aspiring          property
sensitive.feeling           property (theme)
sensitive.delicate          property (theme)
working.relational          property
working.employed            property
mad.crazy                   property
mad.angry                   property (theme)
maximum.greatest            property
genuine.real                property
genuine.sincere             property
ill.sick                    property
rare.uncommon               property
rare.meat                   property
dear.beloved                property
acceptable.tolerable        property
grateful.thankful           property (theme goal)
united.joined               property
united.solidarity           property
solid.firm                  property
solid.pure                  property
at_fault.guilty             property
unique.only                 property
permanent.lasting           property
in_decline.falling          property
junior.younger              property
historical.past             property
immigrant.relational        property
opposite.contrary           property
rail.relational             property
institutional.official      property
friendly.kind               property
detailed.thorough           property
minor.small                 property
contrary.opposed            property (theme)
quiet.calm                  property
quiet.discreet              property
strict.severe               property
giant.huge                  property
urban.city                  property
silver.material             property
extreme.utmost              property
evil.wicked                 property
assistant.deputy            property
iron.material               property
frank.candid                property
long_term.duration          property
consistent.coherent         property (theme)
consistent.steady           property
greek.nation                nationality
brief.short                 property
native.birth                property
native.indigenous           property
mutual.reciprocal           property
pilot.trial                 property
for_rent.available          property
beyond_repair.irreparable   property
mediterranean.regional      property
upset.distressed            property (theme)
rapid.fast                  property
latter.last                 property
enormous.huge               property
electronic.device           property
tall.height                 property
given.specified             property
asian.regional              property
flat.level                  property
flat.battery                property
flat.outright               property
substantial.large           property
steel.material              property
usual.habitual              property
classic.typical             property
temporary.brief             property
empty.void                  property
turkish.nation              nationality
in_a_rush.hurried           property
magic.magical               property
lovely.charming             property
lovely.pleasant             property
valuable.precious           property
coming.next                 property
canadian.nation             nationality
patent.obvious              property
familiar.known              property
motor.car                   property
severe.serious              property
dutch.nation                nationality
absolute.total              property
stable.steady               property
marine.sea                  property
relative.comparative        property
volunteer.unpaid            property
known.famous                property (theme)
lost.astray                 property
bound.obliged               property (theme)
civilian.nonmilitary        property
soft.gentle                 property
soft.yielding               property
renewable.energy            property
historic.momentous          property
worldwide.global            property
guilty.culpable             property (theme)
educational.teaching        property
in_favor.supportive         property (theme)
false.untrue                property
universal.general           property
upper.higher                property
electric.power              property
blind.sightless             property (theme)
drunk.intoxicated           property
constructive.helpful        property
loud.noisy                  property
tight.close                 property
tight.strict                property
wise.sensible               property
calm.quiet                  property
cute.pretty                 property
constant.steady             property
odd.strange                 property
odd.number                  property
supreme.highest             property
advertising.relational      property
lower.inferior              property
oral.spoken                 property
oral.medicine               property
palestinian.nation          nationality
wanted.sought               property
fantastic.great             property
folk.traditional            property
bright.shining              property
bright.clever               property
bright.promising            property
binding.obligatory          property
swedish.nation              nationality
ancient.old                 property
ancient.antiquity           property
transparent.clear           property
fake.false                  property
limited.restricted          property (theme)
comfortable.cosy            property
comfortable.at_ease         property (theme)
comfortable.well_off        property
uniform.same                property
orange.colour               property
corporate.business          property
hungry.starved              property
hungry.eager                property (theme)
yellow.colour               property (bearer:concrete)
formal.official             property
formal.ceremonious          property
regulatory.rules            property
telephone.relational        property
cutting.sarcastic           property
soviet.nation               nationality
on_a_diet.slimming          property
diet.light                  property
polish.nation               nationality
adequate.enough             property
cross_border.frontier       property
fucking.intensifier         property
extensive.wide              property
academic.university         property
salt.salty                  property
outstanding.excellent       property
outstanding.pending         property
creative.inventive          property
cream.colour                property
judicial.court              property
raw.uncooked                property
raw.unprocessed             property
pure.unmixed                property
golden.gold                 property
vast.huge                   property
household.domestic          property
accurate.exact              property
ideal.perfect               property
ongoing.current             property
moral.ethical               property
emotional.feeling           property
emotional.moved             property
peaceful.nonviolent         property
peaceful.calm               property
reverse.backward            property
incredible.amazing          property
communist.political         property
ethnic.people               nationality
at_play.involved            property
attractive.appealing        property
peak.maximum                property
israeli.nation              nationality
exclusive.sole              property
exclusive.select            property
ordinary.normal             property
out_of_the_ordinary.unusual property
catholic.religion           property
so_called.alleged           property
in_a_hurry.rushed           property (theme)
intergovernmental.states    property
dirty.soiled                property
dirty.obscene               property
tiny.small                  property
intellectual.mental         property
typical.usual               property (theme)
helpful.useful              property
innocent.blameless          property
arab.nation                 nationality
flexible.supple             property
chocolate.flavour           property
reliable.dependable         property
scottish.nation             nationality
pet.favourite               property
dependent.reliant           property (theme)
equivalent.equal            property (theme)
confident.sure              property (theme)
manufacturing.industrial    property
out_of_proportion.excessive property
legitimate.lawful           property
principal.main              property
out_of_breath.panting       property
deputy.assistant            property
presidential.office         property
operational.working         property
exact.precise               property
vulnerable.weak             property (theme)
fiscal.tax                  property
suitable.fit                property (theme)
wet.damp                    property (bearer:concrete)
wet.rainy                   property
collective.joint            property
voluntary.willing           property
muscle.relational           property
characteristic.typical      property (theme)
retail.relational           property
narrow.thin                 property
narrow.slim                 property
in_tune.harmony             property (theme)
out_of_tune.off_key         property
secondary.lesser            property
plenary.full                property
radical.extreme             property
gross.total                 property
gross.disgusting            property
gross.flagrant              property
jewish.religion             property
tourist.relational          property
violent.brutal              property
islamic.religion            property
unnecessary.needless        property
solo.alone                  property
ultimate.final              property
clinical.medical            property
twin.paired                 property
sharp.cutting               property
sharp.marked                property
sharp.acute                 property
grave.serious               property
comic.funny                 property
plain.simple                property
plain.clear                 property
plain.unpatterned           property
plain.unflavoured           property
unknown.strange             property (theme)
roman.nation                nationality
mining.relational           property
legally_binding.law         property
exciting.thrilling          property
thin.slim                   property
closing.final               property
closing.final_2             property
navy_blue.colour            property
realistic.practical         property
running.operating           property
vegetable.plant             property
nervous.anxious             property
random.chance               property
unfair.unjust               property
interior.inner              property
olympic.games               property
dumb.stupid                 property
dumb.mute                   property
maritime.sea                property
sensible.reasonable         property
dramatic.striking           property
fast_asleep.sleeping        property
asleep.sleeping             property
excessive.too_much          property
spare.extra                 property
pregnant.expecting          property
plastic.made_of             property
politically_correct.polite  property
organic.farming             property
organic.chemistry           property
forthcoming.next            property
precise.exact               property
off_the_hook.free           property
silent.quiet                property
ruling.governing            property
everyday.daily              property
weekly.each_week            property
south_korean.nation         nationality
north_korean.nation         nationality
korean.nation               nationality
decent.proper               property
technological.technical     property
parallel.aligned            property (theme)
acid.sour                   property
solar.sun                   property
atlantic.regional           property
debut.first                 property
decision_making.relational  property
in_a_bad_mood.state         property
in_a_good_mood.cheerful     property
in_the_mood.inclined        property (theme)
bilateral.two_sided         property
veteran.experienced         property
dynamic.lively              property
subsequent.later            property
premier.best                property
nearby.close                property
extraordinary.amazing       property
specialist.specialized      property
desert.relational           property
valid.sound                 property
visible.seen                property
ridiculous.absurd           property
brilliant.excellent         property
brilliant.bright            property
at_a_disadvantage.handicapped property
apparent.seeming            property
czech.nation                nationality
curious.inquisitive         property (theme)
banking.relational          property
alert.watchful              property
on_alert.ready              property
portuguese.nation           nationality
burning.hot                 property
impressive.striking         property
innovative.new              property
hanging.suspended           property
progressive.gradual         property
progressive.reformist       property
teen.adolescent             property
higher.superior             property (theme)
needed.necessary            property (theme)
remote.far                  property
remote.network              property
remote.slight               property
at_ease.relaxed             property
ill_at_ease.uneasy          property
replacement.spare           property
mystery.unknown             property
rough.coarse                property
rough.hard                  property
rough.approximate           property
rough.sea                   property
racist.bigoted              property
thick.dense                 property
thick.stupid                property
tragic.sad                  property
premium.superior            property
gone.departed               property
smooth.even                 property
smooth.easy                 property
contemporary.modern         property
unusual.rare                property
compound.composite          property
worthy.deserving            property (theme)
worthy.laudable             property
widespread.common           property
elite.select                property
intelligent.clever          property
visual.sight                property
slight.small                property
pink.colour                 property (bearer:concrete)
musical.music               property
hip.trendy                  property
baltic.regional             property
awful.terrible              property
boring.dull                 property
offensive.insulting         property
offensive.attacking         property
loose.slack                 property
on_the_loose.free           property
loose.vague                 property
loose.unpackaged            property
decisive.crucial            property
decisive.resolute           property
brave.bold                  property
superior.better             property (theme)
summary.hasty               property
monthly.each_month          property
inadequate.insufficient     property
hungarian.nation            nationality
ugly.unsightly              property
diplomatic.tactful          property
controversial.disputed      property
crystal_clear.plain         property
unfortunate.unlucky         property
unfortunate.unlucky_person  property
horrible.awful              property
alien.foreign               property (theme)
alien.extraterrestrial      property
genetic.genes               property
sudden.abrupt               property
inner.inside                property
accounting.relational       property
prompt.quick                property
rear.hind                   property
graphic.visual              property
graphic.explicit            property
preliminary.initial         property
nazi.political              property
territorial.land            property
paid.salaried               property
rebel.insurgent             property
auto.car                    property
exceptional.rare            property
unlikely.improbable         property (theme)
elderly.old                 property
sole.only                   property
intense.strong              property
naked.nude                  property
mexican.nation              nationality
moderate.mild               property
freak.abnormal              property
textile.relational          property
thorough.complete           property
liquid.flowing              property
gray.colour                 property (bearer:concrete)
satisfactory.adequate       property
in_full_swing.active        property
nerve.relational            property
porn.relational             property
involved.concerned          property (theme)
involved.complex            property
related.linked              property (theme)
related.kin                 property (theme)
biological.life             property
electrical.power            property
routine.usual               property
austrian.nation             nationality
coherent.logical            property
remarkable.notable          property
legacy.old                  property
danish.nation               nationality
decided.determined          property
written.in_writing          property
lean.thin                   property
accessible.reachable        property (theme)
logical.rational            property
audio.sound                 property
lifetime.lifelong           property
harmful.damaging            property (theme)
generous.giving             property (theme)
applicable.relevant         property (theme)
intensive.concentrated      property
coastal.shore               property
romantic.love               property
romantic.amorous            property
desperate.hopeless          property
sexy.alluring               property
electoral.voting            property
competent.able              property
silly.foolish               property
painful.hurting             property
transitional.interim        property
frequent.common             property
aggressive.hostile          property
mainstream.dominant         property
lung.relational             property
starting.initial            property
diverse.varied              property
mini.small                  property
luxury.deluxe               property
funeral.relational          property
ethical.moral               property
narrative.storytelling      property
memorial.commemorative      property
cotton.material             property
mandatory.required          property
dual.double                 property
postal.mail                 property
keen.eager                  property (theme)
keen.fond                   property (theme)
keen.sharp                  property
geographical.place          property
mere.simple                 property
beneficial.good             property (theme)
scary.frightening           property
mature.ripe                 property
transatlantic.ocean         property
bold.daring                 property
bold.type                   property
iranian.nation              nationality
belgian.nation              nationality
precious.valuable           property
fancy.elegant               property
insane.mad                  property
eligible.qualified          property (theme)
missing.absent              property
missing.lost                property
spiritual.soul              property
alright.acceptable          property
unemployed.jobless          property
defensive.guarding          property
on_the_defensive.guarded    property
prominent.eminent           property
prominent.jutting           property
opening.first               property
interim.temporary           property
delicious.tasty             property
swift.fast                  property
lyric.poetic                property
productive.fruitful         property
terminal.fatal              property
in_the_pipeline.planned     property
variable.changing           property
chill.relaxed               property
absent.away                 property (theme)
rival.competing             property
lazy.idle                   property
intent.determined           property (theme)
overseas.foreign            property
brick.material              property
conventional.usual          property
in_the_loop.informed        property
sovereign.independent       property
toxic.poisonous             property
tender.soft                 property
tender.sore                 property
credible.believable         property
respective.own              property
neutral.impartial           property
carbon_neutral.climate      property
included.contained          property (theme)
married.wedded              property (theme)
statistical.figures         property
railroad.relational         property
manual.by_hand              property
miracle.wonder_drug         property
tariff.relational           property
insufficient.lacking        property (theme)
compulsory.required         property
upcoming.next               property
crap.bad                    property
moving.touching             property
moving.mobile               property
required.necessary          property
excess.extra                property
wee.tiny                    property
jealous.envious             property (theme)
distinct.separate           property (theme)
distinct.clear              property
viable.workable             property
psychological.mental        property
wealthy.rich                property
advisory.consultative       property
supplementary.extra         property
artificial.man_made         property
regrettable.unfortunate     property (theme)
winning.victorious          property
foremost.leading            property
multilateral.many_sided     property
interinstitutional.bodies   property
cruel.unkind                property (theme)
documentary.factual         property
virtual.simulated           property
virtual.near                property
mineral.inorganic           property
virgin.untouched            property
moved.touched               property
evident.clear               property (theme)
saudi.nation                nationality
leather.material            property
informal.casual             property
informal.colloquial         property
lonely.alone                property
lonely.isolated             property
steady.regular              property
steady.firm                 property
bloody.gory                 property
bloody.expletive            property
triple.threefold            property
interesting.engaging        property (theme)
leading.foremost            property
rude.impolite               property (theme)
rude.abrupt                 property
corrupt.dishonest           property
identical.same              property (theme)
continuous.unbroken         property
demographic.population      property
instant.immediate           property
default.preset              property
pharmaceutical.drug         property
desirable.wanted            property
alike.similar               property
meaningful.significant      property
talented.gifted             property
elementary.basic            property
unanimous.agreed            property (theme)
affordable.cheap            property
compatible.matching         property (theme)
absurd.silly                property
noble.worthy                property
underground.buried          property
underground.secret          property
fluid.flowing               property
mechanical.machine          property
pleasant.nice               property
partial.incomplete          property
partial.biased              property
rational.logical            property
earlier.previous            property
earlier.previous_2          property
wide_awake.sleepless        property
awake.not_asleep            property
useless.no_use              property
residential.housing         property
gorgeous.beautiful          property
favourable.positive         property (theme)
dominant.main               property
racial.race                 property
bitter.taste                property
bitter.fierce               property
comparable.similar          property (theme)
brutal.violent              property
epic.grand                  property
clever.smart                property
dairy.milk                  property
wooden.material             property
sold_out.exhausted          property
iraqi.nation                nationality
vocal.voice                 property
vocal.outspoken             property
harsh.severe                property
ashamed.shame               property (theme)
inevitable.certain          property
timely.opportune            property
of_the_utmost_importance.major property
utmost.greatest             property
tremendous.huge             property
anxious.worried             property
anxious.keen                property (theme)
continued.ongoing           property
designed.intended           property (theme)
expected.anticipated        property
shy.timid                   property
ukrainian.nation            nationality
acute.sharp                 property
classical.traditional       property
distant.far                 property
awkward.embarrassing        property
awkward.clumsy              property
sincere.honest              property
conscious.aware             property (theme)
developed.advanced          property
interested.keen             property (theme)
arctic.polar                property
ecological.environment      property
functional.working          property
swiss.nation                nationality
environmentally_friendly.green property
blanket.general             property
unhappy.sad                 property
unhappy.displeased          property (theme)
literary.books              property
delicate.fine               property
naval.navy                  property
overwhelming.crushing       property
surplus.extra               property
experimental.trial          property
bureaucratic.official       property
finished.done               property
growing.increasing          property
indigenous.native           property
modest.humble               property
municipal.town              property
worst.superlative           property
amateur.unpaid              property
homeless.roofless           property
purple.color                property (bearer:concrete)
fossil.relational           property
finnish.nation              nationality
multinational.global        property
systematic.methodical       property
constituent.component       property
standing.permanent          property
standing.upright            property
overnight.night             property
tangible.real               property
latest.newest               property
older.elder                 property
telling.revealing           property
chronic.lasting             property
explosive.volatile          property
indirect.roundabout         property
immune.system               property
immune.protected            property (theme)
tropical.climate            property
increased.greater           property
supposed.meant              property (theme)
supposed.alleged            property
handsome.attractive         property
nasty.mean                  property
supportive.favorable        property (theme)
supportive.caring           property
blank.empty                 property
endless.unending            property
hilarious.funny             property
protective.guarding         property
colonial.empire             property
brazilian.nation            nationality
closed.shut                 property
established.settled         property
revolutionary.radical       property
egyptian.nation             nationality
filling.substantial         property
lesbian.gay                 property
infant.relational           property
explicit.clear              property
mild.slight                 property
mild.weather                property
worse.comparative           property
abstract.theoretical        property
beside_the_point.irrelevant property
uncomfortable.thing         property
uncomfortable.uneasy        property
divine.godly                property
sacred.holy                 property
horizontal.level            property
imperative.vital            property
passive.inactive            property
teaching.relational         property
integral.essential          property
fitting.apt                 property
lifelong.lasting            property
supervisory.oversight       property
deadly.lethal               property
outer.external              property
respiratory.breathing       property
broken.damaged              property (bearer:concrete)
broken.out_of_order         property
convenient.handy            property
profound.deep               property
backup.spare                property
exempt.free                 property (theme)
elaborate.complex           property
alternate.other             property
unclear.vague               property
costly.expensive            property
casual.relaxed              property
casual.occasional           property
adverse.harmful             property
serial.series               property
humble.modest               property
uncertain.unsure            property
pale.light                  property
vertical.upright            property
feminist.view               property
vague.unclear               property
linguistic.language         property
loyal.faithful              property (theme)
fascinating.interesting     property
lesser.smaller              property
inclusive.open              property
generic.general             property
minimal.least               property
cooperative.helpful         property
located.situated            property
caribbean.relational        property
syrian.nation               nationality
preventive.protective       property
understanding.sympathetic   property
unprecedented.new           property
suspicious.dubious          property
last.final                  property
inappropriate.unsuitable    property
numerous.many               property
right.correct               property
close.near                  property (theme)
even.number                 property
light.weight                property
digital.electronic          property
online.connected            property
open_source.software        property
unexpected.surprising       property
automatic.self_acting       property
