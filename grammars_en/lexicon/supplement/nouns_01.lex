# Nouns found missing by French frequency lists and by word alignment.
coronavirus.virus           noun         coronavirus
config.settings             noun         config
verity.truth                noun         verity cost=never/0
stat.figure                 noun         stat
diff.software               noun         diff
worktree.git                noun         worktree
bitmap.image                noun         bitmap
app.software                noun         app
disklabel.disk              noun         disklabel
pathspec.git                noun         pathspec
reflog.git                  noun         reflog
packfile.git                noun         packfile
timezone.zone               noun         timezone:time
drawable.graphics           noun         drawable
pathname.path               noun         pathname
carter.driver               noun         carter
exec.manager                noun         exec
cooper.barrel_maker         noun         cooper
warren.rabbits              noun         warren
sanitizer.disinfectant      noun         sanitizer:mass ; sanitiser:british:mass
par.golf                    noun         par:mass
perry.drink                 noun         perry:mass
caret.cursor                noun         caret
colormap.palette            noun         colormap
turner.lathe                noun         turner
remote.control              noun         remote
workday.day                 noun         workday:time
subpattern.regex            noun         subpattern
denuclearization.act        noun         denuclearization:mass ; denuclearisation:british:mass
shortness.brevity           noun         shortness:mass
shortness_of_breath.symptom noun         shortness* of breath:mass
mountpoint.disk             noun         mountpoint
hart.deer                   noun         hart
spool.reel                  noun         spool
pajamas.garment             noun         pajamas:plural ; pyjamas:british:plural
credential.login            noun         credential
specifier.software          noun         specifier
switcher.selector           noun         switcher
nonce.crypto                noun         nonce
dithering.image             noun         dithering:mass
runtime.execution           noun         runtime
subthread.mail              noun         subthread
acquis.eu                   noun         acquis:plural=acquis
acquis_communautaire.eu     noun         acquis communautaire
drake.duck                  noun         drake
stylus.pen                  noun         stylus
dodger.evader               noun         dodger
cox.rowing                  noun         cox
chooser.selector            noun         chooser
nova.star                   noun         nova
backlight.screen            noun         backlight cost=0.5/0
charset.encoding            noun         charset
multicast.network           noun         multicast:mass
statusbar.ui                noun         statusbar
yang.principle              noun         yang:mass
lopinavir.drug              noun         lopinavir:mass
remdesivir.drug             noun         remdesivir:mass
ritonavir.drug              noun         ritonavir:mass
enlistment.army             noun         enlistment:mass
carillon.bells              noun         carillon
parenting.raising           noun         parenting:mass
valentine.card              noun         valentine
freeman.person              noun         freeman:plural=freemen
breaker.circuit             noun         breaker ; circuit breaker
pager.beeper                noun         pager
histogram.chart             noun         histogram
selfie.photo                noun         selfie
brink.edge                  noun         brink
supplicant.person           noun         supplicant
committer.git               noun         committer
newsgroup.forum             noun         newsgroup
reinstallation.software     noun         reinstallation
wakeup.waking               noun         wakeup
ml.unit                     noun         ml:measure:plural=ml
hyphen.mark                 noun         hyphen
expectancy.expectation      noun         expectancy:mass
mojito.drink                noun         mojito
sputum.phlegm               noun         sputum:mass
meanness.nastiness          noun         meanness:mass
decoder.device              noun         decoder
enteritis.disease           noun         enteritis:mass
nucleocapsid.virus          noun         nucleocapsid
riches.wealth               noun         riches:plural:measure
introspection.self          noun         introspection:mass
invocation.call             noun         invocation
scalar.value                noun         scalar
aperitif.drink              noun         aperitif
special.dish                noun         special
special.broadcast           noun         special
caipirinha.drink            noun         caipirinha
intubation.medical          noun         intubation:mass
autocomplete.feature        noun         autocomplete:mass
chroma.color                noun         chroma:mass
angiotensin.hormone         noun         angiotensin:mass
stein.mug                   noun         stein
renewables.energy           noun         renewables:plural
dell.valley                 noun         dell
twenties.decade             noun         twenties:plural:time
thirties.decade             noun         thirties:plural:time
forties.decade              noun         forties:plural:time
fifties.decade              noun         fifties:plural:time
sixties.decade              noun         sixties:plural:time
seventies.decade            noun         seventies:plural:time
eighties.decade             noun         eighties:plural:time
nineties.decade             noun         nineties:plural:time
changer.device              noun         changer
spline.curve                noun         spline
handwashing.hygiene         noun         handwashing:mass
diabetes_mellitus.disease   noun         diabetes mellitus:mass
polyprotein.molecule        noun         polyprotein
positive.point              noun         positive
rouge.makeup                noun         rouge:mass
coworker.colleague          noun         coworker ; co-worker
hacksaw.tool                noun         hacksaw
vestry.church               noun         vestry
interferon.protein          noun         interferon:mass
basename.file               noun         basename
hardlink.file               noun         hardlink
markdown.price              noun         markdown
menubar.ui                  noun         menubar
mimetype.type               noun         mimetype
preimage.math               noun         preimage
sty.pigs                    noun         sty
unison.music                noun         unison:mass
juncture.point              noun         juncture:time
homology.similarity         noun         homology:mass
ante.stake                  noun         ante:measure
pa.father                   noun         pa
homewear.clothes            noun         homewear:mass
spillover.effect            noun         spillover
micro_organism.microbe      noun         micro-organism
civet.animal                noun         civet
pneumocyte.cell             noun         pneumocyte
barker.fair                 noun         barker
emoticon.symbol             noun         emoticon cost=0.5/0
specifics.details           noun         specifics:plural
gastroenteritis.disease     noun         gastroenteritis:mass
emulsion.mix                noun         emulsion
visual.image                noun         visual
mailer.software             noun         mailer
kanji.character             noun         kanji
no_brainer.obvious          noun         no-brainer
dyspnea.symptom             noun         dyspnea:mass
ribavirin.drug              noun         ribavirin:mass
virion.virus                noun         virion
semicolon.mark              noun         semicolon
stencil.template            noun         stencil
headway.progress_2          noun         headway:mass
divider.separator           noun         divider
typescript.text             noun         typescript
sawyer.worker               noun         sawyer
mahjong.game                noun         mahjong:mass
bootstrap.startup           noun         bootstrap
prude.person                noun         prude
glycoprotein.molecule       noun         glycoprotein
ma.mother                   noun         ma
glob.lump                   noun         glob
decompression.act           noun         decompression:mass
signer.signatory            noun         signer
gamut.range                 noun         gamut
luminosity.light            noun         luminosity:mass
triage.sorting              noun         triage:mass
brethren.brothers           noun         brethren:plural
interpolation.math          noun         interpolation:mass
midpoint.middle             noun         midpoint
monies.funds                noun         monies:plural:measure
worksite.place              noun         worksite
drivel.nonsense             noun         drivel:mass
aftershock.quake            noun         aftershock
pre_dependency.software     noun         pre-dependency
collation.sorting           noun         collation
mains.power                 noun         mains:plural
crag.rock                   noun         crag
alma_mater.school           noun         alma mater
oboe.instrument             noun         oboe
hindsight.view              noun         hindsight:mass
nay.vote                    noun         nay
virologist.person           noun         virologist
futon.bed                   noun         futon
riser.step                  noun         riser
oxygenation.medical         noun         oxygenation:mass
checkerboard.board          noun         checkerboard
radiograph.xray             noun         radiograph
tit_for_tat.retaliation     noun         tit for tat:mass
takings.receipts            noun         takings:plural:measure
dirk.dagger                 noun         dirk
collier.miner               noun         collier
manga.comic                 noun         manga
tablecloth.cloth            noun         tablecloth
double_decker.bus           noun         double-decker
hydrant.fire                noun         hydrant ; fire hydrant
usher.attendant             noun         usher
nastiness.malice            noun         nastiness:mass
couture.fashion             noun         couture:mass
earthworm.animal            noun         earthworm
emollient.cream             noun         emollient
deduplication.data          noun         deduplication:mass
fuzziness.blur              noun         fuzziness:mass
aminotransferase.enzyme     noun         aminotransferase
benzalkonium.chemical       noun         benzalkonium:mass
bronchiolitis.disease       noun         bronchiolitis:mass
chlorhexidine.chemical      noun         chlorhexidine:mass
exudate.fluid               noun         exudate
favipiravir.drug            noun         favipiravir:mass
infectiousness.quality      noun         infectiousness:mass
umifenovir.drug             noun         umifenovir:mass
addressbook.contacts        noun         addressbook
backspace.key               noun         backspace
blocksize.size              noun         blocksize
colorspace.color            noun         colorspace
datagram.network            noun         datagram
demultiplexer.device        noun         demultiplexer
enumerator.software         noun         enumerator
keybinding.shortcut         noun         keybinding
quantifier.logic            noun         quantifier
reachability.access         noun         reachability:mass
readahead.disk              noun         readahead:mass
superproject.git            noun         superproject
independent.person          noun         independent
parasol.shade               noun         parasol
bevel.edge                  noun         bevel
still.photo                 noun         still
wristwatch.watch            noun         wristwatch
lolly.sweet                 noun         lolly
tightness.chest             noun         tightness:mass
solubility.chemistry        noun         solubility:mass
surfactant.chemical         noun         surfactant
workaholic.person           noun         workaholic
oiler.ship                  noun         oiler
sinker.weight               noun         sinker
kph.unit                    noun         kph:measure:plural=kph
patrolman.police            noun         patrolman:plural=patrolmen
piggy.pig                   noun         piggy
stapler.tool                noun         stapler
deselection.act             noun         deselection
homeware.goods              noun         homeware:mass
raffia.fiber                noun         raffia:mass
vesicle.biology             noun         vesicle
boating.leisure             noun         boating:mass
progressive.person          noun         progressive
cognac.drink                noun         cognac:mass
foie_gras.food              noun         foie gras:mass
renationalisation.act       noun         renationalisation:mass
infatuation.passion         noun         infatuation
bob.haircut                 noun         bob
overreaction.excess         noun         overreaction
pizzeria.restaurant         noun         pizzeria
antiviral.drug              noun         antiviral
pathogenesis.medical        noun         pathogenesis:mass
vantage_point.view          noun         vantage point
lettering.letters           noun         lettering:mass
fifth.fraction              noun         fifth:measure
tenth.fraction              noun         tenth:measure
millionth.fraction          noun         millionth:measure
kerning.type                noun         kerning:mass
cytoplasm.cell              noun         cytoplasm:mass
headphone.audio             noun         headphone
grange.farm                 noun         grange
pom_pom.ball                noun         pom-pom
genealogist.person          noun         genealogist
epidemiologist.person       noun         epidemiologist
doorman.person              noun         doorman:plural=doormen
quitter.person              noun         quitter
acetaminophen.drug          noun         paracetamol:mass ; acetaminophen:mass
polypropylene.plastic       noun         polypropylene:mass
chit_chat.talk              noun         chit-chat:mass
audiobook.book              noun         audiobook
shoehorn.tool               noun         shoehorn
megaphone.device            noun         megaphone
suspender.strap             noun         suspender
mulled_wine.drink           noun         mulled wine:mass
guinea.coin                 noun         guinea:measure
serine.amino                noun         serine:mass
heparin.drug                noun         heparin:mass
glycerin.chemical           noun         glycerin:mass
troublemaker.person         noun         troublemaker
all_nighter.night           noun         all-nighter
corkscrew.tool              noun         corkscrew
prophylaxis.medical         noun         prophylaxis:mass
etiology.cause              noun         etiology:mass
missy.girl                  noun         missy
bream.fish                  noun         bream:plural=bream
radiography.xray            noun         radiography:mass
subfamily.taxon             noun         subfamily
catnip.plant                noun         catnip:mass
rota.schedule               noun         rota
ill.evil                    noun         ill
hypoxia.medical             noun         hypoxia:mass
facemask.mask               noun         facemask
immunosuppressant.drug      noun         immunosuppressant
rhinovirus.virus            noun         rhinovirus
defecation.act              noun         defecation:mass
handrail.rail               noun         handrail
softness.quality            noun         softness:mass
impostor.fraud              noun         impostor ; imposter
cannula.tube                noun         cannula
southpaw.lefty              noun         southpaw
toothpick.stick             noun         toothpick
employability.job           noun         employability:mass
homeroom.class              noun         homeroom
contraption.device          noun         contraption
radicalism.politics         noun         radicalism:mass
idleness.state              noun         idleness:mass
peritonitis.disease         noun         peritonitis:mass
particulars.details         noun         particulars:plural
smith.metal                 noun         smith
hibernation.sleep           noun         hibernation:mass
grenadine.syrup             noun         grenadine:mass
gander.goose                noun         gander
ticketing.sales             noun         ticketing:mass
adenovirus.virus            noun         adenovirus
suntan.skin                 noun         suntan
coder.programmer            noun         coder
thud.sound                  noun         thud
stub.ticket                 noun         stub
splitter.device             noun         splitter
scaffold.execution          noun         scaffold cost=2/0
shyness.quality             noun         shyness:mass
intercom.device             noun         intercom
stave.music                 noun         stave
grouch.person               noun         grouch
lightness.weight            noun         lightness:mass
evacuee.person              noun         evacuee
litany.list                 noun         litany
infectivity.quality         noun         infectivity:mass
bookkeeper.person           noun         bookkeeper
lightbulb.lamp              noun         lightbulb
co_rapporteur.person        noun         co-rapporteur
tetanus.disease             noun         tetanus:mass
misprint.error              noun         misprint
counterweight.balance       noun         counterweight
macaroon.cake               noun         macaroon
racketeering.crime          noun         racketeering:mass
awning.canopy               noun         awning
reintegration.act           noun         reintegration:mass
innocent.person             noun         innocent
marksman.shooter            noun         marksman:plural=marksmen
plebiscite.vote             noun         plebiscite
equalizer.goal              noun         equalizer ; equaliser:british
equalizer.audio             noun         equalizer ; equaliser:british
hotshot.person              noun         hotshot
frankness.quality           noun         frankness:mass
underestimation.act         noun         underestimation
heuristic.method            noun         heuristic
magnification.optics        noun         magnification:mass
micro_credit.loan           noun         micro-credit:mass:measure
aggregator.software         noun         aggregator
keyhole.lock                noun         keyhole
tux.suit                    noun         tux
radiotherapy.medical        noun         radiotherapy:mass
aspartate.chemical          noun         aspartate:mass
azithromycin.drug           noun         azithromycin:mass
bilayer.membrane            noun         bilayer
comorbidity.medical         noun         comorbidity
endocytosis.cell            noun         endocytosis:mass
exoribonuclease.enzyme      noun         exoribonuclease
gluconate.chemical          noun         gluconate:mass
humectant.chemical          noun         humectant
hypoxemia.medical           noun         hypoxemia:mass
inflammasome.biology        noun         inflammasome
isopropanol.chemical        noun         isopropanol:mass
kilobase.unit               noun         kilobase:measure
micrograph.image            noun         micrograph
edema.swelling              noun         edema:mass ; oedema:british:mass
osteonecrosis.disease       noun         osteonecrosis:mass
peptidase.enzyme            noun         peptidase
phagocytosis.cell           noun         phagocytosis:mass
replicase.enzyme            noun         replicase
sequela.effect              noun         sequela:plural=sequelae
tocilizumab.drug            noun         tocilizumab:mass
transcriptase.enzyme        noun         transcriptase
triclosan.chemical          noun         triclosan:mass
tropism.biology             noun         tropism:mass
tine.prong                  noun         tine
suppressor.agent            noun         suppressor
additionality.eu            noun         additionality:mass
leghold_trap.trap           noun         leghold trap
miter.hat                   noun         miter ; mitre:british
nourishment.food            noun         nourishment:mass
locksmith.person            noun         locksmith
mumps.disease               noun         mumps:mass
hubris.pride                noun         hubris:mass
greening.ecology            noun         greening:mass
candor.frankness            noun         candor:mass ; candour:british:mass
breakage.damage             noun         breakage:mass
distaste.dislike            noun         distaste:mass (theme:for?)
reallocation.act            noun         reallocation
luminary.person             noun         luminary
co_legislator.eu            noun         co-legislator
upsurge.rise                noun         upsurge (theme:in?)
lavatory.toilet             noun         lavatory
crowbar.tool                noun         crowbar
ontology.philosophy         noun         ontology
congresswoman.person        noun         congresswoman:plural=congresswomen
tradesman.person            noun         tradesman:plural=tradesmen
blimp.airship               noun         blimp
tirade.speech               noun         tirade
macrophage.cell             noun         macrophage
ancients.people             noun         ancients:plural
regionalisation.act         noun         regionalisation:mass
deadbeat.person             noun         deadbeat
slob.person                 noun         slob
redirection.act             noun         redirection
coursework.study            noun         coursework:mass
yaw.motion                  noun         yaw:mass
shipbuilder.company         noun         shipbuilder
scalpel.knife               noun         scalpel
archeologist.person         noun         archeologist
doodad.thing                noun         doodad
salesgirl.person            noun         salesgirl
triathlon.sport             noun         triathlon
rationalization.act         noun         rationalization:mass ; rationalisation:british:mass
wombat.animal               noun         wombat
tiredness.state             noun         tiredness:mass
eucalyptus.tree             noun         eucalyptus
furlough.leave              noun         furlough:mass
guile.cunning               noun         guile:mass
apoptosis.cell              noun         apoptosis:mass
camaraderie.friendship      noun         camaraderie:mass
maturation.process          noun         maturation:mass
undertone.hint              noun         undertone
remittance.money            noun         remittance:measure
robustness.quality          noun         robustness:mass
clemency.mercy              noun         clemency:mass
indignity.humiliation       noun         indignity
hitchhiker.person           noun         hitchhiker
copycat.person              noun         copycat
co_existence.state          noun         co-existence:mass
lumberjack.person           noun         lumberjack
nettle.plant                noun         nettle
borderland.region           noun         borderland
airship.craft               noun         airship
magnetism.force             noun         magnetism:mass
procrastination.delay       noun         procrastination:mass
gallantry.courage           noun         gallantry:mass
gallantry.courtesy          noun         gallantry:mass
floorboard.plank            noun         floorboard
handicraft.craft            noun         handicraft
international.player        noun         international
camembert.cheese            noun         camembert:mass
camomile.plant              noun         camomile:mass ; chamomile:mass
frangipane.food             noun         frangipane:mass
frisbee.toy                 noun         frisbee
sous_chef.cook              noun         sous-chef
verrine.dish                noun         verrine
caterer.person              noun         caterer
conservationist.person      noun         conservationist
salvo.volley                noun         salvo
crock.pot                   noun         crock
daybreak.dawn               noun         daybreak:mass:time
newsstand.kiosk             noun         newsstand
fructose.sugar              noun         fructose:mass
delirium.state              noun         delirium:mass
cleverness.quality          noun         cleverness:mass
connoisseur.person          noun         connoisseur
genitalia.body              noun         genitalia:plural
imbecile.person             noun         imbecile
oligopoly.market            noun         oligopoly
omelette.dish               noun         omelette ; omelet
pistachio.nut               noun         pistachio
epithet.word                noun         epithet
speckle.spot                noun         speckle
photosynthesis.plant        noun         photosynthesis:mass
corned_beef.meat            noun         corned beef:mass
laxative.drug               noun         laxative
gridlock.impasse            noun         gridlock:mass
metaphysics.philosophy      noun         metaphysics:mass
tinge.hint                  noun         tinge
clamor.noise                noun         clamor ; clamour:british
jester.fool                 noun         jester
fissure.crack               noun         fissure
ruckus.noise                noun         ruckus
gaffe.blunder               noun         gaffe
normalcy.state              noun         normalcy:mass
thoroughfare.road           noun         thoroughfare
gourd.plant                 noun         gourd
flanker.rugby               noun         flanker
intermission.break          noun         intermission:time
addendum.addition           noun         addendum:plural=addenda
superstructure.structure    noun         superstructure
buccaneer.pirate            noun         buccaneer
baboon.animal               noun         baboon
eco_labelling.label         noun         eco-labelling:mass
pigmeat.pork                noun         pigmeat:mass
raison_d_etre.purpose       noun         raison* d'être
superstate.state            noun         superstate
confessional.booth          noun         confessional
narcissism.quality          noun         narcissism:mass
denier.person               noun         denier
supercomputer.machine       noun         supercomputer
thrombosis.disease          noun         thrombosis:mass:plural=thromboses
irritant.substance          noun         irritant
inlay.decoration            noun         inlay
prosthesis.limb             noun         prosthesis:plural=prostheses
airflow.air                 noun         airflow:mass
archdiocese.church          noun         archdiocese
basilica.church             noun         basilica
cornerback.player           noun         cornerback
crossfire.shots             noun         crossfire:mass
harrow.tool                 noun         harrow
jive.talk                   noun         jive:mass
psychoanalysis.therapy      noun         psychoanalysis:mass
sexton.church               noun         sexton
skewer.stick                noun         skewer
skillet.pan                 noun         skillet
tundra.land                 noun         tundra:mass
vane.weather                noun         vane ; weather vane
viceroy.ruler               noun         viceroy
sauerkraut.food             noun         sauerkraut:mass
dryness.quality             noun         dryness:mass
visor.shield                noun         visor
trepidation.fear            noun         trepidation:mass
sleepover.party             noun         sleepover
alpaca.animal               noun         alpaca
pepperoni.food              noun         pepperoni:mass
saucepan.pan                noun         saucepan
ukulele.instrument          noun         ukulele
inexperience.lack           noun         inexperience:mass
fink.informer               noun         fink
sympathizer.supporter       noun         sympathizer ; sympathiser:british
tarp.sheet                  noun         tarp ; tarpaulin
islet.island                noun         islet
cutout.shape                noun         cutout
dramatist.writer            noun         dramatist
substation.power            noun         substation
injector.device             noun         injector
microprocessor.chip         noun         microprocessor
clang.sound                 noun         clang
historiography.history      noun         historiography:mass
banishment.exile            noun         banishment:mass
ibuprofen.drug              noun         ibuprofen:mass
stingray.fish               noun         stingray
propagandist.person         noun         propagandist
pheromone.chemical          noun         pheromone
friendliness.quality        noun         friendliness:mass
turban.hat                  noun         turban
apnea.breath                noun         apnea:mass ; apnoea:british:mass
wristband.band              noun         wristband
machinist.worker            noun         machinist
retrial.law                 noun         retrial
cardiology.medicine         noun         cardiology:mass
circuitry.circuits          noun         circuitry:mass
comptroller.official        noun         comptroller
heiress.person              noun         heiress
mysticism.belief            noun         mysticism:mass
penchant.liking             noun         penchant (theme:for?)
revue.show                  noun         revue
thyme.herb                  noun         thyme:mass
shiner.eye                  noun         shiner
scab.wound                  noun         scab
crepe.pancake               noun         crepe ; crêpe
beanie.hat                  noun         beanie
lactate.chemical            noun         lactate:mass
deafness.state              noun         deafness:mass
agonist.drug                noun         agonist
denture.teeth               noun         denture
liqueur.drink               noun         liqueur
artiste.performer           noun         artiste
rainstorm.weather           noun         rainstorm
jeweler.person              noun         jeweler ; jeweller:british
storefront.shop             noun         storefront
geyser.spring               noun         geyser
subtree.data                noun         subtree
repeater.device             noun         repeater
fullness.state              noun         fullness:mass
remediation.cleanup         noun         remediation:mass
sext.message                noun         sext
altruism.quality            noun         altruism:mass
aqueduct.structure          noun         aqueduct
ascot.tie                   noun         ascot
biceps.muscle               noun         biceps:plural=biceps
brill.fish                  noun         brill
clipper.tool_2              noun         clipper
cremation.funeral           noun         cremation:mass
fuzz.down                   noun         fuzz:mass
gout.disease                noun         gout:mass
jest.joke                   noun         jest
lambda.letter               noun         lambda
libido.desire               noun         libido
lynx.animal                 noun         lynx
nave.church                 noun         nave
requiem.mass                noun         requiem
slough.swamp                noun         slough
yakuza.gangster             noun         yakuza
storeroom.room              noun         storeroom
wilds.wilderness            noun         wilds:plural
castaway.person             noun         castaway
barbershop.shop             noun         barbershop
rosewood.wood               noun         rosewood:mass
taxon.biology               noun         taxon:plural=taxa
jackal.animal               noun         jackal
passageway.corridor         noun         passageway
afterthought.idea           noun         afterthought
possum.animal               noun         possum ; opossum
lancer.soldier              noun         lancer
banister.rail               noun         banister
garter.band                 noun         garter
stinger.insect              noun         stinger
ribosome.cell               noun         ribosome
cryptography.science        noun         cryptography:mass
chieftain.leader            noun         chieftain
rampart.wall                noun         rampart
husk.shell                  noun         husk
bluebird.bird               noun         bluebird
birthright.right            noun         birthright
dissonance.discord          noun         dissonance:mass
ayatollah.cleric            noun         ayatollah
scuffle.fight               noun         scuffle
curd.milk                   noun         curd:mass
behemoth.giant              noun         behemoth
vignette.sketch             noun         vignette
flipper.fin                 noun         flipper
hotdog.food                 noun         hotdog
stopwatch.timer             noun         stopwatch
cinder.ash                  noun         cinder
entanglement.tangle         noun         entanglement
emissary.envoy              noun         emissary
misadventure.mishap         noun         misadventure
underwriter.insurer         noun         underwriter
sustenance.food             noun         sustenance:mass
eatery.restaurant           noun         eatery
hag.witch                   noun         hag
baritone.singer             noun         baritone
sass.cheek                  noun         sass:mass
cloister.monastery          noun         cloister
tooling.equipment           noun         tooling:mass
naivety.quality             noun         naivety:mass ; naivete:mass
gibberish.nonsense          noun         gibberish:mass
entree.dish                 noun         entree
annulment.law               noun         annulment
gecko.animal                noun         gecko
arrhythmia.heart            noun         arrhythmia:mass
spoonful.amount             noun         spoonful:measure
asp.snake                   noun         asp
bistro.restaurant           noun         bistro
bonanza.windfall            noun         bonanza
conservancy.body            noun         conservancy
contentment.state           noun         contentment:mass
diffraction.physics         noun         diffraction:mass
fervor.zeal                 noun         fervor:mass ; fervour:british:mass
morn.morning                noun         morn:time
motherland.country          noun         motherland
respiration.breath          noun         respiration:mass
rump.body                   noun         rump
splendor.glory              noun         splendor:mass ; splendour:british:mass
springtime.season           noun         springtime:mass:time
whey.milk                   noun         whey:mass
cabal.plot                  noun         cabal
polity.state                noun         polity
schoolmaster.teacher        noun         schoolmaster
countenance.face            noun         countenance
deuce.tennis                noun         deuce:mass
wormhole.space              noun         wormhole
ragtime.music               noun         ragtime:mass
mutt.dog                    noun         mutt
actuator.device             noun         actuator
aggressiveness.quality      noun         aggressiveness:mass
idealist.person             noun         idealist
quilt.cover_2               noun         quilt
hearse.car                  noun         hearse
logger.worker               noun         logger
logger.recorder             noun         logger
adopter.person              noun         adopter
impersonation.imitation     noun         impersonation
sawmill.factory             noun         sawmill
smattering.bit              noun         smattering
instigator.person           noun         instigator
claustrophobia.fear         noun         claustrophobia:mass
schism.split                noun         schism
anaconda.snake              noun         anaconda
deathbed.bed                noun         deathbed
harmonica.instrument        noun         harmonica
lubrication.oil             noun         lubrication:mass
apparition.ghost            noun         apparition
pagoda.temple               noun         pagoda
bunting.flags               noun         bunting:mass
causeway.road               noun         causeway
escrow.deposit              noun         escrow:mass:measure
fiberglass.material         noun         fiberglass:mass ; fibreglass:british:mass
forfeiture.loss             noun         forfeiture:mass
hajj.pilgrimage             noun         hajj
hutch.cage                  noun         hutch
kip.nap                     noun         kip
magneto.device              noun         magneto
obstetrics.medicine         noun         obstetrics:mass
quartermaster.officer       noun         quartermaster
radiance.glow               noun         radiance:mass
saltwater.water             noun         saltwater:mass
scrimmage.sport             noun         scrimmage
sedition.crime              noun         sedition:mass
shortstop.player            noun         shortstop
sweeper.person              noun         sweeper
tarmac.runway               noun         tarmac:mass
vixen.fox                   noun         vixen
harvester.machine           noun         harvester
appeasement.policy          noun         appeasement:mass
jogger.runner               noun         jogger
gatekeeper.guard            noun         gatekeeper
chump.fool                  noun         chump
ammonium.chemical           noun         ammonium:mass
civility.politeness         noun         civility:mass
manhunt.search              noun         manhunt
woodpecker.bird             noun         woodpecker
undergrad.student           noun         undergrad
marauder.raider             noun         marauder
deserter.soldier            noun         deserter
hillbilly.person            noun         hillbilly
appraiser.expert            noun         appraiser
gerrymandering.politics     noun         gerrymandering:mass
harlequin.clown             noun         harlequin
smarts.intelligence         noun         smarts:plural
repurchase.buyback          noun         repurchase
wok.pan                     noun         wok
iota.bit                    noun         iota:measure
posterity.future            noun         posterity:mass
paprika.spice               noun         paprika:mass
zucchini.vegetable          noun         zucchini ; courgette:british
steppe.plain                noun         steppe
dandelion.plant             noun         dandelion
ballpoint.pen               noun         ballpoint ; ballpoint pen
transducer.device           noun         transducer
spotter.watcher             noun         spotter
racehorse.animal            noun         racehorse
squatter.person             noun         squatter
airmail.post                noun         airmail:mass
pretender.claimant          noun         pretender
solver.software             noun         solver
caveman.person              noun         caveman:plural=cavemen
priestess.person            noun         priestess
exertion.effort             noun         exertion:mass
downpour.rain               noun         downpour
leniency.mercy              noun         leniency:mass
condiment.food              noun         condiment
stork.bird                  noun         stork
plasmid.dna                 noun         plasmid
tableau.scene               noun         tableau:plural=tableaux
rind.peel                   noun         rind
barrio.district             noun         barrio
radish.vegetable            noun         radish
motivator.incentive         noun         motivator
cathode.electrode           noun         cathode
confetti.paper              noun         confetti:mass
cortisol.hormone            noun         cortisol:mass
discography.records         noun         discography
gentrification.city         noun         gentrification:mass
gingerbread.cake            noun         gingerbread:mass
giro.transfer               noun         giro:measure
gosling.bird                noun         gosling
metamorphosis.change        noun         metamorphosis:plural=metamorphoses
middleweight.boxer          noun         middleweight
paintball.game              noun         paintball:mass
piccolo.flute               noun         piccolo
priory.monastery            noun         priory
puss.cat                    noun         puss
rondo.music                 noun         rondo
servitude.slavery           noun         servitude:mass
snooker.game                noun         snooker:mass
ticker.display              noun         ticker
tiff.quarrel                noun         tiff cost=4/0
yew.tree                    noun         yew
dyslexia.reading            noun         dyslexia:mass
burp.sound                  noun         burp
hubbub.noise                noun         hubbub
tangerine.fruit             noun         tangerine
trotter.horse               noun         trotter
shanty.hut                  noun         shanty
shanty_town.slum            noun         shanty town
antithesis.opposite         noun         antithesis:plural=antitheses
emporium.store              noun         emporium
conscription.army           noun         conscription:mass
ingestion.eating            noun         ingestion:mass
buttermilk.milk             noun         buttermilk:mass
slingshot.weapon            noun         slingshot
implosion.collapse          noun         implosion
eunuch.person               noun         eunuch
signpost.sign               noun         signpost
seesaw.toy                  noun         seesaw
foregone_conclusion.certainty noun         foregone conclusion
paratrooper.soldier         noun         paratrooper
waveform.signal             noun         waveform
zealot.fanatic              noun         zealot
handstand.gym               noun         handstand
interceptor.craft           noun         interceptor
crustacean.animal           noun         crustacean
playmate.friend             noun         playmate
agar.gel                    noun         agar:mass
anarchism.politics          noun         anarchism:mass
equinox.date                noun         equinox:time
erotica.art                 noun         erotica:mass
excitation.physics          noun         excitation:mass
grunge.music                noun         grunge:mass
jukebox.machine             noun         jukebox
moray.eel                   noun         moray ; moray eel
papacy.pope                 noun         papacy
rattlesnake.snake           noun         rattlesnake
socialization.process       noun         socialization:mass ; socialisation:british:mass
tranquility.calm            noun         tranquility:mass ; tranquillity:british:mass
tutu.skirt                  noun         tutu
hexagon.shape               noun         hexagon
forefather.ancestor         noun         forefather
selenium.element            noun         selenium:mass
lapel.coat                  noun         lapel
aspirant.candidate          noun         aspirant
wort.beer                   noun         wort:mass
intricacy.complexity        noun         intricacy
layup.basketball            noun         layup
wrangler.cowboy             noun         wrangler
drawl.accent                noun         drawl
fjord.inlet                 noun         fjord
oeuvre.works                noun         oeuvre
chiropractor.person         noun         chiropractor
slurry.manure               noun         slurry:mass
honeycomb.bees              noun         honeycomb
origami.art                 noun         origami:mass
typhoid.disease             noun         typhoid:mass
twine.string                noun         twine:mass
imperialist.person          noun         imperialist
methanol.chemical           noun         methanol:mass
noose.rope                  noun         noose
proletariat.class           noun         proletariat
automaker.company           noun         automaker
garb.clothes                noun         garb:mass
mouthful.amount             noun         mouthful:measure
superannuation.pension      noun         superannuation:mass:measure
commonality.shared          noun         commonality
purist.person               noun         purist
co_star.actor               noun         co-star
conformation.shape          noun         conformation
amine.chemical              noun         amine
urchin.sea                  noun         sea urchin ; urchin
urchin.child                noun         urchin
concubine.person            noun         concubine
innuendo.hint               noun         innuendo
tranche.portion             noun         tranche:measure
buzzard.bird                noun         buzzard
corollary.result            noun         corollary
corporate.company           noun         corporate
ilk.kind                    noun         ilk
glade.clearing              noun         glade
chipmunk.animal             noun         chipmunk
dissenter.person            noun         dissenter
interviewee.person          noun         interviewee
upshot.result               noun         upshot
backgammon.game             noun         backgammon:mass
hijacker.person             noun         hijacker
walkie_talkie.radio         noun         walkie-talkie
talkie.film                 noun         talkie
lather.foam                 noun         lather:mass
progenitor.ancestor         noun         progenitor
acrobat.person              noun         acrobat
unpopularity.state          noun         unpopularity:mass
acacia.tree                 noun         acacia
amethyst.gem                noun         amethyst
cervix.body                 noun         cervix
chit.note                   noun         chit
coloration.color            noun         coloration:mass
cumin.spice                 noun         cumin:mass
dissection.cutting          noun         dissection
foreplay.sex                noun         foreplay:mass
glaucoma.disease            noun         glaucoma:mass
implantation.medical        noun         implantation:mass
infield.baseball            noun         infield
lingo.jargon                noun         lingo
progesterone.hormone        noun         progesterone:mass
redeemer.savior             noun         redeemer
rhapsody.music              noun         rhapsody
rhea.bird                   noun         rhea
roux.sauce                  noun         roux
sharpness.clarity           noun         sharpness:mass
solitaire.game              noun         solitaire:mass
swimwear.clothes            noun         swimwear:mass
terraced_house.building     noun         terraced house
typography.type             noun         typography:mass
yeti.creature               noun         yeti
lisp.speech                 noun         lisp
molasses.syrup              noun         molasses:mass
portage.carry               noun         portage
rhubarb.plant               noun         rhubarb:mass
shredder.machine            noun         shredder
lathe.machine               noun         lathe
lifter.athlete              noun         lifter
cation.ion                  noun         cation
drifter.wanderer            noun         drifter
tonsil.body                 noun         tonsil
pontoon.float               noun         pontoon
headstone.grave             noun         headstone
enhancer.agent              noun         enhancer
hilt.sword                  noun         hilt
directness.frankness        noun         directness:mass
inquisitor.person           noun         inquisitor
chaperone.escort            noun         chaperone
frock.dress                 noun         frock
fait_accompli.done          noun         fait* accompli*
radicalisation.process      noun         radicalization:mass ; radicalisation:british:mass
papyrus.paper               noun         papyrus:mass:plural=papyri
skylight.window             noun         skylight
shaver.razor                noun         shaver
berk.fool                   noun         berk:british
arrowhead.point             noun         arrowhead
crevice.crack               noun         crevice
orator.speaker              noun         orator
indecision.state            noun         indecision:mass
gondola.boat                noun         gondola
gondola.lift                noun         gondola
kingfisher.bird             noun         kingfisher
royalist.person             noun         royalist
vindication.justification   noun         vindication:mass
fairground.place            noun         fairground
awkwardness.unease          noun         awkwardness:mass
backpacking.travel          noun         backpacking:mass
chalice.cup                 noun         chalice
coven.witches               noun         coven
criminology.science         noun         criminology:mass
electrification.power       noun         electrification:mass
faithfulness.loyalty        noun         faithfulness:mass
femur.bone                  noun         femur
gusto.zest                  noun         gusto:mass
halfback.player             noun         halfback
hernia.disease              noun         hernia
hummus.food                 noun         hummus:mass
leprosy.disease             noun         leprosy:mass
mallet.hammer               noun         mallet
mystique.aura               noun         mystique:mass
pantomime.show              noun         pantomime
playtime.break              noun         playtime:mass:time
soreness.pain               noun         soreness:mass
starfish.animal             noun         starfish:plural=starfish
swain.suitor                noun         swain
telemetry.data              noun         telemetry:mass
whiteness.color             noun         whiteness:mass
wicker.material             noun         wicker:mass
firecracker.firework        noun         firecracker
kickback.bribe              noun         kickback:measure
caliph.ruler                noun         caliph
journeyman.worker           noun         journeyman:plural=journeymen
traditionalist.person       noun         traditionalist
frill.ruffle                noun         frill
smut.obscenity              noun         smut:mass
deference.respect           noun         deference:mass
nitrous_oxide.gas           noun         nitrous oxide:mass
leper.person                noun         leper
frontage.facade             noun         frontage
juggernaut.force            noun         juggernaut
osteoporosis.disease        noun         osteoporosis:mass
stasis.state                noun         stasis:mass
manipulator.person          noun         manipulator
tumbler.glass               noun         tumbler
airfare.price               noun         airfare:measure
dustbin.bin                 noun         dustbin:british
dongle.device               noun         dongle
mnemonic.aid                noun         mnemonic
rickshaw.vehicle            noun         rickshaw
damsel.maiden               noun         damsel
astrologer.person           noun         astrologer
cleat.shoe                  noun         cleat
wheezing.symptom            noun         wheezing:mass
jitters.nerves              noun         jitters:plural
jitter.signal               noun         jitter:mass
cheekbone.face              noun         cheekbone
smelter.plant               noun         smelter
misogynist.person           noun         misogynist
centipede.animal            noun         centipede
courtier.person             noun         courtier
pliers.tool                 noun         pliers:plural
synthesizer.instrument      noun         synthesizer ; synthesiser:british
teapot.pot                  noun         teapot
harbinger.sign              noun         harbinger
taillight.car               noun         taillight
salamander.animal           noun         salamander
lawnmower.machine           noun         lawnmower
candlestick.holder          noun         candlestick
eon.age                     noun         eon:time
pennant.flag                noun         pennant
absorber.device             noun         absorber
astrophysics.science        noun         astrophysics:mass
calvary.ordeal              noun         calvary
duvet.bedding               noun         duvet
fryer.appliance             noun         fryer
grandad.grandfather         noun         grandad ; granddad
hippocampus.brain           noun         hippocampus
lint.fluff                  noun         lint:mass
mainframe.computer          noun         mainframe
manger.trough               noun         manger
mica.mineral                noun         mica:mass
molestation.abuse           noun         molestation:mass
mush.pulp                   noun         mush:mass
onyx.stone                  noun         onyx:mass
rayon.fabric                noun         rayon:mass
reflux.medical              noun         reflux:mass
sable.animal                noun         sable
sleigh.vehicle              noun         sleigh
slush.snow                  noun         slush:mass
slush_fund.money            noun         slush fund:measure
tuff.rock                   noun         tuff:mass
whirlpool.water             noun         whirlpool
unicycle.vehicle            noun         unicycle
damnation.hell              noun         damnation:mass
detractor.critic            noun         detractor
navel.body                  noun         navel
depository.store            noun         depository
inhumanity.cruelty          noun         inhumanity:mass
teething_problems.start     noun         teething problems:plural ; teething troubles:plural
athleticism.fitness         noun         athleticism:mass
habitation.dwelling         noun         habitation:mass
overkill.excess             noun         overkill:mass
stillness.calm              noun         stillness:mass
poncho.garment              noun         poncho
platitude.cliche            noun         platitude
speakerphone.phone          noun         speakerphone
lichen.plant                noun         lichen:mass
impressionist.painter       noun         impressionist
orangutan.animal            noun         orangutan
bongo.drum                  noun         bongo
glyph.sign                  noun         glyph
pylon.tower                 noun         pylon
dragoon.soldier             noun         dragoon
sprocket.gear               noun         sprocket
spectrometer.device         noun         spectrometer
cowgirl.person              noun         cowgirl
gazelle.animal              noun         gazelle
embellishment.ornament      noun         embellishment
predisposition.tendency     noun         predisposition (theme:to?)
reminiscence.memory         noun         reminiscence
popsicle.ice                noun         popsicle
snowmobile.vehicle          noun         snowmobile
effigy.likeness             noun         effigy
socialite.person            noun         socialite
slog.chore                  noun         slog
opportunism.quality         noun         opportunism:mass
sequencer.device            noun         sequencer
exorcism.rite               noun         exorcism
creatine.chemical           noun         creatine:mass
trill.sound                 noun         trill
stent.medical               noun         stent
airwaves.radio              noun         airwaves:plural
backwater.place             noun         backwater
banshee.spirit              noun         banshee
captaincy.role              noun         captaincy
carbide.chemical            noun         carbide:mass
checkmate.chess             noun         checkmate:mass
collie.dog                  noun         collie
conduction.physics          noun         conduction:mass
cosmology.science           noun         cosmology:mass
docket.court                noun         docket
enchantment.magic           noun         enchantment
fascia.tissue               noun         fascia
goaltender.player           noun         goaltender
granola.cereal              noun         granola:mass
hatchback.car               noun         hatchback
huntsman.hunter             noun         huntsman:plural=huntsmen
hypothermia.cold            noun         hypothermia:mass
lard.fat                    noun         lard:mass
millet.grain                noun         millet:mass
mocha.coffee                noun         mocha
mockingbird.bird            noun         mockingbird
ottoman.seat                noun         ottoman
ovulation.biology           noun         ovulation:mass
palisade.fence              noun         palisade
remover.solvent             noun         remover
repertory.works             noun         repertory
sandman.figure              noun         sandman
ugliness.quality            noun         ugliness:mass
gyro.device                 noun         gyro
broadside.attack            noun         broadside
constabulary.police         noun         constabulary
eugenics.doctrine           noun         eugenics:mass
mullet.fish                 noun         mullet
romanticism.movement        noun         romanticism:mass
homo_sapiens.species        noun         Homo sapiens:mass
plenum.meeting              noun         plenum
cymbal.instrument           noun         cymbal
fastener.clip               noun         fastener
smudge.stain                noun         smudge
herder.person               noun         herder
hawker.seller               noun         hawker
stressor.cause              noun         stressor
crawler.software            noun         crawler
numbness.state              noun         numbness:mass
oilfield.place              noun         oilfield
reservist.soldier           noun         reservist
lifesaver.rescuer           noun         lifesaver
geopolitics.politics        noun         geopolitics:mass
adverb.word                 noun         adverb
seabird.bird                noun         seabird
chloroform.chemical         noun         chloroform:mass
modus_operandi.method       noun         modus operandi
modus_vivendi.deal          noun         modus vivendi
wimp.coward                 noun         wimp
co_ordination.act           noun         co-ordination:mass
translocation.biology       noun         translocation
dollop.amount               noun         dollop:measure
birthrate.rate              noun         birthrate
handedness.side             noun         handedness:mass
eloquence.speech            noun         eloquence:mass
mallard.duck                noun         mallard
alder.tree                  noun         alder
amortization.finance        noun         amortization:mass
archivist.person            noun         archivist
caribou.animal              noun         caribou:plural=caribou
carpentry.trade             noun         carpentry:mass
cul_de_sac.street           noun         cul-de-sac
doge.ruler                  noun         doge
facsimile.copy              noun         facsimile
fez.hat                     noun         fez
formaldehyde.chemical       noun         formaldehyde:mass
inquirer.person             noun         inquirer
juju.charm                  noun         juju
nothingness.void            noun         nothingness:mass
paraphernalia.gear          noun         paraphernalia:mass
polyethylene.plastic        noun         polyethylene:mass
pooch.dog                   noun         pooch
shearer.person              noun         shearer
sienna.color                noun         sienna:mass
simplex.math                noun         simplex
tun.cask                    noun         tun
grownup.adult               noun         grownup
first.novelty               noun         first
cirrhosis.disease           noun         cirrhosis:mass
porcupine.animal            noun         porcupine
wile.trick                  noun         wile
encephalitis.disease        noun         encephalitis:mass
extravagance.excess         noun         extravagance
biometrics.science          noun         biometrics:mass
excavator.machine           noun         excavator
biosphere.earth             noun         biosphere
revitalization.renewal      noun         revitalization:mass ; revitalisation:british:mass
ketone.chemical             noun         ketone
loafer.shoe                 noun         loafer
wallaby.animal              noun         wallaby
welt.mark                   noun         welt
achiever.person             noun         achiever
artichoke.vegetable         noun         artichoke
quantization.signal         noun         quantization:mass
appellant.law               noun         appellant
atoll.island                noun         atoll
inequity.unfairness         noun         inequity
fleck.spot                  noun         fleck
marigold.flower             noun         marigold
polystyrene.plastic         noun         polystyrene:mass
haggling.bargaining         noun         haggling:mass
clarion.trumpet             noun         clarion
clarion_call.appeal         noun         clarion call
permeability.quality        noun         permeability:mass
diatribe.speech             noun         diatribe
enema.medical               noun         enema
stiletto.heel               noun         stiletto
fen.marsh                   noun         fen
hypersensitivity.medical    noun         hypersensitivity:mass
menthol.chemical            noun         menthol:mass
scruff.neck                 noun         scruff
tarantula.spider            noun         tarantula
dahlia.flower               noun         dahlia
suffocation.breath          noun         suffocation:mass
resonator.device            noun         resonator
leaven.yeast                noun         leaven:mass
gash.cut                    noun         gash
gunfight.shootout           noun         gunfight
gremlin.imp                 noun         gremlin
caddy.golf                  noun         caddy ; caddie
cirque.valley               noun         cirque
confectionery.sweets        noun         confectionery:mass
fieldwork.research          noun         fieldwork:mass
maw.mouth                   noun         maw
melatonin.hormone           noun         melatonin:mass
mousse.dessert              noun         mousse:mass
overpass.bridge             noun         overpass
plasticity.quality          noun         plasticity:mass
rectum.body                 noun         rectum
salinity.salt               noun         salinity:mass
silt.sediment               noun         silt:mass
sisterhood.bond             noun         sisterhood:mass
sodomy.act                  noun         sodomy:mass
spectrometry.science        noun         spectrometry:mass
sugarcane.plant             noun         sugarcane:mass
sundown.sunset              noun         sundown:mass:time
vermin.pests                noun         vermin:mass
superlative.word            noun         superlative
urinal.toilet               noun         urinal
quotient.math               noun         quotient
sabbatical.leave            noun         sabbatical:time
counterattack.attack        noun         counterattack ; counter-attack
reprieve.delay              noun         reprieve
pharisee.person             noun         Pharisee
malaise.unease              noun         malaise:mass
abscess.medical             noun         abscess
bookmaker.betting           noun         bookmaker
backpacker.traveler         noun         backpacker
easement.law                noun         easement
compaction.pressing         noun         compaction:mass
mucous_membrane.body        noun         mucous membrane
bequest.legacy              noun         bequest:measure
daffodil.flower             noun         daffodil
furrow.groove               noun         furrow
handyman.person             noun         handyman:plural=handymen
centaur.myth                noun         centaur
minstrel.singer             noun         minstrel
probiotic.supplement        noun         probiotic
warbler.bird                noun         warbler
oncologist.doctor           noun         oncologist
depressant.drug             noun         depressant
ergonomics.design           noun         ergonomics:mass
laceration.wound            noun         laceration
corgi.dog                   noun         corgi
tuber.plant                 noun         tuber
cashew.nut                  noun         cashew ; cashew nut
philistine.person           noun         philistine
enslavement.slavery         noun         enslavement:mass
regatta.race                noun         regatta
savagery.cruelty            noun         savagery:mass
objector.person             noun         objector
conscientious_objector.person noun         conscientious objector
arroyo.stream               noun         arroyo
buoyancy.float              noun         buoyancy:mass
cayenne.spice               noun         cayenne:mass ; cayenne pepper:mass
chromatography.science      noun         chromatography:mass
clitoris.body               noun         clitoris
coriander.herb              noun         coriander:mass ; cilantro:mass
extravaganza.show           noun         extravaganza
invisibility.state          noun         invisibility:mass
liege.lord                  noun         liege
macron.mark                 noun         macron
minster.church              noun         minster
neanderthal.human           noun         Neanderthal
obsidian.rock               noun         obsidian:mass
pomp.splendor               noun         pomp:mass
redness.skin                noun         redness:mass
sedation.medical            noun         sedation:mass
steed.horse                 noun         steed
subspecies.taxon            noun         subspecies:plural=subspecies
supplementation.diet        noun         supplementation:mass
tiller.boat                 noun         tiller
upholstery.fabric           noun         upholstery:mass
veracity.truth              noun         veracity:mass
cobbler.person              noun         cobbler
indiscretion.lapse          noun         indiscretion
bangle.bracelet             noun         bangle
bulkhead.wall               noun         bulkhead
sortie.mission              noun         sortie
powerlessness.state         noun         powerlessness:mass
homogeneity.quality         noun         homogeneity:mass
baguette.bread              noun         baguette
carbine.gun                 noun         carbine
girder.beam                 noun         girder
obviousness.evidence        noun         obviousness:mass
obtaining.obtention         noun         obtaining:mass
renaming.renommage          noun         renaming:mass
show.show                   noun         show
job.job                     noun         job
rebasing.rebasage           noun         rebasing:mass
permanence.permanence       noun         permanence:mass
photo_library.phototheque   noun         photo library
udder.pis                   noun         udder
redefinition.redefinition   noun         redefinition
hitchhiking.stop            noun         hitchhiking:mass
cloning.clonage             noun         cloning:mass
dozen.dizaine               noun         dozen:measure
distancing.distanciation    noun         distancing:mass
sector.filiere              noun         sector
airbrush.aerographe         noun         airbrush
deactivation.desactivation  noun         deactivation
ball.couille                noun         ball cost=4/0
observation.constat         noun         observation (theme:that?) ; finding (theme:that?) cost=1.5/0
dump.vidage                 noun         dump
stashing.remisage           noun         stashing:mass
foodstuff.denree            noun         foodstuff
questioning.interrogation   noun         questioning:mass
bisection.bissection        noun         bisection
cherry_picking.picorage     noun         cherry-picking:mass
moron.debile                noun         moron
granting.octroi             noun         granting:mass
patch.rustine               noun         patch
fellow.bonhomme             noun         fellow cost=1.5/0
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
gendarmerie.gendarmerie     noun         gendarmerie
course_of_treatment.cure    noun         course* of treatment
unfolding.deroulement       noun         unfolding:mass ; course
book.bouquin                noun         book cost=1/0
cordoning_off.bouclage      noun         cordoning off:mass
alternation.alternance      noun         alternation
parish_priest.cure          noun         parish priest
purchase.emplette           noun         purchase
excess_weight.surpoids      noun         excess weight:mass
banns.ban                   noun         banns:plural
cash.cash                   noun         cash:measure:uncountable
artifice.artifice           noun         artifice ; trick cost=1.5/0
wi_fi.wifi                  noun         Wi-Fi:mass
extension.prolongement      noun         extension
lethality.letalite          noun         lethality:mass
chick.meuf                  noun         chick
demo.manif                  noun         demo ; protest
softening.adoucissement     noun         softening:mass
resizing.redimensionnement  noun         resizing:mass
separatist.independantiste  noun         separatist
compensation.contrepartie   noun         compensation:mass
list_of_winners.palmares    noun         list* of winners
car.bagnole                 noun         car cost=4/0
disassembly.demontage       noun         disassembly:mass ; dismantling:mass
cutting.decoupage           noun         cutting:mass ; division
colleague.confrere          noun         colleague
drying.sechage              noun         drying:mass
erasure.effacement          noun         erasure ; deletion cost=0.5/0
configuration.parametrage   noun         configuration
unpacking.depaquetage       noun         unpacking:mass
weekend.weekend             noun         weekend:time
tag.tag                     noun         tag
jersey.jersey               noun         jersey
guardianship.tutelle        noun         guardianship:mass
court_of_cassation.cour_de_cassation noun         court* of cassation
microorganism.microorganisme noun         microorganism
billy_goat.bouc             noun         billy goat
tax_authorities.fisc        noun         tax authorities:plural
movies.cine                 noun         movies:plural
laundering.blanchiment      noun         laundering:mass
flipper.palme               noun         flipper cost=6/0
transfer.cession            noun         transfer ; assignment
commercial.spot             noun         commercial
crying.pleur                noun         crying:mass
computer.ordi               noun         computer cost=4/0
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
national_coach.selectionneur noun         national coach
executive_board.directoire  noun         executive board
vicinity.parages            noun         vicinity
economic_situation.conjoncture noun         economic situation
french_speaking_world.francophonie noun         French-speaking world
stage_director.metteur_en_scene noun         stage director
spicule.spicule             noun         spicule
church_council.concile      noun         church council
oscar.oscar                 noun         Oscar
work.taf                    noun         work:mass cost=4/0
crack.crack                 noun         crack:mass
stuffing.bourrage           noun         stuffing:mass
proponent.tenant            noun         proponent
sire.sire                   noun         sire
crushing.ecrasement         noun         crushing:mass
publication.parution        noun         publication:mass
thingy.machin               noun         thingy
receivable.creance          noun         receivable:measure ; debt:measure
barracks.caserne            noun         barracks:plural=barracks
terroir.terroir             noun         terroir
weekly.hebdo                noun         weekly
startup.startup             noun         startup
retraining.reconversion     noun         retraining:mass
voter.votant                noun         voter
farmhouse.mas               noun         farmhouse
clothes.fringue             noun         clothes:plural
autocompletion.autocompletion noun         autocompletion:mass cost=0.5/0
packaging.empaquetage       noun         packaging:uncountable
truncation.troncature       noun         truncation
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
rock.roc                    noun         rock cost=1.5/0
overflight.survol           noun         overflight
airlock.sas                 noun         airlock
design.dessein              noun         design ; intention
roofing.toiture             noun         roofing:mass ; roof
antecedent.antecedent       noun         antecedent
dough.thune                 noun         dough:mass:measure
kid.mome                    noun         kid cost=4/0
incomprehension.incomprehension noun         incomprehension:mass
monsignor.monseigneur       noun         monsignor
gun.flingue                 noun         gun cost=4/0
marxist.marxiste_h          noun         Marxist
accumulation.cumul          noun         accumulation
mug.tronche                 noun         mug
butcher_s_shop.boucherie    noun         butcher's shop
pipette.pipette             noun         pipette
forcing.forcage             noun         forcing:mass
five_year_term.quinquennat  noun         five-year term:time
pyre.bucher                 noun         pyre
glorification.apologie      noun         glorification:mass
environmentalist.ecolo      noun         environmentalist
condom.capote               noun         condom
dwelling.logis              noun         dwelling
stopwatch.chrono            noun         stopwatch
christmas_eve_dinner.reveillon noun         Christmas Eve dinner
deepening.approfondissement noun         deepening:mass
disinfection.desinfection   noun         disinfection:mass
predilection.predilection   noun         predilection
outfit.habit                noun         outfit cost=1.5/0
hotelier.hotelier           noun         hotelier
zionist.sioniste_h          noun         Zionist
deconfiguration.deconfiguration noun         deconfiguration
warping.gauchissement       noun         warping:mass
highlighting.surbrillance   noun         highlighting:mass
validator.validateur        noun         validator
resupply.ravitaillement     noun         resupply:mass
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
shade.coloris               noun         shade
haberdasher.mercier         noun         haberdasher
crapper.chiottes            noun         crapper
period_of_time.laps_de_temps noun         period* of time:time
knitting.tricot             noun         knitting:mass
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
inconvenience.derangement   noun         inconvenience:mass cost=2/0
earthling.terrien           noun         earthling
fascist.facho               noun         fascist
pleasure_boating.plaisance  noun         pleasure boating:mass
lucidity.lucidite           noun         lucidity:mass
restaurateur.restaurateur   noun         restaurateur
confidence.confidence       noun         confidence
scale.bareme                noun         scale cost=1.5/0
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
brains.cervelle             noun         brains:plural
buffoon.bouffon             noun         buffoon ; jester
vacancy.vacance             noun         vacancy
incorporation.rattachement  noun         incorporation ; attachment
preparatory_class.prepa     noun         preparatory class
crowds.affluence            noun         crowds:plural
hazard.alea                 noun         hazard ; vagary
making.confection           noun         making:mass
clown.guignol               noun         clown
conffile.file               noun         conffile
tempfile.file               noun         tempfile
repo.repository             noun         repo
filetype.type               noun         filetype
