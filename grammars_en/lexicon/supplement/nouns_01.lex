# Nouns found missing by French frequency lists and by word alignment.
coronavirus.coronavirus     noun         coronavirus
obviousness.evidence        noun         obviousness:mass
obtaining.obtention         noun         obtaining:mass
renaming.renommage          noun         renaming:mass
bitmap.bitmap               noun         bitmap
show.show                   noun         show
job.job                     noun         job
rebasing.rebasage           noun         rebasing:mass
permanence.permanence       noun         permanence:mass
photo_library.phototheque   noun         photo library
udder.pis                   noun         udder
redefinition.redefinition   noun         redefinition
hitchhiking.stop            noun         hitchhiking:mass
cloning.clonage             noun         cloning:mass
config.config               noun         config
specifier.specificateur     noun         specifier
dozen.dizaine               noun         dozen:measure
distancing.distanciation    noun         distancing:mass
sector.filiere              noun         sector
airbrush.aerographe         noun         airbrush
deactivation.desactivation  noun         deactivation
ball.couille                noun         ball
observation.constat         noun         observation ; finding
dump.vidage                 noun         dump
stashing.remisage           noun         stashing:mass
foodstuff.denree            noun         foodstuff
questioning.interrogation   noun         questioning:mass
bisection.bissection        noun         bisection
cherry_picking.picorage     noun         cherry-picking:mass
moron.debile                noun         moron
granting.octroi             noun         granting:mass
manga.manga                 noun         manga
patch.rustine               noun         patch
fellow.bonhomme             noun         fellow
marl.marne                  noun         marl:mass
challenge.challenge         noun         challenge
boss.boss                   noun         boss
ecu.ecu                     noun         ecu:measure
promo.promo                 noun         promo
apartment.appart            noun         apartment ; flat:british
gendarme.gendarme           noun         gendarme
instruction_leaflet.notice  noun         instruction leaflet
cropping.rognage            noun         cropping:mass
restaurant.resto            noun         restaurant
baseball.base_ball          noun         baseball:mass
ringleader.meneur           noun         ringleader
decompression.decompression noun         decompression:mass
pajamas.pyjama              noun         pajamas:plural ; pyjamas:british:plural
gendarmerie.gendarmerie     noun         gendarmerie
course_of_treatment.cure    noun         course* of treatment
unfolding.deroulement       noun         unfolding:mass ; course
denuclearization.denuclearisation noun         denuclearization:mass
book.bouquin                noun         book
cordoning_off.bouclage      noun         cordoning off:mass
alternation.alternance      noun         alternation
parish_priest.cure          noun         parish priest
purchase.emplette           noun         purchase
excess_weight.surpoids      noun         excess weight:mass
banns.ban                   noun         banns:plural
cash.cash                   noun         cash:mass:measure
artifice.artifice           noun         artifice ; trick
wi_fi.wifi                  noun         Wi-Fi:mass
angiotensin.angiotensine    noun         angiotensin:mass
extension.prolongement      noun         extension
lethality.letalite          noun         lethality:mass
chick.meuf                  noun         chick
demo.manif                  noun         demo ; protest
softening.adoucissement     noun         softening:mass
resizing.redimensionnement  noun         resizing:mass
separatist.independantiste  noun         separatist
compensation.contrepartie   noun         compensation:mass
list_of_winners.palmares    noun         list* of winners
car.bagnole                 noun         car
disassembly.demontage       noun         disassembly:mass ; dismantling:mass
cutting.decoupage           noun         cutting:mass ; division
sharpness.nettete           noun         sharpness:mass
colleague.confrere          noun         colleague
drying.sechage              noun         drying:mass
erasure.effacement          noun         erasure ; deletion
configuration.parametrage   noun         configuration
selfie.selfie               noun         selfie
unpacking.depaquetage       noun         unpacking:mass
dithering.tramage           noun         dithering:mass
weekend.weekend             noun         weekend:time
tag.tag                     noun         tag
jersey.jersey               noun         jersey
guardianship.tutelle        noun         guardianship:mass
court_of_cassation.cour_de_cassation noun         court* of cassation
microorganism.microorganisme noun         microorganism
remdesivir.remdesivir       noun         remdesivir:mass
billy_goat.bouc             noun         billy goat
tablecloth.nappe            noun         tablecloth
checkerboard.damier         noun         checkerboard
tax_authorities.fisc        noun         tax authorities:plural
movies.cine                 noun         movies:plural
laundering.blanchiment      noun         laundering:mass
flipper.palme               noun         flipper
islet.ilot                  noun         islet
transfer.cession            noun         transfer ; assignment
commercial.spot             noun         commercial
crying.pleur                noun         crying:mass
computer.ordi               noun         computer
drunkenness.ebriete         noun         drunkenness:mass
covered_market.halle        noun         covered market
reversal.retournement       noun         reversal ; turnaround
surroundings.alentours      noun         surroundings:plural
summons.convocation         noun         summons:plural=summonses
decor.deco                  noun         decor:mass
boo_boo.bobo                noun         boo-boo
piloting.pilotage           noun         piloting:mass ; steering:mass
schedule.planning           noun         schedule
numbering.numerotation      noun         numbering:mass
public_garden.square        noun         public garden
generality.generalite       noun         generality
temporary_work.interim      noun         temporary work:mass
reprieve.sursis             noun         reprieve:time
national_coach.selectionneur noun         national coach
executive_board.directoire  noun         executive board
vicinity.parages            noun         vicinity
economic_situation.conjoncture noun         economic situation
french_speaking_world.francophonie noun         French-speaking world
stage_director.metteur_en_scene noun         stage director
spicule.spicule             noun         spicule
mojito.mojito               noun         mojito
church_council.concile      noun         church council
oscar.oscar                 noun         Oscar
work.taf                    noun         work:mass
crack.crack                 noun         crack:mass
stuffing.bourrage           noun         stuffing:mass
proponent.tenant            noun         proponent
aperitif.aperitif           noun         aperitif
sire.sire                   noun         sire
crushing.ecrasement         noun         crushing:mass
publication.parution        noun         publication
thingy.machin               noun         thingy
receivable.creance          noun         receivable:measure ; debt:measure
deserter.deserteur          noun         deserter
barracks.caserne            noun         barracks:plural=barracks
terroir.terroir             noun         terroir
enlistment.enrolement       noun         enlistment
weekly.hebdo                noun         weekly
startup.startup             noun         startup
retraining.reconversion     noun         retraining:mass
voter.votant                noun         voter
farmhouse.mas               noun         farmhouse
clothes.fringue             noun         clothes:plural
autocompletion.autocompletion noun         autocompletion:mass
packaging.empaquetage       noun         packaging:mass
truncation.troncature       noun         truncation
lopinavir.lopinavir         noun         lopinavir:mass
ritonavir.ritonavir         noun         ritonavir:mass
annals.annales              noun         annals:plural
coloring.coloration         noun         coloring ; colouring:british
laziness.flemme             noun         laziness:mass
lucky_devil.veinard         noun         lucky devil
luxury_hotel.palace         noun         luxury hotel
head_of_hair.chevelure      noun         head* of hair
worsening.aggravation       noun         worsening:mass
public_funds.denier_public  noun         public funds:plural:measure
argumentation.argumentation noun         argumentation:mass
basketball.basketball       noun         basketball:mass
birth_rate.natalite         noun         birth rate
corrigendum.rectificatif    noun         corrigendum:plural=corrigenda
dealings.agissement         noun         dealings:plural
reopening.reouverture       noun         reopening
small_town.bourgade         noun         small town
relentlessness.acharnement  noun         relentlessness:mass
canon.chanoine              noun         canon
repositioning.repositionnement noun         repositioning:mass
rock.roc                    noun         rock
overflight.survol           noun         overflight
airlock.sas                 noun         airlock
design.dessein              noun         design ; intention
roofing.toiture             noun         roofing:mass ; roof
antecedent.antecedent       noun         antecedent
dough.thune                 noun         dough:mass:measure
kid.mome                    noun         kid
incomprehension.incomprehension noun         incomprehension:mass
monsignor.monseigneur       noun         monsignor
decoder.decodeur            noun         decoder
gun.flingue                 noun         gun
marxist.marxiste_h          noun         Marxist
accumulation.cumul          noun         accumulation
mug.tronche                 noun         mug
butcher_s_shop.boucherie    noun         butcher's shop
pipette.pipette             noun         pipette
lightness.legerete          noun         lightness:mass
forcing.forcage             noun         forcing:mass
five_year_term.quinquennat  noun         five-year term:time
basilica.basilique          noun         basilica
pyre.bucher                 noun         pyre
psychoanalysis.psychanalyse noun         psychoanalysis:mass
glorification.apologie      noun         glorification:mass
environmentalist.ecolo      noun         environmentalist
condom.capote               noun         condom
posterity.posterite         noun         posterity:mass
dwelling.logis              noun         dwelling
stopwatch.chrono            noun         stopwatch
christmas_eve_dinner.reveillon noun         Christmas Eve dinner
deepening.approfondissement noun         deepening:mass
disinfection.desinfection   noun         disinfection:mass
predilection.predilection   noun         predilection
outfit.habit                noun         outfit
hotelier.hotelier           noun         hotelier
zionist.sioniste_h          noun         Zionist
deconfiguration.deconfiguration noun         deconfiguration
warping.gauchissement       noun         warping:mass
highlighting.surbrillance   noun         highlighting:mass
validator.validateur        noun         validator
resupply.ravitaillement     noun         resupply:mass
nave.nef                    noun         nave
can.canette                 noun         can
delivery_driver.livreur     noun         delivery driver
wiki.wiki                   noun         wiki
caipirinha.caipirinha       noun         caipirinha
property_manager.syndic     noun         property manager
philosophy.philo            noun         philosophy:mass
big_cat.fauve               noun         big cat
strapping_fellow.gaillard   noun         strapping fellow
nazism.nazisme              noun         Nazism:mass
backwater.bled              noun         backwater
weakening.affaiblissement   noun         weakening:mass
cleric.clerc                noun         cleric
compensation.dedommagement  noun         compensation:mass:measure
caveat.bemol                noun         caveat
prosthesis.prothese         noun         prosthesis:plural=prostheses
shade.coloris               noun         shade
haberdasher.mercier         noun         haberdasher
crapper.chiottes            noun         crapper
connoisseur.connaisseur     noun         connoisseur
period_of_time.laps_de_temps noun         period* of time:time
knitting.tricot             noun         knitting:mass
nucleocapsid.nucleocapside  noun         nucleocapsid
naivety.naivete             noun         naivety:mass
burgomaster.bourgmestre     noun         burgomaster
railway_worker.cheminot     noun         railway worker
cegep.cegep                 noun         CEGEP
evocation.evocation         noun         evocation
sonority.sonorite           noun         sonority
employers.patronat          noun         employers:plural
diet.diete                  noun         diet
foxglove.digitale           noun         foxglove
progression.cheminement     noun         progression
remix.remix                 noun         remix
realization.concretisation  noun         realization
raising.relevement          noun         raising:mass
enteritis.enterite          noun         enteritis:mass
inconvenience.derangement   noun         inconvenience:mass
earthling.terrien           noun         earthling
fascist.facho               noun         fascist
pleasure_boating.plaisance  noun         pleasure boating:mass
metamorphosis.metamorphose  noun         metamorphosis:plural=metamorphoses
lucidity.lucidite           noun         lucidity:mass
restaurateur.restaurateur   noun         restaurateur
confidence.confidence       noun         confidence
scale.bareme                noun         scale
stylus.stylet               noun         stylus
rallying.ralliement         noun         rallying:mass
middle_school_student.collegien noun         middle school student
winegrower.vigneron         noun         winegrower
news.actu                   noun         news:mass
road_network.voirie         noun         road network
crap.saloperie              noun         crap:mass
prior.prieur                noun         prior
uncle.tonton                noun         uncle:title
diy.bricolage               noun         DIY:mass
protester.protestataire     noun         protester
braking.freinage            noun         braking:mass
proofreading.relecture      noun         proofreading:mass ; rereading
hurdy_gurdy.vielle          noun         hurdy-gurdy
radicalization.radicalisation noun         radicalization:mass
durability.perennite        noun         durability:mass ; sustainability:mass
subsidy.subside             noun         subsidy:measure
pear_tree.poirier           noun         pear tree
slang.argot                 noun         slang:mass
portico.portique            noun         portico
folding.pliage              noun         folding:mass
twig.rameau                 noun         twig
parentage.filiation         noun         parentage:mass
turbo.turbo                 noun         turbo
picket_fence.palissade      noun         picket fence ; palisade
rationalization.rationalisation noun         rationalization ; streamlining:mass
pizzeria.pizzeria           noun         pizzeria
brains.cervelle             noun         brains:plural
buffoon.bouffon             noun         buffoon ; jester
vacancy.vacance             noun         vacancy
incorporation.rattachement  noun         incorporation ; attachment
preparatory_class.prepa     noun         preparatory class
royalist.royaliste_h        noun         royalist
impostor.imposteur          noun         impostor
crowds.affluence            noun         crowds:plural
hazard.alea                 noun         hazard ; vagary
making.confection           noun         making:mass
clown.guignol               noun         clown
prelate.prelat              noun         prelate
consecration.consecration   noun         consecration
yank.ricain                 noun         Yank
newcomer.arrivant           noun         newcomer
godmother.marraine          noun         godmother
hexagon.hexagone            noun         hexagon
equalization.egalisation    noun         equalization
islamism.islamisme          noun         Islamism:mass
pigsty.porcherie            noun         pigsty
gossip.commere              noun         gossip
declension.declinaison      noun         declension
civet.civette               noun         civet
homology.homologie          noun         homology
intubation.intubation       noun         intubation
polyprotein.polyproteine    noun         polyprotein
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
routing.acheminement        noun         routing:mass ; delivery
abuse.exaction              noun         abuse
dormouse.loir               noun         dormouse:plural=dormice
date.rencard                noun         date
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
tutorial.tuto               noun         tutorial
effigy.effigie              noun         effigy
landlord.proprio            noun         landlord
sake.sake                   noun         sake:mass
similarity.similarite       noun         similarity
fervor.ferveur              noun         fervor:mass ; fervour:british:mass
strangulation.etranglement  noun         strangulation:mass
hashtag.hashtag             noun         hashtag
furniture.mobilier          noun         furniture:mass
datagram.datagramme         noun         datagram
fading.estompement          noun         fading:mass
listing.listage             noun         listing
naming.nommage              noun         naming:mass
viewer.visualiseur          noun         viewer
enumerator.enumerateur      noun         enumerator
jolt.sursaut                noun         jolt
calvados.calvados           noun         calvados:mass
mistral.mistral             noun         mistral
natural_history_museum.museum noun         natural history museum
social_security.secu        noun         social security:mass
romanticism.romantisme      noun         romanticism:mass
relief.allegement           noun         relief:mass ; reduction
egg_laying.ponte            noun         egg-laying:mass
bigwig.ponte                noun         bigwig
sorrel.oseille              noun         sorrel:mass
liqueur.liqueur             noun         liqueur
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
triathlon.triathlon         noun         triathlon
delimitation.delimitation   noun         delimitation ; demarcation
skateboard.skate            noun         skateboard
clumsiness.maladresse       noun         clumsiness:mass
rewording.reformulation     noun         rewording ; reformulation
oratory.oratoire            noun         oratory
co_founder.cofondateur      noun         co-founder
shyness.timidite            noun         shyness:mass
demagoguery.demagogie       noun         demagoguery:mass
co_op.coop                  noun         co-op
slackening.relachement      noun         slackening:mass
libertine.libertin          noun         libertine
volunteering.volontariat    noun         volunteering:mass
funfair.fete_foraine        noun         funfair
lumberjack.bucheron         noun         lumberjack
labrador.labrador           noun         Labrador
repairer.reparateur         noun         repairer
islamophobia.islamophobie   noun         Islamophobia:mass
team_member.equipier        noun         team member
barrack_room.chambree       noun         barrack room
darling.chouchou            noun         darling ; pet
interferon.interferon       noun         interferon
geolocation.geolocalisation noun         geolocation:mass
sheet.feuillet              noun         sheet
veracity.veracite           noun         veracity:mass
macaron.macaron             noun         macaron
conjugation.conjugaison     noun         conjugation
decoupling.decouplage       noun         decoupling:mass
weaving.tissage             noun         weaving:mass
stomach_flu.gastro          noun         stomach flu:mass
oboe.hautbois               noun         oboe
medical_examiner.legiste    noun         medical examiner
sandwich_bread.pain_de_mie  noun         sandwich bread:mass
line_of_sight.ligne_de_mire noun         line* of sight
regularization.regularisation noun         regularization
mess.merdier                noun         mess
skirmish.accrochage         noun         skirmish
locksmith.serrurier         noun         locksmith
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
appeasement.apaisement      noun         appeasement:mass
chancellery.chancellerie    noun         chancellery
weighting.ponderation       noun         weighting
high_school_graduate.bachelier noun         high school graduate
marxism.marxisme            noun         Marxism:mass
priory.prieure              noun         priory
u_turn.demi_tour            noun         U-turn
air_conditioning.clim       noun         air conditioning:mass
transport_service.desserte  noun         transport service
betacoronavirus.betacoronavirus noun         betacoronavirus
chlorhexidine.chlorhexidine noun         chlorhexidine:mass
dyspnea.dyspnee             noun         dyspnea:mass
sputum.expectoration        noun         sputum:mass
gastroenteritis.gastroenterite noun         gastroenteritis:mass
immunosuppressant.immunosuppresseur noun         immunosuppressant
oxygen_therapy.oxygenotherapie noun         oxygen therapy:mass
pneumocyte.pneumocyte       noun         pneumocyte
ribavirin.ribavirine        noun         ribavirin:mass
replicase.replicase         noun         replicase
tocilizumab.tocilizumab     noun         tocilizumab:mass
transcriptase.transcriptase noun         transcriptase
reloading.rechargement      noun         reloading:mass
emulsion.emulsion           noun         emulsion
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
airship.dirigeable          noun         airship
joust.joute                 noun         joust
nonsense.baliverne          noun         nonsense:mass
motorization.motorisation   noun         motorization:mass
engraver.graveur            noun         engraver
settlement.peuplement       noun         settlement:mass
commander.commandeur        noun         commander
rioter.casseur              noun         rioter
finery.parure               noun         finery:mass
nullity.nullite             noun         nullity:mass
furrier.pelletier           noun         furrier
invocation.invocation       noun         invocation
tax_allowance.abattement    noun         tax allowance:measure
dejection.abattement        noun         dejection:mass
tendering.adjudication      noun         tendering:mass
suit.costard                noun         suit
blood_count.numeration_sanguine noun         blood count
paracetamol.paracetamol     noun         paracetamol:mass
porthole.hublot             noun         porthole
fellatio.fellation          noun         fellatio:mass
pomp.faste                  noun         pomp:mass
possessor.possesseur        noun         possessor
roommate.coloc              noun         roommate
gibberish.charabia          noun         gibberish:mass
tub.baquet                  noun         tub
tooling.outillage           noun         tooling:mass
criminal.malfaiteur         noun         criminal ; wrongdoer
triage.triage               noun         triage:mass ; sorting:mass
immobilization.immobilisation noun         immobilization
idiocy.idiotie              noun         idiocy
militiaman.milicien         noun         militiaman:plural=militiamen
armband.brassard            noun         armband
martian.martien_h           noun         Martian
inattention.inattention     noun         inattention:mass
cowboy.cowboy               noun         cowboy
millet.millet               noun         millet:mass
caisson.caisson             noun         caisson
psychoanalyst.psychanalyste noun         psychoanalyst
ingestion.ingestion         noun         ingestion:mass
league.lieue                noun         league:measure
viaduct.viaduc              noun         viaduct
metallurgy.metallurgie      noun         metallurgy:mass
futon.futon                 noun         futon
prehistory.prehistoire      noun         prehistory:mass:time
trade_unionism.syndicalisme noun         trade unionism:mass
convalescence.convalescence noun         convalescence:mass:time
dropping_out.decrochage     noun         dropping out:mass
padlock.cadenas             noun         padlock
roadstead.rade              noun         roadstead
sodomy.sodomie              noun         sodomy:mass
attending_physician.medecin_traitant noun         attending physician
reverse_side.verso          noun         reverse side
etymology.etymologie        noun         etymology
mollusk.mollusque           noun         mollusk ; mollusc:british
reconquest.reconquete       noun         reconquest
duck_breast.magret          noun         duck breast
oxygenation.oxygenation     noun         oxygenation:mass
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
eloquence.eloquence         noun         eloquence:mass
proletariat.proletariat     noun         proletariat
aqueduct.aqueduc            noun         aqueduct
corollary.corollaire        noun         corollary
slap.baffe                  noun         slap
pouf.pouf                   noun         pouf
propriety.convenance        noun         propriety
sovereigntist.souverainiste_h noun         sovereigntist
degrowth.decroissance       noun         degrowth:mass
bistro.bistrot              noun         bistro
boyfriend.chum              noun         boyfriend
entrails.entrailles         noun         entrails:plural
two_way_mirror.miroir_sans_tain noun         two-way mirror
velodrome.velodrome         noun         velodrome
vintage.cuvee               noun         vintage
unlocking.deverrouillage    noun         unlocking:mass
interpolation.interpolation noun         interpolation
dialectic.dialectique       noun         dialectic
waterspout.trombe           noun         waterspout
extra_cost.surcout          noun         extra cost:measure
counterweight.contrepoids   noun         counterweight
bay.travee                  noun         bay
genealogist.genealogiste    noun         genealogist
scouting.reperage           noun         scouting:mass ; spotting:mass
jihadist.djihadiste         noun         jihadist
etiology.etiologie          noun         etiology
neutralization.neutralisation noun         neutralization
beaujolais.beaujolais       noun         Beaujolais:mass
zucchini.courgette          noun         zucchini ; courgette:british
potentiality.potentialite   noun         potentiality
shady_deal.magouille        noun         shady deal
mountain_dweller.montagnard noun         mountain dweller
fuss.chichi                 noun         fuss:mass
alter_ego.alter_ego         noun         alter ego
cloister.cloitre            noun         cloister
pinot.pinot                 noun         pinot:mass
porting.portage             noun         porting:mass
stall.echoppe               noun         stall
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
intercom.interphone         noun         intercom
concussion.commotion        noun         concussion
vesicle.vesicule            noun         vesicle
rag.loque                   noun         rag
skylight.lucarne            noun         skylight
earpiece.oreillette         noun         earpiece
atrium.oreillette           noun         atrium:plural=atria
bevel.biseau                noun         bevel
gazelle.gazelle             noun         gazelle
satchel.sacoche             noun         satchel
measles.rougeole            noun         measles:mass
polymerization.polymerisation noun         polymerization:mass
pair.binome                 noun         pair
exhibition.exhibition       noun         exhibition
virologist.virologue        noun         virologist
amendment.avenant           noun         amendment ; rider
diction.diction             noun         diction:mass
viticulture.viticulture     noun         viticulture:mass
dangerousness.dangerosite   noun         dangerousness:mass
chalice.calice              noun         chalice
reassembly.remontage        noun         reassembly:mass
unblocking.deblocage        noun         unblocking:mass
admin.admin                 noun         admin
bones.ossements             noun         bones:plural
regionalization.regionalisation noun         regionalization:mass
usurpation.usurpation       noun         usurpation
homogeneity.homogeneite     noun         homogeneity:mass
internationalization.internationalisation noun         internationalization:mass
paratrooper.parachutiste    noun         paratrooper ; parachutist
crossing.franchissement     noun         crossing
liveliness.vivacite         noun         liveliness:mass
perimeter.pourtour          noun         perimeter
stele.stele                 noun         stele
privateer.corsaire          noun         privateer
host.pleiade                noun         host
revaluation.revalorisation  noun         revaluation
scrubland.maquis            noun         scrubland:mass ; maquis:plural=maquis
pensioner.pensionne         noun         pensioner
intermunicipal_authority.intercommunalite noun         intermunicipal authority
confectionery.confiserie    noun         confectionery:mass
automatism.automatisme      noun         automatism
fugue.fugue                 noun         fugue
flan.flan                   noun         flan
mucous_membrane.muqueuse    noun         mucous membrane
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
instigator.instigateur      noun         instigator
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
socialization.socialisation noun         socialization:mass
dietitian.dieteticien       noun         dietitian
thirtysomething.trentenaire noun         thirtysomething
academician.academicien     noun         academician
impresario.impresario       noun         impresario
blood_alcohol_level.alcoolemie noun         blood alcohol level
bear_cub.ourson             noun         bear cub
jeweler.bijoutier           noun         jeweler ; jeweller:british
stranglehold.mainmise       noun         stranglehold
landscaper.paysagiste       noun         landscaper
orifice.orifice             noun         orifice
catechism.catechisme        noun         catechism
gamer.gamer                 noun         gamer
schnoz.pif                  noun         schnoz
quotient.quotient           noun         quotient
hematoma.hematome           noun         hematoma ; bruise
perdition.perdition         noun         perdition:mass
member.societaire           noun         member
legionnaire.legionnaire     noun         legionnaire
edema.oedeme                noun         edema ; oedema:british
readability.lisibilite      noun         readability:mass ; legibility:mass
plausibility.vraisemblance  noun         plausibility:mass
outward_journey.aller       noun         outward journey
archivist.archiviste        noun         archivist
term.vocable                noun         term
christendom.chretiente      noun         Christendom:mass
influenza.influenza         noun         influenza:mass
finalization.finalisation   noun         finalization:mass
aminotransferase.aminotransferase noun         aminotransferase
benzalkonium.benzalkonium   noun         benzalkonium:mass
bronchiolitis.bronchiolite  noun         bronchiolitis:mass
comorbidity.comorbidite     noun         comorbidity
contagiousness.contagiosite noun         contagiousness:mass
exudate.exsudat             noun         exudate
favipiravir.favipiravir     noun         favipiravir:mass
glycoprotein.glycoproteine  noun         glycoprotein
rhinovirus.rhinovirus       noun         rhinovirus
computed_tomography.tomodensitometrie noun         computed tomography:mass
umifenovir.umifenovir       noun         umifenovir:mass
emollient.emollient         noun         emollient
eardrum.tympan              noun         eardrum
mistletoe.gui               noun         mistletoe:mass
libido.libido               noun         libido
recess.recre                noun         recess:mass:time
tile_factory.tuilerie       noun         tile factory
video_surveillance.videosurveillance noun         video surveillance:mass
disruption.dereglement      noun         disruption
fly_swatter.tapette         noun         fly swatter
procreation.procreation     noun         procreation:mass
escort.accompagnateur       noun         escort ; accompanist
pitfall.embuche             noun         pitfall
maturation.maturation       noun         maturation:mass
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
fighter.battant             noun         fighter
insolence.insolence         noun         insolence:mass
rockslide.eboulement        noun         rockslide
version.mouture             noun         version
voyeur.voyeur               noun         voyeur
racing_car.bolide           noun         racing car
naturalization.naturalisation noun         naturalization
lookalike.sosie             noun         lookalike
smudging.barbouillage       noun         smudging:mass
calibration.calibration     noun         calibration
deduplication.deduplication noun         deduplication:mass
histogram.histogramme       noun         histogram
tracker.pisteur             noun         tracker
quantifier.quantificateur   noun         quantifier
loopback.rebouclage         noun         loopback
reconfiguration.reparametrage noun         reconfiguration
polling.scrutation          noun         polling:mass
superproject.superprojet    noun         superproject
low_wall.muret              noun         low wall
fitness_coach.preparateur_physique noun         fitness coach
forebear.aieul              noun         forebear
probity.probite             noun         probity:mass
garbage_collector.eboueur   noun         garbage collector
sarcophagus.sarcophage      noun         sarcophagus:plural=sarcophagi
bastard.salopard            noun         bastard
beginnings.premices         noun         beginnings:plural
molding.moulage             noun         molding ; moulding:british
anarchism.anarchisme        noun         anarchism:mass
breakage.bris               noun         breakage
handlebars.guidon           noun         handlebars:plural
wadi.oued                   noun         wadi
percussion.percussion_2     noun         percussion:mass
slaver.esclavagiste         noun         slaver
leveling.nivellement        noun         leveling:mass ; levelling:british:mass
verve.verve                 noun         verve:mass
treetop.cime                noun         treetop ; peak
calculator.calculateur      noun         calculator
brawl.baston                noun         brawl
neophyte.neophyte           noun         neophyte
twit.couillon               noun         twit
bongo.bongo                 noun         bongo
deciphering.decryptage      noun         deciphering:mass ; decryption:mass
sauerkraut.choucroute       noun         sauerkraut:mass
coal.houille                noun         coal:mass
mausoleum.mausolee          noun         mausoleum
grenadier.grenadier         noun         grenadier
compote.compote             noun         compote
harmlessness.innocuite      noun         harmlessness:mass
bluetongue.fievre_catarrhale noun         bluetongue:mass
sensuality.sensualite       noun         sensuality:mass
willy.zizi                  noun         willy
litany.litanie              noun         litany
splinter_group.groupuscule  noun         splinter group
bro.frangin                 noun         bro
earthenware.faience         noun         earthenware:mass
beef_stew.daube             noun         beef stew
chamomile.camomille         noun         chamomile:mass
favoritism.favoritisme      noun         favoritism:mass ; favouritism:british:mass
weariness.lassitude         noun         weariness:mass
idleness.oisivete           noun         idleness:mass
gynecologist.gynecologue    noun         gynecologist ; gynaecologist:british
acuity.acuite               noun         acuity:mass
facial_features.facies      noun         facial features:plural
protrusion.saillie          noun         protrusion
stripe.galon                noun         stripe
isopropanol.isopropanol     noun         isopropanol:mass
sawmill.scierie             noun         sawmill
vacationer.vacancier        noun         vacationer ; holidaymaker:british
communitarianism.communautarisme noun         communitarianism:mass
condescension.condescendance noun         condescension:mass
nacelle.nacelle             noun         nacelle
tarpaulin.bache             noun         tarpaulin
azimuth.azimut              noun         azimuth
revitalization.revitalisation noun         revitalization:mass
burkini.burkini             noun         burkini
summer_camp.colo            noun         summer camp
cougar.cougar               noun         cougar
physio.kine                 noun         physio
livestock.cheptel           noun         livestock:mass
country_house.bastide       noun         country house
vague_desire.velleite       noun         vague desire
legitimization.legitimation noun         legitimization:mass
caliph.calife               noun         caliph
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
stapler.agrafeuse           noun         stapler
shoehorn.chausse_pied       noun         shoehorn
hand_drill.chignole         noun         hand drill
chick.gonzesse              noun         chick
nod.hochement_de_tete       noun         nod
mahjong.mah_jong            noun         mahjong:mass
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
dressage.dressage           noun         dressage:mass ; training:mass
ardor.fougue                noun         ardor:mass ; ardour:british:mass
oil_change.vidange          noun         oil change
vermin.vermine              noun         vermin:mass
rundown.topo                noun         rundown
inanity.ineptie             noun         inanity
insouciance.insouciance     noun         insouciance:mass
notebook.calepin            noun         notebook
co_legislator.colegislateur noun         co-legislator
communitization.communautarisation noun         communitization:mass
lord_of_the_manor.chatelain noun         lord* of the manor
harmattan.harmattan         noun         harmattan
intermixing.metissage       noun         intermixing:mass
quenelle.quenelle           noun         quenelle
swaddling_clothes.lange     noun         swaddling clothes:plural
land_registry.cadastre      noun         land registry
zoning.zonage               noun         zoning:mass
steppe.steppe               noun         steppe
turban.turban               noun         turban
mumps.oreillons             noun         mumps:mass
addition.adjonction         noun         addition
soviet.soviet               noun         soviet
proletarian.proletaire      noun         proletarian
market_gardener.maraicher   noun         market gardener
druid.druide                noun         druid
frisbee.frisbee             noun         frisbee
chaperone.chaperon          noun         chaperone
radicalism.radicalisme      noun         radicalism:mass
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
fullness.plenitude          noun         fullness:mass
premeditation.premeditation noun         premeditation:mass
tartare.tartare             noun         tartare
thermal_baths.thermes       noun         thermal baths:plural
pasture.pature              noun         pasture
mess_tin.gamelle            noun         mess tin
plebiscite.plebiscite       noun         plebiscite
earthenware_jar.jarre       noun         earthenware jar
employability.employabilite noun         employability:mass
megaphone.megaphone         noun         megaphone
embellishment.embellissement noun         embellishment
denial.denegation           noun         denial
thirties.trentaine          noun         thirties:plural:time
fifties.cinquantaine        noun         fifties:plural:time
media_coverage.mediatisation noun         media coverage:mass
rehabilitation.readaptation noun         rehabilitation:mass
glycerin.glycerine          noun         glycerin:mass ; glycerine:mass
handling.maniement          noun         handling:mass
co_pilot.copilote           noun         co-pilot
couscous.couscous           noun         couscous:mass
beggar.gueux                noun         beggar
hammam.hammam               noun         hammam ; Turkish bath
iconography.iconographie    noun         iconography:mass
lynx.lynx                   noun         lynx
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
maker.faiseur               noun         maker
mine_clearance.deminage     noun         mine clearance:mass ; demining:mass
deafness.surdite            noun         deafness:mass
sabbath.sabbat              noun         Sabbath:time
subscriber.souscripteur     noun         subscriber ; policyholder
rainwater.eau_pluviale      noun         rainwater:mass
slimness.minceur            noun         slimness:mass ; thinness:mass
pit_bull.pitbull            noun         pit bull
impressionist.impressionniste_n noun         impressionist
collaborationist.collabo    noun         collaborationist
godson.filleul              noun         godson
goddaughter.filleule        noun         goddaughter
aluminum.alu                noun         aluminum:mass ; aluminium:british:mass
archduke.archiduc           noun         archduke
bilingualism.bilinguisme    noun         bilingualism:mass
narcissus.narcisse          noun         narcissus
performance.perf            noun         performance
front_side.recto            noun         front side
muse.egerie                 noun         muse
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
kanji.kanji                 noun         kanji
watertightness.etancheite   noun         watertightness:mass ; waterproofing:mass
ladybug.coccinelle          noun         ladybug ; ladybird:british
charmer.charmeur            noun         charmer
purist.puriste              noun         purist
jewel_case.ecrin            noun         jewel case
quiche.quiche               noun         quiche
courtier.courtisan          noun         courtier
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
banishment.bannissement     noun         banishment:mass
decolonization.decolonisation noun         decolonization:mass
castling.roque              noun         castling:mass
colonizer.colonisateur      noun         colonizer
capacity.contenance         noun         capacity
equipment_manufacturer.equipementier noun         equipment manufacturer
film_buff.cinephile         noun         film buff ; cinephile
rentier.rentier             noun         rentier
warning.sommation           noun         warning
puncture.ponction           noun         puncture
lecture_hall.amphi          noun         lecture hall
chorister.choriste          noun         chorister ; backing singer
historiography.historiographie noun         historiography:mass
escarpment.escarpement      noun         escarpment
heap.monceau                noun         heap
twinning.jumelage           noun         twinning:mass
hype.battage                noun         hype:mass
appeal.pourvoi              noun         appeal
amine.amine                 noun         amine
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
nettle.ortie                noun         nettle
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
epithet.epithete            noun         epithet
burial.enfouissement        noun         burial:mass
death_knell.glas            noun         death knell
banality.banalite           noun         banality
grandiloquence.emphase      noun         grandiloquence:mass
cowherd.bouvier             noun         cowherd
figuration.figuration       noun         figuration:mass
typography.typographie      noun         typography:mass
wilaya.wilaya               noun         wilaya
sangria.sangria             noun         sangria:mass
solubility.solubilite       noun         solubility:mass
optician.opticien           noun         optician
microcredit.microcredit     noun         microcredit:mass:measure
throw_blanket.plaid         noun         throw blanket
caribou.caribou             noun         caribou
sea_bream.daurade           noun         sea bream
penalization.penalisation   noun         penalization:mass
fellow_creature.congenere   noun         fellow creature
praise.louange              noun         praise:mass
mutual_insurance_system.mutualite noun         mutual insurance system
pulsation.pulsation         noun         pulsation
cleat.taquet                noun         cleat
penal_colony.bagne          noun         penal colony
indictment.requisitoire     noun         indictment
cytoplasm.cytoplasme        noun         cytoplasm:mass
refining.raffinage          noun         refining:mass
equalization.perequation    noun         equalization:mass
repercussion.retentissement noun         repercussion
herbarium.herbier           noun         herbarium
berliner.berlinois          noun         Berliner
apnea.apnee                 noun         apnea:mass ; apnoea:british:mass
she_wolf.louve              noun         she-wolf
kitty.minet                 noun         kitty
gangrene.gangrene           noun         gangrene:mass
marmot.marmotte             noun         marmot ; groundhog
clitoris.clitoris           noun         clitoris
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
acrobat.acrobate            noun         acrobat
stick.batonnet              noun         stick
entirety.entierete          noun         entirety:mass
altruism.altruisme          noun         altruism:mass
acacia.acacia               noun         acacia
unpopularity.impopularite   noun         unpopularity:mass
allegiance.obedience        noun         allegiance
nuncio.nonce                noun         nuncio
live_in_partner.concubin    noun         live-in partner
comprehension.entendement   noun         comprehension:mass
siblings.fratrie            noun         siblings:plural
physiognomy.physionomie     noun         physiognomy
tuning_fork.diapason        noun         tuning fork
pontoon.ponton              noun         pontoon
greengrocer.primeur         noun         greengrocer
hubbub.brouhaha             noun         hubbub
constitutionality.constitutionnalite noun         constitutionality:mass
biosecurity.biosecurite     noun         biosecurity:mass ; biosafety:mass
disaster_victim.sinistre    noun         disaster victim
fjord.fjord                 noun         fjord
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
jackal.chacal               noun         jackal
taliban.taliban             noun         Taliban:plural=Taliban
virulence.virulence         noun         virulence:mass
excision.excision           noun         excision:mass ; female circumcision:mass
unloading.dechargement      noun         unloading:mass
bellows.soufflet            noun         bellows:plural
proselytism.proselytisme    noun         proselytism:mass
regatta.regate              noun         regatta
neologism.neologisme        noun         neologism
dominance.dominance         noun         dominance:mass
eucalyptus.eucalyptus       noun         eucalyptus
carmelite.carme             noun         Carmelite
washhouse.lavoir            noun         washhouse
necropolis.necropole        noun         necropolis
peritonitis.peritonite      noun         peritonitis:mass
remuneration.retribution    noun         remuneration:mass:measure
hibernation.hibernation     noun         hibernation:mass
liana.liane                 noun         liana
schoolbag.cartable          noun         schoolbag ; satchel
ideologue.ideologue         noun         ideologue
vein.nervure                noun         vein
ablation.ablation           noun         ablation ; removal
eucharist.eucharistie       noun         Eucharist
set_design.scenographie     noun         set design:mass ; scenography:mass
shah.shah                   noun         shah
hair_removal.epilation      noun         hair removal:mass
sword.glaive                noun         sword
frangipane.frangipane       noun         frangipane:mass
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
scalpel.scalpel             noun         scalpel
negotiation.tractation      noun         negotiation
absenteeism.absenteisme     noun         absenteeism:mass
triptych.triptyque          noun         triptych
poaching.braconnage         noun         poaching:mass
bistro.bistro               noun         bistro
housewarming.pendaison_de_cremaillere noun         housewarming
ethnology.ethnologie        noun         ethnology:mass
pistachio.pistache          noun         pistachio
glassworks.verrerie         noun         glassworks:plural=glassworks
glassware.verrerie          noun         glassware:mass
booklet.fascicule           noun         booklet
intergroup.intergroupe      noun         intergroup
down_jacket.doudoune        noun         down jacket
hajj.hadj                   noun         hajj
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
renewal.reconduction        noun         renewal
trauma.trauma               noun         trauma
apotheosis.apotheose        noun         apotheosis
archiving.archivage         noun         archiving:mass
implosion.implosion         noun         implosion
bonus.bonification          noun         bonus:measure
reclassification.reclassement noun         reclassification:mass ; redeployment:mass
edge.oree                   noun         edge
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
papyrus.papyrus             noun         papyrus:plural=papyri
plumage.plumage             noun         plumage:mass
political_scientist.politologue noun         political scientist
seneschal.senechal          noun         seneschal
greenfinch.verdier          noun         greenfinch
editorial.edito             noun         editorial
electrification.electrification noun         electrification:mass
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
candlestick.chandelier      noun         candlestick
souk.souk                   noun         souk
politicization.politisation noun         politicization:mass
bankruptcy.banqueroute      noun         bankruptcy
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
enchantment.enchantement    noun         enchantment:mass
homeopathy.homeopathie      noun         homeopathy:mass
schism.schisme              noun         schism
pagoda.pagode               noun         pagoda
piping.tuyauterie           noun         piping:mass
sign.ecriteau               noun         sign
accentuation.accentuation   noun         accentuation:mass
patrol_boat.patrouilleur    noun         patrol boat
ankle_boot.bottine          noun         ankle boot
apostrophe.apostrophe       noun         apostrophe
lithograph.lithographie     noun         lithograph
misinterpretation.contresens noun         misinterpretation
hussar.hussard              noun         hussar
grape_must.mout             noun         grape must:mass
abscess.abces               noun         abscess
anise.anis                  noun         anise:mass ; aniseed:mass
archdiocese.archeveche      noun         archdiocese
recording.captation         noun         recording
dance_hall.dancing          noun         dance hall
fraud.dol                   noun         fraud:mass
cash.numeraire              noun         cash:mass:measure
contemplation.recueillement noun         contemplation:mass
resort.lieu_de_villegiature noun         resort
jewelry.joaillerie          noun         jewelry:mass ; jewellery:british:mass
follower.suiveur            noun         follower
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
nonsense.anerie             noun         nonsense:mass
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
inquisitor.inquisiteur      noun         inquisitor
rental_company.loueur       noun         rental company
troublemaker.fauteur_de_troubles noun         troublemaker
chocolate_croissant.chocolatine noun         chocolate croissant
determinism.determinisme    noun         determinism:mass
hospital.hosto              noun         hospital
brown_paper.papier_kraft    noun         brown paper:mass
parmesan.parmesan           noun         Parmesan:mass
enslavement.asservissement  noun         enslavement:mass
olympiad.olympiade          noun         Olympiad
technocrat.technocrate      noun         technocrat
stork.cigogne               noun         stork
mullah.mollah               noun         mullah
coconut_palm.cocotier       noun         coconut palm
pandora_s_box.boite_de_pandore noun         Pandora's box
surrealism.surrealisme      noun         surrealism:mass
overnight_stay.nuitee       noun         overnight stay:time
date.rancard                noun         date
grumbler.rouspeteur         noun         grumbler
co_chair.copresident        noun         co-chair
troubadour.troubadour       noun         troubadour
glute.fessier               noun         glute
adverb.adverbe              noun         adverb
railroad_switch.aiguillage  noun         railroad switch
hypoxia.hypoxie             noun         hypoxia:mass
pirouette.pirouette         noun         pirouette
handyman.bricoleur          noun         handyman:plural=handymen
sociability.sociabilite     noun         sociability:mass
reallocation.reaffectation  noun         reallocation ; reassignment
rationing.rationnement      noun         rationing:mass
embezzlement.malversation   noun         embezzlement:mass
maniac.forcene              noun         maniac
robustness.robustesse       noun         robustness:mass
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
ayatollah.ayatollah         noun         ayatollah
discount.escompte           noun         discount:measure
drain.drain                 noun         drain
indecision.indecision       noun         indecision:mass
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
gynecologist.gyneco         noun         gynecologist
ugliness.laideur            noun         ugliness:mass
pontificate.pontificat      noun         pontificate:time
radish.radis                noun         radish
requiem.requiem             noun         requiem
scepter.sceptre             noun         scepter ; sceptre:british
vaudeville.vaudeville       noun         vaudeville:mass
neurosurgeon.neurochirurgien noun         neurosurgeon
recumbent_effigy.gisant     noun         recumbent effigy
roundness.rondeur           noun         roundness:mass
entrenchment.retranchement  noun         entrenchment
indiscretion.indiscretion   noun         indiscretion
anesthesiologist.anesthesiste noun         anesthesiologist ; anaesthetist:british
dentition.dentition         noun         dentition:mass
light_fixture.luminaire     noun         light fixture
discouragement.decouragement noun         discouragement:mass
obscurantism.obscurantisme  noun         obscurantism:mass
propagandist.propagandiste  noun         propagandist
eunuch.eunuque              noun         eunuch
caravan.roulotte            noun         caravan
homily.homelie              noun         homily
narcissism.narcissisme      noun         narcissism:mass
grenadine.grenadine         noun         grenadine:mass
facing.parement             noun         facing
sanitation.salubrite        noun         sanitation:mass
macaw.ara                   noun         macaw
framing.cadrage             noun         framing:mass
chardonnay.chardonnay       noun         Chardonnay:mass
deconstruction.deconstruction noun         deconstruction:mass
hermitage.ermitage          noun         hermitage
hernia.hernie               noun         hernia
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
iota.iota                   noun         iota
pylon.pylone                noun         pylon
cross_checking.recoupement  noun         cross-checking:mass
disappointment.deconvenue   noun         disappointment
doge.doge                   noun         doge
advent_calendar.calendrier_de_l_avent noun         Advent calendar
cartulary.cartulaire        noun         cartulary
catacomb.catacombe          noun         catacomb
comparison_tool.comparateur noun         comparison tool
body_language.gestuelle     noun         body language:mass
karting.karting             noun         karting:mass
madonna.madone              noun         Madonna
civil_partnership.pacs      noun         civil partnership
papacy.papaute              noun         papacy
plebs.plebe                 noun         plebs:plural
ejaculation.ejaculation     noun         ejaculation
junkie.toxico               noun         junkie
break.cassure               noun         break
additionality.additionnalite noun         additionality:mass
microcosm.microcosme        noun         microcosm
overhaul.refondation        noun         overhaul
forklift.chariot_elevateur  noun         forklift
pettiness.mesquinerie       noun         pettiness:mass
serf.serf                   noun         serf
tuber.tubercule             noun         tuber
quartet.quartet             noun         quartet
exoticism.exotisme          noun         exoticism:mass
portfolio.portfolio         noun         portfolio
mix_up.quiproquo            noun         mix-up
gravedigger.fossoyeur       noun         gravedigger
acetaminophen.acetaminophene noun         acetaminophen:mass
aspartate.aspartate         noun         aspartate:mass
azithromycin.azithromycine  noun         azithromycin:mass
bilayer.bicouche            noun         bilayer
cannula.canule              noun         cannula
defecation.defecation       noun         defecation:mass
endocytosis.endocytose      noun         endocytosis:mass
gluconate.gluconate         noun         gluconate:mass
hypoxemia.hypoxemie         noun         hypoxemia:mass
heparin.heparine            noun         heparin:mass
infiltrate.infiltrat        noun         infiltrate
osteonecrosis.osteonecrose  noun         osteonecrosis:mass
pathogenesis.pathogenese    noun         pathogenesis:mass
phagocytosis.phagocytose    noun         phagocytosis:mass
polypropylene.polypropylene noun         polypropylene:mass
spittle.postillon           noun         spittle:mass
reinfection.reinfection     noun         reinfection
serine.serine               noun         serine:mass
tropism.tropisme            noun         tropism
epidemiologist.epidemiologiste noun         epidemiologist
parakeet.perruche           noun         parakeet ; budgie
muscovite.moscovite         noun         Muscovite
astrologer.astrologue       noun         astrologer
leitmotif.leitmotiv         noun         leitmotif
bed_base.sommier            noun         bed base
meticulousness.minutie      noun         meticulousness:mass
relativism.relativisme      noun         relativism:mass
artichoke.artichaut         noun         artichoke
winemaking.vinification     noun         winemaking:mass
alexandrine.alexandrin      noun         alexandrine
suffocation.etouffement     noun         suffocation:mass
condiment.condiment         noun         condiment
amateurism.amateurisme      noun         amateurism:mass
civic_mindedness.civisme    noun         civic-mindedness:mass
wild_rabbit.lapin_de_garenne noun         wild rabbit
lyre.lyre                   noun         lyre
leper.lepreux               noun         leper
cassava.manioc              noun         cassava:mass
perfumery.parfumerie        noun         perfumery
shepherd_s_pie.hachis_parmentier noun         shepherd's pie
ratatouille.ratatouille     noun         ratatouille:mass
