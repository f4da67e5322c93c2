# Nouns by the frequency of their English headword, from rank 1501.
strength.power              noun         strength:mass (theme:to+inf?)
strength.asset              noun         strength
origin.source               noun         origin:mass
pro.expert                  noun         pro
cash.money                  noun         cash:measure:uncountable
terrorist.person            noun         terrorist
substance.matter            noun         substance
substance.essence           noun         substance:mass
lock.door                   noun         lock
lock.canal                  noun         lock
lock.hair                   noun         lock
injury.wound                noun         injury:mass
flower.plant                noun         flower
route.way                   noun         route
swim.dip                    noun         swim
fat.grease                  noun         fat:mass
category.class              noun         category
enemy.foe                   noun         enemy
institute.body              noun         institute
bridge.structure            noun         bridge
bridge.game                 noun         bridge:mass cost=4/0
apple.fruit                 noun         apple
escape.flight               noun         escape
plane.aircraft              noun         plane ; airplane ; aeroplane:british
plane.tool                  noun         plane cost=4/0
boat.vessel                 noun         boat
load.burden                 noun         load
restaurant.eatery           noun         restaurant
shock.blow                  noun         shock
discrimination.bias         noun         discrimination:mass (theme:against?)
refugee.person              noun         refugee
japanese.language           noun         Japanese:mass
japanese.person             noun         Japanese:plural=Japanese
congress.meeting            noun         congress
initial.letter              noun         initial
acting.craft                noun         acting:mass
background.context          noun         background
background.picture          noun         background
background.origin           noun         background
object.thing                noun         object
kingdom.realm               noun         kingdom
kingdom.realm               name         Kingdom[institution bound] cost=never/0
taste.flavour               noun         taste (theme:for?)
taste.sample                noun         taste
writer.author               noun         writer
efficiency.quality          noun         efficiency:mass
wash.cleaning               noun         wash ; washing:mass
lift.elevator               noun         lift:british ; elevator
milk.drink                  noun         milk:mass
queen.monarch               noun         queen:title
queen.monarch               name         Queen[title bound]
queen.cards                 noun         queen
coast.shore                 noun         coast
opposition.resistance       noun         opposition:mass (theme:to?)
entry.entering              noun         entry (theme:into|to?)
entry.contest               noun         entry
religion.faith              noun         religion:mass
mobile.phone                noun         mobile:british
guideline.rule              noun         guideline
shoe.footwear               noun         shoe
multiple.number             noun         multiple
tear.eye                    noun         tear
tear.rip_n                  noun         tear
surface.outside             noun         surface
smile.grin_n                noun         smile
fashion.style               noun         fashion:mass
fashion.manner              noun         fashion
volume.amount               noun         volume
grade.mark                  noun         grade
grade.year                  noun         grade
grade.quality               noun         grade
youth.age                   noun         youth:mass:time
youth.person                noun         youth
wave.sea                    noun         wave
wave.physics                noun         wave
wave.gesture                noun         wave
lesson.class                noun         lesson (theme:from?)
captain.leader              noun         captain:title
captain.leader              name         Captain[title bound] ; Capt.[title bound] cost=0/3
captain.leader              name         Capt[title bound] cost=0/never
muslim.person               noun         Muslim
kiss.lips_n                 noun         kiss
infrastructure.systems      noun         infrastructure:uncountable
penalty.punishment          noun         penalty
penalty.football            noun         penalty ; penalty kick
rose.flower                 noun         rose
rank.position               noun         rank
actor.performer             noun         actor
presence.being_there        noun         presence
chamber.assembly            noun         chamber cost=5/0
mouth.body                  noun         mouth
mouth.river                 noun         mouth
leadership.leading          noun         leadership:mass
leadership.leaders          noun         leadership
paragraph.text              noun         paragraph
italian.language            noun         Italian:mass
italian.person              noun         Italian
trend.tendency              noun         trend (theme:towards?)
expression.utterance        noun         expression
gay.person                  noun         gay
permit.licence              noun         permit
introduction.start          noun         introduction (theme:to?)
introduction.people         noun         introduction cost=1.5/0
indian.person               noun         Indian
boss.chief                  noun         boss
currency.money              noun         currency:measure
bet.wager_n                 noun         bet
net.mesh                    noun         net
quarter.fourth              noun         quarter:measure
quarter.months              noun         quarter:time
quarter.district            noun         quarter
unemployment.jobless        noun         unemployment:mass
profile.outline             noun         profile
shift.change                noun         shift (theme:in?)
shift.work                  noun         shift:time
topic.subject               noun         topic
making.production           noun         making:mass
tip.advice                  noun         tip
tip.end                     noun         tip
tip.money                   noun         tip:measure
tip.dump                    noun         tip:british
guard.person                noun         guard
guard.corps                 noun         guard
soul.spirit                 noun         soul
soul.music                  noun         soul:mass ; soul music:uncountable
protest.demonstration       noun         protest
newspaper.press             noun         newspaper
display.screen_n            noun         display
display.show                noun         display cost=1.5/0
faith.belief                noun         faith:mass (theme:in?)
assist.sport                noun         assist
custom.tradition            noun         custom
hall.room                   noun         hall
hall.entrance               noun         hall cost=2/0
scare.fright                noun         scare
ad.advert                   noun         ad ; advert:british
scope.range                 noun         scope
scope.room                  noun         scope:mass (theme:for?) cost=1.5/0
conversation.talk           noun         conversation:mass
republican.person           noun         Republican ; republican
bottom.lowest               noun         bottom
bottom.buttocks             noun         bottom
criticism.blame             noun         criticism:mass (theme:that?)
cap.hat                     noun         cap
cap.lid                     noun         cap cost=2/0
cap.limit                   noun         cap cost=1.5/0
error.mistake               noun         error
square.plaza                noun         square
square.shape                noun         square
square.board                noun         square
suspect.person              noun         suspect
pair.two                    noun         pair
beer.drink                  noun         beer:mass
variety.kind                noun         variety[bare_noun]
meat.food                   noun         meat:mass
click.mouse_n               noun         click
chemical.product            noun         chemical
holiday.vacation            noun         holiday:british:time ; vacation:time
holiday.feast               noun         holiday:time ; public holiday:time ; bank holiday:british:time
hire.rental                 noun         hire:british:mass
sugar.food                  noun         sugar:mass
champion.winner             noun         champion
champion.advocate           noun         champion
length.size                 noun         length
length.duration             noun         length:time
equality.parity             noun         equality:mass
vision.view                 noun         vision
vision.sight                noun         vision:mass
assembly.body               noun         assembly
assembly.fitting            noun         assembly:mass
lunch.meal                  noun         lunch:mass
chapter.book                noun         chapter
chapter.branch              noun         chapter
wedding.ceremony            noun         wedding
participation.taking_part   noun         participation:mass (theme:in?)
till.register               noun         till:british
switch.button               noun         switch
switch.change_n             noun         switch (theme:to?)
charter.document            noun         charter
divide.gap                  noun         divide
adoption.taking             noun         adoption:mass
stream.brook                noun         stream
arrangement.plan            noun         arrangement cost=1.5/0
arrangement.agreement       noun         arrangement
metal.material              noun         metal:mass
haven.refuge                noun         haven ; safe haven
birthday.day                noun         birthday:time
identity.self               noun         identity
socialist.person            noun         socialist
independence.freedom        noun         independence:mass (theme:from?)
trading.commerce            noun         trading:mass
crowd.people                noun         crowd
email.message               noun         email ; e-mail
wage.pay                    noun         wage:measure
birth.being_born            noun         birth:mass
proof.evidence              noun         proof:mass (theme:of|that?)
proof.print                 noun         proof
gender.sex                  noun         gender:mass
coordinate.position         noun         coordinate
theme.subject               noun         theme
edge.rim                    noun         edge
edge.advantage              noun         edge cost=2/0
edge.blade                  noun         edge cost=1.5/0
corner.angle                noun         corner
corner.bend                 noun         corner
root.plant                  noun         root
remark.comment              noun         remark (theme:on|about?)
fruit.food                  noun         fruit
fruit.collective            noun         fruit:mass
resident.person             noun         resident
resident.doctor             noun         resident
intervention.action         noun         intervention:mass
statistic.figure            noun         statistic
excuse.pretext              noun         excuse (theme:for|to+inf?)
platform.base               noun         platform
platform.rail               noun         platform
platform.stage              noun         platform
platform.politics           noun         platform
hole.gap                    noun         hole
smoke.fumes                 noun         smoke:mass
royal.person                noun         royal
core.centre                 noun         core
core.fruit                  noun         core
egg.food                    noun         egg
egg.cell                    noun         egg
novel.book                  noun         novel
distribution.supply         noun         distribution:mass
concrete.material           noun         concrete:mass
establishment.founding      noun         establishment:mass
establishment.premises      noun         establishment
establishment.elite         noun         establishment cost=1.5/0
marketing.promotion         noun         marketing:mass
recognition.acknowledgement noun         recognition:mass (theme:that?)
declaration.statement       noun         declaration
membership.belonging        noun         membership:mass (theme:of|in?)
membership.members          noun         membership
dimension.aspect            noun         dimension
prevention.averting         noun         prevention:mass
survey.poll                 noun         survey (theme:on?)
survey.land                 noun         survey cost=1.5/0
tea.drink                   noun         tea:mass
coordination.organizing     noun         coordination:mass
command.computer            noun         command
command.order               noun         command
command.authority           noun         command:mass
command.mastery             noun         command
recovery.economy            noun         recovery (theme:in?)
recovery.health             noun         recovery
recovery.retrieval          noun         recovery
hero.person                 noun         hero:plural=heroes
incident.event              noun         incident
suggestion.proposal         noun         suggestion (theme:that?)
estate.land                 noun         estate
estate.inheritance          noun         estate:measure
storm.weather               noun         storm
magazine.press              noun         magazine
magazine.gun                noun         magazine
finger.body                 noun         finger
planet.world                noun         planet
cycle.series                noun         cycle:time
fee.charge                  noun         fee:measure
conservative.person         noun         conservative
burden.load                 noun         burden
cast.actors                 noun         cast
cast.plaster                noun         cast
drawing.picture             noun         drawing
mail.post                   noun         mail:uncountable cost=0.5/0
guest.visitor               noun         guest
guest.hotel                 noun         guest
victory.win                 noun         victory (theme:over?)
working.functioning         noun         working
revenue.income              noun         revenue:mass:measure (theme:from?)
maximum.limit               noun         maximum
noise.sound                 noun         noise:mass
jack.lifting                noun         jack
jack.card                   noun         jack
jack.socket                 noun         jack
temperature.heat            noun         temperature
competitiveness.economy     noun         competitiveness:mass
restriction.limit           noun         restriction (theme:on?)
dude.guy                    noun         dude
honor.esteem                noun         honor:mass (theme:to+inf?) ; honour:british:mass (theme:to+inf?)
preparation.readying        noun         preparation:mass (theme:for?)
girlfriend.partner          noun         girlfriend
asset.advantage             noun         asset
asset.finance               noun         asset:measure
warning.caution             noun         warning (theme:that?)
wing.limb                   noun         wing
wing.player                 noun         wing
clothes.garments            noun         clothes:plural
promotion.advance           noun         promotion:mass
financing.funding           noun         financing:measure:uncountable
concentrate.extract         noun         concentrate
buying.act                  noun         buying:mass
dear.darling                noun         dear
prize.award                 noun         prize
expectation.hope            noun         expectation (theme:that?)
sanction.penalty            noun         sanction (theme:against|on?)
bond.tie                    noun         bond
bond.finance                noun         bond:measure
bond.chemistry              noun         bond
tradition.custom            noun         tradition
consultation.advice         noun         consultation:mass
pattern.model               noun         pattern
pattern.design              noun         pattern
solid.matter                noun         solid
prisoner.captive            noun         prisoner
technique.method            noun         technique
explanation.account         noun         explanation (theme:for|of?)
fault.blame                 noun         fault
fault.defect                noun         fault
fault.geology               noun         fault
yard.court                  noun         yard
yard.length                 noun         yard:measure
yard.garden                 noun         yard
yard.worksite               noun         yard
dispute.quarrel             noun         dispute (theme:over?)
housing.homes               noun         housing:mass
housing.casing              noun         housing
decline.fall                noun         decline (theme:in|of?)
asylum.refuge               noun         asylum:mass
pension.retirement          noun         pension:measure
operator.agent              noun         operator
museum.place                noun         museum
museum.place                name         Museum:the[site bound] ; Museum[site bound] cost=0.5/never
shirt.garment               noun         shirt
junior.person               noun         junior
recall.withdrawal           noun         recall
snow.flakes                 noun         snow:mass
fix.patch                   noun         fix
bottle.container            noun         bottle
complaint.grievance         noun         complaint (theme:that?)
capture.seizure             noun         capture
delegation.envoys           noun         delegation
edition.issue               noun         edition
delight.joy                 noun         delight:mass
fraud.deceit                noun         fraud:mass
journal.periodical          noun         journal
immigrant.person            noun         immigrant
opposite.reverse            noun         opposite
rail.track                  noun         rail
rail.handrail               noun         rail
exception.special_case      noun         exception (theme:to?)
friendly.match              noun         friendly
label.tag                   noun         label
label.brand                 noun         label
truck.vehicle               noun         truck ; lorry:british
pool.swimming               noun         pool ; swimming pool
pool.puddle                 noun         pool cost=1.5/0
pool.game                   noun         pool:mass cost=1.5/0
pool.reserve                noun         pool cost=1.5/0
achievement.success         noun         achievement
client.customer             noun         client
bomb.weapon                 noun         bomb
engineering.field           noun         engineering:mass
flag.banner                 noun         flag
flag.option                 noun         flag
graduate.person             noun         graduate
senate.chamber              noun         senate
expenditure.spending        noun         expenditure:mass:measure
audience.public             noun         audience
sight.vision                noun         sight:mass
sight.spectacle             noun         sight
sight.attraction            noun         sight
tourism.travel              noun         tourism:mass
railway.network             noun         railway:british ; railroad
software.program            noun         software:uncountable
blog.site                   noun         blog
minor.child                 noun         minor
crash.accident              noun         crash
crash.market                noun         crash
crash.computer              noun         crash
crash.noise                 noun         crash
plenty.abundance            noun         plenty:mass
appearance.look             noun         appearance
appearance.showing          noun         appearance
appearance.court            noun         appearance cost=1.5/0
quiet.peace                 noun         quiet:mass
description.account         noun         description
sky.heavens                 noun         sky
sum.amount                  noun         sum:measure
sum.arithmetic              noun         sum
ex.partner                  noun         ex
scientist.person            noun         scientist
approval.consent            noun         approval:mass
giant.being                 noun         giant
component.part              noun         component
belief.faith                noun         belief (theme:in|that?)
silver.metal                noun         silver:mass
extreme.limit               noun         extreme
prospect.outlook            noun         prospect (theme:for|of?)
evil.wrong                  noun         evil:mass
sample.specimen             noun         sample
assistant.helper            noun         assistant
crew.team                   noun         crew
frame.border                noun         frame cost=0.5/0
frame.structure             noun         frame
frame.film                  noun         frame
frame.glasses               noun         frame
iron.metal                  noun         iron:mass
iron.appliance              noun         iron
existence.being             noun         existence:mass
governor.official           noun         governor:title
governor.official           name         Governor[title bound] ; Gov.[title bound] cost=0/3
governor.official           name         Gov[title bound] cost=0/never
journalist.person           noun         journalist
engineer.person             noun         engineer
violation.breach            noun         violation
circle.shape                noun         circle
circle.milieu               noun         circle
ruin.remains                noun         ruin
defeat.loss                 noun         defeat
advocate.supporter          noun         advocate
advocate.lawyer             noun         advocate cost=6/0
greek.person                noun         Greek
greek.language              noun         Greek:mass
brief.instructions          noun         brief
ocean.sea                   noun         ocean
gap.difference              noun         gap
gap.lack                    noun         gap
gap.hole                    noun         gap
expense.cost                noun         expense:measure
diversity.variety           noun         diversity:mass
troop.soldiers              noun         troop
native.person               noun         native
branch.tree                 noun         branch
branch.office               noun         branch
appointment.meeting         noun         appointment
appointment.naming          noun         appointment
download.file               noun         download
smell.odour                 noun         smell
bitch.insult                noun         bitch
bitch.dog                   noun         bitch
shadow.dark                 noun         shadow
hat.headwear                noun         hat
pilot.flyer                 noun         pilot
mandate.authority           noun         mandate (theme:to+inf?)
rent.payment                noun         rent:measure
repair.mending              noun         repair
journey.trip                noun         journey
tooth.mouth                 noun         tooth:plural=teeth
meal.food                   noun         meal
meal.flour                  noun         meal:mass cost=4/0
upset.surprise              noun         upset
festival.event              noun         festival
mess.disorder               noun         mess
preserve.area               noun         preserve
preserve.domain             noun         preserve
beauty.quality              noun         beauty:mass
pleasure.joy                noun         pleasure:mass (theme:of|to+inf?)
web.internet                noun         web
web.spider                  noun         web
web.network                 noun         web
pound.weight_money          noun         pound:measure
pound.animals               noun         pound cost=4/0
manufacturer.maker          noun         manufacturer
vessel.ship                 noun         vessel
vessel.container            noun         vessel
visa.permit                 noun         visa
asian.person                noun         Asian
steel.metal                 noun         steel:mass
smoking.habit               noun         smoking:mass cost=1.5/0
safeguard.protection        noun         safeguard
alcohol.drink               noun         alcohol:mass
classic.work                noun         classic
extension.widening          noun         extension
extension.time              noun         extension
extension.phone             noun         extension
wound.injury                noun         wound
cake.pastry                 noun         cake
discharge.release           noun         discharge
discharge.hospital          noun         discharge
shoulder.joint              noun         shoulder
flexibility.give            noun         flexibility:mass
apartment.home              noun         apartment ; flat:british
virus.germ                  noun         virus
bowl.dish                   noun         bowl
turkish.language            noun         Turkish:mass
rush.haste                  noun         rush
magic.sorcery               noun         magic:mass
bay.coast                   noun         bay
bay.coast                   noun         Bay cost=0.3/2
ending.story                noun         ending
ending.grammar              noun         ending
protocol.rules              noun         protocol
attorney.lawyer             noun         attorney
behavior.conduct            noun         behavior:mass ; behaviour:british:mass
coming.arrival              noun         coming
breakfast.meal              noun         breakfast:mass
canadian.person             noun         Canadian
patent.right                noun         patent
consumption.use             noun         consumption:mass
edit.change                 noun         edit
consensus.agreement         noun         consensus (theme:that?)
harm.damage                 noun         harm:mass
prince.royal                noun         prince:title
prince.royal                name         Prince[title bound]
motor.engine                noun         motor
corporation.company         noun         corporation
ear.organ                   noun         ear
ear.corn                    noun         ear
settlement.agreement        noun         settlement cost=6/0
settlement.colony           noun         settlement
settlement.village          noun         settlement cost=1.5/0
ray.beam                    noun         ray
ray.fish                    noun         ray
labor.birth                 noun         labor:mass ; labour:british:mass
labor.workers               noun         labor:mass ; labour:british:mass
labor.birth_2               noun         labor:mass ; labour:british:mass
era.period                  noun         era:time
tank.container              noun         tank
tank.military               noun         tank
pact.treaty                 noun         pact
mount.mountain              noun         mount
mount.mountain              noun         Mount cost=0.3/2
mount.mountain              name         Mount[title bound] cost=1.5/0
mount.support               noun         mount
dutch.language              noun         Dutch:mass
intelligence.mind           noun         intelligence:mass
intelligence.spying         noun         intelligence:mass
valley.land                 noun         valley
valley.land                 noun         Valley cost=0.3/2
valley.land                 name         Valley:the[site bound] ; Valley[site bound] cost=0.5/never
heading.title               noun         heading
stable.horses               noun         stable
counter.desk                noun         counter
counter.meter               noun         counter {software} cost=0/never
counter.meter               noun         counter cost=4/0
marine.soldier              noun         marine
relative.kin                noun         relative
colour.hue                  noun         colour:british ; color
moon.satellite              noun         moon
trap.snare                  noun         trap
cop.police                  noun         cop
volunteer.person            noun         volunteer
mode.way                    noun         mode
forum.meeting               noun         forum
bound.limit                 noun         bound
bound.jump                  noun         bound
welfare.wellbeing           noun         welfare:mass
welfare.benefits            noun         welfare:mass:measure
alliance.union              noun         alliance
chicken.bird                noun         chicken
civilian.person             noun         civilian
wheel.disc                  noun         wheel
wheel.steering              noun         wheel
impression.feeling          noun         impression (theme:that|of?)
impression.mimicry          noun         impression
protein.molecule            noun         protein
talent.gift                 noun         talent:mass
competence.ability          noun         competence
split.division              noun         split
saying.proverb              noun         saying
aircraft.plane              noun         aircraft:plural=aircraft
favour.service              noun         favor ; favour:british
favor.kindness              noun         favor ; favour:british
involvement.part            noun         involvement:mass (theme:in?)
knock.blow                  noun         knock
barrier.obstacle            noun         barrier (theme:to?)
governance.rule             noun         governance:mass
spell.magic                 noun         spell
spell.period                noun         spell:time cost=1.5/0
plate.dish                  noun         plate cost=6/0
plate.sheet                 noun         plate
plate.illustration          noun         plate cost=1.5/0
studio.room                 noun         studio
evaluation.assessment       noun         evaluation
mix.mixture                 noun         mix
blind.window                noun         blind
drunk.person                noun         drunk
combination.mix             noun         combination
button.knob                 noun         button
concert.music               noun         concert
bother.trouble              noun         bother:mass
pose.posture                noun         pose
publication.work            noun         publication
carbon.element              noun         carbon:mass
bone.skeleton               noun         bone
bone.fish                   noun         bone
voter.elector               noun         voter
clock.timepiece             noun         clock
transition.change           noun         transition (theme:to?)
calm.peace                  noun         calm:mass
constant.value              noun         constant
ministry.department         noun         ministry
ministry.department         name         Ministry[institution bound] cost=never/0
experiment.test             noun         experiment
awareness.knowledge         noun         awareness:mass
ally.partner                noun         ally
referendum.vote             noun         referendum (theme:on?)
seed.grain                  noun         seed
seed.tennis                 noun         seed cost=1.5/0
saw.tool                    noun         saw
boost.push                  noun         boost
advertising.publicity       noun         advertising:uncountable
toy.plaything               noun         toy
inch.length                 noun         inch:measure
panel.board                 noun         panel
panel.experts               noun         panel
kitchen.room                noun         kitchen
palestinian.person          noun         Palestinian
zero.nought                 noun         zero
airline.company             noun         airline
reward.prize                noun         reward:measure
crack.split                 noun         crack
crack.sound                 noun         crack
electricity.power           noun         electricity:uncountable
gate.door                   noun         gate
gate.lock                   noun         gate
pollution.dirt              noun         pollution:uncountable
binding.book                noun         binding
swedish.language            noun         Swedish:mass
subsidy.grant               noun         subsidy:measure (theme:for|to?)
rape.crime                  noun         rape:mass
rape.plant                  noun         rape:mass
jail.prison                 noun         jail:mass
spin.rotation               noun         spin
fake.forgery                noun         fake
compensation.payment        noun         compensation:mass:measure
compensation.pay            noun         compensation:mass:measure
alarm.signal                noun         alarm
alarm.fear                  noun         alarm:mass
factory.plant               noun         factory
employer.boss               noun         employer
obstacle.barrier            noun         obstacle (theme:to?)
selection.choice            noun         selection
dick.penis                  noun         dick
scream.cry                  noun         scream
vice.fault                  noun         vice
vice.tool                   noun         vice:british ; vise
pocket.pouch                noun         pocket
healthcare.care             noun         healthcare:uncountable ; health care:uncountable
rescue.saving               noun         rescue
encounter.meeting           noun         encounter
uniform.outfit              noun         uniform
wealth.riches               noun         wealth:mass:measure
wealth.abundance            noun         wealth
transaction.deal            noun         transaction
delivery.goods              noun         delivery:mass
delivery.birth              noun         delivery:mass cost=1.5/0
row.line                    noun         row
row.quarrel                 noun         row:british cost=1.5/0
orange.fruit                noun         orange
orange.hue                  noun         orange:mass
mayor.official              noun         mayor:title
mayor.official              name         Mayor[title bound]
observation.remark          noun         observation
comparison.likening         noun         comparison (theme:with|to?)
boyfriend.partner           noun         boyfriend
battery.cell                noun         battery
bell.church                 noun         bell
bell.door                   noun         bell
editor.press                noun         editor
editor.program              noun         editor
editor.film                 noun         editor
praise.acclaim              noun         praise:mass
yellow.hue                  noun         yellow:mass
symptom.sign                noun         symptom
trick.stunt                 noun         trick cost=6/0
trick.tip                   noun         trick
suicide.death               noun         suicide:mass
shower.wash                 noun         shower
shower.rain                 noun         shower
shame.disgrace              noun         shame:mass
flood.water                 noun         flood
flood.mass                  noun         flood
emphasis.stress             noun         emphasis:mass:plural=emphases (theme:on?)
telephone.device            noun         telephone
revolution.uprising         noun         revolution
revolution.turn             noun         revolution
senator.official            noun         senator:title
senator.official            name         Senator[title bound] ; Sen.[title bound] cost=0/3
senator.official            name         Sen[title bound] cost=0/never
corruption.graft            noun         corruption:uncountable
gear.equipment              noun         gear:mass
gear.speed                  noun         gear
cutting.act                 noun         cutting
cutting.press               noun         cutting
cutting.plant               noun         cutting
contest.competition         noun         contest
diet.food                   noun         diet
drama.play                  noun         drama
drama.theatre               noun         drama:mass
cloud.sky                   noun         cloud
cloud.computing             noun         cloud
polish.language             noun         Polish:mass
polish.wax                  noun         polish:mass
resistance.opposition       noun         resistance:mass (theme:to?)
percentage.share            noun         percentage:measure
petition.appeal             noun         petition
academic.scholar            noun         academic
fox.animal                  noun         fox
height.tallness             noun         height
height.peak                 noun         height cost=1.5/0
height.altitude             noun         height cost=1.5/0
salt.seasoning              noun         salt:mass
courage.bravery             noun         courage:mass (theme:to+inf?)
infection.illness           noun         infection:mass
neighbor.person             noun         neighbor ; neighbour:british
depth.deepness              noun         depth:mass
cream.dairy                 noun         cream:mass
shake.jolt                  noun         shake
supporter.backer            noun         supporter
supporter.fan               noun         supporter
liberty.freedom             noun         liberty:mass
deficit.shortfall           noun         deficit:measure
sub.submarine               noun         sub
tobacco.leaf                noun         tobacco:mass
plot.story                  noun         plot
plot.conspiracy             noun         plot cost=2/0
plot.land                   noun         plot cost=1.5/0
plot.graph                  noun         plot cost=1.5/0
continent.land              noun         continent
coin.money                  noun         coin:measure
poll.survey                 noun         poll ; opinion poll
poll.vote                   noun         poll
household.home              noun         household
visitor.guest               noun         visitor
bike.bicycle                noun         bike
bike.motorcycle             noun         bike
squad.team                  noun         squad
climb.ascent                noun         climb
ideal.principle             noun         ideal
clause.contract             noun         clause
clause.grammar              noun         clause
enforcement.application     noun         enforcement:mass
outline.shape               noun         outline
outline.summary             noun         outline
jersey.shirt                noun         jersey
tech.technology             noun         tech:mass
crop.plant                  noun         crop
moral.lesson                noun         moral
pillar.column               noun         pillar
seal.stamp                  noun         seal
seal.animal                 noun         seal
seal.gasket                 noun         seal
ambition.aim                noun         ambition:mass (theme:to+inf?)
province.region             noun         province
province.region             noun         Province cost=0.3/2
province.region             name         Province[site bound] cost=0/0 ; Province:the[site bound] cost=0.5/never
reader.person               noun         reader
freeze.halt                 noun         freeze (theme:on?)
incentive.spur              noun         incentive (theme:to+inf?)
photograph.picture          noun         photograph
tone.sound                  noun         tone
reverse.opposite            noun         reverse
reverse.gear                noun         reverse:mass
storage.keeping             noun         storage:mass
salary.pay                  noun         salary:measure
resume.career               noun         resume ; résumé ; CV
expansion.growth            noun         expansion:mass
migration.move              noun         migration:mass
phenomenon.occurrence       noun         phenomenon:plural=phenomena
communist.person            noun         communist
chase.pursuit               noun         chase
decrease.drop               noun         decrease (theme:in|of?)
coat.garment                noun         coat
coat.layer                  noun         coat
coat.fur                    noun         coat
ton.weight                  noun         ton:measure ; tonne:measure
personality.character       noun         personality
bush.shrub                  noun         bush
bush.wild                   noun         bush:mass cost=1.5/0
tower.structure             noun         tower
silence.quiet               noun         silence:mass
bureau.office               noun         bureau
angel.spirit                noun         angel
anniversary.date            noun         anniversary:time
contrast.difference         noun         contrast (theme:with|to?)
savings.money               noun         savings:plural:measure
savings.money_2             noun         savings:plural:measure
surgery.medicine            noun         surgery:mass
surgery.office              noun         surgery:british cost=4/0
stake.issue                 noun         stake
stake.share                 noun         stake:measure (theme:in?)
stake.post                  noun         stake cost=1.5/0
coverage.cover              noun         coverage:uncountable
sink.kitchen                noun         sink
monster.beast               noun         monster
chat.online                 noun         chat
trafficking.trade           noun         trafficking:mass (theme:in?)
mobility.movement           noun         mobility:mass
stadium.arena               noun         stadium
stadium.arena               name         Stadium[site bound] cost=0/1.5 ; Stadium:the[site bound] cost=0.5/never
representation.depiction    noun         representation:mass
nurse.carer                 noun         nurse
divorce.split               noun         divorce
peak.top                    noun         peak
israeli.person              noun         Israeli
crown.royal                 noun         crown
exclusive.scoop             noun         exclusive
quota.share                 noun         quota:measure
pen.writing                 noun         pen
pen.enclosure               noun         pen
investor.person             noun         investor
catholic.person             noun         Catholic
reservation.booking         noun         reservation
reservation.doubt           noun         reservation
serving.portion             noun         serving
habit.custom                noun         habit (theme:of?)
neck.body                   noun         neck
neck.bottle                 noun         neck
instruction.order           noun         instruction
instruction.teaching        noun         instruction:mass
bath.wash                   noun         bath
bath.tub                    noun         bath:british ; bathtub
soil.earth                  noun         soil:mass
singer.person               noun         singer
hurry.haste                 noun         hurry
absence.lack                noun         absence
stretch.section             noun         stretch
stretch.exercise            noun         stretch
tape.recording              noun         tape
tape.adhesive               noun         tape:mass
heaven.paradise             noun         heaven:mass
chart.ranking               noun         chart cost=1.5/0
chart.map                   noun         chart cost=3.5/0
intellectual.person         noun         intellectual
relief.ease                 noun         relief:mass
relief.aid                  noun         relief:mass cost=2/0
relief.terrain              noun         relief {software} cost=0/never
relief.terrain              noun         relief cost=1.5/0
max.limit                   noun         max
judgment.verdict            noun         judgment (theme:on?) ; judgement (theme:on?)
judgment.sense              noun         judgment:mass (theme:on?) ; judgement:mass (theme:on?)
collapse.downfall           noun         collapse (theme:in|of?)
fleet.ships                 noun         fleet
lane.traffic                noun         lane
lane.path                   noun         lane
maintenance.upkeep          noun         maintenance:uncountable
maintenance.alimony         noun         maintenance:british:measure:uncountable
roof.top                    noun         roof
bite.wound                  noun         bite
bite.mouthful               noun         bite
sacrifice.offering          noun         sacrifice
arab.person                 noun         Arab
provider.supplier           noun         provider
gallery.art                 noun         gallery
gallery.seats               noun         gallery cost=2/0
illness.disease             noun         illness
destruction.ruin            noun         destruction:uncountable
chocolate.sweet             noun         chocolate:mass
bread.loaf                  noun         bread:mass
dump.tip                    noun         dump
mate.friend                 noun         mate:british
sheet.paper                 noun         sheet
sheet.bed                   noun         sheet cost=2/0
sheet.metal                 noun         sheet cost=1.5/0
opponent.rival              noun         opponent
pet.animal                  noun         pet
dependent.person            noun         dependent ; dependant:british
equivalent.counterpart      noun         equivalent
compliance.conformity       noun         compliance:uncountable (theme:with?)
pitch.field                 noun         pitch:british
pitch.tone                  noun         pitch
pitch.sales                 noun         pitch
literature.writing          noun         literature:mass
literature.brochures        noun         literature:mass
manufacturing.making        noun         manufacturing:mass
fool.idiot                  noun         fool
dare.a_challenge            noun         dare
proportion.share            noun         proportion
index.indicator             noun         index
index.list                  noun         index
nose.face                   noun         nose
championship.contest        noun         championship
principal.school            noun         principal
principal.capital           noun         principal:mass:measure
breath.air                  noun         breath:mass
deputy.second               noun         deputy
deputy.legislator           noun         deputy
guitar.instrument           noun         guitar
emotion.feeling             noun         emotion:mass
portion.part                noun         portion
rice.grain                  noun         rice:mass
retirement.pension          noun         retirement:mass
cheese.dairy                noun         cheese:mass
cable.wire                  noun         cable
dozen.twelve                noun         dozen:measure
personnel.staff             noun         personnel:mass
construct.concept           noun         construct
deadline.limit              noun         deadline:time
adventure.exploit           noun         adventure
strip.band                  noun         strip
transportation.transport    noun         transportation:uncountable
permission.leave            noun         permission:mass (theme:to+inf?)
collective.group            noun         collective
cheat.person                noun         cheat
uncle.kin                   noun         uncle:title
uncle.kin                   name         Uncle[title bound]
interpretation.reading      noun         interpretation:mass
translation.text            noun         translation
id.document                 noun         ID
id.identifier               noun         ID
tag.label                   noun         tag
convert.person              noun         convert
inquiry.investigation       noun         inquiry (theme:into?) ; enquiry:british (theme:into?)
inquiry.question            noun         inquiry ; enquiry:british
log.wood                    noun         log
muscle.tissue               noun         muscle
golf.sport                  noun         golf:mass
disability.handicap         noun         disability:mass
coal.fuel                   noun         coal:mass
characteristic.feature      noun         characteristic
retail.trade                noun         retail:mass
bat.animal                  noun         bat
bat.club                    noun         bat
researcher.scientist        noun         researcher
drag.air                    noun         drag:mass
pace.speed                  noun         pace
pace.step                   noun         pace
stem.stalk                  noun         stem
tune.melody                 noun         tune
trigger.gun                 noun         trigger cost=4/0
trigger.stimulus            noun         trigger
plenary.session             noun         plenary
tournament.contest          noun         tournament
mill.grinder                noun         mill
mill.factory                noun         mill cost=2/0
radical.person              noun         radical
resort.holiday              noun         resort cost=6/0
heritage.legacy             noun         heritage:mass
mirror.glass                noun         mirror
tourist.person              noun         tourist
chest.body                  noun         chest
chest.box                   noun         chest
auditor.accounts            noun         auditor
bathroom.room               noun         bathroom
bathroom.toilet             noun         bathroom
solo.music                  noun         solo
presentation.talk           noun         presentation
symbol.sign                 noun         symbol
mask.cover                  noun         mask
participant.person          noun         participant (theme:in?)
twin.sibling                noun         twin
baseball.sport              noun         baseball:mass
sharp.music                 noun         sharp
grave.tomb                  noun         grave
breach.violation            noun         breach
breach.gap                  noun         breach
comic.strip                 noun         comic ; comic book
comic.comedian              noun         comic
taxpayer.person             noun         taxpayer
plain.land                  noun         plain
assault.attack              noun         assault (theme:on?)
unknown.mystery             noun         unknown
chip.silicon                noun         chip
chip.fried                  noun         chip:british cost=1.5/0
chip.crisp                  noun         chip cost=2/0 ; crisp:british
chip.token                  noun         chip cost=1.5/0
chip.fragment               noun         chip cost=1.5/0
trail.path                  noun         trail
trail.trace                 noun         trail cost=3.5/0
knife.blade                 noun         knife:plural=knives
exploit.feat                noun         exploit
therapy.treatment           noun         therapy:mass
desk.table                  noun         desk
roman.person                noun         Roman
implication.consequence     noun         implication (theme:for?)
joy.delight                 noun         joy:mass
universe.cosmos             noun         universe
saint.holy                  noun         saint:title
subsidiarity.principle      noun         subsidiarity:mass
wire.metal                  noun         wire:mass cost=1.5/0
format.layout               noun         format
philosophy.thought          noun         philosophy:mass
mining.industry             noun         mining:mass
slip.mistake                noun         slip
slip.paper                  noun         slip
effectiveness.efficacy      noun         effectiveness:mass
thinking.thought            noun         thinking:mass
concentration.focus         noun         concentration:mass
upgrade.update              noun         upgrade
gang.band                   noun         gang
knee.joint                  noun         knee
pump.device                 noun         pump
entertainment.fun           noun         entertainment:uncountable
sponsor.backer              noun         sponsor
reading.act                 noun         reading
reading.measure             noun         reading
closing.end                 noun         closing
leak.escape                 noun         leak
boot.shoe                   noun         boot
boot.car                    noun         boot:british ; trunk
boot.startup                noun         boot
formation.forming           noun         formation
determination.resolve       noun         determination:mass (theme:to+inf?)
ski.gear                    noun         ski
gene.dna                    noun         gene
pride.feeling               noun         pride:mass
aviation.flying             noun         aviation:mass
tennis.sport                noun         tennis:mass
navy.fleet                  noun         navy
running.sport               noun         running:mass
running.sport_2             noun         running:mass
running.management          noun         running:mass
formula.recipe              noun         formula
vegetable.food              noun         vegetable
slave.person                noun         slave
tragedy.disaster            noun         tragedy
examination.check           noun         examination
undertaking.enterprise      noun         undertaking
undertaking.promise         noun         undertaking
interior.inside             noun         interior
humanity.mankind            noun         humanity:mass
vacation.holiday            noun         vacation:time
cousin.kin                  noun         cousin
torture.pain                noun         torture:mass
nick.cut                    noun         nick
idiot.fool                  noun         idiot
credibility.trust           noun         credibility:mass
kilometer.length            noun         kilometer:measure ; kilometre:british:measure
tension.strain              noun         tension:mass
significance.importance     noun         significance:mass
adjustment.tuning           noun         adjustment
dignity.worth               noun         dignity:mass
atmosphere.air              noun         atmosphere
atmosphere.mood             noun         atmosphere
lip.mouth                   noun         lip
quantity.amount             noun         quantity:measure
empire.realm                noun         empire
homework.school             noun         homework:uncountable
academy.school              noun         academy
warrant.order               noun         warrant
organ.body                  noun         organ
organ.instrument            noun         organ
tweet.post                  noun         tweet
plastic.material            noun         plastic:mass
string.cord                 noun         string
string.computing            noun         string
string.series               noun         string
server.computer             noun         server
bunch.lot                   noun         bunch
bunch.flowers               noun         bunch
bunch.grapes                noun         bunch
info.facts                  noun         info:mass
ombudsman.official          noun         ombudsman:plural=ombudsmen
flash.light                 noun         flash
breast.body                 noun         breast
roma.people                 noun         Roma:plural
taxation.taxes              noun         taxation:mass
diamond.gem                 noun         diamond
diamond.shape               noun         diamond
inclusion.adding            noun         inclusion:mass
statute.law                 noun         statute
fate.destiny                noun         fate:mass
hook.peg                    noun         hook
hook.fishing                noun         hook cost=4/0
grace.charm                 noun         grace:mass
sand.grains                 noun         sand:mass
hunt.chase                  noun         hunt
killer.murderer             noun         killer
phrase.grammar              noun         phrase
highway.road                noun         highway ; motorway:british
childhood.youth             noun         childhood:time
angle.corner                noun         angle
ruling.decision             noun         ruling (theme:that?)
weekly.magazine             noun         weekly
disorder.illness            noun         disorder
disorder.mess               noun         disorder:mass
korean.person               noun         Korean
korean.language             noun         Korean:mass
punch.blow                  noun         punch
punch.drink                 noun         punch:mass
prayer.worship              noun         prayer
boundary.limit              noun         boundary
preference.liking           noun         preference (theme:for?)
bid.offer                   noun         bid
bid.attempt                 noun         bid (theme:to+inf?)
bid.candidacy               noun         bid
ghost.spirit                noun         ghost
commander.officer           noun         commander
racism.prejudice            noun         racism:mass
parallel.analogy            noun         parallel
inspection.check            noun         inspection:mass
acid.chemical               noun         acid:mass
cure.remedy                 noun         cure (theme:for?)
cure.recovery               noun         cure
ford.river                  noun         ford
legend.myth                 noun         legend
bedroom.room                noun         bedroom
designer.creator            noun         designer
debut.start                 noun         debut
dragon.beast                noun         dragon
dish.food                   noun         dish
input.data                  noun         input {software} cost=0/never
input.data                  noun         input cost=1.5/0
input.contribution          noun         input:mass
stamp.postage               noun         stamp
stamp.mark                  noun         stamp
echo.sound                  noun         echo:plural=echoes
decision_making.process     noun         decision-making:mass ; decision making:mass
appropriation.budget        noun         appropriation:measure cost=2/0
appropriation.taking        noun         appropriation:mass
residence.home              noun         residence
belt.waist                  noun         belt
belt.machine                noun         belt
interaction.exchange        noun         interaction:mass
revision.review             noun         revision
mood.temper                 noun         mood
mood.grammar                noun         mood cost=1.5/0
steam.vapour                noun         steam:mass
fighter.person              noun         fighter
fighter.plane               noun         fighter cost=2/0 ; fighter jet
reputation.name             noun         reputation
veteran.soldier             noun         veteran
dynamic.process             noun         dynamic
dig.archaeology             noun         dig
dig.gibe                    noun         dig
basketball.sport            noun         basketball:mass
premier.leader              noun         premier:title
premier.leader              name         Premier[title bound] cost=0/3
specialist.expert           noun         specialist (theme:in?)
desert.land                 noun         desert
discipline.order            noun         discipline:mass
piss.urine                  noun         piss:mass
carrier.transport           noun         carrier
carrier.bearer              noun         carrier
carrier.telecom             noun         carrier
shell.covering              noun         shell
shell.munition              noun         shell
shell.program               noun         shell
nut.food                    noun         nut
nut.bolt                    noun         nut
founder.creator             noun         founder
tiger.cat                   noun         tiger
depression.illness          noun         depression:mass
comfort.ease                noun         comfort:mass
comfort.solace              noun         comfort:mass
beef.meat                   noun         beef:mass
sin.wrong                   noun         sin
bible.book                  noun         Bible
exam.test                   noun         exam
margin.edge                 noun         margin
disadvantage.drawback       noun         disadvantage
applicant.candidate         noun         applicant
weakness.frailty            noun         weakness
math.subject                noun         math:mass ; maths:british:mass
disposal.removal            noun         disposal:mass
announcement.notice         noun         announcement (theme:that?)
charity.organization        noun         charity
charity.kindness            noun         charity:mass
trace.mark                  noun         trace
czech.person                noun         Czech
czech.language              noun         Czech:mass
discovery.find              noun         discovery (theme:that?)
crush.love                  noun         crush
arrival.coming              noun         arrival:mass
nail.finger                 noun         nail
nail.metal                  noun         nail
bicycle.bike                noun         bicycle
transmission.sending        noun         transmission:mass
transmission.gearbox        noun         transmission
lion.cat                    noun         lion
thread.fibre                noun         thread
thread.discussion           noun         thread
thread.process              noun         thread
satellite.orbit             noun         satellite
yield.return                noun         yield:measure
banking.sector              noun         banking:mass
slide.picture               noun         slide
slide.playground            noun         slide cost=3.5/0
slide.decline               noun         slide {software} cost=0/never
slide.decline               noun         slide cost=6/0
alert.warning               noun         alert
cheer.shout                 noun         cheer
portuguese.language         noun         Portuguese:mass
consent.agreement           noun         consent:mass
burning.combustion          noun         burning:mass
banana.fruit                noun         banana
composition.makeup          noun         composition
composition.essay           noun         composition
privacy.private_life        noun         privacy:mass
conviction.belief           noun         conviction (theme:that?)
conviction.verdict          noun         conviction
critic.reviewer             noun         critic
manufacture.making          noun         manufacture:mass
training.education          noun         training:uncountable
training.sport              noun         training:uncountable
hanging.execution           noun         hanging
screw.fastener              noun         screw
athlete.sport               noun         athlete
closure.closing             noun         closure:mass
donor.money                 noun         donor
donor.organ                 noun         donor
tribute.homage              noun         tribute (theme:to?)
bonus.extra                 noun         bonus:measure
friendship.bond             noun         friendship:mass
handling.management         noun         handling:mass
handling.management_2       noun         handling:mass
handling.goods              noun         handling:mass
tap.water                   noun         tap:british ; faucet
tap.touch_lightly           noun         tap cost=1.5/0
ceremony.rite               noun         ceremony
mouse.rodent                noun         mouse:plural=mice
princess.royal              noun         princess:title
princess.royal              name         Princess[title bound]
cabinet.government          noun         cabinet
cabinet.furniture           noun         cabinet
exposure.contact            noun         exposure:mass (theme:to?)
exposure.publicity          noun         exposure:mass
ceiling.top                 noun         ceiling
capability.ability          noun         capability (theme:to+inf?)
rip.tear_hole               noun         rip
wolf.canine                 noun         wolf:plural=wolves
punishment.penalty          noun         punishment:mass
teen.youth                  noun         teen
poem.verse                  noun         poem
soccer.sport                noun         soccer:mass
earthquake.tremor           noun         earthquake
ease.facility               noun         ease:mass
replacement.act             noun         replacement
replacement.person          noun         replacement
mystery.enigma              noun         mystery
campus.university           noun         campus
vaccine.shot                noun         vaccine (theme:against|for?)
kit.set                     noun         kit
kit.sportswear              noun         kit:british
racist.person               noun         racist
clothing.clothes            noun         clothing:uncountable
cow.cattle                  noun         cow
discount.rebate             noun         discount:measure
venture.enterprise          noun         venture
premium.payment             noun         premium:measure
brush.bristles              noun         brush
brush.paint                 noun         brush
circuit.loop                noun         circuit
collaboration.teamwork      noun         collaboration:mass
exclusion.barring           noun         exclusion:mass (theme:from?)
piano.instrument            noun         piano
anxiety.worry               noun         anxiety:mass
contemporary.person         noun         contemporary
temple.shrine               noun         temple
temple.head                 noun         temple
liability.responsibility    noun         liability:mass
liability.burden            noun         liability
anger.rage                  noun         anger:mass (theme:at|over?)
shout.cry                   noun         shout
activist.campaigner         noun         activist
maker.producer              noun         maker
reflection.thought          noun         reflection:mass (theme:on?)
reflection.image            noun         reflection
compound.chemical           noun         compound
compound.enclosure          noun         compound
prosperity.wealth           noun         prosperity:mass
bore.person                 noun         bore
pizza.dish                  noun         pizza
miller.person               noun         miller
indicator.sign              noun         indicator
indicator.car               noun         indicator:british ; turn signal
stare.look                  noun         stare
landscape.scenery           noun         landscape
elite.top                   noun         elite
indication.sign             noun         indication (theme:of|that?)
horror.dread                noun         horror:mass
tunnel.passage              noun         tunnel
signature.name              noun         signature
uncertainty.doubt           noun         uncertainty:mass (theme:about|over?)
medal.award                 noun         medal
reconstruction.rebuilding   noun         reconstruction:mass
spite.malice                noun         spite:mass
castle.fort                 noun         castle
castle.fort                 name         Castle[site bound] cost=0/0 ; Castle:the[site bound] cost=0.5/never
observer.watcher            noun         observer
slight.snub                 noun         slight
pink.hue                    noun         pink:mass
tongue.mouth                noun         tongue
musical.show                noun         musical
hip.joint                   noun         hip
fisherman.person            noun         fisherman:plural=fishermen
ownership.possession        noun         ownership:mass
unity.oneness               noun         unity:mass
passion.ardour              noun         passion (theme:for?)
reporter.press              noun         reporter
surveillance.watch          noun         surveillance:mass
registration.enrolment      noun         registration:mass
ambassador.envoy            noun         ambassador
offensive.attack            noun         offensive (theme:against?)
exploitation.use            noun         exploitation:mass
jury.panel                  noun         jury
laboratory.lab              noun         laboratory
qualification.skill         noun         qualification
qualification.reservation   noun         qualification
priest.cleric               noun         priest
removal.taking_away         noun         removal:mass
removal.house_move          noun         removal:british cost=1.5/0
removal.dismissal           noun         removal cost=1.5/0
destination.goal            noun         destination
engagement.commitment       noun         engagement:mass
engagement.betrothal        noun         engagement:mass
meter.length                noun         meter:measure ; metre:british:measure
meter.gauge                 noun         meter
deposit.bank                noun         deposit:measure
deposit.ore                 noun         deposit cost=1.5/0
deposit.security            noun         deposit:measure cost=1.5/0
comedy.humour               noun         comedy
embrace.clasp               noun         embrace
tale.story                  noun         tale
domain.field                noun         domain
warrior.fighter             noun         warrior
conservation.protection     noun         conservation:mass
fantasy.daydream            noun         fantasy
fantasy.genre               noun         fantasy:mass cost=2/0
supplement.addition         noun         supplement
superior.boss               noun         superior
possession.owning           noun         possession:mass
bull.cattle                 noun         bull
pin.needle                  noun         pin
pin.code                    noun         PIN
pin.badge                   noun         pin cost=1.5/0
hunter.person               noun         hunter
monthly.magazine            noun         monthly
pig.swine                   noun         pig
lab.laboratory              noun         lab
lover.partner               noun         lover
lover.fan                   noun         lover cost=3.5/0
shine.gloss                 noun         shine:mass
exhaust.fumes               noun         exhaust:mass
developer.software          noun         developer
developer.property          noun         developer cost=2/0
logic.reason                noun         logic:mass
pot.jar                     noun         pot
pot.cooking                 noun         pot
pot.cannabis                noun         pot:mass
duck.bird                   noun         duck
tissue.body                 noun         tissue:mass
tissue.paper                noun         tissue cost=6/0
hungarian.language          noun         Hungarian:mass
hungarian.person            noun         Hungarian
scenario.case               noun         scenario
programming.coding          noun         programming:mass
sail.canvas                 noun         sail
cigarette.tobacco           noun         cigarette
shield.armour               noun         shield
jet.plane                   noun         jet
frequency.rate              noun         frequency
outbreak.disease            noun         outbreak
outbreak.start              noun         outbreak
migrant.person              noun         migrant
rally.meeting               noun         rally
rally.race                  noun         rally cost=1.5/0
rally.recovery              noun         rally cost=1.5/0
potato.vegetable            noun         potato:plural=potatoes
ratio.proportion            noun         ratio
rocket.space                noun         rocket
rocket.weapon               noun         rocket
donation.gift               noun         donation:measure (theme:to?)
broadcast.programme         noun         broadcast
execution.carrying_out      noun         execution
bug.software                noun         bug cost=1.5/0
bug.insect                  noun         bug
bug.germ                    noun         bug cost=1.5/0
bug.microphone              noun         bug cost=1.5/0
entity.being                noun         entity
forecast.prediction         noun         forecast
demonstration.protest       noun         demonstration
demonstration.showing       noun         demonstration
merit.worth                 noun         merit
objection.protest           noun         objection (theme:to?)
jacket.garment              noun         jacket
survival.living             noun         survival:mass
bang.noise                  noun         bang
spy.agent                   noun         spy
conciliation.mediation      noun         conciliation:mass
twist.plot                  noun         twist
twist.turn                  noun         twist
database.data               noun         database
crystal.mineral             noun         crystal
recruit.newcomer            noun         recruit
notion.idea                 noun         notion (theme:of|that?)
alien.space                 noun         alien
alien.foreigner             noun         alien
holding.farm                noun         holding
holding.shares              noun         holding:measure
holding.organizing          noun         holding:mass
dust.dirt                   noun         dust:mass
actress.performer           noun         actress
charm.appeal                noun         charm:mass
guardian.keeper             noun         guardian
guardian.legal              noun         guardian
creature.being              noun         creature
bench.seat                  noun         bench
bench.work                  noun         bench
happiness.joy               noun         happiness:mass
accounting.books            noun         accounting:mass
avenue.street               noun         avenue
avenue.option               noun         avenue cost=2/0
mortgage.loan               noun         mortgage:measure
prompt.computing            noun         prompt
audit.check                 noun         audit
devil.demon                 noun         devil
butter.dairy                noun         butter:mass
rear.back                   noun         rear
graphic.picture             noun         graphic
pants.legwear               noun         pants:plural ; trousers:british:plural
inflation.prices            noun         inflation:mass
privilege.right             noun         privilege (theme:of|to+inf?)
pipe.tube                   noun         pipe
pipe.smoking                noun         pipe
hop.leap                    noun         hop
federation.union            noun         federation
recipe.cooking              noun         recipe (theme:for?)
theater.stage               noun         theater ; theatre:british
cookie.sweet                noun         cookie ; biscuit:british
supervision.oversight       noun         supervision:mass
satisfaction.content        noun         satisfaction:mass
architecture.design         noun         architecture:mass
sequence.series             noun         sequence
poison.toxin                noun         poison:mass
script.film                 noun         script
script.program              noun         script
script.writing              noun         script
nazi.person                 noun         Nazi
stance.position             noun         stance (theme:on?)
bishop.cleric               noun         bishop:title
bishop.cleric               name         Bishop[title bound]
bishop.chess                noun         bishop
output.production           noun         output:mass
output.data                 noun         output
beating.assault             noun         beating
beating.thrashing           noun         beating
beating.pulse               noun         beating
shore.coast                 noun         shore
profession.job              noun         profession
float.parade                noun         float
float.buoy                  noun         float
rebel.person                noun         rebel
auto.vehicle                noun         auto
abortion.termination        noun         abortion:mass
insult.abuse                noun         insult (theme:to?)
tube.pipe                   noun         tube
tube.underground            noun         tube:british
sole.shoe                   noun         sole
sole.foot                   noun         sole
sole.fish                   noun         sole
celebration.party           noun         celebration
tail.animal                 noun         tail
crossing.voyage             noun         crossing
crossing.place              noun         crossing cost=6/0
buddy.friend                noun         buddy
knight.noble                noun         knight
knight.chess                noun         knight
occupation.control          noun         occupation:mass
occupation.job              noun         occupation:mass
economics.science           noun         economics:mass
stomach.organ               noun         stomach
blast.explosion             noun         blast
guidance.advice             noun         guidance:uncountable
guidance.steering           noun         guidance:uncountable
celebrity.star              noun         celebrity
mexican.person              noun         Mexican
sword.weapon                noun         sword
snap.photo                  noun         snap
holder.owner                noun         holder
holder.stand                noun         holder
craft.trade                 noun         craft
craft.vessel                noun         craft:plural=craft cost=1.5/0
deck.ship                   noun         deck
deck.terrace                noun         deck
invitation.request          noun         invitation (theme:to|to+inf?)
autumn.season               noun         autumn:mass:time ; fall:time
hunting.sport               noun         hunting:mass
confusion.muddle            noun         confusion:mass
timetable.schedule          noun         timetable
moderate.person             noun         moderate
freak.oddity                noun         freak
exhibit.display             noun         exhibit
exhibit.evidence            noun         exhibit
fence.barrier               noun         fence
inspiration.idea            noun         inspiration:mass
evolution.change            noun         evolution:mass
palace.residence            noun         palace
palace.residence            name         Palace[site bound] cost=0/0 ; Palace:the[site bound] cost=0.5/never
spectrum.range              noun         spectrum:plural=spectra
exhibition.show             noun         exhibition
sovereignty.rule            noun         sovereignty:mass (theme:over?)
grass.plant                 noun         grass:mass
column.article              noun         column
strain.stress               noun         strain:mass
strain.variety              noun         strain
strain.injury               noun         strain
yell.cry                    noun         yell
textile.cloth               noun         textile
liquid.fluid                noun         liquid
wipe.cloth                  noun         wipe
gray.hue                    noun         gray:mass ; grey:british:mass
swing.seat                  noun         swing
swing.shift                 noun         swing
swing.music                 noun         swing:mass
nerve.fibre                 noun         nerve
nerve.cheek                 noun         nerve:mass (theme:to+inf?) cost=1.5/0
shelter.refuge              noun         shelter
segment.part                noun         segment
segment.fruit               noun         segment
scandal.outrage             noun         scandal
juice.drink                 noun         juice:mass
porn.pornography            noun         porn:mass
transit.passage             noun         transit:mass
clip.video                  noun         clip
clip.fastener               noun         clip cost=6/0
distinction.difference      noun         distinction
essay.text                  noun         essay (theme:on?)
automatic.car               noun         automatic
clarity.clearness           noun         clarity:mass
sphere.field                noun         sphere
bullet.shot                 noun         bullet
bullet.list                 noun         bullet ; bullet point
terror.fear                 noun         terror:mass
threshold.limit             noun         threshold
duke.noble                  noun         duke
device.gadget               noun         device
journal.diary               noun         journal
layer.stratum               noun         layer
exit.way_out                noun         exit (theme:from?)
rating.score                noun         rating
plane.surface               noun         plane
wire.cable                  noun         wire
stream.flow                 noun         stream {software} cost=0/never
stream.flow                 noun         stream cost=3.5/0
chart.graph                 noun         chart
license.permit              noun         license ; licence:british
phrase.expression           noun         phrase
log.record                  noun         log {software} cost=0/never
log.record                  noun         log cost=6/0
cookie.web                  noun         cookie
chat.conversation           noun         chat
filter.sieve                noun         filter
attribute.feature           noun         attribute
certificate.document        noun         certificate
column.pillar               noun         column
summary.digest              noun         summary
chain.links                 noun         chain
