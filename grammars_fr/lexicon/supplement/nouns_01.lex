# Nouns found missing by French frequency lists and by word alignment.
coronavirus.virus           noun         coronavirus:masc
config.settings             noun         config:fem
verity.truth                noun         vérité:fem
stat.figure                 noun         statistique:fem cost=0.5/0 ; stat:fem
diff.software               noun         diff:masc
worktree.git                noun         arbre de travail:masc
bitmap.image                noun         bitmap:masc ; image* matricielle*:fem
app.software                noun         application:fem ; appli:fem
disklabel.disk              noun         étiquette de disque:fem
pathspec.git                noun         spécificateur de chemin:masc
reflog.git                  noun         journal de références:masc
packfile.git                noun         fichier paquet:masc
timezone.zone               noun         fuseau* horaire*:masc:time
drawable.graphics           noun         élément* graphique*:masc
pathname.path               noun         nom de chemin:masc
carter.driver               noun         charretier:masc
exec.manager                noun         cadre:either cost=4/0
cooper.barrel_maker         noun         tonnelier:masc
warren.rabbits              noun         garenne:fem
sanitizer.disinfectant      noun         désinfectant:masc:mass
par.golf                    noun         par:masc:mass
perry.drink                 noun         poiré:masc:mass
caret.cursor                noun         curseur:masc cost=0.5/0 ; caret:masc
colormap.palette            noun         palette de couleurs:fem
turner.lathe                noun         tourneur:masc
remote.control              noun         télécommande:fem
workday.day                 noun         journée de travail:fem:time ; jour* ouvrable*:masc:time
subpattern.regex            noun         sous-motif:masc
denuclearization.act        noun         dénucléarisation:fem:mass
shortness.brevity           noun         brièveté:fem:mass
shortness_of_breath.symptom noun         essoufflement:masc:mass
mountpoint.disk             noun         point de montage:masc
hart.deer                   noun         cerf:masc
spool.reel                  noun         bobine:fem
pajamas.garment             noun         pyjama:masc:singular
credential.login            noun         identifiant:masc cost=0.5/0 ; justificatif:masc
specifier.software          noun         spécificateur:masc
switcher.selector           noun         sélecteur:masc ; commutateur:masc
nonce.crypto                noun         nonce:masc
dithering.image             noun         tramage:masc:mass
runtime.execution           noun         environnement d'exécution:masc ; temps d'exécution:masc
subthread.mail              noun         sous-fil:masc
acquis.eu                   noun         acquis:masc
acquis_communautaire.eu     noun         acquis* communautaire*:masc
drake.duck                  noun         canard* mâle*:masc
stylus.pen                  noun         stylet:masc
dodger.evader               noun         fraudeur:male ; fraudeuse:female
cox.rowing                  noun         barreur:male ; barreuse:female
chooser.selector            noun         sélecteur:masc
nova.star                   noun         nova:fem
backlight.screen            noun         rétroéclairage:masc
charset.encoding            noun         jeu de caractères:masc
multicast.network           noun         multidiffusion:fem:mass
statusbar.ui                noun         barre d'état:fem
yang.principle              noun         yang:masc:mass
lopinavir.drug              noun         lopinavir:masc:mass
remdesivir.drug             noun         remdésivir:masc:mass
ritonavir.drug              noun         ritonavir:masc:mass
enlistment.army             noun         enrôlement:masc:mass
carillon.bells              noun         carillon:masc
parenting.raising           noun         parentalité:fem:mass ; éducation des enfants:fem:mass
valentine.card              noun         carte de Saint-Valentin:fem
freeman.person              noun         homme* libre*:masc
breaker.circuit             noun         disjoncteur:masc
pager.beeper                noun         bipeur:masc ; téléavertisseur:masc
histogram.chart             noun         histogramme:masc
selfie.photo                noun         selfie:masc
brink.edge                  noun         bord:masc cost=1.5/0
supplicant.person           noun         suppliant:male ; suppliante:female
committer.git               noun         validateur:masc
newsgroup.forum             noun         groupe de discussion:masc
reinstallation.software     noun         réinstallation:fem
wakeup.waking               noun         réveil:masc
ml.unit                     noun         ml:masc:measure:plural=ml
hyphen.mark                 noun         trait d'union:masc ; tiret:masc
expectancy.expectation      noun         espérance:fem:mass cost=1.5/0 ; attente:fem:mass
mojito.drink                noun         mojito:masc
sputum.phlegm               noun         expectoration:fem:plural ; crachat:masc:mass
meanness.nastiness          noun         méchanceté:fem:mass ; mesquinerie:fem:mass
decoder.device              noun         décodeur:masc
enteritis.disease           noun         entérite:fem:mass
nucleocapsid.virus          noun         nucléocapside:fem:mass
riches.wealth               noun         richesse:fem:plural:measure
introspection.self          noun         introspection:fem:mass
invocation.call             noun         invocation:fem
scalar.value                noun         scalaire:masc
aperitif.drink              noun         apéritif:masc ; apéro:masc
special.dish                noun         plat du jour:masc
special.broadcast           noun         émission* spéciale*:fem
caipirinha.drink            noun         caïpirinha:fem
intubation.medical          noun         intubation:fem:mass
autocomplete.feature        noun         saisie* automatique*:fem:mass ; autocomplétion:fem:mass
chroma.color                noun         chrominance:fem:mass
angiotensin.hormone         noun         angiotensine:fem:mass
stein.mug                   noun         chope:fem
renewables.energy           noun         énergie* renouvelable*:fem:plural
dell.valley                 noun         vallon:masc
twenties.decade             noun         années vingt:fem:plural:time
thirties.decade             noun         années trente:fem:plural:time
forties.decade              noun         années quarante:fem:plural:time
fifties.decade              noun         années cinquante:fem:plural:time
sixties.decade              noun         années soixante:fem:plural:time
seventies.decade            noun         années soixante-dix:fem:plural:time
eighties.decade             noun         années quatre-vingt:fem:plural:time
nineties.decade             noun         années quatre-vingt-dix:fem:plural:time
changer.device              noun         changeur:masc
spline.curve                noun         spline:fem
handwashing.hygiene         noun         lavage des mains:masc:mass
diabetes_mellitus.disease   noun         diabète* sucré*:masc:mass
polyprotein.molecule        noun         polyprotéine:fem:mass
positive.point              noun         point* positif*:masc
rouge.makeup                noun         fard à joues:masc:mass
coworker.colleague          noun         collègue:either
hacksaw.tool                noun         scie à métaux:fem
vestry.church               noun         sacristie:fem
interferon.protein          noun         interféron:masc:mass
basename.file               noun         nom de base:masc
hardlink.file               noun         lien* physique*:masc cost=0.5/0
markdown.price              noun         démarque:fem
menubar.ui                  noun         barre de menus:fem
mimetype.type               noun         type MIME:masc
preimage.math               noun         préimage:fem
sty.pigs                    noun         porcherie:fem
unison.music                noun         unisson:masc:mass
juncture.point              noun         moment:masc:time cost=4/0
homology.similarity         noun         homologie:fem:mass
ante.stake                  noun         mise:fem:measure cost=4/0
pa.father                   noun         papa:masc
homewear.clothes            noun         vêtement d'intérieur:masc:plural
spillover.effect            noun         retombée:fem ; débordement:masc
micro_organism.microbe      noun         micro-organisme:masc
civet.animal                noun         civette:fem
pneumocyte.cell             noun         pneumocyte:masc
barker.fair                 noun         bonimenteur:masc
emoticon.symbol             noun         émoticône:fem
specifics.details           noun         détail:masc:plural cost=1.5/0
gastroenteritis.disease     noun         gastro-entérite:fem:mass
emulsion.mix                noun         émulsion:fem:mass
visual.image                noun         visuel:masc
mailer.software             noun         logiciel de messagerie:masc
kanji.character             noun         kanji:masc
no_brainer.obvious          noun         évidence:fem
dyspnea.symptom             noun         dyspnée:fem:mass
ribavirin.drug              noun         ribavirine:fem:mass
virion.virus                noun         virion:masc:mass
semicolon.mark              noun         point-virgule:masc:plural=points-virgules
stencil.template            noun         pochoir:masc
headway.progress_2          noun         progrès:masc:plural
divider.separator           noun         séparateur:masc cost=0.5/0
typescript.text             noun         tapuscrit:masc
sawyer.worker               noun         scieur:masc
mahjong.game                noun         mah-jong:masc:mass
bootstrap.startup           noun         amorçage:masc cost=0.5/0
prude.person                noun         prude:either
glycoprotein.molecule       noun         glycoprotéine:fem:mass
ma.mother                   noun         maman:fem
glob.lump                   noun         goutte:fem:mass
decompression.act           noun         décompression:fem:mass
signer.signatory            noun         signataire:either
gamut.range                 noun         gamme:fem cost=0.5/0
luminosity.light            noun         luminosité:fem:mass cost=0.5/0
triage.sorting              noun         triage:masc:mass ; tri:masc:mass
brethren.brothers           noun         frère:masc:plural cost=4/0
interpolation.math          noun         interpolation:fem:mass
midpoint.middle             noun         point* médian*:masc ; milieu:masc
monies.funds                noun         fonds:masc:plural:measure
worksite.place              noun         chantier:masc cost=1.5/0 ; lieu de travail:masc
drivel.nonsense             noun         baliverne:fem:plural
aftershock.quake            noun         réplique:fem cost=4/0
pre_dependency.software     noun         pré-dépendance:fem
collation.sorting           noun         classement:masc cost=1.5/0
mains.power                 noun         secteur:masc:singular cost=4/0
crag.rock                   noun         rocher* escarpé*:masc
alma_mater.school           noun         alma mater:fem
oboe.instrument             noun         hautbois:masc
hindsight.view              noun         recul:masc:mass
nay.vote                    noun         voix contre:fem
virologist.person           noun         virologue:either
futon.bed                   noun         futon:masc
riser.step                  noun         contremarche:fem
oxygenation.medical         noun         oxygénation:fem:mass
checkerboard.board          noun         damier:masc
radiograph.xray             noun         radiographie:fem
tit_for_tat.retaliation     noun         représailles:fem:plural
takings.receipts            noun         recette:fem:plural:measure
dirk.dagger                 noun         poignard:masc
collier.miner               noun         mineur de charbon:masc
manga.comic                 noun         manga:masc
tablecloth.cloth            noun         nappe:fem
double_decker.bus           noun         bus à impériale:masc
hydrant.fire                noun         bouche d'incendie:fem
usher.attendant             noun         placeur:male ; placeuse:female ; huissier:masc
nastiness.malice            noun         méchanceté:fem:mass
couture.fashion             noun         haute couture:fem:mass
earthworm.animal            noun         ver de terre:masc ; lombric:masc
emollient.cream             noun         émollient:masc:mass
deduplication.data          noun         déduplication:fem:mass
fuzziness.blur              noun         flou:masc:mass cost=0.5/0
aminotransferase.enzyme     noun         aminotransférase:fem:mass
benzalkonium.chemical       noun         benzalkonium:masc:mass
bronchiolitis.disease       noun         bronchiolite:fem:mass
chlorhexidine.chemical      noun         chlorhexidine:fem:mass
exudate.fluid               noun         exsudat:masc:mass
favipiravir.drug            noun         favipiravir:masc:mass
infectiousness.quality      noun         contagiosité:fem:mass
umifenovir.drug             noun         umifénovir:masc:mass
addressbook.contacts        noun         carnet d'adresses:masc cost=0.5/0
backspace.key               noun         retour arrière:masc
blocksize.size              noun         taille de bloc:fem cost=0.5/0
colorspace.color            noun         espace* colorimétrique*:masc
datagram.network            noun         datagramme:masc
demultiplexer.device        noun         démultiplexeur:masc
enumerator.software         noun         énumérateur:masc
keybinding.shortcut         noun         raccourci clavier:masc
quantifier.logic            noun         quantificateur:masc
reachability.access         noun         accessibilité:fem:mass
readahead.disk              noun         lecture* anticipée*:fem:mass
superproject.git            noun         superprojet:masc
independent.person          noun         indépendant:male ; indépendante:female
parasol.shade               noun         ombrelle:fem ; parasol:masc
bevel.edge                  noun         biseau:masc
still.photo                 noun         image* fixe*:fem
wristwatch.watch            noun         montre-bracelet:fem:plural=montres-bracelets
lolly.sweet                 noun         sucette:fem
tightness.chest             noun         oppression:fem:mass cost=1.5/0 ; raideur:fem:mass
solubility.chemistry        noun         solubilité:fem:mass
surfactant.chemical         noun         tensioactif:masc:mass
workaholic.person           noun         bourreau de travail:masc
oiler.ship                  noun         pétrolier* ravitailleur*:masc
sinker.weight               noun         lest:masc
kph.unit                    noun         km/h:masc:measure:plural="km/h"
patrolman.police            noun         patrouilleur:masc
piggy.pig                   noun         petit* cochon*:masc
stapler.tool                noun         agrafeuse:fem
deselection.act             noun         désélection:fem
homeware.goods              noun         article de maison:masc:plural
raffia.fiber                noun         raphia:masc:mass
vesicle.biology             noun         vésicule:fem
boating.leisure             noun         navigation de plaisance:fem:mass
progressive.person          noun         progressiste:either
cognac.drink                noun         cognac:masc:mass
foie_gras.food              noun         foie* gras*:masc:mass
renationalisation.act       noun         renationalisation:fem:mass
infatuation.passion         noun         engouement:masc ; béguin:masc
bob.haircut                 noun         coupe au carré:fem
overreaction.excess         noun         réaction* excessive*:fem
pizzeria.restaurant         noun         pizzeria:fem
antiviral.drug              noun         antiviral:masc:mass
pathogenesis.medical        noun         pathogenèse:fem:mass
vantage_point.view          noun         point d'observation:masc ; point de vue:masc cost=1.5/0
lettering.letters           noun         lettrage:masc:mass
fifth.fraction              noun         cinquième:masc:measure
tenth.fraction              noun         dixième:masc:measure
millionth.fraction          noun         millionième:masc:measure
kerning.type                noun         crénage:masc:mass
cytoplasm.cell              noun         cytoplasme:masc:mass
headphone.audio             noun         écouteur:masc
grange.farm                 noun         ferme:fem cost=1.5/0
pom_pom.ball                noun         pompon:masc
genealogist.person          noun         généalogiste:either
epidemiologist.person       noun         épidémiologiste:either
doorman.person              noun         portier:masc
quitter.person              noun         dégonflé:male ; dégonflée:female
acetaminophen.drug          noun         paracétamol:masc:mass ; acétaminophène:canadian:masc:mass
polypropylene.plastic       noun         polypropylène:masc:mass
chit_chat.talk              noun         bavardage:masc:mass
audiobook.book              noun         livre* audio:masc
shoehorn.tool               noun         chausse-pied:masc
megaphone.device            noun         mégaphone:masc
suspender.strap             noun         bretelle:fem
mulled_wine.drink           noun         vin* chaud*:masc:mass
guinea.coin                 noun         guinée:fem:measure
serine.amino                noun         sérine:fem:mass
heparin.drug                noun         héparine:fem:mass
glycerin.chemical           noun         glycérine:fem:mass
troublemaker.person         noun         fauteur de troubles:masc
all_nighter.night           noun         nuit* blanche*:fem
corkscrew.tool              noun         tire-bouchon:masc
prophylaxis.medical         noun         prophylaxie:fem:mass
etiology.cause              noun         étiologie:fem:mass
missy.girl                  noun         demoiselle:fem
bream.fish                  noun         brème:fem ; dorade:fem
radiography.xray            noun         radiographie:fem:mass
subfamily.taxon             noun         sous-famille:fem
catnip.plant                noun         herbe à chat:fem:mass
rota.schedule               noun         tableau de service:masc
ill.evil                    noun         mal:masc
hypoxia.medical             noun         hypoxie:fem:mass
facemask.mask               noun         masque:masc
immunosuppressant.drug      noun         immunosuppresseur:masc:mass
rhinovirus.virus            noun         rhinovirus:masc
defecation.act              noun         défécation:fem:mass
handrail.rail               noun         main* courante*:fem ; rampe:fem
softness.quality            noun         douceur:fem:mass
impostor.fraud              noun         imposteur:masc
cannula.tube                noun         canule:fem
southpaw.lefty              noun         gaucher:male ; gauchère:female
toothpick.stick             noun         cure-dent:masc
employability.job           noun         employabilité:fem:mass
homeroom.class              noun         salle de classe:fem
contraption.device          noun         engin:masc
radicalism.politics         noun         radicalisme:masc:mass
idleness.state              noun         oisiveté:fem:mass
peritonitis.disease         noun         péritonite:fem:mass
particulars.details         noun         détail:masc:plural cost=1.5/0
smith.metal                 noun         forgeron:masc
hibernation.sleep           noun         hibernation:fem:mass
grenadine.syrup             noun         grenadine:fem:mass
gander.goose                noun         jars:masc
ticketing.sales             noun         billetterie:fem:mass
adenovirus.virus            noun         adénovirus:masc
suntan.skin                 noun         bronzage:masc
coder.programmer            noun         codeur:male ; codeuse:female
thud.sound                  noun         bruit* sourd*:masc
stub.ticket                 noun         talon:masc ; souche:fem
splitter.device             noun         répartiteur:masc ; séparateur:masc
scaffold.execution          noun         échafaud:masc
shyness.quality             noun         timidité:fem:mass
intercom.device             noun         interphone:masc
stave.music                 noun         portée:fem cost=4/0
grouch.person               noun         râleur:male ; râleuse:female
lightness.weight            noun         légèreté:fem:mass
evacuee.person              noun         évacué:male ; évacuée:female
litany.list                 noun         litanie:fem
infectivity.quality         noun         infectiosité:fem:mass
bookkeeper.person           noun         comptable:either
lightbulb.lamp              noun         ampoule:fem
co_rapporteur.person        noun         corapporteur:male ; corapporteure:female
tetanus.disease             noun         tétanos:masc:mass
misprint.error              noun         coquille:fem ; faute d'impression:fem
counterweight.balance       noun         contrepoids:masc
macaroon.cake               noun         macaron:masc
racketeering.crime          noun         racket:masc:mass
awning.canopy               noun         auvent:masc ; store:masc
reintegration.act           noun         réinsertion:fem:mass ; réintégration:fem:mass
innocent.person             noun         innocent:male ; innocente:female
marksman.shooter            noun         tireur d'élite:masc
plebiscite.vote             noun         plébiscite:masc
equalizer.goal              noun         égalisation:fem ; but* égalisateur*:masc
equalizer.audio             noun         égaliseur:masc
hotshot.person              noun         crack:masc
frankness.quality           noun         franchise:fem:mass
underestimation.act         noun         sous-estimation:fem
heuristic.method            noun         heuristique:fem
magnification.optics        noun         grossissement:masc:mass ; agrandissement:masc:mass cost=0/3.5
micro_credit.loan           noun         microcrédit:masc:mass:measure
aggregator.software         noun         agrégateur:masc
keyhole.lock                noun         trou de serrure:masc
tux.suit                    noun         smoking:masc
radiotherapy.medical        noun         radiothérapie:fem:mass
aspartate.chemical          noun         aspartate:masc:mass
azithromycin.drug           noun         azithromycine:fem:mass
bilayer.membrane            noun         bicouche:fem:mass
comorbidity.medical         noun         comorbidité:fem
endocytosis.cell            noun         endocytose:fem:mass
exoribonuclease.enzyme      noun         exoribonucléase:fem:mass
gluconate.chemical          noun         gluconate:masc:mass
humectant.chemical          noun         humectant:masc:mass
hypoxemia.medical           noun         hypoxémie:fem:mass
inflammasome.biology        noun         inflammasome:masc:mass
isopropanol.chemical        noun         isopropanol:masc:mass
kilobase.unit               noun         kilobase:fem:measure
micrograph.image            noun         micrographie:fem
edema.swelling              noun         œdème:masc:mass
osteonecrosis.disease       noun         ostéonécrose:fem:mass
peptidase.enzyme            noun         peptidase:fem:mass
phagocytosis.cell           noun         phagocytose:fem:mass
replicase.enzyme            noun         réplicase:fem:mass
sequela.effect              noun         séquelle:fem
tocilizumab.drug            noun         tocilizumab:masc:mass
transcriptase.enzyme        noun         transcriptase:fem:mass
triclosan.chemical          noun         triclosan:masc:mass
tropism.biology             noun         tropisme:masc:mass
tine.prong                  noun         dent:fem cost=4/0
suppressor.agent            noun         suppresseur:masc
additionality.eu            noun         additionnalité:fem:mass
leghold_trap.trap           noun         piège à mâchoires:masc
miter.hat                   noun         mitre:fem
nourishment.food            noun         nourriture:fem:mass cost=1.5/0
locksmith.person            noun         serrurier:masc
mumps.disease               noun         oreillons:masc:plural
hubris.pride                noun         orgueil:masc:mass ; démesure:fem:mass
greening.ecology            noun         verdissement:masc:mass ; écologisation:fem:mass
candor.frankness            noun         franchise:fem:mass
breakage.damage             noun         casse:fem:mass cost=4/0 ; rupture:fem:mass cost=1.5/0
distaste.dislike            noun         dégoût:masc:mass (theme:pour?) ; aversion:fem:mass (theme:pour?)
reallocation.act            noun         réaffectation:fem
luminary.person             noun         sommité:fem
co_legislator.eu            noun         colégislateur:masc
upsurge.rise                noun         recrudescence:fem (theme:de?)
lavatory.toilet             noun         toilettes:fem:plural
crowbar.tool                noun         pied-de-biche:masc:plural=pieds-de-biche
ontology.philosophy         noun         ontologie:fem
congresswoman.person        noun         députée:fem ; membre du Congrès:fem
tradesman.person            noun         artisan:masc ; commerçant:masc
blimp.airship               noun         dirigeable:masc
tirade.speech               noun         diatribe:fem ; tirade:fem
macrophage.cell             noun         macrophage:masc
ancients.people             noun         ancien:masc:plural
regionalisation.act         noun         régionalisation:fem:mass
deadbeat.person             noun         bon à rien:masc
slob.person                 noun         souillon:either
redirection.act             noun         redirection:fem ; réorientation:fem
coursework.study            noun         travail de cours:masc:plural
yaw.motion                  noun         lacet:masc:mass
shipbuilder.company         noun         constructeur* naval*:masc
scalpel.knife               noun         scalpel:masc ; bistouri:masc
archeologist.person         noun         archéologue:either
doodad.thing                noun         bidule:masc
salesgirl.person            noun         vendeuse:fem
triathlon.sport             noun         triathlon:masc
rationalization.act         noun         rationalisation:fem:mass
wombat.animal               noun         wombat:masc
tiredness.state             noun         fatigue:fem:mass
eucalyptus.tree             noun         eucalyptus:masc
furlough.leave              noun         chômage* partiel*:masc:mass ; permission:fem:mass
guile.cunning               noun         ruse:fem:mass
apoptosis.cell              noun         apoptose:fem:mass
camaraderie.friendship      noun         camaraderie:fem:mass
maturation.process          noun         maturation:fem:mass
undertone.hint              noun         nuance:fem:mass ; sous-entendu:masc:mass
remittance.money            noun         envoi de fonds:masc:measure ; versement:masc:measure
robustness.quality          noun         robustesse:fem:mass
clemency.mercy              noun         clémence:fem:mass
indignity.humiliation       noun         humiliation:fem ; affront:masc
hitchhiker.person           noun         auto-stoppeur:male ; auto-stoppeuse:female
copycat.person              noun         imitateur:male ; imitatrice:female ; copieur:male ; copieuse:female
co_existence.state          noun         coexistence:fem:mass
lumberjack.person           noun         bûcheron:male ; bûcheronne:female
nettle.plant                noun         ortie:fem
borderland.region           noun         région* frontalière*:fem
airship.craft               noun         dirigeable:masc
magnetism.force             noun         magnétisme:masc:mass
procrastination.delay       noun         procrastination:fem:mass
gallantry.courage           noun         bravoure:fem:mass
gallantry.courtesy          noun         galanterie:fem:mass
floorboard.plank            noun         latte de plancher:fem
handicraft.craft            noun         artisanat:masc
international.player        noun         international:male ; internationale:female cost=2.5/0
camembert.cheese            noun         camembert:masc:mass
camomile.plant              noun         camomille:fem:mass
frangipane.food             noun         frangipane:fem:mass
frisbee.toy                 noun         frisbee:masc
sous_chef.cook              noun         sous-chef:either
verrine.dish                noun         verrine:fem
caterer.person              noun         traiteur:masc
conservationist.person      noun         défenseur de l'environnement:masc
salvo.volley                noun         salve:fem
crock.pot                   noun         pot en terre:masc
daybreak.dawn               noun         aube:fem:mass:time ; lever du jour:masc:mass:time
newsstand.kiosk             noun         kiosque à journaux:masc
fructose.sugar              noun         fructose:masc:mass
delirium.state              noun         délire:masc:mass
cleverness.quality          noun         intelligence:fem:mass ; habileté:fem:mass
connoisseur.person          noun         connaisseur:male ; connaisseuse:female
genitalia.body              noun         organe* génital*:masc:plural
imbecile.person             noun         imbécile:either
oligopoly.market            noun         oligopole:masc
omelette.dish               noun         omelette:fem
pistachio.nut               noun         pistache:fem
epithet.word                noun         épithète:fem
speckle.spot                noun         moucheture:fem:mass
photosynthesis.plant        noun         photosynthèse:fem:mass
corned_beef.meat            noun         corned-beef:masc:mass
laxative.drug               noun         laxatif:masc:mass
gridlock.impasse            noun         blocage:masc:mass ; embouteillage:masc:mass
metaphysics.philosophy      noun         métaphysique:fem:mass
tinge.hint                  noun         pointe:fem:mass ; teinte:fem:mass
clamor.noise                noun         clameur:fem
jester.fool                 noun         bouffon:masc
fissure.crack               noun         fissure:fem
ruckus.noise                noun         grabuge:masc ; chahut:masc
gaffe.blunder               noun         gaffe:fem
normalcy.state              noun         normalité:fem:mass
thoroughfare.road           noun         artère:fem
gourd.plant                 noun         calebasse:fem ; courge:fem
flanker.rugby               noun         troisième ligne aile:masc
intermission.break          noun         entracte:masc:time
addendum.addition           noun         addendum:masc ; addenda:masc
superstructure.structure    noun         superstructure:fem
buccaneer.pirate            noun         boucanier:masc
baboon.animal               noun         babouin:masc
eco_labelling.label         noun         étiquetage* écologique*:masc:mass
pigmeat.pork                noun         viande* porcine*:fem:mass
raison_d_etre.purpose       noun         raison d'être:fem
superstate.state            noun         super-État:masc
confessional.booth          noun         confessionnal:masc
narcissism.quality          noun         narcissisme:masc:mass
denier.person               noun         négationniste:either
supercomputer.machine       noun         superordinateur:masc ; supercalculateur:masc
thrombosis.disease          noun         thrombose:fem:mass
irritant.substance          noun         irritant:masc:mass
inlay.decoration            noun         incrustation:fem
prosthesis.limb             noun         prothèse:fem
airflow.air                 noun         flux d'air:masc:mass
archdiocese.church          noun         archidiocèse:masc
basilica.church             noun         basilique:fem
cornerback.player           noun         demi de coin:masc
crossfire.shots             noun         tir* croisé*:masc:plural
harrow.tool                 noun         herse:fem
jive.talk                   noun         baratin:masc:mass
psychoanalysis.therapy      noun         psychanalyse:fem:mass
sexton.church               noun         sacristain:masc
skewer.stick                noun         brochette:fem
skillet.pan                 noun         poêle:fem
tundra.land                 noun         toundra:fem:mass
vane.weather                noun         girouette:fem
viceroy.ruler               noun         vice-roi:masc
sauerkraut.food             noun         choucroute:fem:mass
dryness.quality             noun         sécheresse:fem:mass
visor.shield                noun         visière:fem
trepidation.fear            noun         appréhension:fem:mass
sleepover.party             noun         soirée pyjama:fem
alpaca.animal               noun         alpaga:masc
pepperoni.food              noun         pepperoni:masc:mass
saucepan.pan                noun         casserole:fem
ukulele.instrument          noun         ukulélé:masc
inexperience.lack           noun         inexpérience:fem:mass
fink.informer               noun         mouchard:masc
sympathizer.supporter       noun         sympathisant:male ; sympathisante:female
tarp.sheet                  noun         bâche:fem
islet.island                noun         îlot:masc
cutout.shape                noun         découpe:fem
dramatist.writer            noun         dramaturge:either
substation.power            noun         sous-station:fem ; poste* électrique*:masc
injector.device             noun         injecteur:masc
microprocessor.chip         noun         microprocesseur:masc
clang.sound                 noun         bruit* métallique*:masc
historiography.history      noun         historiographie:fem:mass
banishment.exile            noun         bannissement:masc:mass
ibuprofen.drug              noun         ibuprofène:masc:mass
stingray.fish               noun         raie* pastenague*:fem
propagandist.person         noun         propagandiste:either
pheromone.chemical          noun         phéromone:fem:mass
friendliness.quality        noun         gentillesse:fem:mass ; convivialité:fem:mass
turban.hat                  noun         turban:masc
apnea.breath                noun         apnée:fem:mass
wristband.band              noun         bracelet:masc
machinist.worker            noun         machiniste:either
retrial.law                 noun         nouveau* procès*:masc
cardiology.medicine         noun         cardiologie:fem:mass
circuitry.circuits          noun         circuit:masc:plural cost=1.5/0
comptroller.official        noun         contrôleur:male ; contrôleuse:female
heiress.person              noun         héritière:fem
mysticism.belief            noun         mysticisme:masc:mass
penchant.liking             noun         penchant:masc (theme:pour?)
revue.show                  noun         revue:fem cost=4/0
thyme.herb                  noun         thym:masc:mass
shiner.eye                  noun         œil au beurre noir:masc
scab.wound                  noun         croûte:fem
crepe.pancake               noun         crêpe:fem
beanie.hat                  noun         bonnet:masc
lactate.chemical            noun         lactate:masc:mass
deafness.state              noun         surdité:fem:mass
agonist.drug                noun         agoniste:masc:mass
denture.teeth               noun         dentier:masc ; prothèse* dentaire*:fem
liqueur.drink               noun         liqueur:fem
artiste.performer           noun         artiste:either cost=1.5/0
rainstorm.weather           noun         pluie* torrentielle*:fem
jeweler.person              noun         bijoutier:male ; bijoutière:female ; joaillier:male ; joaillière:female
storefront.shop             noun         devanture:fem ; vitrine:fem
geyser.spring               noun         geyser:masc
subtree.data                noun         sous-arbre:masc ; sous-arborescence:fem
repeater.device             noun         répéteur:masc
fullness.state              noun         plénitude:fem:mass
remediation.cleanup         noun         assainissement:masc:mass ; remédiation:fem:mass
sext.message                noun         sexto:masc
altruism.quality            noun         altruisme:masc:mass
aqueduct.structure          noun         aqueduc:masc
ascot.tie                   noun         lavallière:fem
biceps.muscle               noun         biceps:masc
brill.fish                  noun         barbue:fem
clipper.tool_2              noun         tondeuse:fem
cremation.funeral           noun         crémation:fem:mass ; incinération:fem:mass
fuzz.down                   noun         duvet:masc:mass
gout.disease                noun         goutte:fem:mass
jest.joke                   noun         plaisanterie:fem
lambda.letter               noun         lambda:masc
libido.desire               noun         libido:fem
lynx.animal                 noun         lynx:masc
nave.church                 noun         nef:fem
requiem.mass                noun         requiem:masc
slough.swamp                noun         bourbier:masc
yakuza.gangster             noun         yakuza:masc
storeroom.room              noun         réserve:fem cost=1.5/0 ; débarras:masc
wilds.wilderness            noun         contrée* sauvage*:fem:plural
castaway.person             noun         naufragé:male ; naufragée:female
barbershop.shop             noun         salon de coiffure:masc
rosewood.wood               noun         palissandre:masc:mass ; bois de rose:masc:mass
taxon.biology               noun         taxon:masc
jackal.animal               noun         chacal:masc:plural=chacals
passageway.corridor         noun         passage:masc cost=1.5/0 ; couloir:masc
afterthought.idea           noun         réflexion après coup:fem
possum.animal               noun         opossum:masc
lancer.soldier              noun         lancier:masc
banister.rail               noun         rampe:fem
garter.band                 noun         jarretière:fem
stinger.insect              noun         dard:masc
ribosome.cell               noun         ribosome:masc
cryptography.science        noun         cryptographie:fem:mass
chieftain.leader            noun         chef de clan:masc
rampart.wall                noun         rempart:masc
husk.shell                  noun         enveloppe:fem ; cosse:fem
bluebird.bird               noun         merlebleu:masc
birthright.right            noun         droit de naissance:masc
dissonance.discord          noun         dissonance:fem:mass
ayatollah.cleric            noun         ayatollah:masc
scuffle.fight               noun         échauffourée:fem ; bagarre:fem
curd.milk                   noun         caillé:masc:mass
behemoth.giant              noun         mastodonte:masc
vignette.sketch             noun         vignette:fem
flipper.fin                 noun         nageoire:fem ; palme:fem cost=0/3.5
hotdog.food                 noun         hot-dog:masc
stopwatch.timer             noun         chronomètre:masc
cinder.ash                  noun         cendre:fem:mass
entanglement.tangle         noun         enchevêtrement:masc ; intrication:fem
emissary.envoy              noun         émissaire:either
misadventure.mishap         noun         mésaventure:fem
underwriter.insurer         noun         souscripteur:masc ; assureur:masc
sustenance.food             noun         subsistance:fem:mass
eatery.restaurant           noun         restaurant:masc cost=4/0
hag.witch                   noun         vieille* sorcière*:fem
baritone.singer             noun         baryton:masc
sass.cheek                  noun         insolence:fem:mass
cloister.monastery          noun         cloître:masc
tooling.equipment           noun         outillage:masc:mass
naivety.quality             noun         naïveté:fem:mass
gibberish.nonsense          noun         charabia:masc:mass
entree.dish                 noun         plat* principal*:masc
annulment.law               noun         annulation:fem
gecko.animal                noun         gecko:masc
arrhythmia.heart            noun         arythmie:fem:mass
spoonful.amount             noun         cuillerée:fem:measure
asp.snake                   noun         aspic:masc
bistro.restaurant           noun         bistrot:masc ; bistro:masc
bonanza.windfall            noun         aubaine:fem ; manne:fem
conservancy.body            noun         organisme de conservation:masc
contentment.state           noun         contentement:masc:mass
diffraction.physics         noun         diffraction:fem:mass
fervor.zeal                 noun         ferveur:fem:mass
morn.morning                noun         matin:masc:time cost=4/0
motherland.country          noun         mère* patrie*:fem ; patrie:fem
respiration.breath          noun         respiration:fem:mass
rump.body                   noun         croupe:fem
splendor.glory              noun         splendeur:fem:mass
springtime.season           noun         printemps:masc:mass:time cost=1.5/0
whey.milk                   noun         lactosérum:masc:mass ; petit-lait:masc:mass
cabal.plot                  noun         cabale:fem
polity.state                noun         entité* politique*:fem
schoolmaster.teacher        noun         maître d'école:masc
countenance.face            noun         mine:fem
deuce.tennis                noun         égalité:fem:mass cost=4/0
wormhole.space              noun         trou de ver:masc
ragtime.music               noun         ragtime:masc:mass
mutt.dog                    noun         cabot:masc ; clébard:masc
actuator.device             noun         actionneur:masc
aggressiveness.quality      noun         agressivité:fem:mass
idealist.person             noun         idéaliste:either
quilt.cover_2               noun         courtepointe:fem ; édredon:masc
hearse.car                  noun         corbillard:masc
logger.worker               noun         bûcheron:masc
logger.recorder             noun         enregistreur:masc
adopter.person              noun         adoptant:male ; adoptante:female
impersonation.imitation     noun         imitation:fem ; usurpation d'identité:fem
sawmill.factory             noun         scierie:fem
smattering.bit              noun         poignée:fem
instigator.person           noun         instigateur:male ; instigatrice:female
claustrophobia.fear         noun         claustrophobie:fem:mass
schism.split                noun         schisme:masc
anaconda.snake              noun         anaconda:masc
deathbed.bed                noun         lit de mort:masc
harmonica.instrument        noun         harmonica:masc
lubrication.oil             noun         lubrification:fem:mass
apparition.ghost            noun         apparition:fem cost=4/0
pagoda.temple               noun         pagode:fem
bunting.flags               noun         fanion:masc:plural
causeway.road               noun         chaussée:fem
escrow.deposit              noun         séquestre:masc:mass:measure
fiberglass.material         noun         fibre de verre:fem:mass
forfeiture.loss             noun         confiscation:fem:mass ; déchéance:fem:mass
hajj.pilgrimage             noun         hadj:masc
hutch.cage                  noun         clapier:masc
kip.nap                     noun         roupillon:masc
magneto.device              noun         magnéto:fem
obstetrics.medicine         noun         obstétrique:fem:mass
quartermaster.officer       noun         intendant:masc ; quartier-maître:masc:plural=quartiers-maîtres
radiance.glow               noun         éclat:masc:mass
saltwater.water             noun         eau* salée*:fem:mass
scrimmage.sport             noun         mêlée:fem
sedition.crime              noun         sédition:fem:mass
shortstop.player            noun         arrêt-court:masc:plural=arrêts-courts
sweeper.person              noun         balayeur:male ; balayeuse:female
tarmac.runway               noun         tarmac:masc:mass ; goudron:masc:mass
vixen.fox                   noun         renarde:fem
harvester.machine           noun         moissonneuse:fem
appeasement.policy          noun         apaisement:masc:mass
jogger.runner               noun         joggeur:male ; joggeuse:female
gatekeeper.guard            noun         gardien:male cost=4/0 ; gardienne:female
chump.fool                  noun         andouille:fem
ammonium.chemical           noun         ammonium:masc:mass
civility.politeness         noun         civilité:fem:mass ; courtoisie:fem:mass
manhunt.search              noun         chasse à l'homme:fem
woodpecker.bird             noun         pivert:masc ; pic:masc cost=1.5/0
undergrad.student           noun         étudiant de premier cycle:masc
marauder.raider             noun         maraudeur:masc
deserter.soldier            noun         déserteur:masc
hillbilly.person            noun         péquenaud:masc
appraiser.expert            noun         évaluateur:male ; évaluatrice:female
gerrymandering.politics     noun         charcutage* électoral*:masc:mass
harlequin.clown             noun         arlequin:masc
smarts.intelligence         noun         jugeote:fem:mass:singular
repurchase.buyback          noun         rachat:masc
wok.pan                     noun         wok:masc
iota.bit                    noun         iota:masc:measure
posterity.future            noun         postérité:fem:mass
paprika.spice               noun         paprika:masc:mass
zucchini.vegetable          noun         courgette:fem
steppe.plain                noun         steppe:fem
dandelion.plant             noun         pissenlit:masc
ballpoint.pen               noun         stylo à bille:masc
transducer.device           noun         transducteur:masc
spotter.watcher             noun         guetteur:masc ; observateur:masc
racehorse.animal            noun         cheval de course:masc
squatter.person             noun         squatteur:male ; squatteuse:female
airmail.post                noun         poste* aérienne*:fem:mass
pretender.claimant          noun         prétendant:male ; prétendante:female
solver.software             noun         solveur:masc
caveman.person              noun         homme des cavernes:masc
priestess.person            noun         prêtresse:fem
exertion.effort             noun         effort:masc:mass cost=1.5/0
downpour.rain               noun         averse:fem ; déluge:masc
leniency.mercy              noun         clémence:fem:mass ; indulgence:fem:mass
condiment.food              noun         condiment:masc
stork.bird                  noun         cigogne:fem
plasmid.dna                 noun         plasmide:masc:mass
tableau.scene               noun         tableau:masc
rind.peel                   noun         écorce:fem ; croûte:fem ; couenne:fem
barrio.district             noun         quartier* hispanique*:masc
radish.vegetable            noun         radis:masc
motivator.incentive         noun         facteur de motivation:masc
cathode.electrode           noun         cathode:fem
confetti.paper              noun         confetti:masc:plural
cortisol.hormone            noun         cortisol:masc:mass
discography.records         noun         discographie:fem
gentrification.city         noun         gentrification:fem:mass ; embourgeoisement:masc:mass
gingerbread.cake            noun         pain d'épices:masc:mass
giro.transfer               noun         virement:masc:measure
gosling.bird                noun         oison:masc
metamorphosis.change        noun         métamorphose:fem
middleweight.boxer          noun         poids* moyen*:masc
paintball.game              noun         paintball:masc:mass
piccolo.flute               noun         piccolo:masc
priory.monastery            noun         prieuré:masc
puss.cat                    noun         minou:masc
rondo.music                 noun         rondo:masc
servitude.slavery           noun         servitude:fem:mass
snooker.game                noun         snooker:masc:mass
ticker.display              noun         téléscripteur:masc
tiff.quarrel                noun         prise de bec:fem
yew.tree                    noun         if:masc
dyslexia.reading            noun         dyslexie:fem:mass
burp.sound                  noun         rot:masc
hubbub.noise                noun         brouhaha:masc
tangerine.fruit             noun         mandarine:fem
trotter.horse               noun         trotteur:masc
shanty.hut                  noun         baraque:fem
shanty_town.slum            noun         bidonville:masc
antithesis.opposite         noun         antithèse:fem
emporium.store              noun         grand* magasin*:masc
conscription.army           noun         conscription:fem:mass
ingestion.eating            noun         ingestion:fem:mass
buttermilk.milk             noun         babeurre:masc:mass
slingshot.weapon            noun         lance-pierre:masc ; fronde:fem
implosion.collapse          noun         implosion:fem
eunuch.person               noun         eunuque:masc
signpost.sign               noun         panneau* indicateur*:masc
seesaw.toy                  noun         balançoire à bascule:fem
foregone_conclusion.certainty noun         issue* prévisible*:fem
paratrooper.soldier         noun         parachutiste:either
waveform.signal             noun         forme d'onde:fem
zealot.fanatic              noun         fanatique:either
handstand.gym               noun         poirier:masc
interceptor.craft           noun         intercepteur:masc
crustacean.animal           noun         crustacé:masc
playmate.friend             noun         camarade de jeu:either
agar.gel                    noun         agar-agar:masc:mass ; gélose:fem:mass
anarchism.politics          noun         anarchisme:masc:mass
equinox.date                noun         équinoxe:masc:time
erotica.art                 noun         littérature* érotique*:fem:mass
excitation.physics          noun         excitation:fem:mass
grunge.music                noun         grunge:masc:mass
jukebox.machine             noun         juke-box:masc
moray.eel                   noun         murène:fem
papacy.pope                 noun         papauté:fem
rattlesnake.snake           noun         serpent à sonnette:masc ; crotale:masc
socialization.process       noun         socialisation:fem:mass
tranquility.calm            noun         tranquillité:fem:mass
tutu.skirt                  noun         tutu:masc
hexagon.shape               noun         hexagone:masc
forefather.ancestor         noun         ancêtre:masc ; aïeul:masc:plural=aïeux
selenium.element            noun         sélénium:masc:mass
lapel.coat                  noun         revers:masc
aspirant.candidate          noun         aspirant:male ; aspirante:female
wort.beer                   noun         moût:masc:mass
intricacy.complexity        noun         subtilité:fem:mass ; complexité:fem:mass
layup.basketball            noun         double pas:masc
wrangler.cowboy             noun         cow-boy:masc
drawl.accent                noun         voix* traînante*:fem:mass
fjord.inlet                 noun         fjord:masc
oeuvre.works                noun         œuvre:fem cost=1.5/0
chiropractor.person         noun         chiropracteur:masc ; chiropraticien:male ; chiropraticienne:female
slurry.manure               noun         lisier:masc:mass ; boue:fem:mass
honeycomb.bees              noun         rayon de miel:masc ; nid d'abeilles:masc
origami.art                 noun         origami:masc:mass
typhoid.disease             noun         typhoïde:fem:mass
twine.string                noun         ficelle:fem:mass
imperialist.person          noun         impérialiste:either
methanol.chemical           noun         méthanol:masc:mass
noose.rope                  noun         nœud* coulant*:masc
proletariat.class           noun         prolétariat:masc
automaker.company           noun         constructeur* automobile*:masc
garb.clothes                noun         tenue:fem:mass
mouthful.amount             noun         bouchée:fem:measure ; gorgée:fem:measure
superannuation.pension      noun         pension de retraite:fem:mass:measure
commonality.shared          noun         point* commun*:masc:mass
purist.person               noun         puriste:either
co_star.actor               noun         partenaire à l'écran:either
conformation.shape          noun         conformation:fem:mass
amine.chemical              noun         amine:fem:mass
urchin.sea                  noun         oursin:masc
urchin.child                noun         garnement:masc
concubine.person            noun         concubine:fem
innuendo.hint               noun         insinuation:fem ; sous-entendu:masc
tranche.portion             noun         tranche:fem:measure
buzzard.bird                noun         buse:fem
corollary.result            noun         corollaire:masc
corporate.company           noun         entreprise:fem cost=1.5/0
ilk.kind                    noun         acabit:masc
glade.clearing              noun         clairière:fem
chipmunk.animal             noun         tamia:masc
dissenter.person            noun         dissident:male ; dissidente:female
interviewee.person          noun         personne* interrogée*:fem
upshot.result               noun         résultat:masc cost=4/0
backgammon.game             noun         backgammon:masc:mass
hijacker.person             noun         pirate de l'air:either
walkie_talkie.radio         noun         talkie-walkie:masc:plural=talkies-walkies
talkie.film                 noun         film* parlant*:masc
lather.foam                 noun         mousse:fem:mass
progenitor.ancestor         noun         ancêtre:masc ; progéniteur:masc
acrobat.person              noun         acrobate:either
unpopularity.state          noun         impopularité:fem:mass
acacia.tree                 noun         acacia:masc
amethyst.gem                noun         améthyste:fem:mass
cervix.body                 noun         col de l'utérus:masc
chit.note                   noun         bon:masc cost=2.5/0
coloration.color            noun         coloration:fem:mass
cumin.spice                 noun         cumin:masc:mass
dissection.cutting          noun         dissection:fem
foreplay.sex                noun         préliminaire:masc:plural
glaucoma.disease            noun         glaucome:masc:mass
implantation.medical        noun         implantation:fem:mass
infield.baseball            noun         champ* intérieur*:masc
lingo.jargon                noun         jargon:masc
progesterone.hormone        noun         progestérone:fem:mass
redeemer.savior             noun         rédempteur:masc
rhapsody.music              noun         rhapsodie:fem
rhea.bird                   noun         nandou:masc
roux.sauce                  noun         roux:masc
sharpness.clarity           noun         netteté:fem:mass ; acuité:fem:mass
solitaire.game              noun         solitaire:masc:mass
swimwear.clothes            noun         maillot de bain:masc:plural
terraced_house.building     noun         maison* mitoyenne*:fem
typography.type             noun         typographie:fem:mass
yeti.creature               noun         yéti:masc
lisp.speech                 noun         zézaiement:masc:mass
molasses.syrup              noun         mélasse:fem:mass
portage.carry               noun         portage:masc
rhubarb.plant               noun         rhubarbe:fem:mass
shredder.machine            noun         déchiqueteuse:fem ; broyeur:masc
lathe.machine               noun         tour:masc cost=1.5/0
lifter.athlete              noun         haltérophile:either
cation.ion                  noun         cation:masc:mass
drifter.wanderer            noun         vagabond:male ; vagabonde:female
tonsil.body                 noun         amygdale:fem
pontoon.float               noun         ponton:masc
headstone.grave             noun         pierre* tombale*:fem
enhancer.agent              noun         exhausteur:masc:mass ; amplificateur:masc:mass
hilt.sword                  noun         garde:fem cost=4/0
directness.frankness        noun         franchise:fem:mass
inquisitor.person           noun         inquisiteur:masc
chaperone.escort            noun         chaperon:masc
frock.dress                 noun         robe:fem
fait_accompli.done          noun         fait* accompli*:masc
radicalisation.process      noun         radicalisation:fem:mass
papyrus.paper               noun         papyrus:masc:mass
skylight.window             noun         lucarne:fem ; puits de lumière:masc
shaver.razor                noun         rasoir* électrique*:masc
berk.fool                   noun         crétin:masc
arrowhead.point             noun         pointe de flèche:fem
crevice.crack               noun         fissure:fem ; anfractuosité:fem
orator.speaker              noun         orateur:male cost=1.5/0 ; oratrice:female
indecision.state            noun         indécision:fem:mass
gondola.boat                noun         gondole:fem
gondola.lift                noun         télécabine:fem ; nacelle:fem
kingfisher.bird             noun         martin-pêcheur:masc:plural=martins-pêcheurs
royalist.person             noun         royaliste:either
vindication.justification   noun         justification:fem:mass
fairground.place            noun         champ de foire:masc ; fête* foraine*:fem
awkwardness.unease          noun         gêne:fem:mass ; maladresse:fem:mass
backpacking.travel          noun         voyage sac au dos:masc:mass
chalice.cup                 noun         calice:masc
coven.witches               noun         assemblée de sorcières:fem
criminology.science         noun         criminologie:fem:mass
electrification.power       noun         électrification:fem:mass
faithfulness.loyalty        noun         fidélité:fem:mass
femur.bone                  noun         fémur:masc
gusto.zest                  noun         entrain:masc:mass
halfback.player             noun         demi:masc
hernia.disease              noun         hernie:fem
hummus.food                 noun         houmous:masc:mass
leprosy.disease             noun         lèpre:fem:mass
mallet.hammer               noun         maillet:masc
mystique.aura               noun         aura de mystère:fem:mass
pantomime.show              noun         pantomime:fem
playtime.break              noun         récréation:fem:mass:time
soreness.pain               noun         douleur:fem:mass ; courbature:fem:plural
starfish.animal             noun         étoile de mer:fem
swain.suitor                noun         soupirant:masc
telemetry.data              noun         télémétrie:fem:mass
whiteness.color             noun         blancheur:fem:mass
wicker.material             noun         osier:masc:mass
firecracker.firework        noun         pétard:masc
kickback.bribe              noun         pot-de-vin:masc:measure:plural=pots-de-vin ; rétrocommission:fem:measure
caliph.ruler                noun         calife:masc
journeyman.worker           noun         compagnon:masc cost=1.5/0
traditionalist.person       noun         traditionaliste:either
frill.ruffle                noun         volant:masc cost=1.5/0 ; fioriture:fem
smut.obscenity              noun         cochonnerie:fem:plural
deference.respect           noun         déférence:fem:mass
nitrous_oxide.gas           noun         protoxyde d'azote:masc:mass
leper.person                noun         lépreux:male ; lépreuse:female
frontage.facade             noun         façade:fem cost=1.5/0
juggernaut.force            noun         rouleau* compresseur*:masc ; mastodonte:masc
osteoporosis.disease        noun         ostéoporose:fem:mass
stasis.state                noun         stase:fem:mass
manipulator.person          noun         manipulateur:male ; manipulatrice:female
tumbler.glass               noun         gobelet:masc
airfare.price               noun         prix du billet d'avion:masc:measure ; tarif* aérien*:masc:measure
dustbin.bin                 noun         poubelle:fem
dongle.device               noun         dongle:masc
mnemonic.aid                noun         moyen* mnémotechnique*:masc ; mnémonique:masc
rickshaw.vehicle            noun         pousse-pousse:masc:plural=pousse-pousse
damsel.maiden               noun         demoiselle:fem
astrologer.person           noun         astrologue:either
cleat.shoe                  noun         crampon:masc
wheezing.symptom            noun         respiration* sifflante*:fem:mass
jitters.nerves              noun         trac:masc:singular ; nervosité:fem:singular
jitter.signal               noun         gigue:fem:mass
cheekbone.face              noun         pommette:fem
smelter.plant               noun         fonderie:fem
misogynist.person           noun         misogyne:either
centipede.animal            noun         mille-pattes:masc
courtier.person             noun         courtisan:masc
pliers.tool                 noun         pince:fem:singular
synthesizer.instrument      noun         synthétiseur:masc
teapot.pot                  noun         théière:fem
harbinger.sign              noun         signe* avant-coureur*:masc ; présage:masc
taillight.car               noun         feu* arrière:masc
salamander.animal           noun         salamandre:fem
lawnmower.machine           noun         tondeuse à gazon:fem
candlestick.holder          noun         chandelier:masc ; bougeoir:masc
eon.age                     noun         éternité:fem:time ; éon:masc:time
pennant.flag                noun         fanion:masc
absorber.device             noun         absorbeur:masc
astrophysics.science        noun         astrophysique:fem:mass
calvary.ordeal              noun         calvaire:masc
duvet.bedding               noun         couette:fem
fryer.appliance             noun         friteuse:fem
grandad.grandfather         noun         papi:masc ; grand-père:masc:plural=grands-pères
hippocampus.brain           noun         hippocampe:masc
lint.fluff                  noun         peluche:fem:plural
mainframe.computer          noun         ordinateur* central*:masc
manger.trough               noun         mangeoire:fem ; crèche:fem
mica.mineral                noun         mica:masc:mass
molestation.abuse           noun         agression* sexuelle*:fem:mass
mush.pulp                   noun         bouillie:fem:mass
onyx.stone                  noun         onyx:masc:mass
rayon.fabric                noun         rayonne:fem:mass
reflux.medical              noun         reflux:masc:mass
sable.animal                noun         zibeline:fem
sleigh.vehicle              noun         traîneau:masc
slush.snow                  noun         neige* fondue*:fem:mass
slush_fund.money            noun         caisse* noire*:fem:measure
tuff.rock                   noun         tuf:masc:mass
whirlpool.water             noun         tourbillon:masc
unicycle.vehicle            noun         monocycle:masc
damnation.hell              noun         damnation:fem:mass
detractor.critic            noun         détracteur:male ; détractrice:female
navel.body                  noun         nombril:masc
depository.store            noun         dépôt:masc ; dépositaire:masc
inhumanity.cruelty          noun         inhumanité:fem:mass
teething_problems.start     noun         difficulté* initiale*:fem:plural
athleticism.fitness         noun         qualité* athlétique*:fem:plural
habitation.dwelling         noun         habitation:fem:mass
overkill.excess             noun         exagération:fem:mass
stillness.calm              noun         immobilité:fem:mass ; calme:masc:mass
poncho.garment              noun         poncho:masc
platitude.cliche            noun         platitude:fem ; lieu* commun*:masc
speakerphone.phone          noun         haut-parleur:masc
lichen.plant                noun         lichen:masc:mass
impressionist.painter       noun         impressionniste:either
orangutan.animal            noun         orang-outan:masc:plural=orangs-outans
bongo.drum                  noun         bongo:masc
glyph.sign                  noun         glyphe:masc
pylon.tower                 noun         pylône:masc
dragoon.soldier             noun         dragon:masc
sprocket.gear               noun         pignon:masc
spectrometer.device         noun         spectromètre:masc
cowgirl.person              noun         cow-girl:fem
gazelle.animal              noun         gazelle:fem
embellishment.ornament      noun         embellissement:masc ; ornement:masc
predisposition.tendency     noun         prédisposition:fem:mass (theme:à?)
reminiscence.memory         noun         réminiscence:fem
popsicle.ice                noun         glace à l'eau:fem
snowmobile.vehicle          noun         motoneige:fem
effigy.likeness             noun         effigie:fem
socialite.person            noun         mondain:male ; mondaine:female
slog.chore                  noun         corvée:fem
opportunism.quality         noun         opportunisme:masc:mass
sequencer.device            noun         séquenceur:masc
exorcism.rite               noun         exorcisme:masc
creatine.chemical           noun         créatine:fem:mass
trill.sound                 noun         trille:masc
stent.medical               noun         stent:masc ; endoprothèse:fem
airwaves.radio              noun         onde:fem:plural
backwater.place             noun         trou* perdu*:masc
banshee.spirit              noun         banshee:fem
captaincy.role              noun         capitanat:masc
carbide.chemical            noun         carbure:masc:mass
checkmate.chess             noun         échec et mat:masc:mass
collie.dog                  noun         colley:masc
conduction.physics          noun         conduction:fem:mass
cosmology.science           noun         cosmologie:fem:mass
docket.court                noun         rôle:masc cost=4/0 ; bordereau:masc
enchantment.magic           noun         enchantement:masc
fascia.tissue               noun         fascia:masc
goaltender.player           noun         gardien de but:masc
granola.cereal              noun         granola:masc:mass
hatchback.car               noun         voiture à hayon:fem
huntsman.hunter             noun         chasseur:masc cost=1.5/0
hypothermia.cold            noun         hypothermie:fem:mass
lard.fat                    noun         saindoux:masc:mass
millet.grain                noun         millet:masc:mass ; mil:masc:mass
mocha.coffee                noun         moka:masc
mockingbird.bird            noun         oiseau* moqueur*:masc
ottoman.seat                noun         pouf:masc
ovulation.biology           noun         ovulation:fem:mass
palisade.fence              noun         palissade:fem
remover.solvent             noun         dissolvant:masc:mass ; décapant:masc:mass
repertory.works             noun         répertoire:masc
sandman.figure              noun         marchand de sable:masc
ugliness.quality            noun         laideur:fem:mass
gyro.device                 noun         gyroscope:masc
broadside.attack            noun         bordée:fem
constabulary.police         noun         gendarmerie:fem
eugenics.doctrine           noun         eugénisme:masc:mass
mullet.fish                 noun         mulet:masc
romanticism.movement        noun         romantisme:masc:mass
homo_sapiens.species        noun         Homo sapiens:masc:mass
plenum.meeting              noun         plénum:masc
cymbal.instrument           noun         cymbale:fem
fastener.clip               noun         attache:fem ; fixation:fem cost=0/2
smudge.stain                noun         bavure:fem:mass ; tache:fem:mass
herder.person               noun         éleveur:male ; éleveuse:female ; berger:male ; bergère:female
hawker.seller               noun         marchand* ambulant*:masc ; colporteur:masc
stressor.cause              noun         facteur de stress:masc
crawler.software            noun         robot d'indexation:masc
numbness.state              noun         engourdissement:masc:mass
oilfield.place              noun         champ* pétrolier*:masc
reservist.soldier           noun         réserviste:either
lifesaver.rescuer           noun         sauveur:masc ; sauveteur:masc
geopolitics.politics        noun         géopolitique:fem:mass
adverb.word                 noun         adverbe:masc
seabird.bird                noun         oiseau* marin*:masc
chloroform.chemical         noun         chloroforme:masc:mass
modus_operandi.method       noun         mode* opératoire*:masc
modus_vivendi.deal          noun         modus vivendi:masc
wimp.coward                 noun         mauviette:fem
co_ordination.act           noun         coordination:fem:mass
translocation.biology       noun         translocation:fem
dollop.amount               noun         cuillerée:fem:measure
birthrate.rate              noun         taux de natalité:masc:mass
handedness.side             noun         latéralité:fem:mass
eloquence.speech            noun         éloquence:fem:mass
mallard.duck                noun         colvert:masc
alder.tree                  noun         aulne:masc
amortization.finance        noun         amortissement:masc:mass
archivist.person            noun         archiviste:either
caribou.animal              noun         caribou:masc
carpentry.trade             noun         menuiserie:fem:mass ; charpenterie:fem:mass
cul_de_sac.street           noun         impasse:fem ; cul-de-sac:masc:plural=culs-de-sac
doge.ruler                  noun         doge:masc
facsimile.copy              noun         fac-similé:masc
fez.hat                     noun         fez:masc
formaldehyde.chemical       noun         formaldéhyde:masc:mass
inquirer.person             noun         demandeur:male ; demandeuse:female
juju.charm                  noun         gri-gri:masc
nothingness.void            noun         néant:masc:mass
paraphernalia.gear          noun         attirail:masc:mass
polyethylene.plastic        noun         polyéthylène:masc:mass
pooch.dog                   noun         toutou:masc
shearer.person              noun         tondeur:masc
sienna.color                noun         terre de Sienne:fem:mass
simplex.math                noun         simplexe:masc
tun.cask                    noun         tonneau:masc
grownup.adult               noun         adulte:either cost=1.5/0 ; grande* personne*:fem
first.novelty               noun         première:fem
cirrhosis.disease           noun         cirrhose:fem:mass
porcupine.animal            noun         porc-épic:masc:plural=porcs-épics
wile.trick                  noun         ruse:fem
encephalitis.disease        noun         encéphalite:fem:mass
extravagance.excess         noun         extravagance:fem:mass
biometrics.science          noun         biométrie:fem:mass
excavator.machine           noun         pelleteuse:fem ; excavatrice:fem
biosphere.earth             noun         biosphère:fem
revitalization.renewal      noun         revitalisation:fem:mass
ketone.chemical             noun         cétone:fem:mass
loafer.shoe                 noun         mocassin:masc
wallaby.animal              noun         wallaby:masc
welt.mark                   noun         zébrure:fem
achiever.person             noun         battant:male ; battante:female
artichoke.vegetable         noun         artichaut:masc
quantization.signal         noun         quantification:fem:mass
appellant.law               noun         appelant:male ; appelante:female
atoll.island                noun         atoll:masc
inequity.unfairness         noun         iniquité:fem ; inégalité:fem
fleck.spot                  noun         petite* tache*:fem:mass
marigold.flower             noun         souci:masc
polystyrene.plastic         noun         polystyrène:masc:mass
haggling.bargaining         noun         marchandage:masc:mass
clarion.trumpet             noun         clairon:masc
clarion_call.appeal         noun         appel* vibrant*:masc
permeability.quality        noun         perméabilité:fem:mass
diatribe.speech             noun         diatribe:fem
enema.medical               noun         lavement:masc
stiletto.heel               noun         talon* aiguille*:masc
fen.marsh                   noun         marais:masc
hypersensitivity.medical    noun         hypersensibilité:fem:mass
menthol.chemical            noun         menthol:masc:mass
scruff.neck                 noun         peau du cou:fem
tarantula.spider            noun         mygale:fem ; tarentule:fem
dahlia.flower               noun         dahlia:masc
suffocation.breath          noun         asphyxie:fem:mass ; étouffement:masc:mass
resonator.device            noun         résonateur:masc
leaven.yeast                noun         levain:masc:mass
gash.cut                    noun         entaille:fem
gunfight.shootout           noun         fusillade:fem
gremlin.imp                 noun         diablotin:masc
caddy.golf                  noun         caddie:masc
cirque.valley               noun         cirque:masc
confectionery.sweets        noun         confiserie:fem:mass
fieldwork.research          noun         travail de terrain:masc:mass
maw.mouth                   noun         gueule:fem
melatonin.hormone           noun         mélatonine:fem:mass
mousse.dessert              noun         mousse:fem:mass
overpass.bridge             noun         pont* routier*:masc ; viaduc:masc
plasticity.quality          noun         plasticité:fem:mass
rectum.body                 noun         rectum:masc
salinity.salt               noun         salinité:fem:mass
silt.sediment               noun         limon:masc:mass ; vase:fem:mass
sisterhood.bond             noun         sororité:fem:mass
sodomy.act                  noun         sodomie:fem:mass
spectrometry.science        noun         spectrométrie:fem:mass
sugarcane.plant             noun         canne à sucre:fem:mass
sundown.sunset              noun         coucher du soleil:masc:mass:time
vermin.pests                noun         vermine:fem:mass
superlative.word            noun         superlatif:masc
urinal.toilet               noun         urinoir:masc
quotient.math               noun         quotient:masc
sabbatical.leave            noun         congé* sabbatique*:masc:time
counterattack.attack        noun         contre-attaque:fem
reprieve.delay              noun         sursis:masc ; répit:masc
pharisee.person             noun         pharisien:masc
malaise.unease              noun         malaise:masc:mass
abscess.medical             noun         abcès:masc
bookmaker.betting           noun         bookmaker:masc
backpacker.traveler         noun         routard:male ; routarde:female
easement.law                noun         servitude:fem
compaction.pressing         noun         compactage:masc:mass
mucous_membrane.body        noun         muqueuse:fem
bequest.legacy              noun         legs:masc:measure
daffodil.flower             noun         jonquille:fem
furrow.groove               noun         sillon:masc
handyman.person             noun         homme à tout faire:masc ; bricoleur:masc
centaur.myth                noun         centaure:masc
minstrel.singer             noun         ménestrel:masc
probiotic.supplement        noun         probiotique:masc:mass
warbler.bird                noun         fauvette:fem
oncologist.doctor           noun         oncologue:either ; cancérologue:either
depressant.drug             noun         dépresseur:masc:mass
ergonomics.design           noun         ergonomie:fem:mass
laceration.wound            noun         lacération:fem
corgi.dog                   noun         corgi:masc
tuber.plant                 noun         tubercule:masc
cashew.nut                  noun         noix de cajou:fem
philistine.person           noun         philistin:masc ; béotien:masc
enslavement.slavery         noun         asservissement:masc:mass
regatta.race                noun         régate:fem
savagery.cruelty            noun         sauvagerie:fem:mass
objector.person             noun         opposant:male ; opposante:female
conscientious_objector.person noun         objecteur de conscience:masc
arroyo.stream               noun         arroyo:masc
buoyancy.float              noun         flottabilité:fem:mass
cayenne.spice               noun         piment de Cayenne:masc:mass
chromatography.science      noun         chromatographie:fem:mass
clitoris.body               noun         clitoris:masc
coriander.herb              noun         coriandre:fem:mass
extravaganza.show           noun         spectacle* grandiose*:masc
invisibility.state          noun         invisibilité:fem:mass
liege.lord                  noun         suzerain:masc
macron.mark                 noun         macron:masc
minster.church              noun         église* abbatiale*:fem
neanderthal.human           noun         Néandertalien:masc
obsidian.rock               noun         obsidienne:fem:mass
pomp.splendor               noun         faste:masc:mass ; pompe:fem:mass
redness.skin                noun         rougeur:fem:mass
sedation.medical            noun         sédation:fem:mass
steed.horse                 noun         destrier:masc ; monture:fem
subspecies.taxon            noun         sous-espèce:fem
supplementation.diet        noun         supplémentation:fem:mass
tiller.boat                 noun         barre:fem cost=4/0
upholstery.fabric           noun         tissu d'ameublement:masc:mass ; rembourrage:masc:mass
veracity.truth              noun         véracité:fem:mass
cobbler.person              noun         cordonnier:male ; cordonnière:female
indiscretion.lapse          noun         indiscrétion:fem ; écart de conduite:masc
bangle.bracelet             noun         bracelet:masc
bulkhead.wall               noun         cloison:fem
sortie.mission              noun         sortie:fem cost=4/0
powerlessness.state         noun         impuissance:fem:mass
homogeneity.quality         noun         homogénéité:fem:mass
baguette.bread              noun         baguette:fem
carbine.gun                 noun         carabine:fem
girder.beam                 noun         poutrelle:fem ; poutre:fem
obviousness.evidence        noun         évidence:fem:mass
obtaining.obtention         noun         obtention:fem:mass
renaming.renommage          noun         renommage:masc:mass cost=0.5/0
show.show                   noun         show:masc
job.job                     noun         job:masc
rebasing.rebasage           noun         rebasage:masc:mass
permanence.permanence       noun         permanence:fem:mass
photo_library.phototheque   noun         photothèque:fem
udder.pis                   noun         pis:masc
redefinition.redefinition   noun         redéfinition:fem cost=0.5/0
hitchhiking.stop            noun         stop:masc:mass cost=4/0 ; auto-stop:masc:mass
cloning.clonage             noun         clonage:masc:mass
dozen.dizaine               noun         dizaine:fem:measure
distancing.distanciation    noun         distanciation:fem:mass
sector.filiere              noun         filière:fem
airbrush.aerographe         noun         aérographe:masc
deactivation.desactivation  noun         désactivation:fem
ball.couille                noun         couille:fem
observation.constat         noun         constat:masc (theme:que?)
dump.vidage                 noun         vidage:masc cost=0.5/0
stashing.remisage           noun         remisage:masc:mass
foodstuff.denree            noun         denrée:fem ; denrée* alimentaire*:fem
questioning.interrogation   noun         interrogation:fem:mass
bisection.bissection        noun         bissection:fem cost=0.5/0
cherry_picking.picorage     noun         picorage:masc:mass
moron.debile                noun         débile:either
granting.octroi             noun         octroi:masc:mass
patch.rustine               noun         rustine:fem
fellow.bonhomme             noun         bonhomme:masc:plural=bonshommes
marl.marne                  noun         marne:fem:mass
challenge.challenge         noun         challenge:masc
boss.boss                   noun         boss:masc
ecu.ecu                     noun         écu:masc:measure
promo.promo                 noun         promo:fem
apartment.appart            noun         appart:masc
gendarme.gendarme           noun         gendarme:either
instruction_leaflet.notice  noun         notice:fem cost=4/0
cropping.rognage            noun         rognage:masc:mass cost=0.5/0
restaurant.resto            noun         resto:masc ; restau:masc
baseball.base_ball          noun         base-ball:masc:mass
ringleader.meneur           noun         meneur:male cost=4/0 ; meneuse:female
gendarmerie.gendarmerie     noun         gendarmerie:fem
course_of_treatment.cure    noun         cure:fem
unfolding.deroulement       noun         déroulement:masc:mass
book.bouquin                noun         bouquin:masc
cordoning_off.bouclage      noun         bouclage:masc:mass
alternation.alternance      noun         alternance:fem
parish_priest.cure          noun         curé:masc
purchase.emplette           noun         emplette:fem
excess_weight.surpoids      noun         surpoids:masc:mass
banns.ban                   noun         ban:masc:plural
cash.cash                   noun         cash:masc:mass:measure
artifice.artifice           noun         artifice:masc
wi_fi.wifi                  noun         wifi:masc:mass
extension.prolongement      noun         prolongement:masc
lethality.letalite          noun         létalité:fem:mass
chick.meuf                  noun         meuf:fem
demo.manif                  noun         manif:fem
softening.adoucissement     noun         adoucissement:masc:mass
resizing.redimensionnement  noun         redimensionnement:masc:mass
separatist.independantiste  noun         indépendantiste:either
compensation.contrepartie   noun         contrepartie:fem:mass
list_of_winners.palmares    noun         palmarès:masc
car.bagnole                 noun         bagnole:fem
disassembly.demontage       noun         démontage:masc:mass
cutting.decoupage           noun         découpage:masc:mass
colleague.confrere          noun         confrère:masc
drying.sechage              noun         séchage:masc:mass
erasure.effacement          noun         effacement:masc
configuration.parametrage   noun         paramétrage:masc
unpacking.depaquetage       noun         dépaquetage:masc:mass
weekend.weekend             noun         weekend:masc:time
tag.tag                     noun         tag:masc
jersey.jersey               noun         jersey:masc:mass
guardianship.tutelle        noun         tutelle:fem:mass
court_of_cassation.cour_de_cassation noun         cour de cassation:fem
microorganism.microorganisme noun         microorganisme:masc
billy_goat.bouc             noun         bouc:masc
tax_authorities.fisc        noun         fisc:masc:singular
movies.cine                 noun         ciné:masc:singular
laundering.blanchiment      noun         blanchiment:masc:mass
flipper.palme               noun         palme:fem
transfer.cession            noun         cession:fem
commercial.spot             noun         spot:masc
crying.pleur                noun         pleur:masc:plural
computer.ordi               noun         ordi:masc
drunkenness.ebriete         noun         ébriété:fem:mass
covered_market.halle        noun         halle:fem
reversal.retournement       noun         retournement:masc
surroundings.alentours      noun         alentours:masc:plural
summons.convocation         noun         convocation:fem
decor.deco                  noun         déco:fem:mass
boo_boo.bobo                noun         bobo:masc
piloting.pilotage           noun         pilotage:masc:mass
schedule.planning           noun         planning:masc
numbering.numerotation      noun         numérotation:fem:mass
public_garden.square        noun         square:masc
generality.generalite       noun         généralité:fem
temporary_work.interim      noun         intérim:masc:mass
national_coach.selectionneur noun         sélectionneur:male ; sélectionneuse:female
executive_board.directoire  noun         directoire:masc
vicinity.parages            noun         parages:masc:plural
economic_situation.conjoncture noun         conjoncture:fem
french_speaking_world.francophonie noun         francophonie:fem
stage_director.metteur_en_scene noun         metteur en scène:masc
spicule.spicule             noun         spicule:masc
church_council.concile      noun         concile:masc
oscar.oscar                 noun         oscar:masc
work.taf                    noun         taf:masc:mass
crack.crack                 noun         crack:masc:mass
stuffing.bourrage           noun         bourrage:masc:mass
proponent.tenant            noun         tenant:masc
sire.sire                   noun         sire:masc
crushing.ecrasement         noun         écrasement:masc:mass
publication.parution        noun         parution:fem
thingy.machin               noun         machin:masc ; bidule:masc
receivable.creance          noun         créance:fem:measure
barracks.caserne            noun         caserne:fem
terroir.terroir             noun         terroir:masc
weekly.hebdo                noun         hebdo:masc
startup.startup             noun         startup:fem
retraining.reconversion     noun         reconversion:fem:mass
voter.votant                noun         votant:male ; votante:female
farmhouse.mas               noun         mas:masc
clothes.fringue             noun         fringue:fem:plural
autocompletion.autocompletion noun         autocomplétion:fem:mass
packaging.empaquetage       noun         empaquetage:masc:mass
truncation.troncature       noun         troncature:fem
annals.annales              noun         annales:fem:plural
coloring.coloration         noun         coloration:fem:mass
laziness.flemme             noun         flemme:fem:mass
lucky_devil.veinard         noun         veinard:male ; veinarde:female
luxury_hotel.palace         noun         palace:masc
head_of_hair.chevelure      noun         chevelure:fem
worsening.aggravation       noun         aggravation:fem:mass
public_funds.denier_public  noun         denier* public*:masc:plural:measure
argumentation.argumentation noun         argumentation:fem:mass
basketball.basketball       noun         basketball:masc:mass
birth_rate.natalite         noun         natalité:fem
corrigendum.rectificatif    noun         rectificatif:masc
dealings.agissement         noun         agissement:masc:plural
reopening.reouverture       noun         réouverture:fem
small_town.bourgade         noun         bourgade:fem
relentlessness.acharnement  noun         acharnement:masc:mass
canon.chanoine              noun         chanoine:masc
repositioning.repositionnement noun         repositionnement:masc:mass
rock.roc                    noun         roc:masc:mass
overflight.survol           noun         survol:masc
airlock.sas                 noun         sas:masc
design.dessein              noun         dessein:masc
roofing.toiture             noun         toiture:fem:mass
antecedent.antecedent       noun         antécédent:masc
dough.thune                 noun         thune:fem:mass:measure ; pognon:masc:mass:measure ; oseille:fem:mass:measure
kid.mome                    noun         môme:either
incomprehension.incomprehension noun         incompréhension:fem:mass
monsignor.monseigneur       noun         monseigneur:masc
gun.flingue                 noun         flingue:masc
marxist.marxiste_h          noun         marxiste:either
accumulation.cumul          noun         cumul:masc
mug.tronche                 noun         tronche:fem
butcher_s_shop.boucherie    noun         boucherie:fem
pipette.pipette             noun         pipette:fem
forcing.forcage             noun         forçage:masc:mass
five_year_term.quinquennat  noun         quinquennat:masc:time
pyre.bucher                 noun         bûcher:masc
glorification.apologie      noun         apologie:fem:mass
environmentalist.ecolo      noun         écolo:either
condom.capote               noun         capote:fem
dwelling.logis              noun         logis:masc
stopwatch.chrono            noun         chrono:masc
christmas_eve_dinner.reveillon noun         réveillon:masc
deepening.approfondissement noun         approfondissement:masc:mass
disinfection.desinfection   noun         désinfection:fem:mass
predilection.predilection   noun         prédilection:fem
outfit.habit                noun         habit:masc cost=1.5/0
hotelier.hotelier           noun         hôtelier:male ; hôtelière:female
zionist.sioniste_h          noun         sioniste:either
deconfiguration.deconfiguration noun         déconfiguration:fem
warping.gauchissement       noun         gauchissement:masc:mass
highlighting.surbrillance   noun         surbrillance:fem:mass
validator.validateur        noun         validateur:masc cost=0.5/0
resupply.ravitaillement     noun         ravitaillement:masc:mass
can.canette                 noun         canette:fem
delivery_driver.livreur     noun         livreur:male ; livreuse:female
wiki.wiki                   noun         wiki:masc
caipirinha.caipirinha       noun         caipirinha:fem
property_manager.syndic     noun         syndic:masc
philosophy.philo            noun         philo:fem:mass
big_cat.fauve               noun         fauve:masc
strapping_fellow.gaillard   noun         gaillard:masc
nazism.nazisme              noun         nazisme:masc:mass
backwater.bled              noun         bled:masc
weakening.affaiblissement   noun         affaiblissement:masc:mass
cleric.clerc                noun         clerc:masc
compensation.dedommagement  noun         dédommagement:masc:mass:measure
caveat.bemol                noun         bémol:masc
shade.coloris               noun         coloris:masc:mass
haberdasher.mercier         noun         mercier:male ; mercière:female
crapper.chiottes            noun         chiottes:fem:plural
period_of_time.laps_de_temps noun         laps de temps:masc:time
knitting.tricot             noun         tricot:masc:mass
burgomaster.bourgmestre     noun         bourgmestre:either
railway_worker.cheminot     noun         cheminot:male ; cheminote:female
cegep.cegep                 noun         cégep:masc
evocation.evocation         noun         évocation:fem
sonority.sonorite           noun         sonorité:fem:mass
employers.patronat          noun         patronat:masc:singular
diet.diete                  noun         diète:fem
foxglove.digitale           noun         digitale:fem
progression.cheminement     noun         cheminement:masc
remix.remix                 noun         remix:masc
realization.concretisation  noun         concrétisation:fem
raising.relevement          noun         relèvement:masc:mass
inconvenience.derangement   noun         dérangement:masc:mass
earthling.terrien           noun         terrien:male ; terrienne:female
fascist.facho               noun         facho:either
pleasure_boating.plaisance  noun         plaisance:fem:mass ; navigation de plaisance:fem:mass
lucidity.lucidite           noun         lucidité:fem:mass
restaurateur.restaurateur   noun         restaurateur:male ; restauratrice:female
confidence.confidence       noun         confidence:fem
scale.bareme                noun         barème:masc
rallying.ralliement         noun         ralliement:masc:mass
middle_school_student.collegien noun         collégien:male ; collégienne:female
winegrower.vigneron         noun         vigneron:male ; vigneronne:female ; viticulteur:male ; viticultrice:female
news.actu                   noun         actu:fem:mass
road_network.voirie         noun         voirie:fem
crap.saloperie              noun         saloperie:fem:mass
prior.prieur                noun         prieur:masc
uncle.tonton                noun         tonton:masc:title
diy.bricolage               noun         bricolage:masc:mass
protester.protestataire     noun         protestataire:either ; contestataire:either
braking.freinage            noun         freinage:masc:mass
proofreading.relecture      noun         relecture:fem:mass
hurdy_gurdy.vielle          noun         vielle:fem
durability.perennite        noun         pérennité:fem:mass
subsidy.subside             noun         subside:masc:measure
pear_tree.poirier           noun         poirier:masc
slang.argot                 noun         argot:masc:mass
portico.portique            noun         portique:masc
folding.pliage              noun         pliage:masc:mass
twig.rameau                 noun         rameau:masc
parentage.filiation         noun         filiation:fem:mass
turbo.turbo                 noun         turbo:masc
picket_fence.palissade      noun         palissade:fem
brains.cervelle             noun         cervelle:fem:singular
buffoon.bouffon             noun         bouffon:male ; bouffonne:female
vacancy.vacance             noun         vacance:fem cost=4/0
incorporation.rattachement  noun         rattachement:masc
preparatory_class.prepa     noun         prépa:fem
crowds.affluence            noun         affluence:fem:singular
hazard.alea                 noun         aléa:masc
making.confection           noun         confection:fem:mass
clown.guignol               noun         guignol:masc ; pitre:masc
conffile.file               noun         fichier de configuration:masc
tempfile.file               noun         fichier* temporaire*:masc
repo.repository             noun         dépôt:masc
filetype.type               noun         type de fichier:masc
