# Nouns found missing by French frequency lists and by word alignment.
vizier.vizir                noun         vizier
invective.invective         noun         invective
antechamber.antichambre     noun         antechamber ; anteroom
cabal.cabale                noun         cabal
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
millionth.millionieme       noun         millionth:measure
crescendo.crescendo         noun         crescendo
cetacean.cetace             noun         cetacean
rheumatism.rhumatisme       noun         rheumatism:mass
demobilization.demobilisation noun         demobilization:mass
jihadist.jihadiste          noun         jihadist
sparkling_wine.mousseux     noun         sparkling wine:mass
savagery.sauvagerie         noun         savagery:mass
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
ilk.acabit                  noun         ilk
cosmonaut.cosmonaute        noun         cosmonaut
ripening.affinage           noun         ripening:mass
groupie.groupie             noun         groupie
jailer.geolier              noun         jailer
biceps.biceps               noun         biceps:plural=biceps
castration.castration       noun         castration:mass
dovecote.colombier          noun         dovecote
confessor.confesseur        noun         confessor
dingo.dingo                 noun         dingo
ibis.ibis                   noun         ibis
orgy.partouze               noun         orgy
promontory.promontoire      noun         promontory ; headland
rift.rift                   noun         rift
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
visor.visiere               noun         visor
harpoon.harpon              noun         harpoon
acrobatic_feat.acrobatie    noun         acrobatic feat
perplexity.perplexite       noun         perplexity:mass
strap.laniere               noun         strap
digging.creusement          noun         digging:mass
popular_vote.votation       noun         popular vote
appendicitis.appendicite    noun         appendicitis:mass
harmonica.harmonica         noun         harmonica
reconfiguration.recomposition noun         reconfiguration
laxative.laxatif            noun         laxative
goad.aiguillon              noun         goad
carbide.carbure             noun         carbide:mass
classicism.classicisme      noun         classicism:mass
curling.curling             noun         curling:mass
diminutive.diminutif        noun         diminutive
femur.femur                 noun         femur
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
equipment.appareillage      noun         equipment:mass
banditry.banditisme         noun         banditry:mass
sheepfold.bergerie          noun         sheepfold
canonization.canonisation   noun         canonization
costing.chiffrage           noun         costing:mass
elation.exaltation          noun         elation:mass ; exaltation:mass
wheat.froment               noun         wheat:mass
unavailability.indisponibilite noun         unavailability:mass
mallet.maillet              noun         mallet
scientology.scientologie    noun         Scientology:mass
crayfish.ecrevisse          noun         crayfish:plural=crayfish
extravagance.extravagance   noun         extravagance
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
biosphere.biosphere         noun         biosphere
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
thyme.thym                  noun         thyme:mass
spine.echine                noun         spine
anagram.anagramme           noun         anagram
rolling.roulis              noun         rolling:mass
juggler.jongleur            noun         juggler
irritation.enervement       noun         irritation:mass
pollster.sondeur            noun         pollster
fingerless_glove.mitaine    noun         fingerless glove ; mitten
input.intrant               noun         input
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
centaur.centaure            noun         centaur
storefront.devanture        noun         storefront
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
escrow.sequestre            noun         escrow:mass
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
strip.bandelette            noun         strip
synthesizer.synthetiseur    noun         synthesizer
neo_nazi.neonazi_n          noun         neo-Nazi
bunch.ramassis              noun         bunch
boatman.marinier            noun         boatman:plural=boatmen
oilseed.oleagineux          noun         oilseed
plum_tree.prunier           noun         plum tree
progenitor.geniteur         noun         progenitor
scumbag.raclure             noun         scumbag
circumspection.circonspection noun         circumspection:mass
lichen.lichen               noun         lichen
naturist.naturiste          noun         naturist
inviolability.inviolabilite noun         inviolability:mass
mineralogy.mineralogie      noun         mineralogy:mass
consumable.consommable      noun         consumable
otherness.alterite          noun         otherness:mass
astrophysics.astrophysique  noun         astrophysics:mass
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
inexperience.inexperience   noun         inexperience:mass
fete.kermesse               noun         fete
lute.luth                   noun         lute
refoulement.refoulement     noun         refoulement:mass
shareholding.actionnariat   noun         shareholding:mass
antithesis.antithese        noun         antithesis:plural=antitheses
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
baritone.baryton            noun         baritone
fracking.fracturation_hydraulique noun         fracking:mass
humus.humus                 noun         humus:mass
agronomy.agronomie          noun         agronomy:mass
horsewoman.amazone          noun         horsewoman:plural=horsewomen
shine.brillance             noun         shine:mass
coriander.coriandre         noun         coriander:mass ; cilantro:mass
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
reminiscence.reminiscence   noun         reminiscence
co_production.coproduction  noun         co-production
dread.hantise               noun         dread:mass
locomotion.locomotion       noun         locomotion:mass
lyricism.lyrisme            noun         lyricism:mass
silence.mutisme             noun         silence:mass
salaried_employment.salariat noun         salaried employment:mass
parliamentarism.parlementarisme noun         parliamentarism:mass
inventiveness.inventivite   noun         inventiveness:mass
rocker.rocker               noun         rocker
tannin.tanin                noun         tannin
fighting_spirit.combativite noun         fighting spirit:mass
bloodbath.hecatombe         noun         bloodbath
ineligibility.ineligibilite noun         ineligibility:mass
thrombosis.thrombose        noun         thrombosis:mass
unicycle.monocycle          noun         unicycle
flight_crew.personnel_navigant noun         flight crew
anachronism.anachronisme    noun         anachronism
dissonance.dissonance       noun         dissonance:mass
salt_shaker.saliere         noun         salt shaker
rose_window.rosace          noun         rose window
fattening.engraissement     noun         fattening:mass
sequencing.sequencage       noun         sequencing:mass
confetti.confetti           noun         confetti:mass
spoon.cuiller               noun         spoon
receipt.recepisse           noun         receipt
self_financing.autofinancement noun         self-financing:mass
criminalization.criminalisation noun         criminalization:mass
silt.limon                  noun         silt:mass
bismuth.bismuth             noun         bismuth:mass
whiteness.blancheur         noun         whiteness:mass
valve.clapet                noun         valve
encyclical.encyclique       noun         encyclical
baby_carriage.landau        noun         baby carriage ; pram:british
obstetrics.obstetrique      noun         obstetrics:mass
jackpot.pactole             noun         jackpot:measure
epitaph.epitaphe            noun         epitaph
compartmentalization.cloisonnement noun         compartmentalization:mass
perversity.perversite       noun         perversity:mass
casualness.desinvolture     noun         casualness:mass
delivery.arrivage           noun         delivery
rectum.rectum               noun         rectum
aerobatics.voltige          noun         aerobatics:mass
screed.chape                noun         screed
latecomer.retardataire      noun         latecomer
muscle_tone.tonus           noun         muscle tone:mass
telepathy.telepathie        noun         telepathy:mass
tobacconist.buraliste       noun         tobacconist
street_vendor.camelot       noun         street vendor
monarchist.monarchiste      noun         monarchist
baboon.babouin              noun         baboon
xenon.xenon                 noun         xenon:mass
moralist.moraliste          noun         moralist
opulence.opulence           noun         opulence:mass
decontamination.decontamination noun         decontamination:mass
imminence.imminence         noun         imminence:mass
pet_shop.animalerie         noun         pet shop
memorization.memorisation   noun         memorization:mass
quadrilateral.quadrilatere  noun         quadrilateral
tetanus.tetanos             noun         tetanus:mass
ins_and_outs.tenants_et_aboutissants noun         ins and outs:plural
categorization.categorisation noun         categorization:mass
nudist.nudiste              noun         nudist
opponent.contradicteur      noun         opponent
partygoer.fetard            noun         partygoer
carthusian.chartreux        noun         Carthusian
container.contenant         noun         container
discography.discographie    noun         discography
filmography.filmographie    noun         filmography
glyphosate.glyphosate       noun         glyphosate:mass
hosting_provider.hebergeur  noun         hosting provider
sourdough.levain            noun         sourdough:mass ; leaven:mass
lupin.lupin                 noun         lupin
liar.mytho                  noun         liar
panini.panini               noun         panini
party.teuf                  noun         party
titration.titrage           noun         titration:mass
ladykiller.tombeur          noun         ladykiller
fetishist.fetichiste        noun         fetishist
damnation.damnation         noun         damnation:mass
unworthiness.indignite      noun         unworthiness:mass
strangeness.etrangete       noun         strangeness:mass
bomb_disposal_expert.demineur noun         bomb disposal expert
scrubland.garrigue          noun         scrubland:mass
hunting_with_hounds.chasse_a_courre noun         hunting with hounds:mass
slide.glissade              noun         slide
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
burp.rot                    noun         burp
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
ontology.ontologie          noun         ontology
bibliophile.bibliophile     noun         bibliophile
contingency.contingence     noun         contingency
lethargy.lethargie          noun         lethargy:mass
abbey_church.abbatiale      noun         abbey church
harlequin.arlequin          noun         harlequin
blowtorch.chalumeau         noun         blowtorch
chaplain.chapelain          noun         chaplain
chocolate_factory.chocolaterie noun         chocolate factory
commandery.commanderie      noun         commandery
dojo.dojo                   noun         dojo
unveiling.devoilement       noun         unveiling:mass
libertinism.libertinage     noun         libertinism:mass
melodrama.melo              noun         melodrama
wicker.osier                noun         wicker:mass
transept.transept           noun         transept
special_effect.trucage      noun         special effect
rigging.trucage             noun         rigging:mass
typhus.typhus               noun         typhus:mass
hatter.chapelier            noun         hatter
paprika.paprika             noun         paprika:mass
glazing.vitrage             noun         glazing:mass
pruning.elagage             noun         pruning:mass
disavowal.desaveu           noun         disavowal
misguided_ways.errement     noun         misguided ways:plural
jute.jute                   noun         jute:mass
lingua_franca.lingua_franca noun         lingua franca
oligopoly.oligopole         noun         oligopoly
falseness.faussete          noun         falseness:mass
refinancing.refinancement   noun         refinancing:mass
alveolus.alveole            noun         alveolus:plural=alveoli
ambivalence.ambivalence     noun         ambivalence:mass
mechanization.mecanisation  noun         mechanization:mass
hearse.corbillard           noun         hearse
substitute.ersatz           noun         substitute
solemnity.solennite         noun         solemnity:mass
raid.razzia                 noun         raid
music_lover.melomane        noun         music lover
cirrhosis.cirrhose          noun         cirrhosis:mass
reliquary.reliquaire        noun         reliquary
desecration.profanation     noun         desecration
phoneme.phoneme             noun         phoneme
harbinger.signe_annonciateur noun         harbinger
absinthe.absinthe           noun         absinthe:mass
aorta.aorte                 noun         aorta
arena.arena                 noun         arena
cardiology.cardiologie      noun         cardiology:mass
rump.croupe                 noun         rump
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
cryptography.cryptographie  noun         cryptography:mass
land_grabbing.accaparement_des_terres noun         land grabbing:mass
monopolization.accaparement noun         monopolization:mass
encephalitis.encephalite    noun         encephalitis:mass
reforestation.reboisement   noun         reforestation:mass
throng.cohue                noun         throng
macaque.macaque             noun         macaque
sea_urchin.oursin           noun         sea urchin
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
dissection.dissection       noun         dissection
withdrawal.desistement      noun         withdrawal
embolism.embolie            noun         embolism
exorcist.exorciste          noun         exorcist
paneling.lambris            noun         paneling:mass ; panelling:british:mass
mother_of_pearl.nacre       noun         mother-of-pearl:mass
small_village.patelin       noun         small village
polemicist.polemiste        noun         polemicist
bra.soutif                  noun         bra
tutu.tutu                   noun         tutu
channel_surfing.zapping     noun         channel surfing:mass
mandible.mandibule          noun         mandible
ammonium.ammonium           noun         ammonium:mass
switching.commutation       noun         switching:mass
splitting.dedoublement      noun         splitting:mass
leprosy.lepre               noun         leprosy:mass
moralization.moralisation   noun         moralization:mass
predation.predation         noun         predation:mass
individualization.individualisation noun         individualization:mass
alfalfa.luzerne             noun         alfalfa:mass
jolt.soubresaut             noun         jolt
tall_order.gageure          noun         tall order
sorbet.sorbet               noun         sorbet
motorcycle.motocyclette     noun         motorcycle
salamander.salamandre       noun         salamander
hassle.tracasserie          noun         hassle
retaliation.retorsion       noun         retaliation:mass
telematics.telematique      noun         telematics:mass
polystyrene.polystyrene     noun         polystyrene:mass
sleeve.manchon              noun         sleeve
tonsil.amygdale             noun         tonsil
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
audio_feedback.larsen       noun         audio feedback:mass
goldsmithing.orfevrerie     noun         goldsmithing:mass
esophagus.oesophage         noun         esophagus ; oesophagus:british
rusk.biscotte               noun         rusk
typhoid.typhoide            noun         typhoid:mass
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
autocrat.autocrate          noun         autocrat
covered_playground.preau    noun         covered playground
falling_asleep.endormissement noun         falling asleep:mass
preponderance.preponderance noun         preponderance:mass
periodicity.periodicite     noun         periodicity:mass
anglicism.anglicisme        noun         anglicism
apostate.apostat            noun         apostate
oddball.energumene          noun         oddball
shortening.raccourcissement noun         shortening:mass
albatross.albatros          noun         albatross
boudoir.boudoir             noun         boudoir
harlot.catin                noun         harlot
criminology.criminologie    noun         criminology:mass
francization.francisation   noun         francization:mass
gullet.gosier               noun         gullet
gypsum.gypse                noun         gypsum:mass
hadith.hadith               noun         hadith
spite.hargne                noun         spite:mass
isthmus.isthme              noun         isthmus
risotto.risotto             noun         risotto
rotunda.rotonde             noun         rotunda
melancholy.spleen           noun         melancholy:mass
tracksuit.survetement       noun         tracksuit
burial_mound.tumulus        noun         burial mound
particularism.particularisme noun         particularism
surge.deferlement           noun         surge
lack_of_privacy.promiscuite noun         lack of privacy:mass
pimping.proxenetisme        noun         pimping:mass
snot.morve                  noun         snot:mass
imputation.imputation       noun         imputation
almond_tree.amandier        noun         almond tree
inhumanity.inhumanite       noun         inhumanity:mass
biocide.biocide             noun         biocide
half_century.demi_siecle    noun         half-century:time
overregulation.surreglementation noun         overregulation:mass
hoop.arceau                 noun         hoop
sloe.prunelle               noun         sloe
anticoagulant.anticoagulant noun         anticoagulant
mooring.amarrage            noun         mooring:mass ; docking:mass
cylinder.barillet           noun         cylinder
operetta.operette           noun         operetta
anti_racism.antiracisme     noun         anti-racism:mass
link.chainon                noun         link
parasol.ombrelle            noun         parasol
cosine.cosinus              noun         cosine
verbatim_record.verbatim    noun         verbatim record
photosynthesis.photosynthese noun         photosynthesis:mass
superstructure.superstructure noun         superstructure
sedimentation.sedimentation noun         sedimentation:mass
progressivity.progressivite noun         progressivity:mass
pastiche.pastiche           noun         pastiche
cantata.cantate             noun         cantata
change_of_scenery.depaysement noun         change* of scenery
innkeeper.aubergiste        noun         innkeeper
hazing.bizutage             noun         hazing:mass
cantonment.cantonnement     noun         cantonment
condom.condom               noun         condom
dramaturgy.dramaturgie      noun         dramaturgy:mass
elite.gotha                 noun         elite
harki.harki                 noun         harki
hymen.hymen                 noun         hymen
schoolteacher.instit        noun         schoolteacher
mimicry.mimetisme           noun         mimicry:mass
anointing.onction           noun         anointing
eye_doctor.ophtalmo         noun         eye doctor
orangery.orangerie          noun         orangery
osmosis.osmose              noun         osmosis:mass
fellow.quidam               noun         fellow
rillettes.rillettes         noun         rillettes:plural
brook.ru                    noun         brook
recitation.recitation       noun         recitation
rhinestone.strass           noun         rhinestone
relic.survivance            noun         relic
spreading.epandage          noun         spreading:mass
mountain_pasture.alpage     noun         mountain pasture
raw_vegetables.crudite      noun         raw vegetables:plural
paleontologist.paleontologue noun         paleontologist
adjuvant.adjuvant           noun         adjuvant
ski_area.domaine_skiable    noun         ski area
decay.deliquescence         noun         decay:mass
fructose.fructose           noun         fructose:mass
universalism.universalisme  noun         universalism:mass
electrolysis.electrolyse    noun         electrolysis:mass
jinn.djinn                  noun         jinn
tadpole.tetard              noun         tadpole
ligature.ligature           noun         ligature
self_censorship.autocensure noun         self-censorship:mass
timer.programmateur         noun         timer
conformation.conformation   noun         conformation
moaner.raleur               noun         moaner
viewing.visionnement        noun         viewing:mass
denunciation.delation       noun         denunciation:mass
whiff.effluve               noun         whiff
hiatus.hiatus               noun         hiatus
permeability.permeabilite   noun         permeability:mass
narrowing.retrecissement    noun         narrowing:mass ; shrinkage:mass
aphorism.aphorisme          noun         aphorism
collapse.ecroulement        noun         collapse
ratings.audimat             noun         ratings:plural
bazooka.bazooka             noun         bazooka
bimbo.bimbo                 noun         bimbo
mutt.cabot                  noun         mutt
cremation.cremation         noun         cremation
snow_removal.deneigement    noun         snow removal:mass
beautician.estheticien      noun         beautician
diesel.gasoil               noun         diesel:mass
lip_gloss.gloss             noun         lip gloss:mass
gudgeon.goujon              noun         gudgeon
invisibility.invisibilite   noun         invisibility:mass
merguez_sausage.merguez     noun         merguez sausage
muslin.mousseline           noun         muslin:mass ; chiffon:mass
mysticism.mysticisme        noun         mysticism:mass
permaculture.permaculture   noun         permaculture:mass
boor.rustre                 noun         boor
rut.rut                     noun         rut
redeemer.redempteur         noun         redeemer
seminarian.seminariste      noun         seminarian
trachea.trachee             noun         trachea ; windpipe
trisomy.trisomie            noun         trisomy:mass
swirl.volute                noun         swirl
superficiality.superficialite noun         superficiality:mass
cronyism.copinage           noun         cronyism:mass
amphora.amphore             noun         amphora
smallness.petitesse         noun         smallness:mass
procrastination.procrastination noun         procrastination:mass
pincers.tenaille            noun         pincers:plural
conflagration.embrasement   noun         conflagration
extrapolation.extrapolation noun         extrapolation
insemination.insemination   noun         insemination:mass
drowsiness.somnolence       noun         drowsiness:mass
sulfide.sulfure             noun         sulfide ; sulphide:british
triumvirate.triumvirat      noun         triumvirate
gullibility.credulite       noun         gullibility:mass ; credulity:mass
fatalism.fatalisme          noun         fatalism:mass
pain_in_the_ass.chieur      noun         pain* in the ass
diuretic.diuretique         noun         diuretic
incrimination.incrimination noun         incrimination:mass
shallot.echalote            noun         shallot
exuberance.exuberance       noun         exuberance:mass
retroactivity.retroactivite noun         retroactivity:mass
tannery.tannerie            noun         tannery
expatriation.expatriation   noun         expatriation:mass
hybridization.hybridation   noun         hybridization:mass
porosity.porosite           noun         porosity:mass
crowd.attroupement          noun         crowd
pitcher.broc                noun         pitcher
laundry_room.buanderie      noun         laundry room
refreshment_stand.buvette   noun         refreshment stand
ethnography.ethnographie    noun         ethnography:mass
festivalgoer.festivalier    noun         festivalgoer
cross_country_skier.fondeur noun         cross-country skier
futsal.futsal               noun         futsal:mass
gynecology.gynecologie      noun         gynecology:mass ; gynaecology:british:mass
wintering.hivernage         noun         wintering:mass
intercession.intercession   noun         intercession:mass
liquidator.liquidateur      noun         liquidator
musculature.musculature     noun         musculature:mass
napalm.napalm               noun         napalm:mass
paintball.paintball         noun         paintball:mass
pitch.poix                  noun         pitch:mass
shogun.shogun               noun         shogun
music_theory.solfege        noun         music theory:mass
statuary.statuaire          noun         statuary:mass
tarsus.tarse                noun         tarsus
shearing.tonte              noun         shearing:mass ; mowing:mass
fan.ventilo                 noun         fan
geranium.geranium           noun         geranium
flamingo.flamant            noun         flamingo
inflorescence.inflorescence noun         inflorescence
despotism.despotisme        noun         despotism:mass
dunce.cancre                noun         dunce
pillowcase.taie_d_oreiller  noun         pillowcase
tact.doigte                 noun         tact:mass
manichaeism.manicheisme     noun         Manichaeism:mass
repulsion.repulsion         noun         repulsion:mass
vicissitude.vicissitude     noun         vicissitude
sweet_talk.baratin          noun         sweet talk:mass
snowmobile.motoneige        noun         snowmobile
octogenarian.octogenaire    noun         octogenarian
chocolatier.chocolatier     noun         chocolatier
exacerbation.exacerbation   noun         exacerbation
corrigendum.corrigendum     noun         corrigendum
flogging.flagellation       noun         flogging:mass ; flagellation:mass
thermos.thermos             noun         thermos
bicentennial.bicentenaire   noun         bicentennial ; bicentenary
bobsleigh.bobsleigh         noun         bobsleigh:mass
ceremonial.ceremonial       noun         ceremonial
canvassing.demarchage       noun         canvassing:mass
frenzy.emballement          noun         frenzy:mass
baptismal_font.fonts_baptismaux noun         baptismal font:singular
squalor.insalubrite         noun         squalor:mass
lifting.levage              noun         lifting:mass
bombardment.matraquage      noun         bombardment:mass
open_secret.secret_de_polichinelle noun         open secret
bestiary.bestiaire          noun         bestiary
biopic.biopic               noun         biopic
checkbook.chequier          noun         checkbook ; chequebook:british
cement_plant.cimenterie     noun         cement plant
bugle.clairon               noun         bugle
roofer.couvreur             noun         roofer
watercress.cresson          noun         watercress:mass
droppings.dejection         noun         droppings:plural
hieroglyph.hieroglyphe      noun         hieroglyph
invincibility.invincibilite noun         invincibility:mass
katana.katana               noun         katana
changing_table.table_a_langer noun         changing table
enema.lavement              noun         enema
mole.mole                   noun         mole:measure
motor_skills.motricite      noun         motor skills:plural
novitiate.noviciat          noun         novitiate:time
obelisk.obelisque           noun         obelisk
pathos.pathos               noun         pathos:mass
plasticity.plasticite       noun         plasticity:mass
cheekbone.pommette          noun         cheekbone
peregrination.peregrination noun         peregrination
redistricting.redecoupage   noun         redistricting:mass
satiety.satiete             noun         satiety:mass
semite.semite               noun         Semite
leading_authority.sommite   noun         leading authority
harshness.rudesse           noun         harshness:mass
snobbery.snobisme           noun         snobbery:mass
sleepwalker.somnambule      noun         sleepwalker
decontamination.depollution noun         decontamination:mass
slavery.esclavagisme        noun         slavery:mass
glorification.glorification noun         glorification:mass
immorality.immoralite       noun         immorality:mass
rhubarb.rhubarbe            noun         rhubarb:mass
condemnation.vindicte       noun         condemnation:mass
geyser.geyser               noun         geyser
disenchantment.desenchantement noun         disenchantment:mass
singer_songwriter.chansonnier noun         singer-songwriter
thief.larron                noun         thief:plural=thieves
addiction.assuetude         noun         addiction
outcast.reprouve            noun         outcast
creaking.grincement         noun         creaking:mass
ablution.ablution           noun         ablution
headache.cephalee           noun         headache
quintal.quintal             noun         quintal:measure
bullying.brimade            noun         bullying:mass
convict.forcat              noun         convict
phone_book.bottin           noun         phone book
moped.mobylette             noun         moped
trumpeter.trompettiste      noun         trumpeter
alluvium.alluvion           noun         alluvium:mass
weightlessness.apesanteur   noun         weightlessness:mass
paraphernalia.attirail      noun         paraphernalia:mass
herbivore.herbivore         noun         herbivore
mufti.mufti                 noun         mufti
mute.sourdine               noun         mute
subjugation.assujettissement noun         subjugation:mass
aggregator.agregateur       noun         aggregator
non_voter.abstentionniste   noun         non-voter
subsidence.affaissement     noun         subsidence:mass
sinkhole.aven               noun         sinkhole
civility.civilite           noun         civility:mass
diffraction.diffraction     noun         diffraction:mass
exorcism.exorcisme          noun         exorcism
horse_drawn_cab.fiacre      noun         horse-drawn cab
hypothermia.hypothermie     noun         hypothermia:mass
ingratitude.ingratitude     noun         ingratitude:mass
molasses.melasse            noun         molasses:mass
menagerie.menagerie         noun         menagerie
loincloth.pagne             noun         loincloth
paving.pavage               noun         paving:mass
rectitude.rectitude         noun         rectitude:mass
altarpiece.retable          noun         altarpiece
refraction.refraction       noun         refraction:mass
tightening.serrage          noun         tightening:mass
sommelier.sommelier         noun         sommelier
refocusing.recentrage       noun         refocusing:mass
transshipment.transbordement noun         transshipment:mass
apricot_tree.abricotier     noun         apricot tree
backgammon.backgammon       noun         backgammon:mass
shopkeeper.boutiquier       noun         shopkeeper
lemon_tree.citronnier       noun         lemon tree
croaking.coassement         noun         croaking:mass
costume_ball.bal_costume    noun         costume ball
toothpick.cure_dent         noun         toothpick
half_bottle.demi_bouteille  noun         half-bottle
winner.gagneur              noun         winner
kopeck.kopeck               noun         kopeck:measure
werewolf.loup_garou         noun         werewolf:plural=werewolves
mahjong.mahjong             noun         mahjong:mass
pot_holder.manique          noun         pot holder
foul_mood.humeur_massacrante noun         foul mood
parallelogram.parallelogramme noun         parallelogram
drunkard.poivrot            noun         drunkard
sweater.pullover            noun         sweater
swig.rasade                 noun         swig
gravy_boat.sauciere         noun         gravy boat
mop.serpillere              noun         mop
discount_store.solderie     noun         discount store
announcer.speakerine        noun         announcer
teapot.theiere              noun         teapot
telepath.telepathe          noun         telepath
wombat.wombat               noun         wombat
sugared_almond.dragee       noun         sugared almond
overlay.surcouche           noun         overlay
planetarium.planetarium     noun         planetarium
cassock.soutane             noun         cassock
relocation.relocalisation   noun         relocation ; reshoring
selenium.selenium           noun         selenium:mass
defect.defectuosite         noun         defect
tribe.peuplade              noun         tribe
brushing.brossage           noun         brushing:mass
emolument.emolument         noun         emolument:measure
pipistrelle.pipistrelle     noun         pipistrelle
slide.diapo                 noun         slide
broom.genet                 noun         broom:mass
aside.aparte                noun         aside
infirmity.infirmite         noun         infirmity
rejuvenation.rajeunissement noun         rejuvenation:mass
depths.trefonds             noun         depths:plural
cellist.violoncelliste      noun         cellist
disaffection.desaffection   noun         disaffection:mass
masochism.masochisme        noun         masochism:mass
archdeacon.archidiacre      noun         archdeacon
chakra.chakra               noun         chakra
conduction.conduction       noun         conduction:mass
crystallization.cristallisation noun         crystallization:mass
high_heeled_shoe.escarpin   noun         high-heeled shoe
madder.garance              noun         madder:mass
gouache.gouache             noun         gouache:mass
hotline.hotline             noun         hotline
pastel.pastel_2             noun         pastel
quechua.quechua             noun         Quechua:mass
radicalism.radicalite       noun         radicalism:mass
salafism.salafisme          noun         Salafism:mass
sanatorium.sanatorium       noun         sanatorium
locksmithing.serrurerie     noun         locksmithing:mass
subtraction.soustraction    noun         subtraction
sticker.sticker             noun         sticker
temporality.temporalite     noun         temporality:mass
toponymy.toponymie          noun         toponymy:mass
petroleum_jelly.vaseline    noun         petroleum jelly:mass
vulva.vulve                 noun         vulva
stamen.etamine              noun         stamen
casualization.precarisation noun         casualization:mass
revisionism.revisionnisme   noun         revisionism:mass
pitching.tangage            noun         pitching:mass
utopian.utopiste            noun         utopian
patrician.patricien         noun         patrician
dandelion.pissenlit         noun         dandelion
starlet.starlette           noun         starlet
chloroform.chloroforme      noun         chloroform:mass
hypersensitivity.hypersensibilite noun         hypersensitivity:mass
masochist.masochiste        noun         masochist
interactivity.interactivite noun         interactivity:mass
respectability.respectabilite noun         respectability:mass
gunner.canonnier            noun         gunner
hermaphrodite.hermaphrodite noun         hermaphrodite
co_management.cogestion     noun         co-management:mass
kindness.obligeance         noun         kindness:mass
youngest_child.benjamin     noun         youngest child:plural="youngest children"
ostracism.ostracisme        noun         ostracism:mass
dysentery.dysenterie        noun         dysentery:mass
self_mockery.autoderision   noun         self-mockery:mass
surety.cautionnement        noun         surety:measure
confessional.confessionnal  noun         confessional
profusion.foisonnement      noun         profusion
esotericism.esoterisme      noun         esotericism:mass
alder.aulne                 noun         alder
geneticist.geneticien       noun         geneticist
annunciation.annonciation   noun         Annunciation
anti_theft_device.antivol   noun         anti-theft device
self_management.autogestion noun         self-management:mass
shoulder_strap.bandouliere  noun         shoulder strap
grinding.broyage            noun         grinding:mass
shed.cabanon                noun         shed
rocky_inlet.calanque        noun         rocky inlet
carabineer.carabinier       noun         carabineer
rout.debandade              noun         rout
fakir.fakir                 noun         fakir
gaullism.gaullisme          noun         Gaullism:mass
geisha.geisha               noun         geisha
parasport.handisport        noun         parasport:mass
phallus.phallus             noun         phallus
body_hair.pilosite          noun         body hair:mass
poise.prestance             noun         poise:mass
nickname.sobriquet          noun         nickname
welding.soudage             noun         welding:mass
orientalist.orientaliste    noun         orientalist
cook.cuistot                noun         cook
stoutness.embonpoint        noun         stoutness:mass
congestion.engorgement      noun         congestion:mass
copyist.copiste             noun         copyist
shouting_match.engueulade   noun         shouting match
shared_responsibility.coresponsabilite noun         shared responsibility:mass
multifunctionality.multifonctionnalite noun         multifunctionality:mass
protein_crop.proteagineux   noun         protein crop
task_force.task_force       noun         task force
securitization.titrisation  noun         securitization:mass
redcurrant.groseille        noun         redcurrant
spinning_wheel.rouet        noun         spinning wheel
interstice.interstice       noun         interstice
prophylaxis.prophylaxie     noun         prophylaxis:mass
finery.atours               noun         finery:mass
bulimia.boulimie            noun         bulimia:mass
data_collection.fichage     noun         data collection:mass
negligence.incurie          noun         negligence:mass
deindustrialization.desindustrialisation noun         deindustrialization:mass
infanticide.infanticide     noun         infanticide:mass
acclimatization.acclimatation noun         acclimatization:mass
benefit_recipient.allocataire noun         benefit recipient
cubit.coudee                noun         cubit:measure
discount.decote             noun         discount:measure
psychotherapist.psychotherapeute noun         psychotherapist
networking.reseautage       noun         networking:mass
dumbbell.haltere            noun         dumbbell
peasantry.paysannerie       noun         peasantry
cinder_block.parpaing       noun         cinder block
handover.retrocession       noun         handover ; retrocession
antichrist.antechrist       noun         Antichrist
anemone.anemone             noun         anemone
bidet.bidet                 noun         bidet
botox.botox                 noun         Botox:mass
hick.bouseux                noun         hick
opera_singer.cantatrice     noun         opera singer
carotid_artery.carotide     noun         carotid artery
cumin.cumin                 noun         cumin:mass
discoloration.decoloration  noun         discoloration:mass ; bleaching:mass
neckline.encolure           noun         neckline
aestheticism.esthetisme     noun         aestheticism:mass
seahorse.hippocampe         noun         seahorse
hippocampus.hippocampe      noun         hippocampus
tape_recorder.magneto       noun         tape recorder
lily_of_the_valley.muguet   noun         lily of the valley:mass
code_of_silence.omerta      noun         code* of silence
cotton_wool.ouate           noun         cotton wool:mass
pesto.pesto                 noun         pesto:mass
pre_emption.preemption      noun         pre-emption:mass
periscope.periscope         noun         periscope
saxophonist.saxophoniste    noun         saxophonist
drug_squad.brigade_des_stups noun         drug squad
fainting_fit.syncope        noun         fainting fit
secularization.secularisation noun         secularization:mass
taekwondo.taekwondo         noun         taekwondo:mass
cream_soup.veloute          noun         cream soup
vespers.vepres              noun         vespers:plural
mastiff.dogue               noun         mastiff
zookeeper.soigneur          noun         zookeeper
eaglet.aiglon               noun         eaglet
trotter.trotteur            noun         trotter
petty_theft.larcin          noun         petty theft
colonnade.colonnade         noun         colonnade
insensitivity.insensibilite noun         insensitivity:mass
eugenics.eugenisme          noun         eugenics:mass
ditty.chansonnette          noun         ditty
bellboy.groom               noun         bellboy
gruel.gruau                 noun         gruel:mass ; oatmeal:mass
ibuprofen.ibuprofene        noun         ibuprofen:mass
imbroglio.imbroglio         noun         imbroglio
jihadism.djihadisme         noun         jihadism:mass
incontinence.incontinence   noun         incontinence:mass
reclassification.requalification noun         reclassification
aphrodisiac.aphrodisiaque   noun         aphrodisiac
sharecropper.metayer        noun         sharecropper
acre.arpent                 noun         acre:measure
sapwood.aubier              noun         sapwood:mass
bermuda_shorts.bermuda      noun         Bermuda shorts:plural
chorizo.chorizo             noun         chorizo:mass
restraint.contention        noun         restraint:mass
curator.curateur            noun         curator
turmeric.curcuma            noun         turmeric:mass
disorganization.desorganisation noun         disorganization:mass
pennant.fanion              noun         pennant
germination.germination     noun         germination:mass
geophysics.geophysique      noun         geophysics:mass
geothermal_energy.geothermie noun         geothermal energy:mass
javelin.javelot             noun         javelin
airdrop.largage             noun         airdrop
dismissal.limogeage         noun         dismissal
malware.malware             noun         malware:mass
facial_expression.mimique   noun         facial expression
grapeshot.mitraille         noun         grapeshot:mass
paganism.paganisme          noun         paganism:mass
peerage.pairie              noun         peerage
pommel.pommeau              noun         pommel
showerhead.pommeau_de_douche noun         showerhead
wine_press.pressoir         noun         wine press
ring_road.periph            noun         ring road
ironing.repassage           noun         ironing:mass
roadster.roadster           noun         roadster
serval.serval               noun         serval
spatula.spatule             noun         spatula
turner.tourneur             noun         turner
vitriol.vitriol             noun         vitriol:mass
wok.wok                     noun         wok
filling.comblement          noun         filling:mass
monoculture.monoculture     noun         monoculture:mass
inlay.incrustation          noun         inlay
anaconda.anaconda           noun         anaconda
hard_worker.bosseur         noun         hard worker
parapet.parapet             noun         parapet
sedation.sedation           noun         sedation:mass
tartar.tartre               noun         tartar:mass ; limescale:mass
colliery.charbonnage        noun         colliery
gap_year.annee_de_cesure    noun         gap year:time
hyphenation.cesure          noun         hyphenation:mass
count.denombrement          noun         count
indoctrination.endoctrinement noun         indoctrination:mass
maneuverability.maniabilite noun         maneuverability:mass
radon.radon                 noun         radon:mass
rationalism.rationalisme    noun         rationalism:mass
subterfuge.subterfuge       noun         subterfuge
law_of_retaliation.loi_du_talion noun         law* of retaliation
turpitude.turpitude         noun         turpitude:mass
duplicity.duplicite         noun         duplicity:mass
disapproval.reprobation     noun         disapproval:mass
electroshock.electrochoc    noun         electroshock
reactivation.reactivation   noun         reactivation:mass
flank_steak.bavette         noun         flank steak
firmament.firmament         noun         firmament
slowdown.tassement          noun         slowdown
bundle_of_sticks.fagot      noun         bundle* of sticks
proprietor.tenancier        noun         proprietor
free_for_all.foire_d_empoigne noun         free-for-all
street_performer.saltimbanque noun         street performer
boycott.boycottage          noun         boycott
getup.accoutrement          noun         getup
coitus.coit                 noun         coitus:mass
collection.encaissement     noun         collection
espresso.espresso           noun         espresso
wavering.flottement         noun         wavering:mass
smoked_haddock.haddock      noun         smoked haddock:mass
coalfield.bassin_houiller   noun         coalfield
impressionism.impressionnisme noun         Impressionism:mass
wash_drawing.lavis          noun         wash drawing
miter.mitre                 noun         miter ; mitre:british
modeling.modelage           noun         modeling:mass ; modelling:british:mass
naturalism.naturalisme      noun         naturalism:mass
ophthalmology.ophtalmologie noun         ophthalmology:mass
positivism.positivisme      noun         positivism:mass
aphid.puceron               noun         aphid
dirty_cop.ripoux            noun         dirty cop
sarin.sarin                 noun         sarin:mass
sciatica.sciatique          noun         sciatica:mass
sedition.sedition           noun         sedition:mass
voyeurism.voyeurisme        noun         voyeurism:mass
tallow.suif                 noun         tallow:mass
cabinetmaking.ebenisterie   noun         cabinetmaking:mass
sexual_intercourse.rapport_sexuel noun         sexual intercourse:mass
economic_operator.acteur_economique noun         economic operator
dialect.parler              noun         dialect
self_improvement.developpement_personnel noun         self-improvement:mass
first_comer.premier_venu    noun         first comer
circumstances.situation     noun         circumstances:plural
company_name.raison_sociale noun         company name
weakness.point_faible       noun         weakness
bare_essentials.strict_necessaire noun         bare essentials:plural
resolve.resolution          noun         resolve:mass
problem_solving.resolution_de_problemes noun         problem solving:mass
business_owner.chef_d_entreprise noun         business owner
housing_project.grand_ensemble noun         housing project
coworker.collegue           noun         coworker
monitoring.controle         noun         monitoring:mass ; audit
continuous_assessment.controle_continu noun         continuous assessment:mass
roadworthiness_test.controle_technique noun         roadworthiness test
general_meeting.assemblee_generale noun         general meeting
achievement.resultat        noun         achievement
net_income.resultat_net     noun         net income:mass:measure
easy_way_out.solution_de_facilite noun         easy way* out
alternative.solution_de_rechange noun         alternative
fitness.condition_physique  noun         fitness:mass
little_one.petit            noun         little one
preconception.idee_recue    noun         preconception
mp.depute                   noun         MP
literal_sense.sens_propre   noun         literal sense
equity.fonds_propre         noun         equity:mass:measure
resources.moyen             noun         resources:plural:measure
cliche.lieu_commun          noun         cliché
common_sense.bon_sens       noun         common sense:mass
announcement.declaration    noun         announcement
tool.instrument             noun         tool
fat.matiere_grasse          noun         fat
main_thing.principal        noun         main thing
bias.parti_pris             noun         bias
written_exam.ecrit          noun         written exam
farm.exploitation_agricole  noun         farm
privacy.respect_de_la_vie_privee noun         privacy:mass
support.adhesion            noun         support:mass (theme:for?)
crisis_management.gestion_de_crise noun         crisis management:mass
police.force_de_l_ordre     noun         police:plural
relatives.famille           noun         relatives:plural
open_day.journee_portes_ouvertes noun         open day
opportunity.chance_2        noun         opportunity
joke.histoire_drole         noun         joke
benchmark.critere           noun         benchmark
coupon.bon_de_reduction     noun         coupon
court_of_auditors.cour_des_comptes noun         court* of auditors
operation.intervention_chirurgicale noun         operation
remit.competence            noun         remit
third_country.pays_tiers    noun         third country
room.local                  noun         room
continuation.suite          noun         continuation
private_sector.prive        noun         private sector
salary.traitement           noun         salary:measure
continuing_education.formation_continue noun         continuing education:mass
open_sea.large              noun         open sea
machinery.mecanisme         noun         machinery:mass
loss_of_earnings.manque_a_gagner noun         loss* of earnings:measure
withdrawal.manque           noun         withdrawal:mass
profit_sharing.participation_aux_benefices noun         profit-sharing:mass:measure
distinction.difference_2    noun         distinction ; discrepancy
old_man.vieux               noun         old man
final_blow.coup_de_grace    noun         final blow
will.volonte                noun         will ; determination:mass
illegal_immigration.immigration_clandestine noun         illegal immigration:mass
old_age.troisieme_age       noun         old age:mass:time
purpose.objet               noun         purpose
lost_property.objet_trouve  noun         lost property:mass
poor_person.pauvre          noun         poor person
loser.pauvre_type           noun         loser
array.serie                 noun         array ; raft
red_tape.lourdeur_administrative noun         red tape:mass
class.promotion             noun         class
news_item.fait_divers       noun         news item
headline.gros_titre         noun         headline
tightening.renforcement     noun         tightening:mass
capacity_building.renforcement_des_capacites noun         capacity building:mass
contravention.violation     noun         contravention
open_mindedness.ouverture_d_esprit noun         open-mindedness:mass
emotion.sentiment           noun         emotion
company_car.voiture_de_fonction noun         company car
issue.theme                 noun         issue
initial_public_offering.introduction_en_bourse noun         initial public offering
honeymoon.voyage_de_noces   noun         honeymoon
social_security_contributions.charge_sociale noun         social security contributions:plural:measure
waste_of_time.perte_de_temps noun         waste* of time
guest_of_honor.invite_d_honneur noun         guest* of honor
steering_committee.comite_directeur noun         steering committee
undeclared_work.travail_au_noir noun         undeclared work:mass
audience.assistance         noun         audience
exemption.exception         noun         exemption
sitting.session_2           noun         sitting
commercial_vehicle.vehicule_utilitaire noun         commercial vehicle
deliberation.reflexion      noun         deliberation
remark.reflexion            noun         remark
assault.attaque             noun         assault
stroke.attaque              noun         stroke
instrument.outil            noun         instrument
person_concerned.interesse  noun         person* concerned
retention.maintien          noun         retention:mass ; preservation:mass
law_enforcement.maintien_de_l_ordre noun         law enforcement:mass
timescale.calendrier        noun         timescale:time
lecturer.professeur         noun         lecturer
primary_school_teacher.professeur_des_ecoles noun         primary school teacher
rage.colere                 noun         rage:mass
takeover.reprise            noun         takeover
only_son.fils_unique        noun         only son
signal.signe                noun         signal
whole_milk.lait_entier      noun         whole milk:mass
tobacconist.bureau_de_tabac noun         tobacconist
shift.transfert             noun         shift
damages.dommages_et_interets noun         damages:plural:measure
moan.plainte                noun         moan
streamlining.simplification noun         streamlining:mass
good_neighborliness.bon_voisinage noun         good neighborliness:mass
detainee.prisonnier         noun         detainee ; captive
school.etablissement_scolaire noun         school
kind.espece                 noun         kind ; sort
livelihood.moyen_d_existence noun         livelihood
boarding_school.pension     noun         boarding school
method.mode                 noun         method
misuse.abus                 noun         misuse:mass
changeover.transition       noun         changeover
record.proces_verbal        noun         record ; ticket
job_cut.suppression_d_emploi noun         job cut
disabled_person.handicape   noun         disabled person
modern_language.langue_vivante noun         modern language
downturn.baisse             noun         downturn
lack.defaut                 noun         lack
person.individu             noun         person
learner.eleve               noun         learner
former_student.ancien_eleve noun         former student
devastation.destruction     noun         devastation:mass ; demolition
gratitude.remerciement      noun         gratitude:mass
globe.planete               noun         globe
issue.problematique         noun         issue ; problem
display.manifestation       noun         display
consequence.repercussion    noun         consequence ; implication
deficiency.lacune           noun         deficiency ; omission
water.flotte                noun         water:mass
emergency_exit.issue_de_secours noun         emergency exit
toll_free_number.numero_vert noun         toll-free number
spirits.alcool_fort         noun         spirits:plural
exception.derogation        noun         exception
seat.place_assise           noun         seat
income.recette              noun         income:mass:measure ; takings:plural:measure
sanitary_facilities.sanitaire noun         sanitary facilities:plural
merger.concentration        noun         merger
fall.diminution             noun         fall (theme:in?) ; decline (theme:in?)
payee.beneficiaire          noun         payee
rainfall.pluie              noun         rainfall:mass
term.duree                  noun         term:time
phrase.phrase               noun         phrase
riches.richesse             noun         riches:plural
supply.distribution         noun         supply ; delivery
large_retailers.grande_distribution noun         large retailers:plural
migrant.immigrant           noun         migrant
incompetent.incapable       noun         incompetent
burden.contrainte           noun         burden
moron.idiot_2               noun         moron
equipment.appareil          noun         equipment:mass
view.conception             noun         view ; concept
strength.resistance         noun         strength:mass
disagreement.divergence     noun         disagreement
scale.etendue               noun         scale
adherent.partisan           noun         adherent
offset.compensation         noun         offset:measure
verdict.jugement            noun         verdict
removal.elimination         noun         removal
overcoat.manteau            noun         overcoat
official.agent              noun         official
skill.qualification         noun         skill
category.rubrique           noun         category
remembrance.memoire         noun         remembrance:mass
thesis.memoire              noun         thesis:plural=theses ; brief
cross_border_worker.frontalier noun         cross-border worker
tax_system.fiscalite        noun         tax system
influx.flux                 noun         influx
beef.viande_bovine          noun         beef:mass
speed.rythme                noun         speed
prosecution.ministere_public noun         prosecution
residence.sejour            noun         residence:mass
living_room.sejour          noun         living room
landline.fixe               noun         landline
disarray.confusion          noun         disarray:mass ; embarrassment:mass
start.lancement             noun         start ; startup
glance.regard               noun         glance
misapprehension.malentendu  noun         misapprehension
service.prestation          noun         service
discrepancy.disparite       noun         discrepancy ; difference
disgrace.scandale           noun         disgrace
estimate.prevision          noun         estimate ; projection
retraining.recyclage        noun         retraining:mass
spot.coin                   noun         spot
scientist.chercheur         noun         scientist
authority.instance          noun         authority
planning.programmation      noun         planning:mass
disadvantage.handicap_2     noun         disadvantage
livestock_farming.elevage   noun         livestock farming:mass ; rearing:mass
farm.elevage                noun         farm
farmer.eleveur              noun         farmer ; livestock farmer
takeover.acquisition_2      noun         takeover
boost.elan                  noun         boost ; impulse
incentive.encouragement     noun         incentive
failure.faillite            noun         failure ; insolvency
concern.crainte             noun         concern ; misgiving
half_year.semestre          noun         half-year:time
obstacle.entrave            noun         obstacle
rest.pause                  noun         rest:time
discussion.conversation     noun         discussion
facility.dispositif         noun         facility ; instrument
topicality.actualite        noun         topicality:mass ; relevance:mass
quality_mark.label          noun         quality mark
bookkeeper.comptable        noun         bookkeeper
offshoring.delocalisation   noun         offshoring:mass
deferral.report             noun         deferral ; delay
railway.rail                noun         railway
host.foule                  noun         host
cluster.foyer               noun         cluster
lifting.levee               noun         lifting:mass
pleasure.joie               noun         pleasure ; happiness:mass
chasm.fosse                 noun         chasm
lunchtime.midi              noun         lunchtime:mass:time
lack.penurie                noun         lack
day_before.veille           noun         day* before:time
monitoring.veille           noun         monitoring:mass
award.attribution           noun         award
plurality.pluralisme        noun         plurality:mass
element.composante          noun         element
budget.enveloppe            noun         budget:measure ; appropriation:measure
youngster.adolescent        noun         youngster
expert_assessment.expertise noun         expert assessment ; appraisal
specific_feature.specificite noun         specific feature ; characteristic
uncertainty.insecurite      noun         uncertainty:mass
evil.fleau                  noun         evil
marking.correction          noun         marking:mass ; proofreading:mass
thrashing.correction        noun         thrashing
feeling.emotion_2           noun         feeling
perspective.optique         noun         perspective ; viewpoint
reintroduction.retablissement noun         reintroduction ; re-establishment
appointment.designation     noun         appointment ; nomination
fire_hydrant.bouche_d_incendie noun         fire hydrant
businessman.entrepreneur    noun         businessman:plural=businessmen
submission.depot            noun         submission ; tabling:mass
felling.abattage            noun         felling:mass
laptop.portable             noun         laptop ; notebook
bathroom.toilette           noun         bathroom ; restroom
motive.motivation           noun         motive
possibility.hypothese       noun         possibility ; scenario
section.departement         noun         section
power.prerogative           noun         power
return.restitution          noun         return ; refund
scale.envergure             noun         scale ; scope
manual.guide                noun         manual
verdict.appreciation        noun         verdict ; judgment
intervention.ingerence      noun         intervention ; meddling:mass
skill.savoir_faire          noun         skill
forty_or_so.quarantaine     noun         forty or so:measure
gap.faille                  noun         gap ; weakness
elimination.eradication     noun         elimination
saving.epargne              noun         saving:mass
yield.recolte               noun         yield
contract_worker.contractuel noun         contract worker
viability.rentabilite       noun         viability:mass
range.spectre               noun         range
hunger.famine               noun         hunger:mass
change.mutation             noun         change ; transformation
transfer.mutation           noun         transfer
rollout.deploiement         noun         rollout
structure.architecture      noun         structure
worsening.deterioration     noun         worsening:mass ; damage:mass
retreat.recul               noun         retreat ; setback
labeling.marquage           noun         labeling:mass ; tagging:mass
nutcase.dingue              noun         nutcase
tobacco_use.tabagisme       noun         tobacco use:mass
conclusion.cloture          noun         conclusion
combination.melange         noun         combination
supply.livraison            noun         supply
profile.visibilite          noun         profile
liquid_assets.liquidite     noun         liquid assets:plural:measure
lawfulness.legalite         noun         lawfulness:mass
setting.fixation            noun         setting:mass
fastener.fixation           noun         fastener ; binding
motto.slogan_2              noun         motto
scene.theatre               noun         scene
planning.amenagement        noun         planning:mass ; layout
adjustment.amenagement      noun         adjustment
regional_planning.amenagement_du_territoire noun         regional planning:mass
support.accompagnement      noun         support:mass
fellow_citizen.compatriote  noun         fellow citizen
indulgence.complaisance     noun         indulgence:mass
flag_of_convenience.pavillon_de_complaisance noun         flag* of convenience
bike.bicyclette             noun         bike
replacement.substitution    noun         replacement
failure.manquement          noun         failure ; shortcoming
market.debouche             noun         market
balance.balance             noun         balance
recovery.reconstitution     noun         recovery ; rebuilding:mass
re_enactment.reconstitution noun         re-enactment
employee.collaborateur      noun         employee ; staff member
assistant.collaborateur     noun         assistant ; contributor
supervisor.controleur       noun         supervisor ; auditor
religion.culte              noun         religion
practicability.faisabilite  noun         practicability:mass
opposite_number.homologue   noun         opposite number
spectrum.gamme              noun         spectrum
vending_machine.distributeur noun         vending machine
dealer.distributeur         noun         dealer
host.multitude              noun         host
conciliation.mediation_2    noun         conciliation:mass
lane.file                   noun         lane
queue.file                  noun         queue
enemy.adversaire            noun         enemy
attitude.mentalite          noun         attitude
frankness.franchise         noun         frankness:mass ; candor:mass
shortcoming.carence         noun         shortcoming ; weakness
seniors.aine                noun         seniors:plural
sending.envoi               noun         sending:mass ; dispatch
aim.finalite                noun         aim
job.metier                  noun         job
skill.aptitude              noun         skill
stimulus.stimulant          noun         stimulus:plural=stimuli ; incentive
secondment.detachement      noun         secondment
assembly.rassemblement      noun         assembly
crockery.vaisselle          noun         crockery:mass ; tableware:mass
drawback.desavantage        noun         drawback
clash.confrontation         noun         clash
sample.prelevement          noun         sample
deduction.prelevement       noun         deduction:measure ; direct debit:measure
flood.afflux                noun         flood ; flow
fire_hose.lance_d_incendie  noun         fire hose
prolongation.prolongation   noun         prolongation
allocation.affectation      noun         allocation ; appropriation
treatment.therapie          noun         treatment
mining.extraction           noun         mining:mass
taboo.interdit              noun         taboo ; prohibition
spare_wheel.roue_de_secours noun         spare wheel
delivery.delivrance         noun         delivery
escalation.intensification  noun         escalation
tenet.doctrine              noun         tenet
decline.regression          noun         decline ; step* backwards
safe.coffre                 noun         safe
dispute.querelle            noun         dispute ; argument
company.firme               noun         company
security.valeur_mobiliere   noun         security:measure
homeland.pays_natal         noun         homeland
association.groupement      noun         association ; group
blow.revers                 noun         blow
lapel.revers                noun         lapel
search.quete                noun         search
collection.quete            noun         collection
charging.tarification       noun         charging:mass
bathing.baignade            noun         bathing:mass
pessimist.pessimiste        noun         pessimist
influence.rayonnement       noun         influence:mass
prize.recompense            noun         prize
easing.assouplissement      noun         easing:mass
characteristic.particularite noun         characteristic ; particularity
business.business           noun         business:mass
incident.episode            noun         incident
removal.eloignement         noun         removal ; deportation
distance.eloignement        noun         distance ; estrangement:mass
gentleness.douceur          noun         gentleness:mass ; softness:mass
mildness.douceur            noun         mildness:mass
posting.affichage           noun         posting:mass
manners.tenue               noun         manners:plural
divorcee.divorce            noun         divorcee
recovery.valorisation       noun         recovery:mass
promotion.valorisation      noun         promotion ; enhancement
stocktaking.inventaire      noun         stocktaking:mass ; list
appellant.appelant          noun         appellant
interdependency.interdependance noun         interdependency
livelihood.moyen_de_subsistance noun         livelihood
cure_all.panacee            noun         cure-all
leaflet.brochure            noun         leaflet
gout.goutte                 noun         gout:mass
mic.micro                   noun         mic ; mike
channel.circuit             noun         channel
inflexibility.rigidite      noun         inflexibility:mass
honesty.sincerite           noun         honesty:mass
powerlessness.impuissance   noun         powerlessness:mass
outcome.aboutissement       noun         outcome ; completion
precariousness.precarite    noun         precariousness:mass ; poverty:mass
counterfeiting.falsification noun         counterfeiting:mass ; tampering:mass
resistance_fighter.resistant noun         resistance fighter
equality.parite             noun         equality:mass ; gender balance:mass
player.protagoniste         noun         player ; main character
brochure.prospectus         noun         brochure
center.pole                 noun         center ; cluster
approval.assentiment        noun         approval:mass ; consent:mass
section.segment             noun         section
noise_pollution.nuisance_sonore noun         noise pollution:mass
restlessness.agitation      noun         restlessness:mass ; excitement:mass
catalytic_converter.catalyseur noun         catalytic converter
carbon_sink.puits_de_carbone noun         carbon sink
statement.enonce            noun         statement ; wording
retailer.commercant         noun         retailer
failure.dysfonctionnement   noun         failure ; failing
shortcoming.deficience      noun         shortcoming
department.rayon            noun         department
proliferation.multiplication noun         proliferation
malaise.malaise             noun         malaise:mass
weakness.fragilite          noun         weakness ; vulnerability
nothingness.neant           noun         nothingness:mass
mess.petrin                 noun         mess
reintegration.reinsertion   noun         reintegration:mass
tranche.tranche             noun         tranche:measure
pullover.pull               noun         pullover
