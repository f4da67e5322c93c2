# Nouns by the frequency of their English headword, from rank 3001.
inequality.disparity        noun         inequality:mass
citizenship.status          noun         citizenship:mass
routine.habit               noun         routine
routine.act                 noun         routine
austrian.person             noun         Austrian
lecture.talk                noun         lecture
fortune.wealth              noun         fortune:measure
fortune.luck                noun         fortune:mass
disgust.revulsion           noun         disgust:mass
eagle.bird                  noun         eagle
servant.domestic            noun         servant
entrance.way_in             noun         entrance (theme:to?)
legacy.heritage             noun         legacy
pic.photo                   noun         pic
walker.person               noun         walker
walker.frame                noun         walker cost=2/0
integrity.honesty           noun         integrity:mass
toilet.lavatory             noun         toilet
sustainability.lasting      noun         sustainability:mass
commerce.trade              noun         commerce:mass
flame.fire                  noun         flame
drill.tool                  noun         drill
drill.exercise              noun         drill
danish.language             noun         Danish:mass
fiction.stories             noun         fiction:mass
ingredient.part             noun         ingredient
acceptance.assent           noun         acceptance:mass
acceptance.admission        noun         acceptance:mass
arena.stadium               noun         arena
arena.sphere                noun         arena cost=4/0
pan.cookware                noun         pan
urgency.haste               noun         urgency:mass
ward.hospital               noun         ward
ward.district               noun         ward
ward.minor                  noun         ward
lobby.hall                  noun         lobby
lobby.interest              noun         lobby
fort.stronghold             noun         fort
bow.weapon                  noun         bow
bow.knot                    noun         bow cost=2/0
bow.ship                    noun         bow cost=1.5/0
bow.gesture                 noun         bow cost=1.5/0
bow.violin                  noun         bow cost=1.5/0
mare.horse                  noun         mare
installation.setup          noun         installation
departure.leaving           noun         departure:mass (theme:from?)
departure.deviation         noun         departure:mass (theme:from?) cost=3/0
audio.signal                noun         audio:mass
gamble.risk                 noun         gamble
lifetime.life               noun         lifetime:time
passport.document           noun         passport
defender.protector          noun         defender
mac.computer                noun         Mac
curve.road                  noun         curve
inspector.official          noun         inspector:title
inspector.official          name         Inspector[title bound]
taxi.car                    noun         taxi ; cab
playoff.match               noun         playoff
bullshit.nonsense           noun         bullshit:mass
reception.welcome           noun         reception
gym.place                   noun         gym
gym.exercise                noun         gym:mass
mum.mother                  noun         mum:british ; mom
romantic.person             noun         romantic
passage.way                 noun         passage
passage.law                 noun         passage:mass
raid.attack                 noun         raid (theme:on?)
raid.police                 noun         raid cost=4/0
bee.insect                  noun         bee
pledge.promise              noun         pledge (theme:to+inf?)
pledge.security             noun         pledge:measure
trash.waste                 noun         trash:uncountable ; rubbish:british:uncountable
remedy.cure                 noun         remedy (theme:for?)
remedy.legal                noun         remedy
dealer.trader               noun         dealer
dealer.cards                noun         dealer cost=1.5/0
grandfather.kin             noun         grandfather
substitute.replacement      noun         substitute (theme:for?)
substitute.player           noun         substitute
gulf.sea                    noun         gulf
gulf.sea                    name         Gulf[institution bound] cost=never/0
gulf.divide                 noun         gulf
rat.rodent                  noun         rat
variation.change            noun         variation (theme:in|of?)
utility.usefulness          noun         utility:mass
utility.program             noun         utility {software} cost=0/never
utility.program             noun         utility cost=1.5/0
utility.service             noun         utility cost=6/0
backing.support             noun         backing:mass
mainstream.current          noun         mainstream
lung.organ                  noun         lung
jurisdiction.authority      noun         jurisdiction:mass
robot.machine               noun         robot
sympathy.compassion         noun         sympathy:mass (theme:for?)
painting.picture            noun         painting
painting.activity           noun         painting:mass
buck.dollar                 noun         buck:measure
buck.deer                   noun         buck
honey.food                  noun         honey:mass
honey.darling               noun         honey
bias.prejudice              noun         bias:mass
luxury.opulence             noun         luxury:mass
funeral.burial              noun         funeral
narrative.story             noun         narrative
hack.trick                  noun         hack
hack.breach                 noun         hack
memorial.monument           noun         memorial
fever.heat                  noun         fever
cotton.fibre                noun         cotton:mass
restructuring.overhaul      noun         restructuring:mass
gathering.meeting           noun         gathering
gathering.collection        noun         gathering:mass
lieutenant.officer          noun         lieutenant:title
lieutenant.officer          name         Lieutenant[title bound] ; Lt.[title bound] cost=0/3
lieutenant.officer          name         Lt[title bound] cost=0/never
buyer.purchaser             noun         buyer
auction.sale                noun         auction
limitation.limit            noun         limitation
pope.pontiff                noun         pope:title
pope.pontiff                name         Pope[title bound]
hug.cuddle                  noun         hug
photography.art             noun         photography:mass
monopoly.control            noun         monopoly (theme:on?)
competitor.rival            noun         competitor
drain.pipe                  noun         drain
necessity.need              noun         necessity (theme:of|to+inf?)
assurance.promise           noun         assurance (theme:that?)
explosion.blast             noun         explosion
waiting.act                 noun         waiting:mass
goodbye.farewell            noun         goodbye
stroke.brain                noun         stroke
stroke.blow                 noun         stroke
stroke.line                 noun         stroke
vat.tax                     noun         VAT:mass:measure
vat.tank                    noun         vat
grip.hold                   noun         grip (theme:on?)
grip.traction               noun         grip:mass
grip.handle                 noun         grip
snake.reptile               noun         snake
iv.drip                     noun         IV
suspension.halt             noun         suspension
pit.hole                    noun         pit
pit.stone                   noun         pit cost=4/0
pit.mine                    noun         pit cost=4/0
shade.shadow                noun         shade:mass
shade.hue                   noun         shade
calendar.dates              noun         calendar
pregnancy.gestation         noun         pregnancy:mass
completion.finish           noun         completion:mass
completion.autocomplete     noun         completion:mass {software} cost=0/never
completion.autocomplete     noun         completion:mass cost=1.5/0
scratch.mark                noun         scratch
skip.container              noun         skip:british
iranian.person              noun         Iranian
belgian.person              noun         Belgian
pupil.student               noun         pupil
pupil.eye                   noun         pupil
peer.equal                  noun         peer
ratification.approval       noun         ratification:mass
supplier.vendor             noun         supplier
fancy.whim                  noun         fancy:mass
assumption.guess            noun         assumption (theme:that?)
assumption.taking_on        noun         assumption
dictionary.book             noun         dictionary
physician.doctor            noun         physician
bully.person                noun         bully
teenager.youth              noun         teenager
dive.jump                   noun         dive
perception.view             noun         perception (theme:that?)
cricket.sport               noun         cricket:mass
cricket.insect              noun         cricket
copyright.right             noun         copyright:mass
jay.bird                    noun         jay
wisdom.sense                noun         wisdom:mass
coalition.alliance          noun         coalition
publisher.house             noun         publisher
dean.university             noun         dean
entrepreneur.business       noun         entrepreneur
survivor.person             noun         survivor
certainty.sureness          noun         certainty:mass (theme:that?)
android.robot               noun         android
inhabitant.resident         noun         inhabitant
photographer.person         noun         photographer
killing.murder              noun         killing
missile.weapon              noun         missile
greenhouse.glass            noun         greenhouse
boom.growth                 noun         boom
boom.sound                  noun         boom
opening.start               noun         opening
opening.vacancy             noun         opening
asshole.insult              noun         asshole ; arsehole:british
imagination.fancy           noun         imagination:mass
swift.bird                  noun         swift
throat.neck                 noun         throat
shed.hut                    noun         shed
hockey.sport                noun         hockey:mass
halt.standstill             noun         halt
terminal.station            noun         terminal
terminal.electrical         noun         terminal
pipeline.conduit            noun         pipeline
headquarters.base           noun         headquarters:plural
acquisition.purchase        noun         acquisition:mass
variable.value              noun         variable
equity.fairness             noun         equity:mass
equity.capital              noun         equity:mass:measure
umbrella.rain               noun         umbrella
umbrella.sun                noun         umbrella
chill.shiver                noun         chill
rival.opponent              noun         rival
dose.amount                 noun         dose:measure
willingness.readiness       noun         willingness:mass (theme:to+inf?)
ranger.warden               noun         ranger
archive.records             noun         archive
compliment.praise           noun         compliment
venue.site                  noun         venue
exemption.waiver            noun         exemption (theme:from?)
patch.software              noun         patch
patch.spot                  noun         patch
patch.land                  noun         patch
patch.eye                   noun         patch
patch.cloth                 noun         patch
intent.purpose              noun         intent:mass (theme:to+inf?)
downtown.centre             noun         downtown:mass
brick.block                 noun         brick
loop.ring                   noun         loop
colonel.officer             noun         colonel:title
colonel.officer             name         Colonel[title bound] ; Col.[title bound] cost=0/3
colonel.officer             name         Col[title bound] cost=0/never
worship.devotion            noun         worship:mass
sovereign.ruler             noun         sovereign
rep.agent                   noun         rep
openness.candour            noun         openness:mass (theme:to?)
poet.writer                 noun         poet
musician.player             noun         musician
tendency.trend              noun         tendency (theme:to+inf|towards?)
withdrawal.removal          noun         withdrawal (theme:from?)
withdrawal.drugs            noun         withdrawal:mass
neglect.carelessness        noun         neglect:mass
nightmare.dream             noun         nightmare
tender.bid                  noun         tender
lifestyle.way               noun         lifestyle
tolerance.acceptance        noun         tolerance:mass (theme:for|of?)
midnight.hour               noun         midnight:mass:time
tattoo.mark                 noun         tattoo
genius.talent               noun         genius
neutral.gear                noun         neutral:mass
flip.somersault             noun         flip
millennium.period           noun         millennium:time:plural=millennia
expertise.skill             noun         expertise:uncountable
doc.doctor                  noun         doc
doc.document                noun         doc cost=1.5/0
eve.day_before              noun         eve:time
breed.kind                  noun         breed
admission.entry             noun         admission (theme:to?)
admission.confession        noun         admission
insight.glimpse             noun         insight (theme:into?)
insight.acumen              noun         insight:mass
pie.pastry                  noun         pie
convict.prisoner            noun         convict
rugby.sport                 noun         rugby:mass
recipient.addressee         noun         recipient
recipient.transplant        noun         recipient
recipient.award             noun         recipient
poster.notice               noun         poster
fame.renown                 noun         fame:mass
bureaucracy.red_tape        noun         bureaucracy:mass
bean.legume                 noun         bean
manual.book                 noun         manual
chef.cook                   noun         chef
miracle.wonder              noun         miracle
ash.residue                 noun         ash
ash.tree                    noun         ash
min.minute                  noun         min:measure
allocation.share            noun         allocation
legitimacy.right            noun         legitimacy:mass
measurement.size            noun         measurement:mass
headline.title              noun         headline
daddy.father                noun         daddy
tariff.duty                 noun         tariff:measure
conversion.change           noun         conversion:mass
physics.science             noun         physics:mass
apology.regret              noun         apology
jam.preserve                noun         jam:mass
jam.predicament             noun         jam
creator.maker               noun         creator
clarification.explanation   noun         clarification:mass
controversy.dispute         noun         controversy:mass (theme:over|about?)
crap.rubbish                noun         crap:mass
hint.clue                   noun         hint
hint.trace                  noun         hint
shark.fish                  noun         shark
moving.house                noun         moving:mass
runner.athlete              noun         runner
sock.garment                noun         sock
sheep.livestock             noun         sheep:plural=sheep
excess.surplus              noun         excess
wee.urine                   noun         wee:british:mass
hammer.tool                 noun         hammer
prosecutor.lawyer           noun         prosecutor
scan.imaging                noun         scan
sandwich.snack              noun         sandwich
infringement.breach         noun         infringement
spider.arachnid             noun         spider
trailer.vehicle             noun         trailer
trailer.film                noun         trailer cost=1.5/0
pill.tablet                 noun         pill
timing.moment               noun         timing:mass:time
patience.calm               noun         patience:mass
advisory.warning            noun         advisory
flaw.defect                 noun         flaw
shortage.lack               noun         shortage
frontier.border             noun         frontier
hunger.need                 noun         hunger:mass
hunger.craving              noun         hunger (theme:for?)
outfit.clothes              noun         outfit
outfit.organization         noun         outfit cost=2/0
transformation.change       noun         transformation
noon.hour                   noun         noon:mass:time ; midday:mass:time
beast.animal                noun         beast
cruise.voyage               noun         cruise
codecision.procedure        noun         codecision:mass
tribe.clan                  noun         tribe
delegate.envoy              noun         delegate
identification.naming       noun         identification:mass
identification.papers       noun         identification:mass
riot.unrest                 noun         riot
poetry.verse                noun         poetry:mass
calorie.energy              noun         calorie:measure
contractor.firm             noun         contractor
documentary.film            noun         documentary (theme:about|on?)
cave.cavern                 noun         cave
makeup.cosmetics            noun         makeup:mass ; make-up:mass
makeup.composition          noun         makeup
mineral.ore                 noun         mineral
virgin.person               noun         virgin
assignment.task             noun         assignment
assignment.allocation       noun         assignment cost=0.5/0
soap.wash                   noun         soap:mass
appreciation.gratitude      noun         appreciation:mass
appreciation.judgement      noun         appreciation:mass
burst.spurt                 noun         burst
rejection.refusal           noun         rejection
colony.settlement           noun         colony
leather.hide                noun         leather:mass
cattle.cows                 noun         cattle:plural
cd.disc                     noun         CD
convergence.meeting         noun         convergence:mass
barrel.cask                 noun         barrel
barrel.oil                  noun         barrel:measure
barrel.gun                  noun         barrel
classification.sorting      noun         classification:mass
franchise.business          noun         franchise
franchise.vote              noun         franchise cost=4/0
brake.device                noun         brake (theme:on?)
costume.outfit              noun         costume
medication.drug             noun         medication:mass
menu.list                   noun         menu
creek.stream                noun         creek
creek.inlet                 noun         creek:british
justification.reason        noun         justification (theme:for?)
cluster.group               noun         cluster
cluster.computing           noun         cluster
elephant.mammal             noun         elephant
fitness.health              noun         fitness:mass
fitness.suitability         noun         fitness:mass
freight.cargo               noun         freight:uncountable
allegation.claim            noun         allegation (theme:that?)
logo.emblem                 noun         logo
toe.foot                    noun         toe
chaos.disorder              noun         chaos:mass
density.thickness           noun         density
quest.search                noun         quest (theme:for?)
rumor.gossip                noun         rumor (theme:that|about?) ; rumour:british (theme:that|about?)
drum.instrument             noun         drum
drum.container              noun         drum
insert.leaflet              noun         insert
tactic.plan                 noun         tactic
furniture.items             noun         furniture:uncountable
radiation.rays              noun         radiation:uncountable
surrender.defeat            noun         surrender
workshop.session            noun         workshop
telecommunication.field     noun         telecommunication
bubble.sphere               noun         bubble
instant.moment              noun         instant:time
belonging.membership        noun         belonging:mass
calculation.sum             noun         calculation
default.nonpayment          noun         default
sec.moment                  noun         sec:time
pharmaceutical.product      noun         pharmaceutical
architect.person            noun         architect
mall.shops                  noun         mall ; shopping mall
dawn.daybreak               noun         dawn:time
glory.fame                  noun         glory:mass
extract.passage             noun         extract
diagnosis.finding           noun         diagnosis:plural=diagnoses
aunt.relative               noun         aunt:title
aunt.relative               name         Aunt[title bound]
portrait.picture            noun         portrait
viewer.audience             noun         viewer
viewer.program              noun         viewer
sauce.food                  noun         sauce
clue.hint                   noun         clue
wallet.money                noun         wallet
premise.assumption          noun         premise (theme:that?)
essence.nature              noun         essence
motivation.drive            noun         motivation (theme:to+inf?)
allowance.payment           noun         allowance:measure
allowance.quota             noun         allowance
follower.adherent           noun         follower
follower.online             noun         follower cost=1.5/0
chemistry.science           noun         chemistry:mass
fold.crease                 noun         fold
spray.aerosol               noun         spray
globe.earth                 noun         globe
rifle.gun                   noun         rifle
slavery.bondage             noun         slavery:mass
availability.state          noun         availability:mass
noble.aristocrat            noun         noble
suspicion.doubt             noun         suspicion (theme:that?)
garage.building             noun         garage
underground.railway         noun         underground:british
candy.sweet                 noun         candy
feeding.nourishment         noun         feeding:mass
loser.person                noun         loser
productivity.output         noun         productivity:mass
fluid.liquid                noun         fluid
rope.cord                   noun         rope
treasure.riches             noun         treasure
nomination.naming           noun         nomination
horn.animal                 noun         horn
horn.car                    noun         horn
horn.instrument             noun         horn
detective.person            noun         detective
slice.piece                 noun         slice
propaganda.message          noun         propaganda:uncountable
doll.toy                    noun         doll
scrap.piece                 noun         scrap
scrap.metal                 noun         scrap:mass
simplification.act          noun         simplification:mass
verse.poetry                noun         verse
verse.scripture             noun         verse
ram.sheep                   noun         ram
ram.memory                  noun         RAM:mass
arsenal.weapons             noun         arsenal
clone.copy                  noun         clone
shortcoming.flaw            noun         shortcoming
nonsense.rubbish            noun         nonsense:mass
classroom.room              noun         classroom
jazz.music                  noun         jazz:mass
ideology.beliefs            noun         ideology:mass
robin.bird                  noun         robin
meaning.sense               noun         meaning
clinic.hospital             noun         clinic
orientation.direction       noun         orientation
butt.buttocks               noun         butt
butt.cigarette              noun         butt
butt.rifle                  noun         butt
outlet.shop                 noun         outlet cost=3/0
outlet.market               noun         outlet cost=1.5/0
outlet.socket               noun         outlet cost=1.5/0
outlet.release              noun         outlet cost=1.5/0
den.lair                    noun         den
acre.area                   noun         acre:measure
panic.fear                  noun         panic:mass
curse.spell                 noun         curse
rage.anger                  noun         rage
faculty.department          noun         faculty
faculty.staff               noun         faculty:mass
affiliate.company           noun         affiliate
commodity.goods             noun         commodity
adaptation.change           noun         adaptation (theme:to?)
pat.touch                   noun         pat
blade.knife                 noun         blade
blade.rotor                 noun         blade cost=2/0
blade.grass                 noun         blade cost=1.5/0
epic.story                  noun         epic
pursuit.chase               noun         pursuit
feedback.comments           noun         feedback:uncountable
breathing.respiration       noun         breathing:mass
speculation.guess           noun         speculation:mass (theme:that?)
syndrome.condition          noun         syndrome
galaxy.stars                noun         galaxy
dairy.factory               noun         dairy
romance.affair              noun         romance
upload.transfer             noun         upload
wildlife.animals            noun         wildlife:uncountable
slot.time                   noun         slot:time
slot.opening                noun         slot
clash.fight                 noun         clash
correction.fix              noun         correction
invention.creation          noun         invention
workplace.place             noun         workplace
iraqi.person                noun         Iraqi
grain.particle              noun         grain
grain.cereal                noun         grain:mass cost=6/0
scholar.academic            noun         scholar
toll.fee                    noun         toll:measure cost=2/0
contradiction.conflict      noun         contradiction
liar.person                 noun         liar
complement.addition         noun         complement
separation.parting          noun         separation (theme:from?)
plug.electric               noun         plug
plug.stopper                noun         plug
pirate.person               noun         pirate
surgeon.doctor              noun         surgeon
ballot.vote                 noun         ballot
ballot.paper                noun         ballot ; ballot paper
attraction.sight            noun         attraction
attraction.appeal           noun         attraction
powder.dust                 noun         powder:mass
chancellor.leader           noun         chancellor:title
chancellor.leader           name         Chancellor[title bound]
lease.contract              noun         lease
opus.work                   noun         opus
spark.flash                 noun         spark
bend.curve                  noun         bend
soup.food                   noun         soup
pub.bar                     noun         pub
detention.custody           noun         detention:mass
pioneer.person              noun         pioneer
complexity.quality          noun         complexity:mass
sweat.fluid                 noun         sweat:mass
calling.vocation            noun         calling
reign.period                noun         reign:time
disappointment.feeling      noun         disappointment
ethics.morals               noun         ethics:plural
grandmother.relative        noun         grandmother
particle.bit                noun         particle
demon.spirit                noun         demon
slaughter.animals           noun         slaughter:mass
slaughter.massacre          noun         slaughter:mass
distress.suffering          noun         distress:mass
portfolio.assets            noun         portfolio
pity.compassion             noun         pity:mass
ukrainian.person            noun         Ukrainian
zoo.park                    noun         zoo
leaf.plant                  noun         leaf:plural=leaves
blues.music                 noun         blues:mass
offense.crime               noun         offense ; offence:british
offense.insult              noun         offense:mass cost=1.5/0 ; offence:british:mass
offense.attack              noun         offense cost=4/0
dam.barrier                 noun         dam
monkey.animal               noun         monkey
legislature.body            noun         legislature
consistency.coherence       noun         consistency:mass
consistency.texture         noun         consistency:mass
invasion.attack             noun         invasion
merger.companies            noun         merger
laptop.computer             noun         laptop
immunity.protection         noun         immunity (theme:to|from?)
cape.headland               noun         cape
cape.cloak                  noun         cape
beam.light                  noun         beam
beam.timber                 noun         beam
submission.act              noun         submission (theme:to?)
olive.fruit                 noun         olive
dictatorship.regime         noun         dictatorship
helicopter.aircraft         noun         helicopter
procurement.buying          noun         procurement:mass
hike.walk                   noun         hike
hike.rise                   noun         hike
stir.commotion              noun         stir
nursing.care                noun         nursing:mass
mercy.pity                  noun         mercy:mass
carpet.rug                  noun         carpet
addiction.dependence        noun         addiction:mass (theme:to?)
heel.foot                   noun         heel
centimeter.length           noun         centimeter:measure ; centimetre:british:measure
arrow.weapon                noun         arrow
myth.story                  noun         myth
diary.journal               noun         diary
diary.planner               noun         diary
lap.circuit                 noun         lap
lap.knees                   noun         lap
swiss.person                noun         Swiss:plural=Swiss
conspiracy.plot             noun         conspiracy
concession.compromise       noun         concession
spill.leak                  noun         spill
hostage.captive             noun         hostage
pile.heap                   noun         pile
parameter.setting           noun         parameter
retreat.withdrawal          noun         retreat
retreat.refuge              noun         retreat
refund.money                noun         refund:measure
blanket.cover               noun         blanket
palm.hand                   noun         palm
palm.tree                   noun         palm ; palm tree
bass.instrument             noun         bass
bass.fish                   noun         bass
prosecution.action          noun         prosecution
prosecution.side            noun         prosecution
enthusiasm.zeal             noun         enthusiasm:mass (theme:for?)
harvest.crop                noun         harvest
revenge.vengeance           noun         revenge:mass (theme:on|against?)
container.shipping          noun         container
container.vessel            noun         container
bust.sculpture              noun         bust
bust.raid                   noun         bust
norm.standard               noun         norm
surplus.excess              noun         surplus
cage.enclosure              noun         cage
scholarship.grant           noun         scholarship:measure
scholarship.learning        noun         scholarship:mass
stack.pile                  noun         stack
conscience.morals           noun         conscience
autonomy.independence       noun         autonomy:mass
wreck.remains               noun         wreck
emperor.ruler               noun         emperor:title
emperor.ruler               name         Emperor[title bound]
caution.care                noun         caution:mass
cinema.films                noun         cinema
momentum.impetus            noun         momentum:mass
pepper.spice                noun         pepper:mass
pepper.vegetable            noun         pepper
psychology.science          noun         psychology:mass
isolation.solitude          noun         isolation:mass
darkness.dark               noun         darkness:mass
misunderstanding.error      noun         misunderstanding
puzzle.riddle               noun         puzzle
puzzle.jigsaw               noun         puzzle
modification.change         noun         modification
bin.trash                   noun         bin
amateur.person              noun         amateur
cock.bird                   noun         cock
consultant.adviser          noun         consultant
defendant.accused           noun         defendant
footage.film                noun         footage:mass
accent.speech               noun         accent
rabbit.animal               noun         rabbit
biodiversity.nature         noun         biodiversity:mass
couch.sofa                  noun         couch
bulk.majority               noun         bulk
anchor.ship                 noun         anchor
anchor.presenter            noun         anchor
constituency.district       noun         constituency
fossil.remains              noun         fossil
treasury.funds              noun         treasury
finnish.language            noun         Finnish:mass
penny.coin                  noun         penny:measure
interference.meddling       noun         interference:mass (theme:in?)
interference.signal         noun         interference
earnings.income             noun         earnings:plural:measure
multinational.company       noun         multinational
recital.concert             noun         recital
recital.legal               noun         recital cost=5/0
hurricane.storm             noun         hurricane
hurricane.storm             name         Hurricane[title bound]
duration.length             noun         duration:time
leap.jump                   noun         leap
part_session.parliament     noun         part-session
dip.decline                 noun         dip
dip.swim                    noun         dip
dip.sauce                   noun         dip
rider.horse                 noun         rider
rider.racer                 noun         rider
dot.point                   noun         dot
lodge.house                 noun         lodge
glove.hand                  noun         glove
cough.symptom               noun         cough
pencil.tool                 noun         pencil
prediction.forecast         noun         prediction (theme:that?)
controller.person           noun         controller
controller.gamepad          noun         controller
learning.process            noun         learning:mass
merchant.trader             noun         merchant
whip.lash                   noun         whip
counsel.lawyer              noun         counsel
counsel.advice              noun         counsel:mass
constituent.voter           noun         constituent cost=6/0
constituent.part            noun         constituent
corps.unit                  noun         corps:plural=corps
standing.status             noun         standing:mass
headache.pain               noun         headache
headache.problem            noun         headache
thrill.excitement           noun         thrill
ace.card                    noun         ace
constraint.limit            noun         constraint
stab.wound                  noun         stab
stranger.unknown            noun         stranger
embassy.mission             noun         embassy
copper.metal                noun         copper:mass
destiny.fate                noun         destiny
distortion.warping          noun         distortion
gesture.sign                noun         gesture
fighting.combat             noun         fighting:uncountable
horizon.skyline             noun         horizon
canal.waterway              noun         canal
clay.earth                  noun         clay:mass
shareholder.owner           noun         shareholder
specification.detail        noun         specification
baker.person                noun         baker
hazard.danger               noun         hazard
tablet.device               noun         tablet
tablet.pill                 noun         tablet
notification.notice         noun         notification
disregard.neglect           noun         disregard:mass (theme:for?)
predecessor.person          noun         predecessor
trophy.prize                noun         trophy
accuracy.precision          noun         accuracy:mass
oxygen.gas                  noun         oxygen:mass
mercury.metal               noun         mercury:mass
sheriff.officer             noun         sheriff
throne.seat                 noun         throne
companion.friend            noun         companion
bombing.raid                noun         bombing
bombing.attack              noun         bombing
slap.blow                   noun         slap
explosive.charge            noun         explosive
sentiment.feeling           noun         sentiment
patrol.unit                 noun         patrol
administrator.manager       noun         administrator
harbour.port                noun         harbour:british ; harbor
harbour.port                name         Harbor[site bound] cost=0/1.5 ; Harbor:the[site bound] cost=0.5/never
stair.step                  noun         stair
genre.kind                  noun         genre
khan.ruler                  noun         khan
accountability.duty         noun         accountability:mass
broadcasting.media          noun         broadcasting:mass
cargo.freight               noun         cargo
icon.symbol                 noun         icon
grid.network                noun         grid cost=4/0
hood.garment                noun         hood
hood.car                    noun         hood cost=6/0
hood.kitchen                noun         hood cost=1.5/0
pandemic.outbreak           noun         pandemic
sack.bag                    noun         sack
dancer.person               noun         dancer
levy.tax                    noun         levy:measure (theme:on?)
shooting.gunfire            noun         shooting
shooting.film               noun         shooting cost=1.5/0 ; shoot
accusation.charge           noun         accusation (theme:that?)
bacterium.germ              noun         bacterium:plural=bacteria
scrutiny.examination        noun         scrutiny:mass
attendance.presence         noun         attendance:mass
beard.hair                  noun         beard
laser.beam                  noun         laser
pad.cushion                 noun         pad
pad.paper                   noun         pad
lightning.storm             noun         lightning:uncountable
blank.gap                   noun         blank
testimony.evidence          noun         testimony
inn.hotel                   noun         inn
bankruptcy.failure          noun         bankruptcy:mass
statue.sculpture            noun         statue
oak.tree                    noun         oak
overview.summary            noun         overview
breakdown.failure           noun         breakdown
breakdown.collapse          noun         breakdown
breakdown.analysis          noun         breakdown
fabric.cloth                noun         fabric
bump.lump                   noun         bump
bump.jolt                   noun         bump
chick.bird                  noun         chick
chick.woman                 noun         chick
brazilian.person            noun         Brazilian
bounce.spring               noun         bounce
illustration.picture        noun         illustration
illusion.fancy              noun         illusion (theme:about|that?)
driving.act                 noun         driving:mass
planning.organization       noun         planning:mass
prejudice.bias              noun         prejudice (theme:against?)
sketch.drawing              noun         sketch
sketch.comedy               noun         sketch
trader.merchant             noun         trader
candle.wax                  noun         candle
grasp.understanding         noun         grasp
motive.reason               noun         motive (theme:for?)
reconciliation.peace        noun         reconciliation:mass
tent.shelter                noun         tent
heating.system              noun         heating:mass
showing.screening           noun         showing
showing.performance         noun         showing
supermarket.shop            noun         supermarket
usage.use                   noun         usage
revolutionary.person        noun         revolutionary
aspiration.hope             noun         aspiration (theme:to|for?)
egyptian.person             noun         Egyptian
squeeze.pressure            noun         squeeze
whale.animal                noun         whale
con.swindle                 noun         con
bud.shoot                   noun         bud
mama.mother                 noun         mama
custody.child               noun         custody:mass
custody.police              noun         custody:mass
goat.animal                 noun         goat
filling.tooth               noun         filling cost=1.5/0
filling.food                noun         filling
dossier.file                noun         dossier
analyst.expert              noun         analyst
epidemic.outbreak           noun         epidemic
cherry.fruit                noun         cherry
lesbian.person              noun         lesbian
pole.post                   noun         pole
pole.earth                  noun         pole
pole.person                 noun         Pole
flesh.tissue                noun         flesh:mass
infant.baby                 noun         infant
towel.cloth                 noun         towel
gravity.force               noun         gravity:mass
pesticide.chemical          noun         pesticide
hatred.hate                 noun         hatred:mass
mixture.blend               noun         mixture
spur.rider                  noun         spur
cartoon.film                noun         cartoon
cartoon.drawing             noun         cartoon
harmony.accord              noun         harmony:mass
dock.quay                   noun         dock
loyalty.faith               noun         loyalty:mass (theme:to?)
scout.youth                 noun         scout
scout.military              noun         scout
nest.bird                   noun         nest
abstract.summary            noun         abstract
policeman.officer           noun         policeman:plural=policemen
tan.suntan                  noun         tan
rod.bar                     noun         rod
villa.house                 noun         villa
fork.cutlery                noun         fork
fork.tool                   noun         fork
fork.junction               noun         fork
trainer.coach               noun         trainer
trainer.shoe                noun         trainer:british
motorcycle.bike             noun         motorcycle ; motorbike
imperative.need             noun         imperative
swallow.bird                noun         swallow
basin.river                 noun         basin
basin.bowl                  noun         basin
abolition.ending            noun         abolition:mass
blessing.grace              noun         blessing
teaching.instruction        noun         teaching:mass
massacre.killing            noun         massacre
certification.approval      noun         certification:mass
fitting.clothes             noun         fitting
fitting.part                noun         fitting
banner.flag                 noun         banner
casino.gambling             noun         casino
pussy.cat                   noun         pussy
restoration.repair          noun         restoration
virtue.goodness             noun         virtue
popularity.favor            noun         popularity:mass
cheek.face                  noun         cheek
cheek.nerve                 noun         cheek:mass
rubber.material             noun         rubber:mass
rubber.eraser               noun         rubber:british
premiere.debut              noun         premiere
equation.math               noun         equation
ecosystem.nature            noun         ecosystem
imbalance.disparity         noun         imbalance
cowboy.herder               noun         cowboy
password.code               noun         password
cliff.rock                  noun         cliff
salad.dish                  noun         salad
witch.woman                 noun         witch
bark.tree                   noun         bark:mass
bark.sound                  noun         bark
blend.mixture               noun         blend
escort.guard                noun         escort
backup.copy                 noun         backup
backup.support              noun         backup:mass
tomato.fruit                noun         tomato
creep.person                noun         creep
bolt.screw                  noun         bolt
bolt.lock                   noun         bolt
parade.procession           noun         parade
seller.vendor               noun         seller
insect.bug                  noun         insect
valve.device                noun         valve
livestock.animals           noun         livestock:uncountable
anime.cartoon               noun         anime
corn.maize                  noun         corn:mass
alpha.letter                noun         alpha
alternate.substitute        noun         alternate
excellence.quality          noun         excellence:mass
beneficiary.recipient       noun         beneficiary
chop.meat                   noun         chop
arc.curve                   noun         arc
snack.food                  noun         snack
packaging.wrapping          noun         packaging:uncountable
stakeholder.party           noun         stakeholder
serial.story                noun         serial
pearl.gem                   noun         pearl
closet.cupboard             noun         closet
victor.winner               noun         victor
nutrition.diet              noun         nutrition:mass
suite.rooms                 noun         suite
workforce.labor             noun         workforce
fragment.piece              noun         fragment
reactor.nuclear             noun         reactor
drought.dryness             noun         drought:mass
continuation.sequel         noun         continuation
flavor.taste                noun         flavor ; flavour:british
hobby.pastime               noun         hobby
diabetes.illness            noun         diabetes:mass
skate.boot                  noun         skate
preservation.keeping        noun         preservation:mass
sensitivity.feeling         noun         sensitivity (theme:to?)
tier.level                  noun         tier
deed.act                    noun         deed
deed.document               noun         deed
lag.delay                   noun         lag:time
feminist.person             noun         feminist
liver.organ                 noun         liver
genocide.killing            noun         genocide:mass
recycling.waste             noun         recycling:mass
forestry.industry           noun         forestry:mass
receiver.device             noun         receiver
receiver.person             noun         receiver
receiver.phone              noun         receiver
basket.container            noun         basket
curtain.drape               noun         curtain
haunt.hangout               noun         haunt
cabin.hut                   noun         cabin
cabin.ship                  noun         cabin
lamp.light                  noun         lamp
elimination.removal         noun         elimination
exploration.search          noun         exploration
christianity.religion       noun         Christianity:mass
generic.drug                noun         generic
radar.device                noun         radar
receipt.paper               noun         receipt
receipt.receiving           noun         receipt:mass
conjunction.joining         noun         conjunction
coordinator.person          noun         coordinator
successor.person            noun         successor (theme:to?)
retailer.shop               noun         retailer
derogation.exemption        noun         derogation (theme:from?)
confirmation.proof          noun         confirmation (theme:that?)
intensity.strength          noun         intensity
rhetoric.speech             noun         rhetoric:mass
vitamin.nutrient            noun         vitamin
cooperative.firm            noun         cooperative
dirt.filth                  noun         dirt:mass
dirt.soil                   noun         dirt:mass cost=4/0
inventory.list              noun         inventory
walking.activity            noun         walking:mass
parish.church               noun         parish
burger.food                 noun         burger
spouse.partner              noun         spouse
lemon.fruit                 noun         lemon
humor.comedy                noun         humor:mass ; humour:british:mass
honesty.truth               noun         honesty:mass
syrian.person               noun         Syrian
drift.movement              noun         drift
excitement.thrill           noun         excitement:mass
encouragement.support       noun         encouragement
outlook.prospect            noun         outlook
outlook.attitude            noun         outlook
strand.thread               noun         strand
strand.aspect               noun         strand cost=2/0
biology.science             noun         biology:mass
mathematics.science         noun         mathematics:mass
stall.stand                 noun         stall
stall.stable                noun         stall cost=4/0
resignation.quitting        noun         resignation (theme:from?)
resignation.acceptance      noun         resignation:mass
bronze.metal                noun         bronze:mass
outset.start                noun         outset:time
annex.appendix              noun         annex ; annexe:british
defect.flaw                 noun         defect
understanding.comprehension noun         understanding
understanding.agreement     noun         understanding
convenience.ease            noun         convenience:mass
commentary.remarks          noun         commentary
pond.water                  noun         pond
cod.fish                    noun         cod:plural=cod
coincidence.chance          noun         coincidence
thumb.finger                noun         thumb
rap.music                   noun         rap:mass
marvel.wonder               noun         marvel
country.rural               noun         countryside:mass ; country:mass
healing.recovery            noun         healing:mass
pricing.prices              noun         pricing:mass
seeker.person               noun         seeker
swell.sea                   noun         swell
precedent.example           noun         precedent
pause.break                 noun         pause
podcast.audio               noun         podcast
prerequisite.condition      noun         prerequisite
refusal.denial              noun         refusal (theme:to+inf?)
suburb.outskirts            noun         suburb
disparity.gap               noun         disparity
slope.incline               noun         slope
interface.connection        noun         interface
realm.field                 noun         realm
realm.kingdom               noun         realm
flu.illness                 noun         flu:mass ; influenza:mass
ink.fluid                   noun         ink:mass
coherence.logic             noun         coherence:mass
animation.film              noun         animation
theft.crime                 noun         theft:mass
vacuum.void                 noun         vacuum
punk.person                 noun         punk
nationalist.person          noun         nationalist
organism.being              noun         organism
outrage.anger               noun         outrage:mass
outrage.scandal             noun         outrage
basement.cellar             noun         basement
nationality.citizenship     noun         nationality:mass
stain.mark                  noun         stain
starter.dish                noun         starter
starter.engine              noun         starter
starter.beginner            noun         starter
accommodation.lodging       noun         accommodation:mass
accommodation.compromise    noun         accommodation
dash.punctuation            noun         dash
dash.bit                    noun         dash:measure
ion.particle                noun         ion
habitat.home                noun         habitat
doom.ruin                   noun         doom:mass
buzz.sound                  noun         buzz
buzz.excitement             noun         buzz:mass
consolidation.strengthening noun         consolidation:mass
sterling.currency           noun         sterling:mass:measure
widow.woman                 noun         widow
timber.wood                 noun         timber:mass
forge.smithy                noun         forge
electronics.field           noun         electronics:mass
electronics.devices         noun         electronics:plural
fare.price                  noun         fare:measure
cleaner.person              noun         cleaner
cleaner.product             noun         cleaner
guilt.blame                 noun         guilt:mass
skirt.garment               noun         skirt
dj.person                   noun         DJ
ferry.boat                  noun         ferry
census.count                noun         census
pulse.heartbeat             noun         pulse
pulse.signal                noun         pulse
pulse.legume                noun         pulse
corridor.hall               noun         corridor
grocery.shop                noun         grocery ; grocery store
dependence.reliance         noun         dependence:mass (theme:on?)
lawsuit.case                noun         lawsuit
automobile.car              noun         automobile
jungle.forest               noun         jungle
marathon.race               noun         marathon
verdict.ruling              noun         verdict
garbage.waste               noun         garbage:uncountable
foreigner.person            noun         foreigner
counterpart.peer            noun         counterpart
counterpart.equivalent      noun         counterpart
recruitment.hiring          noun         recruitment:mass
creativity.invention        noun         creativity:mass
legislator.lawmaker         noun         legislator
whisper.sound               noun         whisper
plea.appeal                 noun         plea
cuban.person                noun         Cuban
hybrid.cross                noun         hybrid
gospel.scripture            noun         gospel
gospel.music                noun         gospel:mass
scar.mark                   noun         scar
phoenix.bird                noun         phoenix
harassment.abuse            noun         harassment:uncountable
hawk.bird                   noun         hawk
happening.event             noun         happening
bloom.flowering             noun         bloom
circulation.flow            noun         circulation:mass
circulation.press           noun         circulation:mass
rehabilitation.restoring    noun         rehabilitation
consciousness.awareness     noun         consciousness:mass
glance.look                 noun         glance
teammate.player             noun         teammate ; team-mate cost=0/3
drone.aircraft              noun         drone
regulator.authority         noun         regulator
brook.stream                noun         brook
algorithm.method            noun         algorithm
tide.sea                    noun         tide
gratitude.thanks            noun         gratitude:mass (theme:to?)
disagreement.dispute        noun         disagreement (theme:over|on?)
dislike.aversion            noun         dislike (theme:of|for?)
courtesy.politeness         noun         courtesy:mass
cosmetic.product            noun         cosmetic
envelope.letter             noun         envelope
coup.overthrow              noun         coup ; coup d'état
console.device              noun         console
intermediate.go_between     noun         intermediate
curriculum.syllabus         noun         curriculum:plural=curricula
supervisor.boss             noun         supervisor
recession.economy           noun         recession
array.range                 noun         array
adviser.counselor           noun         adviser ; advisor
sensor.device               noun         sensor
hormone.chemical            noun         hormone
ignorance.unawareness       noun         ignorance:mass
contributor.person          noun         contributor
tribunal.court              noun         tribunal
recording.sound             noun         recording
frustration.feeling         noun         frustration:mass
airplane.aircraft           noun         airplane ; aeroplane:british
bucket.pail                 noun         bucket
monk.religious              noun         monk
broker.agent                noun         broker
roast.meat                  noun         roast
spike.surge                 noun         spike
needle.tool                 noun         needle
grammar.rules               noun         grammar
welsh.language              noun         Welsh:mass
subsidiary.company          noun         subsidiary
earl.noble                  noun         earl
ritual.rite                 noun         ritual
yoga.exercise               noun         yoga:mass
dressing.sauce              noun         dressing ; salad dressing
dressing.bandage            noun         dressing
neighborhood.district       noun         neighborhood ; neighbourhood:british
diesel.fuel                 noun         diesel:mass
mud.dirt                    noun         mud:mass
offering.gift               noun         offering
offering.product            noun         offering
jerk.fool                   noun         jerk
jerk.jolt                   noun         jerk
puppy.dog                   noun         puppy
persecution.oppression      noun         persecution:mass
sleeve.garment              noun         sleeve
timeline.chronology         noun         timeline
mortality.death             noun         mortality:mass
cereal.grain                noun         cereal
judgement.decision          noun         judgement ; judgment
trauma.shock                noun         trauma
afghan.person               noun         Afghan
mg.weight                   noun         mg:measure
bargain.good_buy            noun         bargain
bargain.deal                noun         bargain
prescription.medical        noun         prescription
casualty.victim             noun         casualty
beta.version                noun         beta
dioxide.compound            noun         dioxide
irregularity.anomaly        noun         irregularity
ale.beer                    noun         ale
rack.shelf                  noun         rack
deployment.rollout          noun         deployment
impetus.drive               noun         impetus:mass
judiciary.courts            noun         judiciary
helmet.headgear             noun         helmet
romanian.person             noun         Romanian
romanian.language           noun         Romanian:mass
veto.refusal                noun         veto
salmon.fish                 noun         salmon:plural=salmon
fig.fruit                   noun         fig
goodness.virtue             noun         goodness:mass
collector.hobbyist          noun         collector
collector.tax               noun         collector
businessman.person          noun         businessman:plural=businessmen
economist.expert            noun         economist
warehouse.storage           noun         warehouse
biofuel.fuel                noun         biofuel
metro.subway                noun         metro
pine.tree                   noun         pine
investigator.detective      noun         investigator
marijuana.drug              noun         marijuana:mass
repeal.annulment            noun         repeal
casting.actors              noun         casting
offender.criminal           noun         offender
savage.brute                noun         savage
breakthrough.advance        noun         breakthrough
shooter.gunman              noun         shooter
ham.meat                    noun         ham:mass
shrink.therapist            noun         shrink
refrain.chorus              noun         refrain
swap.trade                  noun         swap
arch.structure              noun         arch
ambulance.vehicle           noun         ambulance
navigation.steering         noun         navigation:mass
rookie.novice               noun         rookie
oven.stove                  noun         oven
pretext.excuse              noun         pretext (theme:for|that?)
thunder.storm               noun         thunder:mass
rental.hire                 noun         rental
bride.wedding               noun         bride
hail.ice                    noun         hail:mass
elevator.lift               noun         elevator
handful.few                 noun         handful:measure
fiber.thread                noun         fiber ; fibre:british
nominee.candidate           noun         nominee
glow.light                  noun         glow
gauge.instrument            noun         gauge
gauge.railway               noun         gauge
sunshine.sun                noun         sunshine:mass
injustice.unfairness        noun         injustice
semester.term               noun         semester:time
breeding.farming            noun         breeding:mass
keyboard.keys               noun         keyboard
foul.sport                  noun         foul
sore.wound                  noun         sore
antibiotic.drug             noun         antibiotic
cement.material             noun         cement:mass
historian.scholar           noun         historian
ridge.crest                 noun         ridge
freezing.process            noun         freezing:mass
chess.game                  noun         chess:mass
fairy.being                 noun         fairy
sibling.relative            noun         sibling
instructor.teacher          noun         instructor
kidney.organ                noun         kidney
hub.center                  noun         hub
hub.wheel                   noun         hub
detection.finding           noun         detection:mass
dye.colorant                noun         dye
artwork.art                 noun         artwork
hygiene.cleanliness         noun         hygiene:mass
machinery.machines          noun         machinery:uncountable
plague.disease              noun         plague
plague.scourge              noun         plague cost=5/0
vintage.wine                noun         vintage:time
precondition.requirement    noun         precondition (theme:for|to?)
hydrogen.gas                noun         hydrogen:mass
advertisement.ad            noun         advertisement
bail.security               noun         bail:mass:measure
laughter.sound              noun         laughter:uncountable
mason.builder               noun         mason
tense.grammar               noun         tense
doctrine.belief             noun         doctrine
graph.chart                 noun         graph
lad.boy                     noun         lad
cafe.place                  noun         cafe ; café
orbit.path                  noun         orbit
applause.clapping           noun         applause:uncountable
babe.darling                noun         babe
onion.vegetable             noun         onion
scam.fraud                  noun         scam
bundle.pack                 noun         bundle
patriot.person              noun         patriot
rotation.turning            noun         rotation
dope.drug                   noun         dope:mass
thrust.force                noun         thrust
editorial.article           noun         editorial
dolphin.animal              noun         dolphin
lens.glass                  noun         lens
lens.camera                 noun         lens
lens.contact                noun         lens ; contact lens
renewal.extension           noun         renewal:mass
biotechnology.science       noun         biotechnology:mass
performer.artist            noun         performer
seminar.class               noun         seminar
shelf.board                 noun         shelf:plural=shelves
vet.doctor                  noun         vet ; veterinarian
vet.veteran                 noun         vet
helping.serving             noun         helping
paradise.heaven             noun         paradise
subscription.membership     noun         subscription (theme:to?)
fur.hair                    noun         fur:mass
rhythm.beat                 noun         rhythm
boycott.refusal             noun         boycott
uranium.metal               noun         uranium:mass
ruler.leader                noun         ruler
ruler.tool                  noun         ruler
placement.placing           noun         placement
placement.internship        noun         placement
booth.cubicle               noun         booth
booth.stall                 noun         booth
hype.publicity              noun         hype:mass
sunset.dusk                 noun         sunset
turtle.animal               noun         turtle
bulgarian.person            noun         Bulgarian
skull.bone                  noun         skull
bacon.meat                  noun         bacon:mass
northwest.direction         noun         northwest ; north-west cost=0/never
dentist.doctor              noun         dentist
buffalo.animal              noun         buffalo
ladder.steps                noun         ladder
complication.problem        noun         complication
leverage.power              noun         leverage:mass
overlap.area                noun         overlap
dictator.ruler              noun         dictator
butterfly.insect            noun         butterfly
shipment.load               noun         shipment
silk.fabric                 noun         silk:mass
peninsula.land              noun         peninsula
peninsula.land              name         Peninsula:the[site bound] ; Peninsula[site bound] cost=0.5/never
cam.camera                  noun         cam
extremist.person            noun         extremist
trim.edging                 noun         trim
grandma.relative            noun         grandma
trunk.tree                  noun         trunk
trunk.car                   noun         trunk
trunk.elephant              noun         trunk
sailor.seaman               noun         sailor
probe.device                noun         probe
probe.inquiry               noun         probe (theme:into?) cost=6/0
capitalism.system           noun         capitalism:mass
clearing.glade              noun         clearing
clearing.finance            noun         clearing:mass
spam.mail                   noun         spam:mass
monument.memorial           noun         monument
foodstuff.food              noun         foodstuff
pastor.minister             noun         pastor
whistle.device              noun         whistle
whistle.sound               noun         whistle
jeans.garment               noun         jeans:plural
temptation.urge             noun         temptation (theme:to+inf?)
straw.stalk                 noun         straw
clearance.permission        noun         clearance:mass
clearance.removal           noun         clearance:mass
clearance.sale              noun         clearance:mass
purse.handbag               noun         purse
purse.coins                 noun         purse
offset.shift                noun         offset
decree.order                noun         decree
injection.shot              noun         injection
vampire.monster             noun         vampire
misuse.abuse                noun         misuse
spiral.curve                noun         spiral
bachelor.unmarried          noun         bachelor
disguise.costume            noun         disguise
spit.saliva                 noun         spit:mass
spit.roasting               noun         spit
subway.metro                noun         subway
civilization.culture        noun         civilization ; civilisation:british
cardinal.priest             noun         cardinal:title
cardinal.priest             name         Cardinal[title bound]
disclosure.revealing        noun         disclosure
bomber.aircraft             noun         bomber
bomber.terrorist            noun         bomber
sigh.breath                 noun         sigh
inability.incapacity        noun         inability (theme:to+inf?)
southeast.direction         noun         southeast ; south-east cost=0/never
printer.device              noun         printer
printer.person              noun         printer
mankind.humanity            noun         mankind:mass
grill.device                noun         grill
belly.stomach               noun         belly
trait.feature               noun         trait
murderer.killer             noun         murderer
nod.gesture                 noun         nod
faction.group               noun         faction
massage.rub                 noun         massage
streak.run                  noun         streak
streak.line                 noun         streak
builder.person              noun         builder
zombie.monster              noun         zombie
badge.emblem                noun         badge
magnitude.size              noun         magnitude
probability.chance          noun         probability (theme:that?)
potter.person               noun         potter
exile.banishment            noun         exile:mass
exile.person                noun         exile
capitalist.person           noun         capitalist
wrestling.sport             noun         wrestling:mass
continuity.flow             noun         continuity:mass
viewpoint.opinion           noun         viewpoint
banker.person               noun         banker
curb.edge                   noun         curb ; kerb:british
curb.limit                  noun         curb
prostitution.trade          noun         prostitution:mass
ore.mineral                 noun         ore
pillow.bed                  noun         pillow
kindness.goodness           noun         kindness:mass
delta.river                 noun         delta
berry.fruit                 noun         berry
tenant.renter               noun         tenant
tenant.renter               name         Tenant cost=0/never ; Lessee cost=0/never
accessory.extra             noun         accessory
accessory.accomplice        noun         accessory
marker.sign                 noun         marker
marker.pen                  noun         marker
flooding.water              noun         flooding:uncountable
showcase.display            noun         showcase
diplomat.envoy              noun         diplomat
kg.weight                   noun         kg:measure:plural=kg
spice.seasoning             noun         spice
repression.oppression       noun         repression:mass
suitcase.luggage            noun         suitcase
diplomacy.relations         noun         diplomacy:mass
triumph.victory             noun         triumph
cottage.house               noun         cottage
cocktail.drink              noun         cocktail
revelation.disclosure       noun         revelation (theme:that?)
instability.unrest          noun         instability:mass
balloon.toy                 noun         balloon
canon.rule                  noun         canon
aggression.attack           noun         aggression
aggression.hostility        noun         aggression:mass
jewelry.jewels              noun         jewelry:uncountable ; jewellery:british:uncountable
demo.sample                 noun         demo
cult.worship                noun         cult
cult.sect                   noun         cult
tuna.fish                   noun         tuna:plural=tuna
cart.wagon                  noun         cart
relocation.move             noun         relocation:mass
majesty.grandeur            noun         majesty
tick.parasite               noun         tick
tick.sign                   noun         tick
deer.animal                 noun         deer:plural=deer
steak.meat                  noun         steak
cornerstone.basis           noun         cornerstone
wizard.magician             noun         wizard
wizard.helper               noun         wizard
prophet.seer                noun         prophet
ant.insect                  noun         ant
denial.refusal              noun         denial
ancestor.forebear           noun         ancestor
unanimity.agreement         noun         unanimity:mass
decoration.ornament         noun         decoration
cloth.fabric                noun         cloth:mass
cloth.rag                   noun         cloth
cemetery.graves             noun         cemetery
keeper.guard                noun         keeper
rainbow.sky                 noun         rainbow
axe.tool                    noun         axe ; ax
dynamics.forces             noun         dynamics:mass
void.emptiness              noun         void
catastrophe.disaster        noun         catastrophe
prohibition.ban             noun         prohibition (theme:on|of?)
jaw.bone                    noun         jaw
stimulus.signal             noun         stimulus:plural=stimuli
homeland.country            noun         homeland
collar.shirt                noun         collar
collar.dog                  noun         collar
herald.messenger            noun         herald
alcoholic.person            noun         alcoholic
sergeant.rank               noun         sergeant:title
sergeant.rank               name         Sergeant[title bound] ; Sgt.[title bound] cost=0/3
sergeant.rank               name         Sgt[title bound] cost=0/never
cab.taxi                    noun         cab
cab.truck                   noun         cab
embargo.ban                 noun         embargo (theme:on?)
methodology.method          noun         methodology
firearm.gun                 noun         firearm
thesis.paper                noun         thesis:plural=theses
lamb.animal                 noun         lamb
darling.dear                noun         darling
workout.exercise            noun         workout
jar.container               noun         jar
haul.loot                   noun         haul
subscriber.member           noun         subscriber
hypocrisy.falseness         noun         hypocrisy:mass
prop.theater                noun         prop
filing.submission           noun         filing
textbook.book               noun         textbook
dessert.food                noun         dessert
condemnation.censure        noun         condemnation
blonde.woman                noun         blonde
portal.gateway              noun         portal
mob.crowd                   noun         mob
mob.mafia                   noun         mob
hull.ship                   noun         hull
publicity.attention         noun         publicity:uncountable
tab.window                  noun         tab
tab.key                     noun         tab
tab.bill                    noun         tab:measure
matrix.grid                 noun         matrix:plural=matrices
likelihood.chance           noun         likelihood (theme:of|that?)
pensioner.retiree           noun         pensioner
layout.arrangement          noun         layout
pal.friend                  noun         pal
journalism.press            noun         journalism:mass
slogan.motto                noun         slogan
gig.show                    noun         gig
gig.job                     noun         gig
mechanics.science           noun         mechanics:mass
gram.weight                 noun         gram:measure
instinct.impulse            noun         instinct
projection.forecast         noun         projection
painter.artist              noun         painter
documentation.documents     noun         documentation:uncountable
protester.demonstrator      noun         protester
additive.chemical           noun         additive
meme.joke                   noun         meme
frog.animal                 noun         frog
prof.teacher                noun         prof
token.chip                  noun         token
token.sign                  noun         token
molecule.particle           noun         molecule
node.point                  noun         node
vein.vessel                 noun         vein
vein.mineral                noun         vein
thief.criminal              noun         thief:plural=thieves
cannon.gun                  noun         cannon
enzyme.protein              noun         enzyme
dedication.devotion         noun         dedication:mass
dedication.inscription      noun         dedication
modernisation.update        noun         modernisation:mass:british ; modernization
dial.face                   noun         dial
tailor.person               noun         tailor
southwest.direction         noun         southwest ; south-west cost=0/never
carrot.vegetable            noun         carrot
nap.sleep                   noun         nap
tumor.growth                noun         tumor ; tumour:british
ref.referee                 noun         ref
vest.garment                noun         vest
baroness.noble              noun         baroness
misery.suffering            noun         misery:mass
peel.rind                   noun         peel
imprisonment.jail           noun         imprisonment:mass
grief.sorrow                noun         grief:mass
laundry.clothes             noun         laundry:mass
laundry.shop                noun         laundry
gut.intestine               noun         gut
ditch.trench                noun         ditch
coke.drink                  noun         coke
coke.cocaine                noun         coke:mass
wrist.joint                 noun         wrist
milestone.stage             noun         milestone
fusion.merging              noun         fusion
mentor.guide                noun         mentor
ankle.joint                 noun         ankle
fisher.person               noun         fisher
vector.math                 noun         vector
pakistani.person            noun         Pakistani
catalogue.list              noun         catalogue cost=0/2 ; catalog
cord.string                 noun         cord
generator.machine           noun         generator
scroll.parchment            noun         scroll
fraction.part               noun         fraction
roster.list                 noun         roster
clerk.office                noun         clerk
clerk.court                 noun         clerk
clerk.shop                  noun         clerk
refuge.shelter              noun         refuge
fracture.break              noun         fracture
municipality.town           noun         municipality
wick.candle                 noun         wick
worm.animal                 noun         worm
ranking.table               noun         ranking
disc.round                  noun         disc ; disk
spike.point                 noun         spike
array.data                  noun         array
hardware.equipment          noun         hardware:uncountable
curve.line                  noun         curve
grid.lattice                noun         grid
reminder.prompt             noun         reminder (theme:that?)
