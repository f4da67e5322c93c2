# Phrases of exposition.
be_worth_noting.convenir_de_noter verb         convenir de noter (-:il theme:que)
be_worth_mentioning.convenir_de_mentionner verb         convenir de mentionner (-:il theme:que)
pay.etre_utile              verb         être utile (-:il theme:de+inf) cost=never/0
be_better_off.avoir_interet verb         avoir intérêt (agent theme:à+inf) cost=4/0
be_true.valoir              verb         valoir (theme goal:pour) cost=8/0
read_up.se_renseigner       verb         renseigner:se (agent theme:sur) cost=never/0
trace.attribuer             verb         attribuer (agent theme goal:à) cost=4/0
downgrade.retrograder_2     verb         rétrograder (agent theme goal:en)
leave_homeless.priver_de_logement verb         priver de logement (agent theme)
push_to_the_brink.mener_au_bord_de_l_extinction verb         mener au bord de l'extinction (agent theme)
go_into_extra_time.aller_en_prolongation verb         aller en prolongation:être (theme)
run_on_time.etre_a_l_heure  verb         être à l'heure (theme) cost=never/0
get_medical_help.consulter_un_medecin verb         consulter un médecin (agent) cost=never/0
split.se_diviser            verb         diviser:se (theme goal:sur)
rank_first.occuper_la_premiere_place verb         occuper la première place (theme)
rank_second.occuper_la_deuxieme_place verb         occuper la deuxième place (theme)
have_a_lot_to_offer.avoir_beaucoup_a_offrir verb         avoir beaucoup à offrir (agent)
get_busy.se_animer          verb         animer:se (theme) cost=never/0
get_crowded.se_remplir      verb         remplir:se (theme) cost=never/0
get_dark.faire_nuit         verb         faire nuit (-:il) cost=never/0
get_cold.faire_froid        verb         faire froid (-:il) cost=never/0
get_hot.faire_chaud         verb         faire chaud (-:il) cost=never/0
be_worth_visiting.meriter_une_visite verb         mériter une visite (theme) cost=4/0
be_worth_seeing.valoir_le_detour verb         valoir le détour (theme) cost=4/0
be_worth_the_trip.valoir_le_deplacement verb         valoir le déplacement (theme)
use_caution.faire_preuve_de_prudence verb         faire preuve de prudence (agent) cost=4/0
use_common_sense.faire_preuve_de_bon_sens verb         faire preuve de bon sens (agent)
do_one_s_research.se_renseigner verb         renseigner:se (agent) cost=never/0
stretch_one_s_legs.se_degourdir_les_jambes verb         dégourdir les jambes:se (agent)
break_the_bank.couter_une_fortune verb         coûter une fortune (theme)
come_into_conflict.entrer_en_conflit verb         entrer en conflit:être (agent goal:avec) cost=4/0
come_under_attack.subir_une_attaque verb         subir une attaque (theme)
fall_under_the_control.tomber_sous_le_controle verb         tomber sous le contrôle:être (theme goal:de)
fall_out_of_use.tomber_en_desuetude verb         tomber en désuétude:être (theme) cost=4/0
turn_the_tide.renverser_la_situation verb         renverser la situation (agent) cost=4/0
meet_one_s_death.trouver_la_mort verb         trouver la mort (agent) cost=4/0
bear_the_brunt.subir_de_plein_fouet verb         subir de plein fouet (agent theme)
bear_a_resemblance.ressembler verb         ressembler (theme goal:dat|à) cost=4/0
hold_true.se_verifier       verb         vérifier:se (theme)
remain_a_mystery.rester_un_mystere verb         rester un mystère:être (theme)
go_a_long_way.aider_beaucoup verb         aider beaucoup (theme) cost=never/0
keep_warm.garder_au_chaud   verb         garder au chaud (agent theme)
keep_cool.garder_au_frais   verb         garder au frais (agent theme)
keep_dry.garder_au_sec      verb         garder au sec (agent theme)
keep_safe.garder_en_securite verb         garder en sécurité (agent theme)
double.servir_aussi         verb         servir aussi (theme goal:de) cost=never/0
lag.etre_en_retard          verb         être en retard (theme goal:sur) cost=never/0
branch_out.se_diversifier   verb         diversifier:se (agent goal:dans)
err_on_the_side_of_caution.pecher_par_exces_de_prudence verb         pécher par excès de prudence (agent)
must.incontournable         noun         incontournable:masc cost=4/0
haven.refuge_2              noun         refuge:masc (theme:pour?) cost=4/0
peak_time.heure_de_pointe   noun         heure de pointe:fem:time cost=4/0
early_life.jeunesse         noun         jeunesse:fem:time cost=4/0
later_life.fin_de_vie       noun         fin de vie:fem:time cost=never/0
late_spring.fin_du_printemps noun         fin du printemps:fem:mass:time
late_summer.fin_de_l_ete    noun         fin de l'été:fem:mass:time
early_spring.debut_du_printemps noun         début du printemps:masc:mass:time
class_size.taille_des_classes noun         taille des classes:fem
coursework.controle_continu noun         contrôle* continu*:masc:mass cost=4/0
growing_evidence.preuve_croissante noun         preuve* croissante*:fem:plural
anecdotal_evidence.temoignage_anecdotique noun         témoignage* anecdotique*:masc:plural
poor_condition.mauvais_etat noun         mauvais* état*:masc:mass
good_condition.bon_etat     noun         bon* état*:masc:mass
medical_help.aide_medicale  noun         aide* médicale*:fem:mass
good_practice.bonne_pratique noun         bonne* pratique*:fem cost=4/0
first_impression.premiere_impression noun         première* impression*:fem
sense_of_community.esprit_de_communaute noun         esprit de communauté:masc
hustle_and_bustle.agitation noun         agitation:fem:mass cost=4/0
ebb_and_flow.flux_et_reflux noun         flux et reflux:masc:mass
arts_and_crafts.artisanat   noun         artisanat:masc:singular cost=4/0
cause_and_effect.cause_et_effet noun         cause et effet:fem:mass
rise_and_fall.grandeur_et_decadence noun         grandeur et décadence:fem
food_and_drink.nourriture_et_boissons noun         nourriture et boissons:fem:mass
bed_and_board.gite_et_couvert noun         gîte et couvert:masc:mass
selling_point.argument_de_vente noun         argument de vente:masc
claim_to_fame.titre_de_gloire noun         titre de gloire:masc
crowning_achievement.couronnement noun         couronnement:masc cost=4/0
watershed_moment.tournant   noun         tournant:masc cost=4/0
body_of_evidence.ensemble_de_preuves noun         ensemble de preuves:masc
body_of_work.oeuvre         noun         œuvre:fem cost=never/0
line_of_thought.raisonnement noun         raisonnement:masc cost=4/0
chain_of_events.enchainement_d_evenements noun         enchaînement d'événements:masc
length_of_time.duree        noun         durée:fem cost=never/0
amount_of_time.temps        noun         temps:masc cost=never/0
point_in_time.moment        noun         moment:masc cost=never/0
walk_of_life.milieu         noun         milieu:masc cost=never/0
change_of_pace.changement_de_rythme noun         changement de rythme:masc
change_of_clothes.vetement_de_rechange noun         vêtement de rechange:masc:plural
piece_of_equipment.equipement noun         équipement:masc cost=4/0
piece_of_land.parcelle_de_terrain noun         parcelle de terrain:fem
stretch_of_road.troncon_de_route noun         tronçon de route:masc
stretch_of_water.etendue_d_eau noun         étendue d'eau:fem cost=4/0
patch_of_land.lopin_de_terre noun         lopin de terre:masc
grain_of_sand.grain_de_sable noun         grain de sable:masc
blade_of_grass.brin_d_herbe noun         brin d'herbe:masc
ray_of_light.rayon_de_lumiere noun         rayon de lumière:masc
plume_of_smoke.panache_de_fumee noun         panache de fumée:masc
bar_of_soap.savon           noun         savon:masc cost=never/0
loaf_of_bread.miche_de_pain noun         miche de pain:fem
clove_of_garlic.gousse_d_ail noun         gousse d'ail:fem
in_poor_condition.en_mauvais_etat adverb       en mauvais état:manner
in_good_condition.en_bon_etat adverb       en bon état:manner
in_old_age.pendant_la_vieillesse adverb       pendant la vieillesse:time
at_peak_times.aux_heures_de_pointe adverb       aux heures de pointe:time cost=4/0
countless_times.d_innombrables_fois adverb       d'innombrables fois:frequency
for_balance.pour_garder_l_equilibre adverb       pour garder l'équilibre:manner
all_in_all.dans_l_ensemble  adverb       dans l'ensemble:sentence cost=4/0
in_much_the_same_way.de_la_meme_maniere adverb       de la même manière:sentence cost=4/0
as_you_might_expect.comme_on_peut_s_y_attendre adverb       comme on peut s'y attendre:sentence
as_mentioned_above.comme_indique_plus_haut adverb       comme indiqué plus haut:sentence
interestingly_enough.fait_interessant_2 adverb       fait intéressant:sentence cost=4/0
on_the_face_of_it.a_premiere_vue adverb       à première vue:sentence cost=4/0
in_the_grand_scheme_of_things.dans_l_ensemble adverb       dans l'ensemble:sentence cost=4/0
for_all_intents_and_purposes.en_pratique adverb       en pratique:sentence cost=4/0
if_nothing_else.a_tout_le_moins adverb       à tout le moins:sentence cost=4/0
where_available.le_cas_echeant adverb       le cas échéant:sentence cost=4/0
by_some_estimates.selon_certaines_estimations adverb       selon certaines estimations:sentence
by_today_s_standards.selon_les_criteres_actuels adverb       selon les critères actuels:manner
by_western_standards.selon_les_criteres_occidentaux adverb       selon les critères occidentaux:manner
in_great_detail.en_detail   adverb       en détail:manner cost=4/0
the_hard_way.a_ses_depens   adverb       à ses dépens:manner cost=never/0
the_other_way_around.l_inverse adverb       l'inverse:manner cost=never/0
at_the_outset.au_depart     adverb       au départ:time cost=4/0
in_the_early_days.a_ses_debuts adverb       à ses débuts:time cost=never/0
faint_of_heart.sensible     adjective    sensible cost=never/0
second_to_none.sans_egal    adjective    sans égal:invariable cost=4/0
hard_to_find.difficile_a_trouver adjective    difficile* à trouver
hard_to_come_by.difficile_a_trouver adjective    difficile* à trouver cost=4/0
easy_to_reach.facile_d_acces adjective    facile* d'accès
hard_to_reach.difficile_d_acces adjective    difficile* d'accès
open_to_the_public.ouvert_au_public adjective    ouvert* au public
closed_to_the_public.ferme_au_public adjective    fermé* au public
home_grown.local            adjective    local cost=never/0
far_flung.recule            adjective    reculé cost=4/0
out_of_the_way.isole        adjective    isolé cost=never/0
run_of_the_mill.ordinaire   adjective    ordinaire cost=never/0
looming.imminent            adjective    imminent cost=4/0
ideal.ideal                 adjective    idéal (theme:pour?) cost=4/0
puzzled.intrigue            adjective    intrigué (theme:par?)
dotted.parseme              adjective    parsemé (theme:de?)
lined.borde                 adjective    bordé (theme:de?) cost=4/0
fraught.plein               adjective    plein (theme:de?) cost=never/0
rife.truffe                 adjective    truffé (theme:de?)
