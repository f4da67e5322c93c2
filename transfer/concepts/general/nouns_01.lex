# Nouns by the frequency of their English headword, from rank 1.
make.brand                  abstract
good.benefit                abstract
time.duration               time (theme)
time.occasion               time (theme)
time.moment                 time (theme)
time.clock                  time
time.era                    time
european.person             human
need.necessity              state (theme)
people.persons              human
people.nation               group
year.period                 time
year.unit                   unit
state.polity                group
state.condition             state
work.activity               act
work.creation               artifact
use.employment              act
use.usefulness              quality
right.entitlement           abstract (theme)
right.direction             place
commission.body             group
president.leader            human
member.participant          human
report.document             information (theme)
report.news                 information
look.gaze                   act
look.appearance             quality
way.manner                  abstract (theme)
way.means                   abstract (theme)
way.route                   place (theme)
way.direction               place
country.nation              place
day.unit                    time
well.hole                   place
union.association           group
thing.entity                abstract (theme)
find.discovery              artifact
parliament.assembly         group
back.body                   body
back.rear                   place
call.phone_call             act (theme)
support.backing             act (theme)
support.assistance          act
support.prop                artifact
help.assistance             act
point.item                  abstract
point.argument              information
point.purpose               abstract (theme)
point.moment                time
point.tip                   artifact
world.earth                 place
man.male                    man
policy.course               abstract (theme)
show.performance            happening
show.broadcast              information
show.exhibition             happening
show.demonstration          act
issue.topic                 abstract
issue.problem               abstract
issue.edition               information
issue.emission              act
council.body                group
part.portion                abstract
part.role                   abstract
part.component              artifact
problem.difficulty          abstract
change.alteration           happening (theme)
change.coins                money
place.location              place (theme)
place.position              abstract
question.query              information (theme)
group.set                   group
start.beginning             happening
high.peak                   abstract
area.region                 place
area.field                  abstract
area.surface                quality
vote.ballot                 act (theme)
vote.count                  unit
woman.female                woman
house.home                  building
house.chamber               group
life.existence              state
love.feeling                state (theme)
case.instance               abstract
case.legal                  happening
case.container              artifact
case.argument               information (theme)
case.letter                 quality
talk.conversation           act
talk.lecture                happening
system.whole                abstract
end.finish                  happening
end.extremity               place
while.period                time
home.dwelling               building
number.quantity             abstract
number.identifier           information
number.figure               information
game.play                   act
game.match                  happening
game.hunted                 animal
service.provision           act
service.religious           happening
play.drama                  information
play.activity               act
hope.feeling                state (theme)
order.sequence              abstract (theme)
order.purchase              act
order.ruling                information
government.executive        group
child.young                 human
concern.worry               state (theme)
market.trade                place (theme)
interest.attention          state (theme)
interest.finance            money (theme)
interest.hobby              act
fact.truth                  information (theme)
proposal.suggestion         information (theme)
public.people               group
school.institution          building
feel.sensation              quality
company.firm                group
company.companionship       state
development.growth          act
development.event           happening
development.land            act
result.outcome              abstract
run.jog                     act
run.series                  happening
level.degree                abstract
money.cash                  money (theme)
week.period                 time
matter.issue                abstract
matter.substance            substance
national.citizen            human
human.person                human
plan.scheme                 information (theme)
second.time                 unit
name.label                  information
job.employment              act
job.task                    act (theme)
set.collection              group
set.tennis                  happening
set.stage                   place
pay.wage                    money
community.group             group
mean.average_n              abstract
family.kin                  group
action.deed                 act (theme)
lot.batch                   group
lot.land                    place
lot.fate                    state
friend.person               human
hand.body                   body
hand.clock                  artifact
party.political             group
party.celebration           happening
party.side                  human (theme)
course.class                happening (theme)
course.direction            abstract
course.dish                 food
course.track                place
committee.body              group (theme)
agreement.accord            information (theme)
future.time                 time
increase.rise               happening (theme)
law.statute                 information (theme)
law.field                   abstract
lead.advantage              state (theme)
lead.clue                   information
lead.metal                  substance
base.foundation             place
view.opinion                abstract (theme)
view.sight                  place (theme)
view.display                software
rule.regulation             information (theme)
rule.dominion               state
situation.state             state
move.step                   act
move.relocation             happening
hold.grip_n                 act (theme)
hold.ship                   place
reason.cause                abstract (theme)
word.unit                   information
word.promise                information
thought.idea                information (theme)
turn.go                     happening (theme)
turn.bend                   place
turn.development            happening
deal.agreement              act
process.course              act
process.method              act
stop.halt_n                 happening
power.authority             abstract (theme)
power.strength              quality
power.electricity           substance
team.group                  group
amendment.change            information (theme)
term.word                   information
term.office                 time
term.school                 time
regard.respect              state (theme)
present.gift                artifact
present.time                time
debate.discussion           happening (theme)
commissioner.official       human (theme)
information.facts           information (theme)
business.commerce           act
business.firm               group
means.method                abstract (theme)
means.resources             money (theme)
face.body                   body
face.side                   place
face.expression             quality
measure.step                act (theme)
force.strength              quality
month.period                time
leave.absence               time
left.side                   place
cause.origin                abstract
cause.grounds               abstract (theme)
control.power               act (theme)
control.device              artifact
health.state                state
book.volume                 artifact (theme)
example.instance            abstract
person.human                human
line.mark                   abstract
line.queue                  group
line.verse                  information
line.dialogue               information
line.products               group
line.lineage                group
line.wrinkle                body
city.town                   place
car.automobile              vehicle
car.railway                 vehicle
night.dark                  time
night.evening               time
care.treatment              act
care.caution                quality
energy.power                abstract
decision.choice             act (theme)
citizen.person              human
guy.man                     man
idea.thought                information (theme)
position.place              place (theme)
position.job                abstract
position.situation          state
wish.desire                 state (theme)
water.liquid                substance
form.kind                   abstract
form.document               information
wait.period                 time
whole.totality              abstract
kind.sort                   abstract
general.officer             human
close.end                   happening
food.nourishment            food
food.item                   food
food.cuisine                food
hour.time                   time
side.flank                  place
side.party                  group
side.surface                place
side.edge                   place
study.research              act (theme)
study.room                  place
wrong.injustice             act
young.offspring             animal
security.safety             state
security.financial          money
security.collateral         money
fight.struggle              act (theme)
fight.brawl                 happening
fight.argument              happening
head.body                   body
head.leader                 human
cost.price                  money
respect.esteem              state (theme)
respect.aspect              abstract
watch.timepiece             artifact
watch.guard                 act
share.portion               abstract
share.stock                 money
low.minimum                 abstract
post.job                    abstract
post.mail                   artifact
post.pole                   artifact
research.study              act (theme)
fund.money                  money (theme)
project.plan                act
lady.woman                  woman
train.vehicle               vehicle
war.conflict                happening (theme)
fall.tumble                 happening (theme)
fall.reduction              happening (theme)
fall.autumn                 time
mind.intellect              abstract
act.deed                    act
act.law                     information
act.show                    happening
court.law                   group
court.sport                 place
court.royal                 group
single.record               artifact
region.area                 place
girl.child                  woman
step.stage                  abstract
step.measure                act (theme)
step.stair                  artifact
budget.money                money
directive.rule              information (theme)
stay.visit                  time
die.cube                    artifact
stand.booth                 place
stand.support               artifact
stand.seats                 place
stand.stance                information (theme)
offer.proposal              act (theme)
role.function               abstract (theme)
product.goods               artifact
top.summit                  place
top.surface                 place
top.lid                     artifact
top.toy                     artifact
opportunity.chance          abstract (theme)
answer.reply_noun           information (theme)
account.bank                abstract
account.story               information
miss.title                  human
god.deity                   human
win.victory                 happening
minute.time                 time
trade.commerce              act (theme)
trade.craft                 act
welcome.reception           act
industry.sector             group
experience.knowledge        abstract
story.tale                  information
story.article               information
story.floor                 place
price.cost                  money
light.radiance              abstract
light.signal                artifact
body.anatomy                body
body.organization           group
body.corpse                 body
body.car                    artifact
room.chamber                place
room.bedroom                place
room.space                  abstract (theme)
current.flow                abstract
reach.range                 abstract
event.happening             happening
event.sport                 happening
cooperation.work            act
list.series                 information
condition.requirement       abstract (theme)
condition.state             state
condition.illness           disease
player.game                 human
player.stakeholder          human
player.device               artifact
death.end                   happening
value.worth                 abstract
sign.indication             information (theme)
sign.board                  artifact
rapporteur.person           human
effort.attempt              act (theme)
major.officer               human
major.subject               abstract
return.coming_back          happening (theme)
return.yield                money
drive.trip                  happening
drive.disk                  artifact
drive.energy                quality
drive.campaign              act
local.resident              human
third.fraction              unit
opinion.view                information (theme)
white.color_noun            quality
break.pause                 time
break.rupture               happening (theme)
break.holiday               time
test.trial                  act
test.exam                   happening
treaty.pact                 information (theme)
regulation.rule             information
regulation.control          act
office.room                 place
office.position             abstract
office.agency               group
office.practice             place
subject.topic               information
subject.school              abstract
subject.email               information
approach.method             abstract (theme)
mention.reference           information
record.best                 abstract
record.document             information
record.disc                 artifact
record.performance          abstract
note.text                   information
note.message                information
note.banknote               money
resolution.decision         information (theme)
principle.rule              abstract (theme)
thanks.gratitude            act
sector.area                 group
forward.player              human
effect.result               happening (theme)
cover.book                  artifact
cover.lid                   artifact
cover.shelter               place
cover.song                  information
american.person             human
age.years                   quality
age.era                     time
music.art                   abstract
field.domain                abstract
field.land                  place
field.sport                 place
field.deposit               place
pass.permit                 artifact
pass.sport                  act
pass.mountain               place
student.person              human
date.day                    time
date.meeting                happening
date.fruit                  food
lie.falsehood               information
protection.defense          act (theme)
check.inspection            act (theme)
check.payment               money
check.bill                  money
gentleman.man               man
eye.organ                   body
type.kind                   abstract
moment.instant              time
limit.boundary              abstract (theme)
raise.pay                   money
season.period               time
hit.success                 happening
hit.blow                    act
society.community           group
rate.ratio                  abstract
rate.speed                  abstract
rate.price                  money
risk.danger                 abstract (theme)
data.facts                  information (theme)
fire.flames                 substance
fire.blaze                  happening
fire.shooting               happening
black.color_noun            quality
procedure.method            act (theme)
procedure.medical           act
strategy.plan               information (theme)
kid.child                   human
sound.noise                 happening
standard.norm               abstract
standard.level              abstract
aid.help                    act (theme)
video.recording             information
walk.stroll                 act
building.structure          building
building.construction       act
air.gas                     substance
morning.time                time
article.text                information (theme)
final.match                 happening
solution.answer             abstract (theme)
tax.levy                    money (theme)
bank.finance                group
bank.river                  place
class.group                 group
class.lesson                happening
class.category              abstract
history.past                abstract
history.log                 information
history.medical             information
education.schooling         act
period.time                 time
period.deadline             time
period.punctuation          information
period.menstrual            happening
medium.means                abstract
medium.psychic              human
news.tidings                information (theme)
news.broadcast              information
half.fraction               unit
half.match                  time
institution.body            group
benefit.advantage           abstract
benefit.allowance           money
madam.address               human
practice.custom             act
practice.training           act
practice.office             group
produce.food                food
progress.advance            happening
road.way                    place
minister.government         human (theme)
minister.clergy             human
design.conception           act
design.pattern              artifact
attention.notice            state (theme)
key.lock                    artifact (theme)
key.keyboard                artifact
key.music                   abstract
accord.pact                 information
build.physique              quality
build.version               software
objective.goal              abstract (theme)
focus.emphasis              abstract (theme)
focus.optics                act
activity.action             act
release.freeing             act
release.launch              happening
release.version             software
crisis.emergency            happening
consumer.buyer              human
south.direction             place
university.school           group
individual.person           human
aim.goal                    abstract (theme)
resource.supply             abstract (theme)
responsibility.duty         abstract (theme)
father.parent               man
police.force                group
bit.piece                   artifact
attack.assault              happening (theme)
attack.terror               happening (theme)
attack.illness              disease
table.furniture             artifact
table.chart                 information
boy.child                   man
address.location            information
address.speech              information
election.vote               happening
french.language             language
french.people               human
source.origin               abstract
comment.remark              information (theme)
shit.excrement              substance
basis.foundation            abstract (theme)
mother.parent               woman
safety.security             state
relation.link               abstract (theme)
relation.relative           human
save.sport                  act
figure.number               information
figure.person               human
figure.shape                body
figure.diagram              information
demand.market               abstract (theme)
demand.claim                act (theme)
express.train               vehicle
goal.aim                    abstract (theme)
goal.sport                  happening
challenge.task              abstract (theme)
challenge.objection         act (theme)
reform.change               act
chance.likelihood           abstract (theme)
chance.opportunity          abstract (theme)
chance.luck                 abstract
presidency.office           abstract
claim.assertion             information (theme)
claim.request               act (theme)
access.entry                abstract (theme)
behind.buttocks             body
link.connection             abstract (theme)
link.transport              artifact
link.chain                  artifact
review.examination          act
review.critique             information
review.journal              information
freedom.liberty             state (theme)
living.life                 act
heart.organ                 body
model.fashion               human
model.replica               artifact
draw.tie                    happening
draw.lottery                happening
quality.standard            quality
text.writing                information
dog.animal                  animal
production.making           act
worker.employee             human
worker.manual               human
picture.photo               artifact
picture.painting            artifact
economy.system              abstract
cut.reduction               act (theme)
cut.wound                   body
cut.style                   quality
environment.nature          place
environment.setting         place
land.ground                 place
land.country                place
visit.call                  happening (theme)
parent.kin                  human
legislation.laws            information (theme)
song.music                  information
amount.quantity             abstract
amount.sum                  money
phone.device                artifact
finish.race                 happening
finish.surface              quality
outside.exterior            place
growth.increase             happening (theme)
growth.tumor                body
street.road                 place
drink.beverage              food
drink.alcohol               food
writing.act                 act
writing.work                information
framework.structure         abstract (theme)
framework.software          software
sense.meaning               abstract
sense.feeling               state (theme)
sense.wisdom                quality
charge.fee                  money
charge.accusation           information (theme)
charge.electric             abstract
stage.phase                 time
stage.theater               place
transport.carriage          act
programme.plan              information
programme.broadcast         information
statement.declaration       information (theme)
statement.bank              information
statement.code              software
statement.testimony         information
nation.country              group
north.direction             place
march.protest               happening
animal.creature             animal
son.child                   man
being.creature              animal
paper.material              substance
paper.newspaper             information
paper.article               information
technology.technique        abstract
fast.abstinence             act
language.tongue             language
language.style              language
initiative.action           act (theme)
ground.soil                 place
ground.area                 place
ground.reason               abstract (theme)
official.person             human
rest.remainder              abstract
rest.repose                 state
board.committee             group
board.plank                 artifact
board.display               artifact
board.circuit               artifact
art.creation                abstract
series.sequence             abstract
red.color_noun              quality
catch.haul                  act
catch.snag                  abstract
peace.calm                  state
discussion.talk             happening (theme)
star.sky                    place
star.celebrity              human
management.running          act
management.bosses           group
wear.damage                 state
trust.confidence            state (theme)
trust.legal                 group
military.army               group
request.asking              act (theme)
town.city                   place
competition.rivalry         state
competition.contest         happening
fine.penalty                money
door.entrance               artifact
door.car                    artifact
china.porcelain             substance
lack.shortage               state (theme)
success.achievement         happening
response.answer             information (theme)
conference.meeting          happening (theme)
movie.film                  information
pick.choice                 act
pick.tool                   artifact
film.movie                  information
film.strip                  substance
relationship.link           abstract (theme)
site.place                  place
site.works                  place
guarantee.promise           information (theme)
population.people           group
feeling.emotion             state (theme)
feeling.impression          state (theme)
feeling.physical            state
priority.precedence         abstract
arm.limb                    body
arm.branch                  group
sleep.state                 state
fun.enjoyment               state
press.media                 group
network.system              artifact
network.channel             group
baby.infant                 human
affair.matter               abstract
affair.romance              happening
employment.work             state
importance.significance     quality (theme)
mark.trace                  artifact
mark.grade                  information
mark.threshold              abstract
front.forepart              place
front.war                   place
front.facade                place
total.sum                   abstract
park.garden                 place
private.soldier             human
green.color_noun            quality
brother.sibling             man
democracy.system            abstract
worry.concern               state (theme)
poor.people                 human
implement.tool              artifact
impact.effect               happening (theme)
impact.collision            happening (theme)
difference.contrast         abstract (theme)
difference.dispute          state
operation.action            act
operation.functioning       act
operation.business          act
feature.characteristic      quality
feature.software            software
feature.article             information
choice.selection            act (theme)
attempt.try_noun            act (theme)
investment.money            money (theme)
college.university          group
college.body                group
majority.most               group
target.goal                 abstract (theme)
target.mark                 artifact
balance.equilibrium         state (theme)
balance.account             money
partner.associate           human
partner.business            human
partner.companion           human
negotiation.talks           happening (theme)
west.direction              place
justice.fairness            abstract
justice.judge               human
space.area                  place
space.room                  abstract
message.note                information (theme)
english.language            language
english.people              human
serve.tennis                act
leader.chief                human
leader.foremost             human
couple.pair                 group
shot.gunfire                happening
shot.sport                  act
shot.photo                  artifact
shot.injection              act
shot.attempt                act
british.people              human
travel.trips                act
drop.liquid                 substance
drop.fall                   happening (theme)
ship.vessel                 vehicle
agency.body                 group
document.text               information
wonder.marvel               abstract
wonder.awe                  state
culture.civilization        abstract
round.stage                 happening
round.talks                 happening
round.drinks                happening
round.boxing                happening
round.ammunition            artifact
promise.word                information (theme)
summer.season               time
surprise.event              happening
character.fiction           human
character.nature            quality
aspect.facet                abstract
match.game                  happening
match.stick                 artifact
match.correspondence        abstract
application.software        software
application.request         information (theme)
application.job             information (theme)
letter.mail                 information (theme)
addition.adding             act (theme)
addition.arithmetic         act
communication.exchange      act
club.association            group
club.nightclub              building
club.weapon                 artifact
club.cards                  artifact
hate.hatred                 state
crime.offence               act
crime.activity              abstract
safe.box                    artifact
middle.centre               place
waste.refuse                substance
waste.squandering           act
patient.sick                human
supply.provision            act
supply.economics            abstract
wife.spouse                 woman
doubt.uncertainty           state (theme)
sport.game                  act
method.way                  abstract
sea.water                   place
border.frontier             place
border.edge                 place
disease.illness             disease
movement.motion             act
drug.narcotic               substance
drug.medicine               substance
material.substance          substance
material.documents          information
material.cloth              substance
pressure.force              abstract (theme)
treat.delight               food
plant.vegetal               plant
plant.factory               building
piece.bit                   artifact
piece.item                  artifact
bill.invoice                money
bill.law                    information
bill.restaurant             money
bill.banknote               money
bill.beak                   body
teacher.person              human
voice.sound                 abstract
card.piece                  artifact
draft.version               information
draft.air                   happening
draft.conscription          act
instrument.tool             artifact
department.division         group
department.ministry         group
range.variety               abstract
range.reach                 abstract
range.interval              abstract
foot.body                   body
damage.harm                 state (theme)
rise.increase_n             happening (theme)
rise.ascent                 happening
colleague.coworker          human
bear.animal                 animal
oil.petroleum               substance
oil.liquid                  food
purpose.aim                 abstract
grant.subsidy               money
size.dimension              quality
station.train               building
station.post                building
center.middle               place
worth.value                 quality
store.shop                  building
store.reserve               abstract
treatment.care              act
fan.admirer                 human
fan.machine                 artifact
fan.hand                    artifact
average.mean_n              abstract
detail.point                information (theme)
fair.event                  happening
race.contest                happening (theme)
race.ethnic                 group
loss.losing                 happening
loss.defeat                 happening
officer.military            human
officer.official            human
felt.fabric                 substance
evidence.proof              information (theme)
tv.medium                   artifact
nature.world                abstract
commitment.pledge           act (theme)
defense.protection          act
guess.estimate              information
representative.person       human
content.contained           information
content.proportion          quality
king.monarch                man
structure.form              abstract
page.sheet                  information
throw.toss_n                act
contact.touch               state
direction.way               abstract
climate.weather             state
sort.kind                   abstract
performance.results         quality
performance.show            happening
performance.execution       act
fear.fright                 state (theme)
original.source             artifact
mistake.error               act
truth.true                  information (theme)
monitor.screen              artifact
mine.pit                    place
bed.furniture               artifact
item.element                artifact
item.agenda                 information
turkey.bird                 animal
stress.anxiety              state
stress.accent               abstract
director.head               human
director.film               human
gain.profit                 money
church.building             building
task.job                    act
staff.personnel             group
inside.interior             place
science.knowledge           abstract
conflict.clash              happening
potential.capacity          quality (theme)
shop.store                  building
wall.partition              artifact
sex.gender                  quality
track.path                  place
track.rail                  place
track.mark                  abstract
track.song                  information
box.container               artifact
box.form                    information
conclusion.end              information (theme)
island.land                 place
gas.vapour                  substance
gas.petrol                  substance
campaign.drive              happening (theme)
self.ego                    abstract
dream.vision                happening
doctor.medic                human
beginning.start             time
title.name                  information
code.system                 information
context.setting             abstract
speech.address              information (theme)
speech.faculty              abstract
requirement.demand          abstract (theme)
convention.agreement        information (theme)
touch.sense                 abstract
touch.bit                   abstract
county.area                 place
provision.clause            information
provision.supply            act
joint.body                  body
joint.seal                  artifact
judge.person                human
block.lump                  artifact
block.street                place
function.role               abstract
internet.net                software
capital.city                place
capital.money               money
option.choice               abstract
hospital.building           building
cold.temperature_n          state
cold.illness                disease
notice.announcement         information
notice.warning              information
contribution.input          act (theme)
contribution.dues           money
reality.real                state
victim.person               human
credit.loan                 money
credit.merit                abstract
version.variant             information
advance.progress            happening
advance.money               money
contract.agreement          information
fly.insect                  animal
compromise.deal             act (theme)
professional.person         human
photo.picture               artifact
daughter.child              woman
association.group           group
award.prize                 artifact
degree.measure              unit
degree.diploma              information
score.music                 information
century.period              time
unit.element                unit
push.impulse                act
element.part                abstract
dialogue.talk               act
labour.work                 act
count.tally                 act
count.noble                 human
count.charge                information
cup.drink                   artifact
cup.trophy                  happening
ban.prohibition             act (theme)
image.picture               information
pull.attraction             abstract
stock.supply                abstract
stock.share                 money
stock.broth                 food
stock.cattle                animal
criminal.person             human
sister.sibling              woman
organization.body           group
style.manner                quality
factor.cause                abstract
reference.mention           information (theme)
stick.wood                  artifact
strike.stoppage             happening
strike.attack               happening
implementation.execution    act
launch.start_n              happening
stuff.things                artifact
combat.fight_n              happening
duty.obligation             abstract (theme)
duty.tax                    money
gold.metal                  substance
violence.force              act (theme)
floor.ground                place
floor.storey                place
agenda.meeting              information
agenda.programme            information
blood.fluid                 substance
influence.effect            abstract (theme)
speed.rate                  quality
website.site                software
conduct.behaviour           act
author.writer               human
section.part                abstract
funding.money               money
tree.plant                  plant
ball.small                  artifact
ball.sphere                 artifact
ball.dance                  happening
seat.chair                  artifact
river.stream                place
mom.mother                  woman
vehicle.transport           vehicle
consequence.result          happening (theme)
cell.unit                   body
payment.money               money
associate.partner           human
league.sport                group
euro.currency               unit
dance.art                   act
connection.link             abstract (theme)
connection.network          abstract (theme)
connection.travel           happening
candidate.person            human (theme)
german.language             language
german.person               human
gun.weapon                  artifact
gun.cannon                  artifact
fit.attack                  happening
window.opening              artifact
hair.head                   body
hair.strand                 body
weight.mass                 quality
blue.colour_n               quality
summit.top                  happening (theme)
army.force                  group
knowledge.knowing           information (theme)
transfer.move_n             act
search.hunt                 act (theme)
search.police               act
ability.capacity            quality (theme)
western.film                information
fish.animal                 animal
dark.darkness               state
chief.leader                human
rock.stone                  substance
rock.music                  information
administration.management   group
administration.government   group
equal.peer                  human
chinese.language            language
chinese.person              human
possibility.chance          abstract (theme)
mile.distance               unit
analysis.study              act
user.person                 human
russian.language            language
russian.person              human
income.earnings             money (theme)
christian.person            human
firm.company                group
beat.rhythm                 happening
laugh.sound                 act
football.sport              act
football.ball               artifact
farm.land                   place
secret.hidden               information
accident.mishap             happening
farmer.person               human
lord.noble                  human
weapon.arm                  artifact
hide.skin                   substance
enlargement.widening        act
double.twice                abstract
remains.leftover            artifact
earth.soil                  substance
cross.shape                 artifact
cross.breed                 abstract (theme)
fellow.man                  human
fellow.member               human
sitting.session             happening
daily.paper                 information
ride.trip                   happening
ride.fair                   artifact
scene.drama                 happening
scene.site                  place
motion.movement             act
motion.proposal             information
career.work                 abstract
pain.ache                   state
color.hue                   quality
advantage.benefit           abstract (theme)
stability.steadiness        quality
coach.trainer               human
coach.bus                   vehicle
coach.carriage              vehicle
murder.killing              act
female.animal_n             animal
female.woman_n              human
refuse.rubbish              substance
cry.shout                   act
manager.boss                human
manager.software            software
employee.worker             human
threat.menace               act (theme)
tire.wheel                  artifact
cat.animal                  animal
status.standing             state
status.condition            state
mission.task                act
highlight.best_part         happening
finance.field               money
bar.pub                     building
bar.rod                     artifact
bar.lawyers                 group
district.area               place
improvement.progress        happening (theme)
arrest.detention            act
difficulty.problem          state
finding.result              information (theme)
reply.answer_n              information (theme)
commercial.advert           information
concept.idea                abstract
spring.season               time
spring.coil                 artifact
spring.water                place
alternative.option          abstract (theme)
repeat.again                happening
spread.expansion            happening
spread.food                 food
update.refresh_n            information
feed.fodder                 food
feed.web                    information
package.parcel              artifact
package.measures            abstract
assistance.help             act (theme)
appeal.call                 act (theme)
appeal.charm                quality
file.computer               software
file.dossier                information
file.tool                   artifact
bus.vehicle                 vehicle
generation.age              group
generation.production       act
partnership.alliance        group
shoot.plant                 plant
trip.journey                happening
poverty.want                state
paint.substance             substance
battle.fight                happening (theme)
evening.time                time
driver.person               human
driver.device               software
exercise.activity           act
hotel.building              building
skill.ability               quality (theme)
agriculture.farming         act
radio.medium                artifact
setting.surroundings        place
setting.option              software
spirit.mind                 abstract
constitution.law            information
dress.garment               clothing
dress.attire                clothing
speaker.orator              human
speaker.device              artifact
speaker.language            human
speaker.parliament          human
criterion.standard          abstract
hell.place                  place
spot.place                  place
spot.stain                  abstract
spot.pimple                 body
dollar.currency             unit
roll.cylinder               artifact
roll.bread                  food
host.presenter              human
solidarity.unity            state (theme)
construction.building       act
invite.invitation           information
delay.lateness              time
husband.spouse              man
machine.device              artifact
purchase.buying             act
tool.implement              artifact (theme)
weekend.time                time
advice.counsel              information
rain.weather                substance
master.person               human
negative.photo              artifact
extra.addition              abstract
extra.film                  human
owner.person                human
glass.cup                   artifact
capacity.ability            quality (theme)
capacity.role               abstract
complex.buildings           building
tour.visit                  happening
tour.concerts               happening
artist.person               human
failure.lack_success        happening
failure.breakdown           happening
failure.omission            act (theme)
failure.person              human
creation.making             act
trial.court                 happening
trial.test                  happening
trial.ordeal                happening
argument.reason             information (theme)
argument.quarrel            happening
collection.set              group
collection.gathering        act
trouble.problems            state
trouble.effort              act
album.record                information
expert.person               human (theme)
cook.person                 human
handle.grip                 artifact
estimate.guess              information
estimate.quote              information
customer.client             human
percent.rate                unit
channel.tv                  group
channel.conduit             place
mechanism.system            artifact
traffic.vehicles            happening
episode.part                happening
wake.trail                  place
wake.funeral                happening
resolve.will                quality
brown.colour_n              quality
facility.premises           building
facility.ease               quality
democrat.person             human
assessment.evaluation       act
shape.form                  quality
confidence.trust            state (theme)
sir.address                 human
desire.wish                 state (theme)
integration.inclusion       act (theme)
session.meeting             happening
recommendation.advice       information (theme)
sales.discount              happening
sales.revenue               money
ice.frozen                  substance
flight.plane                happening
flight.escape               act
abuse.misuse                act
abuse.cruelty               act
abuse.insults               information
emission.release            happening
airport.place               building
adult.person                human
circumstance.situation      state
tie.garment                 clothing
tie.bond                    abstract
tie.draw                    happening
insurance.cover             money
transparency.openness       quality
export.trade                act
cancer.illness              disease
coffee.drink                food
investigation.inquiry       act (theme)
ring.jewel                  artifact
ring.gang                   group
ring.boxing                 place
ring.sound_n                happening
fishing.activity            act
reduction.decrease          happening (theme)
band.music                  group
band.strip                  artifact
regular.customer            human
timetable.school            information
schedule.timetable          information
schedule.annex              information
signal.sign                 information (theme)
foundation.charity          group
foundation.basis            abstract
foundation.makeup           substance
scale.extent                abstract
scale.weighing              artifact
scale.fish                  body
scale.music                 information
location.place              place
producer.maker              human
wine.drink                  food
memory.faculty              abstract
memory.recollection         information
weather.sky                 state
perspective.view            abstract (theme)
camera.photo                artifact
camera.video                artifact
interview.media             happening (theme)
sun.star                    place
struggle.fight              act (theme)
danger.risk                 state (theme)
screen.display              artifact
screen.partition            artifact
register.list               information
consideration.thought       abstract
consideration.tact          quality (theme)
liberal.person              human
blow.hit                    happening (theme)
fuel.energy                 substance
map.chart                   artifact
politics.field              abstract
terrorism.violence          act
agent.person                human
regret.sorrow               state
beach.shore                 place
leg.body                    body
leg.animal                  body
leg.stage                   happening
leg.furniture               artifact
minority.few                group
sale.selling                act
camp.site                   place
copy.book                   artifact
reserve.store               abstract
reserve.substitute          human
wind.air                    happening
fishery.industry            act
ticket.pass                 artifact
ticket.fine                 money
medicine.drug               substance
medicine.science            abstract
urge.impulse                state (theme)
mountain.peak               place
brand.make                  abstract
republic.state              place
bag.container               artifact
sentence.grammar            information
sentence.penalty            act
theory.idea                 information (theme)
van.vehicle                 vehicle
guide.person                human
hearing.session             happening
hearing.sense               quality
profit.gain                 money
port.harbour                place
port.wine                   food
port.side                   place
minimum.least               abstract
kick.blow                   act
bird.animal                 animal
scheme.programme            abstract
scheme.plot                 act
gift.present                artifact
gift.talent                 quality
distance.space              abstract
wood.material               substance
loan.money                  money (theme)
african.person              human
disaster.catastrophe        happening
brain.organ                 body
library.books               building
stone.rock                  substance
stone.fruit                 plant
horse.animal                animal
cent.money                  unit
zone.area                   place
secretary.assistant         human
dad.father                  man
engine.motor                artifact
engine.train                vehicle
afternoon.time              time
physical.checkup            happening
decade.period               time
division.split              act
primary.vote                happening
enterprise.business         group
forest.woods                place
equipment.gear              artifact
mass.bulk                   abstract
mass.church                 happening
joke.jest                   information
jump.leap_n                 act (theme)
immigration.arrival         act
reaction.response           act (theme)
intention.aim               state (theme)
flow.stream                 happening
regime.government           group
prison.jail                 building
dinner.meal                 food
executive.person            human
executive.branch            group
luck.fortune                state
territory.land              place
tackle.sport_n              act
tackle.gear                 artifact
accession.joining           act (theme)
heat.warmth                 state
heat.round                  happening
pack.packet                 artifact
pack.wolves                 group
cohesion.unity              state
passenger.traveller         human
debt.owed                   money
chairman.head               human
hill.slope                  place
innovation.novelty          act
soldier.military            human
meeting.gathering           happening
emergency.crisis            happening
lawyer.person               human
suit.garment                clothing
suit.law                    act
suit.cards                  abstract
winner.person               human
television.medium           artifact
occasion.time               happening
plus.asset                  abstract
politician.person           human
obligation.duty             abstract (theme)
male.animal_n               animal
male.man_n                  human
instance.case               happening
instance.computing          software
outcome.result              happening
quote.citation              information (theme)
quote.price                 information
witness.person              human
definition.meaning          information
marriage.union              state (theme)
attitude.stance             state (theme)
senior.elder                human
spanish.language            language
ass.buttocks                body
ass.donkey                  animal
ass.fool                    human
village.place               place
extent.scope                quality
irish.language              language
pop.music                   information
winter.season               time
skin.body                   body
garden.yard                 place
president_in_office.eu      human
sweet.candy                 food
path.way                    place
path.trajectory             abstract
burn.injury                 disease
manner.way                  abstract
lake.water                  place
import.trade                act
phase.stage                 time
print.mark                  artifact
print.picture               artifact
blame.fault                 state
chair.seat                  artifact
chair.head                  human
chair.post                  abstract
professor.academic          human
species.kind                group
model.pattern               abstract
score.result                abstract
east.direction              place
step.pace                   act
exchange.swap               act
favorite.choice             human
property.possession         abstract
authority.body              group (theme)
try.attempt_n               act
past.time                   time
post.message                information
bit.binary                  unit
host.person                 human
computer.machine            artifact
copy.duplicate              artifact
