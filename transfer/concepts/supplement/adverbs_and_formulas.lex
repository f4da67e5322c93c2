# Adverbs and formulas found missing by French frequency lists and by word alignment.
importantly.notably         circumstance
on_a_par_with.equal_2       relation (theme)
cleanly.neatly              circumstance
optionally.by_choice        circumstance
beck_and_call.disposal      relation (theme)
with_bated_breath.anxiously circumstance
in_vitro.lab_adv            circumstance
in_vivo.lab_adv             circumstance
alphabetically.order        circumstance
a_tad.slightly              circumstance
de_facto.actually           circumstance
obliquely.indirectly        circumstance
seamlessly.smoothly         circumstance
drunkenly.drunk             circumstance
prima_facie.at_first_sight  circumstance
afar.far                    circumstance
grammatically.grammar       circumstance
legibly.clearly             circumstance
onboard.aboard              circumstance
uncontrollably.wildly       circumstance
aimlessly.no_goal           circumstance
by_rote.memory              circumstance
impossibly.extremely        circumstance
uneasily.anxiously          circumstance
wrongfully.unjustly         circumstance
retroactively.backdated     circumstance
successively.in_turn        circumstance
bon_appetit.formula         formula
factually.facts             circumstance
robustly.firmly             circumstance
habitually.usually          circumstance
lengthways.along            circumstance
poolside.by_pool            circumstance
abreast.side_by_side        circumstance
identically.same            circumstance
chronologically.order       circumstance
proportionally.ratio        circumstance
intently.attentively        circumstance
distantly.far               circumstance
fantastically.extremely     circumstance
aloft.high                  circumstance
howdy.greeting              formula
straightaway.now            circumstance
mercilessly.cruelly         circumstance
thence.from_there           circumstance
willfully.deliberately      circumstance
incognito.secretly          circumstance
surgically.surgery          circumstance
anyplace.anywhere           circumstance
concisely.briefly           circumstance
defiantly.boldly            circumstance
absurdly.ridiculously       circumstance
experimentally.test         circumstance
thoughtfully.pensively      circumstance
intuitively.instinct        circumstance
sustainably.durably         circumstance
involuntarily.unwillingly   circumstance
faintly.weakly              circumstance
hilariously.funny           circumstance
hysterically.wildly         circumstance
smartly.cleverly            circumstance
half_heartedly.weakly       circumstance
sweetly.gently              circumstance
shyly.timidly               circumstance
uncomfortably.uneasily      circumstance
and_whatnot.etc             circumstance
classically.traditionally   circumstance
stupidly.foolishly          circumstance
rudely.impolitely           circumstance
gratis.free                 circumstance
elegantly.style             circumstance
optimally.best              circumstance
consecutively.in_a_row      circumstance
in_droves.many              circumstance
darkly.grimly               circumstance
ergo.therefore              circumstance
offensively.attack          circumstance
yonder.there                circumstance
for_naught.in_vain          circumstance
singularly.remarkably       circumstance
flawlessly.perfectly        circumstance
amicably.friendly           circumstance
posthumously.after_death    circumstance
playfully.jokingly          circumstance
empirically.evidence        circumstance
handsomely.generously       circumstance
symmetrically.evenly        circumstance
administratively.admin      circumstance
incessantly.always          circumstance
astonishingly.very          circumstance
decently.properly           circumstance
hereinafter.below           circumstance
hurrah.cheer                formula
poof.vanish                 formula
subconsciously.unaware      circumstance
spatially.space             circumstance
better.mieux                circumstance
at_first.d_abord            circumstance
askew.de_travers            circumstance
obviously.de_toute_evidence circumstance
contrary_to.a_l_encontre_de relation (theme)
personally.perso            circumstance
permanently.en_permanence   circumstance
in_the_manner_of.a_l_instar_de relation (theme)
willingly.de_bon_gre        circumstance
at_the_whim_of.au_gre_de    relation (theme)
gradually.au_fur_et_a_mesure circumstance
a_priori.a_priori           circumstance
as_of_now.d_ores_et_deja    circumstance
level_with.au_ras_de        relation (theme)
alternately.en_alternance   circumstance
from_the_outset.d_emblee    circumstance
sometimes.tantot            circumstance
insistently.instamment      circumstance
um.heu                      formula
in_return.en_contrepartie   circumstance
decidedly.decidement        circumstance
in_no_way.aucunement        circumstance
moreover.de_surcroit        circumstance
suddenly.subitement         circumstance
presently.presentement      circumstance
optionally.optionnellement  circumstance
round_about.alentour        circumstance
compulsorily.obligatoirement circumstance
wisely.a_bon_escient        circumstance
interactively.interactivement circumstance
without_fail.imperativement circumstance
lastingly.durablement       circumstance
on_purpose.a_dessein        circumstance
meh.bof                     formula
anytime_soon.de_sitot       circumstance
possibly.possiblement       circumstance
for_life.a_perpetuite       circumstance
significantly.significativement circumstance
serenely.sereinement        circumstance
quite_simply.tout_bonnement circumstance
short_of.en_deca_de         relation (theme)
hereinbefore.ci_avant       circumstance
unbeknownst_to.a_l_insu_de  relation (theme)
firstly.primo               circumstance
to_the_great_displeasure_of.au_grand_dam_de relation (theme)
conversely.a_contrario      circumstance
warmly.chaudement           circumstance
a_fortiori.a_fortiori       circumstance
after_the_fact.a_posteriori circumstance
for_free.gratis             circumstance
to_excess.a_outrance        circumstance
in_the_light_of.a_l_aune_de relation (theme)
atrociously.atrocement      circumstance
with_dignity.dignement      circumstance
deliciously.delicieusement  circumstance
fixedly.fixement            circumstance
yeah_right.mouais           formula
healthily.sainement         circumstance
through_the_agency_of.par_l_entremise_de relation (theme)
in_return_for.moyennant     relation (theme)
ciao.ciao                   formula
fairly.passablement         circumstance
incidentally.accessoirement circumstance
at_full_tilt.en_trombe      circumstance
badly.salement              circumstance
occasionally.ponctuellement circumstance
punctually.ponctuellement   circumstance
blithely.allegrement        circumstance
to_the_rescue.a_la_rescousse circumstance
under_the_leadership_of.sous_la_houlette_de relation (theme)
as_a_priority.prioritairement circumstance
at_a_guess.au_pif           circumstance
nastily.mechamment          circumstance
in_all_likelihood.selon_toute_vraisemblance circumstance
in_situ.in_situ             circumstance
behind_the_scenes.en_coulisse circumstance
awfully.drolement           circumstance
perceptually.perceptuellement circumstance
poles_apart_from.aux_antipodes_de relation (theme)
fundamentally.foncierement  circumstance
irreparably.irremediablement circumstance
reciprocally.reciproquement circumstance
royally.royalement          circumstance
with_impunity.impunement    circumstance
strictly_speaking.stricto_sensu circumstance
coldly.froidement           circumstance
very_shortly.incessamment   circumstance
unexpectedly.a_l_improviste circumstance
not_long_ago.naguere        circumstance
down_below.en_contrebas     circumstance
excessively.exagerement     circumstance
more_or_less.peu_ou_prou    circumstance
to_the_disadvantage_of.en_defaveur_de relation (theme)
in_vain.vainement           circumstance
on_both_sides.recto_verso   circumstance
harshly.rudement            circumstance
at_the_last_minute.in_extremis circumstance
right_away.illico           circumstance
naively.naivement           circumstance
conscientiously.consciencieusement circumstance
inevitably.fatalement       circumstance
once_again.derechef         circumstance
curtly.sechement            circumstance
soberly.sobrement           circumstance
yippee.youpi                formula
inexorably.inexorablement   circumstance
originally.originellement   circumstance
by_name.nommement           circumstance
significantly.notablement   circumstance
the_wrong_way.a_contresens  circumstance
dramatically.dramatiquement circumstance
by_means_of.par_le_truchement_de relation (theme)
urgently.urgemment          circumstance
supposedly.supposement      circumstance
in_mid_january.a_la_mi_janvier circumstance
beyond.par_dela             relation (theme)
overseas.outremer           circumstance
skillfully.savamment        circumstance
amicably.amicalement        circumstance
summarily.sommairement      circumstance
ages_ago.il_y_a_belle_lurette circumstance
methodically.methodiquement circumstance
madly.eperdument            circumstance
conspicuously.ostensiblement circumstance
interchangeably.indifferemment circumstance
unceremoniously.sans_menagement circumstance
nimbly.prestement           circumstance
inescapably.ineluctablement circumstance
bluntly.sans_ambages        circumstance
incidentally.incidemment    circumstance
ordinarily.ordinairement    circumstance
in_full.in_extenso          circumstance
copiously.copieusement      circumstance
validly.valablement         circumstance
shamefully.honteusement     circumstance
nonstop.sans_discontinuer   circumstance
subsequently.posterieurement circumstance
jointly_and_severally.solidairement circumstance
in_proportion_to.au_prorata_de relation (theme)
usually.usuellement         circumstance
half_heartedly.mollement    circumstance
carefully.precieusement     circumstance
in_a_cowardly_way.lachement circumstance
preventively.preventivement circumstance
authentically.authentiquement circumstance
without_batting_an_eyelid.sans_sourciller circumstance
handsomely.grassement       circumstance
inadvertently.malencontreusement circumstance
secondly.secundo            circumstance
furtively.furtivement       circumstance
ultimately.ultimement       circumstance
on_the_sly.en_catimini      circumstance
for_tax_purposes.fiscalement circumstance
in_veiled_terms.a_demi_mot  circumstance
brazenly.effrontement       circumstance
boo.bouh                    formula
consequently.consequemment  circumstance
colloquially.familierement  circumstance
surreptitiously.subrepticement circumstance
splash.plouf                formula
jealously.jalousement       circumstance
in_abundance.a_foison       circumstance
by_force.manu_militari      circumstance
qualitatively.qualitativement circumstance
whoa.hola                   formula
supremely.souverainement    circumstance
quantitatively.quantitativement circumstance
double_quick.dare_dare      circumstance
impolitely.impoliment       circumstance
outrageously.outrageusement circumstance
yuck.berk                   formula
advantageously.avantageusement circumstance
masterfully.magistralement  circumstance
two_days_later.le_surlendemain circumstance
valiantly.vaillamment       circumstance
insidiously.insidieusement  circumstance
ouch.ouille                 formula
as_is_only_right.comme_il_se_doit circumstance
a_moment_ago.tout_a_l_heure circumstance
in_all.en_tout              circumstance
of_course_not.mais_non      formula
of_course.mais_oui          formula
at_the_very_most.tout_au_plus circumstance
compared_with.par_rapport_a relation (theme)
in_keeping_with.en_rapport_avec relation (theme)
on_balance.tout_bien_pese   circumstance
once_again.a_nouveau        circumstance
consequently.donc           circumstance
properly.comme_il_faut      circumstance
it_has_to_be_done.il_le_faut formula
far_from_it.loin_s_en_faut  formula
first_and_foremost.en_premier_lieu circumstance
first.en_premier            circumstance
all_the_more_so.a_plus_forte_raison circumstance
hopefully.esperons_le       circumstance
on_the_other_hand.par_contre circumstance
that_much.a_ce_point        circumstance
internationally.a_l_international circumstance
otherwise.sans_quoi         circumstance
constantly.sans_cesse       circumstance
financially.sur_le_plan_financier circumstance
to_perfection.a_souhait     circumstance
so_what.et_apres            formula
as_regards.s_agissant_de    relation (theme)
as_far_as_possible.dans_la_mesure_du_possible circumstance
of_course.bien_entendu      circumstance
at_present.a_l_heure_actuelle circumstance
in_future.a_l_avenir        circumstance
essentially.pour_l_essentiel circumstance
originally.a_la_base        circumstance
made_from.a_base_de         relation (theme)
early.de_bonne_heure        circumstance
conditionally.sous_condition circumstance
come_on.mais_enfin          formula
seldom.peu_souvent          circumstance
at_times.par_moments        circumstance
no_way.pas_moyen            formula
effectively.de_maniere_efficace circumstance
where_appropriate.s_il_y_a_lieu circumstance
politically.sur_le_plan_politique circumstance
economically.sur_le_plan_economique circumstance
in_plain_terms.en_clair     circumstance
moreover.du_reste           circumstance
and_all_the_rest.et_tout_le_reste formula
carefully.avec_attention    circumstance
in_my_view.a_mon_sens       circumstance
upside_down.sens_dessus_dessous circumstance
positively.de_maniere_positive circumstance
just_as_well.encore_heureux formula
now.actuellement            circumstance
in_terms_of.en_matiere_de   relation (theme)
in_this_area.en_la_matiere  circumstance
in_my_opinion.selon_moi     circumstance
it_depends.c_est_selon      formula
unduly.outre_mesure         circumstance
in_addition.par_ailleurs    circumstance
nowhere_else.nulle_part_ailleurs circumstance
soon.rapidement             circumstance
primarily.surtout           circumstance
certainly_not.surtout_pas   formula
in_compliance_with.dans_le_respect_de relation (theme)
towards.a_l_egard_de        relation (theme)
in_view_of.eu_egard_a       relation (theme)
sustainably.de_facon_durable circumstance
transparently.en_toute_transparence circumstance
from_the_outside.de_l_exterieur circumstance
never_mind.ce_n_est_pas_grave formula
luckily.par_chance          circumstance
incidentally.soit_dit_en_passant circumstance
far_from_it.loin_de_la      formula
further_on.plus_loin        circumstance
in_a_row.de_suite           circumstance
thereafter.ensuite          circumstance
orally.par_voie_orale       circumstance
initially.au_debut          circumstance
from_the_outset.des_le_debut circumstance
undoubtedly.certainement    circumstance
urgently.de_toute_urgence   circumstance
nearby.a_cote               circumstance
on_the_other_hand.d_un_autre_cote circumstance
it_doesn_t_matter.peu_importe formula
any_old_how.n_importe_comment circumstance
anytime.n_importe_quand     circumstance
all_the_same.n_empeche      circumstance
as_you_wish.au_choix        circumstance
last_night.cette_nuit       circumstance
for_lack_of.par_manque_de   relation (theme)
aloud.a_haute_voix          circumstance
above.plus_haut             circumstance
unlike.a_la_difference_de   relation (theme)
comprehensively.de_maniere_globale circumstance
well_and_truly.bel_et_bien  circumstance
more_than_ever.de_plus_belle circumstance
willingly.de_bonne_grace    circumstance
under_threat_of.sous_la_menace_de relation (theme)
obviously.de_maniere_evidente circumstance
in_due_course.en_temps_utile circumstance
adequately.suffisamment     circumstance
lately.recemment            circumstance
knowingly.en_connaissance_de_cause circumstance
at_a_pinch.a_la_limite      circumstance
as_such.a_ce_titre          circumstance
under.au_titre_de           relation (theme)
next_please.au_suivant      formula
just.precisement            circumstance
roughly_speaking.en_gros    circumstance
straight_ahead.droit_devant circumstance
head_on.de_plein_fouet      circumstance
right_in_the_middle_of.en_plein_milieu_de relation (theme)
continuously.en_continu     circumstance
depending_on.en_fonction_de relation (theme)
checkmate.echec_et_mat      formula
in_places.par_endroits      circumstance
right_side_out.a_l_endroit  circumstance
in_fact.effectivement       circumstance
in_the_lead.en_tete         circumstance
significantly.de_maniere_significative circumstance
entirely.completement       circumstance
except_for.a_l_exception_de relation (theme)
beforehand.auparavant       circumstance
finally.pour_finir          circumstance
on_second_thought.reflexion_faite circumstance
in_contrast_to.a_l_oppose_de relation (theme)
fully.parfaitement          circumstance
because_of.du_fait_de       relation (theme)
as_a_result.de_ce_fait      circumstance
for_the_time_being.dans_l_immediat circumstance
twice.a_deux_reprises       circumstance
in_favor_of.au_profit_de    relation (theme)
of_course.certes            circumstance
thoroughly.a_fond           circumstance
greater_than.superieur_a    relation (theme)
thoroughly.de_maniere_approfondie circumstance
upwards.a_la_hausse         circumstance
in_this_case.en_l_espece    circumstance
fairly.relativement         circumstance
alongside.parallelement_a   relation (theme)
actually.veritablement      circumstance
resolutely.avec_determination circumstance
noticeably.considerablement circumstance
no_problem.pas_de_souci     formula
for_the_sake_of.par_souci_de relation (theme)
exceptionally.a_titre_exceptionnel circumstance
downwards.a_la_baisse       circumstance
in_the_absence_of.a_defaut_de relation (theme)
i_don_t_mind.ca_m_est_egal  formula
as_equals.d_egal_a_egal     circumstance
however.en_revanche         circumstance
excessively.de_maniere_excessive circumstance
through.par_l_intermediaire_de relation (theme)
at_the_end_of.a_l_issue_de  relation (theme)
congratulations.toutes_mes_felicitations formula
on_the_right.a_droite       circumstance
usually.d_ordinaire         circumstance
towards.vis_a_vis_de        relation (theme)
good_heavens.mon_dieu       formula
specifically.concretement   circumstance
wholeheartedly.chaleureusement circumstance
substantially.nettement     circumstance
apart_from.independamment_de relation (theme)
unfortunately.helas         circumstance
quite_simply.purement_et_simplement circumstance
evidently.apparemment       circumstance
cautiously.avec_prudence    circumstance
in_the_light_of.au_regard_de relation (theme)
reluctantly.a_regret        circumstance
nearby.dans_le_coin         circumstance
scarcely.guere              circumstance
typically.habituellement    circumstance
essentially.fondamentalement circumstance
at_first_glance.de_prime_abord circumstance
highly.grandement           circumstance
happily.volontiers          circumstance
in_a_nutshell.en_resume     circumstance
unequivocally.sans_ambiguite circumstance
usually.normalement         circumstance
hardly.difficilement        circumstance
considerably.sensiblement   circumstance
certainly.surement          circumstance
properly.dument             circumstance
every_day.quotidiennement   circumstance
badly.durement              circumstance
in_charge_of.aux_commandes_de relation (theme)
in_defiance_of.au_mepris_de relation (theme)
frankly.honnetement         circumstance
positively.favorablement    circumstance
finally.definitivement      circumstance
without_doubt.indubitablement circumstance
in_full.dans_son_integralite circumstance
among.au_rang_de            relation (theme)
fully.integralement         circumstance
all_day_long.a_longueur_de_journee circumstance
not_necessarily.pas_forcement circumstance
previously.autrefois        circumstance
excessively.a_l_exces       circumstance
incredibly.terriblement     circumstance
passionately.avec_passion   circumstance
hastily.avec_precipitation  circumstance
constantly.continuellement  circumstance
quite_frankly.en_toute_franchise circumstance
fundamentally.radicalement  circumstance
half_heartedly.du_bout_des_levres circumstance
heavily.massivement         circumstance
in_the_meantime.dans_l_intervalle circumstance
moreover.au_surplus         circumstance
in_search_of.en_quete_de    relation (theme)
deliberately.volontairement circumstance
smoothly.en_douceur         circumstance
badly.cruellement           circumstance
ahead_of.en_amont_de        relation (theme)
beforehand.en_amont         circumstance
highly.eminemment           circumstance
properly.adequatement       circumstance
previously.prealablement    circumstance
fully.amplement             circumstance
roughly.approximativement   circumstance
late.tardivement            circumstance
formally.solennellement     circumstance
awfully.horriblement        circumstance
excuse_me.pardonnez_moi     formula
apart_from.abstraction_faite_de relation (theme)
gently.gentiment            circumstance
plainly.sans_detour         circumstance
undoubtedly.indeniablement  circumstance
incidentally.entre_parentheses circumstance
that_s_the_last_straw.c_est_le_comble formula
following.dans_la_foulee_de relation (theme)
straight_afterwards.dans_la_foulee circumstance
bitterly.avec_amertume      circumstance
calmly.avec_serenite        circumstance
for_ages.depuis_des_lustres circumstance
inevitably.immanquablement  circumstance
intensively.intensement     circumstance
with_pride.fierement        circumstance
in_theory.theoriquement     circumstance
humanely.humainement        circumstance
terribly.affreusement       circumstance
firmly.solidement           circumstance
be_quiet.taisez_vous        formula
on_top_of_that.par_dessus_le_marche circumstance
nevertheless.cependant      circumstance
nonetheless.cependant       circumstance
in_short.en_somme           circumstance
therefore.en_consequence    circumstance
lastly.pour_terminer        circumstance
for_all_that.pour_autant    circumstance
naturally.evidemment        circumstance
evidently.evidemment        circumstance
quite_the_contrary.bien_au_contraire circumstance
otherwise.dans_le_cas_contraire circumstance
nevertheless.malgre_tout    circumstance
in_all.au_total             circumstance
presumably.probablement     circumstance
needless_to_say.naturellement circumstance
normally.generalement       circumstance
in_general.generalement     circumstance
briefly.bref                circumstance
surely.assurement           circumstance
generally.globalement       circumstance
in_general.globalement      circumstance
at_a_pinch.a_la_rigueur     circumstance
perhaps.eventuellement      circumstance
certainly.incontestablement circumstance
without_doubt.incontestablement circumstance
definitely.incontestablement circumstance
obviously.visiblement       circumstance
clearly.visiblement         circumstance
apparently.visiblement      circumstance
evidently.visiblement       circumstance
historically.traditionnellement circumstance
in_all_likelihood.vraisemblablement circumstance
understandably.logiquement  circumstance
naturally.logiquement       circumstance
ironically.ironie_du_sort   circumstance
as_it_happens.justement     circumstance
unfortunately.par_malheur   circumstance
properly.bien               circumstance
from_day_to_day.au_jour_le_jour circumstance
as_best_one_can.tant_bien_que_mal circumstance
genuinely.vraiment          circumstance
distinctly.clairement       circumstance
separately.a_part           circumstance
jointly.en_commun           circumstance
from_scratch.de_toutes_pieces circumstance
wholeheartedly.pleinement   circumstance
swiftly.vite                circumstance
effortlessly.sans_peine     circumstance
unreservedly.sans_reserve   circumstance
retail.au_detail            circumstance
in_one_go.d_un_trait        circumstance
resolutely.de_pied_ferme    circumstance
adequately.correctement     circumstance
appropriately.correctement  circumstance
firsthand.personnellement   circumstance
severely.serieusement       circumstance
vigorously.fermement        circumstance
resolutely.fermement        circumstance
in_turn.a_tour_de_role      circumstance
severely.fortement          circumstance
truly.sincerement           circumstance
warmly.sincerement          circumstance
rightly.justement           circumstance
warmly.vivement             circumstance
sincerely.vivement          circumstance
together.de_concert         circumstance
quietly.en_silence          circumstance
indiscriminately.sans_distinction circumstance
specifically.explicitement  circumstance
expressly.explicitement     circumstance
emphatically.expressement   circumstance
absolutely.strictement      circumstance
firmly.avec_fermete         circumstance
at_the_same_time.simultanement circumstance
firmly.resolument           circumstance
strongly.resolument         circumstance
insistently.avec_insistance circumstance
strongly.vigoureusement     circumstance
safely.prudemment           circumstance
carefully.scrupuleusement   circumstance
strictly.scrupuleusement    circumstance
closely.scrupuleusement     circumstance
inversely.inversement       circumstance
carefully.minutieusement    circumstance
closely.minutieusement      circumstance
strictly.rigoureusement     circumstance
quickly.promptement         circumstance
unduly.injustement          circumstance
firmly.intimement           circumstance
deliberately.sciemment      circumstance
suddenly.brusquement        circumstance
proportionately.proportionnellement circumstance
smoothly.sans_accroc        circumstance
wrongly.abusivement         circumstance
soundly.a_poings_fermes     circumstance
on_a_loop.en_boucle         circumstance
in_full.au_complet          circumstance
in_its_entirety.en_entier   circumstance
greatly.beaucoup            circumstance
by_far.de_beaucoup          circumstance
highly.extremement          circumstance
incredibly.extremement      circumstance
enormously.extremement      circumstance
extraordinarily.extremement circumstance
relatively.assez            circumstance
virtually.presque           circumstance
practically.presque         circumstance
wholly.totalement           circumstance
totally.absolument          circumstance
definitely.absolument       circumstance
altogether.entierement      circumstance
wholeheartedly.entierement  circumstance
halfway.a_moitie            circumstance
greatly.largement           circumstance
amply.largement             circumstance
at_least.au_minimum         circumstance
in_part.partiellement       circumstance
a_bit.legerement            circumstance
in_full.en_totalite         circumstance
almost.quasi                circumstance
virtually.quasi             circumstance
specifically.particulierement circumstance
in_particular.particulierement circumstance
exclusively.uniquement      circumstance
purely.uniquement           circumstance
merely.uniquement           circumstance
just.uniquement             circumstance
primarily.essentiellement   circumstance
basically.essentiellement   circumstance
principally.essentiellement circumstance
chiefly.essentiellement     circumstance
exactly.justement           circumstance
particularly.specialement   circumstance
specifically.specialement   circumstance
mostly.majoritairement      circumstance
previously.deja             circumstance
sooner_or_later.un_jour_ou_l_autre circumstance
initially.au_premier_abord  circumstance
one_of_these_days.un_de_ces_quatre circumstance
afterwards.apres_coup       circumstance
in_the_end.au_bout_du_compte circumstance
immediately.sur_le_champ    circumstance
previously.anciennement     circumstance
continually.constamment     circumstance
always.constamment          circumstance
often.frequemment           circumstance
commonly.frequemment        circumstance
relentlessly.sans_repit     circumstance
elsewhere.autre_part        circumstance
anywhere.partout            circumstance
in_the_middle.au_milieu     circumstance
nearby.dans_les_environs    circumstance
in_the_open_air.a_ciel_ouvert circumstance
in_line_with.en_accord_avec relation (theme)
with_the_help_of.a_l_aide_de relation (theme)
regarding.au_sujet_de       relation (theme)
on_behalf_of.de_la_part_de  relation (theme)
except.a_part               relation (theme)
inside.au_sein_de           relation (theme)
instead_of.a_la_place_de    relation (theme)
pursuant_to.en_application_de relation (theme)
about.a_propos_de           relation (theme)
unlike.au_contraire_de      relation (theme)
notwithstanding.malgre      relation (theme)
regarding.quant_a           relation (theme)
in_conjunction_with.en_collaboration_avec relation (theme)
at_the_expense_of.aux_frais_de relation (theme)
in_accordance_with.en_vertu_de relation (theme)
after.au_bout_de            relation (theme)
amid.au_milieu_de           relation (theme)
at_the_expense_of.au_detriment_de relation (theme)
to_the_tune_of.a_hauteur_de relation (theme)
in_accordance_with.en_conformite_avec relation (theme)
among.aupres_de             relation (theme)
in_consultation_with.en_concertation_avec relation (theme)
in_addition_to.en_complement_de relation (theme)
in_the_wake_of.au_lendemain_de relation (theme)
around.aux_environs_de      relation (theme)
except.hormis               relation (theme)
downstream_of.en_aval_de    relation (theme)
from_the_perspective_of.sous_l_angle_de relation (theme)
it_doesn_t_ring_a_bell.ca_ne_me_dit_rien formula
serves_you_right.c_est_bien_fait formula
help.a_l_aide               formula
it_s_no_use.rien_a_faire    formula
well_i_never.ca_alors       formula
it_s_pointless.ca_ne_sert_a_rien formula
don_t_bother.ce_n_est_pas_la_peine formula
pleased_to_meet_you.ravi_de_vous_rencontrer formula
good_luck.bon_courage       formula
it_s_my_fault.c_est_ma_faute formula
sweet_dreams.faites_de_beaux_reves formula
what_a_disgrace.quelle_honte formula
hurry_up.depeche_toi        formula
be_quiet.tais_toi           formula
mind_your_own_business.occupe_toi_de_tes_oignons formula
my_condolences.toutes_mes_condoleances formula
on_reflection.a_bien_y_reflechir circumstance
in_fact.pour_tout_dire      circumstance
to_conclude.pour_conclure   circumstance
in_this_connection.dans_ce_contexte circumstance
broadly_speaking.dans_les_grandes_lignes circumstance
logically.en_toute_logique  circumstance
in_all_honesty.en_toute_honnetete circumstance
for_want_of_anything_better.faute_de_mieux circumstance
until_proven_otherwise.jusqu_a_preuve_du_contraire circumstance
much_to_my_regret.a_mon_grand_regret circumstance
unless_i_am_mistaken.sauf_erreur circumstance
one_on_one.seul_a_seul      circumstance
openly.au_grand_jour        circumstance
as_far_as_possible.tant_que_possible circumstance
back_and_forth.de_long_en_large circumstance
at_great_length.en_long_et_en_large circumstance
with_confidence.en_toute_confiance circumstance
grudgingly.de_mauvaise_grace circumstance
with_great_difficulty.a_grand_peine circumstance
in_quick_succession.coup_sur_coup circumstance
from_start_to_finish.de_bout_en_bout circumstance
at_point_blank_range.a_bout_portant circumstance
at_a_run.au_pas_de_course   circumstance
willingly.de_plein_gre      circumstance
from_now_on.des_a_present   circumstance
instantly.sur_le_coup       circumstance
in_the_near_future.a_breve_echeance circumstance
without_delay.dans_les_plus_brefs_delais circumstance
in_response_to.en_reaction_a relation (theme)
within.a_l_interieur_de     relation (theme)
in_comparison_with.par_comparaison_avec relation (theme)
in_place_of.en_remplacement_de relation (theme)
on_the_threshold_of.au_seuil_de relation (theme)
level_with.a_la_hauteur_de  relation (theme)
at_the_instigation_of.sous_l_impulsion_de relation (theme)
in_proportion_to.en_proportion_de relation (theme)
up_to.a_concurrence_de      relation (theme)
that_may_be.ca_se_peut      formula
nothing_serious.rien_de_grave formula
it_s_not_done.ca_ne_se_fait_pas formula
i_d_be_glad_to.je_veux_bien formula
that_goes_without_saying.ca_va_de_soi formula
that_s_an_overstatement.c_est_beaucoup_dire formula
i_have_no_idea.je_n_en_sais_rien formula
i_can_t_get_over_it.je_n_en_reviens_pas formula
it_doesn_t_make_sense.ca_ne_tient_pas_debout formula
it_s_all_the_same.c_est_du_pareil_au_meme formula
it_s_the_least_i_can_do.c_est_la_moindre_des_choses formula
all_in_good_time.chaque_chose_en_son_temps formula
see_you_next_time.a_la_prochaine_fois formula
see_you_around.a_un_de_ces_jours formula
it_s_too_late.c_est_trop_tard formula
your_turn.a_vous_de_jouer   formula
have_a_safe_trip_home.bon_retour formula
no_entry.defense_d_entrer   formula
rather_not.prefer           event (agent theme)
i_guess_not.formula         formula
dont_you_dare.formula       formula
whats_the_weather.formula   formula
let_me_do_it.formula        formula
let_me_see.show             formula
its_agreed.formula          formula
it_looks_like.formula       formula (theme)
far_from.degree             circumstance
