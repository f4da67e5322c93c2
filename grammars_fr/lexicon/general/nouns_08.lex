# Nouns by the frequency of their English headword, from rank 10501.
steamboat.bateau_a_vapeur   noun         bateau à vapeur:masc
outcrop.affleurement        noun         affleurement:masc
decorator.decorateur        noun         décorateur:male ; décoratrice:female
stringer.pigiste            noun         pigiste:either
tryout.essai                noun         essai:masc cost=1.5/0
poacher.braconnier          noun         braconnier:male ; braconnière:female
receptacle.recipient        noun         récipient:masc ; réceptacle:masc
vapour.vapeur               noun         vapeur:fem:mass
rout.deroute                noun         déroute:fem
gasket.joint                noun         joint:masc
meteorologist.meteorologue  noun         météorologue:either
conundrum.casse_tete        noun         casse-tête:masc ; énigme:fem
check_up.medical            noun         bilan de santé:masc ; visite* médicale*:fem
technologist.technologue    noun         technologue:either
stalwart.pilier             noun         pilier:masc
chipotle.piment_chipotle    noun         piment chipotle:masc
concierge.concierge         noun         concierge:either
modernism.modernisme        noun         modernisme:masc:mass
viscosity.viscosite         noun         viscosité:fem:mass
wiz.as                      noun         as:masc
slowness.lenteur            noun         lenteur:fem:mass
azalea.azalee               noun         azalée:fem
loon.plongeon               noun         plongeon:masc ; huard:canadian:masc
nutritionist.nutritionniste noun         nutritionniste:either
pathfinder.eclaireur        noun         éclaireur:male ; éclaireuse:female ; pionnier:male ; pionnière:female
wanker.branleur             noun         branleur:male ; branleuse:female
infidel.infidele            noun         infidèle:either
ewe.brebis                  noun         brebis:fem
praesidium.presidium        noun         présidium:masc
unilateralism.unilateralisme noun         unilatéralisme:masc:mass
stringency.rigueur          noun         rigueur:fem:mass cost=2.5/0
leek.poireau                noun         poireau:masc
trinket.babiole             noun         babiole:fem ; bibelot:masc
dieter.personne_au_regime   noun         personne au régime:fem
epistle.epitre              noun         épître:fem
confidant.confident         noun         confident:male ; confidente:female
stairwell.cage_d_escalier   noun         cage d'escalier:fem
greed.cupidite              noun         cupidité:fem:mass ; avidité:fem:mass
positioning.positionnement  noun         positionnement:masc:mass cost=0.5/0
schooling.scolarite         noun         scolarité:fem:mass ; scolarisation:fem:mass
incapacity.incapacite       noun         incapacité:fem:mass cost=1.5/0
colliery.mine_de_charbon    noun         mine de charbon:fem ; houillère:fem
despot.despote              noun         despote:masc
thatch.chaume               noun         chaume:masc:mass
derivation.derivation       noun         dérivation:fem
businesspeople.gens_d_affaires noun         gens d'affaires:masc:plural
hummingbird.colibri         noun         colibri:masc
oscillator.oscillateur      noun         oscillateur:masc
gatherer.cueilleur          noun         cueilleur:male ; cueilleuse:female
roleplay.jeu_de_role        noun         jeu de rôle:masc
telecast.emission_de_television noun         émission de télévision:fem
polarity.polarite           noun         polarité:fem:mass
racetrack.circuit           noun         circuit:masc cost=1.5/0 ; hippodrome:masc
centurion.centurion         noun         centurion:masc
gait.demarche               noun         démarche:fem:mass cost=4/0 ; allure:fem:mass
leviathan.leviathan         noun         léviathan:masc
diaphragm.diaphragme        noun         diaphragme:masc
cursor.curseur              noun         curseur:masc
oddity.bizarrerie           noun         bizarrerie:fem ; curiosité:fem
kilt.kilt                   noun         kilt:masc
rudeness.impolitesse        noun         impolitesse:fem:mass ; grossièreté:fem:mass
dermatitis.dermatite        noun         dermatite:fem:mass
chum.copain                 noun         copain:male ; copine:female
braille.braille             noun         braille:masc:mass
feller.gars                 noun         gars:masc
militarism.militarisme      noun         militarisme:masc:mass
plankton.plancton           noun         plancton:masc:mass
willpower.volonte           noun         volonté:fem:mass
smog.smog                   noun         smog:masc:mass
acreage.superficie          noun         superficie:fem:mass
appetizer.entree            noun         entrée:fem cost=4/0 ; amuse-gueule:masc
anvil.enclume               noun         enclume:fem
bereavement.deuil           noun         deuil:masc
flattery.flatterie          noun         flatterie:fem:mass
futility.inutilite          noun         inutilité:fem:mass ; futilité:fem:mass
ejection.ejection           noun         éjection:fem cost=0.5/0 ; expulsion:fem
sphinx.sphinx               noun         sphinx:masc
detonation.detonation       noun         détonation:fem
carnation.oeillet           noun         œillet:masc
blackbird.merle             noun         merle:masc
adjutant.aide_de_camp       noun         aide de camp:masc ; adjudant:masc
armada.armada               noun         armada:fem
arousal.excitation          noun         excitation:fem:mass
artistry.talent_artistique  noun         talent* artistique*:masc:mass
condensation.condensation   noun         condensation:fem:mass
confluence.confluent        noun         confluent:masc ; confluence:fem
constipation.constipation   noun         constipation:fem:mass
footwork.jeu_de_jambes      noun         jeu de jambes:masc:mass
hickory.caryer              noun         caryer:masc
intoxication.ivresse        noun         ivresse:fem:mass ; intoxication:fem:mass
patsy.pigeon                noun         pigeon:masc ; bouc* émissaire*:masc
pedagogy.pedagogie          noun         pédagogie:fem:mass
tarot.tarot                 noun         tarot:masc:mass
liberator.liberateur        noun         libérateur:male ; libératrice:female
scrabble.scrabble           noun         Scrabble:masc:mass
realpolitik.realpolitik     noun         realpolitik:fem:mass
demagogue.demagogue         noun         démagogue:either
mobster.gangster            noun         gangster:masc ; mafieux:masc
tribulation.tribulation     noun         tribulation:fem
mangrove.mangrove           noun         mangrove:fem ; palétuvier:masc
gopher.spermophile          noun         spermophile:masc
demography.demographie      noun         démographie:fem:mass
osprey.balbuzard            noun         balbuzard:masc
hazelnut.noisette           noun         noisette:fem
scanning.numerisation       noun         numérisation:fem:mass ; balayage:masc:mass
surfing.sport               noun         surf:masc:mass
eagerness.empressement      noun         empressement:masc:mass (theme:à+inf?) ; ardeur:fem:mass (theme:à+inf?)
flange.bride                noun         bride:fem
poplar.peuplier             noun         peuplier:masc
peacetime.temps_de_paix     noun         temps de paix:masc:mass:time
defector.transfuge          noun         transfuge:either
underdevelopment.sous_developpement noun         sous-développement:masc:mass
tuning.reglage              noun         réglage:masc:mass ; accordage:masc:mass
cultivar.cultivar           noun         cultivar:masc
panelist.intervenant        noun         intervenant:male ; intervenante:female ; panéliste:either
abolitionist.abolitionniste noun         abolitionniste:either
levee.digue                 noun         digue:fem
multiplex.multiplexe        noun         multiplexe:masc
trove.tresor                noun         trésor:masc ; mine:fem
seaboard.littoral           noun         littoral:masc cost=1.5/0 ; côte:fem cost=1.5/0
coinage.monnaie             noun         monnaie:fem:mass:measure
furlong.furlong             noun         furlong:masc:measure
scoundrel.scelerat          noun         scélérat:male ; scélérate:female ; fripouille:fem
doghouse.niche              noun         niche:fem
thrower.lanceur             noun         lanceur:male ; lanceuse:female
silverware.argenterie       noun         argenterie:fem:mass ; couvert:masc:plural
gallows.potence             noun         potence:fem ; gibet:masc
taxonomy.taxonomie          noun         taxonomie:fem ; taxinomie:fem
whiting.merlan              noun         merlan:masc
octane.octane               noun         octane:masc:mass
toner.toner                 noun         toner:masc:mass
watermark.filigrane         noun         filigrane:masc
shoemaker.cordonnier        noun         cordonnier:male ; cordonnière:female
monogram.monogramme         noun         monogramme:masc
indebtedness.endettement    noun         endettement:masc:mass
hooliganism.hooliganisme    noun         hooliganisme:masc:mass
schooner.goelette           noun         goélette:fem
archangel.archange          noun         archange:masc
opportunist.opportuniste    noun         opportuniste:either
antler.bois                 noun         bois:masc cost=4/0
reshuffle.remaniement       noun         remaniement:masc
septum.septum               noun         septum:masc ; cloison:fem
baccalaureate.baccalaureat  noun         baccalauréat:masc
buyback.rachat              noun         rachat:masc
paladin.paladin             noun         paladin:masc
scrapbook.album             noun         album:masc cost=4/0
leaver.sortant              noun         sortant:male ; sortante:female
fairway.fairway             noun         fairway:masc
agitator.agitateur          noun         agitateur:male ; agitatrice:female
hyena.hyene                 noun         hyène:fem
beret.beret                 noun         béret:masc
adoration.adoration         noun         adoration:fem:mass
cyclops.cyclope             noun         cyclope:masc
gurney.brancard             noun         brancard:masc
hickey.sucon                noun         suçon:masc
immunology.immunologie      noun         immunologie:fem:mass
mantis.mante                noun         mante:fem
midsummer.plein_ete         noun         plein* été*:masc:mass:time
outfield.champ_exterieur    noun         champ* extérieur*:masc
porridge.porridge           noun         porridge:masc:mass ; bouillie:fem:mass
roundtable.table_ronde      noun         table* ronde*:fem
synchronization.synchronisation noun         synchronisation:fem:mass
monstrosity.monstruosite    noun         monstruosité:fem
stabbing.agression_au_couteau noun         agression au couteau:fem
jailbreak.evasion           noun         évasion:fem
headband.bandeau            noun         bandeau:masc ; serre-tête:masc
decisiveness.esprit_de_decision noun         esprit de décision:masc:mass ; fermeté:fem:mass
genomics.genomique          noun         génomique:fem:mass
internment.internement      noun         internement:masc:mass
hotbed.foyer                noun         foyer:masc cost=4/0
illegality.illegalite       noun         illégalité:fem:mass
urbanisation.urbanisation   noun         urbanisation:fem:mass
fixer.fixeur                noun         fixeur:male ; fixeuse:female ; intermédiaire:either
eggplant.aubergine          noun         aubergine:fem
indemnity.indemnite         noun         indemnité:fem:measure
turntable.platine           noun         platine:fem ; tourne-disque:masc
quip.boutade                noun         boutade:fem
mailing.envoi               noun         envoi:masc ; publipostage:masc
fitter.monteur              noun         monteur:male ; monteuse:female ; ajusteur:male ; ajusteuse:female
seer.voyant                 noun         voyant:male ; voyante:female ; devin:masc
rebuilding.reconstruction   noun         reconstruction:fem:mass
slowing.ralentissement      noun         ralentissement:masc:mass
drunkard.ivrogne            noun         ivrogne:either
watercourse.cours_d_eau     noun         cours d'eau:masc
tabernacle.tabernacle       noun         tabernacle:masc
mountaineer.alpiniste       noun         alpiniste:either
commoner.roturier           noun         roturier:male ; roturière:female
propellant.propergol        noun         propergol:masc:mass ; gaz* propulseur*:masc:mass
boarder.pensionnaire        noun         pensionnaire:either ; interne:either
botanist.botaniste          noun         botaniste:either
ionization.ionisation       noun         ionisation:fem:mass
subversion.subversion       noun         subversion:fem:mass
mailman.facteur             noun         facteur:masc cost=4/0
propeller.helice            noun         hélice:fem
cybercrime.cybercriminalite noun         cybercriminalité:fem:mass
carnivore.carnivore         noun         carnivore:masc
chino.chino                 noun         chino:masc
eczema.eczema               noun         eczéma:masc:mass
dexterity.dexterite         noun         dextérité:fem:mass
postcode.code_postal        noun         code* postal*:masc
dike.digue                  noun         digue:fem
typist.dactylo              noun         dactylo:either
pretension.pretention       noun         prétention:fem
unfairness.injustice        noun         injustice:fem:mass
neutrino.neutrino           noun         neutrino:masc:mass
scruple.scrupule            noun         scrupule:masc
renunciation.renonciation   noun         renonciation:fem ; renoncement:masc
jetty.jetee                 noun         jetée:fem
consumerism.consumerisme    noun         consumérisme:masc:mass
methadone.methadone         noun         méthadone:fem:mass
fatherland.patrie           noun         patrie:fem
sledgehammer.masse          noun         masse:fem cost=4/0
resuscitation.reanimation   noun         réanimation:fem:mass
citizenry.citoyen           noun         citoyen:masc:plural cost=1.5/0
wraith.spectre              noun         spectre:masc
turnip.navet                noun         navet:masc
pita.pain_pita              noun         pain pita:masc
captor.ravisseur            noun         ravisseur:male ; ravisseuse:female
stomachache.mal_de_ventre   noun         mal de ventre:masc ; mal d'estomac:masc
denunciation.denonciation   noun         dénonciation:fem
punctuality.ponctualite     noun         ponctualité:fem:mass
cob.epi                     noun         épi:masc
permutation.permutation     noun         permutation:fem
augmentation.augmentation   noun         augmentation:fem cost=4/0
fastball.balle_rapide       noun         balle* rapide*:fem
headshot.portrait           noun         portrait:masc cost=1.5/0
acoustics.sound             noun         acoustique:fem:mass:singular
actuality.realite           noun         réalité:fem cost=1.5/0
clit.clito                  noun         clito:masc
craziness.folie             noun         folie:fem:mass cost=1.5/0
dory.doris                  noun         doris:masc
epoxy.epoxy                 noun         époxy:masc:mass
jerky.viande_sechee         noun         viande* séchée*:fem:mass
lexicon.lexique             noun         lexique:masc
marguerite.marguerite       noun         marguerite:fem
medusa.meduse               noun         méduse:fem
mozzarella.mozzarella       noun         mozzarella:fem:mass
namesake.homonyme           noun         homonyme:either
pinball.flipper             noun         flipper:masc:mass
purgatory.purgatoire        noun         purgatoire:masc:mass
sterilization.sterilisation noun         stérilisation:fem:mass
syphilis.syphilis           noun         syphilis:fem:mass
tabletop.dessus_de_table    noun         dessus de table:masc
outfielder.voltigeur        noun         voltigeur:male ; voltigeuse:female ; joueur de champ extérieur:masc
assemblage.assemblage       noun         assemblage:masc
delinquency.delinquance     noun         délinquance:fem:mass
freedman.affranchi          noun         affranchi:masc
betterment.amelioration     noun         amélioration:fem:mass cost=1.5/0
duress.contrainte           noun         contrainte:fem:mass
soot.suie                   noun         suie:fem:mass
depositor.deposant          noun         déposant:male ; déposante:female
scion.descendant            noun         descendant:male ; descendante:female ; rejeton:masc
takedown.retrait            noun         retrait:masc cost=1.5/0 ; démantèlement:masc
violator.contrevenant       noun         contrevenant:male ; contrevenante:female
gelatine.gelatine           noun         gélatine:fem:mass
krone.couronne              noun         couronne:fem:measure
duchy.duche                 noun         duché:masc
woodworking.travail_du_bois noun         travail du bois:masc:mass ; menuiserie:fem:mass
whiplash.coup_du_lapin      noun         coup du lapin:masc:mass
moniker.surnom              noun         surnom:masc cost=2.5/0
aloe.aloes                  noun         aloès:masc
tiara.diademe               noun         diadème:masc
colossus.colosse            noun         colosse:masc
hertz.hertz                 noun         hertz:masc:measure
schoolteacher.instituteur   noun         instituteur:male ; institutrice:female ; enseignant:male ; enseignante:female
flak.critique               noun         critique:fem:plural cost=4/0
impala.impala               noun         impala:masc
selectivity.selectivite     noun         sélectivité:fem:mass
exchanger.echangeur         noun         échangeur:masc
retriever.retriever         noun         retriever:masc
sliver.eclat                noun         éclat:masc ; lamelle:fem
synapse.synapse             noun         synapse:fem
corticosteroid.corticosteroide noun         corticostéroïde:masc:mass ; corticoïde:masc:mass
bod.corps                   noun         corps:masc cost=4/0
encampment.campement        noun         campement:masc
memento.souvenir            noun         souvenir:masc cost=1.5/0
overseer.surveillant        noun         surveillant:male ; surveillante:female ; contremaître:masc
thruster.propulseur         noun         propulseur:masc
matron.matrone              noun         matrone:fem ; infirmière en chef:fem
concealment.dissimulation   noun         dissimulation:fem:mass
apostasy.apostasie          noun         apostasie:fem:mass
dearth.penurie              noun         pénurie:fem ; manque:masc cost=1.5/0
ruff.collerette             noun         collerette:fem
diamondback.crotale         noun         crotale:masc
inferiority.inferiorite     noun         infériorité:fem:mass
recombination.recombinaison noun         recombinaison:fem:mass
self_confidence.assurance   noun         confiance en soi:fem:mass
self_criticism.autocritique noun         autocritique:fem:mass
ill_treatment.mauvais_traitement noun         mauvais* traitement*:masc:plural
thoroughbred.pur_sang       noun         pur-sang:masc:plural=pur-sang
juxtaposition.juxtaposition noun         juxtaposition:fem
centrifuge.centrifugeuse    noun         centrifugeuse:fem
scone.scone                 noun         scone:masc
gripe.grief                 noun         grief:masc
guerilla.guerillero         noun         guérillero:masc
worksheet.feuille_de_travail noun         feuille de travail:fem ; feuille de calcul:fem
musing.reflexion            noun         réflexion:fem cost=1.5/0 ; rêverie:fem
pulley.poulie               noun         poulie:fem
neoliberalism.neoliberalisme noun         néolibéralisme:masc:mass
deformity.difformite        noun         difformité:fem ; malformation:fem
neurotransmitter.neurotransmetteur noun         neurotransmetteur:masc:mass
obscenity.obscenite         noun         obscénité:fem
melodrama.melodrame         noun         mélodrame:masc
bib.bavoir                  noun         bavoir:masc ; dossard:masc
swatch.echantillon          noun         échantillon:masc
buzzword.mot_a_la_mode      noun         mot à la mode:masc
snapper.vivaneau            noun         vivaneau:masc
cynic.cynique               noun         cynique:either
lacquer.laque               noun         laque:fem:mass
pecan.noix_de_pecan         noun         noix de pécan:fem
doorknob.poignee_de_porte   noun         poignée de porte:fem
overtone.connotation        noun         connotation:fem ; accent:masc
cardiologist.cardiologue    noun         cardiologue:either
charade.mascarade           noun         mascarade:fem ; comédie:fem cost=1.5/0
alimony.pension_alimentaire noun         pension* alimentaire*:fem:mass:measure
angelica.angelique          noun         angélique:fem:mass
atonement.expiation         noun         expiation:fem:mass
blackness.noirceur          noun         noirceur:fem:mass
bollocks.connerie           noun         connerie:fem:plural
boyhood.enfance             noun         enfance:fem:mass:time cost=1.5/0
crucifixion.crucifixion     noun         crucifixion:fem
foyer.hall                  noun         hall:masc ; foyer:masc
fuselage.fuselage           noun         fuselage:masc
heyday.apogee               noun         apogée:masc:time ; âge d'or:masc:time
mitochondrion.mitochondrie  noun         mitochondrie:fem
netball.netball             noun         netball:masc:mass
peppermint.menthe_poivree   noun         menthe* poivrée*:fem:mass
piety.piete                 noun         piété:fem:mass
shiv.surin                  noun         surin:masc
stardom.celebrite           noun         célébrité:fem:mass
zigzag.zigzag               noun         zigzag:masc
kingpin.caid                noun         caïd:masc ; baron:masc
musketeer.mousquetaire      noun         mousquetaire:masc
sop.concession              noun         concession:fem
dugout.abri                 noun         abri:masc ; banc de touche:masc
tensor.tenseur              noun         tenseur:masc
warlock.sorcier             noun         sorcier:masc
mutton.mouton               noun         mouton:masc:mass
sepsis.septicemie           noun         septicémie:fem:mass ; sepsis:masc:mass
cutlery.couvert             noun         couvert:masc:plural
enmity.inimitie             noun         inimitié:fem:mass ; hostilité:fem:mass
usability.facilite_d_utilisation noun         facilité d'utilisation:fem:mass ; ergonomie:fem:mass
counterterrorism.lutte_antiterroriste noun         lutte* antiterroriste*:fem:mass ; contre-terrorisme:masc:mass
amalgam.amalgame            noun         amalgame:masc:mass
tuner.tuner                 noun         tuner:masc ; accordeur:masc
tenement.immeuble_de_rapport noun         immeuble de rapport:masc
mourning.grief              noun         deuil:masc:mass
preaching.predication       noun         prédication:fem:mass
scheduling.planification    noun         planification:fem:mass ; ordonnancement:masc:mass
sewing.couture              noun         couture:fem:mass
foetus.foetus               noun         fœtus:masc
basalt.basalte              noun         basalte:masc:mass
pomegranate.grenade         noun         grenade:fem
swathe.bande                noun         bande:fem cost=1.5/0 ; pan:masc
foal.poulain                noun         poulain:masc
luster.eclat                noun         éclat:masc:mass ; lustre:masc:mass
fennel.fenouil              noun         fenouil:masc:mass
scrooge.grippe_sou          noun         grippe-sou:masc ; avare:either
atrophy.atrophie            noun         atrophie:fem:mass
bushel.boisseau             noun         boisseau:masc:measure
ineffectiveness.inefficacite noun         inefficacité:fem:mass
magus.mage                  noun         mage:masc
perfectionist.perfectionniste noun         perfectionniste:either
smokescreen.ecran_de_fumee  noun         écran de fumée:masc
locator.localisateur        noun         localisateur:masc
cleaver.couperet            noun         couperet:masc ; hachoir:masc
metastasis.metastase        noun         métastase:fem
vamp.vamp                   noun         vamp:fem
capillary.capillaire        noun         capillaire:masc
patriarchate.patriarcat     noun         patriarcat:masc
scorecard.carte_de_score    noun         carte de score:fem ; tableau de bord:masc
repellent.repulsif          noun         répulsif:masc:mass
inflection.inflexion        noun         inflexion:fem ; flexion:fem
abrasion.ecorchure          noun         écorchure:fem ; abrasion:fem
sputnik.spoutnik            noun         spoutnik:masc
impoverishment.appauvrissement noun         appauvrissement:masc:mass
gaol.prison                 noun         prison:fem cost=4/0 ; geôle:fem
subjectivity.subjectivite   noun         subjectivité:fem:mass
premonition.premonition     noun         prémonition:fem ; pressentiment:masc
walrus.morse                noun         morse:masc
shoelace.lacet              noun         lacet:masc
epicenter.epicentre         noun         épicentre:masc
guillotine.guillotine       noun         guillotine:fem
individualism.individualisme noun         individualisme:masc:mass
overdraft.decouvert         noun         découvert:masc:measure
assessor.evaluateur         noun         évaluateur:male ; évaluatrice:female
gnu.gnou                    noun         gnou:masc
swami.swami                 noun         swami:masc
penicillin.penicilline      noun         pénicilline:fem:mass
nutmeg.noix_de_muscade      noun         noix de muscade:fem:mass ; muscade:fem:mass
acquittal.acquittement      noun         acquittement:masc
emulation.emulation         noun         émulation:fem:mass
pleading.supplication       noun         supplication:fem ; plaidoirie:fem
bleacher.gradin             noun         gradin:masc
eccentricity.excentricite   noun         excentricité:fem:mass
remoteness.eloignement      noun         éloignement:masc:mass
speeding.offence            noun         excès de vitesse:masc:mass
swelling.lump               noun         gonflement:masc ; enflure:fem
bumblebee.bourdon           noun         bourdon:masc
dumping.trade               noun         dumping:masc:mass
gardening.activity          noun         jardinage:masc:mass
go_ahead.permission         noun         feu* vert*:masc
graffiti.art                noun         graffiti:masc:plural ; tag:masc:plural
catering.food               noun         restauration:fem:mass
vomiting.symptom            noun         vomissement:masc:plural
spin_off.result             noun         retombée:fem ; produit* dérivé*:masc
plumbing.pipes              noun         plomberie:fem:mass
pixie.lutin                 noun         lutin:masc
x_ray.image                 noun         radiographie:fem ; radio:fem
fencing.sport               noun         escrime:fem:mass
shears.tool                 noun         cisaille:fem:plural
pop_up.window               noun         fenêtre* contextuelle*:fem ; pop-up:masc ; fenêtre* surgissante*:fem
smuggling.traffic           noun         contrebande:fem:mass
self_esteem.worth           noun         estime de soi:fem:mass
goods.merchandise           noun         marchandise:fem:plural ; bien:masc:plural ; produit:masc:plural cost=1.5/0
works.construction          noun         travail:masc:plural
member_of_the_european_parliament.mep noun         député* européen*:masc ; eurodéputé:male ; eurodéputée:female
things.belongings           noun         affaire:fem:plural cost=2/0 ; effet* personnel*:masc:plural
great_grandfather.kin       noun         arrière-grand-père:masc
great_grandmother.kin       noun         arrière-grand-mère:fem
policy_maker.person         noun         décideur:masc ; responsable* politique*:either
talks.negotiation           noun         pourparlers:masc:plural (theme:sur?) ; négociation:fem:plural (theme:sur?) cost=1.5/0 ; discussion:fem:plural (theme:sur?) cost=1.5/0
user_name.login             noun         nom d'utilisateur:masc
words.speech                noun         parole:fem:plural ; propos:masc:plural
terms.conditions            noun         condition:fem:plural cost=1.5/0 ; modalité:fem:plural
minutes.record              noun         procès-verbal:masc:singular:plural=procès-verbaux
trade_off.compromise        noun         compromis:masc
shorts.garment              noun         short:masc:singular
dues.fee                    noun         cotisation:fem:plural:measure
semi_final.match            noun         demi-finale:fem
quarter_final.match         noun         quart de finale:masc
media.press                 noun         média:masc:plural
papers.documents            noun         papier:masc:plural
grown_up.adult              noun         adulte:either cost=1.5/0 ; grande* personne*:fem
arms.weapons                noun         arme:fem:plural cost=1.5/0 ; armement:masc:plural
essentials.basics           noun         essentiel:masc:singular
fundamentals.basics         noun         base:fem:plural cost=1.5/0 ; fondamentaux:masc:plural
close_up.shot               noun         gros* plan*:masc
falls.water                 noun         chute:fem:plural cost=1.5/0
accounts.books              noun         compte:masc:plural cost=1.5/0 ; comptabilité:fem:singular
winnings.money              noun         gain:masc:plural:measure
carry_on.luggage            noun         bagage à main:masc
supplies.stock              noun         fourniture:fem:plural ; provision:fem:plural
damages.compensation        noun         dommages-intérêts:masc:plural:measure
contents.inside             noun         contenu:masc:singular
directions.instructions     noun         indication:fem:plural ; instruction:fem:plural
provisions.food             noun         provision:fem:plural ; vivres:masc:plural
credits.film                noun         générique:masc:singular
duties.tasks                noun         fonction:fem:plural cost=1.5/0
spirits.alcohol             noun         spiritueux:masc:plural
spirits.mood                noun         moral:masc:singular
glasses.spectacles          noun         lunette:fem:plural
bags.luggage                noun         bagage:masc:plural
woods.forest                noun         bois:masc:plural cost=1.5/0 ; forêt:fem:singular cost=1.5/0
quotes.marks                noun         guillemet:masc:plural
manners.politeness          noun         manière:fem:plural cost=4/0
customs.border              noun         douane:fem:singular
surroundings.area           noun         environs:masc:plural ; environnement:masc:singular cost=1.5/0 ; alentours:masc:plural
hiring.recruiting           noun         embauche:fem:mass ; recrutement:masc:mass
proceeds.income             noun         recette:fem:plural:measure ; produit:masc:singular:measure cost=4/0
proceedings.law             noun         procédure:fem:singular ; poursuite:fem:plural cost=1.5/0
fees.professional           noun         honoraires:masc:plural:measure
non_smoker.smoker           noun         non-fumeur:male ; non-fumeuse:female
non_proliferation.arms      noun         non-prolifération:fem:mass
self_portrait.art           noun         autoportrait:masc
push_up.exercise            noun         pompe:fem
overalls.garment            noun         salopette:fem:singular ; bleu de travail:masc:singular
doubles.tennis              noun         double:masc:singular
cross_examination.law       noun         contre-interrogatoire:masc
highlights.sport            noun         résumé:masc:singular ; meilleur* moment*:masc:plural
hosting.web                 noun         hébergement:masc:mass {software} cost=0/never
hosting.web                 noun         hébergement:masc:mass cost=7.5/0
foundations.building        noun         fondation:fem:plural
warm_up.exercise            noun         échauffement:masc
president_elect.future      noun         président* élu*:male ; présidente* élue*:female
kick_off.start_n            noun         coup d'envoi:masc
masses.people               noun         masse:fem:plural cost=1.5/0
anti_semitism.prefix        noun         antisémitisme:masc:mass
quarters.lodging            noun         quartier:masc:plural cost=1.5/0 ; logement:masc:singular
statistics.science          noun         statistique:fem:mass (theme:sur?)
proceedings.conference      noun         acte:masc:plural cost=1.5/0 ; compte* rendu*:masc:singular
preparations.arrangements   noun         préparatif:masc:plural
odds.chances                noun         chance:fem:plural
folks.people                noun         gens:masc:plural cost=1.5/0
congratulations.praise      noun         félicitation:fem:plural
dozens.many                 noun         dizaine:fem:plural:measure
sme.business                noun         PME:fem:plural=PME
labeling.marking            noun         étiquetage:masc:mass
liabilities.debts           noun         passif:masc:singular:measure
possessions.goods           noun         bien:masc:plural
graphics.images             noun         graphisme:masc:plural ; graphique:masc:plural
fries.chips                 noun         frite:fem:plural
ngo.organization            noun         ONG:fem:plural=ONG
lyrics.song                 noun         parole:fem:plural
runner_up.second            noun         finaliste:either
drums.kit                   noun         batterie:fem:singular
wings.theatre               noun         coulisse:fem:plural
t_shirt.garment             noun         tee-shirt:masc ; t-shirt:masc
briefs.underwear            noun         slip:masc:singular
rapids.river                noun         rapide:masc:plural
valuables.goods             noun         objet de valeur:masc:plural
ratings.tv                  noun         audience:fem:singular
mix_up.confusion            noun         confusion:fem ; malentendu:masc
consulting.advice           noun         conseil:masc:mass
morals.ethics               noun         morale:fem:singular cost=1.5/0 ; mœurs:fem:plural
instructions.manual         noun         mode d'emploi:masc:singular
cost_effectiveness.value    noun         rentabilité:fem:mass
humanities.studies          noun         sciences humaines:fem:plural ; lettre:fem:plural cost=4/0
diamonds.cards              noun         carreau:masc:singular
dishes.crockery             noun         vaisselle:fem:singular
cease_fire.truce            noun         cessez-le-feu:masc:plural=cessez-le-feu
bangs.hair                  noun         frange:fem:singular
hops.plant                  noun         houblon:masc:singular
preliminaries.start         noun         préliminaire:masc:plural
nerves.anxiety              noun         trac:masc:singular
opt_out.exemption           noun         dérogation:fem ; clause d'exemption:fem
lobbying.pressure           noun         lobbying:masc:mass
playoffs.series             noun         séries éliminatoires:fem:plural ; play-off:masc:plural
sympathies.condolences      noun         condoléances:fem:plural
hacking.computer            noun         piratage:masc:mass
shades.sunglasses           noun         lunettes de soleil:fem:plural
measurements.body           noun         mensuration:fem:plural ; dimension:fem:plural
confines.limits             noun         limite:fem:plural cost=1.5/0 ; confins:masc:plural
premises.building           noun         local:masc:plural
stairs.staircase            noun         escalier:masc:singular ; escalier:masc:plural
receipts.income             noun         recette:fem:plural:measure
dealings.relations          noun         relation:fem:plural ; transaction:fem:plural
groceries.food              noun         course:fem:plural cost=4/0 ; provision:fem:plural
gmo.organism                noun         OGM:masc:plural=OGM
doping.sport                noun         dopage:masc:mass
braces.teeth                noun         appareil* dentaire*:masc:singular
roaming.phone               noun         itinérance:fem:mass
headphones.audio            noun         casque:masc:singular {software} cost=0/never
headphones.audio            noun         casque:masc:singular cost=2.5/0 ; écouteur:masc:plural
credentials.login           noun         identifiant:masc:plural ; information d'identification:fem:plural
credentials.qualifications  noun         référence:fem:plural cost=1.5/0 ; qualification:fem:plural
reinforcements.troops       noun         renfort:masc:plural
demographics.data           noun         donnée* démographique*:fem:plural ; démographie:fem:singular
vocals.singing              noun         chant:masc:singular ; voix:fem:plural cost=1.5/0
spoils.loot                 noun         butin:masc:singular
trunks.swimwear             noun         maillot de bain:masc:singular
boxers.underwear            noun         caleçon:masc:singular ; boxer:masc:singular
sunglasses.eyewear          noun         lunettes de soleil:fem:plural
turk.person                 noun         Turc:male ; Turque:female
attache.diplomat            noun         attaché:male ; attachée:female
nondiscrimination.principle noun         non-discrimination:fem:mass
serb.person                 noun         Serbe:either
kurd.person                 noun         Kurde:either
signalling.act              noun         signalisation:fem:mass
crossroads.junction         noun         carrefour:masc ; croisée des chemins:fem
directorate_general.department noun         direction* générale*:fem
clipper.tool                noun         tondeuse:fem:singular
breastfeeding.act           noun         allaitement:masc:mass
panties.underwear           noun         culotte:fem:singular
feedingstuff.feed           noun         aliment pour animaux:masc
overcrowding.state          noun         surpopulation:fem:mass ; surpeuplement:masc:mass
furnishing.furniture        noun         ameublement:masc:singular ; mobilier:masc:singular
oat.grain                   noun         avoine:fem:mass:singular
overfishing.act             noun         surpêche:fem:mass
eurobond.finance            noun         euro-obligation:fem:measure
spectacles.glasses          noun         lunette:fem:plural
hives.rash                  noun         urticaire:fem:singular
midterm.election            noun         élection de mi-mandat:fem:plural
checkers.game               noun         dame:fem:plural
antics.pitrerie             noun         pitrerie:fem:plural ; frasque:fem:plural
shingles.zona               noun         zona:masc:mass
binoculars.jumelle          noun         jumelle:fem:plural
leggings.legging            noun         legging:masc:singular
billiards.billard           noun         billard:masc:mass
cheerleading.cheerleading   noun         cheerleading:masc:mass
trivia.anecdote             noun         anecdote:fem:plural ; futilité:fem:plural
cover_up.concealment        noun         dissimulation:fem
looting.plunder             noun         pillage:masc:mass
gall_bladder.organ          noun         vésicule* biliaire*:fem
rowing.sport                noun         aviron:masc:mass
mother_in_law.kin           noun         belle-mère:fem:plural=belles-mères
brother_in_law.kin          noun         beau-frère:masc:plural=beaux-frères
merry_go_round.ride         noun         manège:masc
check_in.registration       noun         enregistrement:masc cost=1.5/0
militarization.act          noun         militarisation:fem:mass
moped.cyclomoteur           noun         cyclomoteur:masc
add_on.software             noun         module* complémentaire*:masc ; extension:fem cost=0.5/0
soul_searching.reflection   noun         introspection:fem:mass ; examen de conscience:masc:mass
front_runner.leader         noun         favori:male ; favorite:female
quaestor.official           noun         questeur:masc
self_respect.dignity        noun         respect de soi:masc:mass ; amour-propre:masc:mass
sightseeing.tourisme        noun         tourisme:masc:mass cost=1.5/0 ; visite* touristique*:fem:mass
son_in_law.kin              noun         gendre:masc ; beau-fils:masc:plural=beaux-fils
half_sister.kin             noun         demi-sœur:fem
self_defense.law            noun         légitime défense:fem:mass ; autodéfense:fem:mass
half_time.interval          noun         mi-temps:fem:time
half_brother.kin            noun         demi-frère:masc
daughter_in_law.relative    noun         belle-fille:fem:plural=belles-filles
father_in_law.kin           noun         beau-père:masc:plural=beaux-pères
sister_in_law.relative      noun         belle-sœur:fem:plural=belles-sœurs
rip_off.scam                noun         arnaque:fem
hit_and_run.offense         noun         délit de fuite:masc
plug_in.extension           noun         module d'extension:masc ; plugin:masc ; greffon:masc
passer_by.person            noun         passant:male ; passante:female
hide_and_seek.game          noun         cache-cache:masc:mass
self_control.restraint      noun         maîtrise de soi:fem:mass ; sang-froid:masc:mass
break_in.burglary           noun         cambriolage:masc ; effraction:fem
flip_flop.sandal            noun         tong:fem cost=4/0
follow_up.monitoring        noun         suivi:masc cost=0.5/0
updating.mise_a_jour        noun         mise à jour:fem:mass
opacity.opacite             noun         opacité:fem:mass
fractal.fractale            noun         fractale:fem
