# Modifiers of description.
safe_to_drink.potable       adjective    potable cost=4/0
safe_to_eat.comestible      adjective    comestible cost=4/0
unsafe_to_drink.non_potable adjective    non potable*
cross_country.de_fond       adjective    de fond:invariable cost=4/0
mid_range.de_milieu_de_gamme adjective    de milieu de gamme:invariable
upmarket.haut_de_gamme      adjective    haut de gamme:invariable cost=4/0
air_conditioned.climatise   adjective    climatisé
wheelchair_accessible.accessible_en_fauteuil_roulant adjective    accessible* en fauteuil roulant
year_round.permanent        adjective    permanent cost=4/0
well_marked.bien_balise     adjective    bien balisé*
well_suited.bien_adapte_2   adjective    bien adapté* (theme:à?) cost=4/0
world_famous.de_renommee_mondiale adjective    de renommée mondiale:invariable
awe_inspiring.impressionnant adjective    impressionnant cost=4/0
unspoiled.preserve          adjective    préservé
reasonably_priced.a_prix_raisonnable adjective    à prix raisonnable:invariable
unpaved.non_goudronne       adjective    non goudronné*
unmarked.non_balise         adjective    non balisé*
impassable.impraticable     adjective    impraticable cost=4/0
pedestrianized.pietonnier   adjective    piétonnier cost=4/0
ice_covered.couvert_de_glace adjective    couvert* de glace
ice_free.libre_de_glace     adjective    libre* de glace
windswept.balaye_par_les_vents adjective    balayé* par les vents
low_lying.de_basse_altitude adjective    de basse altitude:invariable
inhospitable.inhospitalier  adjective    inhospitalier
sub_zero.negatif            adjective    négatif cost=4/0
inclement.defavorable       adjective    défavorable cost=4/0
wintry.hivernal             adjective    hivernal cost=4/0
northernmost.le_plus_septentrional adjective    le plus septentrional*
southernmost.le_plus_meridional adjective    le plus méridional*
undersea.sous_marin         adjective    sous-marin cost=4/0
alluvial.alluvial           adjective    alluvial
brackish.saumatre           adjective    saumâtre
verdant.verdoyant           adjective    verdoyant cost=4/0
multicellular.multicellulaire adjective    multicellulaire
meat_eating.carnivore       adjective    carnivore
plant_eating.herbivore      adjective    herbivore cost=4/0
omnivorous.omnivore         adjective    omnivore
flightless.incapable_de_voler adjective    incapable* de voler
scaly.ecailleux             adjective    écailleux
spiny.epineux               adjective    épineux cost=4/0
four_legged.a_quatre_pattes adjective    à quatre pattes:invariable
full_grown.adulte           adjective    adulte cost=4/0
long_lived.a_longue_duree_de_vie adjective    à longue durée de vie:invariable
herbaceous.herbace          adjective    herbacé
inedible.non_comestible     adjective    non comestible*
critically_endangered.en_danger_critique_d_extinction adjective    en danger critique d'extinction:invariable
closely_related.etroitement_lie adjective    étroitement lié* (theme:à?) cost=4/0
abundant.abondant           adjective    abondant (theme:en?) cost=4/0
fatal.mortel                adjective    mortel (theme:pour?) cost=4/0
harmless.inoffensif         adjective    inoffensif (theme:pour?) cost=4/0
sacred.sacre                adjective    sacré (theme:pour?) cost=4/0
notorious.connu             adjective    connu (theme:pour?) cost=4/0
crowded.bonde               adjective    bondé (theme:de?) cost=4/0
steeped.impregne            adjective    imprégné (theme:de?)
visible.visible             adjective    visible (theme:à?) cost=4/0
fluent.a_l_aise             adjective    à l'aise:invariable (theme:en?) cost=4/0
unfamiliar.peu_familier     adjective    peu familier* (theme:avec?) cost=4/0
customary.d_usage           adjective    d'usage (theme:de+inf?) cost=4/0
advisable.conseille         adjective    conseillé (theme:de+inf?) cost=4/0
wise.judicieux              adjective    judicieux (theme:de+inf?) cost=4/0
rude.impoli                 adjective    impoli (theme:de+inf?) cost=4/0
frowned_upon.mal_vu         adjective    mal vu*
mosquito_borne.transmis_par_les_moustiques adjective    transmis* par les moustiques
waterborne.d_origine_hydrique adjective    d'origine hydrique:invariable
drug_resistant.resistant_aux_medicaments adjective    résistant* aux médicaments
curable.curable             adjective    curable
undetectable.indetectable   adjective    indétectable
underweight.en_sous_poids   adjective    en sous-poids:invariable
plant_based.a_base_de_plantes adjective    à base de plantes:invariable cost=4/0
handmade.fait_a_la_main     adjective    fait* à la main cost=4/0
hand_painted.peint_a_la_main adjective    peint* à la main
deep_fried.frit             adjective    frit cost=4/0
steamed.cuit_a_la_vapeur    adjective    cuit* à la vapeur
undercooked.insuffisamment_cuit adjective    insuffisamment cuit*
uncooked.cru                adjective    cru cost=4/0
pickled.marine              adjective    mariné
boneless.desosse            adjective    désossé
naturally_occurring.naturel adjective    naturel cost=4/0
battery_powered.a_piles     adjective    à piles:invariable
steam_powered.a_vapeur      adjective    à vapeur:invariable
coal_fired.au_charbon       adjective    au charbon:invariable
horse_drawn.tire_par_des_chevaux adjective    tiré* par des chevaux
remote_controlled.telecommande adjective    télécommandé
crewed.habite               adjective    habité cost=4/0
unmanned.sans_equipage      adjective    sans équipage:invariable
earth_like.semblable_a_la_terre adjective    semblable* à la Terre
positively_charged.charge_positivement adjective    chargé* positivement
negatively_charged.charge_negativement adjective    chargé* négativement
subatomic.subatomique       adjective    subatomique
odorless.inodore            adjective    inodore
heat_resistant.resistant_a_la_chaleur adjective    résistant* à la chaleur
high_pitched.aigu           adjective    aigu cost=4/0
brightly_colored.de_couleur_vive adjective    de couleur vive:invariable
light_colored.de_couleur_claire adjective    de couleur claire:invariable
dark_colored.de_couleur_foncee adjective    de couleur foncée:invariable
cone_shaped.en_forme_de_cone adjective    en forme de cône:invariable
heart_shaped.en_forme_de_coeur adjective    en forme de cœur:invariable
egg_shaped.en_forme_d_oeuf  adjective    en forme d'œuf:invariable
u_shaped.en_forme_de_u      adjective    en forme de U:invariable
v_shaped.en_forme_de_v      adjective    en forme de V:invariable
octagonal.octogonal         adjective    octogonal
fibrous.fibreux             adjective    fibreux
symbiotic.symbiotique       adjective    symbiotique
thermodynamic.thermodynamique adjective    thermodynamique
taxonomic.taxonomique       adjective    taxonomique
chromosomal.chromosomique   adjective    chromosomique
larval.larvaire             adjective    larvaire
anthropogenic.anthropique   adjective    anthropique
cosmological.cosmologique   adjective    cosmologique
thermonuclear.thermonucleaire adjective    thermonucléaire
parabolic.parabolique       adjective    parabolique
iridescent.irise            adjective    irisé
modern_day.actuel           adjective    actuel cost=4/0
prewar.d_avant_guerre       adjective    d'avant-guerre
pre_columbian.precolombien  adjective    précolombien
seafaring.marin             adjective    marin cost=4/0
warlike.belliqueux          adjective    belliqueux cost=4/0
dynastic.dynastique         adjective    dynastique
heretical.heretique         adjective    hérétique
blasphemous.blasphematoire  adjective    blasphématoire cost=4/0
omnipotent.omnipotent       adjective    omnipotent
monogamous.monogame         adjective    monogame
unwritten.non_ecrit         adjective    non écrit*
unseen.invisible            adjective    invisible cost=8/0
unplanned.imprevu           adjective    imprévu cost=4/0
unoccupied.inoccupe         adjective    inoccupé cost=4/0
untested.non_teste          adjective    non testé*
uninjured.indemne           adjective    indemne cost=4/0
untamed.sauvage             adjective    sauvage cost=4/0
unforgiving.impitoyable     adjective    impitoyable cost=8/0
transcontinental.transcontinental adjective    transcontinental
symphonic.symphonique       adjective    symphonique cost=4/0
surrealist.surrealiste      adjective    surréaliste cost=4/0
lifelike.realiste           adjective    réaliste cost=4/0
opulent.opulent             adjective    opulent
colloquial.familier         adjective    familier cost=4/0
legible.lisible             adjective    lisible cost=4/0
docile.docile               adjective    docile cost=8/0
pungent.acre                adjective    âcre
earthen.en_terre            adjective    en terre:invariable
critically_acclaimed.salue_par_la_critique adjective    salué* par la critique
hands_on.pratique           adjective    pratique cost=4/0
counterintuitive.contre_intuitif adjective    contre-intuitif
like_minded.de_meme_sensibilite adjective    de même sensibilité:invariable
by_ship.par_bateau          adverb       par bateau:manner
by_ferry.en_ferry           adverb       en ferry:manner
by_cable_car.en_telepherique adverb       en téléphérique:manner
by_helicopter.par_helicoptere adverb       par hélicoptère:manner
by_subway.en_metro          adverb       en métro:manner
by_public_transport.en_transports_en_commun adverb       en transports en commun:manner
by_road.par_la_route        adverb       par la route:manner
on_skis.a_ski               adverb       à ski:manner
in_packs.en_meute           adverb       en meute:manner
in_herds.en_troupeaux       adverb       en troupeaux:manner
in_groups.en_groupe         adverb       en groupe:manner
in_large_quantities.en_grande_quantite adverb       en grande quantité:manner
in_small_quantities.en_petite_quantite adverb       en petite quantité:manner
in_abundance.en_abondance   adverb       en abondance:manner
in_moderation.avec_moderation adverb       avec modération:manner
by_credit_card.par_carte_de_credit adverb       par carte de crédit:manner
at_no_extra_cost.sans_frais_supplementaires adverb       sans frais supplémentaires:manner
for_a_fee.moyennant_paiement adverb       moyennant paiement:manner
on_a_budget.a_petit_prix    adverb       à petit prix:manner cost=never/0
at_your_own_pace.a_votre_rythme adverb       à votre rythme:manner:polite
under_the_microscope.au_microscope adverb       au microscope:manner cost=4/0
at_room_temperature.a_temperature_ambiante adverb       à température ambiante:manner
at_low_speed.a_faible_vitesse adverb       à faible vitesse:manner
at_high_temperatures.a_haute_temperature adverb       à haute température:manner
at_low_temperatures.a_basse_temperature adverb       à basse température:manner
over_medium_heat.a_feu_moyen adverb       à feu moyen:manner
over_high_heat.a_feu_vif    adverb       à feu vif:manner
by_word_of_mouth.par_le_bouche_a_oreille adverb       par le bouche-à-oreille:manner
from_person_to_person.d_une_personne_a_l_autre adverb       d'une personne à l'autre:manner
from_generation_to_generation.de_generation_en_generation adverb       de génération en génération:manner
from_country_to_country.d_un_pays_a_l_autre adverb       d'un pays à l'autre:manner
from_place_to_place.d_un_endroit_a_l_autre adverb       d'un endroit à l'autre:manner
from_region_to_region.d_une_region_a_l_autre adverb       d'une région à l'autre:manner
from_year_to_year.d_une_annee_a_l_autre adverb       d'une année à l'autre:manner
from_west_to_east.d_ouest_en_est adverb       d'ouest en est:manner
in_self_defense.en_legitime_defense adverb       en légitime défense:manner
on_parole.en_liberte_conditionnelle adverb       en liberté conditionnelle:manner
to_near_extinction.jusqu_a_la_quasi_extinction adverb       jusqu'à la quasi-extinction:manner
to_extinction.jusqu_a_l_extinction adverb       jusqu'à l'extinction:manner
in_layman_s_terms.en_termes_simples adverb       en termes simples:manner cost=4/0
tenfold.par_dix             adverb       par dix:manner cost=never/0
steeply.fortement           adverb       fortement:manner cost=4/0
viciously.violemment        adverb       violemment:manner cost=4/0
lavishly.somptueusement     adverb       somptueusement:manner
dimly.faiblement            adverb       faiblement:manner cost=4/0
covertly.secretement        adverb       secrètement:manner cost=4/0
hurriedly.precipitamment    adverb       précipitamment:manner cost=4/0
unevenly.inegalement        adverb       inégalement:manner
irregularly.irregulierement adverb       irrégulièrement:manner
briskly.vivement            adverb       vivement:manner cost=4/0
mortally.mortellement       adverb       mortellement:manner cost=4/0
deftly.habilement           adverb       habilement:manner cost=4/0
fairly_easily.assez_facilement adverb       assez facilement:manner
with_caution.avec_prudence  adverb       avec prudence:manner cost=4/0
in_the_open.a_decouvert     adverb       à découvert:place cost=never/0
in_the_tropics.sous_les_tropiques adverb       sous les tropiques:place
in_rural_areas.dans_les_zones_rurales adverb       dans les zones rurales:place ; en milieu rural:place cost=4/0
in_urban_areas.dans_les_zones_urbaines adverb       dans les zones urbaines:place ; en milieu urbain:place cost=4/0
on_dry_land.sur_la_terre_ferme adverb       sur la terre ferme:place cost=4/0
on_the_mainland.sur_le_continent adverb       sur le continent:place
on_the_open_sea.en_haute_mer adverb       en haute mer:place cost=4/0
out_to_sea.vers_le_large    adverb       vers le large:place
into_orbit.en_orbite        adverb       en orbite:place cost=never/0
into_space.dans_l_espace    adverb       dans l'espace:place cost=never/0
in_midair.en_plein_vol      adverb       en plein vol:place
in_flight.en_vol            adverb       en vol:place
at_high_altitude.a_haute_altitude adverb       à haute altitude:place
at_low_altitude.a_basse_altitude adverb       à basse altitude:place
at_sea_level.au_niveau_de_la_mer adverb       au niveau de la mer:place
below_sea_level.sous_le_niveau_de_la_mer adverb       sous le niveau de la mer:place
below_freezing.en_dessous_de_zero adverb       en dessous de zéro:place cost=4/0
above_freezing.au_dessus_de_zero adverb       au-dessus de zéro:place
above_ground.en_surface     adverb       en surface:place cost=4/0
below_ground.sous_terre     adverb       sous terre:place cost=4/0
deep_underground.profondement_sous_terre adverb       profondément sous terre:place
far_inland.loin_a_l_interieur_des_terres adverb       loin à l'intérieur des terres:place
farther_north.plus_au_nord  adverb       plus au nord:place cost=4/0
farther_south.plus_au_sud   adverb       plus au sud:place cost=4/0
farther_east.plus_a_l_est   adverb       plus à l'est:place cost=4/0
farther_west.plus_a_l_ouest adverb       plus à l'ouest:place cost=4/0
to_the_north.au_nord        adverb       au nord:place cost=4/0
to_the_south.au_sud         adverb       au sud:place cost=4/0
to_the_east.a_l_est         adverb       à l'est:place cost=4/0
to_the_west.a_l_ouest       adverb       à l'ouest:place cost=4/0
off_the_beaten_path.hors_des_sentiers_battus adverb       hors des sentiers battus:place cost=4/0
off_piste.hors_piste        adverb       hors-piste:place
within_walking_distance.a_distance_de_marche adverb       à distance de marche:place
within_easy_reach.a_portee_de_main adverb       à portée de main:place cost=4/0
out_of_reach.hors_de_portee adverb       hors de portée:place
at_a_safe_distance.a_bonne_distance adverb       à bonne distance:place
at_close_range.de_pres      adverb       de près:place cost=4/0
over_long_distances.sur_de_longues_distances adverb       sur de longues distances:place
over_short_distances.sur_de_courtes_distances adverb       sur de courtes distances:place
from_all_over_the_world.du_monde_entier adverb       du monde entier:place cost=never/0
in_every_direction.dans_toutes_les_directions adverb       dans toutes les directions:place cost=4/0
in_both_directions.dans_les_deux_sens adverb       dans les deux sens:place cost=4/0
in_transit.en_transit       adverb       en transit:place
on_campus.sur_le_campus     adverb       sur le campus:place
in_the_classroom.en_classe  adverb       en classe:place cost=4/0
in_the_laboratory.en_laboratoire adverb       en laboratoire:place
in_battle.au_combat         adverb       au combat:place
upriver.en_amont            adverb       en amont:place cost=4/0
downwind.sous_le_vent       adverb       sous le vent:place
well_in_advance.longtemps_a_l_avance adverb       longtemps à l'avance:time
on_departure.au_depart      adverb       au départ:time cost=4/0
at_short_notice.a_court_terme adverb       à court terme:time cost=4/0
year_round.toute_l_annee    adverb       toute l'année:time cost=4/0
before_dark.avant_la_nuit   adverb       avant la nuit:time
at_dawn.a_l_aube            adverb       à l'aube:time
during_daylight_hours.pendant_la_journee adverb       pendant la journée:time cost=4/0
at_high_tide.a_maree_haute  adverb       à marée haute:time
at_low_tide.a_maree_basse   adverb       à marée basse:time
in_bad_weather.par_mauvais_temps adverb       par mauvais temps:time
in_good_weather.par_beau_temps adverb       par beau temps:time
in_cold_weather.par_temps_froid adverb       par temps froid:time
in_hot_weather.par_temps_chaud adverb       par temps chaud:time
on_a_clear_day.par_temps_clair adverb       par temps clair:time
out_of_season.hors_saison   adverb       hors saison:time cost=4/0
during_rush_hour.aux_heures_de_pointe adverb       aux heures de pointe:time cost=4/0
at_birth.a_la_naissance     adverb       à la naissance:time
from_a_young_age.des_le_plus_jeune_age adverb       dès le plus jeune âge:time cost=4/0
in_adulthood.a_l_age_adulte adverb       à l'âge adulte:time
in_childhood.pendant_l_enfance adverb       pendant l'enfance:time
later_in_life.plus_tard_dans_la_vie adverb       plus tard dans la vie:time
since_ancient_times.depuis_l_antiquite adverb       depuis l'Antiquité:time
since_time_immemorial.depuis_des_temps_immemoriaux adverb       depuis des temps immémoriaux:time
in_modern_times.a_l_epoque_moderne adverb       à l'époque moderne:time
in_recent_times.recemment   adverb       récemment:time cost=4/0
through_the_ages.a_travers_les_ages adverb       à travers les âges:time
throughout_history.tout_au_long_de_l_histoire adverb       tout au long de l'histoire:time
to_the_present_day.jusqu_a_nos_jours adverb       jusqu'à nos jours:time
long_before_that.bien_avant_cela adverb       bien avant cela:time
shortly_thereafter.peu_apres adverb       peu après:time cost=4/0
in_the_years_that_followed.dans_les_annees_qui_ont_suivi adverb       dans les années qui ont suivi:time
in_the_foreseeable_future.dans_un_avenir_previsible adverb       dans un avenir prévisible:time cost=4/0
for_long_periods.pendant_de_longues_periodes adverb       pendant de longues périodes:time
for_hours_on_end.pendant_des_heures adverb       pendant des heures:time cost=4/0
in_a_matter_of_minutes.en_quelques_minutes adverb       en quelques minutes:time cost=4/0
at_any_given_time.a_tout_moment adverb       à tout moment:time cost=4/0
several_times_a_year.plusieurs_fois_par_an adverb       plusieurs fois par an:frequency
several_times_a_day.plusieurs_fois_par_jour adverb       plusieurs fois par jour:frequency
if_left_untreated.en_l_absence_de_traitement adverb       en l'absence de traitement:sentence
if_at_all_possible.dans_la_mesure_du_possible adverb       dans la mesure du possible:sentence cost=4/0
to_be_on_the_safe_side.par_precaution adverb       par précaution:sentence cost=4/0
as_a_rule_of_thumb.en_regle_generale adverb       en règle générale:sentence cost=4/0
legend_has_it.selon_la_legende adverb       selon la légende:sentence cost=4/0
as_the_name_suggests.comme_son_nom_l_indique adverb       comme son nom l'indique:sentence cost=4/0
put_simply.pour_faire_simple adverb       pour faire simple:sentence cost=4/0
on_the_downside.en_revanche adverb       en revanche:sentence cost=4/0
in_many_cases.dans_de_nombreux_cas adverb       dans de nombreux cas:sentence
in_rare_cases.dans_de_rares_cas adverb       dans de rares cas:sentence
in_severe_cases.dans_les_cas_graves adverb       dans les cas graves:sentence
for_obvious_reasons.pour_des_raisons_evidentes adverb       pour des raisons évidentes:sentence
for_safety_reasons.pour_des_raisons_de_securite adverb       pour des raisons de sécurité:sentence cost=4/0
on_the_shores_of.sur_les_rives preposition  sur les rives (theme:de|de+inf) cost=4/0
upstream_from.en_amont      preposition  en amont (theme:de|de+inf) cost=4/0
downstream_from.en_aval     preposition  en aval (theme:de|de+inf) cost=4/0
at_an_elevation_of.a_une_altitude preposition  à une altitude (theme:de|de+inf) cost=4/0
at_speeds_of.a_une_vitesse  preposition  à une vitesse (theme:de|de+inf) cost=4/0
at_a_rate_of.a_un_rythme    preposition  à un rythme (theme:de|de+inf) cost=never/0
during_the_reign_of.sous_le_regne preposition  sous le règne (theme:de|de+inf) cost=4/0
under_the_rule_of.sous_la_domination preposition  sous la domination (theme:de|de+inf)
in_memory_of.en_memoire     preposition  en mémoire (theme:de|de+inf)
on_charges_of.pour_des_accusations preposition  pour des accusations (theme:de|de+inf) cost=never/0
en_route_to.en_route_vers   preposition  en route vers
on_contact_with.au_contact  preposition  au contact (theme:de|de+inf)
with_the_advent_of.avec_l_avenement preposition  avec l'avènement (theme:de|de+inf)
over_a_period_of.sur_une_periode preposition  sur une période (theme:de|de+inf)
