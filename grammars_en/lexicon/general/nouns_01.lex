# Nouns by the frequency of their English headword, from rank 1.
make.brand                  noun         make
good.benefit                noun         good:mass
time.duration               noun         time:mass:time (theme:to+inf?)
time.occasion               noun         time:time (theme:that?)
time.moment                 noun         time:time (theme:to+inf?)
time.clock                  noun         time:time
time.era                    noun         time:time
european.person             noun         European
need.necessity              noun         need (theme:for|to+inf?)
people.persons              noun         people:plural
people.nation               noun         people:plural=peoples
year.period                 noun         year:time
year.unit                   noun         year:time
state.polity                noun         state
state.condition             noun         state
work.activity               noun         work:mass
work.creation               noun         work
use.employment              noun         use:mass
use.usefulness              noun         use
right.entitlement           noun         right (theme:to|to+inf|of?)
right.direction             noun         right
commission.body             noun         commission
president.leader            noun         president:title
president.leader            name         President[title bound]
member.participant          noun         member
report.document             noun         report (theme:on?)
report.news                 noun         report
look.gaze                   noun         look
look.appearance             noun         look
way.manner                  noun         way (theme:of|to+inf|that?)
way.means                   noun         way (theme:to+inf|of?)
way.route                   noun         way (theme:to?)
way.direction               noun         way
country.nation              noun         country
day.unit                    noun         day:time
well.hole                   noun         well
union.association           noun         union
thing.entity                noun         thing (theme:to+inf?)
find.discovery              noun         find
parliament.assembly         noun         parliament
back.body                   noun         back
back.rear                   noun         back
call.phone_call             noun         call (theme:for|to+inf?)
support.backing             noun         support:mass (theme:for?)
support.assistance          noun         support:mass cost=0.5/0
support.prop                noun         support
help.assistance             noun         help:mass
point.item                  noun         point
point.argument              noun         point
point.purpose               noun         point (theme:of|in?)
point.moment                noun         point:time
point.tip                   noun         point
world.earth                 noun         world
man.male                    noun         man:plural=men
policy.course               noun         policy (theme:on?)
show.performance            noun         show
show.broadcast              noun         show
show.exhibition             noun         show
show.demonstration          noun         show
issue.topic                 noun         issue
issue.problem               noun         issue
issue.edition               noun         issue
issue.emission              noun         issue
council.body                noun         council
part.portion                noun         part
part.role                   noun         part
part.component              noun         part
problem.difficulty          noun         problem
change.alteration           noun         change (theme:in|of|to?)
change.coins                noun         change:mass:measure cost=2/0
place.location              noun         place (theme:to+inf?)
place.position              noun         place
question.query              noun         question (theme:about|on|of?)
group.set                   noun         group
start.beginning             noun         start
high.peak                   noun         high
area.region                 noun         area
area.field                  noun         area
area.surface                noun         area
vote.ballot                 noun         vote (theme:on?)
vote.count                  noun         vote:measure
woman.female                noun         woman:plural=women
house.home                  noun         house
house.chamber               noun         house
life.existence              noun         life:plural=lives
love.feeling                noun         love:mass (theme:for|of?)
case.instance               noun         case
case.legal                  noun         case
case.container              noun         case
case.argument               noun         case (theme:for?)
case.letter                 noun         case:mass
talk.conversation           noun         talk
talk.lecture                noun         talk
system.whole                noun         system
end.finish                  noun         end
end.extremity               noun         end
while.period                noun         while:time
home.dwelling               noun         home
number.quantity             noun         number
number.identifier           noun         number cost=0.5/0
number.figure               noun         number
game.play                   noun         game
game.match                  noun         game
game.hunted                 noun         game:mass
service.provision           noun         service
service.religious           noun         service
play.drama                  noun         play
play.activity               noun         play:mass
hope.feeling                noun         hope (theme:of|that|for?)
order.sequence              noun         order (theme:to+inf?)
order.purchase              noun         order
order.ruling                noun         order
government.executive        noun         government
child.young                 noun         child:plural=children
concern.worry               noun         concern:mass (theme:about|over|for|that?)
market.trade                noun         market (theme:for|in?)
interest.attention          noun         interest (theme:in?)
interest.finance            noun         interest:mass:measure (theme:in?)
interest.hobby              noun         interest
fact.truth                  noun         fact (theme:that|of?)
proposal.suggestion         noun         proposal (theme:for|to+inf?)
public.people               noun         public
school.institution          noun         school
feel.sensation              noun         feel
company.firm                noun         company
company.companionship       noun         company:mass
development.growth          noun         development:mass
development.event           noun         development
development.land            noun         development
result.outcome              noun         result
run.jog                     noun         run
run.series                  noun         run
level.degree                noun         level
money.cash                  noun         money:measure:uncountable (theme:to+inf?)
week.period                 noun         week:time
matter.issue                noun         matter
matter.substance            noun         matter:mass
national.citizen            noun         national
human.person                noun         human
plan.scheme                 noun         plan (theme:for|to+inf?)
second.time                 noun         second:time
name.label                  noun         name
job.employment              noun         job
job.task                    noun         job (theme:to+inf|of?)
set.collection              noun         set
set.tennis                  noun         set
set.stage                   noun         set
pay.wage                    noun         pay:mass:measure
community.group             noun         community
mean.average_n              noun         mean
family.kin                  noun         family
action.deed                 noun         action:mass (theme:to+inf?)
lot.batch                   noun         lot
lot.land                    noun         lot
lot.fate                    noun         lot
friend.person               noun         friend
hand.body                   noun         hand
hand.clock                  noun         hand
party.political             noun         party
party.celebration           noun         party
party.side                  noun         party (theme:to?)
course.class                noun         course (theme:in|on?)
course.direction            noun         course
course.dish                 noun         course
course.track                noun         course
committee.body              noun         committee (theme:on?)
agreement.accord            noun         agreement (theme:on|to+inf?)
future.time                 noun         future:time
increase.rise               noun         increase (theme:in|of?)
law.statute                 noun         law (theme:on?)
law.field                   noun         law:mass
lead.advantage              noun         lead (theme:over?)
lead.clue                   noun         lead
lead.metal                  noun         lead:mass
base.foundation             noun         base
view.opinion                noun         view (theme:on|that?)
view.sight                  noun         view (theme:of|over?)
view.display                noun         view
rule.regulation             noun         rule (theme:on?)
rule.dominion               noun         rule:mass
situation.state             noun         situation
move.step                   noun         move
move.relocation             noun         move cost=1.5/0
hold.grip_n                 noun         hold (theme:on|over?)
hold.ship                   noun         hold
reason.cause                noun         reason (theme:for|to+inf|that?)
word.unit                   noun         word
word.promise                noun         word
thought.idea                noun         thought (theme:of|that?)
turn.go                     noun         turn (theme:to+inf?)
turn.bend                   noun         turn
turn.development            noun         turn
deal.agreement              noun         deal
process.course              noun         process
process.method              noun         process
stop.halt_n                 noun         stop
power.authority             noun         power:mass (theme:to+inf|over?)
power.strength              noun         power:mass cost=0.5/0
power.electricity           noun         power:mass
team.group                  noun         team
amendment.change            noun         amendment (theme:to?)
term.word                   noun         term
term.office                 noun         term:time ; term* of office:time
term.school                 noun         term:time
regard.respect              noun         regard:mass (theme:for?)
present.gift                noun         present
present.time                noun         present:time
debate.discussion           noun         debate (theme:on|about|over?)
commissioner.official       noun         commissioner:title (theme:for?)
commissioner.official       name         Commissioner[title bound]
information.facts           noun         information:mass:singular (theme:about|on?)
business.commerce           noun         business:mass
business.firm               noun         business
means.method                noun         means:plural=means (theme:of|to+inf?)
means.resources             noun         means:plural:measure (theme:to+inf?)
face.body                   noun         face
face.side                   noun         face cost=0.5/0
face.expression             noun         face
measure.step                noun         measure (theme:to+inf?)
force.strength              noun         force
month.period                noun         month:time
leave.absence               noun         leave:mass:time
left.side                   noun         left
cause.origin                noun         cause
cause.grounds               noun         cause:mass (theme:for|to+inf?)
control.power               noun         control:mass (theme:of|over?)
control.device              noun         control
health.state                noun         health:mass
book.volume                 noun         book (theme:on|about?)
example.instance            noun         example
person.human                noun         person:plural=people
line.mark                   noun         line
line.queue                  noun         line ; queue:british
line.verse                  noun         line
line.dialogue               noun         line
line.products               noun         line ; product line
line.lineage                noun         line
line.wrinkle                noun         line cost=4/0
city.town                   noun         city
car.automobile              noun         car
car.railway                 noun         car ; carriage:british
night.dark                  noun         night:time
night.evening               noun         night:time
care.treatment              noun         care:uncountable
care.caution                noun         care:uncountable
energy.power                noun         energy:mass
decision.choice             noun         decision (theme:to+inf|on|about?)
citizen.person              noun         citizen
guy.man                     noun         guy
idea.thought                noun         idea (theme:of|that|to+inf?)
position.place              noun         position (theme:on?)
position.job                noun         position
position.situation          noun         position
wish.desire                 noun         wish (theme:to+inf|for|that?)
water.liquid                noun         water:mass
form.kind                   noun         form
form.document               noun         form cost=0.5/0
wait.period                 noun         wait:time
whole.totality              noun         whole
kind.sort                   noun         kind[bare_noun]
general.officer             noun         general:title
general.officer             name         General[title bound] ; Gen.[title bound] cost=0/3
general.officer             name         Gen[title bound] cost=0/never
close.end                   noun         close
food.nourishment            noun         food:mass
food.item                   noun         food
food.cuisine                noun         food:mass
hour.time                   noun         hour:time
side.flank                  noun         side
side.party                  noun         side
side.surface                noun         side
side.edge                   noun         side
study.research              noun         study (theme:on?)
study.room                  noun         study
wrong.injustice             noun         wrong
young.offspring             noun         young:plural cost=3/0
security.safety             noun         security:mass
security.financial          noun         security:measure
security.collateral         noun         security:mass:measure
fight.struggle              noun         fight (theme:against|for|to+inf?)
fight.brawl                 noun         fight
fight.argument              noun         fight
head.body                   noun         head
head.leader                 noun         head
cost.price                  noun         cost:measure
respect.esteem              noun         respect:mass (theme:for?)
respect.aspect              noun         respect
watch.timepiece             noun         watch
watch.guard                 noun         watch:mass
share.portion               noun         share
share.stock                 noun         share:measure
low.minimum                 noun         low
post.job                    noun         post
post.mail                   noun         post:british:mass ; mail:uncountable
post.pole                   noun         post
research.study              noun         research:uncountable (theme:on|into?)
fund.money                  noun         fund:measure (theme:to+inf?)
project.plan                noun         project
lady.woman                  noun         lady:title
train.vehicle               noun         train
war.conflict                noun         war (theme:on|against?)
fall.tumble                 noun         fall (theme:in?)
fall.reduction              noun         fall (theme:in?)
fall.autumn                 noun         fall:time ; autumn:british:time
mind.intellect              noun         mind
act.deed                    noun         act
act.law                     noun         act
act.show                    noun         act
court.law                   noun         court
court.sport                 noun         court
court.royal                 noun         court
single.record               noun         single
region.area                 noun         region
girl.child                  noun         girl
step.stage                  noun         step
step.measure                noun         step (theme:to+inf?)
step.stair                  noun         step
budget.money                noun         budget:measure
directive.rule              noun         directive (theme:on?)
stay.visit                  noun         stay:time
die.cube                    noun         die:plural=dice
stand.booth                 noun         stand
stand.support               noun         stand cost=1.5/0
stand.seats                 noun         stand cost=1.5/0
stand.stance                noun         stand (theme:on?) cost=6/0
offer.proposal              noun         offer (theme:of|to+inf?)
role.function               noun         role (theme:in?)
product.goods               noun         product
top.summit                  noun         top
top.surface                 noun         top
top.lid                     noun         top
top.toy                     noun         top cost=4/0 ; spinning top
opportunity.chance          noun         opportunity (theme:to+inf|of|for?)
answer.reply_noun           noun         answer (theme:to?)
account.bank                noun         account
account.story               noun         account
miss.title                  noun         miss
god.deity                   noun         god
win.victory                 noun         win
minute.time                 noun         minute:time
trade.commerce              noun         trade:mass (theme:in?)
trade.craft                 noun         trade
welcome.reception           noun         welcome
industry.sector             noun         industry
experience.knowledge        noun         experience:mass
story.tale                  noun         story
story.article               noun         story
story.floor                 noun         story ; storey:british
price.cost                  noun         price:measure
light.radiance              noun         light:mass
light.signal                noun         light
body.anatomy                noun         body
body.organization           noun         body
body.corpse                 noun         body ; dead body
body.car                    noun         body
room.chamber                noun         room
room.bedroom                noun         room
room.space                  noun         room:mass (theme:for|to+inf?)
current.flow                noun         current
reach.range                 noun         reach:mass
event.happening             noun         event
event.sport                 noun         event
cooperation.work            noun         cooperation:uncountable ; co-operation:mass
list.series                 noun         list
condition.requirement       noun         condition (theme:for|that?)
condition.state             noun         condition
condition.illness           noun         condition
player.game                 noun         player cost=0.5/0
player.stakeholder          noun         player
player.device               noun         player
death.end                   noun         death:mass
value.worth                 noun         value
sign.indication             noun         sign (theme:of|that?)
sign.board                  noun         sign cost=2/0
rapporteur.person           noun         rapporteur
effort.attempt              noun         effort (theme:to+inf?)
major.officer               noun         major
major.subject               noun         major
return.coming_back          noun         return (theme:on?)
return.yield                noun         return:measure
drive.trip                  noun         drive
drive.disk                  noun         drive
drive.energy                noun         drive:mass
drive.campaign              noun         drive
local.resident              noun         local
third.fraction              noun         third:measure
opinion.view                noun         opinion (theme:on|about|that?)
white.color_noun            noun         white:mass
break.pause                 noun         break:time
break.rupture               noun         break (theme:with?)
break.holiday               noun         break:time
test.trial                  noun         test
test.exam                   noun         test
treaty.pact                 noun         treaty (theme:on?)
treaty.pact                 name         Treaty[institution bound] cost=never/0
regulation.rule             noun         regulation
regulation.control          noun         regulation:mass
office.room                 noun         office
office.position             noun         office:mass
office.agency               noun         office
office.practice             noun         office
subject.topic               noun         subject cost=0.5/0
subject.school              noun         subject
subject.email               noun         subject
approach.method             noun         approach (theme:to?)
mention.reference           noun         mention
record.best                 noun         record
record.document             noun         record
record.disc                 noun         record
record.performance          noun         record ; track record
note.text                   noun         note
note.message                noun         note
note.banknote               noun         note:british:measure ; bill:measure
resolution.decision         noun         resolution (theme:on|to+inf?)
principle.rule              noun         principle (theme:of|that?)
thanks.gratitude            noun         thanks:plural
sector.area                 noun         sector
forward.player              noun         forward
effect.result               noun         effect (theme:on?)
cover.book                  noun         cover
cover.lid                   noun         cover
cover.shelter               noun         cover:mass
cover.song                  noun         cover ; cover version
american.person             noun         American
age.years                   noun         age
age.era                     noun         age:time
music.art                   noun         music:uncountable
field.domain                noun         field
field.land                  noun         field
field.sport                 noun         field
field.deposit               noun         field
pass.permit                 noun         pass
pass.sport                  noun         pass
pass.mountain               noun         pass ; mountain pass
student.person              noun         student
date.day                    noun         date:time
date.meeting                noun         date
date.fruit                  noun         date cost=4/0
lie.falsehood               noun         lie
protection.defense          noun         protection:mass (theme:from|against?)
check.inspection            noun         check (theme:on?)
check.payment               noun         check:measure ; cheque:british:measure
check.bill                  noun         check:measure ; bill:british:measure
gentleman.man               noun         gentleman:plural=gentlemen
eye.organ                   noun         eye
type.kind                   noun         type[bare_noun]
moment.instant              noun         moment:time
limit.boundary              noun         limit (theme:on|to?)
raise.pay                   noun         raise:measure ; pay rise:british:measure
season.period               noun         season:time
hit.success                 noun         hit cost=2/0
hit.blow                    noun         hit
society.community           noun         society:mass
rate.ratio                  noun         rate
rate.speed                  noun         rate
rate.price                  noun         rate:measure
risk.danger                 noun         risk (theme:of|that?)
data.facts                  noun         data:mass:singular (theme:on?)
fire.flames                 noun         fire:mass
fire.blaze                  noun         fire
fire.shooting               noun         fire:mass
black.color_noun            noun         black:mass
procedure.method            noun         procedure (theme:for?)
procedure.medical           noun         procedure
strategy.plan               noun         strategy (theme:for|to+inf?)
kid.child                   noun         kid
sound.noise                 noun         sound
standard.norm               noun         standard
standard.level              noun         standard
aid.help                    noun         aid:mass (theme:to|for?)
video.recording             noun         video
walk.stroll                 noun         walk
building.structure          noun         building
building.construction       noun         building:mass
air.gas                     noun         air:mass
morning.time                noun         morning:time
article.text                noun         article (theme:on|about?)
final.match                 noun         final
solution.answer             noun         solution (theme:to|for?)
tax.levy                    noun         tax:measure (theme:on?)
bank.finance                noun         bank
bank.river                  noun         bank
class.group                 noun         class
class.lesson                noun         class
class.category              noun         class
history.past                noun         history:mass
history.log                 noun         history
history.medical             noun         history
education.schooling         noun         education:mass
period.time                 noun         period:time
period.deadline             noun         period:time
period.punctuation          noun         period ; full stop:british
period.menstrual            noun         period
medium.means                noun         medium:plural=media
medium.psychic              noun         medium
news.tidings                noun         news:mass (theme:that?)
news.broadcast              noun         news:mass
half.fraction               noun         half:mass:measure:plural=halves
half.match                  noun         half:time:plural=halves
institution.body            noun         institution
benefit.advantage           noun         benefit
benefit.allowance           noun         benefit:measure
madam.address               noun         madam ; ma'am
practice.custom             noun         practice
practice.training           noun         practice:mass
practice.office             noun         practice cost=5/0
produce.food                noun         produce:mass
progress.advance            noun         progress:uncountable
road.way                    noun         road
minister.government         noun         minister:title (theme:for|of?)
minister.government         name         Minister[title bound]
minister.clergy             noun         minister:title
design.conception           noun         design:mass
design.pattern              noun         design
attention.notice            noun         attention:mass (theme:to?)
key.lock                    noun         key (theme:to?)
key.keyboard                noun         key cost=0.5/0
key.music                   noun         key
accord.pact                 noun         accord
build.physique              noun         build
build.version               noun         build
objective.goal              noun         objective (theme:of|to+inf?)
focus.emphasis              noun         focus (theme:on?)
focus.optics                noun         focus:mass
activity.action             noun         activity:mass
release.freeing             noun         release
release.launch              noun         release
release.version             noun         release
crisis.emergency            noun         crisis:plural=crises
consumer.buyer              noun         consumer
south.direction             noun         south
university.school           noun         university
university.school           name         University[site bound] cost=0/0 ; University:the[site bound] cost=0.5/never
university.school           name         University[institution bound] cost=never/0
individual.person           noun         individual
aim.goal                    noun         aim (theme:of|to+inf?)
resource.supply             noun         resource (theme:to+inf?)
responsibility.duty         noun         responsibility:mass (theme:for|to+inf?)
father.parent               noun         father:title
police.force                noun         police:plural
bit.piece                   noun         bit
attack.assault              noun         attack (theme:on|against?)
attack.terror               noun         attack (theme:on|against?)
attack.illness              noun         attack
table.furniture             noun         table
table.chart                 noun         table cost=0.5/0
boy.child                   noun         boy
address.location            noun         address
address.speech              noun         address
election.vote               noun         election
french.language             noun         French:mass
french.people               noun         French:plural
source.origin               noun         source
comment.remark              noun         comment (theme:on|about?)
shit.excrement              noun         shit:mass
basis.foundation            noun         basis:plural=bases (theme:for|of?)
mother.parent               noun         mother
safety.security             noun         safety:mass
relation.link               noun         relation (theme:with|between|to?)
relation.relative           noun         relation
save.sport                  noun         save
figure.number               noun         figure
figure.person               noun         figure
figure.shape                noun         figure cost=4/0
figure.diagram              noun         figure
demand.market               noun         demand:mass (theme:for?)
demand.claim                noun         demand (theme:for|that?)
express.train               noun         express ; express train
goal.aim                    noun         goal (theme:of|to+inf?)
goal.sport                  noun         goal
challenge.task              noun         challenge (theme:of|to|for?)
challenge.objection         noun         challenge (theme:to?)
reform.change               noun         reform:mass
chance.likelihood           noun         chance (theme:of|that?)
chance.opportunity          noun         chance (theme:to+inf|that?)
chance.luck                 noun         chance:mass
presidency.office           noun         presidency
claim.assertion             noun         claim (theme:that?)
claim.request               noun         claim (theme:for|to?) cost=4/0
access.entry                noun         access:uncountable (theme:to?)
behind.buttocks             noun         behind
link.connection             noun         link (theme:to|with|between?)
link.transport              noun         link
link.chain                  noun         link
review.examination          noun         review
review.critique             noun         review
review.journal              noun         review
freedom.liberty             noun         freedom:mass (theme:of|to+inf?)
living.life                 noun         living:mass
heart.organ                 noun         heart
model.fashion               noun         model cost=1.5/0
model.replica               noun         model cost=1.5/0 ; scale model
draw.tie                    noun         draw
draw.lottery                noun         draw
quality.standard            noun         quality:mass
text.writing                noun         text
dog.animal                  noun         dog
production.making           noun         production:mass
worker.employee             noun         worker
worker.manual               noun         worker ; factory worker
picture.photo               noun         picture
picture.painting            noun         picture cost=2/0
economy.system              noun         economy
cut.reduction               noun         cut (theme:in?)
cut.wound                   noun         cut
cut.style                   noun         cut
environment.nature          noun         environment
environment.setting         noun         environment
land.ground                 noun         land:mass
land.country                noun         land
visit.call                  noun         visit (theme:to?)
parent.kin                  noun         parent
legislation.laws            noun         legislation:mass (theme:on?)
song.music                  noun         song
amount.quantity             noun         amount
amount.sum                  noun         amount:measure
phone.device                noun         phone
finish.race                 noun         finish
finish.surface              noun         finish
outside.exterior            noun         outside
growth.increase             noun         growth:mass (theme:in|of?)
growth.tumor                noun         growth
street.road                 noun         street
drink.beverage              noun         drink
drink.alcohol               noun         drink cost=2/0
writing.act                 noun         writing:mass
writing.work                noun         writing cost=2/0
framework.structure         noun         framework (theme:for?)
framework.software          noun         framework
sense.meaning               noun         sense
sense.feeling               noun         sense (theme:of|that?)
sense.wisdom                noun         sense:mass ; good sense:mass
charge.fee                  noun         charge:measure
charge.accusation           noun         charge (theme:that?)
charge.electric             noun         charge
stage.phase                 noun         stage:time
stage.theater               noun         stage cost=1.5/0
transport.carriage          noun         transport:mass ; transportation:uncountable
programme.plan              noun         program ; programme:british
programme.broadcast         noun         program ; programme:british
statement.declaration       noun         statement (theme:on|that?)
statement.bank              noun         statement
statement.code              noun         statement
statement.testimony         noun         statement
nation.country              noun         nation
north.direction             noun         north
march.protest               noun         march
animal.creature             noun         animal
son.child                   noun         son
being.creature              noun         being
paper.material              noun         paper:mass
paper.newspaper             noun         paper
paper.article               noun         paper
technology.technique        noun         technology:mass
fast.abstinence             noun         fast
language.tongue             noun         language
language.style              noun         language:mass cost=0.5/0
initiative.action           noun         initiative (theme:to+inf?)
ground.soil                 noun         ground:mass
ground.area                 noun         ground
ground.reason               noun         ground (theme:for|to+inf?)
official.person             noun         official
rest.remainder              noun         rest
rest.repose                 noun         rest:mass
board.committee             noun         board
board.plank                 noun         board cost=1.5/0
board.display               noun         board cost=1.5/0
board.circuit               noun         board {software} cost=0/never
board.circuit               noun         board cost=1.5/0
art.creation                noun         art:mass
series.sequence             noun         series:plural=series
red.color_noun              noun         red:mass
catch.haul                  noun         catch
catch.snag                  noun         catch
peace.calm                  noun         peace:mass
discussion.talk             noun         discussion:mass (theme:on|about|of?)
star.sky                    noun         star
star.celebrity              noun         star
management.running          noun         management:mass
management.bosses           noun         management:mass
wear.damage                 noun         wear:mass ; wear and tear:mass
trust.confidence            noun         trust:mass (theme:in?)
trust.legal                 noun         trust
military.army               noun         military
request.asking              noun         request (theme:for|to+inf|that?)
town.city                   noun         town
competition.rivalry         noun         competition:mass
competition.contest         noun         competition
fine.penalty                noun         fine:measure
door.entrance               noun         door
door.car                    noun         door ; car door
china.porcelain             noun         china:mass
lack.shortage               noun         lack (theme:of?)
success.achievement         noun         success:mass
response.answer             noun         response (theme:to?)
conference.meeting          noun         conference (theme:on?)
movie.film                  noun         movie
pick.choice                 noun         pick
pick.tool                   noun         pick ; pickaxe
film.movie                  noun         film
film.strip                  noun         film
relationship.link           noun         relationship (theme:with|between|to?)
site.place                  noun         site
site.works                  noun         site
guarantee.promise           noun         guarantee (theme:of|that?)
population.people           noun         population
feeling.emotion             noun         feeling (theme:of|that|for?)
feeling.impression          noun         feeling (theme:that?)
feeling.physical            noun         feeling
priority.precedence         noun         priority
arm.limb                    noun         arm
arm.branch                  noun         arm
sleep.state                 noun         sleep:mass
fun.enjoyment               noun         fun:mass
press.media                 noun         press
network.system              noun         network
network.channel             noun         network
baby.infant                 noun         baby
affair.matter               noun         affair
affair.romance              noun         affair ; love affair
employment.work             noun         employment:uncountable
importance.significance     noun         importance:mass (theme:of?)
mark.trace                  noun         mark
mark.grade                  noun         mark:british ; grade
mark.threshold              noun         mark
front.forepart              noun         front
front.war                   noun         front
front.facade                noun         front
total.sum                   noun         total
park.garden                 noun         park
private.soldier             noun         private
green.color_noun            noun         green:mass
brother.sibling             noun         brother
democracy.system            noun         democracy:mass
worry.concern               noun         worry (theme:that|about?)
poor.people                 noun         poor:plural
implement.tool              noun         implement
impact.effect               noun         impact (theme:on?)
impact.collision            noun         impact (theme:on?)
difference.contrast         noun         difference (theme:between|in?)
difference.dispute          noun         difference
operation.action            noun         operation
operation.functioning       noun         operation:mass
operation.business          noun         operation
feature.characteristic      noun         feature
feature.software            noun         feature
feature.article             noun         feature
choice.selection            noun         choice (theme:of|between|to+inf?)
attempt.try_noun            noun         attempt (theme:to+inf|at?)
investment.money            noun         investment:mass:measure (theme:in?)
college.university          noun         college
college.body                noun         college cost=2/0
majority.most               noun         majority
target.goal                 noun         target (theme:of|for?)
target.mark                 noun         target
balance.equilibrium         noun         balance:mass (theme:between|of?)
balance.account             noun         balance:measure
partner.associate           noun         partner
partner.business            noun         partner ; business partner
partner.companion           noun         partner
negotiation.talks           noun         negotiation:mass (theme:on|with|over?)
west.direction              noun         west
justice.fairness            noun         justice:mass
justice.judge               noun         justice
space.area                  noun         space
space.room                  noun         space:mass
message.note                noun         message (theme:that|to?)
english.language            noun         English:mass
english.people              noun         English:plural
serve.tennis                noun         serve
leader.chief                noun         leader
leader.foremost             noun         leader
couple.pair                 noun         couple
shot.gunfire                noun         shot
shot.sport                  noun         shot
shot.photo                  noun         shot
shot.injection              noun         shot
shot.attempt                noun         shot
british.people              noun         British:plural
travel.trips                noun         travel:uncountable
drop.liquid                 noun         drop
drop.fall                   noun         drop (theme:in?) cost=4/0
ship.vessel                 noun         ship
agency.body                 noun         agency
document.text               noun         document
wonder.marvel               noun         wonder
wonder.awe                  noun         wonder:mass
culture.civilization        noun         culture:mass
round.stage                 noun         round
round.talks                 noun         round
round.drinks                noun         round
round.boxing                noun         round
round.ammunition            noun         round
promise.word                noun         promise (theme:to+inf|of|that?)
summer.season               noun         summer:time
surprise.event              noun         surprise
character.fiction           noun         character
character.nature            noun         character:mass {software} cost=0/never
character.nature            noun         character:mass cost=2/0
aspect.facet                noun         aspect
match.game                  noun         match
match.stick                 noun         match
match.correspondence        noun         match
application.software        noun         application
application.request         noun         application (theme:for?)
application.job             noun         application (theme:for?) ; job application
letter.mail                 noun         letter (theme:to?)
addition.adding             noun         addition (theme:to?)
addition.arithmetic         noun         addition:mass
communication.exchange      noun         communication:mass
club.association            noun         club
club.nightclub              noun         club ; night club
club.weapon                 noun         club cost=4/0
club.cards                  noun         club cost=4/0
hate.hatred                 noun         hate:mass
crime.offence               noun         crime
crime.activity              noun         crime:mass
safe.box                    noun         safe
middle.centre               noun         middle
waste.refuse                noun         waste:mass
waste.squandering           noun         waste
patient.sick                noun         patient
supply.provision            noun         supply
supply.economics            noun         supply:mass
wife.spouse                 noun         wife:plural=wives
doubt.uncertainty           noun         doubt (theme:that|about?)
sport.game                  noun         sport
method.way                  noun         method
sea.water                   noun         sea
border.frontier             noun         border
border.edge                 noun         border
disease.illness             noun         disease
movement.motion             noun         movement
drug.narcotic               noun         drug
drug.medicine               noun         drug
material.substance          noun         material
material.documents          noun         material:mass cost=1.5/0
material.cloth              noun         material:mass cost=1.5/0
pressure.force              noun         pressure:mass (theme:on|to+inf?)
treat.delight               noun         treat
plant.vegetal               noun         plant
plant.factory               noun         plant cost=4/0
piece.bit                   noun         piece
piece.item                  noun         piece cost=4/0
bill.invoice                noun         bill:measure
bill.law                    noun         bill
bill.restaurant             noun         bill:british:measure ; check:measure
bill.banknote               noun         bill:measure ; banknote:measure
bill.beak                   noun         bill cost=4/0
teacher.person              noun         teacher
voice.sound                 noun         voice
card.piece                  noun         card
draft.version               noun         draft
draft.air                   noun         draft cost=4/0 ; draught:british
draft.conscription          noun         draft cost=1.5/0
instrument.tool             noun         instrument
department.division         noun         department
department.ministry         noun         department
range.variety               noun         range
range.reach                 noun         range
range.interval              noun         range
foot.body                   noun         foot:plural=feet
damage.harm                 noun         damage:mass (theme:to?)
rise.increase_n             noun         rise (theme:in?)
rise.ascent                 noun         rise
colleague.coworker          noun         colleague
bear.animal                 noun         bear
oil.petroleum               noun         oil:mass
oil.liquid                  noun         oil:mass
purpose.aim                 noun         purpose
grant.subsidy               noun         grant:measure
size.dimension              noun         size
station.train               noun         station ; train station ; railway station:british
station.train               name         Station[site bound] cost=0/1.5 ; Station:the[site bound] cost=0.5/never
station.post                noun         station
center.middle               noun         center ; centre:british
worth.value                 noun         worth:mass
store.shop                  noun         store
store.reserve               noun         store
treatment.care              noun         treatment:mass
fan.admirer                 noun         fan
fan.machine                 noun         fan cost=4/0
fan.hand                    noun         fan cost=1.5/0
average.mean_n              noun         average
detail.point                noun         detail (theme:about|on?)
fair.event                  noun         fair
race.contest                noun         race (theme:for|to+inf?)
race.ethnic                 noun         race cost=1.5/0
loss.losing                 noun         loss
loss.defeat                 noun         loss
officer.military            noun         officer:title
officer.official            noun         officer:title cost=4/0
felt.fabric                 noun         felt:mass
evidence.proof              noun         evidence:mass (theme:of|that?)
tv.medium                   noun         TV
nature.world                noun         nature:mass
commitment.pledge           noun         commitment (theme:to|to+inf?)
defense.protection          noun         defense ; defence:british
guess.estimate              noun         guess
representative.person       noun         representative
representative.person       name         Rep.[title bound] cost=0/never ; Representative[title bound] cost=0/3
content.contained           noun         content:mass
content.proportion          noun         content
king.monarch                noun         king:title
king.monarch                name         King[title bound]
structure.form              noun         structure
page.sheet                  noun         page
throw.toss_n                noun         throw
contact.touch               noun         contact:mass
direction.way               noun         direction
climate.weather             noun         climate
sort.kind                   noun         sort[bare_noun]
performance.results         noun         performance
performance.show            noun         performance
performance.execution       noun         performance:mass
fear.fright                 noun         fear:mass (theme:of|that?)
original.source             noun         original
mistake.error               noun         mistake
truth.true                  noun         truth (theme:about?)
monitor.screen              noun         monitor
mine.pit                    noun         mine
bed.furniture               noun         bed
item.element                noun         item
item.agenda                 noun         item cost=2/0
turkey.bird                 noun         turkey
stress.anxiety              noun         stress:mass
stress.accent               noun         stress
director.head               noun         director
director.film               noun         director ; film director
gain.profit                 noun         gain:measure
church.building             noun         church
task.job                    noun         task
staff.personnel             noun         staff:mass
inside.interior             noun         inside
science.knowledge           noun         science:mass
conflict.clash              noun         conflict:mass
potential.capacity          noun         potential:mass (theme:for|to+inf?)
shop.store                  noun         shop
wall.partition              noun         wall
sex.gender                  noun         sex
track.path                  noun         track
track.rail                  noun         track cost=4/0
track.mark                  noun         track cost=1.5/0
track.song                  noun         track
box.container               noun         box
box.form                    noun         box
conclusion.end              noun         conclusion (theme:that?)
island.land                 noun         island
island.land                 noun         Island cost=0.3/2
island.land                 name         Island[site bound] cost=0/1.5 ; Island:the[site bound] cost=0.5/never
gas.vapour                  noun         gas:mass
gas.petrol                  noun         gas:mass cost=0/3 ; gasoline:mass ; petrol:british:mass
campaign.drive              noun         campaign (theme:to+inf?)
self.ego                    noun         self:plural=selves
dream.vision                noun         dream
doctor.medic                noun         doctor:title
beginning.start             noun         beginning:time
title.name                  noun         title
code.system                 noun         code
context.setting             noun         context
speech.address              noun         speech (theme:on?)
speech.faculty              noun         speech:mass
requirement.demand          noun         requirement (theme:that?)
convention.agreement        noun         convention (theme:on?)
touch.sense                 noun         touch:mass
touch.bit                   noun         touch cost=1.5/0
county.area                 noun         county
county.area                 noun         County cost=0.3/2
county.area                 name         County[site bound] cost=0/0 ; County:the[site bound] cost=0.5/never
provision.clause            noun         provision
provision.supply            noun         provision:mass
joint.body                  noun         joint
joint.seal                  noun         joint cost=1.5/0
judge.person                noun         judge:title
judge.person                name         Judge[title bound]
block.lump                  noun         block
block.street                noun         block
function.role               noun         function
internet.net                noun         internet
capital.city                noun         capital ; capital city
capital.money               noun         capital:mass:measure
option.choice               noun         option
hospital.building           noun         hospital
hospital.building           name         Hospital[site bound] cost=0/1.5 ; Hospital:the[site bound] cost=0.5/never
cold.temperature_n          noun         cold:mass
cold.illness                noun         cold
notice.announcement         noun         notice
notice.warning              noun         notice:mass
contribution.input          noun         contribution (theme:to?)
contribution.dues           noun         contribution:measure
reality.real                noun         reality
victim.person               noun         victim
credit.loan                 noun         credit:mass:measure
credit.merit                noun         credit:mass cost=1.5/0
version.variant             noun         version
advance.progress            noun         advance
advance.money               noun         advance:measure
contract.agreement          noun         contract
fly.insect                  noun         fly
compromise.deal             noun         compromise (theme:on?)
professional.person         noun         professional
photo.picture               noun         photo
daughter.child              noun         daughter
association.group           noun         association
award.prize                 noun         award
degree.measure              noun         degree:measure
degree.diploma              noun         degree
score.music                 noun         score cost=1.5/0
century.period              noun         century:time
unit.element                noun         unit:measure
push.impulse                noun         push
element.part                noun         element
dialogue.talk               noun         dialogue:mass ; dialog
labour.work                 noun         labour:british:mass ; labor:mass
count.tally                 noun         count cost=0.5/0
count.noble                 noun         count
count.charge                noun         count
cup.drink                   noun         cup
cup.trophy                  noun         cup
ban.prohibition             noun         ban (theme:on?)
image.picture               noun         image
pull.attraction             noun         pull
stock.supply                noun         stock
stock.share                 noun         stock:measure
stock.broth                 noun         stock:mass cost=4/0
stock.cattle                noun         stock:mass
criminal.person             noun         criminal
sister.sibling              noun         sister
organization.body           noun         organization ; organisation:british
style.manner                noun         style
factor.cause                noun         factor
reference.mention           noun         reference (theme:to?)
stick.wood                  noun         stick
strike.stoppage             noun         strike
strike.attack               noun         strike
implementation.execution    noun         implementation:mass
launch.start_n              noun         launch
stuff.things                noun         stuff:uncountable
combat.fight_n              noun         combat:mass
duty.obligation             noun         duty (theme:to+inf?)
duty.tax                    noun         duty:measure cost=1.5/0
gold.metal                  noun         gold:mass
violence.force              noun         violence:mass (theme:against?)
floor.ground                noun         floor
floor.storey                noun         floor
agenda.meeting              noun         agenda
agenda.programme            noun         agenda
blood.fluid                 noun         blood:mass
influence.effect            noun         influence (theme:on|over?)
speed.rate                  noun         speed
website.site                noun         website ; web site
conduct.behaviour           noun         conduct:mass
author.writer               noun         author
section.part                noun         section
funding.money               noun         funding:measure:uncountable
tree.plant                  noun         tree
ball.small                  noun         ball
ball.sphere                 noun         ball
ball.dance                  noun         ball cost=4/0
seat.chair                  noun         seat
river.stream                noun         river
river.stream                noun         River cost=0.3/2
mom.mother                  noun         mom ; mum:british
vehicle.transport           noun         vehicle
consequence.result          noun         consequence (theme:for?)
cell.unit                   noun         cell
payment.money               noun         payment:measure
associate.partner           noun         associate
league.sport                noun         league
euro.currency               noun         euro:measure
dance.art                   noun         dance ; dancing:mass
connection.link             noun         connection (theme:with|between?)
connection.network          noun         connection (theme:to?)
connection.travel           noun         connection
candidate.person            noun         candidate (theme:for?)
german.language             noun         German:mass
german.person               noun         German
gun.weapon                  noun         gun
gun.cannon                  noun         gun
fit.attack                  noun         fit
window.opening              noun         window
hair.head                   noun         hair:mass
hair.strand                 noun         hair
weight.mass                 noun         weight:mass
blue.colour_n               noun         blue:mass
summit.top                  noun         summit (theme:on?)
army.force                  noun         army
knowledge.knowing           noun         knowledge:uncountable (theme:that?)
transfer.move_n             noun         transfer
search.hunt                 noun         search (theme:for?)
search.police               noun         search
ability.capacity            noun         ability (theme:to+inf?)
western.film                noun         western
fish.animal                 noun         fish:plural=fish
dark.darkness               noun         dark
chief.leader                noun         chief
rock.stone                  noun         rock
rock.music                  noun         rock:mass cost=3.5/0
administration.management   noun         administration
administration.government   noun         administration
equal.peer                  noun         equal
chinese.language            noun         Chinese:mass
chinese.person              noun         Chinese:plural=Chinese
possibility.chance          noun         possibility (theme:of|that?)
mile.distance               noun         mile:measure
analysis.study              noun         analysis:plural=analyses
user.person                 noun         user
russian.language            noun         Russian:mass
russian.person              noun         Russian
income.earnings             noun         income:measure (theme:from?)
christian.person            noun         Christian
firm.company                noun         firm
beat.rhythm                 noun         beat
laugh.sound                 noun         laugh
football.sport              noun         football:mass
football.ball               noun         football
farm.land                   noun         farm
secret.hidden               noun         secret
accident.mishap             noun         accident
farmer.person               noun         farmer
lord.noble                  noun         lord:title
weapon.arm                  noun         weapon
hide.skin                   noun         hide
enlargement.widening        noun         enlargement:mass
double.twice                noun         double
remains.leftover            noun         remains:plural
earth.soil                  noun         earth:mass
cross.shape                 noun         cross
cross.breed                 noun         cross (theme:between?)
fellow.man                  noun         fellow cost=4/0
fellow.member               noun         fellow cost=5.5/0
sitting.session             noun         sitting
daily.paper                 noun         daily ; daily newspaper
ride.trip                   noun         ride
ride.fair                   noun         ride cost=1.5/0
scene.drama                 noun         scene
scene.site                  noun         scene cost=2/0
motion.movement             noun         motion
motion.proposal             noun         motion cost=6/0
career.work                 noun         career
pain.ache                   noun         pain:mass
color.hue                   noun         color ; colour:british
advantage.benefit           noun         advantage (theme:over?)
stability.steadiness        noun         stability:mass
coach.trainer               noun         coach:title
coach.bus                   noun         coach:british
coach.carriage              noun         coach
murder.killing              noun         murder:mass
female.animal_n             noun         female
female.woman_n              noun         female
refuse.rubbish              noun         refuse:mass
cry.shout                   noun         cry
manager.boss                noun         manager
manager.software            noun         manager {software} cost=0/never
manager.software            noun         manager cost=1.5/0
employee.worker             noun         employee
threat.menace               noun         threat (theme:to|to+inf?)
tire.wheel                  noun         tire ; tyre:british
cat.animal                  noun         cat
status.standing             noun         status
status.condition            noun         status
mission.task                noun         mission
highlight.best_part         noun         highlight
finance.field               noun         finance:mass:measure
bar.pub                     noun         bar
bar.rod                     noun         bar
bar.lawyers                 noun         bar
district.area               noun         district
district.area               noun         District cost=0.3/2
improvement.progress        noun         improvement (theme:in|of?)
arrest.detention            noun         arrest
difficulty.problem          noun         difficulty:mass
finding.result              noun         finding (theme:that?) cost=6/0
reply.answer_n              noun         reply (theme:to?)
commercial.advert           noun         commercial
concept.idea                noun         concept
spring.season               noun         spring:time
spring.coil                 noun         spring
spring.water                noun         spring
alternative.option          noun         alternative (theme:to?)
repeat.again                noun         repeat
spread.expansion            noun         spread
spread.food                 noun         spread
update.refresh_n            noun         update
feed.fodder                 noun         feed:mass cost=6/0
feed.web                    noun         feed
package.parcel              noun         package
package.measures            noun         package
assistance.help             noun         assistance:mass (theme:to?)
appeal.call                 noun         appeal (theme:for?)
appeal.charm                noun         appeal:mass
file.computer               noun         file
file.dossier                noun         file
file.tool                   noun         file cost=4/0
bus.vehicle                 noun         bus
generation.age              noun         generation
generation.production       noun         generation:mass
partnership.alliance        noun         partnership
shoot.plant                 noun         shoot
trip.journey                noun         trip
poverty.want                noun         poverty:mass
paint.substance             noun         paint:mass
battle.fight                noun         battle (theme:for?)
battle.fight                name         Battle[institution bound] cost=never/0
evening.time                noun         evening:time
driver.person               noun         driver
driver.device               noun         driver {software} cost=0/never
driver.device               noun         driver cost=1.5/0
exercise.activity           noun         exercise
hotel.building              noun         hotel
skill.ability               noun         skill (theme:to+inf?)
agriculture.farming         noun         agriculture:mass
radio.medium                noun         radio
setting.surroundings        noun         setting
setting.option              noun         setting {software} cost=0/never
setting.option              noun         setting cost=1.5/0
spirit.mind                 noun         spirit
constitution.law            noun         constitution
dress.garment               noun         dress
dress.attire                noun         dress:mass
speaker.orator              noun         speaker cost=6/0
speaker.device              noun         speaker {software} cost=0/never
speaker.device              noun         speaker cost=1.5/0 ; loudspeaker
speaker.language            noun         speaker
speaker.parliament          noun         Speaker
criterion.standard          noun         criterion:plural=criteria
hell.place                  noun         hell:mass
spot.place                  noun         spot
spot.stain                  noun         spot
spot.pimple                 noun         spot:british
dollar.currency             noun         dollar:measure
roll.cylinder               noun         roll
roll.bread                  noun         roll
host.presenter              noun         host
solidarity.unity            noun         solidarity:mass (theme:with?)
construction.building       noun         construction
invite.invitation           noun         invite
delay.lateness              noun         delay:time
husband.spouse              noun         husband
machine.device              noun         machine
purchase.buying             noun         purchase
tool.implement              noun         tool (theme:to+inf?)
weekend.time                noun         weekend:time
advice.counsel              noun         advice:uncountable
rain.weather                noun         rain:mass
master.person               noun         master
negative.photo              noun         negative
extra.addition              noun         extra
extra.film                  noun         extra
owner.person                noun         owner
glass.cup                   noun         glass
capacity.ability            noun         capacity (theme:to+inf|for?)
capacity.role               noun         capacity
complex.buildings           noun         complex
tour.visit                  noun         tour
tour.concerts               noun         tour
artist.person               noun         artist
failure.lack_success        noun         failure
failure.breakdown           noun         failure
failure.omission            noun         failure (theme:to+inf?)
failure.person              noun         failure
creation.making             noun         creation
trial.court                 noun         trial
trial.test                  noun         trial
trial.ordeal                noun         trial
argument.reason             noun         argument (theme:for|against|that?)
argument.quarrel            noun         argument
collection.set              noun         collection
collection.gathering        noun         collection:mass {software} cost=0.5/never
collection.gathering        noun         collection:mass cost=4.5/0
trouble.problems            noun         trouble:mass
trouble.effort              noun         trouble:mass
album.record                noun         album
expert.person               noun         expert (theme:in|on?)
cook.person                 noun         cook
handle.grip                 noun         handle
estimate.guess              noun         estimate
estimate.quote              noun         estimate
customer.client             noun         customer
percent.rate                noun         percent:measure:plural=percent ; per cent:measure:plural="per cent"
channel.tv                  noun         channel
channel.conduit             noun         channel
mechanism.system            noun         mechanism
traffic.vehicles            noun         traffic:uncountable
episode.part                noun         episode
wake.trail                  noun         wake
wake.funeral                noun         wake
resolve.will                noun         resolve:mass
brown.colour_n              noun         brown:mass
facility.premises           noun         facility
facility.ease               noun         facility
democrat.person             noun         Democrat ; democrat
assessment.evaluation       noun         assessment
shape.form                  noun         shape
confidence.trust            noun         confidence:mass (theme:in?)
sir.address                 noun         sir:title
desire.wish                 noun         desire (theme:for|to+inf?)
integration.inclusion       noun         integration:mass (theme:into?)
session.meeting             noun         session
recommendation.advice       noun         recommendation (theme:that?)
sales.discount              noun         sales:plural
sales.revenue               noun         sales:plural:measure
ice.frozen                  noun         ice:mass
flight.plane                noun         flight
flight.escape               noun         flight
abuse.misuse                noun         abuse
abuse.cruelty               noun         abuse:mass
abuse.insults               noun         abuse:mass
emission.release            noun         emission
airport.place               noun         airport
airport.place               name         Airport[site bound] cost=0/0 ; Airport:the[site bound] cost=0.5/never
adult.person                noun         adult
circumstance.situation      noun         circumstance
tie.garment                 noun         tie ; necktie
tie.bond                    noun         tie
tie.draw                    noun         tie
insurance.cover             noun         insurance:measure:uncountable
transparency.openness       noun         transparency:mass
export.trade                noun         export
cancer.illness              noun         cancer:mass
coffee.drink                noun         coffee:mass
investigation.inquiry       noun         investigation (theme:into|of?)
ring.jewel                  noun         ring
ring.gang                   noun         ring
ring.boxing                 noun         ring
ring.sound_n                noun         ring cost=5/0
fishing.activity            noun         fishing:mass
reduction.decrease          noun         reduction (theme:in|of?)
band.music                  noun         band
band.strip                  noun         band cost=1.5/0
regular.customer            noun         regular
timetable.school            noun         schedule ; timetable cost=1.5/0
schedule.timetable          noun         schedule
schedule.annex              noun         schedule
signal.sign                 noun         signal (theme:that?)
foundation.charity          noun         foundation
foundation.basis            noun         foundation
foundation.makeup           noun         foundation:mass
scale.extent                noun         scale
scale.weighing              noun         scale cost=1.5/0 ; scales:british:plural
scale.fish                  noun         scale cost=1.5/0
scale.music                 noun         scale cost=1.5/0
location.place              noun         location
producer.maker              noun         producer
wine.drink                  noun         wine:mass
memory.faculty              noun         memory:mass
memory.recollection         noun         memory
weather.sky                 noun         weather:uncountable
perspective.view            noun         perspective (theme:on?)
camera.photo                noun         camera
camera.video                noun         camera
interview.media             noun         interview (theme:with?)
sun.star                    noun         sun
struggle.fight              noun         struggle (theme:for?)
danger.risk                 noun         danger:mass (theme:that|of|to?)
screen.display              noun         screen
screen.partition            noun         screen
register.list               noun         register
consideration.thought       noun         consideration
consideration.tact          noun         consideration:mass (theme:for?)
liberal.person              noun         liberal
blow.hit                    noun         blow (theme:to?)
fuel.energy                 noun         fuel:mass
map.chart                   noun         map
politics.field              noun         politics:mass
terrorism.violence          noun         terrorism:mass
agent.person                noun         agent
regret.sorrow               noun         regret
beach.shore                 noun         beach
leg.body                    noun         leg
leg.animal                  noun         leg
leg.stage                   noun         leg
leg.furniture               noun         leg
minority.few                noun         minority
sale.selling                noun         sale
camp.site                   noun         camp
copy.book                   noun         copy cost=1.5/0
reserve.store               noun         reserve
reserve.substitute          noun         reserve
wind.air                    noun         wind:mass
fishery.industry            noun         fishery
ticket.pass                 noun         ticket
ticket.fine                 noun         ticket:measure
medicine.drug               noun         medicine cost=4/0
medicine.science            noun         medicine:mass
urge.impulse                noun         urge (theme:to+inf?)
mountain.peak               noun         mountain
brand.make                  noun         brand
republic.state              noun         republic
republic.state              name         Republic[institution bound] cost=never/0
bag.container               noun         bag
sentence.grammar            noun         sentence
sentence.penalty            noun         sentence
theory.idea                 noun         theory (theme:that?)
van.vehicle                 noun         van
guide.person                noun         guide
hearing.session             noun         hearing
hearing.sense               noun         hearing:mass cost=4/0
profit.gain                 noun         profit:measure
port.harbour                noun         port
port.wine                   noun         port:mass cost=4/0
port.side                   noun         port:mass
minimum.least               noun         minimum
kick.blow                   noun         kick
bird.animal                 noun         bird
scheme.programme            noun         scheme
scheme.plot                 noun         scheme cost=1.5/0
gift.present                noun         gift
gift.talent                 noun         gift
distance.space              noun         distance
wood.material               noun         wood:mass
loan.money                  noun         loan:measure (theme:to?)
african.person              noun         African
disaster.catastrophe        noun         disaster
brain.organ                 noun         brain
library.books               noun         library
stone.rock                  noun         stone
stone.fruit                 noun         stone:british ; pit cost=4/0
horse.animal                noun         horse
cent.money                  noun         cent:measure
zone.area                   noun         zone
secretary.assistant         noun         secretary:title
secretary.assistant         name         Secretary[title bound]
dad.father                  noun         dad ; daddy
engine.motor                noun         engine
engine.train                noun         engine
afternoon.time              noun         afternoon:time
physical.checkup            noun         physical ; physical examination
decade.period               noun         decade:time
division.split              noun         division
primary.vote                noun         primary
enterprise.business         noun         enterprise
forest.woods                noun         forest
equipment.gear              noun         equipment:uncountable
mass.bulk                   noun         mass
mass.church                 noun         mass cost=2/0 ; Mass
joke.jest                   noun         joke
jump.leap_n                 noun         jump (theme:in?)
immigration.arrival         noun         immigration:mass
reaction.response           noun         reaction (theme:to?)
intention.aim               noun         intention (theme:to+inf|of?)
flow.stream                 noun         flow cost=0.5/0
regime.government           noun         regime
prison.jail                 noun         prison
dinner.meal                 noun         dinner:mass
executive.person            noun         executive
executive.branch            noun         executive cost=2/0
luck.fortune                noun         luck:mass
territory.land              noun         territory
tackle.sport_n              noun         tackle
tackle.gear                 noun         tackle:mass
accession.joining           noun         accession:mass (theme:to?)
heat.warmth                 noun         heat:mass
heat.round                  noun         heat
pack.packet                 noun         pack cost=1/0
pack.wolves                 noun         pack
cohesion.unity              noun         cohesion:mass
passenger.traveller         noun         passenger
debt.owed                   noun         debt:measure
chairman.head               noun         chairman:title:plural=chairmen
hill.slope                  noun         hill
innovation.novelty          noun         innovation:mass
soldier.military            noun         soldier
meeting.gathering           noun         meeting
emergency.crisis            noun         emergency
lawyer.person               noun         lawyer ; attorney
suit.garment                noun         suit
suit.law                    noun         suit
suit.cards                  noun         suit cost=4/0
winner.person               noun         winner
television.medium           noun         television:mass
occasion.time               noun         occasion
plus.asset                  noun         plus
politician.person           noun         politician
obligation.duty             noun         obligation (theme:to+inf|to|towards?)
male.animal_n               noun         male
male.man_n                  noun         male cost=6/0
instance.case               noun         instance
instance.computing          noun         instance
outcome.result              noun         outcome
quote.citation              noun         quote (theme:from?) cost=0.5/0
quote.price                 noun         quote
witness.person              noun         witness
definition.meaning          noun         definition
marriage.union              noun         marriage (theme:to?)
attitude.stance             noun         attitude (theme:towards|to?)
senior.elder                noun         senior ; senior citizen
spanish.language            noun         Spanish:mass
ass.buttocks                noun         ass ; arse:british
ass.donkey                  noun         ass
ass.fool                    noun         ass
village.place               noun         village
extent.scope                noun         extent
irish.language              noun         Irish:mass
pop.music                   noun         pop:mass ; pop music:uncountable
winter.season               noun         winter:time
skin.body                   noun         skin:mass
garden.yard                 noun         garden
president_in_office.eu      noun         President-in-Office
sweet.candy                 noun         sweet:british ; candy
path.way                    noun         path
path.trajectory             noun         path
burn.injury                 noun         burn
manner.way                  noun         manner
lake.water                  noun         lake
lake.water                  noun         Lake cost=0.3/2
lake.water                  name         Lake[title bound] cost=2.5/0
import.trade                noun         import
phase.stage                 noun         phase:time
print.mark                  noun         print cost=2/0
print.picture               noun         print cost=1.5/0
blame.fault                 noun         blame:mass
chair.seat                  noun         chair
chair.head                  noun         chair ; chairperson
chair.post                  noun         chair
professor.academic          noun         professor:title
professor.academic          name         Professor[title bound] ; Prof.[title bound] cost=0/3
professor.academic          name         Prof[title bound] cost=0/never
species.kind                noun         species:plural=species[bare_noun]
model.pattern               noun         model
score.result                noun         score
east.direction              noun         east
step.pace                   noun         step
exchange.swap               noun         exchange
favorite.choice             noun         favorite ; favourite:british
property.possession         noun         property
authority.body              noun         authority (theme:over?)
try.attempt_n               noun         try
past.time                   noun         past:time
post.message                noun         post
bit.binary                  noun         bit:measure
host.person                 noun         host
computer.machine            noun         computer
copy.duplicate              noun         copy
