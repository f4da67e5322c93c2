# Phrases of exposition.
be_worth_noting.convenir_de_noter verb         be worth noting (-:it theme:that) cost=1.5/0
be_worth_mentioning.convenir_de_mentionner verb         be worth mentioning (-:it theme:that) cost=1.5/0
pay.etre_utile              verb         pay (-:it theme:to+inf)
be_better_off.avoir_interet verb         be better off (agent theme:ing) cost=1.5/0
be_true.valoir              verb         be true (theme goal:of) cost=-1.5/0 ; hold true (theme goal:of) cost=-1.5/0
read_up.se_renseigner       verb         read up (agent theme:on|about)
trace.attribuer             verb         trace (agent theme goal:to) cost=1.5/0
downgrade.retrograder_2     verb         downgrade (agent theme goal:to) cost=1.5/0
leave_homeless.priver_de_logement verb         leave _ homeless (agent theme) cost=1.5/0
push_to_the_brink.mener_au_bord_de_l_extinction verb         push _ to the brink (agent theme)
go_into_extra_time.aller_en_prolongation verb         go into extra time (theme)
run_on_time.etre_a_l_heure  verb         run on time (theme)
get_medical_help.consulter_un_medecin verb         get medical help (agent)
split.se_diviser            verb         split (theme goal:over)
rank_first.occuper_la_premiere_place verb         rank first (theme)
rank_second.occuper_la_deuxieme_place verb         rank second (theme)
have_a_lot_to_offer.avoir_beaucoup_a_offrir verb         have a lot to offer (agent)
get_busy.se_animer          verb         get busy (theme) cost=1.5/0
get_crowded.se_remplir      verb         get crowded (theme)
get_dark.faire_nuit         verb         get dark (-:it) cost=1.5/0
get_cold.faire_froid        verb         get cold (-:it)
get_hot.faire_chaud         verb         get hot (-:it)
be_worth_visiting.meriter_une_visite verb         be worth visiting (theme)
be_worth_seeing.valoir_le_detour verb         be worth seeing (theme)
be_worth_the_trip.valoir_le_deplacement verb         be worth the trip (theme) cost=1.5/0
use_caution.faire_preuve_de_prudence verb         use caution (agent)
use_common_sense.faire_preuve_de_bon_sens verb         use common sense (agent)
do_one_s_research.se_renseigner verb         do one's research (agent)
stretch_one_s_legs.se_degourdir_les_jambes verb         stretch one's legs (agent) cost=1.5/0
break_the_bank.couter_une_fortune verb         break the bank (theme)
come_into_conflict.entrer_en_conflit verb         come into conflict (agent goal:with)
come_under_attack.subir_une_attaque verb         come under attack (theme) cost=1.5/0
fall_under_the_control.tomber_sous_le_controle verb         fall under the control (theme goal:of)
fall_out_of_use.tomber_en_desuetude verb         fall out of use (theme)
turn_the_tide.renverser_la_situation verb         turn the tide (agent) cost=1.5/0
meet_one_s_death.trouver_la_mort verb         meet one's death (agent)
bear_the_brunt.subir_de_plein_fouet verb         bear the brunt (agent theme:of) cost=1.5/0
bear_a_resemblance.ressembler verb         bear a resemblance (theme goal:to)
hold_true.se_verifier       verb         hold true (theme) cost=1.5/0
remain_a_mystery.rester_un_mystere verb         remain a mystery (theme)
go_a_long_way.aider_beaucoup verb         go a long way (theme)
keep_warm.garder_au_chaud   verb         keep _ warm (agent theme)
keep_cool.garder_au_frais   verb         keep _ cool (agent theme)
keep_dry.garder_au_sec      verb         keep _ dry (agent theme)
keep_safe.garder_en_securite verb         keep _ safe (agent theme)
double.servir_aussi         verb         double (theme goal:as)
lag.etre_en_retard          verb         lag (theme goal:behind)
branch_out.se_diversifier   verb         branch out (agent goal:into)
err_on_the_side_of_caution.pecher_par_exces_de_prudence verb         err on the side of caution (agent)
must.incontournable         noun         must
haven.refuge_2              noun         haven (theme:for?) cost=1.5/0
peak_time.heure_de_pointe   noun         peak time:time
early_life.jeunesse         noun         early life:time
later_life.fin_de_vie       noun         later life:time
late_spring.fin_du_printemps noun         late spring:mass:time
late_summer.fin_de_l_ete    noun         late summer:mass:time
early_spring.debut_du_printemps noun         early spring:mass:time
class_size.taille_des_classes noun         class size
coursework.controle_continu noun         coursework:mass cost=1.5/0
growing_evidence.preuve_croissante noun         growing evidence:mass
anecdotal_evidence.temoignage_anecdotique noun         anecdotal evidence:mass
poor_condition.mauvais_etat noun         poor condition:mass
good_condition.bon_etat     noun         good condition:mass
medical_help.aide_medicale  noun         medical help:mass
good_practice.bonne_pratique noun         good practice
first_impression.premiere_impression noun         first impression
sense_of_community.esprit_de_communaute noun         sense* of community
hustle_and_bustle.agitation noun         hustle and bustle:mass
ebb_and_flow.flux_et_reflux noun         ebb and flow:mass
arts_and_crafts.artisanat   noun         arts and crafts:plural
cause_and_effect.cause_et_effet noun         cause and effect:mass
rise_and_fall.grandeur_et_decadence noun         rise and fall
food_and_drink.nourriture_et_boissons noun         food and drink:mass
bed_and_board.gite_et_couvert noun         bed and board:mass ; room and board:mass
selling_point.argument_de_vente noun         selling point
claim_to_fame.titre_de_gloire noun         claim to fame
crowning_achievement.couronnement noun         crowning achievement
watershed_moment.tournant   noun         watershed moment
body_of_evidence.ensemble_de_preuves noun         body* of evidence
body_of_work.oeuvre         noun         body* of work
line_of_thought.raisonnement noun         line* of thought
chain_of_events.enchainement_d_evenements noun         chain* of events
length_of_time.duree        noun         length* of time
amount_of_time.temps        noun         amount* of time
point_in_time.moment        noun         point* in time
walk_of_life.milieu         noun         walk* of life
change_of_pace.changement_de_rythme noun         change* of pace
change_of_clothes.vetement_de_rechange noun         change* of clothes
piece_of_equipment.equipement noun         piece* of equipment
piece_of_land.parcelle_de_terrain noun         piece* of land cost=1.5/0 ; plot* of land cost=1.5/0
stretch_of_road.troncon_de_route noun         stretch* of road
stretch_of_water.etendue_d_eau noun         stretch* of water
patch_of_land.lopin_de_terre noun         patch* of land
grain_of_sand.grain_de_sable noun         grain* of sand
blade_of_grass.brin_d_herbe noun         blade* of grass
ray_of_light.rayon_de_lumiere noun         ray* of light
plume_of_smoke.panache_de_fumee noun         plume* of smoke
bar_of_soap.savon           noun         bar* of soap cost=1.5/0
loaf_of_bread.miche_de_pain noun         loaf* of bread
clove_of_garlic.gousse_d_ail noun         clove* of garlic
in_poor_condition.en_mauvais_etat adverb       in poor condition:manner
in_good_condition.en_bon_etat adverb       in good condition:manner
in_old_age.pendant_la_vieillesse adverb       in old age:time
at_peak_times.aux_heures_de_pointe adverb       at peak times:time
countless_times.d_innombrables_fois adverb       countless times:frequency
for_balance.pour_garder_l_equilibre adverb       for balance:manner
all_in_all.dans_l_ensemble  adverb       all in all:sentence cost=1.5/0
in_much_the_same_way.de_la_meme_maniere adverb       in much the same way:sentence
as_you_might_expect.comme_on_peut_s_y_attendre adverb       as you might expect:sentence
as_mentioned_above.comme_indique_plus_haut adverb       as mentioned above:sentence
interestingly_enough.fait_interessant_2 adverb       interestingly enough:sentence cost=1.5/0
on_the_face_of_it.a_premiere_vue adverb       on the face of it:sentence cost=1.5/0
in_the_grand_scheme_of_things.dans_l_ensemble adverb       in the grand scheme of things:sentence
for_all_intents_and_purposes.en_pratique adverb       for all intents and purposes:sentence cost=1.5/0
if_nothing_else.a_tout_le_moins adverb       if nothing else:sentence
where_available.le_cas_echeant adverb       where available:sentence
by_some_estimates.selon_certaines_estimations adverb       by some estimates:sentence
by_today_s_standards.selon_les_criteres_actuels adverb       by today's standards:manner
by_western_standards.selon_les_criteres_occidentaux adverb       by Western standards:manner
in_great_detail.en_detail   adverb       in great detail:manner cost=1.5/0
the_hard_way.a_ses_depens   adverb       the hard way:manner cost=1.5/0
the_other_way_around.l_inverse adverb       the other way around:manner cost=1.5/0 ; the other way round:manner cost=1.5/0
at_the_outset.au_depart     adverb       at the outset:time
in_the_early_days.a_ses_debuts adverb       in the early days:time
faint_of_heart.sensible     adjective    faint of heart
second_to_none.sans_egal    adjective    second to none
hard_to_find.difficile_a_trouver adjective    hard to find
hard_to_come_by.difficile_a_trouver adjective    hard to come by
easy_to_reach.facile_d_acces adjective    easy to reach
hard_to_reach.difficile_d_acces adjective    hard to reach
open_to_the_public.ouvert_au_public adjective    open to the public
closed_to_the_public.ferme_au_public adjective    closed to the public
home_grown.local            adjective    home-grown
far_flung.recule            adjective    far-flung cost=1.5/0
out_of_the_way.isole        adjective    out-of-the-way
run_of_the_mill.ordinaire   adjective    run-of-the-mill
looming.imminent            adjective    looming:participial
ideal.ideal                 adjective    ideal (theme:for?) cost=1.5/0
puzzled.intrigue            adjective    puzzled:participial (theme:by?) cost=1.5/0
dotted.parseme              adjective    dotted:participial (theme:with?) cost=1.5/0
lined.borde                 adjective    lined:participial (theme:with?)
fraught.plein               adjective    fraught (theme:with?) cost=1.5/0
rife.truffe                 adjective    rife (theme:with?) cost=1.5/0
