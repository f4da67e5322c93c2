# Nouns found missing by French frequency lists and by word alignment.
prelate.prelat              noun         prelate
consecration.consecration   noun         consecration
yank.ricain                 noun         Yank
newcomer.arrivant           noun         newcomer
godmother.marraine          noun         godmother
equalization.egalisation    noun         equalization
islamism.islamisme          noun         Islamism:mass
pigsty.porcherie            noun         pigsty
gossip.commere              noun         gossip
declension.declinaison      noun         declension
gender_diversity.mixite     noun         gender diversity:mass
catching_up.rattrapage      noun         catching up:mass
resurgence.regain           noun         resurgence
telescope.lunette_astronomique noun         telescope
loser.loser                 noun         loser
omelet.omelette             noun         omelet ; omelette:british
little_face.frimousse       noun         little face
heaviness.lourdeur          noun         heaviness:mass
sequence.enchainement       noun         sequence
boiling.ebullition          noun         boiling:mass
chessboard.echiquier        noun         chessboard
routing.acheminement        noun         routing:mass ; delivery cost=1.5/0
abuse.exaction              noun         abuse
dormouse.loir               noun         dormouse:plural=dormice
date.rencard                noun         date cost=4/0
lengthening.allongement     noun         lengthening:mass
kindness.amabilite          noun         kindness:mass
tribute.tribut              noun         tribute:measure
scrap.rebut                 noun         scrap:mass
eurosceptic.eurosceptique_h noun         Eurosceptic
meds.medoc                  noun         meds:plural
fruitcake.cake              noun         fruitcake
questioning.questionnement  noun         questioning:mass
gear.matos                  noun         gear:mass
slammer.taule               noun         slammer
forfeiture.decheance        noun         forfeiture:mass
degradation.decheance       noun         degradation:mass
twist.peripetie             noun         twist
sapper.sapeur               noun         sapper
banner.etendard             noun         banner
fraudster.fraudeur          noun         fraudster
cold_cuts.charcuterie       noun         cold cuts:plural
repechage.repechage         noun         repechage
movement.mouvance           noun         movement
grape_variety.cepage        noun         grape variety
petanque.petanque           noun         petanque:mass
tutorial.tuto               noun         tutorial cost=1.5/0
landlord.proprio            noun         landlord
sake.sake                   noun         sake:mass cost=4/0
similarity.similarite       noun         similarity
strangulation.etranglement  noun         strangulation:mass
hashtag.hashtag             noun         hashtag
furniture.mobilier          noun         furniture:uncountable
fading.estompement          noun         fading:mass
listing.listage             noun         listing
naming.nommage              noun         naming:mass
viewer.visualiseur          noun         viewer
jolt.sursaut                noun         jolt
calvados.calvados           noun         calvados:mass
mistral.mistral             noun         mistral
natural_history_museum.museum noun         natural history museum
social_security.secu        noun         social security:mass
relief.allegement           noun         relief:mass cost=1.5/0 ; reduction
egg_laying.ponte            noun         egg-laying:mass
bigwig.ponte                noun         bigwig
sorrel.oseille              noun         sorrel:mass
media_library.mediatheque   noun         media library
pharaoh.pharaon             noun         pharaoh
bench_seat.banquette        noun         bench seat
exact_change.appoint        noun         exact change:mass:measure
infographic.infographie     noun         infographic
greenery.verdure            noun         greenery:mass
securing.securisation       noun         securing:mass
laxity.laxisme              noun         laxity:mass
croquette.croquette         noun         croquette
recrimination.recrimination noun         recrimination
tirade.tirade               noun         tirade
delimitation.delimitation   noun         delimitation ; demarcation
skateboard.skate            noun         skateboard
clumsiness.maladresse       noun         clumsiness:mass
rewording.reformulation     noun         rewording ; reformulation
oratory.oratoire            noun         oratory
co_founder.cofondateur      noun         co-founder
demagoguery.demagogie       noun         demagoguery:mass
co_op.coop                  noun         co-op
slackening.relachement      noun         slackening:mass
libertine.libertin          noun         libertine
volunteering.volontariat    noun         volunteering:mass
funfair.fete_foraine        noun         funfair
labrador.labrador           noun         Labrador
repairer.reparateur         noun         repairer
islamophobia.islamophobie   noun         Islamophobia:mass
team_member.equipier        noun         team member
barrack_room.chambree       noun         barrack room
darling.chouchou            noun         darling ; pet
geolocation.geolocalisation noun         geolocation:mass
sheet.feuillet              noun         sheet cost=1.5/0
macaron.macaron             noun         macaron
conjugation.conjugaison     noun         conjugation
decoupling.decouplage       noun         decoupling:mass
weaving.tissage             noun         weaving:mass
stomach_flu.gastro          noun         stomach flu:mass
medical_examiner.legiste    noun         medical examiner
sandwich_bread.pain_de_mie  noun         sandwich bread:mass
line_of_sight.ligne_de_mire noun         line* of sight
regularization.regularisation noun         regularization
mess.merdier                noun         mess
skirmish.accrochage         noun         skirmish
derision.derision           noun         derision:mass
statuette.statuette         noun         statuette
sweatshirt.sweat            noun         sweatshirt
edification.edification     noun         edification:mass ; construction:mass
supporting_document.justificatif noun         supporting document
ruler.gouvernant            noun         ruler
takeoff.envol               noun         takeoff
popularization.vulgarisation noun         popularization:mass
mid_march.mi_mars           noun         mid-March:time
zoonosis.zoonose            noun         zoonosis:plural=zoonoses
roller_skate.roller         noun         roller skate
dubbing.doublage            noun         dubbing:mass
chancellery.chancellerie    noun         chancellery
weighting.ponderation       noun         weighting
high_school_graduate.bachelier noun         high school graduate
marxism.marxisme            noun         Marxism:mass
u_turn.demi_tour            noun         U-turn
air_conditioning.clim       noun         air conditioning:mass
transport_service.desserte  noun         transport service
betacoronavirus.betacoronavirus noun         betacoronavirus
sputum.expectoration        noun         sputum:mass
gastroenteritis.gastroenterite noun         gastroenteritis:mass
oxygen_therapy.oxygenotherapie noun         oxygen therapy:mass
reloading.rechargement      noun         reloading:mass
window_cleaner.laveur_de_vitres noun         window cleaner
virgin.puceau               noun         virgin
blood_sausage.boudin        noun         blood sausage ; black pudding
bishopric.eveche            noun         bishopric
requisition.requisition     noun         requisition
charity.bienfaisance        noun         charity:mass
refurbishment.refection     noun         refurbishment
redneck.beauf               noun         redneck
coagulation.coagulation     noun         coagulation:mass ; clotting:mass
forecourt.parvis            noun         forecourt
representativeness.representativite noun         representativeness:mass
decadence.decadence         noun         decadence:mass
barrette.barrette           noun         barrette
peephole.judas              noun         peephole
scan.scan                   noun         scan
joust.joute                 noun         joust
nonsense.baliverne          noun         nonsense:mass cost=6/0
motorization.motorisation   noun         motorization:mass
engraver.graveur            noun         engraver
settlement.peuplement       noun         settlement:mass cost=1.5/0
commander.commandeur        noun         commander
rioter.casseur              noun         rioter
finery.parure               noun         finery:mass
nullity.nullite             noun         nullity:mass
furrier.pelletier           noun         furrier
tax_allowance.abattement    noun         tax allowance:measure
dejection.abattement        noun         dejection:mass
tendering.adjudication      noun         tendering:mass
suit.costard                noun         suit cost=4/0
blood_count.numeration_sanguine noun         blood count
porthole.hublot             noun         porthole
fellatio.fellation          noun         fellatio:mass
possessor.possesseur        noun         possessor
roommate.coloc              noun         roommate
tub.baquet                  noun         tub
criminal.malfaiteur         noun         criminal ; wrongdoer
immobilization.immobilisation noun         immobilization
idiocy.idiotie              noun         idiocy
militiaman.milicien         noun         militiaman:plural=militiamen
armband.brassard            noun         armband
martian.martien_h           noun         Martian
inattention.inattention     noun         inattention:mass
cowboy.cowboy               noun         cowboy
caisson.caisson             noun         caisson
psychoanalyst.psychanalyste noun         psychoanalyst
league.lieue                noun         league:measure
viaduct.viaduc              noun         viaduct
metallurgy.metallurgie      noun         metallurgy:mass
prehistory.prehistoire      noun         prehistory:mass:time
trade_unionism.syndicalisme noun         trade unionism:mass
convalescence.convalescence noun         convalescence:mass:time
dropping_out.decrochage     noun         dropping out:mass
padlock.cadenas             noun         padlock
roadstead.rade              noun         roadstead
attending_physician.medecin_traitant noun         attending physician
reverse_side.verso          noun         reverse side
etymology.etymologie        noun         etymology
mollusk.mollusque           noun         mollusk ; mollusc:british
reconquest.reconquete       noun         reconquest
duck_breast.magret          noun         duck breast
epizootic.epizootie         noun         epizootic
railway_line.voie_ferree    noun         railway line
sugar_bowl.sucrier          noun         sugar bowl
elocution.elocution         noun         elocution:mass
brie.brie                   noun         brie:mass
front_steps.perron          noun         front steps:plural
plowshare.soc               noun         plowshare ; ploughshare:british
thorax.thorax               noun         thorax
viewfinder.viseur           noun         viewfinder
renationalization.renationalisation noun         renationalization
dispensary.officine         noun         dispensary
array.panoplie              noun         array ; panoply
lozenge.pastille            noun         lozenge
dissension.dissension       noun         dissension
plowing.labour              noun         plowing:mass ; ploughing:british:mass
spinning_mill.filature      noun         spinning mill
slap.baffe                  noun         slap
pouf.pouf                   noun         pouf
propriety.convenance        noun         propriety
sovereigntist.souverainiste_h noun         sovereigntist
degrowth.decroissance       noun         degrowth:mass
boyfriend.chum              noun         boyfriend
entrails.entrailles         noun         entrails:plural
two_way_mirror.miroir_sans_tain noun         two-way mirror
velodrome.velodrome         noun         velodrome
vintage.cuvee               noun         vintage
unlocking.deverrouillage    noun         unlocking:mass
dialectic.dialectique       noun         dialectic
waterspout.trombe           noun         waterspout
extra_cost.surcout          noun         extra cost:measure
bay.travee                  noun         bay
scouting.reperage           noun         scouting:mass ; spotting:mass
jihadist.djihadiste         noun         jihadist
neutralization.neutralisation noun         neutralization
beaujolais.beaujolais       noun         Beaujolais:mass
potentiality.potentialite   noun         potentiality
shady_deal.magouille        noun         shady deal
mountain_dweller.montagnard noun         mountain dweller
fuss.chichi                 noun         fuss:mass
alter_ego.alter_ego         noun         alter ego
pinot.pinot                 noun         pinot:mass
porting.portage             noun         porting:mass
stall.echoppe               noun         stall cost=3.5/0
junk.cochonnerie            noun         junk:mass
fold.giron                  noun         fold
brigand.brigand             noun         brigand
pagination.pagination       noun         pagination:mass ; paging:mass
virtuoso.virtuose           noun         virtuoso
geographer.geographe        noun         geographer
jalopy.guimbarde            noun         jalopy
exasperation.ras_le_bol     noun         exasperation:mass
snooze.roupillon            noun         snooze
slat.latte                  noun         slat
competitor.competiteur      noun         competitor
lack_of_knowledge.meconnaissance noun         lack* of knowledge
rebel.frondeur              noun         rebel
gratin.gratin               noun         gratin
marabout.marabout           noun         marabout
celibacy.celibat            noun         celibacy:mass
concussion.commotion        noun         concussion
rag.loque                   noun         rag cost=2/0
earpiece.oreillette         noun         earpiece
atrium.oreillette           noun         atrium:plural=atria
satchel.sacoche             noun         satchel
measles.rougeole            noun         measles:mass
polymerization.polymerisation noun         polymerization:mass
pair.binome                 noun         pair
exhibition.exhibition       noun         exhibition
amendment.avenant           noun         amendment ; rider
diction.diction             noun         diction:mass
viticulture.viticulture     noun         viticulture:mass
dangerousness.dangerosite   noun         dangerousness:mass
reassembly.remontage        noun         reassembly:mass
unblocking.deblocage        noun         unblocking:mass
admin.admin                 noun         admin
bones.ossements             noun         bones:plural
regionalization.regionalisation noun         regionalization:mass
usurpation.usurpation       noun         usurpation
internationalization.internationalisation noun         internationalization:mass
crossing.franchissement     noun         crossing cost=1.5/0
liveliness.vivacite         noun         liveliness:mass
perimeter.pourtour          noun         perimeter
stele.stele                 noun         stele
privateer.corsaire          noun         privateer
host.pleiade                noun         host
revaluation.revalorisation  noun         revaluation
scrubland.maquis            noun         scrubland:mass ; maquis:plural=maquis
pensioner.pensionne         noun         pensioner
intermunicipal_authority.intercommunalite noun         intermunicipal authority
automatism.automatisme      noun         automatism
fugue.fugue                 noun         fugue
flan.flan                   noun         flan
small_fort.fortin           noun         small fort
patois.patois               noun         patois:plural=patois
referencing.referencement   noun         referencing:mass
hatching.eclosion           noun         hatching:mass
outbreak.eclosion           noun         outbreak
oubliette.oubliette         noun         oubliette
imprisonment.reclusion      noun         imprisonment:mass
one_upmanship.surenchere    noun         one-upmanship:mass
laugh.rigolade              noun         laugh
flirtation.flirt            noun         flirtation
wine_storehouse.chai        noun         wine storehouse
carelessness.imprudence     noun         carelessness:mass
educator.pedagogue          noun         educator
contact_person.referent     noun         contact person
reprocessing.retraitement   noun         reprocessing:mass
coomb.combe                 noun         coomb
millstone.meule             noun         millstone
haystack.meule_de_foin      noun         haystack
bullfight.corrida           noun         bullfight
templar.templier            noun         Templar
intonation.intonation       noun         intonation
biathlon.biathlon           noun         biathlon
scabies.gale                noun         scabies:mass
snack_bar.snack             noun         snack bar
concordance.concordance     noun         concordance
structuring.structuration   noun         structuring:mass
condominium.condominium     noun         condominium
household_appliances.electromenager noun         household appliances:plural
stoning.lapidation          noun         stoning
standardization.uniformisation noun         standardization:mass
retraction.retractation     noun         retraction
clementine.clementine       noun         clementine
police_sergeant.brigadier   noun         police sergeant
storeroom.cellier           noun         storeroom
tv_movie.telefilm           noun         TV movie
co_owner.coproprietaire     noun         co-owner
buckwheat.sarrasin          noun         buckwheat:mass
raclette.raclette           noun         raclette
squeegee.raclette           noun         squeegee
slow_dance.slow             noun         slow dance
tulle.tulle                 noun         tulle:mass
typology.typologie          noun         typology
service_number.matricule    noun         service number
hitch.attelage              noun         hitch
profiling.profilage         noun         profiling:mass
prorogation.prorogation     noun         prorogation ; extension
mischief.malice             noun         mischief:mass
dietitian.dieteticien       noun         dietitian
thirtysomething.trentenaire noun         thirtysomething
academician.academicien     noun         academician
impresario.impresario       noun         impresario
blood_alcohol_level.alcoolemie noun         blood alcohol level
bear_cub.ourson             noun         bear cub
stranglehold.mainmise       noun         stranglehold (theme:on?)
landscaper.paysagiste       noun         landscaper
orifice.orifice             noun         orifice
catechism.catechisme        noun         catechism
gamer.gamer                 noun         gamer
schnoz.pif                  noun         schnoz
hematoma.hematome           noun         hematoma ; bruise
perdition.perdition         noun         perdition:mass
member.societaire           noun         member
legionnaire.legionnaire     noun         legionnaire
readability.lisibilite      noun         readability:mass ; legibility:mass
plausibility.vraisemblance  noun         plausibility:mass
outward_journey.aller       noun         outward journey
term.vocable                noun         term
christendom.chretiente      noun         Christendom:mass
influenza.influenza         noun         influenza:mass
finalization.finalisation   noun         finalization:mass
contagiousness.contagiosite noun         contagiousness:mass
computed_tomography.tomodensitometrie noun         computed tomography:mass
eardrum.tympan              noun         eardrum
mistletoe.gui               noun         mistletoe:mass
recess.recre                noun         recess:mass:time
tile_factory.tuilerie       noun         tile factory
video_surveillance.videosurveillance noun         video surveillance:mass
disruption.dereglement      noun         disruption
fly_swatter.tapette         noun         fly swatter
procreation.procreation     noun         procreation:mass
escort.accompagnateur       noun         escort ; accompanist
pitfall.embuche             noun         pitfall
targeting.ciblage           noun         targeting:mass
watchmaker.horloger         noun         watchmaker
lair.antre                  noun         lair
ousting.eviction            noun         ousting ; eviction
rewriting.reecriture        noun         rewriting:mass
framework.armature          noun         framework
cuddly_toy.doudou           noun         cuddly toy
watchmaking.horlogerie      noun         watchmaking:mass
hike.rando                  noun         hike
tidal_wave.raz_de_maree     noun         tidal wave
skullcap.calotte            noun         skullcap
pain_in_the_neck.emmerdeur  noun         pain* in the neck
subtitling.sous_titrage     noun         subtitling:mass
fighter.battant             noun         fighter cost=1.5/0
insolence.insolence         noun         insolence:mass
rockslide.eboulement        noun         rockslide
version.mouture             noun         version
voyeur.voyeur               noun         voyeur
racing_car.bolide           noun         racing car
naturalization.naturalisation noun         naturalization
lookalike.sosie             noun         lookalike
smudging.barbouillage       noun         smudging:mass
calibration.calibration     noun         calibration
tracker.pisteur             noun         tracker cost=1.5/0
loopback.rebouclage         noun         loopback
reconfiguration.reparametrage noun         reconfiguration
polling.scrutation          noun         polling:mass
low_wall.muret              noun         low wall
fitness_coach.preparateur_physique noun         fitness coach
forebear.aieul              noun         forebear
probity.probite             noun         probity:mass
garbage_collector.eboueur   noun         garbage collector
sarcophagus.sarcophage      noun         sarcophagus:plural=sarcophagi
bastard.salopard            noun         bastard
beginnings.premices         noun         beginnings:plural
molding.moulage             noun         molding ; moulding:british
breakage.bris               noun         breakage
handlebars.guidon           noun         handlebars:plural
wadi.oued                   noun         wadi
percussion.percussion_2     noun         percussion:mass
slaver.esclavagiste         noun         slaver
leveling.nivellement        noun         leveling:mass ; levelling:british:mass
verve.verve                 noun         verve:mass
treetop.cime                noun         treetop ; peak
calculator.calculateur      noun         calculator cost=2/0
brawl.baston                noun         brawl
neophyte.neophyte           noun         neophyte
twit.couillon               noun         twit
deciphering.decryptage      noun         deciphering:mass ; decryption:mass cost=2/0
coal.houille                noun         coal:mass
mausoleum.mausolee          noun         mausoleum
grenadier.grenadier         noun         grenadier
compote.compote             noun         compote
harmlessness.innocuite      noun         harmlessness:mass
bluetongue.fievre_catarrhale noun         bluetongue:mass
sensuality.sensualite       noun         sensuality:mass
willy.zizi                  noun         willy
splinter_group.groupuscule  noun         splinter group
bro.frangin                 noun         bro
earthenware.faience         noun         earthenware:mass
beef_stew.daube             noun         beef stew
chamomile.camomille         noun         chamomile:mass
favoritism.favoritisme      noun         favoritism:mass ; favouritism:british:mass
weariness.lassitude         noun         weariness:mass
gynecologist.gynecologue    noun         gynecologist ; gynaecologist:british
acuity.acuite               noun         acuity:mass
facial_features.facies      noun         facial features:plural
protrusion.saillie          noun         protrusion
stripe.galon                noun         stripe
vacationer.vacancier        noun         vacationer ; holidaymaker:british
communitarianism.communautarisme noun         communitarianism:mass
condescension.condescendance noun         condescension:mass
nacelle.nacelle             noun         nacelle
tarpaulin.bache             noun         tarpaulin
azimuth.azimut              noun         azimuth
burkini.burkini             noun         burkini
summer_camp.colo            noun         summer camp
cougar.cougar               noun         cougar
physio.kine                 noun         physio
livestock.cheptel           noun         livestock:mass
country_house.bastide       noun         country house
vague_desire.velleite       noun         vague desire
legitimization.legitimation noun         legitimization:mass
wandering.errance           noun         wandering
sore_throat.angine          noun         sore throat ; tonsillitis:mass
zionism.sionisme            noun         Zionism:mass
secrecy.clandestinite       noun         secrecy:mass
burial_vault.caveau         noun         burial vault
capuchin.capucin            noun         Capuchin
deadline.date_butoir        noun         deadline:time
vehemence.vehemence         noun         vehemence:mass
gluttony.gourmandise        noun         gluttony:mass
treat.gourmandise           noun         treat
hardening.durcissement      noun         hardening:mass ; tightening:mass
ellipse.ellipse             noun         ellipse
pacification.pacification   noun         pacification:mass
hand_drill.chignole         noun         hand drill
chick.gonzesse              noun         chick
nod.hochement_de_tete       noun         nod
pullover.pull_over          noun         pullover
day_of_the_month.quantieme  noun         day* of the month:time
telly.teloche               noun         telly
ignoramus.ignare            noun         ignoramus
bailiwick.bailliage         noun         bailiwick
passenger_compartment.habitacle noun         passenger compartment
go_kart.kart                noun         go-kart
orthodox_priest.pope        noun         Orthodox priest
spontaneity.spontaneite     noun         spontaneity:mass
meander.meandre             noun         meander
rebalancing.reequilibrage   noun         rebalancing:mass
friendliness.convivialite   noun         friendliness:mass ; conviviality:mass
crime_of_passion.crime_passionnel noun         crime* of passion
gaucho.gaucho               noun         gaucho
cuckold.cocu                noun         cuckold
watering.arrosage           noun         watering:mass
dressage.dressage           noun         dressage:mass ; training:uncountable
ardor.fougue                noun         ardor:mass ; ardour:british:mass
oil_change.vidange          noun         oil change
rundown.topo                noun         rundown
inanity.ineptie             noun         inanity
insouciance.insouciance     noun         insouciance:mass
notebook.calepin            noun         notebook
communitization.communautarisation noun         communitization:mass
lord_of_the_manor.chatelain noun         lord* of the manor
harmattan.harmattan         noun         harmattan
intermixing.metissage       noun         intermixing:mass
quenelle.quenelle           noun         quenelle
swaddling_clothes.lange     noun         swaddling clothes:plural
land_registry.cadastre      noun         land registry
zoning.zonage               noun         zoning:mass
addition.adjonction         noun         addition
soviet.soviet               noun         soviet
proletarian.proletaire      noun         proletarian
market_gardener.maraicher   noun         market gardener
druid.druide                noun         druid
reckless_driver.chauffard   noun         reckless driver
pediment.fronton            noun         pediment
dogmatism.dogmatisme        noun         dogmatism:mass
fuel_oil.fuel               noun         fuel oil:mass
optimum.optimum             noun         optimum
broadcast.retransmission    noun         broadcast ; retransmission
ballpoint.bic               noun         ballpoint
blockchain.blockchain       noun         blockchain
spermatozoon.spermatozoide  noun         spermatozoon:plural=spermatozoa
instrumentalization.instrumentalisation noun         instrumentalization:mass
fiftieth_anniversary.cinquantenaire noun         fiftieth anniversary
flirt.dragueur              noun         flirt
premeditation.premeditation noun         premeditation:mass
tartare.tartare             noun         tartare
thermal_baths.thermes       noun         thermal baths:plural
pasture.pature              noun         pasture
mess_tin.gamelle            noun         mess tin
earthenware_jar.jarre       noun         earthenware jar
denial.denegation           noun         denial
thirties.trentaine          noun         thirties:plural:time
fifties.cinquantaine        noun         fifties:plural:time
media_coverage.mediatisation noun         media coverage:uncountable
rehabilitation.readaptation noun         rehabilitation:mass
handling.maniement          noun         handling:mass
co_pilot.copilote           noun         co-pilot
couscous.couscous           noun         couscous:mass
beggar.gueux                noun         beggar
hammam.hammam               noun         hammam ; Turkish bath
iconography.iconographie    noun         iconography:mass
rectory.presbytere          noun         rectory ; presbytery
tendril.vrille              noun         tendril
tailspin.vrille             noun         tailspin
scoundrel.canaille          noun         scoundrel
channel.chenal              noun         channel
masseur.masseur             noun         masseur
old_refrain.rengaine        noun         old refrain
fried_food.friture          noun         fried food:mass
southerner.sudiste          noun         Southerner
sura.sourate                noun         sura
maker.faiseur               noun         maker cost=1.5/0
mine_clearance.deminage     noun         mine clearance:mass ; demining:mass
sabbath.sabbat              noun         Sabbath:time
subscriber.souscripteur     noun         subscriber ; policyholder
rainwater.eau_pluviale      noun         rainwater:mass
slimness.minceur            noun         slimness:mass ; thinness:mass
pit_bull.pitbull            noun         pit bull
collaborationist.collabo    noun         collaborationist
godson.filleul              noun         godson
goddaughter.filleule        noun         goddaughter
aluminum.alu                noun         aluminum:mass ; aluminium:british:mass
archduke.archiduc           noun         archduke
bilingualism.bilinguisme    noun         bilingualism:mass
narcissus.narcisse          noun         narcissus
performance.perf            noun         performance
front_side.recto            noun         front side
muse.egerie                 noun         muse cost=6/0
armagnac.armagnac           noun         Armagnac:mass
capping.plafonnement        noun         capping:mass
lynching.lynchage           noun         lynching
abbess.abbesse              noun         abbess
thousandth.millieme         noun         thousandth:measure
enchanter.enchanteur        noun         enchanter
convenience_store.superette noun         convenience store
framework.ossature          noun         framework
astonishment.stupeur        noun         astonishment:mass ; stupor:mass
unbeliever.mecreant         noun         unbeliever
cicada.cigale               noun         cicada
inertia.immobilisme         noun         inertia:mass
capture.captage             noun         capture:mass
outpouring.effusion         noun         outpouring ; effusion
elevation_gain.denivele     noun         elevation gain
penalty.malus               noun         penalty:measure
watertightness.etancheite   noun         watertightness:mass ; waterproofing:mass
ladybug.coccinelle          noun         ladybug ; ladybird:british
charmer.charmeur            noun         charmer
jewel_case.ecrin            noun         jewel case
quiche.quiche               noun         quiche
spelling.graphie            noun         spelling
beheading.decapitation      noun         beheading ; decapitation
unfitness.inaptitude        noun         unfitness:mass
hypermarket.hypermarche     noun         hypermarket
agora.agora                 noun         agora
chiefdom.chefferie          noun         chiefdom
grill.grill                 noun         grill
pestle.pilon                noun         pestle
clairvoyance.voyance        noun         clairvoyance:mass
vulgarity.vulgarite         noun         vulgarity:mass
periodic_penalty.astreinte  noun         periodic penalty:measure
on_call_duty.astreinte      noun         on-call duty:mass
decolonization.decolonisation noun         decolonization:mass
castling.roque              noun         castling:mass
colonizer.colonisateur      noun         colonizer
capacity.contenance         noun         capacity
equipment_manufacturer.equipementier noun         equipment manufacturer
film_buff.cinephile         noun         film buff ; cinephile
rentier.rentier             noun         rentier
warning.sommation           noun         warning
puncture.ponction           noun         puncture cost=4/0
lecture_hall.amphi          noun         lecture hall
chorister.choriste          noun         chorister ; backing singer
escarpment.escarpement      noun         escarpment
heap.monceau                noun         heap
twinning.jumelage           noun         twinning:mass
hype.battage                noun         hype:mass
appeal.pourvoi              noun         appeal
hobbyhorse.dada             noun         hobbyhorse
huguenot.huguenot           noun         Huguenot
playboy.playboy             noun         playboy
bollard.plot                noun         bollard
pumping.pompage             noun         pumping:mass
cossack.cosaque             noun         Cossack
confit.confit               noun         confit:mass
enumeration.enumeration     noun         enumeration
praline.praline             noun         praline
samaritan.samaritain        noun         Samaritan
bailiff.bailli              noun         bailiff
burqa.burqa                 noun         burqa
blackcurrant.cassis         noun         blackcurrant
storage_room.debarras       noun         storage room
gruyere.gruyere             noun         Gruyère:mass
vastness.immensite          noun         vastness:mass ; immensity:mass
monotony.monotonie          noun         monotony:mass
roquefort.roquefort         noun         Roquefort:mass
visual_artist.plasticien    noun         visual artist
guilder.florin              noun         guilder:measure ; florin:measure
little_bell.clochette       noun         little bell
cheap_wine.piquette         noun         cheap wine:mass
tranquility.quietude        noun         tranquility:mass
communion_wafer.hostie      noun         communion wafer
burial.enfouissement        noun         burial:mass
death_knell.glas            noun         death knell
banality.banalite           noun         banality
grandiloquence.emphase      noun         grandiloquence:mass
cowherd.bouvier             noun         cowherd
figuration.figuration       noun         figuration:mass
wilaya.wilaya               noun         wilaya
sangria.sangria             noun         sangria:mass
optician.opticien           noun         optician
microcredit.microcredit     noun         microcredit:mass:measure
throw_blanket.plaid         noun         throw blanket
sea_bream.daurade           noun         sea bream
penalization.penalisation   noun         penalization:mass
fellow_creature.congenere   noun         fellow creature
praise.louange              noun         praise:mass
mutual_insurance_system.mutualite noun         mutual insurance system
pulsation.pulsation         noun         pulsation
cleat.taquet                noun         cleat
penal_colony.bagne          noun         penal colony
indictment.requisitoire     noun         indictment
refining.raffinage          noun         refining:mass
equalization.perequation    noun         equalization:mass
repercussion.retentissement noun         repercussion cost=1.5/0
herbarium.herbier           noun         herbarium
berliner.berlinois          noun         Berliner
she_wolf.louve              noun         she-wolf
kitty.minet                 noun         kitty
gangrene.gangrene           noun         gangrene:mass
marmot.marmotte             noun         marmot ; groundhog
decathlon.decathlon         noun         decathlon
disinformation.intox        noun         disinformation:mass
linoleum.lino               noun         linoleum:mass
mess_hall.mess              noun         mess hall
wedding.noce                noun         wedding
pontiff.pontife             noun         pontiff
arduousness.penibilite      noun         arduousness:mass
education_authority.rectorat noun         education authority
skirmisher.tirailleur       noun         skirmisher
litigant.justiciable        noun         litigant
accountability.responsabilisation noun         accountability:mass ; empowerment:mass
dissociation.dissociation   noun         dissociation:mass
fondling.attouchement       noun         fondling:mass
payment_schedule.echeancier noun         payment schedule
uprooting.arrachage         noun         uprooting:mass
stick.batonnet              noun         stick
entirety.entierete          noun         entirety:mass
allegiance.obedience        noun         allegiance
nuncio.nonce                noun         nuncio
live_in_partner.concubin    noun         live-in partner
comprehension.entendement   noun         comprehension:mass
siblings.fratrie            noun         siblings:plural
physiognomy.physionomie     noun         physiognomy
tuning_fork.diapason        noun         tuning fork
greengrocer.primeur         noun         greengrocer
constitutionality.constitutionnalite noun         constitutionality:mass
biosecurity.biosecurite     noun         biosecurity:mass ; biosafety:mass
disaster_victim.sinistre    noun         disaster victim
peanut.cacahouete           noun         peanut
weed.beuh                   noun         weed:mass
consistory.consistoire      noun         consistory
dilation.dilatation         noun         dilation:mass
stainless_steel.inox        noun         stainless steel:mass
niqab.niqab                 noun         niqab
rummy.rami                  noun         rummy:mass
cross_dresser.travesti      noun         cross-dresser ; transvestite
epidermis.epiderme          noun         epidermis
infantryman.fantassin       noun         infantryman:plural=infantrymen ; foot soldier
budgeting.budgetisation     noun         budgeting:mass
plant_protection_product.produit_phytopharmaceutique noun         plant protection product
desiccation.dessechement    noun         desiccation:mass
warehousing.entreposage     noun         warehousing:mass ; storage:mass
islamization.islamisation   noun         Islamization:mass
flea_market.brocante        noun         flea market
taliban.taliban             noun         Taliban:plural=Taliban
virulence.virulence         noun         virulence:mass
excision.excision           noun         excision:mass ; female circumcision:mass
unloading.dechargement      noun         unloading:mass
bellows.soufflet            noun         bellows:plural
proselytism.proselytisme    noun         proselytism:mass
neologism.neologisme        noun         neologism
dominance.dominance         noun         dominance:mass
carmelite.carme             noun         Carmelite
washhouse.lavoir            noun         washhouse
necropolis.necropole        noun         necropolis
remuneration.retribution    noun         remuneration:mass:measure
liana.liane                 noun         liana
schoolbag.cartable          noun         schoolbag ; satchel
ideologue.ideologue         noun         ideologue
vein.nervure                noun         vein
ablation.ablation           noun         ablation ; removal cost=1.5/0
eucharist.eucharistie       noun         Eucharist
set_design.scenographie     noun         set design:mass ; scenography:mass
shah.shah                   noun         shah
hair_removal.epilation      noun         hair removal:mass
sword.glaive                noun         sword
recipient.recipiendaire     noun         recipient
trivialization.banalisation noun         trivialization:mass
airbag.airbag               noun         airbag
ideogram.ideogramme         noun         ideogram
charter_flight.charter      noun         charter flight
overcapacity.surcapacite    noun         overcapacity:mass
cheerfulness.gaiete         noun         cheerfulness:mass ; gaiety:mass
abdication.abdication       noun         abdication
tiling.carrelage            noun         tiling:mass
food_shortage.disette       noun         food shortage
el_dorado.eldorado          noun         El Dorado
purveyor.pourvoyeur         noun         purveyor
deviance.deviance           noun         deviance:mass
diktat.diktat               noun         diktat
negotiation.tractation      noun         negotiation:mass
absenteeism.absenteisme     noun         absenteeism:mass
triptych.triptyque          noun         triptych
poaching.braconnage         noun         poaching:mass
bistro.bistro               noun         bistro
housewarming.pendaison_de_cremaillere noun         housewarming
ethnology.ethnologie        noun         ethnology:mass
glassworks.verrerie         noun         glassworks:plural=glassworks
glassware.verrerie          noun         glassware:mass
booklet.fascicule           noun         booklet
intergroup.intergroupe      noun         intergroup
down_jacket.doudoune        noun         down jacket
slam_poetry.slam            noun         slam poetry:mass
eroticism.erotisme          noun         eroticism:mass
glassmaker.verrier          noun         glassmaker
baseness.bassesse           noun         baseness:mass
reed_pipe.pipeau            noun         reed pipe
bulldog.bulldog             noun         bulldog
lardon.lardon               noun         lardon
minibus.minibus             noun         minibus
entrepreneurship.entreprenariat noun         entrepreneurship:mass
smoke_bomb.fumigene         noun         smoke bomb
self_sacrifice.abnegation   noun         self-sacrifice:mass
ultimate.nec_plus_ultra     noun         ultimate
receiving_stolen_goods.recel noun         receiving stolen goods:mass
recluse.reclus              noun         recluse
about_face.volte_face       noun         about-face ; U-turn
episcopate.episcopat        noun         episcopate
bather.baigneur             noun         bather
renewal.reconduction        noun         renewal:mass
trauma.trauma               noun         trauma
apotheosis.apotheose        noun         apotheosis
archiving.archivage         noun         archiving:mass
bonus.bonification          noun         bonus:measure
reclassification.reclassement noun         reclassification:mass ; redeployment:mass
edge.oree                   noun         edge cost=1.5/0
painkiller.antalgique       noun         painkiller
eighth_note.croche          noun         eighth note ; quaver:british
mobster.mafieux             noun         mobster
kinematics.cinematique      noun         kinematics:mass
molding.moulure             noun         molding ; moulding:british
muscle_ache.courbature      noun         muscle ache
sense.acception             noun         sense
dismemberment.demembrement  noun         dismemberment:mass
belvedere.belvedere         noun         belvedere ; lookout
bicarbonate.bicarbonate     noun         bicarbonate:mass
gauze.gaze                  noun         gauze:mass
short_story_writer.nouvelliste noun         short story writer
plumage.plumage             noun         plumage:mass
political_scientist.politologue noun         political scientist
seneschal.senechal          noun         seneschal
greenfinch.verdier          noun         greenfinch
editorial.edito             noun         editorial
stirrup.etrier              noun         stirrup
incantation.incantation     noun         incantation
overexploitation.surexploitation noun         overexploitation:mass
recklessness.inconscience   noun         recklessness:mass
unconsciousness.inconscience noun         unconsciousness:mass
can.cannette                noun         can
symbiosis.symbiose          noun         symbiosis:mass
piton.piton                 noun         piton
petticoat.jupon             noun         petticoat
agronomist.agronome         noun         agronomist
pooling.mutualisation       noun         pooling:mass
souk.souk                   noun         souk
politicization.politisation noun         politicization:mass
bankruptcy.banqueroute      noun         bankruptcy:mass
seraglio.serail             noun         seraglio
management.gerance          noun         management:mass
engine_capacity.cylindree   noun         engine capacity
submachine_gun.mitraillette noun         submachine gun
bocage.bocage               noun         bocage:mass
flatshare.colocation        noun         flatshare
philology.philologie        noun         philology:mass
clocking_in.pointage        noun         clocking in:mass
teal.sarcelle               noun         teal
virtuosity.virtuosite       noun         virtuosity:mass
evangelization.evangelisation noun         evangelization:mass
damage.avarie               noun         damage:mass
homeopathy.homeopathie      noun         homeopathy:mass
piping.tuyauterie           noun         piping:mass
sign.ecriteau               noun         sign cost=1.5/0
accentuation.accentuation   noun         accentuation:mass
patrol_boat.patrouilleur    noun         patrol boat
ankle_boot.bottine          noun         ankle boot
apostrophe.apostrophe       noun         apostrophe
lithograph.lithographie     noun         lithograph
misinterpretation.contresens noun         misinterpretation
hussar.hussard              noun         hussar
grape_must.mout             noun         grape must:mass
anise.anis                  noun         anise:mass ; aniseed:mass
archdiocese.archeveche      noun         archdiocese
recording.captation         noun         recording
dance_hall.dancing          noun         dance hall
fraud.dol                   noun         fraud:mass
cash.numeraire              noun         cash:measure:uncountable
contemplation.recueillement noun         contemplation:mass cost=6/0
resort.lieu_de_villegiature noun         resort cost=1.5/0
jewelry.joaillerie          noun         jewelry:uncountable ; jewellery:british:uncountable
follower.suiveur            noun         follower cost=1.5/0
cogeneration.cogeneration   noun         cogeneration:mass
dummy.andouille             noun         dummy
chore.besogne               noun         chore
ricochet.ricochet           noun         ricochet
sail_area.voilure           noun         sail area
bromine.brome               noun         bromine:mass
tendinitis.tendinite        noun         tendinitis:mass
weathervane.girouette       noun         weathervane
swiftness.celerite          noun         swiftness:mass
preposition.preposition     noun         preposition
slave_trader.negrier        noun         slave trader
rope.cordage                noun         rope
incandescence.incandescence noun         incandescence:mass
nonsense.anerie             noun         nonsense:mass cost=1.5/0
jacket.veston               noun         jacket
feminization.feminisation   noun         feminization:mass
lack_of_interest.desinteret noun         lack of interest:mass
missive.missive             noun         missive
videographer.videaste       noun         videographer
grandpa.pepe                noun         grandpa
licorice.reglisse           noun         licorice:mass ; liquorice:british:mass
effrontery.effronterie      noun         effrontery:mass
outsourcing.externalisation noun         outsourcing:mass
crook.malfrat               noun         crook
rental_company.loueur       noun         rental company
chocolate_croissant.chocolatine noun         chocolate croissant
determinism.determinisme    noun         determinism:mass
hospital.hosto              noun         hospital cost=4/0
brown_paper.papier_kraft    noun         brown paper:mass
parmesan.parmesan           noun         Parmesan:mass
olympiad.olympiade          noun         Olympiad
technocrat.technocrate      noun         technocrat
mullah.mollah               noun         mullah
coconut_palm.cocotier       noun         coconut palm
pandora_s_box.boite_de_pandore noun         Pandora's box
surrealism.surrealisme      noun         surrealism:mass
overnight_stay.nuitee       noun         overnight stay:time
date.rancard                noun         date cost=4/0
grumbler.rouspeteur         noun         grumbler
co_chair.copresident        noun         co-chair
troubadour.troubadour       noun         troubadour
glute.fessier               noun         glute
railroad_switch.aiguillage  noun         railroad switch
pirouette.pirouette         noun         pirouette
handyman.bricoleur          noun         handyman:plural=handymen
sociability.sociabilite     noun         sociability:mass
rationing.rationnement      noun         rationing:mass
embezzlement.malversation   noun         embezzlement:mass
maniac.forcene              noun         maniac
bundle.ballot               noun         bundle
slacker.flemmard            noun         slacker
film_archive.cinematheque   noun         film archive
constable.connetable        noun         constable
legate.legat                noun         legate
sound_system.sono           noun         sound system
subjunctive.subjonctif      noun         subjunctive
exhibition_opening.vernissage noun         exhibition opening
vine_stock.cep              noun         vine stock
professionalization.professionnalisation noun         professionalization:mass
forger.faussaire            noun         forger
cataclysm.cataclysme        noun         cataclysm
mimosa.mimosa               noun         mimosa
discount.escompte           noun         discount:measure
drain.drain                 noun         drain
bramble.ronce               noun         bramble
heterogeneity.heterogeneite noun         heterogeneity:mass
patentability.brevetabilite noun         patentability:mass
microfinance.microfinancement noun         microfinance:mass:measure
cask.barrique               noun         cask
denigration.denigrement     noun         denigration:mass
jubilation.liesse           noun         jubilation:mass
boxwood.buis                noun         boxwood:mass
dictionary.dico             noun         dictionary
documentary.docu            noun         documentary
deputation.deputation       noun         deputation
essayist.essayiste          noun         essayist
flamenco.flamenco           noun         flamenco:mass
gynecologist.gyneco         noun         gynecologist cost=2/0
pontificate.pontificat      noun         pontificate:time
scepter.sceptre             noun         scepter ; sceptre:british
vaudeville.vaudeville       noun         vaudeville:mass
neurosurgeon.neurochirurgien noun         neurosurgeon
recumbent_effigy.gisant     noun         recumbent effigy
roundness.rondeur           noun         roundness:mass
entrenchment.retranchement  noun         entrenchment
anesthesiologist.anesthesiste noun         anesthesiologist ; anaesthetist:british
dentition.dentition         noun         dentition:mass
light_fixture.luminaire     noun         light fixture
discouragement.decouragement noun         discouragement:mass
obscurantism.obscurantisme  noun         obscurantism:mass
caravan.roulotte            noun         caravan
homily.homelie              noun         homily
facing.parement             noun         facing
sanitation.salubrite        noun         sanitation:mass
macaw.ara                   noun         macaw
framing.cadrage             noun         framing:mass
chardonnay.chardonnay       noun         Chardonnay:mass
deconstruction.deconstruction noun         deconstruction:mass
hermitage.ermitage          noun         hermitage
improv.impro                noun         improv:mass
refectory.refectoire        noun         refectory ; dining hall
taser.taser                 noun         taser
remainder.reliquat          noun         remainder:measure
spraying.pulverisation      noun         spraying:mass
mire.fange                  noun         mire:mass
coldness.froideur           noun         coldness:mass
medication.medication       noun         medication:mass
omnipresence.omnipresence   noun         omnipresence:mass ; ubiquity:mass
pompom.pompon               noun         pompom
grade_repetition.redoublement noun         grade repetition:mass
stage_manager.regisseur     noun         stage manager
sacrilege.sacrilege         noun         sacrilege:mass
watchman.veilleur_de_nuit   noun         watchman:plural=watchmen
propriety.bienseance        noun         propriety:mass ; decorum:mass
opprobrium.opprobre         noun         opprobrium:mass
usurper.usurpateur          noun         usurper
buyer.repreneur             noun         buyer
modus_operandi.modus_operandi noun         modus operandi
fridge.frigidaire           noun         fridge
growing_scarcity.rarefaction noun         growing scarcity:mass
clearance_sale.braderie     noun         clearance sale
impediment.empechement      noun         impediment
boyar.boyard                noun         boyar
executor.executeur          noun         executor
prioritization.hierarchisation noun         prioritization:mass
cross_checking.recoupement  noun         cross-checking:mass
disappointment.deconvenue   noun         disappointment
advent_calendar.calendrier_de_l_avent noun         Advent calendar
cartulary.cartulaire        noun         cartulary
catacomb.catacombe          noun         catacomb
comparison_tool.comparateur noun         comparison tool
body_language.gestuelle     noun         body language:mass
karting.karting             noun         karting:mass
madonna.madone              noun         Madonna
civil_partnership.pacs      noun         civil partnership
plebs.plebe                 noun         plebs:plural
ejaculation.ejaculation     noun         ejaculation
junkie.toxico               noun         junkie
break.cassure               noun         break
microcosm.microcosme        noun         microcosm
overhaul.refondation        noun         overhaul
forklift.chariot_elevateur  noun         forklift
pettiness.mesquinerie       noun         pettiness:mass
serf.serf                   noun         serf
quartet.quartet             noun         quartet
exoticism.exotisme          noun         exoticism:mass
portfolio.portfolio         noun         portfolio
mix_up.quiproquo            noun         mix-up
gravedigger.fossoyeur       noun         gravedigger
acetaminophen.acetaminophene noun         acetaminophen:mass
infiltrate.infiltrat        noun         infiltrate
spittle.postillon           noun         spittle:mass
reinfection.reinfection     noun         reinfection
parakeet.perruche           noun         parakeet ; budgie
muscovite.moscovite         noun         Muscovite
leitmotif.leitmotiv         noun         leitmotif
bed_base.sommier            noun         bed base
meticulousness.minutie      noun         meticulousness:mass
relativism.relativisme      noun         relativism:mass
winemaking.vinification     noun         winemaking:mass
alexandrine.alexandrin      noun         alexandrine
suffocation.etouffement     noun         suffocation:mass
amateurism.amateurisme      noun         amateurism:mass
civic_mindedness.civisme    noun         civic-mindedness:mass
wild_rabbit.lapin_de_garenne noun         wild rabbit
lyre.lyre                   noun         lyre
cassava.manioc              noun         cassava:mass
perfumery.parfumerie        noun         perfumery
shepherd_s_pie.hachis_parmentier noun         shepherd's pie
ratatouille.ratatouille     noun         ratatouille:mass
vizier.vizir                noun         vizier
invective.invective         noun         invective
antechamber.antichambre     noun         antechamber ; anteroom
exasperation.exasperation   noun         exasperation:mass
chemo.chimio                noun         chemo:mass
divination.divination       noun         divination:mass
interventionism.interventionnisme noun         interventionism:mass
limestone_plateau.causse    noun         limestone plateau
lymph_node.ganglion         noun         lymph node
toy.joujou                  noun         toy
heredity.heredite           noun         heredity:mass
overconsumption.surconsommation noun         overconsumption:mass
enormity.enormite           noun         enormity
crescendo.crescendo         noun         crescendo
cetacean.cetace             noun         cetacean
rheumatism.rhumatisme       noun         rheumatism:mass
demobilization.demobilisation noun         demobilization:mass
jihadist.jihadiste          noun         jihadist
sparkling_wine.mousseux     noun         sparkling wine:mass
breaking_wave.deferlante    noun         breaking wave
stupidity.debilite          noun         stupidity:mass
cheese_shop.fromagerie      noun         cheese shop
false_imprisonment.sequestration noun         false imprisonment:mass
carbon_sequestration.sequestration_du_carbone noun         carbon sequestration:mass
terror.epouvante            noun         terror:mass
postal_worker.postier       noun         postal worker
bum.clodo                   noun         bum
underling.executant         noun         underling
scoundrel.crapule           noun         scoundrel
single_seater.monoplace     noun         single-seater
daughter_in_law.bru         noun         daughter-in-law:plural=daughters-in-law
baldness.calvitie           noun         baldness:mass
myocardium.myocarde         noun         myocardium
fountain_of_youth.fontaine_de_jouvence noun         fountain* of youth
iniquity.iniquite           noun         iniquity
life_annuity.rente_viagere  noun         life annuity:measure
favela.favela               noun         favela
gap.trouee                  noun         gap
carburetor.carburateur      noun         carburetor ; carburettor:british
sea_spray.embrun            noun         sea spray:mass
photocopier.photocopieur    noun         photocopier
conclave.conclave           noun         conclave
drift_net.filet_derivant    noun         drift net
subcontracting.sous_traitance noun         subcontracting:mass
duma.douma                  noun         Duma
walk_in_closet.dressing     noun         walk-in closet
exemplary_conduct.exemplarite noun         exemplary conduct:mass
dust_jacket.jaquette        noun         dust jacket
obsolescence.obsolescence   noun         obsolescence:mass
expiration_date.date_de_peremption noun         expiration date:time ; expiry date:british:time
monkfish.lotte              noun         monkfish:plural=monkfish
phenomenology.phenomenologie noun         phenomenology:mass
rootedness.enracinement     noun         rootedness:mass
focus.focalisation          noun         focus:mass
steel_mill.acierie          noun         steel mill
cosmonaut.cosmonaute        noun         cosmonaut
ripening.affinage           noun         ripening:mass
groupie.groupie             noun         groupie
jailer.geolier              noun         jailer
castration.castration       noun         castration:mass
dovecote.colombier          noun         dovecote
confessor.confesseur        noun         confessor
dingo.dingo                 noun         dingo
ibis.ibis                   noun         ibis
orgy.partouze               noun         orgy
promontory.promontoire      noun         promontory ; headland
rift.rift                   noun         rift cost=1.5/0
rosette.rosette             noun         rosette
tavern_keeper.tavernier     noun         tavern keeper
victimization.victimisation noun         victimization:mass
miniskirt.minijupe          noun         miniskirt
renegotiation.renegociation noun         renegotiation
volleyball.volleyball       noun         volleyball:mass
video_recorder.magnetoscope noun         video recorder ; VCR
chamois.chamois             noun         chamois:plural=chamois
cleaner.nettoyeur           noun         cleaner
cheesemaker.fromager        noun         cheesemaker
harpoon.harpon              noun         harpoon
acrobatic_feat.acrobatie    noun         acrobatic feat
perplexity.perplexite       noun         perplexity:mass
strap.laniere               noun         strap
digging.creusement          noun         digging:mass
popular_vote.votation       noun         popular vote
appendicitis.appendicite    noun         appendicitis:mass
reconfiguration.recomposition noun         reconfiguration
goad.aiguillon              noun         goad
classicism.classicisme      noun         classicism:mass
curling.curling             noun         curling:mass
diminutive.diminutif        noun         diminutive
gravitation.gravitation     noun         gravitation:mass
grayness.grisaille          noun         grayness:mass ; greyness:british:mass
persimmon.kaki              noun         persimmon
fart.prout                  noun         fart
sepulcher.sepulcre          noun         sepulcher ; sepulchre:british
city_official.edile         noun         city official
institutionalization.institutionnalisation noun         institutionalization:mass
stuntman.cascadeur          noun         stuntman:plural=stuntmen
longboat.chaloupe           noun         longboat
pomp.apparat                noun         pomp:mass
equipment.appareillage      noun         equipment:uncountable
banditry.banditisme         noun         banditry:mass
sheepfold.bergerie          noun         sheepfold
canonization.canonisation   noun         canonization
costing.chiffrage           noun         costing:mass
elation.exaltation          noun         elation:mass ; exaltation:mass
wheat.froment               noun         wheat:mass
unavailability.indisponibilite noun         unavailability:mass
scientology.scientologie    noun         Scientology:mass
crayfish.ecrevisse          noun         crayfish:plural=crayfish
minaret.minaret             noun         minaret
heartbreak.dechirement      noun         heartbreak:mass
sidekick.comparse           noun         sidekick
powder_keg.poudriere        noun         powder keg
little_house.maisonnette    noun         little house
camcorder.camescope         noun         camcorder
horsehair.crin              noun         horsehair:mass
flotilla.flottille          noun         flotilla
precipice.precipice         noun         precipice
banana_tree.bananier        noun         banana tree
grass_snake.couleuvre       noun         grass snake
instrumentalist.instrumentiste noun         instrumentalist
kalashnikov.kalachnikov     noun         Kalashnikov
hypochondriac.hypocondriaque noun         hypochondriac
music_video.videoclip       noun         music video
mysteries.arcane            noun         mysteries:plural
hallmark.poincon            noun         hallmark
antivirus.antivirus         noun         antivirus
hunchback.bossu             noun         hunchback
harpsichord.clavecin        noun         harpsichord
exegesis.exegese            noun         exegesis:mass
pants.froc                  noun         pants:plural ; trousers:british:plural
ermine.hermine              noun         ermine ; stoat
hemoglobin.hemoglobine      noun         hemoglobin:mass ; haemoglobin:british:mass
quinoa.quinoa               noun         quinoa:mass
spine.echine                noun         spine
anagram.anagramme           noun         anagram
rolling.roulis              noun         rolling:mass
juggler.jongleur            noun         juggler
irritation.enervement       noun         irritation:mass
pollster.sondeur            noun         pollster
fingerless_glove.mitaine    noun         fingerless glove ; mitten
input.intrant               noun         input cost=1.5/0
term_of_office.mandature    noun         term* of office:time
pillory.pilori              noun         pillory
solicitude.sollicitude      noun         solicitude:mass
set_square.equerre          noun         set square
quantification.quantification noun         quantification:mass
udder.mamelle               noun         udder
bulrush.jonc                noun         bulrush
desertion.desertion         noun         desertion
assessor.assesseur          noun         assessor
stalinism.stalinisme        noun         Stalinism:mass
technical_nature.technicite noun         technical nature:mass
infamy.infamie              noun         infamy:mass
harmfulness.nocivite        noun         harmfulness:mass
silliness.niaiserie         noun         silliness:mass
charade.charade             noun         charade
apse.abside                 noun         apse
absolution.absolution       noun         absolution:mass
president_of_the_bar.batonnier noun         president* of the bar
easel.chevalet              noun         easel
cosplay.cosplay             noun         cosplay:mass
cylinder_head.culasse       noun         cylinder head
neck_brace.minerve          noun         neck brace
organist.organiste          noun         organist
relay.relai                 noun         relay
sacristy.sacristie          noun         sacristy
tuque.tuque                 noun         tuque
lovemaking.ebat             noun         lovemaking:mass
computerization.informatisation noun         computerization:mass
hyperbole.hyperbole         noun         hyperbole
impoverishment.pauperisation noun         impoverishment:mass
digression.digression       noun         digression
co_author.coauteur          noun         co-author
conch.conque                noun         conch
punnet.barquette            noun         punnet ; tray
squaring_the_circle.quadrature_du_cercle noun         squaring the circle:mass
strip.bandelette            noun         strip cost=1.5/0
neo_nazi.neonazi_n          noun         neo-Nazi
bunch.ramassis              noun         bunch
boatman.marinier            noun         boatman:plural=boatmen
oilseed.oleagineux          noun         oilseed
plum_tree.prunier           noun         plum tree
progenitor.geniteur         noun         progenitor
scumbag.raclure             noun         scumbag
circumspection.circonspection noun         circumspection:mass
naturist.naturiste          noun         naturist
inviolability.inviolabilite noun         inviolability:mass
mineralogy.mineralogie      noun         mineralogy:mass
consumable.consommable      noun         consumable
otherness.alterite          noun         otherness:mass
sideboard.bahut             noun         sideboard
barony.baronnie             noun         barony
office_automation.bureautique noun         office automation:mass
wheelwright.charron         noun         wheelwright
anthology.florilege         noun         anthology
indecency.indecence         noun         indecency:mass
infinitive.infinitif        noun         infinitive
numismatics.numismatique    noun         numismatics:mass
funeral_oration.oraison_funebre noun         funeral oration
towing.remorquage           noun         towing:mass
semolina.semoule            noun         semolina:mass
thesis_defense.soutenance   noun         thesis defense
trapeze.trapeze             noun         trapeze
trapezoid.trapeze           noun         trapezoid
usufruct.usufruit           noun         usufruct:mass
youtuber.youtubeur          noun         YouTuber
fete.kermesse               noun         fete
lute.luth                   noun         lute
refoulement.refoulement     noun         refoulement:mass
shareholding.actionnariat   noun         shareholding:mass
formalism.formalisme        noun         formalism:mass
profit_sharing.interessement noun         profit-sharing:mass:measure
myopia.myopie               noun         myopia:mass ; short-sightedness:mass
earthwork.terrassement      noun         earthwork:mass
non_existence.inexistence   noun         non-existence:mass
bucket.godet                noun         bucket
dolmen.dolmen               noun         dolmen
pre_eminence.preeminence    noun         pre-eminence:mass
fugitive.fuyard             noun         fugitive
radiator_hose.durite        noun         radiator hose
fracking.fracturation_hydraulique noun         fracking:mass
humus.humus                 noun         humus:mass
agronomy.agronomie          noun         agronomy:mass
horsewoman.amazone          noun         horsewoman:plural=horsewomen
shine.brillance             noun         shine:mass
tax_exemption.defiscalisation noun         tax exemption:mass
judoka.judoka               noun         judoka
misanthrope.misanthrope     noun         misanthrope
mechanic.mecano             noun         mechanic
ornamentation.ornementation noun         ornamentation:mass
hater.rageux                noun         hater
ghost.revenant              noun         ghost
siphon.siphon               noun         siphon
teleportation.teleportation noun         teleportation:mass
machining.usinage           noun         machining:mass
emptiness.vacuite           noun         emptiness:mass
penitent.penitent           noun         penitent
co_production.coproduction  noun         co-production
dread.hantise               noun         dread:mass
locomotion.locomotion       noun         locomotion:mass
lyricism.lyrisme            noun         lyricism:mass
silence.mutisme             noun         silence:mass
salaried_employment.salariat noun         salaried employment:uncountable
parliamentarism.parlementarisme noun         parliamentarism:mass
inventiveness.inventivite   noun         inventiveness:mass
rocker.rocker               noun         rocker
tannin.tanin                noun         tannin
fighting_spirit.combativite noun         fighting spirit:mass
bloodbath.hecatombe         noun         bloodbath
ineligibility.ineligibilite noun         ineligibility:mass
flight_crew.personnel_navigant noun         flight crew
anachronism.anachronisme    noun         anachronism
salt_shaker.saliere         noun         salt shaker
rose_window.rosace          noun         rose window
fattening.engraissement     noun         fattening:mass
sequencing.sequencage       noun         sequencing:mass
spoon.cuiller               noun         spoon
receipt.recepisse           noun         receipt
self_financing.autofinancement noun         self-financing:mass
criminalization.criminalisation noun         criminalization:mass
bismuth.bismuth             noun         bismuth:mass
valve.clapet                noun         valve
encyclical.encyclique       noun         encyclical
baby_carriage.landau        noun         baby carriage ; pram:british
jackpot.pactole             noun         jackpot:measure
epitaph.epitaphe            noun         epitaph
compartmentalization.cloisonnement noun         compartmentalization:mass
perversity.perversite       noun         perversity:mass
casualness.desinvolture     noun         casualness:mass
delivery.arrivage           noun         delivery:mass cost=1.5/0
aerobatics.voltige          noun         aerobatics:mass
screed.chape                noun         screed
latecomer.retardataire      noun         latecomer
muscle_tone.tonus           noun         muscle tone:mass
telepathy.telepathie        noun         telepathy:mass
tobacconist.buraliste       noun         tobacconist
street_vendor.camelot       noun         street vendor
monarchist.monarchiste      noun         monarchist
xenon.xenon                 noun         xenon:mass
moralist.moraliste          noun         moralist
opulence.opulence           noun         opulence:mass
decontamination.decontamination noun         decontamination:mass
imminence.imminence         noun         imminence:mass
pet_shop.animalerie         noun         pet shop
memorization.memorisation   noun         memorization:mass
quadrilateral.quadrilatere  noun         quadrilateral
ins_and_outs.tenants_et_aboutissants noun         ins and outs:plural
categorization.categorisation noun         categorization:mass
nudist.nudiste              noun         nudist
opponent.contradicteur      noun         opponent cost=1.5/0
partygoer.fetard            noun         partygoer
carthusian.chartreux        noun         Carthusian
container.contenant         noun         container
filmography.filmographie    noun         filmography
glyphosate.glyphosate       noun         glyphosate:mass
hosting_provider.hebergeur  noun         hosting provider
sourdough.levain            noun         sourdough:mass ; leaven:mass
lupin.lupin                 noun         lupin
liar.mytho                  noun         liar
panini.panini               noun         panini
party.teuf                  noun         party cost=4/0
titration.titrage           noun         titration:mass
ladykiller.tombeur          noun         ladykiller
fetishist.fetichiste        noun         fetishist
unworthiness.indignite      noun         unworthiness:mass
strangeness.etrangete       noun         strangeness:mass
bomb_disposal_expert.demineur noun         bomb disposal expert
scrubland.garrigue          noun         scrubland:mass
hunting_with_hounds.chasse_a_courre noun         hunting with hounds:mass
slide.glissade              noun         slide cost=1.5/0
laundromat.laverie          noun         laundromat ; launderette:british
potato_gratin.gratin_dauphinois noun         potato gratin:mass
chauvinism.chauvinisme      noun         chauvinism:mass
grilled_meat.grillade       noun         grilled meat:mass
menhir.menhir               noun         menhir ; standing stone
informal_talk.causerie      noun         informal talk
deceit.fourberie            noun         deceit:mass
arabesque.arabesque         noun         arabesque
bivouac.bivouac             noun         bivouac
chihuahua.chihuahua         noun         chihuahua
doctoral_student.doctorant  noun         doctoral student ; PhD student
excommunication.excommunication noun         excommunication
paleontology.paleontologie  noun         paleontology:mass
defect.tare                 noun         defect
torpor.torpeur              noun         torpor:mass
transcendence.transcendance noun         transcendence:mass
sensual_pleasure.volupte    noun         sensual pleasure:mass
epistemology.epistemologie  noun         epistemology:mass
throes.affres               noun         throes:plural
peddler.colporteur          noun         peddler
welfare_dependency.assistanat noun         welfare dependency:mass
leather_goods.maroquinerie  noun         leather goods:plural
rural_life.ruralite         noun         rural life:mass
decriminalization.depenalisation noun         decriminalization:mass
cherub.cherubin             noun         cherub
apothecary.apothicaire      noun         apothecary
skinhead.skinhead           noun         skinhead
poser.poseur                noun         poser
voluntarism.volontarisme    noun         voluntarism:mass
gilding.dorure              noun         gilding:mass
intelligentsia.intelligentsia noun         intelligentsia
parallelism.parallelisme    noun         parallelism:mass
rogue.filou                 noun         rogue
insignificance.insignifiance noun         insignificance:mass
trifle.broutille            noun         trifle
bibliophile.bibliophile     noun         bibliophile
contingency.contingence     noun         contingency
lethargy.lethargie          noun         lethargy:mass
abbey_church.abbatiale      noun         abbey church
blowtorch.chalumeau         noun         blowtorch
chaplain.chapelain          noun         chaplain
chocolate_factory.chocolaterie noun         chocolate factory
commandery.commanderie      noun         commandery
dojo.dojo                   noun         dojo
unveiling.devoilement       noun         unveiling:mass
libertinism.libertinage     noun         libertinism:mass
melodrama.melo              noun         melodrama
transept.transept           noun         transept
special_effect.trucage      noun         special effect
rigging.trucage             noun         rigging:mass
typhus.typhus               noun         typhus:mass
hatter.chapelier            noun         hatter
glazing.vitrage             noun         glazing:mass
pruning.elagage             noun         pruning:mass
disavowal.desaveu           noun         disavowal
misguided_ways.errement     noun         misguided ways:plural
jute.jute                   noun         jute:mass
lingua_franca.lingua_franca noun         lingua franca
falseness.faussete          noun         falseness:mass
refinancing.refinancement   noun         refinancing:mass
alveolus.alveole            noun         alveolus:plural=alveoli
ambivalence.ambivalence     noun         ambivalence:mass
mechanization.mecanisation  noun         mechanization:mass
substitute.ersatz           noun         substitute
solemnity.solennite         noun         solemnity:mass
raid.razzia                 noun         raid cost=1.5/0
music_lover.melomane        noun         music lover
reliquary.reliquaire        noun         reliquary
desecration.profanation     noun         desecration
phoneme.phoneme             noun         phoneme
harbinger.signe_annonciateur noun         harbinger
absinthe.absinthe           noun         absinthe:mass
aorta.aorte                 noun         aorta
arena.arena                 noun         arena cost=1.5/0
tailcoat.frac               noun         tailcoat
grass.graminee              noun         grass
mandolin.mandoline          noun         mandolin
pastis.pastis               noun         pastis:mass
rock_star.rockstar          noun         rock star
hourglass.sablier           noun         hourglass
grape_harvest.vendange      noun         grape harvest
pygmy.pygmee                noun         pygmy
palpitation.palpitation     noun         palpitation
boarding.abordage           noun         boarding:mass
naivety.candeur             noun         naivety:mass
digitization.dematerialisation noun         digitization:mass ; dematerialization:mass
excess.demesure             noun         excess:mass
tourniquet.garrot           noun         tourniquet
matador.matador             noun         matador
self_help.autoassistance    noun         self-help:mass
patenting.brevetage         noun         patenting:mass
europeanization.europeanisation noun         Europeanization:mass
euroscepticism.euroscepticisme noun         Euroscepticism:mass
longliner.palangrier        noun         longliner
ferry.transbordeur          noun         ferry
hiccup.couac                noun         hiccup
ethnologist.ethnologue      noun         ethnologist
coloring.coloriage          noun         coloring:mass ; colouring:british:mass
juice.suc                   noun         juice
prowler.rodeur              noun         prowler
destitution.indigence       noun         destitution:mass
trade_wind.alize            noun         trade wind
land_grabbing.accaparement_des_terres noun         land grabbing:mass
monopolization.accaparement noun         monopolization:mass
reforestation.reboisement   noun         reforestation:mass
throng.cohue                noun         throng
macaque.macaque             noun         macaque
avarice.avarice             noun         avarice:mass
misfortune.infortune        noun         misfortune
pacifism.pacifisme          noun         pacifism:mass
free_hand.blanc_seing       noun         free hand
over_indebtedness.surendettement noun         over-indebtedness:mass
narrowness.etroitesse       noun         narrowness:mass
readjustment.reajustement   noun         readjustment
excess_weight.surcharge_ponderale noun         excess weight:mass
portable_music_player.baladeur noun         portable music player
piastre.piastre             noun         piastre:measure
chard.bette                 noun         chard:mass
carafe.carafe               noun         carafe
concierge_service.conciergerie noun         concierge service
withdrawal.desistement      noun         withdrawal
embolism.embolie            noun         embolism
exorcist.exorciste          noun         exorcist
paneling.lambris            noun         paneling:mass ; panelling:british:mass
mother_of_pearl.nacre       noun         mother-of-pearl:mass
small_village.patelin       noun         small village
polemicist.polemiste        noun         polemicist
bra.soutif                  noun         bra
channel_surfing.zapping     noun         channel surfing:mass
mandible.mandibule          noun         mandible
switching.commutation       noun         switching:mass
splitting.dedoublement      noun         splitting:mass
moralization.moralisation   noun         moralization:mass
predation.predation         noun         predation:mass
individualization.individualisation noun         individualization:mass
alfalfa.luzerne             noun         alfalfa:mass
jolt.soubresaut             noun         jolt
tall_order.gageure          noun         tall order
sorbet.sorbet               noun         sorbet
motorcycle.motocyclette     noun         motorcycle
hassle.tracasserie          noun         hassle
retaliation.retorsion       noun         retaliation:mass
telematics.telematique      noun         telematics:mass
sleeve.manchon              noun         sleeve
camellia.camelia            noun         camellia
ena_graduate.enarque        noun         ENA graduate
hydrolysis.hydrolyse        noun         hydrolysis:mass
generator.groupe_electrogene noun         generator
plowman.laboureur           noun         plowman:plural=plowmen
ignominy.ignominie          noun         ignominy:mass
commodification.marchandisation noun         commodification:mass
gall.fiel                   noun         gall:mass
facelift.lifting            noun         facelift
nihilism.nihilisme          noun         nihilism:mass
submersion.submersion       noun         submersion:mass
bike.becane                 noun         bike
cellulite.cellulite         noun         cellulite:mass
composting.compostage       noun         composting:mass
inbreeding.consanguinite    noun         inbreeding:mass ; consanguinity:mass
home_automation.domotique   noun         home automation:mass
anthill.fourmiliere         noun         anthill
mess.foutoir                noun         mess
kippah.kippa                noun         kippah ; yarmulke
audio_feedback.larsen       noun         audio feedback:uncountable
goldsmithing.orfevrerie     noun         goldsmithing:mass
esophagus.oesophage         noun         esophagus ; oesophagus:british
rusk.biscotte               noun         rusk
colic.colique               noun         colic:mass
regionalism.regionalisme    noun         regionalism:mass
disproportion.disproportion noun         disproportion
pogrom.pogrom               noun         pogrom
adductor.adducteur          noun         adductor
roll_of_fat.bourrelet       noun         roll* of fat
bolshevik.bolchevik         noun         Bolshevik
insert.insert               noun         insert
mutineer.mutin              noun         mutineer
conifer.conifere            noun         conifer
largesse.largesse           noun         largesse:mass
base.soubassement           noun         base
dithering.tergiversation    noun         dithering:mass
