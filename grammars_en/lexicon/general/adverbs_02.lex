# Adverbs by the frequency of their English headword, from rank 1501.
distinctly.clearly          adverb       distinctly:manner
downright.degree            adverb       downright:degree
respectfully.manner         adverb       respectfully:manner
freshly.newly               adverb       freshly:manner
comparatively.degree        adverb       comparatively:degree
reluctantly.manner          adverb       reluctantly:manner
unfairly.manner             adverb       unfairly:manner
undeniably.comment          adverb       undeniably:sentence
sooner_or_later.eventually  adverb       sooner or later:time
sooner.earlier              adverb       sooner:time
neatly.manner               adverb       neatly:manner
silently.manner             adverb       silently:manner
externally.manner           adverb       externally:manner
definitively.manner         adverb       definitively:manner
dearly.manner               adverb       dearly:manner
patiently.manner            adverb       patiently:manner
arbitrarily.manner          adverb       arbitrarily:manner
outward.adv                 adverb       outward:place ; outwards:place
decidedly.degree            adverb       decidedly:degree
invariably.always           adverb       invariably:frequency
enthusiastically.manner     adverb       enthusiastically:manner
moderately.degree           adverb       moderately:degree
mistakenly.manner           adverb       mistakenly:manner
abruptly.manner             adverb       abruptly:manner
mildly.degree               adverb       mildly:degree
finely.manner               adverb       finely:manner
intensely.degree            adverb       intensely:degree
doubtless.comment           adverb       doubtless:sentence
comprehensively.manner      adverb       comprehensively:manner
endlessly.manner            adverb       endlessly:manner
brilliantly.manner          adverb       brilliantly:manner
forcibly.manner             adverb       forcibly:manner
conveniently.manner         adverb       conveniently:manner
realistically.manner        adverb       realistically:manner
inadvertently.manner        adverb       inadvertently:manner
consciously.manner          adverb       consciously:manner
abundantly.degree           adverb       abundantly:degree
ridiculously.degree         adverb       ridiculously:degree
oddly_enough.sentence       adverb       oddly enough:sentence ; strangely enough:sentence
oddly.manner                adverb       oddly:manner
markedly.degree             adverb       markedly:degree
centrally.manner            adverb       centrally:manner
rigorously.manner           adverb       rigorously:manner
cheaply.manner              adverb       cheaply:manner
unbelievably.degree         adverb       unbelievably:degree
aloud.manner                adverb       aloud:manner
anyhow.anyway               adverb       anyhow:sentence
uniformly.manner            adverb       uniformly:manner
horribly.degree             adverb       horribly:degree
tremendously.degree         adverb       tremendously:degree
visibly.manner              adverb       visibly:manner
henceforth.time             adverb       henceforth:time
tragically.manner           adverb       tragically:manner
knowingly.manner            adverb       knowingly:manner
standby.waiting             adverb       on standby:manner
wonderfully.manner          adverb       wonderfully:manner
downwards.direction         adverb       downwards:place ; downward:place
cautiously.manner           adverb       cautiously:manner
sparsely.degree             adverb       sparsely:degree
favourably.manner           adverb       favourably:british:manner ; favorably:manner
famously.manner             adverb       famously:manner
uniquely.manner             adverb       uniquely:manner
implicitly.manner           adverb       implicitly:manner
noticeably.degree           adverb       noticeably:degree
fluently.manner             adverb       fluently:manner
confidently.manner          adverb       confidently:manner
twofold.adv                 adverb       twofold:manner
densely.degree              adverb       densely:degree
case_by_case.individually   adverb       on a case-by-case basis:manner ; case by case:manner
structurally.manner         adverb       structurally:manner
unquestionably.comment      adverb       unquestionably:sentence
ashore.land                 adverb       ashore:place
generously.manner           adverb       generously:manner
tad.slightly                adverb       a tad:degree
prematurely.time            adverb       prematurely:manner
technologically.manner      adverb       technologically:manner
firsthand.adv               adverb       firsthand:manner ; first-hand:manner
upfront.advance             adverb       upfront:time ; up front:time
harshly.manner              adverb       harshly:manner
prominently.manner          adverb       prominently:manner
barefoot.adv                adverb       barefoot:manner
transparently.manner        adverb       transparently:manner
pleasantly.manner           adverb       pleasantly:manner
sideways.direction          adverb       sideways:manner
hindsight.looking_back      adverb       in hindsight:sentence ; with hindsight:sentence
unconditionally.manner      adverb       unconditionally:manner
overboard.ship              adverb       overboard:place
unison.together             adverb       in unison:manner
anonymously.manner          adverb       anonymously:manner
fiercely.manner             adverb       fiercely:manner
vaguely.manner              adverb       vaguely:manner
blindly.manner              adverb       blindly:manner
spontaneously.manner        adverb       spontaneously:manner
justifiably.manner          adverb       justifiably:manner
quasi.adv                   adverb       quasi:degree
bitterly.manner             adverb       bitterly:manner
ostensibly.apparently       adverb       ostensibly:sentence
notoriously.degree          adverb       notoriously:degree
hastily.manner              adverb       hastily:manner
angrily.manner              adverb       angrily:manner
verbally.manner             adverb       verbally:manner
onward.direction            adverb       onward:place ; onwards:place
orally.manner               adverb       orally:manner
nonstop.adv                 adverb       nonstop:manner ; non-stop:manner
brightly.manner             adverb       brightly:manner
medically.manner            adverb       medically:manner
electronically.manner       adverb       electronically:manner
vehemently.manner           adverb       vehemently:manner
curiously.manner            adverb       curiously:manner
reliably.manner             adverb       reliably:manner
intellectually.intellectuellement adverb       intellectually:manner
ecologically.ecologiquement adverb       ecologically:manner
sorely.cruellement          adverb       sorely:degree
vertically.verticalement    adverb       vertically:manner
at_the_earliest.time        adverb       at the earliest:time
exceedingly.extremement     adverb       exceedingly:degree
purposely.expres            adverb       purposely:manner
unacceptably.de_maniere_inacceptable adverb       unacceptably:manner
blatantly.de_maniere_flagrante adverb       blatantly:manner
eastward.vers_l_est         adverb       eastward:place ; eastwards:place
grossly.grossierement       adverb       grossly:degree
militarily.militairement    adverb       militarily:manner
domestically.au_niveau_national adverb       domestically:manner
onstage.sur_scene           adverb       onstage:place
paradoxically.paradoxalement adverb       paradoxically:sentence
verbatim.mot_pour_mot       adverb       verbatim:manner
doubly.doublement           adverb       doubly:degree
indiscriminately.sans_discernement adverb       indiscriminately:manner
sensibly.raisonnablement    adverb       sensibly:manner
digitally.numeriquement     adverb       digitally:manner
selectively.selectivement   adverb       selectively:manner
uphill.en_montee            adverb       uphill:place
provisionally.provisoirement adverb       provisionally:manner
passionately.passionnement  adverb       passionately:manner
psychologically.psychologiquement adverb       psychologically:manner
ethically.ethiquement       adverb       ethically:manner
speedily.rapidement         adverb       speedily:manner
faithfully.fidelement       adverb       faithfully:manner
mysteriously.mysterieusement adverb       mysteriously:manner
vividly.de_facon_saisissante adverb       vividly:manner
federally.au_niveau_federal adverb       federally:manner
on_the_lam.en_cavale        adverb       on the lam:manner
solemnly.solennellement     adverb       solemnly:manner
someplace.quelque_part      adverb       someplace:place
without_further_ado.sans_plus_attendre adverb       without further ado:sentence
materially.materiellement   adverb       materially:manner
heartily.chaleureusement    adverb       heartily:manner
in_retrospect.retrospectivement adverb       in retrospect:sentence
on_horseback.a_cheval       adverb       on horseback:manner
improperly.incorrectement   adverb       improperly:manner
securely.en_toute_securite  adverb       securely:manner
patently.manifestement      adverb       patently:degree
exponentially.de_facon_exponentielle adverb       exponentially:manner
convincingly.de_maniere_convaincante adverb       convincingly:manner
insanely.follement          adverb       insanely:degree
intelligently.intelligemment adverb       intelligently:manner
westward.vers_l_ouest       adverb       westward:place ; westwards:place
aptly.judicieusement        adverb       aptly:manner
clinically.cliniquement     adverb       clinically:manner
from_afar.distance          adverb       from afar:place ; from far away:place ; from a distance:place
racially.racialement        adverb       racially:manner
hopelessly.desesperement    adverb       hopelessly:degree
boldly.audacieusement       adverb       boldly:manner
eminently.eminemment        adverb       eminently:degree
bluntly.sans_detour         adverb       bluntly:manner
needlessly.inutilement      adverb       needlessly:manner
bravely.courageusement      adverb       bravely:manner
informally.de_maniere_informelle adverb       informally:manner
fatally.mortellement        adverb       fatally:manner
aft.a_l_arriere             adverb       aft:place
mechanically.mecaniquement  adverb       mechanically:manner
rationally.rationnellement  adverb       rationally:manner
insufficiently.insuffisamment adverb       insufficiently:degree
horizontally.horizontalement adverb       horizontally:manner
miserably.lamentablement    adverb       miserably:manner
attentively.attentivement   adverb       attentively:manner
if_im_not_mistaken.hedge    adverb       if I'm not mistaken:sentence
acutely.extremement         adverb       acutely:degree
full_time.manner            adverb       full-time:manner ; full time:manner
full_time.adv               adverb       full-time:manner ; full time:manner
thinly.finement             adverb       thinly:manner
persistently.obstinement    adverb       persistently:manner
rightfully.legitimement     adverb       rightfully:manner
excellently.excellemment    adverb       excellently:manner
unsuccessfully.sans_succes  adverb       unsuccessfully:manner
courageously.courageusement adverb       courageously:manner
upstate.dans_le_nord_de_l_etat adverb       upstate:place
magically.comme_par_magie   adverb       magically:manner
in_alphabetical_order.sequence adverb       in alphabetical order:manner
unambiguously.sans_ambiguite adverb       unambiguously:manner
admirably.admirablement     adverb       admirably:manner
further_afield.plus_loin    adverb       further afield:place
unintentionally.involontairement adverb       unintentionally:manner
cruelly.cruellement         adverb       cruelly:manner
keenly.vivement             adverb       keenly:manner
ordinarily.d_ordinaire      adverb       ordinarily:frequency
eternally.eternellement     adverb       eternally:time
manifestly.manifestement    adverb       manifestly:sentence
underfoot.sous_les_pieds    adverb       underfoot:place
intrinsically.intrinsequement adverb       intrinsically:manner
suitably.convenablement     adverb       suitably:manner
nervously.nerveusement      adverb       nervously:manner
spiritually.spirituellement adverb       spiritually:manner
eloquently.avec_eloquence   adverb       eloquently:manner
intimately.intimement       adverb       intimately:manner
religiously.religieusement  adverb       religiously:manner
relentlessly.sans_relache   adverb       relentlessly:manner
tirelessly.inlassablement   adverb       tirelessly:manner
correspondingly.en_consequence adverb       correspondingly:manner
subtly.subtilement          adverb       subtly:manner
bilaterally.bilateralement  adverb       bilaterally:manner
lawfully.legalement         adverb       lawfully:manner
woefully.terriblement       adverb       woefully:degree
momentarily.momentanement   adverb       momentarily:time
miraculously.miraculeusement adverb       miraculously:manner
richly.richement            adverb       richly:manner
uptown.dans_les_beaux_quartiers adverb       uptown:place
concurrently.simultanement  adverb       concurrently:time
inextricably.inextricablement adverb       inextricably:manner
regionally.au_niveau_regional adverb       regionally:manner
truthfully.sincerement      adverb       truthfully:manner
overland.par_voie_terrestre adverb       overland:manner
biologically.biologiquement adverb       biologically:manner
marginally.legerement       adverb       marginally:degree
stubbornly.obstinement      adverb       stubbornly:manner
diligently.avec_diligence   adverb       diligently:manner
musically.musicalement      adverb       musically:manner
flexibly.avec_souplesse     adverb       flexibly:manner
chemically.chimiquement     adverb       chemically:manner
ethnically.ethniquement     adverb       ethnically:manner
shamelessly.sans_vergogne   adverb       shamelessly:manner
energetically.energiquement adverb       energetically:manner
defensively.defensivement   adverb       defensively:manner
powerfully.puissamment      adverb       powerfully:manner
madly.follement             adverb       madly:manner
weakly.faiblement           adverb       weakly:manner
anew.de_nouveau             adverb       anew:time
conclusively.de_facon_concluante adverb       conclusively:manner
instinctively.instinctivement adverb       instinctively:manner
earnestly.sincerement       adverb       earnestly:manner
inappropriately.de_maniere_inappropriee adverb       inappropriately:manner
modestly.modestement        adverb       modestly:manner
squarely.carrement          adverb       squarely:manner
gravely.gravement           adverb       gravely:manner
fervently.avec_ferveur      adverb       fervently:manner
usefully.utilement          adverb       usefully:manner
infrequently.rarement       adverb       infrequently:frequency
solidly.solidement          adverb       solidly:manner
cleverly.habilement         adverb       cleverly:manner
tentatively.provisoirement  adverb       tentatively:manner
cheerfully.gaiement         adverb       cheerfully:manner
awkwardly.maladroitement    adverb       awkwardly:manner
oft.souvent                 adverb       oft:frequency
seasonally.selon_la_saison  adverb       seasonally:manner
hereafter.ci_apres          adverb       hereafter:time
constitutionally.constitutionnellement adverb       constitutionally:manner
sparingly.avec_parcimonie   adverb       sparingly:manner
farther.plus_loin           adverb       farther:place
headlong.tete_baissee       adverb       headlong:manner
northward.vers_le_nord      adverb       northward:place ; northwards:place
effortlessly.sans_effort    adverb       effortlessly:manner
soundly.profondement        adverb       soundly:manner
scrupulously.scrupuleusement adverb       scrupulously:manner
anxiously.anxieusement      adverb       anxiously:manner
chronically.chroniquement   adverb       chronically:manner
demonstrably.manifestement  adverb       demonstrably:sentence
apiece.chacun               adverb       apiece:manner
coincidentally.par_coincidence adverb       coincidentally:sentence
diametrically.diametralement adverb       diametrically:degree
criminally.penalement       adverb       criminally:manner
strikingly.remarquablement  adverb       strikingly:degree
discreetly.discretement     adverb       discreetly:manner
suspiciously.avec_mefiance  adverb       suspiciously:manner
academically.sur_le_plan_scolaire adverb       academically:manner
popularly.communement       adverb       popularly:manner
gracefully.gracieusement    adverb       gracefully:manner
dynamically.dynamiquement   adverb       dynamically:manner
impatiently.impatiemment    adverb       impatiently:manner
clockwise.dans_le_sens_des_aiguilles_d_une_montre adverb       clockwise:manner
at_gunpoint.sous_la_menace_d_une_arme adverb       at gunpoint:manner
profusely.abondamment       adverb       profusely:manner
spectacularly.de_facon_spectaculaire adverb       spectacularly:manner
outwardly.exterieurement    adverb       outwardly:manner
irresponsibly.de_maniere_irresponsable adverb       irresponsibly:manner
pragmatically.de_maniere_pragmatique adverb       pragmatically:manner
alternately.alternativement adverb       alternately:manner
symbolically.symboliquement adverb       symbolically:manner
overtly.ouvertement         adverb       overtly:manner
variously.diversement       adverb       variously:manner
furiously.furieusement      adverb       furiously:manner
diplomatically.diplomatiquement adverb       diplomatically:manner
roundly.vivement            adverb       roundly:manner
splendidly.magnifiquement   adverb       splendidly:manner
purposefully.deliberement   adverb       purposefully:manner
erroneously.a_tort          adverb       erroneously:manner
meticulously.meticuleusement adverb       meticulously:manner
frantically.frenetiquement  adverb       frantically:manner
jokingly.en_plaisantant     adverb       jokingly:manner
alarmingly.de_facon_alarmante adverb       alarmingly:manner
forthwith.sur_le_champ      adverb       forthwith:time
minimally.tres_peu          adverb       minimally:degree
competitively.de_maniere_competitive adverb       competitively:manner
humbly.humblement           adverb       humbly:manner
favorably.favorablement     adverb       favorably:manner ; favourably:british:manner
fondly.affectueusement      adverb       fondly:manner
graphically.graphiquement   adverb       graphically:manner
humanly.humainement         adverb       humanly:manner
shockingly.scandaleusement  adverb       shockingly:degree
skilfully.habilement        adverb       skilfully:british:manner ; skillfully:manner
aesthetically.esthetiquement adverb       aesthetically:manner
electrically.electriquement adverb       electrically:manner
functionally.fonctionnellement adverb       functionally:manner
coherently.de_maniere_coherente adverb       coherently:manner
unlawfully.illegalement     adverb       unlawfully:manner
passively.passivement       adverb       passively:manner
inadequately.insuffisamment adverb       inadequately:manner
delicately.delicatement     adverb       delicately:manner
metaphorically.metaphoriquement adverb       metaphorically:manner
painstakingly.minutieusement adverb       painstakingly:manner
superficially.superficiellement adverb       superficially:manner
ideologically.ideologiquement adverb       ideologically:manner
supremely.supremement       adverb       supremely:degree
mathematically.mathematiquement adverb       mathematically:manner
institutionally.institutionnellement adverb       institutionally:manner
harmoniously.harmonieusement adverb       harmoniously:manner
fraudulently.frauduleusement adverb       fraudulently:manner
outwards.vers_l_exterieur   adverb       outwards:place
retrospectively.retrospectivement adverb       retrospectively:manner
lovingly.tendrement         adverb       lovingly:manner
unwittingly.involontairement adverb       unwittingly:manner
idly.paresseusement         adverb       idly:manner
creatively.de_maniere_creative adverb       creatively:manner
meaningfully.de_maniere_significative adverb       meaningfully:manner
weirdly.bizarrement         adverb       weirdly:manner
unreasonably.deraisonnablement adverb       unreasonably:manner
perpetually.perpetuellement adverb       perpetually:time
amply.amplement             adverb       amply:degree
worryingly.de_facon_inquietante adverb       worryingly:manner
afresh.de_nouveau           adverb       afresh:time
justly.a_juste_titre        adverb       justly:manner
ruthlessly.impitoyablement  adverb       ruthlessly:manner
predictably.comme_on_pouvait_s_y_attendre adverb       predictably:sentence
succinctly.succinctement    adverb       succinctly:manner
unknowingly.sans_le_savoir  adverb       unknowingly:manner
unofficially.officieusement adverb       unofficially:manner
diagonally.en_diagonale     adverb       diagonally:manner
organically.biologiquement  adverb       organically:manner
thrice.trois_fois           adverb       three times:frequency cost=3/0 ; thrice:frequency cost=0/4
figuratively.au_sens_figure adverb       figuratively:manner
helplessly.sans_pouvoir_rien_faire adverb       helplessly:manner
impressively.de_facon_impressionnante adverb       impressively:manner
oftentimes.souvent          adverb       oftentimes:frequency
flatly.categoriquement      adverb       flatly:manner
foolishly.betement          adverb       foolishly:manner
unconsciously.inconsciemment adverb       unconsciously:manner
belatedly.tardivement       adverb       belatedly:time
euphemistically.par_euphemisme adverb       euphemistically:manner
affectionately.affectueusement adverb       affectionately:manner
galore.a_gogo               adverb       galore:manner
purportedly.pretendument    adverb       purportedly:sentence
recklessly.imprudemment     adverb       recklessly:manner
conceivably.eventuellement  adverb       conceivably:sentence
cynically.cyniquement       adverb       cynically:manner
conventionally.conventionnellement adverb       conventionally:manner
abnormally.anormalement     adverb       abnormally:degree
southward.vers_le_sud       adverb       southward:place ; southwards:place
expertly.habilement         adverb       expertly:manner
unjustly.injustement        adverb       unjustly:manner
hotly.vivement              adverb       hotly:manner
thereto.a_cela              adverb       thereto:manner
rigidly.rigidement          adverb       rigidly:manner
nominally.nominalement      adverb       nominally:manner
competently.avec_competence adverb       competently:manner
and_suchlike.et_ainsi_de_suite adverb       and suchlike:manner
romantically.sentimentalement adverb       romantically:manner
characteristically.de_facon_caracteristique adverb       characteristically:manner
negatively.negativement     adverb       negatively:manner
intermittently.par_intermittence adverb       intermittently:frequency
determinedly.resolument     adverb       determinedly:manner
carelessly.negligemment     adverb       carelessly:manner
superbly.superbement        adverb       superbly:manner
graciously.gracieusement    adverb       graciously:manner
head_on.directly            adverb       head-on:manner ; head on:manner
first_hand.directly         adverb       first-hand:manner ; firsthand:manner
red_handed.caught           adverb       red-handed:manner
non_stop.continuous         adverb       non-stop:manner ; nonstop:manner
empty_handed.with_nothing   adverb       empty-handed:manner
ie.that_is                  adverb       i.e.:sentence ; ie:sentence
