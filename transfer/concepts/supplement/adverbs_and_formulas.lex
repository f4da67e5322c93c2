# Adverbs and formulas found missing by French frequency lists and by word alignment.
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
de_facto.de_facto           circumstance
compulsorily.obligatoirement circumstance
wisely.a_bon_escient        circumstance
interactively.interactivement circumstance
without_fail.imperativement circumstance
lastingly.durablement       circumstance
on_purpose.a_dessein        circumstance
meh.bof                     formula
anytime_soon.de_sitot       circumstance
possibly.possiblement       circumstance
a_tad.un_tantinet           circumstance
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
decently.decemment          circumstance
occasionally.ponctuellement circumstance
punctually.ponctuellement   circumstance
blithely.allegrement        circumstance
to_the_rescue.a_la_rescousse circumstance
under_the_leadership_of.sous_la_houlette_de relation (theme)
as_a_priority.prioritairement circumstance
at_a_guess.au_pif           circumstance
nastily.mechamment          circumstance
grammatically.grammaticalement circumstance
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
singularly.singulierement   circumstance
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
incognito.incognito         circumstance
yippee.youpi                formula
inexorably.inexorablement   circumstance
originally.originellement   circumstance
by_name.nommement           circumstance
significantly.notablement   circumstance
elegantly.elegamment        circumstance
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
administratively.administrativement circumstance
without_batting_an_eyelid.sans_sourciller circumstance
handsomely.grassement       circumstance
inadvertently.malencontreusement circumstance
secondly.secundo            circumstance
furtively.furtivement       circumstance
ultimately.ultimement       circumstance
on_the_sly.en_catimini      circumstance
for_tax_purposes.fiscalement circumstance
symmetrically.symetriquement circumstance
in_veiled_terms.a_demi_mot  circumstance
brazenly.effrontement       circumstance
boo.bouh                    formula
classically.classiquement   circumstance
consequently.consequemment  circumstance
colloquially.familierement  circumstance
surreptitiously.subrepticement circumstance
splash.plouf                formula
chronologically.chronologiquement circumstance
jealously.jalousement       circumstance
in_abundance.a_foison       circumstance
by_force.manu_militari      circumstance
qualitatively.qualitativement circumstance
whoa.hola                   formula
supremely.souverainement    circumstance
quantitatively.quantitativement circumstance
double_quick.dare_dare      circumstance
impolitely.impoliment       circumstance
legibly.lisiblement         circumstance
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
amicably.a_l_amiable        circumstance
quickly.promptement         circumstance
unduly.injustement          circumstance
firmly.intimement           circumstance
deliberately.sciemment      circumstance
suddenly.brusquement        circumstance
proportionately.proportionnellement circumstance
smoothly.sans_accroc        circumstance
successively.successivement circumstance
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
it_s_no_use.rien_a_faire    formula
well_i_never.ca_alors       formula
it_s_pointless.ca_ne_sert_a_rien formula
don_t_bother.ce_n_est_pas_la_peine formula
it_s_my_fault.c_est_ma_faute formula
sweet_dreams.faites_de_beaux_reves formula
what_a_disgrace.quelle_honte formula
hurry_up.depeche_toi        formula
be_quiet.tais_toi           formula
mind_your_own_business.occupe_toi_de_tes_oignons formula
