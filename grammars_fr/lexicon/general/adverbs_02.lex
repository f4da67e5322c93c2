# Adverbs by the frequency of their English headword, from rank 1501.
distinctly.clearly          adverb       distinctement:manner ; nettement:manner
downright.degree            adverb       carrément:degree ; franchement:degree
respectfully.manner         adverb       respectueusement:manner
freshly.newly               adverb       fraîchement:manner
comparatively.degree        adverb       relativement:degree ; comparativement:degree
reluctantly.manner          adverb       à contrecœur:manner ; avec réticence:manner
unfairly.manner             adverb       injustement:manner
undeniably.comment          adverb       indéniablement:sentence ; incontestablement:sentence
sooner_or_later.eventually  adverb       tôt ou tard:time
sooner.earlier              adverb       plus tôt:time
neatly.manner               adverb       soigneusement:manner ; proprement:manner
silently.manner             adverb       silencieusement:manner ; en silence:manner
externally.manner           adverb       extérieurement:manner ; en externe:manner
definitively.manner         adverb       définitivement:manner
dearly.manner               adverb       chèrement:manner ; tendrement:manner ; cher:manner
patiently.manner            adverb       patiemment:manner
arbitrarily.manner          adverb       arbitrairement:manner
outward.adv                 adverb       vers l'extérieur:place
decidedly.degree            adverb       résolument:degree ; nettement:degree
invariably.always           adverb       invariablement:frequency ; immanquablement:frequency
enthusiastically.manner     adverb       avec enthousiasme:manner
moderately.degree           adverb       modérément:degree ; moyennement:degree
mistakenly.manner           adverb       par erreur:manner ; à tort:manner
abruptly.manner             adverb       brusquement:manner ; brutalement:manner
mildly.degree               adverb       légèrement:degree
finely.manner               adverb       finement:manner
intensely.degree            adverb       intensément:degree
doubtless.comment           adverb       sans doute:sentence ; sans aucun doute:sentence
comprehensively.manner      adverb       de manière exhaustive:manner ; en détail:manner
endlessly.manner            adverb       sans fin:manner ; indéfiniment:manner ; à l'infini:manner
brilliantly.manner          adverb       brillamment:manner
forcibly.manner             adverb       de force:manner ; par la force:manner
conveniently.manner         adverb       commodément:manner ; opportunément:manner
realistically.manner        adverb       de manière réaliste:manner ; raisonnablement:manner
inadvertently.manner        adverb       par inadvertance:manner ; par mégarde:manner ; involontairement:manner
consciously.manner          adverb       consciemment:manner
abundantly.degree           adverb       abondamment:degree ; parfaitement:degree cost=1.5/0
ridiculously.degree         adverb       ridiculement:degree
oddly_enough.sentence       adverb       curieusement:sentence ; bizarrement:sentence
oddly.manner                adverb       bizarrement:manner ; curieusement:manner
markedly.degree             adverb       nettement:degree ; sensiblement:degree
centrally.manner            adverb       de manière centralisée:manner ; au niveau central:manner
rigorously.manner           adverb       rigoureusement:manner
cheaply.manner              adverb       à bas prix:manner ; à moindre coût:manner
unbelievably.degree         adverb       incroyablement:degree
aloud.manner                adverb       à voix haute:manner ; à haute voix:manner
anyhow.anyway               adverb       de toute façon:sentence ; en tout cas:sentence
uniformly.manner            adverb       uniformément:manner
horribly.degree             adverb       horriblement:degree ; affreusement:degree
tremendously.degree         adverb       énormément:degree ; extrêmement:degree
visibly.manner              adverb       visiblement:manner
henceforth.time             adverb       désormais:time ; dorénavant:time
tragically.manner           adverb       tragiquement:manner
knowingly.manner            adverb       sciemment:manner ; en connaissance de cause:manner
standby.waiting             adverb       en attente:manner ; en veille:manner
wonderfully.manner          adverb       merveilleusement:manner ; à merveille:manner
downwards.direction         adverb       vers le bas:place ; à la baisse:place
cautiously.manner           adverb       prudemment:manner ; avec prudence:manner
sparsely.degree             adverb       faiblement:degree
favourably.manner           adverb       favorablement:manner
famously.manner             adverb       notoirement:manner
uniquely.manner             adverb       de manière unique:manner ; particulièrement:manner
implicitly.manner           adverb       implicitement:manner
noticeably.degree           adverb       sensiblement:degree ; visiblement:degree
fluently.manner             adverb       couramment:manner cost=0/0
confidently.manner          adverb       avec assurance:manner ; avec confiance:manner
twofold.adv                 adverb       doublement:manner
densely.degree              adverb       densément:degree
case_by_case.individually   adverb       au cas par cas:manner
structurally.manner         adverb       structurellement:manner
unquestionably.comment      adverb       incontestablement:sentence ; indiscutablement:sentence
ashore.land                 adverb       à terre:place ; sur le rivage:place
generously.manner           adverb       généreusement:manner
tad.slightly                adverb       un peu:degree ; un tantinet:degree
prematurely.time            adverb       prématurément:manner
technologically.manner      adverb       technologiquement:manner
firsthand.adv               adverb       directement:manner ; de première main:manner
upfront.advance             adverb       d'avance:time ; d'emblée:time
harshly.manner              adverb       durement:manner ; sévèrement:manner
prominently.manner          adverb       en bonne place:manner ; bien en vue:manner ; en évidence:manner
barefoot.adv                adverb       pieds nus:manner
transparently.manner        adverb       de manière transparente:manner ; en toute transparence:manner
pleasantly.manner           adverb       agréablement:manner
sideways.direction          adverb       de côté:manner ; latéralement:manner
hindsight.looking_back      adverb       avec le recul:sentence ; rétrospectivement:sentence ; a posteriori:sentence
unconditionally.manner      adverb       sans condition:manner ; inconditionnellement:manner
overboard.ship              adverb       par-dessus bord:place
unison.together             adverb       à l'unisson:manner
anonymously.manner          adverb       anonymement:manner
fiercely.manner             adverb       farouchement:manner ; férocement:manner
vaguely.manner              adverb       vaguement:manner
blindly.manner              adverb       aveuglément:manner ; à l'aveugle:manner
spontaneously.manner        adverb       spontanément:manner
justifiably.manner          adverb       à juste titre:manner ; légitimement:manner
quasi.adv                   adverb       quasi:degree
bitterly.manner             adverb       amèrement:manner ; âprement:manner
ostensibly.apparently       adverb       en apparence:sentence ; soi-disant:sentence ; officiellement:sentence
notoriously.degree          adverb       notoirement:degree
hastily.manner              adverb       à la hâte:manner ; précipitamment:manner ; hâtivement:manner
angrily.manner              adverb       avec colère:manner ; furieusement:manner
verbally.manner             adverb       verbalement:manner ; oralement:manner
onward.direction            adverb       en avant:place
orally.manner               adverb       oralement:manner ; par voie orale:manner
nonstop.adv                 adverb       sans arrêt:manner ; sans interruption:manner
brightly.manner             adverb       vivement:manner ; avec éclat:manner
medically.manner            adverb       médicalement:manner
electronically.manner       adverb       par voie électronique:manner ; électroniquement:manner
vehemently.manner           adverb       avec véhémence:manner ; farouchement:manner
curiously.manner            adverb       curieusement:manner
reliably.manner             adverb       de manière fiable:manner ; de façon fiable:manner
intellectually.intellectuellement adverb       intellectuellement:manner
ecologically.ecologiquement adverb       écologiquement:manner
sorely.cruellement          adverb       cruellement:degree
vertically.verticalement    adverb       verticalement:manner
at_the_earliest.time        adverb       au plus tôt:time
exceedingly.extremement     adverb       extrêmement:degree
purposely.expres            adverb       exprès:manner ; à dessein:manner
unacceptably.de_maniere_inacceptable adverb       de manière inacceptable:manner
blatantly.de_maniere_flagrante adverb       de manière flagrante:manner
eastward.vers_l_est         adverb       vers l'est:place
grossly.grossierement       adverb       grossièrement:degree
militarily.militairement    adverb       militairement:manner
domestically.au_niveau_national adverb       au niveau national:manner
onstage.sur_scene           adverb       sur scène:place
paradoxically.paradoxalement adverb       paradoxalement:sentence
verbatim.mot_pour_mot       adverb       mot pour mot:manner ; textuellement:manner
doubly.doublement           adverb       doublement:degree
indiscriminately.sans_discernement adverb       sans discernement:manner ; indistinctement:manner
sensibly.raisonnablement    adverb       raisonnablement:manner
digitally.numeriquement     adverb       numériquement:manner
selectively.selectivement   adverb       sélectivement:manner
uphill.en_montee            adverb       en montée:place
provisionally.provisoirement adverb       provisoirement:manner
passionately.passionnement  adverb       passionnément:manner
psychologically.psychologiquement adverb       psychologiquement:manner
ethically.ethiquement       adverb       éthiquement:manner
speedily.rapidement         adverb       rapidement:manner
faithfully.fidelement       adverb       fidèlement:manner
mysteriously.mysterieusement adverb       mystérieusement:manner
vividly.de_facon_saisissante adverb       de façon saisissante:manner
federally.au_niveau_federal adverb       au niveau fédéral:manner
on_the_lam.en_cavale        adverb       en cavale:manner
solemnly.solennellement     adverb       solennellement:manner
someplace.quelque_part      adverb       quelque part:place
without_further_ado.sans_plus_attendre adverb       sans plus attendre:sentence
materially.materiellement   adverb       matériellement:manner ; sensiblement:manner
heartily.chaleureusement    adverb       chaleureusement:manner ; de bon cœur:manner
in_retrospect.retrospectivement adverb       rétrospectivement:sentence ; avec le recul:sentence
on_horseback.a_cheval       adverb       à cheval:manner
improperly.incorrectement   adverb       incorrectement:manner ; abusivement:manner
securely.en_toute_securite  adverb       en toute sécurité:manner ; solidement:manner
patently.manifestement      adverb       manifestement:degree
exponentially.de_facon_exponentielle adverb       de façon exponentielle:manner
convincingly.de_maniere_convaincante adverb       de manière convaincante:manner
insanely.follement          adverb       follement:degree
intelligently.intelligemment adverb       intelligemment:manner
westward.vers_l_ouest       adverb       vers l'ouest:place
aptly.judicieusement        adverb       judicieusement:manner ; à juste titre:manner
clinically.cliniquement     adverb       cliniquement:manner
from_afar.distance          adverb       de loin:place
racially.racialement        adverb       racialement:manner
hopelessly.desesperement    adverb       désespérément:degree
boldly.audacieusement       adverb       audacieusement:manner ; hardiment:manner
eminently.eminemment        adverb       éminemment:degree
bluntly.sans_detour         adverb       sans détour:manner ; crûment:manner
needlessly.inutilement      adverb       inutilement:manner
bravely.courageusement      adverb       courageusement:manner ; bravement:manner
informally.de_maniere_informelle adverb       de manière informelle:manner
fatally.mortellement        adverb       mortellement:manner
aft.a_l_arriere             adverb       à l'arrière:place
mechanically.mecaniquement  adverb       mécaniquement:manner
rationally.rationnellement  adverb       rationnellement:manner
insufficiently.insuffisamment adverb       insuffisamment:degree
horizontally.horizontalement adverb       horizontalement:manner
miserably.lamentablement    adverb       lamentablement:manner ; misérablement:manner
attentively.attentivement   adverb       attentivement:manner
if_im_not_mistaken.hedge    adverb       si je ne me trompe pas:sentence
acutely.extremement         adverb       extrêmement:degree ; vivement:degree
full_time.manner            adverb       à plein temps:manner ; à temps plein:manner
full_time.adv               adverb       à temps plein:manner ; à plein temps:manner
thinly.finement             adverb       finement:manner
persistently.obstinement    adverb       obstinément:manner ; constamment:manner
rightfully.legitimement     adverb       légitimement:manner ; à juste titre:manner
excellently.excellemment    adverb       excellemment:manner
unsuccessfully.sans_succes  adverb       sans succès:manner ; en vain:manner
courageously.courageusement adverb       courageusement:manner
upstate.dans_le_nord_de_l_etat adverb       dans le nord de l'État:place
magically.comme_par_magie   adverb       comme par magie:manner
in_alphabetical_order.sequence adverb       par ordre alphabétique:manner
unambiguously.sans_ambiguite adverb       sans ambiguïté:manner ; sans équivoque:manner
admirably.admirablement     adverb       admirablement:manner
further_afield.plus_loin    adverb       plus loin:place
unintentionally.involontairement adverb       involontairement:manner
cruelly.cruellement         adverb       cruellement:manner
keenly.vivement             adverb       vivement:manner
ordinarily.d_ordinaire      adverb       d'ordinaire:frequency ; normalement:frequency
eternally.eternellement     adverb       éternellement:time
manifestly.manifestement    adverb       manifestement:sentence
underfoot.sous_les_pieds    adverb       sous les pieds:place
intrinsically.intrinsequement adverb       intrinsèquement:manner
suitably.convenablement     adverb       convenablement:manner
nervously.nerveusement      adverb       nerveusement:manner
spiritually.spirituellement adverb       spirituellement:manner
eloquently.avec_eloquence   adverb       avec éloquence:manner
intimately.intimement       adverb       intimement:manner
religiously.religieusement  adverb       religieusement:manner
relentlessly.sans_relache   adverb       sans relâche:manner ; implacablement:manner
tirelessly.inlassablement   adverb       inlassablement:manner ; sans relâche:manner
correspondingly.en_consequence adverb       en conséquence:manner
subtly.subtilement          adverb       subtilement:manner
bilaterally.bilateralement  adverb       bilatéralement:manner
lawfully.legalement         adverb       légalement:manner
woefully.terriblement       adverb       terriblement:degree ; lamentablement:degree
momentarily.momentanement   adverb       momentanément:time
miraculously.miraculeusement adverb       miraculeusement:manner
richly.richement            adverb       richement:manner
uptown.dans_les_beaux_quartiers adverb       dans les beaux quartiers:place
concurrently.simultanement  adverb       simultanément:time
inextricably.inextricablement adverb       inextricablement:manner
regionally.au_niveau_regional adverb       au niveau régional:manner
truthfully.sincerement      adverb       sincèrement:manner ; honnêtement:manner
overland.par_voie_terrestre adverb       par voie terrestre:manner
biologically.biologiquement adverb       biologiquement:manner
marginally.legerement       adverb       légèrement:degree ; marginalement:degree
stubbornly.obstinement      adverb       obstinément:manner
diligently.avec_diligence   adverb       avec diligence:manner ; assidûment:manner
musically.musicalement      adverb       musicalement:manner
flexibly.avec_souplesse     adverb       avec souplesse:manner
chemically.chimiquement     adverb       chimiquement:manner
ethnically.ethniquement     adverb       ethniquement:manner
shamelessly.sans_vergogne   adverb       sans vergogne:manner
energetically.energiquement adverb       énergiquement:manner
defensively.defensivement   adverb       défensivement:manner
powerfully.puissamment      adverb       puissamment:manner
madly.follement             adverb       follement:manner
weakly.faiblement           adverb       faiblement:manner
anew.de_nouveau             adverb       de nouveau:time cost=4/0 ; à nouveau:time cost=4/0
conclusively.de_facon_concluante adverb       de façon concluante:manner
instinctively.instinctivement adverb       instinctivement:manner
earnestly.sincerement       adverb       sincèrement:manner ; sérieusement:manner
inappropriately.de_maniere_inappropriee adverb       de manière inappropriée:manner
modestly.modestement        adverb       modestement:manner
squarely.carrement          adverb       carrément:manner ; directement:manner
gravely.gravement           adverb       gravement:manner
fervently.avec_ferveur      adverb       avec ferveur:manner ; ardemment:manner
usefully.utilement          adverb       utilement:manner
infrequently.rarement       adverb       rarement:frequency
solidly.solidement          adverb       solidement:manner
cleverly.habilement         adverb       habilement:manner ; intelligemment:manner
tentatively.provisoirement  adverb       provisoirement:manner ; timidement:manner
cheerfully.gaiement         adverb       gaiement:manner ; joyeusement:manner
awkwardly.maladroitement    adverb       maladroitement:manner
oft.souvent                 adverb       souvent:frequency
seasonally.selon_la_saison  adverb       selon la saison:manner
hereafter.ci_apres          adverb       ci-après:time ; désormais:time
constitutionally.constitutionnellement adverb       constitutionnellement:manner
sparingly.avec_parcimonie   adverb       avec parcimonie:manner
farther.plus_loin           adverb       plus loin:place
headlong.tete_baissee       adverb       tête baissée:manner
northward.vers_le_nord      adverb       vers le nord:place
effortlessly.sans_effort    adverb       sans effort:manner
soundly.profondement        adverb       profondément:manner ; solidement:manner
scrupulously.scrupuleusement adverb       scrupuleusement:manner
anxiously.anxieusement      adverb       anxieusement:manner ; avec inquiétude:manner
chronically.chroniquement   adverb       chroniquement:manner
demonstrably.manifestement  adverb       manifestement:sentence
apiece.chacun               adverb       chacun:manner
coincidentally.par_coincidence adverb       par coïncidence:sentence
diametrically.diametralement adverb       diamétralement:degree
criminally.penalement       adverb       pénalement:manner ; criminellement:manner
strikingly.remarquablement  adverb       remarquablement:degree ; étonnamment:degree
discreetly.discretement     adverb       discrètement:manner
suspiciously.avec_mefiance  adverb       avec méfiance:manner ; étrangement:manner
academically.sur_le_plan_scolaire adverb       sur le plan scolaire:manner
popularly.communement       adverb       communément:manner ; populairement:manner
gracefully.gracieusement    adverb       gracieusement:manner ; avec grâce:manner
dynamically.dynamiquement   adverb       dynamiquement:manner
impatiently.impatiemment    adverb       impatiemment:manner ; avec impatience:manner cost=-2/0
clockwise.dans_le_sens_des_aiguilles_d_une_montre adverb       dans le sens des aiguilles d'une montre:manner
at_gunpoint.sous_la_menace_d_une_arme adverb       sous la menace d'une arme:manner
profusely.abondamment       adverb       abondamment:manner
spectacularly.de_facon_spectaculaire adverb       de façon spectaculaire:manner
outwardly.exterieurement    adverb       extérieurement:manner ; en apparence:manner
irresponsibly.de_maniere_irresponsable adverb       de manière irresponsable:manner
pragmatically.de_maniere_pragmatique adverb       de manière pragmatique:manner
alternately.alternativement adverb       alternativement:manner ; tour à tour:manner
symbolically.symboliquement adverb       symboliquement:manner
overtly.ouvertement         adverb       ouvertement:manner
variously.diversement       adverb       diversement:manner
furiously.furieusement      adverb       furieusement:manner
diplomatically.diplomatiquement adverb       diplomatiquement:manner
roundly.vivement            adverb       vivement:manner ; sévèrement:manner
splendidly.magnifiquement   adverb       magnifiquement:manner ; à merveille:manner
purposefully.deliberement   adverb       délibérément:manner ; résolument:manner
erroneously.a_tort          adverb       à tort:manner ; par erreur:manner
meticulously.meticuleusement adverb       méticuleusement:manner
frantically.frenetiquement  adverb       frénétiquement:manner
jokingly.en_plaisantant     adverb       en plaisantant:manner
alarmingly.de_facon_alarmante adverb       de façon alarmante:manner
forthwith.sur_le_champ      adverb       sur-le-champ:time
minimally.tres_peu          adverb       très peu:degree
competitively.de_maniere_competitive adverb       de manière compétitive:manner
humbly.humblement           adverb       humblement:manner
favorably.favorablement     adverb       favorablement:manner
fondly.affectueusement      adverb       affectueusement:manner ; avec tendresse:manner
graphically.graphiquement   adverb       graphiquement:manner
humanly.humainement         adverb       humainement:manner
shockingly.scandaleusement  adverb       scandaleusement:degree
skilfully.habilement        adverb       habilement:manner
aesthetically.esthetiquement adverb       esthétiquement:manner
electrically.electriquement adverb       électriquement:manner
functionally.fonctionnellement adverb       fonctionnellement:manner
coherently.de_maniere_coherente adverb       de manière cohérente:manner
unlawfully.illegalement     adverb       illégalement:manner
passively.passivement       adverb       passivement:manner
inadequately.insuffisamment adverb       insuffisamment:manner
delicately.delicatement     adverb       délicatement:manner
metaphorically.metaphoriquement adverb       métaphoriquement:manner
painstakingly.minutieusement adverb       minutieusement:manner
superficially.superficiellement adverb       superficiellement:manner
ideologically.ideologiquement adverb       idéologiquement:manner
supremely.supremement       adverb       suprêmement:degree
mathematically.mathematiquement adverb       mathématiquement:manner
institutionally.institutionnellement adverb       institutionnellement:manner
harmoniously.harmonieusement adverb       harmonieusement:manner
fraudulently.frauduleusement adverb       frauduleusement:manner
outwards.vers_l_exterieur   adverb       vers l'extérieur:place
retrospectively.retrospectivement adverb       rétrospectivement:manner ; rétroactivement:manner
lovingly.tendrement         adverb       tendrement:manner ; avec amour:manner
unwittingly.involontairement adverb       involontairement:manner ; sans le savoir:manner
idly.paresseusement         adverb       paresseusement:manner ; les bras croisés:manner
creatively.de_maniere_creative adverb       de manière créative:manner
meaningfully.de_maniere_significative adverb       de manière significative:manner
weirdly.bizarrement         adverb       bizarrement:manner
unreasonably.deraisonnablement adverb       déraisonnablement:manner ; excessivement:manner
perpetually.perpetuellement adverb       perpétuellement:time
amply.amplement             adverb       amplement:degree
worryingly.de_facon_inquietante adverb       de façon inquiétante:manner
afresh.de_nouveau           adverb       de nouveau:time cost=4/0
justly.a_juste_titre        adverb       à juste titre:manner ; justement:manner
ruthlessly.impitoyablement  adverb       impitoyablement:manner ; sans pitié:manner
predictably.comme_on_pouvait_s_y_attendre adverb       comme on pouvait s'y attendre:sentence ; sans surprise:sentence
succinctly.succinctement    adverb       succinctement:manner
unknowingly.sans_le_savoir  adverb       sans le savoir:manner
unofficially.officieusement adverb       officieusement:manner
diagonally.en_diagonale     adverb       en diagonale:manner
organically.biologiquement  adverb       biologiquement:manner ; organiquement:manner
thrice.trois_fois           adverb       trois fois:frequency cost=2/0
figuratively.au_sens_figure adverb       au sens figuré:manner
helplessly.sans_pouvoir_rien_faire adverb       sans pouvoir rien faire:manner
impressively.de_facon_impressionnante adverb       de façon impressionnante:manner
oftentimes.souvent          adverb       souvent:frequency
flatly.categoriquement      adverb       catégoriquement:manner
foolishly.betement          adverb       bêtement:manner ; stupidement:manner
unconsciously.inconsciemment adverb       inconsciemment:manner
belatedly.tardivement       adverb       tardivement:time
euphemistically.par_euphemisme adverb       par euphémisme:manner
affectionately.affectueusement adverb       affectueusement:manner
galore.a_gogo               adverb       à gogo:manner ; à profusion:manner
purportedly.pretendument    adverb       prétendument:sentence ; soi-disant:sentence
recklessly.imprudemment     adverb       imprudemment:manner
conceivably.eventuellement  adverb       éventuellement:sentence ; en théorie:sentence
cynically.cyniquement       adverb       cyniquement:manner
conventionally.conventionnellement adverb       conventionnellement:manner ; traditionnellement:manner
abnormally.anormalement     adverb       anormalement:degree
southward.vers_le_sud       adverb       vers le sud:place
expertly.habilement         adverb       habilement:manner ; de main de maître:manner
unjustly.injustement        adverb       injustement:manner
hotly.vivement              adverb       vivement:manner ; âprement:manner
thereto.a_cela              adverb       à cela:manner
rigidly.rigidement          adverb       rigidement:manner ; strictement:manner
nominally.nominalement      adverb       nominalement:manner ; théoriquement:manner
competently.avec_competence adverb       avec compétence:manner
and_suchlike.et_ainsi_de_suite adverb       et ainsi de suite:manner
romantically.sentimentalement adverb       sentimentalement:manner ; de façon romantique:manner
characteristically.de_facon_caracteristique adverb       de façon caractéristique:manner ; typiquement:manner
negatively.negativement     adverb       négativement:manner
intermittently.par_intermittence adverb       par intermittence:frequency
determinedly.resolument     adverb       résolument:manner ; avec détermination:manner
carelessly.negligemment     adverb       négligemment:manner
superbly.superbement        adverb       superbement:manner
graciously.gracieusement    adverb       gracieusement:manner ; aimablement:manner
head_on.directly            adverb       de front:manner ; de plein fouet:manner
first_hand.directly         adverb       de première main:manner
red_handed.caught           adverb       en flagrant délit:manner ; la main dans le sac:manner
non_stop.continuous         adverb       sans arrêt:manner ; sans interruption:manner
empty_handed.with_nothing   adverb       les mains vides:manner
ie.that_is                  adverb       c'est-à-dire:sentence
