# Nouns by the frequency of their English headword, from rank 7501.
mermaid.creature            noun         sirène:fem
screenplay.script           noun         scénario:masc
clot.blood                  noun         caillot:masc
primer.paint                noun         apprêt:masc:mass
primer.book                 noun         manuel d'introduction:masc
sportsman.person            noun         sportif:masc
insolvency.state            noun         insolvabilité:fem
barometer.device            noun         baromètre:masc
alga.plant                  noun         algue:fem
sparrow.bird                noun         moineau:masc
lodging.housing             noun         hébergement:masc cost=1.5/0 ; logement:masc
filler.padding              noun         remplissage:masc:mass ; enduit:masc:mass
pilgrimage.journey          noun         pèlerinage:masc
blister.skin                noun         ampoule:fem ; cloque:fem
slander.lie                 noun         calomnie:fem ; diffamation:fem
filming.act                 noun         tournage:masc:mass
standby.mode                noun         veille:fem:mass ; attente:fem:mass cost=0.5/0
vowel.sound                 noun         voyelle:fem
diva.singer                 noun         diva:fem
mover.removals              noun         déménageur:male ; déménageuse:female
longevity.quality           noun         longévité:fem:mass
avocado.fruit               noun         avocat:masc cost=1.5/0
watermelon.fruit            noun         pastèque:fem
migraine.headache           noun         migraine:fem
inhibition.restraint        noun         inhibition:fem
tequila.drink               noun         tequila:fem:mass
loft.attic                  noun         grenier:masc ; loft:masc
sunscreen.cream             noun         crème* solaire*:fem:mass
recollection.memory         noun         souvenir:masc cost=1.5/0
chestnut.nut                noun         châtaigne:fem ; marron:masc cost=0/3
chestnut.tree               noun         châtaignier:masc ; marronnier:masc
lineage.descent             noun         lignée:fem ; lignage:masc
prospectus.document         noun         prospectus:masc
quilt.cover                 noun         édredon:masc ; couette:fem ; courtepointe:fem
stronghold.base             noun         bastion:masc ; fief:masc ; forteresse:fem
grudge.resentment           noun         rancune:fem
homelessness.state          noun         sans-abrisme:masc:mass ; itinérance:canadian:fem:mass
bouquet.flowers             noun         bouquet:masc
wellness.health             noun         bien-être:masc:mass
deposition.testimony        noun         déposition:fem
deposition.settling         noun         dépôt:masc
skateboard.board            noun         skateboard:masc ; planche à roulettes:fem
outpost.base                noun         avant-poste:masc
complacency.state           noun         complaisance:fem:mass ; autosatisfaction:fem:mass
illiterate.person           noun         analphabète:either ; illettré:male ; illettrée:female
ethanol.alcohol             noun         éthanol:masc:mass
encyclopedia.book           noun         encyclopédie:fem
artisan.person              noun         artisan:male ; artisane:female
marrow.bone                 noun         moelle:fem:mass
thyroid.gland               noun         thyroïde:fem
berth.bed                   noun         couchette:fem
berth.mooring               noun         poste d'amarrage:masc
charcoal.fuel               noun         charbon de bois:masc:mass ; fusain:masc:mass
tang.taste                  noun         saveur* piquante*:fem:mass
calamity.disaster           noun         calamité:fem
webcam.device               noun         webcam:fem
repository.store            noun         dépôt:masc ; référentiel:masc
lighter.device              noun         briquet:masc
gorge.canyon                noun         gorge:fem cost=1.5/0
nausea.feeling              noun         nausée:fem:mass
characterization.act        noun         caractérisation:fem
intestine.organ             noun         intestin:masc
fabrication.lie             noun         invention:fem ; affabulation:fem
fabrication.making          noun         fabrication:fem:mass
paraphrase.text             noun         paraphrase:fem
anarchist.person            noun         anarchiste:either
neutron.particle            noun         neutron:masc:mass
totalitarianism.system      noun         totalitarisme:masc:mass
annexation.act              noun         annexion:fem
petitioner.person           noun         pétitionnaire:either ; requérant:male ; requérante:female
sine.maths                  noun         sinus:masc
consultancy.firm            noun         cabinet-conseil:masc:plural=cabinets-conseils
consultancy.advice          noun         conseil:masc:mass
caretaker.janitor           noun         gardien:male ; gardienne:female ; concierge:either
complainant.person          noun         plaignant:male ; plaignante:female
rocker.musician             noun         rockeur:male ; rockeuse:female
messiah.saviour             noun         messie:masc
canopy.cover                noun         auvent:masc ; dais:masc
canopy.forest               noun         canopée:fem
fret.guitar                 noun         frette:fem
campaigner.activist         noun         militant:male cost=1.5/0 ; militante:female
transporter.carrier         noun         transporteur:masc
proton.particle             noun         proton:masc:mass
fanaticism.zeal             noun         fanatisme:masc:mass
vigour.energy               noun         vigueur:fem:mass
mammoth.animal              noun         mammouth:masc
crumb.bread                 noun         miette:fem
crib.bed                    noun         lit de bébé:masc ; berceau:masc
crib.nativity               noun         crèche:fem
iteration.repeat            noun         itération:fem
patio.terrace               noun         terrasse:fem cost=6.5/0 ; patio:masc
camouflage.disguise         noun         camouflage:masc:mass
brat.child                  noun         sale* gosse*:either ; morveux:male ; morveuse:female
intruder.person             noun         intrus:male ; intruse:female
savvy.knowhow               noun         savoir-faire:masc:mass ; jugeote:fem:mass
abdomen.belly               noun         abdomen:masc
porcelain.material          noun         porcelaine:fem:mass
lithium.element             noun         lithium:masc:mass
hopper.container            noun         trémie:fem
siding.cladding             noun         bardage:masc:mass
siding.rail                 noun         voie de garage:fem
maxim.saying                noun         maxime:fem
incitement.act              noun         incitation:fem (theme:à?)
loaf.bread                  noun         miche:fem ; pain:masc cost=1.5/0
informant.person            noun         informateur:male ; informatrice:female ; indicateur:male ; indicatrice:female
burglary.crime              noun         cambriolage:masc
fidelity.quality            noun         fidélité:fem:mass
harp.instrument             noun         harpe:fem
craze.fad                   noun         engouement:masc ; folie:fem cost=1.5/0
stocking.hosiery            noun         bas:masc cost=4/0
chime.bell                  noun         carillon:masc
gambler.person              noun         joueur:male cost=1.5/0 ; joueuse:female ; parieur:male ; parieuse:female
brightness.light            noun         luminosité:fem:mass ; éclat:masc:mass
indulgence.leniency         noun         indulgence:fem:mass
indulgence.treat            noun         petit* plaisir*:masc
subpoena.writ               noun         citation à comparaître:fem ; assignation:fem
checklist.list              noun         liste de contrôle:fem ; check-list:fem
puncture.tyre               noun         crevaison:fem ; perforation:fem
fir.tree                    noun         sapin:masc
holiness.quality            noun         sainteté:fem:mass
coupling.link               noun         couplage:masc ; accouplement:masc
serpent.snake               noun         serpent:masc
breakout.escape             noun         évasion:fem
crux.core                   noun         nœud:masc ; cœur:masc cost=1.5/0
homestead.farm              noun         ferme:fem cost=1.5/0 ; propriété:fem cost=4/0
adversity.hardship          noun         adversité:fem:mass
reformation.reform          noun         réforme:fem cost=1.5/0
boxing.sport                noun         boxe:fem:mass
ledger.book                 noun         grand* livre*:masc ; registre:masc
blockbuster.film            noun         blockbuster:masc ; superproduction:fem
tabloid.paper               noun         tabloïd:masc
hazel.tree                  noun         noisetier:masc
jab.injection               noun         piqûre:fem ; vaccin:masc
jab.punch                   noun         direct:masc
carbohydrate.nutrient       noun         glucide:masc:mass
slum.district               noun         bidonville:masc ; taudis:masc
roundabout.junction         noun         rond-point:plural=ronds-points:masc ; giratoire:masc
roundabout.ride             noun         manège:masc ; tourniquet:masc
flair.talent                noun         talent:masc:mass ; flair:masc:mass ; panache:masc:mass
sentinel.guard              noun         sentinelle:fem
replication.copying         noun         réplication:fem:mass ; reproduction:fem:mass cost=1/0
hindrance.obstacle          noun         entrave:fem ; obstacle:masc cost=1.5/0
wolverine.animal            noun         glouton:masc ; carcajou:canadian:masc
cockroach.insect            noun         cafard:masc ; blatte:fem
rumble.sound                noun         grondement:masc
prune.fruit                 noun         pruneau:masc
pebble.stone                noun         caillou:masc:mass:plural=cailloux ; galet:masc:mass
volt.unit                   noun         volt:masc:measure
detachment.aloofness        noun         détachement:masc
lore.tradition              noun         tradition:fem:plural cost=1.5/0 ; folklore:masc:mass
roadside.edge               noun         bord de la route:masc
orphanage.home              noun         orphelinat:masc
maltese.person              noun         Maltais:male ; Maltaise:female
maltese.language            noun         maltais:masc:mass
haze.mist                   noun         brume:fem:mass
wildcat.animal              noun         chat* sauvage*:masc
policymaking.act            noun         élaboration des politiques:fem:mass
toothbrush.tool             noun         brosse à dents:fem
connotation.meaning         noun         connotation:fem
parenthood.state            noun         parentalité:fem:mass
craftsman.person            noun         artisan:masc
weir.dam                    noun         déversoir:masc ; barrage:masc
admirer.person              noun         admirateur:male ; admiratrice:female
cunning.guile               noun         ruse:fem:mass
aura.air                    noun         aura:fem:mass
shootout.gunfight           noun         fusillade:fem
comma.punctuation           noun         virgule:fem
linkage.link                noun         lien:masc ; liaison:fem cost=1.5/0
recharge.refill             noun         recharge:fem
mesa.plateau                noun         mesa:fem
photon.particle             noun         photon:masc:mass
cohort.group                noun         cohorte:fem
husky.dog                   noun         husky:masc
carcass.body                noun         carcasse:fem
waterfront.shore            noun         front de mer:masc ; bord de l'eau:masc
adobe.brick                 noun         adobe:masc:mass
flexicurity.policy          noun         flexicurité:fem:mass ; flexisécurité:fem:mass
cabotage.transport          noun         cabotage:masc:mass
laying.placing              noun         pose:fem:mass
karaoke.singing             noun         karaoké:masc:mass
pep.energy                  noun         entrain:masc:mass
hump.bump                   noun         bosse:fem
peptide.compound            noun         peptide:masc:mass
surveyor.person             noun         géomètre:either ; arpenteur:male ; arpenteuse:female
cadmium.element             noun         cadmium:masc:mass
anthology.book              noun         anthologie:fem
icing.cake                  noun         glaçage:masc:mass
myriad.many                 noun         myriade:fem ; multitude:fem cost=1.5/0
projector.device            noun         projecteur:masc ; vidéoprojecteur:masc
teaser.trailer              noun         teaser:masc ; accroche:fem
fandom.fans                 noun         communauté de fans:fem
taunt.jeer                  noun         raillerie:fem
ultrasound.scan             noun         échographie:fem
ultrasound.sound            noun         ultrason:masc:plural
illustrator.person          noun         illustrateur:male ; illustratrice:female
lifespan.duration           noun         durée de vie:fem:time
reorganization.act          noun         réorganisation:fem
climber.person              noun         grimpeur:male ; grimpeuse:female ; alpiniste:either
salsa.dance                 noun         salsa:fem:mass
salsa.sauce                 noun         sauce salsa:fem:mass
watchdog.body               noun         organisme de surveillance:masc ; chien de garde:masc cost=0/3.5
blouse.shirt                noun         chemisier:masc ; blouse:fem
placebo.drug                noun         placebo:masc:mass
moderator.person            noun         modérateur:male ; modératrice:female ; animateur:male cost=1/0 ; animatrice:female
anonymity.state             noun         anonymat:masc:mass
lobe.part                   noun         lobe:masc
environmentalist.person     noun         écologiste:either
veal.meat                   noun         veau:masc:mass
footnote.text               noun         note de bas de page:fem
nuke.weapon                 noun         bombe* nucléaire*:fem ; arme* nucléaire*:fem
broccoli.vegetable          noun         brocoli:masc:mass
chassis.frame               noun         châssis:masc
fable.story                 noun         fable:fem
espionage.spying            noun         espionnage:masc:mass
tenacity.quality            noun         ténacité:fem:mass
outage.failure              noun         panne:fem ; coupure:fem
eyesight.vision             noun         vue:fem:mass cost=1.5/0
grate.grid                  noun         grille:fem
taker.person                noun         preneur:male ; preneuse:female
sensibility.feeling         noun         sensibilité:fem:mass
chatter.noise               noun         bavardage:masc:mass
crackdown.repression        noun         répression:fem (theme:contre?)
marten.animal               noun         martre:fem
fiasco.failure              noun         fiasco:masc
blasphemy.act               noun         blasphème:masc
periphery.edge              noun         périphérie:fem
brandy.drink                noun         eau-de-vie:plural=eaux-de-vie:fem:mass ; cognac:masc:mass ; brandy:masc:mass
miscarriage.pregnancy       noun         fausse* couche*:fem
spirituality.quality        noun         spiritualité:fem:mass
titanium.metal              noun         titane:masc:mass
rupee.currency              noun         roupie:fem:measure
rampage.violence            noun         déchaînement:masc ; saccage:masc
electrician.person          noun         électricien:male ; électricienne:female
scorpion.animal             noun         scorpion:masc
rotor.part                  noun         rotor:masc
familiarity.knowledge       noun         familiarité:fem:mass
modem.device                noun         modem:masc
recap.summary               noun         récapitulatif:masc ; résumé:masc
caterpillar.insect          noun         chenille:fem
objectivity.quality         noun         objectivité:fem:mass
fascination.interest        noun         fascination:fem (theme:pour?)
teamwork.act                noun         travail d'équipe:masc:mass
intellect.mind              noun         intellect:masc:mass ; intelligence:fem:mass
getaway.trip                noun         escapade:fem
getaway.escape              noun         fuite:fem
jackpot.prize               noun         jackpot:masc:measure ; gros* lot*:masc:measure ; cagnotte:fem:measure
imperfection.flaw           noun         imperfection:fem:mass
orchid.flower               noun         orchidée:fem
ligament.tissue             noun         ligament:masc
splinter.sliver             noun         écharde:fem ; éclat:masc
disbelief.state             noun         incrédulité:fem:mass
identifier.name             noun         identifiant:masc ; identificateur:masc
dew.water                   noun         rosée:fem:mass
sexism.prejudice            noun         sexisme:masc:mass
rye.grain                   noun         seigle:masc:mass
wonderland.place            noun         pays des merveilles:masc
handgun.weapon              noun         arme de poing:fem ; pistolet:masc
duet.music                  noun         duo:masc
trough.feed                 noun         auge:fem ; abreuvoir:masc
trough.low                  noun         creux:masc
incarnation.form            noun         incarnation:fem
zebra.animal                noun         zèbre:masc
mince.meat                  noun         viande* hachée*:fem:mass
hornet.insect               noun         frelon:masc
powerhouse.force            noun         puissance:fem cost=1.5/0 ; moteur:masc
nil.zero                    noun         zéro:masc:mass
skier.person                noun         skieur:male ; skieuse:female
otter.animal                noun         loutre:fem
sanity.health               noun         santé* mentale*:fem:mass ; raison:fem:mass cost=4/0
alto.voice                  noun         alto:either
standstill.stop             noun         arrêt:masc cost=1.5/0 ; point* mort*:masc
constellation.stars         noun         constellation:fem
shack.hut                   noun         cabane:fem ; baraque:fem
malnutrition.state          noun         malnutrition:fem:mass
trot.gait                   noun         trot:masc
integer.number              noun         entier:masc ; nombre* entier*:masc
commemoration.event         noun         commémoration:fem
roadway.road                noun         chaussée:fem
wiring.cables               noun         câblage:masc:mass
syntax.grammar              noun         syntaxe:fem:mass
robotics.science            noun         robotique:fem:mass
gunfire.shots               noun         coup de feu:masc:plural ; tir:masc:plural
proprietor.owner            noun         propriétaire:either cost=1.5/0
spinner.person              noun         fileur:male ; fileuse:female
synonym.word                noun         synonyme:masc (theme:de?)
batsman.cricket             noun         batteur:masc
stamina.endurance           noun         endurance:fem:mass
ramble.walk                 noun         randonnée:fem
chaplain.cleric             noun         aumônier:masc
pouch.bag                   noun         pochette:fem ; poche:fem
biogas.fuel                 noun         biogaz:masc:mass
midday.noon                 noun         midi:masc:mass:time ; mi-journée:fem:mass:time
heterosexual.person         noun         hétérosexuel:male ; hétérosexuelle:female
mule.animal                 noun         mule:fem ; mulet:masc
ceramics.craft              noun         céramique:fem:mass
rubble.debris               noun         décombres:masc:plural ; gravats:masc:plural
lotion.cream                noun         lotion:fem:mass
stalker.person              noun         harceleur:male ; harceleuse:female
malt.grain                  noun         malt:masc:mass
trespass.act                noun         intrusion:fem ; violation de propriété:fem
obedience.act               noun         obéissance:fem:mass (theme:à?)
wharf.quay                  noun         quai:masc
apache.person               noun         Apache:either
homecoming.return           noun         retour au pays:masc ; retour:masc cost=1.5/0
skater.person               noun         patineur:male ; patineuse:female ; skateur:male ; skateuse:female
bong.pipe                   noun         pipe à eau:fem
grizzly.bear                noun         grizzli:masc
potion.drink                noun         potion:fem:mass
childbirth.birth            noun         accouchement:masc:mass
birch.tree                  noun         bouleau:masc
ballroom.hall               noun         salle de bal:fem
trickle.stream              noun         filet:masc:mass
backlog.arrears             noun         arriéré:masc ; retard:masc cost=1.5/0
acronym.word                noun         acronyme:masc ; sigle:masc
cider.drink                 noun         cidre:masc:mass
pundit.expert               noun         expert:male ; experte:female ; commentateur:male ; commentatrice:female
barricade.barrier           noun         barricade:fem
checker.tool                noun         vérificateur:masc ; correcteur:masc
brute.person                noun         brute:fem
alcoholism.illness          noun         alcoolisme:masc:mass
keystone.core               noun         clé de voûte:fem
novice.beginner             noun         novice:either ; débutant:male ; débutante:female
recruiter.person            noun         recruteur:male ; recruteuse:female
leash.lead                  noun         laisse:fem
cessation.stop              noun         cessation:fem ; arrêt:masc cost=1.5/0
abnormality.defect          noun         anomalie:fem
hysteria.state              noun         hystérie:fem:mass
typo.error                  noun         faute de frappe:fem ; coquille:fem
ammo.bullets                noun         munition:fem:plural
interlocutor.person         noun         interlocuteur:male ; interlocutrice:female
aspirin.drug                noun         aspirine:fem:mass
accelerator.device          noun         accélérateur:masc
reformer.person             noun         réformateur:male ; réformatrice:female
pendant.jewel               noun         pendentif:masc
musk.scent                  noun         musc:masc:mass
skyscraper.tower            noun         gratte-ciel:masc:plural=gratte-ciel
collusion.plot              noun         collusion:fem:mass ; connivence:fem:mass
solvency.finance            noun         solvabilité:fem:mass
geologist.person            noun         géologue:either
monoxide.compound           noun         monoxyde:masc:mass
garland.decoration          noun         guirlande:fem
swab.tool                   noun         écouvillon:masc ; prélèvement:masc
facade.front                noun         façade:fem
foreclosure.seizure         noun         saisie* immobilière*:fem ; saisie:fem cost=1.5/0
claimant.person             noun         demandeur:male ; demandeuse:female ; requérant:male ; requérante:female
barley.grain                noun         orge:fem:mass
windshield.car              noun         pare-brise:masc
yearbook.book               noun         annuaire:masc ; album de fin d'année:masc
confinement.detention       noun         confinement:masc:mass ; enfermement:masc:mass ; détention:fem:mass
symbolism.meaning           noun         symbolisme:masc:mass ; symbolique:fem:mass
plutonium.element           noun         plutonium:masc:mass
refill.supply               noun         recharge:fem
pellet.ball                 noun         granulé:masc ; boulette:fem ; plomb:masc
countess.noble              noun         comtesse:fem
lingerie.underwear          noun         lingerie:fem:mass
runoff.election             noun         second* tour*:masc
runoff.water                noun         ruissellement:masc:mass
tote.bag                    noun         cabas:masc ; fourre-tout:masc
prognosis.forecast          noun         pronostic:masc
colonialism.system          noun         colonialisme:masc:mass
affirmation.statement       noun         affirmation:fem
drinker.person              noun         buveur:male ; buveuse:female
anguish.distress            noun         angoisse:fem:mass
washing.act                 noun         lavage:masc:mass cost=4/0 ; lessive:fem:mass
wording.phrasing            noun         formulation:fem ; libellé:masc
primate.animal              noun         primate:masc
festivity.celebration       noun         festivité:fem
shroud.cloth                noun         linceul:masc ; suaire:masc
grime.dirt                  noun         crasse:fem:mass
notation.system             noun         notation:fem
tonic.drink                 noun         tonique:masc ; tonic:masc
peacock.bird                noun         paon:masc
cot.camp_bed                noun         lit de camp:masc
pollen.plant                noun         pollen:masc:mass
antagonist.opponent         noun         antagoniste:either
viewing.watching            noun         visionnage:masc ; visualisation:fem
underdog.loser              noun         outsider:masc
weirdo.person               noun         type* bizarre*:masc ; tordu:male ; tordue:female
fingernail.nail             noun         ongle:masc
coop.hens                   noun         poulailler:masc
anus.body                   noun         anus:masc
hydrocarbon.compound        noun         hydrocarbure:masc:mass
octopus.animal              noun         pieuvre:fem ; poulpe:masc
trolley.cart                noun         chariot:masc
reformist.person            noun         réformiste:either
convent.building            noun         couvent:masc
obituary.notice             noun         nécrologie:fem ; avis de décès:masc
puke.substance              noun         vomi:masc:mass
absurdity.quality           noun         absurdité:fem:mass
phthalate.chemical          noun         phtalate:masc:mass
fleece.wool                 noun         toison:fem:mass
fleece.jacket               noun         polaire:fem
fang.tooth                  noun         croc:masc
postage.cost                noun         frais de port:masc:plural:measure ; affranchissement:masc:mass:measure
glamour.allure              noun         glamour:masc:mass
cosmos.universe             noun         cosmos:masc
sigma.letter                noun         sigma:masc
arithmetic.maths            noun         arithmétique:fem:mass
bribery.crime               noun         corruption:fem:mass cost=1.5/0
stature.standing            noun         stature:fem:mass ; envergure:fem:mass
washer.machine              noun         lave-linge:masc ; machine à laver:fem
washer.ring                 noun         rondelle:fem
defamation.act              noun         diffamation:fem:mass
repertoire.works            noun         répertoire:masc
virginity.state             noun         virginité:fem:mass
nanotechnology.science      noun         nanotechnologie:fem
populism.ideology           noun         populisme:masc:mass
playwright.writer           noun         dramaturge:either
eddy.swirl                  noun         tourbillon:masc ; remous:masc
commune.community           noun         commune:fem cost=1/0 ; communauté:fem cost=1.5/0
brood.young                 noun         couvée:fem ; nichée:fem
drape.curtain               noun         rideau:masc ; tenture:fem
spelling.orthography        noun         orthographe:fem
dab.bit                     noun         touche:fem:measure ; noisette:fem:measure
dyke.wall                   noun         digue:fem
ether.chemical              noun         éther:masc:mass
grail.quest                 noun         graal:masc
slaughterhouse.building     noun         abattoir:masc
backer.supporter            noun         bailleur de fonds:masc ; soutien:masc cost=4/0
inlet.bay                   noun         bras de mer:masc ; crique:fem
inlet.intake                noun         entrée:fem cost=4/0 ; admission:fem
attire.clothes              noun         tenue:fem:mass
giraffe.animal              noun         girafe:fem
sprawl.urban                noun         étalement:masc:mass
pragmatism.quality          noun         pragmatisme:masc:mass
skyline.horizon             noun         ligne d'horizon:fem ; silhouette:fem
rooster.bird                noun         coq:masc
chlorine.element            noun         chlore:masc:mass
groundwork.basis            noun         base:fem:plural cost=1.5/0 ; travail* préparatoire*:masc:mass
adrenaline.hormone          noun         adrénaline:fem:mass
denim.fabric                noun         denim:masc:mass ; jean:masc:mass
annuity.income              noun         rente:fem:measure ; annuité:fem:measure
bulge.swelling              noun         renflement:masc ; bosse:fem
hoist.device                noun         palan:masc ; treuil:masc
schizophrenic.person        noun         schizophrène:either
werewolf.creature           noun         loup-garou:plural=loups-garous:masc
affront.insult              noun         affront:masc (theme:à?)
blocking.act                noun         blocage:masc:mass
climbing.sport              noun         escalade:fem:mass
crease.fold                 noun         pli:masc
surrogate.substitute        noun         substitut:masc
blunder.mistake             noun         gaffe:fem ; bévue:fem ; bourde:fem
dole.benefit                noun         allocation* chômage:fem:measure
techno.music                noun         techno:fem:mass
remorse.regret              noun         remords:masc:mass
soprano.singer              noun         soprano:either
folklore.tradition          noun         folklore:masc:mass
hypertension.illness        noun         hypertension:fem:mass
adultery.act                noun         adultère:masc:mass
toad.animal                 noun         crapaud:masc
ketchup.sauce               noun         ketchup:masc:mass
jargon.language             noun         jargon:masc:mass
watcher.person              noun         observateur:male ; observatrice:female
codification.act            noun         codification:fem
stipulation.condition       noun         stipulation:fem ; condition:fem cost=4/0
mainstay.support            noun         pilier:masc
democratization.act         noun         démocratisation:fem:mass
aperture.opening            noun         ouverture:fem cost=4/0
recurrence.return           noun         récurrence:fem ; récidive:fem ; réapparition:fem
casing.cover                noun         boîtier:masc ; enveloppe:fem ; douille:fem
gall.nerve                  noun         culot:masc:mass
brownie.cake                noun         brownie:masc
pronouncement.statement     noun         déclaration:fem
hillside.slope              noun         flanc de colline:masc ; coteau:masc
pickpocket.thief            noun         pickpocket:masc
birthplace.origin           noun         lieu de naissance:masc ; berceau:masc
saturation.state            noun         saturation:fem:mass
prudence.quality            noun         prudence:fem:mass
barrister.lawyer            noun         avocat:male cost=1.5/0 ; avocate:female
spaceship.vehicle           noun         vaisseau* spatial*:masc
tenet.principle             noun         principe:masc ; précepte:masc
squid.animal                noun         calmar:masc ; calamar:masc
disclaimer.notice           noun         avertissement:masc ; clause de non-responsabilité:fem
shudder.shiver              noun         frisson:masc ; frémissement:masc
mating.act                  noun         accouplement:masc:mass
ancestry.descent            noun         ascendance:fem:mass ; origine:fem:plural cost=1.5/0
revolver.gun                noun         revolver:masc
shipwreck.disaster          noun         naufrage:masc
shipwreck.remains           noun         épave:fem
puberty.age                 noun         puberté:fem:mass:time
grading.marking             noun         notation:fem:mass ; classement:masc:mass cost=1.5/0
droplet.drop                noun         gouttelette:fem:mass
prism.shape                 noun         prisme:masc
fray.fight                  noun         mêlée:fem
unwillingness.reluctance    noun         réticence:fem:mass (theme:à+inf?) ; refus:masc:mass (theme:de+inf?) cost=1.5/0
gutter.roof                 noun         gouttière:fem
gutter.street               noun         caniveau:masc
veterinarian.person         noun         vétérinaire:either
omen.sign                   noun         présage:masc ; augure:masc
stutter.speech              noun         bégaiement:masc
horde.crowd                 noun         horde:fem
caramel.sweet               noun         caramel:masc:mass
hemp.plant                  noun         chanvre:masc:mass
saloon.bar                  noun         saloon:masc
saloon.car                  noun         berline:fem
bunk.bed                    noun         couchette:fem
kicker.player               noun         botteur:male ; botteuse:female ; buteur:male ; buteuse:female
handshake.greeting          noun         poignée de main:fem
shire.county                noun         comté:masc cost=1.5/0
vortex.whirl                noun         vortex:masc ; tourbillon:masc
makeover.change             noun         relooking:masc ; transformation:fem cost=1.5/0
slayer.killer               noun         tueur:male ; tueuse:female
housewife.person            noun         femme au foyer:fem ; ménagère:fem
blender.appliance           noun         mixeur:masc ; blender:masc
mayhem.chaos                noun         chaos:masc:mass ; pagaille:fem:mass
patronage.support           noun         patronage:masc:mass ; mécénat:masc:mass
patronage.favouritism       noun         clientélisme:masc:mass
kink.twist                  noun         nœud:masc ; pli:masc
universality.quality        noun         universalité:fem:mass
stylist.person              noun         styliste:either ; coiffeur:male ; coiffeuse:female
byte.unit                   noun         octet:masc:measure
infancy.age                 noun         petite* enfance*:fem:mass:time
loch.lake                   noun         loch:masc
gravy.sauce                 noun         sauce:fem:mass ; jus de viande:masc:mass
expiration.end              noun         expiration:fem:mass
sweetness.quality           noun         douceur:fem:mass
investing.act               noun         investissement:masc:mass
mixing.act                  noun         mélange:masc:mass ; mixage:masc:mass
nan.grandmother             noun         mamie:fem
adhesive.glue               noun         adhésif:masc:mass ; colle:fem:mass
combatant.fighter           noun         combattant:male ; combattante:female
forage.feed                 noun         fourrage:masc:mass
fender.car                  noun         aile:fem cost=4/0 ; garde-boue:masc
cynicism.quality            noun         cynisme:masc:mass
deductible.insurance        noun         franchise:fem:measure
rapprochement.reconciliation noun         rapprochement:masc
pip.seed                    noun         pépin:masc
eyewitness.person           noun         témoin* oculaire*:masc
maladministration.act       noun         mauvaise* administration*:fem:mass
estuary.river               noun         estuaire:masc
chloride.compound           noun         chlorure:masc:mass
acrylic.material            noun         acrylique:masc:mass
godfather.person            noun         parrain:masc
relegation.sport            noun         relégation:fem:mass
proficiency.skill           noun         maîtrise:fem:mass (theme:de?) ; compétence:fem:mass (theme:en?)
abbreviation.word           noun         abréviation:fem
caricature.drawing          noun         caricature:fem
arbor.shelter               noun         tonnelle:fem
blueberry.fruit             noun         myrtille:fem ; bleuet:canadian:masc
devaluation.act             noun         dévaluation:fem
impartiality.quality        noun         impartialité:fem:mass
vigilante.person            noun         justicier:male ; justicière:female
panacea.cure                noun         panacée:fem
trance.state                noun         transe:fem
glee.joy                    noun         jubilation:fem:mass ; allégresse:fem:mass
negativity.quality          noun         négativité:fem:mass
hiatus.pause                noun         pause:fem:time ; interruption:fem:time
magnesium.element           noun         magnésium:masc:mass
showdown.clash              noun         épreuve de force:fem ; confrontation:fem
cholera.illness             noun         choléra:masc:mass
mastermind.person           noun         cerveau:masc
epilepsy.illness            noun         épilepsie:fem:mass
propulsion.force            noun         propulsion:fem:mass
deceit.dishonesty           noun         tromperie:fem:mass ; duperie:fem:mass
kayak.boat                  noun         kayak:masc
fudge.sweet                 noun         caramel* mou*:masc:mass
antidote.remedy             noun         antidote:masc:mass (theme:à?)
ferment.unrest              noun         effervescence:fem:mass
boon.benefit                noun         aubaine:fem ; bénédiction:fem
banter.joking               noun         plaisanterie:fem:plural ; badinage:masc:mass
marketer.person             noun         spécialiste du marketing:either
relish.pleasure             noun         délectation:fem:mass
fern.plant                  noun         fougère:fem
eyeball.eye                 noun         globe* oculaire*:masc
archipelago.islands         noun         archipel:masc
cactus.plant                noun         cactus:masc
patriarch.person            noun         patriarche:masc
pinky.finger                noun         petit* doigt*:masc ; auriculaire:masc
snowflake.snow              noun         flocon de neige:masc:mass
pew.bench                   noun         banc d'église:masc
barrage.volley              noun         déluge:masc ; tir de barrage:masc
skid.slip                   noun         dérapage:masc
toothpaste.paste            noun         dentifrice:masc:mass
turnaround.recovery         noun         redressement:masc ; revirement:masc
spectre.ghost               noun         spectre:masc
dusk.evening                noun         crépuscule:masc:mass:time ; tombée de la nuit:fem:mass:time
goblin.creature             noun         gobelin:masc ; lutin:masc
teaspoon.spoon              noun         cuillère à café:fem:measure ; petite* cuillère*:fem:measure
corona.sun                  noun         couronne:fem
analogue.counterpart        noun         analogue:masc ; équivalent:masc
sweetener.additive          noun         édulcorant:masc
alligator.animal            noun         alligator:masc
remand.custody              noun         détention* provisoire*:fem:mass
nobility.class              noun         noblesse:fem:mass
vocalist.singer             noun         chanteur:male ; chanteuse:female
fallacy.error               noun         sophisme:masc ; erreur:fem cost=4/0
letter_box.mail             noun         boîte aux lettres:fem
marque.brand                noun         marque:fem cost=4/0
emancipation.act            noun         émancipation:fem:mass
bedrock.basis               noun         socle:masc ; fondement:masc
wreath.flowers              noun         couronne:fem ; gerbe:fem
attribution.act             noun         attribution:fem
puddle.water                noun         flaque:fem
cycling.sport               noun         cyclisme:masc:mass ; vélo:masc:mass
healer.person               noun         guérisseur:male ; guérisseuse:female
inverse.opposite            noun         inverse:masc
sapphire.gem                noun         saphir:masc:mass
preface.text                noun         préface:fem
muzzle.snout                noun         museau:masc
muzzle.guard                noun         muselière:fem
muzzle.gun                  noun         bouche:fem cost=1.5/0 ; canon:masc cost=1.5/0
aberration.anomaly          noun         aberration:fem
complicity.state            noun         complicité:fem:mass
utopia.ideal                noun         utopie:fem
windmill.mill               noun         moulin à vent:masc
doggy.dog                   noun         toutou:masc
diaspora.people             noun         diaspora:fem
shortlist.list              noun         présélection:fem ; liste* restreinte*:fem
gust.wind                   noun         rafale:fem ; bourrasque:fem
outburst.burst              noun         accès:masc cost=4/0 ; explosion:fem cost=1.5/0 ; emportement:masc
doodle.drawing              noun         gribouillage:masc
caregiver.person            noun         aidant:male ; aidante:female ; soignant:male ; soignante:female
insertion.act               noun         insertion:fem
legalization.act            noun         légalisation:fem:mass
abyss.depth                 noun         abîme:masc ; gouffre:masc ; abysse:masc
hanger.clothes              noun         cintre:masc
homepage.web                noun         page d'accueil:fem
pinnacle.apogee             noun         apogée:masc ; summum:masc
zipper.fermeture_eclair     noun         fermeture éclair:fem ; braguette:fem
dildo.godemiche             noun         godemiché:masc
picket.piquet_de_greve      noun         piquet de grève:masc
warlord.seigneur_de_guerre  noun         seigneur de guerre:masc
semen.sperme                noun         sperme:masc:mass
incinerator.incinerateur    noun         incinérateur:masc
corrosion.corrosion         noun         corrosion:fem:mass
babysitter.baby_sitter      noun         baby-sitter:either
winery.domaine_viticole     noun         domaine* viticole*:masc
ascent.ascension            noun         ascension:fem ; montée:fem
understatement.euphemisme   noun         euphémisme:masc ; litote:fem
slant.inclinaison           noun         inclinaison:fem:mass
cricketer.joueur_de_cricket noun         joueur de cricket:masc
clam.palourde               noun         palourde:fem
ode.ode                     noun         ode:fem
rodeo.rodeo                 noun         rodéo:masc
deacon.diacre               noun         diacre:masc
commando.commando           noun         commando:masc
asylum_seeker.demandeur_d_asile noun         demandeur d'asile:masc
bastion.bastion             noun         bastion:masc
hem.ourlet                  noun         ourlet:masc
leakage.fuite               noun         fuite:fem:mass
raccoon.raton_laveur        noun         raton* laveur*:masc
cairn.cairn                 noun         cairn:masc
cleanup.nettoyage           noun         nettoyage:masc
misinformation.desinformation noun         désinformation:fem:mass
privatization.privatisation noun         privatisation:fem:mass
silhouette.silhouette       noun         silhouette:fem
modality.modalite           noun         modalité:fem
periodical.periodique       noun         périodique:masc
waltz.valse                 noun         valse:fem
ledge.rebord                noun         rebord:masc ; corniche:fem
counsellor.conseiller       noun         conseiller:male cost=1.5/0 ; conseillère:female
chairperson.president       noun         président:male ; présidente:female
choreography.choregraphie   noun         chorégraphie:fem
derrick.derrick             noun         derrick:masc
horsepower.cheval_vapeur    noun         cheval-vapeur:masc:measure:plural=chevaux-vapeur
rpm.tour_par_minute         noun         tour par minute:masc:measure
mathematician.mathematicien noun         mathématicien:male ; mathématicienne:female
ramification.ramification   noun         ramification:fem ; répercussion:fem
leukemia.leucemie           noun         leucémie:fem:mass
boredom.ennui               noun         ennui:masc:mass
underworld.pegre            noun         pègre:fem
predicament.situation_difficile noun         situation* difficile*:fem
doctorate.doctorat          noun         doctorat:masc
resurgence.resurgence       noun         résurgence:fem ; recrudescence:fem
compressor.compresseur      noun         compresseur:masc
fixing.fixation             noun         fixation:fem
kohl.khol                   noun         khôl:masc:mass
glimmer.lueur               noun         lueur:fem
blight.fleau                noun         fléau:masc
brunette.brune              noun         brune:fem
impediment.entrave          noun         entrave:fem (theme:à?) ; obstacle:masc (theme:à?) cost=1.5/0
pedophile.pedophile         noun         pédophile:either
minion.sbire                noun         sbire:masc ; larbin:masc
hairdresser.coiffeur        noun         coiffeur:male ; coiffeuse:female
silicone.silicone           noun         silicone:fem:mass
staffer.membre_du_personnel noun         membre du personnel:masc
treatise.traite             noun         traité:masc cost=1.5/0
roe.oeuf_de_poisson         noun         œuf de poisson:masc:plural
redevelopment.reamenagement noun         réaménagement:masc:mass
mania.manie                 noun         manie:fem
excellency.excellence       noun         excellence:fem
engraving.gravure           noun         gravure:fem
tendon.tendon               noun         tendon:masc
consignment.envoi           noun         envoi:masc ; cargaison:fem
hoe.houe                    noun         houe:fem ; binette:fem
cookbook.livre_de_cuisine   noun         livre de cuisine:masc
sunflower.tournesol         noun         tournesol:masc
reggae.reggae               noun         reggae:masc:mass
olympian.athlete_olympique  noun         athlète* olympique*:either
concord.concorde            noun         concorde:fem:mass
lipid.lipide                noun         lipide:masc:mass
scaffold.echafaudage        noun         échafaudage:masc ; échafaud:masc cost=0/1
bombardment.bombardement    noun         bombardement:masc
conservatism.conservatisme  noun         conservatisme:masc:mass
thermometer.thermometre     noun         thermomètre:masc
labourer.ouvrier            noun         ouvrier:male ; ouvrière:female ; manœuvre:masc cost=1.5/0
primacy.primaute            noun         primauté:fem:mass
bullock.bouvillon           noun         bouvillon:masc
apron.tablier               noun         tablier:masc
neuroscience.neuroscience   noun         neuroscience:fem:plural
blocker.bloqueur            noun         bloqueur:masc
inference.inference         noun         inférence:fem ; déduction:fem
cello.violoncelle           noun         violoncelle:masc
ailment.affection           noun         affection:fem ; mal:masc
thrift.economie             noun         économie:fem:mass cost=4/0
federalism.federalisme      noun         fédéralisme:masc:mass
reconnaissance.reconnaissance noun         reconnaissance:fem:mass cost=1.5/0
tributary.affluent          noun         affluent:masc
spore.spore                 noun         spore:fem
multiplier.multiplicateur   noun         multiplicateur:masc
panorama.panorama           noun         panorama:masc
scorn.mepris                noun         mépris:masc:mass
summertime.ete              noun         été:masc:mass:time cost=4/0
clinician.clinicien         noun         clinicien:male ; clinicienne:female
dialog.boite_de_dialogue    noun         boîte de dialogue:fem
righteousness.droiture      noun         droiture:fem:mass
adventurer.aventurier       noun         aventurier:male ; aventurière:female
issuer.emetteur             noun         émetteur:masc
bender.beuverie             noun         beuverie:fem
virology.virologie          noun         virologie:fem:mass
bowman.archer               noun         archer:masc
embodiment.incarnation      noun         incarnation:fem
steamer.bateau_a_vapeur     noun         bateau à vapeur:masc
bestseller.best_seller      noun         best-seller:masc
compost.compost             noun         compost:masc:mass
non_compliance.breach       noun         non-respect:masc:mass (theme:de?) ; non-conformité:fem:mass
heist.casse                 noun         casse:masc cost=4/0 ; braquage:masc
smoothie.smoothie           noun         smoothie:masc
mead.hydromel               noun         hydromel:masc:mass
takeaway.plat_a_emporter    noun         plat à emporter:masc
insomnia.insomnie           noun         insomnie:fem:mass
bleeding.blood_loss         noun         saignement:masc:mass ; hémorragie:fem:mass
gambling.gaming             noun         jeux d'argent:masc:plural
gambling.jeu_d_argent       noun         jeu d'argent:masc:plural
continuum.continuum         noun         continuum:masc
marshmallow.guimauve        noun         guimauve:fem
dashboard.tableau_de_bord   noun         tableau de bord:masc
brunch.brunch               noun         brunch:masc
bigot.sectaire              noun         sectaire:either
registrar.greffier          noun         greffier:male ; greffière:female
colonist.colon              noun         colon:masc
projectile.projectile       noun         projectile:masc
barrow.brouette             noun         brouette:fem
hamster.hamster             noun         hamster:masc
extortion.extorsion         noun         extorsion:fem:mass
compiler.compilateur        noun         compilateur:masc
radiator.radiateur          noun         radiateur:masc
instrumentation.instrumentation noun         instrumentation:fem:mass
rebuke.reprimande           noun         réprimande:fem
blowjob.pipe                noun         pipe:fem
sorcerer.sorcier            noun         sorcier:masc
vulture.vautour             noun         vautour:masc
cooker.cuisiniere           noun         cuisinière:fem cost=1.5/0
abstraction.abstraction     noun         abstraction:fem
tummy.ventre                noun         ventre:masc
divinity.divinite           noun         divinité:fem
misgiving.doute             noun         doute:masc cost=1.5/0 ; réticence:fem
rivet.rivet                 noun         rivet:masc
snowman.bonhomme_de_neige   noun         bonhomme de neige:masc
misdemeanor.delit           noun         délit:masc cost=1.5/0
depreciation.depreciation   noun         dépréciation:fem:mass ; amortissement:masc:mass
fag.clope                   noun         clope:fem
caveat.mise_en_garde        noun         mise en garde:fem ; réserve:fem cost=1.5/0
abbot.abbe                  noun         abbé:masc
rematch.revanche            noun         revanche:fem cost=1.5/0
lavender.lavande            noun         lavande:fem:mass
lemonade.limonade           noun         limonade:fem:mass ; citronnade:fem:mass
thaw.degel                  noun         dégel:masc
jug.cruche                  noun         cruche:fem ; pichet:masc
determinant.determinant     noun         déterminant:masc
millimeter.millimetre       noun         millimètre:masc:measure
banjo.banjo                 noun         banjo:masc
fanny.fesse                 noun         fesse:fem:plural
immersion.immersion         noun         immersion:fem:mass
padre.aumonier              noun         aumônier:masc
hostess.hotesse             noun         hôtesse:fem
clutter.desordre            noun         désordre:masc:mass
wayside.bord_de_la_route    noun         bord de la route:masc
enamel.email                noun         émail:masc:mass
trifle.bagatelle            noun         bagatelle:fem
farmland.terre_agricole     noun         terre* agricole*:fem:plural
handout.aumone              noun         aumône:fem:measure
forearm.avant_bras          noun         avant-bras:masc
leaning.penchant            noun         penchant:masc
psychopath.psychopathe      noun         psychopathe:either
paranoia.paranoia           noun         paranoïa:fem:mass
bigotry.sectarisme          noun         sectarisme:masc:mass
elegance.elegance           noun         élégance:fem:mass
forgery.falsification       noun         falsification:fem ; faux:masc
bluefin.thon_rouge          noun         thon* rouge*:masc
hardwood.bois_dur           noun         bois* dur*:masc:mass
payload.charge_utile        noun         charge* utile*:fem
chow.bouffe                 noun         bouffe:fem:mass
regularity.regularite       noun         régularité:fem:mass
rink.patinoire              noun         patinoire:fem
dresser.commode             noun         commode:fem ; vaisselier:masc
armchair.fauteuil           noun         fauteuil:masc
linebacker.secondeur        noun         secondeur:masc
syringe.seringue            noun         seringue:fem
prelude.prelude             noun         prélude:masc (theme:à?)
hobbit.hobbit               noun         hobbit:masc
clover.trefle               noun         trèfle:masc
saxophone.saxophone         noun         saxophone:masc
arson.incendie_criminel     noun         incendie* criminel*:masc:mass
rebirth.renaissance         noun         renaissance:fem cost=5/0
etiquette.etiquette         noun         étiquette:fem:mass cost=4/0 ; savoir-vivre:masc:mass
leeway.marge_de_manoeuvre   noun         marge de manœuvre:fem:mass
tablespoon.cuillere_a_soupe noun         cuillère à soupe:fem:measure
fluoride.fluorure           noun         fluorure:masc:mass ; fluor:masc:mass
astrology.astrologie        noun         astrologie:fem:mass
retribution.chatiment       noun         châtiment:masc:mass
innovator.innovateur        noun         innovateur:male ; innovatrice:female
blackboard.tableau_noir     noun         tableau* noir*:masc
nylon.nylon                 noun         nylon:masc:mass
goon.homme_de_main          noun         homme de main:masc
reprimand.reprimande        noun         réprimande:fem ; blâme:masc
swimsuit.maillot_de_bain    noun         maillot de bain:masc
genie.genie                 noun         génie:masc
hegemony.hegemonie          noun         hégémonie:fem:mass
decision_maker.person       noun         décideur:male ; décideuse:female
co_decision.codecision      noun         codécision:fem:mass
co_financing.cofinancement  noun         cofinancement:masc:mass
illiteracy.analphabetisme   noun         analphabétisme:masc:mass ; illettrisme:masc:mass
spruce.epicea               noun         épicéa:masc
grub.larve                  noun         larve:fem
sulfur.soufre               noun         soufre:masc:mass
monologue.monologue         noun         monologue:masc
elm.orme                    noun         orme:masc
motorbike.moto              noun         moto:fem cost=1.5/0
donut.food                  noun         beignet:masc ; donut:masc
pitfall.ecueil              noun         écueil:masc ; piège:masc
conjecture.conjecture       noun         conjecture:fem
binder.classeur             noun         classeur:masc
sculptor.sculpteur          noun         sculpteur:male ; sculptrice:female
earner.salarie              noun         salarié:male cost=1.5/0 ; salariée:female
immortality.immortalite     noun         immortalité:fem:mass
filth.salete                noun         saleté:fem:mass ; crasse:fem:mass
introvert.introverti        noun         introverti:male ; introvertie:female
bondage.servitude           noun         servitude:fem:mass
masturbation.masturbation   noun         masturbation:fem:mass
sesame.sesame               noun         sésame:masc:mass
cooling.process             noun         refroidissement:masc:mass
packing.emballage           noun         emballage:masc:mass
purchasing.achat            noun         achat:masc:plural cost=1.5/0
transistor.transistor       noun         transistor:masc
subcontractor.sous_traitant noun         sous-traitant:male ; sous-traitante:female
bard.barde                  noun         barde:masc
momma.maman                 noun         maman:fem
computation.calcul          noun         calcul:masc
gallop.galop                noun         galop:masc
brothel.bordel              noun         bordel:masc ; maison* close*:fem
stratum.strate              noun         strate:fem ; couche:fem cost=1.5/0
spreadsheet.feuille_de_calcul noun         feuille de calcul:fem ; tableur:masc
ovation.ovation             noun         ovation:fem
roulette.roulette           noun         roulette:fem:mass
reprisal.represailles       noun         représailles:fem:plural
annoyance.agacement         noun         agacement:masc ; désagrément:masc
brokerage.courtage          noun         courtage:masc:mass
itinerary.itineraire        noun         itinéraire:masc
stalemate.impasse           noun         impasse:fem
clipping.coupure_de_presse  noun         coupure de presse:fem
mitt.gant                   noun         gant:masc
contraceptive.contraceptif  noun         contraceptif:masc:mass
pelican.pelican             noun         pélican:masc
culmination.aboutissement   noun         aboutissement:masc ; point* culminant*:masc cost=1.5/0
richness.richesse           noun         richesse:fem:mass
apathy.apathie              noun         apathie:fem:mass
contraception.contraception noun         contraception:fem:mass
frigate.fregate             noun         frégate:fem
farmhouse.ferme             noun         ferme:fem cost=1.5/0
confiscation.confiscation   noun         confiscation:fem
viper.vipere                noun         vipère:fem
platter.plateau             noun         plateau:masc cost=1.5/0
pascal.pascal               noun         pascal:masc:measure:plural=pascals
torso.torse                 noun         torse:masc
brim.bord                   noun         bord:masc cost=1.5/0
affidavit.declaration_sous_serment noun         déclaration sous serment:fem
hubby.mari                  noun         mari:masc cost=4/0
zeal.zele                   noun         zèle:masc:mass
dormitory.dortoir           noun         dortoir:masc
muddle.confusion            noun         confusion:fem ; pagaille:fem
witchcraft.sorcellerie      noun         sorcellerie:fem:mass
saviour.sauveur             noun         sauveur:masc
bungalow.bungalow           noun         bungalow:masc
madman.fou                  noun         fou:masc
loyalist.loyaliste          noun         loyaliste:either
jurisprudence.jurisprudence noun         jurisprudence:fem:mass
shackle.chaine              noun         chaîne:fem cost=4/0 ; entrave:fem
shaker.shaker               noun         shaker:masc
labyrinth.labyrinthe        noun         labyrinthe:masc
cleavage.decollete          noun         décolleté:masc
humanist.humaniste_h        noun         humaniste:either
takeoff.decollage           noun         décollage:masc
chairmanship.presidence     noun         présidence:fem cost=1.5/0
atheism.atheisme            noun         athéisme:masc:mass
coronation.couronnement     noun         couronnement:masc
empress.imperatrice         noun         impératrice:fem
marquis.marquis             noun         marquis:masc
gent.monsieur               noun         monsieur:masc:plural=messieurs cost=4/0
snowball.boule_de_neige     noun         boule de neige:fem
encore.rappel               noun         rappel:masc ; bis:masc
attractiveness.attractivite noun         attractivité:fem:mass ; attrait:masc:mass
ethos.philosophie           noun         philosophie:fem cost=1.5/0 ; éthos:masc
variability.variabilite     noun         variabilité:fem:mass
chariot.char                noun         char:masc
populace.population         noun         population:fem cost=1.5/0
disintegration.desintegration noun         désintégration:fem:mass
bazaar.bazar                noun         bazar:masc
disdain.dedain              noun         dédain:masc:mass
incarceration.incarceration noun         incarcération:fem:mass
ammonia.ammoniac            noun         ammoniac:masc:mass
peso.peso                   noun         peso:masc:measure
morphology.morphologie      noun         morphologie:fem:mass
bridesmaid.demoiselle_d_honneur noun         demoiselle d'honneur:fem
extermination.extermination noun         extermination:fem:mass
bowling.bowling             noun         bowling:masc:mass
warming.rechauffement       noun         réchauffement:masc:mass
selfishness.egoisme         noun         égoïsme:masc:mass
self_sufficiency.autosuffisance noun         autosuffisance:fem:mass
transfusion.transfusion     noun         transfusion:fem
linguistics.linguistique    noun         linguistique:fem:mass
assimilation.assimilation   noun         assimilation:fem:mass
coercion.coercition         noun         coercition:fem:mass ; contrainte:fem:mass
generalization.generalisation noun         généralisation:fem
horseman.cavalier           noun         cavalier:masc
hallucination.hallucination noun         hallucination:fem
complementarity.complementarite noun         complémentarité:fem:mass
shipper.expediteur          noun         expéditeur:masc ; chargeur:masc
standardization.act         noun         normalisation:fem:mass ; standardisation:fem:mass
parlor.salon                noun         salon:masc
eyelid.paupiere             noun         paupière:fem
rabies.rage                 noun         rage:fem:mass
euphoria.euphorie           noun         euphorie:fem:mass
plethora.plethore           noun         pléthore:fem
keel.quille                 noun         quille:fem
cheater.tricheur            noun         tricheur:male ; tricheuse:female
haulage.transport_routier   noun         transport* routier*:masc:mass
interdependence.interdependance noun         interdépendance:fem:mass
webpage.page_web            noun         page web:fem
laureate.laureat            noun         lauréat:male ; lauréate:female
pedigree.pedigree           noun         pedigree:masc
rung.echelon                noun         échelon:masc ; barreau:masc
antigen.antigene            noun         antigène:masc:mass
vandalism.vandalisme        noun         vandalisme:masc:mass
subconscious.subconscient_x noun         subconscient:masc
marlin.marlin               noun         marlin:masc
tester.testeur              noun         testeur:male ; testeuse:female
titty.nichon                noun         nichon:masc
mismatch.decalage           noun         décalage:masc ; inadéquation:fem ; incohérence:fem cost=0/1
hospitalization.hospitalisation noun         hospitalisation:fem
goggles.lunette_de_protection noun         lunette de protection:fem:plural
blower.souffleur            noun         souffleur:masc
beak.bec                    noun         bec:masc
snowboard.snowboard         noun         snowboard:masc ; planche à neige:fem
bonfire.feu_de_joie         noun         feu de joie:masc
shoreline.rivage            noun         rivage:masc ; littoral:masc cost=1.5/0
masculinity.masculinite     noun         masculinité:fem:mass
ordnance.munition           noun         munition:fem:plural
temperament.temperament     noun         tempérament:masc:mass
collage.collage             noun         collage:masc
supremacist.supremaciste    noun         suprémaciste:either
hake.merlu                  noun         merlu:masc
increment.increment         noun         incrément:masc ; augmentation:fem cost=1/0
questioning.interrogatoire  noun         interrogatoire:masc:mass
admiralty.amiraute          noun         amirauté:fem
fulfillment.epanouissement  noun         épanouissement:masc:mass ; accomplissement:masc:mass
gran.mamie                  noun         mamie:fem
jubilee.jubile              noun         jubilé:masc
speciality.specialite       noun         spécialité:fem cost=1.5/0
inaccuracy.inexactitude     noun         inexactitude:fem ; imprécision:fem
fingertip.bout_du_doigt     noun         bout du doigt:masc
snare.collet                noun         collet:masc ; piège:masc
solitude.solitude           noun         solitude:fem:mass
voodoo.vaudou               noun         vaudou:masc:mass
isotope.isotope             noun         isotope:masc:mass
bonnet.capot                noun         capot:masc
retina.retine               noun         rétine:fem
depletion.epuisement        noun         épuisement:masc:mass ; appauvrissement:masc:mass
soybean.soja                noun         soja:masc
highness.altesse            noun         altesse:fem
inertia.inertie             noun         inertie:fem:mass
showtime.heure_du_spectacle noun         heure du spectacle:fem:mass:time
grinder.broyeur             noun         broyeur:masc ; moulin:masc cost=1.5/0
margarita.margarita         noun         margarita:fem
loo.toilette                noun         toilette:fem:plural
emigrant.emigrant           noun         émigrant:male ; émigrante:female ; émigré:male ; émigrée:female
snipe.becassine             noun         bécassine:fem
sailing.sport               noun         voile:fem:mass ; navigation:fem:mass
sherry.xeres                noun         xérès:masc:mass
nirvana.nirvana             noun         nirvana:masc:mass
strife.conflit              noun         conflit:masc:plural cost=4/0
bustle.agitation            noun         agitation:fem:mass ; effervescence:fem:mass
tulip.tulipe                noun         tulipe:fem
devotee.adepte              noun         adepte:either
practicality.aspect_pratique noun         aspect* pratique*:masc:mass
manslaughter.homicide_involontaire noun         homicide* involontaire*:masc:mass
botany.botanique            noun         botanique:fem:mass
encoding.encodage           noun         encodage:masc ; codage:masc
enactment.promulgation      noun         promulgation:fem
issuance.delivrance         noun         délivrance:fem:mass ; émission:fem:mass
originality.originalite     noun         originalité:fem:mass
anthropologist.anthropologue noun         anthropologue:either
dweller.habitant            noun         habitant:male cost=4/0 ; habitante:female
gladiator.gladiateur        noun         gladiateur:masc
dice.de                     noun         dé:masc
responder.intervenant       noun         intervenant:male ; intervenante:female ; secouriste:either
rarity.rarete               noun         rareté:fem:mass
spout.bec_verseur           noun         bec* verseur*:masc
vicar.pasteur               noun         pasteur:masc cost=1.5/0 ; vicaire:masc
foresight.prevoyance        noun         prévoyance:fem:mass ; clairvoyance:fem:mass
feces.excrement             noun         excrément:masc:plural ; selle:fem:plural
burrito.burrito             noun         burrito:masc
aspen.tremble               noun         tremble:masc
pharma.industrie_pharmaceutique noun         industrie* pharmaceutique*:fem:mass
pacifist.pacifiste          noun         pacifiste:either
barb.pique                  noun         pique:fem
clubhouse.club_house        noun         club-house:masc
ferret.furet                noun         furet:masc
hedgehog.herisson           noun         hérisson:masc
goo.substance_gluante       noun         substance* gluante*:fem:mass
rectangle.rectangle         noun         rectangle:masc
hotspot.point_chaud         noun         point* chaud*:masc
slime.vase                  noun         vase:fem:mass ; bave:fem:mass
salmonella.salmonelle       noun         salmonelle:fem:mass
squabble.querelle           noun         querelle:fem
jock.sportif                noun         sportif:masc
ruminant.ruminant           noun         ruminant:masc
reasoning.raisonnement      noun         raisonnement:masc:mass
condominium.copropriete     noun         copropriété:fem
importation.importation     noun         importation:fem:mass
foliage.feuillage           noun         feuillage:masc:mass
cad.goujat                  noun         goujat:masc
commodore.commodore         noun         commodore:masc
collectible.objet_de_collection noun         objet de collection:masc
carbonate.carbonate         noun         carbonate:masc:mass
kick_off.start              noun         coup d'envoi:masc
meridian.meridien           noun         méridien:masc
airfield.aerodrome          noun         aérodrome:masc
brilliance.eclat            noun         éclat:masc:mass ; brio:masc:mass
melancholy.melancolie       noun         mélancolie:fem:mass
semantics.semantique        noun         sémantique:fem:mass
nomenclature.nomenclature   noun         nomenclature:fem
authentication.authentification noun         authentification:fem:mass
incubation.incubation       noun         incubation:fem:mass
heresy.heresie              noun         hérésie:fem
gleam.lueur                 noun         lueur:fem
hospice.hospice             noun         hospice:masc
cameraman.cameraman         noun         caméraman:masc ; cadreur:masc
maniac.maniaque             noun         maniaque:either
liquidation.liquidation     noun         liquidation:fem
guarantor.garant            noun         garant:male ; garante:female
contravention.infraction    noun         infraction:fem cost=1.5/0
marginalisation.marginalisation noun         marginalisation:fem:mass
adjunct.complement          noun         complément:masc
nightingale.rossignol       noun         rossignol:masc
bystander.passant           noun         passant:male ; passante:female ; témoin:masc cost=1.5/0
gimmick.gadget              noun         gadget:masc
uptake.adoption             noun         adoption:fem:mass ; absorption:fem:mass
disobedience.desobeissance  noun         désobéissance:fem:mass
toaster.grille_pain         noun         grille-pain:masc:plural=grille-pain
rigidity.rigidite           noun         rigidité:fem:mass
stub.ebauche                noun         ébauche:fem ; talon:masc
sabre.sabre                 noun         sabre:masc
specialization.specialisation noun         spécialisation:fem
theologian.theologien       noun         théologien:male ; théologienne:female
buzzer.buzzer               noun         buzzer:masc ; sonnette:fem
anchorage.mouillage         noun         mouillage:masc ; ancrage:masc
helium.helium               noun         hélium:masc:mass
morrow.lendemain            noun         lendemain:masc:time
smiley.smiley               noun         smiley:masc ; émoticône:fem
diving.sport                noun         plongée:fem:mass
functioning.operation       noun         fonctionnement:masc:mass
fiance.fiance               noun         fiancé:masc
sclerosis.sclerose          noun         sclérose:fem:mass
sonar.sonar                 noun         sonar:masc
subtlety.subtilite          noun         subtilité:fem:mass
felon.criminel              noun         criminel:male cost=1.5/0 ; criminelle:female
pedestal.piedestal          noun         piédestal:masc
sinus.sinus                 noun         sinus:masc
hunch.intuition             noun         intuition:fem ; pressentiment:masc
bedding.literie             noun         literie:fem:mass
skepticism.scepticisme      noun         scepticisme:masc:mass
uterus.uterus               noun         utérus:masc
complexion.teint            noun         teint:masc
fragility.fragilite         noun         fragilité:fem:mass
diagonal.diagonale          noun         diagonale:fem
modernity.modernite         noun         modernité:fem:mass
raisin.raisin_sec           noun         raisin* sec*:masc
showroom.salle_d_exposition noun         salle d'exposition:fem
truss.treillis              noun         treillis:masc
libel.diffamation           noun         diffamation:fem:mass
mischief.betise             noun         bêtise:fem:plural ; espièglerie:fem:mass
weaponry.armement           noun         armement:masc:mass
inversion.inversion         noun         inversion:fem
carcinogen.cancerigene      noun         cancérigène:masc:mass
twig.brindille              noun         brindille:fem
slider.curseur              noun         curseur:masc ; glissière:fem
microorganism.micro_organisme noun         micro-organisme:masc
bookshop.librairie          noun         librairie:fem
incense.encens              noun         encens:masc:mass
planter.planteur            noun         planteur:male ; planteuse:female
lifeline.bouee_de_sauvetage noun         bouée de sauvetage:fem
micro_enterprise.microentreprise noun         microentreprise:fem
alienation.alienation       noun         aliénation:fem:mass
restitution.restitution     noun         restitution:fem:mass
secession.secession         noun         sécession:fem:mass
locus.lieu                  noun         lieu:masc cost=4/0 ; locus:masc
monsoon.mousson             noun         mousson:fem
predicate.predicat          noun         prédicat:masc
meteorite.meteorite         noun         météorite:fem
bagel.bagel                 noun         bagel:masc
ultimatum.ultimatum         noun         ultimatum:masc
palate.palais               noun         palais:masc cost=1.5/0
hoof.sabot                  noun         sabot:masc
overwork.surmenage          noun         surmenage:masc:mass
fiesta.fiesta               noun         fiesta:fem
distillation.distillation   noun         distillation:fem:mass
voicemail.messagerie_vocale noun         messagerie* vocale*:fem ; message* vocal*:masc
inspectorate.inspection     noun         inspection:fem
lattice.treillis            noun         treillis:masc ; réseau:masc cost=4/0
wreckage.debris             noun         débris:masc:plural ; épave:fem:mass
mindfulness.pleine_conscience noun         pleine* conscience*:fem:mass
ordination.ordination       noun         ordination:fem
zodiac.zodiaque             noun         zodiaque:masc
martini.martini             noun         martini:masc
repute.reputation           noun         réputation:fem:mass ; renom:masc:mass
infusion.perfusion          noun         perfusion:fem ; infusion:fem
stag.cerf                   noun         cerf:masc
allure.attrait              noun         attrait:masc:mass ; charme:masc:mass
magnum.magnum               noun         magnum:masc
whistleblower.lanceur_d_alerte noun         lanceur d'alerte:masc
realist.realiste            noun         réaliste:either
limbo.limbes                noun         limbes:masc:plural
cutler.coutelier            noun         coutelier:male ; coutelière:female
likeness.ressemblance       noun         ressemblance:fem:mass
sled.traineau               noun         traîneau:masc ; luge:fem
leech.sangsue               noun         sangsue:fem
broth.bouillon              noun         bouillon:masc:mass
heartbreak.chagrin          noun         chagrin:masc
centenary.centenaire        noun         centenaire:masc
estrogen.oestrogene         noun         œstrogène:masc:mass
diagnostics.diagnostic      noun         diagnostic:masc:mass
conveyor.convoyeur          noun         convoyeur:masc
blot.tache                  noun         tache:fem
abomination.abomination     noun         abomination:fem
bedside.chevet              noun         chevet:masc
saliva.salive               noun         salive:fem:mass
boar.sanglier               noun         sanglier:masc
latte.cafe_au_lait          noun         café au lait:masc
asymmetry.asymetrie         noun         asymétrie:fem:mass
genealogy.genealogie        noun         généalogie:fem:mass
oatmeal.flocon_d_avoine     noun         flocon d'avoine:masc:plural
cobalt.cobalt               noun         cobalt:masc:mass
morphine.morphine           noun         morphine:fem:mass
gist.essentiel              noun         essentiel:masc
aptitude.aptitude           noun         aptitude:fem:mass
delicacy.mets_delicat       noun         mets* délicat*:masc
delicacy.delicatesse        noun         délicatesse:fem:mass
chopper.helico              noun         hélico:masc
buggy.poussette             noun         poussette:fem ; buggy:masc
stimulant.stimulant         noun         stimulant:masc:mass
digger.pelleteuse           noun         pelleteuse:fem
coffer.coffre               noun         coffre:masc ; caisse:fem cost=1.5/0
terrier.terrier             noun         terrier:masc
cytokine.cytokine           noun         cytokine:fem:mass
synopsis.synopsis           noun         synopsis:masc
masquerade.mascarade        noun         mascarade:fem
murmur.murmure              noun         murmure:masc
philanthropy.philanthropie  noun         philanthropie:fem:mass
rector.recteur              noun         recteur:male ; rectrice:female
vertex.sommet               noun         sommet:masc cost=1.5/0
sprain.entorse              noun         entorse:fem ; foulure:fem
biopsy.biopsie              noun         biopsie:fem
videotape.cassette_video    noun         cassette vidéo:fem
tonnage.tonnage             noun         tonnage:masc:mass
crutch.bequille             noun         béquille:fem
fad.mode_passagere          noun         mode* passagère*:fem ; engouement:masc
illumination.eclairage      noun         éclairage:masc ; illumination:fem
tortoise.tortue             noun         tortue:fem
strategist.stratege         noun         stratège:either
regimen.regime              noun         régime:masc cost=1.5/0
skirmish.escarmouche        noun         escarmouche:fem ; échauffourée:fem
douche.connard              noun         connard:masc
serenity.serenite           noun         sérénité:fem:mass
epidemiology.epidemiologie  noun         épidémiologie:fem:mass
stabilization.stabilisation noun         stabilisation:fem:mass
monograph.monographie       noun         monographie:fem
individuality.individualite noun         individualité:fem:mass
falconer.fauconnier         noun         fauconnier:male ; fauconnière:female
plume.panache               noun         panache:masc
diffusion.diffusion         noun         diffusion:fem:mass cost=1.5/0
lacrosse.crosse             noun         crosse:fem:mass
latex.latex                 noun         latex:masc:mass
matchup.confrontation       noun         confrontation:fem
grassland.prairie           noun         prairie:fem
quaker.quaker               noun         quaker:masc
malpractice.faute_professionnelle noun         faute* professionnelle*:fem:mass
celery.celeri               noun         céleri:masc:mass
oblivion.oubli              noun         oubli:masc:mass
chainsaw.tronconneuse       noun         tronçonneuse:fem
kale.chou_frise             noun         chou* frisé*:masc:mass
highschool.lycee            noun         lycée:masc
idealism.idealisme          noun         idéalisme:masc:mass
corvette.corvette           noun         corvette:fem
amnesia.amnesie             noun         amnésie:fem:mass
malice.malveillance         noun         malveillance:fem:mass ; méchanceté:fem:mass
propagation.propagation     noun         propagation:fem:mass
betting.pari                noun         pari:masc:plural
camping.activity            noun         camping:masc:mass
disquiet.inquietude         noun         inquiétude:fem:mass
beekeeper.apiculteur        noun         apiculteur:male ; apicultrice:female
oncology.oncologie          noun         oncologie:fem:mass ; cancérologie:fem:mass
wastewater.eau_usee         noun         eau* usée*:fem:plural
renegade.renegat            noun         renégat:male ; renégate:female
coupe.coupe                 noun         coupé:masc
lineman.joueur_de_ligne     noun         joueur de ligne:masc
treadmill.tapis_de_course   noun         tapis de course:masc
mirage.mirage               noun         mirage:masc
tremor.secousse             noun         secousse:fem ; tremblement:masc
clique.clique               noun         clique:fem
pessimism.pessimisme        noun         pessimisme:masc:mass
threesome.plan_a_trois      noun         plan à trois:masc
adaptability.adaptabilite   noun         adaptabilité:fem:mass
visitation.visite           noun         visite:fem cost=4/0
squire.ecuyer               noun         écuyer:masc
audacity.audace             noun         audace:fem:mass
capacitor.condensateur      noun         condensateur:masc
payoff.gain                 noun         gain:masc:measure ; récompense:fem:measure cost=4/0
truffle.truffe              noun         truffe:fem
syllabus.programme          noun         programme:masc cost=1.5/0
tapestry.tapisserie         noun         tapisserie:fem
gibbon.gibbon               noun         gibbon:masc
irradiation.irradiation     noun         irradiation:fem:mass
adherent.adepte             noun         adepte:either
deli.epicerie_fine          noun         épicerie* fine*:fem ; traiteur:masc
finder.decouvreur           noun         découvreur:male ; découvreuse:female
mouthpiece.porte_parole     noun         porte-parole:either:plural=porte-parole
newbie.debutant             noun         débutant:male ; débutante:female ; novice:either
seatbelt.ceinture_de_securite noun         ceinture de sécurité:fem
snippet.extrait             noun         extrait:masc {software} cost=0/never
snippet.extrait             noun         extrait:masc cost=7.5/0 ; bribe:fem
dyer.teinturier             noun         teinturier:male ; teinturière:female
ordinate.ordonnee           noun         ordonnée:fem
attainment.realisation      noun         réalisation:fem:mass
thumbnail.vignette          noun         vignette:fem ; miniature:fem
crochet.crochet             noun         crochet:masc:mass
writ.ordonnance             noun         ordonnance:fem cost=1.5/0 ; assignation:fem
burr.bavure                 noun         bavure:fem
porno.porno                 noun         porno:masc
carver.sculpteur            noun         sculpteur:male ; sculptrice:female
preoccupation.preoccupation noun         préoccupation:fem
gloom.morosite              noun         morosité:fem:mass ; pénombre:fem:mass
disbursement.decaissement   noun         décaissement:masc:measure ; versement:masc:measure
hiccup.hoquet               noun         hoquet:masc
orb.orbe                    noun         orbe:masc ; globe:masc
anesthesia.anesthesie       noun         anesthésie:fem:mass
dentistry.dentisterie       noun         dentisterie:fem:mass
espresso.expresso           noun         expresso:masc
nudity.nudite               noun         nudité:fem:mass
oxidation.oxydation         noun         oxydation:fem:mass
satin.satin                 noun         satin:masc:mass
tot.bambin                  noun         bambin:masc
raffle.tombola              noun         tombola:fem
inquisition.inquisition     noun         inquisition:fem
shellfish.fruit_de_mer      noun         fruit de mer:masc:plural ; crustacé:masc:plural
ploy.stratageme             noun         stratagème:masc
horticulture.horticulture   noun         horticulture:fem:mass
founding.fondation          noun         fondation:fem:mass
launching.lancement         noun         lancement:masc cost=1.5/0
liking.gout                 noun         goût:masc cost=1.5/0 ; penchant:masc
giver.donateur              noun         donateur:male ; donatrice:female
conduit.conduit             noun         conduit:masc
humankind.humanite          noun         humanité:fem:mass
cowardice.lachete           noun         lâcheté:fem:mass
subsistence.subsistance     noun         subsistance:fem:mass
utensil.ustensile           noun         ustensile:masc
watchman.gardien            noun         gardien:masc cost=4/0 ; veilleur:masc
topography.topographie      noun         topographie:fem:mass
git.cretin                  noun         crétin:male ; crétine:female
painkiller.analgesique      noun         analgésique:masc:mass ; antidouleur:masc:mass
reaper.faucheur             noun         faucheur:male ; faucheuse:female
bookmark.signet             noun         signet:masc ; marque-page:masc
sludge.boue                 noun         boue:fem:mass
ovary.ovaire                noun         ovaire:masc
goldsmith.orfevre           noun         orfèvre:either
lifeboat.canot_de_sauvetage noun         canot de sauvetage:masc
oar.rame                    noun         rame:fem ; aviron:masc
synod.synode                noun         synode:masc
secularism.laicite          noun         laïcité:fem:mass
oriole.loriot               noun         loriot:masc
spoof.parodie               noun         parodie:fem
euthanasia.euthanasie       noun         euthanasie:fem:mass
sighting.observation        noun         observation:fem cost=1.5/0
mane.criniere               noun         crinière:fem
tantrum.crise_de_colere     noun         crise de colère:fem ; caprice:masc
intensification.intensification noun         intensification:fem:mass
totality.totalite           noun         totalité:fem
ulcer.ulcere                noun         ulcère:masc
acidification.acidification noun         acidification:fem:mass
archery.tir_a_l_arc         noun         tir à l'arc:masc:mass
sounding.sondage            noun         sondage:masc cost=4/0
sacrament.sacrement         noun         sacrement:masc
reelection.reelection       noun         réélection:fem
rendezvous.rendez_vous      noun         rendez-vous:masc
quid.livre                  noun         livre:fem:measure cost=4/0
aerosol.aerosol             noun         aérosol:masc
fife.fifre                  noun         fifre:masc
patchwork.patchwork         noun         patchwork:masc
foundry.fonderie            noun         fonderie:fem
relativity.relativite       noun         relativité:fem:mass
charisma.charisme           noun         charisme:masc:mass
birdie.birdie               noun         birdie:masc
gourmet.gourmet             noun         gourmet:masc
suction.aspiration          noun         aspiration:fem:mass ; succion:fem:mass
incest.inceste              noun         inceste:masc:mass
occupancy.occupation        noun         occupation:fem:mass cost=1.5/0
accompaniment.accompagnement noun         accompagnement:masc
coastguard.garde_cote       noun         garde-côte:masc
comparability.comparabilite noun         comparabilité:fem:mass
yoke.joug                   noun         joug:masc
schoolboy.ecolier           noun         écolier:masc
watercolor.aquarelle        noun         aquarelle:fem
koala.koala                 noun         koala:masc
sociologist.sociologue      noun         sociologue:either
eventuality.eventualite     noun         éventualité:fem
canteen.cantine             noun         cantine:fem
chandelier.lustre           noun         lustre:masc
stallion.etalon             noun         étalon:masc
stoner.fumeur_de_joints     noun         fumeur de joints:masc
serviceman.militaire        noun         militaire:masc cost=1.5/0
chilli.piment               noun         piment:masc
keg.fut                     noun         fût:masc cost=1.5/0 ; tonnelet:masc
montage.montage             noun         montage:masc
voyager.voyageur            noun         voyageur:male ; voyageuse:female
locust.criquet              noun         criquet:masc
catfish.poisson_chat        noun         poisson-chat:masc:plural=poissons-chats ; silure:masc
twat.con                    noun         con:male ; conne:female
quirk.bizarrerie            noun         bizarrerie:fem:mass
unease.malaise              noun         malaise:masc:mass
jackass.abruti              noun         abruti:male ; abrutie:female
arrears.arriere             noun         arriéré:masc:plural:measure
gnome.gnome                 noun         gnome:masc
modesty.modestie            noun         modestie:fem:mass ; pudeur:fem:mass
infiltration.infiltration   noun         infiltration:fem
upkeep.entretien            noun         entretien:masc:mass cost=4/0
toil.labeur                 noun         labeur:masc:mass
urn.urne                    noun         urne:fem
calibration.etalonnage      noun         étalonnage:masc:mass ; calibrage:masc:mass
parkway.route_panoramique   noun         route* panoramique*:fem
digestion.digestion         noun         digestion:fem:mass
mite.acarien                noun         acarien:masc
aggregation.agregation      noun         agrégation:fem
pelt.peau                   noun         peau:fem ; fourrure:fem
seaweed.algue               noun         algue:fem:plural
positivity.positivite       noun         positivité:fem:mass
visualization.visualisation noun         visualisation:fem
debacle.debacle             noun         débâcle:fem
suitability.adequation      noun         adéquation:fem:mass ; aptitude:fem:mass
herpes.herpes               noun         herpès:masc:mass
prowess.prouesse            noun         prouesse:fem:mass
masonry.maconnerie          noun         maçonnerie:fem:mass
graphite.graphite           noun         graphite:masc:mass
optimist.optimiste          noun         optimiste:either
exchequer.tresor_public     noun         Trésor* public*:masc
omnibus.omnibus             noun         omnibus:masc
interplay.interaction       noun         interaction:fem:mass
ballpark.stade_de_baseball  noun         stade de baseball:masc
build_up.accumulation       noun         accumulation:fem
dopamine.dopamine           noun         dopamine:fem:mass
percussion.percussion       noun         percussion:fem:plural
housework.menage            noun         ménage:masc:mass ; tâche* ménagère*:fem:plural
pastime.passe_temps         noun         passe-temps:masc
phobia.phobie               noun         phobie:fem
cleanliness.proprete        noun         propreté:fem:mass
orthodoxy.orthodoxie        noun         orthodoxie:fem
appropriateness.pertinence  noun         pertinence:fem:mass ; opportunité:fem:mass cost=1.5/0
stretcher.civiere           noun         civière:fem ; brancard:masc
caress.caresse              noun         caresse:fem
bullying.harassment         noun         harcèlement:masc:mass ; intimidation:fem:mass
shouting.cri                noun         cri:masc:plural cost=1.5/0
nomad.nomade                noun         nomade:either
tuft.touffe                 noun         touffe:fem
selector.selecteur          noun         sélecteur:masc
kidnapper.ravisseur         noun         ravisseur:male ; ravisseuse:female ; kidnappeur:male ; kidnappeuse:female
postman.facteur             noun         facteur:masc cost=4/0
telephony.telephonie        noun         téléphonie:fem:mass
technicality.detail_technique noun         détail* technique*:masc
fairytale.conte_de_fees     noun         conte de fées:masc
consonant.consonne          noun         consonne:fem
detour.detour               noun         détour:masc
refinement.raffinement      noun         raffinement:masc:mass ; perfectionnement:masc:mass
warhead.ogive               noun         ogive:fem
blacksmith.forgeron         noun         forgeron:masc
carton.carton               noun         carton:masc ; brique:fem
planting.plantation         noun         plantation:fem:mass
firewall.pare_feu           noun         pare-feu:masc
meatball.boulette_de_viande noun         boulette de viande:fem
insurgency.insurrection     noun         insurrection:fem
dickhead.tete_de_noeud      noun         tête de nœud:fem ; connard:masc
sturgeon.esturgeon          noun         esturgeon:masc
sod.gazon                   noun         gazon:masc:mass
stoppage.arret              noun         arrêt:masc cost=1.5/0 ; interruption:fem
financier.financier         noun         financier:male ; financière:female
displeasure.mecontentement  noun         mécontentement:masc:mass
overproduction.surproduction noun         surproduction:fem:mass
superstition.superstition   noun         superstition:fem
contaminant.contaminant     noun         contaminant:masc:mass
fright.frayeur              noun         frayeur:fem
daycare.garderie            noun         garderie:fem:mass ; crèche:fem:mass
daredevil.casse_cou         noun         casse-cou:either:plural=casse-cou
laziness.paresse            noun         paresse:fem:mass
hiker.randonneur            noun         randonneur:male ; randonneuse:female
midget.nain                 noun         nain:male ; naine:female
aggressor.agresseur         noun         agresseur:masc
fanfare.fanfare             noun         fanfare:fem
onslaught.assaut            noun         assaut:masc
manure.fumier               noun         fumier:masc:mass
physique.physique           noun         physique:masc
layoff.licenciement         noun         licenciement:masc
hangar.hangar               noun         hangar:masc
triad.triade                noun         triade:fem
sorority.sororite           noun         sororité:fem
kinase.kinase               noun         kinase:fem:mass
nozzle.buse                 noun         buse:fem ; embout:masc
antidepressant.antidepresseur noun         antidépresseur:masc:mass
wrapper.emballage           noun         emballage:masc
battleship.cuirasse         noun         cuirassé:masc
affliction.affliction       noun         affliction:fem
screwdriver.tournevis       noun         tournevis:masc
nectar.nectar               noun         nectar:masc:mass
rowan.sorbier               noun         sorbier:masc
reindeer.renne              noun         renne:masc
concerto.concerto           noun         concerto:masc
cardigan.cardigan           noun         cardigan:masc ; gilet:masc
seagull.mouette             noun         mouette:fem ; goéland:masc
hooligan.hooligan           noun         hooligan:masc
infirmary.infirmerie        noun         infirmerie:fem
ascension.ascension         noun         ascension:fem cost=1.5/0
nemesis.ennemi_jure         noun         ennemi* juré*:masc
cognition.cognition         noun         cognition:fem:mass
pantry.garde_manger         noun         garde-manger:masc:plural=garde-manger
citadel.citadelle           noun         citadelle:fem
whisk.fouet                 noun         fouet:masc
adolescence.adolescence     noun         adolescence:fem:mass:time
afterlife.au_dela           noun         au-delà:masc ; vie après la mort:fem
biochemistry.biochimie      noun         biochimie:fem:mass
centennial.centenaire       noun         centenaire:masc
colonization.colonisation   noun         colonisation:fem:mass
felicity.felicite           noun         félicité:fem:mass
metadata.metadonnee         noun         métadonnée:fem:plural
realty.immobilier           noun         immobilier:masc:mass
bower.tonnelle              noun         tonnelle:fem
distillery.distillerie      noun         distillerie:fem
jingle.jingle               noun         jingle:masc
banknote.billet_de_banque   noun         billet de banque:masc:measure
legalisation.legalisation   noun         légalisation:fem:mass
streamer.serpentin          noun         serpentin:masc ; banderole:fem
terminator.terminateur      noun         terminateur:masc
subsection.sous_section     noun         sous-section:fem ; paragraphe:masc
boarding.embarquement       noun         embarquement:masc:mass
deceased.person             noun         défunt:male ; défunte:female
trope.trope                 noun         trope:masc ; cliché:masc
shank.jarret                noun         jarret:masc
floodgate.vanne             noun         vanne:fem
mobilization.mobilisation   noun         mobilisation:fem:mass
fixation.fixation           noun         fixation:fem ; obsession:fem
quadrant.quadrant           noun         quadrant:masc
skit.sketch                 noun         sketch:masc
shill.compere               noun         compère:masc
finisher.finisseur          noun         finisseur:male ; finisseuse:female
notary.notaire              noun         notaire:either
lawlessness.anarchie        noun         anarchie:fem:mass
sidekick.acolyte            noun         acolyte:either
shaman.chaman               noun         chaman:masc
quay.quai                   noun         quai:masc
henchman.homme_de_main      noun         homme de main:masc ; sbire:masc
chopstick.baguette          noun         baguette:fem
narration.narration         noun         narration:fem:mass
vial.flacon                 noun         flacon:masc ; fiole:fem
boa.boa                     noun         boa:masc
impotence.impuissance       noun         impuissance:fem:mass
shingle.bardeau             noun         bardeau:masc
cavern.caverne              noun         caverne:fem
subunit.sous_unite          noun         sous-unité:fem
whirlwind.tourbillon        noun         tourbillon:masc
sprinter.sprinteur          noun         sprinteur:male ; sprinteuse:female
sceptic.sceptique           noun         sceptique:either
tentacle.tentacule          noun         tentacule:masc
imp.diablotin               noun         diablotin:masc
pallet.palette              noun         palette:fem
redhead.roux                noun         roux:male ; rousse:female ; rouquin:male ; rouquine:female
sauna.sauna                 noun         sauna:masc
penthouse.penthouse         noun         penthouse:masc
custodian.gardien           noun         gardien:male ; gardienne:female ; dépositaire:either
hydra.hydre                 noun         hydre:fem
toughness.durete            noun         dureté:fem:mass ; ténacité:fem:mass
overture.ouverture          noun         ouverture:fem cost=4/0
navigator.navigateur        noun         navigateur:male ; navigatrice:female
loading.act                 noun         chargement:masc:mass
spacing.espacement          noun         espacement:masc:mass
sender.expediteur           noun         expéditeur:male ; expéditrice:female
