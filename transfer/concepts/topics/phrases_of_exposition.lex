# Phrases of exposition.
be_worth_noting.convenir_de_noter event (theme)
be_worth_mentioning.convenir_de_mentionner event (theme)
pay.etre_utile              event (theme)
be_better_off.avoir_interet event (agent theme)
be_true.valoir              event (theme goal)
read_up.se_renseigner       event (agent theme)
trace.attribuer             event (agent theme goal)
downgrade.retrograder_2     event (agent theme goal)
leave_homeless.priver_de_logement event (agent theme)
push_to_the_brink.mener_au_bord_de_l_extinction event (agent theme)
go_into_extra_time.aller_en_prolongation event (theme)
run_on_time.etre_a_l_heure  event (theme)
get_medical_help.consulter_un_medecin event (agent)
split.se_diviser            event (theme goal)
rank_first.occuper_la_premiere_place event (theme)
rank_second.occuper_la_deuxieme_place event (theme)
have_a_lot_to_offer.avoir_beaucoup_a_offrir event (agent)
get_busy.se_animer          event (theme)
get_crowded.se_remplir      event (theme)
get_dark.faire_nuit         event
get_cold.faire_froid        event
get_hot.faire_chaud         event
be_worth_visiting.meriter_une_visite event (theme)
be_worth_seeing.valoir_le_detour event (theme)
be_worth_the_trip.valoir_le_deplacement event (theme)
use_caution.faire_preuve_de_prudence event (agent)
use_common_sense.faire_preuve_de_bon_sens event (agent)
do_one_s_research.se_renseigner event (agent)
stretch_one_s_legs.se_degourdir_les_jambes event (agent)
break_the_bank.couter_une_fortune event (theme)
come_into_conflict.entrer_en_conflit event (agent goal)
come_under_attack.subir_une_attaque event (theme)
fall_under_the_control.tomber_sous_le_controle event (theme goal)
fall_out_of_use.tomber_en_desuetude event (theme)
turn_the_tide.renverser_la_situation event (agent)
meet_one_s_death.trouver_la_mort event (agent)
bear_the_brunt.subir_de_plein_fouet event (agent theme)
bear_a_resemblance.ressembler event (theme goal)
hold_true.se_verifier       event (theme)
remain_a_mystery.rester_un_mystere event (theme)
go_a_long_way.aider_beaucoup event (theme)
keep_warm.garder_au_chaud   event (agent theme)
keep_cool.garder_au_frais   event (agent theme)
keep_dry.garder_au_sec      event (agent theme)
keep_safe.garder_en_securite event (agent theme)
double.servir_aussi         event (theme goal)
lag.etre_en_retard          event (theme goal)
branch_out.se_diversifier   event (agent goal)
err_on_the_side_of_caution.pecher_par_exces_de_prudence event (agent)
must.incontournable         abstract
haven.refuge_2              place (theme)
peak_time.heure_de_pointe   time
early_life.jeunesse         time
later_life.fin_de_vie       time
late_spring.fin_du_printemps time
late_summer.fin_de_l_ete    time
early_spring.debut_du_printemps time
class_size.taille_des_classes abstract
coursework.controle_continu abstract
growing_evidence.preuve_croissante abstract
anecdotal_evidence.temoignage_anecdotique abstract
poor_condition.mauvais_etat abstract
good_condition.bon_etat     abstract
medical_help.aide_medicale  abstract
good_practice.bonne_pratique abstract
first_impression.premiere_impression abstract
sense_of_community.esprit_de_communaute abstract
hustle_and_bustle.agitation abstract
ebb_and_flow.flux_et_reflux abstract
arts_and_crafts.artisanat   abstract
cause_and_effect.cause_et_effet abstract
rise_and_fall.grandeur_et_decadence abstract
food_and_drink.nourriture_et_boissons abstract
bed_and_board.gite_et_couvert abstract
selling_point.argument_de_vente abstract
claim_to_fame.titre_de_gloire abstract
crowning_achievement.couronnement abstract
watershed_moment.tournant   abstract
body_of_evidence.ensemble_de_preuves abstract
body_of_work.oeuvre         abstract
line_of_thought.raisonnement abstract
chain_of_events.enchainement_d_evenements abstract
length_of_time.duree        abstract
amount_of_time.temps        abstract
point_in_time.moment        abstract
walk_of_life.milieu         abstract
change_of_pace.changement_de_rythme abstract
change_of_clothes.vetement_de_rechange abstract
piece_of_equipment.equipement abstract
piece_of_land.parcelle_de_terrain abstract
stretch_of_road.troncon_de_route abstract
stretch_of_water.etendue_d_eau abstract
patch_of_land.lopin_de_terre abstract
grain_of_sand.grain_de_sable abstract
blade_of_grass.brin_d_herbe abstract
ray_of_light.rayon_de_lumiere abstract
plume_of_smoke.panache_de_fumee abstract
bar_of_soap.savon           abstract
loaf_of_bread.miche_de_pain abstract
clove_of_garlic.gousse_d_ail abstract
in_poor_condition.en_mauvais_etat circumstance
in_good_condition.en_bon_etat circumstance
in_old_age.pendant_la_vieillesse circumstance
at_peak_times.aux_heures_de_pointe circumstance
countless_times.d_innombrables_fois circumstance
for_balance.pour_garder_l_equilibre circumstance
all_in_all.dans_l_ensemble  circumstance
in_much_the_same_way.de_la_meme_maniere circumstance
as_you_might_expect.comme_on_peut_s_y_attendre circumstance
as_mentioned_above.comme_indique_plus_haut circumstance
interestingly_enough.fait_interessant_2 circumstance
on_the_face_of_it.a_premiere_vue circumstance
in_the_grand_scheme_of_things.dans_l_ensemble circumstance
for_all_intents_and_purposes.en_pratique circumstance
if_nothing_else.a_tout_le_moins circumstance
where_available.le_cas_echeant circumstance
by_some_estimates.selon_certaines_estimations circumstance
by_today_s_standards.selon_les_criteres_actuels circumstance
by_western_standards.selon_les_criteres_occidentaux circumstance
in_great_detail.en_detail   circumstance
the_hard_way.a_ses_depens   circumstance
the_other_way_around.l_inverse circumstance
at_the_outset.au_depart     circumstance
in_the_early_days.a_ses_debuts circumstance
faint_of_heart.sensible     property
second_to_none.sans_egal    property
hard_to_find.difficile_a_trouver property
hard_to_come_by.difficile_a_trouver property
easy_to_reach.facile_d_acces property
hard_to_reach.difficile_d_acces property
open_to_the_public.ouvert_au_public property
closed_to_the_public.ferme_au_public property
home_grown.local            property
far_flung.recule            property
out_of_the_way.isole        property
run_of_the_mill.ordinaire   property
looming.imminent            property
ideal.ideal                 property (theme)
puzzled.intrigue            property (theme)
dotted.parseme              property (theme)
lined.borde                 property (theme)
fraught.plein               property (theme)
rife.truffe                 property (theme)
