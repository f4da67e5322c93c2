# Nouns found missing by French frequency lists and by word alignment.
vizier.vizir                noun         vizir:masc
invective.invective         noun         invective:fem
antechamber.antichambre     noun         antichambre:fem
cabal.cabale                noun         cabale:fem
exasperation.exasperation   noun         exaspération:fem:mass
chemo.chimio                noun         chimio:fem:mass
divination.divination       noun         divination:fem:mass
interventionism.interventionnisme noun         interventionnisme:masc:mass
limestone_plateau.causse    noun         causse:masc
lymph_node.ganglion         noun         ganglion:masc
toy.joujou                  noun         joujou:masc
heredity.heredite           noun         hérédité:fem:mass
overconsumption.surconsommation noun         surconsommation:fem:mass
enormity.enormite           noun         énormité:fem:mass
millionth.millionieme       noun         millionième:masc:measure
crescendo.crescendo         noun         crescendo:masc
cetacean.cetace             noun         cétacé:masc
rheumatism.rhumatisme       noun         rhumatisme:masc:mass
demobilization.demobilisation noun         démobilisation:fem:mass
jihadist.jihadiste          noun         jihadiste:either
sparkling_wine.mousseux     noun         mousseux:masc:mass
savagery.sauvagerie         noun         sauvagerie:fem:mass
breaking_wave.deferlante    noun         déferlante:fem
stupidity.debilite          noun         débilité:fem:mass
cheese_shop.fromagerie      noun         fromagerie:fem
false_imprisonment.sequestration noun         séquestration:fem:mass
carbon_sequestration.sequestration_du_carbone noun         séquestration du carbone:fem:mass
terror.epouvante            noun         épouvante:fem:mass
postal_worker.postier       noun         postier:male ; postière:female
bum.clodo                   noun         clodo:either
underling.executant         noun         exécutant:male ; exécutante:female
scoundrel.crapule           noun         crapule:fem
single_seater.monoplace     noun         monoplace:fem
daughter_in_law.bru         noun         bru:fem
baldness.calvitie           noun         calvitie:fem:mass
myocardium.myocarde         noun         myocarde:masc
fountain_of_youth.fontaine_de_jouvence noun         fontaine de jouvence:fem
iniquity.iniquite           noun         iniquité:fem:mass
life_annuity.rente_viagere  noun         rente* viagère*:fem:measure
favela.favela               noun         favela:fem
gap.trouee                  noun         trouée:fem
carburetor.carburateur      noun         carburateur:masc
sea_spray.embrun            noun         embrun:masc:plural
photocopier.photocopieur    noun         photocopieur:masc
conclave.conclave           noun         conclave:masc
drift_net.filet_derivant    noun         filet* dérivant*:masc
subcontracting.sous_traitance noun         sous-traitance:fem:mass
duma.douma                  noun         douma:fem
walk_in_closet.dressing     noun         dressing:masc
exemplary_conduct.exemplarite noun         exemplarité:fem:mass
dust_jacket.jaquette        noun         jaquette:fem
obsolescence.obsolescence   noun         obsolescence:fem:mass
expiration_date.date_de_peremption noun         date de péremption:fem:time
monkfish.lotte              noun         lotte:fem
phenomenology.phenomenologie noun         phénoménologie:fem:mass
rootedness.enracinement     noun         enracinement:masc:mass
focus.focalisation          noun         focalisation:fem:mass
steel_mill.acierie          noun         aciérie:fem
ilk.acabit                  noun         acabit:masc
cosmonaut.cosmonaute        noun         cosmonaute:either
ripening.affinage           noun         affinage:masc:mass
groupie.groupie             noun         groupie:fem
jailer.geolier              noun         geôlier:male ; geôlière:female
biceps.biceps               noun         biceps:masc
castration.castration       noun         castration:fem:mass
dovecote.colombier          noun         colombier:masc
confessor.confesseur        noun         confesseur:masc
dingo.dingo                 noun         dingo:masc
ibis.ibis                   noun         ibis:masc
orgy.partouze               noun         partouze:fem
promontory.promontoire      noun         promontoire:masc
rift.rift                   noun         rift:masc
rosette.rosette             noun         rosette:fem
tavern_keeper.tavernier     noun         tavernier:male ; tavernière:female
victimization.victimisation noun         victimisation:fem:mass
miniskirt.minijupe          noun         minijupe:fem
renegotiation.renegociation noun         renégociation:fem
volleyball.volleyball       noun         volleyball:masc:mass
video_recorder.magnetoscope noun         magnétoscope:masc
chamois.chamois             noun         chamois:masc
cleaner.nettoyeur           noun         nettoyeur:male ; nettoyeuse:female
cheesemaker.fromager        noun         fromager:male ; fromagère:female
visor.visiere               noun         visière:fem
harpoon.harpon              noun         harpon:masc
acrobatic_feat.acrobatie    noun         acrobatie:fem
perplexity.perplexite       noun         perplexité:fem:mass
strap.laniere               noun         lanière:fem
digging.creusement          noun         creusement:masc:mass
popular_vote.votation       noun         votation:fem
appendicitis.appendicite    noun         appendicite:fem:mass
harmonica.harmonica         noun         harmonica:masc
reconfiguration.recomposition noun         recomposition:fem
laxative.laxatif            noun         laxatif:masc:mass
goad.aiguillon              noun         aiguillon:masc
carbide.carbure             noun         carbure:masc:mass
classicism.classicisme      noun         classicisme:masc:mass
curling.curling             noun         curling:masc:mass
diminutive.diminutif        noun         diminutif:masc
femur.femur                 noun         fémur:masc
gravitation.gravitation     noun         gravitation:fem:mass
grayness.grisaille          noun         grisaille:fem:mass
persimmon.kaki              noun         kaki:masc
fart.prout                  noun         prout:masc
sepulcher.sepulcre          noun         sépulcre:masc
city_official.edile         noun         édile:masc
institutionalization.institutionnalisation noun         institutionnalisation:fem:mass
stuntman.cascadeur          noun         cascadeur:male ; cascadeuse:female
longboat.chaloupe           noun         chaloupe:fem
pomp.apparat                noun         apparat:masc:mass
equipment.appareillage      noun         appareillage:masc:mass
banditry.banditisme         noun         banditisme:masc:mass
sheepfold.bergerie          noun         bergerie:fem
canonization.canonisation   noun         canonisation:fem
costing.chiffrage           noun         chiffrage:masc:mass
elation.exaltation          noun         exaltation:fem:mass
wheat.froment               noun         froment:masc:mass
unavailability.indisponibilite noun         indisponibilité:fem:mass
mallet.maillet              noun         maillet:masc
scientology.scientologie    noun         scientologie:fem:mass
crayfish.ecrevisse          noun         écrevisse:fem
extravagance.extravagance   noun         extravagance:fem:mass
minaret.minaret             noun         minaret:masc
heartbreak.dechirement      noun         déchirement:masc:mass
sidekick.comparse           noun         comparse:either
powder_keg.poudriere        noun         poudrière:fem
little_house.maisonnette    noun         maisonnette:fem
camcorder.camescope         noun         caméscope:masc
horsehair.crin              noun         crin:masc:mass
flotilla.flottille          noun         flottille:fem
precipice.precipice         noun         précipice:masc
banana_tree.bananier        noun         bananier:masc
biosphere.biosphere         noun         biosphère:fem
grass_snake.couleuvre       noun         couleuvre:fem
instrumentalist.instrumentiste noun         instrumentiste:either
kalashnikov.kalachnikov     noun         kalachnikov:fem
hypochondriac.hypocondriaque noun         hypocondriaque:either
music_video.videoclip       noun         vidéoclip:masc
mysteries.arcane            noun         arcane:masc:plural
hallmark.poincon            noun         poinçon:masc
antivirus.antivirus         noun         antivirus:masc
hunchback.bossu             noun         bossu:male ; bossue:female
harpsichord.clavecin        noun         clavecin:masc
exegesis.exegese            noun         exégèse:fem:mass
pants.froc                  noun         froc:masc:singular
ermine.hermine              noun         hermine:fem
hemoglobin.hemoglobine      noun         hémoglobine:fem:mass
quinoa.quinoa               noun         quinoa:masc:mass
thyme.thym                  noun         thym:masc:mass
spine.echine                noun         échine:fem
anagram.anagramme           noun         anagramme:fem
rolling.roulis              noun         roulis:masc:mass
juggler.jongleur            noun         jongleur:male ; jongleuse:female
irritation.enervement       noun         énervement:masc:mass
pollster.sondeur            noun         sondeur:male ; sondeuse:female
fingerless_glove.mitaine    noun         mitaine:fem
input.intrant               noun         intrant:masc:mass
term_of_office.mandature    noun         mandature:fem:time
pillory.pilori              noun         pilori:masc
solicitude.sollicitude      noun         sollicitude:fem:mass
set_square.equerre          noun         équerre:fem
quantification.quantification noun         quantification:fem:mass
udder.mamelle               noun         mamelle:fem
bulrush.jonc                noun         jonc:masc
desertion.desertion         noun         désertion:fem
assessor.assesseur          noun         assesseur:masc
stalinism.stalinisme        noun         stalinisme:masc:mass
technical_nature.technicite noun         technicité:fem:mass
infamy.infamie              noun         infamie:fem:mass
centaur.centaure            noun         centaure:masc
storefront.devanture        noun         devanture:fem
harmfulness.nocivite        noun         nocivité:fem:mass
silliness.niaiserie         noun         niaiserie:fem:mass
charade.charade             noun         charade:fem
apse.abside                 noun         abside:fem
absolution.absolution       noun         absolution:fem:mass
president_of_the_bar.batonnier noun         bâtonnier:masc
easel.chevalet              noun         chevalet:masc
cosplay.cosplay             noun         cosplay:masc:mass
cylinder_head.culasse       noun         culasse:fem
neck_brace.minerve          noun         minerve:fem
organist.organiste          noun         organiste:either
relay.relai                 noun         relai:masc
sacristy.sacristie          noun         sacristie:fem
escrow.sequestre            noun         séquestre:masc:mass
tuque.tuque                 noun         tuque:fem
lovemaking.ebat             noun         ébat:masc:plural
computerization.informatisation noun         informatisation:fem:mass
hyperbole.hyperbole         noun         hyperbole:fem
impoverishment.pauperisation noun         paupérisation:fem:mass
digression.digression       noun         digression:fem
co_author.coauteur          noun         coauteur:masc
conch.conque                noun         conque:fem
punnet.barquette            noun         barquette:fem
squaring_the_circle.quadrature_du_cercle noun         quadrature du cercle:fem:mass
strip.bandelette            noun         bandelette:fem
synthesizer.synthetiseur    noun         synthétiseur:masc
neo_nazi.neonazi_n          noun         néonazi:male ; néonazie:female
bunch.ramassis              noun         ramassis:masc
boatman.marinier            noun         marinier:masc
oilseed.oleagineux          noun         oléagineux:masc
plum_tree.prunier           noun         prunier:masc
progenitor.geniteur         noun         géniteur:male ; génitrice:female
scumbag.raclure             noun         raclure:fem
circumspection.circonspection noun         circonspection:fem:mass
lichen.lichen               noun         lichen:masc
naturist.naturiste          noun         naturiste:either
inviolability.inviolabilite noun         inviolabilité:fem:mass
mineralogy.mineralogie      noun         minéralogie:fem:mass
consumable.consommable      noun         consommable:masc
otherness.alterite          noun         altérité:fem:mass
astrophysics.astrophysique  noun         astrophysique:fem:mass
sideboard.bahut             noun         bahut:masc
barony.baronnie             noun         baronnie:fem
office_automation.bureautique noun         bureautique:fem:mass
wheelwright.charron         noun         charron:masc
anthology.florilege         noun         florilège:masc
indecency.indecence         noun         indécence:fem:mass
infinitive.infinitif        noun         infinitif:masc
numismatics.numismatique    noun         numismatique:fem:mass
funeral_oration.oraison_funebre noun         oraison* funèbre*:fem
towing.remorquage           noun         remorquage:masc:mass
semolina.semoule            noun         semoule:fem:mass
thesis_defense.soutenance   noun         soutenance:fem
trapeze.trapeze             noun         trapèze:masc
trapezoid.trapeze           noun         trapèze:masc
usufruct.usufruit           noun         usufruit:masc:mass
youtuber.youtubeur          noun         youtubeur:male ; youtubeuse:female
inexperience.inexperience   noun         inexpérience:fem:mass
fete.kermesse               noun         kermesse:fem
lute.luth                   noun         luth:masc
refoulement.refoulement     noun         refoulement:masc:mass
shareholding.actionnariat   noun         actionnariat:masc:mass
antithesis.antithese        noun         antithèse:fem
formalism.formalisme        noun         formalisme:masc:mass
profit_sharing.interessement noun         intéressement:masc:mass:measure
myopia.myopie               noun         myopie:fem:mass
earthwork.terrassement      noun         terrassement:masc:mass
non_existence.inexistence   noun         inexistence:fem:mass
bucket.godet                noun         godet:masc
dolmen.dolmen               noun         dolmen:masc
pre_eminence.preeminence    noun         prééminence:fem:mass
fugitive.fuyard             noun         fuyard:male ; fuyarde:female
radiator_hose.durite        noun         durite:fem
baritone.baryton            noun         baryton:masc
fracking.fracturation_hydraulique noun         fracturation* hydraulique*:fem:mass
humus.humus                 noun         humus:masc:mass
agronomy.agronomie          noun         agronomie:fem:mass
horsewoman.amazone          noun         amazone:fem
shine.brillance             noun         brillance:fem:mass
coriander.coriandre         noun         coriandre:fem:mass
tax_exemption.defiscalisation noun         défiscalisation:fem:mass
judoka.judoka               noun         judoka:either
misanthrope.misanthrope     noun         misanthrope:either
mechanic.mecano             noun         mécano:masc
ornamentation.ornementation noun         ornementation:fem:mass
hater.rageux                noun         rageux:masc
ghost.revenant              noun         revenant:masc
siphon.siphon               noun         siphon:masc
teleportation.teleportation noun         téléportation:fem:mass
machining.usinage           noun         usinage:masc:mass
emptiness.vacuite           noun         vacuité:fem:mass
penitent.penitent           noun         pénitent:male ; pénitente:female
reminiscence.reminiscence   noun         réminiscence:fem
co_production.coproduction  noun         coproduction:fem
dread.hantise               noun         hantise:fem:mass
locomotion.locomotion       noun         locomotion:fem:mass
lyricism.lyrisme            noun         lyrisme:masc:mass
silence.mutisme             noun         mutisme:masc:mass
salaried_employment.salariat noun         salariat:masc:mass
parliamentarism.parlementarisme noun         parlementarisme:masc:mass
inventiveness.inventivite   noun         inventivité:fem:mass
rocker.rocker               noun         rocker:masc
tannin.tanin                noun         tanin:masc:mass
fighting_spirit.combativite noun         combativité:fem:mass
bloodbath.hecatombe         noun         hécatombe:fem
ineligibility.ineligibilite noun         inéligibilité:fem:mass
thrombosis.thrombose        noun         thrombose:fem:mass
unicycle.monocycle          noun         monocycle:masc
flight_crew.personnel_navigant noun         personnel* navigant*:masc
anachronism.anachronisme    noun         anachronisme:masc
dissonance.dissonance       noun         dissonance:fem:mass
salt_shaker.saliere         noun         salière:fem
rose_window.rosace          noun         rosace:fem
fattening.engraissement     noun         engraissement:masc:mass
sequencing.sequencage       noun         séquençage:masc:mass
confetti.confetti           noun         confetti:masc:plural
spoon.cuiller               noun         cuiller:fem
receipt.recepisse           noun         récépissé:masc
self_financing.autofinancement noun         autofinancement:masc:mass
criminalization.criminalisation noun         criminalisation:fem:mass
silt.limon                  noun         limon:masc:mass
bismuth.bismuth             noun         bismuth:masc:mass
whiteness.blancheur         noun         blancheur:fem:mass
valve.clapet                noun         clapet:masc
encyclical.encyclique       noun         encyclique:fem
baby_carriage.landau        noun         landau:masc
obstetrics.obstetrique      noun         obstétrique:fem:mass
jackpot.pactole             noun         pactole:masc:measure
epitaph.epitaphe            noun         épitaphe:fem
compartmentalization.cloisonnement noun         cloisonnement:masc:mass
perversity.perversite       noun         perversité:fem:mass
casualness.desinvolture     noun         désinvolture:fem:mass
delivery.arrivage           noun         arrivage:masc
rectum.rectum               noun         rectum:masc
aerobatics.voltige          noun         voltige:fem:mass
screed.chape                noun         chape:fem
latecomer.retardataire      noun         retardataire:either
muscle_tone.tonus           noun         tonus:masc:mass
telepathy.telepathie        noun         télépathie:fem:mass
tobacconist.buraliste       noun         buraliste:either
street_vendor.camelot       noun         camelot:masc
monarchist.monarchiste      noun         monarchiste:either
baboon.babouin              noun         babouin:masc
xenon.xenon                 noun         xénon:masc:mass
moralist.moraliste          noun         moraliste:either
opulence.opulence           noun         opulence:fem:mass
decontamination.decontamination noun         décontamination:fem:mass
imminence.imminence         noun         imminence:fem:mass
pet_shop.animalerie         noun         animalerie:fem
memorization.memorisation   noun         mémorisation:fem:mass
quadrilateral.quadrilatere  noun         quadrilatère:masc
tetanus.tetanos             noun         tétanos:masc:mass
ins_and_outs.tenants_et_aboutissants noun         tenants et aboutissants:masc:plural
categorization.categorisation noun         catégorisation:fem:mass
nudist.nudiste              noun         nudiste:either
opponent.contradicteur      noun         contradicteur:male ; contradictrice:female
partygoer.fetard            noun         fêtard:male ; fêtarde:female
carthusian.chartreux        noun         chartreux:masc
container.contenant         noun         contenant:masc
discography.discographie    noun         discographie:fem
filmography.filmographie    noun         filmographie:fem
glyphosate.glyphosate       noun         glyphosate:masc:mass
hosting_provider.hebergeur  noun         hébergeur:masc
sourdough.levain            noun         levain:masc:mass
lupin.lupin                 noun         lupin:masc
liar.mytho                  noun         mytho:either
panini.panini               noun         panini:masc
party.teuf                  noun         teuf:fem
titration.titrage           noun         titrage:masc:mass
ladykiller.tombeur          noun         tombeur:masc
fetishist.fetichiste        noun         fétichiste:either
damnation.damnation         noun         damnation:fem:mass
unworthiness.indignite      noun         indignité:fem:mass
strangeness.etrangete       noun         étrangeté:fem:mass
bomb_disposal_expert.demineur noun         démineur:masc
scrubland.garrigue          noun         garrigue:fem:mass
hunting_with_hounds.chasse_a_courre noun         chasse à courre:fem:mass
slide.glissade              noun         glissade:fem
laundromat.laverie          noun         laverie:fem
potato_gratin.gratin_dauphinois noun         gratin* dauphinois*:masc:mass
chauvinism.chauvinisme      noun         chauvinisme:masc:mass
grilled_meat.grillade       noun         grillade:fem:plural ; grillade:fem:mass
menhir.menhir               noun         menhir:masc
informal_talk.causerie      noun         causerie:fem
deceit.fourberie            noun         fourberie:fem:mass
arabesque.arabesque         noun         arabesque:fem
bivouac.bivouac             noun         bivouac:masc
chihuahua.chihuahua         noun         chihuahua:masc
doctoral_student.doctorant  noun         doctorant:male ; doctorante:female
excommunication.excommunication noun         excommunication:fem
paleontology.paleontologie  noun         paléontologie:fem:mass
burp.rot                    noun         rot:masc
defect.tare                 noun         tare:fem
torpor.torpeur              noun         torpeur:fem:mass
transcendence.transcendance noun         transcendance:fem:mass
sensual_pleasure.volupte    noun         volupté:fem:mass
epistemology.epistemologie  noun         épistémologie:fem:mass
throes.affres               noun         affres:fem:plural
peddler.colporteur          noun         colporteur:male ; colporteuse:female
welfare_dependency.assistanat noun         assistanat:masc:mass
leather_goods.maroquinerie  noun         maroquinerie:fem:singular
rural_life.ruralite         noun         ruralité:fem:mass
decriminalization.depenalisation noun         dépénalisation:fem:mass
cherub.cherubin             noun         chérubin:masc
apothecary.apothicaire      noun         apothicaire:masc
skinhead.skinhead           noun         skinhead:either
poser.poseur                noun         poseur:male ; poseuse:female
voluntarism.volontarisme    noun         volontarisme:masc:mass
gilding.dorure              noun         dorure:fem:mass
intelligentsia.intelligentsia noun         intelligentsia:fem
parallelism.parallelisme    noun         parallélisme:masc:mass
rogue.filou                 noun         filou:masc
insignificance.insignifiance noun         insignifiance:fem:mass
trifle.broutille            noun         broutille:fem
ontology.ontologie          noun         ontologie:fem
bibliophile.bibliophile     noun         bibliophile:either
contingency.contingence     noun         contingence:fem
lethargy.lethargie          noun         léthargie:fem:mass
abbey_church.abbatiale      noun         abbatiale:fem
harlequin.arlequin          noun         arlequin:masc
blowtorch.chalumeau         noun         chalumeau:masc
chaplain.chapelain          noun         chapelain:masc
chocolate_factory.chocolaterie noun         chocolaterie:fem
commandery.commanderie      noun         commanderie:fem
dojo.dojo                   noun         dojo:masc
unveiling.devoilement       noun         dévoilement:masc:mass
libertinism.libertinage     noun         libertinage:masc:mass
melodrama.melo              noun         mélo:masc
wicker.osier                noun         osier:masc:mass
transept.transept           noun         transept:masc
special_effect.trucage      noun         trucage:masc
rigging.trucage             noun         trucage:masc:mass
typhus.typhus               noun         typhus:masc:mass
hatter.chapelier            noun         chapelier:male ; chapelière:female
paprika.paprika             noun         paprika:masc:mass
glazing.vitrage             noun         vitrage:masc:mass
pruning.elagage             noun         élagage:masc:mass
disavowal.desaveu           noun         désaveu:masc
misguided_ways.errement     noun         errement:masc:plural
jute.jute                   noun         jute:masc:mass
lingua_franca.lingua_franca noun         lingua franca:fem
oligopoly.oligopole         noun         oligopole:masc
falseness.faussete          noun         fausseté:fem:mass
refinancing.refinancement   noun         refinancement:masc:mass
alveolus.alveole            noun         alvéole:fem
ambivalence.ambivalence     noun         ambivalence:fem:mass
mechanization.mecanisation  noun         mécanisation:fem:mass
hearse.corbillard           noun         corbillard:masc
substitute.ersatz           noun         ersatz:masc
solemnity.solennite         noun         solennité:fem:mass
raid.razzia                 noun         razzia:fem
music_lover.melomane        noun         mélomane:either
cirrhosis.cirrhose          noun         cirrhose:fem:mass
reliquary.reliquaire        noun         reliquaire:masc
desecration.profanation     noun         profanation:fem
phoneme.phoneme             noun         phonème:masc
harbinger.signe_annonciateur noun         signe* annonciateur*:masc
absinthe.absinthe           noun         absinthe:fem:mass
aorta.aorte                 noun         aorte:fem
arena.arena                 noun         aréna:masc
cardiology.cardiologie      noun         cardiologie:fem:mass
rump.croupe                 noun         croupe:fem
tailcoat.frac               noun         frac:masc
grass.graminee              noun         graminée:fem
mandolin.mandoline          noun         mandoline:fem
pastis.pastis               noun         pastis:masc:mass
rock_star.rockstar          noun         rockstar:fem
hourglass.sablier           noun         sablier:masc
grape_harvest.vendange      noun         vendange:fem
pygmy.pygmee                noun         pygmée:either
palpitation.palpitation     noun         palpitation:fem
boarding.abordage           noun         abordage:masc:mass
naivety.candeur             noun         candeur:fem:mass
digitization.dematerialisation noun         dématérialisation:fem:mass
excess.demesure             noun         démesure:fem:mass
tourniquet.garrot           noun         garrot:masc
matador.matador             noun         matador:masc
self_help.autoassistance    noun         autoassistance:fem:mass
patenting.brevetage         noun         brevetage:masc:mass
europeanization.europeanisation noun         européanisation:fem:mass
euroscepticism.euroscepticisme noun         euroscepticisme:masc:mass
longliner.palangrier        noun         palangrier:masc
ferry.transbordeur          noun         transbordeur:masc ; traversier:masc
hiccup.couac                noun         couac:masc
ethnologist.ethnologue      noun         ethnologue:either
coloring.coloriage          noun         coloriage:masc:mass
juice.suc                   noun         suc:masc:mass
prowler.rodeur              noun         rôdeur:male ; rôdeuse:female
destitution.indigence       noun         indigence:fem:mass
trade_wind.alize            noun         alizé:masc
cryptography.cryptographie  noun         cryptographie:fem:mass
land_grabbing.accaparement_des_terres noun         accaparement des terres:masc:mass
monopolization.accaparement noun         accaparement:masc:mass
encephalitis.encephalite    noun         encéphalite:fem:mass
reforestation.reboisement   noun         reboisement:masc:mass
throng.cohue                noun         cohue:fem
macaque.macaque             noun         macaque:masc
sea_urchin.oursin           noun         oursin:masc
avarice.avarice             noun         avarice:fem:mass
misfortune.infortune        noun         infortune:fem
pacifism.pacifisme          noun         pacifisme:masc:mass
free_hand.blanc_seing       noun         blanc-seing:masc
over_indebtedness.surendettement noun         surendettement:masc:mass
narrowness.etroitesse       noun         étroitesse:fem:mass
readjustment.reajustement   noun         réajustement:masc
excess_weight.surcharge_ponderale noun         surcharge* pondérale*:fem:mass
portable_music_player.baladeur noun         baladeur:masc
piastre.piastre             noun         piastre:fem:measure
chard.bette                 noun         bette:fem:mass
carafe.carafe               noun         carafe:fem
concierge_service.conciergerie noun         conciergerie:fem
dissection.dissection       noun         dissection:fem
withdrawal.desistement      noun         désistement:masc
embolism.embolie            noun         embolie:fem
exorcist.exorciste          noun         exorciste:either
paneling.lambris            noun         lambris:masc:mass
mother_of_pearl.nacre       noun         nacre:fem:mass
small_village.patelin       noun         patelin:masc
polemicist.polemiste        noun         polémiste:either
bra.soutif                  noun         soutif:masc
tutu.tutu                   noun         tutu:masc
channel_surfing.zapping     noun         zapping:masc:mass
mandible.mandibule          noun         mandibule:fem
ammonium.ammonium           noun         ammonium:masc:mass
switching.commutation       noun         commutation:fem:mass
splitting.dedoublement      noun         dédoublement:masc:mass
leprosy.lepre               noun         lèpre:fem:mass
moralization.moralisation   noun         moralisation:fem:mass
predation.predation         noun         prédation:fem:mass
individualization.individualisation noun         individualisation:fem:mass
alfalfa.luzerne             noun         luzerne:fem:mass
jolt.soubresaut             noun         soubresaut:masc
tall_order.gageure          noun         gageure:fem
sorbet.sorbet               noun         sorbet:masc
motorcycle.motocyclette     noun         motocyclette:fem
salamander.salamandre       noun         salamandre:fem
hassle.tracasserie          noun         tracasserie:fem
retaliation.retorsion       noun         rétorsion:fem:mass
telematics.telematique      noun         télématique:fem:mass
polystyrene.polystyrene     noun         polystyrène:masc:mass
sleeve.manchon              noun         manchon:masc
tonsil.amygdale             noun         amygdale:fem
camellia.camelia            noun         camélia:masc
ena_graduate.enarque        noun         énarque:either
hydrolysis.hydrolyse        noun         hydrolyse:fem:mass
generator.groupe_electrogene noun         groupe* électrogène*:masc
plowman.laboureur           noun         laboureur:masc
ignominy.ignominie          noun         ignominie:fem:mass
commodification.marchandisation noun         marchandisation:fem:mass
gall.fiel                   noun         fiel:masc:mass
facelift.lifting            noun         lifting:masc
nihilism.nihilisme          noun         nihilisme:masc:mass
submersion.submersion       noun         submersion:fem:mass
bike.becane                 noun         bécane:fem
cellulite.cellulite         noun         cellulite:fem:mass
composting.compostage       noun         compostage:masc:mass
inbreeding.consanguinite    noun         consanguinité:fem:mass
home_automation.domotique   noun         domotique:fem:mass
anthill.fourmiliere         noun         fourmilière:fem
mess.foutoir                noun         foutoir:masc
kippah.kippa                noun         kippa:fem
audio_feedback.larsen       noun         larsen:masc:mass
goldsmithing.orfevrerie     noun         orfèvrerie:fem:mass
esophagus.oesophage         noun         œsophage:masc
rusk.biscotte               noun         biscotte:fem
typhoid.typhoide            noun         typhoïde:fem:mass
colic.colique               noun         colique:fem:mass
regionalism.regionalisme    noun         régionalisme:masc:mass
disproportion.disproportion noun         disproportion:fem
pogrom.pogrom               noun         pogrom:masc
adductor.adducteur          noun         adducteur:masc
roll_of_fat.bourrelet       noun         bourrelet:masc
bolshevik.bolchevik         noun         bolchevik:masc
insert.insert               noun         insert:masc
mutineer.mutin              noun         mutin:masc
conifer.conifere            noun         conifère:masc
largesse.largesse           noun         largesse:fem:mass
base.soubassement           noun         soubassement:masc
dithering.tergiversation    noun         tergiversation:fem:mass ; atermoiement:masc:plural
autocrat.autocrate          noun         autocrate:either
covered_playground.preau    noun         préau:masc
falling_asleep.endormissement noun         endormissement:masc:mass
preponderance.preponderance noun         prépondérance:fem:mass
periodicity.periodicite     noun         périodicité:fem:mass
anglicism.anglicisme        noun         anglicisme:masc
apostate.apostat            noun         apostat:male ; apostate:female
oddball.energumene          noun         énergumène:either
shortening.raccourcissement noun         raccourcissement:masc:mass
albatross.albatros          noun         albatros:masc
boudoir.boudoir             noun         boudoir:masc
harlot.catin                noun         catin:fem
criminology.criminologie    noun         criminologie:fem:mass
francization.francisation   noun         francisation:fem:mass
gullet.gosier               noun         gosier:masc
gypsum.gypse                noun         gypse:masc:mass
hadith.hadith               noun         hadith:masc
spite.hargne                noun         hargne:fem:mass
isthmus.isthme              noun         isthme:masc
risotto.risotto             noun         risotto:masc
rotunda.rotonde             noun         rotonde:fem
melancholy.spleen           noun         spleen:masc:mass
tracksuit.survetement       noun         survêtement:masc
burial_mound.tumulus        noun         tumulus:masc
particularism.particularisme noun         particularisme:masc
surge.deferlement           noun         déferlement:masc
lack_of_privacy.promiscuite noun         promiscuité:fem:mass
pimping.proxenetisme        noun         proxénétisme:masc:mass
snot.morve                  noun         morve:fem:mass
imputation.imputation       noun         imputation:fem
almond_tree.amandier        noun         amandier:masc
inhumanity.inhumanite       noun         inhumanité:fem:mass
biocide.biocide             noun         biocide:masc:mass
half_century.demi_siecle    noun         demi-siècle:masc:time
overregulation.surreglementation noun         surréglementation:fem:mass
hoop.arceau                 noun         arceau:masc
sloe.prunelle               noun         prunelle:fem
anticoagulant.anticoagulant noun         anticoagulant:masc:mass
mooring.amarrage            noun         amarrage:masc:mass
cylinder.barillet           noun         barillet:masc
operetta.operette           noun         opérette:fem
anti_racism.antiracisme     noun         antiracisme:masc:mass
link.chainon                noun         chaînon:masc
parasol.ombrelle            noun         ombrelle:fem
cosine.cosinus              noun         cosinus:masc
verbatim_record.verbatim    noun         verbatim:masc
photosynthesis.photosynthese noun         photosynthèse:fem:mass
superstructure.superstructure noun         superstructure:fem
sedimentation.sedimentation noun         sédimentation:fem:mass
progressivity.progressivite noun         progressivité:fem:mass
pastiche.pastiche           noun         pastiche:masc
cantata.cantate             noun         cantate:fem
change_of_scenery.depaysement noun         dépaysement:masc
innkeeper.aubergiste        noun         aubergiste:either
hazing.bizutage             noun         bizutage:masc:mass
cantonment.cantonnement     noun         cantonnement:masc
condom.condom               noun         condom:masc
dramaturgy.dramaturgie      noun         dramaturgie:fem:mass
elite.gotha                 noun         gotha:masc
harki.harki                 noun         harki:masc
hymen.hymen                 noun         hymen:masc
schoolteacher.instit        noun         instit:either
mimicry.mimetisme           noun         mimétisme:masc:mass
anointing.onction           noun         onction:fem
eye_doctor.ophtalmo         noun         ophtalmo:either
orangery.orangerie          noun         orangerie:fem
osmosis.osmose              noun         osmose:fem:mass
fellow.quidam               noun         quidam:masc
rillettes.rillettes         noun         rillettes:fem:plural
brook.ru                    noun         ru:masc
recitation.recitation       noun         récitation:fem
rhinestone.strass           noun         strass:masc
relic.survivance            noun         survivance:fem
spreading.epandage          noun         épandage:masc:mass
mountain_pasture.alpage     noun         alpage:masc
raw_vegetables.crudite      noun         crudité:fem:plural
paleontologist.paleontologue noun         paléontologue:either
adjuvant.adjuvant           noun         adjuvant:masc:mass
ski_area.domaine_skiable    noun         domaine* skiable*:masc
decay.deliquescence         noun         déliquescence:fem:mass
fructose.fructose           noun         fructose:masc:mass
universalism.universalisme  noun         universalisme:masc:mass
electrolysis.electrolyse    noun         électrolyse:fem:mass
jinn.djinn                  noun         djinn:masc
tadpole.tetard              noun         têtard:masc
ligature.ligature           noun         ligature:fem
self_censorship.autocensure noun         autocensure:fem:mass
timer.programmateur         noun         programmateur:masc
conformation.conformation   noun         conformation:fem
moaner.raleur               noun         râleur:male ; râleuse:female
viewing.visionnement        noun         visionnement:masc:mass
denunciation.delation       noun         délation:fem:mass
whiff.effluve               noun         effluve:masc:mass
hiatus.hiatus               noun         hiatus:masc
permeability.permeabilite   noun         perméabilité:fem:mass
narrowing.retrecissement    noun         rétrécissement:masc:mass
aphorism.aphorisme          noun         aphorisme:masc
collapse.ecroulement        noun         écroulement:masc
ratings.audimat             noun         audimat:masc:singular
bazooka.bazooka             noun         bazooka:masc
bimbo.bimbo                 noun         bimbo:fem
mutt.cabot                  noun         cabot:masc
cremation.cremation         noun         crémation:fem
snow_removal.deneigement    noun         déneigement:masc:mass
beautician.estheticien      noun         esthéticien:male ; esthéticienne:female
diesel.gasoil               noun         gasoil:masc:mass
lip_gloss.gloss             noun         gloss:masc:mass
gudgeon.goujon              noun         goujon:masc
invisibility.invisibilite   noun         invisibilité:fem:mass
merguez_sausage.merguez     noun         merguez:fem
muslin.mousseline           noun         mousseline:fem:mass
mysticism.mysticisme        noun         mysticisme:masc:mass
permaculture.permaculture   noun         permaculture:fem:mass
boor.rustre                 noun         rustre:either
rut.rut                     noun         rut:masc
redeemer.redempteur         noun         rédempteur:male ; rédemptrice:female
seminarian.seminariste      noun         séminariste:masc
trachea.trachee             noun         trachée:fem
trisomy.trisomie            noun         trisomie:fem:mass
swirl.volute                noun         volute:fem
superficiality.superficialite noun         superficialité:fem:mass
cronyism.copinage           noun         copinage:masc:mass
amphora.amphore             noun         amphore:fem
smallness.petitesse         noun         petitesse:fem:mass
procrastination.procrastination noun         procrastination:fem:mass
pincers.tenaille            noun         tenaille:fem:plural
conflagration.embrasement   noun         embrasement:masc
extrapolation.extrapolation noun         extrapolation:fem
insemination.insemination   noun         insémination:fem:mass
drowsiness.somnolence       noun         somnolence:fem:mass
sulfide.sulfure             noun         sulfure:masc:mass
triumvirate.triumvirat      noun         triumvirat:masc
gullibility.credulite       noun         crédulité:fem:mass
fatalism.fatalisme          noun         fatalisme:masc:mass
pain_in_the_ass.chieur      noun         chieur:male ; chieuse:female
diuretic.diuretique         noun         diurétique:masc:mass
incrimination.incrimination noun         incrimination:fem:mass
shallot.echalote            noun         échalote:fem
exuberance.exuberance       noun         exubérance:fem:mass
retroactivity.retroactivite noun         rétroactivité:fem:mass
tannery.tannerie            noun         tannerie:fem
expatriation.expatriation   noun         expatriation:fem:mass
hybridization.hybridation   noun         hybridation:fem:mass
porosity.porosite           noun         porosité:fem:mass
crowd.attroupement          noun         attroupement:masc
pitcher.broc                noun         broc:masc
laundry_room.buanderie      noun         buanderie:fem
refreshment_stand.buvette   noun         buvette:fem
ethnography.ethnographie    noun         ethnographie:fem:mass
festivalgoer.festivalier    noun         festivalier:male ; festivalière:female
cross_country_skier.fondeur noun         fondeur:male ; fondeuse:female
futsal.futsal               noun         futsal:masc:mass
gynecology.gynecologie      noun         gynécologie:fem:mass
wintering.hivernage         noun         hivernage:masc:mass
intercession.intercession   noun         intercession:fem:mass
liquidator.liquidateur      noun         liquidateur:male ; liquidatrice:female
musculature.musculature     noun         musculature:fem:mass
napalm.napalm               noun         napalm:masc:mass
paintball.paintball         noun         paintball:masc:mass
pitch.poix                  noun         poix:fem:mass
shogun.shogun               noun         shogun:masc
music_theory.solfege        noun         solfège:masc:mass
statuary.statuaire          noun         statuaire:fem:mass
tarsus.tarse                noun         tarse:masc
shearing.tonte              noun         tonte:fem:mass
fan.ventilo                 noun         ventilo:masc
geranium.geranium           noun         géranium:masc
flamingo.flamant            noun         flamant:masc ; flamant* rose*:masc
inflorescence.inflorescence noun         inflorescence:fem
despotism.despotisme        noun         despotisme:masc:mass
dunce.cancre                noun         cancre:masc
pillowcase.taie_d_oreiller  noun         taie d'oreiller:fem ; taie:fem
tact.doigte                 noun         doigté:masc:mass
manichaeism.manicheisme     noun         manichéisme:masc:mass
repulsion.repulsion         noun         répulsion:fem:mass
vicissitude.vicissitude     noun         vicissitude:fem
sweet_talk.baratin          noun         baratin:masc:mass
snowmobile.motoneige        noun         motoneige:fem
octogenarian.octogenaire    noun         octogénaire:either
chocolatier.chocolatier     noun         chocolatier:male ; chocolatière:female
exacerbation.exacerbation   noun         exacerbation:fem
corrigendum.corrigendum     noun         corrigendum:masc
flogging.flagellation       noun         flagellation:fem:mass
thermos.thermos             noun         thermos:masc
bicentennial.bicentenaire   noun         bicentenaire:masc
bobsleigh.bobsleigh         noun         bobsleigh:masc:mass
ceremonial.ceremonial       noun         cérémonial:masc
canvassing.demarchage       noun         démarchage:masc:mass
frenzy.emballement          noun         emballement:masc:mass
baptismal_font.fonts_baptismaux noun         fonts baptismaux:masc:plural
squalor.insalubrite         noun         insalubrité:fem:mass
lifting.levage              noun         levage:masc:mass
bombardment.matraquage      noun         matraquage:masc:mass
open_secret.secret_de_polichinelle noun         secret de polichinelle:masc
bestiary.bestiaire          noun         bestiaire:masc
biopic.biopic               noun         biopic:masc
checkbook.chequier          noun         chéquier:masc
cement_plant.cimenterie     noun         cimenterie:fem
bugle.clairon               noun         clairon:masc
roofer.couvreur             noun         couvreur:masc
watercress.cresson          noun         cresson:masc:mass
droppings.dejection         noun         déjection:fem:plural
hieroglyph.hieroglyphe      noun         hiéroglyphe:masc
invincibility.invincibilite noun         invincibilité:fem:mass
katana.katana               noun         katana:masc
changing_table.table_a_langer noun         table à langer:fem
enema.lavement              noun         lavement:masc
mole.mole                   noun         mole:fem:measure
motor_skills.motricite      noun         motricité:fem:mass:singular
novitiate.noviciat          noun         noviciat:masc:time
obelisk.obelisque           noun         obélisque:masc
pathos.pathos               noun         pathos:masc:mass
plasticity.plasticite       noun         plasticité:fem:mass
cheekbone.pommette          noun         pommette:fem
peregrination.peregrination noun         pérégrination:fem
redistricting.redecoupage   noun         redécoupage:masc:mass
satiety.satiete             noun         satiété:fem:mass
semite.semite               noun         sémite:either
leading_authority.sommite   noun         sommité:fem
harshness.rudesse           noun         rudesse:fem:mass
snobbery.snobisme           noun         snobisme:masc:mass
sleepwalker.somnambule      noun         somnambule:either
decontamination.depollution noun         dépollution:fem:mass
slavery.esclavagisme        noun         esclavagisme:masc:mass
glorification.glorification noun         glorification:fem:mass
immorality.immoralite       noun         immoralité:fem:mass
rhubarb.rhubarbe            noun         rhubarbe:fem:mass
condemnation.vindicte       noun         vindicte:fem:mass
geyser.geyser               noun         geyser:masc
disenchantment.desenchantement noun         désenchantement:masc:mass
singer_songwriter.chansonnier noun         chansonnier:male ; chansonnière:female
thief.larron                noun         larron:masc
addiction.assuetude         noun         assuétude:fem
outcast.reprouve            noun         réprouvé:male ; réprouvée:female
creaking.grincement         noun         grincement:masc:mass
ablution.ablution           noun         ablution:fem
headache.cephalee           noun         céphalée:fem
quintal.quintal             noun         quintal:masc:measure
bullying.brimade            noun         brimade:fem:plural
convict.forcat              noun         forçat:masc
phone_book.bottin           noun         bottin:masc
moped.mobylette             noun         mobylette:fem
trumpeter.trompettiste      noun         trompettiste:either
alluvium.alluvion           noun         alluvion:fem:plural
weightlessness.apesanteur   noun         apesanteur:fem:mass
paraphernalia.attirail      noun         attirail:masc:mass
herbivore.herbivore         noun         herbivore:masc
mufti.mufti                 noun         mufti:masc
mute.sourdine               noun         sourdine:fem
subjugation.assujettissement noun         assujettissement:masc:mass
aggregator.agregateur       noun         agrégateur:masc
non_voter.abstentionniste   noun         abstentionniste:either
subsidence.affaissement     noun         affaissement:masc:mass
sinkhole.aven               noun         aven:masc
civility.civilite           noun         civilité:fem:mass
diffraction.diffraction     noun         diffraction:fem:mass
exorcism.exorcisme          noun         exorcisme:masc
horse_drawn_cab.fiacre      noun         fiacre:masc
hypothermia.hypothermie     noun         hypothermie:fem:mass
ingratitude.ingratitude     noun         ingratitude:fem:mass
molasses.melasse            noun         mélasse:fem:mass
menagerie.menagerie         noun         ménagerie:fem
loincloth.pagne             noun         pagne:masc
paving.pavage               noun         pavage:masc:mass
rectitude.rectitude         noun         rectitude:fem:mass
altarpiece.retable          noun         retable:masc
refraction.refraction       noun         réfraction:fem:mass
tightening.serrage          noun         serrage:masc:mass
sommelier.sommelier         noun         sommelier:male ; sommelière:female
refocusing.recentrage       noun         recentrage:masc:mass
transshipment.transbordement noun         transbordement:masc:mass
apricot_tree.abricotier     noun         abricotier:masc
backgammon.backgammon       noun         backgammon:masc:mass
shopkeeper.boutiquier       noun         boutiquier:male ; boutiquière:female
lemon_tree.citronnier       noun         citronnier:masc
croaking.coassement         noun         coassement:masc:mass
costume_ball.bal_costume    noun         bal* costumé*:masc
toothpick.cure_dent         noun         cure-dent:masc
half_bottle.demi_bouteille  noun         demi-bouteille:fem
winner.gagneur              noun         gagneur:male ; gagneuse:female
kopeck.kopeck               noun         kopeck:masc:measure
werewolf.loup_garou         noun         loup-garou:masc
mahjong.mahjong             noun         mahjong:masc:mass
pot_holder.manique          noun         manique:fem
foul_mood.humeur_massacrante noun         humeur* massacrante*:fem
parallelogram.parallelogramme noun         parallélogramme:masc
drunkard.poivrot            noun         poivrot:masc
sweater.pullover            noun         pullover:masc
swig.rasade                 noun         rasade:fem
gravy_boat.sauciere         noun         saucière:fem
mop.serpillere              noun         serpillère:fem
discount_store.solderie     noun         solderie:fem
announcer.speakerine        noun         speakerine:fem
teapot.theiere              noun         théière:fem
telepath.telepathe          noun         télépathe:either
wombat.wombat               noun         wombat:masc
sugared_almond.dragee       noun         dragée:fem
overlay.surcouche           noun         surcouche:fem
planetarium.planetarium     noun         planétarium:masc
cassock.soutane             noun         soutane:fem
relocation.relocalisation   noun         relocalisation:fem
selenium.selenium           noun         sélénium:masc:mass
defect.defectuosite         noun         défectuosité:fem
tribe.peuplade              noun         peuplade:fem
brushing.brossage           noun         brossage:masc:mass
emolument.emolument         noun         émolument:masc:measure
pipistrelle.pipistrelle     noun         pipistrelle:fem
slide.diapo                 noun         diapo:fem
broom.genet                 noun         genêt:masc:mass
aside.aparte                noun         aparté:masc
infirmity.infirmite         noun         infirmité:fem
rejuvenation.rajeunissement noun         rajeunissement:masc:mass
depths.trefonds             noun         tréfonds:masc:plural
cellist.violoncelliste      noun         violoncelliste:either
disaffection.desaffection   noun         désaffection:fem:mass
masochism.masochisme        noun         masochisme:masc:mass
archdeacon.archidiacre      noun         archidiacre:masc
chakra.chakra               noun         chakra:masc
conduction.conduction       noun         conduction:fem:mass
crystallization.cristallisation noun         cristallisation:fem:mass
high_heeled_shoe.escarpin   noun         escarpin:masc
madder.garance              noun         garance:fem:mass
gouache.gouache             noun         gouache:fem:mass
hotline.hotline             noun         hotline:fem
pastel.pastel_2             noun         pastel:masc
quechua.quechua             noun         quechua:masc:mass
radicalism.radicalite       noun         radicalité:fem:mass
salafism.salafisme          noun         salafisme:masc:mass
sanatorium.sanatorium       noun         sanatorium:masc
locksmithing.serrurerie     noun         serrurerie:fem:mass
subtraction.soustraction    noun         soustraction:fem
sticker.sticker             noun         sticker:masc
temporality.temporalite     noun         temporalité:fem:mass
toponymy.toponymie          noun         toponymie:fem:mass
petroleum_jelly.vaseline    noun         vaseline:fem:mass
vulva.vulve                 noun         vulve:fem
stamen.etamine              noun         étamine:fem
casualization.precarisation noun         précarisation:fem:mass
revisionism.revisionnisme   noun         révisionnisme:masc:mass
pitching.tangage            noun         tangage:masc:mass
utopian.utopiste            noun         utopiste:either
patrician.patricien         noun         patricien:male ; patricienne:female
dandelion.pissenlit         noun         pissenlit:masc
starlet.starlette           noun         starlette:fem
chloroform.chloroforme      noun         chloroforme:masc:mass
hypersensitivity.hypersensibilite noun         hypersensibilité:fem:mass
masochist.masochiste        noun         masochiste:either ; maso:either
interactivity.interactivite noun         interactivité:fem:mass
respectability.respectabilite noun         respectabilité:fem:mass
gunner.canonnier            noun         canonnier:masc
hermaphrodite.hermaphrodite noun         hermaphrodite:either
co_management.cogestion     noun         cogestion:fem:mass
kindness.obligeance         noun         obligeance:fem:mass
youngest_child.benjamin     noun         benjamin:male ; benjamine:female
ostracism.ostracisme        noun         ostracisme:masc:mass
dysentery.dysenterie        noun         dysenterie:fem:mass
self_mockery.autoderision   noun         autodérision:fem:mass
surety.cautionnement        noun         cautionnement:masc:measure
confessional.confessionnal  noun         confessionnal:masc
profusion.foisonnement      noun         foisonnement:masc
esotericism.esoterisme      noun         ésotérisme:masc:mass
alder.aulne                 noun         aulne:masc
geneticist.geneticien       noun         généticien:male ; généticienne:female
annunciation.annonciation   noun         annonciation:fem
anti_theft_device.antivol   noun         antivol:masc
self_management.autogestion noun         autogestion:fem:mass
shoulder_strap.bandouliere  noun         bandoulière:fem
grinding.broyage            noun         broyage:masc:mass
shed.cabanon                noun         cabanon:masc
rocky_inlet.calanque        noun         calanque:fem
carabineer.carabinier       noun         carabinier:masc
rout.debandade              noun         débandade:fem
fakir.fakir                 noun         fakir:masc
gaullism.gaullisme          noun         gaullisme:masc:mass
geisha.geisha               noun         geisha:fem
parasport.handisport        noun         handisport:masc:mass
phallus.phallus             noun         phallus:masc
body_hair.pilosite          noun         pilosité:fem:mass
poise.prestance             noun         prestance:fem:mass
nickname.sobriquet          noun         sobriquet:masc
welding.soudage             noun         soudage:masc:mass
orientalist.orientaliste    noun         orientaliste:either
cook.cuistot                noun         cuistot:masc
stoutness.embonpoint        noun         embonpoint:masc:mass
congestion.engorgement      noun         engorgement:masc:mass
copyist.copiste             noun         copiste:either
shouting_match.engueulade   noun         engueulade:fem
shared_responsibility.coresponsabilite noun         coresponsabilité:fem:mass
multifunctionality.multifonctionnalite noun         multifonctionnalité:fem:mass
protein_crop.proteagineux   noun         protéagineux:masc
task_force.task_force       noun         task-force:fem
securitization.titrisation  noun         titrisation:fem:mass
redcurrant.groseille        noun         groseille:fem
spinning_wheel.rouet        noun         rouet:masc
interstice.interstice       noun         interstice:masc
prophylaxis.prophylaxie     noun         prophylaxie:fem:mass
finery.atours               noun         atours:masc:plural
bulimia.boulimie            noun         boulimie:fem:mass
data_collection.fichage     noun         fichage:masc:mass
negligence.incurie          noun         incurie:fem:mass
deindustrialization.desindustrialisation noun         désindustrialisation:fem:mass
infanticide.infanticide     noun         infanticide:masc:mass
acclimatization.acclimatation noun         acclimatation:fem:mass
benefit_recipient.allocataire noun         allocataire:either
cubit.coudee                noun         coudée:fem:measure
discount.decote             noun         décote:fem:measure
psychotherapist.psychotherapeute noun         psychothérapeute:either
networking.reseautage       noun         réseautage:masc:mass
dumbbell.haltere            noun         haltère:masc
peasantry.paysannerie       noun         paysannerie:fem
cinder_block.parpaing       noun         parpaing:masc
handover.retrocession       noun         rétrocession:fem
antichrist.antechrist       noun         antéchrist:masc
anemone.anemone             noun         anémone:fem
bidet.bidet                 noun         bidet:masc
botox.botox                 noun         botox:masc:mass
hick.bouseux                noun         bouseux:male ; bouseuse:female
opera_singer.cantatrice     noun         cantatrice:fem
carotid_artery.carotide     noun         carotide:fem
cumin.cumin                 noun         cumin:masc:mass
discoloration.decoloration  noun         décoloration:fem:mass
neckline.encolure           noun         encolure:fem
aestheticism.esthetisme     noun         esthétisme:masc:mass
seahorse.hippocampe         noun         hippocampe:masc
hippocampus.hippocampe      noun         hippocampe:masc
tape_recorder.magneto       noun         magnéto:masc
lily_of_the_valley.muguet   noun         muguet:masc:mass
code_of_silence.omerta      noun         omerta:fem
cotton_wool.ouate           noun         ouate:fem:mass
pesto.pesto                 noun         pesto:masc:mass
pre_emption.preemption      noun         préemption:fem:mass
periscope.periscope         noun         périscope:masc
saxophonist.saxophoniste    noun         saxophoniste:either
drug_squad.brigade_des_stups noun         brigade des stups:fem
fainting_fit.syncope        noun         syncope:fem
secularization.secularisation noun         sécularisation:fem:mass
taekwondo.taekwondo         noun         taekwondo:masc:mass
cream_soup.veloute          noun         velouté:masc
vespers.vepres              noun         vêpres:fem:plural
mastiff.dogue               noun         dogue:masc
zookeeper.soigneur          noun         soigneur:male ; soigneuse:female
eaglet.aiglon               noun         aiglon:masc
trotter.trotteur            noun         trotteur:masc
petty_theft.larcin          noun         larcin:masc
colonnade.colonnade         noun         colonnade:fem
insensitivity.insensibilite noun         insensibilité:fem:mass
eugenics.eugenisme          noun         eugénisme:masc:mass
ditty.chansonnette          noun         chansonnette:fem
bellboy.groom               noun         groom:masc
gruel.gruau                 noun         gruau:masc:mass
ibuprofen.ibuprofene        noun         ibuprofène:masc:mass
imbroglio.imbroglio         noun         imbroglio:masc
jihadism.djihadisme         noun         djihadisme:masc:mass
incontinence.incontinence   noun         incontinence:fem:mass
reclassification.requalification noun         requalification:fem
aphrodisiac.aphrodisiaque   noun         aphrodisiaque:masc:mass
sharecropper.metayer        noun         métayer:male ; métayère:female
acre.arpent                 noun         arpent:masc:measure
sapwood.aubier              noun         aubier:masc:mass
bermuda_shorts.bermuda      noun         bermuda:masc:singular
chorizo.chorizo             noun         chorizo:masc:mass
restraint.contention        noun         contention:fem:mass
curator.curateur            noun         curateur:male ; curatrice:female
turmeric.curcuma            noun         curcuma:masc:mass
disorganization.desorganisation noun         désorganisation:fem:mass
pennant.fanion              noun         fanion:masc
germination.germination     noun         germination:fem:mass
geophysics.geophysique      noun         géophysique:fem:mass
geothermal_energy.geothermie noun         géothermie:fem:mass
javelin.javelot             noun         javelot:masc
airdrop.largage             noun         largage:masc
dismissal.limogeage         noun         limogeage:masc
malware.malware             noun         malware:masc:mass
facial_expression.mimique   noun         mimique:fem
grapeshot.mitraille         noun         mitraille:fem:mass
paganism.paganisme          noun         paganisme:masc:mass
peerage.pairie              noun         pairie:fem
pommel.pommeau              noun         pommeau:masc
showerhead.pommeau_de_douche noun         pommeau de douche:masc
wine_press.pressoir         noun         pressoir:masc
ring_road.periph            noun         périph:masc
ironing.repassage           noun         repassage:masc:mass
roadster.roadster           noun         roadster:masc
serval.serval               noun         serval:masc
spatula.spatule             noun         spatule:fem
turner.tourneur             noun         tourneur:male ; tourneuse:female
vitriol.vitriol             noun         vitriol:masc:mass
wok.wok                     noun         wok:masc
filling.comblement          noun         comblement:masc:mass
monoculture.monoculture     noun         monoculture:fem:mass
inlay.incrustation          noun         incrustation:fem
anaconda.anaconda           noun         anaconda:masc
hard_worker.bosseur         noun         bosseur:male ; bosseuse:female
parapet.parapet             noun         parapet:masc
sedation.sedation           noun         sédation:fem:mass
tartar.tartre               noun         tartre:masc:mass
colliery.charbonnage        noun         charbonnage:masc
gap_year.annee_de_cesure    noun         année de césure:fem:time
hyphenation.cesure          noun         césure:fem:mass
count.denombrement          noun         dénombrement:masc
indoctrination.endoctrinement noun         endoctrinement:masc:mass
maneuverability.maniabilite noun         maniabilité:fem:mass
radon.radon                 noun         radon:masc:mass
rationalism.rationalisme    noun         rationalisme:masc:mass
subterfuge.subterfuge       noun         subterfuge:masc
law_of_retaliation.loi_du_talion noun         loi du talion:fem
turpitude.turpitude         noun         turpitude:fem:mass
duplicity.duplicite         noun         duplicité:fem:mass
disapproval.reprobation     noun         réprobation:fem:mass
electroshock.electrochoc    noun         électrochoc:masc
reactivation.reactivation   noun         réactivation:fem:mass
flank_steak.bavette         noun         bavette:fem
firmament.firmament         noun         firmament:masc
slowdown.tassement          noun         tassement:masc
bundle_of_sticks.fagot      noun         fagot:masc
proprietor.tenancier        noun         tenancier:male ; tenancière:female
free_for_all.foire_d_empoigne noun         foire d'empoigne:fem
street_performer.saltimbanque noun         saltimbanque:either
boycott.boycottage          noun         boycottage:masc
getup.accoutrement          noun         accoutrement:masc
coitus.coit                 noun         coït:masc:mass
collection.encaissement     noun         encaissement:masc
espresso.espresso           noun         espresso:masc
wavering.flottement         noun         flottement:masc:mass
smoked_haddock.haddock      noun         haddock:masc:mass
coalfield.bassin_houiller   noun         bassin* houiller*:masc
impressionism.impressionnisme noun         impressionnisme:masc:mass
wash_drawing.lavis          noun         lavis:masc
miter.mitre                 noun         mitre:fem
modeling.modelage           noun         modelage:masc:mass
naturalism.naturalisme      noun         naturalisme:masc:mass
ophthalmology.ophtalmologie noun         ophtalmologie:fem:mass
positivism.positivisme      noun         positivisme:masc:mass
aphid.puceron               noun         puceron:masc
dirty_cop.ripoux            noun         ripoux:masc
sarin.sarin                 noun         sarin:masc:mass
sciatica.sciatique          noun         sciatique:fem:mass
sedition.sedition           noun         sédition:fem:mass
voyeurism.voyeurisme        noun         voyeurisme:masc:mass
tallow.suif                 noun         suif:masc:mass
cabinetmaking.ebenisterie   noun         ébénisterie:fem:mass
sexual_intercourse.rapport_sexuel noun         rapport* sexuel*:masc:mass
economic_operator.acteur_economique noun         acteur* économique*:masc
dialect.parler              noun         parler:masc
self_improvement.developpement_personnel noun         développement* personnel*:masc:mass
first_comer.premier_venu    noun         premier* venu*:masc
circumstances.situation     noun         situation:fem
company_name.raison_sociale noun         raison* sociale*:fem
weakness.point_faible       noun         point* faible*:masc:mass
bare_essentials.strict_necessaire noun         strict* nécessaire*:masc
resolve.resolution          noun         résolution:fem:mass
problem_solving.resolution_de_problemes noun         résolution de problèmes:fem:mass
business_owner.chef_d_entreprise noun         chef d'entreprise:either
housing_project.grand_ensemble noun         grand* ensemble*:masc
coworker.collegue           noun         collègue:either
monitoring.controle         noun         contrôle:masc:mass
continuous_assessment.controle_continu noun         contrôle* continu*:masc:mass
roadworthiness_test.controle_technique noun         contrôle* technique*:masc
general_meeting.assemblee_generale noun         assemblée* générale*:fem
achievement.resultat        noun         résultat:masc
net_income.resultat_net     noun         résultat* net*:masc:mass:measure
easy_way_out.solution_de_facilite noun         solution de facilité:fem
alternative.solution_de_rechange noun         solution de rechange:fem
fitness.condition_physique  noun         condition* physique*:fem:mass
little_one.petit            noun         petit:male ; petite:female
preconception.idee_recue    noun         idée* reçue*:fem
mp.depute                   noun         député:male ; députée:female
literal_sense.sens_propre   noun         sens* propre*:masc
equity.fonds_propre         noun         fonds* propre*:masc:plural:measure
resources.moyen             noun         moyen:masc:plural:measure
cliche.lieu_commun          noun         lieu* commun*:masc
common_sense.bon_sens       noun         bon* sens:masc:mass
announcement.declaration    noun         déclaration:fem
tool.instrument             noun         instrument:masc
fat.matiere_grasse          noun         matière* grasse*:fem:mass
main_thing.principal        noun         principal:masc
bias.parti_pris             noun         parti* pris:masc
written_exam.ecrit          noun         écrit:masc
farm.exploitation_agricole  noun         exploitation* agricole*:fem
privacy.respect_de_la_vie_privee noun         respect de la vie privée:masc:mass
support.adhesion            noun         adhésion:fem:mass (theme:à?)
crisis_management.gestion_de_crise noun         gestion de crise:fem:mass
police.force_de_l_ordre     noun         force de l'ordre:fem:plural
relatives.famille           noun         famille:fem
open_day.journee_portes_ouvertes noun         journée portes ouvertes:fem
opportunity.chance_2        noun         chance:fem
joke.histoire_drole         noun         histoire* drôle*:fem
benchmark.critere           noun         critère:masc
coupon.bon_de_reduction     noun         bon de réduction:masc
court_of_auditors.cour_des_comptes noun         cour des comptes:fem
operation.intervention_chirurgicale noun         intervention* chirurgicale*:fem
remit.competence            noun         compétence:fem
third_country.pays_tiers    noun         pays tiers:masc
room.local                  noun         local:masc
continuation.suite          noun         suite:fem
private_sector.prive        noun         privé:masc
salary.traitement           noun         traitement:masc:measure
continuing_education.formation_continue noun         formation* continue*:fem:mass
open_sea.large              noun         large:masc
machinery.mecanisme         noun         mécanisme:masc:mass
loss_of_earnings.manque_a_gagner noun         manque à gagner:masc:measure
withdrawal.manque           noun         manque:masc:mass
profit_sharing.participation_aux_benefices noun         participation aux bénéfices:fem:mass:measure
distinction.difference_2    noun         différence:fem
old_man.vieux               noun         vieux:masc
final_blow.coup_de_grace    noun         coup de grâce:masc
will.volonte                noun         volonté:fem:mass
illegal_immigration.immigration_clandestine noun         immigration* clandestine*:fem:mass
old_age.troisieme_age       noun         troisième âge:masc:mass:time
purpose.objet               noun         objet:masc
lost_property.objet_trouve  noun         objet* trouvé*:masc:plural
poor_person.pauvre          noun         pauvre:either
loser.pauvre_type           noun         pauvre* type*:masc
array.serie                 noun         série:fem
red_tape.lourdeur_administrative noun         lourdeur* administrative*:fem:plural
class.promotion             noun         promotion:fem
news_item.fait_divers       noun         fait* divers:masc
headline.gros_titre         noun         gros* titre*:masc
tightening.renforcement     noun         renforcement:masc:mass
capacity_building.renforcement_des_capacites noun         renforcement des capacités:masc:mass
contravention.violation     noun         violation:fem
open_mindedness.ouverture_d_esprit noun         ouverture d'esprit:fem:mass
emotion.sentiment           noun         sentiment:masc
company_car.voiture_de_fonction noun         voiture de fonction:fem
issue.theme                 noun         thème:masc
initial_public_offering.introduction_en_bourse noun         introduction en bourse:fem
honeymoon.voyage_de_noces   noun         voyage de noces:masc
social_security_contributions.charge_sociale noun         charge* sociale*:fem:plural:measure
waste_of_time.perte_de_temps noun         perte de temps:fem
guest_of_honor.invite_d_honneur noun         invité d'honneur:masc
steering_committee.comite_directeur noun         comité* directeur*:masc
undeclared_work.travail_au_noir noun         travail au noir:masc:mass
audience.assistance         noun         assistance:fem
exemption.exception         noun         exception:fem
sitting.session_2           noun         session:fem
commercial_vehicle.vehicule_utilitaire noun         véhicule* utilitaire*:masc
deliberation.reflexion      noun         réflexion:fem
remark.reflexion            noun         réflexion:fem
assault.attaque             noun         attaque:fem
stroke.attaque              noun         attaque:fem
instrument.outil            noun         outil:masc
person_concerned.interesse  noun         intéressé:male ; intéressée:female
retention.maintien          noun         maintien:masc:mass
law_enforcement.maintien_de_l_ordre noun         maintien de l'ordre:masc:mass
timescale.calendrier        noun         calendrier:masc:time
lecturer.professeur         noun         professeur:either
primary_school_teacher.professeur_des_ecoles noun         professeur des écoles:either
rage.colere                 noun         colère:fem:mass
takeover.reprise            noun         reprise:fem
only_son.fils_unique        noun         fils* unique*:masc
signal.signe                noun         signe:masc
whole_milk.lait_entier      noun         lait* entier*:masc:mass
tobacconist.bureau_de_tabac noun         bureau de tabac:masc
shift.transfert             noun         transfert:masc
damages.dommages_et_interets noun         dommages et intérêts:masc:plural:measure
moan.plainte                noun         plainte:fem
streamlining.simplification noun         simplification:fem:mass
good_neighborliness.bon_voisinage noun         bon voisinage:masc:mass
detainee.prisonnier         noun         prisonnier:male ; prisonnière:female
school.etablissement_scolaire noun         établissement* scolaire*:masc
kind.espece                 noun         espèce:fem
livelihood.moyen_d_existence noun         moyen d'existence:masc:plural
boarding_school.pension     noun         pension:fem
method.mode                 noun         mode:masc
misuse.abus                 noun         abus:masc:mass
changeover.transition       noun         transition:fem
record.proces_verbal        noun         procès-verbal:masc:plural=procès-verbaux
job_cut.suppression_d_emploi noun         suppression d'emploi:fem
disabled_person.handicape   noun         handicapé:male ; handicapée:female
modern_language.langue_vivante noun         langue* vivante*:fem
downturn.baisse             noun         baisse:fem
lack.defaut                 noun         défaut:masc
person.individu             noun         individu:masc
learner.eleve               noun         élève:either
former_student.ancien_eleve noun         ancien* élève*:masc
devastation.destruction     noun         destruction:fem:mass
gratitude.remerciement      noun         remerciement:masc:plural
globe.planete               noun         planète:fem
issue.problematique         noun         problématique:fem
display.manifestation       noun         manifestation:fem
consequence.repercussion    noun         répercussion:fem
deficiency.lacune           noun         lacune:fem
water.flotte                noun         flotte:fem:mass
emergency_exit.issue_de_secours noun         issue de secours:fem
toll_free_number.numero_vert noun         numéro* vert*:masc
spirits.alcool_fort         noun         alcool* fort*:masc
exception.derogation        noun         dérogation:fem
seat.place_assise           noun         place* assise*:fem
income.recette              noun         recette:fem:plural:measure
sanitary_facilities.sanitaire noun         sanitaire:masc:plural
merger.concentration        noun         concentration:fem
fall.diminution             noun         diminution:fem (theme:de?)
payee.beneficiaire          noun         bénéficiaire:either
rainfall.pluie              noun         pluie:fem:plural
term.duree                  noun         durée:fem:time
phrase.phrase               noun         phrase:fem
riches.richesse             noun         richesse:fem:plural
supply.distribution         noun         distribution:fem
large_retailers.grande_distribution noun         grande* distribution*:fem
migrant.immigrant           noun         immigrant:male ; immigrante:female
incompetent.incapable       noun         incapable:either
burden.contrainte           noun         contrainte:fem
moron.idiot_2               noun         idiot:male ; idiote:female
equipment.appareil          noun         appareil:masc:plural
view.conception             noun         conception:fem
strength.resistance         noun         résistance:fem:mass
disagreement.divergence     noun         divergence:fem
scale.etendue               noun         étendue:fem:mass
adherent.partisan           noun         partisan:male ; partisane:female
offset.compensation         noun         compensation:fem:measure
verdict.jugement            noun         jugement:masc
removal.elimination         noun         élimination:fem
overcoat.manteau            noun         manteau:masc
official.agent              noun         agent:masc
skill.qualification         noun         qualification:fem:mass
category.rubrique           noun         rubrique:fem
remembrance.memoire         noun         mémoire:fem:mass
thesis.memoire              noun         mémoire:masc
cross_border_worker.frontalier noun         frontalier:male ; frontalière:female
tax_system.fiscalite        noun         fiscalité:fem
influx.flux                 noun         flux:masc
beef.viande_bovine          noun         viande* bovine*:fem:mass
speed.rythme                noun         rythme:masc:mass
prosecution.ministere_public noun         ministère* public*:masc
residence.sejour            noun         séjour:masc:mass
living_room.sejour          noun         séjour:masc
landline.fixe               noun         fixe:masc
disarray.confusion          noun         confusion:fem:mass
start.lancement             noun         lancement:masc
glance.regard               noun         regard:masc
misapprehension.malentendu  noun         malentendu:masc
service.prestation          noun         prestation:fem
discrepancy.disparite       noun         disparité:fem
disgrace.scandale           noun         scandale:masc
estimate.prevision          noun         prévision:fem
retraining.recyclage        noun         recyclage:masc:mass
spot.coin                   noun         coin:masc
scientist.chercheur         noun         chercheur:male ; chercheuse:female
authority.instance          noun         instance:fem
planning.programmation      noun         programmation:fem:mass
disadvantage.handicap_2     noun         handicap:masc
livestock_farming.elevage   noun         élevage:masc:mass
farm.elevage                noun         élevage:masc
farmer.eleveur              noun         éleveur:male ; éleveuse:female
takeover.acquisition_2      noun         acquisition:fem
boost.elan                  noun         élan:masc
incentive.encouragement     noun         encouragement:masc
failure.faillite            noun         faillite:fem
concern.crainte             noun         crainte:fem
half_year.semestre          noun         semestre:masc:time
obstacle.entrave            noun         entrave:fem
rest.pause                  noun         pause:fem:time
discussion.conversation     noun         conversation:fem
facility.dispositif         noun         dispositif:masc
topicality.actualite        noun         actualité:fem:mass
quality_mark.label          noun         label:masc
bookkeeper.comptable        noun         comptable:either
offshoring.delocalisation   noun         délocalisation:fem:mass
deferral.report             noun         report:masc
railway.rail                noun         rail:masc
host.foule                  noun         foule:fem
cluster.foyer               noun         foyer:masc
lifting.levee               noun         levée:fem:mass
pleasure.joie               noun         joie:fem
chasm.fosse                 noun         fossé:masc
lunchtime.midi              noun         midi:masc:mass:time
lack.penurie                noun         pénurie:fem
day_before.veille           noun         veille:fem:time
monitoring.veille           noun         veille:fem:mass
award.attribution           noun         attribution:fem
plurality.pluralisme        noun         pluralisme:masc:mass
element.composante          noun         composante:fem
budget.enveloppe            noun         enveloppe:fem:measure
youngster.adolescent        noun         adolescent:male ; adolescente:female
expert_assessment.expertise noun         expertise:fem
specific_feature.specificite noun         spécificité:fem:mass
uncertainty.insecurite      noun         insécurité:fem:mass
evil.fleau                  noun         fléau:masc
marking.correction          noun         correction:fem:mass
thrashing.correction        noun         correction:fem
feeling.emotion_2           noun         émotion:fem
perspective.optique         noun         optique:fem
reintroduction.retablissement noun         rétablissement:masc
appointment.designation     noun         désignation:fem
fire_hydrant.bouche_d_incendie noun         bouche d'incendie:fem
businessman.entrepreneur    noun         entrepreneur:male ; entrepreneuse:female
submission.depot            noun         dépôt:masc
felling.abattage            noun         abattage:masc:mass
laptop.portable             noun         portable:masc
bathroom.toilette           noun         toilette:fem:plural
motive.motivation           noun         motivation:fem
possibility.hypothese       noun         hypothèse:fem
section.departement         noun         département:masc
power.prerogative           noun         prérogative:fem
return.restitution          noun         restitution:fem
scale.envergure             noun         envergure:fem:mass
manual.guide                noun         guide:masc
verdict.appreciation        noun         appréciation:fem
intervention.ingerence      noun         ingérence:fem
skill.savoir_faire          noun         savoir-faire:masc:mass
forty_or_so.quarantaine     noun         quarantaine:fem:measure
gap.faille                  noun         faille:fem
elimination.eradication     noun         éradication:fem
saving.epargne              noun         épargne:fem:mass
yield.recolte               noun         récolte:fem
contract_worker.contractuel noun         contractuel:male ; contractuelle:female
viability.rentabilite       noun         rentabilité:fem:mass
range.spectre               noun         spectre:masc
hunger.famine               noun         famine:fem:mass
change.mutation             noun         mutation:fem
transfer.mutation           noun         mutation:fem
rollout.deploiement         noun         déploiement:masc
structure.architecture      noun         architecture:fem
worsening.deterioration     noun         détérioration:fem:mass
retreat.recul               noun         recul:masc
labeling.marquage           noun         marquage:masc:mass
nutcase.dingue              noun         dingue:either
tobacco_use.tabagisme       noun         tabagisme:masc:mass
conclusion.cloture          noun         clôture:fem
combination.melange         noun         mélange:masc
supply.livraison            noun         livraison:fem
profile.visibilite          noun         visibilité:fem:mass
liquid_assets.liquidite     noun         liquidité:fem:plural:measure
lawfulness.legalite         noun         légalité:fem:mass
setting.fixation            noun         fixation:fem:mass
fastener.fixation           noun         fixation:fem
motto.slogan_2              noun         slogan:masc
scene.theatre               noun         théâtre:masc
planning.amenagement        noun         aménagement:masc:mass
adjustment.amenagement      noun         aménagement:masc
regional_planning.amenagement_du_territoire noun         aménagement du territoire:masc:mass
support.accompagnement      noun         accompagnement:masc:mass
fellow_citizen.compatriote  noun         compatriote:either
indulgence.complaisance     noun         complaisance:fem:mass
flag_of_convenience.pavillon_de_complaisance noun         pavillon de complaisance:masc
bike.bicyclette             noun         bicyclette:fem
replacement.substitution    noun         substitution:fem
failure.manquement          noun         manquement:masc
market.debouche             noun         débouché:masc
balance.balance             noun         balance:fem
recovery.reconstitution     noun         reconstitution:fem
re_enactment.reconstitution noun         reconstitution:fem
employee.collaborateur      noun         collaborateur:male ; collaboratrice:female
assistant.collaborateur     noun         collaborateur:male ; collaboratrice:female
supervisor.controleur       noun         contrôleur:male ; contrôleuse:female
religion.culte              noun         culte:masc
practicability.faisabilite  noun         faisabilité:fem:mass
opposite_number.homologue   noun         homologue:either
spectrum.gamme              noun         gamme:fem
vending_machine.distributeur noun         distributeur:masc
dealer.distributeur         noun         distributeur:male ; distributrice:female
host.multitude              noun         multitude:fem
conciliation.mediation_2    noun         médiation:fem:mass
lane.file                   noun         file:fem
queue.file                  noun         file:fem
enemy.adversaire            noun         adversaire:either
attitude.mentalite          noun         mentalité:fem
frankness.franchise         noun         franchise:fem:mass
shortcoming.carence         noun         carence:fem
seniors.aine                noun         aîné:masc:plural
sending.envoi               noun         envoi:masc:mass
aim.finalite                noun         finalité:fem
job.metier                  noun         métier:masc
skill.aptitude              noun         aptitude:fem:mass
stimulus.stimulant          noun         stimulant:masc
secondment.detachement      noun         détachement:masc
assembly.rassemblement      noun         rassemblement:masc
crockery.vaisselle          noun         vaisselle:fem:mass
drawback.desavantage        noun         désavantage:masc
clash.confrontation         noun         confrontation:fem
sample.prelevement          noun         prélèvement:masc:mass
deduction.prelevement       noun         prélèvement:masc:measure
flood.afflux                noun         afflux:masc
fire_hose.lance_d_incendie  noun         lance d'incendie:fem
prolongation.prolongation   noun         prolongation:fem
allocation.affectation      noun         affectation:fem
treatment.therapie          noun         thérapie:fem
mining.extraction           noun         extraction:fem:mass
taboo.interdit              noun         interdit:masc
spare_wheel.roue_de_secours noun         roue de secours:fem
delivery.delivrance         noun         délivrance:fem
escalation.intensification  noun         intensification:fem
tenet.doctrine              noun         doctrine:fem
decline.regression          noun         régression:fem
safe.coffre                 noun         coffre:masc
dispute.querelle            noun         querelle:fem
company.firme               noun         firme:fem
security.valeur_mobiliere   noun         valeur* mobilière*:fem:measure
homeland.pays_natal         noun         pays* natal*:masc
association.groupement      noun         groupement:masc
blow.revers                 noun         revers:masc
lapel.revers                noun         revers:masc
search.quete                noun         quête:fem
collection.quete            noun         quête:fem
charging.tarification       noun         tarification:fem:mass
bathing.baignade            noun         baignade:fem:mass
pessimist.pessimiste        noun         pessimiste:either
influence.rayonnement       noun         rayonnement:masc:mass
prize.recompense            noun         récompense:fem
easing.assouplissement      noun         assouplissement:masc:mass
characteristic.particularite noun         particularité:fem:mass
business.business           noun         business:masc:mass
incident.episode            noun         épisode:masc
removal.eloignement         noun         éloignement:masc
distance.eloignement        noun         éloignement:masc
gentleness.douceur          noun         douceur:fem:mass
mildness.douceur            noun         douceur:fem:mass
posting.affichage           noun         affichage:masc:mass
manners.tenue               noun         tenue:fem:mass
divorcee.divorce            noun         divorcé:male ; divorcée:female
recovery.valorisation       noun         valorisation:fem:mass
promotion.valorisation      noun         valorisation:fem
stocktaking.inventaire      noun         inventaire:masc:mass
appellant.appelant          noun         appelant:male ; appelante:female
interdependency.interdependance noun         interdépendance:fem
livelihood.moyen_de_subsistance noun         moyen de subsistance:masc:plural
cure_all.panacee            noun         panacée:fem
leaflet.brochure            noun         brochure:fem
gout.goutte                 noun         goutte:fem:mass
mic.micro                   noun         micro:masc
channel.circuit             noun         circuit:masc
inflexibility.rigidite      noun         rigidité:fem:mass
honesty.sincerite           noun         sincérité:fem:mass
powerlessness.impuissance   noun         impuissance:fem:mass
outcome.aboutissement       noun         aboutissement:masc
precariousness.precarite    noun         précarité:fem:mass
counterfeiting.falsification noun         falsification:fem:mass
resistance_fighter.resistant noun         résistant:male ; résistante:female
equality.parite             noun         parité:fem:mass
player.protagoniste         noun         protagoniste:either
brochure.prospectus         noun         prospectus:masc
center.pole                 noun         pôle:masc
approval.assentiment        noun         assentiment:masc:mass
section.segment             noun         segment:masc
noise_pollution.nuisance_sonore noun         nuisance* sonore*:fem:plural
restlessness.agitation      noun         agitation:fem:mass
catalytic_converter.catalyseur noun         catalyseur:masc
carbon_sink.puits_de_carbone noun         puits de carbone:masc
statement.enonce            noun         énoncé:masc
retailer.commercant         noun         commerçant:male ; commerçante:female
failure.dysfonctionnement   noun         dysfonctionnement:masc
shortcoming.deficience      noun         déficience:fem
department.rayon            noun         rayon:masc
proliferation.multiplication noun         multiplication:fem
malaise.malaise             noun         malaise:masc:mass
weakness.fragilite          noun         fragilité:fem:mass
nothingness.neant           noun         néant:masc:mass
mess.petrin                 noun         pétrin:masc
reintegration.reinsertion   noun         réinsertion:fem:mass
tranche.tranche             noun         tranche:fem:measure
pullover.pull               noun         pull:masc
