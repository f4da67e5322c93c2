# Nouns by the frequency of their English headword, from rank 9001.
walkway.passerelle          noun         passerelle:fem ; allée:fem
accolade.distinction        noun         distinction:fem
bullpen.enclos_des_releveurs noun         enclos des releveurs:masc
agility.agilite             noun         agilité:fem:mass
retrieval.recuperation      noun         récupération:fem:mass cost=0.5/0
mishap.mesaventure          noun         mésaventure:fem ; incident:masc cost=1.5/0
outcry.tolle                noun         tollé:masc
uniqueness.unicite          noun         unicité:fem:mass ; singularité:fem:mass
scammer.arnaqueur           noun         arnaqueur:male ; arnaqueuse:female ; escroc:masc
cheetah.guepard             noun         guépard:masc
smirk.sourire_narquois      noun         sourire* narquois*:masc
hipster.hipster             noun         hipster:either
yin.yin                     noun         yin:masc:mass
rancher.eleveur             noun         éleveur:male ; éleveuse:female
headmaster.directeur_d_ecole noun         directeur d'école:masc ; proviseur:masc
facilitator.facilitateur    noun         facilitateur:male ; facilitatrice:female ; animateur:male cost=1.5/0 ; animatrice:female
draper.drapier              noun         drapier:male ; drapière:female
carp.carpe                  noun         carpe:fem
composure.sang_froid        noun         sang-froid:masc:mass ; calme:masc:mass
euphemism.euphemisme        noun         euphémisme:masc
multiplication.multiplication noun         multiplication:fem
flask.flacon                noun         flacon:masc ; flasque:fem
conservatory.conservatoire  noun         conservatoire:masc ; véranda:fem
cheeseburger.cheeseburger   noun         cheeseburger:masc
zeppelin.zeppelin           noun         zeppelin:masc
housekeeper.gouvernante     noun         gouvernante:fem
drilling.boring             noun         forage:masc:mass
disqualification.disqualification noun         disqualification:fem
aroma.arome                 noun         arôme:masc:mass
scallop.coquille_saint_jacques noun         coquille Saint-Jacques:fem ; pétoncle:masc
tropic.tropique             noun         tropique:masc
briefcase.mallette          noun         mallette:fem
electrolyte.electrolyte     noun         électrolyte:masc:mass
sprite.lutin                noun         lutin:masc
reparation.reparation       noun         réparation:fem:measure
catheter.catheter           noun         cathéter:masc
heretic.heretique           noun         hérétique:either
conqueror.conquerant        noun         conquérant:male ; conquérante:female
solace.reconfort            noun         réconfort:masc:mass
reinstatement.retablissement noun         rétablissement:masc:mass ; réintégration:fem:mass
snowfall.chute_de_neige     noun         chute de neige:fem
beekeeping.apiculture       noun         apiculture:fem:mass
kiln.four                   noun         four:masc
outcast.paria               noun         paria:masc
subgroup.sous_groupe        noun         sous-groupe:masc
pane.vitre                  noun         vitre:fem ; carreau:masc
blindfold.bandeau           noun         bandeau:masc
roundup.tour_d_horizon      noun         tour d'horizon:masc
cannibal.cannibale          noun         cannibale:either
moustache.moustache         noun         moustache:fem
vertebra.vertebre           noun         vertèbre:fem
pendulum.pendule            noun         pendule:masc ; balancier:masc
carnage.carnage             noun         carnage:masc:mass
fermentation.fermentation   noun         fermentation:fem:mass
amplitude.amplitude         noun         amplitude:fem
secretion.secretion         noun         sécrétion:fem:mass
hookup.branchement          noun         branchement:masc
refreshment.rafraichissement noun         rafraîchissement:masc
receptionist.receptionniste noun         réceptionniste:either
cranberry.canneberge        noun         canneberge:fem
cliche.cliche               noun         cliché:masc
husbandry.elevage           noun         élevage:masc:mass
snuff.tabac_a_priser        noun         tabac à priser:masc:mass
sweatshirt.sweat_shirt      noun         sweat-shirt:masc
insecticide.insecticide     noun         insecticide:masc:mass
forerunner.precurseur       noun         précurseur:masc
jellyfish.meduse            noun         méduse:fem
mussel.moule                noun         moule:fem
regency.regence             noun         régence:fem:time
skincare.soin_de_la_peau    noun         soin de la peau:masc:plural
crossword.mot_croise        noun         mot* croisé*:masc:plural
ebb.reflux                  noun         reflux:masc
bayonet.baionnette          noun         baïonnette:fem
tramp.clochard              noun         clochard:male ; clocharde:female
clove.clou_de_girofle       noun         clou de girofle:masc ; gousse:fem
ebony.ebene                 noun         ébène:fem:mass
myrtle.myrte                noun         myrte:masc
sheen.eclat                 noun         éclat:masc:mass ; lustre:masc:mass
slew.ribambelle             noun         ribambelle:fem
hex.malefice                noun         maléfice:masc
passer.passeur              noun         passeur:male ; passeuse:female
testicle.testicule          noun         testicule:masc
cordon.cordon               noun         cordon:masc
allusion.allusion           noun         allusion:fem (theme:à?)
mutiny.mutinerie            noun         mutinerie:fem
apprehension.apprehension   noun         appréhension:fem
lordship.seigneurie         noun         seigneurie:fem
annihilation.aneantissement noun         anéantissement:masc:mass
modeling.modelisation       noun         modélisation:fem:mass ; mannequinat:masc:mass
inflow.afflux               noun         afflux:masc
industrialist.industriel    noun         industriel:male ; industrielle:female cost=2.5/0
tempest.tempete             noun         tempête:fem
minefield.champ_de_mines    noun         champ de mines:masc
luncheon.dejeuner           noun         déjeuner:masc cost=1.5/0
wannabe.aspirant            noun         aspirant:male ; aspirante:female
quarterfinal.quart_de_finale noun         quart de finale:masc
clasp.fermoir               noun         fermoir:masc
protectorate.protectorat    noun         protectorat:masc
testimonial.temoignage      noun         témoignage:masc cost=1.5/0
reintroduction.reintroduction noun         réintroduction:fem
gratification.satisfaction  noun         satisfaction:fem:mass ; gratification:fem:mass
midwife.sage_femme          noun         sage-femme:fem:plural=sages-femmes
trident.trident             noun         trident:masc
chauffeur.chauffeur         noun         chauffeur:masc
casket.cercueil             noun         cercueil:masc ; coffret:masc
raja.rajah                  noun         rajah:masc
janitor.concierge           noun         concierge:either
bristle.poil                noun         poil:masc
retiree.retraite            noun         retraité:male ; retraitée:female
adequacy.adequation         noun         adéquation:fem:mass
incompatibility.incompatibilite noun         incompatibilité:fem:mass
tofu.tofu                   noun         tofu:masc:mass
purification.purification   noun         purification:fem:mass ; épuration:fem:mass
bey.bey                     noun         bey:masc
artefact.artefact           noun         artefact:masc
housekeeping.entretien_menager noun         entretien* ménager*:masc:mass
lien.privilege              noun         privilège:masc ; droit de rétention:masc
contraband.contrebande      noun         contrebande:fem:mass
perjury.parjure             noun         parjure:masc:mass ; faux* témoignage*:masc:mass
microchip.puce_electronique noun         puce* électronique*:fem
renter.locataire            noun         locataire:either
limousine.limousine         noun         limousine:fem
cog.rouage                  noun         rouage:masc
kiwi.kiwi                   noun         kiwi:masc
mace.masse_d_armes          noun         masse d'armes:fem
mascara.mascara             noun         mascara:masc:mass
matchmaking.mise_en_relation noun         mise en relation:fem:mass
playback.lecture            noun         lecture:fem:mass cost=1/0
scraping.grattage           noun         grattage:masc:mass
crayon.crayon_de_couleur    noun         crayon de couleur:masc
buoy.bouee                  noun         bouée:fem
galley.galere               noun         galère:fem
starship.vaisseau_spatial   noun         vaisseau* spatial*:masc
deflection.deviation        noun         déviation:fem
gable.pignon                noun         pignon:masc
redwood.sequoia             noun         séquoia:masc
anthrax.anthrax             noun         anthrax:masc:mass ; maladie du charbon:fem:mass
heartland.coeur_du_pays     noun         cœur du pays:masc
chateau.chateau             noun         château:masc
cyst.kyste                  noun         kyste:masc
mackerel.maquereau          noun         maquereau:masc
equator.equateur            noun         équateur:masc
gunpowder.poudre_a_canon    noun         poudre à canon:fem:mass
microscopy.microscopie      noun         microscopie:fem:mass
foreground.premier_plan     noun         premier* plan*:masc
assortment.assortiment      noun         assortiment:masc
tome.tome                   noun         tome:masc
toothache.mal_de_dents      noun         mal de dents:masc ; rage de dents:fem
mire.bourbier               noun         bourbier:masc
prefecture.prefecture       noun         préfecture:fem
hippopotamus.hippopotame    noun         hippopotame:masc
begging.mendicite           noun         mendicité:fem:mass
steering.direction          noun         direction:fem:mass cost=4/0
carelessness.negligence     noun         négligence:fem:mass
apricot.abricot             noun         abricot:masc
blockage.blocage            noun         blocage:masc ; obstruction:fem
arbiter.arbitre             noun         arbitre:either cost=1.5/0
animosity.animosite         noun         animosité:fem:mass
canister.bidon              noun         bidon:masc ; bonbonne:fem
filament.filament           noun         filament:masc
shard.eclat                 noun         éclat:masc ; tesson:masc
clump.touffe                noun         touffe:fem ; motte:fem
outflow.sortie              noun         sortie:fem cost=1.5/0 ; écoulement:masc
goldfish.poisson_rouge      noun         poisson* rouge*:masc
badminton.badminton         noun         badminton:masc:mass
barter.troc                 noun         troc:masc:mass
puma.puma                   noun         puma:masc
auctioneer.commissaire_priseur noun         commissaire-priseur:masc:plural=commissaires-priseurs
commercialisation.commercialisation noun         commercialisation:fem:mass
kennel.chenil               noun         chenil:masc ; niche:fem
desirability.opportunite    noun         opportunité:fem:mass cost=1.5/0 ; attrait:masc:mass
volley.volee                noun         volée:fem ; salve:fem
epoch.epoque                noun         époque:fem:time cost=1/0
assailant.assaillant        noun         assaillant:male ; assaillante:female ; agresseur:masc
knack.don                   noun         don:masc:mass cost=4/0 ; tour de main:masc:mass
abattoir.abattoir           noun         abattoir:masc
beech.hetre                 noun         hêtre:masc
roadblock.barrage_routier   noun         barrage* routier*:masc
arbitrator.arbitre          noun         arbitre:either cost=1.5/0
detox.desintoxication       noun         désintoxication:fem:mass
nook.recoin                 noun         recoin:masc
dispersal.dispersion        noun         dispersion:fem:mass
irresponsibility.irresponsabilite noun         irresponsabilité:fem:mass
inferno.brasier             noun         brasier:masc ; enfer:masc
pathologist.pathologiste    noun         pathologiste:either
throwback.retour_en_arriere noun         retour en arrière:masc
peacekeeper.soldat_de_la_paix noun         soldat de la paix:masc ; Casque* bleu*:masc
vigil.veillee               noun         veillée:fem
perversion.perversion       noun         perversion:fem
amputation.amputation       noun         amputation:fem
wrangle.querelle            noun         querelle:fem
obscurity.obscurite         noun         obscurité:fem:mass ; anonymat:masc:mass
hammock.hamac               noun         hamac:masc
aristocrat.aristocrate      noun         aristocrate:either
weasel.belette              noun         belette:fem
slumber.sommeil             noun         sommeil:masc
cheesecake.cheesecake       noun         cheesecake:masc ; gâteau au fromage:masc
catapult.catapulte          noun         catapulte:fem
phosphorus.phosphore        noun         phosphore:masc:mass
aversion.aversion           noun         aversion:fem (theme:pour?)
codex.codex                 noun         codex:masc
brig.brick                  noun         brick:masc
hardcover.livre_relie       noun         livre* relié*:masc
mamma.maman                 noun         maman:fem
mojo.magnetisme             noun         magnétisme:masc:mass
versatility.polyvalence     noun         polyvalence:fem:mass
gentile.non_juif            noun         non-juif:male ; non-juive:female
accountancy.comptabilite    noun         comptabilité:fem:mass
quack.charlatan             noun         charlatan:masc
heathen.paien               noun         païen:male ; païene:female
yolk.jaune_d_oeuf           noun         jaune d'œuf:masc
deodorant.deodorant         noun         déodorant:masc:mass
fluff.peluche               noun         peluche:fem:plural ; duvet:masc:mass
retainer.provision          noun         provision:fem:measure ; acompte:masc:measure
housemate.colocataire       noun         colocataire:either
firmness.fermete            noun         fermeté:fem:mass
multiplicity.multiplicite   noun         multiplicité:fem
hamstring.ischio_jambier    noun         ischio-jambier:masc
bronchitis.bronchite        noun         bronchite:fem:mass
disservice.mauvais_service  noun         mauvais* service*:masc
commotion.agitation         noun         agitation:fem ; tumulte:masc
whiff.bouffee               noun         bouffée:fem ; relent:masc
stewardship.intendance      noun         intendance:fem:mass ; gestion:fem:mass cost=1.5/0
methyl.methyle              noun         méthyle:masc:mass
firefly.luciole             noun         luciole:fem
take_up.adoption            noun         adoption:fem:mass
self_interest.interet_personnel noun         intérêt* personnel*:masc:mass
haulier.transporteur_routier noun         transporteur* routier*:masc
mower.tondeuse              noun         tondeuse:fem
firewood.bois_de_chauffage  noun         bois de chauffage:masc:mass
uproar.tolle                noun         tollé:masc ; tumulte:masc
propensity.propension       noun         propension:fem:mass (theme:à|à+inf?)
workman.ouvrier             noun         ouvrier:masc
snub.camouflet              noun         camouflet:masc
cabaret.cabaret             noun         cabaret:masc
fluke.coup_de_chance        noun         coup de chance:masc
lira.lire                   noun         lire:fem:measure
chaser.poursuivant          noun         poursuivant:male ; poursuivante:female
countermeasure.contre_mesure noun         contre-mesure:fem
tic.tic                     noun         tic:masc
allotment.attribution       noun         attribution:fem
applicability.applicabilite noun         applicabilité:fem:mass
veld.veld                   noun         veld:masc
naturalist.naturaliste      noun         naturaliste:either
expanse.etendue             noun         étendue:fem
bane.fleau                  noun         fléau:masc
benzene.benzene             noun         benzène:masc:mass
benefactor.bienfaiteur      noun         bienfaiteur:male ; bienfaitrice:female
campsite.camping            noun         camping:masc ; terrain de camping:masc
stationery.papeterie        noun         papeterie:fem:mass
punctuation.ponctuation     noun         ponctuation:fem:mass
pairing.appariement         noun         appariement:masc ; association:fem cost=4/0
mahogany.acajou             noun         acajou:masc:mass
thong.string                noun         string:masc
doorbell.sonnette           noun         sonnette:fem
chimpanzee.chimpanze        noun         chimpanzé:masc
polymerase.polymerase       noun         polymérase:fem:mass
handover.passation          noun         passation:fem ; transfert:masc cost=1.5/0
disarray.desarroi           noun         désarroi:masc:mass ; désordre:masc:mass
chute.goulotte              noun         goulotte:fem ; toboggan:masc
stepfather.beau_pere        noun         beau-père:masc:plural=beaux-pères
surcharge.supplement        noun         supplément:masc:measure ; surtaxe:fem:measure
sitter.baby_sitter          noun         baby-sitter:either
lymphoma.lymphome           noun         lymphome:masc
predictor.predicteur        noun         prédicteur:masc ; indicateur:masc
dispensary.dispensaire      noun         dispensaire:masc
alum.ancien_eleve           noun         ancien* élève*:masc
lifeguard.maitre_nageur     noun         maître-nageur:masc:plural=maîtres-nageurs ; sauveteur:male ; sauveteuse:female
sonata.sonate               noun         sonate:fem
infestation.infestation     noun         infestation:fem
dehydration.deshydratation  noun         déshydratation:fem:mass
filtration.filtration       noun         filtration:fem:mass
latency.latence             noun         latence:fem:mass
shite.merde                 noun         merde:fem:mass
spectroscopy.spectroscopie  noun         spectroscopie:fem:mass
edict.edit                  noun         édit:masc
poisoning.toxin             noun         empoisonnement:masc:mass ; intoxication:fem:mass
bloke.type                  noun         type:masc cost=4/0 ; mec:masc
amazement.stupefaction      noun         stupéfaction:fem:mass ; étonnement:masc:mass
potty.pot                   noun         pot:masc
faucet.robinet              noun         robinet:masc
campfire.feu_de_camp        noun         feu de camp:masc
carousel.carrousel          noun         carrousel:masc ; manège:masc
impossibility.impossibilite noun         impossibilité:fem
profiteer.profiteur         noun         profiteur:male ; profiteuse:female
vendetta.vendetta           noun         vendetta:fem
respite.repit               noun         répit:masc:mass:time
grounding.base              noun         base:fem:plural cost=1.5/0
pangolin.pangolin           noun         pangolin:masc
alderman.echevin            noun         échevin:masc ; conseiller* municipal*:masc
ointment.pommade            noun         pommade:fem:mass ; onguent:masc:mass
cyborg.cyborg               noun         cyborg:masc
hijack.act                  noun         détournement:masc
thermostat.thermostat       noun         thermostat:masc
snitch.mouchard             noun         mouchard:male ; moucharde:female ; balance:fem
floss.fil_dentaire          noun         fil* dentaire*:masc:mass
cuckoo.coucou               noun         coucou:masc
outing.sortie               noun         sortie:fem cost=1.5/0 ; excursion:fem
spade.beche                 noun         bêche:fem ; pelle:fem
chevron.chevron             noun         chevron:masc
louse.pou                   noun         pou:masc:plural=poux
deformation.deformation     noun         déformation:fem
ligand.ligand               noun         ligand:masc:mass
bagpipe.cornemuse           noun         cornemuse:fem
sash.echarpe                noun         écharpe:fem
wafer.gaufrette             noun         gaufrette:fem
epitome.incarnation         noun         incarnation:fem ; quintessence:fem
medley.pot_pourri           noun         pot-pourri:masc:plural=pots-pourris ; medley:masc
eyelash.cil                 noun         cil:masc
hermit.ermite               noun         ermite:masc
seabed.fond_marin           noun         fond* marin*:masc
ingenuity.ingeniosite       noun         ingéniosité:fem:mass
plagiarism.plagiat          noun         plagiat:masc:mass
ostrich.autruche            noun         autruche:fem
clergyman.ecclesiastique    noun         ecclésiastique:masc
conspirator.conspirateur    noun         conspirateur:male ; conspiratrice:female
rendering.output            noun         rendu:masc
thistle.chardon             noun         chardon:masc
nebula.nebuleuse            noun         nébuleuse:fem
fullback.arriere            noun         arrière:masc
medalist.medaille           noun         médaillé:male ; médaillée:female
pseudonym.pseudonyme        noun         pseudonyme:masc
slag.scorie                 noun         scorie:fem:plural
ember.braise                noun         braise:fem:mass
chromium.chrome             noun         chrome:masc:mass
reagent.reactif             noun         réactif:masc:mass
tortilla.tortilla           noun         tortilla:fem
bran.son                    noun         son:masc:mass
brigadier.general_de_brigade noun         général de brigade:masc
emery.emeri                 noun         émeri:masc:mass
priesthood.pretrise         noun         prêtrise:fem:mass ; sacerdoce:masc:mass
shading.ombrage             noun         ombrage:masc:mass
veg.legume                  noun         légume:masc:plural
gull.goeland                noun         goéland:masc ; mouette:fem
foothold.point_d_appui      noun         point d'appui:masc
troupe.troupe               noun         troupe:fem cost=1.5/0
rapport.complicite          noun         complicité:fem
helix.helice                noun         hélice:fem
lowland.plaine              noun         plaine:fem cost=1.5/0 ; basse* terre*:fem
spire.fleche                noun         flèche:fem
diode.diode                 noun         diode:fem
therapeutics.therapeutique  noun         thérapeutique:fem:mass
nepotism.nepotisme          noun         népotisme:masc:mass
absentee.absent             noun         absent:male ; absente:female
misrepresentation.fausse_declaration noun         fausse* déclaration*:fem ; déformation:fem
trucker.camionneur          noun         camionneur:male ; camionneuse:female ; routier:male ; routière:female
fielder.joueur_de_champ     noun         joueur de champ:masc
asparagus.asperge           noun         asperge:fem:plural
recoil.recul                noun         recul:masc:mass
milligram.milligramme       noun         milligramme:masc:measure
vestige.vestige             noun         vestige:masc
prodigy.prodige             noun         prodige:masc
ensign.enseigne             noun         enseigne:masc cost=2.5/0
ventilator.respirateur      noun         respirateur:masc
infidelity.infidelite       noun         infidélité:fem
tombstone.pierre_tombale    noun         pierre* tombale*:fem
alleviation.attenuation     noun         atténuation:fem:mass ; soulagement:masc:mass
fowl.volaille               noun         volaille:fem
shriek.cri_percant          noun         cri* perçant*:masc
tinge.teinte                noun         teinte:fem ; pointe:fem
scribe.scribe               noun         scribe:masc
crotch.entrejambe           noun         entrejambe:masc
violinist.violoniste        noun         violoniste:either
ravine.ravin                noun         ravin:masc
crony.acolyte               noun         acolyte:either ; copain:male ; copine:female
friar.frere                 noun         frère:masc cost=4/0 ; moine:masc cost=1.5/0
armistice.armistice         noun         armistice:masc
pretzel.bretzel             noun         bretzel:masc
forte.point_fort            noun         point* fort*:masc:mass
antioxidant.antioxydant     noun         antioxydant:masc:mass
north_east.nord_est         noun         nord-est:masc:mass
workstation.poste_de_travail noun         poste de travail:masc ; station de travail:fem
biotech.biotechnologie      noun         biotechnologie:fem:mass
falsehood.mensonge          noun         mensonge:masc ; contrevérité:fem
incubator.incubateur        noun         incubateur:masc ; couveuse:fem
upland.haute_terre          noun         haute* terre*:fem
horseshoe.fer_a_cheval      noun         fer à cheval:masc
appointee.personne_nommee   noun         personne* nommée*:fem
candidature.candidature     noun         candidature:fem
normalisation.normalisation noun         normalisation:fem:mass
fortification.fortification noun         fortification:fem
banger.petard               noun         pétard:masc
fibrosis.fibrose            noun         fibrose:fem:mass
layman.profane              noun         profane:masc ; laïc:masc
enigma.enigme               noun         énigme:fem
polio.polio                 noun         polio:fem:mass ; poliomyélite:fem:mass
dialysis.dialyse            noun         dialyse:fem:mass
emptiness.vide              noun         vide:masc:mass
sophistication.sophistication noun         sophistication:fem:mass ; raffinement:masc:mass
catchment.bassin_versant    noun         bassin* versant*:masc
hangout.repaire             noun         repaire:masc
greyhound.levrier           noun         lévrier:masc
expatriate.expatrie         noun         expatrié:male ; expatriée:female
sissy.mauviette             noun         mauviette:fem
lending.loans               noun         prêt:masc:mass
lending.pret                noun         prêt:masc:plural
balm.baume                  noun         baume:masc:mass
cheddar.cheddar             noun         cheddar:masc:mass
kelvin.kelvin               noun         kelvin:masc:measure
payback.revanche            noun         revanche:fem:mass cost=1.5/0 ; remboursement:masc:mass
pediatrics.pediatrie        noun         pédiatrie:fem:mass
playbook.manuel_de_strategie noun         manuel de stratégie:masc
plywood.contreplaque        noun         contreplaqué:masc:mass
tubing.tube                 noun         tube:masc:plural cost=1.5/0
overuse.usage_excessif      noun         usage* excessif*:masc:mass ; surutilisation:fem:mass
flax.lin                    noun         lin:masc:mass
vertebrate.vertebre         noun         vertébré:masc
stile.echalier              noun         échalier:masc
admissibility.recevabilite  noun         recevabilité:fem:mass
misinterpretation.mauvaise_interpretation noun         mauvaise* interprétation*:fem
incision.incision           noun         incision:fem
rigor.rigueur               noun         rigueur:fem:mass
tracer.traceur              noun         traceur:masc:mass
muck.boue                   noun         boue:fem:mass ; saleté:fem:mass
scrum.melee                 noun         mêlée:fem
longitude.longitude         noun         longitude:fem
microbe.microbe             noun         microbe:masc
posse.bande                 noun         bande:fem cost=4/0
angler.pecheur_a_la_ligne   noun         pêcheur à la ligne:masc
parable.parabole            noun         parabole:fem
filly.pouliche              noun         pouliche:fem
lander.atterrisseur         noun         atterrisseur:masc
flurry.rafale               noun         rafale:fem
extremity.extremite         noun         extrémité:fem cost=1.5/0
bycatch.prise_accessoire    noun         prise* accessoire*:fem:plural
sprinkler.arroseur          noun         arroseur:masc ; gicleur:masc
fresco.fresque              noun         fresque:fem
politico.politicien         noun         politicien:male ; politicienne:female
circumcision.circoncision   noun         circoncision:fem:mass
cupid.cupidon               noun         cupidon:masc
jigsaw.puzzle               noun         puzzle:masc
unhappiness.tristesse       noun         tristesse:fem:mass ; malheur:masc:mass cost=1.5/0
suture.suture               noun         suture:fem
topping.garniture           noun         garniture:fem
tsar.tsar                   noun         tsar:masc
hinterland.arriere_pays     noun         arrière-pays:masc
stairway.escalier           noun         escalier:masc
ester.ester                 noun         ester:masc:mass
respirator.masque_respiratoire noun         masque* respiratoire*:masc ; respirateur:masc
schematic.schema            noun         schéma:masc cost=1.5/0
nativity.nativite           noun         nativité:fem
dispersion.dispersion       noun         dispersion:fem:mass
smallpox.variole            noun         variole:fem:mass
bison.bison                 noun         bison:masc
maestro.maestro             noun         maestro:masc
angst.angoisse              noun         angoisse:fem:mass
fob.porte_cles              noun         porte-clés:masc
informer.informateur        noun         informateur:male ; informatrice:female ; indicateur:male ; indicatrice:female
pretence.faux_semblant      noun         faux-semblant:masc ; prétexte:masc
silo.silo                   noun         silo:masc
clarinet.clarinette         noun         clarinette:fem
screenwriter.scenariste     noun         scénariste:either
westerner.occidental        noun         Occidental:male ; Occidentale:female
lubricant.lubrifiant        noun         lubrifiant:masc:mass
compulsion.compulsion       noun         compulsion:fem ; contrainte:fem
occupier.occupant           noun         occupant:male ; occupante:female
flier.prospectus            noun         prospectus:masc
airman.aviateur             noun         aviateur:masc
moat.douve                  noun         douve:fem ; fossé:masc
boardwalk.promenade_en_planches noun         promenade en planches:fem
entropy.entropie            noun         entropie:fem:mass
ethernet.ethernet           noun         Ethernet:masc:mass
suitor.pretendant           noun         prétendant:masc
jolt.secousse               noun         secousse:fem
bouncer.videur              noun         videur:male ; videuse:female
accuser.accusateur          noun         accusateur:male ; accusatrice:female
wholesaler.grossiste        noun         grossiste:either
segmentation.segmentation   noun         segmentation:fem:mass
arsenic.arsenic             noun         arsenic:masc:mass
incursion.incursion         noun         incursion:fem (theme:dans?)
goof.gaffe                  noun         gaffe:fem
disinfectant.desinfectant   noun         désinfectant:masc:mass
dilution.dilution           noun         dilution:fem
heartache.chagrin           noun         chagrin:masc:mass ; peine de cœur:fem:mass
skunk.mouffette             noun         mouffette:fem
cutoff.seuil                noun         seuil:masc ; limite:fem cost=1.5/0
nacho.nacho                 noun         nacho:masc
putt.putt                   noun         putt:masc
wasteland.friche            noun         friche:fem ; terrain* vague*:masc
roost.perchoir              noun         perchoir:masc
chisel.ciseau               noun         ciseau:masc ; burin:masc
naming.denomination         noun         dénomination:fem:mass
opiate.opiace               noun         opiacé:masc:mass
tweed.tweed                 noun         tweed:masc:mass
dishonesty.malhonnetete     noun         malhonnêteté:fem:mass
sulfate.sulfate             noun         sulfate:masc:mass
taping.enregistrement       noun         enregistrement:masc cost=1.5/0
peculiarity.particularite   noun         particularité:fem:mass
mistreatment.maltraitance   noun         maltraitance:fem:mass ; mauvais* traitement*:masc:plural
shoal.banc                  noun         banc:masc
deflation.deflation         noun         déflation:fem:mass
acknowledgment.reconnaissance noun         reconnaissance:fem cost=1.5/0
precept.precepte            noun         précepte:masc
foothill.contrefort         noun         contrefort:masc
psychotherapy.psychotherapie noun         psychothérapie:fem:mass
judo.judo                   noun         judo:masc:mass
frat.fraternite             noun         fraternité:fem
boner.erection              noun         érection:fem
seedling.semis              noun         semis:masc ; plant:masc
susceptibility.sensibilite  noun         sensibilité:fem:mass ; prédisposition:fem:mass
rationality.rationalite     noun         rationalité:fem:mass
parenthesis.parenthese      noun         parenthèse:fem
edifice.edifice             noun         édifice:masc cost=1.5/0
reissue.reedition           noun         réédition:fem
oppressor.oppresseur        noun         oppresseur:masc
polynomial.polynome         noun         polynôme:masc
rower.rameur                noun         rameur:male ; rameuse:female
falsification.falsification noun         falsification:fem
wastage.gaspillage          noun         gaspillage:masc:mass
schoolgirl.ecoliere         noun         écolière:fem
junkie.drogue               noun         drogué:male ; droguée:female ; junkie:either
hunk.beau_gosse             noun         beau* gosse*:masc
escalator.escalator         noun         escalator:masc ; escalier* mécanique*:masc
protease.protease           noun         protéase:fem:mass
nucleotide.nucleotide       noun         nucléotide:masc:mass
glider.planeur              noun         planeur:masc
questioner.auteur_de_la_question noun         auteur de la question:masc
consort.consort             noun         consort:masc
instalment.versement        noun         versement:masc:measure ; tranche:fem:measure
embroidery.broderie         noun         broderie:fem:mass
ashtray.cendrier            noun         cendrier:masc
acceptability.acceptabilite noun         acceptabilité:fem:mass
seduction.seduction         noun         séduction:fem:mass
curvature.courbure          noun         courbure:fem:mass
chronology.chronologie      noun         chronologie:fem
vassal.vassal               noun         vassal:male ; vassale:female
north_west.nord_ouest       noun         nord-ouest:masc:mass
e_mail.e_mail               noun         e-mail:masc ; courriel:masc ; courrier* électronique*:masc
destabilisation.destabilisation noun         déstabilisation:fem:mass
ruse.ruse                   noun         ruse:fem
underside.dessous           noun         dessous:masc
evangelist.evangeliste      noun         évangéliste:either
lark.alouette               noun         alouette:fem
newt.triton                 noun         triton:masc
indent.alinea               noun         alinéa:masc ; tiret:masc
axiom.axiome                noun         axiome:masc
chasm.gouffre               noun         gouffre:masc
entourage.entourage         noun         entourage:masc
delinquent.delinquant       noun         délinquant:male ; délinquante:female
biz.business                noun         business:masc:mass
firepower.puissance_de_feu  noun         puissance de feu:fem:mass
localization.localisation   noun         localisation:fem:mass cost=0.5/0
parsley.persil              noun         persil:masc:mass
potency.puissance           noun         puissance:fem:mass cost=1.5/0
silica.silice               noun         silice:fem:mass
ratchet.cliquet             noun         cliquet:masc
trawler.chalutier           noun         chalutier:masc
tangent.tangente            noun         tangente:fem
dork.ringard                noun         ringard:male ; ringarde:female
undertaker.entrepreneur_de_pompes_funebres noun         entrepreneur de pompes funèbres:masc ; croque-mort:masc
horoscope.horoscope         noun         horoscope:masc
stanza.strophe              noun         strophe:fem
blowout.eclatement          noun         éclatement:masc
reliever.lanceur_de_releve  noun         lanceur de relève:masc
paparazzo.paparazzi         noun         paparazzi:masc
refurbishment.renovation    noun         rénovation:fem ; remise à neuf:fem
hiking.sport                noun         randonnée:fem:mass
pug.carlin                  noun         carlin:masc
multiculturalism.multiculturalisme noun         multiculturalisme:masc:mass
radioactivity.radioactivite noun         radioactivité:fem:mass
helplessness.impuissance    noun         impuissance:fem:mass
executor.executeur_testamentaire noun         exécuteur* testamentaire*:masc
nostril.narine              noun         narine:fem
predictability.previsibilite noun         prévisibilité:fem:mass
oligarchy.oligarchie        noun         oligarchie:fem
worshipper.fidele           noun         fidèle:either ; adorateur:male ; adoratrice:female
acorn.gland                 noun         gland:masc
metabolite.metabolite       noun         métabolite:masc:mass
hawthorn.aubepine           noun         aubépine:fem
disinformation.desinformation noun         désinformation:fem:mass
polygon.polygone            noun         polygone:masc
psychosis.psychose          noun         psychose:fem
orgy.orgie                  noun         orgie:fem
cinematography.cinematographie noun         cinématographie:fem:mass
mannequin.mannequin         noun         mannequin:masc cost=1.5/0
lair.repaire                noun         repaire:masc ; tanière:fem
pulpit.chaire               noun         chaire:fem
fireball.boule_de_feu       noun         boule de feu:fem
sentry.sentinelle           noun         sentinelle:fem
trombone.trombone           noun         trombone:masc
grandstand.tribune          noun         tribune:fem cost=1.5/0
spokeswoman.porte_parole    noun         porte-parole:fem:title:plural=porte-parole
pimple.bouton               noun         bouton:masc
enforcer.homme_de_main      noun         homme de main:masc
karat.carat                 noun         carat:masc:measure
barbarity.barbarie          noun         barbarie:fem:mass
saucer.soucoupe             noun         soucoupe:fem
overlay.superposition       noun         superposition:fem ; incrustation:fem
draught.courant_d_air       noun         courant d'air:masc
tripod.trepied              noun         trépied:masc
antagonism.antagonisme      noun         antagonisme:masc
sloth.paresseux             noun         paresseux:masc
portability.portabilite     noun         portabilité:fem:mass
bile.bile                   noun         bile:fem:mass
magnolia.magnolia           noun         magnolia:masc
bookseller.libraire         noun         libraire:either
singularity.singularite     noun         singularité:fem
ovum.ovule                  noun         ovule:masc
dynamo.dynamo               noun         dynamo:fem
sedative.sedatif            noun         sédatif:masc:mass ; calmant:masc:mass
drizzle.bruine              noun         bruine:fem:mass
lollipop.sucette            noun         sucette:fem
wearer.porteur              noun         porteur:male cost=1.5/0 ; porteuse:female
insurrection.insurrection   noun         insurrection:fem
provenance.provenance       noun         provenance:fem:mass
sill.rebord                 noun         rebord:masc
gymnast.gymnaste            noun         gymnaste:either
machete.machette            noun         machette:fem
fiend.demon                 noun         démon:masc cost=1.5/0
credence.credit             noun         crédit:masc:mass cost=4/0 ; crédibilité:fem:mass
refrigeration.refrigeration noun         réfrigération:fem:mass
tort.delit_civil            noun         délit* civil*:masc
shilling.shilling           noun         shilling:masc:measure
cartilage.cartilage         noun         cartilage:masc:mass
decomposition.decomposition noun         décomposition:fem:mass
groin.aine                  noun         aine:fem
heroism.heroisme            noun         héroïsme:masc:mass
nonfiction.non_fiction      noun         non-fiction:fem:mass
pelvis.bassin               noun         bassin:masc
polarization.polarisation   noun         polarisation:fem:mass
serotonin.serotonine        noun         sérotonine:fem:mass
veggie.legume               noun         légume:masc
topology.topologie          noun         topologie:fem
cert.certificat             noun         certificat:masc
shawl.chale                 noun         châle:masc
bassist.bassiste            noun         bassiste:either
backside.derriere           noun         derrière:masc
flannel.flanelle            noun         flanelle:fem:mass
executioner.bourreau        noun         bourreau:masc
puritan.puritain            noun         puritain:male ; puritaine:female
forester.forestier          noun         forestier:male ; forestière:female
cayman.caiman               noun         caïman:masc
transgression.transgression noun         transgression:fem
decal.autocollant           noun         autocollant:masc ; décalcomanie:fem
emitter.emetteur            noun         émetteur:masc
chairwoman.presidente       noun         présidente:fem
ripper.eventreur            noun         éventreur:masc
terminus.terminus           noun         terminus:masc
punter.parieur              noun         parieur:male ; parieuse:female
shaving.rasage              noun         rasage:masc:mass
philanthropist.philanthrope noun         philanthrope:either
caster.roulette             noun         roulette:fem
loader.chargeur             noun         chargeur:masc
oscillation.oscillation     noun         oscillation:fem
handball.handball           noun         handball:masc:mass
limelight.feu_des_projecteurs noun         feu des projecteurs:masc:plural
redneck.plouc               noun         plouc:either ; péquenaud:male ; péquenaude:female
trampoline.trampoline       noun         trampoline:masc
toolbox.boite_a_outils      noun         boîte à outils:fem
springboard.tremplin        noun         tremplin:masc
humanism.humanisme          noun         humanisme:masc:mass
lumen.lumen                 noun         lumen:masc:measure
stopper.bouchon             noun         bouchon:masc
shopkeeper.commercant       noun         commerçant:male ; commerçante:female
battleground.champ_de_bataille noun         champ de bataille:masc
prefix.prefixe              noun         préfixe:masc
firmware.micrologiciel      noun         micrologiciel:masc:mass ; firmware:masc:mass ; microprogramme:masc:mass
crucible.creuset            noun         creuset:masc
neurology.neurologie        noun         neurologie:fem:mass
hologram.hologramme         noun         hologramme:masc
gymnasium.gymnase           noun         gymnase:masc
embankment.remblai          noun         remblai:masc ; talus:masc
grocer.epicier              noun         épicier:male ; épicière:female
reinsurance.reassurance     noun         réassurance:fem:mass
opal.opale                  noun         opale:fem:mass
armory.armurerie            noun         armurerie:fem ; arsenal:masc
inquest.enquete_judiciaire  noun         enquête* judiciaire*:fem
transponder.transpondeur    noun         transpondeur:masc
rune.rune                   noun         rune:fem
tampon.tampon               noun         tampon:masc
articulation.articulation   noun         articulation:fem
seaport.port_maritime       noun         port* maritime*:masc
hijab.hijab                 noun         hijab:masc
talker.parleur              noun         parleur:male ; parleuse:female
closeness.proximite         noun         proximité:fem:mass
beater.batteur              noun         batteur:masc
cadre.cadre                 noun         cadre:masc cost=4/0
flavouring.arome            noun         arôme:masc
pang.pincement              noun         pincement:masc
dependant.personne_a_charge noun         personne à charge:fem
buckeye.marronnier          noun         marronnier:masc
disrepute.discredit         noun         discrédit:masc:mass
stewardess.hotesse_de_l_air noun         hôtesse de l'air:fem
buyout.rachat               noun         rachat:masc
misogyny.misogynie          noun         misogynie:fem:mass
airliner.avion_de_ligne     noun         avion de ligne:masc
revocation.revocation       noun         révocation:fem
schoolchild.ecolier         noun         écolier:male ; écolière:female
marquee.chapiteau           noun         chapiteau:masc
snowstorm.tempete_de_neige  noun         tempête de neige:fem
fillet.filet                noun         filet:masc
stockholder.actionnaire     noun         actionnaire:either
constructor.constructeur    noun         constructeur:male ; constructrice:female
collagen.collagene          noun         collagène:masc:mass
cypress.cypres              noun         cyprès:masc
dandy.dandy                 noun         dandy:masc
fiancee.fiancee             noun         fiancée:fem
hypnosis.hypnose            noun         hypnose:fem:mass
lefty.gaucher               noun         gaucher:male ; gauchère:female
microbiology.microbiologie  noun         microbiologie:fem:mass
suede.daim                  noun         daim:masc:mass
dignitary.dignitaire        noun         dignitaire:masc
gauntlet.gantelet           noun         gantelet:masc ; gant:masc
veneer.placage              noun         placage:masc ; vernis:masc
rerun.rediffusion           noun         rediffusion:fem
hippy.person                noun         hippie:either
kerosene.kerosene           noun         kérosène:masc:mass
chloroquine.chloroquine     noun         chloroquine:fem:mass
gage.jauge                  noun         jauge:fem
gearbox.boite_de_vitesses   noun         boîte de vitesses:fem
storyteller.conteur         noun         conteur:male ; conteuse:female
tycoon.magnat               noun         magnat:masc
agitation.agitation         noun         agitation:fem:mass
initiator.initiateur        noun         initiateur:male ; initiatrice:female
stretching.etirement        noun         étirement:masc:plural
offshoot.ramification       noun         ramification:fem ; émanation:fem
valet.voiturier             noun         voiturier:masc ; valet:masc
rut.orniere                 noun         ornière:fem
turd.etron                  noun         étron:masc:mass ; crotte:fem:mass
grandeur.grandeur           noun         grandeur:fem:mass ; splendeur:fem:mass
clientele.clientele         noun         clientèle:fem
overcoat.pardessus          noun         pardessus:masc
numeral.chiffre             noun         chiffre:masc cost=1.5/0
rejoicing.rejouissance      noun         réjouissance:fem:mass
internalisation.internalisation noun         internalisation:fem:mass
melanoma.melanome           noun         mélanome:masc
rundown.recapitulatif       noun         récapitulatif:masc
dropout.decrocheur          noun         décrocheur:male ; décrocheuse:female
liturgy.liturgie            noun         liturgie:fem
landline.ligne_fixe         noun         ligne* fixe*:fem ; téléphone* fixe*:masc
zoology.zoologie            noun         zoologie:fem:mass
cataract.cataracte          noun         cataracte:fem
idiom.expression_idiomatique noun         expression* idiomatique*:fem ; idiome:masc
radiology.radiologie        noun         radiologie:fem:mass
zest.zeste                  noun         zeste:masc:mass
repentance.repentir         noun         repentir:masc:mass ; repentance:fem:mass
glossary.glossaire          noun         glossaire:masc
prawn.crevette              noun         crevette:fem
enrolment.inscription       noun         inscription:fem cost=1.5/0
whisker.moustache           noun         moustache:fem
lackey.laquais              noun         laquais:masc
annotation.annotation       noun         annotation:fem
fawn.faon                   noun         faon:masc
oldie.vieux_succes          noun         vieux* succès*:masc
breather.pause              noun         pause:fem:time
blaster.blaster             noun         blaster:masc
docker.docker               noun         docker:masc
solicitation.sollicitation  noun         sollicitation:fem
locale.lieu                 noun         lieu:masc cost=4/0
locale.parametre_regional   noun         paramètre* régional*:masc:plural ; locale:fem
licensee.titulaire_de_licence noun         titulaire de licence:either
subordination.subordination noun         subordination:fem:mass
garnish.garniture           noun         garniture:fem
inactivity.inactivite       noun         inactivité:fem:mass
armpit.aisselle             noun         aisselle:fem
commandant.commandant       noun         commandant:male cost=1.5/0 ; commandante:female
fluorescence.fluorescence   noun         fluorescence:fem:mass
hitman.tueur_a_gages        noun         tueur à gages:masc
mayonnaise.mayonnaise       noun         mayonnaise:fem:mass
tenderness.tendresse        noun         tendresse:fem:mass
polytechnic.ecole_polytechnique noun         école* polytechnique*:fem
odour.odeur                 noun         odeur:fem:mass
brahman.brahmane            noun         brahmane:masc
taoiseach.premier_ministre_irlandais noun         Premier* ministre* irlandais*:masc
croissant.croissant         noun         croissant:masc
duckling.caneton            noun         caneton:masc
bookshelf.etagere           noun         étagère:fem ; bibliothèque:fem cost=1.5/0
dragonfly.libellule         noun         libellule:fem
grating.grille              noun         grille:fem
seawater.eau_de_mer         noun         eau de mer:fem:mass
anchovy.anchois             noun         anchois:masc
workflow.flux_de_travail    noun         flux de travail:masc
goody.friandise             noun         friandise:fem
partridge.perdrix           noun         perdrix:fem
stabiliser.stabilisateur    noun         stabilisateur:masc
boomerang.boomerang         noun         boomerang:masc
choreographer.choregraphe   noun         chorégraphe:either
batting.frappe              noun         frappe:fem:mass
skating.sport               noun         patinage:masc:mass
skiing.sport                noun         ski:masc:mass
typing.saisie               noun         saisie:fem:mass cost=1.5/0 ; dactylographie:fem:mass
tusk.defense                noun         défense:fem cost=4/0
rapture.ravissement         noun         ravissement:masc:mass ; extase:fem:mass
adhesion.adherence          noun         adhérence:fem:mass
hemorrhage.hemorragie       noun         hémorragie:fem
infraction.infraction       noun         infraction:fem cost=1.5/0
croft.petite_ferme          noun         petite* ferme*:fem
retardant.retardateur       noun         retardateur:masc:mass
aristocracy.aristocratie    noun         aristocratie:fem
genitals.organs             noun         organe* génital*:masc:plural
shenanigan.manigance        noun         manigance:fem
bling.bling_bling           noun         bling-bling:masc:mass
propane.propane             noun         propane:masc:mass
woodwork.boiserie           noun         boiserie:fem:plural ; menuiserie:fem:mass
onlooker.badaud             noun         badaud:male ; badaude:female ; spectateur:male ; spectatrice:female
caviar.caviar               noun         caviar:masc:mass
contemplation.contemplation noun         contemplation:fem:mass
fortitude.force_d_ame       noun         force d'âme:fem:mass
trickery.supercherie        noun         supercherie:fem:mass ; tromperie:fem:mass
handset.combine             noun         combiné:masc
rascal.coquin               noun         coquin:male ; coquine:female ; vaurien:male ; vaurienne:female
amphetamine.amphetamine     noun         amphétamine:fem:mass
supermodel.top_modele       noun         top-modèle:either
rudder.gouvernail           noun         gouvernail:masc
supernova.supernova         noun         supernova:fem
paddock.enclos              noun         enclos:masc ; paddock:masc
principality.principaute    noun         principauté:fem
throughput.debit            noun         débit:masc:mass {software} cost=0.5/never
throughput.debit            noun         débit:masc:mass cost=1.5/0
indexing.indexation         noun         indexation:fem:mass
abstinence.abstinence       noun         abstinence:fem:mass
doomsday.fin_du_monde       noun         fin du monde:fem:mass ; Jugement* dernier*:masc:mass
firth.estuaire              noun         estuaire:masc
exponent.exposant           noun         exposant:masc
trawl.chalut                noun         chalut:masc
sheath.gaine                noun         gaine:fem ; fourreau:masc
buttock.fesse               noun         fesse:fem
resistor.resistance         noun         résistance:fem cost=1.5/0
pediatrician.pediatre       noun         pédiatre:either
medallion.medaillon         noun         médaillon:masc
manicure.manucure           noun         manucure:fem
parishioner.paroissien      noun         paroissien:male ; paroissienne:female
decoy.leurre                noun         leurre:masc
renown.renommee             noun         renommée:fem:mass ; renom:masc:mass
shambles.pagaille           noun         pagaille:fem:mass
bulldozer.bulldozer         noun         bulldozer:masc
lymphocyte.lymphocyte       noun         lymphocyte:masc
expressway.voie_rapide      noun         voie* rapide*:fem ; autoroute:fem
sheik.cheikh                noun         cheikh:masc
termite.termite             noun         termite:masc
middleman.intermediaire     noun         intermédiaire:masc
totem.totem                 noun         totem:masc
confederacy.confederation   noun         confédération:fem
dung.bouse                  noun         bouse:fem:mass ; fumier:masc:mass
lotto.loto                  noun         loto:masc
parchment.parchemin         noun         parchemin:masc:mass
pollock.lieu_noir           noun         lieu* noir*:masc ; colin:masc
proctor.surveillant         noun         surveillant:male ; surveillante:female
prologue.prologue           noun         prologue:masc
speedway.circuit_de_vitesse noun         circuit de vitesse:masc
valor.bravoure              noun         bravoure:fem:mass ; vaillance:fem:mass
cask.tonneau                noun         tonneau:masc ; fût:masc cost=1.5/0
preservative.conservateur   noun         conservateur:masc:mass
motorcyclist.motard         noun         motard:male ; motarde:female ; motocycliste:either
shutout.blanchissage        noun         blanchissage:masc
sufficiency.suffisance      noun         suffisance:fem:mass
sunburn.burn                noun         coup de soleil:masc
improvisation.improvisation noun         improvisation:fem
bodybuilding.culturisme     noun         culturisme:masc:mass ; musculation:fem:mass
cheering.acclamation        noun         acclamation:fem:plural
sinking.naufrage            noun         naufrage:masc
yam.igname                  noun         igname:fem
dichotomy.dichotomie        noun         dichotomie:fem
bombshell.bombe             noun         bombe:fem ; coup de tonnerre:masc
grapefruit.pamplemousse     noun         pamplemousse:masc
foodie.gourmet              noun         gourmet:masc
callback.rappel             noun         rappel:masc
figurine.figurine           noun         figurine:fem
jurist.juriste              noun         juriste:either
bummer.poisse               noun         poisse:fem
acidity.acidite             noun         acidité:fem:mass
meningitis.meningite        noun         méningite:fem:mass
extinguisher.extincteur     noun         extincteur:masc
tailgate.hayon              noun         hayon:masc
heron.heron                 noun         héron:masc
impatience.impatience       noun         impatience:fem:mass
normality.normalite         noun         normalité:fem:mass
paedophilia.pedophilie      noun         pédophilie:fem:mass
centralisation.centralisation noun         centralisation:fem:mass
salesperson.vendeur         noun         vendeur:male ; vendeuse:female
varnish.vernis              noun         vernis:masc:mass
nit.lente                   noun         lente:fem
kiosk.kiosque               noun         kiosque:masc
misfit.marginal             noun         marginal:male ; marginale:female ; inadapté:male ; inadaptée:female
elasticity.elasticite       noun         élasticité:fem:mass
lockout.lock_out            noun         lock-out:masc
decentralization.act        noun         décentralisation:fem:mass
magma.magma                 noun         magma:masc:mass
grasshopper.sauterelle      noun         sauterelle:fem
ballerina.ballerine         noun         ballerine:fem
mogul.magnat                noun         magnat:masc
mime.mime                   noun         mime:either
sonnet.sonnet               noun         sonnet:masc
cola.cola                   noun         cola:masc
quark.quark                 noun         quark:masc:mass
buttress.contrefort         noun         contrefort:masc
sumo.sumo                   noun         sumo:masc:mass
devolution.decentralisation noun         décentralisation:fem:mass ; dévolution:fem:mass
wad.liasse                  noun         liasse:fem
descriptor.descripteur      noun         descripteur:masc
dislocation.luxation        noun         luxation:fem ; dislocation:fem
lentil.lentille             noun         lentille:fem
byproduct.sous_produit      noun         sous-produit:masc:mass
vibrator.vibromasseur       noun         vibromasseur:masc
gemstone.pierre_precieuse   noun         pierre* précieuse*:fem:mass ; gemme:fem:mass
qualm.scrupule              noun         scrupule:masc
completeness.exhaustivite   noun         exhaustivité:fem:mass
toxicology.toxicologie      noun         toxicologie:fem:mass
convection.convection       noun         convection:fem:mass
ire.ire                     noun         ire:fem:mass ; courroux:masc:mass
melee.melee                 noun         mêlée:fem
meteorology.meteorologie    noun         météorologie:fem:mass
pantheon.pantheon           noun         panthéon:masc
reverence.veneration        noun         vénération:fem:mass ; révérence:fem:mass
tachograph.tachygraphe      noun         tachygraphe:masc
albino.albinos              noun         albinos:either
shorthand.stenographie      noun         sténographie:fem:mass
stepmother.belle_mere       noun         belle-mère:fem:plural=belles-mères
attrition.usure             noun         usure:fem:mass ; attrition:fem:mass
bloodstream.circulation_sanguine noun         circulation* sanguine*:fem
ballast.lest                noun         lest:masc:mass ; ballast:masc:mass
martyrdom.martyre           noun         martyre:masc:mass
anorexia.anorexie           noun         anorexie:fem:mass
airlift.pont_aerien         noun         pont* aérien*:masc
swagger.arrogance           noun         arrogance:fem:mass
companionship.compagnie     noun         compagnie:fem:mass cost=1.5/0 ; camaraderie:fem:mass
iodine.iode                 noun         iode:masc:mass
signage.signalisation       noun         signalisation:fem:mass ; signalétique:fem:mass
backseat.banquette_arriere  noun         banquette arrière:fem ; siège arrière:masc
vandal.vandale              noun         vandale:either
notoriety.notoriete         noun         notoriété:fem:mass cost=1.5/0
remission.remission         noun         rémission:fem
demarcation.demarcation     noun         démarcation:fem
picker.cueilleur            noun         cueilleur:male ; cueilleuse:female
strengthening.reinforcement noun         renforcement:masc:mass
washroom.toilette           noun         toilette:fem:plural
cipher.chiffre              noun         chiffre:masc cost=4/0 ; code:masc cost=1.5/1
flamingo.flamant_rose       noun         flamant* rose*:masc
councilman.conseiller_municipal noun         conseiller* municipal*:masc
carcinoma.carcinome         noun         carcinome:masc
mink.vison                  noun         vison:masc
freelancer.free_lance       noun         free-lance:either ; pigiste:either
bosom.poitrine              noun         poitrine:fem ; sein:masc cost=4/0
chalet.chalet               noun         chalet:masc
wiener.saucisse_de_francfort noun         saucisse de Francfort:fem
pox.verole                  noun         vérole:fem:mass
passivity.passivite         noun         passivité:fem:mass
lager.biere_blonde          noun         bière* blonde*:fem
yogi.yogi                   noun         yogi:masc
industrialisation.industrialisation noun         industrialisation:fem:mass
pollack.lieu_jaune          noun         lieu* jaune*:masc
foray.incursion             noun         incursion:fem
jig.gigue                   noun         gigue:fem
impurity.impurete           noun         impureté:fem:mass
pitchfork.fourche           noun         fourche:fem
fertilization.fecondation   noun         fécondation:fem:mass ; fertilisation:fem:mass
rebuttal.refutation         noun         réfutation:fem
photocopy.photocopie        noun         photocopie:fem
scavenger.charognard        noun         charognard:masc
encroachment.empietement    noun         empiètement:masc
legume.legumineuse          noun         légumineuse:fem
spasm.spasme                noun         spasme:masc
mediocrity.mediocrite       noun         médiocrité:fem:mass
freshness.fraicheur         noun         fraîcheur:fem:mass
capitalization.capitalisation noun         capitalisation:fem:mass:measure
foursome.quatuor            noun         quatuor:masc
crusher.broyeur             noun         broyeur:masc ; concasseur:masc
wiretap.ecoute_telephonique noun         écoute* téléphonique*:fem
boldness.audace             noun         audace:fem:mass
rook.tour                   noun         tour:fem cost=4/0
asterisk.asterisque         noun         astérisque:masc
gestation.gestation         noun         gestation:fem:mass
bloodbath.bain_de_sang      noun         bain de sang:masc
speck.grain                 noun         grain:masc ; petite* tache*:fem
footpath.sentier            noun         sentier:masc cost=1.5/0
triplet.triple              noun         triplé:male ; triplée:female
snob.snob                   noun         snob:either
cubicle.box                 noun         box:masc ; cabine:fem
strikeout.retrait_sur_des_prises noun         retrait sur des prises:masc
appendage.appendice         noun         appendice:masc
alchemy.alchimie            noun         alchimie:fem:mass
caliphate.califat           noun         califat:masc
eminence.eminence           noun         éminence:fem:mass
forensics.criminalistique   noun         criminalistique:fem:mass ; police* scientifique*:fem:mass
outback.outback             noun         outback:masc ; arrière-pays:masc
playhouse.theatre           noun         théâtre:masc cost=1.5/0
saffron.safran              noun         safran:masc:mass
lullaby.berceuse            noun         berceuse:fem
newsroom.salle_de_redaction noun         salle de rédaction:fem ; rédaction:fem
sickle.faucille             noun         faucille:fem
interlude.interlude         noun         interlude:masc:time ; intermède:masc:time
sardine.sardine             noun         sardine:fem
nervousness.nervosite       noun         nervosité:fem:mass
aquifer.aquifere            noun         aquifère:masc ; nappe* phréatique*:fem
reincarnation.reincarnation noun         réincarnation:fem
nightlife.vie_nocturne      noun         vie* nocturne*:fem:mass
authorship.paternite        noun         paternité:fem:mass
neurologist.neurologue      noun         neurologue:either
freebie.cadeau              noun         cadeau:masc
amalgamation.fusion         noun         fusion:fem cost=1.5/0
circumference.circonference noun         circonférence:fem
overdrive.surregime         noun         surrégime:masc:mass
finesse.finesse             noun         finesse:fem:mass
watchword.mot_d_ordre       noun         mot d'ordre:masc
alchemist.alchimiste        noun         alchimiste:either
tuxedo.smoking              noun         smoking:masc
bodybuilder.culturiste      noun         culturiste:either
loudspeaker.haut_parleur    noun         haut-parleur:masc
almanac.almanach            noun         almanach:masc
phenotype.phenotype         noun         phénotype:masc
animator.animateur          noun         animateur:male cost=1.5/0 ; animatrice:female
promenade.promenade         noun         promenade:fem
wart.verrue                 noun         verrue:fem
stubbornness.entetement     noun         entêtement:masc:mass ; obstination:fem:mass
schema.schema               noun         schéma:masc {software} cost=0/never
schema.schema               noun         schéma:masc cost=7.5/0
molar.molaire               noun         molaire:fem
inpatient.patient_hospitalise noun         patient* hospitalisé*:masc
eyeshadow.fard_a_paupieres  noun         fard à paupières:masc:mass
garnet.grenat               noun         grenat:masc:mass
dill.aneth                  noun         aneth:masc:mass
pheasant.faisan             noun         faisan:masc
megawatt.megawatt           noun         mégawatt:masc:measure
shocker.choc                noun         choc:masc cost=4/0
quill.plume                 noun         plume:fem
cyberspace.cyberespace      noun         cyberespace:masc:mass
deterrence.dissuasion       noun         dissuasion:fem:mass
barbarism.barbarie          noun         barbarie:fem:mass
elixir.elixir               noun         élixir:masc:mass
rosary.chapelet             noun         chapelet:masc ; rosaire:masc
stroller.poussette          noun         poussette:fem
cleanser.nettoyant          noun         nettoyant:masc:mass
desolation.desolation       noun         désolation:fem:mass
blip.anomalie_passagere     noun         anomalie* passagère*:fem
reclamation.recuperation    noun         récupération:fem:mass ; réhabilitation:fem:mass
plating.placage             noun         placage:masc:mass
epiphany.revelation         noun         révélation:fem cost=1.5/0 ; épiphanie:fem
trimester.trimestre         noun         trimestre:masc:time
limerick.limerick           noun         limerick:masc
crossbow.arbalete           noun         arbalète:fem
centimetre.centimetre       noun         centimètre:masc:measure
starboard.tribord           noun         tribord:masc:mass
coliseum.colisee            noun         colisée:masc
custard.creme_anglaise      noun         crème* anglaise*:fem:mass
conscript.conscrit          noun         conscrit:masc ; appelé:masc
cauliflower.chou_fleur      noun         chou-fleur:masc:plural=choux-fleurs
clockwork.mecanisme_d_horlogerie noun         mécanisme d'horlogerie:masc:mass
demeanor.comportement       noun         comportement:masc:mass cost=1.5/0 ; attitude:fem:mass
downtime.temps_d_arret      noun         temps d'arrêt:masc:mass:time
linden.tilleul              noun         tilleul:masc
lupus.lupus                 noun         lupus:masc:mass
lymph.lymphe                noun         lymphe:fem:mass
palsy.paralysie             noun         paralysie:fem:mass
polka.polka                 noun         polka:fem
stiffness.raideur           noun         raideur:fem:mass ; rigidité:fem:mass
telly.tele                  noun         télé:fem
subsystem.sous_systeme      noun         sous-système:masc
consternation.consternation noun         consternation:fem:mass
gully.ravine                noun         ravine:fem
grille.grille               noun         grille:fem ; calandre:fem
balancing.equilibrage       noun         équilibrage:masc:mass
banning.interdiction        noun         interdiction:fem:mass
melting.thaw                noun         fonte:fem:mass ; fusion:fem:mass cost=1.5/0
messaging.messagerie        noun         messagerie:fem:mass
piglet.porcelet             noun         porcelet:masc
biographer.biographe        noun         biographe:either
cartoonist.dessinateur      noun         dessinateur:male ; dessinatrice:female ; caricaturiste:either
expropriation.expropriation noun         expropriation:fem
brainwashing.lavage_de_cerveau noun         lavage de cerveau:masc:mass
spindle.fuseau              noun         fuseau:masc ; broche:fem
whistler.siffleur           noun         siffleur:male ; siffleuse:female
archetype.archetype         noun         archétype:masc
octave.octave               noun         octave:fem
pothole.nid_de_poule        noun         nid-de-poule:masc:plural=nids-de-poule
aeronautics.aeronautique    noun         aéronautique:fem:mass
causation.causalite         noun         causalité:fem:mass
lube.lubrifiant             noun         lubrifiant:masc:mass
freighter.cargo             noun         cargo:masc
stampede.bousculade         noun         bousculade:fem ; ruée:fem
llama.lama                  noun         lama:masc
ogre.ogre                   noun         ogre:male ; ogresse:female
diarrhoea.diarrhee          noun         diarrhée:fem:mass
sociopath.sociopathe        noun         sociopathe:either
suffix.suffixe              noun         suffixe:masc
hilltop.sommet_de_colline   noun         sommet de colline:masc
foolishness.sottise         noun         sottise:fem:mass ; bêtise:fem:mass
backdoor.porte_derobee      noun         porte* dérobée*:fem
soloist.soliste             noun         soliste:either
freckle.tache_de_rousseur   noun         tache de rousseur:fem
disengagement.desengagement noun         désengagement:masc:mass
quart.quart_de_gallon       noun         quart de gallon:masc:measure
kimono.kimono               noun         kimono:masc
atrium.atrium               noun         atrium:masc
milkshake.milk_shake        noun         milk-shake:masc
bugger.bougre               noun         bougre:masc
stooge.larbin               noun         larbin:masc ; faire-valoir:masc:plural=faire-valoir
treachery.traitrise         noun         traîtrise:fem:mass ; trahison:fem:mass
standoff.bras_de_fer        noun         bras de fer:masc cost=-1.5/0 ; impasse:fem cost=4/0
peroxide.peroxyde           noun         peroxyde:masc:mass
householder.chef_de_menage  noun         chef de ménage:masc
kinship.parente             noun         parenté:fem:mass
penance.penitence           noun         pénitence:fem:mass
filibuster.obstruction_parlementaire noun         obstruction* parlementaire*:fem
crypt.crypte                noun         crypte:fem
by_product.result           noun         sous-produit:masc
hemicycle.hemicycle         noun         hémicycle:masc
south_west.sud_ouest        noun         sud-ouest:masc:mass
vertigo.vertige             noun         vertige:masc:mass
seniority.anciennete        noun         ancienneté:fem:mass
menopause.menopause         noun         ménopause:fem:mass
viscount.vicomte            noun         vicomte:masc
endgame.fin_de_partie       noun         fin de partie:fem
corset.corset               noun         corset:masc
astonishment.etonnement     noun         étonnement:masc:mass ; stupéfaction:fem:mass
linguist.linguiste          noun         linguiste:either
overlord.suzerain           noun         suzerain:masc
magnate.magnat              noun         magnat:masc
coolant.liquide_de_refroidissement noun         liquide de refroidissement:masc:mass
courtship.cour              noun         cour:fem:mass cost=4/0 ; parade* nuptiale*:fem:mass
gentry.petite_noblesse      noun         petite* noblesse*:fem:mass
oculus.oculus               noun         oculus:masc
sobriety.sobriete           noun         sobriété:fem:mass
swag.butin                  noun         butin:masc:mass
torus.tore                  noun         tore:masc
blob.masse_informe          noun         masse* informe*:fem ; goutte:fem
prong.dent                  noun         dent:fem cost=4/0
gulp.gorgee                 noun         gorgée:fem
dispatcher.repartiteur      noun         répartiteur:male ; répartitrice:female
expediency.opportunisme     noun         opportunisme:masc:mass ; opportunité:fem:mass cost=1.5/0
postmaster.receveur_des_postes noun         receveur des postes:masc
swastika.croix_gammee       noun         croix* gammée*:fem
hatchet.hachette            noun         hachette:fem
bobcat.lynx_roux            noun         lynx* roux*:masc
widget.widget               noun         widget:masc
sampler.echantillonneur     noun         échantillonneur:masc
winch.treuil                noun         treuil:masc
lilac.lilas                 noun         lilas:masc
placenta.placenta           noun         placenta:masc
poodle.caniche              noun         caniche:masc
insignia.insigne            noun         insigne:masc
altercation.altercation     noun         altercation:fem
novella.roman_court         noun         roman* court*:masc ; nouvelle:fem
setter.setter               noun         setter:masc
pacemaker.stimulateur_cardiaque noun         stimulateur* cardiaque*:masc ; pacemaker:masc
candlelight.lueur_des_bougies noun         lueur des bougies:fem:mass
yoghurt.yaourt              noun         yaourt:masc
cannibalism.cannibalisme    noun         cannibalisme:masc:mass
reticence.reticence         noun         réticence:fem:mass ; réserve:fem:mass cost=1.5/0
centerpiece.piece_maitresse noun         pièce* maîtresse*:fem
quail.caille                noun         caille:fem
magpie.pie                  noun         pie:fem
compendium.recueil          noun         recueil:masc
pusher.dealer               noun         dealer:masc
singleton.singleton         noun         singleton:masc
downer.rabat_joie           noun         rabat-joie:either:plural=rabat-joie
hearth.foyer                noun         foyer:masc cost=4/0 ; âtre:masc
shifter.levier_de_vitesse   noun         levier de vitesse:masc
prefect.prefet              noun         préfet:male ; préfète:female
anesthetic.anesthesique     noun         anesthésique:masc:mass
inhalation.inhalation       noun         inhalation:fem
amplification.amplification noun         amplification:fem:mass
cashmere.cachemire          noun         cachemire:masc:mass
degeneration.degenerescence noun         dégénérescence:fem:mass
kebab.kebab                 noun         kebab:masc ; brochette:fem
dud.rate                    noun         raté:masc
twister.tornade             noun         tornade:fem
popper.bouton_pression      noun         bouton-pression:masc:plural=boutons-pression
talon.serre                 noun         serre:fem
posturing.gesticulation     noun         gesticulation:fem:plural
capitulation.capitulation   noun         capitulation:fem
maggot.asticot              noun         asticot:masc
nobleman.noble              noun         noble:masc ; gentilhomme:masc:plural=gentilshommes
hobo.vagabond               noun         vagabond:male ; vagabonde:female
decibel.decibel             noun         décibel:masc:measure
ruble.rouble                noun         rouble:masc:measure
dispenser.distributeur      noun         distributeur:masc
exhortation.exhortation     noun         exhortation:fem
mortuary.morgue             noun         morgue:fem
sanctity.caractere_sacre    noun         caractère* sacré*:masc:mass ; sainteté:fem:mass
responsiveness.reactivite   noun         réactivité:fem:mass
lev.lev                     noun         lev:masc:measure
shrapnel.eclat_d_obus       noun         éclat d'obus:masc:plural
brooch.broche               noun         broche:fem
welder.soudeur              noun         soudeur:male ; soudeuse:female
chivalry.chevalerie         noun         chevalerie:fem:mass ; galanterie:fem:mass
tact.tact                   noun         tact:masc:mass
oligarch.oligarque          noun         oligarque:masc
bachelorette.celibataire    noun         célibataire:fem
bullion.lingot              noun         lingot:masc:plural
hydration.hydratation       noun         hydratation:fem:mass
infertility.infertilite     noun         infertilité:fem:mass ; stérilité:fem:mass
penitentiary.penitencier    noun         pénitencier:masc
samba.samba                 noun         samba:fem
turnpike.autoroute_a_peage  noun         autoroute à péage:fem
pus.pus                     noun         pus:masc:mass
rumbling.grondement         noun         grondement:masc
raincoat.impermeable        noun         imperméable:masc
bulwark.rempart             noun         rempart:masc
lowering.abaissement        noun         abaissement:masc:mass
widower.veuf                noun         veuf:masc
cantor.chantre              noun         chantre:masc
streetcar.tramway           noun         tramway:masc
haddock.eglefin             noun         églefin:masc
guidebook.guide             noun         guide:masc
antelope.antilope           noun         antilope:fem
swinger.echangiste          noun         échangiste:either
racketeer.racketteur        noun         racketteur:male ; racketteuse:female
placard.pancarte            noun         pancarte:fem
loner.solitaire             noun         solitaire:either
tasting.tasting             noun         dégustation:fem
rioter.emeutier             noun         émeutier:male ; émeutière:female
nightfall.tombee_de_la_nuit noun         tombée de la nuit:fem:mass:time
macaroni.macaroni           noun         macaroni:masc:plural
fission.fission             noun         fission:fem:mass
stench.puanteur             noun         puanteur:fem:mass
duplex.duplex               noun         duplex:masc
cadence.cadence             noun         cadence:fem
chameleon.cameleon          noun         caméléon:masc
beagle.beagle               noun         beagle:masc
hopelessness.desespoir      noun         désespoir:masc:mass
windfall.aubaine            noun         aubaine:fem:measure ; manne:fem:measure
drugstore.pharmacie         noun         pharmacie:fem
policyholder.assure         noun         assuré:male ; assurée:female
folio.folio                 noun         folio:masc
bailiff.huissier            noun         huissier:male ; huissière:female
originator.auteur           noun         auteur:masc cost=4/0 ; initiateur:male ; initiatrice:female
deluge.deluge               noun         déluge:masc
exclamation.exclamation     noun         exclamation:fem
apologist.apologiste        noun         apologiste:either
exhibitor.exposant          noun         exposant:male ; exposante:female
informatics.informatique    noun         informatique:fem:mass
contagion.contagion         noun         contagion:fem:mass
whit.brin                   noun         brin:masc
conductivity.conductivite   noun         conductivité:fem:mass
fondness.affection          noun         affection:fem (theme:pour?) ; penchant:masc (theme:pour?)
depopulation.depeuplement   noun         dépeuplement:masc:mass
instigation.instigation     noun         instigation:fem:mass
talisman.talisman           noun         talisman:masc
follicle.follicule          noun         follicule:masc
scarecrow.epouvantail       noun         épouvantail:masc
polygamy.polygamie          noun         polygamie:fem:mass
lancet.lancette             noun         lancette:fem
anemia.anemie               noun         anémie:fem:mass
hardness.durete             noun         dureté:fem:mass
palladium.palladium         noun         palladium:masc:mass
piazza.place                noun         place:fem cost=4/0
stardust.poussiere_d_etoiles noun         poussière d'étoiles:fem:mass
critter.bestiole            noun         bestiole:fem
footer.pied_de_page         noun         pied de page:masc
yak.yack                    noun         yack:masc
tithe.dime                  noun         dîme:fem:measure
salami.salami               noun         salami:masc:mass
statistician.statisticien   noun         statisticien:male ; statisticienne:female
mitten.moufle               noun         moufle:fem
thunderbolt.coup_de_tonnerre noun         coup de tonnerre:masc ; éclair:masc
tunic.tunique               noun         tunique:fem
analyzer.analyseur          noun         analyseur:masc
allele.allele               noun         allèle:masc
proviso.condition           noun         condition:fem cost=4/0 ; réserve:fem cost=1.5/0
harem.harem                 noun         harem:masc
politeness.politesse        noun         politesse:fem:mass
subcontinent.sous_continent noun         sous-continent:masc
branding.strategie_de_marque noun         stratégie de marque:fem:mass
seating.place_assise        noun         place* assise*:fem:plural
tenancy.location            noun         location:fem
platelet.plaquette          noun         plaquette:fem
ghoul.goule                 noun         goule:fem
dumpling.ravioli            noun         ravioli:masc ; boulette:fem
bloodline.lignee            noun         lignée:fem
boardroom.salle_du_conseil  noun         salle du conseil:fem
rescuer.sauveteur           noun         sauveteur:male ; sauveteuse:female ; secouriste:either
semblance.semblant          noun         semblant:masc
bogey.bogey                 noun         bogey:masc
embezzlement.detournement_de_fonds noun         détournement de fonds:masc:mass
catchphrase.slogan          noun         slogan:masc ; phrase fétiche:fem
invertebrate.invertebre     noun         invertébré:masc
eulogy.eloge_funebre        noun         éloge* funèbre*:masc ; éloge:masc
calligraphy.calligraphie    noun         calligraphie:fem:mass
headliner.tete_d_affiche    noun         tête d'affiche:fem
genotype.genotype           noun         génotype:masc
allergen.allergene          noun         allergène:masc:mass
aneurysm.anevrisme          noun         anévrisme:masc
florist.fleuriste           noun         fleuriste:either
ohm.ohm                     noun         ohm:masc:measure
ponytail.queue_de_cheval    noun         queue de cheval:fem
jumpsuit.combinaison        noun         combinaison:fem
railing.rambarde            noun         rambarde:fem ; balustrade:fem
seashore.bord_de_mer        noun         bord de mer:masc ; rivage:masc
lactose.lactose             noun         lactose:masc:mass
dowry.dot                   noun         dot:fem:measure
epilogue.epilogue           noun         épilogue:masc
flotation.flottaison        noun         flottaison:fem ; introduction en bourse:fem
abode.demeure               noun         demeure:fem
foreword.avant_propos       noun         avant-propos:masc
duality.dualite             noun         dualité:fem:mass
sledge.luge                 noun         luge:fem ; traîneau:masc
communicator.communicateur  noun         communicateur:male ; communicatrice:female ; communicant:male ; communicante:female
casserole.ragout            noun         ragoût:masc ; cocotte:fem
serology.serologie          noun         sérologie:fem:mass
hydroxychloroquine.hydroxychloroquine noun         hydroxychloroquine:fem:mass
underspend.sous_utilisation_des_credits noun         sous-utilisation des crédits:fem:measure
self_government.autonomie   noun         autonomie:fem:mass cost=1.5/0
paragon.modele              noun         modèle:masc cost=4/0 ; parangon:masc
autopilot.pilote_automatique noun         pilote* automatique*:masc:mass
blackjack.blackjack         noun         blackjack:masc:mass
bluegrass.bluegrass         noun         bluegrass:masc:mass
camo.camouflage             noun         camouflage:masc:mass
eyeliner.eye_liner          noun         eye-liner:masc:mass
laird.laird                 noun         laird:masc
manhood.virilite            noun         virilité:fem:mass ; âge d'homme:masc:mass
probate.homologation        noun         homologation:fem:mass
theta.theta                 noun         thêta:masc
toenail.ongle_d_orteil      noun         ongle d'orteil:masc
blinker.clignotant          noun         clignotant:masc ; œillère:fem
bylaw.reglement             noun         règlement:masc cost=1.5/0 ; arrêté:masc
heirloom.objet_de_famille   noun         objet de famille:masc
subculture.sous_culture     noun         sous-culture:fem
condor.condor               noun         condor:masc
jumble.fouillis             noun         fouillis:masc ; fatras:masc
livery.livree               noun         livrée:fem
catwalk.podium              noun         podium:masc cost=6.5/0 ; passerelle:fem
nappy.couche                noun         couche:fem cost=1.5/0
publicist.attache_de_presse noun         attaché de presse:masc
steamship.navire_a_vapeur   noun         navire à vapeur:masc
nib.plume                   noun         plume:fem
tourney.tournoi             noun         tournoi:masc cost=1.5/0
reassessment.reevaluation   noun         réévaluation:fem
domicile.domicile           noun         domicile:masc cost=1.5/0
commendation.eloge          noun         éloge:masc ; citation:fem
newlywed.jeune_marie        noun         jeune* marié*:masc
throng.foule                noun         foule:fem
perm.permanente             noun         permanente:fem
automaton.automate          noun         automate:masc
dermatologist.dermatologue  noun         dermatologue:either
parkland.espace_vert        noun         espace* vert*:masc:plural cost=1.5/0
issuing.emission            noun         émission:fem:mass ; délivrance:fem:mass
locking.verrouillage        noun         verrouillage:masc:mass
logging.exploitation_forestiere noun         exploitation* forestière*:fem:mass
logging.journalisation      noun         journalisation:fem:mass
accordion.accordeon         noun         accordéon:masc
workmanship.facture         noun         facture:fem:mass cost=4/0 ; qualité d'exécution:fem:mass
reflector.reflecteur        noun         réflecteur:masc
hock.jarret                 noun         jarret:masc
backwardness.retard         noun         retard:masc:mass cost=4/0 ; arriération:fem:mass
rabble.populace             noun         populace:fem ; racaille:fem
ump.arbitre                 noun         arbitre:either cost=4/0
misappropriation.detournement noun         détournement:masc:mass
bioethics.bioethique        noun         bioéthique:fem:mass
cocoon.cocon                noun         cocon:masc
separatism.separatisme      noun         séparatisme:masc:mass
brevity.brievete            noun         brièveté:fem:mass ; concision:fem:mass
defection.defection         noun         défection:fem
kilowatt.kilowatt           noun         kilowatt:masc:measure
sieve.tamis                 noun         tamis:masc ; passoire:fem
materialism.materialisme    noun         matérialisme:masc:mass
emir.emir                   noun         émir:masc
subclass.sous_classe        noun         sous-classe:fem
corral.enclos               noun         enclos:masc ; corral:masc
lasagna.lasagne             noun         lasagne:fem:plural
readership.lectorat         noun         lectorat:masc
patriarchy.patriarcat       noun         patriarcat:masc:mass
tungsten.tungstene          noun         tungstène:masc:mass
cookery.cuisine             noun         cuisine:fem:mass cost=1.5/0
femininity.feminite         noun         féminité:fem:mass
crucifix.crucifix           noun         crucifix:masc
aviator.aviateur            noun         aviateur:male ; aviatrice:female
nonviolence.non_violence    noun         non-violence:fem:mass
lifeblood.force_vitale      noun         force* vitale*:fem:mass
torturer.tortionnaire       noun         tortionnaire:either
modifier.modificateur       noun         modificateur:masc
ringer.sonnerie             noun         sonnerie:fem
snorkel.tuba                noun         tuba:masc
negation.negation           noun         négation:fem
manatee.lamantin            noun         lamantin:masc
vagueness.flou              noun         flou:masc:mass ; imprécision:fem:mass
inevitability.inevitabilite noun         inévitabilité:fem:mass ; fatalité:fem:mass
profanity.grossierete       noun         grossièreté:fem ; juron:masc
brine.saumure               noun         saumure:fem:mass
touchscreen.ecran_tactile   noun         écran* tactile*:masc
travesty.parodie            noun         parodie:fem ; simulacre:masc
progeny.progeniture         noun         progéniture:fem:mass ; descendance:fem:mass
authoritarianism.autoritarisme noun         autoritarisme:masc:mass
rainwater.eau_de_pluie      noun         eau de pluie:fem:mass
herbicide.herbicide         noun         herbicide:masc:mass
trapper.trappeur            noun         trappeur:male ; trappeuse:female
acupuncture.acupuncture     noun         acupuncture:fem:mass
hearsay.oui_dire            noun         ouï-dire:masc:mass:plural=ouï-dire
acetate.acetate             noun         acétate:masc:mass
corolla.corolle             noun         corolle:fem
goliath.geant               noun         géant:masc
impedance.impedance         noun         impédance:fem
juniper.genevrier           noun         genévrier:masc ; genièvre:masc
merchandising.merchandising noun         merchandising:masc:mass ; marchandisage:masc:mass
mucus.mucus                 noun         mucus:masc:mass
mulberry.murier             noun         mûrier:masc
pharmacology.pharmacologie  noun         pharmacologie:fem:mass
provost.prevot              noun         prévôt:masc ; doyen:male ; doyene:female
sax.saxo                    noun         saxo:masc
temperance.temperance       noun         tempérance:fem:mass
zenith.zenith               noun         zénith:masc ; apogée:masc
reorientation.reorientation noun         réorientation:fem
morbidity.morbidite         noun         morbidité:fem:mass
adage.adage                 noun         adage:masc
starling.etourneau          noun         étourneau:masc
creeper.plante_grimpante    noun         plante* grimpante*:fem
hideout.cachette            noun         cachette:fem ; planque:fem
polemic.polemique           noun         polémique:fem
haiku.haiku                 noun         haïku:masc
morgue.morgue               noun         morgue:fem
evaporation.evaporation     noun         évaporation:fem:mass
minivan.monospace           noun         monospace:masc
immunization.vaccination    noun         vaccination:fem ; immunisation:fem
counterpoint.contrepoint    noun         contrepoint:masc
cauldron.chaudron           noun         chaudron:masc
butte.butte                 noun         butte:fem
lass.jeune_fille            noun         jeune* fille*:fem cost=1.5/0
margarine.margarine         noun         margarine:fem:mass
sari.sari                   noun         sari:masc
toon.dessin_anime           noun         dessin* animé*:masc
endpoint.point_de_terminaison noun         extrémité:fem {software} cost=0.8/never
endpoint.point_de_terminaison noun         point de terminaison:masc ; extrémité:fem cost=7.5/0
timeliness.ponctualite      noun         ponctualité:fem:mass ; opportunité:fem:mass cost=1.5/0
encephalopathy.encephalopathie noun         encéphalopathie:fem
caper.capre                 noun         câpre:fem
outlier.valeur_aberrante    noun         valeur* aberrante*:fem ; cas à part:masc
dishonor.deshonneur         noun         déshonneur:masc:mass
stipend.allocation          noun         allocation:fem:measure ; bourse:fem:measure
insinuation.insinuation     noun         insinuation:fem
machination.machination     noun         machination:fem
spurt.poussee               noun         poussée:fem ; jet:masc
wren.troglodyte             noun         troglodyte:masc
amphibian.amphibien         noun         amphibien:masc
wiper.essuie_glace          noun         essuie-glace:masc
swindle.escroquerie         noun         escroquerie:fem
allegory.allegorie          noun         allégorie:fem
dizziness.vertige           noun         vertige:masc:plural ; étourdissement:masc:mass
polyester.polyester         noun         polyester:masc:mass
slalom.slalom               noun         slalom:masc
manganese.manganese         noun         manganèse:masc:mass
esquire.ecuyer              noun         écuyer:masc
bookkeeping.comptabilite    noun         comptabilité:fem:mass
onus.charge                 noun         charge:fem ; responsabilité:fem cost=4/0
nationalisation.nationalisation noun         nationalisation:fem
gavel.marteau               noun         marteau:masc
nymph.nymphe                noun         nymphe:fem
elaboration.elaboration     noun         élaboration:fem
disillusionment.desillusion noun         désillusion:fem:mass
loin.longe                  noun         longe:fem
holster.etui                noun         étui:masc
dimple.fossette             noun         fossette:fem
blemish.imperfection        noun         imperfection:fem ; tache:fem
musket.mousquet             noun         mousquet:masc
rafter.chevron              noun         chevron:masc
commie.coco                 noun         coco:either
hustler.arnaqueur           noun         arnaqueur:male ; arnaqueuse:female
tomography.tomographie      noun         tomographie:fem:mass
bourgeoisie.bourgeoisie     noun         bourgeoisie:fem
caliber.calibre             noun         calibre:masc:mass
actin.actine                noun         actine:fem:mass
bayou.bayou                 noun         bayou:masc
chastity.chastete           noun         chasteté:fem:mass
grouse.tetras               noun         tétras:masc
mohawk.crete                noun         crête:fem
pancreas.pancreas           noun         pancréas:masc
pasha.pacha                 noun         pacha:masc
sorcery.sorcellerie         noun         sorcellerie:fem:mass
spleen.rate                 noun         rate:fem
starlight.lumiere_des_etoiles noun         lumière des étoiles:fem:mass
micron.micron               noun         micron:masc:measure
straitjacket.camisole_de_force noun         camisole de force:fem ; carcan:masc ; camisole:fem
egoism.egoisme              noun         égoïsme:masc:mass
businesswoman.femme_d_affaires noun         femme d'affaires:fem
snout.museau                noun         museau:masc ; groin:masc
hairline.naissance_des_cheveux noun         naissance des cheveux:fem
cellulose.cellulose         noun         cellulose:fem:mass
deliverance.delivrance      noun         délivrance:fem:mass
serenade.serenade           noun         sérénade:fem
overhang.surplomb           noun         surplomb:masc
utterance.enonce            noun         énoncé:masc ; parole:fem
trapping.piegeage           noun         piégeage:masc:mass
bassoon.basson              noun         basson:masc
ecologist.ecologiste        noun         écologiste:either ; écologue:either
percentile.centile          noun         centile:masc ; percentile:masc
amulet.amulette             noun         amulette:fem
narcissist.narcissique      noun         narcissique:either
scaremonger.alarmiste       noun         alarmiste:either
fedora.chapeau_mou          noun         chapeau* mou*:masc ; borsalino:masc
damper.amortisseur          noun         amortisseur:masc
disuse.desuetude            noun         désuétude:fem:mass
upturn.reprise              noun         reprise:fem ; embellie:fem
bookie.bookmaker            noun         bookmaker:masc
pollination.pollinisation   noun         pollinisation:fem:mass
ethyl.ethyle                noun         éthyle:masc:mass
redeployment.redeploiement  noun         redéploiement:masc
markup.balisage             noun         balisage:masc:mass
markup.majoration           noun         majoration:fem:measure ; marge:fem:measure
earphone.ecouteur           noun         écouteur:masc
gulag.goulag                noun         goulag:masc
tatter.lambeau              noun         lambeau:masc
inhaler.inhalateur          noun         inhalateur:masc
stilt.echasse               noun         échasse:fem ; pilotis:masc
accumulator.accumulateur    noun         accumulateur:masc
intransigence.intransigeance noun         intransigeance:fem:mass
craftsmanship.savoir_faire  noun         savoir-faire:masc:mass ; artisanat:masc:mass
solstice.solstice           noun         solstice:masc:time
thermodynamics.thermodynamique noun         thermodynamique:fem:mass
gambit.manoeuvre            noun         manœuvre:fem cost=2.5/0 ; gambit:masc
bleep.bip                   noun         bip:masc
smudge.tache                noun         tache:fem ; bavure:fem
tramway.tramway             noun         tramway:masc
sailboat.voilier            noun         voilier:masc
creole.creole_l             noun         créole:masc:mass
fluency.aisance             noun         aisance:fem:mass ; fluidité:fem:mass
