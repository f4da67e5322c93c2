# Adverbs and formulas found missing by French frequency lists and by word alignment.
importantly.notably         adverb       importantly:sentence
on_a_par_with.equal_2       preposition  on a par with ; on par with
cleanly.neatly              adverb       cleanly:manner
optionally.by_choice        adverb       optionally:sentence
beck_and_call.disposal      preposition  at the beck and call of
with_bated_breath.anxiously adverb       with bated breath:manner
in_vitro.lab_adv            adverb       in vitro:manner
in_vivo.lab_adv             adverb       in vivo:manner
alphabetically.order        adverb       alphabetically:manner
a_tad.slightly              adverb       a tad:degree
de_facto.actually           adverb       de facto:sentence
obliquely.indirectly        adverb       obliquely:manner
seamlessly.smoothly         adverb       seamlessly:manner
drunkenly.drunk             adverb       drunkenly:manner
prima_facie.at_first_sight  adverb       prima facie:sentence
afar.far                    adverb       afar:place
grammatically.grammar       adverb       grammatically:manner
legibly.clearly             adverb       legibly:manner
onboard.aboard              adverb       onboard:place
uncontrollably.wildly       adverb       uncontrollably:manner
aimlessly.no_goal           adverb       aimlessly:manner
by_rote.memory              adverb       by rote:manner
impossibly.extremely        adverb       impossibly:degree
uneasily.anxiously          adverb       uneasily:manner
wrongfully.unjustly         adverb       wrongfully:manner
retroactively.backdated     adverb       retroactively:manner
successively.in_turn        adverb       successively:manner
bon_appetit.formula         formula      bon appétit
factually.facts             adverb       factually:manner
robustly.firmly             adverb       robustly:manner
habitually.usually          adverb       habitually:frequency
lengthways.along            adverb       lengthways:manner ; lengthwise:manner
poolside.by_pool            adverb       poolside:place
abreast.side_by_side        adverb       abreast:manner
identically.same            adverb       identically:manner
chronologically.order       adverb       chronologically:manner
proportionally.ratio        adverb       proportionally:manner
intently.attentively        adverb       intently:manner
distantly.far               adverb       distantly:manner
fantastically.extremely     adverb       fantastically:degree
aloft.high                  adverb       aloft:place
howdy.greeting              formula      howdy
straightaway.now            adverb       straightaway:time
mercilessly.cruelly         adverb       mercilessly:manner
thence.from_there           adverb       thence:place
willfully.deliberately      adverb       willfully:manner ; wilfully:british:manner
incognito.secretly          adverb       incognito:manner
surgically.surgery          adverb       surgically:manner
anyplace.anywhere           adverb       anyplace:place
concisely.briefly           adverb       concisely:manner
defiantly.boldly            adverb       defiantly:manner
absurdly.ridiculously       adverb       absurdly:degree
experimentally.test         adverb       experimentally:manner
thoughtfully.pensively      adverb       thoughtfully:manner
intuitively.instinct        adverb       intuitively:manner
sustainably.durably         adverb       sustainably:manner
involuntarily.unwillingly   adverb       involuntarily:manner
faintly.weakly              adverb       faintly:manner
hilariously.funny           adverb       hilariously:manner
hysterically.wildly         adverb       hysterically:manner
smartly.cleverly            adverb       smartly:manner
half_heartedly.weakly       adverb       half-heartedly:manner ; halfheartedly:manner
sweetly.gently              adverb       sweetly:manner
shyly.timidly               adverb       shyly:manner
uncomfortably.uneasily      adverb       uncomfortably:manner
and_whatnot.etc             adverb       and whatnot:sentence
classically.traditionally   adverb       classically:manner
stupidly.foolishly          adverb       stupidly:manner
rudely.impolitely           adverb       rudely:manner
gratis.free                 adverb       gratis:manner
elegantly.style             adverb       elegantly:manner
optimally.best              adverb       optimally:manner
consecutively.in_a_row      adverb       consecutively:manner
in_droves.many              adverb       in droves:manner
darkly.grimly               adverb       darkly:manner
ergo.therefore              adverb       ergo:sentence
offensively.attack          adverb       offensively:manner
yonder.there                adverb       yonder:place
for_naught.in_vain          adverb       for naught:manner
singularly.remarkably       adverb       singularly:degree
flawlessly.perfectly        adverb       flawlessly:manner
amicably.friendly           adverb       amicably:manner
posthumously.after_death    adverb       posthumously:manner
playfully.jokingly          adverb       playfully:manner
empirically.evidence        adverb       empirically:manner
handsomely.generously       adverb       handsomely:manner
symmetrically.evenly        adverb       symmetrically:manner
administratively.admin      adverb       administratively:manner
incessantly.always          adverb       incessantly:frequency
astonishingly.very          adverb       astonishingly:degree
decently.properly           adverb       decently:manner
hereinafter.below           adverb       hereinafter:place
hurrah.cheer                formula      hurrah
poof.vanish                 formula      poof
subconsciously.unaware      adverb       subconsciously:manner
spatially.space             adverb       spatially:manner
better.mieux                adverb       better:manner
at_first.d_abord            adverb       at first:time
askew.de_travers            adverb       askew:place
obviously.de_toute_evidence adverb       obviously:sentence
contrary_to.a_l_encontre_de preposition  contrary to
personally.perso            adverb       personally:sentence
permanently.en_permanence   adverb       permanently:frequency ; constantly:frequency
in_the_manner_of.a_l_instar_de preposition  in the manner of
willingly.de_bon_gre        adverb       willingly:manner
at_the_whim_of.au_gre_de    preposition  at the whim of
gradually.au_fur_et_a_mesure adverb       gradually:time
a_priori.a_priori           adverb       a priori:sentence
as_of_now.d_ores_et_deja    adverb       as of now:time
level_with.au_ras_de        preposition  level with
alternately.en_alternance   adverb       alternately:manner
from_the_outset.d_emblee    adverb       from the outset:time
sometimes.tantot            adverb       sometimes:frequency
insistently.instamment      adverb       insistently:manner
um.heu                      formula      um ; er
in_return.en_contrepartie   adverb       in return:sentence
decidedly.decidement        adverb       decidedly:sentence
in_no_way.aucunement        adverb       in no way:degree
moreover.de_surcroit        adverb       moreover:sentence
suddenly.subitement         adverb       suddenly:manner
presently.presentement      adverb       presently:time
optionally.optionnellement  adverb       optionally:manner
round_about.alentour        adverb       round about:place
compulsorily.obligatoirement adverb       compulsorily:manner ; necessarily:manner
wisely.a_bon_escient        adverb       wisely:manner
interactively.interactivement adverb       interactively:manner
without_fail.imperativement adverb       without fail:manner
lastingly.durablement       adverb       lastingly:manner ; sustainably:manner
on_purpose.a_dessein        adverb       on purpose:manner
meh.bof                     formula      meh
anytime_soon.de_sitot       adverb       anytime soon:time
possibly.possiblement       adverb       possibly:sentence
for_life.a_perpetuite       adverb       for life:time
significantly.significativement adverb       significantly:degree
serenely.sereinement        adverb       serenely:manner ; calmly:manner
quite_simply.tout_bonnement adverb       quite simply:degree
short_of.en_deca_de         preposition  short of
hereinbefore.ci_avant       adverb       above:place cost=3/0 ; hereinbefore:place cost=0/3
unbeknownst_to.a_l_insu_de  preposition  unbeknownst to
firstly.primo               adverb       firstly:sentence
to_the_great_displeasure_of.au_grand_dam_de preposition  to the great displeasure of
conversely.a_contrario      adverb       conversely:sentence
warmly.chaudement           adverb       warmly:manner
a_fortiori.a_fortiori       adverb       a fortiori:sentence
after_the_fact.a_posteriori adverb       after the fact:time
for_free.gratis             adverb       for free:manner
to_excess.a_outrance        adverb       to excess:degree
in_the_light_of.a_l_aune_de preposition  in the light of
atrociously.atrocement      adverb       atrociously:degree
with_dignity.dignement      adverb       with dignity:manner
deliciously.delicieusement  adverb       deliciously:manner
fixedly.fixement            adverb       fixedly:manner
yeah_right.mouais           formula      yeah right
healthily.sainement         adverb       healthily:manner
through_the_agency_of.par_l_entremise_de preposition  through the agency of
in_return_for.moyennant     preposition  in return for
ciao.ciao                   formula      ciao
fairly.passablement         adverb       fairly:degree
incidentally.accessoirement adverb       incidentally:sentence
at_full_tilt.en_trombe      adverb       at full tilt:manner
badly.salement              adverb       badly:degree
occasionally.ponctuellement adverb       occasionally:frequency
punctually.ponctuellement   adverb       punctually:manner
blithely.allegrement        adverb       blithely:manner
to_the_rescue.a_la_rescousse adverb       to the rescue:manner
under_the_leadership_of.sous_la_houlette_de preposition  under the leadership of
as_a_priority.prioritairement adverb       as a priority:manner
at_a_guess.au_pif           adverb       at a guess:manner
nastily.mechamment          adverb       nastily:manner
in_all_likelihood.selon_toute_vraisemblance adverb       in all likelihood:sentence
in_situ.in_situ             adverb       in situ:place
behind_the_scenes.en_coulisse adverb       behind the scenes:place
awfully.drolement           adverb       awfully:degree
perceptually.perceptuellement adverb       perceptually:manner
poles_apart_from.aux_antipodes_de preposition  poles apart from
fundamentally.foncierement  adverb       fundamentally:degree
irreparably.irremediablement adverb       irreparably:manner
reciprocally.reciproquement adverb       reciprocally:manner
royally.royalement          adverb       royally:manner
with_impunity.impunement    adverb       with impunity:manner
strictly_speaking.stricto_sensu adverb       strictly speaking:sentence
coldly.froidement           adverb       coldly:manner
very_shortly.incessamment   adverb       very shortly:time
unexpectedly.a_l_improviste adverb       unexpectedly:manner
not_long_ago.naguere        adverb       not long ago:time
down_below.en_contrebas     adverb       down below:place
excessively.exagerement     adverb       excessively:degree
more_or_less.peu_ou_prou    adverb       more or less:degree
to_the_disadvantage_of.en_defaveur_de preposition  to the disadvantage of
in_vain.vainement           adverb       in vain:manner ; vainly:manner
on_both_sides.recto_verso   adverb       on both sides:manner
harshly.rudement            adverb       harshly:manner
at_the_last_minute.in_extremis adverb       at the last minute:time
right_away.illico           adverb       right away:time
naively.naivement           adverb       naively:manner
conscientiously.consciencieusement adverb       conscientiously:manner
inevitably.fatalement       adverb       inevitably:sentence
once_again.derechef         adverb       once again:time
curtly.sechement            adverb       curtly:manner
soberly.sobrement           adverb       soberly:manner
yippee.youpi                formula      yippee
inexorably.inexorablement   adverb       inexorably:manner
originally.originellement   adverb       originally:time
by_name.nommement           adverb       by name:manner
significantly.notablement   adverb       significantly:degree
the_wrong_way.a_contresens  adverb       the wrong way:manner
dramatically.dramatiquement adverb       dramatically:manner
by_means_of.par_le_truchement_de preposition  by means of
urgently.urgemment          adverb       urgently:manner
supposedly.supposement      adverb       supposedly:sentence
in_mid_january.a_la_mi_janvier adverb       in mid-January:time
beyond.par_dela             preposition  beyond
overseas.outremer           adverb       overseas:place
skillfully.savamment        adverb       skillfully:manner
amicably.amicalement        adverb       amicably:manner
summarily.sommairement      adverb       summarily:manner
ages_ago.il_y_a_belle_lurette adverb       ages ago:time
methodically.methodiquement adverb       methodically:manner
madly.eperdument            adverb       madly:manner
conspicuously.ostensiblement adverb       conspicuously:manner
interchangeably.indifferemment adverb       interchangeably:manner
unceremoniously.sans_menagement adverb       unceremoniously:manner
nimbly.prestement           adverb       nimbly:manner
inescapably.ineluctablement adverb       inescapably:sentence
bluntly.sans_ambages        adverb       bluntly:manner
incidentally.incidemment    adverb       incidentally:sentence
ordinarily.ordinairement    adverb       ordinarily:time
in_full.in_extenso          adverb       in full:manner
copiously.copieusement      adverb       copiously:manner
validly.valablement         adverb       validly:manner
shamefully.honteusement     adverb       shamefully:manner
nonstop.sans_discontinuer   adverb       nonstop:manner
subsequently.posterieurement adverb       subsequently:time
jointly_and_severally.solidairement adverb       jointly and severally:manner
in_proportion_to.au_prorata_de preposition  in proportion to
usually.usuellement         adverb       usually:time
half_heartedly.mollement    adverb       half-heartedly:manner ; limply:manner
carefully.precieusement     adverb       carefully:manner
in_a_cowardly_way.lachement adverb       in a cowardly way:manner
preventively.preventivement adverb       preventively:manner
authentically.authentiquement adverb       authentically:manner
without_batting_an_eyelid.sans_sourciller adverb       without batting an eyelid:manner
handsomely.grassement       adverb       handsomely:manner
inadvertently.malencontreusement adverb       inadvertently:manner
secondly.secundo            adverb       secondly:sentence
furtively.furtivement       adverb       furtively:manner ; stealthily:manner
ultimately.ultimement       adverb       ultimately:sentence
on_the_sly.en_catimini      adverb       on the sly:manner
for_tax_purposes.fiscalement adverb       for tax purposes:manner
in_veiled_terms.a_demi_mot  adverb       in veiled terms:manner
brazenly.effrontement       adverb       brazenly:manner
boo.bouh                    formula      boo
consequently.consequemment  adverb       consequently:sentence
colloquially.familierement  adverb       colloquially:manner
surreptitiously.subrepticement adverb       surreptitiously:manner
splash.plouf                formula      splash
jealously.jalousement       adverb       jealously:manner
in_abundance.a_foison       adverb       in abundance:manner
by_force.manu_militari      adverb       by force:manner
qualitatively.qualitativement adverb       qualitatively:manner
whoa.hola                   formula      whoa
supremely.souverainement    adverb       supremely:degree
quantitatively.quantitativement adverb       quantitatively:manner
double_quick.dare_dare      adverb       double-quick:manner
impolitely.impoliment       adverb       impolitely:manner
outrageously.outrageusement adverb       outrageously:degree
yuck.berk                   formula      yuck
advantageously.avantageusement adverb       advantageously:manner
masterfully.magistralement  adverb       masterfully:manner
two_days_later.le_surlendemain adverb       two days later:time
valiantly.vaillamment       adverb       valiantly:manner
insidiously.insidieusement  adverb       insidiously:manner
ouch.ouille                 formula      ouch
as_is_only_right.comme_il_se_doit adverb       as is only right:manner
a_moment_ago.tout_a_l_heure adverb       a moment ago:time
in_all.en_tout              adverb       in all:sentence
of_course_not.mais_non      formula      of course not
of_course.mais_oui          formula      of course
at_the_very_most.tout_au_plus adverb       at the very most:degree
compared_with.par_rapport_a preposition  compared with ; relative to
in_keeping_with.en_rapport_avec preposition  in keeping with
on_balance.tout_bien_pese   adverb       on balance:sentence
once_again.a_nouveau        adverb       once again:frequency
consequently.donc           adverb       consequently:sentence
properly.comme_il_faut      adverb       properly:manner
it_has_to_be_done.il_le_faut formula      it has to be done
far_from_it.loin_s_en_faut  formula      far from it
first_and_foremost.en_premier_lieu adverb       first and foremost:sentence
first.en_premier            adverb       first:time
all_the_more_so.a_plus_forte_raison adverb       all the more so:sentence
hopefully.esperons_le       adverb       hopefully:sentence
on_the_other_hand.par_contre adverb       on the other hand:sentence
that_much.a_ce_point        adverb       that much:degree
internationally.a_l_international adverb       internationally:place
otherwise.sans_quoi         adverb       otherwise:sentence
constantly.sans_cesse       adverb       constantly:frequency
financially.sur_le_plan_financier adverb       financially:manner
to_perfection.a_souhait     adverb       to perfection:degree
so_what.et_apres            formula      so what
as_regards.s_agissant_de    preposition  as regards
as_far_as_possible.dans_la_mesure_du_possible adverb       as far as possible:degree
of_course.bien_entendu      adverb       of course:sentence ; naturally:sentence
at_present.a_l_heure_actuelle adverb       at present:time
in_future.a_l_avenir        adverb       in future:time
essentially.pour_l_essentiel adverb       essentially:sentence
originally.a_la_base        adverb       originally:sentence
made_from.a_base_de         preposition  made from
early.de_bonne_heure        adverb       early:time
conditionally.sous_condition adverb       conditionally:manner
come_on.mais_enfin          formula      come on
seldom.peu_souvent          adverb       seldom:frequency
at_times.par_moments        adverb       at times:frequency
no_way.pas_moyen            formula      no way
effectively.de_maniere_efficace adverb       effectively:manner
where_appropriate.s_il_y_a_lieu adverb       where appropriate:sentence
politically.sur_le_plan_politique adverb       politically:manner
economically.sur_le_plan_economique adverb       economically:manner
in_plain_terms.en_clair     adverb       in plain terms:sentence
moreover.du_reste           adverb       moreover:sentence
and_all_the_rest.et_tout_le_reste formula      and all the rest
carefully.avec_attention    adverb       carefully:manner
in_my_view.a_mon_sens       adverb       in my view:sentence
upside_down.sens_dessus_dessous adverb       upside down:manner
positively.de_maniere_positive adverb       positively:manner
just_as_well.encore_heureux formula      just as well
now.actuellement            adverb       now:time
in_terms_of.en_matiere_de   preposition  in terms of ; with regard to
in_this_area.en_la_matiere  adverb       in this area:sentence
in_my_opinion.selon_moi     adverb       in my opinion:sentence
it_depends.c_est_selon      formula      it depends
unduly.outre_mesure         adverb       unduly:degree
in_addition.par_ailleurs    adverb       in addition:sentence
nowhere_else.nulle_part_ailleurs adverb       nowhere else:place
soon.rapidement             adverb       soon:time
primarily.surtout           adverb       primarily:focus
certainly_not.surtout_pas   formula      certainly not
in_compliance_with.dans_le_respect_de preposition  in compliance with
towards.a_l_egard_de        preposition  towards
in_view_of.eu_egard_a       preposition  in view of
sustainably.de_facon_durable adverb       sustainably:manner
transparently.en_toute_transparence adverb       transparently:manner
from_the_outside.de_l_exterieur adverb       from the outside:place
never_mind.ce_n_est_pas_grave formula      never mind
luckily.par_chance          adverb       luckily:sentence
incidentally.soit_dit_en_passant adverb       incidentally:sentence
far_from_it.loin_de_la      formula      far from it
further_on.plus_loin        adverb       further on:place
in_a_row.de_suite           adverb       in a row:time
thereafter.ensuite          adverb       thereafter:time
orally.par_voie_orale       adverb       orally:manner
initially.au_debut          adverb       initially:time ; at first:time
from_the_outset.des_le_debut adverb       from the outset:time
undoubtedly.certainement    adverb       undoubtedly:sentence ; probably:sentence
urgently.de_toute_urgence   adverb       urgently:manner
nearby.a_cote               adverb       nearby:place ; next door:place
on_the_other_hand.d_un_autre_cote adverb       on the other hand:sentence
it_doesn_t_matter.peu_importe formula      it doesn't matter
any_old_how.n_importe_comment adverb       any old how:manner
anytime.n_importe_quand     adverb       anytime:time
all_the_same.n_empeche      adverb       all the same:sentence
as_you_wish.au_choix        adverb       as you wish:manner
last_night.cette_nuit       adverb       last night:time ; tonight:time
for_lack_of.par_manque_de   preposition  for lack of
aloud.a_haute_voix          adverb       aloud:manner
above.plus_haut             adverb       above:place
unlike.a_la_difference_de   preposition  unlike
comprehensively.de_maniere_globale adverb       comprehensively:manner
well_and_truly.bel_et_bien  adverb       well and truly:sentence
more_than_ever.de_plus_belle adverb       more than ever:degree
willingly.de_bonne_grace    adverb       willingly:manner
under_threat_of.sous_la_menace_de preposition  under threat of
obviously.de_maniere_evidente adverb       obviously:manner
in_due_course.en_temps_utile adverb       in due course:time
adequately.suffisamment     adverb       adequately:degree
lately.recemment            adverb       lately:time
knowingly.en_connaissance_de_cause adverb       knowingly:manner
at_a_pinch.a_la_limite      adverb       at a pinch:sentence
as_such.a_ce_titre          adverb       as such:sentence
under.au_titre_de           preposition  under
next_please.au_suivant      formula      next please
just.precisement            adverb       just:focus
roughly_speaking.en_gros    adverb       roughly speaking:sentence
straight_ahead.droit_devant adverb       straight ahead:place
head_on.de_plein_fouet      adverb       head-on:manner
right_in_the_middle_of.en_plein_milieu_de preposition  right in the middle of
continuously.en_continu     adverb       continuously:manner
depending_on.en_fonction_de preposition  depending on
checkmate.echec_et_mat      formula      checkmate
in_places.par_endroits      adverb       in places:place
right_side_out.a_l_endroit  adverb       right side out:manner
in_fact.effectivement       adverb       in fact:sentence
in_the_lead.en_tete         adverb       in the lead:place
significantly.de_maniere_significative adverb       significantly:manner
entirely.completement       adverb       entirely:degree
except_for.a_l_exception_de preposition  except for
beforehand.auparavant       adverb       beforehand:time
finally.pour_finir          adverb       finally:sentence cost=3/0
on_second_thought.reflexion_faite adverb       on second thought:sentence
in_contrast_to.a_l_oppose_de preposition  in contrast to
fully.parfaitement          adverb       fully:degree ; quite:degree
because_of.du_fait_de       preposition  because of
as_a_result.de_ce_fait      adverb       as a result:sentence
for_the_time_being.dans_l_immediat adverb       for the time being:time
twice.a_deux_reprises       adverb       twice:frequency
in_favor_of.au_profit_de    preposition  in favor of
of_course.certes            adverb       of course:sentence
thoroughly.a_fond           adverb       thoroughly:manner
greater_than.superieur_a    preposition  greater than ; in excess of
thoroughly.de_maniere_approfondie adverb       thoroughly:manner
upwards.a_la_hausse         adverb       upwards:manner
in_this_case.en_l_espece    adverb       in this case:sentence
fairly.relativement         adverb       fairly:degree ; reasonably:degree
alongside.parallelement_a   preposition  alongside
actually.veritablement      adverb       actually:sentence
resolutely.avec_determination adverb       resolutely:manner
noticeably.considerablement adverb       noticeably:degree ; massively:degree
no_problem.pas_de_souci     formula      no problem
for_the_sake_of.par_souci_de preposition  for the sake of
exceptionally.a_titre_exceptionnel adverb       exceptionally:manner
downwards.a_la_baisse       adverb       downwards:manner
in_the_absence_of.a_defaut_de preposition  in the absence of
i_don_t_mind.ca_m_est_egal  formula      I don't mind
as_equals.d_egal_a_egal     adverb       as equals:manner
however.en_revanche         adverb       however:sentence ; by contrast:sentence
excessively.de_maniere_excessive adverb       excessively:manner
through.par_l_intermediaire_de preposition  through
at_the_end_of.a_l_issue_de  preposition  at the end of
congratulations.toutes_mes_felicitations formula      congratulations
on_the_right.a_droite       adverb       on the right:place
usually.d_ordinaire         adverb       usually:frequency
towards.vis_a_vis_de        preposition  towards ; with regard to
good_heavens.mon_dieu       formula      good heavens
specifically.concretement   adverb       specifically:sentence ; actually:sentence
wholeheartedly.chaleureusement adverb       wholeheartedly:manner
substantially.nettement     adverb       substantially:degree ; sharply:degree
apart_from.independamment_de preposition  apart from
unfortunately.helas         adverb       unfortunately:sentence ; sadly:sentence
quite_simply.purement_et_simplement adverb       quite simply:degree
evidently.apparemment       adverb       evidently:sentence
cautiously.avec_prudence    adverb       cautiously:manner
in_the_light_of.au_regard_de preposition  in the light of
reluctantly.a_regret        adverb       reluctantly:manner
nearby.dans_le_coin         adverb       nearby:place
scarcely.guere              adverb       scarcely:degree
typically.habituellement    adverb       typically:frequency ; habitually:frequency
essentially.fondamentalement adverb       essentially:sentence
at_first_glance.de_prime_abord adverb       at first glance:sentence
highly.grandement           adverb       highly:degree
happily.volontiers          adverb       happily:manner
in_a_nutshell.en_resume     adverb       in a nutshell:sentence
unequivocally.sans_ambiguite adverb       unequivocally:manner
usually.normalement         adverb       usually:frequency
hardly.difficilement        adverb       hardly:degree ; scarcely:degree
considerably.sensiblement   adverb       considerably:degree
certainly.surement          adverb       certainly:sentence ; probably:sentence
properly.dument             adverb       properly:manner
every_day.quotidiennement   adverb       every day:frequency
badly.durement              adverb       badly:manner
in_charge_of.aux_commandes_de preposition  in charge of
in_defiance_of.au_mepris_de preposition  in defiance of
frankly.honnetement         adverb       frankly:sentence
positively.favorablement    adverb       positively:manner
finally.definitivement      adverb       finally:manner ; conclusively:manner
without_doubt.indubitablement adverb       without doubt:sentence
in_full.dans_son_integralite adverb       in full:degree
among.au_rang_de            preposition  among
fully.integralement         adverb       fully:degree ; entirely:degree
all_day_long.a_longueur_de_journee adverb       all day long:time
not_necessarily.pas_forcement adverb       not necessarily:sentence
previously.autrefois        adverb       previously:time
excessively.a_l_exces       adverb       excessively:degree
incredibly.terriblement     adverb       incredibly:degree
passionately.avec_passion   adverb       passionately:manner
hastily.avec_precipitation  adverb       hastily:manner
constantly.continuellement  adverb       constantly:frequency
quite_frankly.en_toute_franchise adverb       quite frankly:sentence
fundamentally.radicalement  adverb       fundamentally:degree
half_heartedly.du_bout_des_levres adverb       half-heartedly:manner
heavily.massivement         adverb       heavily:degree
in_the_meantime.dans_l_intervalle adverb       in the meantime:time
moreover.au_surplus         adverb       moreover:sentence
in_search_of.en_quete_de    preposition  in search of
deliberately.volontairement adverb       deliberately:manner
smoothly.en_douceur         adverb       smoothly:manner ; gently:manner
badly.cruellement           adverb       badly:degree ; woefully:degree
ahead_of.en_amont_de        preposition  ahead of
beforehand.en_amont         adverb       beforehand:time
highly.eminemment           adverb       highly:degree
properly.adequatement       adverb       properly:manner ; appropriately:manner
previously.prealablement    adverb       previously:time ; beforehand:time
fully.amplement             adverb       fully:degree
roughly.approximativement   adverb       roughly:degree
late.tardivement            adverb       late:time
formally.solennellement     adverb       formally:manner
awfully.horriblement        adverb       awfully:degree ; terribly:degree
excuse_me.pardonnez_moi     formula      excuse me
apart_from.abstraction_faite_de preposition  apart from
gently.gentiment            adverb       gently:manner
plainly.sans_detour         adverb       plainly:manner
undoubtedly.indeniablement  adverb       undoubtedly:sentence
incidentally.entre_parentheses adverb       incidentally:sentence
that_s_the_last_straw.c_est_le_comble formula      that's the last straw
following.dans_la_foulee_de preposition  following ; in the wake of
straight_afterwards.dans_la_foulee adverb       straight afterwards:time
bitterly.avec_amertume      adverb       bitterly:manner
calmly.avec_serenite        adverb       calmly:manner
for_ages.depuis_des_lustres adverb       for ages:time
inevitably.immanquablement  adverb       inevitably:sentence ; without fail:sentence
intensively.intensement     adverb       intensively:manner
with_pride.fierement        adverb       with pride:manner
in_theory.theoriquement     adverb       in theory:sentence
humanely.humainement        adverb       humanely:manner
terribly.affreusement       adverb       terribly:degree
firmly.solidement           adverb       firmly:manner
be_quiet.taisez_vous        formula      be quiet
on_top_of_that.par_dessus_le_marche adverb       on top of that:sentence
nevertheless.cependant      adverb       nevertheless:sentence
nonetheless.cependant       adverb       nonetheless:sentence
in_short.en_somme           adverb       in short:sentence
therefore.en_consequence    adverb       therefore:sentence
lastly.pour_terminer        adverb       lastly:sentence
for_all_that.pour_autant    adverb       for all that:sentence
naturally.evidemment        adverb       naturally:sentence
evidently.evidemment        adverb       evidently:sentence
quite_the_contrary.bien_au_contraire adverb       quite the contrary:sentence
otherwise.dans_le_cas_contraire adverb       otherwise:sentence
nevertheless.malgre_tout    adverb       nevertheless:sentence
in_all.au_total             adverb       in all:sentence
presumably.probablement     adverb       presumably:sentence
needless_to_say.naturellement adverb       needless to say:sentence
normally.generalement       adverb       normally:sentence
in_general.generalement     adverb       in general:sentence
briefly.bref                adverb       briefly:sentence
surely.assurement           adverb       surely:sentence
generally.globalement       adverb       generally:sentence
in_general.globalement      adverb       in general:sentence
at_a_pinch.a_la_rigueur     adverb       at a pinch:sentence
perhaps.eventuellement      adverb       perhaps:sentence
certainly.incontestablement adverb       certainly:sentence
without_doubt.incontestablement adverb       without doubt:sentence
definitely.incontestablement adverb       definitely:sentence
obviously.visiblement       adverb       obviously:sentence
clearly.visiblement         adverb       clearly:sentence
apparently.visiblement      adverb       apparently:sentence
evidently.visiblement       adverb       evidently:sentence
historically.traditionnellement adverb       historically:sentence
in_all_likelihood.vraisemblablement adverb       in all likelihood:sentence
understandably.logiquement  adverb       understandably:sentence
naturally.logiquement       adverb       naturally:sentence
ironically.ironie_du_sort   adverb       ironically:sentence
as_it_happens.justement     adverb       as it happens:sentence
unfortunately.par_malheur   adverb       unfortunately:sentence
properly.bien               adverb       properly:manner
from_day_to_day.au_jour_le_jour adverb       from day to day:manner
as_best_one_can.tant_bien_que_mal adverb       as best one can:manner
genuinely.vraiment          adverb       genuinely:manner
distinctly.clairement       adverb       distinctly:manner
separately.a_part           adverb       separately:manner
jointly.en_commun           adverb       jointly:manner
from_scratch.de_toutes_pieces adverb       from scratch:manner
wholeheartedly.pleinement   adverb       wholeheartedly:manner
swiftly.vite                adverb       swiftly:manner
effortlessly.sans_peine     adverb       effortlessly:manner
unreservedly.sans_reserve   adverb       unreservedly:manner
retail.au_detail            adverb       retail:manner
in_one_go.d_un_trait        adverb       in one go:manner
resolutely.de_pied_ferme    adverb       resolutely:manner
adequately.correctement     adverb       adequately:manner
appropriately.correctement  adverb       appropriately:manner
firsthand.personnellement   adverb       firsthand:manner
severely.serieusement       adverb       severely:manner
vigorously.fermement        adverb       vigorously:manner
resolutely.fermement        adverb       resolutely:manner
in_turn.a_tour_de_role      adverb       in turn:manner
severely.fortement          adverb       severely:manner
truly.sincerement           adverb       truly:manner
warmly.sincerement          adverb       warmly:manner
rightly.justement           adverb       rightly:manner
warmly.vivement             adverb       warmly:manner
sincerely.vivement          adverb       sincerely:manner
together.de_concert         adverb       together:manner
quietly.en_silence          adverb       quietly:manner
indiscriminately.sans_distinction adverb       indiscriminately:manner
specifically.explicitement  adverb       specifically:manner
expressly.explicitement     adverb       expressly:manner
emphatically.expressement   adverb       emphatically:manner
absolutely.strictement      adverb       absolutely:manner
firmly.avec_fermete         adverb       firmly:manner
at_the_same_time.simultanement adverb       at the same time:manner
firmly.resolument           adverb       firmly:manner
strongly.resolument         adverb       strongly:manner
insistently.avec_insistance adverb       insistently:manner
strongly.vigoureusement     adverb       strongly:manner
safely.prudemment           adverb       safely:manner
carefully.scrupuleusement   adverb       carefully:manner
strictly.scrupuleusement    adverb       strictly:manner
closely.scrupuleusement     adverb       closely:manner
inversely.inversement       adverb       inversely:manner
carefully.minutieusement    adverb       carefully:manner
closely.minutieusement      adverb       closely:manner
strictly.rigoureusement     adverb       strictly:manner
quickly.promptement         adverb       quickly:manner
unduly.injustement          adverb       unduly:manner
firmly.intimement           adverb       firmly:manner
deliberately.sciemment      adverb       deliberately:manner
suddenly.brusquement        adverb       suddenly:manner
proportionately.proportionnellement adverb       proportionately:manner ; proportionally:manner
smoothly.sans_accroc        adverb       smoothly:manner
wrongly.abusivement         adverb       wrongly:manner
soundly.a_poings_fermes     adverb       soundly:manner
on_a_loop.en_boucle         adverb       on a loop:manner
in_full.au_complet          adverb       in full:manner
in_its_entirety.en_entier   adverb       in its entirety:manner
greatly.beaucoup            adverb       greatly:degree
by_far.de_beaucoup          adverb       by far:degree
highly.extremement          adverb       highly:degree
incredibly.extremement      adverb       incredibly:degree
enormously.extremement      adverb       enormously:degree
extraordinarily.extremement adverb       extraordinarily:degree
relatively.assez            adverb       relatively:degree
virtually.presque           adverb       virtually:degree
practically.presque         adverb       practically:degree
wholly.totalement           adverb       wholly:degree
totally.absolument          adverb       totally:degree
definitely.absolument       adverb       definitely:degree
altogether.entierement      adverb       altogether:degree
wholeheartedly.entierement  adverb       wholeheartedly:degree
halfway.a_moitie            adverb       halfway:degree
greatly.largement           adverb       greatly:degree
amply.largement             adverb       amply:degree
at_least.au_minimum         adverb       at least:degree
in_part.partiellement       adverb       in part:degree
a_bit.legerement            adverb       a bit:degree
in_full.en_totalite         adverb       in full:degree
almost.quasi                adverb       almost:degree
virtually.quasi             adverb       virtually:degree
specifically.particulierement adverb       specifically:focus
in_particular.particulierement adverb       in particular:focus
exclusively.uniquement      adverb       exclusively:focus
purely.uniquement           adverb       purely:focus
merely.uniquement           adverb       merely:focus
just.uniquement             adverb       just:focus
primarily.essentiellement   adverb       primarily:focus
basically.essentiellement   adverb       basically:focus
principally.essentiellement adverb       principally:focus
chiefly.essentiellement     adverb       chiefly:focus
exactly.justement           adverb       exactly:focus cost=6/0
particularly.specialement   adverb       particularly:focus
specifically.specialement   adverb       specifically:focus
mostly.majoritairement      adverb       mostly:focus
previously.deja             adverb       previously:time
sooner_or_later.un_jour_ou_l_autre adverb       sooner or later:time
initially.au_premier_abord  adverb       initially:time
one_of_these_days.un_de_ces_quatre adverb       one of these days:time
afterwards.apres_coup       adverb       afterwards:time
in_the_end.au_bout_du_compte adverb       in the end:time
immediately.sur_le_champ    adverb       immediately:time
previously.anciennement     adverb       previously:time
continually.constamment     adverb       continually:frequency
always.constamment          adverb       always:frequency
often.frequemment           adverb       often:frequency
commonly.frequemment        adverb       commonly:frequency
relentlessly.sans_repit     adverb       relentlessly:frequency
elsewhere.autre_part        adverb       elsewhere:place
anywhere.partout            adverb       anywhere:place
in_the_middle.au_milieu     adverb       in the middle:place
nearby.dans_les_environs    adverb       nearby:place
in_the_open_air.a_ciel_ouvert adverb       in the open air:place
in_line_with.en_accord_avec preposition  in line with
with_the_help_of.a_l_aide_de preposition  with the help of
regarding.au_sujet_de       preposition  regarding
on_behalf_of.de_la_part_de  preposition  on behalf of
except.a_part               preposition  except ; besides
inside.au_sein_de           preposition  inside
instead_of.a_la_place_de    preposition  instead of
pursuant_to.en_application_de preposition  pursuant to
about.a_propos_de           preposition  about
unlike.au_contraire_de      preposition  unlike
notwithstanding.malgre      preposition  notwithstanding
regarding.quant_a           preposition  regarding ; with regard to
in_conjunction_with.en_collaboration_avec preposition  in conjunction with
at_the_expense_of.aux_frais_de preposition  at the expense of
in_accordance_with.en_vertu_de preposition  in accordance with
after.au_bout_de            preposition  after
amid.au_milieu_de           preposition  amid
at_the_expense_of.au_detriment_de preposition  at the expense of
to_the_tune_of.a_hauteur_de preposition  to the tune of
in_accordance_with.en_conformite_avec preposition  in accordance with
among.aupres_de             preposition  among
in_consultation_with.en_concertation_avec preposition  in consultation with
in_addition_to.en_complement_de preposition  in addition to
in_the_wake_of.au_lendemain_de preposition  in the wake of
around.aux_environs_de      preposition  around
except.hormis               preposition  except
downstream_of.en_aval_de    preposition  downstream of
from_the_perspective_of.sous_l_angle_de preposition  from the perspective of
it_doesn_t_ring_a_bell.ca_ne_me_dit_rien formula      it doesn't ring a bell
serves_you_right.c_est_bien_fait formula      serves you right
help.a_l_aide               formula      help
it_s_no_use.rien_a_faire    formula      it's no use
well_i_never.ca_alors       formula      well I never
it_s_pointless.ca_ne_sert_a_rien formula      it's pointless
don_t_bother.ce_n_est_pas_la_peine formula      don't bother
pleased_to_meet_you.ravi_de_vous_rencontrer formula      pleased to meet you
good_luck.bon_courage       formula      good luck
it_s_my_fault.c_est_ma_faute formula      it's my fault
sweet_dreams.faites_de_beaux_reves formula      sweet dreams
what_a_disgrace.quelle_honte formula      what a disgrace
hurry_up.depeche_toi        formula      hurry up
be_quiet.tais_toi           formula      be quiet
mind_your_own_business.occupe_toi_de_tes_oignons formula      mind your own business
my_condolences.toutes_mes_condoleances formula      my condolences
on_reflection.a_bien_y_reflechir adverb       on reflection:sentence
in_fact.pour_tout_dire      adverb       in fact:sentence
to_conclude.pour_conclure   adverb       to conclude:sentence
in_this_connection.dans_ce_contexte adverb       in this connection:sentence
broadly_speaking.dans_les_grandes_lignes adverb       broadly speaking:sentence
logically.en_toute_logique  adverb       logically:sentence
in_all_honesty.en_toute_honnetete adverb       in all honesty:sentence
for_want_of_anything_better.faute_de_mieux adverb       for want of anything better:sentence
until_proven_otherwise.jusqu_a_preuve_du_contraire adverb       until proven otherwise:sentence
much_to_my_regret.a_mon_grand_regret adverb       much to my regret:sentence
unless_i_am_mistaken.sauf_erreur adverb       unless I am mistaken:sentence
one_on_one.seul_a_seul      adverb       one on one:manner
openly.au_grand_jour        adverb       openly:manner
as_far_as_possible.tant_que_possible adverb       as far as possible:manner
back_and_forth.de_long_en_large adverb       back and forth:manner
at_great_length.en_long_et_en_large adverb       at great length:manner
with_confidence.en_toute_confiance adverb       with confidence:manner
grudgingly.de_mauvaise_grace adverb       grudgingly:manner
with_great_difficulty.a_grand_peine adverb       with great difficulty:manner
in_quick_succession.coup_sur_coup adverb       in quick succession:manner
from_start_to_finish.de_bout_en_bout adverb       from start to finish:manner
at_point_blank_range.a_bout_portant adverb       at point-blank range:manner
at_a_run.au_pas_de_course   adverb       at a run:manner
willingly.de_plein_gre      adverb       willingly:manner
from_now_on.des_a_present   adverb       from now on:time
instantly.sur_le_coup       adverb       instantly:time
in_the_near_future.a_breve_echeance adverb       in the near future:time
without_delay.dans_les_plus_brefs_delais adverb       without delay:time
in_response_to.en_reaction_a preposition  in response to
within.a_l_interieur_de     preposition  within
in_comparison_with.par_comparaison_avec preposition  in comparison with
in_place_of.en_remplacement_de preposition  in place of
on_the_threshold_of.au_seuil_de preposition  on the threshold of
level_with.a_la_hauteur_de  preposition  level with
at_the_instigation_of.sous_l_impulsion_de preposition  at the instigation of
in_proportion_to.en_proportion_de preposition  in proportion to
up_to.a_concurrence_de      preposition  up to
that_may_be.ca_se_peut      formula      that may be
nothing_serious.rien_de_grave formula      nothing serious
it_s_not_done.ca_ne_se_fait_pas formula      it's not done
i_d_be_glad_to.je_veux_bien formula      I'd be glad to
that_goes_without_saying.ca_va_de_soi formula      that goes without saying
that_s_an_overstatement.c_est_beaucoup_dire formula      that's an overstatement
i_have_no_idea.je_n_en_sais_rien formula      I have no idea
i_can_t_get_over_it.je_n_en_reviens_pas formula      I can't get over it
it_doesn_t_make_sense.ca_ne_tient_pas_debout formula      it doesn't make sense
it_s_all_the_same.c_est_du_pareil_au_meme formula      it's all the same
it_s_the_least_i_can_do.c_est_la_moindre_des_choses formula      it's the least I can do
all_in_good_time.chaque_chose_en_son_temps formula      all in good time
see_you_next_time.a_la_prochaine_fois formula      see you next time
see_you_around.a_un_de_ces_jours formula      see you around
it_s_too_late.c_est_trop_tard formula      it's too late
your_turn.a_vous_de_jouer   formula      your turn
have_a_safe_trip_home.bon_retour formula      have a safe trip home
no_entry.defense_d_entrer   formula      no entry
rather_not.prefer           lone_modal   would rather not {conditional} (agent theme:inf) cost=-3/0 ; 'd rather not[leaning] {conditional} (agent theme:inf) cost=-3/0
i_guess_not.formula         formula      I guess not
dont_you_dare.formula       formula      don't you dare
whats_the_weather.formula   formula      what's the weather like cost=-2/0 ; what is the weather like cost=-2/0 ; how's the weather cost=-2/0
let_me_do_it.formula        formula      let me do it cost=1/0
let_me_see.show             formula      let me see cost=2/0
its_agreed.formula          formula      it's agreed
it_looks_like.formula       formula      it looks like (theme:np|clause) cost=-0.5/0
far_from.degree             adverb       far from:degree
