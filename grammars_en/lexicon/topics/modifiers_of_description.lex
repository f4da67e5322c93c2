# Modifiers of description.
safe_to_drink.potable       adjective    safe to drink
safe_to_eat.comestible      adjective    safe to eat
unsafe_to_drink.non_potable adjective    unsafe to drink
cross_country.de_fond       adjective    cross-country:attributive
mid_range.de_milieu_de_gamme adjective    mid-range
upmarket.haut_de_gamme      adjective    upmarket
air_conditioned.climatise   adjective    air-conditioned:participial
wheelchair_accessible.accessible_en_fauteuil_roulant adjective    wheelchair-accessible
year_round.permanent        adjective    year-round:attributive
well_marked.bien_balise     adjective    well-marked:participial
well_suited.bien_adapte_2   adjective    well-suited:participial (theme:to|for?) cost=1.5/0
world_famous.de_renommee_mondiale adjective    world-famous cost=1.5/0 ; world-renowned:participial
awe_inspiring.impressionnant adjective    awe-inspiring:participial
unspoiled.preserve          adjective    unspoiled:participial ; unspoilt:british
reasonably_priced.a_prix_raisonnable adjective    reasonably priced:participial
unpaved.non_goudronne       adjective    unpaved:participial
unmarked.non_balise         adjective    unmarked:participial
impassable.impraticable     adjective    impassable cost=1.5/0
pedestrianized.pietonnier   adjective    pedestrianized:participial
ice_covered.couvert_de_glace adjective    ice-covered:participial
ice_free.libre_de_glace     adjective    ice-free
windswept.balaye_par_les_vents adjective    windswept
low_lying.de_basse_altitude adjective    low-lying:participial cost=1.5/0
inhospitable.inhospitalier  adjective    inhospitable
sub_zero.negatif            adjective    sub-zero
inclement.defavorable       adjective    inclement
wintry.hivernal             adjective    wintry
northernmost.le_plus_septentrional adjective    northernmost
southernmost.le_plus_meridional adjective    southernmost
undersea.sous_marin         adjective    undersea
alluvial.alluvial           adjective    alluvial
brackish.saumatre           adjective    brackish
verdant.verdoyant           adjective    verdant
multicellular.multicellulaire adjective    multicellular
meat_eating.carnivore       adjective    meat-eating:participial ; carnivorous
plant_eating.herbivore      adjective    plant-eating:participial
omnivorous.omnivore         adjective    omnivorous
flightless.incapable_de_voler adjective    flightless
scaly.ecailleux             adjective    scaly
spiny.epineux               adjective    spiny
four_legged.a_quatre_pattes adjective    four-legged:participial
full_grown.adulte           adjective    full-grown ; fully grown
long_lived.a_longue_duree_de_vie adjective    long-lived:participial
herbaceous.herbace          adjective    herbaceous
inedible.non_comestible     adjective    inedible
critically_endangered.en_danger_critique_d_extinction adjective    critically endangered:participial
closely_related.etroitement_lie adjective    closely related:participial (theme:to?)
abundant.abondant           adjective    abundant (theme:in?) cost=1.5/0
fatal.mortel                adjective    fatal (theme:to?) cost=1.5/0
harmless.inoffensif         adjective    harmless (theme:to?) cost=1.5/0
sacred.sacre                adjective    sacred:participial (theme:to?) cost=1.5/0
notorious.connu             adjective    notorious (theme:for?) cost=1.5/0
crowded.bonde               adjective    crowded:participial (theme:with?) cost=1.5/0
steeped.impregne            adjective    steeped:participial (theme:in?)
visible.visible             adjective    visible (theme:to?) cost=1.5/0
fluent.a_l_aise             adjective    fluent (theme:in?) cost=1.5/0
unfamiliar.peu_familier     adjective    unfamiliar (theme:with?) cost=1.5/0
customary.d_usage           adjective    customary (theme:to+inf?) cost=1.5/0
advisable.conseille         adjective    advisable (theme:to+inf?) cost=1.5/0
wise.judicieux              adjective    wise (theme:to+inf?) cost=1.5/0
rude.impoli                 adjective    rude (theme:to+inf?) cost=1.5/0
frowned_upon.mal_vu         adjective    frowned upon
mosquito_borne.transmis_par_les_moustiques adjective    mosquito-borne
waterborne.d_origine_hydrique adjective    waterborne
drug_resistant.resistant_aux_medicaments adjective    drug-resistant
curable.curable             adjective    curable
undetectable.indetectable   adjective    undetectable
underweight.en_sous_poids   adjective    underweight
plant_based.a_base_de_plantes adjective    plant-based:participial
handmade.fait_a_la_main     adjective    handmade ; hand-made
hand_painted.peint_a_la_main adjective    hand-painted:participial
deep_fried.frit             adjective    deep-fried:participial
steamed.cuit_a_la_vapeur    adjective    steamed:participial
undercooked.insuffisamment_cuit adjective    undercooked:participial
uncooked.cru                adjective    uncooked:participial
pickled.marine              adjective    pickled:participial
boneless.desosse            adjective    boneless
naturally_occurring.naturel adjective    naturally occurring:participial
battery_powered.a_piles     adjective    battery-powered:participial cost=1.5/0
steam_powered.a_vapeur      adjective    steam-powered:participial
coal_fired.au_charbon       adjective    coal-fired:participial
horse_drawn.tire_par_des_chevaux adjective    horse-drawn
remote_controlled.telecommande adjective    remote-controlled:participial
crewed.habite               adjective    crewed:participial
unmanned.sans_equipage      adjective    unmanned:participial cost=1.5/0 ; uncrewed:participial
earth_like.semblable_a_la_terre adjective    Earth-like
positively_charged.charge_positivement adjective    positively charged:participial
negatively_charged.charge_negativement adjective    negatively charged:participial
subatomic.subatomique       adjective    subatomic
odorless.inodore            adjective    odorless
heat_resistant.resistant_a_la_chaleur adjective    heat-resistant
high_pitched.aigu           adjective    high-pitched:participial
brightly_colored.de_couleur_vive adjective    brightly colored:participial ; brightly coloured:british:participial
light_colored.de_couleur_claire adjective    light-colored:participial
dark_colored.de_couleur_foncee adjective    dark-colored:participial
cone_shaped.en_forme_de_cone adjective    cone-shaped:participial
heart_shaped.en_forme_de_coeur adjective    heart-shaped:participial
egg_shaped.en_forme_d_oeuf  adjective    egg-shaped:participial
u_shaped.en_forme_de_u      adjective    U-shaped:participial
v_shaped.en_forme_de_v      adjective    V-shaped:participial
octagonal.octogonal         adjective    octagonal
fibrous.fibreux             adjective    fibrous
symbiotic.symbiotique       adjective    symbiotic
thermodynamic.thermodynamique adjective    thermodynamic
taxonomic.taxonomique       adjective    taxonomic
chromosomal.chromosomique   adjective    chromosomal
larval.larvaire             adjective    larval
anthropogenic.anthropique   adjective    anthropogenic
cosmological.cosmologique   adjective    cosmological
thermonuclear.thermonucleaire adjective    thermonuclear
parabolic.parabolique       adjective    parabolic
iridescent.irise            adjective    iridescent
modern_day.actuel           adjective    modern-day cost=1.5/0
prewar.d_avant_guerre       adjective    prewar ; pre-war
pre_columbian.precolombien  adjective    pre-Columbian
seafaring.marin             adjective    seafaring:participial
warlike.belliqueux          adjective    warlike
dynastic.dynastique         adjective    dynastic
heretical.heretique         adjective    heretical
blasphemous.blasphematoire  adjective    blasphemous
omnipotent.omnipotent       adjective    omnipotent
monogamous.monogame         adjective    monogamous
unwritten.non_ecrit         adjective    unwritten:participial
unseen.invisible            adjective    unseen:participial
unplanned.imprevu           adjective    unplanned:participial
unoccupied.inoccupe         adjective    unoccupied:participial
untested.non_teste          adjective    untested:participial
uninjured.indemne           adjective    uninjured:participial
untamed.sauvage             adjective    untamed:participial
unforgiving.impitoyable     adjective    unforgiving:participial
transcontinental.transcontinental adjective    transcontinental
symphonic.symphonique       adjective    symphonic
surrealist.surrealiste      adjective    surrealist
lifelike.realiste           adjective    lifelike
opulent.opulent             adjective    opulent
colloquial.familier         adjective    colloquial
legible.lisible             adjective    legible
docile.docile               adjective    docile
pungent.acre                adjective    pungent
earthen.en_terre            adjective    earthen:participial
critically_acclaimed.salue_par_la_critique adjective    critically acclaimed:participial
hands_on.pratique           adjective    hands-on
counterintuitive.contre_intuitif adjective    counterintuitive
like_minded.de_meme_sensibilite adjective    like-minded:participial cost=1.5/0
by_ship.par_bateau          adverb       by ship:manner
by_ferry.en_ferry           adverb       by ferry:manner
by_cable_car.en_telepherique adverb       by cable car:manner
by_helicopter.par_helicoptere adverb       by helicopter:manner
by_subway.en_metro          adverb       by subway:manner
by_public_transport.en_transports_en_commun adverb       by public transport:manner ; by public transportation:manner
by_road.par_la_route        adverb       by road:manner
on_skis.a_ski               adverb       on skis:manner
in_packs.en_meute           adverb       in packs:manner
in_herds.en_troupeaux       adverb       in herds:manner
in_groups.en_groupe         adverb       in groups:manner
in_large_quantities.en_grande_quantite adverb       in large quantities:manner ; in large amounts:manner
in_small_quantities.en_petite_quantite adverb       in small quantities:manner ; in small amounts:manner
in_abundance.en_abondance   adverb       in abundance:manner cost=1.5/0
in_moderation.avec_moderation adverb       in moderation:manner
by_credit_card.par_carte_de_credit adverb       by credit card:manner
at_no_extra_cost.sans_frais_supplementaires adverb       at no extra cost:manner ; at no extra charge:manner
for_a_fee.moyennant_paiement adverb       for a fee:manner
on_a_budget.a_petit_prix    adverb       on a budget:manner
at_your_own_pace.a_votre_rythme adverb       at your own pace:manner
under_the_microscope.au_microscope adverb       under the microscope:manner
at_room_temperature.a_temperature_ambiante adverb       at room temperature:manner
at_low_speed.a_faible_vitesse adverb       at low speed:manner
at_high_temperatures.a_haute_temperature adverb       at high temperatures:manner
at_low_temperatures.a_basse_temperature adverb       at low temperatures:manner
over_medium_heat.a_feu_moyen adverb       over medium heat:manner
over_high_heat.a_feu_vif    adverb       over high heat:manner
by_word_of_mouth.par_le_bouche_a_oreille adverb       by word of mouth:manner
from_person_to_person.d_une_personne_a_l_autre adverb       from person to person:manner
from_generation_to_generation.de_generation_en_generation adverb       from generation to generation:manner
from_country_to_country.d_un_pays_a_l_autre adverb       from country to country:manner
from_place_to_place.d_un_endroit_a_l_autre adverb       from place to place:manner
from_region_to_region.d_une_region_a_l_autre adverb       from region to region:manner
from_year_to_year.d_une_annee_a_l_autre adverb       from year to year:manner
from_west_to_east.d_ouest_en_est adverb       from west to east:manner
in_self_defense.en_legitime_defense adverb       in self-defense:manner
on_parole.en_liberte_conditionnelle adverb       on parole:manner
to_near_extinction.jusqu_a_la_quasi_extinction adverb       to near extinction:manner
to_extinction.jusqu_a_l_extinction adverb       to extinction:manner
in_layman_s_terms.en_termes_simples adverb       in layman's terms:manner
tenfold.par_dix             adverb       tenfold:manner
steeply.fortement           adverb       steeply:manner
viciously.violemment        adverb       viciously:manner
lavishly.somptueusement     adverb       lavishly:manner
dimly.faiblement            adverb       dimly:manner
covertly.secretement        adverb       covertly:manner
hurriedly.precipitamment    adverb       hurriedly:manner
unevenly.inegalement        adverb       unevenly:manner
irregularly.irregulierement adverb       irregularly:manner
briskly.vivement            adverb       briskly:manner
mortally.mortellement       adverb       mortally:manner
deftly.habilement           adverb       deftly:manner
fairly_easily.assez_facilement adverb       fairly easily:manner
with_caution.avec_prudence  adverb       with caution:manner cost=1.5/0
in_the_open.a_decouvert     adverb       in the open:place
in_the_tropics.sous_les_tropiques adverb       in the tropics:place
in_rural_areas.dans_les_zones_rurales adverb       in rural areas:place cost=1.5/0
in_urban_areas.dans_les_zones_urbaines adverb       in urban areas:place cost=1.5/0
on_dry_land.sur_la_terre_ferme adverb       on dry land:place
on_the_mainland.sur_le_continent adverb       on the mainland:place
on_the_open_sea.en_haute_mer adverb       on the open sea:place ; on the high seas:place cost=1.5/0
out_to_sea.vers_le_large    adverb       out to sea:place
into_orbit.en_orbite        adverb       into orbit:place
into_space.dans_l_espace    adverb       into space:place
in_midair.en_plein_vol      adverb       in midair:place
in_flight.en_vol            adverb       in flight:place
at_high_altitude.a_haute_altitude adverb       at high altitude:place cost=1.5/0 ; at high altitudes:place
at_low_altitude.a_basse_altitude adverb       at low altitude:place ; at low altitudes:place
at_sea_level.au_niveau_de_la_mer adverb       at sea level:place
below_sea_level.sous_le_niveau_de_la_mer adverb       below sea level:place
below_freezing.en_dessous_de_zero adverb       below freezing:place ; below zero:place cost=1.5/0
above_freezing.au_dessus_de_zero adverb       above freezing:place
above_ground.en_surface     adverb       above ground:place
below_ground.sous_terre     adverb       below ground:place
deep_underground.profondement_sous_terre adverb       deep underground:place
far_inland.loin_a_l_interieur_des_terres adverb       far inland:place
farther_north.plus_au_nord  adverb       farther north:place
farther_south.plus_au_sud   adverb       farther south:place
farther_east.plus_a_l_est   adverb       farther east:place
farther_west.plus_a_l_ouest adverb       farther west:place
to_the_north.au_nord        adverb       to the north:place
to_the_south.au_sud         adverb       to the south:place
to_the_east.a_l_est         adverb       to the east:place
to_the_west.a_l_ouest       adverb       to the west:place
off_the_beaten_path.hors_des_sentiers_battus adverb       off the beaten path:place
off_piste.hors_piste        adverb       off-piste:place
within_walking_distance.a_distance_de_marche adverb       within walking distance:place
within_easy_reach.a_portee_de_main adverb       within easy reach:place
out_of_reach.hors_de_portee adverb       out of reach:place
at_a_safe_distance.a_bonne_distance adverb       at a safe distance:place
at_close_range.de_pres      adverb       at close range:place cost=1.5/0
over_long_distances.sur_de_longues_distances adverb       over long distances:place
over_short_distances.sur_de_courtes_distances adverb       over short distances:place
from_all_over_the_world.du_monde_entier adverb       from all over the world:place ; from around the world:place
in_every_direction.dans_toutes_les_directions adverb       in every direction:place
in_both_directions.dans_les_deux_sens adverb       in both directions:place
in_transit.en_transit       adverb       in transit:place
on_campus.sur_le_campus     adverb       on campus:place
in_the_classroom.en_classe  adverb       in the classroom:place
in_the_laboratory.en_laboratoire adverb       in the laboratory:place ; in the lab:place
in_battle.au_combat         adverb       in battle:place ; in combat:place
upriver.en_amont            adverb       upriver:place
downwind.sous_le_vent       adverb       downwind:place
well_in_advance.longtemps_a_l_avance adverb       well in advance:time ; well ahead:time
on_departure.au_depart      adverb       on departure:time
at_short_notice.a_court_terme adverb       at short notice:time cost=1.5/0 ; on short notice:time cost=1.5/0
year_round.toute_l_annee    adverb       year-round:time
before_dark.avant_la_nuit   adverb       before dark:time
at_dawn.a_l_aube            adverb       at dawn:time
during_daylight_hours.pendant_la_journee adverb       during daylight hours:time
at_high_tide.a_maree_haute  adverb       at high tide:time
at_low_tide.a_maree_basse   adverb       at low tide:time
in_bad_weather.par_mauvais_temps adverb       in bad weather:time
in_good_weather.par_beau_temps adverb       in good weather:time
in_cold_weather.par_temps_froid adverb       in cold weather:time
in_hot_weather.par_temps_chaud adverb       in hot weather:time
on_a_clear_day.par_temps_clair adverb       on a clear day:time
out_of_season.hors_saison   adverb       out of season:time
during_rush_hour.aux_heures_de_pointe adverb       during rush hour:time
at_birth.a_la_naissance     adverb       at birth:time
from_a_young_age.des_le_plus_jeune_age adverb       from a young age:time
in_adulthood.a_l_age_adulte adverb       in adulthood:time
in_childhood.pendant_l_enfance adverb       in childhood:time
later_in_life.plus_tard_dans_la_vie adverb       later in life:time
since_ancient_times.depuis_l_antiquite adverb       since ancient times:time
since_time_immemorial.depuis_des_temps_immemoriaux adverb       since time immemorial:time
in_modern_times.a_l_epoque_moderne adverb       in modern times:time
in_recent_times.recemment   adverb       in recent times:time cost=1.5/0
through_the_ages.a_travers_les_ages adverb       through the ages:time
throughout_history.tout_au_long_de_l_histoire adverb       throughout history:time
to_the_present_day.jusqu_a_nos_jours adverb       to the present day:time
long_before_that.bien_avant_cela adverb       long before that:time
shortly_thereafter.peu_apres adverb       shortly thereafter:time
in_the_years_that_followed.dans_les_annees_qui_ont_suivi adverb       in the years that followed:time
in_the_foreseeable_future.dans_un_avenir_previsible adverb       in the foreseeable future:time
for_long_periods.pendant_de_longues_periodes adverb       for long periods:time
for_hours_on_end.pendant_des_heures adverb       for hours on end:time
in_a_matter_of_minutes.en_quelques_minutes adverb       in a matter of minutes:time
at_any_given_time.a_tout_moment adverb       at any given time:time
several_times_a_year.plusieurs_fois_par_an adverb       several times a year:frequency
several_times_a_day.plusieurs_fois_par_jour adverb       several times a day:frequency
if_left_untreated.en_l_absence_de_traitement adverb       if left untreated:sentence
if_at_all_possible.dans_la_mesure_du_possible adverb       if at all possible:sentence
to_be_on_the_safe_side.par_precaution adverb       to be on the safe side:sentence
as_a_rule_of_thumb.en_regle_generale adverb       as a rule of thumb:sentence ; as a general rule:sentence cost=1.5/0
legend_has_it.selon_la_legende adverb       legend has it:sentence
as_the_name_suggests.comme_son_nom_l_indique adverb       as the name suggests:sentence ; as its name suggests:sentence cost=1.5/0 ; as the name implies:sentence
put_simply.pour_faire_simple adverb       put simply:sentence
on_the_downside.en_revanche adverb       on the downside:sentence
in_many_cases.dans_de_nombreux_cas adverb       in many cases:sentence
in_rare_cases.dans_de_rares_cas adverb       in rare cases:sentence
in_severe_cases.dans_les_cas_graves adverb       in severe cases:sentence
for_obvious_reasons.pour_des_raisons_evidentes adverb       for obvious reasons:sentence
for_safety_reasons.pour_des_raisons_de_securite adverb       for safety reasons:sentence
on_the_shores_of.sur_les_rives preposition  on the shores of cost=1.5/0
upstream_from.en_amont      preposition  upstream from ; upstream of cost=1.5/0
downstream_from.en_aval     preposition  downstream from ; downstream of cost=1.5/0
at_an_elevation_of.a_une_altitude preposition  at an elevation of
at_speeds_of.a_une_vitesse  preposition  at speeds of
at_a_rate_of.a_un_rythme    preposition  at a rate of cost=1.5/0
during_the_reign_of.sous_le_regne preposition  during the reign of ; under the reign of cost=1.5/0
under_the_rule_of.sous_la_domination preposition  under the rule of
in_memory_of.en_memoire     preposition  in memory of cost=1.5/0
on_charges_of.pour_des_accusations preposition  on charges of cost=1.5/0
en_route_to.en_route_vers   preposition  en route to
on_contact_with.au_contact  preposition  on contact with
with_the_advent_of.avec_l_avenement preposition  with the advent of
over_a_period_of.sur_une_periode preposition  over a period of
