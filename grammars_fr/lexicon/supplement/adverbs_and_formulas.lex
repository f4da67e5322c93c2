# Adverbs and formulas found missing by French frequency lists and by word alignment.
importantly.notably         adverb       fait important:sentence
on_a_par_with.equal_2       preposition  au même niveau que ; à égalité avec
cleanly.neatly              adverb       proprement:manner
optionally.by_choice        adverb       éventuellement:sentence ; facultativement:sentence
beck_and_call.disposal      preposition  aux ordres (theme:de|de+inf)
with_bated_breath.anxiously adverb       avec impatience:manner cost=3/0
in_vitro.lab_adv            adverb       in vitro:manner
in_vivo.lab_adv             adverb       in vivo:manner
alphabetically.order        adverb       par ordre alphabétique:manner ; alphabétiquement:manner
a_tad.slightly              adverb       un tantinet:degree ; un peu:degree
de_facto.actually           adverb       de facto:sentence
obliquely.indirectly        adverb       obliquement:manner ; indirectement:manner
seamlessly.smoothly         adverb       de manière transparente:manner ; sans heurts:manner
drunkenly.drunk             adverb       en état d'ivresse:manner
prima_facie.at_first_sight  adverb       à première vue:sentence
afar.far                    adverb       au loin:place
grammatically.grammar       adverb       grammaticalement:manner
legibly.clearly             adverb       lisiblement:manner
onboard.aboard              adverb       à bord:place
uncontrollably.wildly       adverb       de façon incontrôlable:manner
aimlessly.no_goal           adverb       sans but:manner
by_rote.memory              adverb       par cœur:manner
impossibly.extremely        adverb       incroyablement:degree
uneasily.anxiously          adverb       avec inquiétude:manner
wrongfully.unjustly         adverb       à tort:manner ; injustement:manner
retroactively.backdated     adverb       rétroactivement:manner
successively.in_turn        adverb       successivement:manner
bon_appetit.formula         formula      bon appétit
factually.facts             adverb       factuellement:manner
robustly.firmly             adverb       vigoureusement:manner ; solidement:manner
habitually.usually          adverb       habituellement:frequency
lengthways.along            adverb       dans le sens de la longueur:manner
poolside.by_pool            adverb       au bord de la piscine:place
abreast.side_by_side        adverb       de front:manner
identically.same            adverb       de manière identique:manner ; à l'identique:manner
chronologically.order       adverb       chronologiquement:manner ; par ordre chronologique:manner
proportionally.ratio        adverb       proportionnellement:manner
intently.attentively        adverb       attentivement:manner
distantly.far               adverb       de loin:manner ; vaguement:manner
fantastically.extremely     adverb       fantastiquement:degree ; incroyablement:degree
aloft.high                  adverb       en l'air:place
howdy.greeting              formula      salut
straightaway.now            adverb       tout de suite:time
mercilessly.cruelly         adverb       sans pitié:manner ; impitoyablement:manner
thence.from_there           adverb       de là:place cost=6/0
willfully.deliberately      adverb       délibérément:manner ; sciemment:manner
incognito.secretly          adverb       incognito:manner
surgically.surgery          adverb       chirurgicalement:manner
anyplace.anywhere           adverb       n'importe où:place
concisely.briefly           adverb       de manière concise:manner
defiantly.boldly            adverb       avec défi:manner
absurdly.ridiculously       adverb       ridiculement:degree ; absurdement:degree
experimentally.test         adverb       expérimentalement:manner
thoughtfully.pensively      adverb       pensivement:manner ; avec soin:manner
intuitively.instinct        adverb       intuitivement:manner
sustainably.durably         adverb       durablement:manner ; de manière durable:manner
involuntarily.unwillingly   adverb       involontairement:manner
faintly.weakly              adverb       faiblement:manner ; vaguement:manner
hilariously.funny           adverb       de façon hilarante:manner
hysterically.wildly         adverb       de façon hystérique:manner
smartly.cleverly            adverb       intelligemment:manner ; élégamment:manner
half_heartedly.weakly       adverb       sans conviction:manner ; sans enthousiasme:manner
sweetly.gently              adverb       gentiment:manner ; doucement:manner
shyly.timidly               adverb       timidement:manner
uncomfortably.uneasily      adverb       inconfortablement:manner ; désagréablement:manner
and_whatnot.etc             adverb       et tout le reste:sentence
classically.traditionally   adverb       classiquement:manner
stupidly.foolishly          adverb       bêtement:manner ; stupidement:manner
rudely.impolitely           adverb       grossièrement:manner ; impoliment:manner
gratis.free                 adverb       gratis:manner
elegantly.style             adverb       élégamment:manner ; avec élégance:manner
optimally.best              adverb       de manière optimale:manner
consecutively.in_a_row      adverb       consécutivement:manner
in_droves.many              adverb       en masse:manner ; en foule:manner
darkly.grimly               adverb       sombrement:manner
ergo.therefore              adverb       par conséquent:sentence
offensively.attack          adverb       offensivement:manner
yonder.there                adverb       là-bas:place
for_naught.in_vain          adverb       pour rien:manner
singularly.remarkably       adverb       singulièrement:degree
flawlessly.perfectly        adverb       parfaitement:manner cost=1.5/0 ; impeccablement:manner
amicably.friendly           adverb       à l'amiable:manner
posthumously.after_death    adverb       à titre posthume:manner
playfully.jokingly          adverb       malicieusement:manner ; par jeu:manner
empirically.evidence        adverb       empiriquement:manner
handsomely.generously       adverb       généreusement:manner ; grassement:manner
symmetrically.evenly        adverb       symétriquement:manner
administratively.admin      adverb       administrativement:manner
incessantly.always          adverb       sans cesse:frequency ; sans arrêt:frequency
astonishingly.very          adverb       étonnamment:degree
decently.properly           adverb       décemment:manner ; convenablement:manner
hereinafter.below           adverb       ci-après:place
hurrah.cheer                formula      hourra
poof.vanish                 formula      pouf
subconsciously.unaware      adverb       inconsciemment:manner
spatially.space             adverb       spatialement:manner
better.mieux                adverb       mieux:manner
at_first.d_abord            adverb       d'abord:time ; au premier abord:time
askew.de_travers            adverb       de travers:place
obviously.de_toute_evidence adverb       de toute évidence:sentence ; à l'évidence:sentence
contrary_to.a_l_encontre_de preposition  à l'encontre (theme:de|de+inf) cost=-2/0
personally.perso            adverb       perso:sentence
permanently.en_permanence   adverb       en permanence:frequency
in_the_manner_of.a_l_instar_de preposition  à l'instar (theme:de|de+inf) cost=-2/0
willingly.de_bon_gre        adverb       de bon gré:manner ; de plein gré:manner
at_the_whim_of.au_gre_de    preposition  au gré (theme:de|de+inf)
gradually.au_fur_et_a_mesure adverb       au fur et à mesure:time
a_priori.a_priori           adverb       a priori:sentence
as_of_now.d_ores_et_deja    adverb       d'ores et déjà:time
level_with.au_ras_de        preposition  au ras (theme:de|de+inf)
alternately.en_alternance   adverb       en alternance:manner
from_the_outset.d_emblee    adverb       d'emblée:time
sometimes.tantot            adverb       tantôt:frequency
insistently.instamment      adverb       instamment:manner
um.heu                      formula      heu
in_return.en_contrepartie   adverb       en contrepartie:sentence
decidedly.decidement        adverb       décidément:sentence
in_no_way.aucunement        adverb       aucunement:degree
moreover.de_surcroit        adverb       de surcroît:sentence ; par surcroît:sentence
suddenly.subitement         adverb       subitement:manner
presently.presentement      adverb       présentement:time
optionally.optionnellement  adverb       optionnellement:manner
round_about.alentour        adverb       alentour:place
compulsorily.obligatoirement adverb       obligatoirement:manner
wisely.a_bon_escient        adverb       à bon escient:manner
interactively.interactivement adverb       interactivement:manner
without_fail.imperativement adverb       impérativement:manner
lastingly.durablement       adverb       durablement:manner
on_purpose.a_dessein        adverb       à dessein:manner
meh.bof                     formula      bof
anytime_soon.de_sitot       adverb       de sitôt:time
possibly.possiblement       adverb       possiblement:sentence
for_life.a_perpetuite       adverb       à perpétuité:time
significantly.significativement adverb       significativement:degree
serenely.sereinement        adverb       sereinement:manner
quite_simply.tout_bonnement adverb       tout bonnement:degree
short_of.en_deca_de         preposition  en deçà (theme:de|de+inf)
hereinbefore.ci_avant       adverb       ci-avant:place
unbeknownst_to.a_l_insu_de  preposition  à l'insu (theme:de|de+inf)
firstly.primo               adverb       primo:sentence
to_the_great_displeasure_of.au_grand_dam_de preposition  au grand dam (theme:de|de+inf)
conversely.a_contrario      adverb       a contrario:sentence
warmly.chaudement           adverb       chaudement:manner
a_fortiori.a_fortiori       adverb       a fortiori:sentence
after_the_fact.a_posteriori adverb       a posteriori:time
for_free.gratis             adverb       gratis:manner ; gratos:manner
to_excess.a_outrance        adverb       à outrance:degree
in_the_light_of.a_l_aune_de preposition  à l'aune (theme:de|de+inf)
atrociously.atrocement      adverb       atrocement:degree
with_dignity.dignement      adverb       dignement:manner
deliciously.delicieusement  adverb       délicieusement:manner
fixedly.fixement            adverb       fixement:manner
yeah_right.mouais           formula      mouais
healthily.sainement         adverb       sainement:manner
through_the_agency_of.par_l_entremise_de preposition  par l'entremise (theme:de|de+inf)
in_return_for.moyennant     preposition  moyennant
ciao.ciao                   formula      ciao
fairly.passablement         adverb       passablement:degree
incidentally.accessoirement adverb       accessoirement:sentence
at_full_tilt.en_trombe      adverb       en trombe:manner
badly.salement              adverb       salement:degree
occasionally.ponctuellement adverb       ponctuellement:frequency
punctually.ponctuellement   adverb       ponctuellement:manner
blithely.allegrement        adverb       allègrement:manner
to_the_rescue.a_la_rescousse adverb       à la rescousse:manner
under_the_leadership_of.sous_la_houlette_de preposition  sous la houlette (theme:de|de+inf)
as_a_priority.prioritairement adverb       prioritairement:manner
at_a_guess.au_pif           adverb       au pif:manner
nastily.mechamment          adverb       méchamment:manner
in_all_likelihood.selon_toute_vraisemblance adverb       selon toute vraisemblance:sentence
in_situ.in_situ             adverb       in situ:place
behind_the_scenes.en_coulisse adverb       en coulisse:place ; en coulisses:place ; dans les coulisses:place
awfully.drolement           adverb       drôlement:degree
perceptually.perceptuellement adverb       perceptuellement:manner
poles_apart_from.aux_antipodes_de preposition  aux antipodes (theme:de|de+inf)
fundamentally.foncierement  adverb       foncièrement:degree
irreparably.irremediablement adverb       irrémédiablement:manner
reciprocally.reciproquement adverb       réciproquement:manner
royally.royalement          adverb       royalement:manner
with_impunity.impunement    adverb       impunément:manner
strictly_speaking.stricto_sensu adverb       stricto sensu:sentence cost=0/never
coldly.froidement           adverb       froidement:manner
very_shortly.incessamment   adverb       incessamment:time
unexpectedly.a_l_improviste adverb       à l'improviste:manner
not_long_ago.naguere        adverb       naguère:time
down_below.en_contrebas     adverb       en contrebas:place
excessively.exagerement     adverb       exagérément:degree
more_or_less.peu_ou_prou    adverb       peu ou prou:degree
to_the_disadvantage_of.en_defaveur_de preposition  en défaveur (theme:de|de+inf)
in_vain.vainement           adverb       vainement:manner
on_both_sides.recto_verso   adverb       recto verso:manner
harshly.rudement            adverb       rudement:manner
at_the_last_minute.in_extremis adverb       in extremis:time
right_away.illico           adverb       illico:time
naively.naivement           adverb       naïvement:manner
conscientiously.consciencieusement adverb       consciencieusement:manner
inevitably.fatalement       adverb       fatalement:sentence
once_again.derechef         adverb       derechef:time
curtly.sechement            adverb       sèchement:manner
soberly.sobrement           adverb       sobrement:manner
yippee.youpi                formula      youpi
inexorably.inexorablement   adverb       inexorablement:manner
originally.originellement   adverb       originellement:time
by_name.nommement           adverb       nommément:manner
significantly.notablement   adverb       notablement:degree
the_wrong_way.a_contresens  adverb       à contresens:manner
dramatically.dramatiquement adverb       dramatiquement:manner
by_means_of.par_le_truchement_de preposition  par le truchement (theme:de|de+inf)
urgently.urgemment          adverb       urgemment:manner
supposedly.supposement      adverb       supposément:sentence
in_mid_january.a_la_mi_janvier adverb       à la mi-janvier:time
beyond.par_dela             preposition  par-delà
overseas.outremer           adverb       outremer:place
skillfully.savamment        adverb       savamment:manner
amicably.amicalement        adverb       amicalement:manner
summarily.sommairement      adverb       sommairement:manner
ages_ago.il_y_a_belle_lurette adverb       il y a belle lurette:time
methodically.methodiquement adverb       méthodiquement:manner
madly.eperdument            adverb       éperdument:manner
conspicuously.ostensiblement adverb       ostensiblement:manner
interchangeably.indifferemment adverb       indifféremment:manner
unceremoniously.sans_menagement adverb       sans ménagement:manner
nimbly.prestement           adverb       prestement:manner
inescapably.ineluctablement adverb       inéluctablement:sentence
bluntly.sans_ambages        adverb       sans ambages:manner
incidentally.incidemment    adverb       incidemment:sentence
ordinarily.ordinairement    adverb       ordinairement:time
in_full.in_extenso          adverb       in extenso:manner
copiously.copieusement      adverb       copieusement:manner
validly.valablement         adverb       valablement:manner
shamefully.honteusement     adverb       honteusement:manner
nonstop.sans_discontinuer   adverb       sans discontinuer:manner
subsequently.posterieurement adverb       postérieurement:time
jointly_and_severally.solidairement adverb       solidairement:manner
in_proportion_to.au_prorata_de preposition  au prorata (theme:de|de+inf)
usually.usuellement         adverb       usuellement:time
half_heartedly.mollement    adverb       mollement:manner
carefully.precieusement     adverb       précieusement:manner
in_a_cowardly_way.lachement adverb       lâchement:manner
preventively.preventivement adverb       préventivement:manner
authentically.authentiquement adverb       authentiquement:manner
without_batting_an_eyelid.sans_sourciller adverb       sans sourciller:manner
handsomely.grassement       adverb       grassement:manner
inadvertently.malencontreusement adverb       malencontreusement:manner
secondly.secundo            adverb       secundo:sentence
furtively.furtivement       adverb       furtivement:manner
ultimately.ultimement       adverb       ultimement:sentence
on_the_sly.en_catimini      adverb       en catimini:manner
for_tax_purposes.fiscalement adverb       fiscalement:manner
in_veiled_terms.a_demi_mot  adverb       à demi-mot:manner
brazenly.effrontement       adverb       effrontément:manner
boo.bouh                    formula      bouh
consequently.consequemment  adverb       conséquemment:sentence
colloquially.familierement  adverb       familièrement:manner
surreptitiously.subrepticement adverb       subrepticement:manner
splash.plouf                formula      plouf
jealously.jalousement       adverb       jalousement:manner
in_abundance.a_foison       adverb       à foison:manner
by_force.manu_militari      adverb       manu militari:manner
qualitatively.qualitativement adverb       qualitativement:manner
whoa.hola                   formula      holà
supremely.souverainement    adverb       souverainement:degree
quantitatively.quantitativement adverb       quantitativement:manner
double_quick.dare_dare      adverb       dare-dare:manner
impolitely.impoliment       adverb       impoliment:manner
outrageously.outrageusement adverb       outrageusement:degree
yuck.berk                   formula      berk
advantageously.avantageusement adverb       avantageusement:manner
masterfully.magistralement  adverb       magistralement:manner
two_days_later.le_surlendemain adverb       le surlendemain:time
valiantly.vaillamment       adverb       vaillamment:manner
insidiously.insidieusement  adverb       insidieusement:manner
ouch.ouille                 formula      ouille
as_is_only_right.comme_il_se_doit adverb       comme il se doit:manner
a_moment_ago.tout_a_l_heure adverb       tout à l'heure:time
in_all.en_tout              adverb       en tout:sentence
of_course_not.mais_non      formula      mais non
of_course.mais_oui          formula      mais oui
at_the_very_most.tout_au_plus adverb       tout au plus:degree
compared_with.par_rapport_a preposition  par rapport (theme:à|à+inf)
in_keeping_with.en_rapport_avec preposition  en rapport avec
on_balance.tout_bien_pese   adverb       tout bien pesé:sentence
once_again.a_nouveau        adverb       à nouveau:frequency ; de nouveau:frequency
consequently.donc           adverb       donc:sentence
properly.comme_il_faut      adverb       comme il faut:manner
it_has_to_be_done.il_le_faut formula      il le faut
far_from_it.loin_s_en_faut  formula      loin s'en faut
first_and_foremost.en_premier_lieu adverb       en premier lieu:sentence
first.en_premier            adverb       en premier:time
all_the_more_so.a_plus_forte_raison adverb       à plus forte raison:sentence
hopefully.esperons_le       adverb       espérons-le:sentence
on_the_other_hand.par_contre adverb       par contre:sentence
that_much.a_ce_point        adverb       à ce point:degree
internationally.a_l_international adverb       à l'international:place
otherwise.sans_quoi         adverb       sans quoi:sentence
constantly.sans_cesse       adverb       sans cesse:frequency
financially.sur_le_plan_financier adverb       sur le plan financier:manner
to_perfection.a_souhait     adverb       à souhait:degree
so_what.et_apres            formula      et après
as_regards.s_agissant_de    preposition  s'agissant (theme:de|de+inf)
as_far_as_possible.dans_la_mesure_du_possible adverb       dans la mesure du possible:degree
of_course.bien_entendu      adverb       bien entendu:sentence
at_present.a_l_heure_actuelle adverb       à l'heure actuelle:time
in_future.a_l_avenir        adverb       à l'avenir:time
essentially.pour_l_essentiel adverb       pour l'essentiel:sentence
originally.a_la_base        adverb       à la base:sentence
made_from.a_base_de         preposition  à base (theme:de|de+inf)
early.de_bonne_heure        adverb       de bonne heure:time
conditionally.sous_condition adverb       sous condition:manner
come_on.mais_enfin          formula      mais enfin
seldom.peu_souvent          adverb       peu souvent:frequency
at_times.par_moments        adverb       par moments:frequency
no_way.pas_moyen            formula      pas moyen
effectively.de_maniere_efficace adverb       de manière efficace:manner
where_appropriate.s_il_y_a_lieu adverb       s'il y a lieu:sentence
politically.sur_le_plan_politique adverb       sur le plan politique:manner
economically.sur_le_plan_economique adverb       sur le plan économique:manner
in_plain_terms.en_clair     adverb       en clair:sentence
moreover.du_reste           adverb       du reste:sentence
and_all_the_rest.et_tout_le_reste formula      et tout le reste
carefully.avec_attention    adverb       avec attention:manner
in_my_view.a_mon_sens       adverb       à mon sens:sentence
upside_down.sens_dessus_dessous adverb       sens dessus dessous:manner
positively.de_maniere_positive adverb       de manière positive:manner
just_as_well.encore_heureux formula      encore heureux
now.actuellement            adverb       actuellement:time
in_terms_of.en_matiere_de   preposition  en matière (theme:de|de+inf) cost=-2/0
in_this_area.en_la_matiere  adverb       en la matière:sentence cost=-2/0
in_my_opinion.selon_moi     adverb       selon moi:sentence
it_depends.c_est_selon      formula      c'est selon
unduly.outre_mesure         adverb       outre mesure:degree
in_addition.par_ailleurs    adverb       par ailleurs:sentence
nowhere_else.nulle_part_ailleurs adverb       nulle part ailleurs:place
soon.rapidement             adverb       rapidement:time
primarily.surtout           adverb       surtout:focus
certainly_not.surtout_pas   formula      surtout pas
in_compliance_with.dans_le_respect_de preposition  dans le respect (theme:de|de+inf) cost=-2/0
towards.a_l_egard_de        preposition  à l'égard (theme:de|de+inf) cost=-2/0
in_view_of.eu_egard_a       preposition  eu égard (theme:à|à+inf)
sustainably.de_facon_durable adverb       de façon durable:manner
transparently.en_toute_transparence adverb       en toute transparence:manner
from_the_outside.de_l_exterieur adverb       de l'extérieur:place
never_mind.ce_n_est_pas_grave formula      ce n'est pas grave
luckily.par_chance          adverb       par chance:sentence
incidentally.soit_dit_en_passant adverb       soit dit en passant:sentence
far_from_it.loin_de_la      formula      loin de là
further_on.plus_loin        adverb       plus loin:place
in_a_row.de_suite           adverb       de suite:time cost=3/0
thereafter.ensuite          adverb       ensuite:time
orally.par_voie_orale       adverb       par voie orale:manner
initially.au_debut          adverb       au début:time
from_the_outset.des_le_debut adverb       dès le début:time
undoubtedly.certainement    adverb       certainement:sentence
urgently.de_toute_urgence   adverb       de toute urgence:manner
nearby.a_cote               adverb       à côté:place
on_the_other_hand.d_un_autre_cote adverb       d'un autre côté:sentence
it_doesn_t_matter.peu_importe formula      peu importe
any_old_how.n_importe_comment adverb       n'importe comment:manner
anytime.n_importe_quand     adverb       n'importe quand:time
all_the_same.n_empeche      adverb       n'empêche:sentence
as_you_wish.au_choix        adverb       au choix:manner
last_night.cette_nuit       adverb       cette nuit:time
for_lack_of.par_manque_de   preposition  par manque (theme:de|de+inf)
aloud.a_haute_voix          adverb       à haute voix:manner
above.plus_haut             adverb       plus haut:place
unlike.a_la_difference_de   preposition  à la différence (theme:de|de+inf)
comprehensively.de_maniere_globale adverb       de manière globale:manner
well_and_truly.bel_et_bien  adverb       bel et bien:sentence
more_than_ever.de_plus_belle adverb       de plus belle:degree
willingly.de_bonne_grace    adverb       de bonne grâce:manner
under_threat_of.sous_la_menace_de preposition  sous la menace (theme:de|de+inf)
obviously.de_maniere_evidente adverb       de manière évidente:manner
in_due_course.en_temps_utile adverb       en temps utile:time
adequately.suffisamment     adverb       suffisamment:degree
lately.recemment            adverb       récemment:time
knowingly.en_connaissance_de_cause adverb       en connaissance de cause:manner
at_a_pinch.a_la_limite      adverb       à la limite:sentence
as_such.a_ce_titre          adverb       à ce titre:sentence
under.au_titre_de           preposition  au titre (theme:de|de+inf)
next_please.au_suivant      formula      au suivant
just.precisement            adverb       précisément:focus
roughly_speaking.en_gros    adverb       en gros:sentence
straight_ahead.droit_devant adverb       droit devant:place
head_on.de_plein_fouet      adverb       de plein fouet:manner
right_in_the_middle_of.en_plein_milieu_de preposition  en plein milieu (theme:de|de+inf)
continuously.en_continu     adverb       en continu:manner
depending_on.en_fonction_de preposition  en fonction (theme:de|de+inf)
checkmate.echec_et_mat      formula      échec et mat
in_places.par_endroits      adverb       par endroits:place
right_side_out.a_l_endroit  adverb       à l'endroit:manner
in_fact.effectivement       adverb       effectivement:sentence
in_the_lead.en_tete         adverb       en tête:place
significantly.de_maniere_significative adverb       de manière significative:manner
entirely.completement       adverb       complètement:degree
except_for.a_l_exception_de preposition  à l'exception (theme:de|de+inf)
beforehand.auparavant       adverb       auparavant:time
finally.pour_finir          adverb       pour finir:sentence
on_second_thought.reflexion_faite adverb       réflexion faite:sentence
in_contrast_to.a_l_oppose_de preposition  à l'opposé (theme:de|de+inf)
fully.parfaitement          adverb       parfaitement:degree cost=1.5/0
because_of.du_fait_de       preposition  du fait (theme:de|de+inf)
as_a_result.de_ce_fait      adverb       de ce fait:sentence
for_the_time_being.dans_l_immediat adverb       dans l'immédiat:time
twice.a_deux_reprises       adverb       à deux reprises:frequency
in_favor_of.au_profit_de    preposition  au profit (theme:de|de+inf) cost=-2/0
of_course.certes            adverb       certes:sentence
thoroughly.a_fond           adverb       à fond:manner
greater_than.superieur_a    preposition  supérieur (theme:à|à+inf)
thoroughly.de_maniere_approfondie adverb       de manière approfondie:manner
upwards.a_la_hausse         adverb       à la hausse:manner
in_this_case.en_l_espece    adverb       en l'espèce:sentence
fairly.relativement         adverb       relativement:degree
alongside.parallelement_a   preposition  parallèlement (theme:à|à+inf)
actually.veritablement      adverb       véritablement:sentence
resolutely.avec_determination adverb       avec détermination:manner
noticeably.considerablement adverb       considérablement:degree
no_problem.pas_de_souci     formula      pas de souci
for_the_sake_of.par_souci_de preposition  par souci (theme:de|de+inf)
exceptionally.a_titre_exceptionnel adverb       à titre exceptionnel:manner
downwards.a_la_baisse       adverb       à la baisse:manner
in_the_absence_of.a_defaut_de preposition  à défaut (theme:de|de+inf)
i_don_t_mind.ca_m_est_egal  formula      ça m'est égal
as_equals.d_egal_a_egal     adverb       d'égal à égal:manner
however.en_revanche         adverb       en revanche:sentence
excessively.de_maniere_excessive adverb       de manière excessive:manner
through.par_l_intermediaire_de preposition  par l'intermédiaire (theme:de|de+inf)
at_the_end_of.a_l_issue_de  preposition  à l'issue (theme:de|de+inf)
congratulations.toutes_mes_felicitations formula      toutes mes félicitations
on_the_right.a_droite       adverb       à droite:place cost=0.5/0
usually.d_ordinaire         adverb       d'ordinaire:frequency
towards.vis_a_vis_de        preposition  vis-à-vis (theme:de|de+inf)
good_heavens.mon_dieu       formula      mon Dieu
specifically.concretement   adverb       concrètement:sentence
wholeheartedly.chaleureusement adverb       chaleureusement:manner
substantially.nettement     adverb       nettement:degree
apart_from.independamment_de preposition  indépendamment (theme:de|de+inf)
unfortunately.helas         adverb       hélas:sentence
quite_simply.purement_et_simplement adverb       purement et simplement:degree
evidently.apparemment       adverb       apparemment:sentence
cautiously.avec_prudence    adverb       avec prudence:manner
in_the_light_of.au_regard_de preposition  au regard (theme:de|de+inf)
reluctantly.a_regret        adverb       à regret:manner
nearby.dans_le_coin         adverb       dans le coin:place
scarcely.guere              adverb       guère:degree
typically.habituellement    adverb       habituellement:frequency
essentially.fondamentalement adverb       fondamentalement:sentence
at_first_glance.de_prime_abord adverb       de prime abord:sentence
highly.grandement           adverb       grandement:degree
happily.volontiers          adverb       volontiers:manner
in_a_nutshell.en_resume     adverb       en résumé:sentence
unequivocally.sans_ambiguite adverb       sans ambiguïté:manner
usually.normalement         adverb       normalement:frequency
hardly.difficilement        adverb       difficilement:degree
considerably.sensiblement   adverb       sensiblement:degree
certainly.surement          adverb       sûrement:sentence
properly.dument             adverb       dûment:manner
every_day.quotidiennement   adverb       quotidiennement:frequency
badly.durement              adverb       durement:manner
in_charge_of.aux_commandes_de preposition  aux commandes (theme:de|de+inf)
in_defiance_of.au_mepris_de preposition  au mépris (theme:de|de+inf)
frankly.honnetement         adverb       honnêtement:sentence
positively.favorablement    adverb       favorablement:manner
finally.definitivement      adverb       définitivement:manner
without_doubt.indubitablement adverb       indubitablement:sentence
in_full.dans_son_integralite adverb       dans son intégralité:degree
among.au_rang_de            preposition  au rang (theme:de|de+inf)
fully.integralement         adverb       intégralement:degree
all_day_long.a_longueur_de_journee adverb       à longueur de journée:time
not_necessarily.pas_forcement adverb       pas forcément:sentence
previously.autrefois        adverb       autrefois:time
excessively.a_l_exces       adverb       à l'excès:degree
incredibly.terriblement     adverb       terriblement:degree
passionately.avec_passion   adverb       avec passion:manner
hastily.avec_precipitation  adverb       avec précipitation:manner
constantly.continuellement  adverb       continuellement:frequency
quite_frankly.en_toute_franchise adverb       en toute franchise:sentence
fundamentally.radicalement  adverb       radicalement:degree
half_heartedly.du_bout_des_levres adverb       du bout des lèvres:manner
heavily.massivement         adverb       massivement:degree
in_the_meantime.dans_l_intervalle adverb       dans l'intervalle:time
moreover.au_surplus         adverb       au surplus:sentence
in_search_of.en_quete_de    preposition  en quête (theme:de|de+inf)
deliberately.volontairement adverb       volontairement:manner
smoothly.en_douceur         adverb       en douceur:manner
badly.cruellement           adverb       cruellement:degree
ahead_of.en_amont_de        preposition  en amont (theme:de|de+inf)
beforehand.en_amont         adverb       en amont:time
highly.eminemment           adverb       éminemment:degree
properly.adequatement       adverb       adéquatement:manner
previously.prealablement    adverb       préalablement:time
fully.amplement             adverb       amplement:degree
roughly.approximativement   adverb       approximativement:degree
late.tardivement            adverb       tardivement:time
formally.solennellement     adverb       solennellement:manner
awfully.horriblement        adverb       horriblement:degree
excuse_me.pardonnez_moi     formula      pardonnez-moi:polite
excuse_me.pardonnez_moi     formula      pardonne-moi:familiar
apart_from.abstraction_faite_de preposition  abstraction faite (theme:de|de+inf)
gently.gentiment            adverb       gentiment:manner
plainly.sans_detour         adverb       sans détour:manner
undoubtedly.indeniablement  adverb       indéniablement:sentence
incidentally.entre_parentheses adverb       entre parenthèses:sentence
that_s_the_last_straw.c_est_le_comble formula      c'est le comble
following.dans_la_foulee_de preposition  dans la foulée (theme:de|de+inf)
straight_afterwards.dans_la_foulee adverb       dans la foulée:time cost=0/never
bitterly.avec_amertume      adverb       avec amertume:manner
calmly.avec_serenite        adverb       avec sérénité:manner
for_ages.depuis_des_lustres adverb       depuis des lustres:time
inevitably.immanquablement  adverb       immanquablement:sentence
intensively.intensement     adverb       intensément:manner
with_pride.fierement        adverb       fièrement:manner
in_theory.theoriquement     adverb       théoriquement:sentence
humanely.humainement        adverb       humainement:manner
terribly.affreusement       adverb       affreusement:degree
firmly.solidement           adverb       solidement:manner
be_quiet.taisez_vous        formula      taisez-vous:polite
be_quiet.taisez_vous        formula      tais-toi:familiar
on_top_of_that.par_dessus_le_marche adverb       par-dessus le marché:sentence
nevertheless.cependant      adverb       cependant:sentence
nonetheless.cependant       adverb       cependant:sentence
in_short.en_somme           adverb       en somme:sentence
therefore.en_consequence    adverb       en conséquence:sentence
lastly.pour_terminer        adverb       pour terminer:sentence
for_all_that.pour_autant    adverb       pour autant:sentence
naturally.evidemment        adverb       évidemment:sentence
evidently.evidemment        adverb       évidemment:sentence
quite_the_contrary.bien_au_contraire adverb       bien au contraire:sentence
otherwise.dans_le_cas_contraire adverb       dans le cas contraire:sentence
nevertheless.malgre_tout    adverb       malgré tout:sentence
in_all.au_total             adverb       au total:sentence
presumably.probablement     adverb       probablement:sentence
needless_to_say.naturellement adverb       naturellement:sentence
normally.generalement       adverb       généralement:sentence
in_general.generalement     adverb       généralement:sentence
briefly.bref                adverb       bref:sentence
surely.assurement           adverb       assurément:sentence
generally.globalement       adverb       globalement:sentence
in_general.globalement      adverb       globalement:sentence
at_a_pinch.a_la_rigueur     adverb       à la rigueur:sentence
perhaps.eventuellement      adverb       éventuellement:sentence
certainly.incontestablement adverb       incontestablement:sentence
without_doubt.incontestablement adverb       incontestablement:sentence
definitely.incontestablement adverb       incontestablement:sentence
obviously.visiblement       adverb       visiblement:sentence
clearly.visiblement         adverb       visiblement:sentence
apparently.visiblement      adverb       visiblement:sentence
evidently.visiblement       adverb       visiblement:sentence
historically.traditionnellement adverb       traditionnellement:sentence
in_all_likelihood.vraisemblablement adverb       vraisemblablement:sentence
understandably.logiquement  adverb       logiquement:sentence
naturally.logiquement       adverb       logiquement:sentence
ironically.ironie_du_sort   adverb       ironie du sort:sentence
as_it_happens.justement     adverb       justement:sentence
unfortunately.par_malheur   adverb       par malheur:sentence
properly.bien               adverb       bien:manner
from_day_to_day.au_jour_le_jour adverb       au jour le jour:manner
as_best_one_can.tant_bien_que_mal adverb       tant bien que mal:manner
genuinely.vraiment          adverb       vraiment:manner
distinctly.clairement       adverb       clairement:manner
separately.a_part           adverb       à part:manner
jointly.en_commun           adverb       en commun:manner
from_scratch.de_toutes_pieces adverb       de toutes pièces:manner
wholeheartedly.pleinement   adverb       pleinement:manner
swiftly.vite                adverb       vite:manner
effortlessly.sans_peine     adverb       sans peine:manner
unreservedly.sans_reserve   adverb       sans réserve:manner
retail.au_detail            adverb       au détail:manner
in_one_go.d_un_trait        adverb       d'un trait:manner
resolutely.de_pied_ferme    adverb       de pied ferme:manner
adequately.correctement     adverb       correctement:manner
appropriately.correctement  adverb       correctement:manner
firsthand.personnellement   adverb       personnellement:manner
severely.serieusement       adverb       sérieusement:manner
vigorously.fermement        adverb       fermement:manner
resolutely.fermement        adverb       fermement:manner
in_turn.a_tour_de_role      adverb       à tour de rôle:manner
severely.fortement          adverb       fortement:manner
truly.sincerement           adverb       sincèrement:manner
warmly.sincerement          adverb       sincèrement:manner
rightly.justement           adverb       justement:manner
warmly.vivement             adverb       vivement:manner
sincerely.vivement          adverb       vivement:manner
together.de_concert         adverb       de concert:manner
quietly.en_silence          adverb       en silence:manner
indiscriminately.sans_distinction adverb       sans distinction:manner
specifically.explicitement  adverb       explicitement:manner
expressly.explicitement     adverb       explicitement:manner
emphatically.expressement   adverb       expressément:manner
absolutely.strictement      adverb       strictement:manner
firmly.avec_fermete         adverb       avec fermeté:manner
at_the_same_time.simultanement adverb       simultanément:manner
firmly.resolument           adverb       résolument:manner
strongly.resolument         adverb       résolument:manner
insistently.avec_insistance adverb       avec insistance:manner
strongly.vigoureusement     adverb       vigoureusement:manner
safely.prudemment           adverb       prudemment:manner
carefully.scrupuleusement   adverb       scrupuleusement:manner
strictly.scrupuleusement    adverb       scrupuleusement:manner
closely.scrupuleusement     adverb       scrupuleusement:manner
inversely.inversement       adverb       inversement:manner
carefully.minutieusement    adverb       minutieusement:manner
closely.minutieusement      adverb       minutieusement:manner
strictly.rigoureusement     adverb       rigoureusement:manner
quickly.promptement         adverb       promptement:manner
unduly.injustement          adverb       injustement:manner
firmly.intimement           adverb       intimement:manner
deliberately.sciemment      adverb       sciemment:manner
suddenly.brusquement        adverb       brusquement:manner
proportionately.proportionnellement adverb       proportionnellement:manner
smoothly.sans_accroc        adverb       sans accroc:manner
wrongly.abusivement         adverb       abusivement:manner
soundly.a_poings_fermes     adverb       à poings fermés:manner
on_a_loop.en_boucle         adverb       en boucle:manner
in_full.au_complet          adverb       au complet:manner
in_its_entirety.en_entier   adverb       en entier:manner
greatly.beaucoup            adverb       beaucoup:degree
by_far.de_beaucoup          adverb       de beaucoup:degree
highly.extremement          adverb       extrêmement:degree
incredibly.extremement      adverb       extrêmement:degree
enormously.extremement      adverb       extrêmement:degree
extraordinarily.extremement adverb       extrêmement:degree
relatively.assez            adverb       assez:degree
virtually.presque           adverb       presque:degree
practically.presque         adverb       presque:degree
wholly.totalement           adverb       totalement:degree
totally.absolument          adverb       absolument:degree
definitely.absolument       adverb       absolument:degree
altogether.entierement      adverb       entièrement:degree
wholeheartedly.entierement  adverb       entièrement:degree
halfway.a_moitie            adverb       à moitié:degree
greatly.largement           adverb       largement:degree
amply.largement             adverb       largement:degree
at_least.au_minimum         adverb       au minimum:degree
in_part.partiellement       adverb       partiellement:degree
a_bit.legerement            adverb       légèrement:degree
in_full.en_totalite         adverb       en totalité:degree
almost.quasi                adverb       quasi:degree
virtually.quasi             adverb       quasi:degree
specifically.particulierement adverb       particulièrement:focus
in_particular.particulierement adverb       particulièrement:focus
exclusively.uniquement      adverb       uniquement:focus
purely.uniquement           adverb       uniquement:focus
merely.uniquement           adverb       uniquement:focus
just.uniquement             adverb       uniquement:focus
primarily.essentiellement   adverb       essentiellement:focus
basically.essentiellement   adverb       essentiellement:focus
principally.essentiellement adverb       essentiellement:focus
chiefly.essentiellement     adverb       essentiellement:focus
exactly.justement           adverb       justement:focus
particularly.specialement   adverb       spécialement:focus
specifically.specialement   adverb       spécialement:focus
mostly.majoritairement      adverb       majoritairement:focus
previously.deja             adverb       déjà:time
sooner_or_later.un_jour_ou_l_autre adverb       un jour ou l'autre:time
initially.au_premier_abord  adverb       au premier abord:time
one_of_these_days.un_de_ces_quatre adverb       un de ces quatre:time
afterwards.apres_coup       adverb       après coup:time
in_the_end.au_bout_du_compte adverb       au bout du compte:time
immediately.sur_le_champ    adverb       sur-le-champ:time
previously.anciennement     adverb       anciennement:time
continually.constamment     adverb       constamment:frequency
always.constamment          adverb       constamment:frequency
often.frequemment           adverb       fréquemment:frequency
commonly.frequemment        adverb       fréquemment:frequency
relentlessly.sans_repit     adverb       sans répit:frequency
elsewhere.autre_part        adverb       autre part:place
anywhere.partout            adverb       partout:place
in_the_middle.au_milieu     adverb       au milieu:place
nearby.dans_les_environs    adverb       dans les environs:place
in_the_open_air.a_ciel_ouvert adverb       à ciel ouvert:place
in_line_with.en_accord_avec preposition  en accord avec
with_the_help_of.a_l_aide_de preposition  à l'aide (theme:de|de+inf) cost=-2/0
regarding.au_sujet_de       preposition  au sujet (theme:de|de+inf)
on_behalf_of.de_la_part_de  preposition  de la part (theme:de|de+inf) cost=-2/0
except.a_part               preposition  à part
inside.au_sein_de           preposition  au sein (theme:de|de+inf) cost=-2/1.5
instead_of.a_la_place_de    preposition  à la place (theme:de|de+inf)
pursuant_to.en_application_de preposition  en application (theme:de|de+inf) cost=-2/0
about.a_propos_de           preposition  à propos (theme:de|de+inf)
unlike.au_contraire_de      preposition  au contraire (theme:de|de+inf)
notwithstanding.malgre      preposition  malgré
regarding.quant_a           preposition  quant (theme:à|à+inf)
in_conjunction_with.en_collaboration_avec preposition  en collaboration avec
at_the_expense_of.aux_frais_de preposition  aux frais (theme:de|de+inf)
in_accordance_with.en_vertu_de preposition  en vertu (theme:de|de+inf)
after.au_bout_de            preposition  au bout (theme:de|de+inf)
amid.au_milieu_de           preposition  au milieu (theme:de|de+inf)
at_the_expense_of.au_detriment_de preposition  au détriment (theme:de|de+inf) cost=-2/0
to_the_tune_of.a_hauteur_de preposition  à hauteur (theme:de|de+inf)
in_accordance_with.en_conformite_avec preposition  en conformité avec
among.aupres_de             preposition  auprès (theme:de|de+inf)
in_consultation_with.en_concertation_avec preposition  en concertation avec
in_addition_to.en_complement_de preposition  en complément (theme:de|de+inf)
in_the_wake_of.au_lendemain_de preposition  au lendemain (theme:de|de+inf) cost=-2/0
around.aux_environs_de      preposition  aux environs (theme:de|de+inf)
except.hormis               preposition  hormis
downstream_of.en_aval_de    preposition  en aval (theme:de|de+inf)
from_the_perspective_of.sous_l_angle_de preposition  sous l'angle (theme:de|de+inf)
it_doesn_t_ring_a_bell.ca_ne_me_dit_rien formula      ça ne me dit rien
serves_you_right.c_est_bien_fait formula      c'est bien fait
help.a_l_aide               formula      à l'aide
it_s_no_use.rien_a_faire    formula      rien à faire
well_i_never.ca_alors       formula      ça alors
it_s_pointless.ca_ne_sert_a_rien formula      ça ne sert à rien
don_t_bother.ce_n_est_pas_la_peine formula      ce n'est pas la peine
pleased_to_meet_you.ravi_de_vous_rencontrer formula      ravi de vous rencontrer:polite
pleased_to_meet_you.ravi_de_vous_rencontrer formula      ravi de te rencontrer:familiar
good_luck.bon_courage       formula      bon courage
it_s_my_fault.c_est_ma_faute formula      c'est ma faute
sweet_dreams.faites_de_beaux_reves formula      faites de beaux rêves:polite ; fais de beaux rêves:familiar
what_a_disgrace.quelle_honte formula      quelle honte
hurry_up.depeche_toi        formula      dépêche-toi:familiar
hurry_up.depeche_toi        formula      dépêchez-vous:polite
be_quiet.tais_toi           formula      tais-toi:familiar
be_quiet.tais_toi           formula      taisez-vous:polite
mind_your_own_business.occupe_toi_de_tes_oignons formula      occupe-toi de tes oignons:familiar
mind_your_own_business.occupe_toi_de_tes_oignons formula      occupez-vous de vos oignons:polite
my_condolences.toutes_mes_condoleances formula      toutes mes condoléances
on_reflection.a_bien_y_reflechir adverb       à bien y réfléchir:sentence
in_fact.pour_tout_dire      adverb       pour tout dire:sentence
to_conclude.pour_conclure   adverb       pour conclure:sentence
in_this_connection.dans_ce_contexte adverb       dans ce contexte:sentence
broadly_speaking.dans_les_grandes_lignes adverb       dans les grandes lignes:sentence
logically.en_toute_logique  adverb       en toute logique:sentence
in_all_honesty.en_toute_honnetete adverb       en toute honnêteté:sentence
for_want_of_anything_better.faute_de_mieux adverb       faute de mieux:sentence
until_proven_otherwise.jusqu_a_preuve_du_contraire adverb       jusqu'à preuve du contraire:sentence
much_to_my_regret.a_mon_grand_regret adverb       à mon grand regret:sentence
unless_i_am_mistaken.sauf_erreur adverb       sauf erreur:sentence
one_on_one.seul_a_seul      adverb       seul à seul:manner
openly.au_grand_jour        adverb       au grand jour:manner
as_far_as_possible.tant_que_possible adverb       tant que possible:manner
back_and_forth.de_long_en_large adverb       de long en large:manner
at_great_length.en_long_et_en_large adverb       en long et en large:manner
with_confidence.en_toute_confiance adverb       en toute confiance:manner
grudgingly.de_mauvaise_grace adverb       de mauvaise grâce:manner
with_great_difficulty.a_grand_peine adverb       à grand-peine:manner
in_quick_succession.coup_sur_coup adverb       coup sur coup:manner
from_start_to_finish.de_bout_en_bout adverb       de bout en bout:manner
at_point_blank_range.a_bout_portant adverb       à bout portant:manner
at_a_run.au_pas_de_course   adverb       au pas de course:manner
willingly.de_plein_gre      adverb       de plein gré:manner
from_now_on.des_a_present   adverb       dès à présent:time
instantly.sur_le_coup       adverb       sur le coup:time
in_the_near_future.a_breve_echeance adverb       à brève échéance:time
without_delay.dans_les_plus_brefs_delais adverb       dans les plus brefs délais:time
in_response_to.en_reaction_a preposition  en réaction (theme:à|à+inf)
within.a_l_interieur_de     preposition  à l'intérieur (theme:de|de+inf)
in_comparison_with.par_comparaison_avec preposition  par comparaison avec
in_place_of.en_remplacement_de preposition  en remplacement (theme:de|de+inf)
on_the_threshold_of.au_seuil_de preposition  au seuil (theme:de|de+inf)
level_with.a_la_hauteur_de  preposition  à la hauteur (theme:de|de+inf)
at_the_instigation_of.sous_l_impulsion_de preposition  sous l'impulsion (theme:de|de+inf)
in_proportion_to.en_proportion_de preposition  en proportion (theme:de|de+inf)
up_to.a_concurrence_de      preposition  à concurrence (theme:de|de+inf)
that_may_be.ca_se_peut      formula      ça se peut
nothing_serious.rien_de_grave formula      rien de grave
it_s_not_done.ca_ne_se_fait_pas formula      ça ne se fait pas
i_d_be_glad_to.je_veux_bien formula      je veux bien
that_goes_without_saying.ca_va_de_soi formula      ça va de soi
that_s_an_overstatement.c_est_beaucoup_dire formula      c'est beaucoup dire
i_have_no_idea.je_n_en_sais_rien formula      je n'en sais rien
i_can_t_get_over_it.je_n_en_reviens_pas formula      je n'en reviens pas
it_doesn_t_make_sense.ca_ne_tient_pas_debout formula      ça ne tient pas debout
it_s_all_the_same.c_est_du_pareil_au_meme formula      c'est du pareil au même
it_s_the_least_i_can_do.c_est_la_moindre_des_choses formula      c'est la moindre des choses
all_in_good_time.chaque_chose_en_son_temps formula      chaque chose en son temps
see_you_next_time.a_la_prochaine_fois formula      à la prochaine fois
see_you_around.a_un_de_ces_jours formula      à un de ces jours
it_s_too_late.c_est_trop_tard formula      c'est trop tard
your_turn.a_vous_de_jouer   formula      à vous de jouer:polite
your_turn.a_vous_de_jouer   formula      à toi de jouer:familiar
have_a_safe_trip_home.bon_retour formula      bon retour
no_entry.defense_d_entrer   formula      défense d'entrer
rather_not.prefer           verb         préférer ne pas (agent theme:inf) cost=never/0
i_guess_not.formula         formula      je suppose que non
dont_you_dare.formula       formula      n'y pensez même pas:polite ; n'y pense même pas:familiar
whats_the_weather.formula   formula      quel temps fait-il cost=-2/0
let_me_do_it.formula        formula      laissez-moi faire:polite ; laisse-moi faire:familiar
let_me_see.show             formula      faites voir:polite ; fais voir:familiar
its_agreed.formula          formula      c'est d'accord cost=-1/0
it_looks_like.formula       formula      on dirait (theme:np|que) cost=-2/0
far_from.degree             adverb       loin d'être:degree
