# Modifiers of description.
safe_to_drink.potable       property
safe_to_eat.comestible      property
unsafe_to_drink.non_potable property
cross_country.de_fond       property
mid_range.de_milieu_de_gamme property
upmarket.haut_de_gamme      property
air_conditioned.climatise   property
wheelchair_accessible.accessible_en_fauteuil_roulant property
year_round.permanent        property
well_marked.bien_balise     property
well_suited.bien_adapte_2   property (theme)
world_famous.de_renommee_mondiale property
awe_inspiring.impressionnant property
unspoiled.preserve          property
reasonably_priced.a_prix_raisonnable property
unpaved.non_goudronne       property
unmarked.non_balise         property
impassable.impraticable     property
pedestrianized.pietonnier   property
ice_covered.couvert_de_glace property
ice_free.libre_de_glace     property
windswept.balaye_par_les_vents property
low_lying.de_basse_altitude property
inhospitable.inhospitalier  property
sub_zero.negatif            property
inclement.defavorable       property
wintry.hivernal             property
northernmost.le_plus_septentrional property
southernmost.le_plus_meridional property
undersea.sous_marin         property
alluvial.alluvial           property
brackish.saumatre           property
verdant.verdoyant           property
multicellular.multicellulaire property
meat_eating.carnivore       property
plant_eating.herbivore      property
omnivorous.omnivore         property
flightless.incapable_de_voler property
scaly.ecailleux             property
spiny.epineux               property
four_legged.a_quatre_pattes property
full_grown.adulte           property
long_lived.a_longue_duree_de_vie property
herbaceous.herbace          property
inedible.non_comestible     property
critically_endangered.en_danger_critique_d_extinction property
closely_related.etroitement_lie property (theme)
abundant.abondant           property (theme)
fatal.mortel                property (theme)
harmless.inoffensif         property (theme)
sacred.sacre                property (theme)
notorious.connu             property (theme)
crowded.bonde               property (theme)
steeped.impregne            property (theme)
visible.visible             property (theme)
fluent.a_l_aise             property (theme)
unfamiliar.peu_familier     property (theme)
customary.d_usage           property (theme)
advisable.conseille         property (theme)
wise.judicieux              property (theme)
rude.impoli                 property (theme)
frowned_upon.mal_vu         property
mosquito_borne.transmis_par_les_moustiques property
waterborne.d_origine_hydrique property
drug_resistant.resistant_aux_medicaments property
curable.curable             property
undetectable.indetectable   property
underweight.en_sous_poids   property
plant_based.a_base_de_plantes property
handmade.fait_a_la_main     property
hand_painted.peint_a_la_main property
deep_fried.frit             property
steamed.cuit_a_la_vapeur    property
undercooked.insuffisamment_cuit property
uncooked.cru                property
pickled.marine              property
boneless.desosse            property
naturally_occurring.naturel property
battery_powered.a_piles     property
steam_powered.a_vapeur      property
coal_fired.au_charbon       property
horse_drawn.tire_par_des_chevaux property
remote_controlled.telecommande property
crewed.habite               property
unmanned.sans_equipage      property
earth_like.semblable_a_la_terre property
positively_charged.charge_positivement property
negatively_charged.charge_negativement property
subatomic.subatomique       property
odorless.inodore            property
heat_resistant.resistant_a_la_chaleur property
high_pitched.aigu           property
brightly_colored.de_couleur_vive property
light_colored.de_couleur_claire property
dark_colored.de_couleur_foncee property
cone_shaped.en_forme_de_cone property
heart_shaped.en_forme_de_coeur property
egg_shaped.en_forme_d_oeuf  property
u_shaped.en_forme_de_u      property
v_shaped.en_forme_de_v      property
octagonal.octogonal         property
fibrous.fibreux             property
symbiotic.symbiotique       property
thermodynamic.thermodynamique property
taxonomic.taxonomique       property
chromosomal.chromosomique   property
larval.larvaire             property
anthropogenic.anthropique   property
cosmological.cosmologique   property
thermonuclear.thermonucleaire property
parabolic.parabolique       property
iridescent.irise            property
modern_day.actuel           property
prewar.d_avant_guerre       property
pre_columbian.precolombien  property
seafaring.marin             property
warlike.belliqueux          property
dynastic.dynastique         property
heretical.heretique         property
blasphemous.blasphematoire  property
omnipotent.omnipotent       property
monogamous.monogame         property
unwritten.non_ecrit         property
unseen.invisible            property
unplanned.imprevu           property
unoccupied.inoccupe         property
untested.non_teste          property
uninjured.indemne           property
untamed.sauvage             property
unforgiving.impitoyable     property
transcontinental.transcontinental property
symphonic.symphonique       property
surrealist.surrealiste      property
lifelike.realiste           property
opulent.opulent             property
colloquial.familier         property
legible.lisible             property
docile.docile               property
pungent.acre                property
earthen.en_terre            property
critically_acclaimed.salue_par_la_critique property
hands_on.pratique           property
counterintuitive.contre_intuitif property
like_minded.de_meme_sensibilite property
by_ship.par_bateau          circumstance
by_ferry.en_ferry           circumstance
by_cable_car.en_telepherique circumstance
by_helicopter.par_helicoptere circumstance
by_subway.en_metro          circumstance
by_public_transport.en_transports_en_commun circumstance
by_road.par_la_route        circumstance
on_skis.a_ski               circumstance
in_packs.en_meute           circumstance
in_herds.en_troupeaux       circumstance
in_groups.en_groupe         circumstance
in_large_quantities.en_grande_quantite circumstance
in_small_quantities.en_petite_quantite circumstance
in_abundance.en_abondance   circumstance
in_moderation.avec_moderation circumstance
by_credit_card.par_carte_de_credit circumstance
at_no_extra_cost.sans_frais_supplementaires circumstance
for_a_fee.moyennant_paiement circumstance
on_a_budget.a_petit_prix    circumstance
at_your_own_pace.a_votre_rythme circumstance
under_the_microscope.au_microscope circumstance
at_room_temperature.a_temperature_ambiante circumstance
at_low_speed.a_faible_vitesse circumstance
at_high_temperatures.a_haute_temperature circumstance
at_low_temperatures.a_basse_temperature circumstance
over_medium_heat.a_feu_moyen circumstance
over_high_heat.a_feu_vif    circumstance
by_word_of_mouth.par_le_bouche_a_oreille circumstance
from_person_to_person.d_une_personne_a_l_autre circumstance
from_generation_to_generation.de_generation_en_generation circumstance
from_country_to_country.d_un_pays_a_l_autre circumstance
from_place_to_place.d_un_endroit_a_l_autre circumstance
from_region_to_region.d_une_region_a_l_autre circumstance
from_year_to_year.d_une_annee_a_l_autre circumstance
from_west_to_east.d_ouest_en_est circumstance
in_self_defense.en_legitime_defense circumstance
on_parole.en_liberte_conditionnelle circumstance
to_near_extinction.jusqu_a_la_quasi_extinction circumstance
to_extinction.jusqu_a_l_extinction circumstance
in_layman_s_terms.en_termes_simples circumstance
tenfold.par_dix             circumstance
steeply.fortement           circumstance
viciously.violemment        circumstance
lavishly.somptueusement     circumstance
dimly.faiblement            circumstance
covertly.secretement        circumstance
hurriedly.precipitamment    circumstance
unevenly.inegalement        circumstance
irregularly.irregulierement circumstance
briskly.vivement            circumstance
mortally.mortellement       circumstance
deftly.habilement           circumstance
fairly_easily.assez_facilement circumstance
with_caution.avec_prudence  circumstance
in_the_open.a_decouvert     circumstance
in_the_tropics.sous_les_tropiques circumstance
in_rural_areas.dans_les_zones_rurales circumstance
in_urban_areas.dans_les_zones_urbaines circumstance
on_dry_land.sur_la_terre_ferme circumstance
on_the_mainland.sur_le_continent circumstance
on_the_open_sea.en_haute_mer circumstance
out_to_sea.vers_le_large    circumstance
into_orbit.en_orbite        circumstance
into_space.dans_l_espace    circumstance
in_midair.en_plein_vol      circumstance
in_flight.en_vol            circumstance
at_high_altitude.a_haute_altitude circumstance
at_low_altitude.a_basse_altitude circumstance
at_sea_level.au_niveau_de_la_mer circumstance
below_sea_level.sous_le_niveau_de_la_mer circumstance
below_freezing.en_dessous_de_zero circumstance
above_freezing.au_dessus_de_zero circumstance
above_ground.en_surface     circumstance
below_ground.sous_terre     circumstance
deep_underground.profondement_sous_terre circumstance
far_inland.loin_a_l_interieur_des_terres circumstance
farther_north.plus_au_nord  circumstance
farther_south.plus_au_sud   circumstance
farther_east.plus_a_l_est   circumstance
farther_west.plus_a_l_ouest circumstance
to_the_north.au_nord        circumstance
to_the_south.au_sud         circumstance
to_the_east.a_l_est         circumstance
to_the_west.a_l_ouest       circumstance
off_the_beaten_path.hors_des_sentiers_battus circumstance
off_piste.hors_piste        circumstance
within_walking_distance.a_distance_de_marche circumstance
within_easy_reach.a_portee_de_main circumstance
out_of_reach.hors_de_portee circumstance
at_a_safe_distance.a_bonne_distance circumstance
at_close_range.de_pres      circumstance
over_long_distances.sur_de_longues_distances circumstance
over_short_distances.sur_de_courtes_distances circumstance
from_all_over_the_world.du_monde_entier circumstance
in_every_direction.dans_toutes_les_directions circumstance
in_both_directions.dans_les_deux_sens circumstance
in_transit.en_transit       circumstance
on_campus.sur_le_campus     circumstance
in_the_classroom.en_classe  circumstance
in_the_laboratory.en_laboratoire circumstance
in_battle.au_combat         circumstance
upriver.en_amont            circumstance
downwind.sous_le_vent       circumstance
well_in_advance.longtemps_a_l_avance circumstance
on_departure.au_depart      circumstance
at_short_notice.a_court_terme circumstance
year_round.toute_l_annee    circumstance
before_dark.avant_la_nuit   circumstance
at_dawn.a_l_aube            circumstance
during_daylight_hours.pendant_la_journee circumstance
at_high_tide.a_maree_haute  circumstance
at_low_tide.a_maree_basse   circumstance
in_bad_weather.par_mauvais_temps circumstance
in_good_weather.par_beau_temps circumstance
in_cold_weather.par_temps_froid circumstance
in_hot_weather.par_temps_chaud circumstance
on_a_clear_day.par_temps_clair circumstance
out_of_season.hors_saison   circumstance
during_rush_hour.aux_heures_de_pointe circumstance
at_birth.a_la_naissance     circumstance
from_a_young_age.des_le_plus_jeune_age circumstance
in_adulthood.a_l_age_adulte circumstance
in_childhood.pendant_l_enfance circumstance
later_in_life.plus_tard_dans_la_vie circumstance
since_ancient_times.depuis_l_antiquite circumstance
since_time_immemorial.depuis_des_temps_immemoriaux circumstance
in_modern_times.a_l_epoque_moderne circumstance
in_recent_times.recemment   circumstance
through_the_ages.a_travers_les_ages circumstance
throughout_history.tout_au_long_de_l_histoire circumstance
to_the_present_day.jusqu_a_nos_jours circumstance
long_before_that.bien_avant_cela circumstance
shortly_thereafter.peu_apres circumstance
in_the_years_that_followed.dans_les_annees_qui_ont_suivi circumstance
in_the_foreseeable_future.dans_un_avenir_previsible circumstance
for_long_periods.pendant_de_longues_periodes circumstance
for_hours_on_end.pendant_des_heures circumstance
in_a_matter_of_minutes.en_quelques_minutes circumstance
at_any_given_time.a_tout_moment circumstance
several_times_a_year.plusieurs_fois_par_an circumstance
several_times_a_day.plusieurs_fois_par_jour circumstance
if_left_untreated.en_l_absence_de_traitement circumstance
if_at_all_possible.dans_la_mesure_du_possible circumstance
to_be_on_the_safe_side.par_precaution circumstance
as_a_rule_of_thumb.en_regle_generale circumstance
legend_has_it.selon_la_legende circumstance
as_the_name_suggests.comme_son_nom_l_indique circumstance
put_simply.pour_faire_simple circumstance
on_the_downside.en_revanche circumstance
in_many_cases.dans_de_nombreux_cas circumstance
in_rare_cases.dans_de_rares_cas circumstance
in_severe_cases.dans_les_cas_graves circumstance
for_obvious_reasons.pour_des_raisons_evidentes circumstance
for_safety_reasons.pour_des_raisons_de_securite circumstance
on_the_shores_of.sur_les_rives relation (theme)
upstream_from.en_amont      relation (theme)
downstream_from.en_aval     relation (theme)
at_an_elevation_of.a_une_altitude relation (theme)
at_speeds_of.a_une_vitesse  relation (theme)
at_a_rate_of.a_un_rythme    relation (theme)
during_the_reign_of.sous_le_regne relation (theme)
under_the_rule_of.sous_la_domination relation (theme)
in_memory_of.en_memoire     relation (theme)
on_charges_of.pour_des_accusations relation (theme)
en_route_to.en_route_vers   relation (theme)
on_contact_with.au_contact  relation (theme)
with_the_advent_of.avec_l_avenement relation (theme)
over_a_period_of.sur_une_periode relation (theme)
